//! What a radome's wall does to the wave that passes through it.

use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, degrees, frequency_input, loss_tangent_input,
    permittivity_input, refuse_old, section,
};
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::search::maximum;
use crate::math::{decibels, index_of_max, linspace};
use crate::physics::radome::{Layer, Passage, passage};
use crate::texts::message;
use crate::units::{ANGLE, DECIBELS, FRACTION, FREQUENCY, LENGTH, NUMBER, TEMPERATURE};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "radome",
    topic: crate::texts::radome::TOPIC_REFLECTORS,
    texts: crate::texts::radome::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::radome::PRESET_HALF_WAVE,
            inputs: &[
                ("permittivity", "4.2"),
                ("loss_tangent", "0.014"),
                ("thickness", "7.4 mm"),
                ("incidence", "20°"),
            ],
        },
        Preset {
            name: crate::texts::radome::PRESET_SANDWICH,
            inputs: &[
                ("wall", "sandwich"),
                ("permittivity", "4.2"),
                ("loss_tangent", "0.014"),
                ("core_loss_tangent", "0.003"),
                ("incidence", "20°"),
            ],
        },
        Preset {
            name: crate::texts::radome::PRESET_MEMBRANE,
            inputs: &[("permittivity", "2.3"), ("loss_tangent", "0.002"), ("thickness", "0.6 mm")],
        },
    ],
    compute,
};

/// In wavelengths within the layer.
const THICKEST: f64 = 200.0;
const PLANES: [(&str, Ink); 2] = [("perpendicular", Ink::Blue), ("parallel", Ink::Orange)];

fn inputs() -> Vec<Input> {
    let layer = |key, to, default, walls| {
        Input::number(key, LENGTH, "0.1 mm", to)
            .default(default)
            .within(1e-9, 1e3)
            .when_old("wall", walls)
    };
    let wall = [
        Input::choice("wall", &["single", "sandwich"]),
        layer("thickness", "30 mm", "7 mm", &["single"]),
        layer("skin_thickness", "3 mm", "0.75 mm", &["sandwich"]),
        permittivity_input("4"),
        loss_tangent_input(),
        layer("core_thickness", "30 mm", "5 mm", &["sandwich"]),
        Input::number("core_permittivity", NUMBER, "1", "2")
            .default("1.1")
            .within(1.0, 1e3)
            .when_old("wall", &["sandwich"]),
        Input::number("core_loss_tangent", NUMBER, "0", "0.01")
            .default("0")
            .within(0.0, 1.0)
            .when_old("wall", &["sandwich"])
            .more(),
    ];
    let wave = [
        frequency_input("1 GHz", "100 GHz", "10 GHz"),
        Input::number("incidence", ANGLE, "0°", "85°").default("0°").at_least(0.0).below(90.0),
    ];
    let temperature = |key| {
        Input::number(key, TEMPERATURE, "0 K", "330 K").default("290 K").within(0.0, 1e4).more()
    };
    [
        section("wave", wave),
        section("wall", wall),
        section(
            "noise",
            [temperature("wall_temperature"), temperature("surroundings_temperature")],
        ),
    ]
    .concat()
}

/// The wall with its single layer, or its core, this thick.
fn layers(job: &Job, thickness: f64) -> Vec<Layer> {
    let solid = Layer {
        thickness,
        permittivity: job.number("permittivity"),
        loss_tangent: job.number("loss_tangent"),
    };
    let Some(skin) = job.optional("skin_thickness").map(|thickness| Layer { thickness, ..solid })
    else {
        return vec![solid];
    };
    vec![
        skin,
        Layer {
            thickness,
            permittivity: job.number("core_permittivity"),
            loss_tangent: job.number("core_loss_tangent"),
        },
        skin,
    ]
}

fn loss(passage: &Passage) -> f64 {
    // Rounding must not show as a gain.
    (-decibels(passage.transmission.norm_sqr())).max(0.0)
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (wavelength, incidence) = (job.wavelength.unwrap_or(f64::NAN), job.radians("incidence"));
    let key = if job.choice("wall") == "single" { "thickness" } else { "core_thickness" };
    let (thickness, wall) = (job.number(key), layers(job, job.number(key)));
    for (layer, key) in wall.iter().zip([if wall.len() > 1 { "skin_thickness" } else { key }, key])
    {
        let most = THICKEST * wavelength / layer.permittivity.sqrt();
        if layer.thickness > most {
            return Err(refuse_old(
                key,
                message("error-must-be-at-most").with("limit", LENGTH.of(most)),
            ));
        }
    }
    let (both, middle) = (passage(&wall, wavelength, incidence), wall[wall.len() / 2]);
    for ((plane, _), passage) in PLANES.into_iter().zip(&both) {
        let noise = passage.absorbed() * job.number("wall_temperature")
            + passage.reflection.norm_sqr() * job.number("surroundings_temperature");
        let values = [
            ("loss", DECIBELS.of(loss(passage))),
            ("reflection", DECIBELS.of(decibels(passage.reflection.norm_sqr()).max(-300.0))),
            ("noise", TEMPERATURE.of(noise)),
            ("transmitted", FRACTION.of(passage.transmission.norm_sqr())),
            ("absorbed", FRACTION.of(passage.absorbed())),
            ("phase_delay", degrees(delay(passage, &wall, wavelength, incidence))),
        ];
        report.group_old(plane);
        for (index, (name, amount)) in values.into_iter().enumerate() {
            let value = report.value_old(&format!("{name}_{plane}"), amount);
            (value.label, value.headline) =
                (job.say(format!("value-{name}")), index < 3 && plane == "perpendicular");
        }
        if plane == "perpendicular" {
            let given = [
                NUMBER.of(passage.absorbed()),
                TEMPERATURE.of(job.number("wall_temperature")),
                NUMBER.of(passage.reflection.norm_sqr()),
                TEMPERATURE.of(job.number("surroundings_temperature")),
            ];
            report.work_old(
                "noise",
                r"T = `A` \cdot `T_w` + `R` \cdot `T_s`",
                &given,
                TEMPERATURE.of(noise),
            );
        }
    }

    // Reflection repeats with each half wave of thickness; the first null is sought, short of no wall at all.
    let half_wave = wavelength / (2.0 * middle.index_across(incidence).re);
    let mut quietness = |thickness: f64| {
        -passage(&layers(job, thickness), wavelength, incidence)
            .iter()
            .map(|own| own.reflection.norm_sqr())
            .sum::<f64>()
    };
    let trials = linspace(
        if wall.len() > 1 { 0.0 } else { 0.5 * half_wave },
        if wall.len() > 1 { 1.0 } else { 1.5 } * half_wave,
        65,
    );
    let nearest =
        trials[index_of_max(&trials.iter().map(|&trial| quietness(trial)).collect::<Vec<_>>())
            .unwrap_or(0)];
    let best = maximum(
        &mut quietness,
        (nearest - half_wave / 64.0).max(0.0),
        nearest + half_wave / 64.0,
        1e-9 * half_wave,
    );
    report.group_old("design");
    report.value_old("best_thickness", LENGTH.of(best)).headline();
    report.value_old("half_wave_thickness", LENGTH.of(half_wave));
    report.value_old("axial_ratio", DECIBELS.of(axial_ratio(&both)));
    let given = [LENGTH.of(wavelength), NUMBER.of(middle.permittivity), degrees(incidence)];
    report.work_old(
        "half-wave",
        r"t = \frac{`\lambda`}{2\sqrt{`\varepsilon_r` - \sin^2 `\theta`}}",
        &given,
        LENGTH.of(half_wave),
    );
    if (best / thickness - 1.0).abs() > 0.002 && best > 1e-3 * half_wave {
        report
            .action_old(
                message("best").with("thickness", LENGTH.of(best)),
                vec![(key, format!("{:.4} mm", 1e3 * best))],
            )
            .figure = Some("thickness");
    }
    if job.wants_figures {
        report_figures(job, report, &wall, half_wave);
    }
    Ok(())
}

/// In radians, with the whole turns that the layers' own thickness gives.
fn delay(passage: &Passage, wall: &[Layer], wavelength: f64, incidence: f64) -> f64 {
    let plain: f64 = wall
        .iter()
        .map(|layer| {
            std::f64::consts::TAU * layer.thickness / wavelength
                * (layer.index_across(incidence).re - incidence.cos())
        })
        .sum();
    plain - (passage.transmission * num_complex::Complex64::cis(plain)).arg()
}

/// Of a wave that was circular before the wall, in dB.
fn axial_ratio([across, along]: &[Passage; 2]) -> f64 {
    let (kept, reversed) = (
        (across.transmission + along.transmission).norm(),
        (across.transmission - along.transmission).norm(),
    );
    2.0 * decibels((kept + reversed) / (kept - reversed).abs())
}

fn report_figures(job: &Job, report: &mut Report, wall: &[Layer], half_wave: f64) {
    let (wavelength, incidence, frequency) =
        (job.wavelength.unwrap_or(f64::NAN), job.radians("incidence"), job.number("frequency"));
    let mut add = |id: &str,
                   [x, y]: [Axis; 2],
                   [from, to, now]: [f64; 3],
                   value: &dyn Fn(f64, usize) -> f64| {
        let curve = |plane: usize| {
            Series::traced(
                job.say(format!("group-{}", PLANES[plane].0)),
                PLANES[plane].1,
                [from, to],
                361,
                &|x| [x, value(x, plane)],
            )
        };
        let chart = Chart::new(x.range(from, to), y)
            .with(curve(0))
            .with(curve(1).stroke(Stroke::Dashed))
            .marked(Mark::Vertical { x: now, label: String::new() });
        report.figure_old(id, Plot::Cartesian(chart.in_axis_units()));
    };
    let level = |id: &str| Axis::new(job.say(id), "dB");
    let (hertz, angles) = (
        job.axis_old("input-frequency", FREQUENCY.of(frequency)),
        Axis::new(job.say("input-incidence"), "°"),
    );
    let at_frequency =
        |own: f64, plane: usize| passage(wall, wavelength * frequency / own, incidence)[plane];
    let at_angle = |angle: f64, plane: usize| passage(wall, wavelength, angle.to_radians())[plane];
    let (band, sweep) = (
        [0.02 * frequency, 2.5 * frequency, frequency],
        [0.0, incidence.to_degrees().max(80.0), incidence.to_degrees()],
    );
    let echo = |passage: Passage| decibels(passage.reflection.norm_sqr()).max(-99.0);
    add("frequency", [hertz.clone(), level("axis-transmission")], band, &|x, plane| {
        -loss(&at_frequency(x, plane))
    });
    add("angle", [angles.clone(), level("axis-transmission")], sweep, &|x, plane| {
        -loss(&at_angle(x, plane))
    });
    add(
        "echo-frequency",
        [hertz, level("value-reflection").range(-40.0, 0.0)],
        band,
        &|x, plane| echo(at_frequency(x, plane)),
    );
    add(
        "echo-angle",
        [angles.clone(), level("value-reflection").range(-40.0, 0.0)],
        sweep,
        &|x, plane| echo(at_angle(x, plane)),
    );
    add("phase", [angles, Axis::new(job.say("value-phase_delay"), "°")], sweep, &|x, plane| {
        delay(&at_angle(x, plane), wall, wavelength, x.to_radians()).to_degrees()
    });
    let thickness = wall[wall.len() / 2].thickness;
    let across = job.axis_old(
        if wall.len() > 1 { "input-core_thickness" } else { "input-thickness" },
        LENGTH.of(half_wave),
    );
    let through =
        |x: f64, plane: usize| -loss(&passage(&layers(job, x), wavelength, incidence)[plane]);
    add(
        "thickness",
        [across, level("axis-transmission")],
        [0.0, (2.3 * half_wave).max(1.2 * thickness), thickness],
        &through,
    );

    let total: f64 = wall.iter().map(|layer| layer.thickness).sum();
    let (reach, (sin, cos)) = (1.6 * total, incidence.sin_cos());
    let (mut chart, mut ray, mut echoes) = (
        Chart::without_axes(),
        vec![[-reach * cos, -reach * sin], [0.0; 2]],
        vec![[0.0; 2], [-0.8 * reach * cos, 0.8 * reach * sin]],
    );
    for (layer, ink) in wall.iter().zip([Ink::Blue, Ink::Gold, Ink::Blue]) {
        let ([x, y], end) = (ray[ray.len() - 1], ray[ray.len() - 1][0] + layer.thickness);
        chart.series.push(Series::plain(
            ink,
            Stroke::Filled,
            &[[x, -reach], [end, -reach], [end, 1.5 * reach], [x, 1.5 * reach], [x, -reach]],
        ));
        ray.push([end, y + (layer.thickness * sin / layer.index_across(incidence).re).min(reach)]);
    }
    ray.push([total + reach * cos, ray[ray.len() - 1][1] + reach * sin]);
    echoes.iter_mut().for_each(|point| point[1] += if sin < 0.1 { 0.15 * reach } else { 0.0 });
    chart
        .series
        .push(Series::new(job.say("value-transmitted"), Ink::Green, ray).stroke(Stroke::Arrow));
    chart
        .series
        .push(Series::new(job.say("value-reflection"), Ink::Orange, echoes).stroke(Stroke::Arrow));
    chart.marks.push(Mark::Span {
        from: [0.0, -1.1 * reach],
        to: [total, -1.1 * reach],
        label: job.show(LENGTH.of(total)),
    });
    report.figure_old("wall", Plot::Diagram(chart));
}
