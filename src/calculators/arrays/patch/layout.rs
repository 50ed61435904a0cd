//! The patch's copper, as a figure and as files at true scale.

use super::Solved;
use super::feed::{Connection, line_for};
use crate::calculators::frame::*;
use crate::figure::*;
use crate::formats::drawing::Drawing;
use crate::math::linspace;
use crate::physics::patch::{Modes, Shape};
use crate::texts::message;
use crate::units::*;
use std::f64::consts::{FRAC_1_SQRT_2, TAU};

/// An ellipse's axes must differ this many times more than a rectangle's sides, to split the resonances as far:
/// 2(x² − 1)/(x² + 1), at the first zero of J₁′.
const ELLIPSE_FACTOR: f64 = 1.0888;

/// Along x and y. With one feed for circular polarization, the two differ by 1/Q.
pub(crate) fn sizes(Solved { patch, resonance, modes, .. }: &Solved) -> [f64; 2] {
    let (width, factor) = match patch.shape {
        Shape::Rectangle { width, .. } => (width, 1.0),
        Shape::Disc { radius } => (2.0 * radius, ELLIPSE_FACTOR),
    };
    let change = if let Modes::Split { hand } = modes {
        hand * factor * patch.effective_reach() / resonance.q()
    } else {
        0.0
    };
    [2.0 * patch.reach() - change, width + change]
}

/// The half of the feed line at positive y, from the patch's edge outward. Empty for a probe.
fn feed_line(report: &mut Report, solved: &Solved, edge: &dyn Fn(f64) -> f64) -> Vec<[f64; 2]> {
    let [length, width] = sizes(solved);
    let mut line = |key: &str, impedance: f64| {
        let found = line_for(solved, impedance).filter(|line| line.0 < 0.6 * width);
        match found {
            Some((own, ..)) => report.values_old(&[(key, LENGTH.of(own))]),
            None => {
                report.warn(message("warning-no-line").with("impedance", IMPEDANCE.of(impedance)))
            }
        }
        found.map(|(own, _, wavelength)| (own / 2.0, wavelength / 4.0))
    };
    let outline = match solved.feed.connection {
        Connection::Probe { .. } => None,
        Connection::Inset => line("line_width", solved.feed.reference).map(|(half, _)| {
            let slot = half + half.min(0.05 * width);
            let floor = (solved.feed.inset - length / 2.0).max(edge(slot));
            vec![[edge(slot), slot], [floor, slot], [floor, half], [-0.85 * length, half]]
        }),
        Connection::Edge { transformer } => line("transformer_width", transformer)
            .zip(line("line_width", solved.feed.reference))
            .map(|((thin, quarter), (half, _))| {
                let joint = edge(thin) - quarter;
                vec![[edge(thin), thin], [joint, thin], [joint, half], [joint - 0.3 * length, half]]
            }),
    };
    outline.unwrap_or_default()
}

fn drawing(job: &Job, report: &mut Report, solved: &Solved) -> Drawing {
    let ([x, y], round) =
        (sizes(solved).map(|size| size / 2.0), matches!(solved.patch.shape, Shape::Disc { .. }));
    report.group_old("layout");
    let line = feed_line(report, solved, &|at| {
        if round { -x * (1.0 - (at / y).powi(2)).sqrt() } else { -x }
    });
    let end = TAU / 2.0 - line.first().map_or(0.0, |start| (start[1] / y).asin());
    let mut outline = match round {
        true => linspace(0.0, end, 91)
            .into_iter()
            .map(|angle| [x * angle.cos(), y * angle.sin()])
            .collect(),
        false => vec![[x, y], [-x, y]],
    };
    outline.extend(line);
    outline.extend(outline.clone().into_iter().rev().map(|[x, y]| [x, -y]));

    let offset = solved.patch.reach() - solved.feed.inset;
    let places = match solved.modes {
        Modes::Linear => vec![[-offset, 0.0]],
        // Each mode must see the resistance chosen. A disc's field goes as cos φ, so there the probe lies further out.
        Modes::Split { .. } if round => {
            let wanted = 2.0 * solved.patch.resistance_share(solved.feed.inset);
            let inset = solved.patch.inset_for(wanted).unwrap_or_else(|| {
                report.warn("warning-diagonal-probe");
                0.0
            });
            vec![[(inset - solved.patch.reach()) * FRAC_1_SQRT_2; 2]]
        }
        Modes::Split { .. } => vec![[-offset, -offset]],
        Modes::Quadrature { .. } => vec![[-offset, 0.0], [0.0, -offset]],
    };
    let holes = match solved.feed.connection {
        Connection::Probe { radius } => places.iter().map(|&centre| (centre, radius)).collect(),
        _ => Vec::new(),
    };
    let span = |from: [f64; 2], to: [f64; 2]| {
        (from, to, job.show(LENGTH.of((to[0] - from[0]).hypot(to[1] - from[1]))))
    };
    let gap = 0.25 * x.max(y);
    let mut dimensions = vec![span([-x, y + gap], [x, y + gap]), span([x + gap, -y], [x + gap, y])];
    if solved.feed.inset > 0.0 {
        dimensions.push(span([-x, -y - gap], [places[0][0], -y - gap]));
    }
    Drawing { outline, holes, dimensions }
}

pub(crate) fn report_layout(job: &Job, report: &mut Report, solved: &Solved) {
    let drawing = drawing(job, report, solved);
    let size = LENGTH.of(2.0 * solved.patch.reach());
    let mut chart = Chart::new(job.axis_old("axis-x", size), job.axis_old("axis-y", size))
        .with(Series::plain(Ink::Gold, Stroke::Filled, &drawing.outline));
    let outline = drawing.outline.iter().chain(drawing.outline.first()).copied();
    chart.series.push(Series::new(job.say("series-copper"), Ink::Orange, outline));
    for (index, &([x, y], radius)) in drawing.holes.iter().enumerate() {
        chart.series.push(Series::traced(String::new(), Ink::Blue, [0.0, TAU], 25, &|angle| {
            [x + radius * angle.cos(), y + radius * angle.sin()]
        }));
        let label = match solved.modes {
            Modes::Quadrature { hand } => {
                ["0°", if hand > 0.0 { "−90°" } else { "+90°" }][index].into()
            }
            _ => job.say("mark-probe"),
        };
        chart.marks.push(Mark::Label { at: [x + radius, y], label });
    }
    chart.marks.extend(drawing.dimensions.iter().cloned().map(|(from, to, label)| Mark::Span {
        from,
        to,
        label,
    }));
    report.figure_old("layout", Plot::Profile(chart.in_axis_units()));
    if solved.modes == Modes::Linear && !matches!(solved.feed.connection, Connection::Edge { .. }) {
        let reach = solved.patch.reach();
        let path = Drag::path(
            &[0.0, 0.98 * reach].map(|inset| [inset, inset - reach, 0.0]),
            Target::new_old("feed_position", size),
        );
        report.handle_old(Handle::new(
            job.say("input-feed_position"),
            [solved.feed.inset - reach, 0.0],
            Ink::Blue,
            path,
        ));
    }
    report.download_old("layout-svg", "patch.svg".into(), &|| drawing.svg().into());
    report.download_old("layout-dxf", "patch.dxf".into(), &|| drawing.dxf().into());
}
