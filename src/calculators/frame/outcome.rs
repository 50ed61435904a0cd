//! The result of a request, as docs/api.md describes it.

use super::antenna::Antenna;
use super::hold::Holding;
use super::working::Step;
use crate::figure::Figure;
use crate::texts::{Language, Text};
use crate::units::Quantity;
use num_complex::Complex64;
use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

/// The version of a result as stored in a file.
pub(crate) const RESULT_VERSION: u32 = 1;

/// A value in its base unit.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[cfg_attr(test, ts(type = "Real | { re: Real; im: Real } | string | Datum[]"))]
pub(crate) enum Datum {
    Number(f64),
    Complex(Complex64),
    Text(String),
    List(Vec<Datum>),
}

impl Serialize for Datum {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Number(x) if x.is_infinite() => {
                serializer.serialize_str(if *x > 0.0 { "inf" } else { "-inf" })
            }
            // Adding zero turns −0 into 0.
            Self::Number(x) => serializer.serialize_f64(x + 0.0),
            Self::Complex(z) => {
                let mut parts = serializer.serialize_struct("Complex", 2)?;
                parts.serialize_field("re", &Self::Number(z.re))?;
                parts.serialize_field("im", &Self::Number(z.im))?;
                parts.end()
            }
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
        }
    }
}

impl Datum {
    pub(crate) fn as_number(&self) -> Option<f64> {
        if let Self::Number(x) = *self { Some(x) } else { None }
    }

    /// Of a real number too.
    pub(crate) fn as_complex(&self) -> Option<Complex64> {
        if let Self::Complex(z) = *self { Some(z) } else { self.as_number().map(Complex64::from) }
    }

    pub(super) fn has_nan(&self) -> bool {
        match self {
            Self::Number(x) => x.is_nan(),
            Self::Complex(z) => z.is_nan(),
            Self::List(items) => items.iter().any(Self::has_nan),
            _ => false,
        }
    }
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Value {
    pub value: Datum,
    pub unit: &'static str,
    pub label: String,
    /// For people: "24.18 mm".
    pub text: String,
    /// The heading that it stands under.
    pub group: String,
    pub headline: bool,
    /// The key of the value that this one is a textbook estimate of.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub estimates: Option<&'static str>,
    #[serde(skip)]
    pub quantity: Option<&'static Quantity>,
}

impl Value {
    /// One of the three to six values shown large.
    pub(crate) fn headline(&mut self) -> &mut Self {
        self.headline = true;
        self
    }

    /// This is a textbook estimate of another value, and is shown beside it.
    pub(crate) fn estimates(&mut self, value: Text) -> &mut Self {
        self.estimates = Some(value.name());
        self
    }
}

/// A button that changes inputs, or opens another calculator with them.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Action {
    pub label: String,
    /// Written as in a link.
    pub inputs: Keyed<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub calculator: Option<&'static str>,
    /// The id of the figure that it stands under.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub figure: Option<&'static str>,
}

impl Action {
    /// It opens another calculator, by its id.
    pub(crate) fn opens(&mut self, calculator: &'static str) -> &mut Self {
        self.calculator = Some(calculator);
        self
    }

    /// It stands under a figure.
    pub(crate) fn under(&mut self, figure: Text) -> &mut Self {
        self.figure = Some(figure.name_as("figure"));
        self
    }
}

/// A file that the calculator can make.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Download {
    pub id: &'static str,
    pub label: String,
    /// The name to save it under.
    pub name: String,
    /// Only of the file that was asked for.
    #[serde(skip)]
    pub bytes: Option<Vec<u8>>,
}

/// A JSON object that keeps its order.
#[derive(Clone, Debug)]
#[cfg_attr(test, derive(ts_rs::TS), ts(type = "Record<string, T>", bound = "T: ts_rs::TS"))]
pub(crate) struct Keyed<T>(pub Vec<(String, T)>);

impl<T> Keyed<T> {
    pub(crate) fn get(&self, key: &str) -> Option<&T> {
        self.0.iter().find(|(name, _)| name == key).map(|(_, item)| item)
    }
}

impl<T: Serialize> Serialize for Keyed<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, item)| (key, item)))
    }
}

/// The result of a request. Serialize it for the JSON that docs/api.md describes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Result"))]
pub struct Outcome {
    pub(super) version: u32,
    pub(crate) calculator: &'static str,
    pub(crate) language: Language,
    /// As the request gave them, so that a saved result can be run again.
    #[cfg_attr(test, ts(type = "Record<string, unknown>"))]
    pub(crate) inputs: serde_json::Map<String, serde_json::Value>,
    /// Each numeric input as it was used, or as it follows from its alternative.
    pub(crate) resolved: Keyed<Datum>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub(crate) wavelength: Option<f64>,
    pub(crate) values: Keyed<Value>,
    pub(crate) warnings: Vec<String>,
    pub(crate) working: Vec<Step>,
    pub(crate) figures: Vec<Figure>,
    pub(crate) actions: Vec<Action>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) downloads: Vec<Download>,
    #[serde(skip)]
    pub(crate) antenna: Option<Antenna>,
    /// Of an antenna modelled over the earth, the share of its radiation that the earth does not
    /// absorb.
    #[serde(skip)]
    pub(crate) skyward: Option<f64>,
    #[serde(skip)]
    pub(crate) holding: Holding,
}

impl Outcome {
    /// A real value in its base unit.
    pub fn number(&self, key: &str) -> Option<f64> {
        self.values.get(key)?.value.as_number()
    }

    /// Where the model is out of its range, in the request's language.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}
