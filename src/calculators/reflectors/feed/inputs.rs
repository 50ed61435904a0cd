//! The inputs of a reflector's feed.

use crate::calculators::frame::*;
use crate::calculators::patterns::loaded::ENDINGS;
use crate::physics::Vec3;
use crate::physics::far_field::Polarization;
use crate::units::*;
use FeedKind::*;

choices! {
    pub(crate) enum FeedKind {
        CosQ = "cos-q",
        Gaussian = "gaussian",
        ShortDipole = "short-dipole",
        CorrugatedHorn = "corrugated-horn",
        SmoothHorn = "smooth-horn",
        PotterHorn = "potter-horn",
        PyramidalHorn = "pyramidal-horn",
        ChokeRing = "choke-ring",
        CircularWaveguide = "circular-waveguide",
        OpenWaveguide = "open-waveguide",
        PatternFile = "file",
        OtherAntenna = "antenna",
    }
}

/// Those that can be designed for an edge taper.
const TAPERED: &[FeedKind] =
    &[CosQ, Gaussian, CorrugatedHorn, SmoothHorn, PotterHorn, PyramidalHorn];
const CONICAL: &[FeedKind] = &[CorrugatedHorn, SmoothHorn, PotterHorn];
const RECTANGULAR: &[FeedKind] = &[OpenWaveguide, PyramidalHorn];
/// All but the ideal models.
const PATTERNS: &[FeedKind] = &[
    CorrugatedHorn,
    SmoothHorn,
    PotterHorn,
    PyramidalHorn,
    ChokeRing,
    CircularWaveguide,
    OpenWaveguide,
    PatternFile,
    OtherAntenna,
];

inputs! {
    /// They stand under `SECTION_FEED`. Any of the three displacements may be left out.
    pub(crate) struct FeedInputs {
        feed: FeedKind = choice(),
        edge_taper: Option<f64> = number(DECIBELS, "-30 dB", "-4 dB")
            .default("-11 dB")
            .within(-200.0, 0.0)
            .when(Self::feed, TAPERED),

        feed_q: Option<f64> = number(NUMBER, "0.2", "100")
            .designed()
            .within(0.0, 1e5)
            .instead_of(Self::edge_taper)
            .when(Self::feed, &[CosQ]),
        feed_waist: Option<f64> = number(LENGTH, "0.1 λ", "5 λ")
            .designed()
            .positive()
            .instead_of(Self::edge_taper)
            .when(Self::feed, &[Gaussian]),
        feed_taper: Option<f64> = number(DECIBELS, "-30 dB", "-1 dB")
            .within(-200.0, 0.0)
            .instead_of(Self::edge_taper)
            .when(Self::feed, &[CosQ, Gaussian]),
        feed_taper_angle: Option<f64> =
            number(ANGLE, "5°", "89°").positive().below(180.0).along_with(Self::feed_taper),

        horn_diameter: Option<f64> =
            horn_size("10 λ").instead_of(Self::edge_taper).when(Self::feed, CONICAL),
        horn_width: Option<f64> =
            horn_size("10 λ").instead_of(Self::edge_taper).when(Self::feed, &[PyramidalHorn]),
        horn_height: Option<f64> = horn_size("10 λ").along_with(Self::horn_width),
        horn_slant_length: Option<f64> = horn_size("60 λ").when(Self::feed, CONICAL),
        horn_length: Option<f64> = horn_size("60 λ").when(Self::feed, &[PyramidalHorn]),
        horn_mode_ratio: Option<f64> =
            number(NUMBER, "0", "1.2").within(0.0, 3.0).when(Self::feed, &[PotterHorn]).more(),
        guide_diameter: Option<f64> =
            guide_size("0.75 λ").when(Self::feed, &[ChokeRing, CircularWaveguide]),
        guide_width: Option<f64> = guide_size("0.76 λ").when(Self::feed, RECTANGULAR),
        guide_height: Option<f64> = guide_size("0.34 λ").when(Self::feed, RECTANGULAR),

        feed_file: Option<File> = file(ENDINGS).when(Self::feed, &[PatternFile]),
        feed_antenna: Option<AntennaRequest> =
            any_antenna().default("open-waveguide").when(Self::feed, &[OtherAntenna]),
        feed_phase_centre: Option<f64> =
            number(LENGTH, "-2 λ", "10 λ").designed().when(Self::feed, PATTERNS).more(),

        polarization: Polarization = choice(),
        feed_x: Option<f64> = displacement(),
        feed_y: Option<f64> = displacement(),
        feed_z: Option<f64> = displacement(),
    }
}

fn horn_size(largest: &'static str) -> Input {
    number(LENGTH, "0.6 λ", largest).designed().positive()
}

fn guide_size(default: &'static str) -> Input {
    number(LENGTH, "0.2 λ", "1.2 λ").positive().default(default)
}

fn displacement() -> Input {
    number(LENGTH, "-3 λ", "3 λ").default("0 mm").more()
}

impl FeedInputs {
    pub(crate) const DISPLACEMENTS: [Key; 3] = [Self::feed_x, Self::feed_y, Self::feed_z];

    pub(super) fn is_ideal(&self) -> bool {
        !PATTERNS.contains(&self.feed)
    }

    pub(crate) fn displacement(&self) -> Vec3 {
        let [x, y, z] = [self.feed_x, self.feed_y, self.feed_z].map(Option::unwrap_or_default);
        Vec3::new(x, y, z)
    }

    /// The input of the largest displacement, if the feed is displaced.
    pub(crate) fn most_displaced(&self) -> Option<Key> {
        let Vec3 { x, y, z } = self.displacement();
        let sizes = [x.abs(), y.abs(), z.abs()];
        let largest = sizes.into_iter().fold(0.0, f64::max);
        let axis = sizes.iter().rposition(|&size| size == largest && size > 0.0)?;
        Some(Self::DISPLACEMENTS[axis])
    }

    /// Where `feed_taper` applies, in radians: at the rim unless it is given.
    pub(super) fn taper_angle(&self, half_angle: f64) -> f64 {
        self.feed_taper_angle.map_or(half_angle, f64::to_radians)
    }
}
