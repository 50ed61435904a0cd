//! Writes a surface as binary STL.

use crate::math::vector::Vec3;

/// From a grid of points in metres, row by row. STL has no unit; millimetres are the custom.
pub(crate) fn encode(points: &[Vec3], columns: usize) -> Vec<u8> {
    let mut facets = Vec::new();
    for first in (0..points.len().saturating_sub(columns)).filter(|i| (i + 1) % columns != 0) {
        for corners in [[0, columns, columns + 1], [0, columns + 1, 1]] {
            let [a, b, c] = corners.map(|step| points[first + step] * 1e3);
            let normal = (b - a).cross(c - a);
            if normal.length() > 0.0 {
                facets.extend(
                    [normal.unit(), a, b, c]
                        .iter()
                        .flat_map(|v| [v.x, v.y, v.z])
                        .flat_map(|x| (x as f32).to_le_bytes()),
                );
                facets.extend([0, 0]);
            }
        }
    }
    [
        format!("{:80}", "Boresight reflector surface, in millimetres").as_bytes(),
        &(facets.len() as u32 / 50).to_le_bytes(),
        &facets,
    ]
    .concat()
}
