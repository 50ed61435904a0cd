//! Roots and maxima of functions of one variable.

/// Enough for the bisections alone to narrow an interval by 2¹³³.
const MOST_ROOT_STEPS: usize = 400;
/// Enough to narrow an interval by 10²⁰, which is beyond double precision.
const MOST_SECTIONS: usize = 100;

/// A root of `f` between `a` and `b`, to within `tolerance`; `None` if the signs at the ends agree
/// or `f` gives NaN. Regula falsi with the Illinois rule, and a bisection every third step to bound
/// the worst case.
pub(crate) fn root(
    f: &mut dyn FnMut(f64) -> f64,
    mut a: f64,
    mut b: f64,
    tolerance: f64,
) -> Option<f64> {
    let mut fa = f(a);
    let mut fb = f(b);
    if fa == 0.0 || fb == 0.0 {
        return Some(if fa == 0.0 { a } else { b });
    }
    if fa.is_nan() || fb.is_nan() || fa.signum() == fb.signum() {
        return None;
    }
    for step in 0..MOST_ROOT_STEPS {
        let secant = (a * fb - b * fa) / (fb - fa);
        let x = if step % 3 != 2 && secant > a.min(b) && secant < a.max(b) {
            secant
        } else {
            (a + b) / 2.0
        };
        let fx = f(x);
        if fx.is_nan() {
            return None;
        }
        if fx == 0.0 || (b - a).abs() <= tolerance || x == a || x == b {
            return Some(x);
        }
        if fx.signum() == fb.signum() {
            fa /= 2.0;
        } else {
            (a, fa) = (b, fb);
        }
        (b, fb) = (x, fx);
    }
    Some(b)
}

/// Where `f`, which has one peak between `a` and `b`, is greatest, to within `tolerance`. Golden
/// section.
pub(crate) fn maximum(
    f: &mut dyn FnMut(f64) -> f64,
    mut a: f64,
    mut b: f64,
    tolerance: f64,
) -> f64 {
    /// The share of the interval that each step keeps: (√5 − 1)/2.
    const KEPT: f64 = 0.618_033_988_749_895;
    let mut left = b - KEPT * (b - a);
    let mut right = a + KEPT * (b - a);
    let mut at_left = f(left);
    let mut at_right = f(right);
    for _ in 0..MOST_SECTIONS {
        if (b - a).abs() <= tolerance {
            break;
        }
        if at_left > at_right {
            b = right;
            right = left;
            at_right = at_left;
            left = b - KEPT * (b - a);
            at_left = f(left);
        } else {
            a = left;
            left = right;
            at_left = at_right;
            right = a + KEPT * (b - a);
            at_right = f(right);
        }
    }
    (a + b) / 2.0
}

/// The top of a parabola.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Vertex {
    /// In steps from the middle sample.
    pub offset: f64,
    pub height: f64,
}

/// Of the parabola through three evenly spaced samples. Samples with no top give the middle one.
pub(crate) fn parabola_top(before: f64, middle: f64, after: f64) -> Vertex {
    let curvature = before - 2.0 * middle + after;
    if curvature < 0.0 && curvature.is_finite() {
        let offset = (before - after) / (2.0 * curvature);
        Vertex { offset, height: middle - (before - after) * offset / 4.0 }
    } else {
        Vertex { offset: 0.0, height: middle }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_meet_their_tolerance() {
        for tolerance in [1e-3, 1e-8, 1e-14] {
            let found = root(&mut |x| x.powi(9) - 2.0, 0.0, 10.0, tolerance).unwrap();
            assert!((found - 2f64.powf(1.0 / 9.0)).abs() <= tolerance);
        }
        assert_eq!(root(&mut |x| x * x + 1.0, -1.0, 1.0, 1e-9), None);
    }

    #[test]
    fn the_sine_peaks_at_a_right_angle() {
        assert!(
            (maximum(&mut f64::sin, 0.0, 3.0, 1e-7) - std::f64::consts::FRAC_PI_2).abs() < 1e-6
        );
    }

    #[test]
    fn a_parabolas_top_is_exact() {
        let f = |x: f64| 3.0 - (x - 0.25).powi(2);
        assert_eq!(parabola_top(f(-1.0), f(0.0), f(1.0)), Vertex { offset: 0.25, height: 3.0 });
    }
}
