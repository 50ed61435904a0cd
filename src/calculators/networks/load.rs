//! A load that is typed, or measured and read from a Touchstone file.

use crate::calculators::frame::{
    Input, Job, Kind, Latest, Report, Stop, design_frequency_input, fingerprint, frequency_input,
    refuse_old,
};
use crate::calculators::lines::reflection::{load_input, magnitude, passive};
use crate::formats::touchstone::{self, Touchstone};
use crate::physics::lines::impedance_of;
use crate::physics::networks::{Load, Network, Placement};
use crate::texts::{Message, message};
use crate::units::*;

pub(crate) fn file_input() -> Input {
    Input::new("file", Kind::File(touchstone::ENDINGS))
}

pub(crate) fn port_input(key: &'static str) -> Input {
    Input::integer(key, "1", "4").at_least(1.0)
}

pub(crate) fn inputs(default: &'static str) -> Vec<Input> {
    vec![
        frequency_input("1 MHz", "20 GHz", "1 GHz"),
        load_input().default(default),
        Input::complex("load_reflection", REFLECTION).instead_of_old("load"),
        file_input().instead_of_old("load").governing_old(&["frequency", "sweep_span"]),
        port_input("port").default("1").along_with_old("file").more(),
        Input::choice("load_model", &["series", "parallel", "constant"])
            .along_with_old("load")
            .more(),
        design_frequency_input("1 MHz", "20 GHz"),
    ]
}

/// The network in the input `file`, if that is given.
pub(crate) fn read_file(job: &Job, report: &mut Report) -> Result<Option<Touchstone>, Stop> {
    static READ: Latest<u64, (Touchstone, Vec<Message>)> = Latest::new();
    let Some((name, bytes)) = job.file("file") else { return Ok(None) };
    let (file, warnings) = READ
        .get_or_make(Some(fingerprint(name, bytes)), || touchstone::read(name, bytes))
        .map_err(|why| refuse_old("file", why))?;
    warnings.into_iter().for_each(|warning| report.warn(warning));
    Ok(Some(file))
}

/// Counted from 0.
pub(crate) fn read_port(job: &Job, key: &str, network: &Network) -> Result<Option<usize>, Stop> {
    match job.optional(key) {
        Some(port) if port > network.ports as f64 => {
            Err(refuse_old(key, message("error-port").with("ports", network.ports)))
        }
        port => Ok(port.map(|port| port as usize - 1)),
    }
}

/// The input `frequency`, which must lie within the data.
pub(crate) fn read_marker(job: &Job, network: &Network) -> Result<Option<f64>, Stop> {
    let [low, high] = network.range();
    match job.optional("frequency") {
        // Files round their frequencies, and so does a change of unit.
        Some(f) if f < low * (1.0 - 1e-9) || f > high * (1.0 + 1e-9) => Err(refuse_old(
            "frequency",
            message("error-outside-data")
                .with("low", FREQUENCY.of(low))
                .with("high", FREQUENCY.of(high)),
        )),
        given => Ok(given.map(|f| f.clamp(low, high))),
    }
}

/// The load and the frequency.
pub(crate) fn read(job: &Job, report: &mut Report, reference: f64) -> Result<(Load, f64), Stop> {
    if let Some(mut file) = read_file(job, report)? {
        file.make_travelling();
        let network = file.network;
        let (port, [low, high]) = (read_port(job, "port", &network)?.unwrap_or(0), network.range());
        let frequency = read_marker(job, &network)?.unwrap_or((low + high) / 2.0);
        if frequency < 1e-3 {
            return Err(refuse_old("file", "error-only-direct-current"));
        } else if network.ports > 1 {
            report.warn(message("warning-one-port").with("port", port + 1));
        }
        report.derived_old("frequency", frequency);
        if !(low * (1.0 - 1e-9)..=high * (1.0 + 1e-9))
            .contains(&job.design_frequency(report, frequency))
        {
            let why = message("error-outside-data")
                .with("low", FREQUENCY.of(low))
                .with("high", FREQUENCY.of(high));
            return Err(refuse_old("design_frequency", why));
        }
        return Ok((Load::Measured { network, port }, frequency));
    }
    let frequency = job.number("frequency");
    let given_at = job.design_frequency(report, frequency);
    let load = match (passive(job, "load")?, job.complex("load_reflection").unwrap_or_default()) {
        (None, reflection) if magnitude(reflection) > 1.0 => {
            return Err(refuse_old("load_reflection", "error-reflection-above-one"));
        }
        (None, reflection) => Load::Constant(impedance_of(reflection, reference.into())),
        (Some(impedance), _) => match job.choice("load_model") {
            "series" => {
                Load::Circuit { placement: Placement::Series, impedance, frequency: given_at }
            }
            "parallel" => {
                Load::Circuit { placement: Placement::Shunt, impedance, frequency: given_at }
            }
            _ => Load::Constant(impedance),
        },
    };
    Ok((load, frequency))
}
