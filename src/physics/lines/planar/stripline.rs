//! Stripline, by Wheeler (1978): 0.5 % where the widened strip is under ten times the space
//! beside it.

use super::{Board, QuasiTem};
use crate::physics::constants::VACUUM_IMPEDANCE;
use std::f64::consts::PI;

pub(super) fn mode(board: &Board, width: f64) -> QuasiTem {
    let in_air = impedance_in_air(width, board.height, board.thickness);
    QuasiTem {
        impedance: in_air / board.permittivity.sqrt(),
        permittivity: board.permittivity,
    }
}

pub(super) fn is_beyond_fit(board: &Board, width: f64) -> bool {
    width > 10.0 * (board.height - board.thickness)
}

/// The conductor loss over the surface resistance, by Wheeler's incremental inductance:
/// every wall recedes a little.
pub(super) fn loss_per_ohm(board: &Board, width: f64, mode: QuasiTem) -> f64 {
    let Board { height, thickness, .. } = *board;
    let step = 1e-4 * thickness.min(width);
    let receded =
        |by: f64| impedance_in_air(width - 2.0 * by, height + 2.0 * by, thickness - 2.0 * by);
    let slope = (receded(step) - receded(-step)) / (2.0 * step);
    slope / (2.0 * VACUUM_IMPEDANCE * mode.impedance)
}

fn impedance_in_air(width: f64, spacing: f64, thickness: f64) -> f64 {
    let x = thickness / spacing;
    let power = 2.0 / (1.0 + 2.0 / 3.0 * x / (1.0 - x));
    let edges = (x / (2.0 - x)).powi(2) + (0.0796 * x / (width / spacing + 1.1 * x)).powf(power);
    let widening = if x > 0.0 { x / (PI * (1.0 - x)) * (1.0 - edges.ln() / 2.0) } else { 0.0 };
    let y = 8.0 / (PI * (width / (spacing - thickness) + widening));
    VACUUM_IMPEDANCE / (4.0 * PI) * (y / 2.0 * (y + (y * y + 6.27).sqrt())).ln_1p()
}
