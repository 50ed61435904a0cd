//! A reflector's feed: its inputs, the feed that they describe, and its values.

mod horn;
mod ideal;
mod inputs;

pub(crate) use inputs::FeedInputs;

use crate::calculators::frame::*;
use crate::math::decibels;
use crate::physics::CVec3;
use crate::physics::feeds::{FeedModel, Source};
use crate::physics::pattern_feed::{Fed, PatternFeed};
use crate::physics::reflectors::{FeedSite, SingleReflector, Surface};
use crate::texts::prime_focus as text;
use crate::units::*;
use horn::{Builder, Dimension};

/// The feed that the inputs describe.
pub(crate) struct Chosen {
    /// Only a stand-in if there is a pattern.
    pub model: FeedModel,
    pub pattern: Option<PatternFeed>,
    /// Across the feed's front, which casts a shadow.
    pub mouth: f64,
    dimensions: Vec<Dimension>,
    wavelength: f64,
    half_angle: f64,
    taper_angle: f64,
}

impl FeedInputs {
    /// The feed for this dish, or for the pair that it stands in for.
    /// The first reflector is `range` away.
    pub(crate) fn choose(
        &self,
        job: &Job,
        report: &mut Report,
        antenna: &SingleReflector,
        range: f64,
        frequency: f64,
    ) -> Result<Chosen, Stop> {
        let wavelength = antenna.wavelength;
        let half_angle = antenna.dish.half_angle();
        let model = match self.is_ideal() {
            true => ideal::model(self, antenna)?,
            false => FeedModel::HUYGENS_SOURCE,
        };
        report.warn_if(model.is_near_field(range, wavelength), text::WARNING_NEAR_FIELD);
        let ideal = Chosen {
            model,
            pattern: None,
            mouth: model.horn_diameter(wavelength),
            dimensions: Vec::new(),
            wavelength,
            half_angle,
            taper_angle: self.taper_angle(half_angle),
        };
        if self.is_ideal() {
            return Ok(ideal);
        }

        let site = FeedSite::new(antenna, range, self.feed_phase_centre);
        let builder = Builder { job, inputs: self, site, frequency, wavelength };
        let built = builder.build(report, antenna.feed.polarization)?;
        Ok(Chosen {
            pattern: Some(built.feed.pattern),
            mouth: built.feed.size * wavelength,
            dimensions: built.dimensions,
            ..ideal
        })
    }
}

impl Chosen {
    /// The dish with this feed in place of the one that it has.
    pub(crate) fn feeding(&self, antenna: SingleReflector) -> Fed<SingleReflector> {
        Fed {
            antenna: antenna.with_feed(self.model),
            pattern: self.pattern.clone(),
        }
    }

    pub(crate) fn values(&self, report: &mut Report) {
        match &self.pattern {
            Some(pattern) => self.pattern_values(report, pattern),
            None => self.model_values(report),
        }
    }

    fn pattern_values(&self, report: &mut Report, pattern: &PatternFeed) {
        for dimension in &self.dimensions {
            report.value(dimension.label, LENGTH.of(dimension.size * self.wavelength));
        }
        let phase_centre = LENGTH.of(pattern.phase_centre * self.wavelength);
        report.value(text::VALUE_FEED_PHASE_CENTRE, phase_centre);
        report.value(text::VALUE_FEED_GAIN, GAIN.of(decibels(pattern.on_axis().gain())));
    }

    fn model_values(&self, report: &mut Report) {
        if let FeedModel::CosQ { q } = self.model {
            report.value(text::VALUE_FEED_Q, NUMBER.of(q));
        }
        if let Some(waist) = self.model.waist(self.wavelength) {
            report.value(text::VALUE_FEED_WAIST, LENGTH.of(waist));
        }
        report.value(text::VALUE_FEED_GAIN, GAIN.of(decibels(self.model.gain())));
        report.derived(FeedInputs::feed_taper, self.model.level_at(self.taper_angle));
        report.derived(FeedInputs::feed_taper_angle, self.half_angle.to_degrees());
    }
}

/// What tells this feed from others in its place: one value of its field on the surface that it
/// lights. `None` where that would not do: for files, and for horns that face away.
pub(crate) fn signature<A>(
    antenna: &Fed<A>,
    source: &dyn Source,
    lit: &dyn Surface,
) -> Option<CVec3> {
    let (point, _) = lit.at(0.3 * lit.radius(), 0.5 * lit.radius());
    let field = source.near_field(point).electric;
    let is_telling = |pattern: &PatternFeed| pattern.near.is_some() && field.norm_sqr() > 0.0;
    antenna.pattern.as_ref().is_none_or(is_telling).then_some(field)
}
