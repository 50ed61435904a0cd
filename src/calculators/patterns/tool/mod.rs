//! Measures a pattern that is typed as a formula or opened from a file.

mod typed;
mod values;

use super::cuts::{self, Cut, Scale};
use super::loaded::{ENDINGS, Loaded, Sphere};
use super::sphere_views;
use crate::calculators::frame::{
    Antenna, Calculator, Input, Job, Kind, Preset, Report, Stop, section,
};
use crate::physics::far_field::Direction;
use crate::physics::patterns::{Curve, Shared, Survey, great_circle, wrapped};
use crate::texts::message;
use crate::units::{ANGLE, DECIBELS, FREQUENCY};
use std::sync::Arc;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "pattern",
    topic: crate::texts::pattern::TOPIC_APERTURES,
    texts: crate::texts::pattern::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::pattern::PRESET_LOBED,
            inputs: &[("formula", "cos(theta)^2 * cos(3*theta)^2"), ("theta_max", "90°")],
        },
        Preset {
            name: crate::texts::pattern::PRESET_DIPOLE,
            inputs: &[("formula", "(cos(pi/2 * cos(theta)) / sin(theta))^2")],
        },
        Preset {
            name: crate::texts::pattern::PRESET_SIDEWAYS,
            inputs: &[("formula", "sin(theta) * sin(phi)^2"), ("phi_max", "180°")],
        },
        Preset {
            name: crate::texts::pattern::PRESET_FAN,
            inputs: &[
                ("formula", "(sinc(18 sin(theta) cos(phi)) * sinc(6 sin(theta) sin(phi)))^2"),
                ("theta_max", "90°"),
            ],
        },
        Preset {
            name: crate::texts::pattern::PRESET_NOTEBOOK,
            inputs: &[(
                "file",
                r#"{"name":"example.csv","text":"Angle (deg);Level (dB)\n0;0\n15;-0,9\n30;-3,9\n45;-10,2\n60;-24\n75;-16,5\n90;-14,8\n105;-18\n120;-26\n135;-23\n150;-19\n165;-16,6\n180;-16\n195;-16,8\n210;-19,4\n225;-24\n240;-25\n255;-17,6\n270;-14,5\n285;-16,1\n300;-23\n315;-10,6\n330;-4,1\n345;-1\n"}"#,
            )],
        },
    ],
    compute,
};

/// A plane whose highest power is this share of the peak passes through the beam.
const THROUGH_BEAM: f64 = 0.9;
/// In degrees. A formula is evaluated no nearer to a pole than a fortieth of this.
const NARROWEST_BEAM: f64 = 0.002;

fn inputs() -> Vec<Input> {
    let source = [
        Input::new("formula", Kind::Text).default("sin(theta)^2"),
        Input::new("file", Kind::File(ENDINGS)).instead_of_old("formula"),
        Input::number("theta_max", ANGLE, "1°", "180°")
            .default("180°")
            .within(1e-3, 180.0)
            .along_with_old("formula"),
        Input::number("phi_max", ANGLE, "1°", "360°")
            .default("360°")
            .within(1e-3, 360.0)
            .along_with_old("formula")
            .more(),
        Input::choice("formula_is", &["power", "field"]).along_with_old("formula").more(),
        Input::choice("levels", &["auto", "decibels", "power", "field"])
            .along_with_old("file")
            .more(),
        Input::number("frequency", FREQUENCY, "10 MHz", "100 GHz").within(1e-3, 1e16),
        Input::integer("frequency_index", "1", "10").within(1.0, 1e6).along_with_old("file").more(),
    ];
    [section("source", source), section("pattern", cuts::scale_inputs("40 dB"))].concat()
}

/// About the beam's width in degrees. Its solid angle says too much where another lobe holds most of the power.
fn lobe_width(sphere: &Sphere, survey: &Survey) -> f64 {
    let [theta, phi] = survey.peak;
    let holds_within = |reach: f64| {
        let along = sphere.power(theta - reach, phi).max(sphere.power(theta + reach, phi));
        let across = [-reach, reach]
            .map(|angle| sphere.field.toward(great_circle(survey.peak, angle)).gain());
        along.min(across[0].max(across[1])) > survey.peak_intensity / 2.0
    };
    let mut width = survey.solid_angle().sqrt().min(survey.solid_angle() / (6.0 * theta.sin()));
    while !holds_within(width / 8.0) && width.to_degrees() > NARROWEST_BEAM {
        width /= 2.0;
    }
    width.to_degrees()
}

/// Warns of a peak that is only a spike: of noise in a file's grid, or where a formula is infinite.
fn check_peak(report: &mut Report, loaded: &Loaded, sphere: &Sphere, survey: &Survey) {
    if sphere.step == 0.0 && lobe_width(sphere, survey) <= NARROWEST_BEAM {
        report.warn("warning-singular");
    } else if sphere.step > 0.0 && loaded.cuts.is_empty() {
        let steps = (180.0 / sphere.step).min(1e5) as i32;
        let sample = |angle: f64| [angle, sphere.power(angle.to_radians(), survey.peak[1])];
        let meridian = Curve::from_samples(
            (-steps..steps).map(|step| sample(f64::from(step) * sphere.step)).collect(),
        );
        if let Some(noise) = meridian.noise() {
            report.warn(message("warning-noisy").with("noise", DECIBELS.of(noise)));
        }
    }
}

/// Cuts through the peak, with the suffix of their values' keys. The first two are at right angles.
fn principal_cuts(job: &Job, sphere: &Sphere, survey: &Survey) -> Vec<(&'static str, Cut)> {
    let ([theta, phi], [first, last]) = (survey.peak, sphere.extent.theta.map(f64::to_degrees));
    let peak = Direction::new(theta, phi).unit();
    let lobe = lobe_width(sphere, survey);
    let meridian = |key: &'static str, phi: f64| {
        let near = (peak.x * phi.cos() + peak.y * phi.sin()).atan2(peak.z).to_degrees();
        let mut curve =
            Curve::around(near, lobe, &|angle| sphere.power(wrapped(angle).to_radians(), phi));
        // Beyond its samples a file says nothing, where a formula says zero.
        if sphere.step > 0.0 && last - first < 180.0 {
            curve = Curve::from_samples(
                curve
                    .points
                    .into_iter()
                    .filter(|point| (first..=last).contains(&point[0].abs()))
                    .collect(),
            );
        }
        (key, Cut::new(job.say(format!("series-{key}")), curve, near))
    };
    let mut cuts = vec![meridian("xz", 0.0), meridian("yz", std::f64::consts::FRAC_PI_2)];
    cuts.retain(|cut| cut.1.lobes.peak[1] >= THROUGH_BEAM * survey.peak_intensity);
    if cuts.len() < 2 || theta.sin() > 0.2 {
        let curve = Curve::around(0.0, lobe, &|angle| {
            sphere.field.toward(great_circle(survey.peak, angle.to_radians())).gain()
        });
        // On a ring of equal peaks, the cut across the meridian would only leave the ring.
        let stays_above = |share: f64| {
            (1..8).all(|i| sphere.power(theta, f64::from(i) * 0.8) > share * survey.peak_intensity)
        };
        // A broad beam that leans a little covers its cone too, but with the pole inside it.
        let pole = if theta.cos() > 0.0 { 0.0 } else { std::f64::consts::PI };
        let is_hollow = sphere.power(pole, 0.0) < survey.peak_intensity / 2.0;
        let is_ring = stays_above(if is_hollow { 0.5 } else { 0.99 }) && theta.sin() > 1e-3;
        let cone =
            || Curve::around(0.0, 90.0, &|angle| sphere.power(theta, phi + angle.to_radians()));
        let across = Cut::new(job.say("series-azimuth"), if is_ring { cone() } else { curve }, 0.0);
        cuts.splice(0..0, [meridian("elevation", phi), ("azimuth", across)]);
    }
    cuts
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let key = if job.file("file").is_some() { "file" } else { "formula" };
    let loaded = if let Some((name, bytes)) = job.file("file") {
        use crate::formats::patterns::Levels;
        let levels = match job.choice("levels") {
            "decibels" => Some(Levels::Decibels),
            "power" => Some(Levels::Power),
            "field" => Some(Levels::Field),
            _ => None,
        };
        let file = crate::calculators::frame::File {
            key: crate::key::Key::of_field(key),
            name: name.into(),
            bytes: Arc::new(bytes.to_vec()),
        };
        let options = super::loaded::FileOptions {
            levels,
            frequency: job.optional("frequency"),
            number: job.optional("frequency_index").map(|n| n as usize),
        };
        Loaded::from_file(job, report, &file, options)?
    } else {
        typed::load(job)?
    };
    let surveyed = loaded
        .sphere
        .as_ref()
        .map(|sphere| {
            sphere.survey(job, crate::key::Key::of_field(key)).map(|survey| (sphere, survey))
        })
        .transpose();
    let surveyed = surveyed.map_err(|stop| typed::explain(job, stop))?;
    let own_keys: &[_] = if loaded.format.starts_with("MSI") {
        &["azimuth", "elevation"]
    } else {
        &["1", "2", "3", "4", "5", "6"]
    };
    let (keys, mut cuts): (Vec<_>, Vec<_>) = match surveyed.filter(|_| loaded.cuts.is_empty()) {
        Some((sphere, survey)) => principal_cuts(job, sphere, &survey).into_iter().unzip(),
        None => own_keys
            .iter()
            .zip(&loaded.cuts)
            .map(|(key, (name, curve))| {
                (
                    *key,
                    Cut {
                        curve: curve.clone(),
                        ..Cut::new(name.clone(), curve.without_noise(), 0.0)
                    },
                )
            })
            .unzip(),
    };
    if let Some((sphere, survey)) = &surveyed {
        check_peak(report, &loaded, sphere, survey);
    }
    let whole = surveyed.filter(|(sphere, _)| !sphere.has_gaps);
    values::report(job, report, &loaded, whole, &keys, &cuts);

    let peak = surveyed
        .map(|found| found.1.peak_intensity)
        .into_iter()
        .chain(cuts.iter().map(|cut| cut.lobes.peak[1]))
        .fold(0.0, f64::max);
    let gain = loaded
        .peak_gain
        .map(|_| peak)
        .or(whole.filter(|_| key == "formula").map(|found| found.1.directivity()));
    if let Some((sphere, survey)) = whole {
        let (field, scale) = (
            sphere.field.clone(),
            if loaded.peak_gain.is_some() {
                1.0
            } else {
                (survey.directivity() / survey.peak_intensity).sqrt()
            },
        );
        let narrowest = cuts.iter().map(|cut| cut.lobes.beamwidth()).fold(60.0, f64::min);
        let field =
            Arc::new(Shared(Arc::new(move |direction: Direction| field.toward(direction) * scale)));
        report.radiates(Antenna {
            field,
            beam: Direction::new(survey.peak[0], survey.peak[1]),
            size: 70.0 / narrowest,
        });
    }
    if job.wants_figures {
        let scale = Scale::new(job, peak, gain);
        cuts.truncate(if loaded.cuts.is_empty() { 2 } else { cuts.len() });
        cuts::report_polar(job, report, &cuts, &scale);
        cuts::report_straight(job, report, &cuts, &scale);
        if let Some((sphere, survey)) = surveyed {
            let beam = survey.peak[0].to_degrees()
                + 6.0 * cuts.iter().map(|cut| cut.lobes.beamwidth()).fold(f64::NAN, f64::max);
            let reach =
                sphere.extent.theta[1].to_degrees().min(if beam < 30.0 { beam } else { 180.0 });
            report.figure_old(
                "sphere-3d",
                sphere_views::balloon(job, &|theta, phi| sphere.power(theta, phi), &scale, reach),
            );
            if reach >= 60.0 {
                report.figure_old(
                    "sphere-map",
                    sphere_views::map(job, &|theta, phi| sphere.power(theta, phi), &scale, peak),
                );
            }
        }
    }
    Ok(())
}
