//! A loop as it is used: with its losses, any ferrite core and a tuning capacitor.

use super::ferrite::{Rod, RodEffect};
use super::layout::{Layout, odd};
use super::loops::Loop;
use super::pattern::Pattern;
use crate::math::progress::Progress;
use crate::physics::constants::{VACUUM_IMPEDANCE, wavelength};
use crate::physics::far_field::effective_area;
use crate::physics::lines::wire_impedance;
use crate::physics::{Error, Vec3};
use num_complex::Complex64;
use std::f64::consts::{PI, SQRT_2, TAU};

/// In the wire's diameters. Between closer turns the current is too crowded to be resolved.
const NEARLY_TOUCHING: f64 = 1.02;
/// A radius in wavelengths. Single precision cannot hold the differences of phase across a smaller
/// loop, whose pattern is the same.
const SMALLEST_INTEGRATED: f64 = 1e-3;
/// All the wire, in wavelengths. With more, a uniform current gives a resistance a third too low.
const UNIFORM_UP_TO: f64 = 0.2;
/// The same. With more, it says nothing of the voltage at the terminals.
const EFFECTIVE_LENGTH_UP_TO: f64 = 0.3;
/// The same. There the loop reaches its first antiresonance, and is no longer an inductor.
const LUMPED_UP_TO: f64 = 0.5;
/// 320π⁴ Ω, as the textbooks round it.
const SMALL_LOOP_OHMS: f64 = 31_171.0;
/// For the method of moments: enough for the impedance to settle.
const SEGMENTS_PER_WAVELENGTH: f64 = 30.0;
/// More wires than this cannot be solved, so they are not drawn.
const MOST_WIRES: usize = 5000;

/// What is assumed round the turn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum LoopCurrent {
    Uniform,
    /// Wu's series, for one circular turn in air.
    Fourier,
}

#[derive(Clone, Copy)]
pub(crate) struct LoopAntenna {
    pub coil: Loop,
    pub current: LoopCurrent,
    pub core: Option<Rod>,
    /// Infinite for a perfect conductor.
    pub conductivity: f64,
    /// Infinite for a capacitor without loss.
    pub capacitor_q: f64,
}

/// What one turn radiates in air.
struct OneTurn {
    resistance: f64,
    directivity: f64,
    /// Scaled to directivity.
    pattern: Pattern,
}

impl LoopAntenna {
    /// Thin enough for the model to hold.
    pub(crate) fn usual_wire_radius(radius: f64, wavelength: f64) -> f64 {
        (radius / 100.0).min(wavelength / 500.0)
    }

    pub(crate) fn wavelength(&self) -> f64 {
        wavelength(self.coil.frequency)
    }

    /// Of one turn, in wavelengths.
    pub(crate) fn electrical_perimeter(&self) -> f64 {
        self.coil.perimeter() / self.wavelength()
    }

    /// Of all the turns, in metres.
    fn wire_length(&self) -> f64 {
        self.coil.turns as f64 * self.coil.perimeter()
    }

    fn is_lumped(&self) -> bool {
        self.wire_length() / self.wavelength() < LUMPED_UP_TO
    }

    pub(crate) fn is_too_long_to_be_uniform(&self) -> bool {
        self.current == LoopCurrent::Uniform
            && self.wire_length() / self.wavelength() > UNIFORM_UP_TO
    }

    /// If so, the loss in a thin skin has no limit.
    pub(crate) fn has_touching_turns(&self) -> bool {
        let least_pitch = NEARLY_TOUCHING * 2.0 * self.coil.wire_radius * (1.0 - 1e-9);
        self.coil.turns > 2 && self.coil.pitch < least_pitch
    }

    /// For a thin skin. `None` for one turn, and for turns that touch.
    pub(crate) fn proximity_factor(&self) -> Option<f64> {
        (self.coil.turns > 1 && !self.has_touching_turns()).then(|| self.coil.proximity_factor())
    }

    pub(crate) fn performance(&self, progress: &dyn Progress) -> Result<Performance, Error> {
        let coil = &self.coil;
        let terms = match self.current {
            LoopCurrent::Uniform => vec![Complex64::ONE],
            LoopCurrent::Fourier => coil.fourier_currents(),
        };
        let core = self.core.map_or(RodEffect::AIR, |rod| rod.inside(coil));
        let one_turn = self.one_turn(&terms, progress)?;
        let radiation_resistance =
            one_turn.resistance * (coil.turns as f64 * core.permeability).powi(2);

        let per_metre = wire_impedance(coil.wire_radius, self.conductivity, coil.frequency);
        let internal = self.wire_length() * Loop::mean_square(&terms) * per_metre;
        let is_lossy = self.conductivity.is_finite();
        let proximity = if is_lossy { coil.proximity_factor_with(self.conductivity) } else { 0.0 };
        let external_reactance = match self.current {
            LoopCurrent::Uniform => {
                TAU * coil.frequency * (coil.inductance() + core.added_inductance)
            }
            LoopCurrent::Fourier => Loop::current(&terms, 0.0).inv().im,
        };
        Ok(Performance {
            antenna: *self,
            terms,
            effective_permeability: core.permeability,
            radiation_resistance,
            wire_resistance: internal.re * (1.0 + proximity),
            reactance: external_reactance + internal.im,
            directivity: one_turn.directivity,
            lossless_pattern: one_turn.pattern,
        })
    }

    fn one_turn(&self, terms: &[Complex64], progress: &dyn Progress) -> Result<OneTurn, Error> {
        let enlargement = match self.current {
            LoopCurrent::Uniform => {
                (SMALLEST_INTEGRATED * self.wavelength() / self.coil.radius).max(1.0)
            }
            LoopCurrent::Fourier => 1.0,
        };
        let radiator = Loop { radius: self.coil.radius * enlargement, ..self.coil }.radiator(terms);
        let coverage = radiator.survey(progress)?;
        let enlarged_resistance = 2.0 * coverage.mean_gain / Loop::current(terms, 0.0).norm_sqr();
        Ok(OneTurn {
            resistance: enlarged_resistance / enlargement.powi(4),
            directivity: coverage.directivity(),
            pattern: Pattern::new(radiator.over(coverage.mean_gain), &coverage),
        })
    }

    /// The same antenna for the method of moments, which has no ferrite.
    /// Several turns are a coil whose ends are joined by a wire outside it.
    pub(crate) fn layout(&self) -> Option<Layout> {
        if self.core.is_some_and(|rod| rod.permeability != 1.0) {
            return None;
        }
        let coil = &self.coil;
        let mut layout = Layout::new(coil.frequency, coil.wire_radius, SEGMENTS_PER_WAVELENGTH);
        layout.conductivity = self.conductivity;
        let polygon = Polygon::of(coil, &layout);
        let corner = |index: usize| polygon.corner(index, 0.0);
        let last = polygon.sides * coil.turns;
        for index in 0..last.min(MOST_WIRES) {
            let middle = layout.wire(corner(index), corner(index + 1), polygon.segments_per_side);
            layout.feed.get_or_insert(middle);
        }
        if coil.turns > 1 {
            let outside = |index: usize| polygon.corner(index, 2.0 * coil.pitch);
            layout.wire(corner(last), outside(last), 1);
            layout.wire(outside(last), outside(0), 1);
            layout.wire(outside(0), corner(0), 1);
        }
        Some(layout)
    }
}

/// A turn as straight wires.
struct Polygon {
    sides: usize,
    segments_per_side: usize,
    /// To its corners.
    radius: f64,
    /// Along z, in one turn.
    rise: f64,
}

impl Polygon {
    /// A circle becomes a polygon of the same area.
    fn of(coil: &Loop, layout: &Layout) -> Self {
        let rise = if coil.turns > 1 { coil.pitch } else { 0.0 };
        if let Some(sides) = coil.sides.map(usize::from) {
            let segments_per_side = odd(layout.segments(coil.perimeter() / sides as f64).max(3));
            return Self { sides, segments_per_side, radius: coil.radius, rise };
        }
        let least = if coil.turns > 1 { 24 } else { 48 };
        // No side may be shorter than the wire's diameter.
        let most = (coil.perimeter() / coil.wire_radius / 2.0) as usize;
        let sides = layout.segments(coil.perimeter()).max(least).min(most);
        let step = TAU / sides as f64;
        let radius = coil.radius * (step / step.sin()).sqrt();
        Self { sides, segments_per_side: 1, radius, rise }
    }

    /// Counted on from turn to turn, and moved `outward` from the axis.
    fn corner(&self, index: usize, outward: f64) -> Vec3 {
        let radius = self.radius + outward;
        let angle = TAU * (index as f64 - 0.5) / self.sides as f64;
        let height = self.rise * index as f64 / self.sides as f64;
        Vec3::new(radius * angle.cos(), radius * angle.sin(), height)
    }
}

/// Impedances are at the terminals, and gains are power ratios.
pub(crate) struct Performance {
    pub antenna: LoopAntenna,
    /// Of the current's series in cos nφ.
    terms: Vec<Complex64>,
    /// 1 without a core.
    pub effective_permeability: f64,
    pub radiation_resistance: f64,
    /// With the proximity effect, at the true skin depth.
    pub wire_resistance: f64,
    pub reactance: f64,
    pub directivity: f64,
    lossless_pattern: Pattern,
}

impl Performance {
    fn capacitor_resistance(&self) -> f64 {
        self.reactance.max(0.0) / self.antenna.capacitor_q
    }

    /// Of the wire and the tuning capacitor.
    pub(crate) fn loss_resistance(&self) -> f64 {
        self.wire_resistance + self.capacitor_resistance()
    }

    fn total_resistance(&self) -> f64 {
        self.radiation_resistance + self.wire_resistance + self.capacitor_resistance()
    }

    pub(crate) fn efficiency(&self) -> f64 {
        self.radiation_resistance / self.total_resistance()
    }

    pub(crate) fn gain(&self) -> f64 {
        self.directivity * self.efficiency()
    }

    pub(crate) fn pattern(&self) -> Pattern {
        self.lossless_pattern.clone().scaled(self.efficiency().sqrt())
    }

    /// A `share` of the way round from the feed, on any scale.
    pub(crate) fn current(&self, share: f64) -> Complex64 {
        Loop::current(&self.terms, TAU * share)
    }

    /// Without the capacitor. `None` where a uniform current gives no idea of it.
    pub(crate) fn input_impedance(&self) -> Option<Complex64> {
        let holds = self.antenna.current == LoopCurrent::Fourier || self.antenna.is_lumped();
        let resistance = self.radiation_resistance + self.wire_resistance;
        holds.then_some(Complex64::new(resistance, self.reactance))
    }

    pub(crate) fn effective_area(&self) -> f64 {
        effective_area(self.gain(), self.antenna.wavelength())
    }

    /// The open-circuit voltage over the field of a matched wave from the peak of the pattern.
    /// `None` where a uniform current gives no idea of it.
    pub(crate) fn effective_length(&self) -> Option<f64> {
        let wavelength = self.antenna.wavelength();
        let is_short = self.antenna.wire_length() / wavelength < EFFECTIVE_LENGTH_UP_TO;
        let holds = self.antenna.current == LoopCurrent::Fourier || is_short;
        let square = self.radiation_resistance * self.directivity / (PI * VACUUM_IMPEDANCE);
        holds.then(|| wavelength * square.sqrt())
    }

    /// The textbook's radiation resistance, for a loop much smaller than the wavelength.
    pub(crate) fn small_loop_resistance(&self) -> f64 {
        let coil = &self.antenna.coil;
        let moment_per_ampere = coil.turns as f64 * self.effective_permeability * coil.area();
        SMALL_LOOP_OHMS * (moment_per_ampere / self.antenna.wavelength().powi(2)).powi(2)
    }

    /// `None` unless the loop is an inductor.
    pub(crate) fn tuning(&self) -> Option<Tuning> {
        let LoopAntenna { coil, current, conductivity, .. } = &self.antenna;
        let slope = || coil.impedance_slope(self.terms.len(), *conductivity);
        (self.antenna.is_lumped() && self.reactance > 0.0).then(|| Tuning {
            frequency: coil.frequency,
            resistance: self.total_resistance(),
            reactance: self.reactance,
            impedance_slope: (*current == LoopCurrent::Fourier).then(slope),
        })
    }
}

/// The loop brought to resonance by a capacitor in series.
pub(crate) struct Tuning {
    pub frequency: f64,
    /// Of the whole circuit.
    pub resistance: f64,
    /// Of the loop alone.
    pub reactance: f64,
    /// f·dZ/df, where the loop is no plain inductor.
    pub impedance_slope: Option<Complex64>,
}

impl Tuning {
    pub(crate) fn inductance(&self) -> f64 {
        self.reactance / (TAU * self.frequency)
    }

    pub(crate) fn capacitance(&self) -> f64 {
        1.0 / (TAU * self.frequency * self.reactance)
    }

    /// With a slope it is Yaghjian and Best's, which holds at antiresonance too, where the
    /// resistance changes faster than the reactance.
    pub(crate) fn q(&self) -> f64 {
        match self.impedance_slope {
            Some(slope) => slope.re.hypot(slope.im + self.reactance) / 2.0 / self.resistance,
            None => self.reactance / self.resistance,
        }
    }

    /// In hertz, for a VSWR under 2 when matched.
    pub(crate) fn bandwidth(&self) -> f64 {
        self.frequency / (self.q() * SQRT_2)
    }

    /// The peak current when it takes `power` watts.
    pub(crate) fn current(&self, power: f64) -> f64 {
        (2.0 * power / self.resistance).sqrt()
    }

    /// The peak voltage across the capacitor then.
    pub(crate) fn capacitor_voltage(&self, power: f64) -> f64 {
        self.current(power) * self.reactance
    }
}
