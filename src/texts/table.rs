//! The tables that `compile.rs` writes: for each text its id, its file and its translations.
//! They are in the order of the ids.

use super::language::Language;
use std::sync::OnceLock;

macro_rules! output {
    ($name:literal) => {
        concat!(env!("OUT_DIR"), "/", $name)
    };
}

const FILE_NUMBERS: &[u8] = include_bytes!(output!("files.bin"));

fn ids() -> &'static [&'static str] {
    static IDS: OnceLock<Vec<&str>> = OnceLock::new();
    IDS.get_or_init(|| include_str!(output!("ids.txt")).split('\0').collect())
}

fn translations(language: Language) -> &'static [&'static str] {
    static TABLES: [OnceLock<Vec<&str>>; 2] = [OnceLock::new(), OnceLock::new()];
    let flat = match language {
        Language::English => include_str!(output!("en.txt")),
        Language::Spanish => include_str!(output!("es.txt")),
    };
    TABLES[language as usize].get_or_init(|| flat.split('\0').collect())
}

/// The id of a text. Several files may define it, and a calculator's [`Files`] say which wins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Text(pub(super) u16);

/// The Fluent files in which to seek a text, in order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Files(pub(super) &'static [u8]);

impl Text {
    /// One that no file defines.
    pub(crate) const ABSENT: Self = Self(u16::MAX);

    /// For an id that follows from another, as a label's does from its input's key.
    pub(crate) fn find(id: &str) -> Option<Self> {
        let first = ids().partition_point(|other| *other < id);
        (ids().get(first) == Some(&id)).then_some(Self(first as u16))
    }

    /// As the Fluent files spell it: `value-gain`.
    pub(crate) fn id(self) -> &'static str {
        ids().get(usize::from(self.0)).copied().unwrap_or_default()
    }

    /// What follows the kind: `gain` of `value-gain`. Results use it as a key or an id.
    pub(crate) fn name(self) -> &'static str {
        self.id().split_once('-').map_or(self.id(), |(_, name)| name)
    }

    /// The name of a text that must be of this kind.
    pub(crate) fn name_as(self, kind: &str) -> &'static str {
        debug_assert!(self.id().starts_with(kind), "{self:?} is no {kind}");
        self.name()
    }

    /// One of its attributes, such as a choice's label.
    pub(crate) fn attribute(self, name: &str) -> Option<Self> {
        Self::find(&format!("{}.{name}", self.id()))
    }

    pub(super) fn translation(self, files: Files, language: Language) -> Option<&'static str> {
        let first = usize::from(self.0);
        let places = (first..ids().len()).take_while(|&place| ids()[place] == ids()[first]);
        let in_file = |file: &u8| places.clone().find(|&place| FILE_NUMBERS[place] == *file);
        files.0.iter().find_map(in_file).map(|place| translations(language)[place])
    }
}

impl std::fmt::Debug for Text {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self.id())
    }
}
