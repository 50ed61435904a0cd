//! The helix in its axial and normal modes.

use super::length_within;
use super::pattern::{Pattern, Scaled};
use super::solver::Sketch;
use crate::calculators::frame::*;
use crate::calculators::patterns::blame_old as blame;
use crate::figure::{Axis, Chart, Drag, GAP, Handle, Ink, Mark, Plot, Series, Stroke, Target};
use crate::math::quadrature::gauss_legendre;
use crate::math::{decibels, from_decibels, linspace};
use crate::physics::constants::wavelength;
use crate::physics::far_field::{Direction, FarField};
use crate::physics::patterns::Shared;
use crate::physics::patterns::reader::{Ends, Precision, Trace};
use crate::physics::wires::Helix;
use crate::texts::message;
use crate::units::*;
use std::f64::consts::{PI, TAU};
use std::sync::Arc;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "helix",
    topic: crate::texts::helix::TOPIC_WIRES,
    texts: crate::texts::helix::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::helix::PRESET_SATELLITE,
            inputs: &[("frequency", "2.4 GHz"), ("circumference", "1.05 λ"), ("turns", "10")],
        },
        Preset {
            name: crate::texts::helix::PRESET_DESIGN,
            inputs: &[
                ("frequency", "435 MHz"),
                ("circumference", "1.1 λ"),
                ("target_gain", "15 dBi"),
            ],
        },
        Preset {
            name: crate::texts::helix::PRESET_FEED,
            inputs: &[
                ("frequency", "2.4 GHz"),
                ("turns", "3.5"),
                ("winding", "left"),
                ("model", "integral"),
            ],
        },
        Preset {
            name: crate::texts::helix::PRESET_NORMAL,
            inputs: &[
                ("frequency", "433 MHz"),
                ("circumference", "0.04 λ"),
                ("spacing", "0.006 λ"),
                ("turns", "10"),
            ],
        },
    ],
    compute,
};

/// A helix with a smaller circumference, in wavelengths, is taken to be in the normal mode.
const NORMAL_BELOW: f64 = 0.5;
const MOST_TURNS: f64 = 100.0;
/// At its best circumference, a helix's modelled directivity is up to this many dB above its measured gain.
const USUAL_EXCESS: f64 = 3.0;

fn inputs() -> Vec<Input> {
    vec![
        frequency_input("30 MHz", "10 GHz", "1 GHz"),
        size_input("circumference", "0.02 λ", "1.6 λ").default("1 λ"),
        size_input("diameter", "0.01 λ", "0.5 λ").instead_of_old("circumference"),
        Input::number("pitch_angle", ANGLE, "3°", "30°").default("13°").within(0.01, 85.0),
        size_input("spacing", "0.001 λ", "0.6 λ").instead_of_old("pitch_angle"),
        Input::number("turns", NUMBER, "2", "30").designed().default("8").within(1.0, MOST_TURNS),
        Input::number("target_gain", GAIN, "8 dBi", "19 dBi")
            .within(-100.0, 100.0)
            .instead_of_old("turns"),
        Input::choice("design_rule", &["king-wong", "kraus"]).along_with_old("target_gain"),
        Input::choice("winding", &["right", "left"]),
        Input::choice("model", &["kraus", "integral"]),
        Input::choice("phasing", &["increased", "ordinary"]).more(),
    ]
}

fn read(job: &Job) -> Result<Helix, Stop> {
    let lambda = wavelength(job.number("frequency"));
    let (key, factor) =
        if job.optional("diameter").is_some() { ("diameter", PI) } else { ("circumference", 1.0) };
    let circumference =
        length_within(job, key, 0.0, [1e-3, 3.0].map(|limit| limit * lambda / factor))? * factor;
    let from_angle =
        job.optional("pitch_angle").map_or(0.0, |angle| circumference * angle.to_radians().tan());
    if from_angle > 2.0 * lambda {
        return Err(refuse_old(
            "pitch_angle",
            message("error-must-be-at-most")
                .with("limit", degrees((2.0 * lambda).atan2(circumference))),
        ));
    }
    let helix = Helix {
        circumference: circumference / lambda,
        spacing: length_within(job, "spacing", from_angle, [1e-7 * lambda, 2.0 * lambda])? / lambda,
        turns: job.optional("turns").unwrap_or(1.0),
        right_handed: job.choice("winding") == "right",
        increased_directivity: job.choice("phasing") == "increased",
    };
    let Some(target) = job.optional("target_gain") else { return Ok(helix) };
    if helix.circumference < NORMAL_BELOW {
        return Err(refuse_old("target_gain", "error-normal-design"));
    }
    let gain =
        if job.choice("design_rule") == "kraus" { Helix::kraus_gain } else { Helix::measured_gain };
    let all = (3..=MOST_TURNS as u8).map(|turns| Helix { turns: turns.into(), ..helix });
    let most = GAIN.of(decibels(all.clone().map(|own| gain(&own)).fold(0.0, f64::max)));
    all.clone()
        .find(|own| gain(own) >= from_decibels(target))
        .ok_or_else(|| refuse_old("target_gain", message("error-gain").with("limit", most)))
}

/// Kraus's pattern scaled to its own directivity, with that directivity and the θ of its peak.
fn array_model(helix: Helix) -> (Arc<dyn FarField + Send>, f64, f64) {
    let power = |theta: f64| helix.array_field(Direction::new(theta, 0.0)).gain();
    let rule = gauss_legendre(60 + (8.0 * helix.turns * helix.spacing) as usize, 0.0, PI);
    let mean: f64 =
        rule.iter().map(|&(theta, weight)| power(theta) * theta.sin() * weight / 2.0).sum();
    let thetas = linspace(0.0, PI, 2 * rule.len());
    let powers: Vec<f64> = thetas.iter().map(|&theta| power(theta)).collect();
    let trace = Trace::new(&thetas, &powers, Ends::Edge, Precision::DOUBLE).refined_by(&power);
    let peak = trace.strongest(0.0).map_or(0.0, |peak| peak.place);
    let field = Shared(Arc::new(move |direction| helix.array_field(direction)));
    (Arc::new(Scaled(Arc::new(field), mean.powf(-0.5))), power(peak) / mean, peak)
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (helix, lambda) = (read(job)?, wavelength(job.number("frequency")));
    let axial = helix.circumference >= NORMAL_BELOW;
    let radiator = helix.radiator(axial);
    let coverage = radiator.survey(job.progress).map_err(blame("turns"))?;
    let (mut pattern, mut directivity) = (
        Pattern::of(radiator.over(coverage.mean_gain), &coverage, "turns"),
        coverage.peak_gain / coverage.mean_gain,
    );
    if axial {
        let (array, own, theta) = array_model(helix);
        let mut names = ["kraus", "integral"].map(|name| job.say(format!("series-{name}")));
        let rival = if job.choice("model") == "kraus" {
            (directivity, pattern.peak) = (own, [theta, 0.0]);
            std::mem::replace(&mut pattern.field, array)
        } else {
            names.reverse();
            array
        };
        pattern.rival = Some((names, rival));
    }
    report.group_old("antenna");
    report.value_old("directivity", GAIN.of(decibels(directivity))).headline();
    report.value_old("gain", GAIN.of(decibels(directivity)));
    let in_band = helix.axial_band().contains(&helix.circumference);
    report
        .choice_old(
            "mode",
            if in_band {
                "axial"
            } else if axial {
                "other"
            } else {
                "normal"
            },
        )
        .headline();
    if axial {
        axial_mode(job, report, &helix);
        warn_of_range(report, &helix, directivity)
    } else {
        normal_mode(report, &helix)
    }
    report.group_old("geometry");
    report.value_old("turns", NUMBER.of(helix.turns)).headline =
        job.optional("target_gain").is_some();
    let length = |wavelengths: f64| LENGTH.of(wavelengths * lambda);
    report.values_old(&[
        ("circumference", length(helix.circumference)),
        ("diameter", length(helix.circumference / PI)),
        ("spacing", length(helix.spacing)),
        ("pitch_angle", degrees(helix.pitch_angle())),
        ("axial_length", length(helix.turns * helix.spacing)),
        ("wire_length", length(helix.turns * helix.turn_length())),
    ]);

    let turns = linspace(0.0, helix.turns, 2 + (36.0 * helix.turns) as usize);
    report.figure_old("shape", Plot::Diagram(side_view(job, &helix, &turns, lambda)));
    pattern.report(job, report, job.progress)?;
    chart(job, report, &helix, lambda);
    let at = |turn: f64| crate::figure::Swinging {
        rest: [turn, 0.0],
        swing: [0.0.into(), helix.current(turn, axial)],
    };
    let current = Chart::new(
        Axis::new(job.say("axis-turns"), ""),
        Axis::new(job.say("axis-current"), "").range(-1.1, 1.1),
    )
    .with(Series::harmonic(
        job.say("axis-current"),
        Ink::Blue,
        &turns.into_iter().map(at).collect::<Vec<_>>(),
    ));
    report.figure_old("current", Plot::Cartesian(current));

    let thickness = (0.003_f64.min(helix.spacing / 5.0).min(helix.circumference / 60.0)) * lambda;
    let mut sketch = Sketch::new(job.number("frequency"), thickness, 20.0);
    sketch.helix(
        helix.circumference * lambda,
        helix.spacing * lambda,
        helix.turns,
        helix.right_handed,
        None,
    );
    sketch.offer(job, report, "helix");
    Ok(())
}

/// To scale and in wavelengths, with z to the right. The wire is heavier where it passes in front.
fn side_view(job: &Job, helix: &Helix, turns: &[f64], lambda: f64) -> Chart {
    let (radius, half) = (helix.circumference / TAU, helix.turns * helix.spacing / 2.0);
    let room = 0.14 * half.max(1.5 * radius);
    // Seen a little from one end, or the turns would look like a sine wave.
    let place = |turn: f64| [helix.point(turn).z + 0.45 * helix.point(turn).y, helix.point(turn).x];
    let in_front =
        |&turn: &f64| if helix.point(turn).y > -0.1 * radius { place(turn) } else { GAP };
    let span = |symbol: &str, size: f64, from, to| Mark::Span {
        from,
        to,
        label: format!("{symbol} = {}", job.show(LENGTH.of(size * lambda))),
    };
    let (edge, crest) = (radius + room, helix.spacing * (helix.turns / 2.0).floor() - half);
    let beyond = half + room + 0.4 * radius;
    Chart::framed(
        [-half - room - 0.4 * radius, beyond + 3.5 * room],
        [-edge - 2.0 * room, edge + 2.0 * room],
    )
    .with(Series::new(String::new(), Ink::Sky, turns.iter().map(|&turn| place(turn))))
    .with(Series::new(String::new(), Ink::Blue, turns.iter().map(in_front)).stroke(Stroke::Thick))
    .marked(Mark::Point { at: place(0.0), label: job.say("mark-feed") })
    .marked(span("L", 2.0 * half, [-half, -edge], [half, -edge]))
    .marked(span("S", helix.spacing, [crest, edge], [crest + helix.spacing, edge]))
    .marked(span("D", 2.0 * radius, [beyond, -radius], [beyond, radius]))
}

fn axial_mode(job: &Job, report: &mut Report, helix: &Helix) {
    let [c, s, n, l] = [helix.circumference, helix.spacing, helix.turns, helix.turn_length()]
        .map(|x| NUMBER.of(x));
    let (factor, resistance, pitch) = (
        NUMBER.of(helix.velocity_factor()),
        IMPEDANCE.of(140.0 * helix.circumference),
        helix.pitch_angle().to_degrees(),
    );
    let [kraus, measured] =
        [helix.kraus_gain(), helix.measured_gain()].map(|gain| GAIN.of(decibels(gain)));
    let width = ANGLE.of(52.0 / (helix.circumference * (helix.turns * helix.spacing).sqrt()));
    let ratio = DECIBELS.of(2.0 * decibels(helix.axial_ratio()));
    report.value_old("input_resistance", resistance).headline();
    report.value_old("velocity_factor", factor);
    let frequency = job.number("frequency") / helix.circumference;
    let band = helix.axial_band();
    report.list_old("axial_band", FREQUENCY, &[band.start() * frequency, band.end() * frequency]);
    report.group_old("estimates");
    report.value_old("king_wong_gain", measured).headline().estimates_old("gain");
    report.value_old("kraus_gain", kraus).estimates_old("gain");
    report.value_old("kraus_beamwidth", width).estimates_old("beamwidth");
    report.value_old("kraus_axial_ratio", ratio).headline().estimates_old("axial_ratio");
    report.work_old("turn", r"L_\lambda = \sqrt{`C_\lambda`^2 + `S_\lambda`^2}", &[c, s], l);
    match helix.increased_directivity {
        true => report.work_old(
            "velocity",
            r"p = \frac{`L_\lambda`}{`S_\lambda` + 1 + 1/(2 \cdot `N`)}",
            &[l, s, n],
            factor,
        ),
        false => {
            report.work_old("velocity", r"p = \frac{`L_\lambda`}{`S_\lambda` + 1}", &[l, s], factor)
        }
    };
    report.work_old("resistance", r"R = 140\,\Omega \cdot `C_\lambda`", &[c], resistance);
    report.work_old(
        "beamwidth",
        r"\theta_\text{3 dB} = \frac{52^\circ}{`C_\lambda`\sqrt{`N` \cdot `S_\lambda`}}",
        &[c, n, s],
        width,
    );
    report.work_old(
        "kraus",
        r"G = 10\log_{10}(15 \cdot `C_\lambda`^2 \cdot `N` \cdot `S_\lambda`)",
        &[c, n, s],
        kraus,
    );
    let formula = r"G = 10\log_{10}\left[8.3 \cdot `C_\lambda`^{\sqrt{`N` + 2} - 1} (`N` \cdot `S_\lambda`)^{0.8} \left(\frac{\tan 12.5^\circ}{\tan `\alpha`}\right)^{\sqrt{`N`}/2}\right]";
    report.work_old("king-wong", formula, &[c, n, s, ANGLE.of(pitch)], measured);
}

fn warn_of_range(report: &mut Report, helix: &Helix, directivity: f64) {
    let band = helix.axial_band();
    let excess = decibels(directivity / helix.measured_gain());
    if !band.contains(&helix.circumference) {
        report.warn(
            message("warning-not-axial")
                .with("most", NUMBER.of((100.0 * band.end()).floor() / 100.0)),
        );
    } else if !(11.5..=15.0).contains(&helix.pitch_angle().to_degrees())
        || !(3.0..=35.0).contains(&helix.turns)
    {
        report.warn("warning-beyond-data");
    } else if excess > USUAL_EXCESS {
        report.warn(message("warning-optimistic").with("excess", DECIBELS.of(excess)));
    }
}

fn normal_mode(report: &mut Report, helix: &Helix) {
    let (c, s, n) = (helix.circumference, helix.spacing, helix.turns);
    // Each turn is a short dipole and a small loop, whose powers add.
    let (ratio, resistance) = (
        NUMBER.of(2.0 * s / (c * c)),
        IMPEDANCE.of(80.0 * (PI * n).powi(2) * (s * s + c.powi(4) / 4.0)),
    );
    report.value_old("field_ratio", ratio).headline();
    report.value_old("radiation_resistance", resistance).headline();
    let [c, s, n] = [c, s, n].map(|x| NUMBER.of(x));
    report.work_old(
        "field-ratio",
        r"\frac{|E_\theta|}{|E_\phi|} = \frac{2 \cdot `S_\lambda`}{`C_\lambda`^2}",
        &[s, c],
        ratio,
    );
    report.work_old(
        "radiation",
        r"R_r = 80\pi^2 \cdot `N`^2\left(`S_\lambda`^2 + \frac{`C_\lambda`^4}{4}\right)\Omega",
        &[n, s, c],
        resistance,
    );
    if helix.turns * helix.turn_length() > 0.1 {
        report.warn("warning-long-wire");
    }
}

fn chart(job: &Job, report: &mut Report, helix: &Helix, lambda: f64) {
    let axis = |name: &str, end: f64, own: f64| Axis {
        factor: lambda,
        ..Axis::new(job.say(name), "λ").range(0.0, end.max(1.1 * own))
    };
    let at = |circumference: f64, degrees: f64| {
        [circumference * degrees.to_radians().tan(), circumference]
    };
    let region = |name: &str, ink, points: &[[f64; 2]]| {
        Series::plain(ink, Stroke::Filled, points).named(job.say(name))
    };
    let between_pitches = |flat: f64, steep: f64| {
        let band = |pitch: f64| {
            Helix { spacing: at(helix.circumference, pitch)[0], ..*helix }.axial_band()
        };
        let lower = |pitch: f64| at(*band(pitch).start(), pitch);
        let upper = |pitch: f64| at(*band(pitch).end(), pitch);
        let top = linspace(steep, flat, 11).into_iter().map(upper);
        [lower(flat), lower(steep)].into_iter().chain(top).chain([lower(flat)]).collect::<Vec<_>>()
    };
    let corner: Vec<_> = linspace(0.0, TAU / 4.0, 25)
        .into_iter()
        .map(|x| [0.5 * x.cos(), 0.5 * x.sin()])
        .chain([[0.0; 2], [0.5, 0.0]])
        .collect();
    let mut chart = Chart::new(
        axis("input-spacing", 0.7, helix.spacing),
        axis("input-circumference", 1.7, helix.circumference),
    )
    .with(region("value-mode.axial", Ink::Green, &between_pitches(5.0, 20.0)))
    .with(region("value-mode.normal", Ink::Sky, &corner))
    .with(region("series-best", Ink::Gold, &between_pitches(12.0, 14.0)))
    .with(
        Series::traced(job.say("series-circular"), Ink::Purple, [0.0, 0.5], 31, &|c| {
            [c * c / 2.0, c]
        })
        .stroke(Stroke::Dashed),
    )
    .with(Series::plain(
        Ink::Muted,
        Stroke::Thin,
        &[[0.0; 2], at(4.0, helix.pitch_angle().to_degrees())],
    ));
    chart.marks.push(Mark::Text { at: [0.2, 1.55], label: job.say("mark-conical") });
    report.figure_old("chart", Plot::Cartesian(chart));
    let target = |key: &str| {
        Some(
            Target {
                unit: crate::units::DisplayUnit::new("λ", lambda),
                ..Target::new_old(key, LENGTH.of(1.0))
            }
            .within(0.005 * lambda, 1.7 * lambda),
        )
    };
    let drag = Drag::Axes { x: target("spacing"), y: target("circumference") };
    report.handle_old(
        Handle::new(
            job.say("title"),
            [helix.spacing * lambda, helix.circumference * lambda],
            Ink::Orange,
            drag,
        )
        .following_clicks(),
    );
}
