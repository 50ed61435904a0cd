//! The cards that build the structure. Each has two whole numbers and then seven real ones.

use super::card::{Card, Kind};
use crate::physics::Vec3;
use crate::physics::wires::{MOST_SEGMENTS, SAME_PLACE, Segment};
use crate::texts::{Message, wire as text};
use crate::units::COUNT;
use std::f64::consts::TAU;

/// The field of a GW or GH card that holds the wire's radius.
const RADIUS: usize = 8;
/// In degrees: a full circle, and what NEC-2 allows for rounding.
const LONGEST_ARC: f64 = 360.00001;
/// Less than this is only the rounding of a formula.
const ROUNDING: f64 = 1e-9;

#[derive(Clone, Copy)]
pub(super) struct Tagged {
    pub segment: Segment,
    /// 0 for none.
    pub tag: usize,
    /// Of the card that drew it.
    pub line: usize,
}

#[derive(Default)]
pub(super) struct Structure {
    pub segments: Vec<Tagged>,
    /// While the symmetry of a GR or GX card holds, the segments in one section.
    pub section: Option<usize>,
    /// That symmetry includes a mirror in z.
    pub mirrored_in_z: bool,
    /// The tags of wires that were given no segments, which is how a deck switches one off.
    pub switched_off: Vec<usize>,
    pub warnings: Vec<Message>,
}

/// How a wire changes from segment to segment. The radius does so geometrically.
struct Taper {
    length_ratio: f64,
    first_radius: f64,
    last_radius: f64,
}

impl Taper {
    fn none(radius: f64) -> Self {
        Self { length_ratio: 1.0, first_radius: radius, last_radius: radius }
    }

    fn of(card: &Card) -> Result<Self, Message> {
        Ok(Self {
            length_ratio: card.positive(2)?,
            first_radius: card.positive(3)?,
            last_radius: card.positive(4)?,
        })
    }

    fn radius(&self, index: usize, count: usize) -> f64 {
        let share = index as f64 / (count - 1).max(1) as f64;
        self.first_radius * (self.last_radius / self.first_radius).powf(share)
    }

    /// The share of the wire that the first `index` of its `count` segments cover.
    fn covered(&self, index: usize, count: usize) -> f64 {
        let share = index as f64 / count as f64;
        let growth = self.length_ratio.ln() * count as f64;
        if growth.abs() < ROUNDING { share } else { (growth * share).exp_m1() / growth.exp_m1() }
    }
}

impl Structure {
    pub(super) fn build(cards: &[Card]) -> Result<Self, Message> {
        let mut structure = Self::default();
        let mut cards = cards.iter().peekable();
        while let Some(card) = cards.next() {
            let is_tapered = card.kind == Kind::Wire && card.fields[RADIUS] == 0.0;
            let taper = cards.next_if(|next| is_tapered && next.kind == Kind::Taper);
            structure.add(card, taper)?;
        }
        Ok(structure)
    }

    fn add(&mut self, card: &Card, taper: Option<&Card>) -> Result<(), Message> {
        match card.kind {
            Kind::Wire | Kind::Arc | Kind::Helix if card.fields[1] == 0.0 => {
                self.switched_off.push(card.whole(0)?);
                self.warnings.push(card.fault(text::WARNING_NEC_NO_SEGMENTS));
                Ok(())
            }
            Kind::Wire => self.add_wire(card, taper),
            Kind::Arc => self.add_arc(card),
            Kind::Helix => self.add_helix(card),
            Kind::Move => self.move_or_copy(card),
            Kind::Rotate => self.rotate(card),
            Kind::Reflect => self.reflect(card),
            Kind::Scale => self.scale(card),
            _ => Err(card.out_of_order()),
        }
    }

    fn add_wire(&mut self, card: &Card, taper: Option<&Card>) -> Result<(), Message> {
        let taper = match taper {
            Some(taper) => Taper::of(taper)?,
            None => Taper::none(card.positive(RADIUS)?),
        };
        // A bad count is named before a bad tag.
        card.whole(1)?;
        let from = vector(card, 2);
        let to = vector(card, 5);
        self.draw(card, &taper, &|share| from + (to - from) * share)
    }

    /// In the xz plane, with angles from x toward z.
    fn add_arc(&mut self, card: &Card) -> Result<(), Message> {
        let [_, _, radius, start, end, ..] = card.fields;
        if (end - start).abs() > LONGEST_ARC {
            return Err(card.bad(4));
        }
        self.draw(card, &Taper::none(card.positive(5)?), &|share| {
            let angle = start + (end - start) * share;
            rotated(Vec3::new(radius, 0.0, 0.0), Vec3::new(0.0, -angle, 0.0))
        })
    }

    fn add_helix(&mut self, card: &Card) -> Result<(), Message> {
        let [_, _, spacing, length, ..] = card.fields;
        if spacing == 0.0 || length == 0.0 {
            return Err(card.fault(text::ERROR_NEC_SPIRAL));
        }
        self.draw(card, &Taper::none(card.positive(RADIUS)?), &|share| helix_point(card, share))
    }

    /// `point` gives the place at each share of the wire.
    fn draw(
        &mut self,
        card: &Card,
        taper: &Taper,
        point: &dyn Fn(f64) -> Vec3,
    ) -> Result<(), Message> {
        let tag = card.whole(0)?;
        let count = card.whole(1)?;
        if count == 0 {
            return Err(card.bad(1));
        }
        self.check_room(card, card.fields[1].round())?;
        for index in 0..count {
            let ends = [index, index + 1].map(|node| point(taper.covered(node, count)));
            let segment = Segment { ends, radius: taper.radius(index, count) };
            if !(segment.length() > 0.0 && segment.length().is_finite()) {
                return Err(card.fault(text::ERROR_NEC_NO_LENGTH));
            }
            self.segments.push(Tagged { segment, tag, line: card.line });
        }
        self.section = None;
        Ok(())
    }

    /// Asked before anything is made, so that a small deck cannot fill the memory.
    fn check_room(&self, card: &Card, more: f64) -> Result<(), Message> {
        let total = self.segments.len() as f64 + more;
        if total > MOST_SEGMENTS as f64 {
            let why = text::ERROR_NEC_TOO_MANY_SEGMENTS.with("count", COUNT.of(total));
            return Err(card.fault(why.with("most", MOST_SEGMENTS)));
        }
        Ok(())
    }

    /// Adds copies of the segments from `first` on, each made from the one before.
    fn copy(
        &mut self,
        card: &Card,
        first: usize,
        copies: usize,
        tag_step: usize,
        moved: &dyn Fn(Vec3) -> Vec3,
    ) -> Result<(), Message> {
        let count = self.segments.len() - first;
        self.check_room(card, copies as f64 * count as f64)?;
        for index in first..first + copies * count {
            let mut copy = self.segments[index];
            copy.segment.ends = copy.segment.ends.map(moved);
            if copy.tag != 0 {
                copy.tag = copy.tag.saturating_add(tag_step);
            }
            self.segments.push(copy);
        }
        Ok(())
    }

    fn move_or_copy(&mut self, card: &Card) -> Result<(), Message> {
        let copies = card.whole(1)?;
        let first = self.first_moved(card)?;
        let count_before = self.segments.len();
        let moved = |point: Vec3| rotated(point, vector(card, 2)) + vector(card, 5);
        if copies > 0 {
            self.copy(card, first, copies, card.whole(0)?, &moved)?;
        } else {
            for tagged in &mut self.segments[first..] {
                tagged.segment.ends = tagged.segment.ends.map(moved);
                if tagged.tag != 0 {
                    tagged.tag = tagged.tag.saturating_add(card.whole(0)?);
                }
            }
        }
        if first > 0 || self.segments.len() > count_before {
            self.section = None;
        }
        Ok(())
    }

    /// The segment from which on a GM card acts.
    fn first_moved(&mut self, card: &Card) -> Result<usize, Message> {
        const FIRST_TAG: usize = 8;
        let tag = card.whole(FIRST_TAG)?;
        // Some programs read 3.007 as the tags from 3 to 7, and NEC-2 does not.
        let written = card.fields[FIRST_TAG];
        if (written - written.round()).abs() > ROUNDING {
            self.warnings.push(card.fault(text::WARNING_NEC_TAG_RANGE.with("tag", tag)));
        }
        if tag == 0 {
            return Ok(0);
        }
        let first = self.segments.iter().position(|tagged| tagged.tag == tag);
        first.ok_or_else(|| card.fault(text::ERROR_NEC_TAG.with("tag", tag)))
    }

    fn rotate(&mut self, card: &Card) -> Result<(), Message> {
        let sections = card.whole(1)?.max(1);
        let angles = Vec3::new(0.0, 0.0, 360.0 / sections as f64);
        self.section = Some(self.segments.len());
        self.mirrored_in_z = false;
        self.copy(card, 0, sections - 1, card.whole(0)?, &|point| rotated(point, angles))
    }

    /// The three digits of the second field ask for mirrors in x, y and z, and z comes first.
    fn reflect(&mut self, card: &Card) -> Result<(), Message> {
        let digits = card.whole(1)?;
        let mut tag_step = card.whole(0)?;
        let section = self.segments.len();
        for (place_value, normal) in [
            (1, Vec3::new(0.0, 0.0, 1.0)),
            (10, Vec3::new(0.0, 1.0, 0.0)),
            (100, Vec3::new(1.0, 0.0, 0.0)),
        ] {
            if digits / place_value % 10 == 0 {
                continue;
            }
            if self.segments.iter().any(|tagged| is_in_or_through(&tagged.segment, normal)) {
                return Err(card.fault(text::ERROR_NEC_MIRROR));
            }
            self.copy(card, 0, 1, tag_step, &|point| point.reflected(normal))?;
            tag_step = tag_step.saturating_mul(2);
            self.section = Some(section);
            self.mirrored_in_z = digits % 10 != 0;
        }
        Ok(())
    }

    fn scale(&mut self, card: &Card) -> Result<(), Message> {
        let factor = card.positive(2)?;
        if card.fields[..2] != [0.0; 2] {
            self.warnings.push(card.fault(text::WARNING_NEC_SCALE));
        }
        for Tagged { segment, .. } in &mut self.segments {
            segment.ends = segment.ends.map(|end| end * factor);
            segment.radius *= factor;
        }
        Ok(())
    }
}

/// From a field and the next two.
fn vector(card: &Card, field: usize) -> Vec3 {
    Vec3::new(card.fields[field], card.fields[field + 1], card.fields[field + 2])
}

/// A `share` of the way up the helix of a GH card. A negative length makes it left-handed.
fn helix_point(card: &Card, share: f64) -> Vec3 {
    let [_, _, spacing, length, foot_x, foot_y, top_x, top_y, ..] = card.fields;
    let between = |foot: f64, top: f64| foot + (top - foot) * share;
    // A y radius of zero makes the turn round, and equal x radii make the helix a cylinder.
    let or_round = |y: f64, x: f64| if y == 0.0 { x } else { y };
    let y_radius = if top_x == foot_x {
        or_round(foot_y, foot_x)
    } else {
        between(foot_y, or_round(top_y, top_x))
    };
    let z = length.abs() * share;
    let angle = TAU * z / spacing;
    let x = between(foot_x, top_x) * angle.cos();
    let y = y_radius * angle.sin();
    if length > 0.0 { Vec3::new(x, y, z) } else { Vec3::new(y, x, z) }
}

/// Right-handed turns about x, then y, then z, in degrees.
fn rotated(mut point: Vec3, angles: Vec3) -> Vec3 {
    for angle in [angles.x, angles.y, angles.z] {
        let (sin, cos) = angle.to_radians().sin_cos();
        // Turning about x and then renaming the axes three times visits each in order.
        point = Vec3::new(point.y * cos - point.z * sin, point.y * sin + point.z * cos, point.x);
    }
    point
}

/// Whether a segment lies in the plane through the origin with this normal, or crosses it.
fn is_in_or_through(segment: &Segment, normal: Vec3) -> bool {
    let [a, b] = segment.ends.map(|end| end.dot(normal));
    let slack = SAME_PLACE * segment.length();
    a.abs() + b.abs() < slack || (a.min(b) < -slack && a.max(b) > slack)
}
