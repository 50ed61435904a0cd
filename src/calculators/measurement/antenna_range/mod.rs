//! A range for measuring an antenna: outdoors, where its finite length shows, or compact.

mod compact;
mod figures;
mod outdoor;

use crate::calculators::frame::*;
use crate::physics::constants::wavelength;
use crate::physics::measurement::outdoor_range::{Site, TestedAntenna};
use crate::texts::antenna_range as text;
use crate::units::*;
use compact::CompactInputs;
use outdoor::OutdoorInputs;

calculator! {
    id: "antenna-range",
    topic: text::TOPIC_MEASUREMENT,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum Range {
        Elevated = "elevated",
        Reflection = "reflection",
        Slant = "slant",
        Compact = "compact",
    }
}

inputs! {
    struct Inputs {
        range: Range = choice(),
        frequency: f64 = frequency("100 MHz", "100 GHz").default("10 GHz"),
        diameter: f64 = size("0.1 m", "10 m").default("1 m"),
        outdoor: Option<OutdoorInputs> = OutdoorInputs::declare()
            .when(Self::range, &[Range::Elevated, Range::Reflection, Range::Slant]),

        [text::SECTION_COMPACT]
        compact: Option<CompactInputs> =
            CompactInputs::declare().when(Self::range, &[Range::Compact]),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_ELEVATED,
        inputs: &[("frequency", "12 GHz"), ("diameter", "1.2 m")],
    },
    Preset {
        name: text::PRESET_TOO_SHORT,
        inputs: &[("frequency", "12 GHz"), ("diameter", "1.2 m"), ("distance", "25 m")],
    },
    Preset {
        name: text::PRESET_REFLECTION,
        inputs: &[
            ("range", "reflection"),
            ("frequency", "1 GHz"),
            ("diameter", "2 m"),
            ("distance", "150 m"),
        ],
    },
    Preset {
        name: text::PRESET_COMPACT,
        inputs: &[("range", "compact"), ("frequency", "12 GHz"), ("diameter", "1.2 m")],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let wavelength = wavelength(inputs.frequency);
    let antenna = TestedAntenna { diameter: inputs.diameter, wavelength };
    far_field(report, antenna);
    let site = match inputs.range {
        Range::Elevated => Site::Elevated,
        Range::Reflection => Site::Reflection,
        Range::Slant => Site::Slant,
        Range::Compact => {
            return compact::compute(inputs.compact.as_ref().needed()?, antenna, job, report);
        }
    };
    outdoor::compute(inputs.outdoor.as_ref().needed()?, site, antenna, job, report)
}

fn far_field(report: &mut Report, antenna: TestedAntenna) {
    let distance = LENGTH.of(antenna.far_field_distance());
    report.group(text::GROUP_DISTANCE);
    report.value(text::VALUE_FAR_FIELD_DISTANCE, distance).headline();
    report.work(
        text::STEP_FAR_FIELD,
        r"R_0 = \frac{2 \cdot `D`^2}{`\lambda`}",
        &[LENGTH.of(antenna.diameter), LENGTH.of(antenna.wavelength)],
        distance,
    );
}
