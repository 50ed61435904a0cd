//! From any usual set of parameters to a pair of conics.

use crate::calculators::frame::*;
use crate::calculators::reflectors::dish::DishInputs;
use crate::physics::Vec3;
use crate::physics::reflectors::{ConicPair, PairKind, Paraboloid, magnification};
use crate::texts::dual as text;
use crate::units::*;

const LEAST_MAGNIFICATION: f64 = 1.01;
const MOST_MAGNIFICATION: f64 = 1000.0;

choices! {
    pub(crate) enum ConicChoice {
        /// As the eccentricity says, and else a Cassegrain.
        Auto = "auto",
        Cassegrain = "cassegrain",
        Gregorian = "gregorian",
    }
}

inputs! {
    /// They stand under `SECTION_SUBREFLECTOR`. One input sets the shape, and one the size.
    pub(crate) struct SubreflectorInputs(magnification: &'static str, ratio: &'static str) {
        kind: ConicChoice = choice(),

        magnification: Option<f64> = number(NUMBER, "1.5", "20")
            .default(magnification)
            .within(LEAST_MAGNIFICATION, MOST_MAGNIFICATION),
        eccentricity: Option<f64> =
            number(NUMBER, "0.2", "4").positive().instead_of(Self::magnification),
        feed_half_angle: Option<f64> =
            number(ANGLE, "3°", "45°").positive().below(90.0).instead_of(Self::magnification),
        feed_position: Option<f64> = number(LENGTH, "-1 m", "3 m").instead_of(Self::magnification),

        subreflector_ratio: Option<f64> =
            number(FRACTION, "4 %", "30 %").default(ratio).positive().below(1.0),
        subreflector_diameter: Option<f64> =
            number(LENGTH, "0.1 m", "10 m").positive().instead_of(Self::subreflector_ratio),
        interfocal_distance: Option<f64> =
            number(LENGTH, "0.1 m", "10 m").positive().instead_of(Self::subreflector_ratio),

        axis_tilt: Option<f64> = number(ANGLE, "-10°", "30°").within(-90.0, 90.0),
        feed_tilt: Option<f64> = number(ANGLE, "0°", "60°").within(-180.0, 180.0).more(),
        oversize: Option<f64> =
            number(FRACTION, "0 %", "50 %").default("0 %").within(0.0, 1.0).more(),

        subreflector_x: Option<f64> = shift(),
        subreflector_y: Option<f64> = shift(),
        subreflector_z: Option<f64> = shift(),
    }
}

fn shift() -> Input {
    number(LENGTH, "-1 λ", "1 λ").default("0 mm").more()
}

impl SubreflectorInputs {
    pub(crate) const SHIFTS: [Key; 3] =
        [Self::subreflector_x, Self::subreflector_y, Self::subreflector_z];

    /// Declares those of a pair on one axis.
    pub(crate) fn symmetric() -> Group {
        Self::declare("4", "12 %").without(&[Self::axis_tilt, Self::feed_tilt, Self::oversize])
    }

    /// Declares those of an offset pair.
    pub(crate) fn offset() -> Group {
        Self::declare("3", "15 %").without(&[Self::feed_half_angle, Self::feed_position])
    }

    pub(crate) fn pair(&self, main: &DishInputs) -> Result<ConicPair, Stop> {
        let dish = main.paraboloid()?;
        let mut pair = ConicPair::new(dish, self.conic_eccentricity(&dish)?, dish.focal_length);
        if main.clearance.is_some() {
            pair.oversize = self.oversize.needed()?;
            let tilt = self.axis_tilt.map(f64::to_radians).or(pair.mizuguchi_tilt());
            pair.axis_tilt =
                tilt.ok_or_else(|| refuse(self.shape_input(), text::ERROR_NO_MIZUGUCHI))?;
        }
        if !pair.is_valid() {
            let input = if self.axis_tilt.is_some() { Self::axis_tilt } else { self.shape_input() };
            return Err(refuse(input, text::ERROR_RAYS_MISS_CONIC));
        }
        self.sized(pair, main.wavelength())
    }

    pub(super) fn shift(&self) -> Vec3 {
        let shifts = [self.subreflector_x, self.subreflector_y, self.subreflector_z];
        let [x, y, z] = shifts.map(Option::unwrap_or_default);
        Vec3::new(x, y, z)
    }

    /// The first input that moves the subreflector.
    pub(super) fn shift_input(&self) -> Option<Key> {
        let Vec3 { x, y, z } = self.shift();
        Some(Self::SHIFTS[[x, y, z].iter().position(|&shift| shift != 0.0)?])
    }

    fn shape_input(&self) -> Key {
        match self {
            Self { eccentricity: Some(_), .. } => Self::eccentricity,
            Self { feed_half_angle: Some(_), .. } => Self::feed_half_angle,
            Self { feed_position: Some(_), .. } => Self::feed_position,
            _ => Self::magnification,
        }
    }

    pub(super) fn size_input(&self) -> Key {
        match self {
            Self { subreflector_diameter: Some(_), .. } => Self::subreflector_diameter,
            Self { interfocal_distance: Some(_), .. } => Self::interfocal_distance,
            _ => Self::subreflector_ratio,
        }
    }

    fn pair_kind(&self) -> Result<PairKind, Stop> {
        match (self.kind, self.eccentricity) {
            (ConicChoice::Cassegrain, Some(e)) if e <= 1.0 => {
                Err(refuse(Self::eccentricity, text::ERROR_CASSEGRAIN_ECCENTRICITY))
            }
            (ConicChoice::Gregorian, Some(e)) if e >= 1.0 => {
                Err(refuse(Self::eccentricity, text::ERROR_GREGORIAN_ECCENTRICITY))
            }
            (_, Some(e)) => Ok(PairKind::of(e)),
            (ConicChoice::Gregorian, None) => Ok(PairKind::Gregorian),
            (_, None) => Ok(PairKind::Cassegrain),
        }
    }

    /// `None` if the interfocal distance sets the size.
    fn diameter(&self, dish: &Paraboloid) -> Option<f64> {
        self.subreflector_diameter.or(self.subreflector_ratio.map(|ratio| ratio * dish.diameter))
    }

    fn conic_eccentricity(&self, dish: &Paraboloid) -> Result<f64, Stop> {
        let kind = self.pair_kind()?;
        let found = self.conic_magnification(dish, kind)?;
        if !(LEAST_MAGNIFICATION..=MOST_MAGNIFICATION).contains(&found) {
            let why = text::ERROR_MAGNIFICATION
                .with("found", NUMBER.of(found))
                .with("low", NUMBER.of(LEAST_MAGNIFICATION))
                .with("high", NUMBER.of(MOST_MAGNIFICATION));
            return Err(refuse(self.shape_input(), why));
        }
        Ok(self.eccentricity.unwrap_or(kind.eccentricity(found)))
    }

    fn conic_magnification(&self, dish: &Paraboloid, kind: PairKind) -> Result<f64, Stop> {
        if let Some(eccentricity) = self.eccentricity {
            return Ok(magnification::of_eccentricity(eccentricity));
        }
        if let Some(angle) = self.feed_half_angle {
            return Ok(magnification::for_feed_half_angle(dish, angle.to_radians()));
        }
        if let Some(position) = self.feed_position {
            let Some(diameter) = self.diameter(dish) else {
                return Err(refuse(Self::feed_position, text::ERROR_FEED_PLACED_TWICE));
            };
            return Ok(magnification::for_feed_position(dish, kind, diameter, position));
        }
        self.magnification.needed()
    }

    /// Scales a pair whose shape is settled.
    fn sized(&self, pair: ConicPair, wavelength: f64) -> Result<ConicPair, Stop> {
        let pair = match self.diameter(&pair.dish) {
            Some(diameter) => pair.with_subreflector_diameter(diameter),
            None => ConicPair {
                interfocal_distance: self.interfocal_distance.needed()?,
                ..pair
            },
        };
        let size = pair.subreflector_diameter();
        let smallest = wavelength / 2.0;
        if !(smallest..pair.dish.diameter).contains(&size) {
            let why = text::ERROR_SUBREFLECTOR_SIZE
                .with("size", LENGTH.of(size))
                .with("low", LENGTH.of(smallest))
                .with("high", LENGTH.of(pair.dish.diameter));
            return Err(refuse(self.size_input(), why));
        }
        Ok(pair)
    }
}
