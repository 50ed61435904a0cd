//! The bare kernels, for benches/. Not part of the API.

use crate::math::phasor::Phasors;
use crate::physics::{CVec3, Vec3};
use num_complex::Complex64;

/// Sums `sources` currents toward `targets` directions, or at as many `near` points, on one thread.
/// The answer only keeps the work from being optimised away.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen::prelude::wasm_bindgen)]
pub fn run_kernel(near: bool, sources: usize, targets: usize) -> f64 {
    // Points spread evenly over a cap, along a golden spiral.
    let cap = |i: usize, count: usize| {
        let radius = 0.6 * (i as f64 / count as f64).sqrt();
        let (sin, cos) = (2.399_963 * i as f64).sin_cos();
        Vec3::new(radius * cos, radius * sin, (1.0 - radius * radius).sqrt())
    };
    let source = |i| (cap(i, sources) * 60.0, cap(i, sources).times(Complex64::new(1.0, 0.5)));
    let phasors = Phasors::new(&(0..sources).map(source).collect::<Vec<_>>());
    let field =
        |toward: Vec3| if near { phasors.curl_at(toward * 200.0) } else { phasors.sum(toward) };
    (0..targets).fold(CVec3::default(), |sum, i| sum + field(cap(i, targets))).norm_sqr()
}
