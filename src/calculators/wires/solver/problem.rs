//! The solver's inputs, and the problem that they pose.

use super::checks::objection;
use super::templates::{Template, TemplateInputs};
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::ohms;
use crate::formats::nec::{self, Deck, Listing};
use crate::math::linspace;
use crate::physics::wires::templates::feed_line;
use crate::texts::wire as text;
use crate::units::*;

/// A deck's sweep is run unasked if its frequencies times the square of its segments are no more.
const LIGHT_SWEEP: usize = 3_000_000;
/// What each frequency costs besides its matrix, as so many more segments.
const OVERHEAD_SEGMENTS: usize = 30;
/// Frequencies times the cube of the segments: ten times the work of the largest single model.
const MOST_SWEEP_WORK: f64 = 10.0 * 4000.0 * 4000.0 * 4000.0;
/// The default of `sweep_span`, for a deck that sets it aside but has one frequency only.
const USUAL_SPAN: f64 = 0.1;

inputs! {
    pub(super) struct Inputs {
        template: Option<Template> = choice(),
        file: Option<File> = file(nec::ENDINGS)
            .instead_of(Self::template)
            .governing(&[Self::frequency, Self::sweep_points, Self::sweep_span]),
        frequency: Option<f64> = frequency("1 MHz", "3 GHz").default("145 MHz"),
        run: Option<usize> =
            integer("1", "5").default("1").at_least(1.0).along_with(Self::file).more(),

        [text::SECTION_ANTENNA]
        antenna: TemplateInputs = TemplateInputs::declare(),

        [text::SECTION_SWEEP]
        reference_impedance: Option<f64> = ohms(),
        sweep_points: Option<usize> = integer("5", "101").within(2.0, 1001.0),
        sweep_span: Option<f64> = number(FRACTION, "1 %", "150 %")
            .default("10 %")
            .at_least(1e-6)
            .below(2.0)
            .along_with(Self::sweep_points),
    }
}

pub(super) struct Problem {
    pub deck: Deck,
    comments: Vec<String>,
    pub frequency: f64,
    /// Empty if there is to be no sweep.
    pub sweep: Vec<f64>,
    /// The impedance of the feed line.
    pub reference: f64,
}

impl Problem {
    /// As a deck's text.
    pub(super) fn written(&self) -> String {
        nec::write_run(&self.deck, &self.comments, self.frequency, &self.sweep)
    }
}

impl Inputs {
    /// The input that describes the antenna.
    pub(super) fn source(&self) -> Key {
        if self.file.is_some() { Self::file } else { Self::template }
    }

    /// A template's design is reported on the way.
    pub(super) fn problem(&self, job: &Job, report: &mut Report) -> Result<Problem, Stop> {
        let (listing, usual_line) = self.listing(job, report)?;
        let deck = self.deck(report, &listing)?;
        let frequency = self.frequency.unwrap_or(deck.middle_frequency());
        if !deck.states_frequency && self.frequency.is_none() {
            report.warn(text::WARNING_NEC_NO_FREQUENCY.with("frequency", FREQUENCY.of(frequency)));
        }
        self.check(&deck, frequency)?;
        let reference = self.reference_impedance.or(deck.reference).unwrap_or(usual_line);
        report.derived(Self::reference_impedance, reference);
        let sweep = match self.sweep_points {
            Some(points) => self.asked_sweep(&deck, frequency, points)?,
            None if self.frequency.is_none() && has_light_sweep(&deck) => deck.frequencies.clone(),
            None => Vec::new(),
        };
        Ok(Problem {
            deck,
            comments: listing.comments,
            frequency,
            sweep,
            reference,
        })
    }

    /// The antenna's cards, and the impedance of the line that usually feeds it.
    fn listing(&self, job: &Job, report: &mut Report) -> Result<(Listing, f64), Stop> {
        if let Some(file) = &self.file {
            let listing = nec::read(&file.bytes).map_err(|why| refuse(Self::file, why))?;
            return Ok((listing, feed_line::COAXIAL));
        }
        let template = self.template.needed()?;
        let frequency = self.frequency.needed()?;
        let design =
            self.antenna.design(job, report, template, frequency, self.reference_impedance)?;
        let listing = Listing {
            cards: nec::cards_of(&design.layout),
            comments: vec![job.say_choice(Self::template, template)],
        };
        Ok((listing, design.line_impedance))
    }

    fn deck(&self, report: &mut Report, listing: &Listing) -> Result<Deck, Stop> {
        let run = self.run.unwrap_or(1);
        let mut deck =
            nec::interpret(&listing.cards, run).map_err(|why| refuse(self.source(), why))?;
        if run > deck.runs {
            return Err(refuse(Self::run, text::ERROR_MUST_BE_AT_MOST.with("limit", deck.runs)));
        }
        if deck.runs > 1 {
            report.warn(text::WARNING_RUNS.with("runs", deck.runs).with("run", run));
        }
        for warning in deck.warnings.drain(..) {
            report.warn(warning);
        }
        Ok(deck)
    }

    fn check(&self, deck: &Deck, frequency: f64) -> Result<(), Stop> {
        if let Some(segment) = deck.model.buried_segment() {
            let is_raised = self.antenna.height.is_some();
            let input = if is_raised { TemplateInputs::height } else { self.source() };
            return Err(refuse(input, deck.about_segment(segment, text::ERROR_BURIED.into())));
        }
        let overrules_deck = self.file.is_some() && self.frequency.is_some();
        let input = if overrules_deck { Self::frequency } else { self.source() };
        objection(deck, frequency).map_or(Ok(()), |why| Err(refuse(input, why)))
    }

    fn asked_sweep(&self, deck: &Deck, centre: f64, points: usize) -> Result<Vec<f64>, Stop> {
        let [low, high] = if self.sweep_span.is_none() && deck.frequencies.len() > 1 {
            deck.band()
        } else {
            let span = self.sweep_span.unwrap_or(USUAL_SPAN);
            [(1.0 - span / 2.0) * centre, (1.0 + span / 2.0) * centre]
        };
        if let Some(why) = objection(deck, low).or_else(|| objection(deck, high)) {
            return Err(refuse(Self::sweep_span, why));
        }
        let most = (MOST_SWEEP_WORK / (deck.model.segments.len() as f64).powi(3)).floor();
        if points as f64 > most {
            let why = text::ERROR_MUST_BE_AT_MOST.with("limit", COUNT.of(most));
            return Err(refuse(Self::sweep_points, why));
        }
        Ok(linspace(low, high, points))
    }
}

fn has_light_sweep(deck: &Deck) -> bool {
    let points = deck.frequencies.len();
    let work_per_point = (deck.model.segments.len() + OVERHEAD_SEGMENTS).pow(2);
    points > 2
        && points.saturating_mul(work_per_point) <= LIGHT_SWEEP
        && deck.band().iter().all(|&end| objection(deck, end).is_none())
}
