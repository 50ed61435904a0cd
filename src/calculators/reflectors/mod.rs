//! Reflector antennas. The texts that they share are in `reflectors.ftl`.

mod aperture;
mod budget;
mod dish;
mod dual;
pub(crate) mod dual_offset;
pub(crate) mod dual_reflector;
mod feed;
pub(crate) mod forms;
pub(crate) mod offset;
pub(crate) mod prime_focus;
pub(crate) mod radome;
pub(crate) mod satellite;
mod section;
pub(crate) mod shaped_dual;
mod single;
mod solid;
mod solved;
mod surface;
