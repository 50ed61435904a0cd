//! The band over which a match holds.

use crate::math::search::root;

/// An unbroken range of frequencies over which a reflection stays under a limit.
#[derive(Clone, Copy, Debug)]
pub struct Band {
    /// In Hz.
    pub low: f64,
    /// In Hz.
    pub high: f64,
    /// It reaches an end of the range that was searched, other than 0 Hz, so it may be wider.
    pub cut_short: bool,
}

impl Band {
    /// In Hz.
    pub fn width(&self) -> f64 {
        self.high - self.low
    }

    /// The width over the middle frequency.
    pub(crate) fn fractional_width(&self) -> f64 {
        2.0 * self.width() / (self.low + self.high)
    }

    /// The band about `centre` in which `excess` is not positive; `None` if it is positive there.
    ///
    /// `below` and `above` are the frequencies to try, outward from the centre, and close enough
    /// not to step over a peak.
    pub fn around(
        centre: f64,
        excess: &dyn Fn(f64) -> f64,
        below: &mut dyn Iterator<Item = f64>,
        above: &mut dyn Iterator<Item = f64>,
    ) -> Option<Self> {
        (excess(centre) <= 0.0).then(|| {
            let low = edge(centre, excess, below);
            let high = edge(centre, excess, above);
            Self {
                low: low.frequency,
                high: high.frequency,
                cut_short: low.cut_short || high.cut_short,
            }
        })
    }
}

/// A band that reaches this share of its centre is taken to reach 0 Hz.
const NEARLY_DIRECT: f64 = 1e-6;

struct Edge {
    frequency: f64,
    cut_short: bool,
}

fn edge(centre: f64, excess: &dyn Fn(f64) -> f64, outward: &mut dyn Iterator<Item = f64>) -> Edge {
    let mut inside = centre;
    for frequency in outward {
        if excess(frequency) > 0.0 {
            let crossing = root(&mut |f| excess(f), inside, frequency, 1e-12 * centre);
            return Edge { frequency: crossing.unwrap_or(inside), cut_short: false };
        }
        inside = frequency;
    }
    if inside <= NEARLY_DIRECT * centre {
        Edge { frequency: 0.0, cut_short: false }
    } else {
        Edge { frequency: inside, cut_short: true }
    }
}
