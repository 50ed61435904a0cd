//! Scattering parameters over frequency. Ports are counted from 0.

use super::{Band, TwoPort, matrix};
use crate::physics::lines::{impedance_of, reflection_of};
use num_complex::Complex64;
use std::f64::consts::TAU;

#[derive(Clone, Debug, PartialEq)]
pub struct Network {
    pub ports: usize,
    /// At least one, and never falling.
    pub frequencies: Vec<f64>,
    /// For each frequency, the matrix row by row.
    pub s: Vec<Complex64>,
    /// For each frequency, each port's reference impedance.
    pub references: Vec<Complex64>,
    /// Of a two-port, by rising frequency.
    pub noise: Vec<Noise>,
}

/// A two-port's noise parameters at one frequency.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Noise {
    pub frequency: f64,
    /// In dB.
    pub least_figure: f64,
    /// The source's reflection that gives the least figure, referred to the first port's reference.
    pub optimum: Complex64,
    /// In ohms.
    pub resistance: f64,
}

/// The samples on either side of `x`, given the index of the first that is not below it, and its share of the way.
fn bracket(x: f64, after: usize, count: usize, at: &dyn Fn(usize) -> f64) -> (usize, usize, f64) {
    let (before, after) = (after.saturating_sub(1), after.min(count - 1));
    (before, after, if before == after { 0.0 } else { (x - at(before)) / (at(after) - at(before)) })
}

impl Network {
    /// Every port has the real impedance `reference`.
    pub fn sampled(
        ports: usize,
        frequencies: Vec<f64>,
        reference: f64,
        matrix: &dyn Fn(f64) -> Vec<Complex64>,
    ) -> Self {
        let s = frequencies.iter().flat_map(|&frequency| matrix(frequency)).collect();
        Self {
            ports,
            s,
            references: vec![reference.into(); ports * frequencies.len()],
            frequencies,
            noise: Vec::new(),
        }
    }

    pub fn range(&self) -> [f64; 2] {
        [self.frequencies[0], self.frequencies[self.frequencies.len() - 1]]
    }

    pub fn sample(&self, point: usize, to: usize, from: usize) -> Complex64 {
        self.s[(point * self.ports + to) * self.ports + from]
    }

    /// Linear in the real and imaginary parts; beyond the range, the nearest sample.
    fn interpolate(&self, frequency: f64, sample: &dyn Fn(usize) -> Complex64) -> Complex64 {
        let after = self.frequencies.partition_point(|&own| own < frequency);
        let (before, after, share) =
            bracket(frequency, after, self.frequencies.len(), &|i| self.frequencies[i]);
        sample(before) * (1.0 - share) + sample(after) * share
    }

    pub fn s_at(&self, frequency: f64, to: usize, from: usize) -> Complex64 {
        self.interpolate(frequency, &|point| self.sample(point, to, from))
    }

    pub fn reference_at(&self, frequency: f64, port: usize) -> Complex64 {
        self.interpolate(frequency, &|point| self.references[point * self.ports + port])
    }

    /// The reference of a port, if it is real and the same at every frequency.
    pub fn fixed_reference(&self, port: usize) -> Option<f64> {
        let first = self.references[port].re;
        self.references[port..]
            .iter()
            .step_by(self.ports)
            .all(|own| *own == first.into())
            .then_some(first)
    }

    pub fn two_port_at(&self, frequency: f64) -> Option<TwoPort> {
        let s = |to, from| self.s_at(frequency, to, from);
        (self.ports == 2).then(|| TwoPort {
            s11: s(0, 0),
            s12: s(0, 1),
            s21: s(1, 0),
            s22: s(1, 1),
        })
    }

    /// `None` outside the range of the noise data.
    pub fn noise_at(&self, frequency: f64) -> Option<Noise> {
        if !(self.noise.first()?.frequency..=self.noise.last()?.frequency).contains(&frequency) {
            return None;
        }
        let after = self.noise.partition_point(|own| own.frequency < frequency);
        let (before, after, share) =
            bracket(frequency, after, self.noise.len(), &|i| self.noise[i].frequency);
        let (a, b) = (self.noise[before], self.noise[after]);
        Some(Noise {
            frequency,
            least_figure: a.least_figure + (b.least_figure - a.least_figure) * share,
            optimum: a.optimum + (b.optimum - a.optimum) * share,
            resistance: a.resistance + (b.resistance - a.resistance) * share,
        })
    }

    /// The sampled frequency at which a port reflects least.
    pub fn best_match(&self, port: usize) -> f64 {
        let size = |point: &usize| self.sample(*point, port, port).norm_sqr();
        self.frequencies
            [(0..self.frequencies.len()).min_by(|a, b| size(a).total_cmp(&size(b))).unwrap_or(0)]
    }

    /// The band about `centre` in which a port's reflection is at most `limit`.
    pub fn band(&self, port: usize, centre: f64, limit: f64) -> Option<Band> {
        let (below, above) =
            self.frequencies.split_at(self.frequencies.partition_point(|&own| own < centre));
        let excess = |frequency: f64| self.s_at(frequency, port, port).norm() - limit;
        Band::around(centre, &excess, &mut below.iter().rev().copied(), &mut above.iter().copied())
    }

    /// Moves each port's reference plane toward the device, taking away a matched line with that one-way delay.
    pub fn shift(&mut self, delays: &[f64]) {
        let n = self.ports;
        for (matrix, frequency) in self.s.chunks_exact_mut(n * n).zip(&self.frequencies) {
            for (index, entry) in matrix.iter_mut().enumerate() {
                *entry *= Complex64::cis(TAU * frequency * (delays[index / n] + delays[index % n]));
            }
        }
        for noise in &mut self.noise {
            let moved = noise.optimum * Complex64::cis(-2.0 * TAU * noise.frequency * delays[0]);
            // A lossless line keeps Rn/|1 + Γopt|².
            noise.resistance *= (1.0 + moved).norm_sqr() / (1.0 + noise.optimum).norm_sqr();
            noise.optimum = moved;
        }
    }

    /// The same network with every port referred to `reference`. Fails with the frequency at which it would oscillate.
    pub fn renormalised(mut self, reference: f64) -> Result<Self, f64> {
        for index in 0..self.noise.len() {
            let Noise { frequency, optimum, .. } = self.noise[index];
            self.noise[index].optimum = reflection_of(
                impedance_of(optimum, self.reference_at(frequency, 0)),
                reference.into(),
            );
        }
        let points = self
            .s
            .chunks_exact_mut(self.ports * self.ports)
            .zip(self.references.chunks_exact(self.ports));
        for ((s, from), &frequency) in points.zip(&self.frequencies) {
            matrix::renormalise(s, from, reference).then_some(()).ok_or(frequency)?;
        }
        self.references.fill(reference.into());
        Ok(self)
    }
}
