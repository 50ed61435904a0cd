//! Any pattern over the sphere, as a solid and as a map.

use super::cuts::Scale;
use crate::calculators::frame::{Antenna, Job, Report};
use crate::figure::{Axis, Balloon, Chart, Curve, Ink, Map, Plot, Space};
use crate::math::{linspace, round_below};
use crate::physics::Error;
use crate::physics::far_field::Direction;
use crate::texts::message;
use crate::units::NUMBER;

/// The power at θ and φ in radians.
type Power<'a> = &'a dyn Fn(f64, f64) -> f64;

/// A pattern that lies within `reach` degrees of z, if that is a small angle, is drawn wider.
pub(crate) fn report_solid(
    job: &Job,
    report: &mut Report,
    power: Power,
    scale: &Scale,
    reach: f64,
) {
    let reach = if reach < 60.0 { reach } else { 180.0 };
    let magnification = if reach < 60.0 { round_below(110.0 / reach) } else { 1.0 };
    let (theta, phi) = (linspace(0.0, reach, 91), linspace(0.0, 360.0, 73));
    let level =
        |theta: f64, phi: f64| scale.of(power(theta.to_radians(), (phi % 360.0).to_radians()));
    let levels =
        phi.iter().flat_map(|&phi| theta.iter().map(move |&theta| level(theta, phi))).collect();
    let balloon = Balloon {
        theta: theta.into_iter().collect(),
        phi: phi.into_iter().collect(),
        levels,
        scale: scale.axis(job, 0.0),
        magnification,
    };
    let side = if magnification > 1.0 { 0.5 } else { 1.1 };
    let axis = |label: &str, end| Curve {
        points: vec![[0.0; 3], end],
        ink: Ink::Muted,
        label: label.into(),
    };
    let space = Space {
        pattern: Some(balloon),
        curves: vec![
            axis("x", [side, 0.0, 0.0]),
            axis("y", [0.0, side, 0.0]),
            axis("z", [0.0, 0.0, 1.1]),
        ],
        caption: if magnification > 1.0 {
            job.say(message("caption-magnified").with("times", NUMBER.of(magnification)))
        } else {
            String::new()
        },
        ..Space::default()
    };
    report.figure_old("sphere-3d", Plot::Space(space));
}

/// The same for an antenna, whose directions are best solved all at once.
pub(crate) fn report_balloon(
    job: &Job,
    report: &mut Report,
    antenna: &Antenna,
    depth: f64,
) -> Result<(), Error> {
    let toward = |index: usize| {
        Direction::new(
            ((index % 91) as f64 * 2.0).to_radians(),
            ((index / 91) as f64 * 5.0).to_radians(),
        )
    };
    let fields =
        antenna.field.fields(&(0..91 * 72).map(toward).collect::<Vec<_>>(), job.progress)?;
    let step = |angle: f64, size: f64| (angle.to_degrees() / size).round() as usize;
    let power = |theta, phi| fields[step(phi, 5.0) * 91 + step(theta, 2.0)].gain();
    report_solid(
        job,
        report,
        &power,
        &Scale::of_gain(antenna.field.field(antenna.beam)?.gain(), depth),
        180.0,
    );
    Ok(())
}

pub(crate) fn report_map(job: &Job, report: &mut Report, power: Power, scale: &Scale, peak: f64) {
    let (theta, phi) = (linspace(0.0, 180.0, 91), linspace(0.0, 360.0, 121));
    let values = theta.iter().flat_map(|theta| {
        phi.iter().map(move |phi| scale.of(power(theta.to_radians(), (phi % 360.0).to_radians())))
    });
    let map = Map {
        chart: Chart::new(
            Axis::new("φ".into(), "°").range(0.0, 360.0),
            Axis::new("θ".into(), "°").range(0.0, 180.0),
        ),
        columns: phi.len(),
        values: values.collect(),
        scale: scale.axis(job, 0.0),
        contours: [0.5, 0.1, 0.01].map(|share| scale.of(share * peak)).into(),
        round: false,
    };
    report.figure_old("sphere-map", Plot::Map(map));
}
