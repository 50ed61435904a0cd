//! An array of patches behind a tree of equal microstrip lines.

use super::design::{ShapeInputs, check_size};
use super::feed::FeedInputs;
use crate::calculators::arrays::{blame_array, dbi};
use crate::calculators::frame::*;
use crate::figure::*;
use crate::physics::arrays::Element;
use crate::physics::constants::wavelength;
use crate::physics::patch::{CorporateFeed, PatchAntenna, PatchArray};
use crate::texts::patch as text;
use crate::units::*;
use std::ops::Range;
use std::sync::Arc;

/// The network of more patches than this is too fine to draw.
const MOST_DRAWN: usize = 256;

inputs! {
    pub(super) struct ArrayInputs {
        columns: usize = count(),
        rows: usize = count(),
        spacing: f64 = number(LENGTH, "0.5 λ", "1 λ").default("0.75 λ").positive(),
    }
}

fn count() -> Input {
    integer("1", "32").default("1").within(1.0, 64.0)
}

impl ArrayInputs {
    /// The whole antenna: the array, with its values, if there is one, and otherwise `single`.
    pub(super) fn antenna(
        &self,
        job: &Job,
        report: &mut Report,
        shape: &ShapeInputs,
        patch: &PatchAntenna,
        single: Antenna,
        frequency: f64,
    ) -> Result<Antenna, Stop> {
        if self.columns * self.rows == 1 {
            return Ok(single);
        }
        let feed = self.feed(patch, frequency)?;
        let element = Element::new(single.field, single.beam, single.size);
        let efficiency = patch.resonance.efficiency();
        let wavelength = wavelength(frequency);
        let array = PatchArray::solve(&feed, &element, efficiency, wavelength, job.progress)
            .map_err(blame_array(Self::columns, Self::columns))?;

        report.group(text::GROUP_ARRAY);
        report.value(text::VALUE_ARRAY_DIRECTIVITY, dbi(array.directivity));
        report.value(text::VALUE_FEED_LENGTH, LENGTH.of(feed.path_length()));
        report.value(text::VALUE_FEED_LOSS, DECIBELS.of(feed.loss()));
        report.value(text::VALUE_ARRAY_GAIN, dbi(array.gain())).headline = shape.is_designed();
        working(job, report, &feed, &array, efficiency);
        report.warn_if(!feed.is_even(), text::WARNING_UNEVEN_TREE);
        Ok(Antenna {
            size: array.array.size(),
            field: Arc::new(array.array),
            beam: single.beam,
        })
    }

    fn feed(&self, patch: &PatchAntenna, frequency: f64) -> Result<CorporateFeed, Stop> {
        let &Self { columns, rows, spacing } = self;
        let outline = patch.outline();
        check_size(Self::spacing, spacing, outline.along_x.max(outline.along_y), frequency)?;
        let Some(line) = patch.line(patch.feed.reference) else {
            let why = text::WARNING_NO_LINE.with("impedance", IMPEDANCE.of(patch.feed.reference));
            return Err(refuse(FeedInputs::reference_impedance, why));
        };
        Ok(CorporateFeed { columns, rows, spacing, attenuation: line.attenuation })
    }

    /// The patches and their lines. A single patch has no such figure.
    pub(super) fn network(&self, job: &Job, patch: &PatchAntenna) -> Option<Plot> {
        let &Self { columns, rows, spacing } = self;
        if !(2..=MOST_DRAWN).contains(&(columns * rows)) {
            return None;
        }
        let size = LENGTH.of(spacing * columns.max(rows) as f64);
        let mut chart = Chart::new(job.axis(text::AXIS_X, size), job.axis(text::AXIS_Y, size));
        let outline = patch.outline();
        let a = outline.along_x / 2.0;
        let b = outline.along_y / 2.0;
        for index in 0..columns * rows {
            let x = (index % columns) as f64 * spacing;
            let y = (index / columns) as f64 * spacing;
            let corners = [[x - a, y - b], [x + a, y - b], [x + a, y + b], [x - a, y + b]];
            chart.series.push(Series::plain(Ink::Gold, Stroke::Filled, &corners));
        }
        let mut lines = Vec::new();
        Block { columns: 0..columns, rows: 0..rows }.branch(spacing, &mut lines);
        let lines = Series::new(job.say(text::SERIES_NETWORK), Ink::Blue, lines);
        Some(Plot::Profile(chart.with(lines).in_axis_units()))
    }
}

fn working(
    job: &Job,
    report: &mut Report,
    feed: &CorporateFeed,
    array: &PatchArray,
    patch_efficiency: f64,
) {
    let loss = DECIBELS.of(feed.loss());
    let given = [ATTENUATION.of(feed.attenuation), LENGTH.of(feed.path_length())];
    let step = report.work(text::STEP_FEED_LOSS, r"L_f = `\alpha` \cdot `\ell`", &given, loss);
    step.note(job.say(text::NOTE_FEED_LOSS));
    report.work(
        text::STEP_ARRAY_GAIN,
        r"G = `D` + 10 \log_{10} `\eta` - `L_f`",
        &[dbi(array.directivity), NUMBER.of(patch_efficiency), loss],
        dbi(array.gain()),
    );
}

/// The patches that one line of the tree feeds.
struct Block {
    columns: Range<usize>,
    rows: Range<usize>,
}

impl Block {
    fn middle(&self, spacing: f64) -> [f64; 2] {
        [&self.columns, &self.rows].map(|span| (span.start + span.end - 1) as f64 * spacing / 2.0)
    }

    /// Adds the lines from its middle to the middles of its two halves, and so on down.
    fn branch(&self, spacing: f64, lines: &mut Vec<[f64; 2]>) {
        let is_upright = self.rows.len() > self.columns.len();
        let longer = if is_upright { &self.rows } else { &self.columns };
        if longer.len() < 2 {
            return;
        }
        let cut = (longer.start + longer.end) / 2;
        for span in [longer.start..cut, cut..longer.end] {
            let half = if is_upright {
                Self { columns: self.columns.clone(), rows: span }
            } else {
                Self { columns: span, rows: self.rows.clone() }
            };
            lines.extend([self.middle(spacing), half.middle(spacing), GAP]);
            half.branch(spacing, lines);
        }
    }
}
