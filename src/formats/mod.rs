//! File formats, one reader or writer a file.

pub(crate) mod columns;
pub(crate) mod csv;
pub(crate) mod drawing;
pub(crate) mod fault;
pub(crate) mod geojson;
pub(crate) mod nec;
mod numbers;
pub(crate) mod patterns;
pub(crate) mod positions;
mod repeats;
pub(crate) mod scan;
pub(crate) mod stl;
pub(crate) mod table;
pub(crate) mod text;
pub(crate) mod touchstone;
pub(crate) mod world;
pub(crate) mod xml;
