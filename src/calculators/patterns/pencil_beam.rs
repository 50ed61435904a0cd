//! The main beam of a directive antenna: its values, cuts, u-v maps and 3-D view.

use super::sphere_views::{axes, magnified_caption};
use super::{NULL_LEVEL, blame, gain_axis, gain_axis_from};
use crate::calculators::frame::{Drawing, Job, Key, Report, Stop, degrees};
use crate::figure::{Axis, Balloon, Chart, Ink, Map, Mark, Plot, Samples, Series, Space, Stroke};
use crate::math::progress::{Progress, Unwatched, stage};
use crate::math::{bounds, decibels, linspace, parallel, round_below};
use crate::physics::Error;
use crate::physics::beam::{Beam, BeamCut, Peak, Window, cut_through};
use crate::physics::far_field::{FarField, Field, Polarization};
use crate::texts::{Text, patterns as text};
use crate::units::{Amount, DECIBELS, GAIN};
use std::cell::LazyCell;
use std::f64::consts::FRAC_1_SQRT_2;

/// Samples along each side of a u-v map.
const MAP_SIDE: usize = 101;
/// How far below the peak the maps and the 3-D view reach, in dB.
const DEPTH: f64 = 45.0;
/// Cross-polar lobes further than this below the peak are not drawn, in dB.
const FAINTEST_CROSS_POLAR: f64 = -55.0;
/// In lobe widths. Further off the axis, a diagonal cut's angles would belong to neither plane.
const LEAST_SCAN: f64 = 0.3;

pub(crate) struct PencilBeam<'a> {
    pub field: &'a dyn FarField,
    pub window: Window,
    pub beam: &'a Beam,
    pub estimate: Option<Estimate<'a>>,
}

/// A simpler model's beam, to stand beside the solved one.
#[derive(Clone, Copy)]
pub(crate) struct Estimate<'a> {
    pub beam: &'a Beam,
    /// A `series-` text.
    pub name: Text,
}

/// The `value-` texts of an [`Estimate`].
pub(crate) struct EstimateLabels {
    pub gain: Text,
    pub beamwidth: Text,
    pub side_lobe_level: Text,
}

/// A cut with the name of its plane.
struct Plane<'a> {
    name: &'static str,
    cut: &'a BeamCut,
}

pub(crate) fn report_beam_values(report: &mut Report, beam: &Beam) {
    let [u, v] = beam.peak.uv;
    report.value(text::VALUE_GAIN, gain(beam.peak)).headline();
    report.value(text::VALUE_BEAMWIDTH_XZ, beamwidth(&beam.xz)).headline();
    report.value(text::VALUE_BEAMWIDTH_YZ, beamwidth(&beam.yz));
    report.value(text::VALUE_SIDE_LOBE_LEVEL, relative(beam.side_lobe_level())).headline();
    report.value(text::VALUE_SHOULDER_LEVEL, relative(beam.shoulder_level())).headline();
    report.value(text::VALUE_CROSS_POLAR_LEVEL, relative(beam.cross_polar_level()));
    report.value(text::VALUE_BEAM_X, degrees(u.asin()));
    report.value(text::VALUE_BEAM_Y, degrees(v.asin()));
    report.warn_if(beam.is_split(), text::WARNING_NO_SINGLE_BEAM);
}

fn gain(peak: Peak) -> Amount {
    GAIN.of(decibels(peak.gain))
}

fn beamwidth(cut: &BeamCut) -> Amount {
    degrees(cut.beamwidth().unwrap_or(f64::NAN))
}

fn relative(level: Option<f64>) -> Amount {
    DECIBELS.of(level.unwrap_or(f64::NAN))
}

impl PencilBeam<'_> {
    pub(crate) fn report_values(&self, report: &mut Report) {
        report_beam_values(report, self.beam);
    }

    pub(crate) fn report_estimate(&self, report: &mut Report, labels: EstimateLabels) {
        let Some(Estimate { beam, .. }) = self.estimate else { return };
        report.value(labels.gain, gain(beam.peak)).estimates(text::VALUE_GAIN);
        report.value(labels.beamwidth, beamwidth(&beam.xz)).estimates(text::VALUE_BEAMWIDTH_XZ);
        let side_lobe = relative(beam.side_lobe_level());
        report.value(labels.side_lobe_level, side_lobe).estimates(text::VALUE_SIDE_LOBE_LEVEL);
    }

    /// The figure of the principal cuts. `at_fault` is refused if its work fails.
    pub(crate) fn report_cuts(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
        at_fault: Key,
    ) -> Result<(), Stop> {
        let draw = || self.cuts(job, progress).map_err(blame(at_fault));
        report.try_figure(text::FIGURE_BEAM_CUTS, draw)
    }

    /// The u-v maps and the 3-D view. `at_fault` is refused if their work fails.
    pub(crate) fn report_maps(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
        at_fault: Key,
    ) -> Result<(), Stop> {
        let fields = LazyCell::new(|| {
            let grid = self.window.grid(self.window.half_width(), MAP_SIDE);
            self.field.fields_at_uv(&grid, &stage(progress, 0.0, 0.8))
        });
        let map = |polarization, peak| match &*fields {
            Ok(fields) => Ok(self.map(job, fields, polarization, peak)),
            Err(error) => Err(blame(at_fault)(*error)),
        };
        let co_polar = self.beam.polarization;
        report.try_figure(text::FIGURE_UV_MAP, || map(co_polar, self.beam.peak))?;
        if let Some(peak) = self.beam.cross_peak.filter(|peak| self.is_worth_drawing(peak.gain)) {
            report.try_figure(text::FIGURE_CROSS_POLAR_MAP, || map(co_polar.orthogonal(), peak))?;
        }
        let balloon = || self.balloon(job, &stage(progress, 0.8, 1.0)).map_err(blame(at_fault));
        report.try_figure(text::FIGURE_PATTERN_3D, balloon)
    }

    /// In dBi.
    fn peak_level(&self) -> f64 {
        decibels(self.beam.peak.gain)
    }

    fn is_worth_drawing(&self, cross_polar_gain: f64) -> bool {
        decibels(cross_polar_gain) > self.peak_level() + FAINTEST_CROSS_POLAR
    }

    fn cuts(&self, job: &Job, progress: &dyn Progress) -> Result<Drawing, Error> {
        let Beam { peak, polarization, xz, yz, .. } = self.beam;
        let along = [FRAC_1_SQRT_2; 2];
        let diagonal = cut_through(self.field, self.window, *polarization, *peak, along, progress)?;
        let mut planes = vec![Plane { name: "xz", cut: xz }, Plane { name: "yz", cut: yz }];
        let [u, v] = peak.uv;
        if u.hypot(v) <= LEAST_SCAN * self.window.lobe {
            planes.push(Plane { name: "45°", cut: &diagonal });
        }

        let levels = gain_axis(job, self.peak_level() + 2.0, 60.0);
        let mut chart = Chart::new(angle_axis(job, &planes), levels);
        for (index, plane) in planes.iter().enumerate().rev() {
            chart.series.push(series(plane.name.into(), Ink::nth(index), plane.cut, *polarization));
        }
        chart.series.extend(self.cross_polar_series(job, &planes));
        if let Some(Estimate { beam, name }) = self.estimate {
            let estimate = series(job.say(name), Ink::Strong, &beam.xz, *polarization);
            chart.series.push(estimate.stroke(Stroke::Dashed));
        }
        chart.marks = self.marks(job);
        Ok(Drawing::new(Plot::Cartesian(chart)).with("gain", gain(*peak)))
    }

    /// In the plane where it is highest.
    fn cross_polar_series(&self, job: &Job, planes: &[Plane]) -> Option<Series> {
        let cross_polar = self.beam.polarization.orthogonal();
        let highest = |plane: &Plane| {
            plane.cut.fields.iter().map(|field| field.partial_gain(cross_polar)).fold(0.0, f64::max)
        };
        let worst = planes.iter().max_by(|a, b| highest(a).total_cmp(&highest(b)))?;
        let name = job.say(text::SERIES_CROSS_POLAR_IN.with("plane", worst.name));
        self.is_worth_drawing(highest(worst))
            .then(|| series(name, Ink::Purple, worst.cut, cross_polar))
    }

    /// The half-power width in the xz plane, and the highest side lobe.
    fn marks(&self, job: &Job) -> Vec<Mark> {
        let Beam { xz, yz, .. } = self.beam;
        let mut marks = Vec::new();
        if let Some((low, high)) = xz.half_power {
            let level = self.peak_level() + decibels(0.5);
            let [from, to] = [low, high].map(|angle| [angle.to_degrees(), level]);
            marks.push(Mark::Span { from, to, label: String::new() });
            marks.push(Mark::Label { at: to, label: job.show(beamwidth(xz)) });
        }
        let side_lobes = [yz.side_lobe, xz.side_lobe].into_iter().flatten();
        if let Some((angle, gain)) = side_lobes.max_by(|(_, a), (_, b)| a.total_cmp(b)) {
            let label = job.show(DECIBELS.of(decibels(gain) - self.peak_level()));
            marks.push(Mark::Point { at: [angle.to_degrees(), decibels(gain)], label });
        }
        marks
    }

    fn map(
        &self,
        job: &Job,
        fields: &[Option<Field>],
        polarization: Polarization,
        peak: Peak,
    ) -> Drawing {
        let reach = self.window.half_width();
        let [u, v] = self.window.centre;
        let top = decibels(peak.gain);
        let map = Map {
            chart: Chart::new(
                Axis::new("u = sin θ cos φ".into(), "").range(u - reach, u + reach),
                Axis::new("v = sin θ sin φ".into(), "").range(v - reach, v + reach),
            ),
            columns: MAP_SIDE,
            values: levels(fields, polarization),
            scale: gain_axis_from(job, top, DEPTH),
            contours: [decibels(0.5), -10.0, -20.0, -30.0].map(|down| top + down).into(),
            round: false,
        };
        Drawing::new(Plot::Map(map)).with("gain", gain(peak))
    }

    /// Angles are taken from the peak, so that a scanned beam stands upright too.
    fn balloon(&self, job: &Job, progress: &dyn Progress) -> Result<Plot, Error> {
        let [u, v] = self.beam.peak.uv;
        let [centre_u, centre_v] = self.window.centre;
        let room = self.window.half_width() - (u - centre_u).abs().max((v - centre_v).abs());
        let widest = (0.8 * room).clamp(1e-9, 1.0).asin().to_degrees();
        let thetas = linspace(0.0, widest, 57);
        let phis = linspace(0.0, 360.0, 41);
        let mut points = Vec::new();
        for phi in &phis {
            let (sin, cos) = phi.to_radians().sin_cos();
            let offsets = thetas.iter().map(|theta| theta.to_radians().sin());
            points.extend(offsets.map(|offset| [u + offset * cos, v + offset * sin]));
        }
        let fields = self.field.fields_at_uv(&points, progress)?;
        let magnification = round_below(95.0 / widest);
        let pattern = Balloon {
            theta: thetas.into_iter().collect(),
            phi: phis.into_iter().collect(),
            levels: fields.into_iter().map(|field| level(field, self.beam.polarization)).collect(),
            scale: gain_axis_from(job, self.peak_level(), DEPTH),
            magnification,
        };
        Ok(Plot::Space(Space {
            pattern: Some(pattern),
            curves: axes(0.45, 1.08),
            caption: magnified_caption(job, magnification),
            ..Space::default()
        }))
    }
}

/// Its ends are round when the cuts lie about evenly on both sides of the axis.
fn angle_axis(job: &Job, planes: &[Plane]) -> Axis {
    let angles = planes.iter().flat_map(|plane| &plane.cut.angles);
    let (first, last) = bounds(angles.map(|angle| angle.to_degrees())).unwrap_or((-1.0, 1.0));
    let is_centred = (first + last).abs() < 0.2 * (last - first);
    let rounded = |end: f64| end.signum() * round_below(end.abs());
    let axis = Axis::new(job.say(text::AXIS_ANGLE), "°");
    if is_centred { axis.range(rounded(first), rounded(last)) } else { axis.range(first, last) }
}

fn series(name: String, ink: Ink, cut: &BeamCut, polarization: Polarization) -> Series {
    let levels = cut.fields.iter().map(|&field| level(Some(field), polarization));
    Series::new(name, ink, cut.angles.iter().zip(levels).map(|(angle, y)| [angle.to_degrees(), y]))
}

/// In dBi. Rounded, as digits beyond these are noise and would only lengthen the result.
fn level(field: Option<Field>, polarization: Polarization) -> f64 {
    let Some(field) = field else { return f64::NAN };
    (1e4 * decibels(field.partial_gain(polarization)).max(NULL_LEVEL)).round() / 1e4
}

/// The logarithms of a whole map take long enough to be worth sharing out.
fn levels(fields: &[Option<Field>], polarization: Polarization) -> Samples {
    let parts: Vec<_> = fields.chunks(1500).collect();
    let part =
        |i: usize| parts[i].iter().map(|&field| level(field, polarization)).collect::<Vec<_>>();
    parallel::map(parts.len(), &Unwatched, part).into_iter().flatten().flatten().collect()
}
