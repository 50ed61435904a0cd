//! The aperture efficiency as a product of factors.

use super::grid::{Grid, Shadow};
use super::sheet::Sheet;
use crate::math::cis_turns;
use crate::physics::far_field::{Direction, Polarization};
use num_complex::Complex64;
use std::f64::consts::PI;

/// An efficiency may pass one by this much through the error of its integral.
const SLACK: f64 = 5e-4;
/// Sums take about this many nodes at a time, to keep the memory small.
const NODES_PER_BATCH: f64 = 20_000.0;

/// The factors, each a fraction, whose product is the aperture efficiency of the reflector's
/// currents. They split the radiation integral toward the beam's peak as in Kildal (1985).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Budget {
    /// The share of the feed's power that meets the dish.
    pub spillover: f64,
    /// The loss to uneven amplitude.
    pub taper: f64,
    /// The loss to uneven phase.
    pub phase: f64,
    /// The loss to the cross-polar part of the aperture field.
    pub cross_polar: f64,
    /// The loss to diffraction at a subreflector: physical optics over ray optics.
    /// One for a single dish.
    pub diffraction: f64,
    /// The loss to the central shadow.
    pub feed_blockage: f64,
    /// The further loss to the shadows of the struts.
    pub strut_blockage: f64,
    /// Ruze's loss to random surface errors.
    pub surface: f64,
    /// The loss in the metal and the feed.
    pub ohmic: f64,
    /// The share of the feed's power that the feed and struts intercept on its way out.
    /// It is no factor of the total.
    pub(crate) intercepted: f64,
}

/// What a [`Factor`] accounts for.
#[derive(Clone, Copy)]
pub(crate) enum Cause {
    Spillover,
    Taper,
    Phase,
    CrossPolar,
    Diffraction,
    Blockage,
    Struts,
    Surface,
    Ohmic,
    /// What all other fields add to that of the main reflector's currents.
    DirectField,
}

impl Cause {
    /// An efficiency cannot pass one, but a ratio of two gains can: a shadow may hide currents
    /// that were out of phase, and diffraction may light a dish better than rays do.
    pub(crate) fn is_ratio_of_gains(self) -> bool {
        matches!(self, Self::Diffraction | Self::Blockage | Self::Struts | Self::DirectField)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Factor {
    pub cause: Cause,
    pub ratio: f64,
}

impl Budget {
    /// The product of the factors.
    pub fn total(&self) -> f64 {
        self.spillover
            * self.taper
            * self.phase
            * self.cross_polar
            * self.diffraction
            * self.feed_blockage
            * self.strut_blockage
            * self.surface
            * self.ohmic
    }

    /// The factors whose product is the whole antenna's `aperture_efficiency`.
    /// `None` if an efficiency comes out above one, which shows that the split does not hold.
    pub(crate) fn factors(&self, aperture_efficiency: f64) -> Option<Vec<Factor>> {
        let factor = |cause, ratio| Factor { cause, ratio };
        let mut factors = vec![
            factor(Cause::Spillover, self.spillover),
            factor(Cause::Taper, self.taper),
            factor(Cause::Phase, self.phase),
            factor(Cause::CrossPolar, self.cross_polar),
            factor(Cause::Diffraction, self.diffraction),
            factor(Cause::Blockage, self.feed_blockage),
            factor(Cause::Struts, self.strut_blockage),
            factor(Cause::Surface, self.surface),
            factor(Cause::Ohmic, self.ohmic),
        ];
        // What casts no shadow, or is not modelled, is not said to cost nothing.
        factors.retain(|factor| !factor.cause.is_ratio_of_gains() || factor.ratio != 1.0);
        factors.push(factor(Cause::DirectField, aperture_efficiency / self.total()));
        let holds =
            |factor: &Factor| factor.cause.is_ratio_of_gains() || factor.ratio <= 1.0 + SLACK;
        factors.iter().all(holds).then_some(factors)
    }
}

/// Integrals of the contributions to the far field in one direction.
#[derive(Clone, Copy, Default)]
struct Sums {
    power: f64,
    magnitude: f64,
    co_magnitude: f64,
    co: Complex64,
}

impl Sheet {
    /// The budget of this sheet's currents, with no loss to the surface or the metal.
    pub(super) fn budget(
        &self,
        toward: Direction,
        polarization: Polarization,
        refinement: f64,
    ) -> Budget {
        let grid = Grid { refinement, ..self.grid_toward(&[toward.unit()]) };
        let sums_with = |shadow| self.aperture_sums(Grid { shadow, ..grid }, toward, polarization);
        let open = sums_with(Shadow::default());
        let central = Shadow::central(grid.shadow.diameter);
        let past_feed = if central.diameter > 0.0 { sums_with(central) } else { open };
        let past_struts = if grid.shadow.struts > 0 { sums_with(grid.shadow) } else { past_feed };
        Budget {
            spillover: open.power / (4.0 * PI),
            // A current is twice the field that it stands for.
            taper: (open.magnitude / 2.0).powi(2) / (self.surface.area() * open.power),
            cross_polar: (open.co_magnitude / open.magnitude).powi(2),
            phase: open.co.norm_sqr() / open.co_magnitude.powi(2),
            diffraction: 1.0,
            feed_blockage: past_feed.co.norm_sqr() / open.co.norm_sqr(),
            strut_blockage: past_struts.co.norm_sqr() / past_feed.co.norm_sqr(),
            surface: 1.0,
            ohmic: 1.0,
            intercepted: (open.power - past_struts.power) / (4.0 * PI),
        }
    }

    fn aperture_sums(&self, grid: Grid, toward: Direction, polarization: Polarization) -> Sums {
        let per_wavelength = toward.unit() * (1.0 / self.wavelength);
        let rings = grid.rings();
        let batches = (grid.size() / NODES_PER_BATCH) as usize + 1;
        let mut sums = Sums::default();
        for batch in 0..batches {
            for (element, power) in self.lit_elements(&grid.share(&rings, batch, batches)) {
                let field = toward.transverse(element.moment);
                let co = field.component(polarization);
                sums.power += power;
                sums.magnitude += field.gain().sqrt();
                sums.co_magnitude += co.norm_sqr().sqrt();
                sums.co += co * cis_turns(element.position.dot(per_wavelength));
            }
        }
        sums
    }
}
