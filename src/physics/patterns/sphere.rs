//! What is measured of a pattern over the whole sphere.

use super::reader::grid_tops;
use crate::math::parallel;
use crate::math::progress::{Progress, stage};
use crate::math::quadrature::gauss_legendre;
use crate::math::search::maximum;
use crate::physics::far_field::Direction;
use crate::physics::{Error, Vec3};
use std::f64::consts::{PI, TAU};

const NODES_PER_PANEL: usize = 6;
const TOLERANCE: f64 = 1e-4;
/// A lobe's best node may be this far below its top, so the highest few are all searched.
const RIVAL: f64 = 0.6;
const MOST_RIVALS: usize = 8;

/// The intensity at θ and φ.
pub(crate) type Intensity<'a> = &'a (dyn Fn(f64, f64) -> f64 + Sync);

/// Where an intensity is not zero, and how finely it should be sampled.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    pub theta: [f64; 2],
    /// From 0.
    pub phi: f64,
    /// Nodes to start with in θ and in φ; one in φ if the intensity does not depend on it.
    pub nodes: [usize; 2],
    /// Both are doubled until the integral settles, but their product stays below this.
    pub most_nodes: usize,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Survey {
    /// ∮U dΩ.
    pub power: f64,
    /// θ and φ.
    pub peak: [f64; 2],
    pub peak_intensity: f64,
    /// The share of the power that lies within the first minima around the peak.
    pub main_beam: f64,
    /// The change of `power` at the last doubling, as a share, if it had not settled.
    pub unsettled: Option<f64>,
}

fn panels(nodes: usize, from: f64, to: f64) -> Vec<(f64, f64)> {
    let count = nodes.div_ceil(NODES_PER_PANEL);
    let width = (to - from) / count as f64;
    let rule = gauss_legendre(NODES_PER_PANEL.min(nodes), from, from + width);
    (0..count)
        .flat_map(|i| rule.iter().map(move |(x, weight)| (x + width * i as f64, *weight)))
        .collect()
}

impl Survey {
    pub(crate) fn new(
        intensity: Intensity,
        extent: Extent,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let (mut nodes, mut before, mut done) = (extent.nodes, f64::NAN, 0.0);
        loop {
            let (thetas, phis) = (
                panels(nodes[0], extent.theta[0], extent.theta[1]),
                panels(nodes[1], 0.0, extent.phi),
            );
            let chunks: Vec<_> = thetas.chunks(1 + 2000 / phis.len()).collect();
            let rows =
                parallel::map(chunks.len(), &stage(progress, done, (1.0 + done) / 2.0), |job| {
                    chunks[job]
                        .iter()
                        .flat_map(|theta| phis.iter().map(|phi| intensity(theta.0, phi.0)))
                        .collect::<Vec<_>>()
                })?;
            let (values, rings) = (
                rows.concat(),
                thetas.iter().map(|(theta, weight)| theta.sin() * weight).collect::<Vec<_>>(),
            );
            let share = |i: usize| values[i] * rings[i / phis.len()] * phis[i % phis.len()].1;
            let power: f64 = (0..values.len()).map(share).sum();
            let change = (before / power - 1.0).abs();
            let finer = nodes.map(|count| if count > 1 { 2 * count } else { 1 });
            if change < TOLERANCE || finer[0] * finer[1] > extent.most_nodes {
                if !(power > 0.0 && power.is_finite()) {
                    return Err(Error::NoBeam);
                }
                let steps = [
                    2.0 * (extent.theta[1] - extent.theta[0]) / nodes[0] as f64,
                    2.0 * extent.phi / nodes[1] as f64,
                ];
                let summit = |top: usize| {
                    let phi = if nodes[1] > 1 { phis[top % phis.len()].0 } else { 0.0 };
                    (top, polish(intensity, [thetas[top / phis.len()].0, phi], steps, extent))
                };
                let height = |[theta, phi]: [f64; 2]| intensity(theta, phi);
                let (top, peak) = rivals(&values, phis.len())
                    .into_iter()
                    .map(summit)
                    .reduce(|best, rival| {
                        if height(rival.1) > height(best.1) * (1.0 + 1e-6) { rival } else { best }
                    })
                    .ok_or(Error::NoBeam)?;
                let main_beam = downhill_from(top, &values, phis.len(), extent.phi >= TAU)
                    .into_iter()
                    .map(share)
                    .sum::<f64>()
                    / power;
                let unsettled = Some(change).filter(|&change| change >= TOLERANCE);
                return Ok(Self {
                    power,
                    peak,
                    peak_intensity: intensity(peak[0], peak[1]),
                    main_beam,
                    unsettled,
                });
            }
            (nodes, before, done) = (finer, power, (1.0 + done) / 2.0);
        }
    }

    pub(crate) fn solid_angle(&self) -> f64 {
        self.power / self.peak_intensity
    }

    pub(crate) fn directivity(&self) -> f64 {
        4.0 * PI / self.solid_angle()
    }
}

/// The cells from which the peak is sought. The first of the highest leads, so that a ring's peak is found at φ = 0.
fn rivals(values: &[f64], columns: usize) -> Vec<usize> {
    let most = values.iter().copied().fold(0.0, f64::max);
    let first = values.iter().position(|&value| value >= most * (1.0 - 1e-9));
    first
        .into_iter()
        .chain(grid_tops(values, columns, RIVAL).into_iter().take(MOST_RIVALS))
        .collect()
}

/// Searches along θ and φ in turn, since a typed or sampled pattern's edges and creases run along them.
fn polish(
    intensity: Intensity,
    [mut theta, mut phi]: [f64; 2],
    steps: [f64; 2],
    extent: Extent,
) -> [f64; 2] {
    let [first, last] = extent.theta;
    let start = [theta, phi];
    for _ in 0..4 {
        theta = maximum(
            &mut |x| intensity(x, phi),
            (theta - steps[0]).max(first),
            (theta + steps[0]).min(last),
            1e-10,
        );
        if extent.nodes[1] > 1 {
            phi = maximum(
                &mut |x| intensity(theta, x.rem_euclid(TAU)),
                phi - steps[1],
                phi + steps[1],
                1e-10,
            )
            .rem_euclid(TAU);
        }
    }
    if intensity(start[0], start[1]) > intensity(theta, phi) {
        [theta, phi] = start;
    }
    // A round angle is preferred where it does as well, since a flat top leaves the search's last digits to chance.
    let rounded = |angle: f64| (angle.to_degrees().round() % 360.0).to_radians();
    let level = intensity(theta, phi) * (1.0 - 1e-10);
    if let Some(pole) = [0.0, PI].into_iter().find(|&pole| {
        (pole - theta).abs() < steps[0] && intensity(pole, 0.0) > level * (1.0 - 1e-5)
    }) {
        return [pole, 0.0];
    }
    let candidates = [
        [first, 0.0],
        [rounded(theta), 0.0],
        [rounded(theta), rounded(phi)],
        [theta, rounded(phi)],
    ];
    candidates
        .into_iter()
        .find(|&[theta, phi]| intensity(theta, phi) >= level)
        .unwrap_or([theta, phi])
}

/// The cells reached from `top` without climbing. Above half power, ripples may be crossed.
fn downhill_from(top: usize, values: &[f64], columns: usize, wraps: bool) -> Vec<usize> {
    let (mut seen, mut found, mut next) = (vec![false; values.len()], vec![top], 0);
    seen[top] = true;
    while let Some(&cell) = found.get(next) {
        let (row, column) = (cell - cell % columns, cell % columns);
        let sideways = [(column + 1, column + 1 < columns), (column + columns - 1, column > 0)];
        let sideways =
            sideways.map(|(other, inside)| (inside || wraps).then_some(row + other % columns));
        for other in
            sideways.into_iter().chain([cell.checked_sub(columns), Some(cell + columns)]).flatten()
        {
            if other < values.len() && !seen[other] {
                let ripple = values[cell] > values[top] / 2.0;
                if values[other] > 0.0 && (ripple || values[other] <= values[cell] * (1.0 + 1e-9)) {
                    seen[other] = true;
                    found.push(other);
                }
            }
        }
        next += 1;
    }
    found
}

/// The direction at an angle along the great circle that crosses the meridian of `[θ, φ]` squarely there.
pub(crate) fn great_circle([theta, phi]: [f64; 2], angle: f64) -> Direction {
    let across = Vec3::new(-phi.sin(), phi.cos(), 0.0);
    Direction::along(Direction::new(theta, phi).unit() * angle.cos() + across * angle.sin())
}
