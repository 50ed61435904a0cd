//! Points, rectangles and polylines in CSS pixels, with y downward.

pub(crate) type Point = [f64; 2];

pub(crate) fn is_finite(point: Point) -> bool {
    point[0].is_finite() && point[1].is_finite()
}

pub(crate) fn distance(a: Point, b: Point) -> f64 {
    ((b[0] - a[0]).powi(2) + (b[1] - a[1]).powi(2)).sqrt()
}

pub(crate) fn between(a: Point, b: Point, share: f64) -> Point {
    [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share]
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub(crate) fn around([x, y]: Point, width: f64, height: f64) -> Self {
        Self {
            left: x - width / 2.0,
            top: y - height / 2.0,
            right: x + width / 2.0,
            bottom: y + height / 2.0,
        }
    }

    pub(crate) fn width(&self) -> f64 {
        self.right - self.left
    }

    pub(crate) fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub(crate) fn centre(&self) -> Point {
        [(self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0]
    }

    pub(crate) fn grown(&self, by: f64) -> Self {
        Self::around(self.centre(), self.width() + 2.0 * by, self.height() + 2.0 * by)
    }

    pub(crate) fn contains(&self, [x, y]: Point) -> bool {
        const SLACK: f64 = 1e-6;
        x >= self.left - SLACK
            && x <= self.right + SLACK
            && y >= self.top - SLACK
            && y <= self.bottom + SLACK
    }

    pub(crate) fn holds(&self, other: &Self) -> bool {
        self.contains([other.left, other.top]) && self.contains([other.right, other.bottom])
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    pub(crate) fn nearest(&self, [x, y]: Point) -> Point {
        [x.max(self.left).min(self.right), y.max(self.top).min(self.bottom)]
    }

    /// A closed polyline.
    pub(crate) fn outline(&self) -> Vec<Point> {
        let Self { left, top, right, bottom } = *self;
        vec![[left, top], [right, top], [right, bottom], [left, bottom], [left, top]]
    }

    /// The part of a segment within (Liang and Barsky, 1984).
    pub(crate) fn cut(&self, a: Point, b: Point) -> Option<(Point, Point)> {
        let mut enter = 0f64;
        let mut leave = 1f64;
        for (axis, low, high) in [(0, self.left, self.right), (1, self.top, self.bottom)] {
            let run = b[axis] - a[axis];
            if run != 0.0 {
                let first = (low - a[axis]) / run;
                let second = (high - a[axis]) / run;
                enter = enter.max(first.min(second));
                leave = leave.min(first.max(second));
            } else if a[axis] < low - 1e-6 || a[axis] > high + 1e-6 {
                return None;
            }
        }
        let end = if leave == 1.0 { b } else { between(a, b, leave) };
        (is_finite(a) && is_finite(b) && enter <= leave).then(|| (between(a, b, enter), end))
    }

    /// The stretches of a polyline within, split at its gaps.
    pub(crate) fn clip(&self, points: &[Point]) -> Vec<Vec<Point>> {
        let mut stretches: Vec<Vec<Point>> = Vec::new();
        for (from, to) in points.windows(2).filter_map(|pair| self.cut(pair[0], pair[1])) {
            match stretches.last_mut() {
                Some(stretch) if stretch.last() == Some(&from) => stretch.push(to),
                _ => stretches.push(vec![from, to]),
            }
        }
        stretches
    }
}

/// Keeps the ends and extremes of each run of points within half a pixel's width, which looks the
/// same.
pub(crate) fn thinned(points: &[Point]) -> Vec<Point> {
    let mut kept = Vec::new();
    for run in points.chunk_by(|a, b| (2.0 * a[0]).floor() == (2.0 * b[0]).floor()) {
        let mut low = 0;
        let mut high = 0;
        for (index, point) in run.iter().enumerate() {
            low = if point[1] < run[low][1] { index } else { low };
            high = if point[1] > run[high][1] { index } else { high };
        }
        kept.extend([0, low.min(high), low.max(high), run.len() - 1].map(|index| run[index]));
    }
    kept.dedup();
    kept
}

/// The dashes of a polyline.
pub(crate) fn dashes(points: &[Point]) -> Vec<Vec<Point>> {
    const DASH_AND_GAP: [f64; 2] = [6.0, 4.5];
    let mut pieces = vec![points.iter().take(1).copied().collect::<Vec<_>>()];
    let mut left = DASH_AND_GAP[0];
    for pair in points.windows(2) {
        let mut from = pair[0];
        while distance(from, pair[1]) > left {
            from = between(from, pair[1], left / distance(from, pair[1]));
            pieces.last_mut().into_iter().for_each(|piece| piece.push(from));
            left = DASH_AND_GAP[pieces.len() % 2];
            pieces.push(vec![from]);
        }
        left -= distance(from, pair[1]);
        pieces.last_mut().into_iter().for_each(|piece| piece.push(pair[1]));
    }
    pieces.into_iter().step_by(2).collect()
}

/// The point at `radius` from `centre`, `degrees` clockwise from the top.
pub(crate) fn on_circle(centre: Point, radius: f64, degrees: f64) -> Point {
    let (sin, cos) = degrees.to_radians().sin_cos();
    [centre[0] + radius * sin, centre[1] - radius * cos]
}

pub(crate) fn arc(centre: Point, radius: f64, from: f64, to: f64) -> Vec<Point> {
    crate::math::linspace(from, to, 121)
        .into_iter()
        .map(|degrees| on_circle(centre, radius, degrees))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clipping_splits_at_edges_and_gaps() {
        let area = Rect { left: 0.0, top: 0.0, right: 10.0, bottom: 10.0 };
        let line = [[-10.0, 5.0], [2.0, 5.0], [2.0, 15.0], [4.0, f64::NAN], [6.0, 1.0], [7.0, 2.0]];
        assert_eq!(
            area.clip(&line),
            [vec![[0.0, 5.0], [2.0, 5.0], [2.0, 10.0]], vec![[6.0, 1.0], [7.0, 2.0]]]
        );
    }

    #[test]
    fn thinning_keeps_the_extremes() {
        let line = [[0.0, 1.0], [0.1, 9.0], [0.2, 2.0], [0.3, -9.0], [0.35, 0.0], [0.4, 1.0]];
        assert_eq!(thinned(&line), [[0.0, 1.0], [0.1, 9.0], [0.3, -9.0], [0.4, 1.0]]);
    }
}
