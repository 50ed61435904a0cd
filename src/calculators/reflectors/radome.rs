//! What a radome's wall does to the wave that passes through it.

use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::decibels;
use crate::physics::constants::wavelength;
use crate::physics::radome::{Layer, Polarization, Radome};
use crate::texts::{Text, radome as text};
use crate::units::*;

calculator! {
    id: "radome",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

/// A thickness within this share of the best one needs no change.
const NEAR_BEST: f64 = 0.002;
/// In half waves. A best core that is thinner is no core at all.
const THINNEST_CORE: f64 = 1e-3;
/// In dB. It stands for no reflection at all.
const NO_REFLECTION: f64 = -300.0;

choices! {
    enum Wall { Single = "single", Sandwich = "sandwich" }
}

const SANDWICH: &[Wall] = &[Wall::Sandwich];

inputs! {
    struct Inputs {
        [text::SECTION_WAVE]
        frequency: f64 = frequency("1 GHz", "100 GHz").default("10 GHz"),
        incidence: f64 = number(ANGLE, "0°", "85°").default("0°").at_least(0.0).below(90.0),

        [text::SECTION_WALL]
        wall: Wall = choice(),
        thickness: Option<f64> = thickness("30 mm", "7 mm").when(Self::wall, &[Wall::Single]),
        skin_thickness: Option<f64> = thickness("3 mm", "0.75 mm").when(Self::wall, SANDWICH),
        permittivity: f64 = permittivity().default("4"),
        loss_tangent: f64 = loss_tangent(),
        core_thickness: Option<f64> = thickness("30 mm", "5 mm").when(Self::wall, SANDWICH),
        core_permittivity: Option<f64> =
            number(NUMBER, "1", "2").default("1.1").within(1.0, 1e3).when(Self::wall, SANDWICH),
        core_loss_tangent: Option<f64> = number(NUMBER, "0", "0.01")
            .default("0")
            .within(0.0, 1.0)
            .when(Self::wall, SANDWICH)
            .more(),

        [text::SECTION_NOISE]
        wall_temperature: f64 = temperature(),
        surroundings_temperature: f64 = temperature(),
    }
}

fn thickness(to: &'static str, default: &'static str) -> Input {
    number(LENGTH, "0.1 mm", to).default(default).within(1e-9, 1e3)
}

fn temperature() -> Input {
    number(TEMPERATURE, "0 K", "330 K").default("290 K").within(0.0, 1e4).more()
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_HALF_WAVE,
        inputs: &[
            ("permittivity", "4.2"),
            ("loss_tangent", "0.014"),
            ("thickness", "7.4 mm"),
            ("incidence", "20°"),
        ],
    },
    Preset {
        name: text::PRESET_SANDWICH,
        inputs: &[
            ("wall", "sandwich"),
            ("permittivity", "4.2"),
            ("loss_tangent", "0.014"),
            ("core_loss_tangent", "0.003"),
            ("incidence", "20°"),
        ],
    },
    Preset {
        name: text::PRESET_MEMBRANE,
        inputs: &[("permittivity", "2.3"), ("loss_tangent", "0.002"), ("thickness", "0.6 mm")],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let radome = radome(inputs)?;
    if let Some(skin) = &radome.skin {
        check_thickness(Inputs::skin_thickness, skin, radome.wavelength)?;
    }
    check_thickness(middle_input(&radome), &radome.middle, radome.wavelength)?;

    let best = radome.best_thickness();
    passage_values(inputs, job, report, &radome, Polarization::Perpendicular);
    passage_values(inputs, job, report, &radome, Polarization::Parallel);
    report.group(text::GROUP_DESIGN);
    report.value(text::VALUE_BEST_THICKNESS, LENGTH.of(best)).headline();
    report.value(text::VALUE_HALF_WAVE_THICKNESS, LENGTH.of(radome.half_wave_thickness()));
    report.value(text::VALUE_AXIAL_RATIO, DECIBELS.of(radome.axial_ratio()));
    working(inputs, report, &radome);
    offer_thickness(report, &radome, best);

    let by_frequency = |response| against_frequency(job, &radome, inputs.frequency, response);
    let by_angle = |response| against_angle(job, &radome, response);
    report.figure(text::FIGURE_FREQUENCY, || by_frequency(Response::Transmission));
    report.figure(text::FIGURE_ANGLE, || by_angle(Response::Transmission));
    report.figure(text::FIGURE_ECHO_FREQUENCY, || by_frequency(Response::Reflection));
    report.figure(text::FIGURE_ECHO_ANGLE, || by_angle(Response::Reflection));
    report.figure(text::FIGURE_PHASE, || by_angle(Response::PhaseDelay));
    report.figure(text::FIGURE_THICKNESS, || against_thickness(job, &radome));
    report.figure(text::FIGURE_WALL, || cross_section(job, &radome));
    Ok(())
}

fn radome(inputs: &Inputs) -> Result<Radome, Stop> {
    let &Inputs { permittivity, loss_tangent, .. } = inputs;
    let solid = |thickness| Layer { thickness, permittivity, loss_tangent };
    let middle = match inputs.wall {
        Wall::Single => solid(inputs.thickness.needed()?),
        Wall::Sandwich => Layer {
            thickness: inputs.core_thickness.needed()?,
            permittivity: inputs.core_permittivity.needed()?,
            loss_tangent: inputs.core_loss_tangent.needed()?,
        },
    };
    Ok(Radome {
        skin: inputs.skin_thickness.map(solid),
        middle,
        wavelength: wavelength(inputs.frequency),
        incidence: inputs.incidence.to_radians(),
    })
}

/// The input of the middle layer's thickness.
fn middle_input(radome: &Radome) -> Key {
    if radome.skin.is_some() { Inputs::core_thickness } else { Inputs::thickness }
}

fn check_thickness(input: Key, layer: &Layer, wavelength: f64) -> Result<(), Stop> {
    let most = layer.greatest_thickness(wavelength);
    if layer.thickness > most {
        return Err(refuse(input, text::ERROR_MUST_BE_AT_MOST.with("limit", LENGTH.of(most))));
    }
    Ok(())
}

fn heading(polarization: Polarization) -> Text {
    match polarization {
        Polarization::Perpendicular => text::GROUP_PERPENDICULAR,
        Polarization::Parallel => text::GROUP_PARALLEL,
    }
}

/// Each key ends in the polarization's name.
fn passage_values(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
    radome: &Radome,
    polarization: Polarization,
) {
    let passage = radome.passage(polarization);
    let noise = passage.noise_temperature(inputs.wall_temperature, inputs.surroundings_temperature);
    let headlines = [
        (text::VALUE_LOSS, DECIBELS.of(passage.loss())),
        (text::VALUE_REFLECTION, DECIBELS.of(decibels(passage.reflected()).max(NO_REFLECTION))),
        (text::VALUE_NOISE, TEMPERATURE.of(noise)),
    ];
    let details = [
        (text::VALUE_TRANSMITTED, FRACTION.of(passage.transmitted())),
        (text::VALUE_ABSORBED, FRACTION.of(passage.absorbed())),
        (text::VALUE_PHASE_DELAY, degrees(radome.phase_delay(polarization))),
    ];
    let key = |label: Text| format!("{}_{}", label.name(), heading(polarization).name());
    report.group(heading(polarization));
    for (label, amount) in headlines {
        let value = report.keyed_value(key(label), job.say(label), amount);
        value.headline = polarization == Polarization::Perpendicular;
    }
    for (label, amount) in details {
        report.keyed_value(key(label), job.say(label), amount);
    }
}

fn working(inputs: &Inputs, report: &mut Report, radome: &Radome) {
    let passage = radome.passage(Polarization::Perpendicular);
    let wall = inputs.wall_temperature;
    let surroundings = inputs.surroundings_temperature;
    report.work(
        text::STEP_NOISE,
        r"T = `A` \cdot `T_w` + `R` \cdot `T_s`",
        &[
            NUMBER.of(passage.absorbed()),
            TEMPERATURE.of(wall),
            NUMBER.of(passage.reflected()),
            TEMPERATURE.of(surroundings),
        ],
        TEMPERATURE.of(passage.noise_temperature(wall, surroundings)),
    );
    report.work(
        text::STEP_HALF_WAVE,
        r"t = \frac{`\lambda`}{2\sqrt{`\varepsilon_r` - \sin^2 `\theta`}}",
        &[
            LENGTH.of(radome.wavelength),
            NUMBER.of(radome.middle.permittivity),
            degrees(radome.incidence),
        ],
        LENGTH.of(radome.half_wave_thickness()),
    );
}

fn offer_thickness(report: &mut Report, radome: &Radome, best: f64) {
    let differs = (best / radome.middle.thickness - 1.0).abs() > NEAR_BEST;
    if differs && best > THINNEST_CORE * radome.half_wave_thickness() {
        let label = text::ACTION_BEST.with("thickness", LENGTH.of(best));
        let inputs = vec![(middle_input(radome), format!("{:.4} mm", 1e3 * best))];
        report.action(label, inputs).under(text::FIGURE_THICKNESS);
    }
}

/// What a chart shows upward.
#[derive(Clone, Copy)]
enum Response {
    Transmission,
    Reflection,
    PhaseDelay,
}

impl Response {
    fn axis(self, job: &Job) -> Axis {
        match self {
            Self::Transmission => Axis::new(job.say(text::AXIS_TRANSMISSION), "dB"),
            Self::Reflection => Axis::new(job.say(text::VALUE_REFLECTION), "dB").range(-40.0, 0.0),
            Self::PhaseDelay => Axis::new(job.say(text::VALUE_PHASE_DELAY), "°"),
        }
    }

    fn of(self, radome: &Radome, polarization: Polarization) -> f64 {
        match self {
            Self::Transmission => -radome.passage(polarization).loss(),
            Self::Reflection => decibels(radome.passage(polarization).reflected()).max(-99.0),
            Self::PhaseDelay => radome.phase_delay(polarization).to_degrees(),
        }
    }
}

/// What a chart varies along x.
struct Sweep<'a> {
    axis: Axis,
    span: [f64; 2],
    present: f64,
    radome_at: &'a dyn Fn(f64) -> Radome,
}

impl Sweep<'_> {
    fn curve(&self, job: &Job, response: Response, polarization: Polarization, ink: Ink) -> Series {
        let point = |x| [x, response.of(&(self.radome_at)(x), polarization)];
        Series::traced(job.say(heading(polarization)), ink, self.span, 361, &point)
    }

    fn plot(self, job: &Job, response: Response) -> Plot {
        let perpendicular = self.curve(job, response, Polarization::Perpendicular, Ink::Blue);
        let parallel = self.curve(job, response, Polarization::Parallel, Ink::Orange);
        let [from, to] = self.span;
        let chart = Chart::new(self.axis.range(from, to), response.axis(job))
            .with(perpendicular)
            .with(parallel.stroke(Stroke::Dashed))
            .marked(Mark::Vertical { x: self.present, label: String::new() });
        Plot::Cartesian(chart.in_axis_units())
    }
}

fn against_frequency(job: &Job, radome: &Radome, frequency: f64, response: Response) -> Plot {
    let sweep = Sweep {
        axis: job.axis(text::INPUT_FREQUENCY, FREQUENCY.of(frequency)),
        span: [0.02 * frequency, 2.5 * frequency],
        present: frequency,
        radome_at: &|other| Radome { wavelength: radome.wavelength * frequency / other, ..*radome },
    };
    sweep.plot(job, response)
}

fn against_angle(job: &Job, radome: &Radome, response: Response) -> Plot {
    let present = radome.incidence.to_degrees();
    let sweep = Sweep {
        axis: Axis::new(job.label(Inputs::incidence), "°"),
        span: [0.0, present.max(80.0)],
        present,
        radome_at: &|angle| Radome { incidence: angle.to_radians(), ..*radome },
    };
    sweep.plot(job, response)
}

fn against_thickness(job: &Job, radome: &Radome) -> Plot {
    let half_wave = radome.half_wave_thickness();
    let present = radome.middle.thickness;
    let sweep = Sweep {
        axis: Axis::scaled(job.label(middle_input(radome)), &LENGTH.unit_for(half_wave)),
        span: [0.0, f64::max(2.3 * half_wave, 1.2 * present)],
        present,
        radome_at: &|thickness| radome.with_thickness(thickness),
    };
    sweep.plot(job, Response::Transmission)
}

fn cross_section(job: &Job, radome: &Radome) -> Plot {
    let total = radome.total_thickness();
    let reach = 1.6 * total;
    let top = 1.5 * reach;
    let (sin, cos) = radome.incidence.sin_cos();
    let mut chart = Chart::without_axes();
    let [mut x, mut y] = [0.0; 2];
    let mut ray = vec![[-reach * cos, -reach * sin], [x, y]];
    for (layer, ink) in radome.layers().zip([Ink::Blue, Ink::Gold, Ink::Blue]) {
        let end = x + layer.thickness;
        let outline = [[x, -reach], [end, -reach], [end, top], [x, top], [x, -reach]];
        chart.series.push(Series::plain(ink, Stroke::Filled, &outline));
        x = end;
        y += radome.ray_shift(&layer).min(reach);
        ray.push([x, y]);
    }
    ray.push([total + reach * cos, y + reach * sin]);
    // Near normal incidence the reflected ray would hide the incident one.
    let lift = if sin < 0.1 { 0.15 * reach } else { 0.0 };
    let reflected = [[0.0, lift], [-0.8 * reach * cos, 0.8 * reach * sin + lift]];
    let arrow = |name: Text, ink, points: &[[f64; 2]]| {
        Series::plain(ink, Stroke::Arrow, points).named(job.say(name))
    };
    let below = -1.1 * reach;
    let label = job.show(LENGTH.of(total));
    let chart = chart
        .with(arrow(text::VALUE_TRANSMITTED, Ink::Green, &ray))
        .with(arrow(text::VALUE_REFLECTION, Ink::Orange, &reflected))
        .marked(Mark::Span { from: [0.0, below], to: [total, below], label });
    Plot::Diagram(chart)
}
