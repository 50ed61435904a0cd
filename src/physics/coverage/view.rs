//! The Earth, taken as a sphere, as a geostationary antenna sees it.

use crate::physics::Vec3;
use crate::physics::turned::Attitude;

/// The orbit's radius in Earth radii: 42 164 km over 6378.137 km.
const ORBIT: f64 = 6.610_708;
/// In Earth radii, with x toward the satellite and z toward the north.
const SATELLITE: Vec3 = Vec3::new(ORBIT, 0.0, 0.0);
/// Below this, the path through the air and rain grows long.
pub(crate) const LOW_ELEVATION: f64 = 5f64.to_radians();

/// Longitude and latitude in degrees.
pub(crate) type Place = [f64; 2];

/// The same meridian, within half a turn of `centre`. In degrees.
pub(crate) fn wrapped_longitude(longitude: f64, centre: f64) -> f64 {
    centre + (longitude - centre + 180.0).rem_euclid(360.0) - 180.0
}

/// The antenna's z axis points at its aim, x toward the east, and y toward the south.
#[derive(Clone, Copy)]
pub(crate) struct View {
    /// The satellite's, in degrees.
    pub longitude: f64,
    attitude: Attitude,
}

impl View {
    /// Looking straight down.
    pub(crate) fn new(longitude: f64) -> Self {
        let east = Vec3::new(0.0, 1.0, 0.0);
        let south = Vec3::new(0.0, 0.0, -1.0);
        let down = Vec3::new(-1.0, 0.0, 0.0);
        Self { longitude, attitude: Attitude([east, south, down]) }
    }

    /// Turned toward what is now at `[u, v]`.
    pub(crate) fn aimed_at(&self, uv: [f64; 2]) -> Self {
        let z = self.ray(uv);
        let x = z.cross(Vec3::new(0.0, 0.0, 1.0)).unit();
        Self { attitude: Attitude([x, z.cross(x), z]), ..*self }
    }

    fn ray(&self, [u, v]: [f64; 2]) -> Vec3 {
        self.attitude.outward(Vec3::new(u, v, (1.0 - u * u - v * v).sqrt()))
    }

    /// In the frame of [`SATELLITE`].
    fn ground(&self, [east, north]: Place) -> Vec3 {
        let (sin_east, cos_east) = (east - self.longitude).to_radians().sin_cos();
        let (sin_north, cos_north) = north.to_radians().sin_cos();
        Vec3::new(cos_north * cos_east, cos_north * sin_east, sin_north)
    }

    /// The satellite's height over the horizon there, in radians.
    fn elevation(&self, place: Place) -> f64 {
        let ground = self.ground(place);
        (SATELLITE - ground).unit().dot(ground).clamp(-1.0, 1.0).asin()
    }

    /// Among the corners of an `outline`, in radians.
    pub(crate) fn lowest_elevation(&self, outline: &[Vec<Place>]) -> f64 {
        outline.iter().flatten().map(|&place| self.elevation(place)).fold(f64::INFINITY, f64::min)
    }

    /// The direction cosines of a place, unless it is over the horizon.
    pub(crate) fn uv(&self, place: Place) -> Option<[f64; 2]> {
        let ground = self.ground(place);
        let ray = self.attitude.inward((ground - SATELLITE).unit());
        (ground.x * ORBIT >= 1.0).then_some([ray.x, ray.y])
    }

    /// Where a direction meets the ground. Its longitude lies within 90° of the satellite's.
    pub(crate) fn place(&self, uv: [f64; 2]) -> Option<Place> {
        let ray = self.ray(uv);
        let half_chord = (1.0 - ORBIT * ORBIT * (1.0 - ray.x * ray.x)).sqrt();
        let ground = SATELLITE + ray * (-ORBIT * ray.x - half_chord);
        half_chord.is_finite().then(|| self.place_of(ground))
    }

    /// The inverse of [`Self::ground`].
    fn place_of(&self, ground: Vec3) -> Place {
        [self.longitude + ground.y.atan2(ground.x).to_degrees(), ground.z.asin().to_degrees()]
    }

    /// The circle on which the satellite is just rising.
    pub(crate) fn horizon(&self) -> Vec<Place> {
        let radius = (1.0 - ORBIT.powi(-2)).sqrt();
        let bearings = (0..=180).map(|i| f64::from(2 * i).to_radians().sin_cos());
        let circle = bearings.map(|(sin, cos)| Vec3::new(1.0 / ORBIT, radius * cos, radius * sin));
        circle.map(|ground| self.place_of(ground)).collect()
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
        assert!(view.uv([-108.69, 0.0]).is_none());
        assert!(view.uv([170.0, 30.0]).unwrap()[1] < 0.0);
        assert!((view.elevation([170.0, 45.0]).to_degrees() - 38.17).abs() < 0.01);
        let aimed = view.aimed_at([0.05, -0.08]);
        let [east, north] = aimed.place(aimed.uv([-175.0, -20.0]).unwrap()).unwrap();
        assert!((east - 185.0).abs() < 1e-9);
        assert!((north + 20.0).abs() < 1e-9);
    }
}
