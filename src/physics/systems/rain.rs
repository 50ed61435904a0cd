//! Attenuation by rain, by ITU-R P.838-3, from 1 to 1000 GHz.

use std::f64::consts::FRAC_PI_4;

/// The tilt that stands for circular polarization.
pub(crate) const CIRCULAR_TILT: f64 = FRAC_PI_4;

/// Gaussians on a straight line, against the logarithm of the frequency in GHz.
struct Fit {
    /// Each one's height, centre and width: a, b and c of the recommendation's tables.
    gaussians: &'static [[f64; 3]],
    slope: f64,
    offset: f64,
}

const LOG_K_HORIZONTAL: Fit = Fit {
    gaussians: &[
        [-5.33980, -0.10008, 1.13098],
        [-0.35351, 1.26970, 0.45400],
        [-0.23789, 0.86036, 0.15354],
        [-0.94158, 0.64552, 0.16817],
    ],
    slope: -0.18961,
    offset: 0.71147,
};

const LOG_K_VERTICAL: Fit = Fit {
    gaussians: &[
        [-3.80595, 0.56934, 0.81061],
        [-3.44965, -0.22911, 0.51059],
        [-0.39902, 0.73042, 0.11899],
        [0.50167, 1.07319, 0.27195],
    ],
    slope: -0.16398,
    offset: 0.63297,
};

const ALPHA_HORIZONTAL: Fit = Fit {
    gaussians: &[
        [-0.14318, 1.82442, -0.55187],
        [0.29591, 0.77564, 0.19822],
        [0.32177, 0.63773, 0.13164],
        [-5.37610, -0.96230, 1.47828],
        [16.1721, -3.29980, 3.43990],
    ],
    slope: 0.67849,
    offset: -1.95537,
};

const ALPHA_VERTICAL: Fit = Fit {
    gaussians: &[
        [-0.07771, 2.33840, -0.76284],
        [0.56727, 0.95545, 0.54039],
        [-0.20238, 1.14520, 0.26809],
        [-48.2991, 0.791669, 0.116226],
        [48.5833, 0.791459, 0.116479],
    ],
    slope: -0.053739,
    offset: 0.83433,
};

impl Fit {
    fn at(&self, x: f64) -> f64 {
        let gaussian = |[a, b, c]: &[f64; 3]| a * (-((x - b) / c).powi(2)).exp();
        self.gaussians.iter().map(gaussian).sum::<f64>() + self.slope * x + self.offset
    }
}

/// Rain attenuates by k·R^α, with R in mm/h.
pub(crate) struct PowerLaw {
    /// In dB/km.
    pub k: f64,
    pub alpha: f64,
}

impl PowerLaw {
    pub(crate) fn new(frequency: f64, elevation: f64, tilt: f64) -> Self {
        let x = (frequency / 1e9).log10();
        let horizontal_share = (1.0 + elevation.cos().powi(2) * (2.0 * tilt).cos()) / 2.0;
        let horizontal = 10f64.powf(LOG_K_HORIZONTAL.at(x)) * horizontal_share;
        let vertical = 10f64.powf(LOG_K_VERTICAL.at(x)) * (1.0 - horizontal_share);
        let k = horizontal + vertical;
        let alpha = (horizontal * ALPHA_HORIZONTAL.at(x) + vertical * ALPHA_VERTICAL.at(x)) / k;
        Self { k, alpha }
    }
}

/// k in dB/km and α of rain's attenuation k·R^α, with R in mm/h, by ITU-R P.838-3.
///
/// `tilt` is the polarization's angle from the horizontal; use 45° for circular.
pub fn rain_coefficients(frequency: f64, elevation: f64, tilt: f64) -> [f64; 2] {
    let PowerLaw { k, alpha } = PowerLaw::new(frequency, elevation, tilt);
    [k, alpha]
}

/// An even layer of rain. The default is none.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rain {
    /// In mm/h.
    pub rate: f64,
    /// It falls evenly from this height above the station.
    pub height: f64,
    /// The polarization's angle from the horizontal; 45° for circular.
    pub tilt: f64,
}

impl Rain {
    /// In dB/m, by ITU-R P.838-3.
    pub fn attenuation(&self, frequency: f64, elevation: f64) -> f64 {
        if self.rate == 0.0 {
            return 0.0;
        }
        let law = PowerLaw::new(frequency, elevation, self.tilt);
        1e-3 * law.k * self.rate.powf(law.alpha)
    }
}
