//! What every horn and open guide reports of its pattern.

use super::wavelength;
use crate::calculators::frame::{Antenna, Job, Report};
use crate::calculators::patterns::cuts::{self, Cut, Scale};
use crate::calculators::patterns::sphere_views;
use crate::math::decibels;
use crate::math::search::root;
use crate::physics::Vec3;
use crate::physics::apertures::{Mouth, Plane};
use crate::physics::far_field::{Direction, Field};
use crate::physics::patterns::reader::climb_on_sphere;
use crate::physics::patterns::{Curve, Pointwise, Shared};
use crate::units::{ANGLE, AREA, DECIBELS, GAIN, LENGTH};
use std::f64::consts::{FRAC_PI_4, PI};
use std::sync::Arc;

/// A cross-polar part further than this below the peak is not shown.
const FAINTEST_CROSS: f64 = 1e-7;

pub(crate) struct Radiator {
    pub mouth: Arc<Mouth>,
    /// The E plane, the H plane, and the cross-polar part between them if there is any.
    pub cuts: Vec<Cut>,
    pub peak: f64,
}

/// A beam that is split in both planes has its peaks between them. NaN if it is not.
fn peak_off_the_planes(mouth: &Mouth, cuts: &[Cut]) -> f64 {
    let [v, u] = [0, 1].map(|plane| cuts[plane].lobes.peak[0].to_radians().sin());
    if u == 0.0 || v == 0.0 {
        return f64::NAN;
    }
    let start = Vec3::new(u, v, (1.0 - u * u - v * v).max(0.0).sqrt()).unit();
    let gains = |around: &[Direction]| {
        Ok(around.iter().map(|&toward| mouth.toward(toward).gain()).collect())
    };
    climb_on_sphere(start, 0.2 / mouth.size.max(1.0), &gains)
        .map_or(f64::NAN, |summit| summit.power)
}

impl Radiator {
    /// `names` are the texts of the yz and xz planes.
    pub(crate) fn new(job: &Job, mouth: Mouth, names: [&str; 2]) -> Self {
        let cut = |name: &str, phi: f64, part: fn(Field) -> f64| {
            let power = |angle: f64| part(mouth.toward(Direction::new(angle.to_radians(), phi)));
            Cut::new(job.say(name), Curve::around(0.0, 60.0 / mouth.size, &power), 0.0)
        };
        let mut cuts = vec![
            cut(names[0], Plane::E.phi(), Field::gain),
            cut(names[1], Plane::H.phi(), Field::gain),
        ];
        let peak = peak_off_the_planes(&mouth, &cuts)
            .max(cuts[0].lobes.peak[1])
            .max(cuts[1].lobes.peak[1]);
        // Behind the mouth, Ludwig's definition no longer tells co- from cross-polar.
        let mut cross = Cut {
            is_cross_polar: true,
            ..cut("series-cross-polar-45", FRAC_PI_4, |field| field.x.norm_sqr())
        };
        cross.curve = Curve::from_samples(
            cross.curve.points.into_iter().filter(|point| point[0].abs() <= 90.0).collect(),
        );
        cross.lobes = cross.curve.lobes(0.0);
        cuts.extend(Some(cross).filter(|cross| cross.lobes.peak[1] > FAINTEST_CROSS * peak));
        Self { mouth: Arc::new(mouth), cuts, peak }
    }

    pub(crate) fn of_horn(job: &Job, mouth: Mouth) -> Self {
        Self::new(job, mouth, ["series-e-plane", "series-h-plane"])
    }

    /// `planes` end the keys of the yz and xz planes' values.
    pub(crate) fn report_values(&self, job: &Job, report: &mut Report, planes: [&str; 2]) {
        report.group_old("beam");
        report.value_old("directivity", GAIN.of(decibels(self.peak))).headline();
        for (plane, cut) in planes.iter().zip(&self.cuts) {
            // A beam that a large phase error has split has no one width.
            let width = if cut.curve.at(0.0).unwrap_or(0.0) >= cut.lobes.peak[1] / 2.0 {
                cut.lobes.beamwidth()
            } else {
                f64::NAN
            };
            report.value_old(&format!("beamwidth_{plane}"), ANGLE.of(width)).headline();
        }
        // A back lobe is no headline, as aperture theory only guesses at it.
        let is_ahead = self.cuts[..2]
            .iter()
            .any(|cut| cut.lobes.side_lobe.is_some_and(|lobe| lobe[0].abs() < 90.0));
        report
            .value_old("side_lobe_level", DECIBELS.of(cuts::side_lobe_level(&self.cuts)))
            .headline = is_ahead;
        for (plane, cut) in planes.iter().zip(&self.cuts) {
            report
                .value_old(&format!("side_lobe_{plane}"), DECIBELS.of(cut.lobes.side_lobe_level()));
        }
        cuts::report_shoulder(report, &self.cuts);
        if let Some(cross) = self.cuts.get(2) {
            report.value_old(
                "cross_polar_level",
                DECIBELS.of(decibels(cross.lobes.peak[1] / self.peak)),
            );
        }
        report
            .value_old("effective_area", AREA.of(self.peak * wavelength(job).powi(2) / (4.0 * PI)));
        report.value_old(
            "far_field_distance",
            LENGTH.of(2.0 * self.mouth.size.powi(2) * wavelength(job)),
        );
        if self.mouth.directivity() < 0.99 * self.peak {
            report.warn("warning-split-beam");
        }
        report.radiates(Antenna {
            field: Arc::new(Shared(self.mouth.clone())),
            beam: Direction::new(0.0, 0.0),
            size: self.mouth.size,
        });
    }

    pub(crate) fn report_phase_centres(&self, job: &Job, report: &mut Report) {
        for (key, plane) in [("phase_centre_e", Plane::E), ("phase_centre_h", Plane::H)] {
            report.value_old(key, LENGTH.of(self.mouth.phase_centre(plane) * wavelength(job)));
        }
    }

    /// Where the mean of the two planes is `level` dB below the axis.
    pub(crate) fn angle_at(&self, level: f64) -> Option<f64> {
        let gain = |theta: f64| {
            self.cuts[..2].iter().filter_map(|cut| cut.curve.at(theta.to_degrees())).sum::<f64>()
                / 2.0
        };
        let mut excess = |theta: f64| decibels(gain(theta) / gain(0.0)).max(-300.0) - level;
        let step = 0.1 / self.mouth.size.max(1.0);
        let beyond = (1..(PI / step) as usize)
            .map(|i| step * i as f64)
            .find(|&theta| excess(theta) < 0.0)?;
        root(&mut excess, beyond - step, beyond, 1e-9)
    }

    pub(crate) fn report_figures(&self, job: &Job, report: &mut Report) {
        let scale = Scale::new(job, self.peak, Some(self.peak));
        cuts::report_straight(job, report, &self.cuts, &scale);
        let widest = self.cuts[0].lobes.beamwidth().max(self.cuts[1].lobes.beamwidth());
        if widest > 2.0 || widest.is_nan() {
            cuts::report_polar(job, report, &self.cuts, &scale);
        }
        let power = |theta: f64, phi: f64| self.mouth.toward(Direction::new(theta, phi)).gain();
        report.figure_old(
            "sphere-3d",
            sphere_views::balloon(
                job,
                &power,
                &scale,
                if widest < 8.0 { 5.0 * widest } else { 180.0 },
            ),
        );
    }

    /// Opens the kind of dish that suits this beam, with its rim at `half_angle` or else where the field is 10 dB
    /// down. `lengths` are the feed's inputs, in wavelengths.
    pub(crate) fn offer_as_feed(
        &self,
        job: &Job,
        report: &mut Report,
        half_angle: Option<f64>,
        feed: &str,
        lengths: &[(&'static str, f64)],
    ) -> Option<()> {
        let angle = half_angle.or(self.angle_at(-10.0))?.min(75f64.to_radians());
        let metres = |size: f64| {
            format!(
                "{} m",
                format!("{:.4e}", size * wavelength(job)).parse::<f64>().unwrap_or(size)
            )
        };
        let (range, ratio) = (2.0 * self.mouth.size.powi(2), 0.25 / (angle / 2.0).tan());
        let (calculator, mut inputs) = match angle.to_degrees() {
            45.0.. => (
                "prime-focus",
                vec![("diameter", metres(60.0)), ("f_over_d", format!("{ratio:.3}"))],
            ),
            20.0.. => {
                // With no clearance, the rim's cone runs from the axis to twice the half angle.
                let ratio = format!("{:.3}", 0.5 / angle.tan() * 0.97);
                (
                    "offset",
                    vec![
                        ("diameter", metres(80.0)),
                        ("f_over_d", ratio),
                        ("clearance", metres(4.0)),
                    ],
                )
            }
            degrees => {
                let subreflector = (2.0 * range * angle.tan()).max(15.0);
                let sizes = [
                    ("diameter", metres(10.0 * subreflector)),
                    ("subreflector_diameter", metres(subreflector)),
                ];
                (
                    "dual-reflector",
                    [
                        &sizes[..],
                        &[
                            ("feed_half_angle", format!("{degrees:.2}°")),
                            ("blockage", "true".into()),
                        ],
                    ]
                    .concat(),
                )
            }
        };
        inputs.extend([
            ("frequency", format!("{} GHz", job.number("frequency") / 1e9)),
            ("feed", feed.into()),
        ]);
        inputs.extend(lengths.iter().map(|&(key, size)| (key, metres(size))));
        inputs
            .extend(job.optional("mode_ratio").map(|ratio| ("horn_mode_ratio", ratio.to_string())));
        report.action_old("use-as-feed", inputs).calculator = Some(calculator);
        Some(())
    }
}
