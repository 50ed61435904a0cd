//! The meridians that a file leaves out, supplied from symmetry.

use super::from_power;
use super::grid::{Filled, Grid, Meridian, tidy};
use crate::physics::far_field::{Field, Polarization};
use num_complex::Complex64;

/// In degrees. Meridians this close together need no others between them.
const FINE_GAP: f64 = 45.0;

/// A field of a round antenna, carried `turn` degrees in φ. The cross-polar part goes as sin 2φ for a linear
/// polarization, which is known here only to keep or to change its sign, and as exp(∓2jφ) for a circular one.
fn carried(field: Field, co: Polarization, turn: f64, keeps_sign: bool) -> Field {
    let twist = Complex64::cis(2.0 * turn.to_radians());
    let factor = match co {
        Polarization::RightHand => twist.conj(),
        Polarization::LeftHand => twist,
        _ => Complex64::from(if keeps_sign { 1.0 } else { -1.0 }),
    };
    co.unit() * field.component(co)
        + co.orthogonal().unit() * (field.component(co.orthogonal()) * factor)
}

impl Grid {
    /// Supplies missing meridians from symmetry: one cut is revolved about z, and part of a turn is mirrored in the
    /// xz and yz planes. `co` is the polarization that the symmetry keeps.
    pub(crate) fn completed(mut self, co: Polarization) -> Self {
        let given = self.meridians.clone();
        let widest = self.gaps().fold(0.0, f64::max);
        let usual = self.gaps().fold(360.0, f64::min);
        if given.iter().all(|meridian| tidy(2.0 * (meridian.phi - given[0].phi)) == 0.0) {
            self.revolve(co);
        } else if self.even || widest < (1.99 * usual).max(FINE_GAP) {
            return self.joined_at_poles();
        } else {
            self.filled = Filled::Mirrored;
            for image in 0..3 {
                for meridian in &given {
                    let phi = [180.0 + meridian.phi, -meridian.phi, 180.0 - meridian.phi][image];
                    self.add_image(meridian, phi, co, image == 0);
                }
            }
        }
        self.with_spacing().joined_at_poles()
    }

    fn add_image(&mut self, of: &Meridian, phi: f64, co: Polarization, keeps_sign: bool) {
        let phi = tidy(phi);
        // The image of a rounded angle misses its fellow by a little.
        if self.meridians.iter().all(|other| super::wrapped(other.phi - phi).abs() > self.least_gap)
        {
            let moved = |&field: &Field| {
                if self.phased { carried(field, co, phi - of.phi, keeps_sign) } else { field }
            };
            self.meridians.push(Meridian {
                phi,
                thetas: of.thetas.clone(),
                fields: of.fields.iter().map(moved).collect(),
                beyond: [None; 2],
            });
        }
    }

    /// The plane at right angles gets the mean of the cut's two halves.
    fn revolve(&mut self, co: Polarization) {
        let mut mean = self.meridians[0].clone();
        let plane = mean.phi;
        self.add_image(&mean, plane + 180.0, co, true);
        let strongest = self
            .meridians
            .iter()
            .flat_map(|own| &own.fields)
            .map(|field| field.gain())
            .fold(0.0, f64::max);
        let looks_along_z = mean.at(0.0, self.phased).gain() > strongest / 2.0;
        for (field, &theta) in mean.fields.iter_mut().zip(&mean.thetas) {
            *field = (*field + self.meridians[1].at(theta, self.phased)) * 0.5;
        }
        self.add_image(&mean, plane + 90.0, co, false);
        self.add_image(&mean, plane + 270.0, co, false);
        self.filled = Filled::Revolved;
        self.plane = Some(plane);
        self.blends_powers = !(self.phased && looks_along_z);
    }

    /// Off its plane, a single cut's power passes smoothly from that of one half to that of the other, and so never
    /// exceeds both. The polarization is that of the nearer half. Angles are in degrees.
    pub(super) fn blended(&self, theta: f64, phi: f64, plane: f64) -> Field {
        let half = |side: f64| {
            let meridian =
                self.meridians.iter().find(|own| super::wrapped(own.phi - side).abs() < FINE_GAP);
            meridian.map_or(Field::default(), |own| own.at(theta, self.phased))
        };
        let share = (1.0 + (phi - plane).to_radians().cos()) / 2.0;
        let (near, far) = (half(plane), half(plane + 180.0));
        let power = share * near.gain() + (1.0 - share) * far.gain();
        let (field, side) = if share >= 0.5 { (near, plane) } else { (far, plane + 180.0) };
        if self.phased && field.gain() > 0.0 {
            field.turned((phi - side).to_radians()) * (power / field.gain()).sqrt()
        } else {
            from_power(power)
        }
    }
}
