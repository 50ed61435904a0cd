//! GeoJSON (RFC 7946): polygons in, contours out.

use super::fault::at_line;
use super::text;
use crate::texts::Message;
use crate::texts::satellite::{
    ERROR_GEOJSON_POLYGON, ERROR_GEOJSON_POSITION, ERROR_GEOJSON_SYNTAX,
};
use serde_json::{Value, json};

/// Longitudes and latitudes, in degrees.
type Ring = Vec<[f64; 2]>;

/// Positions are written to four decimals, or about 11 m.
const STEPS_PER_DEGREE: f64 = 1e4;

fn list(value: &Value) -> Result<&Vec<Value>, Message> {
    value.as_array().ok_or_else(|| ERROR_GEOJSON_POLYGON.into())
}

fn position(value: &Value) -> Option<[f64; 2]> {
    let east = value[0].as_f64()?;
    let north = value[1].as_f64()?;
    (east.abs() <= 360.0 && north.abs() <= 90.0).then_some([east, north])
}

fn ring(positions: &Value) -> Result<Ring, Message> {
    let ring: Option<Ring> = list(positions)?.iter().map(position).collect();
    ring.ok_or_else(|| ERROR_GEOJSON_POSITION.into())
}

/// Adds a polygon's outer ring. Its holes are only checked.
fn add_polygon(rings: &Value, outlines: &mut Vec<Ring>) -> Result<(), Message> {
    for (index, positions) in list(rings)?.iter().enumerate() {
        let ring = ring(positions)?;
        if index == 0 {
            outlines.push(ring);
        }
    }
    Ok(())
}

fn gather(value: &Value, outlines: &mut Vec<Ring>) -> Result<(), Message> {
    let coordinates = &value["coordinates"];
    match value["type"].as_str().unwrap_or_default() {
        "Polygon" => add_polygon(coordinates, outlines),
        "MultiPolygon" => {
            list(coordinates)?.iter().try_for_each(|rings| add_polygon(rings, outlines))
        }
        "Feature" => gather(&value["geometry"], outlines),
        _ => {
            let members = value["features"].as_array().or(value["geometries"].as_array());
            members.into_iter().flatten().try_for_each(|member| gather(member, outlines))
        }
    }
}

/// The outer ring of every polygon in the file. Holes are filled, as a beam cannot leave them out.
pub(crate) fn read(bytes: &[u8]) -> Result<Vec<Ring>, Message> {
    let text = text::open(bytes)?;
    let json = serde_json::from_str(text.trim_end_matches(['\0', '\u{1a}']))
        .map_err(|error| at_line(error.line(), ERROR_GEOJSON_SYNTAX))?;
    let mut outlines = Vec::new();
    gather(&json, &mut outlines)?;
    if outlines.is_empty() { Err(ERROR_GEOJSON_POLYGON.into()) } else { Ok(outlines) }
}

/// How many times a point's longitude has passed the 180° meridian, going east.
fn turn([east, _]: [f64; 2]) -> f64 {
    ((east + 180.0) / 360.0).floor()
}

/// Brought back by this many turns, and rounded.
fn placed([east, north]: [f64; 2], turns: f64) -> [f64; 2] {
    let rounded = |degrees: f64| (STEPS_PER_DEGREE * degrees).round() / STEPS_PER_DEGREE;
    [rounded(east - 360.0 * turns), rounded(north)]
}

/// Cut where it crosses the 180° meridian, as the format asks.
fn within_one_turn(line: &[[f64; 2]]) -> Vec<Ring> {
    let mut parts = Vec::new();
    let mut part = Vec::new();
    for (i, &point) in line.iter().enumerate() {
        let before = line[i.saturating_sub(1)];
        if turn(before) != turn(point) {
            let seam = 360.0 * turn(before).max(turn(point)) - 180.0;
            let rise = (point[1] - before[1]) * (seam - before[0]) / (point[0] - before[0]);
            let crossing = [seam, before[1] + rise];
            part.push(placed(crossing, turn(before)));
            parts.push(std::mem::replace(&mut part, vec![placed(crossing, turn(point))]));
        }
        part.push(placed(point, turn(point)));
    }
    parts.push(part);
    parts
}

fn feature(key: &str, level: f64, lines: &[Ring]) -> Value {
    let parts = lines.iter().flat_map(|line| within_one_turn(line));
    let coordinates: Value = parts
        .map(|part| part.into_iter().map(|point| Value::from(&point[..])).collect::<Value>())
        .collect();
    json!({
        "type": "Feature",
        "properties": {key: level},
        "geometry": {"type": "MultiLineString", "coordinates": coordinates},
    })
}

/// One feature for each level, which is the property `key`.
pub(crate) fn write_contours(key: &str, contours: &[(f64, Vec<Ring>)]) -> String {
    let features: Value =
        contours.iter().map(|(level, lines)| feature(key, *level, lines)).collect();
    json!({"type": "FeatureCollection", "features": features}).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_cut_at_the_180th_meridian() {
        assert_eq!(
            within_one_turn(&[[179.0, 0.0], [183.0, 4.0]]),
            [[[179.0, 0.0], [180.0, 1.0]], [[-180.0, 1.0], [-177.0, 4.0]]]
        );
    }
}
