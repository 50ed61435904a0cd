//! Waves in unbounded media. The texts that they share are in `waves.ftl`.

mod incidence;
mod plane_wave;
mod polarization;
mod polarization_figures;
mod spectrum;

use super::frame::Calculator;

pub(crate) const CALCULATORS: &[Calculator] =
    &[spectrum::CALCULATOR, plane_wave::CALCULATOR, polarization::CALCULATOR];
