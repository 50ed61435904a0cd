//! One line of a deck: its kind and its numbers.

use crate::formats::fault::at_line;
use crate::texts::{Message, wire as text};
use crate::units::NUMBER;

pub(super) const FIELDS: usize = 10;
/// Five for each segment that is allowed. It bounds the loads too.
pub(super) const MOST_CARDS: usize = 20_000;
/// Any larger count is refused later, and this one still fits a 32-bit machine.
const LARGEST_COUNT: f64 = 1e9;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Wire,
    Taper,
    Arc,
    Helix,
    Move,
    Rotate,
    Reflect,
    Scale,
    EndOfGeometry,
    Ground,
    SecondGround,
    Excitation,
    Load,
    Line,
    Network,
    Frequency,
    ExtendedKernel,
    LumpingDistance,
    Pattern,
    Execute,
    NearElectricField,
    NearMagneticField,
    PrintCurrents,
    PrintCharges,
    Coupling,
    Plot,
    /// Of the feed line, from xnec2c.
    LineImpedance,
    /// The same, spelt with the letter O.
    LineImpedanceAlias,
    /// From 4nec2.
    Symbols,
}

const MNEMONICS: [(&str, Kind); 29] = [
    ("GW", Kind::Wire),
    ("GC", Kind::Taper),
    ("GA", Kind::Arc),
    ("GH", Kind::Helix),
    ("GM", Kind::Move),
    ("GR", Kind::Rotate),
    ("GX", Kind::Reflect),
    ("GS", Kind::Scale),
    ("GE", Kind::EndOfGeometry),
    ("GN", Kind::Ground),
    ("GD", Kind::SecondGround),
    ("EX", Kind::Excitation),
    ("LD", Kind::Load),
    ("TL", Kind::Line),
    ("NT", Kind::Network),
    ("FR", Kind::Frequency),
    ("EK", Kind::ExtendedKernel),
    ("KH", Kind::LumpingDistance),
    ("RP", Kind::Pattern),
    ("XQ", Kind::Execute),
    ("NE", Kind::NearElectricField),
    ("NH", Kind::NearMagneticField),
    ("PT", Kind::PrintCurrents),
    ("PQ", Kind::PrintCharges),
    ("CP", Kind::Coupling),
    ("PL", Kind::Plot),
    ("Z0", Kind::LineImpedance),
    ("ZO", Kind::LineImpedanceAlias),
    ("SY", Kind::Symbols),
];

impl Kind {
    /// `mnemonic` is in upper case.
    pub(super) fn named(mnemonic: &str) -> Option<Self> {
        MNEMONICS.iter().find(|(name, _)| *name == mnemonic).map(|&(_, kind)| kind)
    }

    pub(super) fn mnemonic(self) -> &'static str {
        MNEMONICS.iter().find(|(_, kind)| *kind == self).map_or("", |&(name, _)| name)
    }

    /// Whether it stands before GE.
    pub(super) fn is_geometry(self) -> bool {
        let draws = matches!(self, Self::Wire | Self::Taper | Self::Arc | Self::Helix);
        draws || matches!(self, Self::Move | Self::Rotate | Self::Reflect | Self::Scale)
    }

    /// Whether NEC-2 solves the problem on reading it.
    pub(super) fn asks_for_output(self) -> bool {
        let is_near_field = matches!(self, Self::NearElectricField | Self::NearMagneticField);
        is_near_field || matches!(self, Self::Pattern | Self::Execute)
    }

    /// Whether it changes only what NEC-2 prints.
    pub(super) fn is_print_option(self) -> bool {
        matches!(self, Self::PrintCurrents | Self::PrintCharges | Self::Coupling | Self::Plot)
    }

    pub(super) fn is_line_impedance(self) -> bool {
        matches!(self, Self::LineImpedance | Self::LineImpedanceAlias)
    }
}

#[derive(Clone)]
pub(crate) struct Card {
    /// Counted from 1; 0 for a card that was not read from a file.
    pub(super) line: usize,
    pub(super) kind: Kind,
    /// Those that were left out are zero.
    pub(super) fields: [f64; FIELDS],
    /// Which fields were written as a percentage.
    pub(super) percent: [bool; FIELDS],
}

impl Card {
    pub(super) fn new(kind: Kind, given: &[f64]) -> Self {
        let fields = std::array::from_fn(|index| given.get(index).copied().unwrap_or(0.0));
        Self { line: 0, kind, fields, percent: [false; FIELDS] }
    }

    /// The first field, which on a control card chooses among its forms.
    pub(super) fn option(&self) -> i32 {
        self.fields[0].round() as i32
    }

    /// A field that counts or names something. One from a formula is rounded, as 4nec2 does.
    pub(super) fn whole(&self, field: usize) -> Result<usize, Message> {
        let nearest = self.fields[field].round();
        if nearest >= 0.0 { Ok(nearest.min(LARGEST_COUNT) as usize) } else { Err(self.bad(field)) }
    }

    pub(super) fn positive(&self, field: usize) -> Result<f64, Message> {
        if self.fields[field] > 0.0 { Ok(self.fields[field]) } else { Err(self.bad(field)) }
    }

    pub(super) fn fault(&self, why: impl Into<Message>) -> Message {
        fault_at(self.line, why.into())
    }

    /// That a field cannot have the value that it has.
    pub(super) fn bad(&self, field: usize) -> Message {
        let why = text::ERROR_NEC_FIELD.with("card", self.kind.mnemonic()).with("field", field + 1);
        self.fault(why.with("value", NUMBER.of(self.fields[field])))
    }

    pub(super) fn out_of_order(&self) -> Message {
        self.fault(text::ERROR_NEC_ORDER.with("card", self.kind.mnemonic()))
    }
}

/// Places a remark at a card's line, if it was read from a file.
pub(super) fn fault_at(line: usize, why: Message) -> Message {
    if line == 0 { why } else { at_line(line, why) }
}

pub(super) fn too_many_cards() -> Message {
    text::ERROR_NEC_TOO_MANY_CARDS.with("most", MOST_CARDS)
}

/// The options of the GN card.
pub(super) mod ground_option {
    pub(crate) const FREE_SPACE: i32 = -1;
    pub(crate) const REFLECTION_COEFFICIENTS: i32 = 0;
    pub(crate) const PERFECT: i32 = 1;
    pub(crate) const SOMMERFELD: i32 = 2;
    /// From 4nec2.
    pub(crate) const MININEC: i32 = 3;
}

/// The options of the EX card.
pub(super) mod source_option {
    pub(crate) const VOLTAGE: i32 = 0;
    pub(crate) const SLOPE_VOLTAGE: i32 = 5;
    /// From 4nec2.
    pub(crate) const CURRENT: i32 = 6;
}

/// The options of the LD card.
pub(super) mod load_option {
    pub(crate) const REMOVE_ALL: i32 = -1;
    pub(crate) const SERIES: i32 = 0;
    pub(crate) const PARALLEL: i32 = 1;
    pub(crate) const SERIES_PER_METRE: i32 = 2;
    pub(crate) const PARALLEL_PER_METRE: i32 = 3;
    pub(crate) const IMPEDANCE: i32 = 4;
    pub(crate) const CONDUCTIVITY: i32 = 5;
    /// These two are from 4nec2.
    pub(crate) const TRAP: i32 = 6;
    pub(crate) const INSULATION: i32 = 7;
}

/// The options of the FR card.
pub(super) mod step_option {
    pub(crate) const ADDED: i32 = 0;
    pub(crate) const MULTIPLIED: i32 = 1;
}
