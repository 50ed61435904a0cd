//! The weights of a phased array: taper, beams, and what its hardware does to them.

use super::layout::MOST_ELEMENTS;
use crate::calculators::arrays::taper;
use crate::calculators::frame::*;
use crate::math::{cis_turns, decibels, from_decibels};
use crate::physics::Vec3;
use crate::physics::arrays::lattice::Layout;
use crate::physics::arrays::quantise::{mean_coherence, round_phases};
use crate::physics::far_field::Direction;
use crate::texts::message;
use crate::units::*;
use num_complex::Complex64;

pub(crate) fn inputs() -> Vec<Input> {
    let theta = |default| {
        Input::number("steer_theta", ANGLE, "0°", "90°").default(default).within(0.0, 90.0)
    };
    let turn =
        |key| Input::number(key, ANGLE, "-180°", "180°").default("0°").within(-3600.0, 3600.0);
    let level =
        Input::number("beam_level", DECIBELS, "-20 dB", "0 dB").default("0 dB").within(-100.0, 0.0);
    let adjustment = vec![
        Input::integer("element_number", "1", "256").default("1").within(1.0, MOST_ELEMENTS as f64),
        Input::number("amplitude", NUMBER, "0", "1").default("0").within(0.0, 1e3),
        turn("phase"),
    ];
    let list = |key, fields, most| Input::new(key, Kind::List { fields, most }).more();
    let beam = [
        theta("0°"),
        turn("steer_phi"),
        list("beams", vec![theta("30°"), turn("steer_phi"), level], 16),
    ];
    let hardware = [
        Input::number("element_power", POWER, "1 mW", "100 W").default("1 W").within(1e-15, 1e9),
        Input::integer("phase_bits", "1", "8").within(1.0, 16.0),
        Input::integer("attenuator_bits", "1", "8").within(1.0, 16.0),
        Input::number("attenuator_step", DECIBELS, "0.1 dB", "4 dB")
            .default("0.5 dB")
            .within(1e-3, 100.0)
            .along_with_old("attenuator_bits"),
        Input::number("failed_share", FRACTION, "0 %", "50 %").default("0 %").within(0.0, 1.0),
        Input::integer("failure_seed", "1", "50").default("1").within(0.0, 1e9),
        Input::number("frequency_offset", FRACTION, "-20 %", "20 %")
            .default("0 %")
            .within(-0.5, 0.5),
        Input::choice("beamformer", &["phase", "time-delay"]),
        list("adjustments", adjustment, MOST_ELEMENTS),
    ];
    let tapers =
        taper::inputs(&["uniform", "taylor", "chebyshev", "pedestal", "triangular", "binomial"]);
    [section("beam", beam), section("beam", tapers), section("hardware", hardware.map(Input::more))]
        .concat()
}

pub(crate) fn steering(position: Vec3, toward: Vec3) -> Complex64 {
    cis_turns(-position.dot(toward))
}

fn aim_of(inputs: &GivenInputs) -> Vec3 {
    Direction::new(inputs.radians("steer_theta"), inputs.radians("steer_phi")).unit()
}

/// Each with its field over the main beam's.
fn other_beams(job: &Job) -> Vec<(Vec3, f64)> {
    job.list("beams")
        .iter()
        .map(|beam| (aim_of(beam), from_decibels(beam.number("beam_level") / 2.0)))
        .collect()
}

/// Along the rows and columns where the array has them, and otherwise by the distance from its centre.
pub(crate) fn amplitudes(job: &Job, layout: &Layout) -> Result<Vec<f64>, Stop> {
    let taper = taper::read(job);
    if matches!(job.choice("lattice"), "rectangular" | "cylindrical") {
        let [across, up] =
            ["columns", "rows"].map(|key| taper.along_line(job.number(key) as usize));
        return Ok(up
            .iter()
            .flat_map(|row| across.iter().map(move |column| row * column))
            .collect());
    }
    let radii: Vec<_> = layout.sites.iter().map(|site| site.position.length()).collect();
    let rim = layout.rim.unwrap_or(radii.iter().copied().fold(0.0, f64::max) + 0.25);
    let shares: Vec<_> = radii.iter().map(|radius| radius / rim).collect();
    let taper = taper
        .across_disc(&shares)
        .ok_or_else(|| refuse_old("weighting", "error-taper-needs-rows"))?;
    Ok(taper.iter().zip(&layout.sites).map(|(taper, site)| taper * site.weight.norm()).collect())
}

pub(crate) struct Fed {
    /// The frequency worked at, over that designed for.
    pub tuning: f64,
    /// The u and v that the beam goes to there.
    pub aim: [f64; 2],
    /// The u and v of each further beam there.
    pub further: Vec<[f64; 2]>,
    /// A table or an adjustment gives phases of its own, so the steering alone does not say where the beam goes.
    pub is_hand_phased: bool,
    /// The taper with its adjustments, which steering leaves as it is.
    pub taper: Vec<f64>,
    /// The size of each weight as it is fed.
    pub amplitudes: Vec<f64>,
}

/// Sets each site's weight. The largest is 1, unless it has failed.
pub(crate) fn apply(
    job: &Job,
    report: &mut Report,
    layout: &mut Layout,
    amplitudes: &[f64],
) -> Result<Fed, Stop> {
    let tuning = 1.0 + job.number("frequency_offset");
    // A delay's phase grows with frequency, and a phase shifter's does not.
    let growth = if job.choice("beamformer") == "time-delay" { tuning } else { 1.0 };
    let (aim, others) = (aim_of(job), other_beams(job));
    let mut weights: Vec<Complex64> = Vec::new();
    for (site, amplitude) in layout.sites.iter().zip(amplitudes) {
        let beams = others
            .iter()
            .chain([&(aim, 1.0)])
            .map(|(toward, size)| steering(site.position * growth, *toward) * size)
            .sum::<Complex64>();
        weights.push(beams * Complex64::from_polar(*amplitude, site.weight.arg()));
    }
    let mut taper = amplitudes.to_vec();
    let mut is_hand_phased = layout.sites.iter().any(|site| site.weight.arg() != 0.0);
    for item in job.list("adjustments") {
        let missing = || {
            refuse_old(
                "adjustments",
                message("error-no-such-element").with("count", amplitudes.len()),
            )
        };
        let index = item.number("element_number") as usize - 1;
        let weight = weights.get_mut(index).ok_or_else(missing)?;
        *weight *= Complex64::from_polar(item.number("amplitude"), item.radians("phase"));
        taper[index] *= item.number("amplitude");
        is_hand_phased |= item.number("phase") != 0.0;
    }
    let largest = weights.iter().fold(0.0, |most: f64, weight| most.max(weight.norm()));
    if largest < 1e-100 {
        return Err(refuse_old(
            if job.list("adjustments").is_empty() { "weighting" } else { "adjustments" },
            "error-weights-cancel",
        ));
    }
    weights.iter_mut().for_each(|weight| *weight /= largest);
    quantise(job, report, &mut weights);
    fail(job, report, &mut weights)?;
    layout.sites.iter_mut().zip(&weights).for_each(|(site, weight)| site.weight = *weight);

    let theta = job.radians("steer_theta");
    if tuning != 1.0 {
        let squinted = degrees((theta.sin() * growth / tuning).asin());
        report.group_old("hardware");
        report.value_old("squint", ANGLE.of(squinted.value.re - theta.to_degrees()));
        report.work_old(
            "squint",
            r"\theta = \arcsin \frac{\sin `\theta_0`}{`f/f_0`}",
            &[degrees(theta), NUMBER.of(tuning / growth)],
            squinted,
        );
    }
    let squinted = |toward: Vec3| [toward.x, toward.y].map(|cosine| cosine * growth / tuning);
    Ok(Fed {
        tuning,
        aim: squinted(aim),
        further: others.iter().map(|&(toward, _)| squinted(toward)).collect(),
        is_hand_phased,
        taper,
        amplitudes: weights.iter().map(|weight| weight.norm()).collect(),
    })
}

fn quantise(job: &Job, report: &mut Report, weights: &mut [Complex64]) {
    if let Some(bits) = job.optional("phase_bits") {
        round_phases(weights, bits);
        let loss = DECIBELS.of(-2.0 * decibels(mean_coherence(bits)));
        report.group_old("hardware");
        report.value_old("quantisation_loss", loss);
        report.work_old(
            "quantisation",
            r"L_q = -20 \log_{10} \frac{\sin(\pi/2^{`b`})}{\pi/2^{`b`}}",
            &[COUNT.of(bits)],
            loss,
        );
    }
    if let Some(bits) = job.optional("attenuator_bits") {
        let (step, last) = (job.number("attenuator_step"), bits.exp2() - 1.0);
        for own in weights.iter_mut().filter(|own| own.norm() > 0.0) {
            let setting = (-decibels(own.norm_sqr()) / step).round();
            if setting > last {
                report.warn(
                    message("warning-attenuator-range").with("range", DECIBELS.of(last * step)),
                );
            }
            *own = Complex64::from_polar(from_decibels(-setting.min(last) * step / 2.0), own.arg());
        }
    }
}

/// The same seed fails the same elements, and a greater share only adds to them.
fn fail(job: &Job, report: &mut Report, weights: &mut [Complex64]) -> Result<(), Stop> {
    let count = (job.number("failed_share") * weights.len() as f64).round() as usize;
    let mut random = crate::math::random::SplitMix(job.number("failure_seed") as u64);
    let mut working: Vec<usize> = (0..weights.len()).collect();
    for _ in 0..count {
        weights[working.swap_remove((random.uniform() * working.len() as f64) as usize)] =
            Complex64::ZERO;
    }
    if count > 0 {
        report.group_old("hardware");
        report.value_old("failed_elements", COUNT.of(count as f64));
    }
    if weights.iter().all(|weight| weight.norm() == 0.0) {
        Err(refuse_old("failed_share", "error-weights-cancel"))
    } else {
        Ok(())
    }
}
