//! What is read at one frequency. Ports are counted from 0.

use crate::calculators::frame::*;
use crate::calculators::lines::reflection::report_mismatch;
use crate::calculators::networks::load::LoadInputs;
use crate::calculators::networks::matching;
use crate::math::decibels;
use crate::physics::lines::mismatch::reflection_magnitude;
use crate::physics::networks::{Band, Network, Waves};
use crate::texts::s_parameters as text;
use crate::units::*;
use num_complex::Complex64;

/// Measuring errors give a passive device up to about this reflection.
const MOST_PASSIVE_REFLECTION: f64 = 1.001;
/// Of a larger matrix, only these first ports and the chosen ones are listed.
const LISTED_PORTS: usize = 4;
/// In Hz. There is nothing to match at direct current.
const LOWEST_MATCHED: f64 = 1.0;

/// The network as it is shown, and the place in it that is read.
pub(super) struct Marker<'a> {
    pub network: &'a Network,
    pub waves: Waves,
    pub frequency: f64,
    pub port: usize,
    /// Where transmission is read, if there is a second port.
    pub to_port: Option<usize>,
    /// The frequency at which `port` reflects least.
    pub best_match: f64,
}

/// "S21", or "S10,2".
pub(super) fn parameter_name(to: usize, from: usize) -> String {
    let comma = if to.max(from) + 1 > 9 { "," } else { "" };
    format!("S{}{comma}{}", to + 1, from + 1)
}

impl Marker<'_> {
    pub(super) fn reflection(&self) -> Complex64 {
        self.network.s_at(self.frequency, self.port, self.port)
    }

    fn reference(&self) -> Complex64 {
        self.network.reference_at(self.frequency, self.port)
    }

    fn impedance(&self) -> Complex64 {
        self.waves.impedance(self.reflection(), self.reference())
    }

    /// About the marker if that is in one, and otherwise about the best match.
    pub(super) fn band(&self, limit: f64) -> Option<Band> {
        let about = |centre: f64| self.network.band(self.port, centre, limit);
        about(self.frequency).or_else(|| about(self.best_match))
    }

    pub(super) fn report(&self, job: &Job, report: &mut Report) {
        let magnitude = reflection_magnitude(self.reflection());
        report.warn_if(magnitude > MOST_PASSIVE_REFLECTION, text::WARNING_ACTIVE);
        report.group(text::GROUP_MARKER);
        report.value(text::VALUE_FREQUENCY, FREQUENCY.of(self.frequency)).headline();
        report.complex(text::VALUE_INPUT_IMPEDANCE, IMPEDANCE.of(self.impedance())).headline();
        self.work_impedance(report);
        report_mismatch(report, magnitude);
        self.reference_values(report);
        if let Some(to) = self.to_port {
            self.transmission_values(job, report, to);
        }
        self.matrix_values(report);
        self.offer_match(report);
    }

    fn work_impedance(&self, report: &mut Report) {
        let reference = IMPEDANCE.of(self.reference());
        let reflection = REFLECTION.of(self.reflection());
        let impedance = IMPEDANCE.of(self.impedance());
        if self.waves == Waves::Power {
            let formula = r"Z = \frac{`Z_0^*` + `Z_0` \cdot `\Gamma`}{1 - `\Gamma`}";
            let given = [IMPEDANCE.of(self.reference().conj()), reference, reflection];
            report.work(text::STEP_IMPEDANCE, formula, &given, impedance);
        } else {
            let formula = r"Z = `Z_0` \cdot \frac{1 + `\Gamma`}{1 - `\Gamma`}";
            report.work(text::STEP_IMPEDANCE, formula, &[reference, reflection], impedance);
        }
    }

    /// Of the first port.
    fn reference_values(&self, report: &mut Report) {
        let reference = self.network.reference_at(self.frequency, 0);
        report.value(text::VALUE_REFERENCE_IMPEDANCE, IMPEDANCE.of(reference.re));
        if reference.im != 0.0 {
            report.value(text::VALUE_REFERENCE_REACTANCE, IMPEDANCE.of(reference.im));
        }
    }

    fn transmission_values(&self, job: &Job, report: &mut Report, to: usize) {
        let Self { network, frequency, port, .. } = *self;
        let label = job.say(text::LABEL_TRANSMISSION.with("name", parameter_name(to, port)));
        let level = DECIBELS.of(2.0 * decibels(network.s_at(frequency, to, port).norm()));
        report.keyed_value("transmission".into(), label, level).headline();
        if let Some(delay) = network.group_delay(frequency, to, port) {
            report.value(text::VALUE_GROUP_DELAY, TIME.of(delay));
        }
    }

    fn matrix_values(&self, report: &mut Report) {
        let is_listed =
            |&port: &usize| port < LISTED_PORTS || port == self.port || Some(port) == self.to_port;
        let listed: Vec<usize> = (0..self.network.ports).filter(is_listed).collect();
        report.group(text::GROUP_MATRIX);
        for &to in &listed {
            for &from in &listed {
                let name = parameter_name(to, from);
                let key = name.to_lowercase().replace(',', "_");
                report.keyed_complex(
                    key,
                    name,
                    REFLECTION.of(self.network.s_at(self.frequency, to, from)),
                );
            }
        }
    }

    fn offer_match(&self, report: &mut Report) {
        let impedance = self.impedance();
        if !(impedance.re > 0.0 && impedance.is_finite() && self.frequency >= LOWEST_MATCHED) {
            return;
        }
        let mut inputs = vec![
            (LoadInputs::frequency, FREQUENCY.of(self.frequency).written()),
            (LoadInputs::load, IMPEDANCE.of(impedance).written()),
        ];
        if let Some(reference) = self.network.fixed_reference(self.port) {
            inputs.push((matching::Inputs::line_impedance, IMPEDANCE.of(reference).written()));
        }
        report.action(text::ACTION_MATCH, inputs).opens("match");
    }
}
