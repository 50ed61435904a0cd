//! A row's pattern, its factors, its visible region and its weights.

use super::Row;
use crate::calculators::arrays::level;
use crate::calculators::frame::*;
use crate::calculators::networks::sweep::thinned;
use crate::calculators::patterns::{
    blame_old as blame, gain_axis, report_balloon_old as report_balloon,
};
use crate::figure::*;
use crate::math::fft::ChirpZ;
use crate::math::{cis_turns, decibels, linspace};
use crate::physics::patterns::reader::Point;
use crate::texts::message;
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::PI;

/// With more elements than this, weights are a curve and cannot be dragged.
const MOST_BARS: usize = 48;
const MOST_MARKS: usize = 4;

fn curve(name: String, ink: Ink, thetas: &[f64], powers: &[f64], scale: f64) -> Series {
    let kept = thinned(powers.len(), &|index| powers[index]);
    Series::new(
        name,
        ink,
        kept.into_iter().map(|index| [thetas[index].to_degrees(), level(powers[index] * scale)]),
    )
}

pub(crate) fn report_all(
    job: &Job,
    report: &mut Report,
    row: &Row,
    weights: &[Complex64],
) -> Result<(), Stop> {
    let peak = decibels(row.pattern.lobes.peak.power);
    let lowest = row
        .pattern
        .lobes
        .side_lobe
        .map_or(-30.0, |_| row.pattern.lobes.side_lobe_level().max(-120.0));
    let depth = 10.0 * (2.0 - lowest / 10.0).ceil().max(4.0);
    let axes = Chart::new(
        Axis::new("θ".into(), "°").range(0.0, 180.0),
        gain_axis(job, peak + 2.0, depth + 5.0),
    );
    let total = curve(
        job.say("value-directivity"),
        Ink::Blue,
        &row.pattern.thetas,
        &row.pattern.powers,
        1.0,
    );
    report.figure_old(
        message("pattern").with("gain", GAIN.of(peak)),
        Plot::Cartesian(marked(job, row, axes.with(total))),
    );
    report_handles(job, report, row, peak - depth + 5.0);

    let around = linspace(-PI, PI, (2 * row.pattern.thetas.len() - 1).min(12_001));
    let circle = curve(
        job.say("value-directivity"),
        Ink::Blue,
        &around,
        &row.gains(job, &*row.array, &around)?,
        1.0,
    );
    report.figure_old(
        "polar",
        Plot::Polar(
            Chart::new(Axis::new("θ".into(), "°"), gain_axis(job, peak, depth)).with(circle),
        ),
    );
    report_weights(job, report, row, weights);
    if !row.element.is_isotropic() {
        let element = row.gains(job, &row.element, &row.pattern.thetas)?;
        let factor: Vec<_> = row
            .pattern
            .powers
            .iter()
            .zip(&element)
            .map(|(total, own)| if *own > 1e-12 { total / own } else { f64::NAN })
            .collect();
        let scales =
            [&element, &factor].map(|powers| 1.0 / powers.iter().copied().fold(1e-300, f64::max));
        let chart = Chart::new(
            Axis::new("θ".into(), "°").range(0.0, 180.0),
            Axis::new(job.say("axis-relative"), "dB").range(-depth, 2.0),
        )
        .with(
            curve(job.say("series-element"), Ink::Green, &row.pattern.thetas, &element, scales[0])
                .stroke(Stroke::Dashed),
        )
        .with(
            curve(job.say("series-factor"), Ink::Orange, &row.pattern.thetas, &factor, scales[1])
                .stroke(Stroke::Thin),
        )
        .with(curve(
            job.say("series-product"),
            Ink::Blue,
            &row.pattern.thetas,
            &row.pattern.powers,
            scales[0] * scales[1],
        ));
        report.figure_old("multiplication", Plot::Cartesian(chart));
    }
    report.figure_old("visible-region", Plot::Cartesian(visible_region(job, row, depth)));
    if row.array.size() < 12.0 {
        report_balloon(job, report, &row.antenna(1.0), depth).map_err(blame("spacing"))?;
    }
    Ok(())
}

fn marked(job: &Job, row: &Row, mut chart: Chart) -> Chart {
    let (lobes, peak) = (&row.pattern.lobes, decibels(row.pattern.lobes.peak.power));
    if let [Some(from), Some(to)] = lobes.half_power {
        let [start, end] = [from, to].map(|theta| [theta.to_degrees(), peak + decibels(0.5)]);
        chart.marks.push(Mark::Span { from: start, to: end, label: String::new() });
        chart.marks.push(Mark::Label { at: end, label: job.show(degrees(to - from)) });
    }
    if let Some(Point { place: theta, power }) = lobes.side_lobe {
        chart.marks.push(Mark::Point {
            at: [theta.to_degrees(), decibels(power)],
            label: job.show(DECIBELS.of(lobes.side_lobe_level())),
        });
    }
    for theta in row.grating_lobes.iter().take(MOST_MARKS) {
        chart.marks.push(Mark::Vertical { x: theta.to_degrees(), label: job.say("mark-grating") });
    }
    let floor = chart.y.range.map_or(0.0, |range| range[0]) + 1.0;
    let is_null = |i: &usize| {
        row.pattern.powers[*i] < row.pattern.powers[i - 1].min(row.pattern.powers[i + 1])
            && decibels(row.pattern.powers[*i]) < floor + 10.0
    };
    let nulls: Vec<_> = (1..row.pattern.powers.len() - 1)
        .filter(is_null)
        .map(|i| [row.pattern.thetas[i].to_degrees(), floor])
        .collect();
    if (1..=MOST_BARS).contains(&nulls.len()) {
        chart
            .series
            .push(Series::new(job.say("series-nulls"), Ink::Orange, nulls).stroke(Stroke::Dots));
    }
    chart
}

fn report_handles(job: &Job, report: &mut Report, row: &Row, floor: f64) {
    let angle = |key: &str| Target::new_old(key, ANGLE.of(1.0)).within(0.0, 180.0);
    if job.choice("steering") == "angle" {
        let at = [
            row.pattern.steered.place.to_degrees(),
            decibels(row.pattern.steered.power).max(floor),
        ];
        report.handle_old(Handle::new(
            job.say("input-steer_theta"),
            at,
            Ink::Blue,
            Drag::along_x(angle("steer_theta")),
        ));
    }
    for (index, null) in job.list("nulls").iter().enumerate() {
        let drag = Drag::along_x(angle("nulls").item_old(index, "null_theta"));
        report.handle_old(Handle::new(
            job.say("input-null_theta"),
            [null.number("null_theta"), floor],
            Ink::Purple,
            drag,
        ));
    }
}

/// The array factor over more than one period of the phase between neighbours, of which only a part is real angles.
fn visible_region(job: &Job, row: &Row, depth: f64) -> Chart {
    let [from, to] = [-row.spacing, row.spacing].map(|end| end + row.phase_step);
    let reach = (from.abs().max(to.abs()) + 0.15).max(1.15);
    let count = ((24.0 * reach * row.sites.len() as f64) as usize).clamp(801, 60_001);
    let weights: Vec<_> = row.sites.iter().map(|site| site.weight).collect();
    let sums = ChirpZ::new(
        weights.len(),
        count,
        -reach - row.phase_step,
        2.0 * reach / (count - 1) as f64,
    )
    .apply(&weights);
    let (turns, most) = (
        linspace(-reach, reach, count),
        sums.iter().map(Complex64::norm_sqr).fold(1e-300, f64::max),
    );
    let kept = thinned(count, &|index| sums[index].norm_sqr());
    let point = |&index: &usize| [360.0 * turns[index], level(sums[index].norm_sqr() / most)];
    let visible = kept.iter().filter(|&&index| (from..=to).contains(&turns[index]));
    let axis = Axis::new("ψ = kd cos θ + β".into(), "°").range(-360.0 * reach, 360.0 * reach);
    Chart::new(axis, Axis::new(job.say("series-factor"), "dB").range(-depth, 8.0))
        .with(
            Series::new(job.say("series-factor"), Ink::Muted, kept.iter().map(point))
                .stroke(Stroke::Thin),
        )
        .with(Series::new(job.say("series-visible"), Ink::Blue, visible.map(point)))
        .marked(Mark::Vertical { x: 360.0 * from, label: "θ = 180°".into() })
        .marked(Mark::Vertical { x: 360.0 * to, label: "θ = 0°".into() })
}

fn report_weights(job: &Job, report: &mut Report, row: &Row, weights: &[Complex64]) {
    let (typed, count) = (job.list("weights"), weights.len());
    let heights: Vec<f64> = match typed {
        [] => weights.iter().map(|weight| weight.norm()).collect(),
        items => items.iter().map(|item| item.number("amplitude")).collect(),
    };
    let (low, high) = heights
        .iter()
        .fold((0.0, 1.0), |(low, high): (f64, f64), &own| (low.min(own), high.max(own)));
    let axis = Axis::new(job.say("axis-element"), "").range(0.4, count as f64 + 0.6);
    let mut chart =
        Chart::new(axis, Axis::new(job.say("input-amplitude"), "").range(1.08 * low, 1.08 * high));
    let tops: Vec<_> =
        heights.iter().enumerate().map(|(index, &height)| [index as f64 + 1.0, height]).collect();
    for &[x, y] in tops.iter().filter(|_| count <= MOST_BARS) {
        chart.series.push(Series::plain(
            Ink::Blue,
            Stroke::Filled,
            &[[x - 0.3, 0.0], [x - 0.3, y], [x + 0.3, y], [x + 0.3, 0.0]],
        ));
    }
    let stroke = if count <= MOST_BARS { Stroke::Dots } else { Stroke::Solid };
    report.figure_old(
        "weights",
        Plot::Cartesian(
            chart.with(
                Series::new(job.say("input-amplitude"), Ink::Blue, tops.clone()).stroke(stroke),
            ),
        ),
    );
    if count > MOST_BARS {
        return;
    }
    for (index, &at) in tops.iter().enumerate().take(typed.len()) {
        let target = Target::new_old("weights", NUMBER.of(1.0))
            .item_old(index, "amplitude")
            .within(low, high);
        let name = format!("{} {}", job.say("axis-element"), index + 1);
        report.handle_old(Handle::new(
            name,
            at,
            Ink::Blue,
            Drag::Axes { x: None, y: Some(target) },
        ));
    }
    if typed.is_empty() {
        let item = |i: usize| {
            let own =
                weights[i] * cis_turns(-row.phase_step * (i as f64 - (count as f64 - 1.0) / 2.0));
            format!("[{:.5},{:.2}]", own.norm(), own.arg().to_degrees())
        };
        let list = format!("[{}]", (0..count).map(item).collect::<Vec<_>>().join(","));
        report
            .action_old("edit-weights", vec![("weighting", "custom".into()), ("weights", list)])
            .figure = Some("weights");
    }
}
