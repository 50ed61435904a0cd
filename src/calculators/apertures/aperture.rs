//! A flat aperture with a chosen distribution.

use super::Wavelength;
use super::forming::{self, DistanceInputs};
use super::pattern::{NamedPattern, PlaneNames};
use crate::calculators::frame::*;
use crate::calculators::patterns::cuts::ScaleInputs;
use crate::figure::{Axis, Chart, Ink, Plot, Series, Stroke};
use crate::math::{decibels, round_below};
use crate::physics::apertures::{
    BlockedPattern, Distribution, Efficiencies, Mouth, MouthPattern, Outline, PlainAperture, Plane,
    TaperedSides, TaylorSource,
};
use crate::texts::{aperture as text, explore};
use crate::units::{ANGLE, DECIBELS, FRACTION, GAIN, LENGTH, NUMBER};

calculator! {
    id: "aperture",
    topic: text::TOPIC_APERTURES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum ApertureShape { Circular = "circular", Rectangular = "rectangular" }
    enum Taper {
        Uniform = "uniform",
        Cosine = "cosine",
        Triangular = "triangular",
        Pedestal = "pedestal",
        Gaussian = "gaussian",
        Taylor = "taylor",
    }
}

choices! {
    impl TaperedSides {
        "both" => TaperedSides::Both,
        "x" => TaperedSides::X,
        "y" => TaperedSides::Y,
    }
}

inputs! {
    struct Inputs {
        [text::SECTION_APERTURE]
        frequency: f64 = frequency("1 GHz", "100 GHz").default("10 GHz"),
        shape: ApertureShape = choice(),
        diameter: Option<f64> = side("60 cm", ApertureShape::Circular),
        width: Option<f64> = side("60 cm", ApertureShape::Rectangular),
        height: Option<f64> = side("30 cm", ApertureShape::Rectangular),
        [text::SECTION_FIELD]
        distribution: Taper = choice(),
        tapered_sides: Option<TaperedSides> =
            choice().when(Self::shape, &[ApertureShape::Rectangular]),
        edge_taper: Option<f64> = number(DECIBELS, "-30 dB", "0 dB")
            .default("-10 dB")
            .within(-200.0, 0.0)
            .when(Self::distribution, &[Taper::Pedestal, Taper::Gaussian]),
        order: Option<f64> = number(NUMBER, "1", "4")
            .default("1")
            .within(0.5, 10.0)
            .when(Self::distribution, &[Taper::Pedestal, Taper::Cosine]),
        taylor: Option<TaylorInputs> =
            TaylorInputs::declare().when(Self::distribution, &[Taper::Taylor]),
        phase_error: f64 = number(ANGLE, "0°", "360°").default("0°").within(-1800.0, 1800.0),
        blockage_ratio: f64 = number(FRACTION, "0 %", "50 %").default("0 %").within(0.0, 0.95),
        [text::SECTION_DISTANCE]
        near: DistanceInputs = DistanceInputs::declare(),
        [text::SECTION_PATTERN]
        scale: ScaleInputs = ScaleInputs::declare("50 dB"),
    }

    struct TaylorInputs {
        design_side_lobe: f64 =
            number(DECIBELS, "-50 dB", "-20 dB").default("-30 dB").within(-80.0, -18.0),
        nbar: usize = integer("2", "10").default("5").within(2.0, 16.0),
    }
}

fn side(default: &'static str, shape: ApertureShape) -> Input {
    size("2 λ", "100 λ").default(default).when(Inputs::shape, &[shape])
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_DISH,
        inputs: &[
            ("distribution", "pedestal"),
            ("edge_taper", "-10 dB"),
            ("blockage_ratio", "12 %"),
        ],
    },
    Preset {
        name: text::PRESET_COSINE,
        inputs: &[("shape", "rectangular"), ("distribution", "cosine"), ("tapered_sides", "x")],
    },
    Preset {
        name: text::PRESET_TAYLOR,
        inputs: &[("distribution", "taylor")],
    },
    Preset {
        name: text::PRESET_DEFOCUSED,
        inputs: &[("phase_error", "135°")],
    },
];

/// The least and greatest side. The time that a pattern takes grows with it.
const SIZES: [f64; 2] = [0.1, 1000.0];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let wavelength = Wavelength { frequency: inputs.frequency };
    let aperture = PlainAperture {
        outline: read_outline(inputs, wavelength)?,
        distribution: read_distribution(inputs)?,
        lag: inputs.phase_error / 360.0,
        blocked: inputs.blockage_ratio,
    };
    let pattern = MouthPattern::new(aperture.mouth());
    let named = NamedPattern::new(job, &pattern, PlaneNames::ByAxes);
    let efficiencies = aperture.efficiencies();

    report.hold_caveat(inputs.phase_error != 0.0, explore::HOLD_PHASE_ERROR);
    report.warn_if(aperture.is_too_small(), text::WARNING_SMALL_APERTURE);
    named.report_beam(report, wavelength);
    width_values(report, &aperture, &pattern);
    efficiency_values(report, wavelength, &aperture, &efficiencies);
    working(job, report, wavelength, &aperture, efficiencies.aperture);

    named.report_figures(job, report, &inputs.scale)?;
    report.figure(text::FIGURE_DISTRIBUTION, || distribution(job, wavelength, &aperture));
    if aperture.blocked > 0.0 {
        report.figure(text::FIGURE_BLOCKAGE, || blockage(job, &aperture, &pattern.mouth));
    }
    forming::report(&inputs.near, job, report, wavelength, &aperture, &pattern.mouth)
}

fn read_outline(inputs: &Inputs, wavelength: Wavelength) -> Result<Outline, Stop> {
    let side = |input, metres: Option<f64>| wavelength.size(input, metres.needed()?, SIZES);
    Ok(match inputs.shape {
        ApertureShape::Circular => {
            Outline::Circle { diameter: side(Inputs::diameter, inputs.diameter)? }
        }
        ApertureShape::Rectangular => Outline::Rectangle {
            sides: [side(Inputs::width, inputs.width)?, side(Inputs::height, inputs.height)?],
            tapered: inputs.tapered_sides.needed()?,
        },
    })
}

fn read_distribution(inputs: &Inputs) -> Result<Distribution, Stop> {
    let edge = inputs.edge_taper.map(|level| 10f64.powf(level / 20.0));
    let order = inputs.order;
    Ok(match inputs.distribution {
        Taper::Uniform => Distribution::Uniform,
        Taper::Cosine => Distribution::Cosine { order: order.needed()? },
        Taper::Triangular => Distribution::Triangular,
        Taper::Pedestal => Distribution::Pedestal { edge: edge.needed()?, order: order.needed()? },
        Taper::Gaussian => Distribution::Gaussian { edge: edge.needed()? },
        Taper::Taylor => {
            let taylor = inputs.taylor.as_ref().needed()?;
            let source = match inputs.shape {
                ApertureShape::Circular => TaylorSource::Disc,
                ApertureShape::Rectangular => TaylorSource::Line,
            };
            Distribution::taylor(taylor.design_side_lobe, taylor.nbar, source)
        }
    })
}

fn width_values(report: &mut Report, aperture: &PlainAperture, pattern: &MouthPattern) {
    let xz = &pattern.cut(Plane::H).lobes;
    let yz = &pattern.cut(Plane::E).lobes;
    report.value(text::VALUE_NULL_WIDTH_XZ, ANGLE.of(xz.null_width()));
    report.value(text::VALUE_NULL_WIDTH_YZ, ANGLE.of(yz.null_width()));
    report.value(text::VALUE_BEAMWIDTH_FACTOR, ANGLE.of(xz.beamwidth() * aperture.width()));
}

fn efficiency_values(
    report: &mut Report,
    wavelength: Wavelength,
    aperture: &PlainAperture,
    efficiencies: &Efficiencies,
) {
    report.group(text::GROUP_EFFICIENCY);
    report.value(text::VALUE_APERTURE_EFFICIENCY, FRACTION.of(efficiencies.aperture)).headline();
    report.value(text::VALUE_TAPER_EFFICIENCY, FRACTION.of(efficiencies.taper));
    report.value(text::VALUE_BLOCKAGE_EFFICIENCY, FRACTION.of(efficiencies.blockage));
    report.value(text::VALUE_PHASE_EFFICIENCY, FRACTION.of(efficiencies.phase));
    report.value(text::VALUE_IDEAL_GAIN, GAIN.of(decibels(aperture.ideal_gain())));
    report.value(text::VALUE_AREA, wavelength.area(aperture.area()));
}

fn working(
    job: &Job,
    report: &mut Report,
    wavelength: Wavelength,
    aperture: &PlainAperture,
    efficiency: f64,
) {
    let formula = r"\eta = \frac{\left|\iint_{A - A_b} E\,dA\right|^2}{A\iint |E|^2\,dA}";
    let step = report.work(text::STEP_APERTURE_EFFICIENCY, formula, &[], FRACTION.of(efficiency));
    step.note(job.say(text::NOTE_APERTURE_EFFICIENCY));
    report.work(
        text::STEP_DIRECTIVITY,
        r"D = 10\log_{10}\frac{4\pi \cdot `A` \cdot `\eta`}{`\lambda`^2}",
        &[wavelength.area(aperture.area()), NUMBER.of(efficiency), wavelength.length(1.0)],
        GAIN.of(decibels(aperture.directivity())),
    );
}

fn distribution(job: &Job, wavelength: Wavelength, aperture: &PlainAperture) -> Plot {
    let edge = aperture.width() / 2.0;
    let title = job.say(text::AXIS_RELATIVE_FIELD);
    let point = |x| [wavelength.metres(x), aperture.magnitude_along_x(x)];
    let curve = Series::traced(title.clone(), Ink::Blue, [-1.08 * edge, 1.08 * edge], 433, &point);
    let across = Axis::scaled("x".into(), &LENGTH.unit_for(wavelength.metres(edge)));
    let chart = Chart::new(across, Axis::new(title, "")).with(curve.stroke(Stroke::Filled));
    Plot::Cartesian(chart.in_axis_units())
}

fn blockage(job: &Job, aperture: &PlainAperture, mouth: &Mouth) -> Plot {
    let pattern = BlockedPattern::new(aperture, mouth);
    // About four lobes to each side.
    let reach = round_below(250.0 / aperture.width()).min(90.0);
    let curve = |name, ink, field: &dyn Fn(f64) -> f64| {
        let point = |angle: f64| [angle, field(angle.to_radians())];
        Series::traced(job.say(name), ink, [-reach, reach], 401, &point)
    };
    let whole = curve(text::SERIES_WHOLE, Ink::Strong, &|theta| pattern.of_whole(theta));
    let chart = Chart::new(
        Axis::new(job.say(text::AXIS_ANGLE), "°"),
        Axis::new(job.say(text::AXIS_RELATIVE_FIELD), ""),
    )
    .with(whole.stroke(Stroke::Dashed))
    .with(curve(text::SERIES_BLOCKED_PART, Ink::Orange, &|theta| pattern.of_blocked_part(theta)))
    .with(curve(text::SERIES_DIFFERENCE, Ink::Blue, &|theta| pattern.of_open_part(theta)));
    Plot::Cartesian(chart)
}
