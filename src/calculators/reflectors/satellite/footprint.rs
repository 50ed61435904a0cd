//! A beam on the ground: its gain over the region, and its contours on the map.

use super::site::Site;
use crate::calculators::frame::{Job, Report};
use crate::figure::{Axis, Chart, GAP, Ink, Map, Plot, Series, Stroke, contours};
use crate::formats::geojson;
use crate::math::progress::Progress;
use crate::math::{bounds, decibels};
use crate::physics::Error;
use crate::physics::coverage::{Place, Region};
use crate::physics::far_field::{FarField, Polarization};
use crate::texts::message;
use crate::units::{Amount, DBW, DECIBELS, FRACTION, GAIN};

/// In lobes: two and a half times closer each way than the stations of a design.
const CHECK_SPACING: f64 = 0.1;
/// In lobes. The map ends this far beyond the regions, where a solved pattern does.
const BEYOND: f64 = 5.9;

pub(crate) struct Footprint<'a> {
    pub site: &'a Site,
    pub field: &'a dyn FarField,
    pub polarization: Polarization,
    /// λ/D.
    pub lobe: f64,
}

/// Gains over a region, as power ratios.
#[derive(Clone, Copy)]
pub(crate) struct Served {
    pub least: f64,
    pub mean: f64,
    pub most: f64,
    /// The highest of cross-polar over co-polar.
    pub cross: f64,
    pub points: usize,
}

/// A gain as it is shown: as EIRP if a power is given.
pub(crate) fn shown(job: &Job, gain: f64) -> Amount {
    job.optional("power").map_or(GAIN.of(gain), |watts| DBW.of(gain + decibels(watts)))
}

impl Served {
    pub(crate) fn report_values(&self, job: &Job, report: &mut Report, site: &Site) {
        let [least, ideal] = [self.least, site.ideal_gain()].map(|gain| GAIN.of(decibels(gain)));
        report.group_old("beam");
        report.value_old("minimum_gain", least).headline();
        report.value_old("peak_gain", GAIN.of(decibels(self.most))).headline();
        report.value_old("mean_gain", GAIN.of(decibels(self.mean)));
        report.value_old("ripple", DECIBELS.of(decibels(self.most / self.least)));
        report
            .value_old("coverage_efficiency", FRACTION.of(self.least / site.ideal_gain()))
            .headline();
        report.value_old(
            "cross_polar_level",
            DECIBELS.of(if self.cross > 1e-10 { decibels(self.cross) } else { f64::NAN }),
        );
        if job.optional("power").is_some() {
            report.value_old("minimum_eirp", shown(job, decibels(self.least))).headline();
        }
        site.report_values(report);
        let step =
            report.work_old("minimum-gain", r"G_\text{min} = \min_{\Omega} G(u, v)", &[], least);
        step.note(job.say(message("note-minimum-gain").with("points", self.points)));
        report.work_old(
            "coverage-efficiency",
            r"\eta = 10^{(`G_\text{min}` - `G_\Omega`)/10}",
            &[least, ideal],
            FRACTION.of(self.least / site.ideal_gain()),
        );
    }
}

impl Footprint<'_> {
    pub(crate) fn over(&self, region: &Region, progress: &dyn Progress) -> Result<Served, Error> {
        let spacing = (CHECK_SPACING * self.lobe)
            .min(region.solid_angle().sqrt().max(region.reach() / 10.0) / 12.0);
        let stations = region.stations(spacing.max(region.reach() / 150.0));
        let fields: Vec<_> =
            self.field.fields_at_uv(&stations, progress)?.into_iter().flatten().collect();
        let gains = || fields.iter().map(|field| field.partial_gain(self.polarization));
        let (least, most) = bounds(gains()).ok_or(Error::NoBeam)?;
        let cross = fields.iter().map(|field| {
            field.partial_gain(self.polarization.orthogonal())
                / field.partial_gain(self.polarization)
        });
        Ok(Served {
            least,
            most,
            mean: gains().sum::<f64>() / fields.len() as f64,
            cross: cross.fold(0.0, f64::max),
            points: fields.len(),
        })
    }

    /// The gain in dBi over longitude and latitude, on a grid with this many columns.
    pub(crate) fn map(&self, columns: usize, progress: &dyn Progress) -> Result<Map, Error> {
        let Chart { x, y, .. } = chart(self.site, None);
        // Wider than the chart, as a wide figure shows more.
        let span = [&x, &y]
            .map(|axis| axis.range.map_or(0.0, |[from, to]| to - from))
            .into_iter()
            .fold(0.0, f64::max);
        let [x, y] =
            [(x, 0.5, self.site.view.longitude), (y, 0.2, 0.0)].map(|(axis, margin, middle)| {
                let [from, to] = axis.range.unwrap_or_default();
                axis.range(
                    (from - margin * span).max(middle - 82.0),
                    (to + margin * span).min(middle + 82.0),
                )
            });
        let rows = 3 * columns / 4;
        let mut map = Map {
            chart: Chart::new(x, y.clone()),
            columns,
            values: vec![0.0; columns * rows].into_iter().collect(),
            scale: y,
            contours: vec![],
            round: false,
        };
        let reach = self.site.reach() + BEYOND * self.lobe;
        let point = |i: usize| {
            self.site
                .view
                .uv(map.position((i % columns) as f64, (i / columns) as f64))
                .filter(|[u, v]| u.abs().max(v.abs()) < reach)
        };
        let fields = self.field.fields_at_uv(
            &(0..columns * rows).map(|i| point(i).unwrap_or([2.0; 2])).collect::<Vec<_>>(),
            progress,
        )?;
        map.values = fields
            .into_iter()
            .map(|field| {
                field.map_or(f64::NAN, |field| {
                    decibels(field.partial_gain(self.polarization)).max(-99.0)
                })
            })
            .collect();
        Ok(map)
    }
}

/// The regions and the horizon. With no `job`, only its axes matter.
pub(crate) fn chart(site: &Site, job: Option<&Job>) -> Chart {
    let say = |id: &str| job.map_or(String::new(), |job| job.say(id));
    let all = || site.rings.iter().chain(site.quiet.iter().flat_map(|quiet| &quiet.1)).flatten();
    let ends = [0, 1].map(|axis| bounds(all().map(|place| place[axis])).unwrap_or_default());
    let margin = (0.22 * (ends[0].1 - ends[0].0).max(ends[1].1 - ends[1].0)).clamp(4.0, 15.0);
    let [x, y] = [("input-longitude", ends[0]), ("input-latitude", ends[1])]
        .map(|(id, (low, high))| Axis::new(say(id), "°").range(low - margin, high + margin));
    let outline = |name: &str, ink, rings: &[Vec<Place>]| {
        let step = rings.iter().map(Vec::len).sum::<usize>() / 3000 + 1;
        let points =
            rings.iter().flat_map(|ring| ring.iter().step_by(step).copied().chain([ring[0], GAP]));
        Series::new(say(name), ink, points).stroke(Stroke::Filled)
    };
    let mut chart = Chart::new(x, y)
        .with(Series::plain(Ink::Muted, Stroke::Dashed, &site.view.horizon()))
        .with(outline("series-region", Ink::Muted, &site.rings));
    chart
        .series
        .extend(site.quiet.iter().map(|quiet| outline("series-quiet", Ink::Gold, &quiet.1)));
    chart
}

pub(crate) fn contour(name: String, ink: Ink, map: &Map, level: f64) -> Series {
    Series::new(
        name,
        ink,
        contours(map, level)
            .join(&GAP)
            .into_iter()
            .map(|place| place.map(|degrees| (1e3 * degrees).round() / 1e3)),
    )
}

/// That of the region's edge comes second. They are round in the unit shown.
fn levels(job: &Job, least: f64) -> [f64; 5] {
    let offset = shown(job, 0.0).value.re;
    let edge = (10.0 * (decibels(least) + offset)).floor() / 10.0 - offset;
    [2.0, 0.0, -3.0, -10.0, -20.0].map(|step| edge + step)
}

pub(crate) fn report_map(job: &Job, report: &mut Report, site: &Site, map: &Map, least: f64) {
    let mut chart = chart(site, Some(job));
    let styles = [
        (Ink::Purple, Stroke::Solid),
        (Ink::Orange, Stroke::Thick),
        (Ink::Green, Stroke::Solid),
        (Ink::Blue, Stroke::Solid),
        (Ink::Sky, Stroke::Thin),
    ];
    for (level, (ink, stroke)) in levels(job, least).into_iter().zip(styles) {
        chart.series.extend(
            Some(contour(job.show(shown(job, level)), ink, map, level).stroke(stroke))
                .filter(|series| !series.x.is_empty()),
        );
    }
    report.figure_old(
        message("footprint").with("level", shown(job, decibels(least))),
        Plot::Earth(chart),
    );
}

pub(crate) fn offer_contours(job: &Job, report: &mut Report, footprint: &Footprint, least: f64) {
    report.download_old("contours", "contours.geojson".into(), &|| {
        let map = footprint.map(241, job.progress);
        let lines = |level: f64| {
            (
                (100.0 * shown(job, level).value.re).round() / 100.0,
                map.as_ref().map_or(vec![], |map| contours(map, level)),
            )
        };
        geojson::write_contours(
            if job.optional("power").is_some() { "eirp_dbw" } else { "gain_dbi" },
            &levels(job, least).map(lines),
        )
        .into_bytes()
    });
}
