//! The cards after GE, which say what is connected to the structure and what is asked of it.

use super::Card;
use super::geometry::Structure;
use super::repeats;
use crate::formats::fault::at_line;
use crate::physics::wires::{
    Drive, Ground, Link, Load, LoadKind, MOST_PORTS, Model, Network, Screen, Soil, Source,
};
use crate::texts::{Message, message};
use num_complex::Complex64;

const MOST_FREQUENCIES: usize = 100_000;
pub(crate) const MOST_LOADS: usize = 20_000;
/// In hertz: what NEC-2 takes when there is no FR card.
const USUAL_FREQUENCY: f64 = 299.8e6;

/// One run of a deck.
pub(crate) struct Deck {
    pub model: Model,
    /// Those of its FR card.
    pub frequencies: Vec<f64>,
    pub states_frequency: bool,
    /// The impedance of the feed line, from xnec2c's Z0 card.
    pub reference: Option<f64>,
    /// The line that drew each segment.
    pub lines: Vec<usize>,
    /// How many different problems the deck poses.
    pub runs: usize,
    /// The cards that pose this one, in plain NEC-2 as far as that goes, without FR and the requests for output.
    pub cards: Vec<Card>,
    pub warnings: Vec<Message>,
}

/// Cards of one kind act together, and replace the earlier ones of that kind.
fn kind(card: &Card) -> &'static str {
    if card.name == "TL" { "NT" } else { card.name }
}

/// The cards in force at each run. One ends at a request for output, and at the end of the deck.
fn runs<'a>(
    cards: &'a [Card],
    wanted: usize,
    warnings: &mut Vec<Message>,
) -> (usize, Vec<&'a Card>) {
    let (mut in_force, mut chosen, mut count): (Vec<&Card>, _, _) = (Vec::new(), Vec::new(), 0);
    // The line of the last request for output, and whether anything has changed since.
    let (mut last_run, mut changed, mut previous) = (0, false, "");
    for card in cards.iter().map(Some).chain([None]) {
        match card {
            Some(card) if ["PT", "PQ", "CP", "PL"].contains(&card.name) => {}
            Some(card) if !["RP", "XQ", "NE", "NH"].contains(&card.name) => {
                if kind(card) != previous || !["EX", "LD", "NT"].contains(&previous) {
                    let unused =
                        in_force.iter().find(|old| kind(old) == kind(card) && old.line > last_run);
                    warnings.extend(unused.filter(|_| count < wanted).map(|old| {
                        card.fault(
                            message("warning-nec-replaces")
                                .with("card", old.name)
                                .with("line", old.line),
                        )
                    }));
                    in_force.retain(|old| kind(old) != kind(card));
                }
                in_force.push(card);
                (changed, previous) = (true, kind(card));
            }
            _ => {
                if changed && in_force.iter().any(|own| own.name == "EX") {
                    (count, changed, last_run) =
                        (count + 1, false, card.map_or(0, |card| card.line));
                    if count == wanted {
                        chosen.clone_from(&in_force);
                    }
                }
                previous = "";
            }
        }
    }
    (count, chosen)
}

/// `run` counts from 1. If the deck has fewer, the model has no sources.
pub(crate) fn interpret(cards: &[Card], run: usize) -> Result<Deck, Message> {
    let last_line = cards.last().map_or(1, |card| card.line);
    let at_end = |id: &str| at_line(last_line, id);
    let is_reference = |card: &&Card| ["Z0", "ZO"].contains(&card.name);
    let reference = cards.iter().rfind(is_reference).map(|card| card.positive(0)).transpose()?;
    let cards: Vec<Card> = cards.iter().filter(|card| !is_reference(card)).cloned().collect();
    let is_geometry =
        |card: &Card| card.name.starts_with('G') && !["GE", "GN", "GD"].contains(&card.name);
    let (geometry, control) =
        cards.split_at(cards.iter().position(|card| !is_geometry(card)).unwrap_or(cards.len()));
    let mut structure = Structure::default();
    for (index, card) in geometry.iter().enumerate() {
        let tapers = card.name == "GC"
            && index > 0
            && geometry[index - 1].name == "GW"
            && geometry[index - 1].fields[8] == 0.0;
        if !tapers {
            structure.add(card, geometry.get(index + 1))?;
        }
    }
    if let Some(stray) = control
        .iter()
        .enumerate()
        .find(|(index, card)| is_geometry(card) || (card.name == "GE") != (*index == 0))
    {
        return Err(stray.1.fault(message("error-nec-order").with("card", stray.1.name)));
    } else if structure.segments.is_empty() {
        return Err(at_end("error-nec-no-wires"));
    }
    let mut warnings = std::mem::take(&mut structure.warnings);
    let (runs, in_force) = runs(control.get(1..).unwrap_or_default(), run, &mut warnings);
    if runs == 0 {
        return Err(at_end("error-nec-no-source"));
    }
    let mut model = Model::new(structure.segments.iter().map(|own| own.segment).collect());
    model.joins_ground = control[0].fields[0] > 0.0;
    let lines = structure.segments.iter().map(|own| own.line).collect();
    let mut deck = Deck {
        model,
        frequencies: vec![USUAL_FREQUENCY],
        states_frequency: in_force.iter().any(|card| card.name == "FR"),
        reference,
        lines,
        runs,
        cards: cards[..=geometry.len()].into(),
        warnings,
    };
    // GD changes the ground of GN, wherever it stands.
    for card in in_force
        .iter()
        .filter(|card| card.name != "GD")
        .chain(in_force.iter().filter(|card| card.name == "GD"))
    {
        let mut card = Card::clone(card);
        if card.name == "LD"
            && card.fields[0] >= 0.0
            && tagged(&structure, &card, 1).is_err()
            && structure.switched_off.contains(&card.whole(1)?)
        {
            continue;
        }
        deck.apply(&structure, &mut card)?;
        deck.cards.extend((card.name != "FR").then_some(card));
    }
    let halved = structure.mirrored_in_z && control[0].fields[0] != 0.0;
    deck.repeat_loads(structure.section.map(|section| if halved { 2 * section } else { section }));
    deck.drop_repeated_wires();
    if deck.model.loads.len() > MOST_LOADS {
        return Err(at_line(
            last_line,
            message("error-nec-too-many-cards").with("most", MOST_LOADS),
        ));
    }
    Ok(deck)
}

/// The segments that bear a tag, or all of them for tag 0.
fn tagged(structure: &Structure, card: &Card, field: usize) -> Result<Vec<usize>, Message> {
    let tag = card.whole(field)?;
    let found: Vec<usize> = (0..structure.segments.len())
        .filter(|&index| tag == 0 || structure.segments[index].tag == tag)
        .collect();
    if found.is_empty() {
        Err(card.fault(message("error-nec-tag").with("tag", tag)))
    } else {
        Ok(found)
    }
}

/// The place among `segments` that a field names. A percentage is turned into the segment's number.
fn place(segments: &[usize], card: &mut Card, field: usize) -> Result<usize, Message> {
    let count = segments.len();
    if std::mem::take(&mut card.percent[field]) {
        let share = Some(card.fields[field] / 100.0)
            .filter(|share| (0.0..=1.0).contains(share))
            .ok_or_else(|| card.bad_field(field, card.fields[field]))?;
        card.fields[field] = (share * count as f64).ceil().max(1.0);
    }
    match card.whole(field)? {
        number if (1..=count).contains(&number) => Ok(number - 1),
        number => {
            Err(card
                .fault(message("error-nec-segment").with("number", number).with("count", count)))
        }
    }
}

fn segment(structure: &Structure, card: &mut Card, tag_field: usize) -> Result<usize, Message> {
    let segments = tagged(structure, card, tag_field)?;
    Ok(segments[place(&segments, card, tag_field + 1)?])
}

impl Deck {
    fn apply(&mut self, structure: &Structure, card: &mut Card) -> Result<(), Message> {
        let ([_, _, _, _, a, b, c, d, e, f], variant) =
            (card.fields, card.fields[0].round() as i32);
        let unsupported = card.fault(
            message("error-nec-unsupported").with("card", format!("{} {variant}", card.name)),
        );
        let soil = |card: &Card| {
            if a >= 1.0 {
                Ok(Soil { permittivity: a, conductivity: b })
            } else {
                Err(card.bad_field(4, a))
            }
        };
        match (card.name, variant) {
            ("FR", 0 | 1) => {
                let count = Some(card.whole(1)?.max(1))
                    .filter(|&count| count <= MOST_FREQUENCIES)
                    .ok_or_else(|| card.bad_field(1, card.fields[1]))?;
                let start = card.positive(4)?;
                let nth = |index: usize| {
                    1e6 * if variant == 0 {
                        start + b * index as f64
                    } else {
                        start * b.powi(index as i32)
                    }
                };
                self.frequencies = (0..count).map(nth).collect();
                if !self.frequencies.iter().all(|own| *own > 0.0 && own.is_finite()) {
                    return Err(card.bad_field(5, b));
                }
                self.frequencies.sort_by(f64::total_cmp);
                self.frequencies.dedup();
            }
            ("EK", _) => self.model.extended_kernel = variant != -1,
            ("KH", _) => self.model.lumping_distance = card.positive(4)?,
            ("EX", 0 | 5 | 6) => {
                let (segment, drive) = (
                    segment(structure, card, 1)?,
                    [Drive::Voltage, Drive::SlopeVoltage, Drive::Current]
                        [(variant as usize).saturating_sub(4)],
                );
                if self.model.sources.iter().any(|source| source.segment == segment) {
                    return Err(card.fault("error-nec-two-sources"));
                }
                // NEC takes a source with no amplitude for one volt.
                let amplitude =
                    if a == 0.0 && b == 0.0 { Complex64::ONE } else { Complex64::new(a, b) };
                self.model.sources.push(Source { segment, drive, amplitude });
            }
            ("LD", -1) => self.model.loads.clear(),
            ("LD", 0..=7) => self.add_load(structure, card, variant)?,
            ("TL" | "NT", _) if card.fields[1] == -1.0 => self.model.networks.clear(),
            ("TL" | "NT", _) => {
                let segments = [segment(structure, card, 0)?, segment(structure, card, 2)?];
                let [first, second] = segments.map(|index| self.model.segments[index].centre());
                let (shunts, length) = (
                    [Complex64::new(c, d), Complex64::new(e, f)],
                    if b > 0.0 { b } else { (second - first).length() },
                );
                let link = match card.name {
                    "NT" => Link::Admittances([Complex64::new(a, b), shunts[0], shunts[1]]),
                    _ if a == 0.0 => return Err(card.bad_field(4, a)),
                    _ => Link::Line { impedance: a, length, shunts },
                };
                self.model.networks.push(Network { segments, link });
            }
            ("GN", -1) => self.model.ground = None,
            ("GN", 1) => self.model.ground = Some(Ground::Perfect),
            ("GN", 3) => self.model.ground = Some(Ground::PerfectNearby(soil(card)?)),
            ("GN", 0 | 2) => {
                let screen = match card.whole(1)? {
                    0 if c != 0.0 || d != 0.0 => return Err(card.fault("error-nec-second-ground")),
                    0 => None,
                    wires => Some(Screen {
                        wires: wires as f64,
                        length: card.positive(6)?,
                        wire_radius: card.positive(7)?,
                    }),
                };
                self.warnings.extend((variant == 2).then(|| card.fault("warning-nec-sommerfeld")));
                self.warnings.extend(screen.map(|_| card.fault("warning-nec-screen")));
                self.model.ground = Some(Ground::Real { soil: soil(card)?, screen });
            }
            // This is how 4nec2 asks NEC-2 for MININEC's ground.
            ("GD", _) if self.model.ground == Some(Ground::Perfect) && c == 0.0 && d == 0.0 => {
                self.model.ground = Some(Ground::PerfectNearby(soil(card)?))
            }
            ("GD", _) => return Err(card.fault("error-nec-second-ground")),
            _ => return Err(unsupported),
        }
        if ["EX", "TL", "NT"].contains(&card.name)
            && (self.model.networks.len() > MOST_PORTS || self.model.ports().len() > MOST_PORTS)
        {
            return Err(card.fault(message("error-nec-too-many-ports").with("most", MOST_PORTS)));
        }
        Ok(())
    }

    fn add_load(
        &mut self,
        structure: &Structure,
        card: &mut Card,
        variant: i32,
    ) -> Result<(), Message> {
        let [_, _, first, last, a, b, c, ..] = card.fields;
        let kind = match variant {
            4 => LoadKind::Impedance(Complex64::new(a, b)),
            5 => LoadKind::Conductivity(card.positive(4)?),
            // 4nec2 takes a Q of 100 when none is given.
            6 => LoadKind::Trap {
                q: if a == 0.0 { 100.0 } else { card.positive(4)? },
                inductance: card.positive(5)?,
                capacitance: c,
            },
            7 => {
                LoadKind::Insulation { permittivity: card.positive(4)?, radius: card.positive(5)? }
            }
            _ => LoadKind::Circuit {
                parts: [a, b, c],
                parallel: variant % 2 == 1,
                per_metre: variant > 1,
            },
        };
        let mut segments = &tagged(structure, card, 1)?[..];
        if first != 0.0 || last != 0.0 || card.percent[2] {
            let from = place(segments, card, 2)?;
            // NEC-2 takes a range that runs past the wire's end, as one does after its segments were made fewer.
            if !card.percent[3] && card.whole(3)? > segments.len() {
                self.warnings.push(
                    card.fault(message("warning-nec-load-range").with("count", segments.len())),
                );
                card.fields[3] = segments.len() as f64;
            }
            let to = if last == 0.0 { from } else { place(segments, card, 3)? };
            segments = segments
                .get(from..=to)
                .filter(|_| from <= to)
                .ok_or_else(|| card.bad_field(3, last))?;
        }
        let stretches = segments.chunk_by(|a, b| a + 1 == *b);
        self.model
            .loads
            .extend(stretches.map(|own| Load { segments: own[0]..own[0] + own.len(), kind }));
        if self.model.loads.len() > MOST_LOADS {
            Err(card.fault(message("error-nec-too-many-cards").with("most", MOST_LOADS)))
        } else {
            Ok(())
        }
    }

    fn drop_repeated_wires(&mut self) {
        let originals = repeats::originals(&self.model.segments, &self.lines);
        let mut warned = None;
        for (&line, original) in self.lines.iter().zip(&originals) {
            if let Some(original) = original.filter(|_| warned != Some(line)) {
                let why = match self.lines[original] {
                    first if first == line => message("warning-nec-copy-repeats"),
                    first => message("warning-nec-repeated").with("line", first),
                };
                self.warnings.push(Card { line, ..Card::new("GW", &[]) }.fault(why));
                warned = Some(line);
            }
        }
        if warned.is_some() {
            repeats::drop_from(&mut self.model, &originals);
            self.lines = self
                .lines
                .iter()
                .zip(&originals)
                .filter(|own| own.1.is_none())
                .map(|own| *own.0)
                .collect();
        }
    }

    /// NEC-2 gives every section of a symmetric structure the loads of the first.
    fn repeat_loads(&mut self, section: Option<usize>) {
        let (count, loads) = (self.model.segments.len(), &mut self.model.loads);
        let Some(section) = section.filter(|&section| section > 0 && section < count) else {
            return;
        };
        let covered = |loads: &[Load]| loads.iter().map(|load| load.segments.len()).sum::<usize>();
        let written = covered(loads);
        loads.retain(|load| load.segments.start < section);
        let copies = |load: &Load| {
            let (start, end, kind) =
                (load.segments.start, load.segments.end.min(section), load.kind);
            (0..count)
                .step_by(section)
                .map(move |shift| Load { segments: start + shift..end + shift, kind })
        };
        *loads = loads.iter().flat_map(copies).collect();
        self.warnings.extend((covered(loads) != written).then(|| message("warning-nec-symmetry")));
    }
}
