//! Every lossless network of a kind that matches a load to a line at one frequency.
//! The constructions are those of Pozar's Microwave Engineering, chapter 5.

use super::{Circle, Element, End, Ladder, Placement, Section, through};
use crate::physics::lines::{Terminals, reflection_of};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// A normalised reactance or a reflection below this is taken for none.
const NEGLIGIBLE: f64 = 1e-9;
/// With a greater reflection than this, rounding would spoil the match.
const MOST_REFLECTION: f64 = 1.0 - 1e-7;
/// The theory of small reflections shapes a transformer well up to about this one.
const MOST_SMALL_REFLECTION: f64 = 0.6;

/// Solutions are chains, listed from the load toward the source.
#[derive(Clone, Copy, Debug)]
pub struct Problem {
    /// With a positive, finite resistance.
    pub load: Complex64,
    /// In Hz.
    pub frequency: f64,
    /// The line to match to, of which line sections are cut. Its length and attenuation are zero.
    pub line: Section,
}

/// The stubs to use.
#[derive(Clone, Copy, Debug)]
pub struct Stubs {
    /// In series or in shunt.
    pub placement: Placement,
    /// Open or shorted.
    pub end: End,
    /// In ohms. They are otherwise of the line to match to.
    pub impedance: f64,
}

/// The distance between the two stubs of a tuner. Its circles are on the plane of Γ at the first.
#[derive(Clone, Copy)]
pub(crate) struct StubSpacing {
    pub wavelengths: f64,
}

impl StubSpacing {
    /// Whether it is so near a multiple of half a wavelength that the stubs act as one.
    pub(crate) fn is_degenerate(self) -> bool {
        (TAU * self.wavelengths).sin().abs() < 1e-3
    }

    /// The greatest normalised conductance, or resistance in series, that can be matched.
    pub(crate) fn greatest_real_part(self) -> f64 {
        (TAU * self.wavelengths).sin().powi(-2)
    }

    /// Where the first stub must bring the load.
    pub(crate) fn rotated_circle(self, placement: Placement) -> Circle {
        let unit = constant_real_part(placement, 1.0);
        Circle {
            centre: unit.centre * Complex64::cis(2.0 * TAU * self.wavelengths),
            ..unit
        }
    }

    /// It holds the loads that cannot be matched.
    pub(crate) fn forbidden_circle(self, placement: Placement) -> Circle {
        constant_real_part(placement, self.greatest_real_part())
    }
}

/// The circle of a normalised resistance (in series) or conductance (in shunt).
pub(crate) fn constant_real_part(placement: Placement, real: f64) -> Circle {
    Circle {
        centre: (placement.side() * real / (1.0 + real)).into(),
        radius: 1.0 / (1.0 + real),
    }
}

/// Both roots, one if they coincide, or none.
fn roots(square: f64, scale: f64) -> Vec<f64> {
    match square {
        _ if square.abs() <= 1e-14 * scale => vec![0.0],
        _ if square > 0.0 => vec![square.sqrt(), -square.sqrt()],
        _ => vec![],
    }
}

/// The imaginary parts that give the inverse of `real` + j·that the real part `target`.
fn crossings(real: f64, target: f64) -> Vec<f64> {
    roots(real / target - real * real, real * real)
}

impl Problem {
    /// Of the load, on the line.
    pub fn reflection(&self) -> Complex64 {
        reflection_of(self.load, self.line.impedance.into())
    }

    /// Whether the load needs no network.
    pub fn is_matched(&self) -> bool {
        self.reflection().norm() < NEGLIGIBLE
    }

    /// Whether the load takes enough of the power for a match to be computed.
    pub(crate) fn is_matchable(&self) -> bool {
        self.reflection().norm() <= MOST_REFLECTION
    }

    pub(crate) fn has_small_reflection(&self) -> bool {
        self.reflection().norm() <= MOST_SMALL_REFLECTION
    }

    /// On the line.
    pub(crate) fn wavelength(&self) -> f64 {
        self.line.line(self.frequency).wavelength()
    }

    pub(crate) fn ladder<'a>(&self, chain: &'a [Element]) -> Ladder<'a> {
        Ladder {
            load: Terminals::of(self.load),
            chain,
            frequency: self.frequency,
            reference: self.line.impedance,
        }
    }

    /// Whether an element is a piece of the line itself, which only turns the reflection.
    pub(crate) fn is_feed_line(&self, element: &Element) -> bool {
        matches!(element, Element::Line(section) if section.impedance == self.line.impedance)
    }

    /// What an element placed next would add to: the normalised impedance after a chain, or its
    /// admittance.
    pub fn seen(&self, chain: &[Element], placement: Placement) -> Complex64 {
        let z = through(chain, Terminals::of(self.load), self.frequency).impedance()
            / self.line.impedance;
        if placement == Placement::Series { z } else { z.inv() }
    }

    /// The normalised reactance, or susceptance in shunt, that the element `index` adds.
    pub(crate) fn added_by(&self, chain: &[Element], index: usize, placement: Placement) -> f64 {
        self.seen(&chain[..=index], placement).im - self.seen(&chain[..index], placement).im
    }

    /// The real part of [`Self::seen`], at `distance` from the load.
    pub(crate) fn real_part_at(&self, distance: f64, placement: Placement) -> f64 {
        self.seen(&[self.feed_line(distance)], placement).re
    }

    /// The chain with one more element, a stub or else a lumped one, that brings the imaginary
    /// part of [`Self::seen`] to `wanted`.
    fn tuned(
        &self,
        chain: &[Element],
        placement: Placement,
        wanted: f64,
        stubs: Option<Stubs>,
    ) -> Vec<Element> {
        let added = wanted - self.seen(chain, placement).im;
        let reactance =
            self.line.impedance * if placement == Placement::Series { added } else { -1.0 / added };
        let element = match stubs {
            Some(Stubs { end, impedance, .. }) => {
                let section =
                    Section { impedance, ..self.line }.stub_for(reactance, end, self.frequency);
                Element::Stub { placement, end, section }
            }
            None if added.abs() <= NEGLIGIBLE * self.seen(chain, placement).re => {
                return chain.into();
            }
            None => Element::reactive(placement, reactance, self.frequency),
        };
        [chain, &[element]].concat()
    }

    fn feed_line(&self, length: f64) -> Element {
        Element::Line(Section { length, ..self.line })
    }

    /// Up to four.
    pub fn l_networks(&self) -> Vec<Vec<Element>> {
        let mut found: Vec<Vec<Element>> = Vec::new();
        for first in [Placement::Shunt, Placement::Series] {
            for wanted in crossings(self.seen(&[], first).re, 1.0) {
                let chain =
                    self.tuned(&self.tuned(&[], first, wanted, None), first.other(), 0.0, None);
                // A single element turns up under both orders.
                if chain.len() == 2 || found.iter().all(|other| other.len() != chain.len()) {
                    found.push(chain);
                }
            }
        }
        found
    }

    /// The Q of the L network that a Pi (shunt at the ends) or a T (series) is at its broadest.
    pub fn least_q(&self, ends: Placement) -> f64 {
        let real = self.seen(&[], ends).re;
        (real.max(1.0 / real) - 1.0).sqrt()
    }

    /// A Q well above the least, so that all three elements have a part to play.
    pub(crate) fn usual_q(&self, ends: Placement) -> f64 {
        (1.5 * self.least_q(ends)).max(2.0)
    }

    /// Whether `q` is under the least by more than rounding.
    pub(crate) fn is_q_too_low(&self, ends: Placement, q: f64) -> bool {
        q < self.least_q(ends) * (1.0 - 1e-12)
    }

    /// Pi or T networks, as two L networks back to back, of which the sharper has the nodal `q`.
    pub fn three_element_networks(&self, ends: Placement, q: f64) -> Vec<Vec<Element>> {
        let real = self.seen(&[], ends).re;
        let middle = 1.0 / (real.min(1.0) * (1.0 + q * q));
        let mut found = Vec::new();
        for first in crossings(real, middle) {
            for last in crossings(1.0, middle) {
                let chain = self.tuned(&[], ends, first, None);
                let chain =
                    self.tuned(&chain, ends.other(), Complex64::new(1.0, last).inv().im, None);
                found.push(self.tuned(&chain, ends, 0.0, None));
            }
        }
        found
    }

    /// Lines from the load to where its reflection has each of two phases, the shorter first.
    fn lines_to(&self, phases: [f64; 2]) -> [Element; 2] {
        let [a, b] = phases.map(|phase| {
            self.line.line(self.frequency).distance_to_phase(self.reflection(), phase)
        });
        [self.feed_line(a.min(b)), self.feed_line(a.max(b))]
    }

    /// Both, the nearer to the load first. Each is a line and a stub.
    pub fn single_stubs(&self, stubs: Stubs) -> Vec<Vec<Element>> {
        let phase = (stubs.placement.side() * self.reflection().norm()).acos();
        self.lines_to([phase, -phase])
            .map(|line| self.tuned(&[line], stubs.placement, 0.0, Some(stubs)))
            .into()
    }

    /// Each is a line of `distance`, a stub, a line of `spacing` and a stub.
    /// None if the load is in the forbidden circle.
    pub fn double_stubs(&self, stubs: Stubs, distance: f64, spacing: f64) -> Vec<Vec<Element>> {
        let (sin, cos) = (self.line.line(self.frequency).propagation.im * spacing).sin_cos();
        let start = [self.feed_line(distance)];
        let real = self.seen(&start, stubs.placement).re;
        let solve = |root: f64| {
            let mut chain = self.tuned(&start, stubs.placement, (cos + root) / sin, Some(stubs));
            chain.push(self.feed_line(spacing));
            self.tuned(&chain, stubs.placement, 0.0, Some(stubs))
        };
        roots(real - (real * sin).powi(2), real).into_iter().map(solve).collect()
    }

    /// Both: a line to where the load looks resistive, then `count` quarter waves.
    ///
    /// The steps are binomial, or Chebyshev's for a greatest reflection `ripple` in the band, by
    /// the theory of small reflections. The match is exact at the frequency, except that an even
    /// number of Chebyshev sections has a ripple's peak there.
    pub fn quarter_waves(&self, count: usize, ripple: Option<f64>) -> Vec<Vec<Element>> {
        self.lines_to([0.0, PI]).map(|line| self.transformer_after(line, count, ripple)).into()
    }

    fn transformer_after(&self, line: Element, count: usize, ripple: Option<f64>) -> Vec<Element> {
        let order = count as f64;
        let ln_ratio = self.seen(&[line], Placement::Series).re.ln();
        let response = |cos: f64| match ripple {
            None => cos.powi(count as i32),
            Some(ripple) => chebyshev_response(count, ln_ratio.abs() / (2.0 * ripple), cos),
        };
        let mut chain = vec![line];
        let mut ln_impedance = ln_ratio;
        for step in 0..count {
            // The share of each step is a Fourier coefficient of the response.
            let harmonic = order - 2.0 * step as f64;
            let angles = (0..=count).map(|k| TAU * k as f64 / (2.0 * order + 2.0));
            let sum: f64 =
                angles.map(|angle| response(angle.cos()) * (harmonic * angle).cos()).sum();
            ln_impedance -= ln_ratio * sum / (order + 1.0);
            chain.push(Element::Line(Section {
                length: self.wavelength() / 4.0,
                impedance: self.line.impedance * ln_impedance.exp(),
                ..self.line
            }));
        }
        chain
    }

    /// The resistance after a chain, in ohms.
    pub(crate) fn resistance_after(&self, chain: &[Element]) -> f64 {
        self.line.impedance * self.seen(chain, Placement::Series).re
    }

    /// The w with which a transformer's section has the `impedance` Z₀·(R/Z₀)^w.
    pub(crate) fn section_exponent(&self, impedance: f64, resistance: f64) -> f64 {
        (impedance / self.line.impedance).ln() / (resistance / self.line.impedance).ln()
    }
}

/// Tₙ(sec θₘ·cos θ), scaled to one at θ = 0. `peak` is the reflection there over the ripple.
fn chebyshev_response(order: usize, peak: f64, cos: f64) -> f64 {
    let peak = peak.max(1.0);
    let x = (peak.acosh() / order as f64).cosh() * cos;
    let mut previous = 1.0;
    let mut polynomial = x;
    for _ in 1..order {
        (previous, polynomial) = (polynomial, 2.0 * x * polynomial - previous);
    }
    polynomial / peak
}
