//! A match drawn on the Smith chart as it is by hand, one element to a step.

use super::Inputs;
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::xy;
use crate::calculators::networks::arcs;
use crate::figure::*;
use crate::physics::networks::matching::{Problem, StubSpacing, constant_real_part};
use crate::physics::networks::{Circle, Element, Ladder, Placement};
use crate::texts::{Text, r#match as text};
use crate::units::*;
use num_complex::Complex64;

/// In a longer chain, the readings of all the nodes would crowd the chart.
const MOST_LABELLED: usize = 4;

pub(super) struct Construction<'a> {
    pub problem: &'a Problem,
    pub chain: &'a [Element],
    /// How many of the elements are drawn so far.
    pub steps: usize,
}

impl<'a> Construction<'a> {
    pub(super) fn new(
        inputs: &Inputs,
        problem: &'a Problem,
        chain: &'a [Element],
    ) -> Result<Self, Stop> {
        let steps = inputs.construction_step.unwrap_or(chain.len());
        if steps > chain.len() {
            let why = text::ERROR_MUST_BE_AT_MOST.with("limit", chain.len());
            return Err(refuse(Inputs::construction_step, why));
        }
        Ok(Self { problem, chain, steps })
    }

    fn last_placement(&self) -> Option<Placement> {
        self.chain.last().and_then(Element::placement)
    }

    /// A node is read in the terms of the next element that adds to it.
    fn terms_at(&self, node: usize) -> Placement {
        let next = self.chain[node..].iter().find_map(Element::placement);
        next.or(self.last_placement()).unwrap_or(Placement::Series)
    }

    /// A node's normalised impedance or admittance: "y = 1 + j2".
    pub(super) fn reading(&self, job: &Job, node: usize) -> String {
        let terms = self.terms_at(node);
        let symbol = if terms == Placement::Series { "z" } else { "y" };
        format!("{symbol} = {}", job.show(NUMBER.of(self.problem.seen(&self.chain[..node], terms))))
    }

    /// `notes` tell of the move to each node.
    pub(super) fn draw(&self, inputs: &Inputs, job: &Job, notes: &[String]) -> Drawing {
        let ladder = self.problem.ladder(self.chain);
        let count = self.chain.len();
        let mut chart = Chart::without_axes()
            .marked(Mark::Point { at: xy(ladder.reflection(0)), label: self.reading(job, 0) });
        chart.series = self.guides(job, inputs.network.tuner.as_ref().map(|tuner| tuner.spacing()));
        for node in 1..=self.steps {
            add_rim_reading(&mut chart, &ladder, node - 1);
            chart.series.extend(arcs::arc(&ladder, node - 1));
            let is_labelled = node == self.steps || count <= MOST_LABELLED;
            let label = if is_labelled { self.reading(job, node) } else { String::new() };
            chart.marks.push(Mark::Point { at: xy(ladder.reflection(node)), label });
        }
        let uses = |terms: Placement| (0..=count).any(|node| self.terms_at(node) == terms);
        let smith = Smith {
            chart,
            reference: Some(ladder.reference),
            impedance: uses(Placement::Series),
            admittance: uses(Placement::Shunt),
        };
        Drawing::new(Plot::Smith(smith))
            .with("step", self.steps)
            .with("steps", count)
            .with("note", notes[self.steps].as_str())
            .handles(inputs.termination.handle(job, &ladder))
    }

    /// The circles that are drawn before any element is chosen.
    fn guides(&self, job: &Job, spacing: Option<StubSpacing>) -> Vec<Series> {
        let mut guides = Vec::new();
        if self.chain.first().is_some_and(|first| self.problem.is_feed_line(first)) {
            let circle = Circle {
                centre: Complex64::ZERO,
                radius: self.problem.reflection().norm(),
            };
            guides.push(guide(job.say(text::VALUE_VSWR), Ink::Muted, circle));
        }
        let Some(last) = self.last_placement() else { return guides };
        let name = if last == Placement::Series { "r = 1" } else { "g = 1" };
        guides.push(guide(name.into(), Ink::Strong, constant_real_part(last, 1.0)));
        if let Some(spacing) = spacing {
            let forbidden =
                guide(job.say(text::SERIES_FORBIDDEN), Ink::Gold, spacing.forbidden_circle(last));
            guides.push(guide(
                job.say(text::SERIES_TURNED),
                Ink::Sky,
                spacing.rotated_circle(last),
            ));
            guides.push(forbidden.stroke(Stroke::Filled));
        }
        guides
    }

    /// The buttons that go through the steps.
    pub(super) fn offer_steps(&self, report: &mut Report) {
        let last = self.chain.len();
        if self.steps < last {
            self.offer_step(report, text::ACTION_NEXT, self.steps + 1);
        }
        match self.steps {
            0 => {}
            steps if steps == last => self.offer_step(report, text::ACTION_RESTART, 0),
            steps => self.offer_step(report, text::ACTION_BACK, steps - 1),
        }
    }

    fn offer_step(&self, report: &mut Report, label: Text, step: usize) {
        // The last step is the input left out, which suits any other solution too.
        let written = if step == self.chain.len() { String::new() } else { step.to_string() };
        report
            .action(label, vec![(Inputs::construction_step, written)])
            .under(text::FIGURE_CONSTRUCTION);
    }
}

fn guide(name: String, ink: Ink, circle: Circle) -> Series {
    Series::circle(name, ink, xy(circle.centre), circle.radius).stroke(Stroke::Dashed)
}

/// Shows where the length of the element `index` is read on the rim, if it is of the feed line.
fn add_rim_reading(chart: &mut Chart, ladder: &Ladder, index: usize) {
    let ink = Ink::nth(index);
    match ladder.chain[index] {
        Element::Line(section) if section.impedance == ladder.reference => {
            for end in [index, index + 1].map(|node| ladder.reflection(node)) {
                chart.series.push(Series::plain(
                    ink,
                    Stroke::Thin,
                    &[[0.0; 2], xy(end / end.norm())],
                ));
            }
        }
        Element::Stub { end, section, .. } if section.impedance == ladder.reference => {
            let stub = Ladder {
                load: end.terminals(),
                chain: &[Element::Line(section)],
                ..*ladder
            };
            chart.series.push(Series::plain(ink, Stroke::Arrow, &arcs::path(&stub, 0)));
        }
        _ => {}
    }
}
