//! A request's inputs, checked against their declarations.

use super::antenna::read_antenna;
use super::input::{Condition, FREQUENCY_KEY, Input, Kind};
use super::refusal::{Stop, refuse_field};
use super::spelling::unknown_name;
use crate::physics::constants::wavelength;
use crate::texts::{Message, Text, common as text, excerpt};
use crate::units::{Quantity, read_complex, read_number};
use base64::Engine;
use num_complex::Complex64;
use serde_json::{Map, Value};
use std::borrow::Cow;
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
    /// `wavelength` is that of the request, for the items of a list.
    pub(crate) fn read(
        declared: &[Input],
        given: &Map<String, Value>,
        wavelength: Option<f64>,
    ) -> Result<Self, Stop> {
        let keys: Vec<_> = declared.iter().map(|input| input.key).collect();
        if let Some(key) = given.keys().find(|key| !keys.contains(&key.as_str())) {
            return Err(refuse_field(key, unknown_name(text::ERROR_UNKNOWN_INPUT, key, &keys)));
        }
        let mut inputs = Self { values: Vec::new(), wavelength };
        // The frequency is read ahead, since a length before it may be in wavelengths.
        if let Some(input) = declared.iter().find(|input| input.key == FREQUENCY_KEY)
            && let Some(value) =
                given.get(input.key).cloned().or(default_of(input, declared, given))
            && let Ok(Given::Number(frequency)) = inputs.read_one(input, &value)
        {
            inputs.wavelength = Some(self::wavelength(frequency));
        }
        for input in declared {
            if let Some(value) = inputs.written(input, declared, given)? {
                let input = suited_to(&value, input, declared);
                let read =
                    inputs.read_one(input, &value).map_err(|why| refuse_field(input.key, why))?;
                inputs.values.push((input.key, read));
            }
        }
        Ok(inputs)
    }

    /// What the request or the default gives an input, in view of those read so far.
    fn written<'a>(
        &self,
        input: &Input,
        declared: &[Input],
        given: &'a Map<String, Value>,
    ) -> Result<Option<Cow<'a, Value>>, Stop> {
        let value = given.get(input.key);
        if let Some(unmet) = input.conditions.iter().find(|condition| !self.meets(condition)) {
            // One key may be declared for several choices: a resistor's value or a capacitor's.
            let applies_otherwise =
                declared.iter().any(|other| other.key == input.key && self.applies(other));
            if value.is_some() && !applies_otherwise {
                return Err(refuse_field(input.key, inapplicable(unmet)));
            }
            return Ok(None);
        }
        let mut alternatives = declared
            .iter()
            .filter(|other| other.key != input.key && other.group() == input.group());
        match (value, alternatives.find(|other| given.contains_key(other.key))) {
            (Some(_), Some(rival)) => {
                let why =
                    text::ERROR_ALTERNATIVES.with("first", input.key).with("second", rival.key);
                Err(refuse_field(rival.key, why))
            }
            (Some(value), None) => Ok(Some(Cow::Borrowed(value))),
            (None, _) => Ok(default_of(input, declared, given).map(Cow::Owned)),
        }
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

    /// One value, as `input` takes it.
    pub(crate) fn read_one(&self, input: &Input, value: &Value) -> Result<Given, Message> {
        Ok(match &input.kind {
            Kind::Number(_) | Kind::Integer => Given::Number(self.read_real(input, value)?),
            Kind::Complex(quantity) => {
                let number = read_either_form(value, quantity)?;
                if !number.is_finite() && !input.may_be_infinite {
                    return Err(text::ERROR_INFINITE.into());
                }
                Given::Complex(number)
            }
            Kind::Choice(choices) => Given::Choice(read_choice(value, choices)?),
            Kind::Flag => Given::Flag(read_flag(value)?),
            Kind::Text if value.is_string() || value.is_number() => Given::Text(plain_text(value)),
            Kind::Text => return Err(quoting(text::ERROR_NOT_TEXT, value)),
            Kind::Antenna => match value.as_str().filter(|json| json.trim_start().starts_with('{'))
            {
                Some(json) => read_antenna(
                    &serde_json::from_str(json).map_err(|_| text::ERROR_NOT_A_REQUEST)?,
                )?,
                None => read_antenna(value)?,
            },
            Kind::File(_) => read_file(&out_of_link(value)).ok_or(text::ERROR_NOT_A_FILE)?,
            Kind::List { fields, most } => {
                Given::List(self.read_list(fields, *most, &out_of_link(value))?)
            }
        })
    }

    fn read_real(&self, input: &Input, value: &Value) -> Result<f64, Message> {
        let x = match (value, input.quantity()) {
            (Value::String(typed), Some(quantity)) => {
                read_number(typed, quantity, self.wavelength)?
            }
            _ => value.as_f64().ok_or_else(|| quoting(text::ERROR_NOT_A_NUMBER, value))?,
        };
        input.objection(x).map_or(Ok(x), Err)
    }

    fn read_list(&self, fields: &[Input], most: usize, list: &Value) -> Result<Vec<Self>, Message> {
        let items = list.as_array().ok_or(text::ERROR_NOT_A_LIST)?;
        if items.len() > most {
            return Err(text::ERROR_TOO_MANY.with("most", most));
        }
        items.iter().enumerate().map(|(index, item)| self.read_item(fields, index, item)).collect()
    }

    fn read_item(&self, fields: &[Input], index: usize, item: &Value) -> Result<Self, Message> {
        let in_item = |key: &str, why: Message| {
            text::ERROR_IN_ITEM.with("item", index + 1).with("field", key).with("why", why)
        };
        if item.as_array().is_some_and(|values| values.len() > fields.len()) {
            return Err(in_item("…", text::ERROR_TOO_MANY.with("most", fields.len())));
        }
        let given = item_inputs(fields, item);
        Self::read(fields, &given, self.wavelength).map_err(|stop| match stop {
            Stop::Refused { input, why } => in_item(&excerpt(&input), why),
            Stop::Cancelled => text::ERROR_CANCELLED.into(),
        })
    }

    pub(crate) fn get(&self, key: &str) -> Option<&Given> {
        self.values.iter().find(|(name, _)| *name == key).map(|(_, given)| given)
    }
}

/// None while an alternative is given, or an input that governs this one.
fn default_of(input: &Input, declared: &[Input], given: &Map<String, Value>) -> Option<Value> {
    let overrules =
        |other: &Input| other.group() == input.group() || other.governs.contains(&input.key);
    let is_overruled =
        declared.iter().any(|other| overrules(other) && given.contains_key(other.key));
    input.default.filter(|_| !is_overruled).map(Value::from)
}

/// A list's key also takes a name or a file, where one of its alternatives does.
fn suited_to<'a>(value: &Value, input: &'a Input, declared: &'a [Input]) -> &'a Input {
    if !matches!(input.kind, Kind::List { .. }) {
        return input;
    }
    let suits = |other: &&Input| match (&other.kind, value) {
        (Kind::Text, Value::String(typed)) => !typed.trim_start().starts_with(['[', '{']),
        (Kind::File(_), _) => value.is_object(),
        _ => false,
    };
    declared.iter().filter(|other| other.group() == input.group()).find(suits).unwrap_or(input)
}

/// A link holds lists and files as JSON text.
fn out_of_link(value: &Value) -> Cow<'_, Value> {
    match value {
        Value::String(json) => Cow::Owned(serde_json::from_str(json).unwrap_or_default()),
        _ => Cow::Borrowed(value),
    }
}

/// An error that quotes what was given.
fn quoting(error: Text, value: &Value) -> Message {
    error.with("text", excerpt(&plain_text(value)))
}

/// A complex number as it is typed, or as `re` and `im`.
fn read_either_form(value: &Value, quantity: &'static Quantity) -> Result<Complex64, Message> {
    let number = match value {
        Value::String(typed) => return read_complex(typed, quantity),
        Value::Object(parts) if parts.len() == 2 => {
            value["re"].as_f64().zip(value["im"].as_f64()).map(|(re, im)| Complex64::new(re, im))
        }
        _ => value.as_f64().map(Complex64::from),
    };
    number.ok_or_else(|| quoting(text::ERROR_NOT_COMPLEX, value))
}

fn read_choice(value: &Value, choices: &[&'static str]) -> Result<&'static str, Message> {
    let typed = plain_text(value);
    let exact = choices.iter().find(|choice| **choice == typed);
    let found =
        exact.or_else(|| choices.iter().find(|choice| choice.eq_ignore_ascii_case(typed.trim())));
    found
        .copied()
        .ok_or_else(|| quoting(text::ERROR_CHOICE, value).with("choices", choices.join(", ")))
}

fn read_flag(value: &Value) -> Result<bool, Message> {
    match plain_text(value).trim().to_lowercase().as_str() {
        "true" | "yes" | "sí" | "1" => Ok(true),
        "false" | "no" | "0" => Ok(false),
        _ => Err(quoting(text::ERROR_CHOICE, value).with("choices", "true, false")),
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
    let why = if condition.is.is_empty() { text::ERROR_NEEDS_INPUT } else { text::ERROR_ONLY_WHEN };
    why.with("other", condition.key).with("choices", condition.is.join(", "))
}
