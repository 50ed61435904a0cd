//! Links, noise, radiometry and propagation. The texts that they share are in `systems.ftl`.

mod antenna_temperature;
mod black_body;
pub(crate) mod common;
mod earth_station;
mod ground_reflection;
mod intermodulation;
mod knife_edge;
mod link;
mod radiometer;
mod receiver_noise;
mod resolution;
mod sky_noise;

use super::frame::Calculator;

pub(crate) const CALCULATORS: &[Calculator] = &[
    link::CALCULATOR,
    earth_station::CALCULATOR,
    ground_reflection::CALCULATOR,
    knife_edge::CALCULATOR,
    intermodulation::CALCULATOR,
    receiver_noise::CALCULATOR,
    sky_noise::CALCULATOR,
    antenna_temperature::CALCULATOR,
    black_body::CALCULATOR,
    radiometer::CALCULATOR,
    resolution::CALCULATOR,
];
