//! A reflector seen as an aperture: its field, where its beam lies, and the aperture integral.

use super::grid::{Grid, Node};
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
/// Rays that are centred to within this share of a lobe are taken to be centred exactly.
const CENTRED: f64 = 1e-3;

/// A reflected ray's unit vector and the size of its field.
struct Outgoing {
    direction: Vec3,
    strength: f64,
}

impl Sheet {
    /// What each `[x, y]` adds to the field toward a direction, per unit of aperture.
    /// A point beyond the rim takes the rim's value.
    pub(crate) fn aperture_samples(&self, points: &[[f64; 2]], toward: Direction) -> Vec<Field> {
        let radii: Vec<f64> = points.iter().map(|[x, y]| x.hypot(*y)).collect();
        // Light is found a ring at a time, so points of one radius go together.
        let mut order: Vec<(u64, usize)> = radii.iter().map(|r| r.to_bits()).zip(0..).collect();
        order.sort_unstable();
        let mut nodes = Vec::with_capacity(points.len());
        for &(_, i) in &order {
            let [x, y] = points[i];
            let inward = (self.radius / radii[i]).min(1.0);
            // A current is twice the field that it stands for.
            nodes.push(Node { x: x * inward, y: y * inward, area: 0.5 });
        }
        let mut fields = vec![Field::default(); points.len()];
        for (element, &(_, i)) in self.elements(&nodes).into_iter().zip(&order) {
            let advance = cis_turns(element.position.dot(toward.unit()) / self.wavelength);
            fields[i] = toward.transverse(element.moment * advance);
        }
        fields
    }

    /// Where the reflected rays go, widened by diffraction from the part that is lit.
    pub(super) fn window(&self) -> Result<Window, Error> {
        let grid = Grid { region: self.region(), ..Grid::smooth(self.radius, 4.0) };
        let spots = self.spots(&grid.nodes());
        let mut field_sum = 0.0;
        let mut power_sum = 0.0;
        let mut rays = Vec::new();
        for (spot, incident) in spots.iter().zip(self.light.falling_on(&spots)) {
            let strength = incident.flow.length().sqrt();
            let area = spot.node.area * spot.normal.z.abs();
            field_sum += strength * area;
            power_sum += strength * strength * area;
            let direction = incident.flow.unit().reflected(spot.normal.unit());
            rays.push(Outgoing { direction, strength });
        }
        let lit_radius = (field_sum * field_sum / (PI * power_sum)).sqrt();
        window_around(rays, self.wavelength / (2.0 * lit_radius)).ok_or(Error::NoBeam)
    }
}

fn window_around(mut rays: Vec<Outgoing>, lobe: f64) -> Option<Window> {
    let strongest = rays.iter().map(|ray| ray.strength).fold(0.0, f64::max);
    rays.retain(|ray| ray.strength > FAINT_RAY * strongest && ray.direction.z > 0.0);
    let (left, right) = bounds(rays.iter().map(|ray| ray.direction.x))?;
    let (bottom, top) = bounds(rays.iter().map(|ray| ray.direction.y))?;
    let middle = |sum: f64| if sum.abs() < CENTRED * lobe { 0.0 } else { sum / 2.0 };
    let centre = [middle(left + right), middle(bottom + top)];
    let spread = (right - left).max(top - bottom) / 2.0;
    lobe.is_finite().then(|| Window::new(centre, spread, lobe))
}

/// The co-polar phase of each field from that of their sum, in radians.
pub(crate) fn relative_phases(fields: &[Field], co: Polarization) -> impl Iterator<Item = f64> {
    let sum: Complex64 = fields.iter().map(|field| field.component(co)).sum();
    fields.iter().map(move |field| (field.component(co) * sum.conj()).arg())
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
        let elements: Vec<Element> = nodes.iter().zip(fields).map(element).collect();
        Self { currents: Currents::new(&elements, reference) }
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
