//! A viewer of Touchstone files.

mod amplifier;
mod examples;
mod views;

use super::load::{file_input, port_input, read_file, read_marker, read_port};
use super::sweep;
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, refuse_old, section,
};
use crate::calculators::lines::reflection::*;
use crate::formats::touchstone::{self, Touchstone, Version};
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::networks::{Network, Waves};
use crate::texts::message;
use crate::units::*;
use std::f64::consts::TAU;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "s-parameters",
    topic: crate::texts::s_parameters::TOPIC_MATCHING,
    texts: crate::texts::s_parameters::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::s_parameters::PRESET_ANTENNA,
            inputs: &[("example", "antenna")],
        },
        Preset {
            name: crate::texts::s_parameters::PRESET_FILTER,
            inputs: &[("example", "filter")],
        },
        Preset {
            name: crate::texts::s_parameters::PRESET_TRANSISTOR,
            inputs: &[("example", "transistor"), ("frequency", "10 GHz")],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let data = vec![
        Input::choice("example", &["antenna", "filter", "transistor"]),
        file_input().instead_of_old("example").governing_old(&["frequency", "port", "to_port"]),
        Input::number("frequency", FREQUENCY, "1 GHz", "18 GHz").at_least(0.0),
        port_input("port").more(),
        port_input("to_port").more(),
    ];
    let shift =
        |key| Input::number(key, LENGTH, "-100 mm", "100 mm").default("0 mm").within(-1e6, 1e6);
    let changes = [
        ohms_input("renormalize"),
        shift("shift"),
        shift("other_shift").more(),
        velocity_factor_input().more(),
    ];
    [data, section("reference", changes)].concat()
}

/// The network as it is shown, and the place in it that is read.
struct Marker<'a> {
    network: &'a Network,
    frequency: f64,
    port: usize,
    /// Where transmission is read, if there is a second port.
    to_port: Option<usize>,
}

/// "S21", or "S10,2". Ports are counted from 0.
fn name(to: usize, from: usize) -> String {
    format!("S{}{}{}", to + 1, if to.max(from) > 8 { "," } else { "" }, from + 1)
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let mut file =
        read_file(job, report)?.unwrap_or_else(|| examples::network(job.choice("example")).into());
    let port = read_port(job, "port", &file.network)?.unwrap_or(0);
    let to_port = read_port(job, "to_port", &file.network)?
        .or((0..file.network.ports).find(|&other| other != port));
    let delay = |own: usize| {
        job.number(if own == port { "shift" } else { "other_shift" })
            / (job.number("velocity_factor") * SPEED_OF_LIGHT)
    };
    let delays: Vec<f64> = (0..file.network.ports).map(delay).collect();
    if delays.iter().any(|&delay| delay != 0.0) {
        file.make_travelling();
        file.network.shift(&delays);
    }
    if let Some(reference) = job.optional("renormalize") {
        let unstable = |at: f64| {
            refuse_old(
                "renormalize",
                message("error-oscillates").with("frequency", FREQUENCY.of(at)),
            )
        };
        file.make_travelling();
        file.network = file.network.renormalised(reference).map_err(unstable)?;
    }
    let network = &file.network;
    let best = network.best_match(port);
    let marker = Marker {
        network,
        frequency: read_marker(job, network)?.unwrap_or(best),
        port,
        to_port,
    };
    at_marker(job, report, &marker, file.waves);

    // The band about the marker if that is in one, and otherwise about the best match.
    report.group_old("bands");
    report.value_old("best_match", FREQUENCY.of(best));
    for (suffix, limit) in [("", 0.1f64.sqrt()), ("_vswr_2", VSWR_2)] {
        sweep::report_band(
            report,
            suffix,
            network.band(port, marker.frequency, limit).or_else(|| network.band(port, best, limit)),
        );
    }
    report.group_old("data");
    report.values_old(&[
        ("ports", COUNT.of(network.ports as f64)),
        ("points", COUNT.of(network.frequencies.len() as f64)),
    ]);
    report.list_old("frequency_range", FREQUENCY, &network.range());
    views::report(job, report, &marker);
    amplifier::report(job, report, &marker);

    match job.optional("renormalize").filter(|_| !file.modes.is_empty()) {
        // A network that would oscillate between those references has no such file.
        Some(reference) => file
            .with_standard_references(reference)
            .iter()
            .for_each(|file| offer_files(report, file)),
        None => offer_files(report, &file),
    }
    Ok(())
}

fn offer_files(report: &mut Report, file: &Touchstone) {
    for (id, version, ending) in [
        ("version-1", Version::One, format!("s{}p", file.network.ports)),
        ("version-2", Version::Two, "ts".into()),
    ] {
        if version.can_hold(file) {
            report.download_old(id, format!("network.{ending}"), &|| {
                touchstone::write(file, version).into()
            });
        }
    }
}

fn at_marker(
    job: &Job,
    report: &mut Report,
    &Marker { network, frequency, port, to_port }: &Marker,
    waves: Waves,
) {
    let (reflection, reference) =
        (network.s_at(frequency, port, port), network.reference_at(frequency, port));
    let impedance = IMPEDANCE.of(waves.impedance(reflection, reference));
    report.group_old("marker");
    report.value_old("frequency", FREQUENCY.of(frequency)).headline();
    report.complex_old("input_impedance", impedance).headline();
    let given = [IMPEDANCE.of(reference), REFLECTION.of(reflection)];
    if waves == Waves::Power {
        let given = [IMPEDANCE.of(reference.conj()), given[0], given[1]];
        report.work_old(
            "impedance",
            r"Z = \frac{`Z_0^*` + `Z_0` \cdot `\Gamma`}{1 - `\Gamma`}",
            &given,
            impedance,
        );
    } else {
        report.work_old(
            "impedance",
            r"Z = `Z_0` \cdot \frac{1 + `\Gamma`}{1 - `\Gamma`}",
            &given,
            impedance,
        );
    }
    report_mismatch(report, magnitude(reflection));
    if magnitude(reflection) > 1.001 {
        report.warn("warning-active");
    }
    let first = network.reference_at(frequency, 0);
    report.value_old("reference_impedance", IMPEDANCE.of(first.re));
    report.value_old(
        "reference_reactance",
        IMPEDANCE.of(if first.im == 0.0 { f64::NAN } else { first.im }),
    );
    if let Some(to) = to_port {
        let label = job.say(message("label-transmission").with("name", name(to, port)));
        report
            .value_old(
                "transmission",
                DECIBELS.of(2.0 * crate::math::decibels(network.s_at(frequency, to, port).norm())),
            )
            .headline()
            .label = label;
        let after = network
            .frequencies
            .partition_point(|&own| own <= frequency)
            .clamp(1, network.frequencies.len().max(2) - 1);
        if let Some(step) = network
            .frequencies
            .get(after)
            .map(|next| next - network.frequencies[after - 1])
            .filter(|step| *step > 0.0)
        {
            let turn =
                (network.sample(after, to, port) / network.sample(after - 1, to, port)).arg();
            report.value_old("group_delay", TIME.of(-turn / (TAU * step)));
        }
    }
    report.group_old("matrix");
    // Of a large matrix, the corner and the chosen ports.
    let listed: Vec<usize> =
        (0..network.ports).filter(|&own| own < 4 || own == port || Some(own) == to_port).collect();
    for (&to, &from) in listed.iter().flat_map(|to| listed.iter().map(move |from| (to, from))) {
        let key = name(to, from).to_lowercase().replace(',', "_");
        report.complex_old(&key, REFLECTION.of(network.s_at(frequency, to, from))).label =
            name(to, from);
    }
    if impedance.value.re > 0.0 && impedance.value.is_finite() && frequency >= 1.0 {
        let mut inputs =
            vec![("frequency", FREQUENCY.of(frequency).written()), ("load", impedance.written())];
        inputs.extend(
            network
                .fixed_reference(port)
                .map(|ohms| ("line_impedance", IMPEDANCE.of(ohms).written())),
        );
        report.action_old("match", inputs).calculator = Some("match");
    }
}
