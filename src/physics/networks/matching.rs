//! Every lossless network of a kind that matches a load to a line at one frequency. The constructions are those of
//! Pozar's Microwave Engineering, chapter 5.

use super::chain::{Element, End, Placement, Section, through};
use crate::physics::lines::{Terminals, reflection_of};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// A normalised reactance or a reflection below this is taken for none.
const NEGLIGIBLE: f64 = 1e-9;

/// Solutions are chains, listed from the load toward the source.
#[derive(Clone, Copy, Debug)]
pub struct Problem {
    /// With a positive, finite resistance.
    pub load: Complex64,
    pub frequency: f64,
    /// The line to match to, of which line sections are cut. Its length and attenuation are zero.
    pub line: Section,
}

/// The stubs to use.
#[derive(Clone, Copy, Debug)]
pub struct Stubs {
    pub placement: Placement,
    pub end: End,
    pub impedance: f64,
}

fn other(placement: Placement) -> Placement {
    if placement == Placement::Series { Placement::Shunt } else { Placement::Series }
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
    pub fn reflection(&self) -> Complex64 {
        reflection_of(self.load, self.line.impedance.into())
    }

    pub fn is_matched(&self) -> bool {
        self.reflection().norm() < NEGLIGIBLE
    }

    /// What an element placed next would add to: the normalised impedance after a chain, or its admittance.
    pub fn seen(&self, chain: &[Element], placement: Placement) -> Complex64 {
        let z = through(chain, Terminals::of(self.load), self.frequency).impedance()
            / self.line.impedance;
        if placement == Placement::Series { z } else { z.inv() }
    }

    /// The chain with one more element, a stub or else a lumped one, that brings `seen`'s imaginary part to `wanted`.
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

    fn length(&self, length: f64) -> Element {
        Element::Line(Section { length, ..self.line })
    }

    /// Up to four.
    pub fn l_networks(&self) -> Vec<Vec<Element>> {
        let mut found: Vec<Vec<Element>> = Vec::new();
        for first in [Placement::Shunt, Placement::Series] {
            for wanted in crossings(self.seen(&[], first).re, 1.0) {
                let chain =
                    self.tuned(&self.tuned(&[], first, wanted, None), other(first), 0.0, None);
                // A single element turns up under both orders.
                if chain.len() == 2 || found.iter().all(|own| own.len() != chain.len()) {
                    found.push(chain);
                }
            }
        }
        found
    }

    /// The Q of the L network that a Pi (shunt at the ends) or T (series at the ends) becomes at its broadest.
    pub fn least_q(&self, ends: Placement) -> f64 {
        let real = self.seen(&[], ends).re;
        (real.max(1.0 / real) - 1.0).sqrt()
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
                    self.tuned(&chain, other(ends), Complex64::new(1.0, last).inv().im, None);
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
        [self.length(a.min(b)), self.length(a.max(b))]
    }

    /// Both, the nearer to the load first. Each is a line and a stub.
    pub fn single_stubs(&self, stubs: Stubs) -> Vec<Vec<Element>> {
        let side = if stubs.placement == Placement::Series { 1.0 } else { -1.0 };
        let phase = (side * self.reflection().norm()).acos();
        self.lines_to([phase, -phase])
            .map(|line| self.tuned(&[line], stubs.placement, 0.0, Some(stubs)))
            .into()
    }

    /// Each is a line of `distance`, a stub, a line of `spacing` and a stub. None if the load is in the forbidden circle.
    pub fn double_stubs(&self, stubs: Stubs, distance: f64, spacing: f64) -> Vec<Vec<Element>> {
        let (sin, cos) = (self.line.line(self.frequency).propagation.im * spacing).sin_cos();
        let start = [self.length(distance)];
        let real = self.seen(&start, stubs.placement).re;
        let solve = |root: f64| {
            let mut chain = self.tuned(&start, stubs.placement, (cos + root) / sin, Some(stubs));
            chain.push(self.length(spacing));
            self.tuned(&chain, stubs.placement, 0.0, Some(stubs))
        };
        roots(real - (real * sin).powi(2), real).into_iter().map(solve).collect()
    }

    /// Both: a line to where the load looks resistive, then `count` quarter waves. The steps are binomial, or
    /// Chebyshev's for a greatest reflection `ripple` in the band, by the theory of small reflections. The match is
    /// exact at the frequency, except that an even number of Chebyshev sections has a ripple's peak there.
    pub fn quarter_waves(&self, count: usize, ripple: Option<f64>) -> Vec<Vec<Element>> {
        let (order, quarter) = (count as f64, self.line.line(self.frequency).wavelength() / 4.0);
        let solve = |line: Element| {
            let whole = self.seen(&[line], Placement::Series).re.ln();
            let shape = |cos: f64| match ripple {
                None => cos.powi(count as i32),
                Some(ripple) => {
                    let peak = (whole.abs() / (2.0 * ripple)).max(1.0);
                    let x = (peak.acosh() / order).cosh() * cos;
                    (1..count).fold((1.0, x), |(before, now), _| (now, 2.0 * x * now - before)).1
                        / peak
                }
            };
            let (mut chain, mut level) = (vec![line], whole);
            for step in 0..count {
                // The share of each step is a Fourier coefficient of the response.
                let angles = (0..=count).map(|k| TAU * k as f64 / (2.0 * order + 2.0));
                let share: f64 = angles
                    .map(|angle| shape(angle.cos()) * ((order - 2.0 * step as f64) * angle).cos())
                    .sum();
                level -= whole * share / (order + 1.0);
                chain.push(Element::Line(Section {
                    length: quarter,
                    impedance: self.line.impedance * level.exp(),
                    ..self.line
                }));
            }
            chain
        };
        self.lines_to([0.0, PI]).map(solve).into()
    }
}
