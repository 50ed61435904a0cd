//! Quadrature over a circular aperture with shadows: Gauss-Legendre along the radius, even steps
//! around it.

use crate::math::cis_turns;
use crate::math::quadrature::{gauss_legendre, order_for_phase};
use std::f64::consts::{PI, TAU};

/// What the feed and its struts hide of the aperture, as seen along the beam.
/// The struts run straight from the centre to the rim, evenly spaced.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Shadow {
    /// Of the central disc.
    pub diameter: f64,
    /// How many there are.
    pub struts: usize,
    /// Of each one's shadow.
    pub strut_width: f64,
    /// From +x to the first strut.
    pub strut_angle: f64,
}

impl Shadow {
    /// A disc with no struts.
    pub fn central(diameter: f64) -> Self {
        Self { diameter, ..Self::default() }
    }

    /// Struts of no width count as none.
    pub fn with_struts(self, struts: usize, strut_width: f64, strut_angle: f64) -> Self {
        Self {
            struts: if strut_width > 0.0 { struts } else { 0 },
            strut_width,
            strut_angle,
            ..self
        }
    }

    /// The radius within which all is hidden, by the disc or because the struts overlap.
    pub fn closed_radius(&self) -> f64 {
        let overlap = match self.struts {
            0 => 0.0,
            struts => self.strut_width / (2.0 * (PI / struts.max(2) as f64).sin()),
        };
        overlap.max(self.diameter / 2.0)
    }

    /// A strut narrower than a wavelength does not block as its shadow does.
    pub(crate) fn has_thin_struts(&self, wavelength: f64) -> bool {
        self.struts > 0 && self.strut_width < wavelength
    }

    /// The closed outlines of the disc and of each strut out to `radius`, measured from the
    /// aperture's centre.
    pub(crate) fn outlines(&self, radius: f64) -> Vec<Vec<[f64; 2]>> {
        let inner = self.diameter / 2.0;
        let side = self.strut_width / 2.0;
        let strut =
            [[inner, -side], [radius, -side], [radius, side], [inner, side], [inner, -side]];
        let mut outlines = Vec::new();
        for angle in self.strut_angles() {
            outlines.push(strut.map(|corner| rotated(corner, angle)).into());
        }
        if inner > 0.0 {
            let on_rim = |i: i32| rotated([inner, 0.0], TAU * f64::from(i) / 48.0);
            outlines.push((0..=48).map(on_rim).collect());
        }
        outlines
    }

    fn strut_angles(&self) -> impl Iterator<Item = f64> {
        (0..self.struts).map(|i| self.strut_angle + TAU * i as f64 / self.struts as f64)
    }
}

fn rotated([x, y]: [f64; 2], angle: f64) -> [f64; 2] {
    let (sin, cos) = angle.sin_cos();
    [x * cos - y * sin, x * sin + y * cos]
}

/// A point of the aperture, measured from its centre, with the area that it stands for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Node {
    pub x: f64,
    pub y: f64,
    /// Negative where a node under a strut takes back what the whole ring put in.
    pub area: f64,
}

impl Node {
    /// On a ring of this `radius` and `width`, where it stands for an `arc` in radians.
    fn on_ring(radius: f64, width: f64, angle: f64, arc: f64) -> Self {
        let turn = cis_turns(angle / TAU);
        Self {
            x: radius * turn.re,
            y: radius * turn.im,
            area: radius * width * arc,
        }
    }
}

/// How fast an incident wave varies over a surface, beyond the phase of a spherical wave.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Ripple {
    /// In rad/m.
    pub radial_rate: f64,
    /// The same around a ring.
    pub ring_rate: f64,
    /// It has no higher harmonic around any ring, whatever the rate.
    pub highest_harmonic: f64,
    /// What finding it at one node costs beyond an ideal feed's, in source-direction pairs.
    pub cost: f64,
}

/// What a grid covers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Region {
    /// What the shadow leaves open of the disc.
    Open,
    /// What the struts hide.
    UnderStruts,
    /// The square around the disc, with no shadow. Its "rings" are lines along y.
    Square,
}

/// How finely to sample an aperture.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid {
    pub radius: f64,
    pub region: Region,
    pub shadow: Shadow,
    /// The steepest slope of the integrand's phase along a radius, in rad/m.
    pub radial_rate: f64,
    /// The same around a ring.
    pub ring_rate: f64,
    /// What the incident wave adds to both.
    pub ripple: Ripple,
    /// Multiplies the counts that the rates call for.
    pub refinement: f64,
}

impl Grid {
    /// For an integrand with no phase to follow.
    pub(crate) fn smooth(radius: f64, refinement: f64) -> Self {
        Self {
            radius,
            region: Region::Open,
            shadow: Shadow::default(),
            radial_rate: 0.0,
            ring_rate: 0.0,
            ripple: Ripple::default(),
            refinement,
        }
    }

    fn first_radius(&self) -> f64 {
        match self.region {
            Region::Square => -self.radius,
            _ => self.shadow.closed_radius().min(self.radius),
        }
    }

    /// How many Gauss-Legendre points follow this many radians of phase.
    fn points_along(&self, phase: f64) -> f64 {
        ((order_for_phase(phase) + 2.0) * self.refinement).ceil()
    }

    pub(crate) fn ring_count(&self) -> f64 {
        let width = (self.radius - self.first_radius()).max(0.0);
        self.points_along((self.radial_rate + self.ripple.radial_rate) * width)
    }

    fn steps_around(&self, radius: f64) -> f64 {
        match self.region {
            Region::Square => {
                self.points_along((self.ring_rate + self.ripple.ring_rate) * 2.0 * self.radius)
            }
            Region::UnderStruts => 0.0,
            Region::Open => {
                let of_ripple = (self.ripple.ring_rate * radius).min(self.ripple.highest_harmonic);
                let harmonics = self.ring_rate * radius + of_ripple;
                // Even steps alias the harmonic of that order, and Jₙ(m) dies within a few m^⅓
                // beyond n = m.
                let steps = (harmonics + 3.5 * harmonics.cbrt() + 6.0) * self.refinement;
                // A multiple of four keeps both mirror symmetries, and fills the SIMD lanes.
                4.0 * (steps / 4.0).ceil()
            }
        }
    }

    fn steps_across_strut(&self) -> f64 {
        let steepest_ripple = self.ripple.highest_harmonic / self.shadow.closed_radius();
        let rate = self.ring_rate + self.ripple.ring_rate.min(steepest_ripple);
        (order_for_phase(rate * self.shadow.strut_width * PI / 2.0) * self.refinement).ceil()
    }

    /// About how many nodes there are; a float, as it may be far too many.
    pub(crate) fn size(&self) -> f64 {
        let middle = (self.radius + self.shadow.closed_radius()) / 2.0;
        self.ring_count()
            * (self.steps_around(middle) + self.shadow.struts as f64 * self.steps_across_strut())
    }

    /// Each ring's radius and width.
    pub(crate) fn rings(&self) -> Vec<(f64, f64)> {
        gauss_legendre(self.ring_count() as usize, self.first_radius(), self.radius)
    }

    fn nodes_of(&self, rings: &[(f64, f64)]) -> Vec<Node> {
        if self.region == Region::Square {
            self.square_nodes(rings)
        } else {
            self.disc_nodes(rings)
        }
    }

    fn square_nodes(&self, columns: &[(f64, f64)]) -> Vec<Node> {
        let rows = gauss_legendre(self.steps_around(0.0) as usize, -self.radius, self.radius);
        let mut nodes = Vec::with_capacity(columns.len() * rows.len());
        for &(x, width) in columns {
            nodes.extend(rows.iter().map(|&(y, height)| Node { x, y, area: width * height }));
        }
        nodes
    }

    fn disc_nodes(&self, rings: &[(f64, f64)]) -> Vec<Node> {
        let across_strut = match self.shadow.struts {
            0 => Vec::new(),
            _ => gauss_legendre(self.steps_across_strut() as usize, -1.0, 1.0),
        };
        let sign = if self.region == Region::UnderStruts { 1.0 } else { -1.0 };
        let mut nodes = Vec::new();
        for &(radius, width) in rings {
            let steps = self.steps_around(radius);
            for i in 0..steps as usize {
                let angle = TAU * (i as f64 + 0.5) / steps;
                nodes.push(Node::on_ring(radius, width, angle, TAU / steps));
            }
            let half_arc = (self.shadow.strut_width / (2.0 * radius)).min(1.0).asin();
            for strut in self.shadow.strut_angles() {
                for (place, weight) in &across_strut {
                    let angle = strut + place * half_arc;
                    nodes.push(Node::on_ring(radius, width, angle, sign * weight * half_arc));
                }
            }
        }
        nodes
    }

    /// The nodes of one of `jobs` equal shares of the rings. Each takes inner and outer rings
    /// alike.
    pub(crate) fn share(&self, rings: &[(f64, f64)], job: usize, jobs: usize) -> Vec<Node> {
        self.nodes_of(&rings.iter().skip(job).step_by(jobs).copied().collect::<Vec<_>>())
    }

    pub(crate) fn nodes(&self) -> Vec<Node> {
        self.nodes_of(&self.rings())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_open_area_is_the_annulus_less_the_struts() {
        let outer = 1.0;
        let inner = 0.2;
        let half_width = 0.03f64;
        let shadow = Shadow::central(2.0 * inner).with_struts(3, 2.0 * half_width, 0.3);
        let grid = Grid { shadow, ..Grid::smooth(outer, 2.0) };
        let strip_within = |r: f64| {
            half_width * (r * r - half_width * half_width).sqrt() + r * r * (half_width / r).asin()
        };
        let expected = PI * (outer * outer - inner * inner)
            - 3.0 * (strip_within(outer) - strip_within(inner));
        assert!((grid.nodes().iter().map(|node| node.area).sum::<f64>() - expected).abs() < 1e-9);
    }
}
