//! A coil on the middle of a ferrite rod, by magnetostatics.
//!
//! The flux function u = ρ·Aφ obeys div(grad u / μρ) = −J in the half plane of ρ and z. It is
//! solved by finite volumes on a grid that is finest at the edges of rod and coil. Lengths are in
//! radii of the rod, and z ≥ 0 by symmetry.

use super::loops::Loop;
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

/// A cylinder without loss that fills the coil.
#[derive(Clone, Copy)]
pub(crate) struct Rod {
    /// Relative to that of vacuum.
    pub permeability: f64,
    /// In metres.
    pub length: f64,
}

#[derive(Clone, Copy)]
pub(super) struct RodEffect {
    /// How much the rod multiplies the flux of a uniform field through the coil, and so the coil's
    /// magnetic moment.
    pub permeability: f64,
    /// Over that of the coil in air, in henries.
    pub added_inductance: f64,
}

impl RodEffect {
    pub(super) const AIR: Self = Self { permeability: 1.0, added_inductance: 0.0 };
}

impl Rod {
    /// The turns are taken as a sheet of current, and a polygon as the circle of the same area.
    pub(super) fn inside(&self, coil: &Loop) -> RodEffect {
        let radius = (coil.area() / PI).sqrt();
        let turns = coil.turns as f64;
        let coil_length = (turns * coil.pitch / radius).max(SHORTEST_COIL);
        let grid = Grid::new(self.length / (2.0 * radius), coil_length / 2.0);
        let with_rod = grid.linkages(self.permeability);
        // The grid's error in the coil's field is the same without the rod, and drops out.
        let in_air = grid.linkages(1.0);
        let added_linkage = with_rod.from_coil - in_air.from_coil;
        RodEffect {
            permeability: with_rod.from_applied_field / in_air.from_applied_field,
            added_inductance: VACUUM_PERMEABILITY * TAU * radius * turns * turns * added_linkage,
        }
    }

    /// The textbook estimate of the effective permeability, which takes the rod as an ellipsoid.
    pub(crate) fn ellipsoid_permeability(&self, coil: &Loop) -> f64 {
        Loop::core_permeability(self.permeability, self.length / (2.0 * coil.radius))
    }
}

/// The mean of u over the coil.
struct Linkages {
    /// With a unit current in it.
    from_coil: f64,
    /// Which is uniform and along the axis.
    from_applied_field: f64,
}

/// Its nodes are numbered outward, row by row.
struct Grid {
    radii: Vec<f64>,
    heights: Vec<f64>,
    rod_end: f64,
    coil_end: f64,
}

#[derive(Clone, Copy)]
enum Steps {
    Growing,
    Shrinking,
}

/// Appends points up to `to`, whose steps change geometrically from or to `finest`.
fn grade(points: &mut Vec<f64>, to: f64, finest: f64, steps: Steps) {
    let from = points[points.len() - 1];
    let count = (((to - from) / finest * (GROWTH - 1.0)).ln_1p() / GROWTH.ln()).ceil() as i32;
    let covered = |step: i32| (GROWTH.powi(step) - 1.0) / (GROWTH.powi(count) - 1.0);
    for step in 1..count {
        let share = match steps {
            Steps::Growing => covered(step),
            Steps::Shrinking => 1.0 - covered(count - step),
        };
        points.push(from + (to - from) * share);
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
        grade(&mut radii, 1.0, finest, Steps::Shrinking);
        grade(&mut radii, OUTER_REACH * further, finest, Steps::Growing);
        let mut heights = vec![0.0];
        // The flux bends along the whole rod, so the cells must not grow all the way to its middle.
        grade(&mut heights, nearer / 2.0, nearer / 16.0, Steps::Growing);
        grade(&mut heights, nearer, finest, Steps::Shrinking);
        if further > nearer {
            grade(&mut heights, (nearer + further) / 2.0, finest, Steps::Growing);
            grade(&mut heights, further, FINEST, Steps::Shrinking);
        }
        grade(&mut heights, OUTER_REACH * further, FINEST, Steps::Growing);
        Self { radii, heights, rod_end, coil_end }
    }

    fn linkages(&self, permeability: f64) -> Linkages {
        let winding = self.current_sheet(1.0, self.coil_end, 2.0 * self.coil_end);
        // The outer wall is left free, so a sheet of current on it makes a uniform field.
        let wall = self.current_sheet(self.radii[self.radii.len() - 1], f64::INFINITY, 1.0);
        let flux = self.network(permeability).solve(winding.clone());
        let linked = |currents: &[f64]| currents.iter().zip(&flux).map(|(i, u)| i * u).sum::<f64>();
        Linkages {
            // Half of the coil's current is in this half of space.
            from_coil: linked(&winding) / 2.0,
            // By reciprocity.
            from_applied_field: linked(&wall),
        }
    }

    /// The current at each node, for a cylinder of this radius that reaches up to `end`.
    /// Both nodes of a cell get its height over `divisor`.
    fn current_sheet(&self, radius: f64, end: f64, divisor: f64) -> Vec<f64> {
        let width = self.radii.len();
        let column = self.radii.partition_point(|&other| other < radius);
        let mut currents = vec![0.0; width * self.heights.len()];
        for (row, heights) in self.heights.windows(2).enumerate() {
            if heights[1] <= end {
                let current = (heights[1] - heights[0]) / divisor;
                currents[row * width + column] += current;
                currents[(row + 1) * width + column] += current;
            }
        }
        currents
    }

    fn network(&self, permeability: f64) -> Network {
        let width = self.radii.len();
        let mut network = Network::new(width * self.heights.len(), width);
        for (row, heights) in self.heights.windows(2).enumerate() {
            let height = heights[1] - heights[0];
            for (column, radii) in self.radii.windows(2).enumerate() {
                let is_ferrite = radii[1] <= 1.0 && heights[1] <= self.rod_end;
                let reluctivity = if is_ferrite { 1.0 / permeability } else { 1.0 };
                let corner = row * width + column;
                let middle = (radii[0] + radii[1]) / 2.0;
                // Exact for a uniform field, in which u goes as ρ².
                let outward = reluctivity * height / (2.0 * middle * (radii[1] - radii[0]));
                let upward = |ratio: f64| reluctivity * ratio.ln() / height;
                network.join(corner, corner + 1, outward);
                network.join(corner + width, corner + width + 1, outward);
                if column > 0 {
                    network.join(corner, corner + width, upward(middle / radii[0]));
                }
                network.join(corner + 1, corner + width + 1, upward(radii[1] / middle));
            }
        }
        // On the axis u is zero.
        for row in 0..self.heights.len() {
            network.ground(row * width);
        }
        network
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
                for (entry, above) in row.iter_mut().zip(&pivot[offset..]) {
                    *entry -= factor * above;
                }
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
