//! The cards after GE, which say what is connected to the structure and where it stands.
//!
//! Each has four whole numbers and then six real ones. They are rewritten here in plain NEC-2.

use super::card::{Card, Kind, MOST_CARDS, too_many_cards};
use super::card::{ground_option, load_option, source_option, step_option};
use super::deck::Deck;
use super::geometry::Structure;
use crate::physics::wires::{
    Drive, Ground, Link, Load, LoadKind, MOST_PORTS, Network, Screen, Soil, Source,
};
use crate::texts::{Message, wire as text};
use num_complex::Complex64;

/// Bounds the memory that one FR card can take.
const MOST_FREQUENCIES: usize = 100_000;
/// What 4nec2 takes for a trap's coil when none is given.
const USUAL_TRAP_Q: f64 = 100.0;
/// Switches off the extended kernel as an option, and all networks as a segment.
const OFF: i32 = -1;

impl Deck {
    pub(super) fn apply_all(
        &mut self,
        structure: &Structure,
        cards: &[&Card],
    ) -> Result<(), Message> {
        // GD changes the ground of GN, wherever it stands.
        let others = cards.iter().filter(|card| card.kind != Kind::SecondGround);
        let second_ground = cards.iter().filter(|card| card.kind == Kind::SecondGround);
        for &card in others.chain(second_ground) {
            if loads_a_wire_switched_off(structure, card)? {
                continue;
            }
            let mut card = card.clone();
            self.apply(structure, &mut card)?;
            if card.kind != Kind::Frequency {
                self.cards.push(card);
            }
        }
        Ok(())
    }

    fn apply(&mut self, structure: &Structure, card: &mut Card) -> Result<(), Message> {
        match card.kind {
            Kind::Frequency => self.frequencies = frequencies(card)?,
            Kind::ExtendedKernel => self.model.extended_kernel = card.option() != OFF,
            Kind::LumpingDistance => self.model.lumping_distance = card.positive(4)?,
            Kind::Excitation => self.add_source(structure, card)?,
            Kind::Load if card.option() == load_option::REMOVE_ALL => self.model.loads.clear(),
            Kind::Load => self.add_load(structure, card)?,
            Kind::Line | Kind::Network => self.add_network(structure, card)?,
            Kind::Ground => self.model.ground = self.ground(card)?,
            Kind::SecondGround => self.model.ground = Some(self.second_ground(card)?),
            _ => return Err(unsupported(card)),
        }
        Ok(())
    }

    fn add_source(&mut self, structure: &Structure, card: &mut Card) -> Result<(), Message> {
        let drive = match card.option() {
            source_option::VOLTAGE => Drive::Voltage,
            source_option::SLOPE_VOLTAGE => Drive::SlopeVoltage,
            source_option::CURRENT => Drive::Current,
            _ => return Err(unsupported(card)),
        };
        let segment = addressed_segment(structure, card, 1)?;
        if self.model.sources.iter().any(|source| source.segment == segment) {
            return Err(card.fault(text::ERROR_NEC_TWO_SOURCES));
        }
        // NEC takes a source with no amplitude for one volt.
        let written = complex(card, 4);
        let amplitude = if written == Complex64::ZERO { Complex64::ONE } else { written };
        self.model.sources.push(Source { segment, drive, amplitude });
        self.check_ports(card)
    }

    fn add_network(&mut self, structure: &Structure, card: &mut Card) -> Result<(), Message> {
        if card.fields[1] == f64::from(OFF) {
            self.model.networks.clear();
            return Ok(());
        }
        let first = addressed_segment(structure, card, 0)?;
        let second = addressed_segment(structure, card, 2)?;
        let link = if card.kind == Kind::Network {
            Link::Admittances([complex(card, 4), complex(card, 6), complex(card, 8)])
        } else {
            let segments = &self.model.segments;
            line(card, (segments[second].centre() - segments[first].centre()).length())?
        };
        self.model.networks.push(Network { segments: [first, second], link });
        self.check_ports(card)
    }

    fn check_ports(&self, card: &Card) -> Result<(), Message> {
        if self.model.networks.len() > MOST_PORTS || self.model.ports().len() > MOST_PORTS {
            return Err(card.fault(text::ERROR_NEC_TOO_MANY_PORTS.with("most", MOST_PORTS)));
        }
        Ok(())
    }

    fn add_load(&mut self, structure: &Structure, card: &mut Card) -> Result<(), Message> {
        let kind = load_kind(card)?;
        let tagged = tagged_segments(structure, card, 1)?;
        for stretch in self.loaded_segments(&tagged, card)?.chunk_by(|a, b| a + 1 == *b) {
            self.model.loads.push(Load { segments: stretch[0]..stretch[0] + stretch.len(), kind });
        }
        if self.model.loads.len() > MOST_CARDS { Err(card.fault(too_many_cards())) } else { Ok(()) }
    }

    /// Those of a tag's segments that an LD card names.
    fn loaded_segments<'a>(
        &mut self,
        tagged: &'a [usize],
        card: &mut Card,
    ) -> Result<&'a [usize], Message> {
        const FIRST: usize = 2;
        const LAST: usize = 3;
        let has_last = card.fields[LAST] != 0.0;
        if card.fields[FIRST] == 0.0 && !card.percent[FIRST] && !has_last {
            return Ok(tagged);
        }
        let backward = card.bad(LAST);
        let count = tagged.len();
        let first = place_among(count, card, FIRST)?;
        // NEC-2 takes a range that runs past the wire's end, as one does after it was cut coarser.
        if !card.percent[LAST] && card.whole(LAST)? > count {
            self.warnings.push(card.fault(text::WARNING_NEC_LOAD_RANGE.with("count", count)));
            card.fields[LAST] = count as f64;
        }
        let last = if has_last { place_among(count, card, LAST)? } else { first };
        if first <= last { Ok(&tagged[first..=last]) } else { Err(backward) }
    }

    fn ground(&mut self, card: &Card) -> Result<Option<Ground>, Message> {
        Ok(match card.option() {
            ground_option::FREE_SPACE => None,
            ground_option::PERFECT => Some(Ground::Perfect),
            ground_option::MININEC => Some(Ground::PerfectNearby(soil(card)?)),
            option @ (ground_option::REFLECTION_COEFFICIENTS | ground_option::SOMMERFELD) => {
                let screen = screen(card)?;
                if option == ground_option::SOMMERFELD {
                    self.warnings.push(card.fault(text::WARNING_NEC_SOMMERFELD));
                }
                if screen.is_some() {
                    self.warnings.push(card.fault(text::WARNING_NEC_SCREEN));
                }
                Some(Ground::Real { soil: soil(card)?, screen })
            }
            _ => return Err(unsupported(card)),
        })
    }

    /// Only one that begins at the origin, which is how 4nec2 asks NEC-2 for MININEC's ground.
    fn second_ground(&self, card: &Card) -> Result<Ground, Message> {
        let [.., distance, depth, _, _] = card.fields;
        if self.model.ground == Some(Ground::Perfect) && distance == 0.0 && depth == 0.0 {
            Ok(Ground::PerfectNearby(soil(card)?))
        } else {
            Err(card.fault(text::ERROR_NEC_SECOND_GROUND))
        }
    }
}

fn unsupported(card: &Card) -> Message {
    let name = format!("{} {}", card.kind.mnemonic(), card.option());
    card.fault(text::ERROR_NEC_UNSUPPORTED.with("card", name))
}

/// From a field and the next.
fn complex(card: &Card, field: usize) -> Complex64 {
    Complex64::new(card.fields[field], card.fields[field + 1])
}

/// In hertz, from an FR card in megahertz.
fn frequencies(card: &Card) -> Result<Vec<f64>, Message> {
    let nth: fn(f64, f64, usize) -> f64 = match card.option() {
        step_option::ADDED => |start, step, index| start + step * index as f64,
        step_option::MULTIPLIED => |start, step, index| start * step.powi(index as i32),
        _ => return Err(unsupported(card)),
    };
    let count = card.whole(1)?.max(1);
    if count > MOST_FREQUENCIES {
        return Err(card.bad(1));
    }
    let start = card.positive(4)?;
    let step = card.fields[5];
    let mut frequencies: Vec<f64> = (0..count).map(|index| 1e6 * nth(start, step, index)).collect();
    if !frequencies.iter().all(|frequency| *frequency > 0.0 && frequency.is_finite()) {
        return Err(card.bad(5));
    }
    frequencies.sort_by(f64::total_cmp);
    frequencies.dedup();
    Ok(frequencies)
}

/// A TL card without a length spans the `distance` between its segments.
fn line(card: &Card, distance: f64) -> Result<Link, Message> {
    let [_, _, _, _, impedance, length, ..] = card.fields;
    if impedance == 0.0 {
        return Err(card.bad(4));
    }
    let length = if length > 0.0 { length } else { distance };
    Ok(Link::Line {
        impedance,
        length,
        shunts: [complex(card, 6), complex(card, 8)],
    })
}

fn load_kind(card: &Card) -> Result<LoadKind, Message> {
    use load_option::*;
    let [_, _, _, _, resistance, inductance, capacitance, ..] = card.fields;
    Ok(match card.option() {
        option @ (SERIES | PARALLEL | SERIES_PER_METRE | PARALLEL_PER_METRE) => LoadKind::Circuit {
            parts: [resistance, inductance, capacitance],
            parallel: matches!(option, PARALLEL | PARALLEL_PER_METRE),
            per_metre: matches!(option, SERIES_PER_METRE | PARALLEL_PER_METRE),
        },
        IMPEDANCE => LoadKind::Impedance(complex(card, 4)),
        CONDUCTIVITY => LoadKind::Conductivity(card.positive(4)?),
        TRAP => LoadKind::Trap {
            q: if card.fields[4] == 0.0 { USUAL_TRAP_Q } else { card.positive(4)? },
            inductance: card.positive(5)?,
            capacitance,
        },
        INSULATION => {
            LoadKind::Insulation { permittivity: card.positive(4)?, radius: card.positive(5)? }
        }
        _ => return Err(unsupported(card)),
    })
}

fn soil(card: &Card) -> Result<Soil, Message> {
    let [_, _, _, _, permittivity, conductivity, ..] = card.fields;
    if permittivity >= 1.0 { Ok(Soil { permittivity, conductivity }) } else { Err(card.bad(4)) }
}

/// Without radials, the fields of their sizes would describe a second ground.
fn screen(card: &Card) -> Result<Option<Screen>, Message> {
    match card.whole(1)? {
        0 if card.fields[6..8] != [0.0; 2] => Err(card.fault(text::ERROR_NEC_SECOND_GROUND)),
        0 => Ok(None),
        wires => Ok(Some(Screen {
            wires: wires as f64,
            length: card.positive(6)?,
            wire_radius: card.positive(7)?,
        })),
    }
}

fn loads_a_wire_switched_off(structure: &Structure, card: &Card) -> Result<bool, Message> {
    Ok(card.kind == Kind::Load
        && card.fields[0] >= 0.0
        && tagged_segments(structure, card, 1).is_err()
        && structure.switched_off.contains(&card.whole(1)?))
}

/// Those that bear the tag in a field, or all of them for tag 0.
fn tagged_segments(
    structure: &Structure,
    card: &Card,
    field: usize,
) -> Result<Vec<usize>, Message> {
    let tag = card.whole(field)?;
    let bears_it = |&index: &usize| tag == 0 || structure.segments[index].tag == tag;
    let found: Vec<usize> = (0..structure.segments.len()).filter(bears_it).collect();
    if found.is_empty() {
        return Err(card.fault(text::ERROR_NEC_TAG.with("tag", tag)));
    }
    Ok(found)
}

/// Which of `count` segments a field names, from 0. A percentage is rewritten as a number.
fn place_among(count: usize, card: &mut Card, field: usize) -> Result<usize, Message> {
    if std::mem::take(&mut card.percent[field]) {
        let share = card.fields[field] / 100.0;
        if !(0.0..=1.0).contains(&share) {
            return Err(card.bad(field));
        }
        card.fields[field] = (share * count as f64).ceil().max(1.0);
    }
    let number = card.whole(field)?;
    if !(1..=count).contains(&number) {
        return Err(card.fault(text::ERROR_NEC_SEGMENT.with("number", number).with("count", count)));
    }
    Ok(number - 1)
}

/// The one named by a tag and, in the next field, a number among that tag's segments.
fn addressed_segment(
    structure: &Structure,
    card: &mut Card,
    tag_field: usize,
) -> Result<usize, Message> {
    let segments = tagged_segments(structure, card, tag_field)?;
    Ok(segments[place_among(segments.len(), card, tag_field + 1)?])
}
