//! Pointing at a geostationary satellite, and the dish that receives it.

use super::common::*;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{decibels, from_decibels, linspace};
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::systems::atmosphere::{Air, Atmosphere, Rain};
use crate::physics::systems::geostationary::{EQUATORIAL_RADIUS, Look, ORBIT_RADIUS, look};
use crate::physics::systems::noise::BOLTZMANN;
use crate::physics::systems::propagation::free_space_loss;
use crate::texts::message;
use crate::units::*;
use std::f64::consts::PI;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "earth-station",
    topic: crate::texts::earth_station::TOPIC_LINKS,
    texts: crate::texts::earth_station::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::earth_station::PRESET_MEXICO,
            inputs: &[
                ("latitude", "19.43°"),
                ("longitude", "-99.13°"),
                ("satellite_longitude", "-113°"),
                ("fade_margin", "3 dB"),
            ],
        },
        Preset {
            name: crate::texts::earth_station::PRESET_MADRID,
            inputs: &[
                ("latitude", "40.42°"),
                ("longitude", "-3.7°"),
                ("satellite_longitude", "19.2°"),
                ("eirp", "51 dBW"),
                ("fade_margin", "3 dB"),
            ],
        },
        Preset {
            name: crate::texts::earth_station::PRESET_LA_PLATA,
            inputs: &[
                ("latitude", "-34.9°"),
                ("longitude", "-57.95°"),
                ("satellite_longitude", "-71.8°"),
                ("frequency", "4 GHz"),
                ("eirp", "38 dBW"),
                ("system_temperature", "80 K"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let longitude = |key, default| {
        Input::number(key, ANGLE, "-180°", "180°").default(default).within(-360.0, 360.0)
    };
    let place = vec![
        Input::number("latitude", ANGLE, "-80°", "80°").default("19.43°").within(-90.0, 90.0),
        longitude("longitude", "-99.13°"),
        longitude("satellite_longitude", "-113°"),
    ];
    let link = [
        frequency_input("1 GHz", "50 GHz", "12 GHz").within(1e9, 1e12),
        Input::number("eirp", DBW, "30 dBW", "65 dBW").default("48 dBW").within(-100.0, 150.0),
        bandwidth_input("30 MHz"),
        required_input(),
        temperature_input("system_temperature", "500 K", "120 K").positive(),
        loss_input("fade_margin", "10 dB"),
        Input::number("aperture_efficiency", FRACTION, "40 %", "85 %")
            .default("65 %")
            .within(1e-3, 1.0)
            .more(),
    ];
    [place, section("link", link)].concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    report.hold_caveat_old(true, "earth-station");
    let (latitude, east) =
        (job.radians("latitude"), job.radians("satellite_longitude") - job.radians("longitude"));
    let sight = look(latitude, east);
    let (central, radii) = (
        degrees(sight.central_angle),
        [EQUATORIAL_RADIUS, ORBIT_RADIUS].map(|radius| LENGTH.of(radius)),
    );
    report.group_old("pointing");
    report.value_old("azimuth", degrees(sight.azimuth)).headline();
    report.value_old("elevation", degrees(sight.elevation)).headline();
    report.value_old("skew", degrees(sight.skew)).headline();
    report.value_old("slant_range", LENGTH.of(sight.range)).headline();
    report.value_old("delay", TIME.of(sight.range / SPEED_OF_LIGHT));
    let place = [degrees(latitude), degrees(east)];
    report.work_old(
        "central",
        r"\gamma = \arccos(\cos `\phi` \cdot \cos `\Delta\lambda`)",
        &place,
        central,
    );
    report.work_old(
        "elevation",
        r"E = \arctan \frac{\cos `\gamma` - `R` / `r`}{\sin `\gamma`}",
        &[central, radii[0], radii[1]],
        degrees(sight.elevation),
    );
    let formula = r"A = \operatorname{atan2}(\sin `\Delta\lambda`; \, -\sin `\phi` \cdot \cos `\Delta\lambda`) \bmod 360^\circ";
    report.work_old("azimuth", formula, &[place[1], place[0]], degrees(sight.azimuth));
    report.work_old(
        "range",
        r"d = \sqrt{`R`^2 + `r`^2 - 2 \cdot `R` \cdot `r` \cos `\gamma`}",
        &[radii[0], radii[1], central],
        LENGTH.of(sight.range),
    );
    report_map(job, report);
    report_arc(job, report, latitude, &sight);
    if sight.elevation < 0.0 {
        report.warn(message("warning-below-horizon").with("angle", degrees(-sight.elevation)));
        return Ok(());
    } else if sight.elevation.to_degrees() < 5.0 {
        report.warn("warning-low");
    }
    report_dish(job, report, &sight);
    Ok(())
}

fn report_map(job: &Job, report: &mut Report) {
    let (station, satellite) =
        ([job.number("longitude"), job.number("latitude")], job.number("satellite_longitude"));
    let below = station[0] + (satellite - station[0] + 180.0).rem_euclid(360.0) - 180.0;
    let axis = |id: &str| Axis::new(job.say(id), "°");
    let mut chart = Chart::new(axis("input-longitude"), axis("input-latitude"));
    for (elevation, ink) in [(0f64, Ink::Sky), (30.0, Ink::Blue), (60.0, Ink::Green)] {
        let reach = (EQUATORIAL_RADIUS / ORBIT_RADIUS * elevation.to_radians().cos()).acos()
            - elevation.to_radians();
        let point = |bearing: f64| {
            let (east, north) = (reach.sin() * bearing.sin(), reach.sin() * bearing.cos());
            [below + east.atan2(reach.cos()).to_degrees(), north.asin().to_degrees()]
        };
        let name = job.say(message("series-above").with("angle", ANGLE.of(elevation)));
        chart
            .series
            .push(Series::traced(name, ink, [0.0, 2.0 * PI], 121, &point).stroke(Stroke::Filled));
    }
    chart.marks.push(Mark::Point { at: [below, 0.0], label: job.say("mark-satellite") });
    chart.marks.push(Mark::Point { at: station, label: String::new() });
    report.figure_old("map", Plot::Earth(chart));
    let [x, y] = [("longitude", 360.0), ("latitude", 90.0)]
        .map(|(key, most)| Some(Target::new_old(key, ANGLE.of(1.0)).within(-most, most)));
    report.handle_old(
        Handle::new(job.say("mark-station"), station, Ink::Orange, Drag::Axes { x, y })
            .following_clicks(),
    );
}

fn report_arc(job: &Job, report: &mut Report, latitude: f64, sight: &Look) {
    // South of the equator the arc runs through north, where the azimuth would jump.
    let from = if latitude < 0.0 { -180.0 } else { 0.0 };
    let place = |own: &Look| {
        [(own.azimuth.to_degrees() - from).rem_euclid(360.0) + from, own.elevation.to_degrees()]
    };
    let row = |east: f64| {
        let [x, y] = place(&look(latitude, east.to_radians()));
        [job.number("longitude") + east, x, y]
    };
    let rows: Vec<_> = linspace(-90.0, 90.0, 360).into_iter().map(row).collect();
    let parameter = Some((
        Axis::new(job.say("input-satellite_longitude"), "°"),
        rows.iter().map(|row| (row[0] + 180.0).rem_euclid(360.0) - 180.0).collect(),
    ));
    let arc = Series {
        parameter,
        ..Series::new(job.say("series-arc"), Ink::Blue, rows.iter().map(|row| [row[1], row[2]]))
    };
    let chart = Chart::new(
        Axis::new(job.say("value-azimuth"), "°").range(from + 75.0, from + 285.0),
        Axis::new(job.say("input-elevation"), "°").range(-10.0, 92.0),
    )
    .with(arc)
    .marked(Mark::Horizontal { y: 0.0, label: job.say("mark-horizon") })
    .marked(Mark::Vertical {
        x: from + 180.0,
        label: job.say(if latitude < 0.0 { "mark-north" } else { "mark-south" }),
    });
    report.figure_old("arc", Plot::Cartesian(chart));
    let drag = Drag::path(
        &rows,
        Target::new_old("satellite_longitude", ANGLE.of(1.0)).within(-360.0, 360.0),
    );
    report.handle_old(
        Handle::new(job.say("input-satellite_longitude"), place(sight), Ink::Orange, drag)
            .following_clicks(),
    );
}

fn report_dish(job: &Job, report: &mut Report, sight: &Look) {
    let (frequency, wavelength) = (job.number("frequency"), job.wavelength.unwrap_or(f64::NAN));
    let gas = Atmosphere::new(Air::STANDARD).at(frequency, Rain::default())(sight.elevation).gas;
    let (loss, temperature, efficiency) = (
        free_space_loss(sight.range, wavelength),
        job.number("system_temperature"),
        job.number("aperture_efficiency"),
    );
    let (noise, wanted) = (
        decibels(BOLTZMANN * temperature * job.number("bandwidth")),
        job.number("required_carrier_to_noise") + job.number("fade_margin"),
    );
    warn_if_too_cold(report, temperature, gas);
    let gain = wanted + noise + loss + gas - job.number("eirp");
    let diameter = wavelength / PI * (from_decibels(gain) / efficiency).sqrt();
    let given =
        [DECIBELS.of(wanted), DBW.of(noise), DECIBELS.of(loss + gas), DBW.of(job.number("eirp"))];
    report.work_old("gain", r"G = `C/N` + `kT_sB` + `L` - `\mathrm{EIRP}`", &given, GAIN.of(gain));
    report.work_old(
        "diameter",
        r"D = \frac{`\lambda`}{\pi} \sqrt{\frac{10^{`G`/10}}{`\eta`}}",
        &[LENGTH.of(wavelength), GAIN.of(gain), FRACTION.of(efficiency)],
        LENGTH.of(diameter),
    );
    report.group_old("link");
    report.value_old("smallest_diameter", LENGTH.of(diameter)).headline();
    report.values_old(&[
        ("required_gain", GAIN.of(gain)),
        ("g_over_t", MERIT.of(gain - decibels(temperature))),
        ("path_loss", DECIBELS.of(loss)),
        ("atmospheric_loss", DECIBELS.of(gas)),
    ]);
    if !(8.0..2000.0).contains(&(diameter / wavelength)) {
        return report.warn("warning-odd-dish");
    }
    let sizes = linspace(0.3 * diameter, 3.0 * diameter, 82);
    let chart = Chart::new(
        job.axis_old("axis-diameter", LENGTH.of(3.0 * diameter)),
        Axis::new("C/N".into(), "dB"),
    )
    .with(curve(job.say("series-clear"), Ink::Blue, &sizes, &|size| {
        wanted + 2.0 * decibels(size / diameter)
    }))
    .marked(Mark::Horizontal {
        y: job.number("required_carrier_to_noise"),
        label: job.say("mark-needed"),
    })
    .marked(Mark::Point { at: [diameter, wanted], label: job.show(LENGTH.of(diameter)) });
    report.figure_old("dish", Plot::Cartesian(chart.in_axis_units()));
    let action = report.action_old(
        "design",
        vec![
            ("frequency", FREQUENCY.of(frequency).written()),
            ("diameter", format!("{diameter:.3} m")),
        ],
    );
    (action.calculator, action.figure) = (Some("offset"), Some("dish"));
}
