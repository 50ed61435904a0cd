//! The inputs and values of a paraboloid, alone or as the main reflector of a pair.

use crate::calculators::frame::*;
use crate::physics::constants::{SPEED_OF_LIGHT, wavelength};
use crate::physics::reflectors::{Paraboloid, SMALLEST_TRUSTED_DIAMETER};
use crate::texts::{Text, reflectors as text};
use crate::units::*;

/// In wavelengths.
const DIAMETERS: [f64; 2] = [0.5, 1e6];
const FOCAL_RATIOS: [f64; 2] = [0.05, 100.0];
/// The near rim may lie at most this many diameters from the axis.
const MOST_CLEARANCE: f64 = 10.0;

inputs! {
    pub(crate) struct DishInputs(
        diameter: &'static str,
        f_over_d: &'static str,
        clearance: Option<&'static str>,
    ) {
        frequency: f64 = frequency(),
        diameter: f64 = number(LENGTH, "0.2 m", "30 m").default(diameter).positive(),
        f_over_d: Option<f64> = number(NUMBER, "0.26", "1.5")
            .default(f_over_d)
            .within(FOCAL_RATIOS[0], FOCAL_RATIOS[1]),
        focal_length: Option<f64> =
            number(LENGTH, "0.1 m", "20 m").positive().instead_of(Self::f_over_d),
        /// Only an offset dish has one.
        clearance: Option<f64> = clearance.map(|gap| number(LENGTH, "0 m", "1 m").default(gap)),
    }
}

/// The frequency of any reflector antenna.
pub(crate) fn frequency() -> Input {
    number(FREQUENCY, "1 GHz", "100 GHz").default("12 GHz").within(1e3, 1e15)
}

impl DishInputs {
    /// Declares a symmetric dish with these defaults.
    pub(crate) fn symmetric(diameter: &'static str, f_over_d: &'static str) -> Group {
        Self::declare(diameter, f_over_d, None)
    }

    /// Declares an offset dish with these defaults.
    pub(crate) fn offset(
        diameter: &'static str,
        f_over_d: &'static str,
        clearance: &'static str,
    ) -> Group {
        Self::declare(diameter, f_over_d, Some(clearance))
    }

    pub(crate) fn wavelength(&self) -> f64 {
        wavelength(self.frequency)
    }

    pub(crate) fn paraboloid(&self) -> Result<Paraboloid, Stop> {
        let diameter = checked_diameter(self.diameter, self.wavelength())?;
        let focal_length = match self.focal_length {
            Some(length) => checked_focal_length(length, diameter)?,
            None => self.f_over_d.needed()? * diameter,
        };
        let Some(clearance) = self.clearance else {
            return Ok(Paraboloid::symmetric(diameter, focal_length));
        };
        let limits = [-diameter / 2.0, MOST_CLEARANCE * diameter];
        if clearance <= limits[0] || clearance > limits[1] {
            return Err(out_of_range(Self::clearance, text::ERROR_CLEARANCE, limits));
        }
        Ok(Paraboloid::with_clearance(diameter, focal_length, clearance))
    }

    /// The steps from the frequency to the angles of the rim.
    pub(crate) fn working(&self, report: &mut Report, dish: &Paraboloid) {
        wavelength_step(report, self.frequency);
        if let Some(ratio) = self.f_over_d {
            report.work(
                text::STEP_FOCAL_LENGTH,
                r"F = `(F/D)` \cdot `D`",
                &[NUMBER.of(ratio), LENGTH.of(dish.diameter)],
                LENGTH.of(dish.focal_length),
            );
        }
        if dish.is_symmetric() { symmetric_steps(report, dish) } else { offset_steps(report, dish) }
    }
}

/// For the input `diameter` of any reflector.
pub(crate) fn checked_diameter(diameter: f64, wavelength: f64) -> Result<f64, Stop> {
    if (DIAMETERS[0]..=DIAMETERS[1]).contains(&(diameter / wavelength)) {
        return Ok(diameter);
    }
    let limits = DIAMETERS.map(|size| size * wavelength);
    Err(out_of_range(DishInputs::diameter, text::ERROR_RANGE_DIAMETER, limits))
}

fn checked_focal_length(focal_length: f64, diameter: f64) -> Result<f64, Stop> {
    if (FOCAL_RATIOS[0]..=FOCAL_RATIOS[1]).contains(&(focal_length / diameter)) {
        return Ok(focal_length);
    }
    let limits = FOCAL_RATIOS.map(|ratio| ratio * diameter);
    Err(out_of_range(DishInputs::focal_length, text::ERROR_RANGE_FOCAL_LENGTH, limits))
}

/// Refuses a length with a text that has the variables `low` and `high`.
pub(crate) fn out_of_range(input: Key, why: Text, [low, high]: [f64; 2]) -> Stop {
    refuse(input, why.with("low", LENGTH.of(low)).with("high", LENGTH.of(high)))
}

/// Returns whether it warned.
pub(crate) fn warn_if_small(report: &mut Report, diameter: f64, wavelength: f64) -> bool {
    let size = diameter / wavelength;
    let is_small = size < SMALLEST_TRUSTED_DIAMETER;
    let warning = text::WARNING_SMALL_DISH
        .with("size", ELECTRICAL_SIZE.of(size))
        .with("limit", ELECTRICAL_SIZE.of(SMALLEST_TRUSTED_DIAMETER));
    report.warn_if(is_small, warning);
    is_small
}

pub(crate) fn values(report: &mut Report, dish: &Paraboloid, wavelength: f64) {
    report.group(text::GROUP_GEOMETRY);
    report.value(text::VALUE_WAVELENGTH, LENGTH.of(wavelength));
    report.value(text::VALUE_ELECTRICAL_DIAMETER, ELECTRICAL_SIZE.of(dish.diameter / wavelength));
    report.value(text::VALUE_FOCAL_LENGTH, LENGTH.of(dish.focal_length));
    report.value(text::VALUE_F_OVER_D, NUMBER.of(dish.f_over_d()));
    report.value(text::VALUE_DEPTH, LENGTH.of(dish.depth()));
    report.value(text::VALUE_HALF_ANGLE, degrees(dish.half_angle()));
    if !dish.is_symmetric() {
        report.value(text::VALUE_OFFSET_ANGLE, degrees(dish.offset_angle()));
        report.value(text::VALUE_RIM_HEIGHT, LENGTH.of(dish.rim_height()));
    }
    let distance = LENGTH.of(dish.far_field_distance(wavelength));
    report.value(crate::texts::patterns::VALUE_FAR_FIELD_DISTANCE, distance);
}

pub(crate) fn wavelength_step(report: &mut Report, frequency: f64) {
    report.work(
        text::STEP_WAVELENGTH,
        r"\lambda = \frac{`c`}{`f`}",
        &[SPEED.of(SPEED_OF_LIGHT), FREQUENCY.of(frequency)],
        LENGTH.of(wavelength(frequency)),
    );
}

fn symmetric_steps(report: &mut Report, dish: &Paraboloid) {
    let sizes = [LENGTH.of(dish.diameter), LENGTH.of(dish.focal_length)];
    report.work(
        text::STEP_DEPTH,
        r"d = \frac{`D`^2}{16 \cdot `F`}",
        &sizes,
        LENGTH.of(dish.depth()),
    );
    let formula = r"\theta_0 = 2\arctan\frac{`D`}{4 \cdot `F`}";
    report.work(text::STEP_HALF_ANGLE, formula, &sizes, degrees(dish.half_angle()));
}

fn offset_steps(report: &mut Report, dish: &Paraboloid) {
    let (near, far) = dish.rim();
    let clearance = LENGTH.of(near);
    let focal_length = LENGTH.of(dish.focal_length);
    let lower = degrees(dish.angle_to(near));
    let upper = degrees(dish.angle_to(far));
    let formula = r"\theta_1 = 2\arctan\frac{`h`}{2 \cdot `F`}";
    report.work(text::STEP_NEAR_RIM, formula, &[clearance, focal_length], lower);
    let formula = r"\theta_2 = 2\arctan\frac{`h` + `D`}{2 \cdot `F`}";
    let sizes = [clearance, LENGTH.of(dish.diameter), focal_length];
    report.work(text::STEP_FAR_RIM, formula, &sizes, upper);
    let formula = r"\theta_c = \frac{`\theta_2` + `\theta_1`}{2}";
    report.work(text::STEP_OFFSET_ANGLE, formula, &[upper, lower], degrees(dish.offset_angle()));
    let formula = r"\theta_0 = \frac{`\theta_2` - `\theta_1`}{2}";
    report.work(text::STEP_HALF_ANGLE, formula, &[upper, lower], degrees(dish.half_angle()));
}
