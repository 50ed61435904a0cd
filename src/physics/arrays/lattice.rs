//! Where an array's elements stand. Each layout is centred on the origin.

use super::Site;
use crate::math::series::Run;
use crate::physics::Vec3;
use std::f64::consts::TAU;

#[derive(Clone, Debug, Default)]
pub(crate) struct Layout {
    pub sites: Vec<Site>,
    /// The grid that every site lies on, if there is one.
    pub grid: Option<[Run; 2]>,
    /// The steps in u and v from one grating lobe to the next. A single row or column has only one.
    pub repeats: Vec<[f64; 2]>,
    /// The radius at which a round array's aperture ends, half a cell beyond its outer elements.
    pub rim: Option<f64>,
}

fn site(x: f64, y: f64) -> Site {
    Site::new(Vec3::new(x, y, 0.0))
}

fn centred(count: usize, step: f64) -> Run {
    Run { first: -step * (count as f64 - 1.0) / 2.0, step, count }
}

impl Layout {
    /// Row by row, from the least x and y.
    pub(crate) fn rectangular([columns, rows]: [usize; 2], [across, up]: [f64; 2]) -> Self {
        let [x, y] = [centred(columns, across), centred(rows, up)];
        let steps = [(columns, [1.0 / across, 0.0]), (rows, [0.0, 1.0 / up])];
        Self {
            sites: (0..columns * rows)
                .map(|i| site(x.at(i % columns), y.at(i / columns)))
                .collect(),
            grid: Some([x, y]),
            repeats: steps.into_iter().filter(|step| step.0 > 1).map(|step| step.1).collect(),
            rim: None,
        }
    }

    /// A rectangular lattice within the circle that its shorter side spans.
    pub(crate) fn circular(counts: [usize; 2], spacings: [f64; 2]) -> Self {
        let rim = (counts[0] as f64 * spacings[0]).min(counts[1] as f64 * spacings[1]) / 2.0;
        let mut layout = Self { rim: Some(rim), ..Self::rectangular(counts, spacings) };
        layout.sites.retain(|site| site.position.length() <= rim);
        layout
    }

    /// Equilateral triangles, in `rings` hexagons around a centre.
    pub(crate) fn hexagonal(rings: usize, spacing: f64) -> Self {
        let (reach, pitch) = (rings as i32, spacing * 3f64.sqrt() / 2.0);
        let row = |j: i32| {
            let half = 2 * reach - j.abs();
            (-half..=half)
                .step_by(2)
                .map(move |i| site(f64::from(i) * spacing / 2.0, f64::from(j) * pitch))
        };
        Self {
            sites: (-reach..=reach).flat_map(row).collect(),
            grid: Some([centred(4 * rings + 1, spacing / 2.0), centred(2 * rings + 1, pitch)]),
            repeats: vec![[1.0 / spacing, -0.5 / pitch], [0.0, 1.0 / pitch]],
            rim: Some((rings as f64 + 0.5) * spacing),
        }
    }

    pub(crate) fn ring(count: usize, radius: f64) -> Self {
        let at = |i: usize| (TAU * i as f64 / count as f64).sin_cos();
        Self {
            sites: (0..count).map(at).map(|(sin, cos)| site(radius * cos, radius * sin)).collect(),
            ..Self::default()
        }
    }

    /// A centre and rings `spacing` apart, each with as many elements as fit at that spacing.
    pub(crate) fn concentric(rings: usize, spacing: f64) -> Self {
        let ring =
            |i: usize| Self::ring(((TAU * i as f64) as usize).max(1), spacing * i as f64).sites;
        Self {
            sites: (0..=rings).flat_map(ring).collect(),
            rim: Some((rings as f64 + 0.5) * spacing),
            ..Self::default()
        }
    }

    /// A rectangular lattice wrapped on a cylinder along y, whose front touches the plane z = 0.
    pub(crate) fn cylindrical(counts: [usize; 2], spacings: [f64; 2], radius: f64) -> Self {
        let wrap = |Site { position, .. }| {
            let tilt = position.x / radius;
            Site {
                tilt,
                ..Site::new(Vec3::new(radius * tilt.sin(), position.y, radius * (tilt.cos() - 1.0)))
            }
        };
        Self {
            sites: Self::rectangular(counts, spacings).sites.into_iter().map(wrap).collect(),
            ..Self::default()
        }
    }

    /// Whether the elements that are fed all stand on one line.
    pub(crate) fn is_row(&self) -> bool {
        let mut places =
            self.sites.iter().filter(|site| site.weight.norm_sqr() > 0.0).map(|site| site.position);
        let first = places.next().unwrap_or_default();
        let Some(axis) = places.clone().map(|place| place - first).find(|step| step.length() > 0.0)
        else {
            return true;
        };
        places.all(|place| (place - first).cross(axis.unit()).length() < 1e-6)
    }

    /// As it is at `factor` times the frequency.
    pub(crate) fn scaled(mut self, factor: f64) -> Self {
        self.sites.iter_mut().for_each(|site| site.position = site.position * factor);
        let stretch = |run: Run| Run { first: run.first * factor, step: run.step * factor, ..run };
        self.repeats.iter_mut().flatten().for_each(|step| *step /= factor);
        Self {
            grid: self.grid.map(|runs| runs.map(stretch)),
            rim: self.rim.map(|rim| rim * factor),
            ..self
        }
    }

    /// The u and v of each grating lobe of a beam at `beam` that lies within `reach` of the origin.
    pub(crate) fn grating_lobes(&self, beam: [f64; 2], reach: f64) -> Vec<[f64; 2]> {
        let step = |index: usize| self.repeats.get(index).copied().unwrap_or_default();
        let orders = |index: usize| {
            let length = step(index)[0].hypot(step(index)[1]);
            let most = if length > 0.0 { (1.2 * (reach + 1.0) / length) as i32 } else { 0 };
            -most..=most
        };
        let place = |(m, n): (i32, i32)| {
            [0, 1].map(|k| beam[k] + f64::from(m) * step(0)[k] + f64::from(n) * step(1)[k])
        };
        // The lobes of a single row are lines across it, visible wherever they meet the circle.
        let distance = |[u, v]: [f64; 2]| match self.repeats[..] {
            [[a, b]] => (u * a + v * b).abs() / a.hypot(b),
            _ => u.hypot(v),
        };
        let all =
            orders(0).flat_map(|m| orders(1).map(move |n| (m, n))).filter(|order| *order != (0, 0));
        all.map(place).filter(|&at| distance(at) <= reach + 1e-9).collect()
    }
}
