//! Smooth, corrugated and dual-mode conical horns, and the choke-ring feed.

use super::drawing::{Drawing, report_mouth_field};
use super::pyramidal::MOST_LAG;
use super::radiator::Radiator;
use super::{LARGEST_HORN, check_cutoff_old, electrical, wavelength};
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, degrees, frequency_input, refuse_old, section,
    size_input,
};
use crate::calculators::patterns::cuts::scale_inputs;
use crate::figure::{Ink, Stroke};
use crate::math::search::root;
use crate::math::{decibels, from_decibels};
use crate::physics::apertures::{ConicalHorn, Mouth, POTTER_RATIO, Plane, Wall, corrugation_depth};
use crate::physics::pattern_feed::PatternFeed;
use crate::texts::message;
use crate::units::{ANGLE, COUNT, DECIBELS, FRACTION, GAIN, LENGTH, NUMBER};
use std::f64::consts::{PI, TAU};
use std::sync::Arc;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "conical-horn",
    topic: crate::texts::conical_horn::TOPIC_APERTURES,
    texts: crate::texts::conical_horn::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::conical_horn::PRESET_CORRUGATED,
            inputs: &[
                ("kind", "corrugated"),
                ("aperture_diameter", "100 mm"),
                ("slant_length", "220 mm"),
            ],
        },
        Preset {
            name: crate::texts::conical_horn::PRESET_OPTIMUM,
            inputs: &[("kind", "smooth"), ("target_gain", "20 dBi")],
        },
        Preset {
            name: crate::texts::conical_horn::PRESET_FOR_DISH,
            inputs: &[("kind", "corrugated"), ("edge_taper", "-12 dB"), ("dish_f_over_d", "0.8")],
        },
        Preset {
            name: crate::texts::conical_horn::PRESET_POTTER,
            inputs: &[("kind", "potter"), ("aperture_diameter", "4 λ"), ("slant_length", "18 λ")],
        },
        Preset {
            name: crate::texts::conical_horn::PRESET_CHOKE_RING,
            inputs: &[
                ("kind", "choke-ring"),
                ("frequency", "4 GHz"),
                ("guide_diameter", "56 mm"),
                ("dish_f_over_d", "0.4"),
            ],
        },
    ],
    compute,
};

const FLARED: &[&str] = &["smooth", "corrugated", "potter"];
/// In wavelengths: the guide behind the throat, and the pitch of corrugations and of choke rings.
const THROAT: f64 = 0.95;
const PITCH: f64 = 0.125;
const RING_PITCH: f64 = 0.16;
const USUAL_F_OVER_D: f64 = 0.8;

fn inputs() -> Vec<Input> {
    let horn = [
        frequency_input("1 GHz", "100 GHz", "12 GHz"),
        Input::choice("kind", &["smooth", "corrugated", "potter", "choke-ring"]),
        size_input("aperture_diameter", "1.3 λ", "12 λ")
            .designed()
            .default("100 mm")
            .when_old("kind", FLARED),
        Input::number("target_gain", GAIN, "12 dBi", "30 dBi")
            .within(0.0, 60.0)
            .instead_of_old("aperture_diameter")
            .when_old("kind", FLARED),
        Input::number("edge_taper", DECIBELS, "-20 dB", "-8 dB")
            .within(-60.0, 0.0)
            .instead_of_old("aperture_diameter")
            .when_old("kind", FLARED),
        size_input("slant_length", "2 λ", "60 λ")
            .designed()
            .default("220 mm")
            .along_with_old("aperture_diameter"),
        Input::number("phase_error", ANGLE, "20°", "120°")
            .default("54°")
            .within(1.0, 180.0)
            .along_with_old("edge_taper"),
        size_input("guide_diameter", "0.6 λ", "1.2 λ")
            .default("0.75 λ")
            .when_old("kind", &["choke-ring"]),
        Input::number("mode_ratio", NUMBER, "0", "1.2")
            .within(0.0, 3.0)
            .when_old("kind", &["potter"]),
    ];
    let dish = [
        Input::number("dish_f_over_d", NUMBER, "0.3", "4").within(0.26, 100.0),
        Input::number("dish_half_angle", ANGLE, "5°", "80°")
            .within(0.25, 88.0)
            .instead_of_old("dish_f_over_d"),
    ];
    [section("horn", horn), section("dish", dish), section("pattern", scale_inputs("50 dB"))]
        .concat()
}

fn dish_half_angle(job: &Job) -> Option<f64> {
    let ratio =
        job.optional("dish_f_over_d").or(job.optional("edge_taper").map(|_| USUAL_F_OVER_D));
    job.optional("dish_half_angle")
        .map(f64::to_radians)
        .or(ratio.map(|ratio| 2.0 * (0.25 / ratio).atan()))
}

fn as_feed(mouth: Arc<Mouth>) -> PatternFeed {
    PatternFeed {
        far: mouth,
        near: None,
        range: 1e6,
        phase_centre: 0.0,
        roughness: 0.0,
    }
}

/// The mean of both planes at the rim of a distant paraboloid, with the longer path.
fn edge_taper(feed: &PatternFeed, half_angle: f64) -> f64 {
    feed.levels_at(half_angle).iter().sum::<f64>() / 2.0 + 40.0 * (half_angle / 2.0).cos().log10()
}

fn for_edge_taper(job: &Job, wall: Wall, half_angle: f64) -> Result<ConicalHorn, Stop> {
    let horn = |diameter: f64| {
        let horn = ConicalHorn::with_lag(wall, diameter, job.number("phase_error") / 360.0);
        ConicalHorn { slant_length: horn.slant_length.max(diameter), ..horn }
    };
    let taper =
        |diameter: f64| edge_taper(&as_feed(Arc::new(horn(diameter).far_field())), half_angle);
    let (smallest, wanted, step) =
        (1.05 * wall.cutoff_diameter(), job.number("edge_taper"), 0.1 / half_angle.sin());
    if taper(smallest) < wanted {
        return Err(refuse_old(
            "edge_taper",
            message("error-taper-too-light").with("limit", DECIBELS.of(taper(smallest))),
        ));
    }
    let mut sizes =
        (1..30).map(|i| smallest + step * f64::from(i)).take_while(|&size| size <= LARGEST_HORN);
    let found = sizes
        .find(|&size| taper(size) < wanted)
        .and_then(|size| root(&mut |size| taper(size) - wanted, size - step, size, 1e-7));
    found.map(horn).ok_or_else(|| refuse_old("edge_taper", "error-no-horn"))
}

fn read(job: &Job) -> Result<ConicalHorn, Stop> {
    let wall = match job.choice("kind") {
        "corrugated" => Wall::Corrugated,
        "potter" => Wall::DualMode(job.optional("mode_ratio").unwrap_or(POTTER_RATIO)),
        "choke-ring" => Wall::ChokeRing,
        _ => Wall::Smooth,
    };
    if let Some(gain) = job.optional("target_gain") {
        let horn = ConicalHorn::optimum(wall, from_decibels(gain));
        let ends = [(4.0 * horn.lag()).max(1.05 * wall.cutoff_diameter()), LARGEST_HORN];
        let [low, high] =
            ends.map(|diameter| GAIN.of(gain + 2.0 * decibels(diameter / horn.diameter)));
        let why = message("error-gain-range").with("low", low).with("high", high);
        return if (ends[0]..=ends[1]).contains(&horn.diameter) {
            Ok(horn)
        } else {
            Err(refuse_old("target_gain", why))
        };
    } else if let Some(half_angle) = job.optional("edge_taper").and(dish_half_angle(job)) {
        return for_edge_taper(job, wall, half_angle);
    }
    let key = if wall == Wall::ChokeRing { "guide_diameter" } else { "aperture_diameter" };
    let diameter = electrical(job, key, [0.01, LARGEST_HORN])?;
    check_cutoff_old(job, key, diameter, wall.cutoff_diameter())?;
    let shortest = (diameter / 2.0).max(diameter * diameter / (8.0 * MOST_LAG));
    let slant_length = if wall == Wall::ChokeRing {
        f64::INFINITY
    } else {
        electrical(job, "slant_length", [shortest, 1e5])?
    };
    Ok(ConicalHorn { wall, diameter, slant_length })
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    if job.optional("edge_taper").is_some() && job.optional("dish_half_angle").is_none() {
        report.hold_old(&|| vec![("dish_f_over_d", USUAL_F_OVER_D.into())]);
    }
    report.hold_caveat_old(job.choice("kind") != "smooth", "ideal-wall");
    let (horn, metres) = (read(job)?, |size: f64| LENGTH.of(size * wavelength(job)));
    let (is_flat, textbook, integrated) =
        (horn.wall == Wall::ChokeRing, horn.far_field(), horn.far_field().normalised());
    let (efficiency, excess) =
        (horn.wall.efficiency(horn.lag()), integrated.directivity() / textbook.directivity());
    let radiator = Radiator::of_horn(job, if is_flat { integrated } else { textbook });
    radiator.report_values(job, report, ["e", "h"]);
    if is_flat {
        report
            .step_old(
                "pattern-directivity",
                r"D = 10\log_{10}\frac{4\pi\,U_\text{max}}{\oint U\,d\Omega}",
            )
            .gives(GAIN.of(decibels(radiator.peak)));
    } else {
        report.value_old("pattern_directivity", GAIN.of(decibels(radiator.peak * excess)));
        report.value_old("aperture_efficiency", FRACTION.of(efficiency)).headline();
        report.derived_old("target_gain", decibels(radiator.peak));
        report_flare(job, report, &horn, efficiency);
        if decibels(excess).abs() > 0.5 {
            report.warn("warning-small-mouth");
        }
    }
    report.group_old("phase");
    radiator.report_phase_centres(job, report);
    report_wall(job, report, &horn);

    let half_angle =
        dish_half_angle(job).or(radiator.angle_at(-10.0)).filter(|&angle| angle < PI / 2.0);
    if let Some(angle) = half_angle {
        let feed = as_feed(radiator.mouth.clone());
        report.group_old("dish");
        report.value_old("dish_f_over_d", NUMBER.of(0.25 / (angle / 2.0).tan()));
        report.value_old("dish_half_angle", degrees(angle));
        report.value_old("edge_taper", DECIBELS.of(edge_taper(&feed, angle)));
        report.value_old(
            "best_phase_centre",
            metres(feed.best_phase_centre(
                angle,
                [-0.5, 1.2 * horn.slant_length.min(horn.diameter.powi(2))],
            )),
        );
    }
    let sizes = [("horn_diameter", horn.diameter), ("horn_slant_length", horn.slant_length)];
    match is_flat {
        true => radiator.offer_as_feed(
            job,
            report,
            half_angle,
            "choke-ring",
            &[("guide_diameter", horn.diameter)],
        ),
        false => radiator.offer_as_feed(
            job,
            report,
            half_angle,
            &format!("{}-horn", job.choice("kind")),
            &sizes,
        ),
    };
    if job.wants_figures {
        draw(job, report, &horn, &radiator.mouth);
        radiator.report_figures(job, report);
        report_mouth_field(job, report, [horn.diameter; 2], true, &|x, y| horn.wall.field(x, y));
    }
    Ok(())
}

fn report_flare(job: &Job, report: &mut Report, horn: &ConicalHorn, efficiency: f64) {
    let metres = |size: f64| LENGTH.of(size * wavelength(job));
    if horn.half_angle() > 30.01f64.to_radians() {
        report.warn("warning-wide-flare");
    }
    report.group_old("geometry");
    report.value_old("aperture_diameter", metres(horn.diameter));
    report.value_old("slant_length", metres(horn.slant_length));
    report.value_old("flare_angle", degrees(horn.half_angle()));
    report.group_old("phase");
    report.value_old("phase_error", degrees(TAU * horn.lag()));
    report.value_old("phase_efficiency", FRACTION.of(efficiency / horn.wall.efficiency(0.0)));
    let step = report.step_old("lag", r"s = \frac{`d`^2}{8 \cdot `\lambda` \cdot `R`}");
    step.given(&[horn.diameter, 1.0, horn.slant_length].map(metres)).gives(NUMBER.of(horn.lag()));
    if job.optional("target_gain").is_some() {
        step.note(job.say("note-optimum"));
    }
    let formula = r"\eta = \frac{\left|\iint E_y\,e^{-j2\pi s(2\rho/d)^2}\,dA\right|^2}{A\iint |\vec{E}|^2\,dA}";
    report.step_old("aperture-efficiency", formula).gives(FRACTION.of(efficiency));
    let step = report.step_old(
        "directivity",
        r"D = 10\log_{10}\left[`\eta` \cdot \left(\frac{\pi \cdot `d`}{`\lambda`}\right)^2\right]",
    );
    step.given(&[NUMBER.of(efficiency), metres(horn.diameter), metres(1.0)])
        .gives(GAIN.of(decibels(efficiency * (PI * horn.diameter).powi(2))));
}

fn throat(horn: &ConicalHorn) -> f64 {
    THROAT.min(0.8 * horn.diameter)
}

/// Along the axis, from the throat to the mouth.
fn flare_length(horn: &ConicalHorn) -> f64 {
    horn.slant_length * horn.half_angle().cos() * (1.0 - throat(horn) / horn.diameter)
}

fn report_wall(job: &Job, report: &mut Report, horn: &ConicalHorn) {
    let lengths: &[(&str, f64)] = match horn.wall {
        Wall::Corrugated => &[
            ("corrugation_depth", corrugation_depth(horn.diameter)),
            ("first_corrugation_depth", 0.5),
            ("corrugation_pitch", PITCH),
            ("corrugation_width", 0.8 * PITCH),
        ],
        Wall::ChokeRing => &[("ring_depth", 0.25), ("ring_pitch", RING_PITCH)],
        _ => &[],
    };
    report.group_old("wall");
    for (key, size) in lengths {
        report.value_old(key, LENGTH.of(size * wavelength(job)));
    }
    match horn.wall {
        Wall::Corrugated => {
            _ = report
                .value_old("corrugation_count", COUNT.of((flare_length(horn) / PITCH).floor()))
        }
        Wall::DualMode(ratio) => {
            // The modes are orthogonal, and TM11 adds nothing on the axis.
            report.value_old("mode_ratio", NUMBER.of(ratio));
            report.value_old(
                "second_mode_power",
                FRACTION.of(1.0 - horn.wall.efficiency(0.0) / Wall::Smooth.efficiency(0.0)),
            );
        }
        _ => {}
    }
}

fn draw(job: &Job, report: &mut Report, horn: &ConicalHorn, mouth: &Mouth) {
    let (mut drawing, half) = (Drawing::new(job), horn.diameter / 2.0);
    if horn.wall == Wall::ChokeRing {
        drawing.line(Ink::Muted, Stroke::Dashed, &[[-1.0, 0.0], [0.3, 0.0]]);
        let ring = |i: i32| [-0.25, 0.0, -0.25].map(|z| [z, half + RING_PITCH * f64::from(i)]);
        drawing.walls(
            Stroke::Thick,
            &[[-1.0, half]].into_iter().chain((0..4).flat_map(ring)).collect::<Vec<_>>(),
        );
        drawing.span("d", [0.25, -half], [0.25, half]);
        drawing.span("λ/4", [-0.25, half + 3.7 * RING_PITCH], [0.0, half + 3.7 * RING_PITCH]);
        return drawing.report(report);
    }
    let (length, neck) = (flare_length(horn), throat(horn) / 2.0);
    let (size, apex) = (length.max(horn.diameter), horn.slant_length * horn.half_angle().cos());
    let back = (-length - 0.15 * size).min(-apex.min(1.5 * size));
    drawing.wavefront(half, apex, back);
    let mut wall = vec![[back, neck], [-length, neck]];
    // Too many slots to tell apart are drawn at a wider pitch.
    let slots = if horn.wall == Wall::Corrugated { ((length / PITCH) as usize).min(48) } else { 0 };
    for slot in 0..slots {
        let [from, to] = [0.2, 0.9]
            .map(|part| (slot as f64 + part) / slots as f64)
            .map(|share| [(share - 1.0) * length, neck + share * (half - neck)]);
        let open = corrugation_depth(2.0 * from[1]).min(0.5);
        let depth = open + (0.5 - open) * (1.0 - slot as f64 / 5.0).max(0.0);
        wall.extend([from, [from[0], from[1] + depth], [to[0], from[1] + depth], to]);
    }
    wall.push([0.0, half]);
    drawing.walls(if slots > 0 { Stroke::Solid } else { Stroke::Thick }, &wall);
    drawing.span("d", [0.14 * size, -half], [0.14 * size, half]);
    if -apex >= back {
        drawing.line(
            Ink::Muted,
            Stroke::Dashed,
            &[[-length, neck], [-apex, 0.0], [-length, -neck]],
        );
        let aside = 0.05 * size + if slots > 0 { 0.5 } else { 0.0 };
        drawing.span("R", [-apex, -aside], [0.0, -half - aside]);
    }
    drawing.point(
        "mark-phase-centre",
        [
            -((mouth.phase_centre(Plane::E) + mouth.phase_centre(Plane::H)) / 2.0)
                .clamp(-size, size),
            0.0,
        ],
    );
    drawing.report(report);
}
