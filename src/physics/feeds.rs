//! Ideal feeds, with their near and far fields.

use super::far_field::{Direction, Polarization};
use super::{CVec3, Vec3};
use crate::math::cis_turns;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// A corrugated horn's best Gaussian has a waist of this share of its radius (Wylde, 1984).
const WAIST_PER_RADIUS: f64 = 0.6435;
/// Beyond this share of the range, a Gaussian feed's Rayleigh distance changes its taper.
const NEAR_FIELD_SHARE: f64 = 0.3;

/// How a feed radiates about its own z axis.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum FeedModel {
    /// A field of cos^q θ in front and none behind, with no cross-polar part, as a 1/r wave at
    /// every distance.
    CosQ {
        /// The exponent of the field; that of the power is 2q.
        q: f64,
    },
    /// A Huygens source at the complex position −jb, an exact solution that behaves as a Gaussian
    /// beam (Deschamps, 1971). Far away its field is (1 + cos θ)·exp(kb·cos θ).
    Gaussian {
        /// The beam's Rayleigh distance b, times the wavenumber.
        kb: f64,
    },
    /// A bare Hertzian dipole across the axis (two, crossed, for circular polarization).
    ShortDipole,
}

impl FeedModel {
    /// The broadest Gaussian feed, whose far field is 1 + cos θ.
    pub(crate) const HUYGENS_SOURCE: Self = Self::Gaussian { kb: 0.0 };

    /// The feed of this kind whose far field at `angle` is `taper` dB (negative), if there is one.
    pub fn with_taper(self, taper: f64, angle: f64) -> Option<Self> {
        self.fitted_to(taper, &|model| model.level_at(angle)).ok()
    }

    /// The Gaussian feed whose field falls to 1/e at the radius `waist`: b = πw²/λ.
    pub fn gaussian_with_waist(waist: f64, wavelength: f64) -> Self {
        Self::Gaussian { kb: 2.0 * (PI * waist / wavelength).powi(2) }
    }

    /// The inverse of [`Self::gaussian_with_waist`]; `None` for another kind of feed.
    pub(crate) fn waist(self, wavelength: f64) -> Option<f64> {
        let Self::Gaussian { kb } = self else { return None };
        Some(wavelength * (kb / 2.0).sqrt() / PI)
    }

    /// Whether a reflector at this `range` sees another pattern than the far field.
    pub(crate) fn is_near_field(self, range: f64, wavelength: f64) -> bool {
        matches!(self, Self::Gaussian { kb } if kb * wavelength / TAU > NEAR_FIELD_SHARE * range)
    }

    /// The gain on the axis, as a power ratio.
    pub fn gain(self) -> f64 {
        match self {
            Self::CosQ { q } => 2.0 * (2.0 * q + 1.0),
            // 8 / ∫(1 + c)²·exp(2kb(c − 1))dc over −1..1; the closed form cancels badly for small
            // kb.
            Self::Gaussian { kb } if kb < 1e-3 => 3.0 / (1.0 - kb + 0.8 * kb * kb),
            Self::Gaussian { kb } => {
                let a = 2.0 * kb;
                8.0 / (4.0 / a - 4.0 / (a * a) - 2.0 * (-2.0 * a).exp_m1() / a.powi(3))
            }
            Self::ShortDipole => 1.5,
        }
    }

    /// The mouth of a corrugated horn with this gain.
    pub(crate) fn horn_diameter(self, wavelength: f64) -> f64 {
        2.0 * (self.gain() / 2.0).sqrt() * wavelength / (TAU * WAIST_PER_RADIUS)
    }

    /// The far field at `angle` from the axis, in dB relative to the axis; for a dipole, in its E
    /// plane.
    pub fn level_at(self, angle: f64) -> f64 {
        let feed = Feed::new(self, Vec3::default(), 0.0, Polarization::X);
        10.0 * (feed.gain_toward(Vec3::new(angle.sin(), 0.0, -angle.cos())) / self.gain()).log10()
    }

    /// The same kind of feed with another q or kb, both of which scale its taper in dB linearly.
    pub(crate) fn with_sharpness(self, sharpness: f64) -> Option<Self> {
        match self {
            Self::CosQ { .. } => Some(Self::CosQ { q: sharpness }),
            Self::Gaussian { .. } => Some(Self::Gaussian { kb: sharpness }),
            Self::ShortDipole => None,
        }
    }

    /// The feed of this kind for which `taper_of` gives `taper` dB, or else the taper of the
    /// broadest one.
    pub(crate) fn fitted_to(self, taper: f64, taper_of: &dyn Fn(Self) -> f64) -> Result<Self, f64> {
        let at = |sharpness| self.with_sharpness(sharpness).map_or(f64::NAN, taper_of);
        let sharpness = (taper - at(0.0)) / (at(1.0) - at(0.0));
        self.with_sharpness(sharpness).filter(|model| model.is_valid()).ok_or(at(0.0))
    }

    pub(crate) fn is_valid(self) -> bool {
        match self {
            Self::CosQ { q: size } | Self::Gaussian { kb: size } => size >= 0.0 && size.is_finite(),
            Self::ShortDipole => true,
        }
    }
}

/// The electric field and η₀ times the magnetic field at a point. Far from a source both are
/// √gain·exp(−jkr)/r in size, so its total power, ∮Re(E × H*)·dS, is 4π.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct NearField {
    pub electric: CVec3,
    pub magnetic: CVec3,
}

/// What lights a reflector, at one frequency. The reflector solvers ask nothing else of a feed.
pub(crate) trait Source: Send + Sync {
    /// Where its waves seem to come from. It guides the sampling, and need not be exact.
    fn phase_centre(&self) -> Vec3;

    fn near_field(&self, point: Vec3) -> NearField;

    /// Scaled so that its square is the gain, with its phase referred to the origin.
    fn far_field(&self, direction: Direction) -> CVec3;

    /// The gain toward a unit vector, as the reflector sees it.
    fn gain_toward(&self, toward: Vec3) -> f64 {
        self.far_field(Direction::along(toward)).norm_sqr()
    }

    /// How fast its field may vary over the reflector beyond a spherical wave's phase, in rad/m.
    fn ripple(&self) -> f64 {
        0.0
    }

    /// What its near field at one point costs beyond an ideal feed's, in source-direction pairs.
    fn cost(&self) -> f64 {
        0.0
    }

    /// The share of its field that is noise, beyond which no integral need converge.
    fn roughness(&self) -> f64 {
        0.0
    }
}

/// A feed in its place.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Feed {
    /// How it radiates.
    pub model: FeedModel,
    /// The phase centre.
    pub position: Vec3,
    /// The axis lies in the xz plane, turned by this angle from −z toward +x.
    pub tilt: f64,
    /// Of the feed's own wave; each reflection reverses a circular sense.
    pub polarization: Polarization,
}

impl Feed {
    /// `tilt` is in radians from −z toward +x.
    pub fn new(model: FeedModel, position: Vec3, tilt: f64, polarization: Polarization) -> Self {
        Self { model, position, tilt, polarization }
    }

    /// The unit vector along which the feed points.
    pub fn axis(&self) -> Vec3 {
        Vec3::new(self.tilt.sin(), 0.0, -self.tilt.cos())
    }

    /// The x, y and z axes of the feed's frame.
    pub(crate) fn axes(&self) -> [Vec3; 3] {
        let axis = self.axis();
        let across = Vec3::new(-axis.z, 0.0, axis.x);
        [across, axis.cross(across), axis]
    }

    /// The far-field gain toward a unit vector, as a power ratio.
    pub fn gain_toward(&self, toward: Vec3) -> f64 {
        self.at_wavelength(1.0).pattern(toward).norm_sqr()
    }

    pub(crate) fn at_wavelength(&self, wavelength: f64) -> FeedWave {
        let [x, y, axis] = self.axes();
        let excitation = self.polarization.unit();
        let dipole = x.times(excitation.x) + y.times(excitation.y);
        FeedWave {
            model: self.model,
            position: self.position,
            axis,
            dipole: dipole * self.model.gain().sqrt(),
            wavenumber: TAU / wavelength,
        }
    }
}

/// A feed at one frequency, ready to be evaluated many times.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FeedWave {
    model: FeedModel,
    position: Vec3,
    axis: Vec3,
    /// The far field on the axis.
    dipole: CVec3,
    wavenumber: f64,
}

impl FeedWave {
    /// The far field with its phase referred to the feed.
    fn pattern(&self, toward: Vec3) -> CVec3 {
        let cos = toward.dot(self.axis);
        let radial = self.dipole.dot(toward);
        // A Huygens source's field, (1 + cos θ) times the Ludwig-3 unit vector.
        let huygens = || self.dipole * (1.0 + cos) - (toward + self.axis).times(radial);
        match self.model {
            FeedModel::CosQ { q } if cos > 0.0 => huygens() * ((q * cos.ln()).exp() / (1.0 + cos)),
            FeedModel::CosQ { .. } => CVec3::default(),
            FeedModel::Gaussian { kb } => huygens() * (0.5 * (kb * (cos - 1.0)).exp()),
            FeedModel::ShortDipole => self.dipole - toward.times(radial),
        }
    }

    #[inline]
    fn spherical_wave(&self, offset: Vec3) -> NearField {
        let distance = offset.length();
        let toward = offset * (1.0 / distance);
        let spreading = cis_turns(-distance * self.wavenumber / TAU) / distance;
        let electric = self.pattern(toward) * spreading;
        NearField { electric, magnetic: -electric.cross(toward) }
    }

    /// An electric and a magnetic dipole at a complex position.
    #[inline]
    fn gaussian_beam(&self, offset: Vec3, kb: f64) -> NearField {
        let imaginary = self.axis.times(Complex64::new(0.0, kb / self.wavenumber));
        let wave = DipoleWave::new(offset.times(Complex64::ONE) + imaginary, self.wavenumber, kb);
        let direct = wave.fields(self.dipole * 0.5);
        // The magnetic dipole's fields follow by duality: E → H and H → −E.
        let dual = wave.fields(self.dipole.cross(self.axis) * -0.5);
        NearField {
            electric: direct.electric - dual.magnetic,
            magnetic: direct.magnetic + dual.electric,
        }
    }
}

impl Source for FeedWave {
    fn phase_centre(&self) -> Vec3 {
        self.position
    }

    fn far_field(&self, direction: Direction) -> CVec3 {
        let toward = direction.unit();
        self.pattern(toward) * cis_turns(self.position.dot(toward) * self.wavenumber / TAU)
    }

    fn near_field(&self, point: Vec3) -> NearField {
        let offset = point - self.position;
        match self.model {
            FeedModel::CosQ { .. } => self.spherical_wave(offset),
            FeedModel::ShortDipole => {
                DipoleWave::new(offset.times(Complex64::ONE), self.wavenumber, 0.0)
                    .fields(self.dipole)
            }
            FeedModel::Gaussian { kb } => self.gaussian_beam(offset, kb),
        }
    }
}

/// The terms of a Hertzian dipole's exact field at a real or complex offset (Jackson, section 9.2).
struct DipoleWave {
    toward: CVec3,
    /// 1/(jkR).
    near: Complex64,
    /// exp(−jkR − decay)/R.
    spherical: Complex64,
}

impl DipoleWave {
    fn new(offset: CVec3, wavenumber: f64, decay: f64) -> Self {
        let distance = offset.dot(offset).sqrt();
        let inverse = distance.inv();
        Self {
            toward: offset * inverse,
            near: inverse * Complex64::new(0.0, -1.0 / wavenumber),
            spherical: (distance * Complex64::new(0.0, -wavenumber) - decay).exp() * inverse,
        }
    }

    fn fields(&self, dipole: CVec3) -> NearField {
        let static_terms = self.near + self.near * self.near;
        let radial = self.toward * (self.toward.dot(dipole) * (1.0 + 3.0 * static_terms));
        NearField {
            electric: (dipole * (1.0 + static_terms) - radial) * self.spherical,
            magnetic: self.toward.cross(dipole) * ((1.0 + self.near) * self.spherical),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::quadrature::gauss_legendre;

    const MODELS: [FeedModel; 5] = [
        FeedModel::CosQ { q: 2.0 },
        FeedModel::Gaussian { kb: 0.0005 },
        FeedModel::Gaussian { kb: 0.3 },
        FeedModel::Gaussian { kb: 6.0 },
        FeedModel::ShortDipole,
    ];

    #[test]
    fn every_feed_sends_its_whole_power_through_a_near_sphere() {
        for model in MODELS {
            let wave =
                Feed::new(model, Vec3::default(), 0.0, Polarization::RightHand).at_wavelength(1.0);
            let mut power = 0.0;
            for (cos, weight) in
                [gauss_legendre(40, -1.0, 0.0), gauss_legendre(40, 0.0, 1.0)].concat()
            {
                let normal = Direction::new(cos.acos(), 0.4).unit();
                let field = wave.near_field(normal * 2.0);
                power +=
                    field.electric.cross(field.magnetic.conj()).dot(normal).re * 4.0 * TAU * weight;
            }
            assert!((power / (4.0 * PI) - 1.0).abs() < 1e-7, "{model:?}: {power}");
        }
    }

    #[test]
    fn the_near_field_becomes_the_far_field() {
        for model in MODELS {
            let wave =
                Feed::new(model, Vec3::new(0.3, 0.1, 2.0), 0.5, Polarization::Y).at_wavelength(1.0);
            let direction = Direction::new(2.4, 0.6);
            let distance = 1e6;
            let scaled = wave.near_field(direction.unit() * distance).electric * distance;
            assert!((scaled - wave.far_field(direction)).norm_sqr().sqrt() < 1e-4, "{model:?}");
        }
    }

    #[test]
    fn a_feed_has_the_taper_it_was_designed_for() {
        for kind in [FeedModel::CosQ { q: 0.0 }, FeedModel::Gaussian { kb: 0.0 }] {
            let feed = Feed::new(
                kind.with_taper(-12.0, 0.7).unwrap(),
                Vec3::default(),
                0.0,
                Polarization::X,
            );
            let level = feed.gain_toward(Direction::new(PI - 0.7, 1.0).unit()) / feed.model.gain();
            assert!((10.0 * level.log10() + 12.0).abs() < 1e-9);
            assert_eq!(kind.with_taper(3.0, 0.7), None);
        }
    }
}
