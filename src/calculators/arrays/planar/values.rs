//! What is reported of a planar array's hardware, beam and feed.

use crate::calculators::arrays::element::gain_values;
use crate::calculators::arrays::{dbi, report_stray_peak, rounded, work_taper_efficiency};
use crate::calculators::frame::*;
use crate::calculators::patterns::report_shoulder;
use crate::physics::arrays::beamforming::{BeamformingNetwork, Excitation};
use crate::physics::arrays::planar::PlanarArray;
use crate::physics::arrays::quantise::PhaseShifter;
use crate::texts::planar_array as text;
use crate::units::*;

/// Each imperfection that the network has, with its working.
pub(super) fn hardware(report: &mut Report, network: &BeamformingNetwork, fed: &Excitation) {
    report.group(text::GROUP_HARDWARE);
    if let Some(shifter) = network.phase_shifter {
        quantisation(report, shifter);
    }
    if let Some(attenuator) = network.attenuator.filter(|_| fed.exceeds_attenuator) {
        report.warn(text::WARNING_ATTENUATOR_RANGE.with("range", DECIBELS.of(attenuator.range())));
    }
    if fed.failed > 0 {
        report.value(text::VALUE_FAILED_ELEMENTS, COUNT.of(fed.failed as f64));
    }
    if network.frequency_ratio != 1.0 {
        squint(report, network);
    }
}

fn quantisation(report: &mut Report, shifter: PhaseShifter) {
    let loss = DECIBELS.of(shifter.quantisation_loss());
    report.value(text::VALUE_QUANTISATION_LOSS, loss);
    let formula = r"L_q = -20 \log_{10} \frac{\sin(\pi/2^{`b`})}{\pi/2^{`b`}}";
    report.work(text::STEP_QUANTISATION, formula, &[COUNT.of(shifter.bits)], loss);
}

fn squint(report: &mut Report, network: &BeamformingNetwork) {
    let steered = network.theta.to_degrees();
    let squinted = network.squinted_theta().to_degrees();
    report.value(text::VALUE_SQUINT, ANGLE.of(squinted - steered));
    report.work(
        text::STEP_SQUINT,
        r"\theta = \arcsin \frac{\sin `\theta_0`}{`f/f_0`}",
        &[ANGLE.of(steered), NUMBER.of(network.squint_ratio())],
        ANGLE.of(squinted),
    );
}

pub(super) fn beam(report: &mut Report, array: &PlanarArray) {
    report.group(text::GROUP_BEAM);
    report.value(text::VALUE_DIRECTIVITY, dbi(array.directivity())).headline();
    gain_values(report, array.directivity(), array.efficiency);
    report.value(text::VALUE_BEAMWIDTH_XZ, degrees(array.xz.lobes.beamwidth_of_sines())).headline();
    report.value(text::VALUE_BEAMWIDTH_YZ, degrees(array.yz.lobes.beamwidth_of_sines()));
    report.value(text::VALUE_SIDE_LOBE_LEVEL, DECIBELS.of(array.side_lobe_level())).headline();
    report_shoulder(report, array.shoulder_level(), array.side_lobe_level());
    if let Some(level) = array.highest_lobe_level() {
        report.value(text::VALUE_HIGHEST_LOBE, DECIBELS.of(level)).headline = array.beams.has_twin;
    }
    if array.twins() > 0 {
        report.value(text::VALUE_EQUAL_LOBES, COUNT.of(array.twins() as f64)).headline();
    }
    report.value(text::VALUE_BEAM_THETA, searched_angle(array.beam_theta()));
    report.value(text::VALUE_BEAM_PHI, searched_angle(array.beam_phi()));
    if array.layout.grid.is_some() {
        let count = COUNT.of(array.grating_lobes.len() as f64);
        report.value(text::VALUE_GRATING_LOBES, count).headline();
    }
    let further = array.further_directivities();
    if !further.is_empty() {
        report.list(text::VALUE_BEAM_DIRECTIVITIES, GAIN, &further);
    }
    if array.peak_is_stray() {
        report_stray_peak(report, array.beams.steered.power);
    }
}

/// To the precision of the search that found it.
fn searched_angle(radians: f64) -> Amount {
    ANGLE.of(rounded(radians.to_degrees(), 1e4))
}

pub(super) fn feed(report: &mut Report, array: &PlanarArray, element_power: f64) {
    report.group(text::GROUP_FEED);
    report.value(text::VALUE_ELEMENT_COUNT, COUNT.of(array.layout.sites.len() as f64));
    report.value(text::VALUE_TAPER_EFFICIENCY, FRACTION.of(array.taper_efficiency()));
    report.value(text::VALUE_SCAN_LOSS, DECIBELS.of(rounded(array.scan_loss, 1e6)));
    report.value(text::VALUE_RADIATED_POWER, POWER.of(array.radiated_power(element_power)));
    report.value(text::VALUE_EIRP, DBW.of(array.eirp(element_power))).headline();
}

pub(super) fn working(job: &Job, report: &mut Report, array: &PlanarArray, element_power: f64) {
    let formula = concat!(
        r"D = \frac{4\pi \, |E \cdot \mathrm{AF}|^2_\mathrm{peak}}",
        r"{\oint |E \cdot \mathrm{AF}|^2 \, d\Omega}",
    );
    let step = report.work(text::STEP_DIRECTIVITY, formula, &[], dbi(array.directivity()));
    step.note(job.say(text::NOTE_DIRECTIVITY));
    work_taper_efficiency(report, FRACTION.of(array.taper_efficiency()));
    report.work(
        text::STEP_EIRP,
        r"\mathrm{EIRP} = 10 \log_{10}(`P_1` \cdot `\sum |w_n|^2`) + `G`",
        &[POWER.of(element_power), NUMBER.of(array.relative_power()), GAIN.of(array.gain())],
        DBW.of(array.eirp(element_power)),
    );
}

/// Of the directivity, from the array's area.
pub(super) fn estimate(report: &mut Report, array: &PlanarArray) {
    let Some(estimate) = array.area_estimate() else { return };
    let directivity = GAIN.of(estimate.directivity);
    report.group(text::GROUP_ESTIMATES);
    report.value(text::VALUE_AREA_DIRECTIVITY, directivity).estimates(text::VALUE_DIRECTIVITY);
    report.work(
        text::STEP_AREA,
        r"D = 10 \log_{10}(4\pi \cdot `A/\lambda^2` \cdot `\eta_t` \cdot \cos `\theta_0`)",
        &[NUMBER.of(estimate.area), FRACTION.of(array.taper_efficiency()), degrees(estimate.theta)],
        directivity,
    );
}

pub(super) fn warnings(report: &mut Report, array: &PlanarArray) {
    if let Some(power) = array.beams.behind {
        report.warn(text::WARNING_PEAK_BEHIND.with("gain", dbi(power)));
    }
    let size = ELECTRICAL_SIZE.of(array.array.size());
    if !array.beams.is_sure {
        report.warn(text::WARNING_UNSURE_PEAK.with("size", size));
    } else if array.map_is_coarse() {
        report.warn(text::WARNING_COARSE_MAP.with("size", size));
    }
}
