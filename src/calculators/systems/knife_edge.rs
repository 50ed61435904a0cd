//! Diffraction over a knife edge, and the Fresnel zones of its path.

use super::common::*;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{decibels, linspace};
use crate::physics::systems::propagation::{free_space_loss, knife_edge};
use crate::units::*;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "knife-edge",
    topic: "links",
    texts: &["knife-edge", "systems"],
    inputs,
    presets: &[
        Preset {
            id: "ridge",
            inputs: &[
                ("frequency", "1 GHz"),
                ("distance_1", "5 km"),
                ("distance_2", "3 km"),
                ("height", "20 m"),
            ],
        },
        Preset {
            id: "roof",
            inputs: &[
                ("frequency", "5.8 GHz"),
                ("distance_1", "400 m"),
                ("distance_2", "600 m"),
                ("height", "-2.1 m"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let distance = |key, default| distance_input(key, "10 m", "50 km", default).at_most(1e12);
    let height = Input::number("height", LENGTH, "-60 m", "60 m").default("20 m").within(-1e7, 1e7);
    vec![
        frequency_input("30 MHz", "100 GHz", "1 GHz"),
        distance("distance_1", "5 km"),
        distance("distance_2", "3 km"),
        height,
    ]
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let ([first, second, height], wavelength) = (
        ["distance_1", "distance_2", "height"].map(|key| job.number(key)),
        job.wavelength.unwrap_or(f64::NAN),
    );
    let (total, loss_at) = (first + second, |nu: f64| -decibels(knife_edge(nu).norm_sqr()));
    let zone_at = |x: f64| (wavelength * x * (total - x).max(0.0) / total).sqrt();
    let zone = (wavelength * first * second / total).sqrt();
    let (nu, free) = (2f64.sqrt() * height / zone, free_space_loss(total, wavelength));
    let loss = loss_at(nu);
    report.group("signal");
    report.value("loss", DECIBELS.of(loss)).headline();
    report.value("fresnel_parameter", NUMBER.of(nu)).headline();
    report.value("first_zone_radius", LENGTH.of(zone)).headline();
    report.value("path_loss", DECIBELS.of(free + loss)).headline();
    report.values(&[
        ("free_space_loss", DECIBELS.of(free)),
        ("clearance", NUMBER.of(-height / zone)),
        ("needed_clearance", LENGTH.of(0.6 * zone)),
    ]);
    report.group("estimates");
    let approximation =
        if nu > -0.78 { 6.9 + 20.0 * ((nu - 0.1).hypot(1.0) + nu - 0.1).log10() } else { 0.0 };
    report.value("approximate_loss", DECIBELS.of(approximation)).estimates("loss");
    report.work(
        "zone",
        r"r_1 = \sqrt{\frac{`\lambda` \cdot `d_1` \cdot `d_2`}{`d_1` + `d_2`}}",
        &[wavelength, first, second].map(|x| LENGTH.of(x)),
        LENGTH.of(zone),
    );
    report.work(
        "parameter",
        r"\nu = \sqrt{2} \, \frac{`h`}{`r_1`}",
        &[LENGTH.of(height), LENGTH.of(zone)],
        NUMBER.of(nu),
    );
    let formula = r"L = -20 \log_{10} \left| \frac{1 + j}{2} \int_{`\nu`}^\infty e^{-j \pi t^2/2} \, dt \right|";
    report
        .work("loss", formula, &[NUMBER.of(nu)], DECIBELS.of(loss))
        .note(job.say("note-integral"));
    if height.abs() / first + height.abs() / second > 0.2 || first.min(second) < 10.0 * wavelength {
        report.warn("warning-wide-angle");
    }

    let (reach, places) =
        ((2.0 * zone).max(1.3 * height.abs()), linspace(0.0, std::f64::consts::PI, 61));
    let mut chart = Chart::new(
        job.axis("input-distance", LENGTH.of(total)),
        job.axis("axis-height", LENGTH.of(reach)).range(-reach, reach),
    );
    for (order, ink, stroke) in [
        (3.0, Ink::Sky, Stroke::Thin),
        (2.0, Ink::Sky, Stroke::Thin),
        (1.0, Ink::Blue, Stroke::Filled),
    ] {
        let point = |side: f64, x: f64| [x, side * f64::sqrt(order) * zone_at(x)];
        let outline: Vec<_> = [1.0, -1.0]
            .iter()
            .flat_map(|&side| {
                places
                    .iter()
                    .map(move |angle| point(side, total * (1.0 + side * angle.cos()) / 2.0))
            })
            .collect();
        chart.series.push(
            Series::new(
                if order == 1.0 { job.say("series-zone") } else { String::new() },
                ink,
                outline,
            )
            .stroke(stroke),
        );
    }
    chart.series.push(
        Series::new(job.say("series-sight"), Ink::Green, [[0.0; 2], [total, 0.0]])
            .stroke(Stroke::Dashed),
    );
    chart.series.push(Series::plain(
        Ink::Strong,
        Stroke::Filled,
        &[[first - 0.02 * total, -reach], [first, height], [first + 0.02 * total, -reach]],
    ));
    report.figure("zones", Plot::Cartesian(chart.in_axis_units()));
    let drag = Drag::Axes { x: None, y: Some(Target::new("height", LENGTH.of(reach))) };
    report.handle(Handle::new(job.say("input-height"), [first, height], Ink::Orange, drag));

    let ends = [(-4f64).min(nu.max(-12.0)), 4f64.max(1.2 * nu)];
    let floor = -loss_at(ends[1]) - 5.0;
    let chart = Chart::new(
        Axis::new("ν".into(), "").range(ends[0], ends[1]),
        Axis::new(job.say("axis-field"), "dB").range(floor, 4.0),
    )
    .with(
        Series::new(job.say("series-rays"), Ink::Green, [[ends[0], 0.0], [0.0, 0.0], [0.0, floor]])
            .stroke(Stroke::Dashed),
    )
    .with(curve(
        job.say("series-diffraction"),
        Ink::Blue,
        &[linspace(ends[0], 0.0, 240), linspace(0.0, ends[1], 80)].concat(),
        &|own| -loss_at(own),
    ))
    .marked(Mark::Point { at: [nu, -loss], label: job.show(DECIBELS.of(-loss)) });
    report.figure("field", Plot::Cartesian(chart));
    Ok(())
}
