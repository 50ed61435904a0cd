//! Links, noise, radiometry and propagation. The texts that they share are in `systems.ftl`.

pub(crate) mod antenna_temperature;
pub(crate) mod black_body;
pub(crate) mod common;
pub(crate) mod earth_station;
pub(crate) mod ground_reflection;
pub(crate) mod intermodulation;
pub(crate) mod knife_edge;
pub(crate) mod link;
pub(crate) mod radiometer;
pub(crate) mod receiver_noise;
pub(crate) mod resolution;
pub(crate) mod sky_noise;
