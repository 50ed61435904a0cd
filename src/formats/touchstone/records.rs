//! The rows of numbers: one record for each frequency, and the noise parameters.

use super::header::{Form, Header, Layout};
use crate::formats::fault::at_line;
use crate::formats::numbers::Notation;
use crate::physics::networks::{Network, Noise, scattering_from_hybrid};
use crate::texts::{Message, networks as text};
use num_complex::Complex64;

/// A line's number and its text without the comment.
pub(crate) type Row<'a> = (usize, &'a str);

/// No measurement comes near this, and its fourth power is still finite.
const LARGEST: f64 = 1e30;
const NOISE_FIELDS: usize = 5;

/// A record's first line has the frequency and so an odd count of numbers; the lines that continue
/// it have even ones.
pub(crate) fn guess_ports(rows: &[Row], notation: Notation) -> Option<usize> {
    let mut counts = rows.iter().map(|row| notation.fields(row.1).count());
    let numbers = counts.next()? + counts.take_while(|count| count % 2 == 0).sum::<usize>();
    Some((numbers / 2).isqrt()).filter(|ports| 2 * ports * ports + 1 == numbers)
}

fn frequency(header: &Header, number: f64) -> Result<f64, Message> {
    Some(number * header.unit)
        .filter(|f| (0.0..LARGEST).contains(f))
        .ok_or_else(|| text::ERROR_TOUCHSTONE_FREQUENCY.into())
}

fn wrong_count(found: usize, wanted: usize) -> Message {
    text::ERROR_TOUCHSTONE_RECORD.with("found", found).with("wanted", wanted)
}

/// The network without its noise, and the rows after it, which in version 1 hold the noise.
pub(crate) fn network<'a>(
    header: &Header,
    rows: &'a [Row<'a>],
    notation: Notation,
    references: &[Complex64],
) -> Result<(Network, &'a [Row<'a>]), Message> {
    let ports = references.len();
    let places = header.places(ports);
    let gives_voltage =
        |port: usize| matches!((header.parameter, port), ('z', _) | ('h', 0) | ('g', 1));
    let signs: Vec<f64> =
        (0..ports).map(|port| if gives_voltage(port) { 1.0 } else { -1.0 }).collect();
    // Version 1 holds Z, Y, H and G already normalised.
    let normalise = header.version_2 && header.parameter != 's';
    let scales: Vec<Complex64> =
        references.iter().zip(&signs).map(|(z, sign)| z.powf(-sign / 2.0)).collect();

    let mut network = Network {
        ports,
        frequencies: vec![],
        s: vec![],
        references: vec![],
        noise: vec![],
    };
    let wanted = 1 + 2 * places.len();
    let mut numbers = Vec::new();
    let mut start = 0;
    for (index, &(line, row)) in rows.iter().enumerate() {
        let before = numbers.len();
        notation.read_row(row, &mut numbers).map_err(|why| at_line(line, why))?;
        if before == 0 {
            start = line;
            let falls =
                |&last: &f64| numbers.first().is_some_and(|first| first * header.unit <= last);
            // A record that is broken after two pairs also starts with five numbers, but goes on
            // with four.
            let continued =
                || rows.get(index + 1).is_some_and(|next| notation.fields(next.1).count() == 4);
            if ports == 2
                && numbers.len() == NOISE_FIELDS
                && network.frequencies.last().is_some_and(falls)
                && !continued()
            {
                return Ok((network, &rows[index..]));
            }
        }
        // Lines that continue a record hold whole pairs.
        // One that looks like its first is a record of fewer ports.
        if before > 1 && before % 2 == 1 && numbers.len() == 2 * before {
            return Err(at_line(start, wrong_count(before, wanted)));
        } else if numbers.len() > wanted {
            return Err(at_line(
                start,
                wrong_count(if before == 0 { numbers.len() } else { before }, wanted),
            ));
        } else if numbers.len() < wanted {
            continue;
        }
        network.frequencies.push(frequency(header, numbers[0]).map_err(|why| at_line(start, why))?);
        network.references.extend(references);
        let filled = network.s.len();
        network.s.resize(filled + ports * ports, Complex64::ZERO);
        let matrix = &mut network.s[filled..];
        for (&(row, column), &[first, second]) in places.iter().zip(numbers[1..].as_chunks().0) {
            let value = match header.form {
                Form::Cartesian => Complex64::new(first, second),
                Form::Polar => Complex64::from_polar(first, second.to_radians()),
                Form::Decibels => {
                    Complex64::from_polar(10f64.powf(first / 20.0), second.to_radians())
                }
            };
            matrix[row * ports + column] =
                if normalise { value * scales[row] * scales[column] } else { value };
            if header.layout != Layout::Full {
                matrix[column * ports + row] = matrix[row * ports + column];
            }
        }
        let converted = header.parameter == 's' || scattering_from_hybrid(matrix, &signs);
        if !converted || !matrix.iter().all(|entry| entry.l1_norm() < LARGEST) {
            return Err(at_line(start, text::ERROR_TOUCHSTONE_INFINITE));
        }
        numbers.clear();
    }
    if numbers.is_empty() && !network.s.is_empty() {
        Ok((network, &[]))
    } else {
        Err(at_line(start, wrong_count(numbers.len(), wanted)))
    }
}

pub(crate) fn noise(
    header: &Header,
    rows: &[Row],
    notation: Notation,
    reference: f64,
) -> Result<Vec<Noise>, Message> {
    let read = |row: &str| {
        let mut numbers = Vec::new();
        notation.read_row(row, &mut numbers)?;
        let [at, least_figure, size, angle, resistance] = numbers[..] else {
            return Err(wrong_count(numbers.len(), NOISE_FIELDS));
        };
        if size.abs() >= 1.0 || resistance < 0.0 || numbers.iter().any(|x| x.abs() > LARGEST) {
            return Err(text::ERROR_TOUCHSTONE_NOISE.into());
        }
        Ok(Noise {
            frequency: frequency(header, at)?,
            least_figure,
            optimum: Complex64::from_polar(size, angle.to_radians()),
            resistance: if header.version_2 { resistance } else { resistance * reference },
        })
    };
    rows.iter().map(|&(line, row)| read(row).map_err(|why| at_line(line, why))).collect()
}
