//! A dipole's current, its impedance against length, its bandwidth against thickness, and the near-field terms.

use super::{at_feed, radiating, resonance};
use crate::calculators::frame::{Job, Report};
use crate::figure::{
    Axis, Chart, Drag, GAP, Handle, Ink, Mark, Plot, Series, Stroke, Swinging, Target,
};
use crate::math::linspace;
use crate::physics::constants::wavelength;
use crate::physics::wires::{Dipole, Mount};
use crate::units::{FRACTION, LENGTH};
use num_complex::Complex64;
use std::f64::consts::TAU;

pub(crate) fn report(job: &Job, report: &mut Report, dipole: &Dipole) {
    current(job, report, dipole);
    if !dipole.uniform {
        impedance(job, report, dipole);
    }
    let lambda = wavelength(dipole.frequency);
    if let Some((_, own)) = resonance(dipole).filter(|_| !dipole.uniform && !job.flag("folded")) {
        let band = |x: f64| {
            resonance(&Dipole { radius: x.exp() * lambda, ..*dipole })
                .map_or(GAP, |found| [x.exp(), 100.0 * found.1])
        };
        let chart = Chart::new(
            Axis::new(job.say("input-radius"), "λ").logarithmic(),
            Axis::new(job.say("axis-bandwidth"), "%"),
        )
        .with(Series::traced(
            job.say("axis-bandwidth"),
            Ink::Blue,
            [1e-6_f64.min(dipole.radius / lambda).ln(), 0.008_f64.ln()],
            25,
            &band,
        ))
        .marked(Mark::Point {
            at: [dipole.radius / lambda, 100.0 * own],
            label: job.show(FRACTION.of(own)),
        });
        report.figure_old("bandwidth", Plot::Cartesian(chart));
    }
    let mut chart = Chart::new(
        Axis::new(job.say("input-distance"), "λ").range(0.01, 10.0).logarithmic(),
        Axis::new("Eθ".into(), "dB").range(-60.0, 80.0),
    );
    for (name, power) in
        ["series-radiation", "series-induction", "series-static"].into_iter().zip(1..)
    {
        let term = |x: f64| [x, -20.0 * f64::from(power) * (TAU * x).log10()];
        chart.series.push(
            Series::plain(Ink::nth(power as usize), Stroke::Dashed, &[term(0.01), term(10.0)])
                .named(job.say(name)),
        );
    }
    let total = |x: f64| {
        [x / TAU, 20.0 * (Complex64::new(1.0 - 1.0 / (x * x), -1.0 / x).norm() / x).log10()]
    };
    chart.series.push(Series::traced(job.say("series-total"), Ink::Blue, [-2.0, 1.0], 91, &|x| {
        total(TAU * 10f64.powf(x))
    }));
    report.figure_old(
        "terms",
        Plot::Cartesian(chart.marked(Mark::Vertical { x: 1.0 / TAU, label: "λ/2π".into() })),
    );
}

fn current(job: &Job, report: &mut Report, dipole: &Dipole) {
    let (arm, start) =
        (dipole.arm, if let Mount::Monopole(_) = dipole.mount { 0.0 } else { -dipole.arm });
    let places = linspace(start, arm, 101 + 20 * (dipole.wavenumber() * arm) as usize);
    let most = places.iter().map(|&z| dipole.current(z).abs()).fold(0.0, f64::max);
    let swinging: Vec<_> = places
        .iter()
        .map(|&z| Swinging {
            rest: [z, 0.0],
            swing: [Complex64::ZERO, (dipole.current(z) / most).into()],
        })
        .collect();
    let mut chart = Chart::new(
        job.axis_old("axis-along", LENGTH.of(arm)).range(start - 0.05 * arm, 1.05 * arm),
        Axis::new(job.say("axis-current"), "").range(-1.1, 1.1),
    )
    .with(Series::plain(Ink::Strong, Stroke::Thick, &[[start, 0.0], [arm, 0.0]]))
    .marked(Mark::Point { at: [0.0; 2], label: job.say("mark-feed") });
    for side in [1.0, -1.0] {
        chart.series.push(
            Series::new(
                String::new(),
                Ink::Muted,
                places.iter().map(|&z| [z, side * dipole.current(z) / most]),
            )
            .stroke(Stroke::Dashed),
        );
    }
    report.figure_old(
        "current",
        Plot::Cartesian(
            chart
                .with(Series::harmonic(job.say("axis-current"), Ink::Blue, &swinging))
                .in_axis_units(),
        ),
    );
}

fn impedance(job: &Job, report: &mut Report, dipole: &Dipole) {
    let (lambda, per_arm) = (wavelength(dipole.frequency), job.number("length") / dipole.arm);
    let longest = if let Mount::Vertical(_, height) = dipole.mount {
        height
    } else {
        lambda * (dipole.arm / lambda).ceil().max(1.0)
    };
    let at = |arm: f64| {
        at_feed(
            job,
            &Dipole { arm, ..*dipole },
            radiating(job, &Dipole { arm, ..*dipole }).impedance(),
        )
    };
    let rows: Vec<_> =
        linspace((longest - lambda).max(10.0 * dipole.radius).min(dipole.arm), longest, 161)
            .into_iter()
            .map(|arm| (arm * per_arm, at(arm)))
            .collect();
    let most = 500.0 * per_arm * if job.flag("folded") { 2.0 } else { 1.0 };
    let curve = |name: &str, ink, part: fn(Complex64) -> f64| {
        Series::new(
            job.say(name),
            ink,
            rows.iter().map(
                |&(length, z)| if part(z).abs() < 4.0 * most { [length, part(z)] } else { GAP },
            ),
        )
    };
    let x = Axis { factor: lambda, ..Axis::new(job.say("input-length"), "λ") };
    let chart = Chart::new(x, Axis::new(job.say("value-input_impedance"), "Ω").range(-most, most))
        .with(curve("series-resistance", Ink::Blue, |z| z.re))
        .with(curve("series-reactance", Ink::Orange, |z| z.im))
        .marked(Mark::Vertical { x: job.number("length"), label: String::new() });
    report.figure_old("impedance", Plot::Cartesian(chart.in_axis_units()));
    let target = Target {
        unit: crate::units::DisplayUnit::new("λ", lambda),
        ..Target::new_old("length", LENGTH.of(1.0))
    }
    .within(0.01 * lambda, longest * per_arm);
    let place = [job.number("length"), at(dipole.arm).re.min(most)];
    report.handle_old(
        Handle::new(job.say("input-length"), place, Ink::Blue, Drag::along_x(target))
            .following_clicks(),
    );
}
