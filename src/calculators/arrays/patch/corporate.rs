//! An array of patches behind a tree of equal microstrip lines.

use super::feed::line_for;
use super::{Solved, layout};
use crate::calculators::arrays::blame_array;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{decibels, from_decibels};
use crate::physics::arrays::lattice::Layout;
use crate::physics::arrays::{Array, Element};
use crate::physics::far_field::{FarField, Field};
use crate::texts::message;
use crate::units::*;
use std::sync::Arc;

pub(crate) fn inputs() -> Vec<Input> {
    let count = |key| Input::integer(key, "1", "32").default("1").within(1.0, 64.0);
    let spacing = Input::number("spacing", LENGTH, "0.5 λ", "1 λ").default("0.75 λ").positive();
    section("array", [count("columns"), count("rows"), spacing].map(Input::more))
}

fn counts(job: &Job) -> [usize; 2] {
    ["columns", "rows"].map(|key| job.number(key) as usize)
}

/// Gives the whole antenna: the array if there is one, and otherwise `single`.
pub(crate) fn report_array(
    job: &Job,
    report: &mut Report,
    solved: &Solved,
    single: Antenna,
) -> Result<Antenna, Stop> {
    let (counts, spacing, wavelength) =
        (counts(job), job.number("spacing"), job.wavelength.unwrap_or(f64::NAN));
    let least = layout::sizes(solved).into_iter().fold(0.0, f64::max);
    if counts == [1, 1] {
        return Ok(single);
    } else if !(least..=3.0 * wavelength).contains(&spacing) {
        return Err(refuse_old(
            "spacing",
            message("error-patch-size")
                .with("least", LENGTH.of(least))
                .with("most", LENGTH.of(3.0 * wavelength)),
        ));
    }
    let no_line = || {
        refuse_old(
            "reference_impedance",
            message("warning-no-line").with("impedance", IMPEDANCE.of(solved.feed.reference)),
        )
    };
    let (_, strip, _) = line_for(solved, solved.feed.reference).ok_or_else(no_line)?;
    let path = (counts[0] + counts[1] - 2) as f64 * spacing / 2.0;
    let attenuation = (strip.conductor_loss + strip.dielectric_loss) * DECIBELS_PER_NEPER;
    let efficiency = solved.resonance.efficiency() * from_decibels(-attenuation * path);
    let layout = Layout::rectangular(counts, [spacing / wavelength; 2]);
    let blame = blame_array("columns", "columns");
    let array = Array::unscaled(&layout, &Element::new(single.field, single.beam, single.size))
        .normalised(job.progress)
        .map_err(&blame)?;
    let directivity = array.field(single.beam).map(Field::gain).map_err(&blame)?;
    let (loss, gain) =
        (DECIBELS.of(attenuation * path), GAIN.of(decibels(directivity * efficiency)));
    report.group_old("array");
    report.values_old(&[
        ("array_directivity", GAIN.of(decibels(directivity))),
        ("feed_length", LENGTH.of(path)),
        ("feed_loss", loss),
    ]);
    report.value_old("array_gain", gain).headline =
        job.optional("length").or(job.optional("radius")).is_none();
    report
        .work_old(
            "feed-loss",
            r"L_f = `\alpha` \cdot `\ell`",
            &[ATTENUATION.of(attenuation), LENGTH.of(path)],
            loss,
        )
        .note(job.say("note-feed-loss"));
    let given = [GAIN.of(decibels(directivity)), NUMBER.of(solved.resonance.efficiency()), loss];
    report.work_old("array-gain", r"G = `D` + 10 \log_{10} `\eta` - `L_f`", &given, gain);
    if counts.iter().any(|count| !count.is_power_of_two()) {
        report.warn("warning-uneven-tree");
    }
    Ok(Antenna {
        size: array.size(),
        field: Arc::new(array.with_efficiency(efficiency)),
        beam: single.beam,
    })
}

/// From the middle of a block of patches to the middles of its two halves, and so on down.
fn branch(lines: &mut Vec<[f64; 2]>, ranges: [[usize; 2]; 2], spacing: f64) {
    let middle =
        |ranges: [[usize; 2]; 2]| ranges.map(|[from, to]| (from + to - 1) as f64 * spacing / 2.0);
    let axis = usize::from(ranges[1][1] - ranges[1][0] > ranges[0][1] - ranges[0][0]);
    let [from, to] = ranges[axis];
    for half in
        [[from, (from + to) / 2], [(from + to) / 2, to]].into_iter().filter(|_| to - from > 1)
    {
        let mut part = ranges;
        part[axis] = half;
        lines.extend([middle(ranges), middle(part), [f64::NAN; 2]]);
        branch(lines, part, spacing);
    }
}

pub(crate) fn report_network(job: &Job, report: &mut Report, solved: &Solved) {
    let ([columns, rows], spacing) = (counts(job), job.number("spacing"));
    if !(2..=256).contains(&(columns * rows)) {
        return;
    }
    let size = LENGTH.of(spacing * columns.max(rows) as f64);
    let (mut chart, [a, b]) = (
        Chart::new(job.axis_old("axis-x", size), job.axis_old("axis-y", size)),
        layout::sizes(solved).map(|size| size / 2.0),
    );
    for [x, y] in
        (0..columns * rows).map(|i| [i % columns, i / columns].map(|place| place as f64 * spacing))
    {
        chart.series.push(Series::plain(
            Ink::Gold,
            Stroke::Filled,
            &[[x - a, y - b], [x + a, y - b], [x + a, y + b], [x - a, y + b]],
        ));
    }
    let mut lines = Vec::new();
    branch(&mut lines, [[0, columns], [0, rows]], spacing);
    report.figure_old(
        "network",
        Plot::Profile(
            chart.with(Series::new(job.say("series-network"), Ink::Blue, lines)).in_axis_units(),
        ),
    );
}
