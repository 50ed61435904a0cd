//! An antenna as cards, and cards as a deck's text.

use super::card::{Card, Kind, ground_option, load_option, source_option, step_option};
use super::deck::Deck;
use crate::physics::wires::layout::{Address, CrossedLine, Layout, Part, Resistor};
use crate::physics::wires::{Ground, Soil};

const MEGAHERTZ: f64 = 1e6;
/// Of a comment's text, so that its card fits 80 columns.
const COMMENT_WIDTH: usize = 76;
/// The RP card's mode for a circular cliff. One at the origin is how NEC-2 is told to use the
/// second ground.
const CIRCULAR_CLIFF: f64 = 3.0;
/// The RP card's code for vertical and horizontal power gains.
const POWER_GAINS: f64 = 1000.0;
/// In degrees, of the pattern that a written deck asks for.
const PATTERN_STEP: f64 = 5.0;

/// Plain numbers only, in lines short enough for any NEC program.
pub(crate) fn write(cards: &[Card], comments: &[String]) -> String {
    let mut text = String::new();
    for comment in comments {
        let printable = |c: char| if c.is_control() { ' ' } else { c };
        let letters: Vec<char> = comment.chars().map(printable).collect();
        for line in letters.chunks(COMMENT_WIDTH) {
            text += &format!("CM {}\n", String::from_iter(line));
        }
    }
    text += "CE\n";
    for card in cards {
        text += card.kind.mnemonic();
        let count = card.fields.iter().rposition(|x| *x != 0.0).map_or(1, |last| last + 1);
        for &field in &card.fields[..count] {
            text += " ";
            text += &written_number(field);
        }
        text += "\n";
    }
    text + "EN\n"
}

/// To eight digits.
fn written_number(x: f64) -> String {
    let rounded: f64 = format!("{x:.7e}").parse().unwrap_or(x);
    if rounded == 0.0 {
        "0".into()
    } else if (1e-4..1e7).contains(&rounded.abs()) {
        rounded.to_string()
    } else {
        format!("{rounded:e}")
    }
}

/// The deck of one run, with a request for the whole pattern.
/// It is at `frequency` unless `sweep` has three or more.
pub(crate) fn write_run(deck: &Deck, comments: &[String], frequency: f64, sweep: &[f64]) -> String {
    let mut cards = deck.cards.clone();
    cards.push(sweep_card(sweep).unwrap_or_else(|| single_frequency_card(frequency)));
    cards.push(pattern_card(deck));
    write(&cards, comments)
}

fn sweep_card(frequencies: &[f64]) -> Option<Card> {
    let &[first, second, .., last] = frequencies else { return None };
    let count = frequencies.len();
    let is_even = (second - first) * (count - 1) as f64 > 0.999_999 * (last - first);
    Some(if is_even {
        frequency_card(step_option::ADDED, count, first, (second - first) / MEGAHERTZ)
    } else {
        frequency_card(step_option::MULTIPLIED, count, first, second / first)
    })
}

fn single_frequency_card(frequency: f64) -> Card {
    frequency_card(step_option::ADDED, 1, frequency, 0.0)
}

fn frequency_card(option: i32, count: usize, first: f64, step: f64) -> Card {
    Card::new(Kind::Frequency, &[option.into(), count as f64, 0.0, 0.0, first / MEGAHERTZ, step])
}

fn pattern_card(deck: &Deck) -> Card {
    let has_second_ground = deck.cards.iter().any(|card| card.kind == Kind::SecondGround);
    let mode = if has_second_ground { CIRCULAR_CLIFF } else { 0.0 };
    let last_theta = if deck.model.ground.is_some() { 90.0 } else { 180.0 };
    let thetas = last_theta / PATTERN_STEP + 1.0;
    let phis = 360.0 / PATTERN_STEP + 1.0;
    let fields = [mode, thetas, phis, POWER_GAINS, 0.0, 0.0, PATTERN_STEP, PATTERN_STEP];
    Card::new(Kind::Pattern, &fields)
}

/// So that whatever is solved can also be edited and saved as a deck.
pub(crate) fn cards_of(layout: &Layout) -> Vec<Card> {
    let part = |(part, tag)| part_card(part, tag, layout.wire_radius);
    let mut cards: Vec<Card> = layout.parts.iter().zip(1..).map(part).collect();
    cards.push(Card::new(Kind::EndOfGeometry, &[f64::from(layout.joins_ground)]));
    cards.push(Card::new(Kind::ExtendedKernel, &[]));
    if let Some(ground) = layout.ground {
        add_ground(&mut cards, ground);
    }
    if layout.conductivity.is_finite() {
        let fields = [load_option::CONDUCTIVITY.into(), 0.0, 0.0, 0.0, layout.conductivity];
        cards.push(Card::new(Kind::Load, &fields));
    }
    if let Some(Resistor { at, resistance }) = layout.termination {
        let [tag, segment] = address_fields(at);
        let fields = [load_option::IMPEDANCE.into(), tag, segment, segment, resistance];
        cards.push(Card::new(Kind::Load, &fields));
    }
    cards.extend(layout.lines.iter().map(line_card));
    if let Some([tag, segment]) = layout.feed.map(address_fields) {
        let fields = [source_option::VOLTAGE.into(), tag, segment, 0.0, 1.0];
        cards.push(Card::new(Kind::Excitation, &fields));
    }
    cards.push(single_frequency_card(layout.frequency));
    cards
}

fn address_fields(address: Address) -> [f64; 2] {
    [address.tag as f64, address.segment as f64]
}

fn part_card(part: &Part, tag: u32, wire_radius: f64) -> Card {
    let tag = f64::from(tag);
    match *part {
        Part::Wire { from, to, segments } => Card::new(
            Kind::Wire,
            &[tag, segments as f64, from.x, from.y, from.z, to.x, to.y, to.z, wire_radius],
        ),
        Part::Helix { coil, segments } => {
            let length = if coil.right_handed { coil.length() } else { -coil.length() };
            let r = coil.radius();
            let fields = [tag, segments as f64, coil.spacing, length, r, r, r, r, wire_radius];
            Card::new(Kind::Helix, &fields)
        }
        Part::Lift { height } => {
            Card::new(Kind::Move, &[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, height])
        }
    }
}

fn line_card(line: &CrossedLine) -> Card {
    let [from_tag, from_segment] = address_fields(line.from);
    let [to_tag, to_segment] = address_fields(line.to);
    // A negative impedance crosses the line, and a length of zero makes it straight.
    let fields =
        [from_tag, from_segment, to_tag, to_segment, -line.impedance, 0.0, line.conductance];
    Card::new(Kind::Line, &fields)
}

fn add_ground(cards: &mut Vec<Card>, ground: Ground) {
    let perfect = Card::new(Kind::Ground, &[ground_option::PERFECT.into()]);
    match ground {
        Ground::Perfect => cards.push(perfect),
        Ground::Real { soil, .. } => {
            cards.push(soil_card(Kind::Ground, ground_option::REFLECTION_COEFFICIENTS, soil));
        }
        // NEC-2 has no card for this, and 4nec2 writes it so.
        Ground::PerfectNearby(soil) => {
            cards.push(perfect);
            cards.push(soil_card(Kind::SecondGround, 0, soil));
        }
    }
}

fn soil_card(kind: Kind, option: i32, soil: Soil) -> Card {
    Card::new(kind, &[option.into(), 0.0, 0.0, 0.0, soil.permittivity, soil.conductivity])
}
