//! A symmetric paraboloid fed from its focus.

use super::{dish, single, solved, surface};
use crate::calculators::frame::{Calculator, Input, Job, Preset, Report, Stop, section};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "prime-focus",
    topic: crate::texts::prime_focus::TOPIC_REFLECTORS,
    texts: crate::texts::prime_focus::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::prime_focus::PRESET_C_BAND,
            inputs: &[
                ("frequency", "4 GHz"),
                ("diameter", "1.7 m"),
                ("f_over_d", "0.39"),
                ("blockage_diameter", "16 cm"),
                ("surface_rms", "1 mm"),
            ],
        },
        Preset {
            name: crate::texts::prime_focus::PRESET_HYDROGEN_LINE,
            inputs: &[
                ("frequency", "1420.4 MHz"),
                ("diameter", "30 m"),
                ("focal_length", "12.5 m"),
                ("edge_taper", "-13 dB"),
                ("blockage_diameter", "1.5 m"),
                ("strut_count", "4"),
                ("strut_width", "25 cm"),
                ("surface_rms", "5 mm"),
            ],
        },
        Preset {
            name: crate::texts::prime_focus::PRESET_SCANNED,
            inputs: &[
                ("frequency", "12 GHz"),
                ("diameter", "1.2 m"),
                ("f_over_d", "0.4"),
                ("feed_x", "50 mm"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let dish = section("dish", dish::inputs("1.2 m", "0.4"));
    [
        dish,
        single::feed_inputs(),
        surface::shadow_inputs(),
        surface::loss_inputs(),
        solved::view_inputs(),
    ]
    .concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let dish = dish::paraboloid(job)?;
    single::compute(job, report, dish, surface::shadow(job, dish.diameter)?)
}
