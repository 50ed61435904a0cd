//! What the build otherwise asks of the command line, so that `./build.sh serve` need not wait
//! for that to compile.

use crate::plot::svg;
use crate::{Language, Unwatched};
use wasm_bindgen::prelude::*;

/// As JSON.
#[wasm_bindgen]
pub fn catalogue(language: &str) -> String {
    crate::catalogue(Language::from_tag(language).unwrap_or_default()).to_string()
}

/// The first figure of the answer to a request, as SVG.
#[wasm_bindgen]
pub fn thumbnail(request: &str) -> Result<String, JsError> {
    let outcome = crate::run(&serde_json::from_str(request)?, &Unwatched)?;
    Ok(svg::thumbnail(outcome.figures.first().ok_or(JsError::new("there is no figure"))?))
}
