//! The polarization ellipse from the readings of a turning linear probe.

mod table;

use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{decibels, from_decibels, linspace};
use crate::physics::measurement::polarization::{PolarizationPattern, ProbeReading};
use crate::texts::polarization_pattern as text;
use crate::units::*;
use table::{LARGEST_LEVEL, MOST_READINGS, ReadingUnit};

const EXAMPLE: &str = concat!(
    r#"{"name": "example.csv", "text": "angle (°); level (dBm)\n"#,
    r#"0; -41.3\n20; -40.2\n40; -40.1\n60; -41.0\n80; -43.0\n"#,
    r#"100; -45.2\n120; -46.0\n140; -45.1\n160; -42.9\n"}"#,
);

calculator! {
    id: "polarization-pattern",
    topic: text::TOPIC_MEASUREMENT,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        file: Option<File> = file(&["csv", "txt"]).default(EXAMPLE),
        reading_unit: Option<ReadingUnit> = choice().along_with(Self::file),
        readings: Vec<Reading> =
            list(Reading::declare(), MOST_READINGS).instead_of(Self::file).more(),
    }

    struct Reading {
        angle: f64 = number(ANGLE, "0°", "360°").default("0°").within(-1e4, 1e4),
        level: f64 = number(DECIBELS, "-80 dB", "0 dB")
            .default("0 dB")
            .within(-LARGEST_LEVEL, LARGEST_LEVEL),
    }
}

const PRESETS: &[Preset] = &[
    Preset { name: text::PRESET_ELLIPTICAL, inputs: &[] },
    Preset {
        name: text::PRESET_HELIX,
        inputs: &[(
            "readings",
            concat!(
                "[[0, -30.4], [45, -31.1], [90, -31.3], [135, -30.5], ",
                "[180, -30.3], [225, -31.0], [270, -31.4], [315, -30.6]]",
            ),
        )],
    },
];

impl Reading {
    fn of_probe(&self) -> ProbeReading {
        ProbeReading {
            angle: self.angle.to_radians(),
            power: from_decibels(self.level),
        }
    }
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let source = if inputs.file.is_some() { Inputs::file } else { Inputs::readings };
    let readings = match &inputs.file {
        Some(file) => table::read(report, &file.bytes, inputs.reading_unit.needed()?)
            .map_err(|why| refuse(source, why))?,
        None => inputs.readings.iter().map(Reading::of_probe).collect(),
    };
    let pattern =
        PolarizationPattern::fit(readings).ok_or_else(|| refuse(source, text::ERROR_FEW_ANGLES))?;
    values(report, &pattern);
    working(job, report, &pattern);
    report.warn_if(pattern.fits_poorly(), text::WARNING_POOR_FIT);
    report.figure(text::FIGURE_DUMBBELL, || dumbbell(job, &pattern));
    report.figure(text::FIGURE_LEVELS, || levels(job, &pattern));
    Ok(())
}

fn values(report: &mut Report, pattern: &PolarizationPattern) {
    let discrimination = DECIBELS.of(pattern.circular_discrimination());
    report.group(text::GROUP_ELLIPSE);
    report.value(text::VALUE_AXIAL_RATIO, DECIBELS.of(pattern.axial_ratio())).headline();
    if let Some(tilt) = pattern.tilt() {
        report.value(text::VALUE_TILT, degrees(tilt)).headline();
    }
    report.value(text::VALUE_CIRCULAR_DISCRIMINATION, discrimination).headline();
    report.value(text::VALUE_RESIDUAL, DECIBELS.of(pattern.residual())).headline();
    report.value(text::VALUE_READING_COUNT, COUNT.of(pattern.readings.len() as f64));
    report.value(text::VALUE_PEAK_LEVEL, DECIBELS.of(pattern.peak_level()));
}

fn working(job: &Job, report: &mut Report, pattern: &PolarizationPattern) {
    let a = NUMBER.of(pattern.a);
    let b = NUMBER.of(pattern.b);
    let c = NUMBER.of(pattern.c);
    let step = report.work(text::STEP_FIT, r"a = \left\langle P(\psi) \right\rangle", &[], a);
    step.note(job.say(text::NOTE_FIT.with("b", b).with("c", c)));
    let formula = concat!(
        r"\mathrm{AR} = 10 \log_{10} ",
        r"\frac{`a` + \sqrt{`b`^2 + `c`^2}}{`a` - \sqrt{`b`^2 + `c`^2}}",
    );
    report.work(text::STEP_RATIO, formula, &[a, b, c], DECIBELS.of(pattern.axial_ratio()));
    if let Some(tilt) = pattern.tilt() {
        let formula = r"\tau = \frac{1}{2} \operatorname{atan2}(`c`; \, `b`)";
        report.work(text::STEP_TILT, formula, &[c, b], degrees(tilt));
    }
}

/// Once around, with a `height` for each angle in radians.
fn around(name: String, ink: Ink, height: &dyn Fn(f64) -> f64) -> Series {
    Series::through(name, ink, &linspace(-180.0, 180.0, 361), &|angle| height(angle.to_radians()))
}

/// `scale` gives the height of a power that is a share of the maximum.
fn fitted(job: &Job, pattern: &PolarizationPattern, scale: fn(f64) -> f64) -> Series {
    let maximum = pattern.maximum();
    around(job.say(text::SERIES_FIT), Ink::Blue, &|angle| scale(pattern.power(angle) / maximum))
}

/// The readings, on the same `scale`.
fn dots(job: &Job, pattern: &PolarizationPattern, scale: fn(f64) -> f64) -> Series {
    let points = pattern.readings.iter().map(|reading| {
        let angle = (reading.angle.to_degrees() + 180.0).rem_euclid(360.0) - 180.0;
        [angle, scale(reading.power / pattern.maximum())]
    });
    Series::new(job.say(text::INPUT_READINGS), Ink::Orange, points).stroke(Stroke::Dots)
}

/// The field that the probe reads, which touches the ellipse at the ends of both axes.
fn dumbbell(job: &Job, pattern: &PolarizationPattern) -> Plot {
    let radius = |angle: f64| pattern.ellipse_radius(angle);
    let outward = Axis::new(job.say(text::AXIS_FIELD), "").range(0.0, 1.1);
    let chart = Chart::new(Axis::new("ψ".into(), "°"), outward)
        .with(fitted(job, pattern, f64::sqrt))
        .with(around(job.say(text::GROUP_ELLIPSE), Ink::Green, &radius).stroke(Stroke::Dashed))
        .with(dots(job, pattern, f64::sqrt));
    Plot::Polar(chart)
}

fn levels(job: &Job, pattern: &PolarizationPattern) -> Plot {
    let bottom = -1.2 * pattern.axial_ratio().min(40.0) - 1.0;
    let chart = Chart::new(
        Axis::new("ψ".into(), "°").range(-180.0, 180.0),
        Axis::new(job.say(text::AXIS_LEVEL), "dB").range(bottom, 1.0),
    )
    .with(fitted(job, pattern, decibels))
    .with(dots(job, pattern, decibels));
    Plot::Cartesian(chart)
}
