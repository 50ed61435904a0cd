//! Why a calculation may fail.

use crate::math::progress::Cancelled;
use std::fmt;

/// Why a calculation gave no answer.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// It was stopped through its [`Progress`](crate::Progress).
    Cancelled,
    /// The job would take `needed` source-direction pairs, more than `limit`.
    TooMuchWork {
        /// An estimate, made before the work starts.
        needed: f64,
        /// The most that is allowed.
        limit: f64,
    },
    /// No beam forms in front of the antenna.
    NoBeam,
    /// The named parameter has an impossible value.
    Invalid(&'static str),
}

impl Error {
    /// `Invalid(parameter)` unless the condition holds.
    pub(crate) fn require(holds: bool, parameter: &'static str) -> Result<(), Self> {
        if holds { Ok(()) } else { Err(Self::Invalid(parameter)) }
    }
}

impl From<Cancelled> for Error {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Cancelled => f.write_str("cancelled"),
            Self::TooMuchWork { needed, limit } => {
                write!(f, "needs {needed:.1e} source-direction pairs; the limit is {limit:.1e}")
            }
            Self::NoBeam => f.write_str("no beam forms in front of the antenna"),
            Self::Invalid(parameter) => write!(f, "impossible {parameter}"),
        }
    }
}

impl std::error::Error for Error {}
