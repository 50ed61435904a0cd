//! A radio link or a radar, from the transmitter's power to the margin.

use super::common::*;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::search::root;
use crate::math::{bounds, decibels, from_decibels};
use crate::physics::systems::atmosphere::{Absorber, Air, Atmosphere, Rain};
use crate::physics::systems::noise::{BOLTZMANN, STANDARD_TEMPERATURE, through_loss};
use crate::physics::systems::propagation::{free_space_loss, mismatch_loss, near_field_reach};
use crate::units::*;
use std::f64::consts::PI;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "link",
    topic: crate::texts::link::TOPIC_LINKS,
    texts: crate::texts::link::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::link::PRESET_TELEVISION,
            inputs: &[
                ("frequency", "12.45 GHz"),
                ("distance", "39000 km"),
                ("transmit_power", "120 W"),
                ("transmit_gain", "34 dBi"),
                ("receive_gain", "33.5 dBi"),
                ("antenna_temperature", "50 K"),
                ("noise_figure", "1.1 dB"),
                ("bandwidth", "20 MHz"),
                ("weather", "slant"),
            ],
        },
        Preset {
            name: crate::texts::link::PRESET_WIFI,
            inputs: &[
                ("frequency", "2.44 GHz"),
                ("distance", "300 m"),
                ("transmit_power", "17 dBm"),
                ("transmit_gain", "2 dBi"),
                ("receive_antenna", "patch"),
                ("cable_attenuation", "0.5 dB/m"),
                ("noise_figure", "6 dB"),
                ("bandwidth", "20 MHz"),
            ],
        },
        Preset {
            name: crate::texts::link::PRESET_BACKHAUL,
            inputs: &[
                ("frequency", "23 GHz"),
                ("distance", "8 km"),
                ("transmit_power", "20 dBm"),
                ("transmit_gain", "40 dBi"),
                ("receive_gain", "40 dBi"),
                ("weather", "terrestrial"),
                ("rain_rate", "35 mm/h"),
                ("noise_figure", "5 dB"),
                ("bandwidth", "56 MHz"),
                ("required_carrier_to_noise", "25 dB"),
            ],
        },
        Preset {
            name: crate::texts::link::PRESET_RADAR,
            inputs: &[
                ("mode", "radar"),
                ("frequency", "2.8 GHz"),
                ("distance", "80 km"),
                ("transmit_power", "1 MW"),
                ("transmit_gain", "34 dBi"),
                ("receive_gain", "34 dBi"),
                ("noise_figure", "4 dB"),
                ("required_carrier_to_noise", "13 dB"),
            ],
        },
    ],
    compute,
};

/// Beamwidth² × gain of a usual pencil beam, in square degrees.
const BEAM_AREA: f64 = 30_000.0;
/// The mean temperature at which rain radiates, between the ground and the clouds.
const SLANT_RAIN_TEMPERATURE: f64 = 275.0;
const MODELLED: &[&str] = &["terrestrial", "slant"];

fn inputs() -> Vec<Input> {
    let vswr = |key| Input::number(key, NUMBER, "1", "5").default("1").within(1.0, 1e6).more();
    let angle = |key, to, leader| {
        Input::number(key, ANGLE, "0°", to).at_least(0.0).below(90.0).instead_of_old(leader).more()
    };
    let path = vec![
        Input::choice("mode", &["one-way", "radar"]),
        frequency_input("30 MHz", "100 GHz", "12 GHz"),
        distance_input("distance", "10 m", "50000 km", "10 km"),
        Input::number("cross_section", AREA, "0.001 m²", "1000 m²")
            .default("1 m²")
            .within(1e-12, 1e20)
            .when_old("mode", &["radar"]),
    ];
    let sending = [
        &[power_input("transmit_power", "1 mW", "1000 W", "1 W")][..],
        &gain_inputs("transmit_gain", "transmit_antenna", "20 dBi"),
        &[vswr("transmit_vswr"), loss_input("transmit_line_loss", "10 dB").more()],
    ];
    let receiving = [
        &gain_inputs("receive_gain", "receive_antenna", "20 dBi")[..],
        &[vswr("receive_vswr"), temperature_input("antenna_temperature", "300 K", "290 K")],
        &noise_inputs("0 dB"),
        &[
            bandwidth_input("1 MHz"),
            required_input(),
            power_input("sensitivity", "-130 dBm", "-50 dBm", "")
                .instead_of_old("required_carrier_to_noise")
                .more(),
        ],
    ];
    let losses = [
        Input::choice("weather", &["typed", "terrestrial", "slant"]),
        loss_input("atmospheric_loss", "10 dB").when_old("weather", &["typed"]).more(),
        loss_input("rain_loss", "30 dB").when_old("weather", &["typed"]).more(),
        elevation_input("30°").when_old("weather", &["slant"]),
        Input::number("rain_rate", RAIN_RATE, "0 mm/h", "100 mm/h")
            .default("0 mm/h")
            .within(0.0, 500.0)
            .when_old("weather", MODELLED),
        distance_input("rain_length", "0.5 km", "20 km", "5 km")
            .when_old("weather", MODELLED)
            .more(),
        loss_input("polarization_loss", "10 dB").more(),
        angle("polarization_angle", "89°", "polarization_loss"),
        loss_input("pointing_loss", "6 dB").more(),
        angle("pointing_error", "3°", "pointing_loss"),
        Input::number("cable_attenuation", ATTENUATION, "0.001 dB/m", "2 dB/m")
            .within(1e-9, 1e4)
            .when_old("mode", &["one-way"])
            .more(),
    ];
    [
        path,
        section("transmitter", sending.concat()),
        section("receiver", receiving.concat()),
        section("losses", losses),
    ]
    .concat()
}

/// The losses that depend on distance, in dB.
struct Path {
    wavelength: f64,
    cross_section: Option<f64>,
    /// Of gas and of rain, one way: fixed, and for each metre.
    fixed: [f64; 2],
    rates: [f64; 2],
    rain_length: f64,
}

impl Path {
    fn read(job: &Job, report: &mut Report) -> Result<Self, Stop> {
        let (frequency, elevation) =
            (job.number("frequency"), job.optional("elevation").unwrap_or(0.0).to_radians());
        let rain = Rain {
            rate: job.optional("rain_rate").unwrap_or(0.0),
            height: 0.0,
            tilt: PI / 4.0,
        };
        if job.choice("weather") != "typed" && !(1e9..=1e12).contains(&frequency) {
            return Err(refuse_old("weather", "error-weather-range"));
        }
        let wet = rain.attenuation(frequency, elevation);
        let (fixed, rates) = match job.choice("weather") {
            "terrestrial" => {
                ([0.0; 2], [Absorber::new(Air::STANDARD).attenuation(frequency).iter().sum(), wet])
            }
            "slant" => (
                [Atmosphere::new(Air::STANDARD).at(frequency, Rain::default())(elevation).gas, 0.0],
                [0.0, wet],
            ),
            _ => ([job.number("atmospheric_loss"), job.number("rain_loss")], [0.0; 2]),
        };
        if job.choice("weather") == "slant" && job.number("distance") < 1e5 {
            report.warn("warning-short-slant");
        }
        let rain_length = job.optional("rain_length").unwrap_or(0.0);
        Ok(Self {
            wavelength: job.wavelength.unwrap_or(f64::NAN),
            cross_section: job.optional("cross_section"),
            fixed,
            rates,
            rain_length,
        })
    }

    /// By spreading, gas and rain.
    fn losses(&self, distance: f64) -> [f64; 3] {
        let one_way = [
            free_space_loss(distance, self.wavelength),
            self.fixed[0] + self.rates[0] * distance,
            self.fixed[1] + self.rates[1] * distance.min(self.rain_length),
        ];
        let Some(area) = self.cross_section else { return one_way };
        [
            2.0 * one_way[0] - decibels(4.0 * PI * area / self.wavelength.powi(2)),
            2.0 * one_way[1],
            2.0 * one_way[2],
        ]
    }

    fn trips(&self) -> f64 {
        if self.cross_section.is_some() { 2.0 } else { 1.0 }
    }

    /// The loss in dB, one way, of rain that is modelled and so radiates. A typed loss has no place or temperature.
    fn radiating_rain(&self, distance: f64) -> f64 {
        self.rates[1] * distance.min(self.rain_length)
    }

    fn total(&self, distance: f64) -> f64 {
        self.losses(distance).iter().sum()
    }
}

/// By polarization and by pointing.
fn alignment(job: &Job, report: &mut Report, gain: f64) -> [f64; 2] {
    let turned = |angle: f64| {
        let loss = -2.0 * decibels(angle.to_radians().cos());
        report.work_old(
            "polarization",
            r"L_x = -20 \log_{10} \cos `\psi`",
            &[ANGLE.of(angle)],
            DECIBELS.of(loss),
        );
        loss
    };
    let polarization =
        job.optional("polarization_angle").map_or_else(|| job.number("polarization_loss"), turned);
    let Some(error) = job.optional("pointing_error") else {
        return [polarization, job.number("pointing_loss")];
    };
    let beamwidth = (BEAM_AREA / from_decibels(gain)).sqrt();
    let loss = 12.0 * (error / beamwidth).powi(2);
    let formula = r"L_p = 12 \left( \frac{`\theta`}{`\theta_3`} \right)^2";
    report
        .work_old("pointing", formula, &[ANGLE.of(error), ANGLE.of(beamwidth)], DECIBELS.of(loss))
        .note(job.say("note-pointing"));
    if error > 0.0 && (error > 0.8 * beamwidth || gain < 8.0) {
        report.warn("warning-off-beam");
    }
    [polarization, loss]
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let sending = gain(job, report, "transmit_gain", "transmit_antenna")?;
    let (receiving, chosen) = gain_and_antenna(job, report, "receive_gain", "receive_antenna")?;
    let gains = [sending, receiving];
    let (path, distance, power) =
        (Path::read(job, report)?, job.number("distance"), decibels(job.number("transmit_power")));
    let ([spreading, gas, rain], [polarization, pointing]) =
        (path.losses(distance), alignment(job, report, gains[1]));
    let feeding = job.number("transmit_line_loss") + mismatch_loss(job.number("transmit_vswr"));
    let (eirp, reflected) = (power - feeding + gains[0], mismatch_loss(job.number("receive_vswr")));
    let others = gas + rain + polarization + pointing + reflected;
    let received = eirp - spreading - others + gains[1];
    let (length, wavelength, loss) =
        (LENGTH.of(distance), LENGTH.of(path.wavelength), DECIBELS.of(spreading));
    report.work_old(
        "eirp",
        r"\mathrm{EIRP} = `P_t` - `L_t` + `G_t`",
        &[DBW.of(power), DECIBELS.of(feeding), GAIN.of(gains[0])],
        DBW.of(eirp),
    );
    let radar = r"L = 10 \log_{10} \frac{(4\pi)^3 \cdot `d`^4}{`\lambda`^2 \cdot `\sigma`}";
    match path.cross_section {
        Some(area) => report.work_old("radar", radar, &[length, wavelength, AREA.of(area)], loss),
        None => report.work_old(
            "path-loss",
            r"L = 20 \log_{10} \frac{4\pi \cdot `d`}{`\lambda`}",
            &[length, wavelength],
            loss,
        ),
    };
    let given = [DBW.of(eirp), loss, DECIBELS.of(others), GAIN.of(gains[1])];
    report.work_old(
        "received",
        r"P_r = `\mathrm{EIRP}` - `L` - `L_o` + `G_r`",
        &given,
        DBW.of(received),
    );
    let trips = path.trips();
    report.group_old("signal");
    report.value_old("received_power", DBW.of(received)).headline();
    report.value_old("path_loss", loss).headline();
    report.values_old(&[
        ("received_level", DBM.of(received + 30.0)),
        ("eirp", DBW.of(eirp)),
        (
            "flux_density",
            FLUX_LEVEL.of(eirp - (gas + rain) / trips - decibels(4.0 * PI * distance * distance)),
        ),
        ("transmit_gain", GAIN.of(gains[0])),
        ("receive_gain", GAIN.of(gains[1])),
    ]);
    let losses = [
        ("atmospheric_loss", gas),
        ("rain_loss", rain),
        ("polarization_loss", polarization),
        ("pointing_loss", pointing),
        ("mismatch_loss", reflected),
    ];
    report.values_old(&losses.map(|(key, loss)| (key, DECIBELS.of(loss))));
    if distance < near_field_reach(gains[0].max(gains[1]), path.wavelength) {
        report.warn("warning-near-field");
    }

    let modelled_gas = if job.choice("weather") == "typed" { 0.0 } else { gas / trips };
    warn_if_too_cold(report, job.number("antenna_temperature"), modelled_gas);
    chosen.iter().for_each(|chosen| chosen.warn_of_assumed_loss(report));
    let efficiency = chosen.map_or(1.0, |chosen| chosen.efficiency);
    let antenna =
        report_antenna_temperature(job, report, path.radiating_rain(distance), efficiency);
    let noise = report_noise(job, report, gains[1], received, antenna);
    let mut steps = vec![
        ("transmit_power", power),
        ("transmit_line_loss", -feeding),
        ("transmit_gain", gains[0]),
        ("path_loss", -spreading),
    ];
    steps.extend(
        losses.map(|(key, loss)| (key, -loss)).into_iter().chain([("receive_gain", gains[1])]),
    );
    report.figure_old("levels", level_diagram(job, &steps, [received, noise]));
    report_range(
        job,
        report,
        &|range| received + path.total(distance) - path.total(range),
        &|range| needed(job, path.radiating_rain(range), efficiency),
    );
    Ok(())
}

/// `level` is the power received at a distance, and `needed_at` the least that serves there.
fn report_range(
    job: &Job,
    report: &mut Report,
    level: &dyn Fn(f64) -> f64,
    needed_at: &dyn Fn(f64) -> f64,
) {
    let (distance, power, cable) = (
        job.number("distance"),
        decibels(job.number("transmit_power")),
        job.optional("cable_attenuation"),
    );
    let zero = |excess: &dyn Fn(f64) -> f64, least: f64| {
        root(&mut |log| excess(log.exp()).atan(), least.ln(), 60.0, 1e-10)
            .map_or(f64::NAN, f64::exp)
    };
    let (received, needed) = (level(distance), needed_at(distance));
    let range = zero(&|own| level(own) - needed_at(own), 1e-9);
    report.value_old("margin", DECIBELS.of(received - needed)).headline();
    report.value_old("greatest_range", LENGTH.of(range)).headline();
    if let Some(rate) = cable {
        report.group_old("cable");
        report.value_old("cable_loss", DECIBELS.of(rate * distance));
        report.value_old(
            "break_even_distance",
            LENGTH.of(zero(&|own| level(own) - power + rate * own, DECIBELS_PER_NEPER / rate)),
        );
    }
    let ends = [
        distance.min(range).max(distance / 1e4) / 100.0,
        distance.max(range).min(distance * 1e4) * 3.0,
    ];
    let (places, floor) =
        (logspace(ends[0], ends[1], 121), received.min(needed.max(received - 100.0)) - 15.0);
    let across =
        job.axis_old("input-distance", LENGTH.of(distance)).logarithmic().range(ends[0], ends[1]);
    let mut chart = Chart::new(
        across,
        Axis::new(job.say("value-received_power"), "dBW")
            .range(floor, level(ends[0]).min(floor + 200.0) + 5.0),
    )
    .with(curve(job.say("series-radio"), Ink::Blue, &places, level))
    .marked(Mark::Horizontal { y: needed, label: job.say("mark-needed") });
    chart.series.extend(
        cable
            .filter(|rate| power - rate * ends[0] > floor)
            .map(|rate| curve(job.say("series-cable"), Ink::Green, &places, &|d| power - rate * d)),
    );
    report.figure_old("range", Plot::Cartesian(chart.in_axis_units()));
    slide(job, report, "distance", LENGTH.of(distance), received, ends);
}

/// Along the ground, rain is as warm as the ground.
fn rain_temperature(job: &Job) -> f64 {
    if job.choice("weather") == "slant" { SLANT_RAIN_TEMPERATURE } else { STANDARD_TEMPERATURE }
}

/// Behind `rain` dB of rain, which hides as much of the clear sky as it adds of its own warmth.
fn scene_temperature(job: &Job, rain: f64) -> f64 {
    through_loss(job.number("antenna_temperature"), from_decibels(-rain), rain_temperature(job))
}

/// The signal needed, in dBW, behind `rain` dB of rain and by an antenna of this `efficiency`.
fn needed(job: &Job, rain: f64, efficiency: f64) -> f64 {
    let antenna = through_loss(scene_temperature(job, rain), efficiency, physical_temperature(job));
    let noise = decibels(BOLTZMANN * (antenna + noise(job)) * job.number("bandwidth"));
    job.optional("sensitivity")
        .map_or_else(|| noise + job.number("required_carrier_to_noise"), decibels)
}

/// Gives the temperature at the terminals.
fn report_antenna_temperature(job: &Job, report: &mut Report, rain: f64, efficiency: f64) -> f64 {
    let scene = scene_temperature(job, rain);
    let is_lossy = efficiency < 1.0;
    if rain > 0.0 {
        let symbol = if is_lossy { "T_b" } else { "T_A" };
        let formula =
            format!(r"{symbol} = `T_c` \cdot 10^{{-`A`/10}} + `T_r` \cdot (1 - 10^{{-`A`/10}})");
        let clear = TEMPERATURE.of(job.number("antenna_temperature"));
        let given = [clear, DECIBELS.of(rain), TEMPERATURE.of(rain_temperature(job))];
        report
            .work_old("rain-noise", &formula, &given, TEMPERATURE.of(scene))
            .note(job.say("note-rain-noise"));
    }
    if is_lossy { lossy_antenna(job, report, efficiency, scene).value.re } else { scene }
}

/// Gives the noise in dBW, with `antenna` kelvin at the terminals.
fn report_noise(job: &Job, report: &mut Report, gain: f64, received: f64, antenna: f64) -> f64 {
    let receiver = receiver_noise(job, report);
    let (system, bandwidth) = (antenna + receiver, job.number("bandwidth"));
    let noise = decibels(BOLTZMANN * system * bandwidth);
    report.work_old(
        "system-temperature",
        "T_s = `T_A` + `T_e`",
        &[TEMPERATURE.of(antenna), TEMPERATURE.of(receiver)],
        TEMPERATURE.of(system),
    );
    let merit = merit(report, gain, system);
    report.work_old(
        "noise-power",
        r"N = 10 \log_{10}(k \cdot `T_s` \cdot `B`)",
        &[TEMPERATURE.of(system), FREQUENCY.of(bandwidth)],
        DBW.of(noise),
    );
    report.work_old(
        "carrier-to-noise",
        "C/N = `P_r` - `N`",
        &[DBW.of(received), DBW.of(noise)],
        DECIBELS.of(received - noise),
    );
    report.group_old("noise");
    report.values_old(&[
        ("system_temperature", TEMPERATURE.of(system)),
        ("g_over_t", merit),
        ("noise_power", DBW.of(noise)),
    ]);
    report.value_old("carrier_to_noise", DECIBELS.of(received - noise)).headline();
    report
        .value_old("carrier_to_noise_density", DB_HERTZ.of(received - noise + decibels(bandwidth)));
    noise
}

/// The first step is the starting level.
fn level_diagram(job: &Job, steps: &[(&str, f64)], [received, noise]: [f64; 2]) -> Plot {
    // A level is a bar from the floor, which lies a little under the lowest that the signal or the noise reaches.
    let levels = steps.iter().scan(0.0, |level, step| {
        *level += step.1;
        Some(*level)
    });
    let (lowest, highest) =
        bounds(levels.chain([noise]).filter(|level| level.is_finite())).unwrap_or_default();
    let floor = lowest - 0.12 * (highest - lowest) - 1.0;
    let marker = |id: &str, level: f64, ink| Bar {
        label: job.say(id),
        from: floor,
        to: level,
        text: job.show(DBW.of(level)),
        ink,
    };
    let (mut bars, mut level) =
        (vec![marker("input-transmit_power", steps[0].1, Ink::Blue)], steps[0].1);
    for &(key, change) in steps[1..].iter().filter(|step| step.1.abs() >= 0.005) {
        let label = job.say(format!(
            "{}-{key}",
            if matches!(key, "path_loss" | "mismatch_loss") { "value" } else { "input" }
        ));
        let (sign, ink) = if change > 0.0 { ("+", Ink::Green) } else { ("", Ink::Orange) };
        bars.push(Bar {
            label,
            from: level,
            to: level + change,
            text: format!("{sign}{}", job.show(DECIBELS.of(change))),
            ink,
        });
        level += change;
    }
    bars.push(marker("value-received_power", received, Ink::Blue));
    bars.extend(noise.is_finite().then(|| marker("value-noise_power", noise, Ink::Muted)));
    Plot::Bars(Bars {
        axis: Axis::new(job.say("axis-level"), "dBW").range(floor, highest),
        bars,
    })
}
