//! Gain from measured powers: by transfer from a standard, or absolutely with two or three antennas.

use crate::calculators::frame::*;
use crate::calculators::systems::common::{distance_input, gain_input, power_input};
use crate::figure::*;
use crate::math::{decibels, from_decibels};
use crate::physics::systems::propagation::{free_space_loss, mismatch_loss, near_field_reach};
use crate::units::*;
use std::f64::consts::TAU;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "gain-measurement",
    topic: crate::texts::gain_measurement::TOPIC_MEASUREMENT,
    texts: crate::texts::gain_measurement::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::gain_measurement::PRESET_HELIX,
            inputs: &[
                ("standard_gain", "16.5 dBi"),
                ("standard_power", "-40 dBm"),
                ("test_power", "-45.2 dBm"),
                ("test_power_orthogonal", "-45.9 dBm"),
            ],
        },
        Preset {
            name: crate::texts::gain_measurement::PRESET_PAIR,
            inputs: &[("method", "two-antenna")],
        },
        Preset {
            name: crate::texts::gain_measurement::PRESET_THREE,
            inputs: &[("method", "three-antenna")],
        },
    ],
    compute,
};

const ABSOLUTE: &[&str] = &["two-antenna", "three-antenna"];

fn inputs() -> Vec<Input> {
    let reading = |key, default, method| {
        power_input(key, "-80 dBm", "0 dBm", default).when_old("method", method)
    };
    let vswr = |key| Input::number(key, NUMBER, "1", "3").default("1").within(1.0, 1e4).more();
    vec![
        Input::choice("method", &["transfer", "two-antenna", "three-antenna"]),
        gain_input("standard_gain", "16.5 dBi").when_old("method", &["transfer"]),
        reading("standard_power", "-40 dBm", &["transfer"]),
        reading("test_power", "-33 dBm", &["transfer"]),
        Input {
            default: None,
            ..reading("test_power_orthogonal", "", &["transfer"])
        },
        frequency_input("100 MHz", "100 GHz", "10 GHz").when_old("method", ABSOLUTE),
        distance_input("distance", "0.5 m", "100 m", "5 m").when_old("method", ABSOLUTE),
        power_input("transmit_power", "-20 dBm", "30 dBm", "0 dBm").when_old("method", ABSOLUTE),
        reading("received_power", "-33.4 dBm", &["two-antenna"]),
        reading("power_ab", "-30 dBm", &["three-antenna"]),
        reading("power_ac", "-39 dBm", &["three-antenna"]),
        reading("power_bc", "-35.5 dBm", &["three-antenna"]),
        vswr("standard_vswr").when_old("method", &["transfer"]),
        vswr("test_vswr").when_old("method", &["transfer", "two-antenna"]),
    ]
}

fn reading(job: &Job, key: &str) -> Amount {
    DBM.of(decibels(job.number(key)) + 30.0)
}

fn mismatch(job: &Job, key: &str) -> f64 {
    job.optional(key).map_or(0.0, mismatch_loss)
}

fn transfer(job: &Job, report: &mut Report) -> Vec<(&'static str, f64)> {
    let (standard, reference, correction) = (
        job.number("standard_gain"),
        reading(job, "standard_power"),
        mismatch(job, "test_vswr") - mismatch(job, "standard_vswr"),
    );
    let mut partial = |key: &str| {
        let gain = standard + reading(job, key).value.re - reference.value.re + correction;
        report.work_old(
            "transfer",
            "G = `G_s` + `P` - `P_s` + `M`",
            &[GAIN.of(standard), reading(job, key), reference, DECIBELS.of(correction)],
            GAIN.of(gain),
        );
        gain
    };
    let first = partial("test_power");
    let Some(second) =
        job.optional("test_power_orthogonal").map(|_| partial("test_power_orthogonal"))
    else {
        return vec![("gain", first), ("standard_gain", standard)];
    };
    let total = decibels(from_decibels(first) + from_decibels(second));
    report.work_old(
        "partial",
        r"G = 10 \log_{10}(10^{`G_1`/10} + 10^{`G_2`/10})",
        &[NUMBER.of(first), NUMBER.of(second)],
        GAIN.of(total),
    );
    vec![("gain", total), ("partial_gain", first), ("partial_gain_orthogonal", second)]
}

fn absolute(job: &Job, report: &mut Report) -> Vec<(&'static str, f64)> {
    let (distance, wavelength) = (job.number("distance"), job.wavelength.unwrap_or(f64::NAN));
    let (loss, sent) =
        (DECIBELS.of(free_space_loss(distance, wavelength)), reading(job, "transmit_power"));
    report.work_old(
        "path-loss",
        r"L = 20 \log_{10} \frac{4\pi \cdot `d`}{`\lambda`}",
        &[LENGTH.of(distance), LENGTH.of(wavelength)],
        loss,
    );
    report.value_old("path_loss", loss);
    let mut sum = |key: &str, pair: &str| {
        let sum = DECIBELS.of(reading(job, key).value.re - sent.value.re + loss.value.re);
        report.work_old(
            "pair",
            &format!("{pair} = `P_r` - `P_t` + `L`"),
            &[reading(job, key), sent, loss],
            sum,
        );
        if job.number(key) > job.number("transmit_power") {
            report.warn("warning-more-than-sent");
        }
        sum
    };
    let gains = if job.choice("method") == "two-antenna" {
        let (sum, correction) =
            (sum("received_power", "S"), DECIBELS.of(mismatch(job, "test_vswr")));
        let gain = sum.value.re / 2.0 + correction.value.re;
        report.work_old("half", r"G = \frac{`S`}{2} + `M`", &[sum, correction], GAIN.of(gain));
        vec![("gain", gain)]
    } else {
        let sums =
            [sum("power_ab", "S_{AB}"), sum("power_ac", "S_{AC}"), sum("power_bc", "S_{BC}")];
        let each =
            [("gain", "A", [0, 1, 2]), ("gain_b", "B", [0, 2, 1]), ("gain_c", "C", [1, 2, 0])].map(
                |(key, name, order)| {
                    let ([a, b, c], given) = (
                        order.map(|index| ["AB", "AC", "BC"][index]),
                        order.map(|index| sums[index]),
                    );
                    let gain = (given[0].value.re + given[1].value.re - given[2].value.re) / 2.0;
                    report.work_old(
                        "three",
                        &format!(
                            r"G_{name} = \frac{{`S_{{{a}}}` + `S_{{{b}}}` - `S_{{{c}}}`}}{{2}}"
                        ),
                        &given,
                        GAIN.of(gain),
                    );
                    (key, gain)
                },
            );
        each.into()
    };
    if gains.iter().any(|gain| distance < near_field_reach(gain.1, wavelength)) {
        report.warn("warning-near-field");
    }
    gains
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    report.group_old("gain");
    let gains = if job.choice("method") == "transfer" {
        transfer(job, report)
    } else {
        absolute(job, report)
    };
    let mut bars = Vec::new();
    for &(key, gain) in &gains {
        let value = report.value_old(key, GAIN.of(gain)).headline();
        bars.push(Bar {
            label: value.label.clone(),
            from: 0.0,
            to: gain,
            text: value.text.clone(),
            ink: if key == "gain" { Ink::Blue } else { Ink::Sky },
        });
    }
    report.value_old("gain_ratio", NUMBER.of(from_decibels(gains[0].1))).headline();
    report.value_old("gain_over_dipole", DECIBELS.of(gains[0].1 - 2.15)).headline();
    report.figure_old("setup", Plot::Diagram(setup(job)));
    if bars.len() > 1 {
        report.figure_old(
            "gains",
            Plot::Bars(Bars { axis: Axis::new(job.say("input-gain"), "dBi"), bars }),
        );
    }
    Ok(())
}

/// A row for each reading: the antenna that sends, the one that receives, and the power read.
fn setup(job: &Job) -> Chart {
    let named = |id: &str, ink| (job.say(format!("mark-{id}")), ink);
    let [a, b, c] = [("A", Ink::Blue), ("B", Ink::Green), ("C", Ink::Purple)]
        .map(|(name, ink)| (name.to_string(), ink));
    let (source, tested) = (named("source", Ink::Purple), named("tested", Ink::Blue));
    let rows = [
        ("standard_power", &source, &named("standard", Ink::Green)),
        ("test_power", &source, &tested),
        ("test_power_orthogonal", &named("turned", Ink::Purple), &tested),
        ("received_power", &tested, &tested),
        ("power_ab", &a, &b),
        ("power_ac", &a, &c),
        ("power_bc", &b, &c),
    ];
    let mut chart = Chart::without_axes();
    for (&(key, from, to), row) in
        rows.iter().filter(|row| job.optional(row.0).is_some()).zip(0u8..)
    {
        let y = -1.7 * f64::from(row);
        for ((name, ink), side) in [(from, -1.0), (to, 1.0)] {
            let upper = [[1.7, 0.42], [2.5, 0.13], [3.0, 0.13]];
            let horn = upper
                .into_iter()
                .chain(upper.into_iter().rev().map(|[x, up]| [x, -up]))
                .chain([upper[0]]);
            let horn = Series::new(String::new(), *ink, horn.map(|[x, up]| [side * x, y + up]));
            chart.series.push(horn.stroke(Stroke::Filled));
            chart.marks.push(Mark::Text { at: [side * 2.35, y - 0.72], label: name.clone() });
        }
        let wave = |x: f64| [x, y + 0.16 * (TAU * (x.min(1.0) - 1.0) / 0.5).sin()];
        chart.series.push(
            Series::traced(String::new(), Ink::Orange, [-1.5, 1.5], 121, &wave)
                .stroke(Stroke::Arrow),
        );
        chart.marks.push(Mark::Text { at: [0.0, y + 0.5], label: job.show(reading(job, key)) });
        chart.y = chart.y.range(y - 1.0, 0.8);
    }
    chart.x = chart.x.range(-3.5, 3.5);
    chart
}
