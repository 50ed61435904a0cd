//! The plane of the direction cosines u = sin θ cos φ and v = sin θ sin φ.

use crate::math::series::Run;
use crate::physics::Vec3;
use std::f64::consts::FRAC_PI_2;

/// A point of the plane. Those within the unit circle are real directions.
pub(crate) type Uv = [f64; 2];

/// The unit vector in front, or the nearest on the horizon.
pub(crate) fn in_front([u, v]: Uv) -> Vec3 {
    Vec3::new(u, v, (1.0 - u * u - v * v).max(0.0).sqrt()).unit()
}

pub(crate) fn distance(a: Uv, b: Uv) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// Of a grid in which u runs fastest.
pub(crate) fn grid_point([u, v]: [Run; 2], index: usize) -> Uv {
    [u.at(index % u.count), v.at(index / u.count)]
}

/// With u running fastest.
pub(crate) fn grid_points([u, v]: [Run; 2]) -> Vec<Uv> {
    (0..u.count * v.count).map(|index| grid_point([u, v], index)).collect()
}

/// A cut in the xz plane runs along u, and one in the yz plane along v.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum PrincipalPlane {
    Xz,
    Yz,
}

impl PrincipalPlane {
    pub(crate) fn phi(self) -> f64 {
        match self {
            Self::Xz => 0.0,
            Self::Yz => FRAC_PI_2,
        }
    }
}

/// A straight line through a point, parallel to a principal plane.
#[derive(Clone, Copy)]
pub(crate) struct CutLine {
    pub plane: PrincipalPlane,
    pub through: Uv,
}

impl CutLine {
    /// The coordinate along the line of the point that it passes through.
    pub(crate) fn centre(self) -> f64 {
        let [u, v] = self.through;
        if self.plane == PrincipalPlane::Xz { u } else { v }
    }

    /// The coordinate along the line at which it meets the horizon.
    pub(crate) fn horizon(self) -> f64 {
        let [u, v] = self.through;
        let offset = if self.plane == PrincipalPlane::Xz { v } else { u };
        (1.0 - offset.powi(2)).max(0.0).sqrt()
    }

    pub(crate) fn point(self, place: f64) -> Uv {
        let [u, v] = self.through;
        if self.plane == PrincipalPlane::Xz { [place, v] } else { [u, place] }
    }

    /// The grid, one point wide, that samples the line at `places`.
    pub(crate) fn grid(self, places: Run) -> [Run; 2] {
        let [u, v] = self.through.map(|cosine| Run::between(cosine, cosine, 1));
        if self.plane == PrincipalPlane::Xz { [places, v] } else { [u, places] }
    }
}
