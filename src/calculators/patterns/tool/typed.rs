//! A pattern from a formula.

use crate::calculators::frame::*;
use crate::calculators::patterns::loaded::Loaded;
use crate::math::formula::{DEEPEST, Flaw, Formula, MOST_CHARACTERS, function_names};
use crate::physics::patterns::{BadValue, FormulaGives, FormulaPattern};
use crate::texts::{Message, excerpt, pattern as text};
use crate::units::ANGLE;

choices! {
    impl FormulaGives { "power" => FormulaGives::Power, "field" => FormulaGives::Field }
}

inputs! {
    pub(super) struct FormulaInputs {
        theta_max: f64 = number(ANGLE, "1°", "180°").default("180°").within(1e-3, 180.0),
        phi_max: f64 = number(ANGLE, "1°", "360°").default("360°").within(1e-3, 360.0).more(),
        formula_is: FormulaGives = choice().more(),
    }
}

/// `input` is the one in which the formula was `typed`.
pub(super) fn load(input: Key, typed: &str, inputs: &FormulaInputs) -> Result<Loaded, Stop> {
    let formula = Formula::parse(&right_hand_side(typed)).map_err(|fault| {
        let why = text::ERROR_FORMULA_AT.with("place", fault.position);
        refuse(input, why.with("why", describe_flaw(fault.flaw)))
    })?;
    let pattern = FormulaPattern {
        formula,
        gives: inputs.formula_is,
        theta_max: inputs.theta_max.to_radians(),
        phi_max: inputs.phi_max.to_radians(),
    };
    let sphere = pattern.into_sphere().map_err(|bad| refuse(input, describe_value(bad)))?;
    Ok(Loaded::of_sphere(sphere))
}

/// "U = …" is how books write it. Spaces keep the positions of the characters that follow.
fn right_hand_side(typed: &str) -> String {
    match typed.split_once('=') {
        Some((left, right)) => " ".repeat(left.chars().count() + 1) + right,
        None => typed.into(),
    }
}

fn describe_flaw(flaw: Flaw) -> Message {
    match flaw {
        Flaw::TooLong => text::ERROR_FORMULA_LONG.with("most", MOST_CHARACTERS),
        Flaw::TooDeep => text::ERROR_FORMULA_DEEP.with("most", DEEPEST),
        Flaw::MissingValue => text::ERROR_FORMULA_VALUE.into(),
        Flaw::Missing(mark) => text::ERROR_FORMULA_MISSING.with("text", mark.to_string()),
        Flaw::Stray(mark) => text::ERROR_FORMULA_STRAY.with("text", excerpt(&mark.to_string())),
        Flaw::BadNumber(number) => text::ERROR_FILE_NUMBER.with("text", excerpt(&number)),
        Flaw::UnknownName(name) => {
            text::ERROR_FORMULA_NAME.with("text", excerpt(&name)).with("names", function_names())
        }
    }
}

fn describe_value(BadValue { theta, phi, power }: BadValue) -> Message {
    let why =
        if power < 0.0 { text::ERROR_FORMULA_NEGATIVE } else { text::ERROR_FORMULA_UNDEFINED };
    why.with("theta", degrees(theta)).with("phi", degrees(phi))
}
