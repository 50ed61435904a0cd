//! A request's inputs, checked against their declarations.

use super::antenna::read_antenna;
use super::input::{Condition, Input, Kind};
use super::refusal::{Stop, refuse_field};
use crate::physics::constants::wavelength;
use crate::texts::{Message, excerpt, message};
use crate::units::{read_complex, read_number};
use base64::Engine;
use num_complex::Complex64;
use serde_json::{Map, Value};
use std::sync::Arc;

/// One input's value, in the base unit.
#[derive(Clone, Debug)]
pub(crate) enum Given {
    Number(f64),
    Complex(Complex64),
    Choice(&'static str),
    Flag(bool),
    Text(String),
    File {
        name: String,
        bytes: Arc<Vec<u8>>,
    },
    List(Vec<GivenInputs>),
    /// A calculator's id and its inputs, which are not yet checked.
    Antenna(&'static str, Map<String, Value>),
}

/// The inputs that apply and have a value, given or default.
#[derive(Clone, Debug, Default)]
pub(crate) struct GivenInputs {
    pub(super) values: Vec<(&'static str, Given)>,
    /// In free space at the input `frequency`; what the unit λ stands for.
    pub wavelength: Option<f64>,
}

impl GivenInputs {
    pub(crate) fn read(
        declared: &[Input],
        given: &Map<String, Value>,
        wavelength: Option<f64>,
    ) -> Result<Self, Stop> {
        if let Some(unknown) =
            given.keys().find(|key| declared.iter().all(|input| input.key != *key))
        {
            let keys: Vec<_> = declared.iter().map(|input| input.key).collect();
            return Err(refuse_field(unknown, unknown_name("error-unknown-input", unknown, &keys)));
        }
        let mut inputs = Self { values: Vec::new(), wavelength };
        let default_of = |input: &Input| {
            let overrules = |other: &Input| {
                other.group() == input.group() || other.governs.contains(&input.key)
            };
            let overruled =
                declared.iter().any(|other| overrules(other) && given.contains_key(other.key));
            input.default.filter(|_| !overruled).map(Value::from)
        };
        if let Some(input) = declared.iter().find(|input| input.key == "frequency")
            && let Some(value) = given.get(input.key).cloned().or(default_of(input))
            && let Ok(Given::Number(frequency)) = inputs.read_one(input, &value)
        {
            inputs.wavelength = Some(self::wavelength(frequency));
        }
        for input in declared {
            let rival = declared.iter().find(|other| {
                other.key != input.key
                    && other.group() == input.group()
                    && given.contains_key(other.key)
            });
            let unmet = input.conditions.iter().find(|condition| !inputs.meets(condition));
            // One key may be declared several times, for different choices: a resistor's value or a capacitor's.
            let applies = |other: &Input| other.key == input.key && inputs.applies(other);
            if unmet.is_some() && declared.iter().any(applies) {
                continue;
            }
            let default = default_of(input);
            let value = match (given.get(input.key), unmet, rival) {
                (Some(_), Some(condition), _) => {
                    return Err(refuse_field(input.key, inapplicable(condition)));
                }
                (Some(_), _, Some(rival)) => {
                    let both = message("error-alternatives")
                        .with("first", input.key)
                        .with("second", rival.key);
                    return Err(refuse_field(rival.key, both));
                }
                (Some(value), ..) => Some(value),
                (None, None, None) => default.as_ref(),
                (None, ..) => None,
            };
            if let Some(value) = value {
                // A list's key also takes a name or a file, where one of its alternatives does.
                let suits = |other: &&Input| match (&other.kind, value) {
                    (Kind::Text, Value::String(text)) => !text.trim_start().starts_with(['[', '{']),
                    (Kind::File(_), _) => value.is_object(),
                    _ => false,
                };
                let alternatives = declared.iter().filter(|other| other.group() == input.group());
                let input = alternatives
                    .filter(|_| matches!(input.kind, Kind::List { .. }))
                    .find(suits)
                    .unwrap_or(input);
                let read =
                    inputs.read_one(input, value).map_err(|why| refuse_field(input.key, why))?;
                inputs.values.push((input.key, read));
            }
        }
        Ok(inputs)
    }

    pub(super) fn applies(&self, input: &Input) -> bool {
        input.conditions.iter().all(|condition| self.meets(condition))
    }

    fn meets(&self, condition: &Condition) -> bool {
        match self.get(condition.key) {
            Some(Given::Choice(choice)) => condition.is.is_empty() || condition.is.contains(choice),
            Some(Given::Flag(flag)) => condition.is.contains(&if *flag { "true" } else { "false" }),
            other => other.is_some(),
        }
    }

    pub(crate) fn read_one(&self, input: &Input, value: &Value) -> Result<Given, Message> {
        let wrong_type = |id: &str| message(id).with("text", excerpt(&plain_text(value)));
        let checked = |x: f64| input.objection(x).map_or(Ok(x), Err);
        Ok(match (&input.kind, value) {
            (Kind::Number(_) | Kind::Integer, _) => {
                Given::Number(checked(match (value, input.quantity()) {
                    (Value::String(text), Some(quantity)) => {
                        read_number(text, quantity, self.wavelength)?
                    }
                    _ => value.as_f64().ok_or_else(|| wrong_type("error-not-a-number"))?,
                })?)
            }
            (Kind::Complex(quantity), _) => {
                let part = |name| value.get(name).and_then(Value::as_f64);
                let number = match value {
                    Value::String(text) => read_complex(text, quantity)?,
                    Value::Object(parts) if parts.len() == 2 => part("re")
                        .zip(part("im"))
                        .map(|(re, im)| Complex64::new(re, im))
                        .ok_or_else(|| wrong_type("error-not-complex"))?,
                    _ => value.as_f64().ok_or_else(|| wrong_type("error-not-complex"))?.into(),
                };
                if !number.is_finite() && !input.may_be_infinite {
                    return Err(message("error-infinite"));
                }
                Given::Complex(number)
            }
            (Kind::Choice(choices), _) => {
                let text = plain_text(value);
                let exact = choices.iter().find(|choice| **choice == text);
                let found = exact.or_else(|| {
                    choices.iter().find(|choice| choice.eq_ignore_ascii_case(text.trim()))
                });
                Given::Choice(found.ok_or_else(|| {
                    wrong_type("error-choice").with("choices", choices.join(", "))
                })?)
            }
            (Kind::Flag, _) => {
                Given::Flag(match plain_text(value).trim().to_lowercase().as_str() {
                    "true" | "yes" | "sí" | "1" => true,
                    "false" | "no" | "0" => false,
                    _ => return Err(wrong_type("error-choice").with("choices", "true, false")),
                })
            }
            (Kind::Text, Value::String(_) | Value::Number(_)) => Given::Text(plain_text(value)),
            (Kind::Text, _) => return Err(wrong_type("error-not-text")),
            (Kind::Antenna, Value::String(text)) if text.trim_start().starts_with('{') => {
                read_antenna(
                    &serde_json::from_str(text).map_err(|_| message("error-not-a-request"))?,
                )?
            }
            (Kind::Antenna, _) => read_antenna(value)?,
            // A link holds lists and files as JSON text.
            (Kind::File(_) | Kind::List { .. }, Value::String(text)) => {
                match serde_json::from_str(text) {
                    Ok(parsed @ (Value::Array(_) | Value::Object(_))) => {
                        self.read_one(input, &parsed)?
                    }
                    _ => self.read_one(input, &Value::Null)?,
                }
            }
            (Kind::File(_), _) => read_file(value).ok_or("error-not-a-file")?,
            (Kind::List { most, .. }, Value::Array(items)) if items.len() > *most => {
                return Err(message("error-too-many").with("most", *most));
            }
            (Kind::List { fields, .. }, Value::Array(items)) => Given::List(
                (items.iter().enumerate())
                    .map(|(index, item)| self.read_item(fields, index, item))
                    .collect::<Result<_, _>>()?,
            ),
            (Kind::List { .. }, _) => return Err(message("error-not-a-list")),
        })
    }

    fn read_item(&self, fields: &[Input], index: usize, item: &Value) -> Result<Self, Message> {
        let in_item = |key: &str, why: Message| {
            message("error-in-item").with("item", index + 1).with("field", key).with("why", why)
        };
        if item.as_array().is_some_and(|values| values.len() > fields.len()) {
            return Err(in_item("…", message("error-too-many").with("most", fields.len())));
        }
        let given = item_inputs(fields, item);
        Self::read(fields, &given, self.wavelength).map_err(|stop| match stop {
            Stop::Refused { input, why } => in_item(&excerpt(&input), why),
            Stop::Cancelled => message("error-cancelled"),
        })
    }

    pub(crate) fn get(&self, key: &str) -> Option<&Given> {
        self.values.iter().find(|entry| entry.0 == key).map(|entry| &entry.1)
    }

    /// A number that may be absent: optional, set aside or not applying.
    #[inline(never)]
    pub(crate) fn optional(&self, key: &str) -> Option<f64> {
        if let Some(Given::Number(x)) = self.get(key) { Some(*x) } else { None }
    }

    /// A number that has a default and applies.
    #[inline(never)]
    pub(crate) fn number(&self, key: &str) -> f64 {
        debug_assert!(self.optional(key).is_some(), "no number {key}");
        self.optional(key).unwrap_or(f64::NAN)
    }

    /// An angle, which is given in degrees.
    #[inline(never)]
    pub(crate) fn radians(&self, key: &str) -> f64 {
        self.number(key).to_radians()
    }

    pub(crate) fn complex(&self, key: &str) -> Option<Complex64> {
        if let Some(Given::Complex(z)) = self.get(key) { Some(*z) } else { None }
    }

    pub(crate) fn flag(&self, key: &str) -> bool {
        matches!(self.get(key), Some(Given::Flag(true)))
    }

    pub(crate) fn text(&self, key: &str) -> &str {
        if let Some(Given::Text(text)) = self.get(key) { text } else { "" }
    }

    /// Its name and contents.
    pub(crate) fn file(&self, key: &str) -> Option<(&str, &[u8])> {
        if let Some(Given::File { name, bytes }) = self.get(key) {
            Some((name, bytes))
        } else {
            None
        }
    }

    pub(crate) fn list(&self, key: &str) -> &[Self] {
        if let Some(Given::List(items)) = self.get(key) { items } else { &[] }
    }

    /// Empty when it does not apply.
    #[inline(never)]
    pub(crate) fn choice(&self, key: &str) -> &'static str {
        if let Some(Given::Choice(choice)) = self.get(key) { choice } else { "" }
    }
}

/// An item of a list by its fields' keys, however it was written.
pub(super) fn item_inputs(fields: &[Input], item: &Value) -> Map<String, Value> {
    let values = match item {
        Value::Object(given) if !given.contains_key("re") => return given.clone(),
        Value::Array(values) => values,
        bare => std::slice::from_ref(bare),
    };
    fields.iter().zip(values).map(|(field, value)| (field.key.into(), value.clone())).collect()
}

fn plain_text(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), String::from)
}

fn read_file(value: &Value) -> Option<Given> {
    let field = |name| value.get(name).and_then(Value::as_str);
    let bytes = match field("text") {
        Some(text) => text.into(),
        None => base64::engine::general_purpose::STANDARD.decode(field("base64")?).ok()?,
    };
    Some(Given::File {
        name: field("name").unwrap_or_default().into(),
        bytes: Arc::new(bytes),
    })
}

fn inapplicable(condition: &Condition) -> Message {
    let id = if condition.is.is_empty() { "error-needs-input" } else { "error-only-when" };
    message(id).with("other", condition.key).with("choices", condition.is.join(", "))
}

/// Says that `name` is none of `known`, and offers the nearest of them or else all.
pub(crate) fn unknown_name(id: &str, name: &str, known: &[&str]) -> Message {
    let name = excerpt(name);
    let nearest = known.iter().map(|own| (edit_distance(&name.to_lowercase(), own), *own)).min();
    let hint = match nearest {
        Some((distance, own)) if distance <= 2 => message("hint-nearest").with("name", own),
        _ => message("hint-known").with("names", known.join(", ")),
    };
    message(id).with("name", name).with("hint", hint)
}

/// Levenshtein's.
fn edit_distance(a: &str, b: &str) -> usize {
    let mut row: Vec<usize> = (0..=b.chars().count()).collect();
    for (i, from) in a.chars().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], i + 1);
        for (j, to) in b.chars().enumerate() {
            let best = (diagonal + usize::from(from != to)).min(row[j] + 1).min(row[j + 1] + 1);
            diagonal = std::mem::replace(&mut row[j + 1], best);
        }
    }
    row[row.len() - 1]
}
