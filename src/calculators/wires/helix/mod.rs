//! The helix in its axial and normal modes.

mod figures;

use super::common::{length_within, offer_full_wave};
use super::pattern::{Comparison, PatternView};
use crate::calculators::frame::*;
use crate::calculators::patterns::blame;
use crate::math::{decibels, from_decibels};
use crate::physics::constants::wavelength;
use crate::physics::wires::Helix;
use crate::physics::wires::helix::{GainRule, MOST_TURNS, Mode, Radiation, spacing_at_pitch};
use crate::texts::{Text, helix as text};
use crate::units::*;
use std::f64::consts::PI;

calculator! {
    id: "helix",
    topic: text::TOPIC_WIRES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

/// In wavelengths: far to each side of where the modes have any use.
const CIRCUMFERENCES: [f64; 2] = [1e-3, 3.0];
const SPACINGS: [f64; 2] = [1e-7, 2.0];

choices! {
    enum Winding { Right = "right", Left = "left" }
    enum Model { Kraus = "kraus", Integral = "integral" }
    enum Phasing { Increased = "increased", Ordinary = "ordinary" }
}

choices! {
    impl GainRule { "king-wong" => GainRule::KingWong, "kraus" => GainRule::Kraus }
    impl Mode { "normal" => Mode::Normal, "axial" => Mode::Axial, "other" => Mode::Other }
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("30 MHz", "10 GHz").default("1 GHz"),
        circumference: Option<f64> = size("0.02 λ", "1.6 λ").default("1 λ"),
        diameter: Option<f64> = size("0.01 λ", "0.5 λ").instead_of(Self::circumference),
        pitch_angle: Option<f64> = number(ANGLE, "3°", "30°").default("13°").within(0.01, 85.0),
        spacing: Option<f64> = size("0.001 λ", "0.6 λ").instead_of(Self::pitch_angle),
        turns: Option<f64> =
            number(NUMBER, "2", "30").designed().default("8").within(1.0, MOST_TURNS.into()),
        target_gain: Option<f64> =
            number(GAIN, "8 dBi", "19 dBi").within(-100.0, 100.0).instead_of(Self::turns),
        design_rule: Option<GainRule> = choice().along_with(Self::target_gain),
        winding: Winding = choice(),
        model: Model = choice(),
        phasing: Phasing = choice().more(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_SATELLITE,
        inputs: &[("frequency", "2.4 GHz"), ("circumference", "1.05 λ"), ("turns", "10")],
    },
    Preset {
        name: text::PRESET_DESIGN,
        inputs: &[("frequency", "435 MHz"), ("circumference", "1.1 λ"), ("target_gain", "15 dBi")],
    },
    Preset {
        name: text::PRESET_FEED,
        inputs: &[
            ("frequency", "2.4 GHz"),
            ("turns", "3.5"),
            ("winding", "left"),
            ("model", "integral"),
        ],
    },
    Preset {
        name: text::PRESET_NORMAL,
        inputs: &[
            ("frequency", "433 MHz"),
            ("circumference", "0.04 λ"),
            ("spacing", "0.006 λ"),
            ("turns", "10"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let wavelength = wavelength(inputs.frequency);
    let helix = read(inputs, wavelength)?;
    let integral = helix.integrated(job.progress).map_err(blame(Inputs::turns))?;
    let is_normal = helix.mode() == Mode::Normal;
    let array = (!is_normal).then(|| helix.as_array(integral.pattern.size));
    let (shown, comparison) = choose(inputs.model, &integral, array.as_ref());

    let directivity = GAIN.of(decibels(shown.directivity));
    report.group(text::GROUP_ANTENNA);
    report.value(text::VALUE_DIRECTIVITY, directivity).headline();
    report.value(text::VALUE_GAIN, directivity);
    report.choice(text::VALUE_MODE, helix.mode()).headline();
    if is_normal {
        normal_mode(report, &helix);
    } else {
        axial_values(report, &helix, inputs.frequency);
        wave_working(report, &helix);
        estimate_working(report, &helix);
        axial_warning(report, &helix, shown.directivity);
    }
    geometry_values(report, &helix, wavelength);
    if inputs.target_gain.is_some() {
        report.headline(text::VALUE_TURNS);
    }

    report.figure(text::FIGURE_SHAPE, || figures::side_view(job, &helix, wavelength));
    let view = PatternView { pattern: &shown.pattern, input: Inputs::turns, comparison };
    view.report(job, report, job.progress)?;
    report.figure(text::FIGURE_CHART, || figures::mode_chart(job, &helix, wavelength));
    report.figure(text::FIGURE_CURRENT, || figures::current(job, &helix));
    offer_full_wave(job, report, "helix", &helix.layout(inputs.frequency), None);
    Ok(())
}

fn read(inputs: &Inputs, wavelength: f64) -> Result<Helix, Stop> {
    let circumference = read_circumference(inputs, wavelength)?;
    let helix = Helix {
        circumference: circumference / wavelength,
        spacing: read_spacing(inputs, circumference, wavelength)? / wavelength,
        turns: inputs.turns.unwrap_or(1.0),
        right_handed: inputs.winding == Winding::Right,
        increased_directivity: inputs.phasing == Phasing::Increased,
    };
    let Some(target) = inputs.target_gain else { return Ok(helix) };
    if helix.mode() == Mode::Normal {
        return Err(refuse(Inputs::target_gain, text::ERROR_NORMAL_DESIGN));
    }
    helix.designed_for(from_decibels(target), inputs.design_rule.needed()?).map_err(|most| {
        refuse(Inputs::target_gain, text::ERROR_GAIN.with("limit", GAIN.of(decibels(most))))
    })
}

fn read_circumference(inputs: &Inputs, wavelength: f64) -> Result<f64, Stop> {
    let limits = CIRCUMFERENCES.map(|limit| limit * wavelength);
    match inputs.diameter {
        Some(diameter) => {
            Ok(PI * length_within(Inputs::diameter, diameter, limits.map(|limit| limit / PI))?)
        }
        None => length_within(Inputs::circumference, inputs.circumference.needed()?, limits),
    }
}

fn read_spacing(inputs: &Inputs, circumference: f64, wavelength: f64) -> Result<f64, Stop> {
    let [least, most] = SPACINGS.map(|limit| limit * wavelength);
    let spacing = match inputs.pitch_angle {
        Some(angle) => spacing_at_pitch(circumference, angle.to_radians()),
        None => inputs.spacing.needed()?,
    };
    if inputs.pitch_angle.is_some() && spacing > most {
        let why = text::ERROR_MUST_BE_AT_MOST.with("limit", degrees(most.atan2(circumference)));
        return Err(refuse(Inputs::pitch_angle, why));
    }
    length_within(Inputs::spacing, spacing, [least, most])
}

/// The model that the values describe, and the other to draw with it.
fn choose<'a>(
    model: Model,
    integral: &'a Radiation,
    array: Option<&'a Radiation>,
) -> (&'a Radiation, Option<Comparison<'a>>) {
    let Some(array) = array else { return (integral, None) };
    let against = |name: Text, other_name: Text, other: &'a Radiation| {
        Some(Comparison { name, other_name, other: &*other.pattern.field })
    };
    match model {
        Model::Kraus => (array, against(text::SERIES_KRAUS, text::SERIES_INTEGRAL, integral)),
        Model::Integral => (integral, against(text::SERIES_INTEGRAL, text::SERIES_KRAUS, array)),
    }
}

fn axial_values(report: &mut Report, helix: &Helix, frequency: f64) {
    report.value(text::VALUE_INPUT_RESISTANCE, IMPEDANCE.of(helix.input_resistance())).headline();
    report.value(text::VALUE_VELOCITY_FACTOR, NUMBER.of(helix.velocity_factor()));
    report.list(text::VALUE_AXIAL_BAND, FREQUENCY, &helix.axial_frequencies(frequency));

    report.group(text::GROUP_ESTIMATES);
    let measured_gain = GAIN.of(decibels(helix.measured_gain()));
    report.value(text::VALUE_KING_WONG_GAIN, measured_gain).headline().estimates(text::VALUE_GAIN);
    let kraus_gain = GAIN.of(decibels(helix.kraus_gain()));
    report.value(text::VALUE_KRAUS_GAIN, kraus_gain).estimates(text::VALUE_GAIN);
    let beamwidth = ANGLE.of(helix.kraus_beamwidth());
    report.value(text::VALUE_KRAUS_BEAMWIDTH, beamwidth).estimates(text::VALUE_BEAMWIDTH);
    let axial_ratio = DECIBELS.of(2.0 * decibels(helix.axial_ratio()));
    let value = report.value(text::VALUE_KRAUS_AXIAL_RATIO, axial_ratio);
    value.headline().estimates(text::VALUE_AXIAL_RATIO);
}

fn wave_working(report: &mut Report, helix: &Helix) {
    let spacing = NUMBER.of(helix.spacing);
    let turn_length = NUMBER.of(helix.turn_length());
    report.work(
        text::STEP_TURN,
        r"L_\lambda = \sqrt{`C_\lambda`^2 + `S_\lambda`^2}",
        &[NUMBER.of(helix.circumference), spacing],
        turn_length,
    );
    let velocity_factor = NUMBER.of(helix.velocity_factor());
    if helix.increased_directivity {
        let formula = r"p = \frac{`L_\lambda`}{`S_\lambda` + 1 + 1/(2 \cdot `N`)}";
        let given = [turn_length, spacing, NUMBER.of(helix.turns)];
        report.work(text::STEP_VELOCITY, formula, &given, velocity_factor);
    } else {
        let formula = r"p = \frac{`L_\lambda`}{`S_\lambda` + 1}";
        report.work(text::STEP_VELOCITY, formula, &[turn_length, spacing], velocity_factor);
    }
}

fn estimate_working(report: &mut Report, helix: &Helix) {
    let circumference = NUMBER.of(helix.circumference);
    let turns = NUMBER.of(helix.turns);
    let spacing = NUMBER.of(helix.spacing);
    report.work(
        text::STEP_RESISTANCE,
        r"R = 140\,\Omega \cdot `C_\lambda`",
        &[circumference],
        IMPEDANCE.of(helix.input_resistance()),
    );
    report.work(
        text::STEP_BEAMWIDTH,
        r"\theta_\text{3 dB} = \frac{52^\circ}{`C_\lambda`\sqrt{`N` \cdot `S_\lambda`}}",
        &[circumference, turns, spacing],
        ANGLE.of(helix.kraus_beamwidth()),
    );
    report.work(
        text::STEP_KRAUS,
        r"G = 10\log_{10}(15 \cdot `C_\lambda`^2 \cdot `N` \cdot `S_\lambda`)",
        &[circumference, turns, spacing],
        GAIN.of(decibels(helix.kraus_gain())),
    );
    report.work(
        text::STEP_KING_WONG,
        concat!(
            r"G = 10\log_{10}\left[8.3 \cdot `C_\lambda`^{\sqrt{`N` + 2} - 1} ",
            r"(`N` \cdot `S_\lambda`)^{0.8} ",
            r"\left(\frac{\tan 12.5^\circ}{\tan `\alpha`}\right)^{\sqrt{`N`}/2}\right]",
        ),
        &[circumference, turns, spacing, degrees(helix.pitch_angle())],
        GAIN.of(decibels(helix.measured_gain())),
    );
}

/// Only the gravest that applies.
fn axial_warning(report: &mut Report, helix: &Helix, directivity: f64) {
    if helix.mode() != Mode::Axial {
        // Rounded down, so that the limit shown is itself in the band.
        let most = (100.0 * helix.axial_band().end()).floor() / 100.0;
        report.warn(text::WARNING_NOT_AXIAL.with("most", NUMBER.of(most)));
    } else if !helix.is_within_known_range() {
        report.warn(text::WARNING_BEYOND_DATA);
    } else if let Some(excess) = helix.unusual_excess(directivity) {
        report.warn(text::WARNING_OPTIMISTIC.with("excess", DECIBELS.of(excess)));
    }
}

fn normal_mode(report: &mut Report, helix: &Helix) {
    let field_ratio = NUMBER.of(helix.field_ratio());
    let resistance = IMPEDANCE.of(helix.radiation_resistance());
    report.value(text::VALUE_FIELD_RATIO, field_ratio).headline();
    report.value(text::VALUE_RADIATION_RESISTANCE, resistance).headline();

    let circumference = NUMBER.of(helix.circumference);
    let spacing = NUMBER.of(helix.spacing);
    report.work(
        text::STEP_FIELD_RATIO,
        r"\frac{|E_\theta|}{|E_\phi|} = \frac{2 \cdot `S_\lambda`}{`C_\lambda`^2}",
        &[spacing, circumference],
        field_ratio,
    );
    report.work(
        text::STEP_RADIATION,
        r"R_r = 80\pi^2 \cdot `N`^2\left(`S_\lambda`^2 + \frac{`C_\lambda`^4}{4}\right)\Omega",
        &[NUMBER.of(helix.turns), spacing, circumference],
        resistance,
    );
    report.warn_if(helix.is_too_long_to_be_uniform(), text::WARNING_LONG_WIRE);
}

fn geometry_values(report: &mut Report, helix: &Helix, wavelength: f64) {
    let length = |wavelengths: f64| LENGTH.of(wavelengths * wavelength);
    report.group(text::GROUP_GEOMETRY);
    report.value(text::VALUE_TURNS, NUMBER.of(helix.turns));
    report.value(text::VALUE_CIRCUMFERENCE, length(helix.circumference));
    report.value(text::VALUE_DIAMETER, length(helix.diameter()));
    report.value(text::VALUE_SPACING, length(helix.spacing));
    report.value(text::VALUE_PITCH_ANGLE, degrees(helix.pitch_angle()));
    report.value(text::VALUE_AXIAL_LENGTH, length(helix.axial_length()));
    report.value(text::VALUE_WIRE_LENGTH, length(helix.wire_length()));
}
