//! What can be done with any calculator by running it many times: sweeps, solving for an input, and
//! exercises.
//!
//! Each function takes a request with further fields, which docs/api.md lists.
//!
//! ```
//! let request = serde_json::json!({
//!     "calculator": "prime-focus", "input": "diameter", "from": "0.5 m", "to": "3 m", "value": "gain", "goal": "45 dBi"
//! });
//! let diameter = boresight::explore::solve(&request, &boresight::Unwatched)?.x;
//! assert!((1.4..1.8).contains(&diameter));
//! # Ok::<(), boresight::Refusal>(())
//! ```

mod answer;
mod curve;
mod exercise;
mod moodle;
mod rivals;
mod solve;
mod study;
mod sweep;

pub use exercise::{Problem, pose};
pub use moodle::moodle;
pub use solve::{Solution, solve};
pub use sweep::{Sweep, sweep};
