//! A ladder of elements, listed from the load toward the source.

use super::{Band, Network};
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::lines::{Line, Terminals};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    Series,
    Shunt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Resistor,
    Inductor,
    Capacitor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Open,
    Short,
}

/// A length of TEM line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Section {
    pub length: f64,
    pub impedance: f64,
    pub velocity_factor: f64,
    /// In Np/m, the same at every frequency.
    pub attenuation: f64,
}

impl Section {
    pub fn line(&self, frequency: f64) -> Line {
        let phase = TAU * frequency / (self.velocity_factor * SPEED_OF_LIGHT);
        Line {
            impedance: self.impedance.into(),
            propagation: Complex64::new(self.attenuation, phase),
        }
    }

    pub fn wavelengths(&self, frequency: f64) -> f64 {
        self.length / self.line(frequency).wavelength()
    }

    /// This line cut to the shortest stub with a given reactance, which may be infinite.
    pub fn stub_for(self, reactance: f64, end: End, frequency: f64) -> Self {
        let angle =
            (reactance / self.impedance).atan() + if end == End::Open { PI / 2.0 } else { 0.0 };
        Self {
            length: angle.rem_euclid(PI) / self.line(frequency).propagation.im,
            ..self
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Element {
    /// `q` is the same at every frequency, and infinite without loss. An inductor's loss is in series with it and a
    /// capacitor's in parallel.
    Lumped {
        placement: Placement,
        part: Part,
        value: f64,
        q: f64,
    },
    Line(Section),
    Stub {
        placement: Placement,
        end: End,
        section: Section,
    },
    /// Ideal, with `ratio` turns on the source's side for each on the load's.
    Transformer {
        ratio: f64,
    },
}

impl Element {
    /// The lossless inductor or capacitor with this reactance, which is neither zero nor infinite.
    pub fn reactive(placement: Placement, reactance: f64, frequency: f64) -> Self {
        let omega = TAU * frequency;
        let (part, value) = if reactance > 0.0 {
            (Part::Inductor, reactance / omega)
        } else {
            (Part::Capacitor, -1.0 / (omega * reactance))
        };
        Self::Lumped { placement, part, value, q: f64::INFINITY }
    }

    /// Its value, length or ratio.
    pub fn size(&self) -> f64 {
        match *self {
            Self::Lumped { value: size, .. } | Self::Transformer { ratio: size } => size,
            Self::Line(section) | Self::Stub { section, .. } => section.length,
        }
    }

    pub fn resized(mut self, to: f64) -> Self {
        match &mut self {
            Self::Lumped { value: size, .. } | Self::Transformer { ratio: size } => *size = to,
            Self::Line(section) | Self::Stub { section, .. } => section.length = to,
        }
        self
    }

    pub fn section(&self) -> Option<Section> {
        if let Self::Line(section) | Self::Stub { section, .. } = *self {
            Some(section)
        } else {
            None
        }
    }

    /// For an element with two terminals, where it stands and what it is by itself.
    pub fn branch(&self, frequency: f64) -> Option<(Placement, Terminals)> {
        match *self {
            Self::Lumped { placement, part, value, q } => {
                let reactive =
                    Terminals::of(TAU * frequency * value * Complex64::new(1.0 / q, 1.0));
                let own = match part {
                    Part::Resistor => Terminals::of(value.into()),
                    Part::Inductor => reactive,
                    Part::Capacitor => reactive.dual(),
                };
                Some((placement, own))
            }
            Self::Stub { placement, end, section } => {
                let end = if end == End::Open { Terminals::OPEN } else { Terminals::SHORT };
                Some((placement, section.line(frequency).toward_source(end, section.length)))
            }
            Self::Line(_) | Self::Transformer { .. } => None,
        }
    }

    /// What a load looks like through the element. A `share` between 0 and 1 gives the points of its arc on the chart.
    pub fn partway(&self, load: Terminals, frequency: f64, share: f64) -> Terminals {
        match (*self, self.branch(frequency)) {
            _ if share == 0.0 => load,
            (Self::Line(section), _) => {
                section.line(frequency).toward_source(load, share * section.length)
            }
            (_, Some((Placement::Series, own))) => {
                load.in_series(Terminals { voltage: own.voltage * share, ..own })
            }
            (_, Some((Placement::Shunt, own))) => {
                load.in_parallel(Terminals { current: own.current * share, ..own })
            }
            (_, None) => {
                let ratio = self.size().powf(share);
                Terminals { voltage: load.voltage * ratio, current: load.current / ratio }
            }
        }
    }
}

/// What a load looks like through a chain.
pub fn through(chain: &[Element], load: Terminals, frequency: f64) -> Terminals {
    chain.iter().fold(load, |load, element| element.partway(load, frequency, 1.0))
}

/// The share of the power entering a chain that reaches the load; NaN if none enters.
pub fn efficiency(chain: &[Element], mut load: Terminals, frequency: f64) -> f64 {
    let mut share = 1.0;
    for element in chain {
        let next = element.partway(load, frequency, 1.0);
        share *= match (*element, element.branch(frequency)) {
            (
                Element::Lumped {
                    part: Part::Inductor | Part::Capacitor, q: f64::INFINITY, ..
                },
                _,
            ) => 1.0,
            _ if element.section().is_some_and(|section| section.attenuation == 0.0) => 1.0,
            (_, Some((Placement::Series, _))) => load.impedance().re / next.impedance().re,
            (_, Some((Placement::Shunt, _))) => {
                load.dual().impedance().re / next.dual().impedance().re
            }
            (Element::Line(section), _) => {
                let accepted = |end: Terminals| {
                    (1.0 - end.reflection(section.impedance.into()).norm_sqr()).max(0.0)
                };
                (-2.0 * section.attenuation * section.length).exp() * accepted(load)
                    / accepted(next)
            }
            _ => 1.0,
        };
        load = next;
    }
    share
}

/// A load at every frequency.
#[derive(Clone, Debug)]
pub enum Load {
    Constant(Complex64),
    /// A resistor with one inductor or capacitor, in series or in parallel, that has this impedance at this frequency.
    Circuit {
        placement: Placement,
        impedance: Complex64,
        frequency: f64,
    },
    /// One port of a network, counted from 0, with the others ended in their references.
    Measured {
        network: Network,
        port: usize,
    },
}

impl Load {
    pub fn at(&self, at: f64) -> Terminals {
        match *self {
            Self::Constant(impedance) => Terminals::of(impedance),
            Self::Circuit { placement, impedance, frequency } => {
                let scaled = |w: Complex64| {
                    Terminals::of(Complex64::new(
                        w.re,
                        w.im * if w.im >= 0.0 { at / frequency } else { frequency / at },
                    ))
                };
                match placement {
                    Placement::Series => scaled(impedance),
                    Placement::Shunt => scaled(Terminals::of(impedance).dual().impedance()).dual(),
                }
            }
            Self::Measured { ref network, port } => {
                Terminals::reflecting(network.s_at(at, port, port), network.reference_at(at, port))
            }
        }
    }

    /// The frequencies at which a load is examined: all of a measured one, or else up to four times `centre`.
    pub fn range(&self, centre: f64) -> [f64; 2] {
        match self {
            Self::Measured { network, .. } => network.range(),
            _ => [1e-7 * centre, 4.0 * centre],
        }
    }

    /// The band about `centre` in which the reflection through a chain is at most `limit`.
    pub fn band(&self, chain: &[Element], reference: f64, centre: f64, limit: f64) -> Option<Band> {
        let excess =
            |f: f64| through(chain, self.at(f), f).reflection(reference.into()).norm() - limit;
        let turns: f64 = chain
            .iter()
            .filter_map(Element::section)
            .map(|section| section.wavelengths(centre))
            .sum();
        let [low, high] = self.range(centre);
        let longest = (0.01 * centre / (1.0 + turns.min(50.0)))
            .min((high - low) / 400.0)
            .max((high - low) / 20_000.0);
        // The steps start small, for a narrow resonance.
        let outward = |end: f64| {
            let mut step = 1e-3 * longest;
            std::iter::successors(Some(centre), move |&from| {
                step = (1.3 * step).min(longest);
                (from != end).then(|| from + (end - from).clamp(-step, step))
            })
            .take(30_000)
        };
        Band::around(centre, &excess, &mut outward(low), &mut outward(high))
    }
}
