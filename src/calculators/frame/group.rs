//! Inputs that are declared together, in the order of the form.

use super::field::{Choice, Shape};
use super::input::{Input, Kind};
use crate::key::Key;
use crate::texts::Text;

/// What `declare` of an [`inputs!`](super::inputs) struct returns.
/// Its methods adapt a shared group to one calculator.
#[derive(Default)]
pub(crate) struct Group {
    inputs: Vec<Input>,
    /// Of the inputs that are added next.
    section: Option<Text>,
}

/// What may stand after a field's `=`.
pub(crate) trait Declaration {
    fn add_to(self, group: &mut Group, key: &'static str, shape: &Shape, is_optional: bool);
}

impl Declaration for Input {
    #[inline(never)]
    fn add_to(mut self, group: &mut Group, key: &'static str, shape: &Shape, is_optional: bool) {
        debug_assert!(fits(&self.kind, shape), "{key} is declared as another kind than its field");
        if let (Kind::Choice(offered), Shape::Choice(ids)) = (&mut self.kind, shape) {
            if offered.is_empty() {
                offered.extend_from_slice(ids);
            }
            if self.leader.is_none() {
                self.default = self.default.or(offered.first().copied());
            }
        }
        self.key = key;
        self.is_needed = !is_optional;
        self.section = group.section.or(self.section);
        group.inputs.push(self);
    }
}

/// One key that is declared several times, for different choices.
impl<const N: usize> Declaration for [Input; N] {
    fn add_to(self, group: &mut Group, key: &'static str, shape: &Shape, is_optional: bool) {
        for input in self {
            input.add_to(group, key, shape, is_optional);
        }
    }
}

/// An input that only some users of a shared group have. Its field must be optional.
impl Declaration for Option<Input> {
    fn add_to(self, group: &mut Group, key: &'static str, shape: &Shape, is_optional: bool) {
        debug_assert!(is_optional, "{key} may be left out, so its field must be optional");
        if let Some(input) = self {
            input.add_to(group, key, shape, is_optional);
        }
    }
}

impl Declaration for Group {
    #[inline(never)]
    fn add_to(self, group: &mut Group, key: &'static str, shape: &Shape, is_optional: bool) {
        debug_assert!(matches!(shape, Shape::Group(_)), "{key} is declared as a group");
        for mut input in self.inputs {
            input.is_needed &= !is_optional;
            input.section = group.section.or(input.section);
            group.inputs.push(input);
        }
    }
}

fn fits(kind: &Kind, shape: &Shape) -> bool {
    match (kind, shape) {
        (Kind::Choice(offered), Shape::Choice(ids)) => offered.iter().all(|id| ids.contains(id)),
        (Kind::Number(_) | Kind::Integer, Shape::Number)
        | (Kind::Integer, Shape::Integer)
        | (Kind::Complex(_), Shape::Complex)
        | (Kind::Flag, Shape::Flag)
        | (Kind::Text, Shape::Text)
        | (Kind::File(_), Shape::File)
        | (Kind::Antenna, Shape::Antenna)
        | (Kind::List { .. }, Shape::List) => true,
        _ => false,
    }
}

/// What the types cannot show of a whole calculator's inputs, or of the fields of a list's items.
fn check(inputs: &[Input]) {
    for input in inputs {
        let key = input.key;
        let others = || inputs.iter().filter(|other| other.key != key);
        let displaces =
            |other: &Input| other.group() == input.group() || other.governs.contains(&key);
        let is_always_set =
            || input.default.is_some() && input.conditions.is_empty() && !others().any(displaces);
        assert!(!input.is_needed || is_always_set(), "{key} may have no value: make it an Option");
        for condition in &input.conditions {
            let is_declared = others().any(|other| other.key == condition.key);
            assert!(is_declared, "{key} depends on {}, which is not declared", condition.key);
        }
    }
}

impl Group {
    /// For `inputs!`.
    pub(crate) fn add(
        &mut self,
        key: &'static str,
        shape: &Shape,
        is_optional: bool,
        declaration: impl Declaration,
    ) {
        declaration.add_to(self, key, shape, is_optional);
    }

    /// For `inputs!`.
    pub(crate) fn open_section(&mut self, heading: Text) {
        self.section = Some(heading);
    }

    pub(crate) fn into_inputs(self) -> Vec<Input> {
        if cfg!(debug_assertions) {
            check(&self.inputs);
        }
        self.inputs
    }

    /// Changes every input.
    #[inline(never)]
    pub(crate) fn each(self, change: &dyn Fn(Input) -> Input) -> Self {
        Self {
            inputs: self.inputs.into_iter().map(change).collect(),
            ..self
        }
    }

    /// Changes one input.
    #[inline(never)]
    pub(crate) fn changing(self, key: Key, change: &dyn Fn(Input) -> Input) -> Self {
        self.each(&|input| if input.key == key.name() { change(input) } else { input })
    }

    /// Leaves out inputs whose fields are optional.
    #[inline(never)]
    pub(crate) fn without(mut self, keys: &[Key]) -> Self {
        self.inputs.retain(|input| {
            let goes = keys.iter().any(|key| key.name() == input.key);
            debug_assert!(!(goes && input.is_needed), "{} is not optional", input.key);
            !goes
        });
        self
    }

    /// Every input applies only while the earlier input `key` is one of `choices`.
    pub(crate) fn when(self, key: Key, choices: &[impl Choice]) -> Self {
        self.each(&|input| input.when(key, choices))
    }

    /// Every input is shown under "More".
    pub(crate) fn more(self) -> Self {
        self.each(&Input::more)
    }
}

/// A list of at most `most` items, each with these inputs.
#[inline(never)]
pub(crate) fn list(item: Group, most: usize) -> Input {
    Input::of_kind(Kind::List { fields: item.into_inputs(), most })
}
