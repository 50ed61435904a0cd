//! GeoJSON (RFC 7946): polygons in, contours out.

use super::fault::at_line;
use super::text;
use crate::texts::Message;
use serde_json::{Value, json};

type Ring = Vec<[f64; 2]>;

fn ring(positions: &Value) -> Result<Ring, Message> {
    let position = |value: &Value| {
        let (east, north) = (value[0].as_f64()?, value[1].as_f64()?);
        (east.abs() <= 360.0 && north.abs() <= 90.0).then_some([east, north])
    };
    let positions = positions.as_array().ok_or("error-geojson-polygon")?;
    positions.iter().map(|value| position(value).ok_or("error-geojson-position".into())).collect()
}

fn gather(value: &Value, polygons: &mut Vec<Vec<Ring>>) -> Result<(), Message> {
    let list =
        |value: &'_ Value| value.as_array().cloned().ok_or(Message::from("error-geojson-polygon"));
    let polygon =
        |rings: &Value| list(rings)?.iter().map(ring).collect::<Result<Vec<Ring>, Message>>();
    match value["type"].as_str().unwrap_or_default() {
        "Polygon" => polygons.push(polygon(&value["coordinates"])?),
        "MultiPolygon" => polygons.extend(
            list(&value["coordinates"])?.iter().map(polygon).collect::<Result<Vec<_>, _>>()?,
        ),
        "Feature" => gather(&value["geometry"], polygons)?,
        _ => {
            let members = value["features"].as_array().or(value["geometries"].as_array());
            members.into_iter().flatten().try_for_each(|member| gather(member, polygons))?;
        }
    }
    Ok(())
}

/// The outer ring of every polygon in the file. Holes are filled, as a beam cannot leave them out.
pub(crate) fn read(bytes: &[u8]) -> Result<Vec<Ring>, Message> {
    let text = text::open(bytes)?;
    let json = serde_json::from_str(text.trim_end_matches(['\0', '\u{1a}']))
        .map_err(|error| at_line(error.line(), "error-geojson-syntax"))?;
    let mut polygons = Vec::new();
    gather(&json, &mut polygons)?;
    let rings: Vec<Ring> =
        polygons.into_iter().filter_map(|rings| rings.into_iter().next()).collect();
    if rings.is_empty() { Err("error-geojson-polygon".into()) } else { Ok(rings) }
}

/// Cut where it crosses the 180° meridian, as the format asks.
fn within_one_turn(line: &[[f64; 2]]) -> Vec<Ring> {
    let turn = |point: [f64; 2]| ((point[0] + 180.0) / 360.0).floor();
    let placed = |[east, north]: [f64; 2], turn: f64| {
        [east - 360.0 * turn, north].map(|degrees| (1e4 * degrees).round() / 1e4)
    };
    let (mut parts, mut part) = (Vec::new(), Vec::new());
    for (i, &point) in line.iter().enumerate() {
        let before = line[i.saturating_sub(1)];
        if turn(before) != turn(point) {
            let seam = 360.0 * turn(before).max(turn(point)) - 180.0;
            let crossing = [
                seam,
                before[1] + (point[1] - before[1]) * (seam - before[0]) / (point[0] - before[0]),
            ];
            part.push(placed(crossing, turn(before)));
            parts.push(std::mem::replace(&mut part, vec![placed(crossing, turn(point))]));
        }
        part.push(placed(point, turn(point)));
    }
    parts.push(part);
    parts
}

/// One feature for each level, which is the property `key`.
pub(crate) fn write_contours(key: &str, contours: &[(f64, Vec<Ring>)]) -> String {
    let feature = |(level, lines): &(f64, Vec<Ring>)| {
        let parts = lines.iter().flat_map(|line| within_one_turn(line));
        let coordinates: Value = parts
            .map(|part| part.into_iter().map(|point| Value::from(&point[..])).collect::<Value>())
            .collect();
        json!({"type": "Feature", "properties": {key: level}, "geometry": {"type": "MultiLineString", "coordinates": coordinates}})
    };
    json!({"type": "FeatureCollection", "features": contours.iter().map(feature).collect::<Value>()}).to_string()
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
