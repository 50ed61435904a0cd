//! An offset Cassegrain or Gregorian pair.

use super::dish::DishInputs;
use super::dual::{self, Design, PairFeedInputs, SubreflectorInputs};
use super::solved::ViewInputs;
use super::surface::LossInputs;
use crate::calculators::frame::*;
use crate::texts::dual_offset as text;

calculator! {
    id: "dual-offset",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        [text::SECTION_DISH]
        dish: DishInputs = DishInputs::offset("2 m", "0.8", "0.6 m"),
        [text::SECTION_SUBREFLECTOR]
        subreflector: SubreflectorInputs = SubreflectorInputs::offset(),
        [text::SECTION_FEED]
        feed: PairFeedInputs = PairFeedInputs::declare(),
        [text::SECTION_LOSSES]
        losses: LossInputs = LossInputs::declare(),
        [text::SECTION_PATTERN]
        view: ViewInputs = ViewInputs::declare(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_GREGORIAN,
        inputs: &[
            ("kind", "gregorian"),
            ("frequency", "12 GHz"),
            ("diameter", "2 m"),
            ("f_over_d", "0.7"),
            ("clearance", "20 cm"),
            ("magnification", "2.6"),
            ("interfocal_distance", "0.5 m"),
            ("edge_taper", "-12 dB"),
            ("surface_rms", "0.4 mm"),
        ],
    },
    Preset {
        name: text::PRESET_CASSEGRAIN,
        inputs: &[
            ("kind", "cassegrain"),
            ("frequency", "12 GHz"),
            ("diameter", "2 m"),
            ("f_over_d", "0.8"),
            ("clearance", "60 cm"),
            ("magnification", "3"),
            ("interfocal_distance", "0.7 m"),
        ],
    },
    Preset {
        name: text::PRESET_UNTILTED,
        inputs: &[
            ("kind", "gregorian"),
            ("f_over_d", "0.7"),
            ("clearance", "20 cm"),
            ("magnification", "2.6"),
            ("interfocal_distance", "0.5 m"),
            ("axis_tilt", "0°"),
        ],
    },
    Preset {
        name: text::PRESET_PYRAMIDAL_HORN,
        inputs: &[
            ("kind", "cassegrain"),
            ("magnification", "2.4"),
            ("subreflector_ratio", "22 %"),
            ("feed", "pyramidal-horn"),
            ("edge_taper", "-9 dB"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let design = Design {
        dish: &inputs.dish,
        subreflector: &inputs.subreflector,
        feed: &inputs.feed,
        blockage: None,
        losses: &inputs.losses,
    };
    dual::compute(&design, &inputs.view, job, report)?;
    report.headline(text::VALUE_CROSS_POLAR_LEVEL);
    Ok(())
}
