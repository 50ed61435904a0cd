//! Loads over frequency, alone and behind a chain of elements.

use super::{Band, Element, Network, Placement, efficiency, through};
use crate::math::decibels;
use crate::physics::lines::Terminals;
use num_complex::Complex64;

/// A load at every frequency.
#[derive(Clone, Debug)]
pub enum Load {
    /// An impedance, which may be infinite.
    Constant(Complex64),
    /// A resistor with one inductor or capacitor.
    Circuit {
        /// Whether the two are in series or in parallel.
        placement: Placement,
        /// What they come to at `frequency`.
        impedance: Complex64,
        /// In Hz.
        frequency: f64,
    },
    /// One port of a network, with the others ended in their references.
    Measured {
        /// Interpolated between its samples.
        network: Network,
        /// Counted from 0.
        port: usize,
    },
}

impl Load {
    /// At a frequency in Hz.
    pub fn at(&self, frequency: f64) -> Terminals {
        match *self {
            Self::Constant(impedance) => Terminals::of(impedance),
            Self::Circuit { placement: Placement::Series, impedance, frequency: given_at } => {
                Terminals::of(retuned(impedance, given_at, frequency))
            }
            Self::Circuit { placement: Placement::Shunt, impedance, frequency: given_at } => {
                let admittance = Terminals::of(impedance).admittance();
                Terminals::of(retuned(admittance, given_at, frequency)).dual()
            }
            Self::Measured { ref network, port } => {
                let reflection = network.s_at(frequency, port, port);
                Terminals::reflecting(reflection, network.reference_at(frequency, port))
            }
        }
    }

    /// Where a load is examined: over all of a measured one, or else up to four times `centre`.
    pub fn range(&self, centre: f64) -> [f64; 2] {
        match self {
            Self::Measured { network, .. } => network.range(),
            _ => [1e-7 * centre, 4.0 * centre],
        }
    }

    /// Seen through a chain, from a line of impedance `reference`.
    pub(crate) fn reflection(
        &self,
        chain: &[Element],
        reference: f64,
        frequency: f64,
    ) -> Complex64 {
        through(chain, self.at(frequency), frequency).reflection(reference.into())
    }

    /// The same at each of several frequencies.
    pub(crate) fn reflections(
        &self,
        chain: &[Element],
        reference: f64,
        frequencies: &[f64],
    ) -> Vec<Complex64> {
        frequencies.iter().map(|&frequency| self.reflection(chain, reference, frequency)).collect()
    }

    /// The band about `centre` in which the reflection through a chain is at most `limit`.
    pub fn band(&self, chain: &[Element], reference: f64, centre: f64, limit: f64) -> Option<Band> {
        let excess = |frequency: f64| self.reflection(chain, reference, frequency).norm() - limit;
        let sections = chain.iter().filter_map(Element::section);
        let wavelengths: f64 = sections.map(|section| section.wavelengths(centre)).sum();
        let [low, high] = self.range(centre);
        // A longer chain ripples faster.
        let longest_step = (0.01 * centre / (1.0 + wavelengths.min(50.0)))
            .min((high - low) / 400.0)
            .max((high - low) / 20_000.0);
        let mut below = steps(centre, low, longest_step);
        let mut above = steps(centre, high, longest_step);
        Band::around(centre, &excess, &mut below, &mut above)
    }
}

/// An impedance or admittance at another frequency.
/// Its imaginary part rises with the frequency if it is positive, and shrinks if not.
fn retuned(immittance: Complex64, from: f64, to: f64) -> Complex64 {
    let factor = if immittance.im >= 0.0 { to / from } else { from / to };
    Complex64::new(immittance.re, immittance.im * factor)
}

/// Frequencies from `start` to `end`. The steps start small, for a narrow resonance.
fn steps(start: f64, end: f64, longest: f64) -> impl Iterator<Item = f64> {
    let mut step = 1e-3 * longest;
    let frequencies = std::iter::successors(Some(start), move |&from| {
        step = (1.3 * step).min(longest);
        (from != end).then(|| from + (end - from).clamp(-step, step))
    });
    frequencies.take(30_000)
}

/// A load behind a chain, at one frequency. Node 0 is the load, and node n follows element n.
pub(crate) struct Ladder<'a> {
    pub load: Terminals,
    pub chain: &'a [Element],
    pub frequency: f64,
    /// The impedance of the line that feeds it.
    pub reference: f64,
}

impl Ladder<'_> {
    /// What is seen from a node toward the load.
    pub(crate) fn at(&self, node: usize) -> Terminals {
        through(&self.chain[..node], self.load, self.frequency)
    }

    pub(crate) fn reflection(&self, node: usize) -> Complex64 {
        self.at(node).reflection(self.reference.into())
    }

    pub(crate) fn input(&self) -> Terminals {
        self.at(self.chain.len())
    }

    pub(crate) fn input_reflection(&self) -> Complex64 {
        self.reflection(self.chain.len())
    }

    /// In dB, of the power that enters the chain. NaN if none does.
    pub(crate) fn loss(&self) -> f64 {
        -decibels(efficiency(self.chain, self.load, self.frequency))
    }

    pub(crate) fn highest_nodal_q(&self) -> f64 {
        (0..=self.chain.len()).map(|node| self.at(node).nodal_q()).fold(0.0, f64::max)
    }
}
