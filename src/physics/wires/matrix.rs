//! The moment matrix: the voltage along each segment's centre that each basis function needs.

use super::basis::{self, Function, Terms};
use super::ground::image_weights;
use super::kernel::Piece;
use super::{Drive, Ground, Junctions, Model};
use crate::physics::Vec3;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

pub(crate) struct Equations<'a> {
    model: &'a Model,
    frequency: f64,
    pub pieces: Vec<Piece>,
    /// One for each segment, then one for each source of the slope kind.
    pub functions: Vec<Function>,
    /// In series with each segment.
    pub loads: Vec<Complex64>,
}

fn mirrored(point: Vec3) -> Vec3 {
    Vec3::new(point.x, point.y, -point.z)
}

impl<'a> Equations<'a> {
    pub(crate) fn new(model: &'a Model, frequency: f64) -> Self {
        let (junctions, k) = (Junctions::find(model), TAU * frequency / SPEED_OF_LIGHT);
        let piece = |index: usize| {
            let segment = &model.segments[index];
            let (along, half) = (segment.direction(), k * segment.length() / 2.0);
            // The terms of a tube cancel between neighbours only where it runs straight on.
            let is_tube = |side: usize| match junctions.meeting((index, side)) {
                _ if junctions.is_grounded((index, side)) => along.x.hypot(along.y) < 1e-4,
                [] => true,
                [(other, _)] => {
                    let other = &model.segments[*other];
                    other.direction().dot(along).abs() > 0.999_999
                        && (other.radius / segment.radius - 1.0).abs() < 1e-6
                }
                _ => false,
            };
            Piece {
                centre: segment.centre() * k,
                along,
                half,
                radius: k * segment.radius,
                sin: half.sin(),
                cos: half.cos(),
                sag: -2.0 * (half / 2.0).sin().powi(2),
                tube_ends: model.extended_kernel.then(|| [is_tube(0), is_tube(1)]),
            }
        };
        let pieces: Vec<Piece> = (0..model.segments.len()).map(piece).collect();
        let cut = model
            .sources
            .iter()
            .filter(|source| source.drive == Drive::SlopeVoltage)
            .map(|source| (source.segment, true));
        let all = (0..pieces.len()).map(|index| (index, false)).chain(cut);
        let functions =
            all.map(|(index, cut)| basis::function(&pieces, &junctions, index, cut)).collect();
        let mut loads = vec![Complex64::ZERO; pieces.len()];
        for load in &model.loads {
            load.segments.clone().for_each(|index| {
                loads[index] += load.kind.impedance(&model.segments[index], frequency)
            });
        }
        Self { model, frequency, pieces, functions, loads }
    }

    /// One entry for each function.
    pub(crate) fn row(&self, index: usize) -> Vec<Complex64> {
        let (observer, lumping) =
            (&self.pieces[index], (TAU * self.model.lumping_distance).powi(2));
        let mut fields: Vec<Terms<Complex64>> = Vec::with_capacity(self.pieces.len());
        for source in &self.pieces {
            let ([axial, radial], outward) =
                field_at(source, observer, observer.centre - source.centre, lumping);
            let (along, across) = (source.along.dot(observer.along), outward.dot(observer.along));
            fields.push([
                axial[0] * along + radial[0] * across,
                axial[1] * along + radial[1] * across,
                axial[2] * along + radial[2] * across,
            ]);
        }
        if let Some(ground) = self.model.ground {
            self.add_images(ground, observer, lumping, &mut fields);
        }
        let to_volts = Complex64::new(0.0, VACUUM_IMPEDANCE / (4.0 * PI) * 2.0 * observer.half);
        fields[index][0] += self.loads[index] / to_volts;
        let entry = |function: &Function| {
            let mut sum = Complex64::ZERO;
            for (segment, terms) in function {
                let field = &fields[*segment];
                sum += field[0] * terms[0] + field[1] * terms[1] + field[2] * terms[2];
            }
            sum * to_volts
        };
        self.functions.iter().map(entry).collect()
    }

    fn add_images(
        &self,
        ground: Ground,
        observer: &Piece,
        lumping: f64,
        fields: &mut [Terms<Complex64>],
    ) {
        let (soil, screen) = match ground {
            Ground::Real { soil, screen } => (soil.impedance(self.frequency), screen),
            _ => (Complex64::ZERO, None),
        };
        // An image's field here is the mirror of the segment's own at the mirrored place, reversed.
        let (place, tangent) = (mirrored(observer.centre), mirrored(observer.along));
        for (source, sum) in self.pieces.iter().zip(fields) {
            let offset = place - source.centre;
            let ([axial, radial], outward) = field_at(source, observer, offset, lumping);
            let surface = screen.map_or(soil, |screen| {
                let bounce = source.centre - offset * (source.centre.z / offset.z);
                screen.over(
                    soil,
                    bounce.length() * SPEED_OF_LIGHT / (TAU * self.frequency),
                    self.frequency,
                )
            });
            let [upright, level] = image_weights(surface, -offset.z / offset.length());
            // Across the plane of incidence. Straight above, the two weights agree and it does not matter.
            let sideways = Vec3::new(-offset.y, offset.x, 0.0);
            let share = sideways.dot(tangent) / sideways.dot(sideways).max(1e-200);
            let weight = |field: Vec3| {
                upright * field.dot(tangent) + (level - upright) * (share * field.dot(sideways))
            };
            let (along, across) = (weight(source.along), weight(outward));
            (0..3).for_each(|term| sum[term] -= axial[term] * along + radial[term] * across);
        }
    }
}

/// The axial and radial fields at the observer's surface, and the radial direction averaged round that surface.
#[inline(always)]
fn field_at(
    source: &Piece,
    observer: &Piece,
    offset: Vec3,
    lumping: f64,
) -> ([Terms<Complex64>; 2], Vec3) {
    let z = offset.dot(source.along);
    let outward = offset - source.along * z;
    let rho = (outward.dot(outward) + observer.radius * observer.radius).sqrt();
    (source.field(z, rho, lumping), outward * (1.0 / rho))
}
