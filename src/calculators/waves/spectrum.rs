//! Frequency, wavelength and bands; decibels, power, voltage and field strength.

use super::band_figure;
use crate::calculators::frame::*;
use crate::math::{decibels, from_decibels};
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE};
use crate::physics::waves::bands::{IEEE, ITU};
use crate::physics::waves::{SineSignal, VacuumWave};
use crate::texts::spectrum as text;
use crate::units::*;

calculator! {
    id: "spectrum",
    topic: text::TOPIC_WAVES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        frequency: Option<f64> = frequency("3 kHz", "300 GHz").default("1 GHz"),
        wavelength: Option<f64> =
            number(LENGTH, "1 mm", "1000 m").within(1e-7, 1e11).instead_of(Self::frequency),
        [text::SECTION_SIGNAL]
        power: Option<f64> = amount(POWER, "1 nW", "1000 W").default("1 W"),
        voltage: Option<f64> = amount(VOLTAGE, "1 µV", "100 V").instead_of(Self::power),
        impedance: f64 = amount(IMPEDANCE, "25 Ω", "600 Ω").default("50 Ω"),
        [text::SECTION_FIELD]
        field_strength: Option<f64> = amount(ELECTRIC_FIELD, "1 µV/m", "100 V/m").default("1 V/m"),
        power_density: Option<f64> =
            amount(POWER_DENSITY, "1 pW/m²", "1000 W/m²").instead_of(Self::field_strength),
        antenna_gain: f64 =
            number(GAIN, "-10 dBi", "50 dBi").default("0 dBi").within(-300.0, 300.0).more(),
        [text::SECTION_RATIO]
        level: Option<f64> =
            number(DECIBELS, "-60 dB", "60 dB").default("3 dB").within(-400.0, 400.0),
        power_ratio: Option<f64> = amount(NUMBER, "0.001", "1000").instead_of(Self::level),
        voltage_ratio: Option<f64> = amount(NUMBER, "0.001", "1000").instead_of(Self::level),
    }
}

fn amount(quantity: &'static Quantity, from: &'static str, to: &'static str) -> Input {
    number(quantity, from, to).within(1e-40, 1e40)
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_WIFI,
        inputs: &[("frequency", "2.45 GHz"), ("power", "20 dBm")],
    },
    Preset {
        name: text::PRESET_FM,
        inputs: &[("frequency", "100 MHz"), ("power", "10 kW"), ("field_strength", "54 dBµV/m")],
    },
    Preset {
        name: text::PRESET_HYDROGEN,
        inputs: &[("wavelength", "21.106 cm"), ("power", "-120 dBm")],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let frequency = match inputs.wavelength {
        Some(wavelength) => VacuumWave::frequency_of(wavelength),
        None => inputs.frequency.needed()?,
    };
    let wave = match inputs.power_density {
        Some(power_density) => VacuumWave { frequency, power_density },
        None => VacuumWave::with_electric_field(frequency, inputs.field_strength.needed()?),
    };
    let signal = match inputs.power {
        Some(power) => SineSignal { power, resistance: inputs.impedance },
        None => SineSignal::with_voltage(inputs.voltage.needed()?, inputs.impedance),
    };
    let power_ratio = match (inputs.power_ratio, inputs.voltage_ratio) {
        (Some(ratio), _) => ratio,
        (_, Some(ratio)) => ratio * ratio,
        _ => from_decibels(inputs.level.needed()?),
    };
    report.warn_if(ITU.find(frequency).is_none(), text::WARNING_NO_BAND);
    report_wave(inputs, report, &wave);
    report_signal(inputs, report, &signal);
    report_field(inputs, report, &wave);
    report_ratio(report, power_ratio);
    report.figure(text::FIGURE_BANDS, || band_figure::draw(job, frequency));
    Ok(())
}

fn dbm(watts: f64) -> Amount {
    DBM.of(decibels(1e3 * watts))
}

/// Of volts, or of volts per metre.
fn decibels_over_micro(amplitude: f64) -> f64 {
    2.0 * decibels(1e6 * amplitude)
}

fn report_wave(inputs: &Inputs, report: &mut Report, wave: &VacuumWave) {
    let frequency = FREQUENCY.of(wave.frequency);
    let wavelength = LENGTH.of(wave.wavelength());
    report.group(text::GROUP_WAVE);
    report.value(text::VALUE_FREQUENCY, frequency).headline();
    report.value(text::VALUE_WAVELENGTH, wavelength).headline();
    for (label, bands) in [(text::VALUE_ITU_BAND, &ITU), (text::VALUE_IEEE_BAND, &IEEE)] {
        if let Some(index) = bands.find(wave.frequency) {
            report.word(label, bands.names[index]).headline();
        }
    }
    report.value(text::VALUE_PERIOD, TIME.of(wave.period()));
    report.value(text::VALUE_WAVENUMBER, PHASE_CONSTANT.of(wave.wavenumber()));

    let c = SPEED.of(SPEED_OF_LIGHT);
    if inputs.frequency.is_some() {
        report.work(
            text::STEP_WAVELENGTH,
            r"\lambda = \frac{`c`}{`f`}",
            &[c, frequency],
            wavelength,
        );
    } else {
        report.work(
            text::STEP_FREQUENCY,
            r"f = \frac{`c`}{`\lambda`}",
            &[c, wavelength],
            frequency,
        );
    }
}

fn report_signal(inputs: &Inputs, report: &mut Report, signal: &SineSignal) {
    let power = POWER.of(signal.power);
    let voltage = VOLTAGE.of(signal.voltage());
    report.group(text::GROUP_SIGNAL);
    report.value(text::VALUE_POWER, power).headline();
    report.value(text::VALUE_POWER_DBM, dbm(signal.power)).headline();
    report.value(text::VALUE_POWER_DBW, DBW.of(decibels(signal.power)));
    report.value(text::VALUE_VOLTAGE, voltage);
    report.value(text::VALUE_PEAK_VOLTAGE, VOLTAGE.of(signal.peak_voltage()));
    report
        .value(text::VALUE_VOLTAGE_LEVEL, VOLTAGE_LEVEL.of(decibels_over_micro(signal.voltage())));
    report.value(text::VALUE_CURRENT, CURRENT.of(signal.current()));

    let resistance = IMPEDANCE.of(signal.resistance);
    if inputs.power.is_some() {
        report.work(text::STEP_VOLTAGE, r"V = \sqrt{`P` \cdot `R`}", &[power, resistance], voltage);
    } else {
        report.work(text::STEP_POWER, r"P = \frac{`V`^2}{`R`}", &[voltage, resistance], power);
    }
    let formula = r"L_P = 10\log_{10}\frac{`P`}{1\,\mathrm{mW}}";
    report.work(text::STEP_DBM, formula, &[power], dbm(signal.power));
}

fn report_field(inputs: &Inputs, report: &mut Report, wave: &VacuumWave) {
    let gain = from_decibels(inputs.antenna_gain);
    let field = ELECTRIC_FIELD.of(wave.electric_field());
    let density = POWER_DENSITY.of(wave.power_density);
    let captured = wave.captured_power(gain);
    let antenna_factor = wave.antenna_factor(gain, inputs.impedance);
    report.group(text::GROUP_FIELD);
    report.value(text::VALUE_FIELD_STRENGTH, field);
    report
        .value(text::VALUE_FIELD_LEVEL, FIELD_LEVEL.of(decibels_over_micro(wave.electric_field())));
    report.value(text::VALUE_MAGNETIC_FIELD, MAGNETIC_FIELD.of(wave.magnetic_field()));
    report.value(text::VALUE_POWER_DENSITY, density);
    report.value(text::VALUE_CAPTURED_POWER, POWER.of(captured));
    report.value(text::VALUE_CAPTURED_LEVEL, dbm(captured));
    report.value(text::VALUE_ANTENNA_FACTOR, ANTENNA_FACTOR.of(2.0 * decibels(antenna_factor)));

    let given = [field, IMPEDANCE.of(VACUUM_IMPEDANCE)];
    report.work(text::STEP_DENSITY, r"S = \frac{`E`^2}{`\eta_0`}", &given, density);
    report.work(
        text::STEP_CAPTURED,
        r"P_r = `S` \cdot \frac{`G` \cdot `\lambda`^2}{4\pi}",
        &[density, NUMBER.of(gain), LENGTH.of(wave.wavelength())],
        POWER.of(captured),
    );
}

fn report_ratio(report: &mut Report, power_ratio: f64) {
    let level = DECIBELS.of(decibels(power_ratio));
    report.group(text::GROUP_RATIO);
    report.value(text::VALUE_LEVEL, level);
    report.value(text::VALUE_POWER_RATIO, NUMBER.of(power_ratio));
    report.value(text::VALUE_VOLTAGE_RATIO, NUMBER.of(power_ratio.sqrt()));
    report.value(text::VALUE_NEPERS, NUMBER.of(power_ratio.ln() / 2.0));
    report.work(text::STEP_LEVEL, r"L = 10\log_{10}`(P_2/P_1)`", &[NUMBER.of(power_ratio)], level);
}
