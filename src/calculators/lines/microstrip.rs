//! Printed lines: microstrip, stripline and coplanar line.

use super::loss::{self, decibels_per_metre};
use super::reflection::ohms;
use super::substrates::SubstrateInputs;
use super::{cross_sections, line};
use crate::calculators::frame::*;
use crate::figure::*;
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::lines::{Board, PrintedLine, StripKind};
use crate::texts::microstrip as text;
use crate::units::*;

calculator! {
    id: "microstrip",
    topic: text::TOPIC_LINES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum Layout {
        Microstrip = "microstrip",
        Stripline = "stripline",
        Coplanar = "coplanar",
        GroundedCoplanar = "grounded-coplanar",
    }
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("100 MHz", "40 GHz").default("2.4 GHz"),
        kind: Layout = choice(),
        width: Option<f64> = size("0.05 mm", "20 mm").designed().default("3 mm"),
        target_impedance: Option<f64> = ohms().instead_of(Self::width),
        gap: Option<f64> = size("0.05 mm", "3 mm")
            .default("0.25 mm")
            .when(Self::kind, &[Layout::Coplanar, Layout::GroundedCoplanar]),
        electrical_length: Option<f64> =
            number(ANGLE, "0°", "360°").default("90°").within(0.0, 1e9).more(),
        length: Option<f64> = number(LENGTH, "0 mm", "200 mm")
            .designed()
            .within(0.0, 1e6)
            .instead_of(Self::electrical_length)
            .more(),
        [text::SECTION_MATERIALS]
        height: f64 = size("0.1 mm", "5 mm").default("1.6 mm"),
        material: SubstrateInputs = SubstrateInputs::declare("4.4"),
        thickness: f64 = micrometres_up_to("100 µm"),
        conductivity: Option<f64> = conductivity(),
        roughness: Option<f64> = micrometres_up_to("5 µm").along_with(Self::conductivity).more(),
    }
}

fn micrometres_up_to(slider_end: &'static str) -> Input {
    number(LENGTH, "0 µm", slider_end).default("0 µm").within(0.0, 1.0)
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_FR4,
        inputs: &[
            ("target_impedance", "50 Ω"),
            ("substrate", "fr4"),
            ("thickness", "35 µm"),
            ("conductivity", "58 MS/m"),
        ],
    },
    Preset {
        name: text::PRESET_ALUMINA,
        inputs: &[
            ("frequency", "18 GHz"),
            ("width", "0.6 mm"),
            ("height", "25 mil"),
            ("substrate", "alumina"),
            ("thickness", "5 µm"),
            ("conductivity", "41 MS/m"),
        ],
    },
    Preset {
        name: text::PRESET_STRIPLINE,
        inputs: &[
            ("kind", "stripline"),
            ("target_impedance", "50 Ω"),
            ("substrate", "duroid-5880"),
            ("thickness", "17 µm"),
            ("conductivity", "58 MS/m"),
        ],
    },
    Preset {
        name: text::PRESET_COPLANAR,
        inputs: &[
            ("kind", "grounded-coplanar"),
            ("target_impedance", "50 Ω"),
            ("substrate", "ro4350b"),
            ("height", "30 mil"),
            ("thickness", "35 µm"),
            ("conductivity", "58 MS/m"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let frequency = inputs.frequency;
    let board = read_board(inputs)?;
    let width = read_width(inputs, &board)?;
    let printed = PrintedLine::new(board, width, frequency).ok_or_else(beyond_fit)?;
    let length = match inputs.length {
        Some(length) => length,
        None => printed.wavelength() * inputs.electrical_length.needed()? / 360.0,
    };
    report.derived(Inputs::target_impedance, printed.strip.impedance);
    warnings(report, &printed);
    line_values(report, &printed, length);
    loss_values(report, &printed, length);
    work_permittivity(job, report, &printed);
    work_line(report, &printed, length);
    report.figure(text::FIGURE_SECTION, || cross_sections::printed_line(job, &board, width));
    report.figure(text::FIGURE_IMPEDANCE, || impedance_against_width(job, &printed));
    if board.is_dispersive() {
        report.figure(text::FIGURE_DISPERSION, || dispersion(job, &printed));
    }
    report.figure(text::FIGURE_LOSS, || {
        let attenuation = |frequency: f64| Some(board.strip(width, frequency).attenuation());
        loss::figure(job, frequency, [frequency / 30.0, 3.0 * frequency], &attenuation)
    });
    let offered = line::Offered {
        frequency,
        impedance: printed.strip.impedance,
        velocity_factor: printed.velocity_factor(),
        attenuation: printed.strip.attenuation().total(),
        length: Some(length),
    };
    line::offer(report, &offered);
    Ok(())
}

fn beyond_fit() -> Stop {
    refuse(Inputs::frequency, text::ERROR_BEYOND_FIT)
}

fn read_board(inputs: &Inputs) -> Result<Board, Stop> {
    let substrate = inputs.material.medium()?;
    let board = Board {
        kind: match inputs.kind {
            Layout::Microstrip => StripKind::Microstrip,
            Layout::Stripline => StripKind::Stripline,
            Layout::Coplanar | Layout::GroundedCoplanar => StripKind::Coplanar {
                gap: inputs.gap.needed()?,
                grounded: inputs.kind == Layout::GroundedCoplanar,
            },
        },
        height: inputs.height,
        thickness: inputs.thickness,
        permittivity: substrate.permittivity,
        loss_tangent: substrate.loss_tangent,
        conductivity: inputs.conductivity.unwrap_or(f64::INFINITY),
        roughness: inputs.roughness.unwrap_or(0.0),
    };
    if board.thickness >= board.height {
        let why = text::ERROR_MUST_BE_BELOW.with("limit", LENGTH.of(board.height));
        Err(refuse(Inputs::thickness, why))
    } else if board.needs_thickness() {
        Err(refuse(Inputs::thickness, text::ERROR_NEEDS_THICKNESS))
    } else if inputs.gap.is_some_and(|gap| gap > board.widest_gap()) {
        let why = text::ERROR_MUST_BE_AT_MOST.with("limit", LENGTH.of(board.widest_gap()));
        Err(refuse(Inputs::gap, why))
    } else {
        Ok(board)
    }
}

fn read_width(inputs: &Inputs, board: &Board) -> Result<f64, Stop> {
    if let Some(target) = inputs.target_impedance {
        let width = board.width_for(target, inputs.frequency);
        return width.ok_or_else(|| out_of_reach(board, inputs.frequency));
    }
    let width = inputs.width.needed()?;
    let [narrow, wide] = board.width_range();
    if !(narrow..=wide).contains(&width) {
        let why = text::ERROR_WIDTH.with("low", LENGTH.of(narrow)).with("high", LENGTH.of(wide));
        return Err(refuse(Inputs::width, why));
    }
    Ok(width)
}

fn out_of_reach(board: &Board, frequency: f64) -> Stop {
    let [high, low] = board.width_range().map(|width| board.strip(width, frequency).impedance);
    if !(low.is_finite() && high.is_finite()) {
        return beyond_fit();
    }
    let why = text::ERROR_OUT_OF_REACH.with("low", IMPEDANCE.of(low));
    refuse(Inputs::target_impedance, why.with("high", IMPEDANCE.of(high)))
}

fn warnings(report: &mut Report, line: &PrintedLine) {
    let cutoff = line.higher_mode_cutoff();
    let higher_mode = text::WARNING_HIGHER_MODE.with("cutoff", FREQUENCY.of(cutoff));
    let thin_metal = text::WARNING_THIN_METAL.with("depth", LENGTH.of(line.skin_depth()));
    report.warn_if(line.frequency > cutoff, higher_mode);
    report.warn_if(line.is_beyond_fit(), text::WARNING_BEYOND_FIT);
    report.warn_if(line.has_thin_metal(), thin_metal);
}

fn electrical_length(line: &PrintedLine, length: f64) -> Amount {
    ANGLE.of(360.0 * length / line.wavelength())
}

fn line_values(report: &mut Report, line: &PrintedLine, length: f64) {
    let strip = &line.strip;
    report.group(text::GROUP_LINE);
    report.value(text::VALUE_LINE_IMPEDANCE, IMPEDANCE.of(strip.impedance)).headline();
    report.value(text::VALUE_WIDTH, LENGTH.of(line.width)).headline();
    let permittivity = NUMBER.of(strip.effective_permittivity);
    report.value(text::VALUE_EFFECTIVE_PERMITTIVITY, permittivity).headline();
    report.value(text::VALUE_LINE_WAVELENGTH, LENGTH.of(line.wavelength())).headline();
    report.value(text::VALUE_VELOCITY_FACTOR, NUMBER.of(line.velocity_factor()));
    report.value(text::VALUE_LENGTH, LENGTH.of(length));
    report.value(text::VALUE_ELECTRICAL_LENGTH, electrical_length(line, length));
    report.value(text::VALUE_DELAY, TIME.of(line.delay(length)));
    report.value(text::VALUE_STATIC_IMPEDANCE, IMPEDANCE.of(strip.static_impedance));
    report.value(text::VALUE_STATIC_PERMITTIVITY, NUMBER.of(strip.static_permittivity));
    report.value(text::VALUE_HIGHEST_FREQUENCY, FREQUENCY.of(line.higher_mode_cutoff()));
}

fn loss_values(report: &mut Report, line: &PrintedLine, length: f64) {
    let attenuation = line.strip.attenuation();
    report.group(text::GROUP_LOSS);
    report.value(text::VALUE_ATTENUATION, decibels_per_metre(attenuation.total())).headline();
    loss::values(report, attenuation);
    loss::over_length(report, attenuation.total(), length);
    if let Some(radiation) = line.radiation() {
        report.value(text::VALUE_RADIATED_SHARE, FRACTION.of(radiation.matched_line));
        report.value(text::VALUE_OPEN_END_SHARE, FRACTION.of(radiation.open_end));
    }
}

fn work_permittivity(job: &Job, report: &mut Report, line: &PrintedLine) {
    let board = &line.board;
    if let Some(estimate) = line.estimated_permittivity() {
        let formula = concat!(
            r"\varepsilon_e = \frac{`\varepsilon_r` + 1}{2} + ",
            r"\frac{`\varepsilon_r` - 1}{2\sqrt{1 + 12 \cdot `h`/`w`}}",
        );
        let given = [NUMBER.of(board.permittivity), LENGTH.of(board.height), LENGTH.of(line.width)];
        report.work(text::STEP_ESTIMATE, formula, &given, NUMBER.of(estimate));
    }
    let model = match board.kind {
        StripKind::Microstrip => text::NOTE_MICROSTRIP,
        StripKind::Stripline => text::NOTE_STRIPLINE,
        StripKind::Coplanar { .. } => text::NOTE_COPLANAR,
    };
    let effective = NUMBER.of(line.strip.effective_permittivity);
    report.work(text::STEP_PERMITTIVITY, r"\varepsilon_e(f)", &[], effective).note(job.say(model));
}

fn work_line(report: &mut Report, line: &PrintedLine, length: f64) {
    let strip = &line.strip;
    let effective = NUMBER.of(strip.effective_permittivity);
    let wavelength = LENGTH.of(line.wavelength());
    report.work(
        text::STEP_STATIC,
        r"Z_0(0) = \frac{`Z_\text{air}`}{\sqrt{`\varepsilon_e(0)`}}",
        &[IMPEDANCE.of(strip.impedance_in_air()), NUMBER.of(strip.static_permittivity)],
        IMPEDANCE.of(strip.static_impedance),
    );
    report.work(
        text::STEP_LINE_WAVELENGTH,
        r"\lambda_g = \frac{`c`}{`f`\sqrt{`\varepsilon_e`}}",
        &[SPEED.of(SPEED_OF_LIGHT), FREQUENCY.of(line.frequency), effective],
        wavelength,
    );
    report.work(
        text::STEP_LENGTH,
        r"\ell = \frac{`\theta`}{360^\circ} \cdot `\lambda_g`",
        &[electrical_length(line, length), wavelength],
        LENGTH.of(length),
    );
}

fn impedance_against_width(job: &Job, line: &PrintedLine) -> Drawing {
    let PrintedLine { board, width, frequency, .. } = *line;
    let narrow = (0.05 * board.height).min(width);
    let wide = (10.0 * board.height).max(width);
    let point = |width: f64| [width, board.strip(width, frequency).impedance];
    let chart = Chart::new(
        job.axis(text::INPUT_WIDTH, LENGTH.of(board.height)).logarithmic(),
        Axis::new("Z₀".into(), "Ω"),
    )
    .with(Series::traced("Z₀".into(), Ink::Blue, [narrow.ln(), wide.ln()], 121, &|x| {
        point(x.exp())
    }));
    let drag = Drag::along_x(Target::new(Inputs::width, LENGTH.of(width)).within(narrow, wide));
    let handle = Handle::new(job.label(Inputs::width), point(width), Ink::Orange, drag);
    Drawing::new(Plot::Cartesian(chart.in_axis_units())).handle(handle.following_clicks())
}

fn dispersion(job: &Job, line: &PrintedLine) -> Plot {
    let top = 4.0 * line.frequency;
    let point = |f: f64| [f, line.board.strip(line.width, f).effective_permittivity];
    let label = job.show(NUMBER.of(line.strip.effective_permittivity));
    let chart = Chart::new(
        job.axis(text::INPUT_FREQUENCY, FREQUENCY.of(top)),
        Axis::new(job.say(text::VALUE_EFFECTIVE_PERMITTIVITY), ""),
    )
    .with(Series::traced("εe".into(), Ink::Blue, [0.0, top], 81, &point))
    .marked(Mark::Point { at: point(line.frequency), label });
    Plot::Cartesian(chart.in_axis_units())
}
