//! Where an array's elements stand. Each layout is centred on the origin.

use super::uv::Uv;
use crate::math::series::Run;
use crate::physics::Vec3;
use num_complex::Complex64;
use std::f64::consts::TAU;

/// Elements within this many wavelengths of a line stand on it.
const ON_LINE: f64 = 1e-6;
/// So that rounding does not decide what lies exactly on a limit.
const SLACK: f64 = 1e-9;

/// One element of an array.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Site {
    /// In wavelengths.
    pub position: Vec3,
    /// The element's current.
    pub weight: Complex64,
    /// How far it is tipped from +z toward +x.
    pub tilt: f64,
}

impl Site {
    /// With a weight of 1, facing +z.
    pub fn new(position: Vec3) -> Self {
        Self { position, weight: Complex64::ONE, tilt: 0.0 }
    }

    fn in_plane(x: f64, y: f64) -> Self {
        Self::new(Vec3::new(x, y, 0.0))
    }
}

/// The sites of an array, with what is known of their order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Layout {
    pub sites: Vec<Site>,
    /// The grid that every site lies on, if there is one.
    pub grid: Option<[Run; 2]>,
    /// The steps from one grating lobe to the next. A single row or column has only one.
    pub repeats: Vec<Uv>,
    /// The radius at which a round array's aperture ends, half a cell beyond its outer elements.
    pub rim: Option<f64>,
}

fn centred(count: usize, step: f64) -> Run {
    Run { first: -step * (count as f64 - 1.0) / 2.0, step, count }
}

impl Layout {
    /// On no lattice.
    pub(crate) fn scattered(sites: Vec<Site>) -> Self {
        Self { sites, ..Self::default() }
    }

    /// Row by row, from the least x and y.
    pub(crate) fn rectangular([columns, rows]: [usize; 2], [across, up]: [f64; 2]) -> Self {
        let x = centred(columns, across);
        let y = centred(rows, up);
        let site = |i: usize| Site::in_plane(x.at(i % columns), y.at(i / columns));
        let mut repeats = Vec::new();
        repeats.extend((columns > 1).then_some([1.0 / across, 0.0]));
        repeats.extend((rows > 1).then_some([0.0, 1.0 / up]));
        let sites = (0..columns * rows).map(site).collect();
        Self { sites, grid: Some([x, y]), repeats, rim: None }
    }

    /// A rectangular lattice within the circle that its shorter side spans.
    pub(crate) fn circular(counts: [usize; 2], spacings: [f64; 2]) -> Self {
        let width = counts[0] as f64 * spacings[0];
        let height = counts[1] as f64 * spacings[1];
        let rim = width.min(height) / 2.0;
        let mut layout = Self { rim: Some(rim), ..Self::rectangular(counts, spacings) };
        layout.sites.retain(|site| site.position.length() <= rim);
        layout
    }

    /// Equilateral triangles, in `rings` hexagons around a centre.
    pub(crate) fn hexagonal(rings: usize, spacing: f64) -> Self {
        let last_row = rings as i32;
        let pitch = spacing * 3f64.sqrt() / 2.0;
        let mut sites = Vec::new();
        for row in -last_row..=last_row {
            // In half spacings.
            let end = 2 * last_row - row.abs();
            for place in (-end..=end).step_by(2) {
                let x = f64::from(place) * spacing / 2.0;
                sites.push(Site::in_plane(x, f64::from(row) * pitch));
            }
        }
        Self {
            sites,
            grid: Some([centred(4 * rings + 1, spacing / 2.0), centred(2 * rings + 1, pitch)]),
            repeats: vec![[1.0 / spacing, -0.5 / pitch], [0.0, 1.0 / pitch]],
            rim: Some((rings as f64 + 0.5) * spacing),
        }
    }

    /// Starting on the x axis.
    pub(crate) fn ring(count: usize, radius: f64) -> Self {
        let sines = (0..count).map(|i| (TAU * i as f64 / count as f64).sin_cos());
        Self::scattered(sines.map(|(y, x)| Site::in_plane(radius * x, radius * y)).collect())
    }

    /// A centre and rings `spacing` apart, each with as many elements as fit at that spacing.
    pub(crate) fn concentric(rings: usize, spacing: f64) -> Self {
        let mut sites = Vec::new();
        for ring in 0..=rings {
            let count = ((TAU * ring as f64) as usize).max(1);
            sites.extend(Self::ring(count, spacing * ring as f64).sites);
        }
        Self {
            rim: Some((rings as f64 + 0.5) * spacing),
            ..Self::scattered(sites)
        }
    }

    /// A rectangular lattice wrapped on a cylinder along y, whose front touches the plane z = 0.
    pub(crate) fn cylindrical(counts: [usize; 2], spacings: [f64; 2], radius: f64) -> Self {
        let mut sites = Self::rectangular(counts, spacings).sites;
        for site in &mut sites {
            site.tilt = site.position.x / radius;
            site.position.x = radius * site.tilt.sin();
            site.position.z = radius * (site.tilt.cos() - 1.0);
        }
        Self::scattered(sites)
    }

    /// Whether so many columns go around a cylinder more than once.
    pub(crate) fn overlaps_on_cylinder(columns: usize, spacing: f64, radius: f64) -> bool {
        columns as f64 * spacing > TAU * radius * (1.0 + SLACK)
    }

    /// Whether every element stands in the plane z = 0.
    pub(crate) fn is_flat(&self) -> bool {
        self.sites.iter().all(|site| site.position.z == 0.0)
    }

    /// Whether the elements that are fed all stand on one line.
    pub(super) fn is_row(&self) -> bool {
        let fed = self.sites.iter().filter(|site| site.weight.norm_sqr() > 0.0);
        let mut places = fed.map(|site| site.position);
        let first = places.next().unwrap_or_default();
        let mut steps = places.map(|place| place - first);
        let Some(axis) = steps.find(|step| step.length() > 0.0) else { return true };
        steps.all(|step| step.cross(axis.unit()).length() < ON_LINE)
    }

    /// Of all the cells of a two-dimensional lattice, in square wavelengths.
    pub(super) fn area(&self) -> Option<f64> {
        let [a, b] = self.repeats[..] else { return None };
        Some(self.sites.len() as f64 / (a[0] * b[1] - a[1] * b[0]).abs())
    }

    /// Each position with its weight, as the sums take them.
    pub(super) fn sources(&self) -> Vec<(Vec3, Complex64)> {
        self.sites.iter().map(|site| (site.position, site.weight)).collect()
    }

    /// In the order of the sites.
    pub(super) fn set_weights(&mut self, weights: &[Complex64]) {
        for (site, weight) in self.sites.iter_mut().zip(weights) {
            site.weight = *weight;
        }
    }

    /// As it is at `factor` times the frequency.
    pub(super) fn scaled(mut self, factor: f64) -> Self {
        self.sites.iter_mut().for_each(|site| site.position = site.position * factor);
        self.repeats.iter_mut().flatten().for_each(|step| *step /= factor);
        for run in self.grid.iter_mut().flatten() {
            run.first *= factor;
            run.step *= factor;
        }
        Self { rim: self.rim.map(|rim| rim * factor), ..self }
    }

    /// Each repeat of a beam at `beam` that lies within `reach` of the origin.
    pub(crate) fn grating_lobes(&self, beam: Uv, reach: f64) -> Vec<Uv> {
        let first = self.repeats.first().copied().unwrap_or_default();
        let second = self.repeats.get(1).copied().unwrap_or_default();
        let mut lobes = Vec::new();
        for m in orders(first, reach).map(f64::from) {
            for n in orders(second, reach).map(f64::from) {
                let lobe = [0, 1].map(|k| beam[k] + m * first[k] + n * second[k]);
                let is_repeat = m != 0.0 || n != 0.0;
                if is_repeat && self.distance_from_origin(lobe) <= reach + SLACK {
                    lobes.push(lobe);
                }
            }
        }
        lobes
    }

    /// The lobes of a single row are lines across it, visible wherever they meet the circle.
    fn distance_from_origin(&self, [u, v]: Uv) -> f64 {
        match self.repeats[..] {
            [[a, b]] => (u * a + v * b).abs() / a.hypot(b),
            _ => u.hypot(v),
        }
    }
}

/// The multiples of `step` that can take a real direction to within `reach` of the origin.
fn orders([u, v]: Uv, reach: f64) -> std::ops::RangeInclusive<i32> {
    // Steps that are 60° apart need 2/√3 times as many.
    const SKEW: f64 = 1.2;
    let length = u.hypot(v);
    let most = if length > 0.0 { (SKEW * (reach + 1.0) / length) as i32 } else { 0 };
    -most..=most
}
