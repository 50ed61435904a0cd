//! A Cassegrain or Gregorian pair on one axis.

use super::dish::DishInputs;
use super::dual::{self, BlockageInputs, Design, PairFeedInputs, SubreflectorInputs};
use super::solved::ViewInputs;
use super::surface::LossInputs;
use crate::calculators::frame::*;
use crate::texts::dual_reflector as text;

calculator! {
    id: "dual-reflector",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        [text::SECTION_DISH]
        dish: DishInputs = DishInputs::symmetric("3 m", "0.35"),
        [text::SECTION_SUBREFLECTOR]
        subreflector: SubreflectorInputs = SubreflectorInputs::symmetric(),
        [text::SECTION_FEED]
        feed: PairFeedInputs = PairFeedInputs::declare(),
        [text::SECTION_BLOCKAGE]
        blockage: BlockageInputs = BlockageInputs::declare(),
        [text::SECTION_LOSSES]
        losses: LossInputs = LossInputs::declare(),
        [text::SECTION_PATTERN]
        view: ViewInputs = ViewInputs::declare(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_EARTH_STATION,
        inputs: &[
            ("kind", "cassegrain"),
            ("frequency", "12 GHz"),
            ("diameter", "3 m"),
            ("f_over_d", "0.35"),
            ("subreflector_diameter", "42 cm"),
            ("magnification", "4"),
            ("blockage", "true"),
            ("strut_count", "4"),
            ("strut_width", "3 cm"),
            ("surface_rms", "0.5 mm"),
        ],
    },
    Preset {
        name: text::PRESET_DEEP_SPACE,
        inputs: &[
            ("kind", "cassegrain"),
            ("frequency", "8.42 GHz"),
            ("diameter", "35 m"),
            ("f_over_d", "0.32"),
            ("subreflector_diameter", "4.2 m"),
            ("magnification", "6"),
            ("feed", "gaussian"),
            ("polarization", "rhcp"),
            ("blockage", "true"),
            ("strut_count", "4"),
            ("strut_width", "30 cm"),
            ("surface_rms", "0.3 mm"),
        ],
    },
    Preset {
        name: text::PRESET_RADIO_TELESCOPE,
        inputs: &[
            ("kind", "gregorian"),
            ("frequency", "4.85 GHz"),
            ("diameter", "100 m"),
            ("focal_length", "30 m"),
            ("subreflector_diameter", "6.5 m"),
            ("eccentricity", "0.856"),
            ("feed", "gaussian"),
            ("edge_taper", "-14 dB"),
            ("blockage", "true"),
            ("strut_count", "4"),
            ("strut_width", "1.2 m"),
            ("surface_rms", "0.6 mm"),
        ],
    },
    Preset {
        name: text::PRESET_SUBMILLIMETER_ARRAY,
        inputs: &[
            ("kind", "cassegrain"),
            ("frequency", "230.61 GHz"),
            ("diameter", "6 m"),
            ("focal_length", "2.52 m"),
            ("subreflector_diameter", "350 mm"),
            ("magnification", "33.33"),
            ("feed", "gaussian"),
            ("feed_waist", "13.671 mm"),
            ("blockage", "true"),
            ("cut_span", "0.2°"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let design = Design {
        dish: &inputs.dish,
        subreflector: &inputs.subreflector,
        feed: &inputs.feed,
        blockage: Some(&inputs.blockage),
        losses: &inputs.losses,
    };
    dual::compute(&design, &inputs.view, job, report)
}
