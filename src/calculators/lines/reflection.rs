//! Loads, reflections and Smith charts, for any calculator that has `lines` among its texts.

use crate::calculators::frame::*;
use crate::figure::{Chart, Drag, Handle, Ink, Plot, Series, Smith, Stroke, Target};
use crate::physics::lines::mismatch::{mismatch_loss, passive_vswr, return_loss};
use crate::physics::lines::vswr;
use crate::texts::lines as text;
use crate::units::*;
use num_complex::Complex64;

pub(crate) use crate::physics::lines::mismatch::VSWR_2;
/// Products of larger impedances, in ohms, could overflow.
const LARGEST_IMPEDANCE: f64 = 1e30;

/// Declares the real impedance of a line.
pub(crate) fn ohms() -> Input {
    number(IMPEDANCE, "10 Ω", "300 Ω").within(1e-3, 1e6)
}

/// Declares a load, which is infinite when open. Check it with [`check_passive`].
pub(crate) fn load_impedance() -> Input {
    complex(IMPEDANCE).or_infinite()
}

pub(crate) fn velocity_factor() -> Input {
    number(NUMBER, "0.3", "1").default("1").within(1e-3, 1.0)
}

/// Refuses an impedance that would give power.
pub(crate) fn check_passive(input: Key, impedance: Option<Complex64>) -> Result<(), Stop> {
    match impedance {
        Some(z) if z.re < 0.0 => Err(refuse(input, text::ERROR_ACTIVE)),
        Some(z) if z.is_finite() && z.l1_norm() > LARGEST_IMPEDANCE => {
            Err(refuse(input, text::ERROR_HUGE_IMPEDANCE))
        }
        _ => Ok(()),
    }
}

/// The VSWR, the return loss and the mismatch loss, as values and as steps of the working.
pub(crate) fn report_mismatch(report: &mut Report, magnitude: f64) {
    let ratio = NUMBER.of(passive_vswr(magnitude));
    let returned = DECIBELS.of(return_loss(magnitude));
    let lost = DECIBELS.of(mismatch_loss(magnitude));
    report.value(text::VALUE_VSWR, ratio).headline();
    report.value(text::VALUE_RETURN_LOSS, returned).headline();
    report.value(text::VALUE_MISMATCH_LOSS, lost);

    let given = [NUMBER.of(magnitude)];
    work_vswr(report, magnitude);
    let formula = r"\mathrm{RL} = -20\log_{10} `|\Gamma|`";
    report.work(text::STEP_RETURN_LOSS, formula, &given, returned);
    let formula = r"\mathrm{ML} = -10\log_{10}(1 - `|\Gamma|`^2)";
    report.work(text::STEP_MISMATCH_LOSS, formula, &given, lost);
}

pub(crate) fn work_vswr(report: &mut Report, magnitude: f64) {
    let formula = r"\mathrm{VSWR} = \frac{1 + `|\Gamma|`}{1 - `|\Gamma|`}";
    report.work(
        text::STEP_VSWR,
        formula,
        &[NUMBER.of(magnitude)],
        NUMBER.of(passive_vswr(magnitude)),
    );
}

pub(crate) fn work_reflection(
    report: &mut Report,
    impedance: Complex64,
    reference: Complex64,
    reflection: Complex64,
) {
    // For an open circuit the usual form would read ∞/∞.
    let (formula, given) = if impedance.is_finite() {
        (r"\Gamma = \frac{`Z` - `Z_0`}{`Z` + `Z_0`}", [impedance, reference])
    } else {
        (r"\Gamma = \frac{1 - `Z_0`/`Z`}{1 + `Z_0`/`Z`}", [reference, impedance])
    };
    let given = given.map(|z| IMPEDANCE.of(z));
    report.work(text::STEP_REFLECTION, formula, &given, REFLECTION.of(reflection));
}

/// A reflection's place on the Smith chart.
pub(crate) fn xy(z: Complex64) -> [f64; 2] {
    [z.re, z.im]
}

pub(crate) fn impedance_chart(chart: Chart, reference: Option<f64>) -> Plot {
    Plot::Smith(Smith { chart, reference, impedance: true, admittance: false })
}

/// "VSWR 2", for a reflection of this magnitude.
pub(crate) fn vswr_label(job: &Job, magnitude: f64) -> String {
    format!("{} {}", job.say(text::VALUE_VSWR), job.show(NUMBER.of(vswr(magnitude))))
}

pub(crate) fn vswr_circle(job: &Job, magnitude: f64) -> Series {
    let name = vswr_label(job, magnitude);
    Series::circle(name, Ink::Muted, [0.0; 2], magnitude).stroke(Stroke::Dashed)
}

/// The lengths to which a line's end may be dragged round the Smith chart.
/// Half a wavelength would close the circle, and the handle could jump to its other end.
pub(crate) fn dragged_lengths(length: f64, wavelength: f64) -> [f64; 2] {
    let shortest = (length - 0.245 * wavelength).max(0.0);
    [shortest, shortest + 0.49 * wavelength]
}

/// Sets the input `load` from a place on a Smith chart.
pub(crate) fn load_handle(job: &Job, reflection: Complex64, reference: f64) -> Handle {
    let load = Key::labelled(text::INPUT_LOAD);
    let drag = Drag::Impedance { reference, target: Target::new(load, IMPEDANCE.of(1.0)) };
    Handle::new(job.label(load), xy(reflection), Ink::Strong, drag).following_clicks()
}
