//! How a row is fed: its taper or shaped beam, its steering and its nulls.

use super::MOST_ELEMENTS;
use crate::calculators::arrays::taper;
use crate::calculators::frame::*;
use crate::math::cis_turns;
use crate::physics::arrays::{Taper, place_nulls, woodward_lawson};
use crate::texts::message;
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::TAU;

const WEIGHTINGS: &[&str] = &[
    "custom",
    "uniform",
    "triangular",
    "binomial",
    "chebyshev",
    "taylor",
    "pedestal",
    "sector",
    "cosecant",
];
const STEERED: &[&str] = WEIGHTINGS.split_at(7).0;
const SHAPED: &[&str] = WEIGHTINGS.split_at(7).1;
const COUNTED: &[&str] = WEIGHTINGS.split_at(1).1;
/// The extra phase over the whole row that gives a long end-fire array its greatest directivity, in radians.
const HANSEN_WOODYARD: f64 = 2.92;

pub(crate) fn inputs() -> Vec<Input> {
    let theta =
        |key, default| Input::number(key, ANGLE, "0°", "180°").default(default).within(0.0, 180.0);
    let phase = |key| Input::number(key, ANGLE, "-180°", "180°").within(-3600.0, 3600.0);
    let weight = vec![
        Input::number("amplitude", NUMBER, "0", "1").default("1").within(-1e9, 1e9),
        phase("phase").default("0°"),
    ];
    let [weighting, tapers @ ..] = taper::inputs(WEIGHTINGS);
    let row = [
        weighting.default("uniform"),
        Input::integer("elements", "2", "64")
            .default("8")
            .within(1.0, MOST_ELEMENTS as f64)
            .when_old("weighting", COUNTED),
        Input::number("spacing", LENGTH, "0.1 λ", "2 λ").default("0.5 λ").positive(),
    ];
    let beam = [
        Input::choice("steering", &["angle", "end-fire", "hansen-woodyard"])
            .when_old("weighting", STEERED),
        theta("steer_theta", "90°").when_old("steering", &["angle"]),
        phase("phase_step").instead_of_old("steer_theta").when_old("steering", &["angle"]),
        theta("sector_from", "50°").when_old("weighting", SHAPED),
        theta("sector_to", "85°").when_old("weighting", SHAPED),
        Input::new("weights", Kind::List { fields: weight, most: MOST_ELEMENTS })
            .default("[0.5, 1, 1, 0.5]")
            .when_old("weighting", &["custom"]),
        Input::new("nulls", Kind::List { fields: vec![theta("null_theta", "60°")], most: 64 })
            .more(),
    ];
    [row.into(), tapers.into(), section("beam", beam)].concat()
}

pub(crate) struct Feed {
    /// The largest has a magnitude of 1.
    pub weights: Vec<Complex64>,
    /// The steering phase between neighbours, in turns.
    pub phase_step: f64,
    /// The angles that a shaped beam fills.
    pub sector: Option<[f64; 2]>,
}

fn phase_step(job: &Job, report: &mut Report, count: usize, spacing: f64) -> f64 {
    let size = ELECTRICAL_SIZE.of(spacing);
    if let Some(step) = job.optional("phase_step") {
        let beam = degrees((-step / 360.0 / spacing).acos());
        report.derived_old("steer_theta", beam.value.re);
        report.work_old(
            "steering",
            r"\theta_0 = \arccos \frac{-`\beta` \cdot \lambda}{360^\circ \cdot `d`}",
            &[ANGLE.of(step), size],
            beam,
        );
        return step / 360.0;
    } else if job.choice("steering") == "hansen-woodyard" {
        let step = -spacing - HANSEN_WOODYARD / (TAU * count as f64);
        let formula = r"\beta = -360^\circ \frac{`d`}{\lambda} - \frac{2.92 \, \mathrm{rad}}{`N`}";
        report.work_old(
            "phase-step",
            formula,
            &[size, COUNT.of(count as f64)],
            ANGLE.of(360.0 * step),
        );
        return step;
    }
    let theta = job.optional("steer_theta").unwrap_or(0.0);
    // The sine is exactly zero at broadside, where the cosine would leave rounding.
    let step = -spacing * (90.0 - theta).to_radians().sin();
    report.work_old(
        "phase-step",
        r"\beta = -360^\circ \frac{`d`}{\lambda} \cos `\theta_0`",
        &[size, ANGLE.of(theta)],
        ANGLE.of(360.0 * step),
    );
    step
}

fn shaped(job: &Job, report: &mut Report, count: usize, spacing: f64) -> Result<Feed, Stop> {
    let sector = [job.radians("sector_from"), job.radians("sector_to")];
    let [high, low] = sector.map(f64::cos);
    let cosecant = job.choice("weighting") == "cosecant";
    if sector[0] >= sector[1] {
        return Err(refuse_old("sector_to", "error-sector-order"));
    } else if cosecant && low * high < 1e-9 {
        return Err(refuse_old("sector_to", "error-cosecant-horizon"));
    } else if low.abs().max(high.abs()) > 0.5 / spacing + 1e-9 {
        return Err(refuse_old(
            "spacing",
            message("error-sector-spacing")
                .with("most", ELECTRICAL_SIZE.of(0.5 / low.abs().max(high.abs()))),
        ));
    } else if (high - low) * count as f64 * spacing < 1.0 {
        report.warn("warning-narrow-sector");
    }
    let wanted = |u: f64| {
        f64::from((low..=high).contains(&u)) / if cosecant { u.abs().max(1e-9) } else { 1.0 }
    };
    Ok(Feed {
        weights: woodward_lawson(count, spacing, &wanted),
        phase_step: 0.0,
        sector: Some(sector),
    })
}

pub(crate) fn read(
    job: &Job,
    report: &mut Report,
    count: usize,
    spacing: f64,
) -> Result<Feed, Stop> {
    let mut feed = if SHAPED.contains(&job.choice("weighting")) {
        shaped(job, report, count, spacing)?
    } else {
        let taper = taper::read(job);
        if let Taper::Chebyshev { ratio } = taper {
            let stretch = NUMBER.of((ratio.acosh() / (count as f64 - 1.0)).cosh());
            let formula = r"x_0 = \cosh \frac{\operatorname{arcosh} `R`}{`N` - 1}";
            report.work_old(
                "chebyshev",
                formula,
                &[NUMBER.of(ratio), COUNT.of(count as f64)],
                stretch,
            );
        }
        let typed = |item: &GivenInputs| {
            Complex64::from_polar(item.number("amplitude"), item.radians("phase"))
        };
        let weights: Vec<Complex64> = match job.choice("weighting") {
            "custom" => job.list("weights").iter().map(typed).collect(),
            _ => taper.along_line(count).into_iter().map(Into::into).collect(),
        };
        let phase_step = phase_step(job, report, count, spacing);
        let steer =
            |i: usize| weights[i] * cis_turns(phase_step * (i as f64 - (count as f64 - 1.0) / 2.0));
        Feed {
            weights: (0..count).map(steer).collect(),
            phase_step,
            sector: None,
        }
    };
    let largest = |weights: &[Complex64]| {
        weights.iter().fold(0.0, |most: f64, weight| most.max(weight.norm()))
    };
    let before = largest(&feed.weights);
    if before < 1e-100 {
        return Err(refuse_old(
            if feed.sector.is_some() { "sector_to" } else { "weights" },
            "error-weights-cancel",
        ));
    }
    let nulls: Vec<_> =
        job.list("nulls").iter().map(|null| null.radians("null_theta").cos()).collect();
    let is_steered = feed.phase_step != 0.0 && job.optional("phase_step").is_none();
    report.hold_caveat_old(
        is_steered || feed.sector.is_some() || !nulls.is_empty(),
        "linear-steering",
    );
    place_nulls(&mut feed.weights, spacing, &nulls);
    let after = largest(&feed.weights);
    if after < 1e-6 * before {
        return Err(refuse_old("nulls", "error-nulls-cancel"));
    }
    feed.weights.iter_mut().for_each(|weight| *weight /= after);
    Ok(feed)
}
