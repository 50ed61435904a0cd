//! A calculator's worked examples.

use super::field::Shape;
use crate::texts::Text;

/// A set of inputs with a name.
pub(crate) struct Preset {
    /// A `preset-` text, whose name is the preset's id.
    pub name: Text,
    /// Written as in a link.
    pub inputs: &'static [(&'static str, &'static str)],
}

impl Preset {
    pub(crate) fn id(&self) -> &'static str {
        self.name.name_as("preset")
    }

    #[cfg(any(feature = "cli", test))]
    pub(crate) fn to_inputs(&self) -> serde_json::Map<String, serde_json::Value> {
        self.inputs.iter().map(|&(key, text)| (key.into(), text.into())).collect()
    }
}

/// For `calculator!`. It stops the compiler at a key or choice that `inputs` lacks, and names it.
/// The page has the presets from the catalogue, so its core is built without them.
pub(crate) const fn checked_presets(
    presets: &'static [Preset],
    inputs: &Shape,
) -> &'static [Preset] {
    let mut remaining = presets;
    while let [preset, rest @ ..] = remaining {
        let mut entries = preset.inputs;
        while let [(key, written), rest @ ..] = entries {
            match shape_of(key, inputs) {
                None => unknown(b"a preset has the unknown input ", key),
                Some(Shape::Choice(ids)) if !contains(ids, written) => {
                    unknown(b"a preset has the unknown choice ", written)
                }
                Some(_) => entries = rest,
            }
        }
        remaining = rest;
    }
    if cfg!(all(target_arch = "wasm32", not(feature = "catalogue"))) { &[] } else { presets }
}

/// A constant's panic takes one string, so the two are joined by hand.
const fn unknown(complaint: &[u8], name: &str) -> ! {
    let mut buffer = [0; 200];
    let (joined, _) = buffer.split_at_mut(complaint.len() + name.len());
    let (start, end) = joined.split_at_mut(complaint.len());
    start.copy_from_slice(complaint);
    end.copy_from_slice(name.as_bytes());
    match str::from_utf8(joined) {
        Ok(message) => panic!("{}", message),
        Err(_) => panic!("{}", name),
    }
}

const fn shape_of(key: &str, group: &Shape) -> Option<Shape> {
    let Shape::Group(mut fields) = *group else { return None };
    while let [(name, shape), rest @ ..] = fields {
        if let Some(found) = shape_of(key, shape) {
            return Some(found);
        }
        if !matches!(shape, Shape::Group(_)) && contains(&[name], key) {
            return Some(*shape);
        }
        fields = rest;
    }
    None
}

/// `==` on strings is not yet `const`.
const fn contains(mut names: &[&str], wanted: &str) -> bool {
    while let [name, rest @ ..] = names {
        if name.as_bytes().eq_ignore_ascii_case(wanted.as_bytes()) {
            return true;
        }
        names = rest;
    }
    false
}
