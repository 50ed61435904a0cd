//! The inputs and values of a paraboloid, alone or as the main reflector of a pair.

use crate::calculators::frame::{Input, Job, Report, Stop, refuse_old};
use crate::physics::constants::{SPEED_OF_LIGHT, wavelength};
use crate::physics::reflectors::Paraboloid;
use crate::texts::message;
use crate::units::{ANGLE, ELECTRICAL_SIZE, FREQUENCY, LENGTH, NUMBER, SPEED};

/// In wavelengths.
const DIAMETERS: [f64; 2] = [0.5, 1e6];
const SMALLEST_TRUSTED_DIAMETER: f64 = 8.0;
const FOCAL_RATIOS: [f64; 2] = [0.05, 100.0];
/// The near rim may lie at most this many diameters from the axis.
const MOST_CLEARANCE: f64 = 10.0;

pub(crate) fn frequency_input() -> Input {
    Input::number("frequency", FREQUENCY, "1 GHz", "100 GHz").default("12 GHz").within(1e3, 1e15)
}

pub(crate) fn inputs(diameter: &'static str, f_over_d: &'static str) -> Vec<Input> {
    vec![
        frequency_input(),
        Input::number("diameter", LENGTH, "0.2 m", "30 m").default(diameter).positive(),
        Input::number("f_over_d", NUMBER, "0.26", "1.5")
            .default(f_over_d)
            .within(FOCAL_RATIOS[0], FOCAL_RATIOS[1]),
        Input::number("focal_length", LENGTH, "0.1 m", "20 m")
            .positive()
            .instead_of_old("f_over_d"),
    ]
}

pub(crate) fn offset_inputs(
    diameter: &'static str,
    f_over_d: &'static str,
    clearance: &'static str,
) -> Vec<Input> {
    let clearance = Input::number("clearance", LENGTH, "0 m", "1 m").default(clearance);
    inputs(diameter, f_over_d).into_iter().chain([clearance]).collect()
}

fn in_range(key: &str, x: f64, [low, high]: [f64; 2], unit: f64) -> Result<f64, Stop> {
    let why = message(format!("error-range-{key}"))
        .with("low", LENGTH.of(low * unit))
        .with("high", LENGTH.of(high * unit));
    if (low..=high).contains(&(x / unit)) { Ok(x) } else { Err(refuse_old(key, why)) }
}

pub(crate) fn diameter(job: &Job) -> Result<f64, Stop> {
    in_range("diameter", job.number("diameter"), DIAMETERS, wavelength(job.number("frequency")))
}

/// Offset if the calculator has a `clearance`.
pub(crate) fn paraboloid(job: &Job) -> Result<Paraboloid, Stop> {
    let diameter = diameter(job)?;
    let focal_length = match job.optional("focal_length") {
        Some(length) => in_range("focal_length", length, FOCAL_RATIOS, diameter)?,
        None => job.number("f_over_d") * diameter,
    };
    let (low, high) = (-diameter / 2.0, MOST_CLEARANCE * diameter);
    match job.optional("clearance") {
        None => Ok(Paraboloid::symmetric(diameter, focal_length)),
        Some(gap) if gap > low && gap <= high => {
            Ok(Paraboloid::with_clearance(diameter, focal_length, gap))
        }
        Some(_) => {
            let why = message("error-clearance")
                .with("low", LENGTH.of(low))
                .with("high", LENGTH.of(high));
            Err(refuse_old("clearance", why))
        }
    }
}

/// Whether it warned.
pub(crate) fn warn_if_small(report: &mut Report, diameter: f64, wavelength: f64) -> bool {
    let [size, limit] = [diameter / wavelength, SMALLEST_TRUSTED_DIAMETER];
    if size < limit {
        let warning = message("warning-small-dish").with("size", ELECTRICAL_SIZE.of(size));
        report.warn(warning.with("limit", ELECTRICAL_SIZE.of(limit)));
    }
    size < limit
}

pub(crate) fn report_values(report: &mut Report, dish: &Paraboloid, wavelength: f64) {
    report.group_old("geometry");
    report.value_old("wavelength", LENGTH.of(wavelength));
    report.value_old("electrical_diameter", ELECTRICAL_SIZE.of(dish.diameter / wavelength));
    report.value_old("focal_length", LENGTH.of(dish.focal_length));
    report.value_old("f_over_d", NUMBER.of(dish.focal_length / dish.diameter));
    report.value_old("depth", LENGTH.of(dish.depth()));
    report.value_old("half_angle", ANGLE.of(dish.half_angle().to_degrees()));
    if dish.offset != 0.0 {
        report.value_old("offset_angle", ANGLE.of(dish.offset_angle().to_degrees()));
        report.value_old("rim_height", LENGTH.of(dish.rim_height()));
    }
    report.value_old("far_field_distance", LENGTH.of(2.0 * dish.diameter.powi(2) / wavelength));
}

pub(crate) fn report_wavelength_step(job: &Job, report: &mut Report) {
    let frequency = job.number("frequency");
    let step = report.step_old("wavelength", r"\lambda = \frac{`c`}{`f`}");
    step.given(&[SPEED.of(SPEED_OF_LIGHT), FREQUENCY.of(frequency)])
        .gives(LENGTH.of(wavelength(frequency)));
}

pub(crate) fn report_steps(job: &Job, report: &mut Report, dish: &Paraboloid) {
    report_wavelength_step(job, report);
    let (diameter, focal_length) = (LENGTH.of(dish.diameter), LENGTH.of(dish.focal_length));
    let degrees = |angle: f64| ANGLE.of(angle.to_degrees());
    if let Some(ratio) = job.optional("f_over_d") {
        report
            .step_old("focal-length", r"F = `(F/D)` \cdot `D`")
            .given(&[NUMBER.of(ratio), diameter])
            .gives(focal_length);
    }
    if dish.offset == 0.0 {
        report
            .step_old("depth", r"d = \frac{`D`^2}{16 \cdot `F`}")
            .given(&[diameter, focal_length])
            .gives(LENGTH.of(dish.depth()));
        let step = report.step_old("half-angle", r"\theta_0 = 2\arctan\frac{`D`}{4 \cdot `F`}");
        step.given(&[diameter, focal_length]).gives(degrees(dish.half_angle()));
        return;
    }
    let (near, far) = dish.rim();
    let (clearance, lower, upper) =
        (LENGTH.of(near), degrees(dish.angle_to(near)), degrees(dish.angle_to(far)));
    report
        .step_old("near-rim", r"\theta_1 = 2\arctan\frac{`h`}{2 \cdot `F`}")
        .given(&[clearance, focal_length])
        .gives(lower);
    report
        .step_old("far-rim", r"\theta_2 = 2\arctan\frac{`h` + `D`}{2 \cdot `F`}")
        .given(&[clearance, diameter, focal_length])
        .gives(upper);
    report
        .step_old("offset-angle", r"\theta_c = \frac{`\theta_2` + `\theta_1`}{2}")
        .given(&[upper, lower])
        .gives(degrees(dish.offset_angle()));
    report
        .step_old("half-angle", r"\theta_0 = \frac{`\theta_2` - `\theta_1`}{2}")
        .given(&[upper, lower])
        .gives(degrees(dish.half_angle()));
}
