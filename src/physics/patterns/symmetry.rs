//! The meridians that a file leaves out, supplied from symmetry. Angles are in degrees.

use super::grid::Grid;
use super::meridian::Meridian;
use super::rounding::tidy;
use super::{Content, from_power, wrapped};
use crate::physics::far_field::{Field, Polarization};
use num_complex::Complex64;

/// Meridians this close together need no others between them.
const FINE_GAP: f64 = 45.0;

/// How the meridians that were missing have been supplied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Filled {
    No,
    Mirrored,
    Revolved,
}

/// Where the image of a meridian lies.
#[derive(Clone, Copy, PartialEq)]
enum Image {
    Opposite,
    /// Mirrored in the xz plane.
    AcrossXz,
    /// Mirrored in the yz plane.
    AcrossYz,
    QuarterTurn,
    ThreeQuarterTurn,
}

impl Image {
    fn phi(self, of: f64) -> f64 {
        tidy(match self {
            Self::Opposite => of + 180.0,
            Self::AcrossXz => -of,
            Self::AcrossYz => 180.0 - of,
            Self::QuarterTurn => of + 90.0,
            Self::ThreeQuarterTurn => of + 270.0,
        })
    }

    /// A round antenna's field there. The cross-polar part goes as sin 2φ for a linear
    /// polarization, which can only keep or change its sign, and as exp(∓2jφ) for a circular one.
    fn field(self, field: Field, phi: f64, co_polar: Polarization) -> Field {
        let twist = Complex64::cis(2.0 * (self.phi(phi) - phi).to_radians());
        let factor = match co_polar {
            Polarization::RightHand => twist.conj(),
            Polarization::LeftHand => twist,
            _ => Complex64::from(if self == Self::Opposite { 1.0 } else { -1.0 }),
        };
        let cross_polar = co_polar.orthogonal();
        co_polar.unit() * field.component(co_polar)
            + cross_polar.unit() * (field.component(cross_polar) * factor)
    }
}

impl Grid {
    /// One cut is revolved about z, and part of a turn is mirrored in the xz and yz planes.
    /// `co_polar` is the polarization that the symmetry keeps.
    pub(super) fn completed(mut self, co_polar: Polarization) -> Self {
        let first = self.meridians[0].phi;
        let is_one_cut = self.meridians.iter().all(|other| tidy(2.0 * (other.phi - first)) == 0.0);
        let widest = self.gaps().fold(0.0, f64::max);
        let narrowest = self.gaps().fold(360.0, f64::min);
        if is_one_cut {
            self.revolve(co_polar);
        } else if self.is_evenly_spaced || widest < (1.99 * narrowest).max(FINE_GAP) {
            return self.joined_at_poles();
        } else {
            self.mirror(co_polar);
        }
        self.with_spacing().joined_at_poles()
    }

    fn mirror(&mut self, co_polar: Polarization) {
        let given = self.meridians.clone();
        for image in [Image::Opposite, Image::AcrossXz, Image::AcrossYz] {
            for meridian in &given {
                self.add_image(meridian, image, co_polar);
            }
        }
        self.filled = Filled::Mirrored;
    }

    /// The plane at right angles gets the mean of the cut's two halves.
    fn revolve(&mut self, co_polar: Polarization) {
        let mut mean = self.meridians[0].clone();
        self.add_image(&mean, Image::Opposite, co_polar);
        let fields = self.meridians.iter().flat_map(|meridian| &meridian.fields);
        let strongest = fields.map(|field| field.gain()).fold(0.0, f64::max);
        let looks_along_z = mean.at(0.0).gain() > strongest / 2.0;
        for (field, &theta) in mean.fields.iter_mut().zip(&mean.thetas) {
            *field = (*field + self.meridians[1].at(theta)) * 0.5;
        }
        self.add_image(&mean, Image::QuarterTurn, co_polar);
        self.add_image(&mean, Image::ThreeQuarterTurn, co_polar);
        self.filled = Filled::Revolved;
        self.plane = Some(mean.phi);
        self.blends_powers = !(self.content == Content::Phasors && looks_along_z);
    }

    /// Unless there is a meridian there.
    fn add_image(&mut self, of: &Meridian, image: Image, co_polar: Polarization) {
        let phi = image.phi(of.phi);
        // The image of a rounded angle misses its fellow by a little.
        if self.meridians.iter().any(|other| wrapped(other.phi - phi).abs() <= self.least_gap) {
            return;
        }
        let mut meridian = Meridian { phi, ..of.clone() };
        if self.content == Content::Phasors {
            for field in &mut meridian.fields {
                *field = image.field(*field, of.phi, co_polar);
            }
        }
        self.meridians.push(meridian);
    }

    /// Off its plane, a single cut's power passes smoothly from that of one half to that of the
    /// other, and so never exceeds both. The polarization is that of the nearer half.
    pub(super) fn blended(&self, theta: f64, phi: f64, plane: f64) -> Field {
        let front = self.half_of_cut(theta, plane);
        let back = self.half_of_cut(theta, plane + 180.0);
        let share = (1.0 + (phi - plane).to_radians().cos()) / 2.0;
        let power = share * front.gain() + (1.0 - share) * back.gain();
        let nearer = if share >= 0.5 { front } else { back };
        let its_phi = if share >= 0.5 { plane } else { plane + 180.0 };
        if self.content == Content::Phasors && nearer.gain() > 0.0 {
            nearer.turned((phi - its_phi).to_radians()) * (power / nearer.gain()).sqrt()
        } else {
            from_power(power)
        }
    }

    fn half_of_cut(&self, theta: f64, phi: f64) -> Field {
        let half = self.meridians.iter().find(|half| wrapped(half.phi - phi).abs() < FINE_GAP);
        half.map_or(Field::default(), |half| half.at(theta))
    }
}
