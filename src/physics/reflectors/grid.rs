//! Quadrature over a circular aperture with shadows: Gauss-Legendre along the radius, even steps around it.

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
    pub struts: usize,
    pub strut_width: f64,
    /// From +x to the first strut.
    pub strut_angle: f64,
}

impl Shadow {
    pub fn central(diameter: f64) -> Self {
        Self { diameter, ..Self::default() }
    }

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

    /// The closed outlines of the disc and of each strut out to `radius`, measured from the aperture's centre.
    pub(crate) fn outlines(&self, radius: f64) -> Vec<Vec<[f64; 2]>> {
        let turned = |angle: f64, [x, y]: [f64; 2]| {
            [x * angle.cos() - y * angle.sin(), x * angle.sin() + y * angle.cos()]
        };
        let (inner, side) = (self.diameter / 2.0, self.strut_width / 2.0);
        let strut =
            [[inner, -side], [radius, -side], [radius, side], [inner, side], [inner, -side]];
        let disc = (inner > 0.0)
            .then(|| (0..=48).map(|i| turned(TAU * f64::from(i) / 48.0, [inner, 0.0])).collect());
        self.strut_angles()
            .map(|angle| strut.map(|corner| turned(angle, corner)).into())
            .chain(disc)
            .collect()
    }

    fn strut_angles(&self) -> impl Iterator<Item = f64> {
        (0..self.struts).map(|i| self.strut_angle + TAU * i as f64 / self.struts as f64)
    }
}

/// A point of the aperture, measured from its centre, with the area that it stands for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Node {
    pub x: f64,
    pub y: f64,
    /// Negative where a node under a strut takes back what the whole ring put in.
    pub area: f64,
}

/// How fast an incident wave varies over a surface, beyond the phase of a spherical wave.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Ripple {
    /// In rad/m.
    pub radial_rate: f64,
    pub ring_rate: f64,
    /// It has no higher harmonic around any ring, whatever the rate.
    pub highest_harmonic: f64,
    /// What finding it at one node costs beyond an ideal feed's, in source-direction pairs.
    pub cost: f64,
}

/// How finely to sample an aperture.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grid {
    pub radius: f64,
    /// It covers the square around the disc, with no shadow. Its "rings" are then lines along y.
    pub square: bool,
    pub shadow: Shadow,
    /// It covers what the struts hide, and not what the shadow leaves open.
    pub under_struts: bool,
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
        let (shadow, ripple) = Default::default();
        Self {
            radius,
            square: false,
            shadow,
            under_struts: false,
            radial_rate: 0.0,
            ring_rate: 0.0,
            ripple,
            refinement,
        }
    }

    fn first_radius(&self) -> f64 {
        if self.square { -self.radius } else { self.shadow.closed_radius().min(self.radius) }
    }

    pub(crate) fn ring_count(&self) -> f64 {
        let width = (self.radius - self.first_radius()).max(0.0);
        ((order_for_phase((self.radial_rate + self.ripple.radial_rate) * width) + 2.0)
            * self.refinement)
            .ceil()
    }

    /// Even steps alias the harmonic of that order, and Jₙ(m) dies within a few m^⅓ beyond n = m.
    pub(crate) fn steps_around(&self, radius: f64) -> f64 {
        if self.square {
            return ((order_for_phase(
                (self.ring_rate + self.ripple.ring_rate) * 2.0 * self.radius,
            ) + 2.0)
                * self.refinement)
                .ceil();
        }
        if self.under_struts {
            return 0.0;
        }
        let harmonics = self.ring_rate * radius
            + (self.ripple.ring_rate * radius).min(self.ripple.highest_harmonic);
        // A multiple of four keeps both mirror symmetries, and fills the SIMD lanes.
        4.0 * ((harmonics + 3.5 * harmonics.cbrt() + 6.0) * self.refinement / 4.0).ceil()
    }

    fn steps_across_strut(&self) -> f64 {
        let rate = self.ring_rate
            + self.ripple.ring_rate.min(self.ripple.highest_harmonic / self.shadow.closed_radius());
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
        if self.square {
            let line = gauss_legendre(self.steps_around(0.0) as usize, -self.radius, self.radius);
            return rings
                .iter()
                .flat_map(|&(x, width)| {
                    line.iter().map(move |&(y, height)| Node { x, y, area: width * height })
                })
                .collect();
        }
        let across = if self.shadow.struts > 0 {
            gauss_legendre(self.steps_across_strut() as usize, -1.0, 1.0)
        } else {
            vec![]
        };
        let sign = if self.under_struts { 1.0 } else { -1.0 };
        let mut nodes = Vec::new();
        for &(radius, width) in rings {
            let mut push = |angle: f64, arc: f64| {
                let turn = cis_turns(angle / TAU);
                nodes.push(Node {
                    x: radius * turn.re,
                    y: radius * turn.im,
                    area: radius * width * arc,
                });
            };
            let steps = self.steps_around(radius);
            (0..steps as usize).for_each(|i| push(TAU * (i as f64 + 0.5) / steps, TAU / steps));
            let half_arc = (self.shadow.strut_width / (2.0 * radius)).min(1.0).asin();
            for strut in self.shadow.strut_angles() {
                across.iter().for_each(|(place, weight)| {
                    push(strut + place * half_arc, sign * weight * half_arc)
                });
            }
        }
        nodes
    }

    /// The nodes of one of `jobs` equal shares of the rings. Each takes inner and outer rings alike.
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
        let (outer, inner, half_width) = (1.0, 0.2, 0.03f64);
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
