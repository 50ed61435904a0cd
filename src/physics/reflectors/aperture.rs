//! A reflector seen as an aperture: its efficiency budget, where its beam lies, and the textbook aperture integral.

use super::grid::{Grid, Node, Shadow};
use super::sheet::Sheet;
use crate::math::progress::Progress;
use crate::math::{bounds, cis_turns};
use crate::physics::beam::Window;
use crate::physics::far_field::{Direction, FarField, Field, Polarization};
use crate::physics::radiation::{Currents, Element, PhaseReference};
use crate::physics::{CVec3, Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::PI;

/// Rays weaker than this share of the strongest do not count toward where the beam may be.
const FAINT_RAY: f64 = 0.05;

/// The factors, each a fraction, whose product is the aperture efficiency of the reflector's currents.
/// They split the radiation integral toward the beam's peak as in Kildal (1985).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Budget {
    /// The share of the feed's power that meets the dish.
    pub spillover: f64,
    /// The loss to uneven amplitude.
    pub taper: f64,
    /// The loss to uneven phase.
    pub phase: f64,
    /// The loss to the cross-polar part of the aperture field.
    pub cross_polar: f64,
    /// The loss to diffraction at a subreflector: physical optics over ray optics. One for a single dish.
    pub diffraction: f64,
    /// The loss to the central shadow.
    pub feed_blockage: f64,
    pub strut_blockage: f64,
    /// Ruze's loss to random surface errors.
    pub surface: f64,
    pub ohmic: f64,
    /// The share of the feed's power that the feed and struts intercept on its way out. It is no factor of the total.
    pub(crate) intercepted: f64,
}

impl Budget {
    pub fn total(&self) -> f64 {
        self.spillover
            * self.taper
            * self.phase
            * self.cross_polar
            * self.diffraction
            * self.feed_blockage
            * self.strut_blockage
            * self.surface
            * self.ohmic
    }
}

/// Integrals of the contributions to the far field in one direction.
#[derive(Clone, Copy, Default)]
struct Sums {
    power: f64,
    magnitude: f64,
    co_magnitude: f64,
    co: Complex64,
}

impl Sheet {
    fn aperture_sums(&self, grid: Grid, toward: Direction, polarization: Polarization) -> Sums {
        let per_wavelength = toward.unit() * (1.0 / self.wavelength);
        let mut sums = Sums::default();
        let rings = grid.rings();
        // A few rings at a time, to keep the memory small.
        let batches = (grid.size() / 20_000.0) as usize + 1;
        for (element, power) in
            (0..batches).flat_map(|batch| self.lit_elements(&grid.share(&rings, batch, batches)))
        {
            let field = toward.transverse(element.moment);
            let co = field.component(polarization);
            sums.power += power;
            sums.magnitude += field.gain().sqrt();
            sums.co_magnitude += co.norm_sqr().sqrt();
            sums.co += co * cis_turns(element.position.dot(per_wavelength));
        }
        sums
    }

    /// The budget of this sheet's currents, with no loss to the surface or the metal.
    pub(super) fn budget(
        &self,
        toward: Direction,
        polarization: Polarization,
        refinement: f64,
    ) -> Budget {
        let grid = Grid { refinement, ..self.grid_toward(&[toward.unit()]) };
        let sums_with =
            |shadow: Shadow| self.aperture_sums(Grid { shadow, ..grid }, toward, polarization);
        let open = sums_with(Shadow::default());
        let left_by =
            |shadow: Shadow| if shadow.closed_radius() > 0.0 { sums_with(shadow) } else { open };
        let past_feed = left_by(Shadow::central(grid.shadow.diameter));
        let past_struts = if grid.shadow.struts > 0 { left_by(grid.shadow) } else { past_feed };
        Budget {
            spillover: open.power / (4.0 * PI),
            // A current is twice the field that it stands for.
            taper: (open.magnitude / 2.0).powi(2) / (self.surface.area() * open.power),
            cross_polar: (open.co_magnitude / open.magnitude).powi(2),
            phase: open.co.norm_sqr() / open.co_magnitude.powi(2),
            diffraction: 1.0,
            feed_blockage: past_feed.co.norm_sqr() / open.co.norm_sqr(),
            strut_blockage: past_struts.co.norm_sqr() / past_feed.co.norm_sqr(),
            surface: 1.0,
            ohmic: 1.0,
            intercepted: (open.power - past_struts.power) / (4.0 * PI),
        }
    }

    /// What each `[x, y]` adds to the field toward a direction, per unit of aperture. A point beyond the rim takes
    /// the rim's value.
    pub(crate) fn aperture_samples(&self, points: &[[f64; 2]], toward: Direction) -> Vec<Field> {
        let radius_of = |i: usize| points[i][0].hypot(points[i][1]);
        // Light is found a ring at a time, so points of one radius go together.
        let mut order: Vec<(u64, usize)> =
            (0..points.len()).map(|i| (radius_of(i).to_bits(), i)).collect();
        order.sort_unstable();
        let node = |&(_, i): &(u64, usize)| {
            let inward = (self.radius / radius_of(i)).min(1.0);
            Node {
                x: points[i][0] * inward,
                y: points[i][1] * inward,
                area: 0.5,
            }
        };
        let mut fields = vec![Field::default(); points.len()];
        for (element, (_, i)) in
            self.elements(&order.iter().map(node).collect::<Vec<_>>()).into_iter().zip(&order)
        {
            fields[*i] = toward.transverse(
                element.moment * cis_turns(element.position.dot(toward.unit()) / self.wavelength),
            );
        }
        fields
    }

    /// Where the reflected rays go, widened by diffraction from the part of the surface that is lit.
    pub(super) fn window(&self) -> Result<Window, Error> {
        let nodes = Grid {
            square: self.surface.is_square(),
            ..Grid::smooth(self.radius, 4.0)
        }
        .nodes();
        let spots = self.spots(&nodes);
        let (mut field_sum, mut power_sum) = (0.0, 0.0);
        let mut rays = Vec::new();
        for (spot, incident) in spots.iter().zip(self.light.falling_on(&spots)) {
            let (strength, area) =
                (incident.flow.length().sqrt(), spot.node.area * spot.normal.z.abs());
            field_sum += strength * area;
            power_sum += strength * strength * area;
            rays.push((incident.flow.unit().reflected(spot.normal.unit()), strength));
        }
        let strongest = rays.iter().map(|ray| ray.1).fold(0.0, f64::max);
        rays.retain(|(ray, strength)| *strength > FAINT_RAY * strongest && ray.z > 0.0);
        let (u, v) = bounds(rays.iter().map(|ray| ray.0.x))
            .zip(bounds(rays.iter().map(|ray| ray.0.y)))
            .ok_or(Error::NoBeam)?;
        let lobe = self.wavelength / (2.0 * (field_sum * field_sum / (PI * power_sum)).sqrt());
        if !lobe.is_finite() {
            return Err(Error::NoBeam);
        }
        let middle = |(low, high): (f64, f64)| {
            if (low + high).abs() < 1e-3 * lobe { 0.0 } else { (low + high) / 2.0 }
        };
        Ok(Window::new([middle(u), middle(v)], (u.1 - u.0).max(v.1 - v.0) / 2.0, lobe))
    }
}

/// The textbook estimate of a reflector's pattern: rays carry the feed's field to a flat aperture,
/// which radiates as a sheet of Huygens sources. Good for the main beam and first side lobes.
#[derive(Clone)]
pub struct ApertureField {
    currents: Currents,
}

impl ApertureField {
    /// From the field at each node of the plane through the reference's centre.
    pub(super) fn new(
        nodes: &[Node],
        fields: &[Field],
        amplitude: f64,
        reference: PhaseReference,
    ) -> Self {
        let element = |(node, field): (&Node, &Field)| Element {
            position: reference.centre + Vec3::new(node.x, node.y, 0.0),
            moment: CVec3::new(field.x, field.y, Complex64::ZERO) * (-2.0 * amplitude * node.area),
        };
        Self {
            currents: Currents::new(
                &nodes.iter().zip(fields).map(element).collect::<Vec<_>>(),
                reference,
            ),
        }
    }
}

impl FarField for ApertureField {
    fn fields(
        &self,
        directions: &[Direction],
        progress: &dyn Progress,
    ) -> Result<Vec<Field>, Error> {
        let toward: Vec<Vec3> = directions.iter().map(|direction| direction.unit()).collect();
        Ok(self.currents.radiate(&toward, progress, |i, sum| {
            let obliquity = (1.0 + toward[i].z) / 2.0;
            Field { x: sum.x * obliquity, y: sum.y * obliquity }
        })?)
    }
}
