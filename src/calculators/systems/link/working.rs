//! The steps of a link's budget.

use super::{Inputs, mispointing};
use crate::calculators::frame::*;
use crate::calculators::systems::common::*;
use crate::physics::systems::link::Link;
use crate::texts::link as text;
use crate::units::*;

/// The losses that were given as angles.
pub(super) fn alignment(inputs: &Inputs, job: &Job, report: &mut Report, link: &Link) {
    if let Some(angle) = inputs.polarization_angle {
        report.work(
            text::STEP_POLARIZATION,
            r"L_x = -20 \log_{10} \cos `\psi`",
            &[ANGLE.of(angle)],
            DECIBELS.of(link.polarization_loss),
        );
    }
    if let Some(error) = inputs.pointing_error
        && let Some(mispointing) = mispointing(inputs, link.receiver.gain)
    {
        let step = report.work(
            text::STEP_POINTING,
            r"L_p = 12 \left( \frac{`\theta`}{`\theta_3`} \right)^2",
            &[ANGLE.of(error), degrees(mispointing.beamwidth())],
            DECIBELS.of(link.pointing_loss),
        );
        step.note(job.say(text::NOTE_POINTING));
    }
}

pub(super) fn signal(report: &mut Report, link: &Link) {
    let transmitter = &link.transmitter;
    let eirp = DBW.of(transmitter.eirp());
    let distance = LENGTH.of(link.distance);
    let wavelength = LENGTH.of(link.wavelength);
    let path_loss = DECIBELS.of(link.path_loss());
    report.work(
        text::STEP_EIRP,
        r"\mathrm{EIRP} = `P_t` - `L_t` + `G_t`",
        &[DBW.of(transmitter.power), DECIBELS.of(transmitter.feed_loss), GAIN.of(transmitter.gain)],
        eirp,
    );
    match link.cross_section {
        Some(area) => report.work(
            text::STEP_RADAR,
            r"L = 10 \log_{10} \frac{(4\pi)^3 \cdot `d`^4}{`\lambda`^2 \cdot `\sigma`}",
            &[distance, wavelength, AREA.of(area)],
            path_loss,
        ),
        None => report.work(
            text::STEP_PATH_LOSS,
            r"L = 20 \log_{10} \frac{4\pi \cdot `d`}{`\lambda`}",
            &[distance, wavelength],
            path_loss,
        ),
    };
    report.work(
        text::STEP_RECEIVED,
        r"P_r = `\mathrm{EIRP}` - `L` - `L_o` + `G_r`",
        &[eirp, path_loss, DECIBELS.of(link.other_losses()), GAIN.of(link.receiver.gain)],
        DBW.of(link.received_power()),
    );
}

pub(super) fn noise(inputs: &Inputs, job: &Job, report: &mut Report, link: &Link) {
    let receiver = &link.receiver;
    let antenna = link.antenna_noise();
    rain_noise(job, report, link);
    if antenna.is_lossy() {
        work_antenna_temperature(report, &antenna);
    }
    inputs.noise.report(report, receiver.noise_temperature);
    work_system_temperature(report, &antenna, receiver.noise_temperature);
    work_figure_of_merit(report, receiver.gain, link.system_temperature());
    let noise = DBW.of(link.noise_power());
    report.work(
        text::STEP_NOISE_POWER,
        r"N = 10 \log_{10}(k \cdot `T_s` \cdot `B`)",
        &[TEMPERATURE.of(link.system_temperature()), FREQUENCY.of(receiver.bandwidth)],
        noise,
    );
    report.work(
        text::STEP_CARRIER_TO_NOISE,
        "C/N = `P_r` - `N`",
        &[DBW.of(link.received_power()), noise],
        DECIBELS.of(link.carrier_to_noise()),
    );
}

fn rain_noise(job: &Job, report: &mut Report, link: &Link) {
    let rain_loss = link.weather.modelled_rain_loss(link.distance);
    if rain_loss == 0.0 {
        return;
    }
    let antenna = link.antenna_noise();
    let symbol = if antenna.is_lossy() { "T_b" } else { "T_A" };
    let step = report.work(
        text::STEP_RAIN_NOISE,
        &format!(r"{symbol} = `T_c` \cdot 10^{{-`A`/10}} + `T_r` \cdot (1 - 10^{{-`A`/10}})"),
        &[
            TEMPERATURE.of(link.receiver.clear_sky_temperature),
            DECIBELS.of(rain_loss),
            TEMPERATURE.of(link.weather.rain_temperature),
        ],
        TEMPERATURE.of(antenna.brightness_temperature),
    );
    step.note(job.say(text::NOTE_RAIN_NOISE));
}
