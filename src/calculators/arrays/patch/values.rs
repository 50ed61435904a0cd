//! What is reported of a single patch.

use super::design::ShapeInputs;
use crate::calculators::arrays::dbi;
use crate::calculators::frame::*;
use crate::physics::arrays::uv::PrincipalPlane;
use crate::physics::patch::{Connection, Loss, Modes, PatchAntenna, Shape};
use crate::texts::{Text, patch as text};
use crate::units::*;

pub(super) fn geometry(report: &mut Report, inputs: &ShapeInputs, antenna: &PatchAntenna) {
    let patch = &antenna.patch;
    // One feed gives circular polarization only if the patch is cut to two unequal sizes.
    let is_split = antenna.modes.is_split();
    report.group(text::GROUP_GEOMETRY);
    match patch.shape {
        Shape::Rectangle { length, width, .. } => {
            let effective = NUMBER.of(patch.substrate.effective_permittivity(width));
            report.value(text::VALUE_LENGTH, LENGTH.of(length)).headline = !is_split;
            report.value(text::VALUE_WIDTH, LENGTH.of(width)).headline = !is_split;
            report.value(text::VALUE_EFFECTIVE_PERMITTIVITY, effective);
            report.value(text::VALUE_LENGTH_EXTENSION, LENGTH.of(patch.substrate.extension(width)));
        }
        Shape::Disc { radius } => {
            report.value(text::VALUE_RADIUS, LENGTH.of(radius)).headline = !is_split;
            report.value(text::VALUE_EFFECTIVE_RADIUS, LENGTH.of(patch.effective_reach()));
        }
    }
    if is_split {
        let outline = antenna.outline();
        report.value(text::VALUE_SIZE_X, LENGTH.of(outline.along_x)).headline();
        report.value(text::VALUE_SIZE_Y, LENGTH.of(outline.along_y)).headline();
    }
    let resonance = FREQUENCY.of(antenna.resonance.frequency);
    report.value(text::VALUE_RESONANT_FREQUENCY, resonance).headline = !inputs.is_designed();
}

pub(super) fn feed(report: &mut Report, antenna: &PatchAntenna, frequency: f64) {
    report.group(text::GROUP_FEED);
    report.value(text::VALUE_EDGE_RESISTANCE, IMPEDANCE.of(antenna.edge_resistance()));
    report.value(text::VALUE_FEED_POSITION, LENGTH.of(antenna.feed.inset)).headline();
    report.complex(text::VALUE_INPUT_IMPEDANCE, IMPEDANCE.of(antenna.impedance(frequency)));
    report.value(text::VALUE_VSWR, NUMBER.of(antenna.vswr(frequency)));
    match antenna.feed.connection {
        Connection::Probe { radius } => {
            let reactance = antenna.patch.substrate.probe_reactance(radius, frequency);
            report.value(text::VALUE_PROBE_REACTANCE, IMPEDANCE.of(reactance));
        }
        Connection::Edge { transformer } => {
            report.value(text::VALUE_TRANSFORMER_IMPEDANCE, IMPEDANCE.of(transformer));
        }
        Connection::Inset => {}
    }
    let fractional = FRACTION.of(antenna.resonance.fractional_bandwidth());
    report.value(text::VALUE_BANDWIDTH, FREQUENCY.of(antenna.bandwidth()));
    report.value(text::VALUE_FRACTIONAL_BANDWIDTH, fractional).headline();
    if antenna.modes != Modes::Linear {
        let bandwidth = FREQUENCY.of(antenna.axial_ratio_bandwidth());
        report.value(text::VALUE_AXIAL_RATIO, DECIBELS.of(antenna.axial_ratio(frequency)));
        report.value(text::VALUE_AXIAL_RATIO_BANDWIDTH, bandwidth);
    }
}

/// At resonance.
pub(super) fn radiation(report: &mut Report, antenna: &PatchAntenna) {
    let pattern = antenna.pattern_at_resonance();
    report.group(text::GROUP_RADIATION);
    report.value(text::VALUE_DIRECTIVITY, dbi(pattern.directivity()));
    report.value(text::VALUE_GAIN, dbi(pattern.gain())).headline();
    report.value(text::VALUE_QUALITY_FACTOR, NUMBER.of(antenna.resonance.q()));
    for loss in [Loss::Radiation, Loss::Conductor, Loss::Dielectric, Loss::SurfaceWaves] {
        report.value(share_label(loss), FRACTION.of(antenna.resonance.share(loss)));
    }
    report.value(text::VALUE_BEAMWIDTH_XZ, degrees(pattern.beamwidth(PrincipalPlane::Xz)));
    report.value(text::VALUE_BEAMWIDTH_YZ, degrees(pattern.beamwidth(PrincipalPlane::Yz)));
}

pub(super) fn share_label(loss: Loss) -> Text {
    match loss {
        Loss::Radiation => text::VALUE_RADIATION_EFFICIENCY,
        Loss::Conductor => text::VALUE_CONDUCTOR_SHARE,
        Loss::Dielectric => text::VALUE_DIELECTRIC_SHARE,
        Loss::SurfaceWaves => text::VALUE_SURFACE_WAVE_SHARE,
    }
}

pub(super) fn other_model(report: &mut Report, other: &PatchAntenna) {
    let frequency = FREQUENCY.of(other.resonance.frequency);
    let resistance = IMPEDANCE.of(other.edge_resistance());
    let q = NUMBER.of(other.resonance.q());
    let directivity = dbi(other.pattern_at_resonance().directivity());
    report.group(text::GROUP_OTHER_MODEL);
    report.value(text::VALUE_OTHER_FREQUENCY, frequency).estimates(text::VALUE_RESONANT_FREQUENCY);
    report.value(text::VALUE_OTHER_RESISTANCE, resistance).estimates(text::VALUE_EDGE_RESISTANCE);
    report.value(text::VALUE_OTHER_QUALITY_FACTOR, q).estimates(text::VALUE_QUALITY_FACTOR);
    report.value(text::VALUE_OTHER_DIRECTIVITY, directivity).estimates(text::VALUE_DIRECTIVITY);
}
