//! The values, steps and figures that every reflector antenna has, once its beam is found.

use super::{budget, surface};
use crate::calculators::frame::{Antenna, Input, Job, Report, Stop, section};
use crate::calculators::patterns::{PencilBeam, blame_old as blame, report_wide_cut};
use crate::math::progress::{Progress, stage};
use crate::math::{decibels, round_above};
use crate::physics::Vec3;
use crate::physics::far_field::Direction;
use crate::physics::radiation::WORK_LIMIT;
use crate::physics::reflectors::{Budget, Convergence, Optics, Pattern, Radiation};
use crate::texts::message;
use crate::units::{ANGLE, AREA, Amount, FRACTION, GAIN, LENGTH, NUMBER};
use std::f64::consts::PI;
use std::sync::Arc;

/// The spans, in degrees, that the wide cut chooses from. One that costs no more than `QUICK_CUT` pairs is quick.
const CUT_SPANS: [f64; 14] =
    [180.0, 90.0, 60.0, 30.0, 20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.02, 0.002];
const QUICK_CUT: f64 = 3e6;

pub(crate) fn view_inputs() -> Vec<Input> {
    let inputs = [
        Input::number("cut_phi", ANGLE, "0°", "180°").within(-360.0, 360.0),
        Input::number("cut_span", ANGLE, "1°", "180°").within(1e-6, 180.0),
        Input::number("probe_theta", ANGLE, "0°", "180°").within(-180.0, 180.0),
        Input::number("probe_phi", ANGLE, "0°", "360°")
            .default("0°")
            .within(-360.0, 360.0)
            .along_with_old("probe_theta"),
    ];
    section("pattern", inputs.map(Input::more))
}

/// An integral's error as a round number that it does not pass. Sums in single precision hold no more than a millionth.
pub(crate) fn error_bound(convergence: Convergence) -> Amount {
    NUMBER.of(if convergence.error <= 1e-6 { 1e-6 } else { round_above(convergence.error) })
}

pub(crate) fn warn_unless_converged(report: &mut Report, convergence: Convergence) {
    if !convergence.converged {
        report.warn(message("warning-not-converged").with("error", error_bound(convergence)));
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

    fn ideal_gain(&self) -> f64 {
        4.0 * PI * self.optics.area() / self.optics.wavelength().powi(2)
    }

    /// NaN if the gain is more than the reflector's area can give: the beam is then not the aperture's.
    pub(crate) fn aperture_efficiency(&self) -> f64 {
        if self.gain() > self.ideal_gain() { f64::NAN } else { self.gain() / self.ideal_gain() }
    }

    /// The budget of the main reflector's currents, and what all other fields add to theirs at the peak.
    /// Fails with the warning that says why the efficiency cannot be split.
    fn factors(&self) -> Result<Vec<(&'static str, f64)>, &'static str> {
        if self.aperture_efficiency().is_nan() {
            return Err("warning-outshone");
        }
        let direct = ("direct_field_loss", self.aperture_efficiency() / self.budget.total());
        Ok([budget::factors(&self.budget).ok_or("warning-no-budget")?, vec![direct]].concat())
    }

    pub(crate) fn report_beam(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        warn_unless_converged(report, self.convergence);
        report.group_old("beam");
        self.beam.report_values(report);
        if let Some(theta) = job.optional("probe_theta") {
            let (direction, co) = (
                Direction::new(theta.to_radians(), job.radians("probe_phi")),
                self.beam.beam.polarization,
            );
            let (field, convergence) =
                self.optics.field(direction, progress).map_err(blame("probe_theta"))?;
            warn_unless_converged(report, convergence);
            report.value_old("probe_co", GAIN.of(decibels(field.partial_gain(co))));
            report.value_old("probe_cross", GAIN.of(decibels(field.partial_gain(co.orthogonal()))));
        }
        report.value_old(
            "effective_area",
            AREA.of(self.gain() * self.optics.wavelength().powi(2) / (4.0 * PI)),
        );
        let field = Radiation {
            optics: self.optics.clone(),
            pattern: self.pattern.clone(),
            window: self.beam.window,
        };
        let size = self.optics.size() / self.optics.wavelength();
        report.radiates(Antenna { field: Arc::new(field), beam: self.peak(), size });
        Ok(())
    }

    pub(crate) fn report_efficiency(&self, report: &mut Report) {
        report.group_old("efficiency");
        report.value_old("aperture_efficiency", FRACTION.of(self.aperture_efficiency())).headline();
        report.value_old("ideal_gain", GAIN.of(decibels(self.ideal_gain())));
        match self.factors() {
            Ok(factors) => factors
                .into_iter()
                .for_each(|(key, factor)| _ = report.value_old(key, budget::amount(key, factor))),
            Err(why) => {
                report.warn(why);
                report.value_old("ohmic_efficiency", FRACTION.of(self.budget.ohmic));
            }
        }
        if self.budget.intercepted > 0.0 {
            report.value_old("intercepted_power", FRACTION.of(self.budget.intercepted));
        }
    }

    /// From the surface's errors to the efficiency as a product.
    pub(crate) fn report_steps(&self, job: &Job, report: &mut Report) {
        surface::report_ruze_step(job, report, self.optics.wavelength(), self.budget.surface);
        let [ideal, gain] = [self.ideal_gain(), self.gain()].map(|gain| GAIN.of(decibels(gain)));
        let formula = r"G_0 = 10\log_{10}\frac{4\pi \cdot `A`}{`\lambda`^2}";
        report.work_old(
            "ideal-gain",
            formula,
            &[AREA.of(self.optics.area()), LENGTH.of(self.optics.wavelength())],
            ideal,
        );
        let how = message("note-physical-optics")
            .with("samples", self.convergence.samples)
            .with("error", error_bound(self.convergence));
        let integral = r"G = \left|\hat{p}^{*}\cdot\left(\vec{F}_f - \frac{jk\eta_0}{4\pi}\iint 2\hat{n}\times\vec{H}\,e^{jk\hat{r}\cdot\vec{r}\,'}\,dS\right)\right|^2 \eta_r\,\eta_\Omega";
        report.step_old("gain", integral).gives(gain).note(job.say(how));
        let efficiency = FRACTION.of(self.aperture_efficiency());
        report
            .step_old("aperture-efficiency", r"\eta = 10^{(`G` - `G_0`)/10}")
            .given(&[gain, ideal])
            .gives(efficiency);

        let mut factors = self.factors().unwrap_or_default();
        // Leaving out more than what rounds to 1 would change the product's last digit.
        factors.retain(|factor| (factor.1 - 1.0).abs() > 5e-5);
        let symbol = |(key, _): &(&str, f64)| {
            format!(r"`\eta_\text{{{}}}`", job.say(format!("bar-{key}")).to_lowercase())
        };
        let symbols: Vec<_> = factors.iter().map(symbol).collect();
        let amounts: Vec<_> = factors.iter().map(|factor| NUMBER.of(factor.1)).collect();
        if factors.len() > 1 {
            report
                .step_old("budget", &format!(r"\eta = {}", symbols.join(r" \cdot ")))
                .given(&amounts)
                .gives(efficiency);
        }
    }

    pub(crate) fn report_cuts_and_budget(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        self.beam.report_cuts_old(job, report, progress)?;
        if let Ok(factors) = self.factors() {
            budget::report_figure(job, report, &factors);
        }
        Ok(())
    }

    /// In degrees: the xz plane, unless the beam stands clear of it.
    fn plane_of_beam(&self) -> f64 {
        let Vec3 { x, y, .. } = self.peak().unit();
        if y.abs() < 0.2 * self.lobe() {
            0.0
        } else {
            y.atan2(x).to_degrees().round().rem_euclid(180.0)
        }
    }

    fn lobe(&self) -> f64 {
        self.optics.wavelength() / self.optics.size()
    }

    /// In degrees: the widest quick span that holds the beam, or else the narrowest that does, if it is not too slow.
    fn usual_span(&self, phi: f64) -> Option<f64> {
        let needed = (self.peak().angles()[0] + self.lobe()).to_degrees();
        let mut spans = CUT_SPANS.into_iter().filter(|&span| span >= needed);
        let work = |span: &f64| self.optics.cut_work(phi, span.to_radians());
        let quick = spans.clone().find(|span| work(span) <= QUICK_CUT);
        quick.or_else(|| spans.next_back().filter(|span| work(span) <= 10.0 * QUICK_CUT))
    }

    /// The wide cut, the maps and the pattern in 3-D.
    pub(crate) fn report_wide_views(
        &self,
        job: &Job,
        report: &mut Report,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        let (phi, optics) =
            (job.optional("cut_phi").unwrap_or_else(|| self.plane_of_beam()), self.optics);
        report.derived_old("cut_phi", phi);
        let phi = phi.to_radians();
        if let Some(span) = job.optional("cut_span").or_else(|| self.usual_span(phi)) {
            let (cut, convergence) = optics
                .cut(phi, span.to_radians(), &stage(progress, 0.0, 0.8))
                .map_err(blame("cut_span"))?;
            warn_unless_converged(report, convergence);
            report.derived_old("cut_span", span);
            report_wide_cut(job, report, &cut, self.beam.beam.polarization, decibels(self.gain()));
            if span < 180.0 && optics.cut_work(phi, PI) <= WORK_LIMIT {
                report.action_old("full-circle", vec![("cut_span", "180°".into())]).figure =
                    Some("wide-cut");
            }
        }
        self.beam.report_maps_old(job, report, &stage(progress, 0.8, 1.0))
    }
}
