//! Antenna and microwave calculators.
//!
//! [`run`] answers the same requests as the page, the link and the command line:
//!
//! ```
//! let request = serde_json::json!({"calculator": "prime-focus", "inputs": {"diameter": "1.2 m", "feed_q": 1.2}});
//! let result = boresight::run(&request, &boresight::Unwatched)?;
//! assert!((result.number("gain").unwrap() - 42.74).abs() < 0.02);
//! # Ok::<(), boresight::Refusal>(())
//! ```
//!
//! [`physics`] holds the models themselves, as typed functions in SI units.

#[doc(hidden)]
pub mod benchmark;
mod calculators;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
pub mod explore;
mod figure;
mod formats;
mod key;
mod math;
pub mod physics;
// Reading values off a figure and pinning serve the page alone; the lints of the wasm build cover
// them.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
mod plot;
#[cfg(test)]
mod property;
mod texts;
#[cfg(test)]
mod typescript;
mod units;
#[cfg(target_arch = "wasm32")]
#[allow(unreachable_pub, reason = "wasm-bindgen exports these to the page")]
mod wasm;

pub use calculators::frame::{Outcome, Refusal};
pub use math::progress::{Cancelled, Progress, Unwatched};
pub use texts::Language;

use calculators::frame::Request;

/// Answers a request such as `{"calculator": "prime-focus", "inputs": {"diameter": "1.2 m"}}`.
pub fn run(request: &serde_json::Value, progress: &dyn Progress) -> Result<Outcome, Refusal> {
    Request::read(request, &[])?.run(progress)
}

/// Makes a file that a result lists under `downloads`.
/// The request names it by its id, in the field `download`.
pub fn download(request: &serde_json::Value, progress: &dyn Progress) -> Result<Vec<u8>, Refusal> {
    Request::read(request, &["download"])?
        .download(request["download"].as_str().unwrap_or_default(), progress)
}

/// Every calculator with its inputs and presets, as an array of objects.
pub fn catalogue(language: Language) -> serde_json::Value {
    calculators::all()
        .map(|calculator| serde_json::json!(calculators::frame::describe(calculator, language)))
        .collect()
}
