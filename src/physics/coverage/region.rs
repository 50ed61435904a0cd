//! A region as polygons in an antenna's u-v plane, and the stations that stand for it.

use super::{Place, View};
use crate::math::bounds;
use std::f64::consts::PI;

type Point = [f64; 2];

/// In degrees. A longer side is a straight line on the map, which the satellite sees bent.
const LONGEST_SIDE: f64 = 1.0;
/// In steradians. A smaller region is a line or a point.
const LEAST_SOLID_ANGLE: f64 = 1e-12;
/// About so many corners stand for an outline where all of them would be slow.
const FEW_CORNERS: usize = 300;

pub(crate) struct Region {
    /// Each ends where it began.
    rings: Vec<Vec<Point>>,
}

impl Region {
    /// Fails with a place that is over the horizon. Each side takes the shorter way around the
    /// Earth.
    pub(crate) fn seen(outline: &[Vec<Place>], view: &View) -> Result<Self, Place> {
        if let Some(&hidden) = outline.iter().flatten().find(|&&place| view.uv(place).is_none()) {
            return Err(hidden);
        }
        let mut rings = Vec::new();
        for ring in outline {
            let points = subdivided(ring).into_iter().map(|place| view.uv(place).ok_or(place));
            rings.push(points.collect::<Result<_, _>>()?);
        }
        Ok(Self { rings })
    }

    fn corners(&self) -> impl Iterator<Item = Point> {
        self.rings.iter().flatten().copied()
    }

    fn u_range(&self) -> [f64; 2] {
        bounds(self.corners().map(|[u, _]| u)).unwrap_or_default().into()
    }

    fn v_range(&self) -> [f64; 2] {
        bounds(self.corners().map(|[_, v]| v)).unwrap_or_default().into()
    }

    /// The angle from its western to its eastern end.
    pub(crate) fn width(&self) -> f64 {
        let [low, high] = self.u_range();
        high.asin() - low.asin()
    }

    /// The angle from its northern to its southern end.
    pub(crate) fn height(&self) -> f64 {
        let [low, high] = self.v_range();
        high.asin() - low.asin()
    }

    /// How far it reaches from the axis along u or v.
    pub(crate) fn reach(&self) -> f64 {
        self.corners().flatten().fold(0.0, |most, cosine| most.max(cosine.abs()))
    }

    /// The centre of the smallest circle around it, to about a part in a thousand (Bădoiu and
    /// Clarkson, 2003).
    pub(crate) fn centre(&self) -> Point {
        let [low, high] = self.u_range();
        let corners =
            thinned(self.corners().collect(), (high - low).max(1e-9) / FEW_CORNERS as f64);
        let [mut u, mut v] = corners[0];
        for divisor in 2..=1000 {
            let distance = |[x, y]: &Point| (x - u).powi(2) + (y - v).powi(2);
            let furthest = corners.iter().max_by(|a, b| distance(a).total_cmp(&distance(b)));
            let [far_u, far_v] = furthest.copied().unwrap_or([u, v]);
            u += (far_u - u) / f64::from(divisor);
            v += (far_v - v) / f64::from(divisor);
        }
        [u, v]
    }

    /// The stretches of u that are inside along one v. Those of polygons that overlap are joined.
    fn stretches(&self, v: f64) -> Vec<[f64; 2]> {
        let mut stretches = Vec::new();
        for ring in &self.rings {
            let crossings = ring.windows(2).filter_map(|side| crossing(side[0], side[1], v));
            let mut crossings: Vec<f64> = crossings.collect();
            crossings.sort_by(f64::total_cmp);
            stretches.extend(crossings.chunks_exact(2).map(|pair| [pair[0], pair[1]]));
        }
        stretches.sort_by(|[a, _], [b, _]| a.total_cmp(b));
        stretches.dedup_by(|[next_from, next_to], [_, to]| {
            let overlaps = next_from <= to;
            if overlaps {
                *to = to.max(*next_to);
            }
            overlaps
        });
        stretches
    }

    fn contains(&self, [u, v]: Point) -> bool {
        self.stretches(v).iter().any(|&[from, to]| (from..=to).contains(&u))
    }

    /// Judged by a few hundred corners of each.
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.has_corner_of(other) || other.has_corner_of(self)
    }

    fn has_corner_of(&self, other: &Self) -> bool {
        let step = other.corners().count() / FEW_CORNERS + 1;
        other.corners().step_by(step).any(|corner| self.contains(corner))
    }

    pub(crate) fn solid_angle(&self) -> f64 {
        const STRIPS: u32 = 1000;
        let [low, high] = self.v_range();
        let height = (high - low) / f64::from(STRIPS);
        (0..STRIPS).map(|i| height * self.angle_along(low + height * (f64::from(i) + 0.5))).sum()
    }

    /// The solid angle for each unit of v.
    fn angle_along(&self, v: f64) -> f64 {
        let angle = |u: f64| (u / (1.0 - v * v).sqrt()).asin();
        self.stretches(v).iter().map(|&[from, to]| angle(to) - angle(from)).sum()
    }

    pub(crate) fn is_degenerate(&self) -> bool {
        self.solid_angle() < LEAST_SOLID_ANGLE
    }

    /// The gain of a beam that lit it evenly and nothing else.
    pub(crate) fn ideal_gain(&self) -> f64 {
        4.0 * PI / self.solid_angle()
    }

    /// Points about `spacing` apart within, half as far apart along the edge, where the gain is
    /// lowest, and closer still at its corners.
    pub(crate) fn stations(&self, spacing: f64) -> Vec<Point> {
        let mut stations = thinned(self.edge_points(spacing), spacing / 2.0);
        stations.extend(thinned(self.corners().collect(), spacing / 5.0));
        for v in multiples(spacing, self.v_range()) {
            for stretch in self.stretches(v) {
                stations.extend(multiples(spacing, stretch).map(|u| [u, v]));
            }
        }
        stations
    }

    /// At least four to each `spacing`.
    fn edge_points(&self, spacing: f64) -> Vec<Point> {
        let mut points = Vec::new();
        for side in self.rings.iter().flat_map(|ring| ring.windows(2)) {
            let [u, v] = side[0];
            let du = side[1][0] - u;
            let dv = side[1][1] - v;
            let steps = (4.0 * du.hypot(dv) / spacing).ceil().max(1.0);
            let point = |i: usize| [u + du * i as f64 / steps, v + dv * i as f64 / steps];
            points.extend((0..steps as usize).map(point));
        }
        points
    }
}

/// Closes a ring, and cuts its sides to [`LONGEST_SIDE`].
fn subdivided(ring: &[Place]) -> Vec<Place> {
    let mut places = Vec::new();
    for (index, &[east, north]) in ring.iter().enumerate() {
        let [next_east, next_north] = ring[(index + 1) % ring.len()];
        let eastward = (next_east - east + 180.0).rem_euclid(360.0) - 180.0;
        let northward = next_north - north;
        let steps = (eastward.hypot(northward) / LONGEST_SIDE).ceil().max(1.0);
        let shares = (0..steps as usize).map(|i| i as f64 / steps);
        places.extend(shares.map(|share| [east + share * eastward, north + share * northward]));
    }
    places.extend(ring.first());
    places
}

/// The u at which a side crosses this `v`, if it does.
fn crossing([from_u, from_v]: Point, [to_u, to_v]: Point, v: f64) -> Option<f64> {
    let crosses = (from_v <= v) != (to_v <= v);
    crosses.then(|| from_u + (to_u - from_u) * (v - from_v) / (to_v - from_v))
}

fn multiples(spacing: f64, [from, to]: [f64; 2]) -> impl Iterator<Item = f64> {
    let first = (from / spacing).ceil() as i64;
    let last = (to / spacing).floor() as i64;
    (first..=last).map(move |i| i as f64 * spacing)
}

/// Of the points in each square of this side, the one furthest from the mean of all, so that capes
/// are kept.
fn thinned(mut points: Vec<Point>, side: f64) -> Vec<Point> {
    let mean_u = points.iter().map(|[u, _]| u).sum::<f64>() / points.len() as f64;
    let mean_v = points.iter().map(|[_, v]| v).sum::<f64>() / points.len() as f64;
    let cell = |point: &Point| point.map(|cosine| (cosine / side).floor() as i64);
    let distance = |[u, v]: &Point| (u - mean_u).hypot(v - mean_v);
    points.sort_by(|a, b| cell(a).cmp(&cell(b)).then(distance(b).total_cmp(&distance(a))));
    points.dedup_by_key(|point| cell(point));
    points
}
