//! The moment matrix: the voltage along each segment's centre that each basis function needs.

use super::basis::{Basis, BasisFunction};
use super::electrical::ElectricalSegment;
use super::ground::{Ground, ImageWeights, image_weights, mirrored};
use super::junctions::Junctions;
use super::kernel::SegmentField;
use super::model::Model;
use super::terms::Terms;
use crate::physics::Vec3;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};
use std::ops::Mul;

/// The electric-field integral equation, matched at the centre of each segment.
pub(super) struct Equations<'a> {
    model: &'a Model,
    frequency: f64,
    /// The square of the model's lumping distance, in radians.
    lumping_squared: f64,
    pub segments: Vec<ElectricalSegment>,
    /// One for each segment, then a cut one for each source of the slope kind.
    pub functions: Vec<BasisFunction>,
    /// The impedance in series with each segment.
    pub loads: Vec<Complex64>,
}

impl<'a> Equations<'a> {
    pub(super) fn new(model: &'a Model, frequency: f64) -> Self {
        let junctions = Junctions::find(model);
        let wavenumber = TAU * frequency / SPEED_OF_LIGHT;
        let count = model.segments.len();
        let segment = |index| ElectricalSegment::new(model, &junctions, index, wavenumber);
        let segments: Vec<_> = (0..count).map(segment).collect();

        let basis = Basis { segments: &segments, junctions: &junctions };
        let mut functions: Vec<_> = (0..count).map(|index| basis.function(index)).collect();
        for source in model.slope_sources() {
            functions.push(basis.cut_function(source.segment));
        }

        let mut loads = vec![Complex64::ZERO; count];
        for load in &model.loads {
            for index in load.segments.clone() {
                loads[index] += load.kind.impedance(&model.segments[index], frequency);
            }
        }
        let lumping_squared = (TAU * model.lumping_distance).powi(2);
        Self {
            model,
            frequency,
            lumping_squared,
            segments,
            functions,
            loads,
        }
    }

    /// One entry for each function.
    pub(super) fn row(&self, index: usize) -> Vec<Complex64> {
        let observer = &self.segments[index];
        let mut fields = Vec::with_capacity(self.segments.len());
        for source in &self.segments {
            let (field, outward) = self.field_at(source, observer, observer.centre - source.centre);
            let axial = source.direction.dot(observer.direction);
            let radial = outward.dot(observer.direction);
            fields.push(combined(&field, axial, radial));
        }
        if let Some(ground) = self.model.ground {
            self.add_images(ground, observer, &mut fields);
        }
        let length = 2.0 * observer.half_length;
        let to_volts = Complex64::new(0.0, VACUUM_IMPEDANCE / (4.0 * PI) * length);
        fields[index].constant += self.loads[index] / to_volts;
        self.functions.iter().map(|function| field_of(function, &fields) * to_volts).collect()
    }

    /// An image's field is the mirror of its segment's field at the mirrored place, reversed.
    fn add_images(
        &self,
        ground: Ground,
        observer: &ElectricalSegment,
        fields: &mut [Terms<Complex64>],
    ) {
        let (soil, screen) = match ground {
            Ground::Real { soil, screen } => (soil.impedance(self.frequency), screen),
            _ => (Complex64::ZERO, None),
        };
        let place = mirrored(observer.centre);
        let tangent = mirrored(observer.direction);
        for (source, sum) in self.segments.iter().zip(fields) {
            let offset = place - source.centre;
            let (field, outward) = self.field_at(source, observer, offset);
            let surface = screen.map_or(soil, |screen| {
                let specular_point = source.centre - offset * (source.centre.z / offset.z);
                let distance = specular_point.length() * SPEED_OF_LIGHT / (TAU * self.frequency);
                screen.impedance_over(soil, distance, self.frequency)
            });
            let ImageWeights { parallel, perpendicular } =
                image_weights(surface, -offset.z / offset.length());
            // Normal to the plane of incidence. Straight above, the two weights agree.
            let normal = Vec3::new(-offset.y, offset.x, 0.0);
            let share = normal.dot(tangent) / normal.dot(normal).max(1e-200);
            let weight = |unit: Vec3| {
                let across = share * unit.dot(normal);
                parallel * unit.dot(tangent) + (perpendicular - parallel) * across
            };
            let image = combined(&field, weight(source.direction), weight(outward));
            sum.constant -= image.constant;
            sum.sine -= image.sine;
            sum.cosine -= image.cosine;
        }
    }

    /// The field at the observer's surface, and the radial direction averaged round that surface.
    #[inline(always)]
    fn field_at(
        &self,
        source: &ElectricalSegment,
        observer: &ElectricalSegment,
        offset: Vec3,
    ) -> (SegmentField, Vec3) {
        let z = offset.dot(source.direction);
        let outward = offset - source.direction * z;
        let rho = (outward.dot(outward) + observer.radius * observer.radius).sqrt();
        (source.field(z, rho, self.lumping_squared), outward * (1.0 / rho))
    }
}

/// The sum of the two components, each times its weight.
#[inline(always)]
fn combined<W: Copy>(field: &SegmentField, axial: W, radial: W) -> Terms<Complex64>
where
    Complex64: Mul<W, Output = Complex64>,
{
    Terms {
        constant: field.axial.constant * axial + field.radial.constant * radial,
        sine: field.axial.sine * axial + field.radial.sine * radial,
        cosine: field.axial.cosine * axial + field.radial.cosine * radial,
    }
}

/// From the field of each term on each segment.
#[inline(always)]
fn field_of(function: &BasisFunction, fields: &[Terms<Complex64>]) -> Complex64 {
    let mut sum = Complex64::ZERO;
    for portion in function {
        sum += fields[portion.segment].weighted_sum(&portion.weights);
    }
    sum
}
