//! Touchstone files, versions 1 and 2. docs/file-formats.md says what is read and what is assumed.

mod comments;
mod header;
mod modes;
mod read;
mod records;
mod write;

pub(crate) use read::read;
pub(crate) use write::{Version, write};

use crate::physics::networks::{Network, Waves};

/// A network, and what else its file says of the numbers.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Touchstone {
    pub network: Network,
    pub waves: Waves,
    /// What each row of the matrix stands for. Empty if the ports are single-ended.
    pub modes: Vec<modes::Mode>,
}

impl From<Network> for Touchstone {
    fn from(network: Network) -> Self {
        Self { network, waves: Waves::Travelling, modes: Vec::new() }
    }
}

impl Touchstone {
    pub(crate) fn make_travelling(&mut self) {
        std::mem::take(&mut self.waves).make_travelling(&mut self.network);
    }

    /// With its modes referred to 2R and R/2, where all were referred to R.
    pub(crate) fn with_standard_references(&self, reference: f64) -> Result<Self, f64> {
        let network = modes::referred_to(self.network.clone(), &self.modes, reference)?;
        Ok(Self { network, waves: self.waves, modes: self.modes.clone() })
    }
}

/// The endings that a file chooser should offer.
pub(crate) const ENDINGS: &[&str] = &[".s1p", ".s2p", ".sNp", ".ts"];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::physics::networks::Noise;
    use crate::property::check;
    use num_complex::Complex64;
    use proptest::collection::vec;
    use proptest::prelude::*;

    /// The number of frequencies decides whether the references are all alike, differ by port or
    /// are complex.
    fn network(ports: usize, frequencies: Vec<f64>, s: Vec<Complex64>) -> Network {
        let points = frequencies.len();
        let reference = |index: usize| match points % 3 {
            0 => 50.0.into(),
            1 => (25.0 * (1 + index % ports) as f64).into(),
            _ => 300.0 + 99.0 * s[index],
        };
        let references = (0..points * ports).map(reference).collect();
        let noise = |&frequency: &f64| Noise {
            frequency,
            least_figure: 0.7,
            optimum: s[0],
            resistance: 12.5,
        };
        let noise = frequencies.iter().filter(|_| ports == 2).map(noise).collect();
        Network { ports, references, s, frequencies, noise }
    }

    fn any_network() -> impl Strategy<Value = Network> {
        (1..=10usize, 1..6usize).prop_flat_map(|(ports, points)| {
            let in_band = |band: usize| 1e9 * band as f64..1e9 * (band + 1) as f64;
            let frequencies: Vec<_> = (0..points).map(in_band).collect();
            let entry = (-0.5..0.5, -0.5..0.5)
                .prop_map(move |(re, im): (f64, f64)| Complex64::new(re, im) / ports as f64);
            (frequencies, vec(entry, points * ports * ports))
                .prop_map(move |(frequencies, s)| network(ports, frequencies, s))
        })
    }

    #[test]
    fn writing_then_reading_is_the_identity() {
        check(500, any_network(), |network| {
            let file = Touchstone::from(network.clone());
            let name = format!("a.s{}p", network.ports);
            for version in
                [Version::One, Version::Two].into_iter().filter(|version| version.can_hold(&file))
            {
                let (back, _) = read(&name, write(&file, version).as_bytes()).unwrap();
                let mut back = back.network;
                assert_eq!(back.noise.len(), network.noise.len());
                // The format holds this one in polar form.
                for (read, written) in back.noise.iter_mut().zip(&network.noise) {
                    assert!((read.optimum - written.optimum).norm() < 1e-15);
                    read.optimum = written.optimum;
                }
                assert_eq!(back, network);
            }
        });
    }

    #[test]
    fn a_file_reads_the_same_however_it_was_saved() {
        let (clean, _) = read("a.s1p", b"# MHz S RI R 75\n100.5 0.25 -0.5\n200 0.125 0\n").unwrap();
        let utf16: Vec<u8> = "\u{feff}#MHz ri r 75\r\n100.5 .25 -.5\r\n200 .125 0"
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect();
        for (name, bytes) in [
            ("A.S1P", &b"! 25 \xb0C\r#mhz RI R75\r\r100,5\t0,25\t-0,5\r200\t0,125\t0\r\x1a"[..]),
            ("a.s1p", &utf16),
            ("a.txt", b"\xef\xbb\xbf# R 75 RI MHZ;;\n200;0,125;0\n100,5;2,5E-001;-0,5 ! last\n;;\n"),
            ("a.ts", b"[version] 2.1\n# MHz RI\n[number of ports] 1\n[REFERENCE]\n75\n[Network Data]\n100.5,0.25,-0.5\n200 0.125 0"),
        ] {
            assert_eq!(read(name, bytes).unwrap().0, clean, "{name}");
        }
    }

    /// A 25 Ω resistor in series, then 50 Ω in shunt, in each kind of parameter.
    #[test]
    fn every_kind_of_matrix_gives_the_same_network() {
        for (kind, normalised, plain) in [
            ("Z", "1.5 0 1 0 1 0 1 0", "75 0 50 0 50 0 50 0"),
            ("Y", "2 0 -2 0 -2 0 3 0", ".04 0 -.04 0 -.04 0 .06 0"),
            ("H", ".5 0 -1 0 1 0 1 0", "25 0 -1 0 1 0 .02 0"),
        ] {
            for text in [
                format!("# {kind} RI\n1 {normalised}"),
                format!("[Version] 2.0\n# {kind} RI\n1 {plain}"),
            ] {
                let network = read("a.s2p", text.as_bytes()).unwrap().0.network;
                let misses = network
                    .s
                    .iter()
                    .zip([0.0, 0.5, 0.5, -0.25])
                    .map(|(got, wanted)| (got - wanted).norm());
                assert!(misses.sum::<f64>() < 1e-12, "{text}");
            }
        }
    }
}
