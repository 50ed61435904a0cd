//! The ground under an antenna, as inputs and as a card.

use crate::calculators::frame::{Input, Job};
use crate::formats::nec::Card;
use crate::physics::wires::{Ground, Soil};
use crate::units::{CONDUCTIVITY, NUMBER};

pub(crate) const CHOICES: &[&str] = &["none", "perfect", "average", "dry", "wet", "sea", "custom"];
/// Typical permittivities and conductivities below 30 MHz.
const SOILS: [(&str, f64, f64); 4] =
    [("average", 13.0, 0.005), ("dry", 5.0, 0.001), ("wet", 30.0, 0.02), ("sea", 81.0, 5.0)];

/// They follow a choice named `ground`.
pub(crate) fn soil_inputs() -> [Input; 2] {
    [
        Input::number("ground_permittivity", NUMBER, "2", "81").default("13").within(1.001, 1e4),
        Input::number("ground_conductivity", CONDUCTIVITY, "0.1 mS/m", "5000 mS/m")
            .default("5 mS/m")
            .within(0.0, 1e9),
    ]
    .map(|input| input.when_old("ground", &["custom"]))
}

pub(crate) fn read(job: &Job) -> Option<Ground> {
    let real = |permittivity, conductivity| Ground::Real {
        soil: Soil { permittivity, conductivity },
        screen: None,
    };
    match job.choice("ground") {
        "perfect" => Some(Ground::Perfect),
        "custom" => {
            Some(real(job.number("ground_permittivity"), job.number("ground_conductivity")))
        }
        name => SOILS.iter().find(|soil| soil.0 == name).map(|soil| real(soil.1, soil.2)),
    }
}

pub(crate) fn card(ground: Option<Ground>) -> Card {
    let real = |kind: f64, soil: Soil| {
        Card::new("GN", &[kind, 0.0, 0.0, 0.0, soil.permittivity, soil.conductivity])
    };
    match ground {
        None => Card::new("GN", &[-1.0]),
        Some(Ground::Perfect) => Card::new("GN", &[1.0]),
        Some(Ground::Real { soil, .. }) => real(0.0, soil),
        Some(Ground::PerfectNearby(soil)) => real(3.0, soil),
    }
}
