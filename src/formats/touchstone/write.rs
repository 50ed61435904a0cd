//! Writes S-parameters as real and imaginary parts against hertz, with every digit needed to read
//! them back.

use super::comments::definition;
use super::{Touchstone, modes};
use crate::physics::networks::{Network, Noise};
use num_complex::Complex64;
use std::fmt::Write;

/// In ohms, where the option line states none.
const DEFAULT_REFERENCE: f64 = 50.0;
/// The most that version 1 allows.
const PAIRS_IN_LINE: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Version {
    One,
    Two,
}

impl Version {
    /// Version 1 has one reference for all ports and no mixed modes, and marks the start of the
    /// noise by a fall in frequency.
    pub(crate) fn can_hold(self, Touchstone { network, modes, .. }: &Touchstone) -> bool {
        let alike = fixed_references(network)
            .is_none_or(|each| each.iter().all(|reference| *reference == each[0]));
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
pub(crate) fn write(file: &Touchstone, version: Version) -> String {
    let network = &file.network;
    let references =
        fixed_references(network).map(|each| modes::single_ended_references(&file.modes, &each));
    let mut text = String::from("! Written by Boresight\n");
    if references.is_none() {
        text += &format!("! S-parameter uses the {} definition\n", definition(file.waves));
    }
    let resistance = references.as_ref().map(|each| each[0]);
    let options =
        format!("# Hz S RI{}\n", resistance.map(|ohms| format!(" R {ohms}")).unwrap_or_default());
    text += &match version {
        Version::One => options,
        Version::Two => {
            format!("[Version] 2.0\n{options}{}", keywords(file, references.as_deref()))
        }
    };
    for point in 0..network.frequencies.len() {
        write_record(&mut text, network, point);
        if references.is_none() {
            text += "\n! Port Impedance";
            for &reference in &network.references[point * network.ports..][..network.ports] {
                write_pair(&mut text, reference);
            }
        }
        text += "\n";
    }
    text + &match version {
        Version::One => noise_rows(network, resistance.unwrap_or(DEFAULT_REFERENCE)),
        Version::Two if network.noise.is_empty() => "[End]\n".into(),
        Version::Two => format!("[Noise Data]\n{}[End]\n", noise_rows(network, 1.0)),
    }
}

/// Version 2's lines between the options and the data.
fn keywords(Touchstone { network, modes, .. }: &Touchstone, references: Option<&[f64]>) -> String {
    let mut text = format!("[Number of Ports] {}\n", network.ports);
    if network.ports == 2 {
        text += "[Two-Port Data Order] 21_12\n";
    }
    text += &format!("[Number of Frequencies] {}\n", network.frequencies.len());
    if !network.noise.is_empty() {
        text += &format!("[Number of Noise Frequencies] {}\n", network.noise.len());
    }
    if let Some(references) = references {
        let ohms: Vec<_> = references.iter().map(f64::to_string).collect();
        text += &format!("[Reference] {}\n", ohms.join(" "));
    }
    if !modes.is_empty() {
        text += &format!("[Mixed-Mode Order] {}\n", modes::order(modes));
    }
    text + "[Network Data]\n"
}

/// A two-port's matrix goes by columns, and any other by rows.
fn write_record(text: &mut String, network: &Network, point: usize) {
    let ports = network.ports;
    *text += &network.frequencies[point].to_string();
    for row in 0..ports {
        for column in 0..ports {
            if ports > 2 && column % PAIRS_IN_LINE == 0 && row + column > 0 {
                *text += "\n ";
            }
            let (to, from) = if ports == 2 { (column, row) } else { (row, column) };
            write_pair(text, network.sample(point, to, from));
        }
    }
}

fn write_pair(text: &mut String, z: Complex64) {
    // Writing to a string cannot fail.
    write!(text, " {:e} {:e}", z.re, z.im).ok();
}

/// The noise resistance is written in units of `ohms`.
fn noise_rows(network: &Network, ohms: f64) -> String {
    let mut text = String::new();
    for Noise { frequency, least_figure, optimum, resistance, .. } in &network.noise {
        let (size, angle) = optimum.to_polar();
        let angle = angle.to_degrees();
        text += &format!("{frequency} {least_figure} {size} {angle} {}\n", resistance / ohms);
    }
    text
}
