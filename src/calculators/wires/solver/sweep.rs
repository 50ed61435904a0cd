//! The match and the gain over a band of frequencies.

use super::problem::{Inputs, Problem};
use crate::calculators::frame::{Job, Report, Stop};
use crate::calculators::lines::reflection::{impedance_chart, vswr_circle, xy};
use crate::calculators::networks::sweep::{
    against, band_values, frequency_axis, locus, offer_one_port, one_port,
};
use crate::calculators::patterns::blame;
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series};
use crate::math::decibels;
use crate::math::progress::Progress;
use crate::physics::far_field::Direction;
use crate::physics::lines::mismatch::VSWR_2;
use crate::physics::lines::{reflection_of, vswr};
use crate::physics::networks::Network;
use crate::physics::wires::Solution;
use crate::physics::wires::power::realized_gain;
use crate::texts::wire as text;
use crate::units::FREQUENCY;
use num_complex::Complex64;

pub(super) struct Sweep<'a> {
    problem: &'a Problem,
    solutions: Vec<Solution>,
    /// At the first source.
    reflections: Vec<Complex64>,
    /// The same, as a one-port.
    pub network: Network,
}

impl<'a> Sweep<'a> {
    pub(super) fn solve(problem: &'a Problem, progress: &dyn Progress) -> Result<Self, Stop> {
        let solutions = problem.deck.model.sweep(&problem.sweep, progress);
        let solutions = solutions.map_err(blame(Inputs::sweep_span))?;
        let reference = problem.reference.into();
        let reflection = |solution: &Solution| reflection_of(solution.input_impedance(), reference);
        let reflections: Vec<_> = solutions.iter().map(reflection).collect();
        let network = one_port(&problem.sweep, &reflections, problem.reference);
        Ok(Self { problem, solutions, reflections, network })
    }

    /// The band is that about the problem's frequency, or else about the best match.
    pub(super) fn values(&self, report: &mut Report) {
        let Problem { frequency, ref sweep, reference, .. } = *self.problem;
        let best_match = self.network.best_match(0);
        let band_about = |centre: f64| self.network.band(0, centre, VSWR_2);
        let is_swept = (sweep[0]..=sweep[sweep.len() - 1]).contains(&frequency);
        let band = if is_swept { band_about(frequency) } else { None };
        report.group(text::GROUP_SWEEP);
        band_values(report, band.or_else(|| band_about(best_match)));
        report.value(text::VALUE_BEST_MATCH, FREQUENCY.of(best_match));
        offer_one_port(report, "antenna", sweep, &self.reflections, reference);
    }

    /// `marked` is the reflection at the problem's frequency.
    pub(super) fn smith_chart(&self, job: &Job, marked: Complex64) -> Plot {
        let name = job.say(text::VALUE_INPUT_IMPEDANCE);
        let label = job.show(FREQUENCY.of(self.problem.frequency));
        let chart = Chart::without_axes()
            .with(vswr_circle(job, VSWR_2))
            .with(locus(job, name, Ink::Blue, &self.problem.sweep, &self.reflections))
            .marked(Mark::Point { at: xy(marked), label });
        impedance_chart(chart, Some(self.problem.reference))
    }

    pub(super) fn vswr_chart(&self, job: &Job) -> Plot {
        let name = job.say(text::VALUE_VSWR);
        let ratio = |reflection: Complex64| vswr(reflection.norm());
        let least = self.reflections.iter().copied().map(ratio).fold(f64::INFINITY, f64::min);
        let axis = Axis::new(name.clone(), "").range(1.0, (3.0 * least).clamp(5.0, 1e6));
        let chart = self
            .empty_chart(job, axis)
            .with(against(name, Ink::Blue, &self.problem.sweep, &self.reflections, ratio))
            .marked(Mark::Horizontal { y: 2.0, label: String::new() });
        Plot::Cartesian(chart.in_axis_units())
    }

    /// Toward `beam`, with every gain divided by `excess`.
    pub(super) fn gain_chart(&self, job: &Job, beam: Direction, excess: f64) -> Plot {
        let mut gains = Vec::new();
        let mut realized = Vec::new();
        for (solution, reflection) in self.solutions.iter().zip(&self.reflections) {
            let gain = solution.radiator(&self.problem.deck.model).over(excess).toward(beam).gain();
            let with_mismatch = realized_gain(gain, reflection.norm_sqr());
            gains.push([solution.frequency, decibels(gain)]);
            realized.push([solution.frequency, decibels(with_mismatch)]);
        }
        let chart = self
            .empty_chart(job, Axis::new(job.say(text::AXIS_GAIN), "dBi"))
            .with(Series::new(job.say(text::AXIS_GAIN), Ink::Blue, gains))
            .with(Series::new(job.say(text::VALUE_REALIZED_GAIN), Ink::Orange, realized));
        Plot::Cartesian(chart.in_axis_units())
    }

    fn empty_chart(&self, job: &Job, y: Axis) -> Chart {
        Chart::new(frequency_axis(job, &self.problem.sweep), y)
            .marked(Mark::Vertical { x: self.problem.frequency, label: String::new() })
    }
}
