//! The main beam of a directive antenna: its values, cuts, u-v maps and 3-D view.

use super::gain_axis;
use crate::calculators::frame::{Job, Report};
use crate::figure::{
    Axis, Balloon, Chart, Curve, Ink, Map, Mark, Plot, Samples, Series, Space, Stroke,
};
use crate::math::progress::{Progress, Unwatched, stage};
use crate::math::{bounds, decibels, linspace, parallel, round_below};
use crate::physics::Error;
use crate::physics::beam::{Beam, BeamCut, Peak, Window, cut_through};
use crate::physics::far_field::{FarField, Field, Polarization};
use crate::texts::message;
use crate::units::{ANGLE, DECIBELS, GAIN, NUMBER};
use std::f64::consts::FRAC_1_SQRT_2;

const MAP_SIDE: usize = 101;
/// How far below the peak the maps and the 3-D view reach, in dB.
const DEPTH: f64 = 45.0;
/// Cross-polar lobes further than this below the peak get no map, in dB.
const FAINTEST_CROSS_MAP: f64 = -55.0;

pub(crate) struct PencilBeam<'a> {
    pub field: &'a dyn FarField,
    pub window: Window,
    pub beam: &'a Beam,
    /// A simpler model's beam, with the id of its name, to draw beside this one.
    pub estimate: Option<(&'a Beam, &'static str)>,
}

fn degrees(angle: Option<f64>) -> f64 {
    angle.map_or(f64::NAN, f64::to_degrees)
}

/// Rounded, as digits beyond these are noise and would only lengthen the result.
fn level(field: Option<Field>, polarization: Polarization) -> f64 {
    field.map_or(f64::NAN, |field| {
        (1e4 * decibels(field.partial_gain(polarization)).max(-300.0)).round() / 1e4
    })
}

/// The logarithms of a whole map take long enough to be worth sharing out.
fn levels(fields: &[Option<Field>], polarization: Polarization) -> Samples {
    let parts: Vec<_> = fields.chunks(1500).collect();
    let part =
        |i: usize| parts[i].iter().map(|&field| level(field, polarization)).collect::<Vec<_>>();
    parallel::map(parts.len(), &Unwatched, part).into_iter().flatten().flatten().collect()
}

pub(crate) fn report_beam_values(report: &mut Report, beam: &Beam) {
    report.value_old("gain", GAIN.of(decibels(beam.peak.gain))).headline();
    report.value_old("beamwidth_xz", ANGLE.of(degrees(beam.xz.beamwidth()))).headline();
    report.value_old("beamwidth_yz", ANGLE.of(degrees(beam.yz.beamwidth())));
    report
        .value_old("side_lobe_level", DECIBELS.of(beam.side_lobe_level().unwrap_or(f64::NAN)))
        .headline();
    report
        .value_old("shoulder_level", DECIBELS.of(beam.shoulder_level().unwrap_or(f64::NAN)))
        .headline();
    report
        .value_old("cross_polar_level", DECIBELS.of(beam.cross_polar_level().unwrap_or(f64::NAN)));
    report.value_old("beam_x", ANGLE.of(beam.peak.uv[0].asin().to_degrees()));
    report.value_old("beam_y", ANGLE.of(beam.peak.uv[1].asin().to_degrees()));
    if beam.is_split() {
        report.warn("warning-no-single-beam");
    }
}

impl PencilBeam<'_> {
    fn peak(&self) -> f64 {
        decibels(self.beam.peak.gain)
    }

    pub(crate) fn report_values(&self, report: &mut Report) {
        report_beam_values(report, self.beam);
    }

    /// The estimate's gain, beamwidth and side lobe, under these three keys.
    pub(crate) fn report_estimate(
        &self,
        report: &mut Report,
        [gain, beamwidth, side_lobe]: [&str; 3],
    ) {
        if let Some((estimate, _)) = self.estimate {
            report.value_old(gain, GAIN.of(decibels(estimate.peak.gain))).estimates_old("gain");
            report
                .value_old(beamwidth, ANGLE.of(degrees(estimate.xz.beamwidth())))
                .estimates_old("beamwidth_xz");
            report
                .value_old(side_lobe, DECIBELS.of(estimate.side_lobe_level().unwrap_or(f64::NAN)))
                .estimates_old("side_lobe_level");
        }
    }

    pub(crate) fn report_cuts(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
    ) -> Result<(), Error> {
        let (beam, co) = (self.beam, self.beam.polarization);
        let diagonal =
            cut_through(self.field, self.window, co, beam.peak, [FRAC_1_SQRT_2; 2], progress)?;
        // Off the axis, the diagonal cut's angles would belong to neither plane.
        let is_scanned = beam.peak.uv[0].hypot(beam.peak.uv[1]) > 0.3 * self.window.lobe;
        let cuts = &[(&beam.xz, "xz"), (&beam.yz, "yz"), (&diagonal, "45°")]
            [..3 - usize::from(is_scanned)];
        let curve = |name: String, ink, cut: &BeamCut, polarization| {
            let points = cut.angles.iter().zip(&cut.fields);
            Series::new(
                name,
                ink,
                points
                    .map(|(angle, &field)| [angle.to_degrees(), level(Some(field), polarization)]),
            )
        };
        let (first, last) = bounds(
            cuts.iter().flat_map(|(cut, _)| cut.angles.iter().map(|angle| angle.to_degrees())),
        )
        .unwrap_or((-1.0, 1.0));
        let rounded = |end: f64| end.signum() * round_below(end.abs());
        let centred = (first + last).abs() < 0.2 * (last - first);
        let angles = Axis::new(job.say("axis-angle"), "°");
        let angles = if centred {
            angles.range(rounded(first), rounded(last))
        } else {
            angles.range(first, last)
        };
        let mut chart = Chart::new(angles, gain_axis(job, self.peak() + 2.0, 60.0));
        for (index, (cut, plane)) in cuts.iter().copied().enumerate().rev() {
            chart.series.push(curve(plane.into(), Ink::nth(index), cut, co));
        }
        let highest_cross = |cut: &BeamCut| {
            cut.fields.iter().map(|field| field.partial_gain(co.orthogonal())).fold(0.0, f64::max)
        };
        if let Some((cut, plane)) =
            cuts.iter().copied().max_by(|a, b| highest_cross(a.0).total_cmp(&highest_cross(b.0)))
            && decibels(highest_cross(cut)) > self.peak() + FAINTEST_CROSS_MAP
        {
            let name = job.say(message("series-cross-polar-in").with("plane", plane));
            chart.series.push(curve(name, Ink::Purple, cut, co.orthogonal()));
        }
        if let Some((estimate, name)) = self.estimate {
            chart
                .series
                .push(curve(job.say(name), Ink::Strong, &estimate.xz, co).stroke(Stroke::Dashed));
        }
        if let Some((low, high)) = beam.xz.half_power {
            let [from, to] =
                [low, high].map(|angle| [angle.to_degrees(), self.peak() + decibels(0.5)]);
            chart.marks.push(Mark::Span { from, to, label: String::new() });
            chart
                .marks
                .push(Mark::Label { at: to, label: job.show(ANGLE.of((high - low).to_degrees())) });
        }
        if let Some((angle, gain)) = [&beam.yz, &beam.xz]
            .iter()
            .filter_map(|cut| cut.side_lobe)
            .max_by(|a, b| a.1.total_cmp(&b.1))
        {
            let label = job.show(DECIBELS.of(decibels(gain) - self.peak()));
            chart.marks.push(Mark::Point { at: [angle.to_degrees(), decibels(gain)], label });
        }
        report.figure_old(
            message("beam-cuts").with("gain", GAIN.of(self.peak())),
            Plot::Cartesian(chart),
        );
        Ok(())
    }

    pub(crate) fn report_maps(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
    ) -> Result<(), Error> {
        let reach = self.window.half_width();
        let fields = self
            .field
            .fields_at_uv(&self.window.grid(reach, MAP_SIDE), &stage(progress, 0.0, 0.8))?;
        let mut add = |id: &str, polarization, peak: Peak| {
            let [u, v] = [("u = sin θ cos φ", 0), ("v = sin θ sin φ", 1)].map(|(label, i)| {
                Axis::new(label.into(), "")
                    .range(self.window.centre[i] - reach, self.window.centre[i] + reach)
            });
            let top = decibels(peak.gain);
            let map = Map {
                chart: Chart::new(u, v),
                columns: MAP_SIDE,
                values: levels(&fields, polarization),
                scale: Axis::new(job.say("axis-gain"), "dBi").range(top - DEPTH, top),
                contours: [decibels(0.5), -10.0, -20.0, -30.0].map(|down| top + down).into(),
                round: false,
            };
            report.figure_old(message(id).with("gain", GAIN.of(top)), Plot::Map(map));
        };
        add("uv-map", self.beam.polarization, self.beam.peak);
        if let Some(cross) = self
            .beam
            .cross_peak
            .filter(|cross| decibels(cross.gain) > self.peak() + FAINTEST_CROSS_MAP)
        {
            add("cross-polar-map", self.beam.polarization.orthogonal(), cross);
        }
        self.report_balloon(job, report, &stage(progress, 0.8, 1.0))
    }

    /// Angles are taken from the peak, so that a scanned beam stands upright too.
    fn report_balloon(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
    ) -> Result<(), Error> {
        let ([u, v], centre) = (self.beam.peak.uv, self.window.centre);
        let room = self.window.half_width() - (u - centre[0]).abs().max((v - centre[1]).abs());
        let widest = (0.8 * room).clamp(1e-9, 1.0).asin().to_degrees();
        let (theta, phi) = (linspace(0.0, widest, 57), linspace(0.0, 360.0, 41));
        let points: Vec<[f64; 2]> = (phi.iter().map(|phi| phi.to_radians().sin_cos()))
            .flat_map(|(sin, cos)| {
                theta
                    .iter()
                    .map(|theta| theta.to_radians().sin())
                    .map(move |off| [u + off * cos, v + off * sin])
            })
            .collect();
        let levels = self
            .field
            .fields_at_uv(&points, progress)?
            .into_iter()
            .map(|field| level(field, self.beam.polarization))
            .collect();
        let magnification = round_below(95.0 / widest);
        let scale = Axis::new(job.say("axis-gain"), "dBi").range(self.peak() - DEPTH, self.peak());
        let axis = |label: &str, end| Curve {
            points: vec![[0.0; 3], end],
            ink: Ink::Muted,
            label: label.into(),
        };
        let space = Space {
            pattern: Some(Balloon {
                theta: theta.into_iter().collect(),
                phi: phi.into_iter().collect(),
                levels,
                scale,
                magnification,
            }),
            curves: vec![
                axis("x", [0.45, 0.0, 0.0]),
                axis("y", [0.0, 0.45, 0.0]),
                axis("z", [0.0, 0.0, 1.08]),
            ],
            caption: job.say(message("caption-magnified").with("times", NUMBER.of(magnification))),
            ..Space::default()
        };
        report.figure_old("pattern-3d", Plot::Space(space));
        Ok(())
    }
}
