//! A patch with its feed: impedance, bandwidth, pattern and the metal that gives them.

use super::circular_polarization::{Modes, axial_ratio};
use super::feed::{Feed, FeedLine};
use super::geometry::{Patch, Shape};
use super::radiation::PatchField;
use super::resonator::Resonance;
use crate::math::linspace;
use crate::physics::arrays::uv::PrincipalPlane;
use crate::physics::constants::wavelength;
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::lines::{reflection_of, vswr};
use crate::physics::networks::Band;
use crate::physics::patterns::reader::{Beams, Ends, Precision, Trace};
use num_complex::Complex64;
use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2};

/// In dB. It bounds the band of circular polarization.
pub(crate) const USABLE_AXIAL_RATIO: f64 = 3.0;
/// |Γ| at a VSWR of 2, which bounds the band of a match.
const USABLE_REFLECTION: f64 = 1.0 / 3.0;
/// A band is sought no further than this share of the frequency from its centre.
const WIDEST_SEARCH: f64 = 0.7;
/// On a substrate thicker than this the models lose accuracy. In free-space wavelengths.
const THICK_IN_AIR: f64 = 0.06;
/// The same, in wavelengths of the dielectric.
const THICK_IN_DIELECTRIC: f64 = 0.1;
/// Beyond this logarithm of the frequency over resonance, other modes matter too.
const NEAR_RESONANCE: f64 = 0.2;
/// Beyond this ratio either way, one mode says nothing of the patch.
const FARTHEST_FROM_RESONANCE: f64 = 4.0;
/// A line that takes more than this share of the patch's edge leaves too little to radiate.
const WIDEST_LINE: f64 = 0.6;
/// An ellipse's axes must differ this many times more than a rectangle's sides, to split the
/// resonances as far: 2(x² − 1)/(x² + 1), at the first zero of J₁′.
const ELLIPSE_FACTOR: f64 = 1.0888;

/// One mode, or two crossed ones, seen through a feed. It holds while [`Self::is_near_resonance`]
/// and not [`Self::is_thick`]. All is in SI units.
#[derive(Clone, Copy)]
pub(crate) struct PatchAntenna {
    pub patch: Patch,
    pub resonance: Resonance,
    pub modes: Modes,
    pub feed: Feed,
}

/// The sides of a rectangle, or the axes of an ellipse.
pub(crate) struct Outline {
    pub along_x: f64,
    pub along_y: f64,
}

impl PatchAntenna {
    /// The same metal, fed at the same place. A disc has only one model.
    pub(crate) fn by_other_model(&self) -> Option<Self> {
        let Shape::Rectangle { length, width, model } = self.patch.shape else { return None };
        let shape = Shape::Rectangle { length, width, model: model.other() };
        let patch = Patch { shape, ..self.patch };
        Some(Self { patch, resonance: patch.resonance(), ..*self })
    }

    /// Of the substrate, in free-space wavelengths at resonance.
    pub(crate) fn thickness(&self) -> f64 {
        self.patch.substrate.height / wavelength(self.resonance.frequency)
    }

    pub(crate) fn is_thick(&self) -> bool {
        let in_dielectric = self.thickness() * self.patch.substrate.permittivity.sqrt();
        self.thickness() > THICK_IN_AIR || in_dielectric > THICK_IN_DIELECTRIC
    }

    pub(crate) fn is_near_resonance(&self, frequency: f64) -> bool {
        (frequency / self.resonance.frequency).ln().abs() <= NEAR_RESONANCE
    }

    /// Whether one mode gives any answer at this frequency.
    pub(crate) fn reaches(&self, frequency: f64) -> bool {
        let ratio = frequency / self.resonance.frequency;
        (1.0 / FARTHEST_FROM_RESONANCE..FARTHEST_FROM_RESONANCE).contains(&ratio)
    }

    pub(crate) fn edge_resistance(&self) -> f64 {
        self.patch.edge_resistance(&self.resonance)
    }

    /// Of one mode at resonance, where the feed meets it.
    pub(crate) fn feed_resistance(&self) -> f64 {
        self.resonance.peak_resistance * self.patch.resistance_share(self.feed.inset)
    }

    /// With two feeds, that of each.
    pub(crate) fn impedance(&self, frequency: f64) -> Complex64 {
        let [x, y] = self.modes.at(&self.resonance, frequency);
        let response = if self.modes.is_split() { x + y } else { x };
        let load = response * self.feed_resistance();
        let substrate = &self.patch.substrate;
        self.feed.connection.input_impedance(load, substrate, &self.resonance, frequency)
    }

    pub(crate) fn reflection(&self, frequency: f64) -> Complex64 {
        reflection_of(self.impedance(frequency), self.feed.reference.into())
    }

    pub(crate) fn vswr(&self, frequency: f64) -> f64 {
        vswr(self.reflection(frequency).norm())
    }

    /// Within a VSWR of 2, around the best match near resonance. NaN if that is worse.
    pub(crate) fn bandwidth(&self) -> f64 {
        let reach = self.search_reach();
        let magnitude = |frequency: f64| self.reflection(frequency).norm();
        let best = linspace(1.0 - reach / 3.0, 1.0 + reach / 3.0, 101)
            .into_iter()
            .map(|share| share * self.resonance.frequency)
            .min_by(|a, b| magnitude(*a).total_cmp(&magnitude(*b)))
            .unwrap_or(self.resonance.frequency);
        band_width(best, reach, &|frequency| magnitude(frequency) - USABLE_REFLECTION)
    }

    /// The share of the frequency within which the resonance has died away.
    fn search_reach(&self) -> f64 {
        (3.0 / self.resonance.q()).min(WIDEST_SEARCH)
    }

    /// At broadside, in dB.
    pub(crate) fn axial_ratio(&self, frequency: f64) -> f64 {
        axial_ratio(self.modes.at(&self.resonance, frequency))
    }

    /// NaN if the polarization is not circular at resonance.
    pub(crate) fn axial_ratio_bandwidth(&self) -> f64 {
        let reach = if self.modes.is_split() { self.search_reach() } else { WIDEST_SEARCH };
        let excess = |frequency: f64| self.axial_ratio(frequency) - USABLE_AXIAL_RATIO;
        band_width(self.resonance.frequency, reach, &excess)
    }

    /// Its square is the gain.
    pub(crate) fn far_field(&self, frequency: f64) -> PatchField {
        self.field_with(frequency, self.resonance.efficiency())
    }

    fn field_with(&self, frequency: f64, efficiency: f64) -> PatchField {
        let modes = self.modes.at(&self.resonance, frequency);
        PatchField::new(&self.patch, frequency, modes, efficiency)
    }

    /// In wavelengths: that of an antenna whose pattern varies as fast.
    /// `width` is that of a patch which may be wider than usual.
    pub(crate) fn pattern_size(&self, frequency: f64, width: Option<f64>) -> f64 {
        let reach = self.patch.effective_reach().max(width.unwrap_or(0.0) / 2.0);
        0.2 + 4.0 * reach / wavelength(frequency)
    }

    pub(crate) fn pattern_at_resonance(&self) -> PatchPattern {
        PatchPattern {
            field: self.field_with(self.resonance.frequency, 1.0),
            efficiency: self.resonance.efficiency(),
        }
    }

    /// At resonance. `None` if no width gives this impedance.
    pub(crate) fn line(&self, impedance: f64) -> Option<FeedLine> {
        FeedLine::new(&self.patch.substrate, impedance, self.resonance.frequency)
    }

    /// The same, if it is narrow enough to meet the patch's edge.
    pub(crate) fn line_that_fits(&self, impedance: f64) -> Option<FeedLine> {
        self.line(impedance).filter(|line| line.width < WIDEST_LINE * self.outline().along_y)
    }

    /// With one feed for circular polarization, the two sizes differ by 1/Q.
    pub(crate) fn outline(&self) -> Outline {
        let (width, factor) = match self.patch.shape {
            Shape::Rectangle { width, .. } => (width, 1.0),
            Shape::Disc { radius } => (2.0 * radius, ELLIPSE_FACTOR),
        };
        let change = match self.modes {
            Modes::Split { hand } => {
                hand * factor * self.patch.effective_reach() / self.resonance.q()
            }
            _ => 0.0,
        };
        Outline {
            along_x: 2.0 * self.patch.reach() - change,
            along_y: width + change,
        }
    }

    /// The x and y at which each feed meets the patch.
    pub(crate) fn feed_points(&self) -> Vec<[f64; 2]> {
        let offset = self.patch.reach() - self.feed.inset;
        match self.modes {
            Modes::Linear => vec![[-offset, 0.0]],
            Modes::Split { .. } if self.is_split_disc() => {
                let inset = self.diagonal_inset().unwrap_or(0.0);
                vec![[(inset - self.patch.reach()) * FRAC_1_SQRT_2; 2]]
            }
            Modes::Split { .. } => vec![[-offset, -offset]],
            Modes::Quadrature { .. } => vec![[-offset, 0.0], [0.0, -offset]],
        }
    }

    /// Whether even the rim of a disc, on its diagonal, has too little resistance.
    pub(crate) fn diagonal_falls_short(&self) -> bool {
        self.is_split_disc() && self.diagonal_inset().is_none()
    }

    fn is_split_disc(&self) -> bool {
        self.modes.is_split() && matches!(self.patch.shape, Shape::Disc { .. })
    }

    /// Each mode must see the resistance chosen. A disc's field goes as cos φ, so on the diagonal
    /// the probe lies further out.
    fn diagonal_inset(&self) -> Option<f64> {
        self.patch.inset_for(2.0 * self.patch.resistance_share(self.feed.inset))
    }
}

/// Of the band about `centre` in which `excess` is not positive, sought within the share `reach`.
fn band_width(centre: f64, reach: f64, excess: &dyn Fn(f64) -> f64) -> f64 {
    let mut below = linspace(centre, centre * (1.0 - reach), 200).into_iter();
    let mut above = linspace(centre, centre * (1.0 + reach), 200).into_iter();
    Band::around(centre, excess, &mut below, &mut above).map_or(f64::NAN, |band| band.width())
}

/// A patch's beam at one frequency.
pub(crate) struct PatchPattern {
    /// Its square is the directivity.
    field: PatchField,
    efficiency: f64,
}

impl PatchPattern {
    fn directivity_toward(&self, theta: f64, phi: f64) -> f64 {
        self.field.field(Direction::new(theta, phi)).map_or(f64::NAN, Field::gain)
    }

    /// At broadside, as a power ratio.
    pub(crate) fn directivity(&self) -> f64 {
        self.directivity_toward(0.0, 0.0)
    }

    /// At broadside, as a power ratio.
    pub(crate) fn gain(&self) -> f64 {
        self.directivity() * self.efficiency
    }

    /// NaN for a beam that is still above half power at the ground plane.
    pub(crate) fn beamwidth(&self, plane: PrincipalPlane) -> f64 {
        let thetas = linspace(1e-6 - FRAC_PI_2, FRAC_PI_2 - 1e-6, 61);
        let exact = |theta: f64| self.directivity_toward(theta, plane.phi());
        let powers: Vec<f64> = thetas.iter().map(|&theta| exact(theta)).collect();
        let trace = Trace::new(&thetas, &powers, Ends::Edge, Precision::DOUBLE).refined_by(&exact);
        match trace.read(0.0, Beams::default()).half_power {
            [Some(from), Some(to)] => to - from,
            _ => f64::NAN,
        }
    }
}
