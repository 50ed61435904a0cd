//! The satellite's slot and the regions that it looks at.

use crate::calculators::frame::{
    Given, Input, Job, Kind, Report, Stop, degrees, refuse_old, section, unknown_name,
};
use crate::figure::{Drag, Handle, Ink, PolygonWords, Target};
use crate::formats::geojson;
use crate::formats::world::{countries, folded};
use crate::math::{bounds, decibels};
use crate::physics::coverage::{Place, Region, View};
use crate::texts::message;
use crate::units::{ANGLE, GAIN, POWER, SOLID_ANGLE};
use std::f64::consts::PI;

type Rings = Vec<Vec<Place>>;
/// The keys of a region given by name, by corners and by file.
type Keys = [&'static str; 3];

const SERVED: Keys = ["country", "region", "region_file"];
const QUIET: Keys = ["quiet_country", "quiet_region", "quiet_region_file"];
/// Those in common use that are not a country's code.
const ABBREVIATIONS: [(&str, &str); 5] =
    [("usa", "US"), ("eeuu", "US"), ("eua", "US"), ("uk", "GB"), ("uae", "AE")];
const MOST_CORNERS: usize = 2000;
const MOST_FILE_CORNERS: usize = 200_000;
const MOST_HANDLES: usize = 48;
/// In degrees. Land further than this from the rest of its country is outlying.
const WIDEST_STRAIT: f64 = 4.5;
/// In degrees. Below this, the path through the air and rain grows long.
const LOW_ELEVATION: f64 = 5.0;

fn region_inputs([name, corners, file]: Keys) -> [Input; 3] {
    let fields = vec![
        Input::number("longitude", ANGLE, "-180°", "180°").within(-360.0, 360.0),
        Input::number("latitude", ANGLE, "-80°", "80°").within(-90.0, 90.0),
    ];
    [
        Input::new(name, Kind::Text),
        Input::new(corners, Kind::List { fields, most: MOST_CORNERS }).instead_of_old(name),
        Input::new(file, Kind::File(&[".geojson", ".json"])).instead_of_old(name),
    ]
}

pub(crate) fn inputs() -> Vec<Input> {
    let [name, corners, file] = region_inputs(SERVED);
    let slot = Input::number("satellite_longitude", ANGLE, "-180°", "180°").within(-360.0, 360.0);
    let outlying = Input::new("outlying_land", Kind::Flag).default("false").more();
    let power = Input::number("power", POWER, "1 W", "1000 W").within(1e-9, 1e9).more();
    section("site", [name.default("Mexico"), corners, file, slot, outlying, power])
}

pub(crate) fn quiet_inputs() -> [Input; 3] {
    region_inputs(QUIET)
}

pub(crate) struct Site {
    /// Aimed at the middle of the region.
    pub view: View,
    /// The input that gave the region.
    pub key: &'static str,
    /// With longitudes within half a turn of the satellite's.
    pub rings: Rings,
    pub region: Region,
    pub quiet: Option<(&'static str, Rings, Region)>,
}

fn near(east: f64, to: f64) -> f64 {
    to + (east - to + 180.0).rem_euclid(360.0) - 180.0
}

/// The largest landmass, and all that can be reached from it over narrow straits.
fn without_outlying(mut rest: Rings) -> Rings {
    let area = |ring: &Vec<Place>| {
        ring.windows(2)
            .map(|side| {
                (side[1][0] - side[0][0])
                    * (side[0][1] - ring[0][1] + side[1][1] - ring[0][1])
                    * side[0][1].to_radians().cos()
            })
            .sum::<f64>()
            .abs()
    };
    rest.sort_by(|a, b| area(a).total_cmp(&area(b)));
    let mut kept: Rings = rest.pop().into_iter().collect();
    let is_near = |a: &Place, b: &Place| {
        (a[1] - b[1]).abs() < WIDEST_STRAIT
            && ((near(a[0], b[0]) - b[0]) * a[1].to_radians().cos()).hypot(a[1] - b[1])
                < WIDEST_STRAIT
    };
    while let Some(next) = rest
        .iter()
        .position(|ring| ring.iter().any(|a| kept.iter().flatten().any(|b| is_near(a, b))))
    {
        kept.push(rest.remove(next));
    }
    kept
}

fn country(job: &Job, report: &mut Report, key: &str) -> Result<Rings, Stop> {
    let wanted = folded(job.text(key));
    let wanted =
        ABBREVIATIONS.iter().find(|own| own.0 == wanted).map_or(wanted, |own| folded(own.1));
    let Some(found) =
        countries().iter().find(|country| country.names.iter().any(|name| folded(name) == wanted))
    else {
        let names: Vec<String> = countries()
            .iter()
            .flat_map(|country| &country.names)
            .map(|name| name.to_lowercase())
            .collect();
        let mut alike: Vec<&str> = names
            .iter()
            .filter(|name| {
                name.len() > 2 && folded(name).chars().take(2).eq(wanted.chars().take(2))
            })
            .map(String::as_str)
            .collect();
        alike.extend(alike.is_empty().then_some("mexico, chile, spain, …"));
        return Err(refuse_old(
            key,
            unknown_name(crate::texts::satellite::ERROR_UNKNOWN_COUNTRY, job.text(key), &alike),
        ));
    };
    let rings = if job.flag("outlying_land") {
        found.rings.clone()
    } else {
        without_outlying(found.rings.clone())
    };
    if rings.len() < found.rings.len() {
        report.warn(message("warning-outlying").with("name", job.text(key)));
    }
    Ok(rings)
}

fn rings(
    job: &Job,
    report: &mut Report,
    keys: Keys,
) -> Result<Option<(&'static str, Rings)>, Stop> {
    let Some((key, given)) = keys.into_iter().find_map(|key| Some((key, job.get(key)?))) else {
        return Ok(None);
    };
    let rings = match given {
        Given::File { bytes, .. } => geojson::read(bytes).map_err(|why| refuse_old(key, why))?,
        Given::List(corners) => {
            let corners = corners
                .iter()
                .map(|corner| Some([corner.optional("longitude")?, corner.optional("latitude")?]));
            vec![corners.collect::<Option<_>>().ok_or_else(|| refuse_old(key, "error-corner"))?]
        }
        _ => country(job, report, key)?,
    };
    match rings.iter().map(Vec::len).sum::<usize>() {
        _ if rings.iter().any(|ring| ring.len() < 3) => Err(refuse_old(key, "error-few-corners")),
        count if count > MOST_FILE_CORNERS => {
            Err(refuse_old(key, message("error-too-many").with("most", MOST_FILE_CORNERS)))
        }
        _ => Ok(Some((key, rings))),
    }
}

impl Site {
    pub(crate) fn read(job: &Job, report: &mut Report) -> Result<Self, Stop> {
        let (key, own) = rings(job, report, SERVED)?
            .ok_or_else(|| refuse_old("country", "error-few-corners"))?;
        let (west, east) = bounds(own.iter().flatten().map(|place| near(place[0], own[0][0][0])))
            .unwrap_or_default();
        let longitude =
            job.optional("satellite_longitude").unwrap_or(near(((west + east) / 2.0).round(), 0.0));
        report.derived_old("satellite_longitude", longitude);
        let seen = |key: &str, rings: &Rings, view: &View| {
            Region::seen(rings, view).map_err(|[east, north]| {
                let why = message("error-out-of-sight")
                    .with("longitude", ANGLE.of(near(east, 0.0)))
                    .with("latitude", ANGLE.of(north));
                refuse_old(key, why.with("slot", ANGLE.of(longitude)))
            })
        };
        let unwrapped = |rings: Rings| {
            rings
                .into_iter()
                .map(|ring| {
                    ring.into_iter().map(|[east, north]| [near(east, longitude), north]).collect()
                })
                .collect()
        };
        let view = View::new(longitude).aimed_at(seen(key, &own, &View::new(longitude))?.centre());
        let region = seen(key, &own, &view)?;
        if region.solid_angle() < 1e-12 {
            return Err(refuse_old(key, "error-few-corners"));
        }
        let mut quiet = None;
        if let Some((key, rings)) = rings(job, report, QUIET)? {
            let other = seen(key, &rings, &view)?;
            let some = |region: &Region| {
                region.corners().step_by(region.corners().count() / 300 + 1).collect::<Vec<_>>()
            };
            if some(&other).into_iter().any(|corner| region.contains(corner))
                || some(&region).into_iter().any(|corner| other.contains(corner))
            {
                return Err(refuse_old(key, "error-regions-touch"));
            }
            quiet = Some((key, unwrapped(rings), other));
        }
        Ok(Self { view, key, rings: unwrapped(own), region, quiet })
    }

    /// How far the regions reach from the aim, in u or v.
    pub(crate) fn reach(&self) -> f64 {
        self.region.reach().max(self.quiet.as_ref().map_or(0.0, |quiet| quiet.2.reach()))
    }

    /// The gain of a beam that lit the region evenly and nothing else.
    pub(crate) fn ideal_gain(&self) -> f64 {
        4.0 * PI / self.region.solid_angle()
    }

    pub(crate) fn report_values(&self, report: &mut Report) {
        let lowest = self
            .rings
            .iter()
            .flatten()
            .map(|&place| self.view.elevation(place))
            .fold(f64::INFINITY, f64::min);
        let [east, north] = self.view.place([0.0; 2]).unwrap_or([f64::NAN; 2]);
        let (solid_angle, ideal) =
            (SOLID_ANGLE.of(self.region.solid_angle()), GAIN.of(decibels(self.ideal_gain())));
        report.group_old("site");
        report.value_old("aim_longitude", ANGLE.of(near(east, 0.0)));
        report.value_old("aim_latitude", ANGLE.of(north));
        for (key, (low, high)) in
            ["region_width", "region_height"].into_iter().zip(self.region.bounds())
        {
            report.value_old(key, degrees(high.asin() - low.asin()));
        }
        report.value_old("solid_angle", solid_angle);
        report.value_old("ideal_coverage_gain", ideal);
        report.value_old("lowest_elevation", degrees(lowest));
        report.work_old(
            "ideal-coverage",
            r"G_\Omega = 10\log_{10}\frac{4\pi}{`\Omega`}",
            &[solid_angle],
            ideal,
        );
        if lowest.to_degrees() < LOW_ELEVATION {
            report.warn(message("warning-low-elevation").with("angle", degrees(lowest)));
        }
    }

    /// Lets the polygon be drawn on the latest figure: tapped out anew, or changed by its corners.
    pub(crate) fn offer_drawing(&self, job: &Job, report: &mut Report) {
        let listed = |corners: &[Place]| {
            let pairs: Vec<String> = corners
                .iter()
                .map(|[east, north]| format!("[{:.1},{north:.1}]", near(*east, 0.0)))
                .collect();
            vec![("region", format!("[{}]", pairs.join(",")))]
        };
        let ring = &self.rings[0];
        let [x, y] =
            [360.0, 80.0].map(|most| Target::new_old("region", ANGLE.of(90.0)).within(-most, most));
        let [start, help, wider, undo, done, cancel] =
            ["start", "help", "wider", "undo", "done", "cancel"]
                .map(|word| job.say(format!("polygon-{word}")));
        let words = PolygonWords { help, wider, undo, done, cancel };
        report.handle_old(Handle::new(
            start,
            ring[0],
            Ink::Strong,
            Drag::Polygon { x: x.clone(), y: y.clone(), words },
        ));
        if self.key != "region" || ring.len() > MOST_HANDLES {
            // The furthest corner toward each of eight points of the compass.
            let furthest =
                |eighth: i32| {
                    let (sin, cos) = (f64::from(eighth) * PI / 4.0 + 0.2).sin_cos();
                    self.rings.iter().flatten().copied().max_by(|a, b| {
                        (a[0] * cos + a[1] * sin).total_cmp(&(b[0] * cos + b[1] * sin))
                    })
                };
            let mut corners: Vec<Place> = (0..8).filter_map(furthest).collect();
            corners.dedup();
            report.action_old("drag-corners", listed(&corners));
            return;
        }
        for (index, &corner) in ring.iter().enumerate() {
            let drag = Drag::Axes {
                x: Some(x.clone().item_old(index, "longitude")),
                y: Some(y.clone().item_old(index, "latitude")),
            };
            report.handle_old(Handle::new(
                job.say(message("handle-corner").with("number", index + 1)),
                corner,
                Ink::Strong,
                drag,
            ));
        }
        if 2 * ring.len() <= MOST_HANDLES {
            let halved = |i: usize| {
                [
                    ring[i],
                    [0, 1].map(|axis| (ring[i][axis] + ring[(i + 1) % ring.len()][axis]) / 2.0),
                ]
            };
            report.action_old(
                "more-corners",
                listed(&(0..ring.len()).flat_map(halved).collect::<Vec<_>>()),
            );
        }
    }
}
