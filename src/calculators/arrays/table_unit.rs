//! The unit of the lengths in a table whose header names none.

use crate::calculators::frame::choices;

choices! {
    pub(crate) enum TableUnit {
        Wavelength = "wavelength",
        Metre = "m",
        Centimetre = "cm",
        Millimetre = "mm",
    }
}

impl TableUnit {
    pub(crate) fn in_metres(self, wavelength: f64) -> f64 {
        match self {
            Self::Wavelength => wavelength,
            Self::Metre => 1.0,
            Self::Centimetre => 0.01,
            Self::Millimetre => 0.001,
        }
    }
}
