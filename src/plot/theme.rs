//! Colours.
//! The curves' hues follow Okabe and Ito's colour-blind-safe set; the maps' follow viridis.

use crate::figure::Ink;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Colour {
    pub rgb: [u8; 3],
    pub alpha: f64,
}

impl Colour {
    pub(crate) const WHITE: Self = Self::hex(0xffffff);

    const fn hex(code: u32) -> Self {
        Self {
            rgb: [(code >> 16) as u8, (code >> 8) as u8, code as u8],
            alpha: 1.0,
        }
    }

    pub(crate) fn faded(self, alpha: f64) -> Self {
        Self { alpha: self.alpha * alpha, ..self }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Theme {
    /// Equal to `--surface` in www/styles/theme.css.
    pub paper: Colour,
    pub grid: Colour,
    pub frame: Colour,
    /// In the order of [`Ink`].
    inks: [u32; 8],
}

impl Theme {
    pub(crate) fn new(dark: bool) -> Self {
        let ([paper, grid, frame], inks) = if dark {
            (
                [0x161c25, 0x283140, 0x566375],
                [0x56b4e9, 0xff9552, 0x35c9a0, 0xe79ac5, 0xf0cf55, 0xa9b8ff, 0xe6ebf2, 0x9dabbe],
            )
        } else {
            (
                [0xffffff, 0xe6eaf0, 0x9aa5b4],
                [0x0072b2, 0xd55e00, 0x00926a, 0xb8568c, 0xc98a00, 0x3fa2dc, 0x18212e, 0x566275],
            )
        };
        Self {
            paper: Colour::hex(paper),
            grid: Colour::hex(grid),
            frame: Colour::hex(frame),
            inks,
        }
    }

    pub(crate) fn ink(&self, ink: Ink) -> Colour {
        Colour::hex(self.inks[ink as usize])
    }
}

/// The colour of a share of a scale; shares beyond 0 and 1 take the end colours.
pub(crate) fn heat(share: f64) -> [u8; 3] {
    const STOPS: [u32; 9] =
        [0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725];
    let place = share.clamp(0.0, 1.0) * (STOPS.len() - 1) as f64;
    let index = (place as usize).min(STOPS.len() - 2);
    let [low, high] = [index, index + 1].map(|stop| Colour::hex(STOPS[stop]).rgb.map(f64::from));
    [0, 1, 2].map(|channel| {
        (low[channel] + (high[channel] - low[channel]) * (place - index as f64) + 0.5) as u8
    })
}

/// [`heat`] at 256 even steps, for filling many pixels.
pub(crate) fn heat_table() -> [[u8; 3]; 256] {
    std::array::from_fn(|step| heat(step as f64 / 255.0))
}
