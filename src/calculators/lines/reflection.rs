//! Loads, reflections and Smith charts, for any calculator that has `lines` among its texts.

use crate::calculators::frame::{Input, Job, Report, Stop, refuse_old};
use crate::figure::{Chart, Drag, Handle, Ink, Plot, Series, Smith, Stroke, Target};
use crate::math::decibels;
use crate::physics::lines::vswr;
use crate::units::*;
use num_complex::Complex64;

/// The reflection at which the VSWR is 2.
pub(crate) const VSWR_2: f64 = 1.0 / 3.0;

/// The real impedance of a line.
pub(crate) fn ohms_input(key: &'static str) -> Input {
    Input::number(key, IMPEDANCE, "10 Ω", "300 Ω").within(1e-3, 1e6)
}

pub(crate) fn load_input() -> Input {
    Input::complex("load", IMPEDANCE).or_infinite()
}

pub(crate) fn velocity_factor_input() -> Input {
    Input::number("velocity_factor", NUMBER, "0.3", "1").default("1").within(1e-3, 1.0)
}

/// An impedance that gives no power of its own.
pub(crate) fn passive(job: &Job, key: &str) -> Result<Option<Complex64>, Stop> {
    match job.complex(key) {
        Some(z) if z.re < 0.0 => Err(refuse_old(key, "error-active")),
        Some(z) if z.is_finite() && z.l1_norm() > 1e30 => {
            Err(refuse_old(key, "error-huge-impedance"))
        }
        other => Ok(other),
    }
}

/// The size of a reflection, taken as total when only rounding keeps it from that.
pub(crate) fn magnitude(reflection: Complex64) -> f64 {
    if (reflection.norm() - 1.0).abs() < 1e-14 { 1.0 } else { reflection.norm() }
}

/// The values `vswr`, `return_loss` and `mismatch_loss`; the first two are headlines.
pub(crate) fn report_mismatch(report: &mut Report, size: f64) {
    let (gamma, ratio) =
        ([NUMBER.of(size)], NUMBER.of(if size > 1.0 { f64::NAN } else { vswr(size) }));
    let (returned, lost) =
        (DECIBELS.of(-2.0 * decibels(size)), DECIBELS.of(-decibels(1.0 - size * size)));
    report.value_old("vswr", ratio).headline();
    report.value_old("return_loss", returned).headline();
    report.value_old("mismatch_loss", lost);
    report.work_old(
        "vswr",
        r"\mathrm{VSWR} = \frac{1 + `|\Gamma|`}{1 - `|\Gamma|`}",
        &gamma,
        ratio,
    );
    report.work_old("return-loss", r"\mathrm{RL} = -20\log_{10} `|\Gamma|`", &gamma, returned);
    report.work_old("mismatch-loss", r"\mathrm{ML} = -10\log_{10}(1 - `|\Gamma|`^2)", &gamma, lost);
}

pub(crate) fn work_reflection(
    report: &mut Report,
    impedance: Complex64,
    reference: Complex64,
    reflection: Complex64,
) {
    // For an open circuit the usual form would read ∞/∞.
    let (formula, given) = match impedance.is_finite() {
        true => (r"\Gamma = \frac{`Z` - `Z_0`}{`Z` + `Z_0`}", [impedance, reference]),
        false => (r"\Gamma = \frac{1 - `Z_0`/`Z`}{1 + `Z_0`/`Z`}", [reference, impedance]),
    };
    report.work_old(
        "reflection",
        formula,
        &given.map(|own| IMPEDANCE.of(own)),
        REFLECTION.of(reflection),
    );
}

pub(crate) fn xy(z: Complex64) -> [f64; 2] {
    [z.re, z.im]
}

pub(crate) fn impedance_chart(chart: Chart, reference: Option<f64>) -> Plot {
    Plot::Smith(Smith { chart, reference, impedance: true, admittance: false })
}

pub(crate) fn vswr_circle(job: &Job, size: f64) -> Series {
    let name = format!("{} {}", job.say("value-vswr"), job.show(NUMBER.of(vswr(size))));
    Series::circle(name, Ink::Muted, [0.0; 2], size).stroke(Stroke::Dashed)
}

/// Sets the input `load` from a place on the latest figure, which is a Smith chart.
pub(crate) fn load_handle(job: &Job, report: &mut Report, reflection: Complex64, reference: f64) {
    let drag = Drag::Impedance {
        reference,
        target: Target::new_old("load", IMPEDANCE.of(1.0)),
    };
    report.handle_old(
        Handle::new(job.say("input-load"), xy(reflection), Ink::Strong, drag).following_clicks(),
    );
}
