//! The attenuation and temperature of the sky.

use super::common::*;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{from_decibels, linspace, sorted_by};
use crate::physics::systems::atmosphere::*;
use crate::physics::systems::noise::COSMIC_BACKGROUND;
use crate::texts::message;
use crate::units::*;
use std::f64::consts::FRAC_PI_2;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "sky-noise",
    topic: crate::texts::sky_noise::TOPIC_NOISE,
    texts: crate::texts::sky_noise::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::sky_noise::PRESET_CLEAR,
            inputs: &[("frequency", "20 GHz"), ("elevation", "30°")],
        },
        Preset {
            name: crate::texts::sky_noise::PRESET_STORM,
            inputs: &[
                ("frequency", "12 GHz"),
                ("elevation", "45°"),
                ("temperature", "25 °C"),
                ("water_vapour", "19 g/m³"),
                ("rain_rate", "40 mm/h"),
                ("rain_height", "4.5 km"),
            ],
        },
        Preset {
            name: crate::texts::sky_noise::PRESET_MOUNTAIN,
            inputs: &[
                ("frequency", "230 GHz"),
                ("elevation", "60°"),
                ("temperature", "0 °C"),
                ("pressure", "555 hPa"),
                ("water_vapour", "0.5 g/m³"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let air = [
        Input::number("temperature", TEMPERATURE, "-30 °C", "45 °C")
            .default("15 °C")
            .within(200.0, 340.0),
        Input::number("pressure", PRESSURE, "500 hPa", "1050 hPa")
            .default("1013.25 hPa")
            .within(1e4, 1.2e5),
        Input::number("water_vapour", VAPOUR_DENSITY, "0 g/m³", "25 g/m³")
            .default("7.5 g/m³")
            .within(0.0, 60.0),
    ];
    let rain = [
        Input::number("rain_rate", RAIN_RATE, "0 mm/h", "100 mm/h")
            .default("0 mm/h")
            .within(0.0, 500.0),
        distance_input("rain_height", "0.5 km", "6 km", "3 km").at_most(1e4).more(),
        Input::number("tilt", ANGLE, "0°", "90°").default("45°").within(-90.0, 90.0).more(),
    ];
    [
        vec![
            frequency_input("1 GHz", "350 GHz", "12 GHz").within(1e9, 1e12),
            elevation_input("90°"),
        ],
        section("air", air),
        section("rain", rain),
    ]
    .concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (frequency, elevation) = (job.number("frequency"), job.radians("elevation"));
    let air = Air {
        temperature: job.number("temperature"),
        pressure: job.number("pressure"),
        water_vapour: job.number("water_vapour") / 1e3,
    };
    let rain = Rain {
        rate: job.number("rain_rate"),
        height: job.number("rain_height"),
        tilt: job.radians("tilt"),
    };
    let (ground, atmosphere) = (Absorber::new(air), Atmosphere::new(air));
    let ([dry, vapour], toward) = (ground.attenuation(frequency), atmosphere.at(frequency, rain));
    let (path, wet) = (toward(elevation), rain.attenuation(frequency, elevation));
    let (total, sky) = (DECIBELS.of(path.gas + path.rain), TEMPERATURE.of(path.temperature));
    let (through, per_km) =
        (from_decibels(-total.value.re), |rate: f64| PER_KILOMETRE.of(1e3 * rate));
    let mean = TEMPERATURE.of((path.temperature - COSMIC_BACKGROUND * through) / (1.0 - through));
    report.group_old("path");
    report.value_old("sky_temperature", sky).headline();
    report.value_old("total_attenuation", total).headline();
    report.values_old(&[
        ("gas_attenuation", DECIBELS.of(path.gas)),
        ("rain_attenuation", DECIBELS.of(path.rain)),
    ]);
    report.values_old(&[
        ("zenith_attenuation", DECIBELS.of(toward(FRAC_PI_2).gas)),
        ("mean_radiating_temperature", mean),
    ]);
    report.group_old("ground");
    for (key, rate) in [
        ("specific_attenuation", dry + vapour),
        ("dry_attenuation", dry),
        ("vapour_attenuation", vapour),
        ("specific_rain_attenuation", wet),
    ] {
        let value = report.value_old(key, ATTENUATION.of(rate));
        (value.text, value.headline) = (job.show(per_km(rate)), key == "specific_attenuation");
    }
    report
        .work_old(
            "gas",
            r"\gamma = `\gamma_o` + `\gamma_w`",
            &[per_km(dry), per_km(vapour)],
            per_km(dry + vapour),
        )
        .note(job.say("note-lines"));
    if rain.rate > 0.0 {
        let [k, alpha] = rain_coefficients(frequency, elevation, rain.tilt);
        report.work_old(
            "rain",
            r"\gamma_R = `k` \cdot `R`^{`\alpha`} \, \mathrm{dB/km}",
            &[k, rain.rate, alpha].map(|x| NUMBER.of(x)),
            per_km(wet),
        );
    }
    report
        .work_old("path", r"A = \int (\gamma + \gamma_R) \, ds", &[], total)
        .note(job.say("note-shells"));
    let given = [mean, NUMBER.of(through), TEMPERATURE.of(COSMIC_BACKGROUND)];
    report.work_old(
        "sky",
        r"T = `T_m` \cdot (1 - `10^{-A/10}`) + `T_c` \cdot `10^{-A/10}`",
        &given,
        sky,
    );
    if job.number("elevation") < 3.0 {
        report.warn("warning-low");
    }
    if frequency < 2e9 {
        report.warn("warning-galaxy");
    }
    // Magnus's formula for the vapour pressure over water.
    let celsius = air.temperature - 273.15;
    let saturated = 216.7 * 6.112 * (17.62 * celsius / (243.12 + celsius)).exp() / air.temperature;
    if job.number("water_vapour") > 1.02 * saturated {
        report.warn(message("warning-saturated").with("most", VAPOUR_DENSITY.of(saturated)));
    }
    if job.wants_figures {
        report_figures(job, report, &ground, &atmosphere, rain);
    }
    Ok(())
}

fn report_figures(
    job: &Job,
    report: &mut Report,
    ground: &Absorber,
    atmosphere: &Atmosphere,
    rain: Rain,
) {
    let (frequency, elevation) = (job.number("frequency"), job.radians("elevation"));
    let (ends, toward) =
        ([1e9, if frequency > 3.5e11 { 1e12 } else { 3.5e11 }], atmosphere.at(frequency, rain));
    let peaks = line_frequencies().filter(|f| *f < ends[1] && !(51e9..69e9).contains(f));
    let even = logspace(ends[0], 1e10, 12).into_iter().chain(logspace(1.05e10, ends[1], 130));
    let frequencies = sorted_by(even.chain(peaks).chain([frequency]).collect(), &|f| *f);
    let across =
        || job.axis_old("axis-frequency", FREQUENCY.of(1e9)).logarithmic().range(ends[0], ends[1]);
    let skies: Vec<_> = frequencies.iter().map(|&f| atmosphere.at(f, rain)).collect();
    let mut chart = Chart::new(
        across(),
        Axis::new(job.say("value-sky_temperature"), "K").logarithmic().range(2.0, 400.0),
    );
    for (index, angle) in [elevation, FRAC_PI_2]
        .into_iter()
        .take(if elevation < FRAC_PI_2 { 2 } else { 1 })
        .enumerate()
    {
        let points = frequencies.iter().zip(&skies).map(|(&f, sky)| [f, sky(angle).temperature]);
        chart.series.push(Series::new(job.show(degrees(angle)), Ink::nth(2 * index), points));
    }
    report.figure_old("spectrum", Plot::Cartesian(chart.in_axis_units()));
    slide(job, report, "frequency", FREQUENCY.of(frequency), toward(elevation).temperature, ends);

    let mut chart = Chart::new(
        across(),
        Axis::new(job.say("axis-specific"), "dB/km")
            .logarithmic()
            .range(1e-3, if ends[1] > 4e11 { 1e5 } else { 1e2 }),
    );
    for (gas, id) in ["value-dry_attenuation", "value-vapour_attenuation"].into_iter().enumerate() {
        chart.series.push(curve(job.say(id), Ink::nth(2 * gas), &frequencies, &|f| {
            (1e3 * ground.attenuation(f)[gas]).max(1e-9)
        }));
    }
    chart.series.extend((rain.rate > 0.0).then(|| {
        curve(job.say("section-rain"), Ink::Purple, &frequencies, &|f| {
            1e3 * rain.attenuation(f, elevation)
        })
    }));
    report.figure_old(
        "specific",
        Plot::Cartesian(
            chart.marked(Mark::Vertical { x: frequency, label: String::new() }).in_axis_units(),
        ),
    );

    let chart = Chart::new(
        Axis::new(job.say("input-elevation"), "°").range(0.0, 90.0),
        Axis::new(job.say("value-sky_temperature"), "K"),
    );
    let line =
        curve(job.say("value-sky_temperature"), Ink::Blue, &linspace(0.0, 90.0, 181), &|angle| {
            toward(angle.to_radians()).temperature
        });
    report.figure_old("elevation", Plot::Cartesian(chart.with(line)));
    slide(job, report, "elevation", degrees(elevation), toward(elevation).temperature, [0.0, 90.0]);
}
