//! Mutual coupling in an array of dipoles, and the active impedance of its middle element.

use super::blame_array;
use super::element::ElementInputs;
use crate::calculators::frame::*;
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series};
use crate::math::linspace;
use crate::physics::Vec3;
use crate::physics::arrays::CoupledArray;
use crate::physics::arrays::lattice::Layout;
use crate::texts::arrays as text;
use crate::units::*;

/// The work grows as the cube of their number.
const MOST_DIPOLES: usize = 400;

/// If coupling is wanted, replaces the layout's weights by the currents that really flow.
/// `spacing` is the input to blame for dipoles that overlap.
pub(super) fn apply(
    job: &Job,
    report: &mut Report,
    inputs: &ElementInputs,
    wavelength: f64,
    layout: &mut Layout,
    spacing: Key,
) -> Result<Option<CoupledArray>, Stop> {
    if !inputs.coupling {
        return Ok(None);
    }
    let count = layout.sites.len();
    if count > MOST_DIPOLES {
        let why = text::ERROR_COUPLING_SIZE.with("most", MOST_DIPOLES).with("count", count);
        return Err(refuse(ElementInputs::coupling, why));
    }
    if !layout.is_flat() {
        return Err(refuse(ElementInputs::coupling, text::ERROR_COUPLING_FLAT));
    }
    let array = CoupledArray::drive(layout, inputs.roll(), inputs.height(wavelength), job.progress)
        .map_err(blame_array(spacing, Key::labelled(text::INPUT_WEIGHTING)))?;

    let active = IMPEDANCE.of(array.active_impedance);
    report.group(text::GROUP_COUPLING);
    report.complex(text::VALUE_ISOLATED_IMPEDANCE, IMPEDANCE.of(array.isolated_impedance()));
    report.complex(text::VALUE_ACTIVE_IMPEDANCE, active).headline();
    report.value(text::VALUE_ACTIVE_REFLECTION, NUMBER.of(array.active_reflection()));
    let formula = r"Z_m = \sum_n Z_{mn} \frac{I_n}{I_m}";
    report.work(text::STEP_ACTIVE, formula, &[], active).note(job.say(text::NOTE_ACTIVE));
    Ok(Some(array))
}

/// The beam's θ from 0 to `widest`, of which `now` is the present one. Both are in degrees.
pub(super) struct Scan<'a> {
    pub widest: f64,
    pub now: f64,
    /// The unit vector of a θ in radians.
    pub toward: &'a dyn Fn(f64) -> Vec3,
}

pub(super) fn impedance_against_scan(job: &Job, array: &CoupledArray, scan: &Scan) -> Plot {
    let now = (scan.toward)(scan.now.to_radians());
    let mut resistance = Vec::new();
    let mut reactance = Vec::new();
    for angle in linspace(0.0, scan.widest, 91) {
        let impedance = array.scanned_impedance(now, (scan.toward)(angle.to_radians()));
        resistance.push([angle, impedance.re]);
        reactance.push([angle, impedance.im]);
    }
    let chart = Chart::new(
        Axis::new(job.say(text::INPUT_STEER_THETA), "°").range(0.0, scan.widest),
        Axis::new(job.say(text::VALUE_ACTIVE_IMPEDANCE), "Ω"),
    )
    .with(Series::new("R".into(), Ink::nth(0), resistance))
    .with(Series::new("X".into(), Ink::nth(1), reactance))
    .marked(Mark::Vertical { x: scan.now, label: String::new() });
    Plot::Cartesian(chart)
}
