//! Planar and conformal phased arrays.

mod feed;
mod figures;
mod hold;
mod layout;
mod values;

use super::blame_array;
use super::coupling::{self, Scan};
use super::element::ElementInputs;
use crate::calculators::frame::*;
use crate::physics::Error;
use crate::physics::arrays::planar::PlanarArray;
use crate::physics::constants::wavelength;
use crate::physics::far_field::Direction;
use crate::texts::planar_array as text;
use feed::{FeedInputs, HardwareInputs};
use layout::LayoutInputs;

calculator! {
    id: "planar-array",
    topic: text::TOPIC_ARRAYS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("100 MHz", "100 GHz").default("10 GHz"),

        [text::SECTION_LATTICE]
        layout: LayoutInputs = LayoutInputs::declare(),

        [text::SECTION_BEAM]
        feed: FeedInputs = FeedInputs::declare(),

        [text::SECTION_HARDWARE]
        hardware: HardwareInputs = HardwareInputs::declare().more(),

        [text::SECTION_ELEMENT]
        element: ElementInputs = ElementInputs::declare("0°"),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_RADAR,
        inputs: &[
            ("columns", "16"),
            ("rows", "16"),
            ("weighting", "taylor"),
            ("steer_theta", "25°"),
            ("steer_phi", "30°"),
            ("element", "cos-q"),
            ("element_q", "0.6"),
        ],
    },
    Preset {
        name: text::PRESET_SPARSE,
        inputs: &[
            ("frequency", "12 GHz"),
            ("columns", "5"),
            ("rows", "5"),
            ("spacing_x", "3 λ"),
            ("spacing_y", "3 λ"),
            ("element", "cos-q"),
            ("element_q", "20"),
        ],
    },
    Preset {
        name: text::PRESET_TERMINAL,
        inputs: &[
            ("frequency", "12 GHz"),
            ("lattice", "hexagonal"),
            ("rings", "12"),
            ("steer_theta", "40°"),
            ("phase_bits", "3"),
            ("element", "antenna"),
            ("element_power", "10 mW"),
        ],
    },
    Preset {
        name: text::PRESET_HELICES,
        inputs: &[
            ("frequency", "250 MHz"),
            ("columns", "24"),
            ("rows", "4"),
            ("spacing_x", "2.03 m"),
            ("spacing_y", "1.68 m"),
            ("element", "antenna"),
            ("element_antenna", r#"{"calculator":"helix","inputs":{"turns":"11"}}"#),
        ],
    },
    Preset {
        name: text::PRESET_CYLINDER,
        inputs: &[
            ("lattice", "cylindrical"),
            ("columns", "16"),
            ("rows", "6"),
            ("radius", "4 λ"),
            ("element", "cos-q"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let wavelength = wavelength(inputs.frequency);
    let size = inputs.layout.size_key(wavelength);
    let layout = inputs.layout.layout(report, wavelength)?;
    let network = inputs.feed.network(&inputs.hardware);
    hold::report(report, inputs.layout.lattice, &layout, &network, wavelength);
    let (element, efficiency) = inputs.element.solve(job, report, wavelength)?;
    let mut excitation = inputs.feed.excite(&network, &inputs.layout, layout)?;
    values::hardware(report, &network, &excitation);
    let layout = &mut excitation.layout;
    let coupled = coupling::apply(job, report, &inputs.element, wavelength, layout, size)?;
    let array = PlanarArray::solve(&network, excitation, &element, efficiency, job.progress)
        .map_err(|error| match error {
            Error::NoBeam => refuse(FeedInputs::steer_theta, text::ERROR_NO_ARRAY_BEAM),
            other => blame_array(size, FeedInputs::weighting)(other),
        })?;

    let element_power = inputs.hardware.element_power;
    values::beam(report, &array);
    values::feed(report, &array, element_power);
    values::working(job, report, &array, element_power);
    values::estimate(report, &array);
    values::warnings(report, &array);
    figures::draw(job, report, &array, &network, inputs.layout.lattice, size)?;
    if let Some(coupled) = &coupled {
        let toward = |theta| Direction::new(theta, network.phi).unit();
        let scan = Scan { widest: 90.0, now: inputs.feed.steer_theta, toward: &toward };
        report.figure(text::FIGURE_ACTIVE_IMPEDANCE, || {
            coupling::impedance_against_scan(job, coupled, &scan)
        });
    }
    report.radiates(figures::antenna(&array, efficiency.in_pattern));
    Ok(())
}
