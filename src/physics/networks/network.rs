//! Scattering parameters over frequency. Ports are counted from 0.

use super::{Band, TwoPort, matrix};
use crate::physics::lines::{impedance_of, reflection_of};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// A linear network of any number of ports, sampled over frequency.
#[derive(Clone, Debug, PartialEq)]
pub struct Network {
    /// At least one.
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
    /// In Hz.
    pub frequency: f64,
    /// In dB.
    pub least_figure: f64,
    /// The source's reflection that gives the least figure, on the first port's reference.
    pub optimum: Complex64,
    /// In ohms.
    pub resistance: f64,
}

/// The samples on either side of a frequency.
struct Bracket {
    before: usize,
    after: usize,
    /// Of the way from the one to the other.
    share: f64,
}

impl Bracket {
    /// Beyond the samples, both are the nearest.
    fn find<T>(samples: &[T], frequency: f64, frequency_of: fn(&T) -> f64) -> Self {
        let next = samples.partition_point(|sample| frequency_of(sample) < frequency);
        let before = next.saturating_sub(1);
        let after = next.min(samples.len() - 1);
        let low = frequency_of(&samples[before]);
        let high = frequency_of(&samples[after]);
        let share = if before == after { 0.0 } else { (frequency - low) / (high - low) };
        Self { before, after, share }
    }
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

    /// The lowest and the highest frequency.
    pub fn range(&self) -> [f64; 2] {
        [self.frequencies[0], self.frequencies[self.frequencies.len() - 1]]
    }

    /// Whether a frequency is within the range, but for the rounding of a file or a unit.
    pub(crate) fn covers(&self, frequency: f64) -> bool {
        let [low, high] = self.range();
        (low * (1.0 - 1e-9)..=high * (1.0 + 1e-9)).contains(&frequency)
    }

    /// The wave out of port `to` over that into port `from`, at the frequency of index `point`.
    pub fn sample(&self, point: usize, to: usize, from: usize) -> Complex64 {
        self.s[(point * self.ports + to) * self.ports + from]
    }

    fn interpolate(&self, frequency: f64, sample: &dyn Fn(usize) -> Complex64) -> Complex64 {
        let Bracket { before, after, share } = Bracket::find(&self.frequencies, frequency, |&f| f);
        sample(before) * (1.0 - share) + sample(after) * share
    }

    /// Interpolated in its real and imaginary parts; beyond the range, the nearest sample.
    pub fn s_at(&self, frequency: f64, to: usize, from: usize) -> Complex64 {
        self.interpolate(frequency, &|point| self.sample(point, to, from))
    }

    /// Interpolated as [`Self::s_at`] is.
    pub fn reference_at(&self, frequency: f64, port: usize) -> Complex64 {
        self.interpolate(frequency, &|point| self.references[point * self.ports + port])
    }

    /// −dφ/dω between the samples on either side; `None` without two distinct ones.
    pub(crate) fn group_delay(&self, frequency: f64, to: usize, from: usize) -> Option<f64> {
        let next = self.frequencies.partition_point(|&sampled| sampled <= frequency);
        let after = next.clamp(1, self.frequencies.len().max(2) - 1);
        let step = self.frequencies.get(after)? - self.frequencies[after - 1];
        let turn = (self.sample(after, to, from) / self.sample(after - 1, to, from)).arg();
        (step > 0.0).then(|| -turn / (TAU * step))
    }

    /// The reference of a port, if it is real and the same at every frequency.
    pub fn fixed_reference(&self, port: usize) -> Option<f64> {
        let first = self.references[port].re;
        let mut references = self.references[port..].iter().step_by(self.ports);
        references.all(|reference| *reference == first.into()).then_some(first)
    }

    /// `None` unless there are two ports.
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
        let Bracket { before, after, share } =
            Bracket::find(&self.noise, frequency, |noise| noise.frequency);
        let a = self.noise[before];
        let b = self.noise[after];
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
        let best = (0..self.frequencies.len()).min_by(|a, b| size(a).total_cmp(&size(b)));
        self.frequencies[best.unwrap_or(0)]
    }

    /// The band about `centre` in which a port's reflection is at most `limit`.
    pub fn band(&self, port: usize, centre: f64, limit: f64) -> Option<Band> {
        let split = self.frequencies.partition_point(|&frequency| frequency < centre);
        let (below, above) = self.frequencies.split_at(split);
        let excess = |frequency: f64| self.s_at(frequency, port, port).norm() - limit;
        Band::around(centre, &excess, &mut below.iter().rev().copied(), &mut above.iter().copied())
    }

    /// Moves each port's reference plane toward the device, taking away a matched line with that
    /// one-way delay.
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

    /// The same network with every port referred to `reference`.
    /// Fails with the frequency at which it would oscillate.
    pub fn renormalised(mut self, reference: f64) -> Result<Self, f64> {
        for index in 0..self.noise.len() {
            let Noise { frequency, optimum, .. } = self.noise[index];
            let source = impedance_of(optimum, self.reference_at(frequency, 0));
            self.noise[index].optimum = reflection_of(source, reference.into());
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
