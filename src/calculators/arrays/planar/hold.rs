//! What a held sweep needs of a planar array.

use super::layout::{Lattice, TableInputs};
use crate::calculators::frame::Report;
use crate::physics::Vec3;
use crate::physics::arrays::beamforming::{Beamformer, BeamformingNetwork};
use crate::physics::arrays::lattice::Layout;
use crate::texts::explore as text;
use serde_json::json;

/// To be called as soon as the layout is read, while the only warnings are about its table.
pub(super) fn report(
    report: &mut Report,
    lattice: Lattice,
    layout: &Layout,
    network: &BeamformingNetwork,
    wavelength: f64,
) {
    if lattice == Lattice::Table {
        report.keep_warnings_when_held();
        let file = || json!({"name": "elements.csv", "text": table(layout, wavelength)});
        report.hold(&|| vec![(TableInputs::file, file())]);
    }
    let is_phased = network.theta != 0.0 || !network.further_beams.is_empty() || !layout.is_flat();
    let squints = is_phased && network.beamformer == Beamformer::PhaseShift;
    report.hold_caveat(squints, text::HOLD_PLANAR_STEERING);
}

/// In metres, since the table that was given may be in wavelengths.
fn table(layout: &Layout, wavelength: f64) -> String {
    let mut table = String::from("x (m); y (m); z (m); amplitude; phase (°)\n");
    for site in &layout.sites {
        let Vec3 { x, y, z } = site.position * wavelength;
        let amplitude = site.weight.norm();
        let phase = site.weight.arg().to_degrees();
        table += &format!("{x:e}; {y:e}; {z:e}; {amplitude:e}; {phase:e}\n");
    }
    table
}
