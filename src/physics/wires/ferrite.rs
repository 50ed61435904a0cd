//! A coil on the middle of a ferrite rod, by magnetostatics.
//!
//! The flux function u = ρ·Aφ obeys div(grad u / μρ) = −J in the half plane of ρ and z. It is solved by finite volumes
//! on a grid that is finest at the edges of rod and coil. Lengths are in radii of the rod, and z ≥ 0 by symmetry.

use super::Loop;
use crate::physics::constants::VACUUM_PERMEABILITY;
use std::f64::consts::{PI, TAU};

/// Each cell is this much longer than its neighbour nearer an edge.
const GROWTH: f64 = 1.3;
/// The finest cell, as a share of the rod's radius or of the coil's length, whichever is less.
const FINEST: f64 = 0.02;
/// A shorter coil is spread over this length, which bounds the size of the grid.
const SHORTEST_COIL: f64 = 1e-3;
/// The grid ends this many half lengths away, where a dipole's field no longer acts back.
const OUTER_REACH: f64 = 12.0;

/// A cylinder that fills the coil.
#[derive(Clone, Copy)]
pub(crate) struct Rod {
    pub permeability: f64,
    pub length: f64,
}

#[derive(Clone, Copy)]
pub(crate) struct RodEffect {
    /// How much the rod multiplies the flux of a uniform field through the coil, and so the coil's magnetic moment.
    pub permeability: f64,
    /// Over that of the coil in air, in henries.
    pub added_inductance: f64,
}

impl Rod {
    /// The turns are taken as a sheet of current, and a polygon as the circle of the same area.
    pub(crate) fn inside(&self, coil: &Loop) -> RodEffect {
        let radius = (coil.area() / PI).sqrt();
        let turns = coil.turns as f64;
        let grid = Grid::new(
            self.length / (2.0 * radius),
            (turns * coil.pitch / radius).max(SHORTEST_COIL) / 2.0,
        );
        let with_rod = grid.linkages(self.permeability);
        // The grid's error in the coil's own field is the same without the rod, and drops out.
        let in_air = grid.linkages(1.0);
        RodEffect {
            permeability: with_rod.applied / in_air.applied,
            added_inductance: VACUUM_PERMEABILITY
                * TAU
                * radius
                * turns
                * turns
                * (with_rod.own - in_air.own),
        }
    }
}

/// The mean of u over the coil.
struct Linkages {
    /// From a unit current in the coil.
    own: f64,
    /// From a uniform field along the axis.
    applied: f64,
}

struct Grid {
    radii: Vec<f64>,
    heights: Vec<f64>,
    rod_end: f64,
    coil_end: f64,
}

/// Appends points up to `to`, in steps that grow away from the start, or else shrink toward the end.
fn grade(points: &mut Vec<f64>, to: f64, finest: f64, is_growing: bool) {
    let from = points[points.len() - 1];
    let count = (((to - from) / finest * (GROWTH - 1.0)).ln_1p() / GROWTH.ln()).ceil() as i32;
    let share = |steps: i32| (GROWTH.powi(steps) - 1.0) / (GROWTH.powi(count) - 1.0);
    for step in 1..count {
        points.push(
            from + (to - from) * if is_growing { share(step) } else { 1.0 - share(count - step) },
        );
    }
    points.push(to);
}

impl Grid {
    fn new(rod_end: f64, coil_end: f64) -> Self {
        let finest = FINEST * (2.0 * coil_end).min(1.0);
        // A sliver between the two ends would only spoil the matrix.
        let coil_end = if (coil_end - rod_end).abs() < finest / 10.0 { rod_end } else { coil_end };
        let nearer = rod_end.min(coil_end);
        let further = rod_end.max(coil_end);
        let mut radii = vec![0.0];
        grade(&mut radii, 1.0, finest, false);
        grade(&mut radii, OUTER_REACH * further, finest, true);
        let mut heights = vec![0.0];
        // The flux bends along the whole rod, so the cells must not grow all the way to its middle.
        grade(&mut heights, nearer / 2.0, nearer / 16.0, true);
        grade(&mut heights, nearer, finest, false);
        if further > nearer {
            grade(&mut heights, (nearer + further) / 2.0, finest, true);
            grade(&mut heights, further, FINEST, false);
        }
        grade(&mut heights, OUTER_REACH * further, FINEST, true);
        Self { radii, heights, rod_end, coil_end }
    }

    fn linkages(&self, permeability: f64) -> Linkages {
        let width = self.radii.len();
        let mut network = Network::new(width * self.heights.len(), width);
        let mut winding = vec![0.0; width * self.heights.len()];
        for (row, heights) in self.heights.windows(2).enumerate() {
            let height = heights[1] - heights[0];
            for (column, radii) in self.radii.windows(2).enumerate() {
                let is_ferrite = radii[1] <= 1.0 && heights[1] <= self.rod_end;
                let reluctivity = if is_ferrite { 1.0 / permeability } else { 1.0 };
                let corner = row * width + column;
                let middle = (radii[0] + radii[1]) / 2.0;
                // Exact for a uniform field, in which u goes as ρ².
                let outward = reluctivity * height / (2.0 * middle * (radii[1] - radii[0]));
                network.join(corner, corner + 1, outward);
                network.join(corner + width, corner + width + 1, outward);
                if column > 0 {
                    network.join(
                        corner,
                        corner + width,
                        reluctivity * (middle / radii[0]).ln() / height,
                    );
                }
                network.join(
                    corner + 1,
                    corner + width + 1,
                    reluctivity * (radii[1] / middle).ln() / height,
                );
                if radii[0] == 1.0 && heights[1] <= self.coil_end {
                    winding[corner] += height / (2.0 * self.coil_end);
                    winding[corner + width] += height / (2.0 * self.coil_end);
                }
            }
            network.ground(row * width);
        }
        network.ground(winding.len() - width);
        // The outer wall is left free, so a sheet of current on it makes a uniform field.
        let mut wall = vec![0.0; winding.len()];
        for (row, heights) in self.heights.windows(2).enumerate() {
            wall[(row + 1) * width - 1] += heights[1] - heights[0];
            wall[(row + 2) * width - 1] += heights[1] - heights[0];
        }
        let flux = network.solve(winding.clone());
        let linked = |currents: &[f64]| {
            currents.iter().zip(&flux).map(|(current, flux)| current * flux).sum::<f64>()
        };
        // Half of the coil's current is in this half of space. The applied field's linkage follows by reciprocity.
        Linkages { own: linked(&winding) / 2.0, applied: linked(&wall) }
    }
}

/// Conductances between numbered nodes, as the upper band of a symmetric matrix.
struct Network {
    /// Each starts at the diagonal.
    rows: Vec<Vec<f64>>,
}

impl Network {
    /// No two nodes that are joined are more than `band` apart.
    fn new(nodes: usize, band: usize) -> Self {
        Self { rows: vec![vec![0.0; band + 1]; nodes] }
    }

    fn join(&mut self, first: usize, second: usize, conductance: f64) {
        self.rows[first][0] += conductance;
        self.rows[second][0] += conductance;
        self.rows[first][second - first] -= conductance;
    }

    fn ground(&mut self, node: usize) {
        self.rows[node][0] = f64::INFINITY;
    }

    /// The potentials for these currents, by Gaussian elimination.
    fn solve(mut self, mut values: Vec<f64>) -> Vec<f64> {
        for node in 0..values.len() {
            let (done, rest) = self.rows.split_at_mut(node + 1);
            let pivot = &done[node];
            for (offset, row) in (1..pivot.len()).zip(rest) {
                let factor = pivot[offset] / pivot[0];
                row.iter_mut()
                    .zip(&pivot[offset..])
                    .for_each(|(entry, above)| *entry -= factor * above);
                values[node + offset] -= factor * values[node];
            }
        }
        for (node, row) in self.rows.iter().enumerate().rev() {
            let known: f64 =
                row[1..].iter().zip(&values[node + 1..]).map(|(entry, value)| entry * value).sum();
            values[node] = (values[node] - known) / row[0];
        }
        values
    }
}
