//! From a planar, cylindrical or spherical near-field scan to the far field, and back to the
//! aperture.

mod figures;
mod source;

use crate::calculators::arrays::dbi;
use crate::calculators::frame::*;
use crate::calculators::patterns::{blame, report_shoulder};
use crate::physics::arrays::uv::PrincipalPlane;
use crate::physics::constants::wavelength;
use crate::physics::far_field::FarField;
use crate::physics::near_field::Surface;
use crate::physics::near_field::measurement::Measurement;
use crate::physics::near_field::pattern::{MeasuredCut, MeasuredPattern};
use crate::physics::near_field::simulated::SlotAntenna;
use crate::texts::{explore, near_field as text};
use crate::units::*;
use source::{ArrayInputs, LineInputs, Origin, SourceInputs, TableInputs};

calculator! {
    id: "near-field",
    topic: text::TOPIC_MEASUREMENT,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("500 MHz", "100 GHz").default("10 GHz"),
        scan: SourceInputs = SourceInputs::declare(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_DEAD_ELEMENT,
        inputs: &[("dead_element", "22")],
    },
    Preset {
        name: text::PRESET_CYLINDRICAL,
        inputs: &[
            ("geometry", "cylindrical"),
            ("columns", "2"),
            ("rows", "12"),
            ("scan_length", "60 λ"),
        ],
    },
    Preset {
        name: text::PRESET_SPHERICAL,
        inputs: &[("geometry", "spherical"), ("source", "aperture"), ("steer_theta", "20°")],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let wavelength = wavelength(inputs.frequency);
    let origin = inputs.scan.source;
    let (measurement, simulation) = inputs.scan.measure(job, report, wavelength)?;
    report.hold_obstacle(origin == Origin::File, explore::HOLD_SCAN);
    check(&measurement, origin)?;
    let blame =
        blame(if origin == Origin::File { TableInputs::file } else { SourceInputs::source });
    let pattern = MeasuredPattern::new(&measurement, job.progress).map_err(blame)?;
    let truth = simulation.as_ref().map(|simulation| &simulation.slots as &dyn FarField);
    let xz = pattern.cut(PrincipalPlane::Xz, truth, job.progress).map_err(blame)?;
    let yz = pattern.cut(PrincipalPlane::Yz, truth, job.progress).map_err(blame)?;

    scan_values(report, &measurement);
    beam_values(report, &pattern, &xz, &yz);
    if let Some(simulation) = simulation.filter(|_| origin == Origin::Array) {
        element_values(report, &pattern, &simulation.antenna);
    }
    working(job, report, &measurement, &pattern);
    warnings(report, &measurement, &pattern);
    figures::of_cuts(job, report, &measurement, &xz, &yz);
    figures::of_fields(job, report, &measurement, &pattern, wavelength);
    Ok(())
}

fn check(measurement: &Measurement, origin: Origin) -> Result<(), Stop> {
    let is_file = origin == Origin::File;
    if measurement.is_empty() {
        let input = if is_file { TableInputs::file } else { ArrayInputs::dead_element };
        return Err(refuse(input, text::ERROR_NO_FIELD));
    }
    if measurement.is_too_short() {
        let input = if is_file { SourceInputs::antenna_size } else { LineInputs::scan_length };
        return Err(refuse(input, text::ERROR_SHORT_SCAN));
    }
    Ok(())
}

fn scan_values(report: &mut Report, measurement: &Measurement) {
    report.group(text::GROUP_SCAN);
    report.value(text::VALUE_SAMPLES, COUNT.of(measurement.powers.len() as f64));
    if let Some(length) = measurement.length() {
        report.value(text::VALUE_VALID_ANGLE, degrees(measurement.valid_angle(length))).headline();
    }
    if let Some(level) = measurement.edge_level() {
        report.value(text::VALUE_EDGE_LEVEL, DECIBELS.of(level));
    }
    if let Some(order) = measurement.mode_order() {
        report.value(text::VALUE_MODE_ORDER, COUNT.of(order as f64));
    }
}

fn beam_values(report: &mut Report, pattern: &MeasuredPattern, xz: &MeasuredCut, yz: &MeasuredCut) {
    let side_lobe = xz.lobes.side_lobe_level().max(yz.lobes.side_lobe_level());
    let shoulder = xz.lobes.shoulder_level().max(yz.lobes.shoulder_level());
    let [u, v] = pattern.peak.at;
    report.group(text::GROUP_BEAM);
    report.value(text::VALUE_DIRECTIVITY, dbi(pattern.peak.power)).headline();
    report.value(text::VALUE_BEAMWIDTH_XZ, degrees(xz.lobes.beamwidth_of_sines())).headline();
    report.value(text::VALUE_BEAMWIDTH_YZ, degrees(yz.lobes.beamwidth_of_sines()));
    report.value(text::VALUE_SIDE_LOBE_LEVEL, DECIBELS.of(side_lobe)).headline();
    report_shoulder(report, shoulder, side_lobe);
    report.value(text::VALUE_BEAM_X, degrees(u.asin()));
    report.value(text::VALUE_BEAM_Y, degrees(v.asin()));
    report.value(text::VALUE_GREATEST_ERROR, DECIBELS.of(xz.greatest_error.max(yz.greatest_error)));
}

fn element_values(report: &mut Report, pattern: &MeasuredPattern, array: &SlotAntenna) {
    let Some(lattice) = array.layout.grid else { return };
    let faintest = pattern.faintest_element(lattice, &array.amplitudes());
    let number = COUNT.of(faintest.index as f64 + 1.0);
    report.group(text::GROUP_APERTURE);
    report.value(text::VALUE_FAINTEST_ELEMENT, number).headline = faintest.seems_faulty();
    report.value(text::VALUE_FAINTEST_LEVEL, DECIBELS.of(faintest.level));
}

fn working(job: &Job, report: &mut Report, measurement: &Measurement, pattern: &MeasuredPattern) {
    let size = measurement.size;
    if let Some(length) = measurement.length() {
        report.work(
            text::STEP_VALID,
            r"\theta_v = \arctan \frac{`L` - `D`}{2 \cdot `d`}",
            &[length, size.side, measurement.scan.distance].map(|x| ELECTRICAL_SIZE.of(x)),
            degrees(measurement.valid_angle(length)),
        );
    }
    if measurement.mode_order().is_some() {
        report.work(
            text::STEP_ORDER,
            r"N = \left\lceil \pi \frac{`D`}{\lambda} \right\rceil + 10",
            &[ELECTRICAL_SIZE.of(size.diagonal)],
            COUNT.of(size.needed_order() as f64),
        );
    }
    let note = match measurement.surface {
        Surface::Plane => text::NOTE_PLANAR,
        Surface::Cylinder => text::NOTE_CYLINDRICAL,
        Surface::Sphere => text::NOTE_SPHERICAL,
    };
    let formula = r"D = \frac{4\pi \, |F|^2_\mathrm{peak}}{\oint |F|^2 \, d\Omega}";
    report.work(text::STEP_DIRECTIVITY, formula, &[], dbi(pattern.peak.power)).note(job.say(note));
}

fn warnings(report: &mut Report, measurement: &Measurement, pattern: &MeasuredPattern) {
    if let Some(level) = measurement.truncation() {
        report.warn(text::WARNING_TRUNCATED.with("level", DECIBELS.of(level)));
    }
    if measurement.lacks_modes() {
        let widest = ANGLE.of(180.0 / measurement.size.needed_steps() as f64);
        report.warn(text::WARNING_ANGLE_STEP.with("most", widest));
    }
    if let Some(aliasing) = measurement.aliasing() {
        let warning = text::WARNING_STEP.with("step", ELECTRICAL_SIZE.of(aliasing.step));
        report.warn(warning.with("angle", degrees(aliasing.clear_angle)));
    }
    report.warn_if(pattern.beam_is_outside(), text::WARNING_BEAM_OUTSIDE);
}
