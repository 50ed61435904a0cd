//! The integral and the peak of a pattern over the sphere. Angles are in radians.

use super::reader::grid_tops;
use crate::math::parallel;
use crate::math::progress::{Progress, stage};
use crate::math::quadrature::gauss_legendre;
use crate::math::search::maximum;
use crate::physics::Error;
use std::f64::consts::{PI, TAU};

/// A low order, since a typed or sampled pattern may have edges and creases.
const NODES_PER_PANEL: usize = 6;
/// The integral has settled when doubling the nodes changes it by less than this share.
const TOLERANCE: f64 = 1e-4;
/// A lobe's best node may have only this share of its top, so the highest few are all searched.
const RIVAL: f64 = 0.6;
const MOST_RIVALS: usize = 8;
/// Enough to hide the hand-over to another thread.
const NODES_PER_JOB: usize = 2000;

/// At θ and φ.
type Intensity<'a> = &'a (dyn Fn(f64, f64) -> f64 + Sync);

/// Where an intensity is not zero, and how finely it should be sampled.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extent {
    pub theta: [f64; 2],
    /// From 0.
    pub phi: f64,
    /// To start with.
    pub theta_nodes: usize,
    /// One if the intensity does not depend on φ.
    pub phi_nodes: usize,
    /// The nodes are doubled until the integral settles, but their product stays below this.
    pub most_nodes: usize,
}

impl Extent {
    fn doubled(self) -> Self {
        let double = |count: usize| if count > 1 { 2 * count } else { 1 };
        Self {
            theta_nodes: double(self.theta_nodes),
            phi_nodes: double(self.phi_nodes),
            ..self
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Survey {
    /// ∮U dΩ.
    pub power: f64,
    /// θ and φ.
    pub peak: [f64; 2],
    pub peak_intensity: f64,
    /// The share of the power that lies within the first minima around the peak.
    pub main_beam_efficiency: f64,
    /// The change of `power` at the last doubling, as a share, if it had not settled.
    pub unsettled: Option<f64>,
}

impl Survey {
    pub(super) fn new(
        intensity: Intensity,
        mut extent: Extent,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let mut power_before = f64::NAN;
        let mut done = 0.0;
        loop {
            let halfway = (1.0 + done) / 2.0;
            let nodes = Nodes::new(intensity, extent, &stage(progress, done, halfway))?;
            let power: f64 = (0..nodes.values.len()).map(|node| nodes.power_at(node)).sum();
            let change = (power_before / power - 1.0).abs();
            let finer = extent.doubled();
            if change < TOLERANCE || finer.theta_nodes * finer.phi_nodes > extent.most_nodes {
                return nodes.survey(power, change).ok_or(Error::NoBeam);
            }
            extent = finer;
            power_before = power;
            done = halfway;
        }
    }

    pub(crate) fn solid_angle(&self) -> f64 {
        self.power / self.peak_intensity
    }

    pub(crate) fn directivity(&self) -> f64 {
        4.0 * PI / self.solid_angle()
    }
}

/// A point of a quadrature in θ or in φ.
struct Abscissa {
    angle: f64,
    weight: f64,
}

/// A composite Gauss-Legendre rule.
fn panels(nodes: usize, [from, to]: [f64; 2]) -> Vec<Abscissa> {
    let count = nodes.div_ceil(NODES_PER_PANEL);
    let width = (to - from) / count as f64;
    let rule = gauss_legendre(NODES_PER_PANEL.min(nodes), from, from + width);
    let mut all = Vec::new();
    for panel in 0..count {
        let shift = width * panel as f64;
        all.extend(rule.iter().map(|&(x, weight)| Abscissa { angle: x + shift, weight }));
    }
    all
}

/// An intensity at the nodes of one quadrature.
struct Nodes<'a> {
    intensity: Intensity<'a>,
    extent: Extent,
    /// Their weights include sin θ.
    thetas: Vec<Abscissa>,
    phis: Vec<Abscissa>,
    /// With φ running fastest.
    values: Vec<f64>,
}

impl<'a> Nodes<'a> {
    fn new(
        intensity: Intensity<'a>,
        extent: Extent,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let mut thetas = panels(extent.theta_nodes, extent.theta);
        thetas.iter_mut().for_each(|theta| theta.weight *= theta.angle.sin());
        let phis = panels(extent.phi_nodes, [0.0, extent.phi]);
        let jobs: Vec<_> = thetas.chunks(1 + NODES_PER_JOB / phis.len()).collect();
        let rows = parallel::map(jobs.len(), progress, |job| {
            let mut values = Vec::new();
            for theta in jobs[job] {
                values.extend(phis.iter().map(|phi| intensity(theta.angle, phi.angle)));
            }
            values
        })?;
        Ok(Self { intensity, extent, thetas, phis, values: rows.concat() })
    }

    fn power_at(&self, node: usize) -> f64 {
        let columns = self.phis.len();
        self.values[node] * self.thetas[node / columns].weight * self.phis[node % columns].weight
    }

    fn intensity_at(&self, [theta, phi]: [f64; 2]) -> f64 {
        (self.intensity)(theta, phi)
    }

    /// `None` without any power.
    fn survey(&self, power: f64, last_change: f64) -> Option<Survey> {
        if !(power > 0.0 && power.is_finite()) {
            return None;
        }
        let mut rivals = self.rivals().into_iter();
        let mut top = rivals.next()?;
        let mut peak = self.peak_near(top);
        for rival in rivals {
            let other = self.peak_near(rival);
            if self.intensity_at(other) > self.intensity_at(peak) * (1.0 + 1e-6) {
                top = rival;
                peak = other;
            }
        }
        let in_beam: f64 = self.downhill_from(top).into_iter().map(|i| self.power_at(i)).sum();
        Some(Survey {
            power,
            peak,
            peak_intensity: self.intensity_at(peak),
            main_beam_efficiency: in_beam / power,
            unsettled: Some(last_change).filter(|&change| change >= TOLERANCE),
        })
    }

    /// The nodes from which the peak is sought. The first of the highest leads, so that a ring's
    /// peak is found at φ = 0.
    fn rivals(&self) -> Vec<usize> {
        let most = self.values.iter().copied().fold(0.0, f64::max);
        let first = self.values.iter().position(|&value| value >= most * (1.0 - 1e-9));
        let tops = grid_tops(&self.values, self.phis.len(), RIVAL);
        first.into_iter().chain(tops.into_iter().take(MOST_RIVALS)).collect()
    }

    /// Twice the mean step between the nodes in θ.
    fn theta_reach(&self) -> f64 {
        let [first, last] = self.extent.theta;
        2.0 * (last - first) / self.extent.theta_nodes as f64
    }

    /// Searches along θ and φ in turn, since a pattern's edges and creases run along them.
    fn peak_near(&self, node: usize) -> [f64; 2] {
        let Self { intensity, extent, .. } = *self;
        let depends_on_phi = extent.phi_nodes > 1;
        let mut theta = self.thetas[node / self.phis.len()].angle;
        let mut phi = if depends_on_phi { self.phis[node % self.phis.len()].angle } else { 0.0 };
        let start = [theta, phi];
        let [first, last] = extent.theta;
        let phi_reach = 2.0 * extent.phi / extent.phi_nodes as f64;
        for _ in 0..4 {
            let from = (theta - self.theta_reach()).max(first);
            let to = (theta + self.theta_reach()).min(last);
            theta = maximum(&mut |theta| intensity(theta, phi), from, to, 1e-10);
            if depends_on_phi {
                let mut around = |phi: f64| intensity(theta, phi.rem_euclid(TAU));
                phi = maximum(&mut around, phi - phi_reach, phi + phi_reach, 1e-10).rem_euclid(TAU);
            }
        }
        let has_failed = self.intensity_at(start) > intensity(theta, phi);
        self.rounded(if has_failed { start } else { [theta, phi] })
    }

    /// A pole or a round angle is preferred where it does as well, since a flat top leaves the
    /// search's last digits to chance.
    fn rounded(&self, [theta, phi]: [f64; 2]) -> [f64; 2] {
        let level = self.intensity_at([theta, phi]) * (1.0 - 1e-10);
        for pole in [0.0, PI] {
            let is_near = (pole - theta).abs() < self.theta_reach();
            if is_near && self.intensity_at([pole, 0.0]) > level * (1.0 - 1e-5) {
                return [pole, 0.0];
            }
        }
        let whole = |angle: f64| (angle.to_degrees().round() % 360.0).to_radians();
        let [first, _] = self.extent.theta;
        [[first, 0.0], [whole(theta), 0.0], [whole(theta), whole(phi)], [theta, whole(phi)]]
            .into_iter()
            .find(|&candidate| self.intensity_at(candidate) >= level)
            .unwrap_or([theta, phi])
    }

    /// The nodes reached from `top` without climbing. Above half power, ripples may be crossed.
    fn downhill_from(&self, top: usize) -> Vec<usize> {
        let values = &self.values;
        let mut is_found = vec![false; values.len()];
        is_found[top] = true;
        let mut found = vec![top];
        let mut next = 0;
        while let Some(&node) = found.get(next) {
            let is_on_beam = values[node] > values[top] / 2.0;
            for other in self.neighbours(node).into_iter().flatten() {
                let is_downhill = values[other] <= values[node] * (1.0 + 1e-9);
                if !is_found[other] && values[other] > 0.0 && (is_on_beam || is_downhill) {
                    is_found[other] = true;
                    found.push(other);
                }
            }
            next += 1;
        }
        found
    }

    fn neighbours(&self, node: usize) -> [Option<usize>; 4] {
        let columns = self.phis.len();
        let column = node % columns;
        let row_start = node - column;
        let wraps = self.extent.phi >= TAU;
        [
            (wraps || column + 1 < columns).then(|| row_start + (column + 1) % columns),
            (wraps || column > 0).then(|| row_start + (column + columns - 1) % columns),
            node.checked_sub(columns),
            Some(node + columns).filter(|&below| below < self.values.len()),
        ]
    }
}
