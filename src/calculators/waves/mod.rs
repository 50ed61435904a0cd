//! Waves in unbounded media. The texts that they share are in `waves.ftl`.

mod band_figure;
mod incidence;
pub(crate) mod plane_wave;
mod plane_wave_figures;
pub(crate) mod polarization;
mod polarization_figures;
pub(crate) mod spectrum;
