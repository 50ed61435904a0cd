use crate::math::search::root;

/// An unbroken range of frequencies over which a reflection stays under a limit.
#[derive(Clone, Copy, Debug)]
pub struct Band {
    pub low: f64,
    pub high: f64,
    /// It reaches an end of the range that was searched, other than 0 Hz, so the true band may be wider.
    pub cut_short: bool,
}

impl Band {
    pub fn width(&self) -> f64 {
        self.high - self.low
    }

    /// The width over the middle frequency.
    pub(crate) fn fractional_width(&self) -> f64 {
        2.0 * self.width() / (self.low + self.high)
    }

    /// The band about `centre` in which `excess` is not positive; `None` if it is positive there. `below` and `above`
    /// are the frequencies to try, outward from the centre, and close enough not to step over a peak.
    pub fn around(
        centre: f64,
        excess: &dyn Fn(f64) -> f64,
        below: &mut dyn Iterator<Item = f64>,
        above: &mut dyn Iterator<Item = f64>,
    ) -> Option<Self> {
        let edge = |outward: &mut dyn Iterator<Item = f64>| {
            let mut inside = centre;
            for frequency in outward {
                if excess(frequency) > 0.0 {
                    return (
                        root(&mut |f| excess(f), inside, frequency, 1e-12 * centre)
                            .unwrap_or(inside),
                        false,
                    );
                }
                inside = frequency;
            }
            if inside <= 1e-6 * centre { (0.0, false) } else { (inside, true) }
        };
        (excess(centre) <= 0.0).then(|| {
            let (low, high) = (edge(below), edge(above));
            Self { low: low.0, high: high.0, cut_short: low.1 || high.1 }
        })
    }
}
