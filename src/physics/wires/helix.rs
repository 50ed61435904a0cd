//! A helix along z, centred on the origin, with no ground plane (Kraus, Antennas, chapter 7).

use super::Radiator;
use crate::math::quadrature::gauss_legendre;
use crate::physics::Vec3;
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::far_field::{Direction, Field, Polarization};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};
use std::ops::RangeInclusive;

/// Lengths are in wavelengths.
#[derive(Clone, Copy, Debug)]
pub struct Helix {
    pub circumference: f64,
    pub spacing: f64,
    pub turns: f64,
    pub right_handed: bool,
    /// The wave on the wire is slowed to Hansen and Woodyard's condition, and not to ordinary end-fire.
    pub increased_directivity: bool,
}

impl Helix {
    pub fn turn_length(&self) -> f64 {
        self.circumference.hypot(self.spacing)
    }

    pub fn pitch_angle(&self) -> f64 {
        self.spacing.atan2(self.circumference)
    }

    /// In the axial mode, the cycles by which each turn lags the one before.
    fn lag(&self) -> f64 {
        self.spacing + 1.0 + if self.increased_directivity { 0.5 / self.turns } else { 0.0 }
    }

    /// Of the wave along the wire in the axial mode.
    pub fn velocity_factor(&self) -> f64 {
        self.turn_length() / self.lag()
    }

    /// Kraus's field: cos θ for one turn, times the array of turns. It is not scaled to gain.
    pub fn array_field(&self, direction: Direction) -> Field {
        let cosine = direction.unit().z;
        let half = PI * (self.spacing * cosine - self.lag() + 1.0);
        let array = if half.sin().abs() < 1e-9 {
            1.0
        } else {
            (self.turns * half).sin() / (self.turns * half.sin())
        };
        let unit =
            if self.right_handed { Polarization::RightHand } else { Polarization::LeftHand }.unit();
        Field {
            x: unit.x * cosine * array,
            y: unit.y * cosine * array * self.axial_ratio(),
        }
    }

    /// Kraus's, on the axis: (2N + 1)/2N with increased directivity.
    pub fn axial_ratio(&self) -> f64 {
        self.lag() - self.spacing
    }

    /// King and Wong's fit to their measurements (1980), as a power ratio: 5 to 35 turns, pitch 11.5° to 14.5°, at the
    /// frequency of greatest gain.
    pub fn measured_gain(&self) -> f64 {
        let (n, steepness) = (self.turns, 12.5_f64.to_radians().tan() / self.pitch_angle().tan());
        8.3 * self.circumference.powf((n + 2.0).sqrt() - 1.0)
            * (n * self.spacing).powf(0.8)
            * steepness.powf(n.sqrt() / 2.0)
    }

    /// The circumferences between which the axial mode holds. Kraus's 3/4 to 4/3 is for a few turns: on a long helix
    /// the wave falls too far behind sooner, and the beam splits. The upper end is our fit to where nec2c's gain on
    /// the axis is 1 dB past its peak, over a ground plane, for 5 to 30 turns at 11.5° to 15° and wire 0.01 λ thick.
    pub(crate) fn axial_band(&self) -> RangeInclusive<f64> {
        // Beyond the fitted pitches the trend is not known, so it is not followed.
        let pitch = self.pitch_angle().to_degrees().clamp(11.5, 15.0);
        0.75..=(1.6 * self.turns.powf(-0.108) + 0.018 * (pitch - 13.0)).min(4.0 / 3.0)
    }

    /// Kraus's estimate from the beamwidth, as a power ratio.
    pub fn kraus_gain(&self) -> f64 {
        15.0 * self.circumference.powi(2) * self.turns * self.spacing
    }

    /// The point `turn` turns from the feed.
    pub fn point(&self, turn: f64) -> Vec3 {
        let ((sin, cos), radius) = ((TAU * turn).sin_cos(), self.circumference / TAU);
        Vec3::new(
            radius * cos,
            radius * if self.right_handed { sin } else { -sin },
            self.spacing * (turn - self.turns / 2.0),
        )
    }

    /// A travelling wave in the axial mode, and the same everywhere in the normal mode.
    pub fn current(&self, turn: f64, axial: bool) -> Complex64 {
        if axial { Complex64::cis(-TAU * self.lag() * turn) } else { Complex64::ONE }
    }

    /// The radiation integral of that current. It is not scaled to gain.
    pub fn radiator(&self, axial: bool) -> Radiator {
        let (pieces, mut moments) = (self.turns.ceil(), Vec::new());
        let rule = gauss_legendre((10.0 + 3.0 * self.turn_length()) as usize, 0.0, 1.0);
        for (piece, (node, weight)) in
            (0..pieces as u32).flat_map(|piece| rule.iter().map(move |own| (piece, own)))
        {
            let turn = (f64::from(piece) + node) * self.turns / pieces;
            let along = (self.point(turn + 1e-6) - self.point(turn - 1e-6)).unit();
            moments.push((self.point(turn), along.times(self.current(turn, axial) * weight)));
        }
        Radiator::new(&moments, SPEED_OF_LIGHT, None, 1.0)
    }
}
