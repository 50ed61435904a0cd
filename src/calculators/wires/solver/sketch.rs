//! An antenna drawn as NEC cards, so that whatever is solved can also be edited and saved as a deck.

use crate::calculators::frame::{Job, Report};
use crate::calculators::networks::sweep::as_file;
use crate::calculators::wires::ground;
use crate::formats::nec::{self, Card};
use crate::physics::constants::wavelength;
use crate::physics::wires::{Ground, Soil};
use std::f64::consts::TAU;

/// A deck with more cards than this is not handed on in a link.
const MOST_LINKED: usize = 600;

pub(crate) struct Sketch {
    frequency: f64,
    pub radius: f64,
    /// Segments to a wavelength.
    density: f64,
    pub geometry: Vec<Card>,
    /// Sources, loads and lines.
    pub connected: Vec<Card>,
    pub ground: Option<Ground>,
    pub joins_ground: bool,
}

impl Sketch {
    pub(crate) fn new(frequency: f64, radius: f64, density: f64) -> Self {
        Self {
            frequency,
            radius,
            density,
            geometry: Vec::new(),
            connected: Vec::new(),
            ground: None,
            joins_ground: false,
        }
    }

    /// How many a wire of this length needs.
    pub(crate) fn segments(&self, length: f64) -> usize {
        (length * self.density / wavelength(self.frequency) - 1e-6).ceil().clamp(1.0, 1e9) as usize
    }

    /// Gives its tag.
    pub(crate) fn wire(&mut self, from: [f64; 3], to: [f64; 3], segments: usize) -> usize {
        let tag = self.geometry.len() + 1;
        self.geometry.push(Card::new(
            "GW",
            &[&[tag as f64, segments as f64][..], &from, &to, &[self.radius]].concat(),
        ));
        tag
    }

    /// A wire along y with a segment at its centre. Gives its tag and that segment's number.
    pub(crate) fn rod(&mut self, x: f64, z: f64, length: f64, least: usize) -> [usize; 2] {
        let count = self.segments(length).max(least) | 1;
        [self.wire([x, -length / 2.0, z], [x, length / 2.0, z], count), count.div_ceil(2)]
    }

    pub(crate) fn feed(&mut self, tag: usize, segment: usize) {
        self.connected.push(Card::new("EX", &[0.0, tag as f64, segment as f64, 0.0, 1.0]));
    }

    /// On a short post over perfect ground, fed at the foot. Gives the post's height, by default about a segment's.
    pub(crate) fn helix(
        &mut self,
        circumference: f64,
        spacing: f64,
        turns: f64,
        right_handed: bool,
        post: Option<f64>,
    ) -> f64 {
        let each = self.segments(circumference.hypot(spacing)).max(12) as f64;
        let radius = circumference / TAU;
        let post = post.unwrap_or(circumference / each);
        let length = if right_handed { turns * spacing } else { -turns * spacing };
        self.geometry.push(Card::new(
            "GH",
            &[
                1.0,
                (each * turns).ceil(),
                spacing,
                length,
                radius,
                radius,
                radius,
                radius,
                self.radius,
            ],
        ));
        self.geometry.push(Card::new("GM", &[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, post]));
        // NEC-2 starts a left-handed helix on the y axis.
        let [x, y] = if right_handed { [radius, 0.0] } else { [0.0, radius] };
        let tag = self.wire([x, y, 0.0], [x, y, post], 1);
        self.feed(tag, 1);
        (self.ground, self.joins_ground) = (Some(Ground::Perfect), true);
        post
    }

    pub(crate) fn cards(&self, job: &Job) -> Vec<Card> {
        let mut cards = self.geometry.clone();
        cards.extend([Card::new("GE", &[f64::from(self.joins_ground)]), Card::new("EK", &[])]);
        match self.ground {
            // NEC-2 has no card for this, and 4nec2 writes it so.
            Some(Ground::PerfectNearby(Soil { permittivity, conductivity })) => {
                cards.extend([
                    ground::card(Some(Ground::Perfect)),
                    Card::new("GD", &[0.0, 0.0, 0.0, 0.0, permittivity, conductivity]),
                ]);
            }
            other => cards.extend(other.map(|_| ground::card(other))),
        }
        // Cards of one kind must stand together.
        let of_kind = |name: &'static str| {
            self.connected.iter().filter(move |card| card.name == name).cloned()
        };
        cards.extend(
            job.optional("conductivity")
                .filter(|own| own.is_finite())
                .map(|own| Card::new("LD", &[5.0, 0.0, 0.0, 0.0, own])),
        );
        cards.extend(["LD", "TL", "EX"].into_iter().flat_map(of_kind));
        cards.push(Card::new("FR", &[0.0, 1.0, 0.0, 0.0, self.frequency / 1e6]));
        cards
    }

    /// The button that opens this antenna in the solver.
    pub(crate) fn offer(&self, job: &Job, report: &mut Report, name: &str) {
        if self.geometry.len() <= MOST_LINKED {
            let mut inputs = vec![(
                "file",
                as_file(&format!("{name}.nec"), &nec::write(&self.cards(job), &[job.say("title")])),
            )];
            inputs.extend(
                job.optional("reference_impedance")
                    .map(|ohms| ("reference_impedance", ohms.to_string())),
            );
            report.action_old("check", inputs).calculator = Some("wire");
        }
    }
}
