//! A pattern integrated over the sky and the ground.

mod dish;

use super::common::*;
use crate::calculators::chosen::ChosenAntenna;
use crate::calculators::frame::*;
use crate::calculators::patterns::blame;
use crate::calculators::reflectors::forms::horn_reflector;
use crate::figure::*;
use crate::math::{from_decibels, linspace};
use crate::physics::constants::wavelength;
use crate::physics::systems::atmosphere::{MODELLED_FREQUENCIES, is_colder_than_galaxy};
use crate::physics::systems::noise::{AntennaNoise, STANDARD_TEMPERATURE, figure_of_merit};
use crate::physics::systems::power_pattern::{PowerPattern, Step, SteppedPattern, upright};
use crate::physics::systems::scene::{FULLY_SAMPLED, Scene, View, sampled, scatter_forward};
use crate::physics::systems::spillover::Station;
use crate::physics::turned::Turned;
use crate::texts::antenna_temperature as text;
use crate::units::*;
use dish::DishInputs;
use std::f64::consts::FRAC_PI_2;

calculator! {
    id: "antenna-temperature",
    topic: text::TOPIC_NOISE,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

/// Its walls, which shield it from the ground, are not modelled.
const HORN_REFLECTOR: &str = horn_reflector::CALCULATOR.id;

choices! {
    enum PatternKind { Dish = "dish", Stepped = "stepped", Antenna = "antenna" }
    enum Sky { Atmosphere = "atmosphere", Uniform = "uniform" }
}

inputs! {
    struct Inputs {
        pattern: PatternKind = choice(),
        frequency: f64 = frequency("1 GHz", "50 GHz").default("4 GHz"),
        elevation: f64 = elevation().default("90°"),
        steps: Vec<StepInputs> = list(StepInputs::declare(), 32)
            .default(r#"[["1°", "30 dB"], ["90°", "10 dB"]]"#)
            .when(Self::pattern, &[PatternKind::Stepped]),
        antenna: Option<AntennaRequest> =
            any_antenna().default("patch").when(Self::pattern, &[PatternKind::Antenna]),
        physical_temperature: Option<f64> =
            physical_temperature().when(Self::pattern, &[PatternKind::Antenna]).more(),

        [text::SECTION_DISH]
        dish: Option<DishInputs> = DishInputs::declare().when(Self::pattern, &[PatternKind::Dish]),

        [text::SECTION_SCENE]
        sky: Sky = choice(),
        sky_temperature: Option<f64> =
            temperature("300 K").default("10 K").when(Self::sky, &[Sky::Uniform]),
        ground_temperature: f64 = temperature("320 K").default("290 K"),
        horizon: f64 = number(ANGLE, "0°", "60°").default("0°").within(0.0, 90.0),

        [text::SECTION_RECEIVER]
        noise: NoiseInputs = NoiseInputs::declare("0 dB"),
    }

    struct StepInputs {
        step_angle: f64 = number(ANGLE, "0.1°", "180°").default("180°").within(1e-4, 180.0),
        step_level: f64 = number(DECIBELS, "-30 dB", "60 dB").default("0 dB").within(-200.0, 200.0),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_DISH,
        inputs: &[("pattern", "dish"), ("elevation", "45°"), ("noise_temperature", "30 K")],
    },
    Preset {
        name: text::PRESET_STEPPED,
        inputs: &[
            ("pattern", "stepped"),
            ("elevation", "90°"),
            ("sky", "uniform"),
            ("ground_temperature", "100 K"),
            ("horizon", "60°"),
        ],
    },
    Preset {
        name: text::PRESET_PATCH,
        inputs: &[
            ("pattern", "antenna"),
            ("frequency", "1.575 GHz"),
            ("elevation", "60°"),
            ("noise_temperature", "70 K"),
        ],
    },
];

/// The antenna that looks at the scene.
struct Observer {
    pattern: PowerPattern,
    efficiency: f64,
    physical_temperature: f64,
    /// One whose pattern includes the earth stays upright.
    can_tip: bool,
}

impl Observer {
    fn lossless(pattern: PowerPattern) -> Self {
        Self {
            pattern,
            efficiency: 1.0,
            physical_temperature: STANDARD_TEMPERATURE,
            can_tip: true,
        }
    }

    fn noise(&self, view: &View) -> AntennaNoise {
        AntennaNoise {
            brightness_temperature: view.brightness_temperature(),
            efficiency: self.efficiency,
            physical_temperature: self.physical_temperature,
        }
    }

    /// At an `elevation` in degrees.
    fn temperature(&self, scene: &Scene, elevation: f64) -> f64 {
        self.noise(&self.pattern.view(scene, elevation.to_radians())).temperature()
    }
}

/// The noise at the chosen elevation.
struct Budget {
    view: View,
    antenna: AntennaNoise,
    receiver_temperature: f64,
    gain: f64,
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let scene = scene(inputs, report)?;
    let observer = observer(inputs, job, report, &scene)?;
    let elevation = if observer.can_tip { inputs.elevation.to_radians() } else { FRAC_PI_2 };
    let receiver_temperature = inputs.noise.temperature()?;
    let view = observer.pattern.view(&scene, elevation);
    let antenna = observer.noise(&view);
    let budget = Budget {
        view,
        antenna,
        receiver_temperature,
        gain: observer.pattern.gain(),
    };

    values(report, &budget);
    working(inputs, job, report, &budget);
    if observer.can_tip {
        report.figure(text::FIGURE_TIPPING, || {
            tipping_curve(job, &scene, &observer, elevation, &antenna)
        });
    }
    if let PowerPattern::Dish(dish) = &observer.pattern {
        let station = Station { scene: &scene, elevation, receiver_temperature };
        dish::report_tapers(job, report, &station, dish);
    }
    report.figure(text::FIGURE_CONTRIBUTIONS, || contributions(job, &budget));
    Ok(())
}

fn scene(inputs: &Inputs, report: &mut Report) -> Result<Scene, Stop> {
    let ground = inputs.ground_temperature;
    let horizon = inputs.horizon.to_radians();
    match inputs.sky {
        Sky::Uniform => {
            let sky = inputs.sky_temperature.needed()?;
            report.warn_if(is_colder_than_galaxy(sky, inputs.frequency), text::WARNING_GALAXY);
            Ok(Scene::new(&|_| sky, ground, horizon))
        }
        Sky::Atmosphere if MODELLED_FREQUENCIES.contains(&inputs.frequency) => {
            Ok(Scene::under_clear_sky(inputs.frequency, ground, horizon))
        }
        Sky::Atmosphere => Err(refuse(Inputs::sky, text::ERROR_WEATHER_RANGE)),
    }
}

fn observer(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
    scene: &Scene,
) -> Result<Observer, Stop> {
    Ok(match inputs.pattern {
        PatternKind::Dish => {
            let dish = dish::read(inputs.dish.as_ref().needed()?, wavelength(inputs.frequency))?;
            Observer::lossless(PowerPattern::Dish(dish))
        }
        PatternKind::Stepped => Observer::lossless(PowerPattern::Stepped(stepped(&inputs.steps)?)),
        PatternKind::Antenna => {
            let request = inputs.antenna.as_ref().needed()?;
            let chosen = ChosenAntenna::solve(job, report, request)?;
            antenna_warnings(report, request, &chosen);
            Observer {
                efficiency: chosen.radiation_efficiency(),
                physical_temperature: inputs.physical_temperature.needed()?,
                can_tip: chosen.skyward.is_none(),
                pattern: sampled_pattern(job, scene, chosen)?,
            }
        }
    })
}

fn stepped(items: &[StepInputs]) -> Result<SteppedPattern, Stop> {
    let steps = items.iter().map(|item| Step {
        angle: item.step_angle.to_radians(),
        power: from_decibels(item.step_level),
    });
    SteppedPattern::new(steps.collect())
        .ok_or_else(|| refuse(Inputs::steps, text::ERROR_STEPS_ORDER))
}

fn sampled_pattern(job: &Job, scene: &Scene, chosen: ChosenAntenna) -> Result<PowerPattern, Stop> {
    let Antenna { field, beam, size } = chosen.antenna;
    let rings = match chosen.skyward {
        Some(skyward) => scene.over_earth(&*field, size, skyward, job.progress),
        None => sampled(&Turned { antenna: field, attitude: upright(beam) }, size, job.progress),
    };
    let mut rings = rings.map_err(blame(Inputs::antenna))?;
    scatter_forward(&mut rings, chosen.intercepted);
    Ok(PowerPattern::Sampled { gain: chosen.gain, rings })
}

fn antenna_warnings(report: &mut Report, request: &AntennaRequest, chosen: &ChosenAntenna) {
    report.warn_if(chosen.skyward.is_some(), text::WARNING_UPRIGHT);
    chosen.warn_of_assumed_loss(report);
    report.warn_if(request.calculator == HORN_REFLECTOR, text::WARNING_NO_WALLS);
    report.warn_if(chosen.antenna.size > FULLY_SAMPLED, text::WARNING_SAMPLED);
}

fn values(report: &mut Report, budget: &Budget) {
    let Budget { view, antenna, .. } = budget;
    let system = antenna.system_temperature(budget.receiver_temperature);
    report.group(text::GROUP_NOISE);
    report.value(text::VALUE_ANTENNA_TEMPERATURE, TEMPERATURE.of(antenna.temperature())).headline();
    report.value(text::VALUE_GROUND_SHARE, FRACTION.of(view.ground_share)).headline();
    report.value(text::VALUE_G_OVER_T, MERIT.of(figure_of_merit(budget.gain, system))).headline();
    report.value(text::VALUE_SKY_PART, TEMPERATURE.of(antenna.at_terminals(view.sky_part)));
    report.value(text::VALUE_GROUND_PART, TEMPERATURE.of(antenna.at_terminals(view.ground_part)));
    if antenna.is_lossy() {
        report.value(text::VALUE_LOSS_PART, TEMPERATURE.of(antenna.loss_part()));
        report.value(text::VALUE_RADIATION_EFFICIENCY, FRACTION.of(antenna.efficiency));
    }
    report.value(text::VALUE_SYSTEM_TEMPERATURE, TEMPERATURE.of(system));
    report.value(text::VALUE_GAIN, GAIN.of(budget.gain));
}

fn working(inputs: &Inputs, job: &Job, report: &mut Report, budget: &Budget) {
    let Budget { view, antenna, .. } = budget;
    let receiver = budget.receiver_temperature;
    inputs.noise.report(report, receiver);

    let label = if antenna.is_lossy() { text::STEP_BRIGHTNESS } else { text::STEP_INTEGRAL };
    let symbol = if antenna.is_lossy() { "T_b" } else { "T_A" };
    let integral = format!(r"{symbol} = \frac{{\oint T \, G \, d\Omega}}{{\oint G \, d\Omega}}");
    let brightness = TEMPERATURE.of(antenna.brightness_temperature);
    report.work(label, &integral, &[], brightness).note(job.say(text::NOTE_INTEGRAL));

    let share = FRACTION.of(view.ground_share);
    let ground = TEMPERATURE.of(inputs.ground_temperature);
    let part = TEMPERATURE.of(antenna.at_terminals(view.ground_part));
    if antenna.is_lossy() {
        let given = [FRACTION.of(antenna.efficiency), share, ground];
        report.work(text::STEP_GROUND, r"T_g = `\eta` \cdot `\eta_g` \cdot `T_0`", &given, part);
        work_antenna_temperature(report, antenna);
    } else {
        report.work(text::STEP_GROUND, r"T_g = `\eta_g` \cdot `T_0`", &[share, ground], part);
    }
    work_system_temperature(report, antenna, receiver);
    work_figure_of_merit(report, budget.gain, antenna.system_temperature(receiver));
}

fn tipping_curve(
    job: &Job,
    scene: &Scene,
    observer: &Observer,
    elevation: f64,
    present: &AntennaNoise,
) -> Drawing {
    let name = job.say(text::VALUE_ANTENNA_TEMPERATURE);
    let angles = linspace(0.0, 90.0, 46);
    let chart = Chart::new(
        Axis::new(job.label(Inputs::elevation), "°").range(0.0, 90.0),
        Axis::new(name.clone(), "K"),
    );
    let chart = if let PowerPattern::Dish(dish) = &observer.pattern {
        dish::with_both_optics(job, chart, dish, &angles, &|dish, angle| {
            Observer::lossless(PowerPattern::Dish(dish)).temperature(scene, angle)
        })
    } else {
        let temperature = |angle| observer.temperature(scene, angle);
        chart.with(Series::through(name, Ink::Blue, &angles, &temperature))
    };
    let handle =
        slider(job, Inputs::elevation, degrees(elevation), present.temperature(), [0.0, 90.0]);
    Drawing::new(Plot::Cartesian(chart)).handle(handle)
}

fn contributions(job: &Job, budget: &Budget) -> Plot {
    let Budget { view, antenna, .. } = budget;
    let mut parts = vec![
        Contribution::new(job.say(text::VALUE_SKY_PART), antenna.at_terminals(view.sky_part)),
        Contribution::new(job.say(text::VALUE_GROUND_PART), antenna.at_terminals(view.ground_part)),
    ];
    if antenna.is_lossy() {
        parts.push(Contribution::new(job.say(text::VALUE_LOSS_PART), antenna.loss_part()));
    }
    parts.push(Contribution::new(job.say(text::SECTION_RECEIVER), budget.receiver_temperature));
    stacked_temperatures(job, parts)
}
