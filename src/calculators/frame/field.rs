//! The types that a field of [`inputs!`](super::inputs) may have, and how each is read.

use super::given::{Given, GivenInputs};
use super::refusal::Stop;
use crate::key::Key;
use crate::texts::common as text;
use num_complex::Complex64;
use serde_json::{Map, Value};
use std::cell::Cell;
use std::sync::Arc;

/// What a field's type says of its input. The declaration is checked against it.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Shape {
    Number,
    Integer,
    Complex,
    Flag,
    Text,
    File,
    Antenna,
    List,
    /// With the id of each choice.
    Choice(&'static [&'static str]),
    /// Several inputs, each with its key.
    Group(&'static [(&'static str, Shape)]),
}

/// The type of a field of [`inputs!`](super::inputs).
pub(crate) trait Field: Sized {
    const SHAPE: Shape;
    /// Whether the input may be without a value.
    const IS_OPTIONAL: bool = false;

    /// Where the input has no value, this tells the reader and returns a stand-in.
    fn read(reader: &Reader, key: &'static str) -> Self;
}

/// Takes checked inputs into a struct.
pub(crate) struct Reader<'a> {
    inputs: &'a GivenInputs,
    /// The first input that had no value though its field needs one.
    absent: Cell<Option<&'static str>>,
}

impl<'a> Reader<'a> {
    pub(super) fn read_all<T: Field>(inputs: &'a GivenInputs) -> Result<T, Stop> {
        let reader = Self { inputs, absent: Cell::new(None) };
        let read = T::read(&reader, "");
        reader.absent.get().map_or(Ok(read), |key| Err(absent(key)))
    }

    #[inline(never)]
    fn get(&self, key: &'static str) -> Option<&'a Given> {
        let given = self.inputs.get(key);
        if given.is_none() {
            self.miss(key);
        }
        given
    }

    fn miss(&self, key: &'static str) {
        self.absent.set(self.absent.get().or(Some(key)));
    }

    /// The place of the input's choice among `ids`.
    #[inline(never)]
    pub(crate) fn choice(&self, key: &'static str, ids: &[&str]) -> usize {
        let Some(Given::Choice(id)) = self.get(key) else { return 0 };
        ids.iter().position(|other| other == id).unwrap_or_default()
    }
}

#[inline(never)]
fn absent(key: &str) -> Stop {
    Stop::Refused { input: key.into(), why: text::ERROR_NEEDS_VALUE.into() }
}

/// For an optional field that has a value in this branch: its choice is made, or its alternatives
/// are not given.
pub(crate) trait Needed<T> {
    fn needed(self) -> Result<T, Stop>;
}

impl<T> Needed<T> for Option<T> {
    #[track_caller]
    fn needed(self) -> Result<T, Stop> {
        debug_assert!(self.is_some(), "a needed input has no value");
        self.ok_or_else(|| absent("inputs"))
    }
}

/// An input that is optional, set aside or not applying is `None`.
/// So is a group, when a field that it needs has no value.
impl<T: Field> Field for Option<T> {
    const SHAPE: Shape = T::SHAPE;
    const IS_OPTIONAL: bool = true;

    #[inline(never)]
    fn read(reader: &Reader, key: &'static str) -> Self {
        let before = reader.absent.take();
        let read = T::read(reader, key);
        reader.absent.replace(before).is_none().then_some(read)
    }
}

/// In the base unit, which for an angle is the degree.
impl Field for f64 {
    const SHAPE: Shape = Shape::Number;

    #[inline(never)]
    fn read(reader: &Reader, key: &'static str) -> Self {
        if let Some(Given::Number(x)) = reader.get(key) { *x } else { Self::NAN }
    }
}

/// A count. Its limits must keep it from being negative.
impl Field for usize {
    const SHAPE: Shape = Shape::Integer;

    fn read(reader: &Reader, key: &'static str) -> Self {
        f64::read(reader, key) as Self
    }
}

/// A whole number that may be negative, or too large for the browser's `usize`.
impl Field for i64 {
    const SHAPE: Shape = Shape::Integer;

    fn read(reader: &Reader, key: &'static str) -> Self {
        f64::read(reader, key) as Self
    }
}

impl Field for Complex64 {
    const SHAPE: Shape = Shape::Complex;

    fn read(reader: &Reader, key: &'static str) -> Self {
        if let Some(Given::Complex(z)) = reader.get(key) { *z } else { Self::ZERO }
    }
}

/// False unless it applies and is set.
impl Field for bool {
    const SHAPE: Shape = Shape::Flag;
    const IS_OPTIONAL: bool = true;

    fn read(reader: &Reader, key: &'static str) -> Self {
        matches!(reader.inputs.get(key), Some(Given::Flag(true)))
    }
}

/// One of its list's items for each; none when the list has no value.
impl<T: Field> Field for Vec<T> {
    const SHAPE: Shape = Shape::List;
    const IS_OPTIONAL: bool = true;

    fn read(reader: &Reader, key: &'static str) -> Self {
        let Some(Given::List(items)) = reader.inputs.get(key) else { return Self::new() };
        let read = items.iter().map(|item| Reader::read_all(item).ok());
        read.collect::<Option<_>>().unwrap_or_else(|| {
            reader.miss(key);
            Self::new()
        })
    }
}

/// A list for which no items and no value differ.
#[derive(Clone, Debug)]
pub(crate) struct Listed<T>(pub Vec<T>);

impl<T: Field> Field for Listed<T> {
    const SHAPE: Shape = Shape::List;

    fn read(reader: &Reader, key: &'static str) -> Self {
        reader.get(key);
        Self(Vec::read(reader, key))
    }
}

impl Field for String {
    const SHAPE: Shape = Shape::Text;

    fn read(reader: &Reader, key: &'static str) -> Self {
        if let Some(Given::Text(text)) = reader.get(key) { text.clone() } else { Self::new() }
    }
}

/// A file that the user opened.
#[derive(Clone, Debug)]
pub(crate) struct File {
    /// The input that holds it, to blame for its faults.
    pub key: Key,
    pub name: String,
    pub bytes: Arc<Vec<u8>>,
}

impl Field for File {
    const SHAPE: Shape = Shape::File;

    fn read(reader: &Reader, key: &'static str) -> Self {
        let (name, bytes) = match reader.get(key) {
            Some(Given::File { name, bytes }) => (name.clone(), bytes.clone()),
            _ => Default::default(),
        };
        Self { key: Key::of_field(key), name, bytes }
    }
}

/// Another calculator and its inputs, for [`Job::antenna`](super::Job::antenna) to solve.
#[derive(Clone, Debug)]
pub(crate) struct AntennaRequest {
    /// The input that holds it, to blame for its faults.
    pub key: Key,
    /// The calculator's id.
    pub calculator: &'static str,
    pub(super) inputs: Map<String, Value>,
}

impl Field for AntennaRequest {
    const SHAPE: Shape = Shape::Antenna;

    fn read(reader: &Reader, key: &'static str) -> Self {
        let (calculator, inputs) = match reader.get(key) {
            Some(Given::Antenna(id, inputs)) => (*id, inputs.clone()),
            _ => Default::default(),
        };
        Self { key: Key::of_field(key), calculator, inputs }
    }
}

/// One of a fixed set, each with an id. [`choices!`](super::choices) implements it.
pub(crate) trait Choice: Copy {
    /// As requests and links spell it.
    fn id(self) -> &'static str;
}

/// So that an input can apply when a flag is set.
impl Choice for bool {
    fn id(self) -> &'static str {
        if self { "true" } else { "false" }
    }
}
