//! The cards that build the structure.

use super::Card;
use crate::physics::Vec3;
use crate::physics::wires::{MOST_SEGMENTS, Segment};
use crate::texts::{Message, message};
use std::f64::consts::TAU;

#[derive(Clone, Copy)]
pub(crate) struct Tagged {
    pub segment: Segment,
    pub tag: usize,
    /// Of the card that drew it.
    pub line: usize,
}

#[derive(Default)]
pub(crate) struct Structure {
    pub segments: Vec<Tagged>,
    /// While the symmetry of a GR or GX card holds, the segments in one section.
    pub section: Option<usize>,
    /// That symmetry includes a mirror in z, which a ground breaks.
    pub mirrored_in_z: bool,
    /// The tags of wires that were given no segments, which is how a deck switches one off.
    pub switched_off: Vec<usize>,
    pub warnings: Vec<Message>,
}

/// Right-handed turns about x, then y, then z, in degrees.
fn turned(mut point: Vec3, angles: [f64; 3]) -> Vec3 {
    for angle in angles {
        let (sin, cos) = angle.to_radians().sin_cos();
        // Turning about x and then renaming the axes three times visits each in order.
        point = Vec3::new(point.y * cos - point.z * sin, point.y * sin + point.z * cos, point.x);
    }
    point
}

impl Structure {
    /// `next` is the card after it, which for a tapered wire holds the radii.
    pub(crate) fn add(&mut self, card: &Card, next: Option<&Card>) -> Result<(), Message> {
        let [_, _, a, b, c, d, e, f, g, _] = card.fields;
        match card.name {
            "GW" | "GA" | "GH" if card.fields[1] == 0.0 => {
                self.switched_off.push(card.whole(0)?);
                self.warnings.push(card.fault("warning-nec-no-segments"));
                Ok(())
            }
            "GW" => {
                let (from, to) = (Vec3::new(a, b, c), Vec3::new(d, e, f));
                let (ratio, radii) = match next.filter(|next| next.name == "GC" && g == 0.0) {
                    Some(taper) => (taper.positive(2)?, [taper.positive(3)?, taper.positive(4)?]),
                    None => (1.0, [card.positive(8)?; 2]),
                };
                let growth = ratio.ln() * card.whole(1)? as f64;
                let along = |share: f64| {
                    if growth.abs() < 1e-9 {
                        share
                    } else {
                        (growth * share).exp_m1() / growth.exp_m1()
                    }
                };
                self.draw(card, radii, &|share| from + (to - from) * along(share))
            }
            "GA" if (c - b).abs() > 360.00001 => Err(card.bad_field(4, c)),
            "GA" => self.draw(card, [card.positive(5)?; 2], &|share| {
                turned(Vec3::new(a, 0.0, 0.0), [0.0, -b - (c - b) * share, 0.0])
            }),
            "GH" if a == 0.0 || b == 0.0 => Err(card.fault("error-nec-spiral")),
            "GH" => self.draw(card, [card.positive(8)?; 2], &|share| {
                let (z, between) =
                    (b.abs() * share, |start: f64, end: f64| start + (end - start) * share);
                // A y radius of zero makes the turn round, and equal x radii make the helix a cylinder.
                let or_round = |y: f64, x: f64| if y == 0.0 { x } else { y };
                let across = if e == c { or_round(d, c) } else { between(d, or_round(f, e)) };
                let (x, y) = (between(c, e) * (TAU * z / a).cos(), across * (TAU * z / a).sin());
                if b > 0.0 { Vec3::new(x, y, z) } else { Vec3::new(y, x, z) }
            }),
            "GM" => self.shift(card),
            "GR" => {
                let (count, section) = (card.whole(1)?.max(1), self.segments.len());
                self.copy(card, 0, count - 1, card.whole(0)?, &|point| {
                    turned(point, [0.0, 0.0, 360.0 / count as f64])
                })?;
                (self.section, self.mirrored_in_z) = (Some(section), false);
                Ok(())
            }
            "GX" => self.reflect(card),
            "GS" => {
                let factor = card.positive(2)?;
                if card.fields[..2] != [0.0; 2] {
                    self.warnings.push(card.fault("warning-nec-scale"));
                }
                for own in &mut self.segments {
                    own.segment = Segment {
                        ends: own.segment.ends.map(|end| end * factor),
                        radius: own.segment.radius * factor,
                    };
                }
                Ok(())
            }
            _ => Err(card.fault(message("error-nec-order").with("card", card.name))),
        }
    }

    /// Asked before anything is made, so that a small deck cannot fill the memory.
    fn make_room(&self, card: &Card, more: f64) -> Result<(), Message> {
        let total = self.segments.len() as f64 + more;
        let too_many = message("error-nec-too-many-segments")
            .with("count", crate::units::COUNT.of(total))
            .with("most", MOST_SEGMENTS);
        if total > MOST_SEGMENTS as f64 { Err(card.fault(too_many)) } else { Ok(()) }
    }

    /// A wire whose radius goes geometrically from the first of `radii` to the second.
    fn draw(
        &mut self,
        card: &Card,
        radii: [f64; 2],
        point: &dyn Fn(f64) -> Vec3,
    ) -> Result<(), Message> {
        let (tag, count) = (card.whole(0)?, card.whole(1)?);
        if count == 0 {
            return Err(card.bad_field(1, card.fields[1]));
        }
        self.make_room(card, card.fields[1].round())?;
        for index in 0..count {
            let radius =
                radii[0] * (radii[1] / radii[0]).powf(index as f64 / (count - 1).max(1) as f64);
            let segment = Segment {
                ends: [index, index + 1].map(|node| point(node as f64 / count as f64)),
                radius,
            };
            if !(segment.length() > 0.0 && segment.length().is_finite()) {
                return Err(card.fault("error-nec-no-length"));
            }
            self.segments.push(Tagged { segment, tag, line: card.line });
        }
        self.section = None;
        Ok(())
    }

    /// Adds copies of the segments from `first` on, each made from the one before.
    fn copy(
        &mut self,
        card: &Card,
        first: usize,
        copies: usize,
        step: usize,
        moved: &dyn Fn(Vec3) -> Vec3,
    ) -> Result<(), Message> {
        let count = self.segments.len() - first;
        self.make_room(card, copies as f64 * count as f64)?;
        for index in first..first + copies * count {
            let Tagged { segment, tag, line } = self.segments[index];
            let tag = if tag == 0 { 0 } else { tag.saturating_add(step) };
            self.segments.push(Tagged {
                segment: Segment { ends: segment.ends.map(moved), ..segment },
                tag,
                line,
            });
        }
        Ok(())
    }

    fn shift(&mut self, card: &Card) -> Result<(), Message> {
        let ([_, _, a, b, c, x, y, z, from, _], copies, tag) =
            (card.fields, card.whole(1)?, card.whole(8)?);
        // Some programs read 3.007 as the tags from 3 to 7, and NEC-2 does not.
        if (from - from.round()).abs() > 1e-9 {
            self.warnings.push(card.fault(message("warning-nec-tag-range").with("tag", tag)));
        }
        let first =
            if tag == 0 { Some(0) } else { self.segments.iter().position(|own| own.tag == tag) };
        let first = first.ok_or_else(|| card.fault(message("error-nec-tag").with("tag", tag)))?;
        let (end, moved) =
            (self.segments.len(), |point: Vec3| turned(point, [a, b, c]) + Vec3::new(x, y, z));
        if copies > 0 {
            self.copy(card, first, copies, card.whole(0)?, &moved)?;
        } else {
            for own in &mut self.segments[first..] {
                own.segment.ends = own.segment.ends.map(moved);
                own.tag = if own.tag == 0 { 0 } else { own.tag.saturating_add(card.whole(0)?) };
            }
        }
        self.section = self.section.filter(|_| first == 0 && self.segments.len() == end);
        Ok(())
    }

    fn reflect(&mut self, card: &Card) -> Result<(), Message> {
        let (digits, mut step, section) = (card.whole(1)?, card.whole(0)?, self.segments.len());
        for (place, normal) in [
            (1, Vec3::new(0.0, 0.0, 1.0)),
            (10, Vec3::new(0.0, 1.0, 0.0)),
            (100, Vec3::new(1.0, 0.0, 0.0)),
        ] {
            if digits / place % 10 == 0 {
                continue;
            }
            let crosses = |own: &Tagged| {
                let ([a, b], slack) =
                    (own.segment.ends.map(|end| end.dot(normal)), 1e-3 * own.segment.length());
                a.abs() + b.abs() < slack || (a.min(b) < -slack && a.max(b) > slack)
            };
            if self.segments.iter().any(crosses) {
                return Err(card.fault("error-nec-mirror"));
            }
            self.copy(card, 0, 1, step, &|point| point.reflected(normal))?;
            (step, self.section) = (step.saturating_mul(2), Some(section));
            self.mirrored_in_z = digits % 10 != 0;
        }
        Ok(())
    }
}
