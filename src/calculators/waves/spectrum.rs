//! Frequency, wavelength and bands; decibels, power, voltage and field strength.

use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, frequency_input, section,
};
use crate::figure::{Chart, Drag, Handle, Ink, Mark, Plot, Series, Stroke, Target};
use crate::math::{decibels, from_decibels, linspace};
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, wavelength};
use crate::physics::waves::bands::{Bands, IEEE, ITU};
use crate::texts::message;
use crate::units::*;
use std::f64::consts::{PI, SQRT_2, TAU};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "spectrum",
    topic: crate::texts::spectrum::TOPIC_WAVES,
    texts: crate::texts::spectrum::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::spectrum::PRESET_WIFI,
            inputs: &[("frequency", "2.45 GHz"), ("power", "20 dBm")],
        },
        Preset {
            name: crate::texts::spectrum::PRESET_FM,
            inputs: &[
                ("frequency", "100 MHz"),
                ("power", "10 kW"),
                ("field_strength", "54 dBµV/m"),
            ],
        },
        Preset {
            name: crate::texts::spectrum::PRESET_HYDROGEN,
            inputs: &[("wavelength", "21.106 cm"), ("power", "-120 dBm")],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let amount =
        |key, quantity, from, to| Input::number(key, quantity, from, to).within(1e-40, 1e40);
    let wave = vec![
        frequency_input("3 kHz", "300 GHz", "1 GHz"),
        Input::number("wavelength", LENGTH, "1 mm", "1000 m")
            .within(1e-7, 1e11)
            .instead_of_old("frequency"),
    ];
    let signal = [
        amount("power", POWER, "1 nW", "1000 W").default("1 W"),
        amount("voltage", VOLTAGE, "1 µV", "100 V").instead_of_old("power"),
        amount("impedance", IMPEDANCE, "25 Ω", "600 Ω").default("50 Ω"),
    ];
    let field = [
        amount("field_strength", ELECTRIC_FIELD, "1 µV/m", "100 V/m").default("1 V/m"),
        amount("power_density", POWER_DENSITY, "1 pW/m²", "1000 W/m²")
            .instead_of_old("field_strength"),
        Input::number("antenna_gain", GAIN, "-10 dBi", "50 dBi")
            .default("0 dBi")
            .within(-300.0, 300.0)
            .more(),
    ];
    let ratio = [
        Input::number("level", DECIBELS, "-60 dB", "60 dB").default("3 dB").within(-400.0, 400.0),
        amount("power_ratio", NUMBER, "0.001", "1000").instead_of_old("level"),
        amount("voltage_ratio", NUMBER, "0.001", "1000").instead_of_old("level"),
    ];
    [wave, section("signal", signal), section("field", field), section("ratio", ratio)].concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let frequency =
        job.optional("frequency").unwrap_or_else(|| SPEED_OF_LIGHT / job.number("wavelength"));
    let (f, lambda, c) =
        (FREQUENCY.of(frequency), LENGTH.of(wavelength(frequency)), SPEED.of(SPEED_OF_LIGHT));
    report.group_old("wave");
    report.value_old("frequency", f).headline();
    report.value_old("wavelength", lambda).headline();
    for (key, bands) in [("itu_band", &ITU), ("ieee_band", &IEEE)] {
        if let Some(index) = bands.find(frequency) {
            report.choice_old(key, bands.names[index]).headline();
        }
    }
    if ITU.find(frequency).is_none() {
        report.warn("warning-no-band");
    }
    report.values_old(&[
        ("period", TIME.of(1.0 / frequency)),
        ("wavenumber", PHASE_CONSTANT.of(TAU / lambda.value.re)),
    ]);
    match job.optional("frequency") {
        Some(_) => report.work_old("wavelength", r"\lambda = \frac{`c`}{`f`}", &[c, f], lambda),
        None => report.work_old("frequency", r"f = \frac{`c`}{`\lambda`}", &[c, lambda], f),
    };
    signal(job, report);
    field(job, report, wavelength(frequency));
    ratio(job, report);
    ladders(job, report, frequency);
    Ok(())
}

fn signal(job: &Job, report: &mut Report) {
    let resistance = job.number("impedance");
    let power = job.optional("power").unwrap_or_else(|| job.number("voltage").powi(2) / resistance);
    let voltage = (power * resistance).sqrt();
    let (p, v, r, dbm) = (
        POWER.of(power),
        VOLTAGE.of(voltage),
        IMPEDANCE.of(resistance),
        DBM.of(decibels(1e3 * power)),
    );
    report.group_old("signal");
    report.value_old("power", p).headline();
    report.value_old("power_dbm", dbm).headline();
    report.values_old(&[
        ("power_dbw", DBW.of(decibels(power))),
        ("voltage", v),
        ("peak_voltage", VOLTAGE.of(SQRT_2 * voltage)),
        ("voltage_level", VOLTAGE_LEVEL.of(2.0 * decibels(1e6 * voltage))),
        ("current", CURRENT.of(voltage / resistance)),
    ]);
    match job.optional("power") {
        Some(_) => report.work_old("voltage", r"V = \sqrt{`P` \cdot `R`}", &[p, r], v),
        None => report.work_old("power", r"P = \frac{`V`^2}{`R`}", &[v, r], p),
    };
    report.work_old("dbm", r"L_P = 10\log_{10}\frac{`P`}{1\,\mathrm{mW}}", &[p], dbm);
}

fn field(job: &Job, report: &mut Report, wavelength: f64) {
    let density = job
        .optional("power_density")
        .unwrap_or_else(|| job.number("field_strength").powi(2) / VACUUM_IMPEDANCE);
    let (field, gain) =
        ((density * VACUUM_IMPEDANCE).sqrt(), from_decibels(job.number("antenna_gain")));
    let received = density * gain * wavelength.powi(2) / (4.0 * PI);
    let (e, s) = (ELECTRIC_FIELD.of(field), POWER_DENSITY.of(density));
    report.group_old("field");
    report.values_old(&[
        ("field_strength", e),
        ("field_level", FIELD_LEVEL.of(2.0 * decibels(1e6 * field))),
        ("magnetic_field", MAGNETIC_FIELD.of(field / VACUUM_IMPEDANCE)),
        ("power_density", s),
        ("captured_power", POWER.of(received)),
        ("captured_level", DBM.of(decibels(1e3 * received))),
        (
            "antenna_factor",
            ANTENNA_FACTOR.of(decibels(field * field / (received * job.number("impedance")))),
        ),
    ]);
    report.work_old(
        "density",
        r"S = \frac{`E`^2}{`\eta_0`}",
        &[e, IMPEDANCE.of(VACUUM_IMPEDANCE)],
        s,
    );
    let given = [s, NUMBER.of(gain), LENGTH.of(wavelength)];
    report.work_old(
        "captured",
        r"P_r = `S` \cdot \frac{`G` \cdot `\lambda`^2}{4\pi}",
        &given,
        POWER.of(received),
    );
}

fn ratio(job: &Job, report: &mut Report) {
    let given =
        job.optional("power_ratio").or(job.optional("voltage_ratio").map(|ratio| ratio * ratio));
    let ratio = given.unwrap_or_else(|| from_decibels(job.number("level")));
    let level = DECIBELS.of(decibels(ratio));
    report.group_old("ratio");
    report.values_old(&[
        ("level", level),
        ("power_ratio", NUMBER.of(ratio)),
        ("voltage_ratio", NUMBER.of(ratio.sqrt())),
        ("nepers", NUMBER.of(ratio.ln() / 2.0)),
    ]);
    report.work_old("level", r"L = 10\log_{10}`(P_2/P_1)`", &[NUMBER.of(ratio)], level);
}

/// A column of bands on a logarithmic scale, twelve units high.
struct Ladder {
    bands: &'static Bands,
    first: usize,
    x: f64,
    title: &'static str,
}

impl Ladder {
    fn ends(&self) -> [f64; 2] {
        [self.bands.edges[self.first], self.bands.edges[self.bands.names.len()]]
    }

    fn height(&self, frequency: f64) -> f64 {
        let [low, high] = self.ends();
        12.0 * (frequency / low).ln() / (high / low).ln()
    }
}

fn ladders(job: &Job, report: &mut Report, frequency: f64) {
    // The letter bands below 1 GHz repeat the ITU's names.
    let ladders = [
        Ladder { bands: &ITU, first: 0, x: 4.9, title: "ITU" },
        Ladder { bands: &IEEE, first: 3, x: 12.6, title: "IEEE" },
    ];
    let mut chart = Chart::framed([0.0, 17.0], [-0.1, 12.9]);
    let mut handles = Vec::new();
    for ladder in &ladders {
        let (x, bands, [low, high]) = (ladder.x, ladder.bands, ladder.ends());
        let mut write =
            |x: f64, y: f64, label: String| chart.marks.push(Mark::Text { at: [x, y], label });
        write(x, 12.7, job.say(format!("scale-{}", ladder.title.to_lowercase())));
        for (index, &edge) in bands.edges.iter().enumerate().skip(ladder.first) {
            let y = ladder.height(edge);
            write(
                if ladder.first == 0 { x - 3.2 } else { x + 2.9 },
                y,
                job.show(FREQUENCY.of(edge)),
            );
            if ladder.first == 0 {
                // With c rounded, as the bands' metric names have it.
                write(x + 3.1, y, job.show(LENGTH.of(3e8 / edge)));
            }
            let Some(name) = bands.names.get(index) else { continue };
            let top = ladder.height(bands.edges[index + 1]);
            write(x, (y + top) / 2.0, name.to_string());
            let ink = if bands.find(frequency) == Some(index) { Ink::Orange } else { Ink::Blue };
            chart.series.push(Series::rectangle(ink, Stroke::Filled, [x - 1.2, y], [x + 1.2, top]));
        }
        if (low..=high).contains(&frequency) {
            let places = linspace(low.ln(), high.ln(), 241).into_iter().map(f64::exp);
            let rows: Vec<_> = places.map(|f| [f, x - 1.2, ladder.height(f)]).collect();
            let drag = Drag::path(&rows, Target::new_old("frequency", FREQUENCY.of(frequency)));
            handles.push(Handle::new(
                job.say("input-frequency"),
                [x - 1.2, ladder.height(frequency)],
                Ink::Orange,
                drag,
            ));
        }
    }
    let [itu, ieee] = &ladders;
    for end in ieee.ends() {
        let ends = [[itu.x + 4.7, itu.height(end)], [ieee.x - 1.2, ieee.height(end)]];
        chart.series.push(Series::plain(Ink::Muted, Stroke::Dashed, &ends));
    }
    report.figure_old(
        message("bands").with("frequency", FREQUENCY.of(frequency)),
        Plot::Diagram(chart),
    );
    handles.into_iter().for_each(|handle| report.handle_old(handle));
}
