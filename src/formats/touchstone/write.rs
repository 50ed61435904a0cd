//! Writes S-parameters as real and imaginary parts against hertz, with every digit needed to read them back.

use super::comments::definition;
use super::{Touchstone, modes};
use crate::physics::networks::Network;
use num_complex::Complex64;
use std::fmt::Write;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Version {
    One,
    Two,
}

impl Version {
    /// Version 1 has one reference for all ports and no mixed modes, and marks the start of the noise by a fall in
    /// frequency.
    pub(crate) fn can_hold(self, Touchstone { network, modes, .. }: &Touchstone) -> bool {
        let alike =
            fixed_references(network).is_none_or(|each| each.iter().all(|own| *own == each[0]));
        self == Self::Two
            || (alike
                && modes.is_empty()
                && network.noise.first().is_none_or(|noise| noise.frequency <= network.range()[1]))
    }
}

fn fixed_references(network: &Network) -> Option<Vec<f64>> {
    (0..network.ports).map(|port| network.fixed_reference(port)).collect()
}

/// References that are complex or change with frequency go in comments, as HFSS writes them.
pub(crate) fn write(Touchstone { network, waves, modes }: &Touchstone, version: Version) -> String {
    let ports = network.ports;
    let second = version == Version::Two;
    let references =
        fixed_references(network).map(|each| modes::single_ended_references(modes, &each));
    let resistance = references.as_ref().map(|each| format!(" R {}", each[0])).unwrap_or_default();
    let mut text = String::from("! Written by Boresight\n");
    if references.is_none() {
        text += &format!("! S-parameter uses the {} definition\n", definition(*waves));
    }
    text += &format!("{}# Hz S RI{resistance}\n", if second { "[Version] 2.0\n" } else { "" });
    // Writing to a string cannot fail.
    if second {
        writeln!(text, "[Number of Ports] {ports}").ok();
        text += if ports == 2 { "[Two-Port Data Order] 21_12\n" } else { "" };
        writeln!(text, "[Number of Frequencies] {}", network.frequencies.len()).ok();
        if !network.noise.is_empty() {
            writeln!(text, "[Number of Noise Frequencies] {}", network.noise.len()).ok();
        }
        if let Some(each) = &references {
            writeln!(
                text,
                "[Reference] {}",
                each.iter().map(f64::to_string).collect::<Vec<_>>().join(" ")
            )
            .ok();
        }
        if !modes.is_empty() {
            writeln!(text, "[Mixed-Mode Order] {}", modes::order(modes)).ok();
        }
        text += "[Network Data]\n";
    }
    let pair = |text: &mut String, z: Complex64| write!(text, " {:e} {:e}", z.re, z.im).ok();
    for (point, frequency) in network.frequencies.iter().enumerate() {
        write!(text, "{frequency}").ok();
        for (row, column) in (0..ports * ports).map(|index| (index / ports, index % ports)) {
            if ports > 2 && column % 4 == 0 && row + column > 0 {
                text += "\n ";
            }
            pair(
                &mut text,
                if ports == 2 {
                    network.sample(point, column, row)
                } else {
                    network.sample(point, row, column)
                },
            );
        }
        if references.is_none() {
            text += "\n! Port Impedance";
            for &reference in &network.references[point * ports..][..ports] {
                pair(&mut text, reference);
            }
        }
        text += "\n";
    }
    text += if second && !network.noise.is_empty() { "[Noise Data]\n" } else { "" };
    for noise in &network.noise {
        let (size, angle) = noise.optimum.to_polar();
        let resistance = noise.resistance
            / if second { 1.0 } else { references.as_ref().map_or(50.0, |each| each[0]) };
        writeln!(
            text,
            "{} {} {size} {} {resistance}",
            noise.frequency,
            noise.least_figure,
            angle.to_degrees()
        )
        .ok();
    }
    text + if second { "[End]\n" } else { "" }
}
