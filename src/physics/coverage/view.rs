//! The Earth, taken as a sphere, as a geostationary antenna sees it.

use crate::physics::Vec3;

/// The orbit's radius in Earth radii: 42 164 km over 6378.137 km.
const ORBIT: f64 = 6.610_708;

/// Longitude and latitude in degrees.
pub(crate) type Place = [f64; 2];

/// The antenna's z axis points at its aim, x toward the east, and y toward the south.
#[derive(Clone, Copy, Debug)]
pub(crate) struct View {
    pub longitude: f64,
    axes: [Vec3; 3],
}

impl View {
    /// Looking straight down.
    pub(crate) fn new(longitude: f64) -> Self {
        Self {
            longitude,
            axes: [Vec3::new(0.0, 1.0, 0.0), Vec3::new(0.0, 0.0, -1.0), Vec3::new(-1.0, 0.0, 0.0)],
        }
    }

    /// Turned toward what is now at `[u, v]`.
    pub(crate) fn aimed_at(&self, uv: [f64; 2]) -> Self {
        let z = self.ray(uv);
        let x = z.cross(Vec3::new(0.0, 0.0, 1.0)).unit();
        Self { axes: [x, z.cross(x), z], ..*self }
    }

    fn ray(&self, [u, v]: [f64; 2]) -> Vec3 {
        self.axes[0] * u + self.axes[1] * v + self.axes[2] * (1.0 - u * u - v * v).sqrt()
    }

    /// With x toward the satellite and z toward the north.
    fn ground(&self, [east, north]: Place) -> Vec3 {
        let ((sin_east, cos_east), (sin, cos)) =
            ((east - self.longitude).to_radians().sin_cos(), north.to_radians().sin_cos());
        Vec3::new(cos * cos_east, cos * sin_east, sin)
    }

    /// The satellite's height over the horizon there, in radians.
    pub(crate) fn elevation(&self, place: Place) -> f64 {
        let ground = self.ground(place);
        (Vec3::new(ORBIT, 0.0, 0.0) - ground).unit().dot(ground).clamp(-1.0, 1.0).asin()
    }

    /// The direction cosines of a place, unless it is over the horizon.
    pub(crate) fn uv(&self, place: Place) -> Option<[f64; 2]> {
        let ground = self.ground(place);
        let ray = (ground - Vec3::new(ORBIT, 0.0, 0.0)).unit();
        (ground.x * ORBIT >= 1.0).then(|| [ray.dot(self.axes[0]), ray.dot(self.axes[1])])
    }

    /// Where a direction meets the ground. Its longitude lies within 90° of the satellite's.
    pub(crate) fn place(&self, uv: [f64; 2]) -> Option<Place> {
        let ray = self.ray(uv);
        let half_chord = (1.0 - ORBIT * ORBIT * (1.0 - ray.x * ray.x)).sqrt();
        let ground = Vec3::new(ORBIT, 0.0, 0.0) + ray * (-ORBIT * ray.x - half_chord);
        half_chord.is_finite().then(|| {
            [self.longitude + ground.y.atan2(ground.x).to_degrees(), ground.z.asin().to_degrees()]
        })
    }

    /// The circle on which the satellite is just rising.
    pub(crate) fn horizon(&self) -> Vec<Place> {
        let (along, across) = (1.0 / ORBIT, (1.0 - ORBIT.powi(-2)).sqrt());
        let place = |(sin, cos): (f64, f64)| {
            [
                self.longitude + (across * cos).atan2(along).to_degrees(),
                (across * sin).asin().to_degrees(),
            ]
        };
        (0..=180).map(|i| place(f64::from(2 * i).to_radians().sin_cos())).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_earth_is_seen_as_the_handbooks_say() {
        let view = View::new(170.0);
        // Its disc is 17.4° across, and ends 81.3° from the point below.
        assert!((view.uv([-108.71, 0.0]).unwrap()[0].asin().to_degrees() - 8.70).abs() < 0.005);
        assert!(view.uv([-108.69, 0.0]).is_none() && view.uv([170.0, 30.0]).unwrap()[1] < 0.0);
        assert!((view.elevation([170.0, 45.0]).to_degrees() - 38.17).abs() < 0.01);
        let aimed = view.aimed_at([0.05, -0.08]);
        let [east, north] = aimed.place(aimed.uv([-175.0, -20.0]).unwrap()).unwrap();
        assert!((east - 185.0).abs() < 1e-9 && (north + 20.0).abs() < 1e-9);
    }
}
