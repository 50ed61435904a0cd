//! A beam's contours on the map.

use super::site::Site;
use crate::calculators::frame::*;
use crate::figure::{Axis, Chart, GAP, Ink, Map, Plot, Series, Stroke, contours};
use crate::formats::geojson;
use crate::math::progress::Progress;
use crate::math::{bounds, decibels};
use crate::physics::Error;
use crate::physics::coverage::{Footprint, Outline};
use crate::texts::satellite as text;

/// Of the grid under a figure's contours.
pub(super) const COLUMNS: usize = 128;
/// Of that under a file's.
const FILE_COLUMNS: usize = 241;
/// In lobes. The map ends this far beyond the regions, where a solved pattern does.
const BEYOND: f64 = 5.9;
/// In degrees from the point below the satellite: just past the horizon.
const HORIZON: f64 = 82.0;
/// In dBi. It stands for no gain at all.
const FLOOR: f64 = -99.0;
/// Direction cosines that no direction has.
const NOWHERE: [f64; 2] = [2.0; 2];
const MOST_DRAWN_CORNERS: usize = 3000;

struct Contour {
    /// In dB above the gain at the region's edge.
    step: f64,
    ink: Ink,
    stroke: Stroke,
}

const CONTOURS: [Contour; 5] = [
    Contour { step: 2.0, ink: Ink::Purple, stroke: Stroke::Solid },
    Contour { step: 0.0, ink: Ink::Orange, stroke: Stroke::Thick },
    Contour { step: -3.0, ink: Ink::Green, stroke: Stroke::Solid },
    Contour { step: -10.0, ink: Ink::Blue, stroke: Stroke::Solid },
    Contour { step: -20.0, ink: Ink::Sky, stroke: Stroke::Thin },
];

/// The part of the Earth that a chart shows, in degrees.
struct Extent {
    west: f64,
    east: f64,
    south: f64,
    north: f64,
}

impl Extent {
    /// The regions, with a margin.
    fn of(site: &Site) -> Self {
        let (west, east) = bounds(site.rings().flatten().map(|&[x, _]| x)).unwrap_or_default();
        let (south, north) = bounds(site.rings().flatten().map(|&[_, y]| y)).unwrap_or_default();
        let margin = (0.22 * f64::max(east - west, north - south)).clamp(4.0, 15.0);
        Self {
            west: west - margin,
            east: east + margin,
            south: south - margin,
            north: north + margin,
        }
    }

    /// A wide figure shows more than its chart asks for.
    fn widened(&self, satellite: f64) -> Self {
        let span = f64::max(self.east - self.west, self.north - self.south);
        Self {
            west: (self.west - 0.5 * span).max(satellite - HORIZON),
            east: (self.east + 0.5 * span).min(satellite + HORIZON),
            south: (self.south - 0.2 * span).max(-HORIZON),
            north: (self.north + 0.2 * span).min(HORIZON),
        }
    }

    fn chart(&self, longitude: String, latitude: String) -> Chart {
        Chart::new(
            Axis::new(longitude, "°").range(self.west, self.east),
            Axis::new(latitude, "°").range(self.south, self.north),
        )
    }
}

/// The co-polar gain in dBi toward each `[u, v]`, or NaN where that is no direction.
pub(super) fn levels(
    footprint: &Footprint,
    points: &[[f64; 2]],
    progress: &dyn Progress,
) -> Result<Vec<f64>, Error> {
    let fields = footprint.field.fields_at_uv(points, progress)?.into_iter();
    let gains = fields.map(|field| field.map(|field| field.partial_gain(footprint.polarization)));
    Ok(gains.map(|gain| gain.map_or(f64::NAN, |gain| decibels(gain).max(FLOOR))).collect())
}

/// The gain in dBi over longitude and latitude, to draw contours from.
pub(super) fn gain_grid(
    site: &Site,
    footprint: &Footprint,
    columns: usize,
    progress: &dyn Progress,
) -> Result<Map, Error> {
    let count = columns * (3 * columns / 4);
    let mut map = Map {
        chart: Extent::of(site).widened(site.view.longitude).chart(String::new(), String::new()),
        columns,
        values: vec![0.0; count].into_iter().collect(),
        scale: Axis::new(String::new(), "dBi"),
        contours: Vec::new(),
        round: false,
    };
    let reach = site.reach() + BEYOND * footprint.lobe;
    let mut points = Vec::with_capacity(count);
    for i in 0..count {
        let uv = site.view.uv(map.position((i % columns) as f64, (i / columns) as f64));
        points.push(uv.filter(|[u, v]| u.abs().max(v.abs()) < reach).unwrap_or(NOWHERE));
    }
    map.values = levels(footprint, &points, progress)?.into_iter().collect();
    Ok(map)
}

/// The regions and the horizon.
pub(super) fn chart(job: &Job, site: &Site) -> Chart {
    let chart = Extent::of(site)
        .chart(job.say(text::INPUT_LONGITUDE), job.say(text::INPUT_LATITUDE))
        .with(Series::plain(Ink::Muted, Stroke::Dashed, &site.view.horizon()))
        .with(filled(job.say(text::SERIES_REGION), Ink::Muted, &site.served.outline));
    match &site.quiet {
        Some(quiet) => chart.with(filled(job.say(text::SERIES_QUIET), Ink::Gold, &quiet.outline)),
        None => chart,
    }
}

fn filled(name: String, ink: Ink, outline: &Outline) -> Series {
    let step = outline.iter().map(Vec::len).sum::<usize>() / MOST_DRAWN_CORNERS + 1;
    let mut points = Vec::new();
    for ring in outline {
        points.extend(ring.iter().step_by(step));
        points.extend([ring[0], GAP]);
    }
    Series::new(name, ink, points).stroke(Stroke::Filled)
}

pub(super) fn contour(name: String, ink: Ink, grid: &Map, level: f64) -> Series {
    let rounded = |degrees: f64| (1e3 * degrees).round() / 1e3;
    Series::new(
        name,
        ink,
        contours(grid, level).join(&GAP).into_iter().map(|place| place.map(rounded)),
    )
}

/// In dBi, just under the least gain, so that it is round in the unit shown.
fn edge_level(site: &Site, least_gain: f64) -> f64 {
    let offset = site.shown(0.0).value.re;
    (10.0 * (decibels(least_gain) + offset)).floor() / 10.0 - offset
}

/// For `FIGURE_FOOTPRINT`.
pub(super) fn footprint_drawing(job: &Job, site: &Site, grid: &Map, least_gain: f64) -> Drawing {
    let mut chart = chart(job, site);
    for Contour { step, ink, stroke } in CONTOURS {
        let level = edge_level(site, least_gain) + step;
        let series = contour(job.show(site.shown(level)), ink, grid, level);
        if !series.x.is_empty() {
            chart.series.push(series.stroke(stroke));
        }
    }
    Drawing::new(Plot::Earth(chart)).with("level", site.shown(decibels(least_gain)))
}

pub(super) fn offer_contours(
    job: &Job,
    report: &mut Report,
    site: &Site,
    footprint: &Footprint,
    least_gain: f64,
) {
    report.download(text::DOWNLOAD_CONTOURS, "contours.geojson".into(), &|| {
        let grid = gain_grid(site, footprint, FILE_COLUMNS, job.progress);
        let mut features = Vec::new();
        for Contour { step, .. } in CONTOURS {
            let level = edge_level(site, least_gain) + step;
            let shown = (100.0 * site.shown(level).value.re).round() / 100.0;
            features.push((shown, grid.as_ref().map_or(Vec::new(), |grid| contours(grid, level))));
        }
        let property = if site.power.is_some() { "eirp_dbw" } else { "gain_dbi" };
        geojson::write_contours(property, &features).into_bytes()
    });
}
