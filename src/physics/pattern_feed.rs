//! A horn, or any other pattern, as the feed of a reflector.

use super::far_field::{Direction, Field, Polarization};
use super::feeds::{Feed, FeedModel, NearField, Source};
use super::patterns::Pointwise;
use super::{CVec3, Vec3};
use crate::math::quadrature::gauss_legendre;
use crate::math::search::maximum;
use crate::math::{cis_turns, decibels, index_of_max, linspace};
use num_complex::Complex64;
use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, PI};
use std::ops::{Deref, DerefMut};
use std::sync::Arc;

/// In turns of phase at the rim: how closely the best phase centre is found.
const PHASE_TOLERANCE: f64 = 1e-5;
/// In the same. One that is nearer to the origin than this is taken to be there.
const NEGLIGIBLE_PHASE: f64 = 1e-4;

/// In its frame a pattern radiates along +z, and its square is the gain. Lengths are in
/// wavelengths.
#[derive(Clone)]
pub(crate) struct PatternFeed {
    pub far: Arc<dyn Pointwise>,
    /// The pattern about the origin at the reflector's range, if known. Otherwise `far` spreads
    /// from the phase centre.
    pub near: Option<Arc<dyn Pointwise>>,
    /// From the phase centre to the reflector.
    pub range: f64,
    /// How far behind the pattern's origin lies the point that is put at the feed's position.
    pub phase_centre: f64,
    /// The share of its field that is noise or error of interpolation, beyond which no integral
    /// need converge.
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

/// Of the polarization ellipse's long axis from x.
fn tilt(field: Field) -> f64 {
    let product = 2.0 * field.x * field.y.conj();
    product.re.atan2(field.x.norm_sqr() - field.y.norm_sqr()) / 2.0
}

/// The pure polarization nearest to a field on the Poincaré sphere.
pub(crate) fn nearest_polarization(field: Field) -> Polarization {
    // From −1 for left-hand circular to 1 for right-hand.
    let circularity = (2.0 * field.x * field.y.conj()).im / field.gain();
    if circularity > FRAC_1_SQRT_2 {
        Polarization::RightHand
    } else if circularity < -FRAC_1_SQRT_2 {
        Polarization::LeftHand
    } else if tilt(field).abs() > FRAC_PI_4 {
        Polarization::Y
    } else {
        Polarization::X
    }
}

/// In dB from the level on the axis.
pub(crate) struct PlaneLevels {
    pub e_plane: f64,
    pub h_plane: f64,
}

impl PlaneLevels {
    pub(crate) fn average(&self) -> f64 {
        (self.e_plane + self.h_plane) / 2.0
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

    /// A linear pattern is rolled about its axis to the feed's polarization; for a circular one, a
    /// copy at right angles is driven in quadrature. A pattern that is itself circular is left as
    /// it is.
    fn placed(&self, feed: &Feed, wavelength: f64) -> Placed {
        let mut copies = Vec::new();
        if self.polarization().is_circular() {
            copies.push(Rolled::new(feed, 0.0, Complex64::ONE));
        } else {
            let tilt = tilt(self.on_axis());
            let excitation = feed.polarization.unit();
            copies.push(Rolled::new(feed, -tilt, excitation.x));
            copies.push(Rolled::new(feed, FRAC_PI_2 - tilt, excitation.y));
            copies.retain(|copy| copy.drive != Complex64::ZERO);
        }
        let origin = feed.position + feed.axis() * (self.phase_centre * wavelength);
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
        let Self { range, phase_centre, .. } = *self;
        let far = move |direction: Direction| {
            let ray = direction.unit() * range - Vec3::new(0.0, 0.0, phase_centre);
            near.toward(Direction::along(ray.unit()))
                * (cis_turns(range - ray.length()) * (range / ray.length()))
        };
        Self { far: Arc::new(far), near: None, phase_centre: 0.0, ..*self }
    }

    /// The co-polar field at the reflector's range and `angle` from the axis, in four planes.
    fn around(&self, angle: f64) -> [Complex64; 4] {
        let facing_up = Feed::new(FeedModel::ShortDipole, Vec3::default(), PI, Polarization::X);
        let placed = self.placed(&facing_up, 1.0);
        let natural = self.polarization();
        let co = if natural.is_circular() { natural } else { Polarization::X };
        [0.0, 1.0, 2.0, 3.0].map(|quarter| {
            let direction = Direction::new(angle, quarter * FRAC_PI_2);
            let field = placed.near_field(direction.unit() * self.range).electric;
            direction.transverse(field).component(co)
        })
    }

    /// At `angle` from the axis, at the reflector's range.
    pub(crate) fn levels_at(&self, angle: f64) -> PlaneLevels {
        let fields = self.around(angle);
        let axis = self.around(0.0)[0].norm_sqr();
        let level =
            |a: Complex64, b: Complex64| decibels((a.norm_sqr() + b.norm_sqr()) / (2.0 * axis));
        PlaneLevels {
            e_plane: level(fields[0], fields[2]),
            h_plane: level(fields[1], fields[3]),
        }
    }

    /// The phase centre that gives most gain to a paraboloid whose rim is at `half_angle` (Kildal,
    /// 1984), sought between two depths.
    pub(crate) fn best_phase_centre(&self, half_angle: f64, [from, to]: [f64; 2]) -> f64 {
        // Turns of phase at the rim for each wavelength that the centre is moved.
        let sag = 1.0 - half_angle.cos();
        let turns = sag * (to - from);
        let zones = self.zones(half_angle, 16 + (2.0 * turns).min(200.0) as usize);
        let mut gain = |depth: f64| gain_after_move(&zones, self.phase_centre - depth);
        // There may be many peaks, so the best is first found coarsely.
        let depths = linspace(from, to, 9 + (6.0 * turns).min(600.0) as usize);
        let gains: Vec<f64> = depths.iter().map(|&depth| gain(depth)).collect();
        let best = depths[index_of_max(&gains).unwrap_or(0)];
        let step = depths[1] - depths[0];
        let tolerance = PHASE_TOLERANCE / sag;
        let found = maximum(&mut gain, (best - step).max(from), (best + step).min(to), tolerance);
        if found.abs() < NEGLIGIBLE_PHASE / sag { 0.0 } else { found }
    }

    /// A paraboloid's radiation integral on its axis, by Gauss-Legendre over the feed's angle.
    fn zones(&self, half_angle: f64, count: usize) -> Vec<Zone> {
        let mut zones = Vec::new();
        for (angle, weight) in gauss_legendre(count, 0.0, half_angle) {
            let around: Complex64 = self.around(angle).iter().sum();
            let field = around * (weight * (angle / 2.0).tan());
            zones.push(Zone { sag: 1.0 - angle.cos(), field });
        }
        zones
    }
}

/// What one ring of a paraboloid adds to the field on its axis.
struct Zone {
    /// 1 − cos θ.
    sag: f64,
    field: Complex64,
}

/// To any scale, once the feed is moved along its axis by this many wavelengths.
fn gain_after_move(zones: &[Zone], distance: f64) -> f64 {
    let fields = zones.iter().map(|zone| zone.field * cis_turns(distance * zone.sag));
    fields.sum::<Complex64>().norm_sqr()
}

/// A copy of a pattern, rolled about the feed's axis.
struct Rolled {
    x: Vec3,
    y: Vec3,
    z: Vec3,
    drive: Complex64,
}

impl Rolled {
    fn new(feed: &Feed, roll: f64, drive: Complex64) -> Self {
        let [x, y, z] = feed.axes();
        let x = x * roll.cos() + y * roll.sin();
        Self { x, y: z.cross(x), z, drive }
    }

    /// A vector of the antenna's frame in the pattern's.
    fn local(&self, vector: Vec3) -> Vec3 {
        Vec3::new(vector.dot(self.x), vector.dot(self.y), vector.dot(self.z))
    }

    /// The inverse of [`Self::local`].
    fn global(&self, vector: Vec3) -> Vec3 {
        self.x * vector.x + self.y * vector.y + self.z * vector.z
    }
}

/// A pattern in a feed's place. Lengths are in metres.
struct Placed {
    pattern: PatternFeed,
    copies: Vec<Rolled>,
    /// Of the phase centre.
    position: Vec3,
    /// Of the pattern.
    origin: Vec3,
    wavelength: f64,
}

impl Placed {
    fn radiated(&self, pattern: &dyn Pointwise, toward: Vec3) -> CVec3 {
        let mut sum = CVec3::default();
        for copy in &self.copies {
            let direction = Direction::along(copy.local(toward));
            let field = pattern.toward(direction) * copy.drive;
            let (first, second) = direction.ludwig_axes();
            sum += copy.global(first).times(field.x);
            sum += copy.global(second).times(field.y);
        }
        sum
    }
}

impl Source for Placed {
    fn phase_centre(&self) -> Vec3 {
        self.position
    }

    fn near_field(&self, point: Vec3) -> NearField {
        let (pattern, centre) = match &self.pattern.near {
            Some(near) => (near, self.origin),
            None => (&self.pattern.far, self.position),
        };
        let toward = (point - centre).unit();
        let distance = (point - centre).length();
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
