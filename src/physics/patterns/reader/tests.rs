use super::*;
use crate::math::{decibels, from_decibels, linspace};
use crate::property::check;
use proptest::collection::vec;
use std::f64::consts::PI;

fn sinc(x: f64) -> f64 {
    if x == 0.0 { 1.0 } else { x.sin() / x }
}

fn read(
    places: &[f64],
    ends: Ends,
    precision: Precision,
    power: impl FnMut(&f64) -> f64,
) -> Reading {
    Trace::new(places, &places.iter().map(power).collect::<Vec<_>>(), ends, precision)
        .read(0.0, Beams::default())
}

#[test]
fn noise_on_a_beam_makes_no_side_lobes() {
    check(20, vec(-0.5..0.5, 2001), |errors| {
        let mut errors = errors.into_iter();
        let noisy = |x: &f64| sinc(*x).powi(2) * from_decibels(errors.next().unwrap());
        let reading = read(&linspace(-10.0, 10.0, 2001), Ends::Cut, Precision::SAMPLED, noisy);
        assert!((reading.side_lobe_level() + 13.26).abs() < 0.6, "{reading:?}");
        assert!((reading.first_nulls[1].unwrap() - PI).abs() < 0.02);
        assert!(reading.shoulder.is_none());
    });
}

#[test]
fn a_twin_is_counted_and_is_no_side_lobe() {
    let twins = |x: &f64| sinc(*x).powi(2).max(0.99 * sinc(x - 40.0).powi(2));
    let reading = read(&linspace(-10.0, 50.0, 601), Ends::Cut, Precision::DOUBLE, twins);
    assert_eq!(reading.twins, 1);
    assert!(reading.peak.place.abs() < 1e-9);
    assert!((reading.side_lobe_level() + 13.26).abs() < 0.01);
}

#[test]
fn a_lobe_that_has_merged_is_a_shoulder() {
    // The level's slope, 1 + 0.95 cos x, is least at x = π, where the level is 4π dB down.
    let level = |x: &f64| from_decibels(-4.0 * (x.abs() + 0.95 * x.abs().sin()));
    let reading = read(&linspace(-6.0, 6.0, 1201), Ends::Cut, Precision::DOUBLE, level);
    assert!(reading.side_lobe.is_none());
    assert!((reading.shoulder_level() + 4.0 * PI).abs() < 0.01);
    let gaussian =
        read(&linspace(-6.0, 6.0, 1201), Ends::Cut, Precision::DOUBLE, |x| (-x * x).exp());
    assert!(gaussian.shoulder.is_none());
}

#[test]
fn a_null_that_a_file_clips_lies_in_the_middle_of_the_floor() {
    let clipped = |angle: &f64| angle.to_radians().cos().powi(6).max(from_decibels(-45.0));
    let reading = read(&linspace(-179.0, 180.0, 360), Ends::Joined, Precision::SAMPLED, clipped);
    assert_eq!(reading.first_nulls, [Some(-90.0), Some(90.0)]);
}

#[test]
fn a_rising_end_is_a_lobe_only_where_the_pattern_ends() {
    let places = linspace(-4.0, 4.0, 81);
    let level =
        |ends| read(&places, ends, Precision::DOUBLE, |x| sinc(*x).powi(2)).side_lobe_level();
    assert!((level(Ends::Edge) - 2.0 * decibels(sinc(4.0).abs())).abs() < 1e-9);
    assert!(level(Ends::Cut).is_nan());
}

#[test]
fn the_top_of_a_slanted_narrow_hill_is_found() {
    let hill = |&[x, y]: &[f64; 2]| (-(x + y - 1.0).powi(2) - 0.03 * (x - y - 0.4).powi(2)).exp();
    let summit =
        climb([0.0, 0.0], 0.25, 0.005, &|points| Ok(points.iter().map(hill).collect())).unwrap();
    assert!((summit.at[0] - 0.7).abs() < 1e-3 && (summit.at[1] - 0.3).abs() < 1e-3, "{summit:?}");
}
