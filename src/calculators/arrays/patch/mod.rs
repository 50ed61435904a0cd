//! Microstrip patches, designed for a frequency or analysed from their sizes.

mod corporate;
mod design;
mod feed;
mod figures;
mod layout;
mod values;
mod working;

use crate::calculators::frame::*;
use crate::physics::far_field::Direction;
use crate::physics::patch::PatchAntenna;
use crate::texts::{Message, explore, patch as text};
use crate::units::*;
use corporate::ArrayInputs;
use design::{BoardInputs, ShapeInputs};
use feed::FeedInputs;
use std::sync::Arc;

calculator! {
    id: "patch",
    topic: text::TOPIC_ARRAYS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("300 MHz", "100 GHz").default("10 GHz"),

        [text::SECTION_SUBSTRATE]
        board: BoardInputs = BoardInputs::declare(),

        [text::SECTION_PATCH]
        patch: ShapeInputs = ShapeInputs::declare(),

        [text::SECTION_FEED]
        feed: FeedInputs = FeedInputs::declare(),

        [text::SECTION_ARRAY]
        array: ArrayInputs = ArrayInputs::declare().more(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_WIFI,
        inputs: &[
            ("frequency", "2.45 GHz"),
            ("substrate", "fr4"),
            ("height", "1.6 mm"),
            ("model", "cavity"),
            ("conductivity", "58 MS/m"),
        ],
    },
    Preset {
        name: text::PRESET_TEXTBOOK,
        inputs: &[("frequency", "10 GHz"), ("permittivity", "2.2"), ("height", "1.588 mm")],
    },
    Preset {
        name: text::PRESET_GPS,
        inputs: &[
            ("frequency", "1.57542 GHz"),
            ("substrate", "ro3010"),
            ("height", "2.54 mm"),
            ("model", "cavity"),
            ("conductivity", "58 MS/m"),
            ("polarization", "rhcp"),
        ],
    },
    Preset {
        name: text::PRESET_DISC,
        inputs: &[
            ("frequency", "5.8 GHz"),
            ("shape", "circular"),
            ("substrate", "ro4003c"),
            ("height", "1.524 mm"),
            ("conductivity", "58 MS/m"),
            ("feed", "probe"),
        ],
    },
    Preset {
        name: text::PRESET_ARRAY,
        inputs: &[
            ("frequency", "24.125 GHz"),
            ("substrate", "ro4350b"),
            ("height", "0.254 mm"),
            ("model", "cavity"),
            ("conductivity", "58 MS/m"),
            ("columns", "8"),
            ("rows", "8"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let caveat = if job.is_nested() { explore::HOLD_NESTED_PATCH } else { explore::HOLD_PATCH };
    report.hold_caveat(true, caveat);
    let frequency = inputs.frequency;
    let patch = fed_patch(inputs, report)?;
    let other = patch.by_other_model();

    values::geometry(report, &inputs.patch, &patch);
    values::feed(report, &patch, frequency);
    values::radiation(report, &patch);
    if let Some(other) = &other {
        values::other_model(report, other);
    }
    working::steps(job, report, &inputs.patch, &patch, frequency);
    warnings(report, &patch, frequency);

    let single = Antenna {
        field: Arc::new(patch.far_field(frequency)),
        beam: Direction::new(0.0, 0.0),
        size: patch.pattern_size(frequency, inputs.patch.width),
    };
    let whole = inputs.array.antenna(job, report, &inputs.patch, &patch, single, frequency)?;
    layout::draw(job, report, &patch);
    figures::of_impedance(job, report, &patch, other.as_ref(), frequency);
    figures::of_radiation(job, report, &patch, &whole)?;
    report.figure(text::FIGURE_NETWORK, || inputs.array.network(job, &patch));
    report.radiates(whole);
    Ok(())
}

fn fed_patch(inputs: &Inputs, report: &mut Report) -> Result<PatchAntenna, Stop> {
    let substrate = inputs.board.substrate(report, inputs.frequency)?;
    let patch = inputs.patch.patch(substrate, inputs.frequency)?;
    let resonance = patch.resonance();
    let antenna = PatchAntenna {
        patch,
        resonance,
        modes: inputs.feed.modes(inputs.patch.polarization),
        feed: inputs.feed.read(report, &patch, &resonance)?,
    };
    if !antenna.reaches(inputs.frequency) {
        let has_radius = inputs.patch.radius.is_some();
        let size = if has_radius { ShapeInputs::radius } else { ShapeInputs::length };
        return Err(refuse(size, off_resonance(&antenna)));
    }
    Ok(antenna)
}

fn off_resonance(antenna: &PatchAntenna) -> Message {
    text::ERROR_OFF_RESONANCE.with("resonance", FREQUENCY.of(antenna.resonance.frequency))
}

fn warnings(report: &mut Report, antenna: &PatchAntenna, frequency: f64) {
    let thick = text::WARNING_THICK.with("height", ELECTRICAL_SIZE.of(antenna.thickness()));
    report.warn_if(antenna.is_thick(), thick);
    report.warn_if(antenna.patch.is_too_wide(), text::WARNING_WIDE);
    report.warn_if(!antenna.is_near_resonance(frequency), off_resonance(antenna));
}
