//! A circular waveguide.

use super::waveguide::{self, GuideInputs, WaveInputs};
use crate::calculators::frame::*;
use crate::physics::lines::GuideShape;
use crate::texts::circular_waveguide as text;

calculator! {
    id: "circular-waveguide",
    topic: text::TOPIC_LINES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        wave: WaveInputs = WaveInputs::declare("TE11"),
        diameter: f64 = size("2 mm", "200 mm").default("20 mm"),
        guide: GuideInputs = GuideInputs::declare(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_FEED,
        inputs: &[("frequency", "11.7 GHz"), ("diameter", "18 mm"), ("conductivity", "37 MS/m")],
    },
    Preset {
        name: text::PRESET_CAN,
        inputs: &[("frequency", "2.44 GHz"), ("diameter", "85 mm"), ("conductivity", "9 MS/m")],
    },
    Preset {
        name: text::PRESET_LOW_LOSS,
        inputs: &[
            ("frequency", "40 GHz"),
            ("diameter", "50 mm"),
            ("mode", "TE01"),
            ("conductivity", "58 MS/m"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let shape = GuideShape::Circle { radius: inputs.diameter / 2.0 };
    waveguide::compute(&inputs.wave, &inputs.guide, shape, job, report)
}
