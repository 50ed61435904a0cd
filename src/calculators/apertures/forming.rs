//! An aperture's pattern as it forms, from the near field to the far.

use super::Wavelength;
use crate::calculators::frame::*;
use crate::figure::{Axis, Chart, Drag, Handle, Ink, Mark, Plot, Series, Stroke, Target};
use crate::math::{decibels, linspace};
use crate::physics::Error;
use crate::physics::apertures::{FarFieldLimit, Mouth, NearField, PlainAperture};
use crate::texts::{Text, aperture as text};
use crate::units::{DECIBELS, LENGTH, NUMBER};

inputs! {
    pub(super) struct DistanceInputs {
        distance_ratio: Option<f64> = number(NUMBER, "0.005", "4").within(1e-6, 1e4).default("0.1"),
        distance: Option<f64> = size("2 λ", "10000 λ").instead_of(Self::distance_ratio),
    }
}

/// An aperture as it is seen from one distance.
struct Forming<'a> {
    job: &'a Job<'a>,
    wavelength: Wavelength,
    aperture: &'a PlainAperture,
    mouth: &'a Mouth,
    distance: f64,
}

pub(super) fn report(
    inputs: &DistanceInputs,
    job: &Job,
    report: &mut Report,
    wavelength: Wavelength,
    aperture: &PlainAperture,
    mouth: &Mouth,
) -> Result<(), Stop> {
    let distance = match inputs.distance {
        Some(metres) => {
            wavelength.size(DistanceInputs::distance, metres, [NearField::NEAREST, 1e10])?
        }
        None => inputs.distance_ratio.needed()? * mouth.far_field_distance(),
    };
    report.group(text::GROUP_DISTANCE);
    report.value(text::VALUE_DISTANCE, wavelength.length(distance));
    report.derived(DistanceInputs::distance_ratio, distance / mouth.far_field_distance());
    match (Forming { job, wavelength, aperture, mouth, distance }).report(report) {
        Err(Error::Cancelled) => return Err(Stop::Cancelled),
        Err(_) => report.warn(text::WARNING_TOO_NEAR),
        Ok(()) => {}
    }
    Ok(())
}

/// A figure whose failure is not a refusal.
fn figure(
    report: &mut Report,
    title: Text,
    draw: &dyn Fn() -> Result<Drawing, Error>,
) -> Result<(), Error> {
    let mut outcome = Ok(());
    report.figure(title, || draw().map_err(|error| outcome = Err(error)).ok());
    outcome
}

/// In dB, of a field's strength.
fn level(strength: f64) -> f64 {
    decibels(strength * strength).max(-200.0)
}

impl Forming<'_> {
    fn report(&self, report: &mut Report) -> Result<(), Error> {
        let on_axis = level(NearField::on_axis(self.aperture, self.distance, self.job.progress)?);
        report.value(text::VALUE_FIELD_ON_AXIS, DECIBELS.of(on_axis));
        figure(report, text::FIGURE_FORMING, &|| self.across())?;
        figure(report, text::FIGURE_ON_AXIS, &|| self.along_axis(on_axis))
    }

    fn far_field(&self) -> Result<FarFieldLimit<'_>, Error> {
        FarFieldLimit::new(self.aperture, self.mouth, self.job.progress)
    }

    fn field_axis(&self, top: f64, depth: f64) -> Axis {
        Axis::new(self.job.say(text::AXIS_FIELD_OVER_APERTURE), "dB").range(top - depth, top)
    }

    /// The field along x, at the chosen distance.
    fn across(&self) -> Result<Drawing, Error> {
        let Self { job, wavelength, aperture, distance, .. } = *self;
        let far_field = self.far_field()?;
        // Past the aperture's edge, and five lobes out.
        let reach = 0.7 * aperture.width() + distance * (5.0 / aperture.width()).min(1.5);
        let points: Vec<_> = linspace(0.0, reach, 141).into_iter().map(|x| [x, distance]).collect();
        let strengths = NearField::new(aperture, distance, reach)?.at(&points, job.progress)?;
        let drawn = |([x, _], strength): ([f64; 2], f64)| [wavelength.metres(x), level(strength)];
        let right: Vec<_> = points.into_iter().zip(strengths).map(drawn).collect();
        let left = right.iter().rev().map(|&[x, level]| [-x, level]);
        let both = left.chain(right.iter().copied());
        let highest = right.iter().map(|&[_, level]| level).fold(-150.0, f64::max);

        let far_point = |x| [wavelength.metres(x), level(far_field.at(x, distance))];
        let far_name = job.say(text::SERIES_FAR_FIELD);
        let far = Series::traced(far_name, Ink::Strong, [-reach, reach], 401, &far_point);
        let end = wavelength.metres(reach);
        let edge = wavelength.metres(0.5 * aperture.width());
        let chart = Chart::new(
            Axis::scaled("x".into(), &LENGTH.unit_for(end)).range(-end, end),
            self.field_axis(5.0 * (highest / 5.0 + 0.6).ceil(), 50.0),
        )
        .with(far.stroke(Stroke::Dashed))
        .with(Series::new(job.say(text::SERIES_TRUE_FIELD), Ink::Blue, both))
        .marked(Mark::Vertical { x: -edge, label: String::new() })
        .marked(Mark::Vertical { x: edge, label: String::new() });
        let drawing = Drawing::new(Plot::Cartesian(chart.in_axis_units()));
        Ok(drawing.with("distance", wavelength.length(distance)))
    }

    /// The field against distance. `on_axis` is its level at the chosen one.
    fn along_axis(&self, on_axis: f64) -> Result<Drawing, Error> {
        let Self { job, wavelength, aperture, distance, .. } = *self;
        let far_field = self.far_field()?;
        let far_limit = self.mouth.far_field_distance();
        let nearest = (far_limit / 60.0).max(NearField::NEAREST);
        let points = points_on_axis(nearest, far_limit);
        let strengths = NearField::new(aperture, nearest, 0.0)?.at(&points, job.progress)?;
        let drawn = |&[_, z]: &[f64; 2], strength| [wavelength.metres(z), level(strength)];
        let far = points.iter().map(|point @ &[x, z]| drawn(point, far_field.at(x, z)));
        let near = points.iter().zip(strengths).map(|(point, strength)| drawn(point, strength));
        let chart = Chart::new(
            job.axis(text::INPUT_DISTANCE, wavelength.length(far_limit / 10.0)).logarithmic(),
            self.field_axis(10.0, 40.0),
        )
        .with(Series::new(job.say(text::SERIES_FAR_FIELD), Ink::Strong, far).stroke(Stroke::Dashed))
        .with(Series::new(job.say(text::SERIES_TRUE_FIELD), Ink::Blue, near))
        .marked(Mark::Vertical { x: wavelength.metres(far_limit), label: "2D²/λ".into() });

        let target = Target::new(DistanceInputs::distance, wavelength.length(distance))
            .within(wavelength.metres(nearest), wavelength.metres(4.0 * far_limit));
        let label = job.label(DistanceInputs::distance);
        let at = [wavelength.metres(distance), on_axis];
        let handle = Handle::new(label, at, Ink::Orange, Drag::along_x(target)).following_clicks();
        Ok(Drawing::new(Plot::Cartesian(chart.in_axis_units())).handle(handle))
    }
}

/// Evenly spaced in the phase of the rim, and then in the logarithm.
fn points_on_axis(nearest: f64, far_limit: f64) -> Vec<[f64; 2]> {
    let rippling = linspace(1.0 / nearest, 4.0 / far_limit, 140).into_iter().map(f64::recip);
    let falling = linspace(-1.3, 1.4, 30).into_iter().map(|log| far_limit * log.exp());
    rippling.chain(falling).filter(|&z| z >= nearest).map(|z| [0.0, z]).collect()
}
