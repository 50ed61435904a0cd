//! A viewer of Touchstone files.

mod amplifier;
mod marker;
mod views;

use super::load::{port, read_file, read_marker, read_port};
use super::sweep::{self, BandLabels};
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{VSWR_2, ohms, velocity_factor};
use crate::formats::touchstone::{self, Touchstone, Version};
use crate::physics::lines::mismatch::magnitude_at_return_loss;
use crate::physics::lines::travel_time;
use crate::physics::networks::{Network, examples};
use crate::texts::s_parameters as text;
use crate::units::*;
use amplifier::Amplifier;
use marker::Marker;

calculator! {
    id: "s-parameters",
    topic: text::TOPIC_MATCHING,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum Example { Antenna = "antenna", Filter = "filter", Transistor = "transistor" }
}

inputs! {
    struct Inputs {
        example: Option<Example> = choice(),
        file: Option<File> = file(touchstone::ENDINGS)
            .instead_of(Self::example)
            .governing(&[Self::frequency, Self::port, Self::to_port]),
        frequency: Option<f64> = number(FREQUENCY, "1 GHz", "18 GHz").at_least(0.0),
        port: Option<usize> = port().more(),
        to_port: Option<usize> = port().more(),
        [text::SECTION_REFERENCE]
        renormalize: Option<f64> = ohms(),
        shift: f64 = plane_shift(),
        other_shift: f64 = plane_shift().more(),
        velocity_factor: f64 = velocity_factor().more(),
    }
}

fn plane_shift() -> Input {
    number(LENGTH, "-100 mm", "100 mm").default("0 mm").within(-1e6, 1e6)
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_ANTENNA,
        inputs: &[("example", "antenna")],
    },
    Preset { name: text::PRESET_FILTER, inputs: &[("example", "filter")] },
    Preset {
        name: text::PRESET_TRANSISTOR,
        inputs: &[("example", "transistor"), ("frequency", "10 GHz")],
    },
];

/// In dB, at the edges of the main band.
const EDGE_RETURN_LOSS: f64 = 10.0;

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let file = match &inputs.file {
        Some(file) => read_file(report, file)?,
        None => example(inputs.example.needed()?).into(),
    };
    let port = read_port(Inputs::port, inputs.port, &file.network)?.unwrap_or(0);
    let first_other = (0..file.network.ports).find(|&other| other != port);
    let to_port = read_port(Inputs::to_port, inputs.to_port, &file.network)?.or(first_other);
    let file = with_new_references(inputs, file, port)?;
    let network = &file.network;
    let best_match = network.best_match(port);
    let frequency =
        read_marker(Inputs::frequency, inputs.frequency, network)?.unwrap_or(best_match);
    let marker = Marker {
        network,
        waves: file.waves,
        frequency,
        port,
        to_port,
        best_match,
    };

    marker.report(job, report);
    band_values(report, &marker);
    data_values(report, network);
    views::figures(job, report, &marker);
    if let Some(amplifier) = Amplifier::at(network, frequency) {
        amplifier.report(job, report);
    }
    match inputs.renormalize.filter(|_| !file.modes.is_empty()) {
        Some(reference) => {
            // A network that would oscillate between those references has no such file.
            if let Ok(file) = file.with_standard_references(reference) {
                offer_files(report, &file);
            }
        }
        None => offer_files(report, &file),
    }
    Ok(())
}

fn example(example: Example) -> Network {
    match example {
        Example::Antenna => examples::antenna(),
        Example::Filter => examples::filter(),
        Example::Transistor => examples::transistor(),
    }
}

/// Moves the reference planes, and then changes the reference impedance.
fn with_new_references(
    inputs: &Inputs,
    mut file: Touchstone,
    port: usize,
) -> Result<Touchstone, Stop> {
    let mut delays =
        vec![travel_time(inputs.other_shift, inputs.velocity_factor); file.network.ports];
    delays[port] = travel_time(inputs.shift, inputs.velocity_factor);
    if delays.iter().any(|&delay| delay != 0.0) {
        file.make_travelling();
        file.network.shift(&delays);
    }
    if let Some(reference) = inputs.renormalize {
        file.make_travelling();
        file.network = file.network.renormalised(reference).map_err(|frequency| {
            let why = text::ERROR_OSCILLATES.with("frequency", FREQUENCY.of(frequency));
            refuse(Inputs::renormalize, why)
        })?;
    }
    Ok(file)
}

fn band_values(report: &mut Report, marker: &Marker) {
    let at_vswr_2 = BandLabels {
        width: text::VALUE_BANDWIDTH_VSWR_2,
        extent: text::VALUE_BAND_EXTENT_VSWR_2,
        edges: text::VALUE_BAND_VSWR_2,
        fraction: text::VALUE_FRACTIONAL_BANDWIDTH_VSWR_2,
    };
    report.group(text::GROUP_BANDS);
    report.value(text::VALUE_BEST_MATCH, FREQUENCY.of(marker.best_match));
    sweep::band_values(report, marker.band(magnitude_at_return_loss(EDGE_RETURN_LOSS)));
    sweep::labelled_band_values(report, &at_vswr_2, marker.band(VSWR_2));
}

fn data_values(report: &mut Report, network: &Network) {
    report.group(text::GROUP_DATA);
    report.value(text::VALUE_PORTS, COUNT.of(network.ports as f64));
    report.value(text::VALUE_POINTS, COUNT.of(network.frequencies.len() as f64));
    report.list(text::VALUE_FREQUENCY_RANGE, FREQUENCY, &network.range());
}

fn offer_files(report: &mut Report, file: &Touchstone) {
    for (label, version, name) in [
        (text::DOWNLOAD_VERSION_1, Version::One, format!("network.s{}p", file.network.ports)),
        (text::DOWNLOAD_VERSION_2, Version::Two, "network.ts".into()),
    ] {
        if version.can_hold(file) {
            report.download(label, name, &|| touchstone::write(file, version).into());
        }
    }
}
