use num_complex::Complex64;

/// The state of a fully polarized wave that travels along +z: a point on the Poincaré sphere.
#[derive(Clone, Copy, Debug)]
pub struct PolarizationState {
    /// Stokes's Q, U and V over I. V is positive for a right-hand wave in the IEEE's sense.
    pub stokes: [f64; 3],
}

impl PolarizationState {
    /// From the phasors of the field along x and y, which are not both zero.
    pub fn from_components(x: Complex64, y: Complex64) -> Self {
        let size = x.norm().hypot(y.norm());
        let (x, y) = (x / size, y / size);
        let product = 2.0 * x * y.conj();
        Self::from_stokes([x.norm_sqr() - y.norm_sqr(), product.re, product.im])
    }

    /// `minor_over_major` is positive for a right-hand wave, and `tilt` is the major axis's angle from x.
    pub fn from_ellipse(minor_over_major: f64, tilt: f64) -> Self {
        let (sin, cos) = (2.0 * minor_over_major.atan()).sin_cos();
        Self::from_stokes([cos * (2.0 * tilt).cos(), cos * (2.0 * tilt).sin(), sin])
    }

    /// The polarized part of a wave with these Q, U and V, which are not all zero.
    pub fn from_stokes(stokes: [f64; 3]) -> Self {
        let size = stokes[0].hypot(stokes[1]).hypot(stokes[2]);
        // cos 90° is not quite zero, which would give a linear wave a sense and a circular one a tilt.
        Self {
            stokes: stokes.map(|part| if part.abs() < 1e-14 * size { 0.0 } else { part / size }),
        }
    }

    /// Positive for a right-hand wave and zero for a linear one.
    pub fn minor_over_major(&self) -> f64 {
        let [q, u, v] = self.stokes;
        v / (1.0 + q.hypot(u))
    }

    /// In (−π/2, π/2]; `None` for a circle.
    pub fn tilt(&self) -> Option<f64> {
        let [q, u, _] = self.stokes;
        (q != 0.0 || u != 0.0).then(|| u.atan2(q) / 2.0)
    }

    /// The phasors along x and y of a wave of unit power, with x's real.
    pub fn components(&self) -> [Complex64; 2] {
        let [q, u, v] = self.stokes;
        [
            ((1.0 + q) / 2.0).sqrt().into(),
            Complex64::from_polar(((1.0 - q) / 2.0).sqrt(), (0.0 - v).atan2(u)),
        ]
    }

    /// The share of this wave's power that an antenna takes whose best-received wave is `antenna`, when the share
    /// `degree` of the wave is polarized.
    pub fn efficiency(&self, antenna: &Self, degree: f64) -> f64 {
        // cos² of half the arc between them, by the chord, which is exactly zero for opposite states.
        let matched: f64 =
            self.stokes.iter().zip(antenna.stokes).map(|(a, b)| (a + b).powi(2) / 4.0).sum();
        (1.0 - degree) / 2.0 + degree * if matched < 1e-28 { 0.0 } else { matched.min(1.0) }
    }

    pub fn orthogonal(&self) -> Self {
        Self { stokes: self.stokes.map(|part| 0.0 - part) }
    }
}
