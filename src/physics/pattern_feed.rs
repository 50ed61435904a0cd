//! A horn, or any other pattern, as the feed of a reflector.

use super::far_field::{Direction, Field, Polarization};
use super::feeds::{Feed, NearField, Source};
use super::patterns::Pointwise;
use super::{CVec3, Vec3};
use crate::math::quadrature::gauss_legendre;
use crate::math::search::maximum;
use crate::math::{cis_turns, decibels, index_of_max, linspace};
use num_complex::Complex64;
use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, TAU};
use std::ops::{Deref, DerefMut};
use std::sync::Arc;

/// In its own frame a pattern radiates along +z, and its square is the gain. Lengths are in wavelengths.
#[derive(Clone)]
pub(crate) struct PatternFeed {
    pub far: Arc<dyn Pointwise>,
    /// The pattern about the origin at the reflector's range, if known. Otherwise `far` spreads from the phase centre.
    pub near: Option<Arc<dyn Pointwise>>,
    /// From the phase centre to the reflector.
    pub range: f64,
    /// How far behind the pattern's origin lies the point that is put at the feed's position.
    pub phase_centre: f64,
    /// The share of its field that is noise or error of interpolation, beyond which no integral need converge.
    pub roughness: f64,
}

/// An antenna whose feed may radiate a pattern in place of its ideal model.
#[derive(Clone)]
pub(crate) struct Fed<A> {
    pub antenna: A,
    pub pattern: Option<PatternFeed>,
}

impl<A> Fed<A> {
    pub(crate) fn ideal(antenna: A) -> Self {
        Self { antenna, pattern: None }
    }

    /// What `feed`, which is this antenna's, radiates.
    pub(crate) fn source_of(&self, feed: &Feed, wavelength: f64) -> Arc<dyn Source> {
        match &self.pattern {
            Some(pattern) => Arc::new(pattern.placed(feed, wavelength)),
            None => Arc::new(feed.at_wavelength(wavelength)),
        }
    }
}

impl<A> Deref for Fed<A> {
    type Target = A;

    fn deref(&self) -> &A {
        &self.antenna
    }
}

impl<A> DerefMut for Fed<A> {
    fn deref_mut(&mut self) -> &mut A {
        &mut self.antenna
    }
}

/// The tilt of the polarization ellipse's long axis from x, and its circular share from −1 (left) to 1 (right).
pub(crate) fn ellipse(field: Field) -> (f64, f64) {
    let product = 2.0 * field.x * field.y.conj();
    (product.re.atan2(field.x.norm_sqr() - field.y.norm_sqr()) / 2.0, product.im / field.gain())
}

/// The pure polarization nearest to a field.
pub(crate) fn nearest_polarization(field: Field) -> Polarization {
    match ellipse(field) {
        (_, hand) if hand > FRAC_1_SQRT_2 => Polarization::RightHand,
        (_, hand) if hand < -FRAC_1_SQRT_2 => Polarization::LeftHand,
        (tilt, _) if tilt.abs() > FRAC_PI_4 => Polarization::Y,
        _ => Polarization::X,
    }
}

impl PatternFeed {
    pub(crate) fn on_axis(&self) -> Field {
        self.far.toward(Direction::new(0.0, 0.0))
    }

    /// The pure polarization nearest to the one on its axis.
    pub(crate) fn polarization(&self) -> Polarization {
        nearest_polarization(self.on_axis())
    }

    /// A linear pattern is rolled about its axis to the feed's polarization; for a circular one, a copy at right
    /// angles is driven in quadrature. A pattern that is itself circular is left as it is.
    fn placed(&self, feed: &Feed, wavelength: f64) -> Placed {
        let (axis, excitation) = (feed.axis(), feed.polarization.unit());
        let across = Vec3::new(-axis.z, 0.0, axis.x);
        let frame = |roll: f64| {
            let x = across * roll.cos() + axis.cross(across) * roll.sin();
            [x, axis.cross(x), axis]
        };
        let tilt = ellipse(self.on_axis()).0;
        let mut copies =
            vec![(frame(-tilt), excitation.x), (frame(FRAC_PI_2 - tilt), excitation.y)];
        copies.retain(|copy| copy.1 != Complex64::ZERO);
        if nearest_polarization(self.on_axis()).is_circular() {
            copies = vec![(frame(0.0), Complex64::ONE)];
        }
        let origin = feed.position + axis * (self.phase_centre * wavelength);
        Placed {
            pattern: self.clone(),
            copies,
            position: feed.position,
            origin,
            wavelength,
        }
    }

    /// A point source whose far field is what this one casts at the reflector's range.
    pub(crate) fn seen_from_afar(&self) -> Self {
        let Some(near) = self.near.clone() else { return self.clone() };
        let (range, depth) = (self.range, self.phase_centre);
        let far = move |direction: Direction| {
            let ray = direction.unit() * range - Vec3::new(0.0, 0.0, depth);
            near.toward(Direction::along(ray.unit()))
                * (cis_turns(range - ray.length()) * (range / ray.length()))
        };
        Self { far: Arc::new(far), near: None, phase_centre: 0.0, ..*self }
    }

    /// The co-polar field at the reflector's range and `angle` from the axis, in four planes.
    fn around(&self, angle: f64) -> [Complex64; 4] {
        let feed = Feed::new(
            super::feeds::FeedModel::ShortDipole,
            Vec3::default(),
            TAU / 2.0,
            Polarization::X,
        );
        let (placed, own) = (self.placed(&feed, 1.0), nearest_polarization(self.on_axis()));
        let co = if own.is_circular() { own } else { Polarization::X };
        [0.0, 1.0, 2.0, 3.0].map(|quarter| {
            let direction = Direction::new(angle, quarter * FRAC_PI_2);
            direction
                .transverse(placed.near_field(direction.unit() * self.range).electric)
                .component(co)
        })
    }

    /// The level in dB at `angle` from the axis, at the reflector's range, in the xz and yz planes when it is
    /// polarized along x.
    pub(crate) fn levels_at(&self, angle: f64) -> [f64; 2] {
        let (fields, axis) = (self.around(angle), self.around(0.0)[0].norm_sqr());
        [0, 1].map(|plane| {
            decibels((fields[plane].norm_sqr() + fields[plane + 2].norm_sqr()) / (2.0 * axis))
        })
    }

    /// The phase centre that gives most gain to a paraboloid whose rim is at `half_angle` (Kildal, 1984), sought
    /// between two depths.
    pub(crate) fn best_phase_centre(&self, half_angle: f64, [from, to]: [f64; 2]) -> f64 {
        // Turns of phase at the rim for each wavelength that the centre is moved.
        let sag = 1.0 - half_angle.cos();
        let turns = sag * (to - from);
        let rule = gauss_legendre(16 + (2.0 * turns).min(200.0) as usize, 0.0, half_angle);
        let term = |&(angle, weight): &(f64, f64)| {
            (
                1.0 - angle.cos(),
                self.around(angle).iter().sum::<Complex64>() * (weight * (angle / 2.0).tan()),
            )
        };
        let terms: Vec<_> = rule.iter().map(term).collect();
        let gain = |depth: f64| {
            terms
                .iter()
                .map(|(sag, term)| term * cis_turns((self.phase_centre - depth) * sag))
                .sum::<Complex64>()
                .norm_sqr()
        };
        let depths = linspace(from, to, 9 + (6.0 * turns).min(600.0) as usize);
        let best =
            depths[index_of_max(&depths.iter().map(|&depth| gain(depth)).collect::<Vec<_>>())
                .unwrap_or(0)];
        let step = depths[1] - depths[0];
        let found = maximum(
            &mut |depth| gain(depth),
            (best - step).max(from),
            (best + step).min(to),
            1e-5 / sag,
        );
        if found.abs() < 1e-4 / sag { 0.0 } else { found }
    }
}

struct Placed {
    pattern: PatternFeed,
    /// The axes of each copy of the pattern, and what drives it.
    copies: Vec<([Vec3; 3], Complex64)>,
    position: Vec3,
    origin: Vec3,
    wavelength: f64,
}

impl Placed {
    fn radiated(&self, pattern: &dyn Pointwise, toward: Vec3) -> CVec3 {
        self.copies.iter().fold(CVec3::default(), |sum, &([x, y, z], drive)| {
            let own = Direction::along(Vec3::new(toward.dot(x), toward.dot(y), toward.dot(z)));
            let (field, (first, second)) = (pattern.toward(own) * drive, own.ludwig_axes());
            let placed = |axis: Vec3| x * axis.x + y * axis.y + z * axis.z;
            sum + placed(first).times(field.x) + placed(second).times(field.y)
        })
    }
}

impl Source for Placed {
    fn phase_centre(&self) -> Vec3 {
        self.position
    }

    fn near_field(&self, point: Vec3) -> NearField {
        let (pattern, centre) = self
            .pattern
            .near
            .as_ref()
            .map_or((&self.pattern.far, self.position), |near| (near, self.origin));
        let (toward, distance) = ((point - centre).unit(), (point - centre).length());
        let path = distance - (self.origin - centre).dot(toward);
        let electric =
            self.radiated(&**pattern, toward) * (cis_turns(-path / self.wavelength) / distance);
        NearField { electric, magnetic: -electric.cross(toward) }
    }

    fn far_field(&self, direction: Direction) -> CVec3 {
        let toward = direction.unit();
        self.radiated(&*self.pattern.far, toward)
            * cis_turns(self.origin.dot(toward) / self.wavelength)
    }

    fn gain_toward(&self, toward: Vec3) -> f64 {
        let range = self.pattern.range * self.wavelength;
        self.near_field(self.position + toward * range).electric.norm_sqr() * range * range
    }

    fn roughness(&self) -> f64 {
        self.pattern.roughness
    }
}
