//! Microstrip patches, designed for a frequency or analysed from their sizes.

mod corporate;
mod feed;
mod figures;
mod layout;
mod working;

use crate::calculators::frame::*;
use crate::calculators::lines::{reflection::ohms_input, substrates};
use crate::math::decibels;
use crate::physics::constants::wavelength;
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::patch::{Model, Modes, Patch, PatchField, Resonance, Shape, Substrate};
use crate::texts::message;
use crate::units::*;
use feed::Feed;
use std::sync::Arc;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "patch",
    topic: crate::texts::patch::TOPIC_ARRAYS,
    texts: crate::texts::patch::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::patch::PRESET_WIFI,
            inputs: &[
                ("frequency", "2.45 GHz"),
                ("substrate", "fr4"),
                ("height", "1.6 mm"),
                ("model", "cavity"),
                ("conductivity", "58 MS/m"),
            ],
        },
        Preset {
            name: crate::texts::patch::PRESET_TEXTBOOK,
            inputs: &[("frequency", "10 GHz"), ("permittivity", "2.2"), ("height", "1.588 mm")],
        },
        Preset {
            name: crate::texts::patch::PRESET_GPS,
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
            name: crate::texts::patch::PRESET_DISC,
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
            name: crate::texts::patch::PRESET_ARRAY,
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
    ],
    compute,
};

const CIRCULAR: &[&str] = &["rhcp", "lhcp"];

fn inputs() -> Vec<Input> {
    let rectangle = |input: Input| input.when_old("shape", &["rectangular"]);
    let board = [size_input("height", "0.1 mm", "5 mm").designed(), conductivity_input().more()];
    let patch = [
        Input::choice("shape", &["rectangular", "circular"]),
        Input::choice("polarization", &["x", "rhcp", "lhcp"]),
        rectangle(Input::choice("model", &["transmission-line", "cavity"])),
        rectangle(size_input("length", "0.1 λ", "0.5 λ").designed().shown_in("mm")),
        rectangle(
            size_input("width", "0.1 λ", "0.7 λ")
                .designed()
                .shown_in("mm")
                .when_old("polarization", &["x"]),
        ),
        size_input("radius", "0.05 λ", "0.3 λ")
            .designed()
            .shown_in("mm")
            .when_old("shape", &["circular"]),
    ];
    let feed = [
        Input::choice("feed", &["inset", "probe", "edge"]).when_old("polarization", &["x"]),
        Input::choice("circular_feed", &["single", "dual"]).when_old("polarization", CIRCULAR),
        Input::number("feed_position", LENGTH, "0 λ", "0.15 λ")
            .designed()
            .shown_in("mm")
            .at_least(0.0),
        ohms_input("reference_impedance").default("50 Ω").more(),
        size_input("probe_diameter", "0.2 mm", "3 mm").designed().more(),
    ];
    let board = [&substrates::inputs("2.2")[..], &board].concat();
    let frequency = frequency_input("300 MHz", "100 GHz", "10 GHz");
    [
        vec![frequency],
        section("substrate", board),
        section("patch", patch),
        section("feed", feed),
        corporate::inputs(),
    ]
    .concat()
}

struct Solved {
    patch: Patch,
    resonance: Resonance,
    modes: Modes,
    feed: Feed,
}

impl Solved {
    fn new(job: &Job, report: &mut Report, patch: Patch) -> Result<Self, Stop> {
        let hand = if job.choice("polarization") == "rhcp" { 1.0 } else { -1.0 };
        let modes = match job.choice("circular_feed") {
            "single" => Modes::Split { hand },
            "dual" => Modes::Quadrature { hand },
            _ => Modes::Linear,
        };
        let resonance = patch.resonance();
        Ok(Self {
            patch,
            resonance,
            modes,
            feed: Feed::read(job, report, &patch, &resonance)?,
        })
    }

    fn field(&self, frequency: f64, efficiency: f64) -> PatchField {
        PatchField::new(
            &self.patch,
            frequency,
            self.modes.at(&self.resonance, frequency),
            efficiency,
        )
    }

    /// At resonance.
    fn directivity(&self) -> f64 {
        self.field(self.resonance.frequency, 1.0)
            .field(Direction::new(0.0, 0.0))
            .map_or(f64::NAN, Field::gain)
    }
}

fn read_patch(job: &Job, report: &mut Report, model: Model) -> Result<Patch, Stop> {
    let (frequency, medium) = (job.number("frequency"), substrates::read(job));
    let free = wavelength(frequency);
    // Without a height, the patch suits any frequency, as an array's element must.
    let height = job.optional("height").unwrap_or(0.02 * free);
    let conductivity = job.optional("conductivity").unwrap_or(f64::INFINITY);
    let substrate = Substrate {
        height,
        permittivity: medium.permittivity,
        loss_tangent: medium.loss_tangent,
        conductivity,
    };
    report.derived_old("height", height);
    if !(1e-5..0.2).contains(&(height * medium.permittivity.sqrt() / free)) {
        return Err(refuse_old(
            "height",
            message("error-substrate-height")
                .with("most", LENGTH.of(0.2 * free / medium.permittivity.sqrt())),
        ));
    }
    let square = job.choice("polarization") != "x";
    let shape = |size: f64| match job.choice("shape") {
        "circular" => Shape::Disc { radius: size },
        _ => Shape::Rectangle {
            length: size,
            width: job.optional("width").unwrap_or(if square {
                size
            } else {
                substrate.usual_width(frequency)
            }),
            model,
        },
    };
    if let Some(key) = ["length", "width", "radius"]
        .into_iter()
        .find(|key| job.optional(key).is_some_and(|size| size < height || size > 3.0 * free))
    {
        return Err(refuse_old(
            key,
            message("error-patch-size")
                .with("least", LENGTH.of(height))
                .with("most", LENGTH.of(3.0 * free)),
        ));
    }
    match job.optional("length").or(job.optional("radius")) {
        Some(size) => Ok(Patch { substrate, shape: shape(size) }),
        None => substrate
            .design(frequency, &shape)
            .ok_or_else(|| refuse_old("height", "error-no-patch")),
    }
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    report.hold_caveat_old(true, if job.is_nested() { "nested-patch" } else { "patch" });
    let models = if job.choice("model") == "cavity" {
        [Model::Cavity, Model::TransmissionLine]
    } else {
        [Model::TransmissionLine, Model::Cavity]
    };
    let patch = read_patch(job, report, models[0])?;
    let solved = Solved::new(job, report, patch)?;
    let (frequency, resonance) = (job.number("frequency"), solved.resonance);
    if !(0.25..4.0).contains(&(frequency / resonance.frequency)) {
        let key = if job.optional("radius").is_some() { "radius" } else { "length" };
        return Err(refuse_old(
            key,
            message("error-off-resonance").with("resonance", FREQUENCY.of(resonance.frequency)),
        ));
    }
    // The same metal, fed at the same place.
    let other = match patch.shape {
        Shape::Rectangle { length, width, .. } => {
            let patch = Patch {
                shape: Shape::Rectangle { length, width, model: models[1] },
                ..patch
            };
            Some(Solved { patch, resonance: patch.resonance(), ..solved })
        }
        Shape::Disc { .. } => None,
    };
    report_values(job, report, &solved, other.as_ref());
    working::report_steps(job, report, &solved);
    warn(job, report, &solved);
    let size = 0.2
        + 4.0 * patch.effective_reach().max(job.optional("width").unwrap_or(0.0) / 2.0)
            / wavelength(frequency);
    let single = Antenna {
        field: Arc::new(solved.field(frequency, resonance.efficiency())),
        beam: Direction::new(0.0, 0.0),
        size,
    };
    let antenna = corporate::report_array(job, report, &solved, single)?;
    layout::report_layout(job, report, &solved);
    if job.wants_figures {
        figures::report_all(job, report, &solved, other.as_ref(), &antenna)?;
        corporate::report_network(job, report, &solved);
    }
    report.radiates(antenna);
    Ok(())
}

fn report_values(job: &Job, report: &mut Report, solved: &Solved, other: Option<&Solved>) {
    let Solved { patch, resonance, .. } = solved;
    // One feed gives circular polarization only if the patch is cut to its two unequal sizes, not to their mean.
    let is_split = matches!(solved.modes, Modes::Split { .. });
    report.group_old("geometry");
    match patch.shape {
        Shape::Rectangle { length, width, .. } => {
            report.value_old("length", LENGTH.of(length)).headline = !is_split;
            report.value_old("width", LENGTH.of(width)).headline = !is_split;
            report.value_old(
                "effective_permittivity",
                NUMBER.of(patch.substrate.effective_permittivity(width)),
            );
            report.value_old("length_extension", LENGTH.of(patch.substrate.extension(width)));
        }
        Shape::Disc { radius } => {
            report.value_old("radius", LENGTH.of(radius)).headline = !is_split;
            report.value_old("effective_radius", LENGTH.of(patch.effective_reach()));
        }
    }
    if is_split {
        for (key, size) in ["size_x", "size_y"].into_iter().zip(layout::sizes(solved)) {
            report.value_old(key, LENGTH.of(size)).headline();
        }
    }
    report.value_old("resonant_frequency", FREQUENCY.of(resonance.frequency)).headline =
        job.optional("length").or(job.optional("radius")).is_some();
    solved.feed.report_values(job, report, solved);

    let share = |loss: usize| FRACTION.of(resonance.losses[loss] * resonance.q());
    report.group_old("radiation");
    report.value_old("directivity", GAIN.of(decibels(solved.directivity())));
    report
        .value_old("gain", GAIN.of(decibels(solved.directivity() * resonance.efficiency())))
        .headline();
    report.values_old(&[
        ("quality_factor", NUMBER.of(resonance.q())),
        ("radiation_efficiency", share(0)),
        ("conductor_share", share(1)),
        ("dielectric_share", share(2)),
        ("surface_wave_share", share(3)),
    ]);
    figures::report_beamwidths(report, solved);
    if let Some(other) = other {
        report.group_old("other-model");
        let edge = other.resonance.peak_resistance * other.patch.resistance_share(0.0);
        report
            .value_old("other_frequency", FREQUENCY.of(other.resonance.frequency))
            .estimates_old("resonant_frequency");
        report.value_old("other_resistance", IMPEDANCE.of(edge)).estimates_old("edge_resistance");
        report
            .value_old("other_quality_factor", NUMBER.of(other.resonance.q()))
            .estimates_old("quality_factor");
        report
            .value_old("other_directivity", GAIN.of(decibels(other.directivity())))
            .estimates_old("directivity");
    }
}

fn warn(job: &Job, report: &mut Report, Solved { patch, resonance, .. }: &Solved) {
    let thickness = patch.substrate.height / wavelength(resonance.frequency);
    if thickness > 0.06 || thickness * patch.substrate.permittivity.sqrt() > 0.1 {
        report.warn(message("warning-thick").with("height", ELECTRICAL_SIZE.of(thickness)));
    }
    if matches!(patch.shape, Shape::Rectangle { length, width, .. } if width > 2.0 * length) {
        report.warn("warning-wide");
    }
    if (job.number("frequency") / resonance.frequency).ln().abs() > 0.2 {
        report.warn(
            message("error-off-resonance").with("resonance", FREQUENCY.of(resonance.frequency)),
        );
    }
}
