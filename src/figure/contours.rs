//! Contour lines of a map, by marching squares.

use super::Map;

const NO_EDGE: usize = usize::MAX;

/// The lines, in the map's own units, along which it has the value `level`.
pub(crate) fn contours(map: &Map, level: f64) -> Vec<Vec<[f64; 2]>> {
    let columns = map.columns;
    let values = &map.values;
    // Edge 2i joins sample i to the next in its row, and edge 2i + 1 to the next in its column.
    let ends =
        |edge: usize| (edge / 2, edge / 2 + if edge.is_multiple_of(2) { 1 } else { columns });
    let crossed = |edge: &usize| (values[ends(*edge).0] > level) != (values[ends(*edge).1] > level);
    let mut links = vec![[NO_EDGE; 2]; 2 * values.len()];
    for row in 0..map.rows().saturating_sub(1) {
        for column in 0..columns - 1 {
            let first = row * columns + column;
            let around = [2 * first, 2 * (first + 1) + 1, 2 * (first + columns), 2 * first + 1];
            if !around.iter().any(crossed) {
                continue;
            }
            let middle: f64 = [(0, 0), (1, 0), (0, 1), (1, 1)]
                .iter()
                .map(|(i, j)| map.sample(column + i, row + j).value / 4.0)
                .sum();
            let mut cut: Vec<usize> =
                around.into_iter().filter(|edge| middle.is_finite() && crossed(edge)).collect();
            // At a saddle, the middle of the cell tells which corners are joined.
            if cut.len() == 4 && (middle > level) != (values[first] > level) {
                cut.rotate_left(1);
            }
            for pair in cut.chunks_exact(2) {
                for (edge, other) in [(pair[0], pair[1]), (pair[1], pair[0])] {
                    let free = usize::from(links[edge][0] != NO_EDGE);
                    links[edge][free] = other;
                }
            }
        }
    }
    let crossing = |edge: usize| {
        let (a, b) = ends(edge);
        let place =
            |sample: usize| map.position((sample % columns) as f64, (sample / columns) as f64);
        let share = (level - values[a]) / (values[b] - values[a]);
        [0, 1].map(|axis| place(a)[axis] + (place(b)[axis] - place(a)[axis]) * share)
    };
    let open_ends: Vec<usize> = (0..links.len())
        .filter(|&edge| links[edge][0] != NO_EDGE && links[edge][1] == NO_EDGE)
        .collect();
    let mut lines = Vec::new();
    for mut edge in open_ends.into_iter().chain(0..links.len()) {
        let mut line = Vec::new();
        while let Some(slot) = links[edge].iter().position(|&next| next != NO_EDGE) {
            line.push(crossing(edge));
            let next = std::mem::replace(&mut links[edge][slot], NO_EDGE);
            links[next].iter_mut().filter(|back| **back == edge).for_each(|back| *back = NO_EDGE);
            edge = next;
        }
        if !line.is_empty() {
            line.push(crossing(edge));
            lines.push(line);
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::{Axis, Chart};
    use crate::math::linspace;

    #[test]
    fn the_contour_of_a_cone_is_one_closed_circle() {
        let axis = Axis::new(String::new(), "").range(-1.0, 1.0);
        let grid = linspace(-1.0, 1.0, 41);
        let values = grid.iter().flat_map(|y| grid.iter().map(move |x| x.hypot(*y))).collect();
        let map = Map {
            chart: Chart::new(axis.clone(), axis.clone()),
            columns: 41,
            values,
            scale: axis,
            contours: vec![],
            round: false,
        };
        let lines = contours(&map, 0.63);
        assert_eq!(lines.len(), 1);
        assert_eq!(lines[0].first(), lines[0].last());
        assert!(lines[0].iter().all(|[x, y]| (x.hypot(*y) - 0.63).abs() < 1e-3));
    }
}
