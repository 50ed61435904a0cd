//! The differential and common modes that stand for ports in a mixed-mode file.

use crate::physics::networks::Network;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mode {
    /// As in the file: `D1,2`, `C1,2` or `S3`.
    pub name: String,
    /// Its reference over that of its single-ended ports.
    pub reference_ratio: f64,
    /// Counted from 0. One or two.
    pub ports: Vec<usize>,
}

impl Mode {
    /// `None` unless it names the right number of ports, all among the first `count`.
    pub(crate) fn read(name: &str, count: usize) -> Option<Self> {
        let (letter, numbers) = name.split_at_checked(1)?;
        let port = |number: &str| {
            number.parse::<usize>().ok()?.checked_sub(1).filter(|&port| port < count)
        };
        let ports: Vec<usize> = numbers.split_terminator(',').map(port).collect::<Option<_>>()?;
        let reference_ratio = match (letter, ports.len()) {
            ("D", 2) => 2.0,
            ("C", 2) => 0.5,
            ("S", 1) => 1.0,
            _ => return None,
        };
        Some(Self { name: name.into(), reference_ratio, ports })
    }
}

pub(crate) fn order(modes: &[Mode]) -> String {
    modes.iter().map(|mode| mode.name.as_str()).collect::<Vec<_>>().join(" ")
}

/// The single-ended references that give the modes theirs.
pub(crate) fn single_ended_references(modes: &[Mode], of_modes: &[f64]) -> Vec<f64> {
    let mut references = of_modes.to_vec();
    for (mode, reference) in modes.iter().zip(of_modes) {
        mode.ports.iter().for_each(|&port| references[port] = reference / mode.reference_ratio);
    }
    references
}

/// The network with each mode referred to its own multiple of `single_ended`, which is all that a
/// file can state.
/// Fails with the frequency at which it would oscillate.
pub(crate) fn referred_to(
    mut network: Network,
    modes: &[Mode],
    single_ended: f64,
) -> Result<Network, f64> {
    // Only the ratio of the old reference to the new one matters.
    for (reference, mode) in network.references.iter_mut().zip(modes.iter().cycle()) {
        *reference /= mode.reference_ratio;
    }
    let mut network = network.renormalised(single_ended)?;
    for (reference, mode) in network.references.iter_mut().zip(modes.iter().cycle()) {
        *reference *= mode.reference_ratio;
    }
    Ok(network)
}
