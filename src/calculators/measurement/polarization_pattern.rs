//! The polarization ellipse from the readings of a turning linear probe.

use crate::calculators::frame::*;
use crate::calculators::systems::common::curve;
use crate::figure::*;
use crate::formats::columns::Columns;
use crate::formats::table::Levels;
use crate::formats::text;
use crate::math::{decibels, linspace};
use crate::physics::Vec3;
use crate::texts::{Message, message};
use crate::units::*;

const EXAMPLE: &str = r#"{"name": "example.csv", "text": "angle (°); level (dBm)\n0; -41.3\n20; -40.2\n40; -40.1\n60; -41.0\n80; -43.0\n100; -45.2\n120; -46.0\n140; -45.1\n160; -42.9\n"}"#;
const MOST_READINGS: usize = 20_000;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "polarization-pattern",
    topic: crate::texts::polarization_pattern::TOPIC_MEASUREMENT,
    texts: crate::texts::polarization_pattern::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::polarization_pattern::PRESET_ELLIPTICAL,
            inputs: &[],
        },
        Preset {
            name: crate::texts::polarization_pattern::PRESET_HELIX,
            inputs: &[(
                "readings",
                "[[0, -30.4], [45, -31.1], [90, -31.3], [135, -30.5], [180, -30.3], [225, -31.0], [270, -31.4], [315, -30.6]]",
            )],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let reading = vec![
        Input::number("angle", ANGLE, "0°", "360°").default("0°").within(-1e4, 1e4),
        Input::number("level", DECIBELS, "-80 dB", "0 dB").default("0 dB").within(-300.0, 300.0),
    ];
    vec![
        Input::new("file", Kind::File(&["csv", "txt"])).default(EXAMPLE),
        Input::choice("reading_unit", &["decibels", "power", "field"]).along_with_old("file"),
        Input::new("readings", Kind::List { fields: reading, most: MOST_READINGS })
            .instead_of_old("file")
            .more(),
    ]
}

/// Each is an angle in radians and a power.
fn from_file(job: &Job, report: &mut Report, bytes: &[u8]) -> Result<Vec<[f64; 2]>, Message> {
    let text = text::open(bytes)?;
    let mut table = Columns::read(&text)?;
    let numeric: Vec<_> =
        (0..table.0.columns()).filter(|&column| table.0.is_numeric(column)).collect();
    let angle = table
        .named(&["ang", "áng", "psi", "phi", "theta", "deg", "grados", "φ", "ψ"])
        .first()
        .or(numeric.first())
        .copied()
        .unwrap_or(0);
    let others =
        || numeric.iter().copied().filter(|&column| column != angle && !table.is_phase(column));
    let kind = |column: usize| table.level_unit(column).map(|unit| unit.kind);
    let level = others().find(|&column| kind(column) == Some(Levels::Decibels));
    let level = level
        .or(others().find(|&column| kind(column).is_some()))
        .or(others().next_back())
        .ok_or("error-two-columns")?;
    // A detector's volts may follow the power, so a choice other than the usual one stands.
    let unit = match (kind(level), job.choice("reading_unit")) {
        (Some(Levels::Decibels), _) => "decibels",
        (Some(Levels::Power), "decibels") => "power",
        (Some(Levels::Field), "decibels") => "field",
        (_, chosen) => chosen,
    };
    let mut notes = Vec::new();
    table.keep_first_value(&[angle], &[angle, level], &mut notes)?;
    notes.extend(table.0.unused(&[angle, level]));
    notes.into_iter().for_each(|note| report.warn(note));
    if table.0.rows.len() > MOST_READINGS {
        return Err(message("error-too-many").with("most", MOST_READINGS));
    }
    let reading = |(row, (place, x)): (usize, (f64, f64))| match unit {
        "decibels" if x.abs() <= 300.0 => {
            Ok([place * table.angle_unit(angle), 10f64.powf(x / 10.0)])
        }
        "power" | "field" if x >= 0.0 => {
            Ok([place * table.angle_unit(angle), if unit == "field" { x * x } else { x }])
        }
        _ => Err(crate::formats::fault::at_line(table.0.rows[row].line, "error-reading")),
    };
    table.numbers(angle)?.into_iter().zip(table.numbers(level)?).enumerate().map(reading).collect()
}

fn terms(angle: f64) -> Vec3 {
    Vec3::new(1.0, (2.0 * angle).cos(), (2.0 * angle).sin())
}

/// a, b and c of a + b·cos 2ψ + c·sin 2ψ, for powers of at most 1. Each counts by its relative error, down to −30 dB.
fn fit(readings: &[[f64; 2]]) -> Option<Vec3> {
    let solve = |weight: &dyn Fn(f64) -> f64| {
        let (mut rows, mut right) = ([Vec3::default(); 3], Vec3::default());
        for &[angle, power] in readings {
            let (own, weighted) = (terms(angle), terms(angle) * weight(power));
            rows = [
                rows[0] + weighted * own.x,
                rows[1] + weighted * own.y,
                rows[2] + weighted * own.z,
            ];
            right += weighted * power;
        }
        let determinant = rows[0].dot(rows[1].cross(rows[2]));
        let sum = rows[1].cross(rows[2]) * right.x
            + rows[2].cross(rows[0]) * right.y
            + rows[0].cross(rows[1]) * right.z;
        (determinant / rows[0].x.powi(3), sum * determinant.recip())
    };
    (solve(&|_| 1.0).0 > 1e-7).then(|| solve(&|power| (power + 1e-3).powi(-2)).1)
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (key, mut readings) = match job.file("file") {
        Some((_, bytes)) => {
            ("file", from_file(job, report, bytes).map_err(|why| refuse_old("file", why))?)
        }
        None => (
            "readings",
            job.list("readings")
                .iter()
                .map(|item| [item.radians("angle"), 10f64.powf(item.number("level") / 10.0)])
                .collect(),
        ),
    };
    let most = readings.iter().map(|reading| reading[1]).fold(0.0, f64::max);
    readings.iter_mut().for_each(|reading| reading[1] /= most);
    let fitted = fit(&readings)
        .filter(|own| own.x > 0.0)
        .ok_or_else(|| refuse_old(key, "error-few-angles"))?;
    let (mean, swing, model) =
        (fitted.x, fitted.y.hypot(fitted.z), |angle: f64| fitted.dot(terms(angle)).max(0.0));
    let ratio = DECIBELS.of(decibels((mean + swing) / (mean - swing).max(0.0)));
    let tilt = if swing > 1e-9 * mean { (fitted.z + 0.0).atan2(fitted.y) / 2.0 } else { f64::NAN };
    let misses = readings
        .iter()
        .map(|&[angle, power]| decibels((power + 1e-3) / (model(angle) + 1e-3)).powi(2));
    let (residual, minor) = (
        (misses.sum::<f64>() / readings.len() as f64).sqrt(),
        ((mean - swing).max(0.0) / (mean + swing)).sqrt(),
    );
    report.group_old("ellipse");
    report.value_old("axial_ratio", ratio).headline();
    report.value_old("tilt", degrees(tilt)).headline();
    report
        .value_old(
            "circular_discrimination",
            DECIBELS.of(2.0 * decibels((1.0 + minor) / (1.0 - minor))),
        )
        .headline();
    report.value_old("residual", DECIBELS.of(residual)).headline();
    report.values_old(&[
        ("reading_count", COUNT.of(readings.len() as f64)),
        ("peak_level", DECIBELS.of(decibels(most * (mean + swing)))),
    ]);
    let [a, b, c] = [fitted.x, fitted.y, fitted.z].map(|own| NUMBER.of(own));
    report
        .work_old("fit", r"a = \left\langle P(\psi) \right\rangle", &[], a)
        .note(job.say(message("note-fit").with("b", b).with("c", c)));
    report.work_old(
        "ratio",
        r"\mathrm{AR} = 10 \log_{10} \frac{`a` + \sqrt{`b`^2 + `c`^2}}{`a` - \sqrt{`b`^2 + `c`^2}}",
        &[a, b, c],
        ratio,
    );
    report.work_old(
        "tilt",
        r"\tau = \frac{1}{2} \operatorname{atan2}(`c`; \, `b`)",
        &[c, b],
        degrees(tilt),
    );
    if residual > 1.0 {
        report.warn("warning-poor-fit");
    }

    let (angles, peak) = (linspace(-180.0, 180.0, 361), mean + swing);
    let dots = |height: &dyn Fn(f64) -> f64| {
        let points = readings.iter().map(|&[angle, power]| {
            [(angle.to_degrees() + 180.0).rem_euclid(360.0) - 180.0, height(power / peak)]
        });
        Series::new(job.say("input-readings"), Ink::Orange, points).stroke(Stroke::Dots)
    };
    let ellipse = |angle: f64| {
        let (sin, cos) = (angle.to_radians() - if tilt.is_nan() { 0.0 } else { tilt }).sin_cos();
        minor.max(1e-3) / (minor.max(1e-3) * cos).hypot(sin)
    };
    let polar = Chart::new(
        Axis::new("ψ".into(), "°"),
        Axis::new(job.say("axis-field"), "").range(0.0, 1.1),
    )
    .with(curve(job.say("series-fit"), Ink::Blue, &angles, &|angle| {
        (model(angle.to_radians()) / peak).sqrt()
    }))
    .with(curve(job.say("group-ellipse"), Ink::Green, &angles, &ellipse).stroke(Stroke::Dashed))
    .with(dots(&f64::sqrt));
    report.figure_old("dumbbell", Plot::Polar(polar));
    let straight = Chart::new(
        Axis::new("ψ".into(), "°").range(-180.0, 180.0),
        Axis::new(job.say("axis-level"), "dB").range(-1.2 * ratio.value.re.min(40.0) - 1.0, 1.0),
    )
    .with(curve(job.say("series-fit"), Ink::Blue, &angles, &|angle| {
        decibels(model(angle.to_radians()) / peak)
    }))
    .with(dots(&decibels));
    report.figure_old("levels", Plot::Cartesian(straight));
    Ok(())
}
