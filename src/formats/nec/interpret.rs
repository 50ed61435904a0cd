//! From a deck's cards to the model of one of its runs.

use super::card::{Card, Kind, MOST_CARDS, fault_at, too_many_cards};
use super::deck::Deck;
use super::geometry::Structure;
use super::{repeats, runs};
use crate::formats::fault::at_line;
use crate::physics::wires::{Load, Model};
use crate::texts::{Message, wire as text};

/// In hertz: what NEC-2 takes when there is no FR card.
const USUAL_FREQUENCY: f64 = 299.8e6;

/// `run` counts from 1. If the deck has fewer, the model has no sources.
pub(crate) fn interpret(cards: &[Card], run: usize) -> Result<Deck, Message> {
    let last_line = cards.last().map_or(1, |card| card.line);
    let line_impedance = cards.iter().rfind(|card| card.kind.is_line_impedance());
    let reference = line_impedance.map(|card| card.positive(0)).transpose()?;
    let mut cards = cards.to_vec();
    cards.retain(|card| !card.kind.is_line_impedance());

    let geometry_cards = cards.iter().take_while(|card| card.kind.is_geometry()).count();
    let (geometry, control) = cards.split_at(geometry_cards);
    let mut structure = Structure::build(geometry)?;
    check_order(control)?;
    if structure.segments.is_empty() {
        return Err(at_line(last_line, text::ERROR_NEC_NO_WIRES));
    }
    let runs = runs::find(control.get(1..).unwrap_or_default(), run);
    if runs.count == 0 {
        return Err(at_line(last_line, text::ERROR_NEC_NO_SOURCE));
    }
    let ground_flag = control[0].fields[0];
    let mut deck = Deck {
        model: Model::new(structure.segments.iter().map(|tagged| tagged.segment).collect()),
        frequencies: vec![USUAL_FREQUENCY],
        states_frequency: runs.cards.iter().any(|card| card.kind == Kind::Frequency),
        reference,
        runs: runs.count,
        warnings: std::mem::take(&mut structure.warnings),
        lines: structure.segments.iter().map(|tagged| tagged.line).collect(),
        cards: cards[..=geometry_cards].into(),
    };
    deck.model.joins_ground = ground_flag > 0.0;
    deck.warnings.extend(runs.warnings);
    deck.apply_all(&structure, &runs.cards)?;
    if let Some(section) = structure.section {
        // A ground breaks a mirror in z, which leaves half as many sections.
        let is_halved = structure.mirrored_in_z && ground_flag != 0.0;
        deck.repeat_loads(if is_halved { 2 * section } else { section });
    }
    deck.drop_repeated_wires();
    if deck.model.loads.len() > MOST_CARDS {
        return Err(at_line(last_line, too_many_cards()));
    }
    Ok(deck)
}

/// GE must come first, and no geometry after it.
fn check_order(control: &[Card]) -> Result<(), Message> {
    for (index, card) in control.iter().enumerate() {
        if card.kind.is_geometry() || (card.kind == Kind::EndOfGeometry) != (index == 0) {
            return Err(card.out_of_order());
        }
    }
    Ok(())
}

impl Deck {
    /// NEC-2 gives every section of a symmetric structure the loads of the first.
    fn repeat_loads(&mut self, section: usize) {
        let count = self.model.segments.len();
        if section == 0 || section >= count {
            return;
        }
        let mut repeated = Vec::new();
        for load in self.model.loads.iter().filter(|load| load.segments.start < section) {
            let start = load.segments.start;
            let end = load.segments.end.min(section);
            for shift in (0..count).step_by(section) {
                repeated.push(Load { segments: start + shift..end + shift, kind: load.kind });
            }
        }
        let covered = |loads: &[Load]| loads.iter().map(|load| load.segments.len()).sum::<usize>();
        if covered(&repeated) != covered(&self.model.loads) {
            self.warnings.push(text::WARNING_NEC_SYMMETRY.into());
        }
        self.model.loads = repeated;
    }

    fn drop_repeated_wires(&mut self) {
        let originals = repeats::originals(&self.model.segments, &self.lines);
        let mut kept_lines = Vec::new();
        let mut last_warned = None;
        for (&line, &original) in self.lines.iter().zip(&originals) {
            let Some(original) = original else {
                kept_lines.push(line);
                continue;
            };
            if last_warned.replace(line) != Some(line) {
                let why = match self.lines[original] {
                    first if first == line => text::WARNING_NEC_COPY_REPEATS.into(),
                    first => text::WARNING_NEC_REPEATED.with("line", first),
                };
                self.warnings.push(fault_at(line, why));
            }
        }
        if last_warned.is_some() {
            repeats::drop_from(&mut self.model, &originals);
            self.lines = kept_lines;
        }
    }
}
