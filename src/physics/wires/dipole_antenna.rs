//! A dipole as it is used: plain or folded, with the losses of its wire and of the ground.

use super::dipole::{Dipole, Mount, NearField};
use super::ground::Ground;
use super::layout::{Address, Layout, odd};
use super::pattern::Pattern;
use crate::math::progress::Progress;
use crate::math::search::root;
use crate::physics::constants::{VACUUM_IMPEDANCE, wavelength};
use crate::physics::far_field::effective_area;
use crate::physics::lines::mismatch::VSWR_2;
use crate::physics::lines::{Terminals, reflection_of};
use crate::physics::networks::Band;
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::PI;

/// A current or field below this share of the whole is nothing but rounding.
const ROUNDING: f64 = 1e-9;
/// In wavelengths. On a shorter dipole the current is a triangle, or with end loads is uniform.
const SHORT_DIPOLE: f64 = 0.1;
/// In wavelengths. A longer arm puts the feed past the current's maximum, toward its null.
const PAST_MAXIMUM: f64 = 0.3;
/// Of the amplitude. With less at the feed, the sine wave's error there rules the impedance.
const LEAST_FEED_CURRENT: f64 = 0.5;
/// The current is a sine wave only on an arm this many radii long, whose radius is under
/// `THICKEST` wavelengths.
const LEAST_SLENDERNESS: f64 = 25.0;
const THICKEST: f64 = 0.01;
/// In wavelengths. Under a lower dipole, real ground does not reflect as it does a plane wave.
const LEAST_HEIGHT: f64 = 0.2;
/// In wavelengths. Wires further apart are no transmission line.
const WIDEST_FOLD: f64 = 0.05;
/// In arms. From nearer, a uniform current does not look like a point.
const POINT_DISTANCE: f64 = 10.0;
/// For the method of moments: enough for the impedance to settle.
const SEGMENTS_PER_WAVELENGTH: f64 = 40.0;
const LEAST_SEGMENTS: usize = 11;

#[derive(Clone, Copy)]
pub(crate) struct DipoleAntenna {
    pub dipole: Dipole,
    /// Between the two wires of a folded dipole, which is solved by its transmission-line model.
    pub fold_spacing: Option<f64>,
    /// Infinite for a perfect conductor.
    pub conductivity: f64,
}

/// The first resonance of a plain dipole in free space.
#[derive(Clone, Copy)]
pub(crate) struct Resonance {
    pub length: f64,
    /// As a share of the frequency, for a VSWR under 2 on a line that matches it there.
    pub bandwidth: f64,
}

impl DipoleAntenna {
    /// Thin enough for the model to hold.
    pub(crate) fn usual_radius(length: f64, wavelength: f64) -> f64 {
        (length / 2000.0).min(wavelength / 1000.0)
    }

    pub(crate) fn wavelength(&self) -> f64 {
        wavelength(self.dipole.frequency)
    }

    pub(crate) fn with_arm(&self, arm: f64) -> Self {
        Self { dipole: Dipole { arm, ..self.dipole }, ..*self }
    }

    pub(crate) fn with_radius(&self, radius: f64) -> Self {
        Self { dipole: Dipole { radius, ..self.dipole }, ..*self }
    }

    /// How many share the current.
    pub(crate) fn wires(&self) -> f64 {
        if self.fold_spacing.is_some() { 2.0 } else { 1.0 }
    }

    pub(crate) fn is_fed_at_null(&self) -> bool {
        self.dipole.current(0.0).abs() < ROUNDING
    }

    pub(crate) fn has_real_ground(&self) -> bool {
        matches!(self.dipole.mount.ground(), Some(Ground::Real { .. }))
    }

    /// Referred to the current's amplitude. A folded dipole's wires radiate as one thicker one.
    fn antenna_mode_impedance(&self) -> Complex64 {
        let radius = self.dipole.radius;
        let equivalent = self.fold_spacing.map_or(radius, |spacing| (radius * spacing).sqrt());
        self.with_radius(equivalent).dipole.impedance()
    }

    /// From an impedance that is referred to the current's amplitude.
    fn at_feed(&self, impedance: Complex64) -> Complex64 {
        let dipole = &self.dipole;
        let plain = if self.is_fed_at_null() {
            Terminals::OPEN
        } else {
            Terminals::of(impedance / dipole.current(0.0).powi(2))
        };
        let Some(spacing) = self.fold_spacing else { return plain.impedance() };
        // The antenna mode, stepped up four times, is in parallel with the arms as shorted lines.
        let antenna_mode = Terminals { voltage: plain.voltage * 4.0, ..plain };
        let line_impedance = VACUUM_IMPEDANCE / PI * (spacing / (2.0 * dipole.radius)).acosh();
        let stubs = dipole.arms() * line_impedance * (dipole.wavenumber() * dipole.arm).tan();
        antenna_mode.in_parallel(Terminals::of(Complex64::new(0.0, stubs))).impedance()
    }

    /// By the induced EMF alone, which is quick since it needs no pattern.
    pub(crate) fn lossless_input_impedance(&self) -> Complex64 {
        self.at_feed(self.antenna_mode_impedance())
    }

    pub(crate) fn performance(&self, progress: &dyn Progress) -> Result<Performance, Error> {
        let dipole = &self.dipole;
        let in_free_space = dipole.free_space_impedance().re;
        let coverage = dipole.radiator(in_free_space).survey(progress)?;
        let radiation = match dipole.mount {
            Mount::FreeSpace => in_free_space,
            _ => in_free_space * coverage.mean_gain,
        };
        let by_emf = self.antenna_mode_impedance();
        let ground = if self.has_real_ground() { (by_emf.re - radiation).max(0.0) } else { 0.0 };
        let wire = dipole.loss_resistance(self.conductivity) / self.wires();
        let resistances = Resistances { radiation, ground, wire };
        Ok(Performance {
            antenna: *self,
            resistances,
            input_impedance: self.at_feed(Complex64::new(resistances.total(), by_emf.im)),
            directivity: coverage.directivity(),
            pattern: Pattern::new(dipole.radiator(resistances.total()), &coverage),
        })
    }

    /// `None` for a uniform current or a folded dipole.
    pub(crate) fn resonance(&self) -> Option<Resonance> {
        if self.dipole.uniform || self.fold_spacing.is_some() {
            return None;
        }
        let wavelength = self.wavelength();
        let impedance = |wire: Dipole| wire.free_space_impedance() / wire.current(0.0).powi(2);
        let mut reactance = |arm: f64| impedance(Dipole { arm, ..self.dipole }).im;
        let arm = root(&mut reactance, 0.19 * wavelength, 0.25 * wavelength, 1e-9 * wavelength)?;

        let resonant = Dipole { arm, ..self.dipole };
        let at = |ratio| impedance(Dipole { frequency: ratio * resonant.frequency, ..resonant });
        let line_impedance = at(1.0).re.into();
        let excess = |ratio: f64| reflection_of(at(ratio), line_impedance).norm() - VSWR_2;
        let band = Band::around(1.0, &excess, &mut [0.5].into_iter(), &mut [1.6].into_iter())?;
        Some(Resonance { length: resonant.length(), bandwidth: band.width() })
    }

    /// 2D²/λ, but at least 5D and 1.6λ, or it would be in the reactive field of a short wire.
    pub(crate) fn far_field_distance(&self) -> f64 {
        let arm = self.dipole.arm;
        (8.0 * arm.powi(2) / self.wavelength()).max(10.0 * arm).max(1.6 * self.wavelength())
    }

    /// The textbook's radiation resistance in free space, if the dipole is short enough for it.
    pub(crate) fn short_dipole_resistance(&self) -> Option<f64> {
        let length = 2.0 * self.dipole.arm / self.wavelength();
        let factor = if self.dipole.uniform { 80.0 } else { 20.0 };
        (length < SHORT_DIPOLE).then(|| factor * (PI * length).powi(2))
    }

    /// In free space, for a current of this amplitude. `None` inside the wire.
    pub(crate) fn near_field(&self, distance: f64, theta: f64, current: f64) -> Option<NearField> {
        let dipole = &self.dipole;
        if distance * theta.sin() < dipole.radius && distance * theta.cos().abs() < dipole.arm {
            return None;
        }
        let NearField { e_r, e_theta, h_phi } = dipole.field_at(distance, theta);
        let is_transverse = e_r.norm() < ROUNDING * e_theta.norm();
        Some(NearField {
            e_r: if is_transverse { Complex64::ZERO } else { e_r * current },
            e_theta: e_theta * current,
            h_phi: h_phi * current,
        })
    }

    /// A uniform current's near field is that of a point.
    pub(crate) fn is_too_near_for_a_point(&self, distance: f64) -> bool {
        self.dipole.uniform && distance < POINT_DISTANCE * self.dipole.arm
    }

    pub(crate) fn is_too_long_to_be_uniform(&self) -> bool {
        self.dipole.uniform && self.dipole.arm > SHORT_DIPOLE / 2.0 * self.wavelength()
    }

    pub(crate) fn is_fed_near_null(&self) -> bool {
        let is_past_maximum = self.dipole.arm > PAST_MAXIMUM * self.wavelength();
        is_past_maximum && self.dipole.current(0.0).abs() < LEAST_FEED_CURRENT
    }

    pub(crate) fn is_thick(&self) -> bool {
        self.dipole.radius > (self.dipole.arm / LEAST_SLENDERNESS).min(THICKEST * self.wavelength())
    }

    pub(crate) fn is_low_over_real_ground(&self) -> bool {
        let is_low = |height: f64| height < LEAST_HEIGHT * self.wavelength();
        self.has_real_ground() && self.dipole.mount.height().is_some_and(is_low)
    }

    pub(crate) fn has_wide_fold(&self) -> bool {
        self.fold_spacing.is_some_and(|spacing| spacing > WIDEST_FOLD * self.wavelength())
    }

    /// The same antenna for the method of moments.
    pub(crate) fn layout(&self) -> Layout {
        let Dipole { frequency, arm, radius, mount, .. } = self.dipole;
        let mut layout = Layout::new(frequency, radius, SEGMENTS_PER_WAVELENGTH);
        layout.conductivity = self.conductivity;
        layout.joins_ground = mount.is_monopole();
        layout.ground = match mount {
            // Reflection coefficients cannot take a wire into the ground.
            Mount::Monopole(Ground::Real { soil, .. }) => Some(Ground::PerfectNearby(soil)),
            _ => mount.ground(),
        };
        // No segment may be shorter than the wire's diameter.
        let most = (arm / radius) as usize;
        let whole = odd(layout.segments(2.0 * arm).max(LEAST_SEGMENTS).min(most));
        let count = if mount.is_monopole() { whole.div_ceil(2) } else { whole };

        let [foot, top] = self.tips(0.0);
        let centre = layout.wire(foot, top, count);
        let feed = if mount.is_monopole() { Address { segment: 1, ..centre } } else { centre };
        layout.feed = Some(feed);
        if let Some(spacing) = self.fold_spacing {
            let [other_foot, other_top] = self.tips(spacing);
            layout.wire(other_foot, other_top, count);
            layout.wire(top, other_top, 1);
            if !mount.is_monopole() {
                layout.wire(foot, other_foot, 1);
            }
        }
        layout
    }

    /// Of a wire that is moved aside by `x`.
    fn tips(&self, x: f64) -> [Vec3; 2] {
        let arm = self.dipole.arm;
        let upright = |foot: f64, top: f64| [Vec3::new(x, 0.0, foot), Vec3::new(x, 0.0, top)];
        match self.dipole.mount {
            Mount::FreeSpace => upright(-arm, arm),
            Mount::Monopole(_) => upright(0.0, arm),
            Mount::Vertical(_, height) => upright(height - arm, height + arm),
            Mount::Horizontal(_, height) => [-arm, arm].map(|y| Vec3::new(x, y, height)),
        }
    }
}

impl NearField {
    pub(crate) fn wave_impedance(&self) -> Complex64 {
        self.e_theta / self.h_phi
    }
}

/// Where the power goes, in ohms referred to the current's amplitude.
#[derive(Clone, Copy)]
pub(crate) struct Resistances {
    pub radiation: f64,
    pub ground: f64,
    pub wire: f64,
}

impl Resistances {
    fn total(&self) -> f64 {
        self.radiation + self.ground + self.wire
    }

    pub(crate) fn loss(&self) -> f64 {
        self.wire + self.ground
    }

    pub(crate) fn efficiency(&self) -> f64 {
        self.radiation / self.total()
    }

    /// The share of the radiation that the ground leaves.
    pub(crate) fn skyward_share(&self) -> f64 {
        self.radiation / (self.radiation + self.ground)
    }
}

/// Gains are power ratios.
pub(crate) struct Performance {
    pub antenna: DipoleAntenna,
    pub resistances: Resistances,
    pub input_impedance: Complex64,
    pub directivity: f64,
    pub pattern: Pattern,
}

impl Performance {
    pub(crate) fn gain(&self) -> f64 {
        self.directivity * self.resistances.efficiency()
    }

    /// The part of the input resistance that stands for one of the `resistances`.
    pub(crate) fn at_feed(&self, resistance: f64) -> f64 {
        if resistance == 0.0 {
            // Even of an infinite input resistance.
            return 0.0;
        }
        self.input_impedance.re * resistance / self.resistances.total()
    }

    /// At the feed of one wire, without any step up from folding.
    pub(crate) fn unfolded_radiation_resistance(&self) -> f64 {
        self.resistances.radiation / self.antenna.dipole.current(0.0).powi(2)
    }

    /// The greatest value of [`Dipole::pattern`], with any image.
    pub(crate) fn peak_field(&self) -> f64 {
        (self.directivity * PI * self.resistances.radiation / VACUUM_IMPEDANCE).sqrt()
    }

    /// ∫I dz over the current at the feed.
    pub(crate) fn effective_length(&self) -> f64 {
        if !self.input_impedance.is_finite() {
            return f64::INFINITY;
        }
        let dipole = &self.antenna.dipole;
        (dipole.moment() * self.antenna.wires() / dipole.current(0.0)).abs()
    }

    pub(crate) fn effective_area(&self) -> f64 {
        effective_area(self.gain(), self.antenna.wavelength())
    }
}

/// The three terms of a Hertzian dipole's Eθ.
#[derive(Clone, Copy)]
pub(crate) enum FieldTerm {
    Radiation = 1,
    Induction = 2,
    Static = 3,
}

/// In wavelengths. There the three terms are equal, and levels are relative to that.
pub(crate) const RADIAN_DISTANCE: f64 = 1.0 / (2.0 * PI);

impl FieldTerm {
    /// The power of 1/r.
    pub(crate) fn order(self) -> u8 {
        self as u8
    }

    /// In dB, at a distance in wavelengths.
    pub(crate) fn level(self, distance: f64) -> f64 {
        -20.0 * f64::from(self.order()) * (distance / RADIAN_DISTANCE).log10()
    }

    /// The same for the sum of all three.
    pub(crate) fn total_level(distance: f64) -> f64 {
        let kr = distance / RADIAN_DISTANCE;
        20.0 * (Complex64::new(1.0 - 1.0 / (kr * kr), -1.0 / kr).norm() / kr).log10()
    }
}
