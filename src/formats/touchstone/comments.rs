//! What HFSS and scikit-rf say in comments, without which their numbers mean something else.

use super::header::{Header, is_reference};
use crate::formats::numbers::Notation;
use crate::physics::networks::{Network, Waves};
use crate::texts::{Text, networks as text};
use num_complex::Complex64;

#[derive(Default)]
pub(crate) struct Comments {
    /// The numbers of each `! Port Impedance`.
    impedances: Vec<Vec<f64>>,
    in_impedances: bool,
    not_renormalised: bool,
    waves: Option<Waves>,
}

/// As scikit-rf spells it.
pub(crate) fn definition(waves: Waves) -> &'static str {
    match waves {
        Waves::Travelling => "traveling",
        Waves::Pseudo => "pseudo",
        Waves::Power => "power",
    }
}

impl Comments {
    /// Takes each line's comment, even an empty one.
    /// A comment that stands alone may continue the one before.
    pub(crate) fn read(&mut self, comment: &str, stands_alone: bool) {
        let comment = comment.trim().trim_end_matches([';', ',']).to_ascii_lowercase();
        self.not_renormalised |= comment.contains("not renormali");
        if comment.contains("definition") {
            let is_named =
                |&waves: &Waves| comment.contains(&format!("uses the {}", definition(waves)));
            self.waves = [Waves::Travelling, Waves::Pseudo, Waves::Power]
                .into_iter()
                .find(is_named)
                .or(self.waves);
        }
        let opened = comment.strip_prefix("port impedance");
        let mut numbers = Vec::new();
        self.in_impedances = (opened.is_some() || self.in_impedances && stands_alone)
            && Notation::Comma.read_row(opened.unwrap_or(&comment), &mut numbers).is_ok();
        match self.impedances.last_mut() {
            _ if !self.in_impedances => {}
            Some(last) if opened.is_none() => last.extend(numbers),
            _ => self.impedances.push(numbers),
        }
    }

    pub(crate) fn give_impedances(&self) -> bool {
        !self.impedances.is_empty()
    }

    /// Data that were not renormalised have each port's impedance, or a matrix of them, after each
    /// frequency.
    /// Gives the id of a warning.
    pub(crate) fn apply_impedances(&self, header: &Header, network: &mut Network) -> Option<Text> {
        let ports = network.ports;
        let mut references = Vec::new();
        for numbers in &self.impedances {
            let stride = if numbers.len() == 2 * ports { 1 } else { ports + 1 };
            let pairs = numbers
                .as_chunks()
                .0
                .iter()
                .step_by(stride)
                .map(|&[re, im]| Complex64::new(re, im));
            references.extend(pairs.filter(|&z| is_reference(z)));
        }
        // They may be given once for all frequencies.
        if self.impedances.len() == 1 {
            references = references.repeat(
                network.frequencies.len().min(network.references.len() / references.len().max(1)),
            );
        }
        if references.is_empty() || references == network.references {
            return None;
        }
        let unstated =
            self.not_renormalised || header.resistances.is_empty() && header.references.is_empty();
        if !unstated || header.parameter != 's' || references.len() != network.references.len() {
            return Some(text::WARNING_TOUCHSTONE_IMPEDANCES_IGNORED);
        }
        network.references = references;
        Some(text::WARNING_TOUCHSTONE_IMPEDANCES_USED)
    }

    /// Unless a comment says, port impedances are HFSS's, with travelling waves, and a complex R in
    /// the header is scikit-rf's, with power waves.
    /// `None` where every reference is real, and the definitions agree.
    pub(crate) fn waves(&self, header: &Header, network: &Network) -> Option<Waves> {
        if network.references.iter().all(|z| z.im == 0.0) {
            None
        } else if header.parameter != 's' || network.references.iter().any(|z| z.re == 0.0) {
            Some(Waves::Travelling)
        } else {
            self.waves.or(Some(if self.give_impedances() {
                Waves::Travelling
            } else {
                Waves::Power
            }))
        }
    }
}
