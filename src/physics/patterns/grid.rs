//! A pattern known along meridians, and interpolated between them.

use super::{Pointwise, from_power, rounding};
use crate::math::sorted_by;
use crate::physics::far_field::{Direction, Field};
use std::f64::consts::TAU;

/// Up to this many evenly spaced meridians are joined by a Fourier series, which is exact for a round horn's two
/// planes; more are joined by cubics.
const MOST_FOURIER_MERIDIANS: usize = 16;
/// In degrees. Nothing is known within a wider gap between meridians.
const WIDEST_GAP: f64 = 121.0;

/// In degrees. An angle this close below 360° may be a reading of 0°.
const SEAM: f64 = 0.25;

/// Angles in degrees, of any sign or size.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sample {
    pub theta: f64,
    pub phi: f64,
    pub field: Field,
}

/// How the meridians that were missing have been supplied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Filled {
    No,
    Mirrored,
    Revolved,
}

#[derive(Clone, Debug)]
pub(super) struct Meridian {
    pub phi: f64,
    pub thetas: Vec<f64>,
    pub fields: Vec<Field>,
    /// A step beyond each pole, where that is known. A cubic that stopped at the pole would move a peak off it.
    pub beyond: [Option<Field>; 2],
}

#[derive(Clone, Debug)]
pub(crate) struct Grid {
    pub(super) meridians: Vec<Meridian>,
    /// Without phases only the size of `x` counts.
    pub(super) phased: bool,
    pub(super) even: bool,
    /// In degrees. A meridian closer than this to another is the same one.
    pub(super) least_gap: f64,
    /// The φ of a single cut.
    pub(super) plane: Option<f64>,
    /// A single cut that is no phased beam along z is carried around by its power alone.
    pub(super) blends_powers: bool,
    pub filled: Filled,
}

pub(super) fn tidy(angle: f64) -> f64 {
    (1e6 * angle.rem_euclid(360.0)).round() / 1e6 % 360.0
}

/// The four samples around `x` and their Lagrange weights; fewer where there are fewer.
pub(crate) fn cubic(
    count: usize,
    place: &dyn Fn(usize) -> f64,
    next: usize,
    x: f64,
) -> impl Iterator<Item = (usize, f64)> + use<> {
    let first = next.saturating_sub(2).min(count.saturating_sub(4));
    let (used, places) =
        (count.min(4), std::array::from_fn::<_, 4, _>(|i| place((first + i).min(count - 1))));
    (0..used).map(move |i| {
        let (above, below) = (0..used)
            .filter(|&j| j != i)
            .fold((1.0, 1.0), |(a, b), j| (a * (x - places[j]), b * (places[i] - places[j])));
        (first + i, above / below)
    })
}

impl Meridian {
    pub(crate) fn at(&self, theta: f64, phased: bool) -> Field {
        let (thetas, count) = (&self.thetas, self.thetas.len());
        // Sampling often stops one step short of a pole.
        let slack = if count > 1 { 1.01 * (thetas[1] - thetas[0]) } else { 0.0 };
        let (first, last) = (thetas[0], thetas[count - 1]);
        if (theta < first - 1e-6 && first > slack) || (theta > last + 1e-6 && last < 180.0 - slack)
        {
            return Field::default();
        }
        let (theta, next) = (
            theta.clamp(first, last),
            thetas.partition_point(|&own| own < theta).clamp(1.min(count - 1), count - 1),
        );
        let before = usize::from(self.beyond[0].is_some());
        let sample = |index: usize| match index.checked_sub(before) {
            None => (-thetas[1], self.beyond[0].unwrap_or_default()),
            Some(own) if own == count => {
                (360.0 - thetas[count - 2], self.beyond[1].unwrap_or_default())
            }
            Some(own) => (thetas[own], self.fields[own]),
        };
        let sum = cubic(
            count + self.beyond.iter().flatten().count(),
            &|i| sample(i).0,
            next + before,
            theta,
        )
        .fold(Field::default(), |sum, (i, weight)| sum + sample(i).1 * weight);
        if phased {
            sum
        } else {
            at_least(sum, self.fields[next.saturating_sub(1)], self.fields[next])
        }
    }
}

/// A size has a corner at each null, where a cubic would swing below both of its neighbours.
fn at_least(found: Field, before: Field, after: Field) -> Field {
    from_power(found.x.re.max(before.x.re.min(after.x.re)).powi(2))
}

/// The samples with θ from 0° to 180° and φ from 0° to 360°, meridian by meridian.
fn placed(samples: &[Sample], phased: bool) -> Vec<Sample> {
    let mut thetas: Vec<f64> = samples.iter().map(|sample| sample.theta).collect();
    rounding::gather(&mut thetas);
    let crosses_pole = thetas.iter().any(|&theta| tidy(theta) > 180.0);
    let mut placed = Vec::with_capacity(samples.len());
    for (sample, theta) in samples.iter().zip(thetas.into_iter().map(tidy)) {
        let field = if phased { sample.field } else { from_power(sample.field.gain()) };
        if theta <= 180.0 {
            placed.push(Sample { theta, phi: tidy(sample.phi), field });
        }
        // A cut through a pole gives that sample to both of its halves.
        if theta > 180.0 || crosses_pole && theta % 180.0 == 0.0 {
            placed.push(Sample { theta: tidy(-theta), phi: tidy(sample.phi + 180.0), field });
        }
    }
    // Folding brings together angles that were rounded apart.
    let coordinates: [fn(&mut Sample) -> &mut f64; 2] =
        [|sample| &mut sample.theta, |sample| &mut sample.phi];
    for coordinate in coordinates {
        let mut angles: Vec<f64> =
            placed.iter_mut().map(|sample| (*coordinate(sample) + SEAM) % 360.0 - SEAM).collect();
        rounding::gather(&mut angles);
        placed.iter_mut().zip(angles).for_each(|(sample, angle)| *coordinate(sample) = tidy(angle));
    }
    placed.iter_mut().for_each(|sample| sample.theta = sample.theta.min(180.0));
    placed.sort_by(|a, b| a.phi.total_cmp(&b.phi).then(a.theta.total_cmp(&b.theta)));
    placed
}

/// A file may give a pole once, where every meridian that comes within a step of it needs it.
fn share_poles(meridians: &mut Vec<Meridian>, phased: bool) {
    let north = meridians.iter().find(|own| own.thetas[0] == 0.0).map(|own| own.fields[0]);
    let south = meridians
        .iter()
        .find(|own| own.thetas.last() == Some(&180.0))
        .map(|own| (own.phi, own.fields[own.fields.len() - 1]));
    meridians.retain(|own| own.thetas.iter().any(|theta| theta % 180.0 != 0.0));
    for Meridian { phi, thetas, fields, .. } in
        meridians.iter_mut().filter(|own| own.thetas.len() > 1)
    {
        let is_near = |gap: f64, step: f64| (0.25 * step..1.01 * step).contains(&gap);
        if let Some(field) = north.filter(|_| is_near(thetas[0], thetas[1] - thetas[0])) {
            thetas.insert(0, 0.0);
            fields.insert(0, field);
        }
        let last = thetas.len() - 1;
        if let Some((from, field)) =
            south.filter(|_| is_near(180.0 - thetas[last], thetas[last] - thetas[last - 1]))
        {
            thetas.push(180.0);
            // Behind, Ludwig's axes turn twice as fast as φ.
            fields.push(if phased {
                field.turned(2.0 * (*phi - from).to_radians())
            } else {
                field
            });
        }
    }
}

impl Grid {
    /// Samples at one place are averaged. `None` if there are none.
    pub(crate) fn new(samples: &[Sample], phased: bool) -> Option<Self> {
        let placed = placed(samples, phased);
        let meridian = |own: &[Sample]| {
            let mean = |same: &[Sample]| {
                (
                    same[0].theta,
                    same.iter().fold(Field::default(), |sum, one| sum + one.field)
                        * (1.0 / same.len() as f64),
                )
            };
            let (thetas, fields) = own.chunk_by(|a, b| a.theta == b.theta).map(mean).unzip();
            Meridian { phi: own[0].phi, thetas, fields, beyond: [None; 2] }
        };
        let mut meridians: Vec<_> = placed.chunk_by(|a, b| a.phi == b.phi).map(meridian).collect();
        share_poles(&mut meridians, phased);
        let grid = Self {
            meridians,
            phased,
            even: false,
            least_gap: 0.0,
            plane: None,
            blends_powers: false,
            filled: Filled::No,
        };
        (!grid.meridians.is_empty()).then(|| grid.with_spacing())
    }

    pub(super) fn with_spacing(mut self) -> Self {
        self.meridians = sorted_by(self.meridians, &|meridian| meridian.phi);
        let mut phis: Vec<f64> = self.meridians.iter().map(|meridian| meridian.phi).collect();
        self.even = rounding::make_even(&mut phis);
        self.meridians.iter_mut().zip(phis).for_each(|(meridian, phi)| meridian.phi = phi);
        self.least_gap = 0.02 * self.gaps().fold(WIDEST_GAP, f64::min);
        self
    }

    /// Lets each meridian see past its poles, to the opposite side.
    pub(super) fn joined_at_poles(mut self) -> Self {
        let beyond = |own: &Meridian| {
            let last = own.thetas.len() - 1;
            [(0, 1, 0.0), (last, last.saturating_sub(1), 180.0)].map(|(end, inner, pole)| {
                let theta =
                    *own.thetas.get(inner).filter(|_| last > 0 && own.thetas[end] == pole)?;
                let field = self.at(theta, tidy(own.phi + 180.0));
                // A size has a corner at a null, and a cut may have no other half.
                let is_smooth = self.phased || own.fields[end].gain() > field.gain() / 2.0;
                (is_smooth && field.gain() > 0.0).then_some(field)
            })
        };
        let found: Vec<_> = self.meridians.iter().map(beyond).collect();
        self.meridians
            .iter_mut()
            .zip(found)
            .for_each(|(meridian, beyond)| meridian.beyond = beyond);
        self
    }

    /// The φ of the only cut, in degrees, if it was revolved.
    pub(crate) fn plane(&self) -> Option<f64> {
        self.plane
    }

    /// Whether most samples share their φ with others, as interpolation along meridians needs.
    pub(crate) fn is_regular(&self) -> bool {
        2 * self.meridians.iter().filter(|meridian| meridian.thetas.len() < 2).count()
            <= self.meridians.len()
    }

    /// Roughly the mean gain over the sphere, from geometric means, which do not swell a beam that is sampled
    /// coarsely.
    pub(crate) fn mean_gain(&self) -> f64 {
        let of_meridian = |index: usize| {
            let Meridian { thetas, fields, .. } = &self.meridians[index];
            let band = |i: usize| {
                let height = thetas[i - 1].to_radians().cos() - thetas[i].to_radians().cos();
                height * (fields[i - 1].gain() * fields[i].gain()).sqrt()
            };
            let width = (self.phi_of(index as isize + 1) - self.phi_of(index as isize - 1)) / 2.0;
            width / 360.0 * (1..thetas.len()).map(band).sum::<f64>() / 2.0
        };
        (0..self.meridians.len()).map(of_meridian).sum()
    }

    pub(super) fn gaps(&self) -> impl Iterator<Item = f64> {
        let count = self.meridians.len() as isize;
        (0..count).map(|i| self.phi_of(i + 1) - self.phi_of(i))
    }

    fn phi_of(&self, index: isize) -> f64 {
        let count = self.meridians.len() as isize;
        self.meridians[index.rem_euclid(count) as usize].phi
            + 360.0 * index.div_euclid(count) as f64
    }

    /// The least and greatest θ, in degrees.
    pub(crate) fn theta_range(&self) -> [f64; 2] {
        let ends = self
            .meridians
            .iter()
            .flat_map(|meridian| [meridian.thetas[0], meridian.thetas[meridian.thetas.len() - 1]]);
        crate::math::bounds(ends).map_or([0.0; 2], Into::into)
    }

    /// The most samples along a meridian, and the number of meridians.
    pub(crate) fn counts(&self) -> [usize; 2] {
        [
            self.meridians.iter().map(|meridian| meridian.thetas.len()).max().unwrap_or(0),
            self.meridians.len(),
        ]
    }

    pub(crate) fn covers_every_phi(&self) -> bool {
        self.gaps().all(|gap| gap < WIDEST_GAP)
    }

    /// θ and φ in degrees, with φ from 0 to 360.
    pub(crate) fn at(&self, theta: f64, phi: f64) -> Field {
        if let Some(plane) = self.plane.filter(|_| self.blends_powers) {
            return self.blended(theta, phi, plane);
        }
        let count = self.meridians.len();
        let next = self.meridians.partition_point(|meridian| meridian.phi <= phi) as isize;
        let meridian = |index: isize| &self.meridians[index.rem_euclid(count as isize) as usize];
        let (before, after) = (self.phi_of(next - 1), self.phi_of(next));
        if phi - before < 1e-9 {
            return meridian(next - 1).at(theta, self.phased);
        } else if after - phi < 1e-9 {
            return meridian(next).at(theta, self.phased);
        } else if after - before >= WIDEST_GAP {
            return Field::default();
        }
        // The θ and φ components are the ones that vary slowly with φ at both poles.
        let carried = |meridian: &Meridian, weight: f64| {
            let field = meridian.at(theta, self.phased) * weight;
            if self.phased { field.turned((phi - meridian.phi).to_radians()) } else { field }
        };
        if self.phased && self.even && count <= MOST_FOURIER_MERIDIANS {
            let term = |meridian: &Meridian| {
                let half = (phi - meridian.phi) / 720.0 * TAU;
                let below = if count.is_multiple_of(2) { half.tan() } else { half.sin() };
                carried(meridian, (count as f64 * half).sin() / (count as f64 * below))
            };
            return self.meridians.iter().map(term).fold(Field::default(), |sum, term| sum + term);
        }
        // Beside a gap, a straight line serves.
        let reach =
            if (-2..1).all(|i| self.phi_of(next + i + 1) - self.phi_of(next + i) < WIDEST_GAP) {
                2
            } else {
                1
            };
        let (mut sum, mut neighbours) = (Field::default(), [Field::default(); 2]);
        for (i, weight) in
            cubic(2 * reach, &|i| self.phi_of(next + i as isize - reach as isize), reach, phi)
        {
            let field = carried(meridian(next + i as isize - reach as isize), 1.0);
            sum = sum + field * weight;
            neighbours
                .iter_mut()
                .skip((i + 1).wrapping_sub(reach))
                .take(1)
                .for_each(|neighbour| *neighbour = field);
        }
        if self.phased { sum } else { at_least(sum, neighbours[0], neighbours[1]) }
    }
}

impl Pointwise for Grid {
    fn toward(&self, direction: Direction) -> Field {
        let [theta, phi] = direction.angles().map(f64::to_degrees);
        self.at(theta, tidy(phi))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::physics::far_field::Polarization;
    use num_complex::Complex64;

    /// A short dipole along x, which has one harmonic in θ and φ components, as a round horn has.
    fn dipole(theta: f64, phi: f64) -> Field {
        Direction::new(theta.to_radians(), phi.to_radians())
            .transverse(crate::physics::Vec3::new(1.0, 0.0, 0.0).times(Complex64::I))
    }

    #[test]
    fn any_layout_of_cuts_gives_the_same_field() {
        let turn: Vec<i32> = (0..=360).step_by(5).collect();
        for (phis, first) in [
            (&[0, 90][..], 0),
            (&[0, 45, 90], -180),
            (&[0, 30, 60, 90, 120, 150], -180),
            (&turn, 0),
        ] {
            let sample = |theta: i32, phi: i32| Sample {
                theta: theta.into(),
                phi: phi.into(),
                field: dipole(theta.into(), phi.into()),
            };
            let samples: Vec<_> = phis
                .iter()
                .flat_map(|&phi| (first..=180).step_by(3).map(move |theta| sample(theta, phi)))
                .collect();
            let grid = Grid::new(&samples, true).unwrap().completed(Polarization::X);
            for (theta, phi) in [(0.4, 20.0), (37.0, 141.0), (100.0, 359.0), (179.0, 222.0)] {
                assert!(
                    (grid.at(theta, phi) + dipole(theta, phi) * -1.0).gain() < 1e-10,
                    "{phis:?} at {theta}, {phi}"
                );
            }
        }
    }
}
