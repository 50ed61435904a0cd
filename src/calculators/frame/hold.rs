//! Freezes a design: turns a request into one that gives every size in metres, so that it no longer
//! follows the frequency. A calculator marks the sizes that it works out with [`Input::designed`],
//! and reports here what else must stay, or cannot.

use super::given::item_inputs;
use super::input::FREQUENCY_KEY;
use super::{Datum, Given, GivenInputs, Input, Kind, Outcome, Report, Stop};
use crate::calculators;
use crate::key::Key;
use crate::texts::{Message, Text, Texts, explore as text};
use crate::units::read_number;
use serde_json::{Map, Value};

type Written = Map<String, Value>;
/// Inputs that stand for a design only when all are given.
type Design = Vec<(Key, Value)>;

/// What a run says about holding its design. It is gathered only on request.
#[derive(Clone, Debug, Default)]
pub(crate) struct Holding {
    pub(super) wanted: bool,
    pub(super) designs: Vec<Design>,
    /// What still follows the frequency, or does not where the real thing would.
    pub caveats: Vec<String>,
    /// Why the design cannot be taken to another frequency.
    pub obstacle: Option<String>,
    /// The design is made anew when an input other than the frequency changes.
    pub is_remade: bool,
}

impl Report {
    /// The inputs that give a design which [`Input::designed`] cannot express, such as a list.
    #[inline(never)]
    pub(crate) fn hold(&mut self, design: &dyn Fn() -> Design) {
        if self.holding().wanted {
            self.holding().designs.push(design());
        }
    }

    /// Something that a held sweep of the frequency must admit. The text is one of explore.ftl.
    #[inline(never)]
    pub(crate) fn hold_caveat(&mut self, applies: bool, remark: Text) {
        if applies && self.holding().wanted {
            let caveat = self.say_of_holding(remark);
            self.holding().caveats.push(caveat);
        }
    }

    /// Makes a held sweep of the frequency a refusal. The text is one of explore.ftl.
    #[inline(never)]
    pub(crate) fn hold_obstacle(&mut self, applies: bool, remark: Text) {
        if applies && self.holding().wanted {
            self.holding().obstacle = Some(self.say_of_holding(remark));
        }
    }

    /// For the warnings so far, where they are about a file that holding replaces.
    pub(crate) fn keep_warnings_when_held(&mut self) {
        let warnings = self.outcome.warnings.clone();
        self.holding().caveats.extend(warnings);
    }

    /// For a design that no input can state, so that only `design_frequency` holds it.
    pub(crate) fn hold_only_against_frequency(&mut self) {
        self.holding().is_remade = true;
    }

    /// Takes over the design of the antenna that the input `key` nests.
    pub(super) fn hold_antenna(
        &mut self,
        key: Key,
        nested: &Outcome,
        lent_frequency: bool,
        about: &dyn Fn(String) -> Message,
    ) {
        let mut inputs = nested.held_inputs(None);
        if lent_frequency {
            inputs.remove(FREQUENCY_KEY);
        }
        self.hold_caveat(!lent_frequency, text::HOLD_PATTERN);
        let has_terminals = ["vswr", "input_impedance", "input_resistance"]
            .iter()
            .any(|key| nested.values.get(key).is_some());
        self.hold_caveat(lent_frequency && has_terminals, text::HOLD_MISMATCH);
        self.hold(&|| {
            vec![(key, serde_json::json!({"calculator": nested.calculator, "inputs": inputs}))]
        });
        let texts = Texts::new(self.outcome.language, text::FILES);
        let said = |remark: &String| texts.say(about(remark.clone()));
        let holding = self.holding();
        holding.caveats.extend(nested.holding.caveats.iter().map(said));
        holding.obstacle = holding.obstacle.take().or(nested.holding.obstacle.as_ref().map(said));
    }

    pub(super) fn holding(&mut self) -> &mut Holding {
        &mut self.outcome.holding
    }

    fn say_of_holding(&self, remark: Text) -> String {
        Texts::new(self.outcome.language, text::FILES).say(remark)
    }
}

impl Outcome {
    /// The inputs of the same design, with nothing left to the frequency.
    /// The input that is to be varied starts from the given value and keeps its effect: a size that
    /// it asks for, as a target gain does, is not held.
    pub(crate) fn held_inputs(&self, varied: Option<(&Input, f64)>) -> Written {
        let declared = declared_by(self.calculator);
        let mut inputs = self.inputs.clone();
        in_metres(&declared, &mut inputs, None);
        if let Some((input, x)) = varied {
            input.set_aside(&declared, &mut inputs);
            inputs.insert(input.key.into(), x.into());
        }
        let size = |input: &Input| match self.resolved.get(input.key) {
            Some(&Datum::Number(x)) if input.designed => {
                Some(vec![(Key::of_field(input.key), x.into())])
            }
            _ => None,
        };
        for design in declared.iter().filter_map(size).chain(self.holding.designs.iter().cloned()) {
            let built = with_design(&declared, inputs.clone(), design);
            if varied.is_none_or(|(input, _)| built.contains_key(input.key)) {
                inputs = built;
            }
        }
        inputs
    }
}

fn declared_by(id: &str) -> Vec<Input> {
    calculators::find(id).map(|calculator| (calculator.inputs)()).unwrap_or_default()
}

fn with_design(declared: &[Input], mut inputs: Written, design: Design) -> Written {
    for (key, value) in design {
        let key = key.name();
        let applies = |input: &&Input| {
            GivenInputs::read(declared, &inputs, None).is_ok_and(|read| read.applies(input))
        };
        let Some(input) = declared.iter().filter(|input| input.key == key).find(applies) else {
            continue;
        };
        // A number that was given stays as it was written.
        if !(value.is_number() && inputs.contains_key(key)) {
            input.set_aside(declared, &mut inputs);
            inputs.insert(key.into(), value);
        }
    }
    // A goal goes with the search that it steered.
    while let Err(Stop::Refused { input, why }) = GivenInputs::read(declared, &inputs, None)
        && why.text() == text::ERROR_ONLY_WHEN
        && inputs.remove(&input).is_some()
    {}
    inputs
}

/// Rewrites each length in wavelengths, whether given or default, and those in lists too.
fn in_metres(declared: &[Input], inputs: &mut Written, wavelength: Option<f64>) {
    let Ok(read) = GivenInputs::read(declared, inputs, wavelength) else { return };
    for input in declared.iter().filter(|input| read.applies(input)) {
        let Some(written) = inputs.get(input.key).cloned().or(input.default.map(Value::from))
        else {
            continue;
        };
        let fixed = match (&input.kind, read.get(input.key)) {
            (Kind::Number(quantity), Some(&Given::Number(x))) => written
                .as_str()
                .filter(|text| read_number(text, quantity, None).is_err())
                .map(|_| x.into()),
            (Kind::List { fields, .. }, Some(Given::List(_))) => {
                items_in_metres(fields, written, read.wavelength)
            }
            _ => None,
        };
        if let Some(fixed) = fixed {
            inputs.insert(input.key.into(), fixed);
        }
    }
}

/// `None` if the list has no length in wavelengths.
fn items_in_metres(fields: &[Input], list: Value, wavelength: Option<f64>) -> Option<Value> {
    let list = list.as_str().and_then(|text| serde_json::from_str(text).ok()).unwrap_or(list);
    let mut changed = false;
    let mut items = Vec::new();
    for item in list.as_array()? {
        let given = item_inputs(fields, item);
        let mut fixed = given.clone();
        in_metres(fields, &mut fixed, wavelength);
        changed |= fixed != given;
        items.push(Value::Object(fixed));
    }
    changed.then_some(items.into())
}

/// Gives the numbers among held inputs their units, as a link or a form has them.
pub(crate) fn write_with_units(declared: &[Input], inputs: &mut Written) {
    for input in declared {
        // A key that is declared for several quantities stays in its base unit.
        let is_shared = declared.iter().filter(|other| other.key == input.key).count() > 1;
        match (&input.kind, inputs.get_mut(input.key)) {
            (Kind::Number(quantity), Some(value)) if !is_shared => {
                if let Some(x) = value.as_f64() {
                    *value = quantity.of(x).written().into();
                }
            }
            (Kind::List { fields, .. }, Some(Value::Array(items))) => {
                items
                    .iter_mut()
                    .filter_map(Value::as_object_mut)
                    .for_each(|item| write_with_units(fields, item));
            }
            (Kind::Antenna, Some(Value::Object(nested))) => {
                let declared = declared_by(
                    nested.get("calculator").and_then(Value::as_str).unwrap_or_default(),
                );
                if let Some(Value::Object(inputs)) = nested.get_mut("inputs") {
                    write_with_units(&declared, inputs);
                }
            }
            _ => {}
        }
    }
}
