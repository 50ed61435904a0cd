//! A symmetric paraboloid fed from its focus.

use super::dish::DishInputs;
use super::single::{self, AimedFeedInputs, Construction, Design};
use super::solved::ViewInputs;
use super::surface::{LossInputs, ShadowInputs};
use crate::calculators::frame::*;
use crate::texts::prime_focus as text;

calculator! {
    id: "prime-focus",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        [text::SECTION_DISH]
        dish: DishInputs = DishInputs::symmetric("1.2 m", "0.4"),
        [text::SECTION_FEED]
        feed: AimedFeedInputs = AimedFeedInputs::declare(),
        [text::SECTION_BLOCKAGE]
        shadow: ShadowInputs = ShadowInputs::declare(),
        [text::SECTION_LOSSES]
        losses: LossInputs = LossInputs::declare(),
        [text::SECTION_PATTERN]
        view: ViewInputs = ViewInputs::declare(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_C_BAND,
        inputs: &[
            ("frequency", "4 GHz"),
            ("diameter", "1.7 m"),
            ("f_over_d", "0.39"),
            ("blockage_diameter", "16 cm"),
            ("surface_rms", "1 mm"),
        ],
    },
    Preset {
        name: text::PRESET_HYDROGEN_LINE,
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
        name: text::PRESET_SCANNED,
        inputs: &[
            ("frequency", "12 GHz"),
            ("diameter", "1.2 m"),
            ("f_over_d", "0.4"),
            ("feed_x", "50 mm"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let design = Design {
        dish: &inputs.dish,
        construction: Construction::Solid,
        feed: &inputs.feed,
        shadow: Some(&inputs.shadow),
        losses: &inputs.losses,
    };
    single::compute(&design, &inputs.view, job, report)
}
