//! The inputs and values of a reflector's feed.

use super::horn_feed;
use crate::calculators::frame::{Input, Job, Report, Stop, refuse_old};
use crate::calculators::patterns::polarization_input;
use crate::math::decibels;
use crate::physics::far_field::Polarization;
use crate::physics::feeds::{FeedModel, Source};
use crate::physics::pattern_feed::{Fed, PatternFeed};
use crate::physics::reflectors::{SingleReflector, Surface};
use crate::physics::{CVec3, Vec3};
use crate::texts::message;
use crate::units::{ANGLE, DECIBELS, GAIN, LENGTH, NUMBER};
use std::f64::consts::PI;

/// The first few are ideal models, and the rest are patterns.
pub(crate) const IDEAL_FEEDS: usize = 3;
pub(crate) const FEEDS: &[&str] = &[
    "cos-q",
    "gaussian",
    "short-dipole",
    "corrugated-horn",
    "smooth-horn",
    "potter-horn",
    "pyramidal-horn",
    "choke-ring",
    "circular-waveguide",
    "open-waveguide",
    "file",
    "antenna",
];
/// Those that can be designed for an edge taper.
const TAPERED: &[&str] =
    &["cos-q", "gaussian", "corrugated-horn", "smooth-horn", "potter-horn", "pyramidal-horn"];
const SHAPED: &[&str] = &["cos-q", "gaussian"];
pub(crate) const DISPLACEMENT_KEYS: [&str; 3] = ["feed_x", "feed_y", "feed_z"];

pub(crate) fn inputs() -> Vec<Input> {
    let mut inputs = vec![
        Input::choice("feed", FEEDS),
        Input::number("edge_taper", DECIBELS, "-30 dB", "-4 dB")
            .default("-11 dB")
            .within(-200.0, 0.0)
            .when_old("feed", TAPERED),
        Input::number("feed_q", NUMBER, "0.2", "100")
            .designed()
            .within(0.0, 1e5)
            .instead_of_old("edge_taper")
            .when_old("feed", &["cos-q"]),
        Input::number("feed_waist", LENGTH, "0.1 λ", "5 λ")
            .designed()
            .positive()
            .instead_of_old("edge_taper")
            .when_old("feed", &["gaussian"]),
        Input::number("feed_taper", DECIBELS, "-30 dB", "-1 dB")
            .within(-200.0, 0.0)
            .instead_of_old("edge_taper")
            .when_old("feed", SHAPED),
        Input::number("feed_taper_angle", ANGLE, "5°", "89°")
            .positive()
            .below(180.0)
            .along_with_old("feed_taper"),
    ];
    inputs.extend(horn_feed::inputs().into_iter().chain([polarization_input()]));
    inputs.extend(
        DISPLACEMENT_KEYS
            .map(|key| Input::number(key, LENGTH, "-3 λ", "3 λ").default("0 mm").more()),
    );
    inputs
}

pub(crate) fn displacement(job: &Job) -> Vec3 {
    let [x, y, z] = DISPLACEMENT_KEYS.map(|key| job.number(key));
    Vec3::new(x, y, z)
}

/// The key of the largest displacement, if the feed is displaced.
pub(crate) fn most_displaced(job: &Job) -> Option<&'static str> {
    let size = |key: &&str| job.optional(key).map_or(0.0, f64::abs);
    DISPLACEMENT_KEYS
        .into_iter()
        .filter(|key| size(key) > 0.0)
        .max_by(|a, b| size(a).total_cmp(&size(b)))
}

pub(crate) struct Chosen {
    /// Only a stand-in if there is a pattern.
    pub model: FeedModel,
    pub pattern: Option<PatternFeed>,
    /// Across the feed's front, which casts a shadow.
    pub mouth: f64,
    /// A horn's dimensions by their keys, in wavelengths.
    dimensions: Vec<(&'static str, f64)>,
    half_angle: f64,
}

/// The feed that the inputs describe for this dish, or for the pair that it stands in for. The first reflector is
/// `range` away.
pub(crate) fn choose(
    job: &Job,
    report: &mut Report,
    antenna: &SingleReflector,
    range: f64,
) -> Result<Chosen, Stop> {
    let (wavelength, half_angle) = (antenna.wavelength, antenna.dish.half_angle());
    let edge_taper_of = |model| antenna.with_feed(model).edge_taper();
    if FEEDS[..IDEAL_FEEDS].contains(&job.choice("feed")) {
        let model = model(job, wavelength, half_angle, &edge_taper_of)?;
        if matches!(model, FeedModel::Gaussian { kb } if kb * wavelength / (2.0 * PI) > 0.3 * range)
        {
            report.warn("warning-near-field");
        }
        return Ok(Chosen {
            model,
            pattern: None,
            mouth: model.horn_diameter(wavelength),
            dimensions: vec![],
            half_angle,
        });
    }
    let model = FeedModel::Gaussian { kb: 0.0 };
    let path_taper = SingleReflector::new(wavelength, antenna.dish, model, Polarization::X)
        .edge_taper()
        - model.level_at(half_angle);
    let place = horn_feed::Place {
        wavelength,
        half_angle,
        range: range / wavelength,
        path_taper,
    };
    let horn_feed::Built { pattern, size, dimensions } =
        place.build(job, report, antenna.feed.polarization)?;
    Ok(Chosen {
        model,
        pattern: Some(pattern),
        mouth: size * wavelength,
        dimensions,
        half_angle,
    })
}

fn model(
    job: &Job,
    wavelength: f64,
    half_angle: f64,
    edge_taper_of: &dyn Fn(FeedModel) -> f64,
) -> Result<FeedModel, Stop> {
    let kind = match job.choice("feed") {
        "short-dipole" => return Ok(FeedModel::ShortDipole),
        "gaussian" => FeedModel::Gaussian { kb: 0.0 },
        _ => FeedModel::CosQ { q: 0.0 },
    };
    if let Some(q) = job.optional("feed_q") {
        return Ok(FeedModel::CosQ { q });
    }
    if let Some(waist) = job.optional("feed_waist") {
        return Ok(FeedModel::gaussian_with_waist(waist, wavelength));
    }
    let (key, fitted) = match job.optional("feed_taper") {
        Some(taper) => (
            "feed_taper",
            kind.fitted_to(taper, &|model| model.level_at(taper_angle(job, half_angle))),
        ),
        None => ("edge_taper", kind.fitted_to(job.number("edge_taper"), edge_taper_of)),
    };
    fitted.map_err(|broadest| match broadest.is_finite() {
        true => {
            refuse_old(key, message("error-taper-too-light").with("limit", DECIBELS.of(broadest)))
        }
        false => refuse_old(key, "error-rim-behind-feed"),
    })
}

fn taper_angle(job: &Job, half_angle: f64) -> f64 {
    job.optional("feed_taper_angle").map_or(half_angle, f64::to_radians)
}

impl Chosen {
    pub(crate) fn report_values(&self, job: &Job, report: &mut Report) {
        let (Self { model, half_angle, .. }, wavelength) =
            (self, job.wavelength.unwrap_or(f64::NAN));
        if let Some(pattern) = &self.pattern {
            for (key, size) in
                self.dimensions.iter().copied().chain([("feed_phase_centre", pattern.phase_centre)])
            {
                report.value_old(key, LENGTH.of(size * wavelength));
            }
            report.value_old("feed_gain", GAIN.of(decibels(pattern.on_axis().gain())));
            return;
        }
        match *model {
            FeedModel::CosQ { q } => _ = report.value_old("feed_q", NUMBER.of(q)),
            FeedModel::Gaussian { kb } => {
                _ = report.value_old("feed_waist", LENGTH.of(wavelength * (kb / 2.0).sqrt() / PI))
            }
            FeedModel::ShortDipole => {}
        }
        report.value_old("feed_gain", GAIN.of(decibels(model.gain())));
        report.derived_old("feed_taper", model.level_at(taper_angle(job, *half_angle)));
        report.derived_old("feed_taper_angle", half_angle.to_degrees());
    }
}

/// What tells this feed from others in its place: one value of its field on the surface that it lights. That would not
/// tell one file from another, nor two horns that face away.
pub(crate) fn signature<A>(
    antenna: &Fed<A>,
    source: &dyn Source,
    lit: &dyn Surface,
) -> Option<CVec3> {
    let field = source.near_field(lit.at(0.3 * lit.radius(), 0.5 * lit.radius()).0).electric;
    antenna
        .pattern
        .as_ref()
        .is_none_or(|pattern| pattern.near.is_some() && field.norm_sqr() > 0.0)
        .then_some(field)
}
