//! A ladder of elements, listed from the load toward the source.

use crate::physics::lines::{Line, Terminals};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// Where an element with two terminals stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    /// In one of the two wires.
    Series,
    /// Across them.
    Shunt,
}

impl Placement {
    pub(crate) fn other(self) -> Self {
        match self {
            Self::Series => Self::Shunt,
            Self::Shunt => Self::Series,
        }
    }

    /// The sign of Γ on the side of the Smith chart where what it adds to is over one.
    pub(crate) fn side(self) -> f64 {
        match self {
            Self::Series => 1.0,
            Self::Shunt => -1.0,
        }
    }
}

/// A lumped component.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// Its value is in ohms.
    Resistor,
    /// Its value is in henries.
    Inductor,
    /// Its value is in farads.
    Capacitor,
}

/// The far end of a stub.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// An open circuit.
    Open,
    /// A short circuit.
    Short,
}

impl End {
    pub(crate) fn terminals(self) -> Terminals {
        match self {
            Self::Open => Terminals::OPEN,
            Self::Short => Terminals::SHORT,
        }
    }
}

/// A length of TEM line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Section {
    /// In metres.
    pub length: f64,
    /// In ohms.
    pub impedance: f64,
    /// The speed of a wave over that of light.
    pub velocity_factor: f64,
    /// In Np/m, the same at every frequency.
    pub attenuation: f64,
}

impl Section {
    /// It is distortionless, so its impedance is real.
    pub fn line(&self, frequency: f64) -> Line {
        Line::distortionless(self.impedance, self.velocity_factor, self.attenuation, frequency)
    }

    /// The length over the wavelength on the line.
    pub fn wavelengths(&self, frequency: f64) -> f64 {
        self.length / self.line(frequency).wavelength()
    }

    /// tanh γl, which is j·tan βl without loss.
    pub(crate) fn tangent(&self, frequency: f64) -> Complex64 {
        (self.line(frequency).propagation * self.length).tanh()
    }

    /// This line cut to the shortest stub with a given reactance, which may be infinite.
    pub fn stub_for(self, reactance: f64, end: End, frequency: f64) -> Self {
        let offset = if end == End::Open { PI / 2.0 } else { 0.0 };
        let angle = (reactance / self.impedance).atan() + offset;
        Self {
            length: self.line(frequency).length_of(angle.rem_euclid(PI)),
            ..self
        }
    }
}

/// One step of a ladder.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Element {
    /// An inductor's loss is in series with it, and a capacitor's in parallel.
    Lumped {
        /// In series or in shunt.
        placement: Placement,
        /// It gives `value` its unit.
        part: Part,
        /// In ohms, henries or farads.
        value: f64,
        /// The same at every frequency, and infinite without loss.
        q: f64,
    },
    /// In cascade.
    Line(Section),
    /// A line that leads nowhere, used for its reactance.
    Stub {
        /// In series or in shunt.
        placement: Placement,
        /// Open or shorted.
        end: End,
        /// The line that it is made of.
        section: Section,
    },
    /// An ideal one.
    Transformer {
        /// The turns on the source's side for each on the load's.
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

    /// With another [`size`](Self::size).
    pub fn resized(mut self, to: f64) -> Self {
        match &mut self {
            Self::Lumped { value: size, .. } | Self::Transformer { ratio: size } => *size = to,
            Self::Line(section) | Self::Stub { section, .. } => section.length = to,
        }
        self
    }

    /// The size at which a lumped part's impedance is `reference` in magnitude; else one.
    pub(crate) fn natural_size(&self, reference: f64, frequency: f64) -> f64 {
        match self {
            Self::Lumped { part: Part::Resistor, .. } => reference,
            Self::Lumped { part: Part::Inductor, .. } => reference / (TAU * frequency),
            Self::Lumped { part: Part::Capacitor, .. } => 1.0 / (TAU * frequency * reference),
            _ => 1.0,
        }
    }

    /// Of an element with two terminals.
    pub(crate) fn placement(&self) -> Option<Placement> {
        match *self {
            Self::Lumped { placement, .. } | Self::Stub { placement, .. } => Some(placement),
            Self::Line(_) | Self::Transformer { .. } => None,
        }
    }

    /// The line of a line or a stub.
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
                let branch = match part {
                    Part::Resistor => Terminals::of(value.into()),
                    Part::Inductor => reactive,
                    Part::Capacitor => reactive.dual(),
                };
                Some((placement, branch))
            }
            Self::Stub { placement, end, section } => {
                let line = section.line(frequency);
                Some((placement, line.toward_source(end.terminals(), section.length)))
            }
            Self::Line(_) | Self::Transformer { .. } => None,
        }
    }

    /// What a load looks like through the element.
    /// A `share` between 0 and 1 gives the points of its arc on the chart.
    pub fn partway(&self, load: Terminals, frequency: f64, share: f64) -> Terminals {
        match (*self, self.branch(frequency)) {
            _ if share == 0.0 => load,
            (Self::Line(section), _) => {
                section.line(frequency).toward_source(load, share * section.length)
            }
            (_, Some((Placement::Series, branch))) => {
                load.in_series(Terminals { voltage: branch.voltage * share, ..branch })
            }
            (_, Some((Placement::Shunt, branch))) => {
                load.in_parallel(Terminals { current: branch.current * share, ..branch })
            }
            (_, None) => {
                let ratio = self.size().powf(share);
                Terminals { voltage: load.voltage * ratio, current: load.current / ratio }
            }
        }
    }

    fn is_lossless(&self) -> bool {
        match *self {
            Self::Lumped { part, q, .. } => part != Part::Resistor && q == f64::INFINITY,
            Self::Line(section) | Self::Stub { section, .. } => section.attenuation == 0.0,
            Self::Transformer { .. } => true,
        }
    }

    /// The share of the power that it passes on to `load`, which through it looks like `input`.
    fn efficiency(&self, load: Terminals, input: Terminals) -> f64 {
        match (*self, self.placement()) {
            _ if self.is_lossless() => 1.0,
            (Self::Line(section), _) => {
                let reflected =
                    |end: Terminals| end.reflection(section.impedance.into()).norm_sqr();
                let accepted = |end: Terminals| (1.0 - reflected(end)).max(0.0);
                let matched = (-2.0 * section.attenuation * section.length).exp();
                matched * accepted(load) / accepted(input)
            }
            (_, Some(Placement::Series)) => load.impedance().re / input.impedance().re,
            _ => load.admittance().re / input.admittance().re,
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
        let input = element.partway(load, frequency, 1.0);
        share *= element.efficiency(load, input);
        load = input;
    }
    share
}
