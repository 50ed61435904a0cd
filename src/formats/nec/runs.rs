//! The problems that a deck poses. Each ends at a request for output, or at the end of the deck.

use super::card::{Card, Kind};
use crate::texts::{Message, wire as text};

pub(super) struct Runs<'a> {
    pub count: usize,
    /// The cards in force in the run that was asked for.
    pub cards: Vec<&'a Card>,
    /// About cards that were replaced before they had any effect, up to that run.
    pub warnings: Vec<Message>,
}

/// `control` is the cards after GE, and `wanted` counts from 1.
pub(super) fn find(control: &[Card], wanted: usize) -> Runs<'_> {
    let mut scan = Scan {
        runs: Runs { count: 0, cards: Vec::new(), warnings: Vec::new() },
        wanted,
        in_force: Vec::new(),
        previous: None,
        last_run_line: 0,
        has_changed: false,
    };
    for card in control {
        if card.kind.asks_for_output() {
            scan.end_run(card.line);
        } else if !card.kind.is_print_option() {
            scan.put_in_force(card);
        }
    }
    scan.end_run(usize::MAX);
    scan.runs
}

struct Scan<'a> {
    runs: Runs<'a>,
    wanted: usize,
    in_force: Vec<&'a Card>,
    /// The family of the card just before.
    previous: Option<Kind>,
    last_run_line: usize,
    /// Since the last run.
    has_changed: bool,
}

impl<'a> Scan<'a> {
    /// Sources, loads or networks that stand together act together.
    /// Otherwise a card replaces the earlier ones of its family.
    fn put_in_force(&mut self, card: &'a Card) {
        let kind = family(card);
        let may_be_several = matches!(kind, Kind::Excitation | Kind::Load | Kind::Network);
        if !(may_be_several && self.previous == Some(kind)) {
            let is_unused = |old: &&&Card| family(old) == kind && old.line > self.last_run_line;
            if let Some(old) = self.in_force.iter().find(is_unused)
                && self.runs.count < self.wanted
            {
                let why = text::WARNING_NEC_REPLACES.with("card", old.kind.mnemonic());
                self.runs.warnings.push(card.fault(why.with("line", old.line)));
            }
            self.in_force.retain(|old| family(old) != kind);
        }
        self.in_force.push(card);
        self.previous = Some(kind);
        self.has_changed = true;
    }

    fn end_run(&mut self, line: usize) {
        self.previous = None;
        if self.has_changed && self.in_force.iter().any(|card| card.kind == Kind::Excitation) {
            self.has_changed = false;
            self.last_run_line = line;
            self.runs.count += 1;
            if self.runs.count == self.wanted {
                self.runs.cards.clone_from(&self.in_force);
            }
        }
    }
}

fn family(card: &Card) -> Kind {
    if card.kind == Kind::Line { Kind::Network } else { card.kind }
}
