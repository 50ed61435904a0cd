//! What is reported of a planar array's beam and feed.

use super::feed::{self, Fed};
use super::{MAP_SIDE, Solved};
use crate::calculators::arrays::{element, report_stray_peak, taper};
use crate::calculators::frame::*;
use crate::calculators::patterns::report_shoulder;
use crate::math::decibels;
use crate::physics::arrays::lattice::Layout;
use crate::physics::arrays::{Array, Element};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::texts::message;
use crate::units::*;

/// How much weaker a beam steered toward `scanned` is than the broadside one, for the same currents.
pub(crate) fn scan_loss(
    mut layout: Layout,
    amplitudes: &[f64],
    element: &Element,
    scanned: Direction,
) -> f64 {
    let [broadside, steered] = [Direction::new(0.0, 0.0), scanned].map(|toward| {
        for (site, amplitude) in layout.sites.iter_mut().zip(amplitudes) {
            site.weight = feed::steering(site.position, toward.unit()) * amplitude;
        }
        Array::unscaled(&layout, element).field(toward).map_or(f64::NAN, Field::gain)
    });
    (decibels(broadside / steered) * 1e6).round() / 1e6
}

pub(crate) fn report_beam(job: &Job, report: &mut Report, solved: &Solved, fed: &Fed) {
    let Solved { array, beams, .. } = solved;
    let [u, v] = beams.peak.at;
    let [xz, yz] = solved.cuts.each_ref().map(|cut| &cut.lobes);
    let directivity = GAIN.of(decibels(beams.peak.power));
    let side_lobe = xz.side_lobe_level().max(yz.side_lobe_level());
    let rounded = |angle: f64| ANGLE.of((angle.to_degrees() * 1e4).round() / 1e4);
    report.group_old("beam");
    report.value_old("directivity", directivity).headline();
    element::report_gain(report, beams.peak.power, solved.efficiency);
    report.value_old("beamwidth_xz", degrees(xz.beamwidth_of_sines())).headline();
    report.value_old("beamwidth_yz", degrees(yz.beamwidth_of_sines()));
    report.value_old("side_lobe_level", DECIBELS.of(side_lobe)).headline();
    report_shoulder(report, xz.shoulder_level().max(yz.shoulder_level()), side_lobe);
    // A row's beam is a ridge, on which the map has no single peak.
    if !solved.layout.is_row() && solved.map.resolves(array) {
        let highest = beams
            .highest_lobe(array, &solved.map)
            .map_or(f64::NAN, |lobe| decibels(lobe / beams.peak.power));
        report.value_old("highest_lobe", DECIBELS.of(highest)).headline = beams.has_twin;
    }
    if xz.twins + yz.twins > 0 {
        report.value_old("equal_lobes", COUNT.of((xz.twins + yz.twins) as f64)).headline();
    }
    report.value_old("beam_theta", rounded(u.hypot(v).min(1.0).asin()));
    report.value_old("beam_phi", rounded(if u.hypot(v) > 1e-9 { v.atan2(u) } else { f64::NAN }));
    if solved.layout.grid.is_some() {
        report.value_old("grating_lobes", COUNT.of(solved.grating_lobes.len() as f64)).headline();
    }
    if !fed.further.is_empty() {
        let levels: Vec<_> =
            fed.further.iter().map(|&beam| decibels(array.gain_in_front(beam))).collect();
        report.list_old("beam_directivities", GAIN, &levels);
    }
    if !fed.is_hand_phased && beams.peak_is_stray(array) {
        report_stray_peak(report, beams.steered.power);
    }
    if let Some(power) = beams.behind {
        report.warn(message("warning-peak-behind").with("gain", GAIN.of(decibels(power))));
    }
    let size = ELECTRICAL_SIZE.of(array.size());
    if !beams.is_sure {
        report.warn(message("warning-unsure-peak").with("size", size));
    } else if array.size() > MAP_SIDE as f64 * 0.375 {
        report.warn(message("warning-coarse-map").with("size", size));
    }
    let formula = r"D = \frac{4\pi \, |E \cdot \mathrm{AF}|^2_\mathrm{peak}}{\oint |E \cdot \mathrm{AF}|^2 \, d\Omega}";
    report.work_old("directivity", formula, &[], directivity).note(job.say("note-directivity"));
}

pub(crate) fn report_feed(
    job: &Job,
    report: &mut Report,
    solved: &Solved,
    fed: &Fed,
    scanned: Direction,
    scan_loss: f64,
) {
    let count = fed.amplitudes.len() as f64;
    let efficiency = FRACTION.of(taper::efficiency(&fed.amplitudes));
    let gain = GAIN.of(decibels(solved.beams.peak.power * solved.efficiency.in_pattern));
    let elements_worth: f64 = fed.amplitudes.iter().map(|amplitude| amplitude * amplitude).sum();
    let power = job.number("element_power") * elements_worth;
    let eirp = DBW.of(decibels(power) + gain.value.re);
    report.group_old("feed");
    report.values_old(&[
        ("element_count", COUNT.of(count)),
        ("taper_efficiency", efficiency),
        ("scan_loss", DECIBELS.of(scan_loss)),
        ("radiated_power", POWER.of(power * solved.efficiency.radiated)),
    ]);
    report.value_old("eirp", eirp).headline();
    report.work_old(
        "taper-efficiency",
        r"\eta_t = \frac{(\sum |w_n|)^2}{N \sum |w_n|^2}",
        &[],
        efficiency,
    );
    let formula = r"\mathrm{EIRP} = 10 \log_{10}(`P_1` \cdot `\sum |w_n|^2`) + `G`";
    let given = [POWER.of(job.number("element_power")), NUMBER.of(elements_worth), gain];
    report.work_old("eirp", formula, &given, eirp);
    if let [a, b] = solved.layout.repeats[..] {
        let area = count / (a[0] * b[1] - a[1] * b[0]).abs();
        let [theta, _] = scanned.angles();
        let estimate = GAIN
            .of(decibels(4.0 * std::f64::consts::PI * area * efficiency.value.re * theta.cos()));
        // Toward the horizon the projected area vanishes, and the rule with it. No directivity is below 0 dBi.
        if estimate.value.re < 0.0 && theta > 0.0 {
            return;
        }
        report.group_old("estimates");
        report.value_old("area_directivity", estimate).estimates_old("directivity");
        let formula =
            r"D = 10 \log_{10}(4\pi \cdot `A/\lambda^2` \cdot `\eta_t` \cdot \cos `\theta_0`)";
        report.work_old("area", formula, &[NUMBER.of(area), efficiency, degrees(theta)], estimate);
    }
}
