//! A helix along z, centred on the origin, with no ground plane (Kraus, Antennas, chapter 7).

use super::layout::{Coil, Layout};
use super::pattern::Pattern;
use super::radiator::Radiator;
use crate::math::progress::Progress;
use crate::math::quadrature::gauss_legendre;
use crate::math::{decibels, linspace};
use crate::physics::constants::{SPEED_OF_LIGHT, wavelength};
use crate::physics::far_field::{Direction, Field, Polarization};
use crate::physics::patterns::Shared;
use crate::physics::patterns::reader::{Ends, Precision, Trace};
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};
use std::ops::RangeInclusive;
use std::sync::Arc;

/// A helix with a smaller circumference, in wavelengths, is taken to be in the normal mode.
pub(crate) const NORMAL_BELOW: f64 = 0.5;
/// In degrees: the pitch angles at which the axial mode exists, and those at which it is best.
pub(crate) const AXIAL_PITCHES: [f64; 2] = [5.0, 20.0];
pub(crate) const BEST_PITCHES: [f64; 2] = [12.0, 14.0];
/// The axial mode needs this many turns.
const LEAST_TURNS: u8 = 3;
/// Far beyond where more turns add gain.
pub(crate) const MOST_TURNS: u8 = 100;
/// The pitch angles in degrees, and the turns, for which the formulas have been checked.
const KNOWN_PITCHES: RangeInclusive<f64> = 11.5..=15.0;
const KNOWN_TURNS: RangeInclusive<f64> = 3.0..=35.0;
/// At its best circumference, the modelled directivity is up to this many dB above the measured.
const USUAL_EXCESS: f64 = 3.0;
/// In wavelengths. On a longer wire the current is not uniform.
const UNIFORM_UP_TO: f64 = 0.1;
/// In turns: short enough for a chord to be the tangent.
const TANGENT_STEP: f64 = 1e-6;
/// For the method of moments.
const SEGMENTS_PER_WAVELENGTH: f64 = 20.0;

/// A uniform helix with an assumed current. Lengths are in wavelengths.
#[derive(Clone, Copy, Debug)]
pub struct Helix {
    /// Of the cylinder that it is wound on.
    pub circumference: f64,
    /// Along the axis, from one turn to the next.
    pub spacing: f64,
    /// They need not be whole.
    pub turns: f64,
    /// As a usual screw is. The beam's polarization has the same hand.
    pub right_handed: bool,
    /// The wave on the wire is slowed to Hansen and Woodyard's condition, not to ordinary end-fire.
    pub increased_directivity: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    Normal,
    Axial,
    /// Too large for the normal mode, but outside the axial mode's band.
    Other,
}

/// The current that is assumed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum HelixCurrent {
    Uniform,
    /// Of constant size, from the feed.
    TravellingWave,
}

impl HelixCurrent {
    fn from_flag(axial: bool) -> Self {
        if axial { Self::TravellingWave } else { Self::Uniform }
    }
}

/// A formula for the gain in the axial mode.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum GainRule {
    KingWong,
    Kraus,
}

/// A pattern that is scaled to its directivity.
pub(crate) struct Radiation {
    pub pattern: Pattern,
    /// As a power ratio.
    pub directivity: f64,
}

impl Helix {
    /// Along the wire.
    pub fn turn_length(&self) -> f64 {
        self.circumference.hypot(self.spacing)
    }

    /// In radians, which is 0 for a loop.
    pub fn pitch_angle(&self) -> f64 {
        self.spacing.atan2(self.circumference)
    }

    pub(crate) fn diameter(&self) -> f64 {
        self.circumference / PI
    }

    pub(crate) fn axial_length(&self) -> f64 {
        self.turns * self.spacing
    }

    pub(crate) fn wire_length(&self) -> f64 {
        self.turns * self.turn_length()
    }

    /// The point `turn` turns from the feed.
    pub fn point(&self, turn: f64) -> Vec3 {
        let radius = self.circumference / TAU;
        let (sin, cos) = (TAU * turn).sin_cos();
        let y = radius * if self.right_handed { sin } else { -sin };
        Vec3::new(radius * cos, y, self.spacing * (turn - self.turns / 2.0))
    }

    pub(crate) fn mode(&self) -> Mode {
        if self.circumference < NORMAL_BELOW {
            Mode::Normal
        } else if self.axial_band().contains(&self.circumference) {
            Mode::Axial
        } else {
            Mode::Other
        }
    }

    /// A travelling wave if `axial`, and otherwise the same everywhere, as in the normal mode.
    pub fn current(&self, turn: f64, axial: bool) -> Complex64 {
        self.current_at(turn, HelixCurrent::from_flag(axial))
    }

    /// The radiation integral of that current. It is not scaled to gain.
    pub fn radiator(&self, axial: bool) -> Radiator {
        self.radiator_with(HelixCurrent::from_flag(axial))
    }

    /// The one that suits its size.
    pub(crate) fn assumed_current(&self) -> HelixCurrent {
        match self.mode() {
            Mode::Normal => HelixCurrent::Uniform,
            Mode::Axial | Mode::Other => HelixCurrent::TravellingWave,
        }
    }

    pub(crate) fn current_at(&self, turn: f64, current: HelixCurrent) -> Complex64 {
        match current {
            HelixCurrent::Uniform => Complex64::ONE,
            HelixCurrent::TravellingWave => Complex64::cis(-TAU * self.lag() * turn),
        }
    }

    fn radiator_with(&self, current: HelixCurrent) -> Radiator {
        let arcs = self.turns.ceil();
        let rule = gauss_legendre((10.0 + 3.0 * self.turn_length()) as usize, 0.0, 1.0);
        let mut moments = Vec::new();
        for arc in 0..arcs as u32 {
            for &(node, weight) in &rule {
                let turn = (f64::from(arc) + node) * self.turns / arcs;
                let chord = self.point(turn + TANGENT_STEP) - self.point(turn - TANGENT_STEP);
                let moment = self.current_at(turn, current) * weight;
                moments.push((self.point(turn), chord.unit().times(moment)));
            }
        }
        Radiator::new(&moments, SPEED_OF_LIGHT, None, 1.0)
    }

    /// By the radiation integral along the real wire.
    pub(crate) fn integrated(&self, progress: &dyn Progress) -> Result<Radiation, Error> {
        let radiator = self.radiator_with(self.assumed_current());
        let coverage = radiator.survey(progress)?;
        Ok(Radiation {
            pattern: Pattern::new(radiator.over(coverage.mean_gain), &coverage),
            directivity: coverage.directivity(),
        })
    }

    /// The same helix for the method of moments, over a ground plane and of wire thin enough.
    pub(crate) fn layout(&self, frequency: f64) -> Layout {
        let wavelength = wavelength(frequency);
        let wire_radius = 0.003_f64.min(self.spacing / 5.0).min(self.circumference / 60.0);
        let mut layout = Layout::new(frequency, wire_radius * wavelength, SEGMENTS_PER_WAVELENGTH);
        let coil = Coil {
            circumference: self.circumference * wavelength,
            spacing: self.spacing * wavelength,
            turns: self.turns,
            right_handed: self.right_handed,
        };
        layout.helix_on_post(coil, layout.usual_post_height(&coil));
        layout
    }
}

/// The axial mode.
impl Helix {
    /// The cycles by which each turn lags the one before.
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
        let half_phase = PI * (self.spacing * cosine - self.lag() + 1.0);
        let array_factor = if half_phase.sin().abs() < 1e-9 {
            1.0
        } else {
            (self.turns * half_phase).sin() / (self.turns * half_phase.sin())
        };
        let hand = if self.right_handed { Polarization::RightHand } else { Polarization::LeftHand };
        let unit = hand.unit();
        Field {
            x: unit.x * cosine * array_factor,
            y: unit.y * cosine * array_factor * self.axial_ratio(),
        }
    }

    /// By that field. `size` is the pattern's, which the array alone does not fix.
    pub(crate) fn as_array(self, size: f64) -> Radiation {
        let power = |theta: f64| self.array_field(Direction::new(theta, 0.0)).gain();
        let rule = gauss_legendre(60 + (8.0 * self.turns * self.spacing) as usize, 0.0, PI);
        let mean_power: f64 =
            rule.iter().map(|&(theta, weight)| power(theta) * theta.sin() * weight / 2.0).sum();
        let thetas = linspace(0.0, PI, 2 * rule.len());
        let powers: Vec<f64> = thetas.iter().map(|&theta| power(theta)).collect();
        let trace = Trace::new(&thetas, &powers, Ends::Edge, Precision::DOUBLE).refined_by(&power);
        let theta = trace.strongest(0.0).map_or(0.0, |peak| peak.place);
        let field = Arc::new(Shared(Arc::new(move |direction| self.array_field(direction))));
        let pattern = Pattern { field, size, over_ground: false, theta, phi: 0.0 };
        Radiation {
            pattern: pattern.scaled(mean_power.powf(-0.5)),
            directivity: power(theta) / mean_power,
        }
    }

    /// Kraus's, on the axis: (2N + 1)/2N with increased directivity.
    pub fn axial_ratio(&self) -> f64 {
        self.lag() - self.spacing
    }

    /// King and Wong's fit to their measurements (1980), as a power ratio: 5 to 35 turns, pitch
    /// 11.5° to 14.5°, at the frequency of greatest gain.
    pub fn measured_gain(&self) -> f64 {
        let n = self.turns;
        let flatness = 12.5_f64.to_radians().tan() / self.pitch_angle().tan();
        8.3 * self.circumference.powf((n + 2.0).sqrt() - 1.0)
            * self.axial_length().powf(0.8)
            * flatness.powf(n.sqrt() / 2.0)
    }

    /// Kraus's estimate from the beamwidth, as a power ratio.
    pub fn kraus_gain(&self) -> f64 {
        15.0 * self.circumference.powi(2) * self.turns * self.spacing
    }

    /// Between the half-power points, in degrees.
    pub(crate) fn kraus_beamwidth(&self) -> f64 {
        52.0 / (self.circumference * self.axial_length().sqrt())
    }

    /// Kraus's, in ohms, which is good to 20 %.
    pub(crate) fn input_resistance(&self) -> f64 {
        140.0 * self.circumference
    }

    /// The same helix with the fewest whole turns that give a gain, or else the most gain that any
    /// number gives. Both are power ratios.
    pub(crate) fn designed_for(self, target: f64, rule: GainRule) -> Result<Self, f64> {
        let mut most = 0.0;
        for turns in LEAST_TURNS..=MOST_TURNS {
            let helix = Self { turns: turns.into(), ..self };
            let gain = match rule {
                GainRule::KingWong => helix.measured_gain(),
                GainRule::Kraus => helix.kraus_gain(),
            };
            if gain >= target {
                return Ok(helix);
            }
            most = gain.max(most);
        }
        Err(most)
    }

    /// The circumferences between which the axial mode holds.
    ///
    /// Kraus's 3/4 to 4/3 is for a few turns: on a long helix the wave falls too far behind sooner,
    /// and the beam splits. The upper end is our fit to where nec2c's gain on the axis is 1 dB past
    /// its peak, over a ground plane, for 5 to 30 turns at 11.5° to 15° and wire 0.01 λ thick.
    pub(crate) fn axial_band(&self) -> RangeInclusive<f64> {
        // Beyond the fitted pitches the trend is not known, so it is not followed.
        let (flattest, steepest) = KNOWN_PITCHES.into_inner();
        let pitch = self.pitch_angle().to_degrees().clamp(flattest, steepest);
        0.75..=(1.6 * self.turns.powf(-0.108) + 0.018 * (pitch - 13.0)).min(4.0 / 3.0)
    }

    /// The same band in hertz, for a helix that has these sizes at `frequency`.
    pub(crate) fn axial_frequencies(&self, frequency: f64) -> [f64; 2] {
        let (least, most) = self.axial_band().into_inner();
        [least, most].map(|circumference| circumference * (frequency / self.circumference))
    }

    pub(crate) fn is_within_known_range(&self) -> bool {
        KNOWN_PITCHES.contains(&self.pitch_angle().to_degrees())
            && KNOWN_TURNS.contains(&self.turns)
    }

    /// The dB by which a modelled directivity exceeds the measured gain, if that is unusually many.
    pub(crate) fn unusual_excess(&self, directivity: f64) -> Option<f64> {
        Some(decibels(directivity / self.measured_gain())).filter(|&excess| excess > USUAL_EXCESS)
    }
}

/// The normal mode, in which each turn is a short dipole and a small loop.
impl Helix {
    /// |Eθ|/|Eφ|.
    pub(crate) fn field_ratio(&self) -> f64 {
        2.0 * self.spacing / self.circumference.powi(2)
    }

    /// The powers of the dipoles and the loops add.
    pub(crate) fn radiation_resistance(&self) -> f64 {
        80.0 * (PI * self.turns).powi(2) * (self.spacing.powi(2) + self.circumference.powi(4) / 4.0)
    }

    pub(crate) fn is_too_long_to_be_uniform(&self) -> bool {
        self.wire_length() > UNIFORM_UP_TO
    }
}

/// The spacing that gives a pitch angle in radians, in the unit of `circumference`.
pub(crate) fn spacing_at_pitch(circumference: f64, pitch_angle: f64) -> f64 {
    circumference * pitch_angle.tan()
}

/// The spacing at which the normal mode is circularly polarized, in wavelengths.
pub(crate) fn circular_spacing(circumference: f64) -> f64 {
    circumference * circumference / 2.0
}
