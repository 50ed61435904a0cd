//! The quiet zone of a compact range, by Fresnel diffraction from a round reflector.

use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::panels::rule_for_phase;
use crate::math::{cis_turns, decibels, from_decibels, linspace};
use crate::texts::message;
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, TAU};

/// The radius squared over λz. The work grows as its square.
const MOST_FRESNEL_ZONES: f64 = 300.0;

pub(crate) fn inputs() -> Vec<Input> {
    let inputs = [
        size_input("reflector_diameter", "1 m", "10 m").default("4 m"),
        size_input("zone_distance", "1 m", "30 m").default("8 m"),
        Input::number("serration", FRACTION, "0 %", "60 %").default("35 %").within(0.0, 1.0),
        Input::number("feed_taper", DECIBELS, "-6 dB", "0 dB").default("-2 dB").within(-40.0, 0.0),
        Input::number("amplitude_limit", DECIBELS, "0.2 dB", "3 dB")
            .default("1 dB")
            .within(0.01, 20.0)
            .more(),
        Input::number("phase_limit", ANGLE, "2°", "30°").default("10°").within(0.1, 90.0).more(),
    ];
    section("compact", inputs.map(|input| input.when_old("range", &["compact"])))
}

pub(crate) fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (radius, distance, wavelength) = (
        job.number("reflector_diameter") / 2.0,
        job.number("zone_distance"),
        job.wavelength.unwrap_or(f64::NAN),
    );
    let (zones, solid) = (radius * radius / (wavelength * distance), 1.0 - job.number("serration"));
    if zones > MOST_FRESNEL_ZONES || distance < 2.0 * radius {
        let least = (2.0 * radius).max(distance * zones / MOST_FRESNEL_ZONES);
        return Err(refuse_old(
            "zone_distance",
            message("error-must-be-at-least").with("limit", LENGTH.of(least)),
        ));
    }
    let lit = |r: f64| {
        from_decibels(job.number("feed_taper") * r * r / 2.0)
            * if r > solid { (FRAC_PI_2 * (r - solid) / (1.0 - solid)).cos().powi(2) } else { 1.0 }
    };
    let rule = [[0.0, solid], [solid, 1.0]]
        .into_iter()
        .flat_map(|[from, to]| rule_for_phase(2.0 * TAU * zones * (to - from), from, to));
    let nodes: Vec<_> = rule
        .map(|(r, weight)| (r, cis_turns(-zones * r * r / 2.0) * (weight * r * lit(r))))
        .collect();
    let places = linspace(0.0, 1.0, (8.0 * zones).max(120.0) as usize);
    let field = |index: usize| {
        let sum: Complex64 =
            nodes.iter().map(|(r, own)| own * libm::j0(TAU * zones * r * places[index])).sum();
        sum * cis_turns(-zones * places[index].powi(2) / 2.0) * Complex64::new(0.0, TAU * zones)
    };
    let fields = crate::math::parallel::map(places.len(), job.progress, field)
        .map_err(|_| Stop::Cancelled)?;
    let parts: [Vec<f64>; 2] = [
        fields.iter().map(|own| decibels(own.norm_sqr())).collect(),
        fields.iter().map(|own| (own / fields[0]).arg().to_degrees()).collect(),
    ];
    let spread = |part: usize, count: usize| {
        crate::math::bounds(parts[part][..count].iter().copied())
            .map_or(f64::NAN, |(low, high)| high - low)
    };
    let quiet = (1..=places.len())
        .take_while(|&count| {
            spread(0, count) <= job.number("amplitude_limit")
                && spread(1, count) <= job.number("phase_limit")
        })
        .count();
    let (zone, antenna) = (2.0 * radius * places[quiet.max(1) - 1], job.number("diameter"));
    let covered = places.partition_point(|&place| place <= antenna / (2.0 * radius));
    report.work_old(
        "zones",
        r"N = \frac{`a`^2}{`\lambda` \cdot `z`}",
        &[radius, wavelength, distance].map(|own| LENGTH.of(own)),
        NUMBER.of(zones),
    );
    report
        .work_old("quiet", r"D_q = 2 \, \rho_\mathrm{max}", &[], LENGTH.of(zone))
        .note(job.say("note-quiet"));
    report.group_old("compact");
    report.value_old("quiet_zone", LENGTH.of(zone)).headline();
    report.value_old("amplitude_variation", DECIBELS.of(spread(0, covered))).headline();
    report.value_old("phase_variation", ANGLE.of(spread(1, covered))).headline();
    if zone < antenna {
        report.warn("warning-small-zone");
    }
    for (part, (id, axis, unit, range)) in [
        ("zone-amplitude", "axis-level", "dB", [-6.0, 2.0]),
        ("zone-phase", "axis-phase", "°", [-30.0, 30.0]),
    ]
    .into_iter()
    .enumerate()
    {
        let half = || places.iter().zip(&parts[part]).map(|(place, &y)| [place * radius, y]);
        let chart = Chart::new(
            job.axis_old("axis-across", LENGTH.of(radius)),
            Axis::new(job.say(axis), unit).range(range[0], range[1]),
        )
        .with(Series::new(
            job.say(axis),
            Ink::Blue,
            half().rev().map(|[x, y]| [-x, y]).chain(half()),
        ))
        .marked(Mark::Span {
            from: [-zone / 2.0, 0.6 * range[0]],
            to: [zone / 2.0, 0.6 * range[0]],
            label: job.say("value-quiet_zone"),
        });
        report.figure_old(id, Plot::Cartesian(chart.in_axis_units()));
    }
    Ok(())
}
