//! The values, steps and figures that every reflector antenna has, once its beam is found.

use super::budget;
use super::dish::DishInputs;
use super::surface::LossInputs;
use crate::calculators::frame::*;
use crate::calculators::patterns::{PencilBeam, blame, report_wide_cut};
use crate::math::progress::{Progress, stage};
use crate::math::{decibels, round_above};
use crate::physics::Vec3;
use crate::physics::far_field::Direction;
use crate::physics::radiation::WORK_LIMIT;
use crate::physics::reflectors::{Budget, Convergence, Factor, Optics, Pattern, Radiation};
use crate::texts::prime_focus as text;
use crate::units::*;
use std::f64::consts::PI;
use std::sync::Arc;

/// The spans, in degrees, that the wide cut chooses from.
const CUT_SPANS: [f64; 14] =
    [180.0, 90.0, 60.0, 30.0, 20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.02, 0.002];
/// In source-direction pairs: a cut that keeps up with a slider.
const QUICK_CUT: f64 = 3e6;
/// A slower cut is made only when its span is given.
const SLOWEST_USUAL_CUT: f64 = 10.0 * QUICK_CUT;
/// A beam nearer to the xz plane than this many lobes is cut in that plane.
const IN_PLANE: f64 = 0.2;
/// Sums in single precision hold no more than a millionth.
const LEAST_ERROR: f64 = 1e-6;

inputs! {
    /// They stand under `SECTION_PATTERN`.
    pub(crate) struct ViewInputs {
        cut_phi: Option<f64> = number(ANGLE, "0°", "180°").within(-360.0, 360.0).more(),
        cut_span: Option<f64> = number(ANGLE, "1°", "180°").within(1e-6, 180.0).more(),
        probe_theta: Option<f64> = number(ANGLE, "0°", "180°").within(-180.0, 180.0).more(),
        probe_phi: Option<f64> = number(ANGLE, "0°", "360°")
            .default("0°")
            .within(-360.0, 360.0)
            .along_with(Self::probe_theta)
            .more(),
    }
}

impl ViewInputs {
    fn probe(&self) -> Option<Direction> {
        Some(Direction::new(self.probe_theta?.to_radians(), self.probe_phi?.to_radians()))
    }
}

/// An integral's error as a round number that it does not pass.
pub(crate) fn error_bound(convergence: Convergence) -> Amount {
    if convergence.error <= LEAST_ERROR {
        return NUMBER.of(LEAST_ERROR);
    }
    NUMBER.of(round_above(convergence.error))
}

pub(crate) fn warn_unless_converged(report: &mut Report, convergence: Convergence) {
    if !convergence.converged {
        report.warn(text::WARNING_NOT_CONVERGED.with("error", error_bound(convergence)));
    }
}

pub(crate) struct Solved<'a> {
    pub optics: &'a Optics,
    pub pattern: &'a Pattern,
    pub beam: PencilBeam<'a>,
    pub budget: Budget,
    pub convergence: Convergence,
}

impl Solved<'_> {
    pub(crate) fn peak(&self) -> Direction {
        self.beam.beam.peak.direction()
    }

    fn gain(&self) -> f64 {
        self.beam.beam.peak.gain
    }

    /// NaN if there is none.
    pub(crate) fn aperture_efficiency(&self) -> f64 {
        self.optics.aperture_efficiency(self.gain()).unwrap_or(f64::NAN)
    }

    /// What the same aperture's efficiency would be with another gain. NaN if it has none now.
    pub(crate) fn efficiency_with_gain(&self, gain: f64) -> f64 {
        self.aperture_efficiency() * gain / self.gain()
    }

    /// `None` if the efficiency cannot be split.
    fn factors(&self) -> Option<Vec<Factor>> {
        self.budget.factors(self.optics.aperture_efficiency(self.gain())?)
    }

    /// Also hands the antenna over to other calculators.
    pub(crate) fn beam_values(
        &self,
        report: &mut Report,
        view: &ViewInputs,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        warn_unless_converged(report, self.convergence);
        report.group(text::GROUP_BEAM);
        self.beam.report_values(report);
        if let Some(direction) = view.probe() {
            self.probe_values(report, direction, progress)?;
        }
        report.value(text::VALUE_EFFECTIVE_AREA, AREA.of(self.optics.effective_area(self.gain())));

        let field = Radiation {
            optics: self.optics.clone(),
            pattern: self.pattern.clone(),
            window: self.beam.window,
        };
        let size = self.optics.size() / self.optics.wavelength();
        report.radiates(Antenna { field: Arc::new(field), beam: self.peak(), size });
        Ok(())
    }

    fn probe_values(
        &self,
        report: &mut Report,
        direction: Direction,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        let (field, convergence) =
            self.optics.field(direction, progress).map_err(blame(ViewInputs::probe_theta))?;
        warn_unless_converged(report, convergence);
        let co = self.beam.beam.polarization;
        report.value(text::VALUE_PROBE_CO, GAIN.of(decibels(field.partial_gain(co))));
        let cross = field.partial_gain(co.orthogonal());
        report.value(text::VALUE_PROBE_CROSS, GAIN.of(decibels(cross)));
        Ok(())
    }

    pub(crate) fn efficiency_values(&self, report: &mut Report) {
        let efficiency = self.aperture_efficiency();
        report.group(text::GROUP_EFFICIENCY);
        report.value(text::VALUE_APERTURE_EFFICIENCY, FRACTION.of(efficiency)).headline();
        report.value(text::VALUE_IDEAL_GAIN, GAIN.of(decibels(self.optics.ideal_gain())));
        if let Some(factors) = self.factors() {
            budget::values(report, &factors);
        } else {
            let is_outshone = efficiency.is_nan();
            report.warn(if is_outshone { text::WARNING_OUTSHONE } else { text::WARNING_NO_BUDGET });
            report.value(text::VALUE_OHMIC_EFFICIENCY, FRACTION.of(self.budget.ohmic));
        }
        if self.budget.intercepted > 0.0 {
            report.value(text::VALUE_INTERCEPTED_POWER, FRACTION.of(self.budget.intercepted));
        }
    }

    /// From the surface's errors to the efficiency as a product.
    pub(crate) fn working(&self, job: &Job, report: &mut Report, losses: &LossInputs) {
        let wavelength = self.optics.wavelength();
        losses.ruze_step(report, wavelength, self.budget.surface);

        let ideal_gain = GAIN.of(decibels(self.optics.ideal_gain()));
        let formula = r"G_0 = 10\log_{10}\frac{4\pi \cdot `A`}{`\lambda`^2}";
        let sizes = [AREA.of(self.optics.area()), LENGTH.of(wavelength)];
        report.work(text::STEP_IDEAL_GAIN, formula, &sizes, ideal_gain);

        let gain = GAIN.of(decibels(self.gain()));
        let integral = concat!(
            r"G = \left|\hat{p}^{*}\cdot\left(\vec{F}_f - \frac{jk\eta_0}{4\pi}",
            r"\iint 2\hat{n}\times\vec{H}\,e^{jk\hat{r}\cdot\vec{r}\,'}\,dS\right)\right|^2 ",
            r"\eta_r\,\eta_\Omega",
        );
        let note = text::NOTE_PHYSICAL_OPTICS
            .with("samples", self.convergence.samples)
            .with("error", error_bound(self.convergence));
        report.work(text::STEP_GAIN, integral, &[], gain).note(job.say(note));

        let efficiency = FRACTION.of(self.aperture_efficiency());
        let formula = r"\eta = 10^{(`G` - `G_0`)/10}";
        report.work(text::STEP_APERTURE_EFFICIENCY, formula, &[gain, ideal_gain], efficiency);
        budget::product_step(job, report, &self.factors().unwrap_or_default(), efficiency);
    }

    /// The figures of the cuts through the beam and of the budget.
    pub(crate) fn cuts_and_budget(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        self.beam.report_cuts(job, report, progress, DishInputs::frequency)?;
        report.figure(text::FIGURE_BUDGET, || Some(budget::waterfall(job, &self.factors()?)));
        Ok(())
    }

    /// The figures of the wide cut, the maps and the pattern in 3-D.
    pub(crate) fn wide_views(
        &self,
        job: &Job,
        report: &mut Report,
        view: &ViewInputs,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        // The cut's plane, span, warning and action go only with its figures.
        if job.wants_figures {
            self.wide_cut(job, report, view, &stage(progress, 0.0, 0.8))?;
        }
        self.beam.report_maps(job, report, &stage(progress, 0.8, 1.0), DishInputs::frequency)
    }

    fn wide_cut(
        &self,
        job: &Job,
        report: &mut Report,
        view: &ViewInputs,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        let phi = view.cut_phi.unwrap_or_else(|| self.plane_of_beam());
        report.derived(ViewInputs::cut_phi, phi);
        let phi = phi.to_radians();
        let Some(span) = view.cut_span.or_else(|| self.usual_span(phi)) else { return Ok(()) };
        let cut = self.optics.cut(phi, span.to_radians(), progress);
        let (cut, convergence) = cut.map_err(blame(ViewInputs::cut_span))?;
        warn_unless_converged(report, convergence);
        report.derived(ViewInputs::cut_span, span);
        report_wide_cut(job, report, &cut, self.beam.beam.polarization, decibels(self.gain()));
        if span < 180.0 && self.optics.cut_work(phi, PI) <= WORK_LIMIT {
            let widest = vec![(ViewInputs::cut_span, "180°".into())];
            report.action(text::ACTION_FULL_CIRCLE, widest).under(text::FIGURE_WIDE_CUT);
        }
        Ok(())
    }

    /// In degrees: the xz plane, unless the beam stands clear of it.
    fn plane_of_beam(&self) -> f64 {
        let Vec3 { x, y, .. } = self.peak().unit();
        if y.abs() < IN_PLANE * self.optics.lobe() {
            return 0.0;
        }
        y.atan2(x).to_degrees().round().rem_euclid(180.0)
    }

    /// In degrees: the widest quick span that holds the beam, or else the narrowest that does.
    fn usual_span(&self, phi: f64) -> Option<f64> {
        let [theta, _] = self.peak().angles();
        let needed = (theta + self.optics.lobe()).to_degrees();
        let mut spans = CUT_SPANS.into_iter().filter(|&span| span >= needed);
        let work = |span: f64| self.optics.cut_work(phi, span.to_radians());
        let quick = spans.clone().find(|&span| work(span) <= QUICK_CUT);
        quick.or_else(|| spans.next_back().filter(|&span| work(span) <= SLOWEST_USUAL_CUT))
    }
}
