//! File formats, one reader or writer a file.

pub mod columns;
pub mod csv;
pub mod drawing;
pub mod fault;
pub mod geojson;
pub mod nec;
mod numbers;
pub mod patterns;
pub mod png;
pub mod positions;
mod repeats;
pub mod scan;
pub mod stl;
pub mod table;
pub mod text;
pub mod touchstone;
pub mod world;
pub mod xml;
