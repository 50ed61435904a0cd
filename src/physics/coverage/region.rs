//! A region as polygons in an antenna's u-v plane, and the stations that stand for it.

use super::{Place, View};
use crate::math::bounds;

type Point = [f64; 2];

/// In degrees. A longer side is a straight line on the map, which the satellite sees bent.
const LONGEST_SIDE: f64 = 1.0;

#[derive(Clone, Debug, Default)]
pub(crate) struct Region {
    /// Each ends where it began.
    rings: Vec<Vec<Point>>,
}

impl Region {
    /// Fails with a place that is over the horizon. Each side takes the shorter way around the Earth.
    pub(crate) fn seen(rings: &[Vec<Place>], view: &View) -> Result<Self, Place> {
        let side = |from: Place, to: Place| {
            let east = (to[0] - from[0] + 180.0).rem_euclid(360.0) - 180.0;
            let steps = (east.hypot(to[1] - from[1]) / LONGEST_SIDE).ceil().max(1.0);
            (0..steps as usize)
                .map(move |i| i as f64 / steps)
                .map(move |share| [from[0] + share * east, from[1] + share * (to[1] - from[1])])
        };
        if let Some(&hidden) = rings.iter().flatten().find(|&&place| view.uv(place).is_none()) {
            return Err(hidden);
        }
        let ring = |ring: &Vec<Place>| {
            let places = (0..ring.len())
                .flat_map(|i| side(ring[i], ring[(i + 1) % ring.len()]))
                .chain(ring.first().copied());
            places.map(|place| view.uv(place).ok_or(place)).collect()
        };
        Ok(Self { rings: rings.iter().map(ring).collect::<Result<_, _>>()? })
    }

    pub(crate) fn corners(&self) -> impl Iterator<Item = Point> {
        self.rings.iter().flatten().copied()
    }

    /// The least and greatest u, and then v.
    pub(crate) fn bounds(&self) -> [(f64, f64); 2] {
        [0, 1].map(|axis| bounds(self.corners().map(|point| point[axis])).unwrap_or_default())
    }

    /// How far it reaches from the axis along u or v.
    pub(crate) fn reach(&self) -> f64 {
        self.corners().flatten().fold(0.0, |most, cosine| most.max(cosine.abs()))
    }

    /// The centre of the smallest circle around it, to about a part in a thousand (Bădoiu and Clarkson, 2003).
    pub(crate) fn centre(&self) -> Point {
        let corners = thinned(
            self.corners().collect(),
            (self.bounds()[0].1 - self.bounds()[0].0).max(1e-9) / 300.0,
        );
        (1..1000).fold(corners[0], |centre, step| {
            let distance =
                |point: &&Point| (point[0] - centre[0]).powi(2) + (point[1] - centre[1]).powi(2);
            let furthest = corners
                .iter()
                .max_by(|a, b| distance(a).total_cmp(&distance(b)))
                .unwrap_or(&centre);
            [0, 1].map(|axis| centre[axis] + (furthest[axis] - centre[axis]) / f64::from(step + 1))
        })
    }

    /// The stretches of u that are inside along one v. Those of polygons that overlap are joined.
    fn stretches(&self, v: f64) -> Vec<[f64; 2]> {
        let mut stretches = Vec::new();
        for ring in &self.rings {
            let crossed = ring.windows(2).filter(|side| (side[0][1] <= v) != (side[1][1] <= v));
            let mut crossings: Vec<f64> = crossed
                .map(|side| {
                    side[0][0]
                        + (side[1][0] - side[0][0]) * (v - side[0][1]) / (side[1][1] - side[0][1])
                })
                .collect();
            crossings.sort_by(f64::total_cmp);
            stretches.extend(crossings.chunks_exact(2).map(|pair| [pair[0], pair[1]]));
        }
        stretches.sort_by(|a, b| a[0].total_cmp(&b[0]));
        stretches.dedup_by(|next, last| {
            let overlaps = next[0] <= last[1];
            last[1] = if overlaps { last[1].max(next[1]) } else { last[1] };
            overlaps
        });
        stretches
    }

    pub(crate) fn contains(&self, [u, v]: Point) -> bool {
        self.stretches(v).iter().any(|stretch| (stretch[0]..=stretch[1]).contains(&u))
    }

    pub(crate) fn solid_angle(&self) -> f64 {
        const STRIPS: u32 = 1000;
        let (low, high) = self.bounds()[1];
        let height = (high - low) / f64::from(STRIPS);
        let strip = |v: f64| {
            self.stretches(v)
                .iter()
                .map(|[from, to]| {
                    (to / (1.0 - v * v).sqrt()).asin() - (from / (1.0 - v * v).sqrt()).asin()
                })
                .sum::<f64>()
        };
        (0..STRIPS).map(|i| height * strip(low + height * (f64::from(i) + 0.5))).sum()
    }

    /// Points about `spacing` apart within, half as far apart along the edge, where the gain is lowest, and closer
    /// still at its corners.
    pub(crate) fn stations(&self, spacing: f64) -> Vec<Point> {
        let mut edge = Vec::new();
        for side in self.rings.iter().flat_map(|ring| ring.windows(2)) {
            let steps = (4.0 * (side[1][0] - side[0][0]).hypot(side[1][1] - side[0][1]) / spacing)
                .ceil()
                .max(1.0);
            edge.extend((0..steps as usize).map(|i| {
                [0, 1]
                    .map(|axis| side[0][axis] + (side[1][axis] - side[0][axis]) * i as f64 / steps)
            }));
        }
        let mut stations = thinned(edge, spacing / 2.0);
        stations.extend(thinned(self.corners().collect(), spacing / 5.0));
        let multiples = |from: f64, to: f64| {
            ((from / spacing).ceil() as i64..=(to / spacing).floor() as i64)
                .map(|i| i as f64 * spacing)
        };
        for v in multiples(self.bounds()[1].0, self.bounds()[1].1) {
            stations.extend(
                self.stretches(v)
                    .into_iter()
                    .flat_map(|[from, to]| multiples(from, to))
                    .map(|u| [u, v]),
            );
        }
        stations
    }
}

/// Of the points in each square of this side, the one furthest from the mean of all, so that capes are kept.
fn thinned(mut points: Vec<Point>, side: f64) -> Vec<Point> {
    let middle = [0, 1]
        .map(|axis| points.iter().map(|point| point[axis]).sum::<f64>() / points.len() as f64);
    let cell = |point: &Point| point.map(|cosine| (cosine / side).floor() as i64);
    let distance = |point: &Point| (point[0] - middle[0]).hypot(point[1] - middle[1]);
    points.sort_by(|a, b| cell(a).cmp(&cell(b)).then(distance(b).total_cmp(&distance(a))));
    points.dedup_by_key(|point| cell(point));
    points
}
