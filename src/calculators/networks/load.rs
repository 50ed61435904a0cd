//! A load that is typed, or measured and read from a Touchstone file.

use super::sweep::SweepInputs;
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{check_passive, load_handle, load_impedance};
use crate::figure::Handle;
use crate::formats::touchstone::{self, Touchstone};
use crate::physics::lines::impedance_of;
use crate::physics::lines::mismatch::reflection_magnitude;
use crate::physics::networks::{Ladder, Load, Network, Placement};
use crate::texts::lines::ERROR_REFLECTION_ABOVE_ONE;
use crate::texts::{Message, networks as text};
use crate::units::*;
use num_complex::Complex64;

/// A frequency that is taken from a file has the limit of one that is typed.
const LOWEST_FREQUENCY: f64 = 1e-3;

choices! {
    /// What a typed load is at other frequencies.
    pub(super) enum LoadModel { Series = "series", Parallel = "parallel", Constant = "constant" }
}

inputs! {
    pub(super) struct LoadInputs(default_load: &'static str) {
        frequency: Option<f64> = frequency("1 MHz", "20 GHz").default("1 GHz"),
        load: Option<Complex64> = load_impedance().default(default_load),
        load_reflection: Option<Complex64> = complex(REFLECTION).instead_of(Self::load),
        file: Option<File> = file(touchstone::ENDINGS)
            .instead_of(Self::load)
            .governing(&[Self::frequency, SweepInputs::sweep_span]),
        port: Option<usize> = port().default("1").along_with(Self::file).more(),
        load_model: Option<LoadModel> = choice().along_with(Self::load).more(),
        design_frequency: Option<f64> = design_frequency("1 MHz", "20 GHz"),
    }
}

/// Declares a port, counted from 1.
pub(super) fn port() -> Input {
    integer("1", "4").at_least(1.0)
}

pub(super) struct GivenLoad {
    pub load: Load,
    pub frequency: f64,
    /// Where a typed load has its impedance, and lines are cut and parts chosen.
    pub design_frequency: f64,
}

impl LoadInputs {
    /// `reference` is the impedance on which a typed reflection is measured.
    pub(super) fn given(&self, report: &mut Report, reference: f64) -> Result<GivenLoad, Stop> {
        let given = match &self.file {
            Some(file) => self.measured(report, file)?,
            None => self.typed(reference)?,
        };
        report.derived(Self::frequency, given.frequency);
        report.derived(Self::design_frequency, given.design_frequency);
        Ok(given)
    }

    fn measured(&self, report: &mut Report, file: &File) -> Result<GivenLoad, Stop> {
        let mut touchstone = read_file(report, file)?;
        touchstone.make_travelling();
        let network = touchstone.network;
        let port = read_port(Self::port, self.port, &network)?.unwrap_or(0);
        let [low, high] = network.range();
        let marker = read_marker(Self::frequency, self.frequency, &network)?;
        let frequency = marker.unwrap_or((low + high) / 2.0);
        if frequency < LOWEST_FREQUENCY {
            return Err(refuse(Self::file, text::ERROR_ONLY_DIRECT_CURRENT));
        }
        report.warn_if(network.ports > 1, text::WARNING_ONE_PORT.with("port", port + 1));
        let design_frequency = self.design_frequency.unwrap_or(frequency);
        check_within_data(Self::design_frequency, design_frequency, &network)?;
        Ok(GivenLoad {
            load: Load::Measured { network, port },
            frequency,
            design_frequency,
        })
    }

    fn typed(&self, reference: f64) -> Result<GivenLoad, Stop> {
        check_passive(Self::load, self.load)?;
        let frequency = self.frequency.needed()?;
        let design_frequency = self.design_frequency.unwrap_or(frequency);
        let load = if let Some(reflection) = self.load_reflection {
            if reflection_magnitude(reflection) > 1.0 {
                return Err(refuse(Self::load_reflection, ERROR_REFLECTION_ABOVE_ONE));
            }
            Load::Constant(impedance_of(reflection, reference.into()))
        } else {
            let impedance = self.load.needed()?;
            let circuit =
                |placement| Load::Circuit { placement, impedance, frequency: design_frequency };
            match self.load_model.needed()? {
                LoadModel::Series => circuit(Placement::Series),
                LoadModel::Parallel => circuit(Placement::Shunt),
                LoadModel::Constant => Load::Constant(impedance),
            }
        };
        Ok(GivenLoad { load, frequency, design_frequency })
    }

    /// The input that gave the load, to blame for its faults.
    pub(super) fn key(&self) -> Key {
        match (&self.file, self.load_reflection) {
            (Some(_), _) => Self::file,
            (_, Some(_)) => Self::load_reflection,
            _ => Self::load,
        }
    }

    /// A measured load cannot be dragged.
    pub(super) fn handle(&self, job: &Job, ladder: &Ladder) -> Option<Handle> {
        self.file.is_none().then(|| load_handle(job, ladder.reflection(0), ladder.reference))
    }
}

pub(super) fn read_file(report: &mut Report, file: &File) -> Result<Touchstone, Stop> {
    static READ: Latest<u64, (Touchstone, Vec<Message>)> = Latest::new();
    let File { key, name, bytes } = file;
    let (touchstone, warnings) = READ
        .get_or_make(Some(fingerprint(name, bytes)), || touchstone::read(name, bytes))
        .map_err(|why| refuse(*key, why))?;
    for warning in warnings {
        report.warn(warning);
    }
    Ok(touchstone)
}

/// From a port's number, counted from 1, to its index.
pub(super) fn read_port(
    input: Key,
    number: Option<usize>,
    network: &Network,
) -> Result<Option<usize>, Stop> {
    if number.is_some_and(|number| number > network.ports) {
        return Err(refuse(input, text::ERROR_PORT.with("ports", network.ports)));
    }
    Ok(number.map(|number| number - 1))
}

/// A frequency within the data. One that only rounding puts outside is taken for the end.
pub(super) fn read_marker(
    input: Key,
    frequency: Option<f64>,
    network: &Network,
) -> Result<Option<f64>, Stop> {
    let Some(frequency) = frequency else { return Ok(None) };
    check_within_data(input, frequency, network)?;
    let [low, high] = network.range();
    Ok(Some(frequency.clamp(low, high)))
}

fn check_within_data(input: Key, frequency: f64, network: &Network) -> Result<(), Stop> {
    if network.covers(frequency) {
        return Ok(());
    }
    let [low, high] = network.range().map(|end| FREQUENCY.of(end));
    Err(refuse(input, text::ERROR_OUTSIDE_DATA.with("low", low).with("high", high)))
}
