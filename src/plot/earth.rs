//! Charts of longitude and latitude, over the outlines of the countries.

use super::cartesian::Axes;
use super::geometry::{Point, thinned};
use super::scene::Scene;
use crate::figure::Chart;
use crate::formats::world::countries;

pub(crate) fn draw(scene: &mut Scene, chart: &Chart) {
    let mut axes = Axes::fit(scene, chart, [0.05, 0.05], 0.0);
    axes.x.is_longitude = true;
    // Shapes are true at the middle latitude.
    let squeeze = ((axes.y.ends[0] + axes.y.ends[1]) / 2.0).clamp(-70.0, 70.0).to_radians().cos();
    let per_pixel =
        (squeeze * axes.x.span() / axes.x.length()).max(axes.y.span() / axes.y.length());
    for (axis, (scale, stretch)) in
        [(&mut axes.x, 1.0 / squeeze), (&mut axes.y, 1.0)].into_iter().enumerate()
    {
        let spare = (per_pixel * stretch * scale.length() - scale.span()) / 2.0;
        scale.ends = [scale.ends[0] - spare, scale.ends[1] + spare];
        *scale = scale.zoomed(scene.view.zoom, axis);
    }
    let area = axes.area;
    let mut borders = Vec::new();
    for ring in countries().iter().flat_map(|country| &country.rings) {
        // Antarctica's outline goes right around, and is closed by way of the pole.
        let first = ring[0];
        let last = ring[ring.len() - 1];
        let closing = if (last[0] - first[0]).abs() > 180.0 {
            vec![[last[0], -90.0], [first[0], -90.0]]
        } else {
            vec![first]
        };
        for turn in [-360.0, 0.0, 360.0] {
            let points: Vec<Point> = ring
                .iter()
                .chain(&closing)
                .map(|[east, north]| axes.project([east + turn, *north]))
                .collect();
            let seen: Vec<Point> = points.iter().map(|&point| area.nearest(point)).collect();
            if (0..2).all(|axis| seen.iter().any(|point| point[axis] != seen[0][axis])) {
                scene.area(seen, scene.theme.grid);
                borders.extend(area.clip(&points[..ring.len() + closing.len() % 2]));
            }
        }
    }
    borders.into_iter().for_each(|border| scene.line(thinned(&border), scene.theme.frame, 0.6));
    axes.draw(scene, chart, false);
    axes.draw_contents(scene, chart);
}
