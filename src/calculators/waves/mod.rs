//! Waves in unbounded media. The texts that they share are in `waves.ftl`.

mod incidence;
pub(crate) mod plane_wave;
pub(crate) mod polarization;
mod polarization_figures;
pub(crate) mod spectrum;
