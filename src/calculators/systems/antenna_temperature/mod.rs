//! A pattern integrated over the sky and the ground.

mod dish;

use super::common::*;
use crate::calculators::chosen::ChosenAntenna;
use crate::calculators::frame::*;
use crate::calculators::patterns::blame_old as blame;
use crate::figure::*;
use crate::math::{decibels, from_decibels, linspace};
use crate::physics::systems::atmosphere::{Air, Atmosphere, Rain};
use crate::physics::systems::scene::{FULLY_SAMPLED, Ring, Scene, sampled, scatter_forward};
use crate::physics::turned::{Attitude, Turned};
use crate::units::*;
use std::f64::consts::{FRAC_PI_2, PI};

/// Below this frequency the Galaxy keeps the sky above [`COLDEST_GALAXY`] kelvin.
const GALAXY_BELOW: f64 = 400e6;
const COLDEST_GALAXY: f64 = 15.0;
const STEPS: &str = r#"[["1°", "30 dB"], ["90°", "10 dB"]]"#;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "antenna-temperature",
    topic: crate::texts::antenna_temperature::TOPIC_NOISE,
    texts: crate::texts::antenna_temperature::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::antenna_temperature::PRESET_DISH,
            inputs: &[("pattern", "dish"), ("elevation", "45°"), ("noise_temperature", "30 K")],
        },
        Preset {
            name: crate::texts::antenna_temperature::PRESET_STEPPED,
            inputs: &[
                ("pattern", "stepped"),
                ("elevation", "90°"),
                ("sky", "uniform"),
                ("ground_temperature", "100 K"),
                ("horizon", "60°"),
            ],
        },
        Preset {
            name: crate::texts::antenna_temperature::PRESET_PATCH,
            inputs: &[
                ("pattern", "antenna"),
                ("frequency", "1.575 GHz"),
                ("elevation", "60°"),
                ("noise_temperature", "70 K"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let step = vec![
        Input::number("step_angle", ANGLE, "0.1°", "180°").default("180°").within(1e-4, 180.0),
        Input::number("step_level", DECIBELS, "-30 dB", "60 dB")
            .default("0 dB")
            .within(-200.0, 200.0),
    ];
    let antenna = vec![
        Input::choice("pattern", &["dish", "stepped", "antenna"]),
        frequency_input("1 GHz", "50 GHz", "4 GHz"),
        elevation_input("90°"),
        Input::new("steps", Kind::List { fields: step, most: 32 })
            .default(STEPS)
            .when_old("pattern", &["stepped"]),
        Input::new("antenna", Kind::Antenna).default("patch").when_old("pattern", &["antenna"]),
        temperature_input("physical_temperature", "350 K", "290 K")
            .when_old("pattern", &["antenna"])
            .more(),
    ];
    let scene = [
        Input::choice("sky", &["atmosphere", "uniform"]),
        temperature_input("sky_temperature", "300 K", "10 K").when_old("sky", &["uniform"]),
        temperature_input("ground_temperature", "320 K", "290 K"),
        Input::number("horizon", ANGLE, "0°", "60°").default("0°").within(0.0, 90.0),
    ];
    [antenna, dish::inputs(), section("scene", scene), section("receiver", noise_inputs("0 dB"))]
        .concat()
}

fn scene(job: &Job) -> Result<Scene, Stop> {
    let (ground, horizon, frequency) =
        (job.number("ground_temperature"), job.radians("horizon"), job.number("frequency"));
    match job.optional("sky_temperature") {
        Some(sky) => Ok(Scene::new(&|_| sky, ground, horizon)),
        None if !(1e9..=1e12).contains(&frequency) => Err(refuse_old("sky", "error-weather-range")),
        None => {
            let toward = Atmosphere::new(Air::STANDARD).at(frequency, Rain::default());
            Ok(Scene::new(&|elevation| toward(elevation).temperature, ground, horizon))
        }
    }
}

/// A gain in dBi, and the pattern's rings at an elevation.
type Pattern<'a> = (f64, Box<dyn Fn(f64) -> Vec<Ring> + 'a>);

fn stepped<'a>(job: &Job, scene: &'a Scene) -> Result<Pattern<'a>, Stop> {
    let steps = job.list("steps");
    let edges: Vec<_> = steps.iter().map(|step| step.radians("step_angle")).collect();
    let powers: Vec<_> =
        steps.iter().map(|step| from_decibels(step.number("step_level"))).collect();
    if edges.is_empty() || edges.windows(2).any(|pair| pair[0] >= pair[1]) {
        return Err(refuse_old("steps", "error-steps-order"));
    }
    let cap = |theta: f64| (theta / 2.0).sin().powi(2);
    let mean: f64 = (0..edges.len())
        .map(|i| {
            powers[i] * (cap(edges[i]) - i.checked_sub(1).map_or(0.0, |before| cap(edges[before])))
        })
        .sum();
    let directivity = decibels(powers[0] / mean);
    let rings = move |elevation| {
        scene.symmetric(elevation, &edges, &|theta| {
            powers.get(edges.partition_point(|&edge| edge < theta)).copied().unwrap_or(0.0)
        })
    };
    Ok((directivity, Box::new(rings)))
}

fn solved(
    job: &Job,
    report: &mut Report,
    scene: &Scene,
    chosen: &ChosenAntenna,
) -> Result<Pattern<'static>, Stop> {
    let antenna = chosen.antenna.clone();
    // Aiming lays a level beam's θ direction, which is down, along x.
    let upright = Attitude::aiming(antenna.beam)
        .then(Attitude::rolled(if antenna.beam.unit().z.abs() > 0.9 { 0.0 } else { PI }));
    let rings = match chosen.skyward {
        Some(skyward) => {
            report.warn("warning-upright");
            scene.over_earth(&*antenna.field, antenna.size, skyward, job.progress)
        }
        None => sampled(
            &Turned { antenna: antenna.field, attitude: upright },
            antenna.size,
            job.progress,
        ),
    };
    let mut rings = rings.map_err(blame("antenna"))?;
    scatter_forward(&mut rings, chosen.intercepted);
    chosen.warn_of_assumed_loss(report);
    if matches!(job.get("antenna"), Some(Given::Antenna("horn-reflector", _))) {
        report.warn("warning-no-walls");
    }
    if antenna.size > FULLY_SAMPLED {
        report.warn("warning-sampled");
    }
    Ok((chosen.gain, Box::new(move |_| rings.clone())))
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let scene = scene(job)?;
    let receiver = receiver_noise(job, report);
    if job.number("frequency") < GALAXY_BELOW
        && job.optional("sky_temperature").is_some_and(|sky| sky < COLDEST_GALAXY)
    {
        report.warn("warning-galaxy");
    }
    let dishes = (job.choice("pattern") == "dish")
        .then(|| dish::Dishes::read(job, &scene, receiver))
        .transpose()?;
    let chosen = (job.choice("pattern") == "antenna")
        .then(|| ChosenAntenna::solve_old(job, report, "antenna"))
        .transpose()?;
    let (gain, rings) = match (&dishes, &chosen) {
        (Some(dishes), _) => dishes.pattern(dishes.chosen),
        (_, Some(chosen)) => solved(job, report, &scene, chosen)?,
        _ => stepped(job, &scene)?,
    };
    let can_tip = chosen.as_ref().is_none_or(|chosen| chosen.skyward.is_none());
    let elevation = if can_tip { job.radians("elevation") } else { FRAC_PI_2 };
    let efficiency = chosen.map_or(1.0, |chosen| chosen.radiation_efficiency());
    let own = (1.0 - efficiency) * physical_temperature(job);
    let seen = scene.seen(&rings(elevation), elevation);
    let temperature = report_steps(job, report, seen, efficiency);
    let [sky, ground, share] = [efficiency * seen[0], efficiency * seen[1], seen[2]];
    let system = TEMPERATURE.of(temperature.value.re + receiver);
    report.work_old(
        "system-temperature",
        "T_s = `T_A` + `T_e`",
        &[temperature, TEMPERATURE.of(receiver)],
        system,
    );
    let merit = merit(report, gain, system.value.re);
    report.group_old("noise");
    report.value_old("antenna_temperature", temperature).headline();
    report.value_old("ground_share", FRACTION.of(share)).headline();
    report.value_old("g_over_t", merit).headline();
    report.values_old(&[
        ("sky_part", TEMPERATURE.of(sky)),
        ("ground_part", TEMPERATURE.of(ground)),
        ("loss_part", TEMPERATURE.of(if efficiency < 1.0 { own } else { f64::NAN })),
        ("radiation_efficiency", FRACTION.of(if efficiency < 1.0 { efficiency } else { f64::NAN })),
        ("system_temperature", system),
        ("gain", GAIN.of(gain)),
    ]);

    let angles = linspace(0.0, 90.0, if job.wants_figures && can_tip { 46 } else { 0 });
    let tipping = |name, ink, rings: &dyn Fn(f64) -> Vec<Ring>| {
        curve(name, ink, &angles, &|angle| {
            let [sky, ground, _] = scene.seen(&rings(angle.to_radians()), angle.to_radians());
            efficiency * (sky + ground) + own
        })
    };
    let mut chart = Chart::new(
        Axis::new(job.say("input-elevation"), "°").range(0.0, 90.0),
        Axis::new(job.say("value-antenna_temperature"), "K"),
    );
    match &dishes {
        Some(dishes) => chart.series.extend([0, 1].map(|kind| {
            tipping(dish::name(job, kind), Ink::nth(2 * kind), &dishes.pattern(kind).1)
        })),
        None => chart.series.push(tipping(job.say("value-antenna_temperature"), Ink::Blue, &rings)),
    }
    if can_tip {
        report.figure_old("tipping", Plot::Cartesian(chart));
        slide(job, report, "elevation", degrees(elevation), temperature.value.re, [0.0, 90.0]);
    }
    dishes.iter().for_each(|dishes| dishes.report_tapers(job, report));
    let mut parts = vec![(job.say("value-sky_part"), sky), (job.say("value-ground_part"), ground)];
    parts.extend((efficiency < 1.0).then(|| (job.say("value-loss_part"), own)));
    parts.push((job.say("section-receiver"), receiver));
    report.figure_old("contributions", stacked(job, parts));
    Ok(())
}

/// From what [`Scene::seen`] gives to the temperature at the terminals.
fn report_steps(
    job: &Job,
    report: &mut Report,
    [sky, ground, share]: [f64; 3],
    efficiency: f64,
) -> Amount {
    let is_lossy = efficiency < 1.0;
    let brightness = TEMPERATURE.of(sky + ground);
    let (id, symbol) = if is_lossy { ("brightness", "T_b") } else { ("integral", "T_A") };
    let integral = format!(r"{symbol} = \frac{{\oint T \, G \, d\Omega}}{{\oint G \, d\Omega}}");
    report.work_old(id, &integral, &[], brightness).note(job.say("note-integral"));
    let given = [
        FRACTION.of(efficiency),
        FRACTION.of(share),
        TEMPERATURE.of(job.number("ground_temperature")),
    ];
    let part = TEMPERATURE.of(efficiency * ground);
    if !is_lossy {
        report.work_old("ground", r"T_g = `\eta_g` \cdot `T_0`", &given[1..], part);
        return brightness;
    }
    report.work_old("ground", r"T_g = `\eta` \cdot `\eta_g` \cdot `T_0`", &given, part);
    lossy_antenna(job, report, efficiency, sky + ground)
}
