//! A few cuts of any pattern, on polar and on straight axes, in decibels, power or field.

use crate::calculators::frame::{Input, Job, Report};
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::{decibels, round_above};
use crate::physics::patterns::{Curve, Lobes, wrapped};
use crate::units::{ANGLE, DECIBELS};

/// In degrees to each side. A narrower polar fan shows nothing that straight axes do not.
pub(super) const NARROWEST_FAN: f64 = 20.0;

pub(crate) fn scale_inputs(depth: &'static str) -> [Input; 2] {
    let depth =
        Input::number("depth", DECIBELS, "10 dB", "80 dB").default(depth).within(3.0, 200.0);
    [
        Input::choice("scale", &["decibels", "power", "field"]),
        depth.when_old("scale", &["decibels"]).more(),
    ]
}

/// How powers are shown.
pub(crate) struct Scale {
    kind: &'static str,
    depth: f64,
    /// The power at the peak, and the gain that this stands for, if known.
    peak: f64,
    gain: Option<f64>,
}

impl Scale {
    pub(crate) fn new(job: &Job, peak: f64, gain: Option<f64>) -> Self {
        Self {
            kind: job.choice("scale"),
            depth: job.optional("depth").unwrap_or(0.0),
            peak,
            gain,
        }
    }

    /// Gains in dBi, down to `depth` dB below `peak`.
    pub(crate) fn of_gain(peak: f64, depth: f64) -> Self {
        Self { kind: "decibels", depth, peak, gain: Some(peak) }
    }

    /// Rounded, as further digits would only lengthen the result.
    pub(crate) fn of(&self, power: f64) -> f64 {
        let shown = match (self.kind, power / self.peak) {
            ("power", share) => share,
            ("field", share) => share.sqrt(),
            (_, share) => decibels(share * self.gain.unwrap_or(1.0)).max(-300.0),
        };
        (1e5 * shown).round() / 1e5
    }

    /// `headroom` in dB is left above the peak.
    pub(crate) fn axis(&self, job: &Job, headroom: f64) -> Axis {
        let top = self.of(self.peak);
        match (self.kind, self.gain) {
            ("decibels", Some(_)) => {
                Axis::new(job.say("axis-gain"), "dBi").range(top - self.depth, top + headroom)
            }
            ("decibels", None) => {
                Axis::new(job.say("axis-relative-level"), "dB").range(-self.depth, headroom)
            }
            (kind, _) => Axis::new(job.say(format!("axis-relative-{kind}")), "")
                .range(0.0, 1.0 + headroom / 40.0),
        }
    }
}

pub(crate) struct Cut {
    pub name: String,
    pub curve: Curve,
    pub lobes: Lobes,
    /// In dB relative to the cut's peak; NaN if there is none above the side lobes.
    pub shoulder_level: f64,
    pub is_cross_polar: bool,
}

impl Cut {
    /// Of equal peaks, the main one is that nearest to `near` degrees.
    pub(crate) fn new(name: String, curve: Curve, near: f64) -> Self {
        let reading = curve.read(near);
        Self {
            name,
            lobes: curve.lobes_of(&reading),
            shoulder_level: reading.shoulder_level(),
            curve,
            is_cross_polar: false,
        }
    }

    /// With angles within half a turn of `centre`, and no further than `reach` from it.
    fn series(&self, index: usize, scale: &Scale, centre: f64, reach: f64) -> Series {
        let mut points: Vec<[f64; 2]> = self
            .curve
            .points
            .iter()
            .map(|&[angle, power]| [wrapped(angle - centre), scale.of(power)])
            .collect();
        let seam = (1..points.len()).find(|&i| points[i][0] < points[i - 1][0]).unwrap_or(0);
        points.rotate_left(seam);
        if self.curve.closed {
            let (first, last) = (points[0], points[points.len() - 1]);
            points = [&[[last[0] - 360.0, last[1]]], &points[..], &[[first[0] + 360.0, first[1]]]]
                .concat();
        } else if seam > 0 {
            points.insert(points.len() - seam, [0.0, f64::NAN]);
        }
        let within = points
            .into_iter()
            .filter(|point| point[0].abs() <= 1.05 * reach)
            .map(|[angle, level]| [(1e7 * (centre + angle)).round() / 1e7, level]);
        let series = Series::new(
            self.name.clone(),
            if self.is_cross_polar { Ink::Purple } else { Ink::nth(index) },
            within,
        );
        if self.is_cross_polar { series.stroke(Stroke::Dashed) } else { series }
    }
}

/// The highest side lobe of any co-polar cut, in dB relative to that cut's peak.
pub(crate) fn side_lobe_level(cuts: &[Cut]) -> f64 {
    cuts.iter()
        .filter(|cut| !cut.is_cross_polar)
        .map(|cut| cut.lobes.side_lobe_level())
        .fold(f64::NAN, f64::max)
}

/// The highest shoulder of any co-polar cut, if it is above every side lobe.
pub(crate) fn report_shoulder(report: &mut Report, cuts: &[Cut]) {
    let levels = cuts.iter().filter(|cut| !cut.is_cross_polar).map(|cut| cut.shoulder_level);
    super::report_shoulder(report, levels.fold(f64::NAN, f64::max), side_lobe_level(cuts));
}

fn chart(cuts: &[Cut], scale: &Scale, [x, y]: [Axis; 2], centre: f64, reach: f64) -> Chart {
    let mut series: Vec<_> = cuts
        .iter()
        .enumerate()
        .map(|(index, cut)| cut.series(index, scale, centre, reach))
        .collect();
    // A second cut that is the same as the first would hide it.
    if cuts.get(1).is_some_and(|second| {
        (second.lobes.beamwidth() / cuts[0].lobes.beamwidth() - 1.0).abs() < 1e-3
    }) {
        series[1].stroke = Stroke::Dashed;
    }
    Chart {
        series,
        ..Chart::new(x.range(centre - reach, centre + reach), y)
    }
}

/// How far from `centre` any cut has samples.
fn extent(cuts: &[Cut], centre: f64) -> f64 {
    let reach = |cut: &Cut| {
        cut.curve.points.iter().map(|point| wrapped(point[0] - centre).abs()).fold(0.0, f64::max)
    };
    cuts.iter().map(|cut| if cut.curve.closed { 180.0 } else { reach(cut) }).fold(1e-6, f64::max)
}

pub(crate) fn report_polar(job: &Job, report: &mut Report, cuts: &[Cut], scale: &Scale) {
    let reach = Some(extent(cuts, 0.0)).filter(|&reach| reach <= 90.0).unwrap_or(180.0);
    if reach >= 20.0 {
        let axes = [Axis::new(job.say("axis-angle"), "°"), scale.axis(job, 0.0)];
        report.figure_old("polar-cuts", Plot::Polar(chart(cuts, scale, axes, 0.0, reach)));
    }
}

/// Around the first cut's beam, with its width and the highest side lobe marked.
pub(crate) fn report_straight(job: &Job, report: &mut Report, cuts: &[Cut], scale: &Scale) {
    let Some(Cut { lobes, .. }) = cuts.first() else { return };
    let co_polar = || cuts.iter().filter(|cut| !cut.is_cross_polar);
    let width = co_polar().map(|cut| cut.lobes.beamwidth()).fold(f64::NAN, f64::max);
    let reach = if width < 30.0 { round_above(5.0 * width).min(180.0) } else { 180.0 };
    let centre =
        Some(wrapped(lobes.peak[0])).filter(|peak| peak.abs() > 0.25 * reach).unwrap_or(0.0);
    let axes = [Axis::new(job.say("axis-angle"), "°"), scale.axis(job, 4.0)];
    let mut chart = chart(cuts, scale, axes, centre, reach.min(extent(cuts, centre)));
    let near_centre = |angle: f64| centre + wrapped(angle - centre);
    if let Some(ends) = lobes.half_power {
        let [from, to] = ends.map(|angle| {
            [angle + near_centre(lobes.peak[0]) - lobes.peak[0], scale.of(lobes.peak[1] / 2.0)]
        });
        chart.marks.push(Mark::Span { from, to, label: String::new() });
        chart.marks.push(Mark::Label { at: to, label: job.show(ANGLE.of(lobes.beamwidth())) });
    }
    let highest = side_lobe_level(cuts);
    if let Some([angle, power]) = co_polar()
        .find(|cut| cut.lobes.side_lobe_level() == highest)
        .and_then(|cut| cut.lobes.side_lobe)
    {
        chart.marks.push(Mark::Point {
            at: [near_centre(angle), scale.of(power)],
            label: job.show(DECIBELS.of(highest)),
        });
    }
    report.figure_old("straight-cuts", Plot::Cartesian(chart));
}
