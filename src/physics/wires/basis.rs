//! NEC-2's current expansion (Burke and Poggio, 1981, part I, section III.1). Lengths are in radians.
//!
//! Each segment has a function that peaks on it and dies away smoothly over its neighbours. Every one of them obeys
//! Kirchhoff's law and shares the charge at a junction as Wu and King found, so any sum of them does too.

use super::Junctions;
use super::kernel::Piece;

/// The weights of 1, sin s and cos s − 1, with s measured from a segment's centre.
pub(crate) type Terms<T> = [T; 3];

/// The segments that a function lies on, its own first, and its terms there.
pub(crate) type Function = Vec<(usize, Terms<f64>)>;

const EULER_GAMMA: f64 = 0.577_215_664_901_532_9;

/// The charge per length that a wire takes at a junction, up to a common factor.
fn capacity(piece: &Piece) -> f64 {
    1.0 / ((2.0 / piece.radius).ln() - EULER_GAMMA)
}

/// With `cut`, the function is zero at the segment's first end and has no tail there.
pub(crate) fn function(
    pieces: &[Piece],
    junctions: &Junctions,
    index: usize,
    cut: bool,
) -> Function {
    let own = &pieces[index];
    let neighbours =
        |side: usize| if cut && side == 0 { &[] } else { junctions.meeting((index, side)) };
    // At each end, p·current + q·(its slope outward) = 0.
    let condition = |side: usize| {
        let (p, q) = match neighbours(side) {
            _ if cut && side == 0 => (1.0, 0.0),
            _ if junctions.is_grounded((index, side)) => (0.0, 1.0),
            // What flows onto the wire's flat end: J₁(ka)/J₀(ka).
            [] => (1.0, own.radius / 2.0 * (1.0 + own.radius.powi(2) / 8.0)),
            others => (
                capacity(own),
                others
                    .iter()
                    .map(|end| &pieces[end.0])
                    .map(|other| capacity(other) * other.sin / other.cos)
                    .sum(),
            ),
        };
        [p, p * own.sin + q * own.cos, p * own.sag - q * own.sin]
    };
    let ([p0, b0, c0], [p1, b1, c1]) = (condition(0), condition(1));
    // The terms are orthogonal to (p0, −b0, c0) and (p1, b1, c1), and 1 at the centre.
    let scale = -b0 * c1 - c0 * b1;
    let terms = [1.0, (c0 * p1 - p0 * c1) / scale, (p0 * b1 + b0 * p1) / scale];
    let mut function = vec![(index, terms)];
    for (side, sign) in [(0, -1.0), (1, 1.0)] {
        let charge = (terms[1] * own.cos - sign * terms[2] * own.sin) / capacity(own);
        for &(other, end) in neighbours(side) {
            // A multiple of 1 − cos(distance from the far end), with the slope that its share of the charge needs.
            let (piece, toward) = (&pieces[other], if end == 1 { 1.0 } else { -1.0 });
            let size = toward * charge * capacity(piece) / (2.0 * piece.sin * piece.cos);
            function
                .push((other, [-size * piece.sag, size * toward * piece.sin, -size * piece.cos]));
        }
    }
    function
}
