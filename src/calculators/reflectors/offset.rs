//! A piece of a paraboloid off its axis, so that the feed is out of the beam.

use super::dish::DishInputs;
use super::single::{self, AimedFeedInputs, Construction, Design};
use super::solved::ViewInputs;
use super::surface::LossInputs;
use crate::calculators::frame::*;
use crate::texts::offset as text;

calculator! {
    id: "offset",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        [text::SECTION_DISH]
        dish: DishInputs = DishInputs::offset("1 m", "0.6", "0.05 m"),
        surface: Construction = choice().more(),
        [text::SECTION_FEED]
        feed: AimedFeedInputs = AimedFeedInputs::declare(),
        [text::SECTION_LOSSES]
        losses: LossInputs = LossInputs::declare(),
        [text::SECTION_PATTERN]
        view: ViewInputs = ViewInputs::declare(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_TV,
        inputs: &[
            ("frequency", "11.7 GHz"),
            ("diameter", "60 cm"),
            ("f_over_d", "0.6"),
            ("clearance", "3 cm"),
            ("edge_taper", "-12 dB"),
            ("surface_rms", "0.4 mm"),
        ],
    },
    Preset {
        name: text::PRESET_KA_TERMINAL,
        inputs: &[
            ("frequency", "30 GHz"),
            ("diameter", "75 cm"),
            ("f_over_d", "0.7"),
            ("clearance", "5 cm"),
            ("feed", "gaussian"),
            ("polarization", "rhcp"),
            ("surface_rms", "0.2 mm"),
        ],
    },
    Preset {
        name: text::PRESET_CORRUGATED_HORN,
        inputs: &[
            ("diameter", "80 λ"),
            ("f_over_d", "0.8"),
            ("clearance", "25 cm"),
            ("feed", "corrugated-horn"),
        ],
    },
    Preset {
        name: text::PRESET_WIRE_GRID,
        inputs: &[("f_over_d", "0.5"), ("surface", "wire-grid")],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let design = Design {
        dish: &inputs.dish,
        construction: inputs.surface,
        feed: &inputs.feed,
        shadow: None,
        losses: &inputs.losses,
    };
    report.warn_if(inputs.dish.clearance.needed()? < 0.0, text::WARNING_FEED_IN_BEAM);
    single::compute(&design, &inputs.view, job, report)?;
    report.headline(text::VALUE_CROSS_POLAR_LEVEL);
    Ok(())
}
