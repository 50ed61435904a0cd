//! A few cuts of any pattern, on polar and on straight axes, in decibels, power or field.

use super::NULL_LEVEL;
use crate::calculators::frame::*;
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::{decibels, round_above};
use crate::physics::patterns::{Lobes, MeasuredCut, wrapped};
use crate::texts::patterns as text;
use crate::units::{ANGLE, DECIBELS};

/// In degrees to each side. A narrower polar fan shows nothing that straight axes do not.
pub(super) const NARROWEST_FAN: f64 = 20.0;
/// In degrees. The straight axes close in on a narrower beam.
const BROAD_BEAM: f64 = 30.0;

choices! {
    pub(crate) enum ScaleKind { Decibels = "decibels", Power = "power", Field = "field" }
}

inputs! {
    pub(crate) struct ScaleInputs(depth: &'static str) {
        scale: ScaleKind = choice(),
        depth: Option<f64> = number(DECIBELS, "10 dB", "80 dB")
            .default(depth)
            .within(3.0, 200.0)
            .when(Self::scale, &[ScaleKind::Decibels])
            .more(),
    }
}

/// How powers are shown.
pub(crate) struct Scale {
    unit: ScaleUnit,
    /// The power at the peak.
    peak: f64,
    /// What that stands for, if it is known.
    gain: Option<f64>,
}

#[derive(Clone, Copy)]
enum ScaleUnit {
    Decibels { depth: f64 },
    Power,
    Field,
}

impl Scale {
    pub(crate) fn new(inputs: &ScaleInputs, peak: f64, gain: Option<f64>) -> Result<Self, Stop> {
        let unit = match inputs.scale {
            ScaleKind::Decibels => ScaleUnit::Decibels { depth: inputs.depth.needed()? },
            ScaleKind::Power => ScaleUnit::Power,
            ScaleKind::Field => ScaleUnit::Field,
        };
        Ok(Self { unit, peak, gain })
    }

    /// Gains in dBi, down to `depth` dB below `peak`.
    pub(super) fn of_gain(peak: f64, depth: f64) -> Self {
        Self { unit: ScaleUnit::Decibels { depth }, peak, gain: Some(peak) }
    }

    /// Rounded, as further digits would only lengthen the result.
    pub(super) fn of(&self, power: f64) -> f64 {
        let share = power / self.peak;
        let shown = match self.unit {
            ScaleUnit::Decibels { .. } => {
                decibels(share * self.gain.unwrap_or(1.0)).max(NULL_LEVEL)
            }
            ScaleUnit::Power => share,
            ScaleUnit::Field => share.sqrt(),
        };
        (1e5 * shown).round() / 1e5
    }

    /// `headroom` in dB is left above the peak.
    pub(super) fn axis(&self, job: &Job, headroom: f64) -> Axis {
        let top = self.of(self.peak);
        let linear = |title| Axis::new(job.say(title), "").range(0.0, 1.0 + headroom / 40.0);
        match self.unit {
            ScaleUnit::Decibels { depth } if self.gain.is_some() => {
                Axis::new(job.say(text::AXIS_GAIN), "dBi").range(top - depth, top + headroom)
            }
            ScaleUnit::Decibels { depth } => {
                Axis::new(job.say(text::AXIS_RELATIVE_LEVEL), "dB").range(-depth, headroom)
            }
            ScaleUnit::Power => linear(text::AXIS_RELATIVE_POWER),
            ScaleUnit::Field => linear(text::AXIS_RELATIVE_FIELD),
        }
    }
}

#[derive(Clone)]
pub(crate) struct NamedCut {
    pub name: String,
    pub cut: MeasuredCut,
}

/// The cuts of one pattern, in the order in which they are drawn.
pub(crate) struct Cuts {
    pub co_polar: Vec<NamedCut>,
    pub cross_polar: Option<NamedCut>,
}

/// The angles that a chart shows, in degrees.
#[derive(Clone, Copy)]
struct View {
    centre: f64,
    /// To each side.
    reach: f64,
}

impl View {
    /// The same direction, within half a turn of the centre.
    fn place(self, angle: f64) -> f64 {
        self.centre + wrapped(angle - self.centre)
    }
}

impl Cuts {
    /// Of each co-polar cut.
    pub(crate) fn lobes(&self) -> impl Iterator<Item = &Lobes> {
        self.co_polar.iter().map(|named| &named.cut.lobes)
    }

    /// Among the co-polar cuts; NaN if none has it.
    fn greatest(&self, measure: fn(&Lobes) -> f64) -> f64 {
        self.lobes().map(measure).fold(f64::NAN, f64::max)
    }

    /// In degrees.
    pub(crate) fn widest_beam(&self) -> f64 {
        self.greatest(Lobes::beamwidth)
    }

    /// The highest of any co-polar cut, in dB relative to that cut's peak.
    pub(crate) fn side_lobe_level(&self) -> f64 {
        self.greatest(Lobes::side_lobe_level)
    }

    /// The highest of any co-polar cut, if it is above every side lobe.
    pub(crate) fn report_shoulder(&self, report: &mut Report) {
        super::report_shoulder(
            report,
            self.greatest(Lobes::shoulder_level),
            self.side_lobe_level(),
        );
    }

    /// For `figure-polar-cuts`.
    pub(crate) fn polar(&self, job: &Job, scale: &Scale) -> Option<Plot> {
        let extent = self.extent(0.0);
        let view = View {
            centre: 0.0,
            reach: if extent <= 90.0 { extent } else { 180.0 },
        };
        let plot = || Plot::Polar(self.chart(job, scale, view, 0.0));
        (view.reach >= NARROWEST_FAN).then(plot)
    }

    /// For `figure-straight-cuts`: around the first cut's beam, with its width and the highest side
    /// lobe marked.
    pub(crate) fn straight(&self, job: &Job, scale: &Scale) -> Option<Plot> {
        let first = self.lobes().next()?;
        let width = self.widest_beam();
        let reach = if width < BROAD_BEAM { round_above(5.0 * width).min(180.0) } else { 180.0 };
        let peak = wrapped(first.peak.place);
        let centre = if peak.abs() > 0.25 * reach { peak } else { 0.0 };
        let view = View { centre, reach: reach.min(self.extent(centre)) };
        let mut chart = self.chart(job, scale, view, 4.0);
        if let Some(ends) = first.half_power {
            let level = scale.of(first.peak.power / 2.0);
            let shown_peak = view.place(first.peak.place);
            let [from, to] = ends.map(|angle| [angle + shown_peak - first.peak.place, level]);
            chart.marks.push(Mark::Span { from, to, label: String::new() });
            chart.marks.push(Mark::Label { at: to, label: job.show(ANGLE.of(first.beamwidth())) });
        }
        let highest = self.side_lobe_level();
        let with_highest = self.lobes().find(|lobes| lobes.side_lobe_level() == highest);
        if let Some(lobe) = with_highest.and_then(|lobes| lobes.side_lobe) {
            let at = [view.place(lobe.place), scale.of(lobe.power)];
            chart.marks.push(Mark::Point { at, label: job.show(DECIBELS.of(highest)) });
        }
        Some(Plot::Cartesian(chart))
    }

    fn chart(&self, job: &Job, scale: &Scale, view: View, headroom: f64) -> Chart {
        let angles = Axis::new(job.say(text::AXIS_ANGLE), "°");
        let angles = angles.range(view.centre - view.reach, view.centre + view.reach);
        let mut chart = Chart::new(angles, scale.axis(job, headroom));
        for (index, named) in self.co_polar.iter().enumerate() {
            chart.series.push(named.series(Ink::nth(index), scale, view));
        }
        // A second cut that is the same as the first would hide it.
        if let [first, second, ..] = &self.co_polar[..]
            && (second.cut.lobes.beamwidth() / first.cut.lobes.beamwidth() - 1.0).abs() < 1e-3
        {
            chart.series[1].stroke = Stroke::Dashed;
        }
        if let Some(named) = &self.cross_polar {
            chart.series.push(named.series(Ink::Purple, scale, view).stroke(Stroke::Dashed));
        }
        chart
    }

    /// How far from `centre` any cut has samples.
    fn extent(&self, centre: f64) -> f64 {
        let mut extent: f64 = 1e-6;
        for named in self.co_polar.iter().chain(&self.cross_polar) {
            let curve = &named.cut.curve;
            let offsets = curve.points.iter().map(|point| wrapped(point.place - centre).abs());
            extent = if curve.closed { 180.0 } else { offsets.fold(extent, f64::max) };
        }
        extent
    }
}

impl NamedCut {
    fn series(&self, ink: Ink, scale: &Scale, View { centre, reach }: View) -> Series {
        let curve = &self.cut.curve;
        let samples = curve.points.iter();
        let mut points: Vec<[f64; 2]> =
            samples.map(|point| [wrapped(point.place - centre), scale.of(point.power)]).collect();
        let seam = (1..points.len()).find(|&i| points[i][0] < points[i - 1][0]).unwrap_or(0);
        points.rotate_left(seam);
        if curve.closed {
            let [first_angle, first_level] = points[0];
            let [last_angle, last_level] = points[points.len() - 1];
            points.insert(0, [last_angle - 360.0, last_level]);
            points.push([first_angle + 360.0, first_level]);
        } else if seam > 0 {
            // The line breaks here. Its angle keeps the break within any view.
            points.insert(points.len() - seam, [0.0, f64::NAN]);
        }
        points.retain(|[offset, _]| offset.abs() <= 1.05 * reach);
        let placed = |[offset, level]: [f64; 2]| [(1e7 * (centre + offset)).round() / 1e7, level];
        Series::new(self.name.clone(), ink, points.into_iter().map(placed))
    }
}
