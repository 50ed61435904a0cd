//! What `conic` and `spherical-reflector` share: a feed near the blurred focus of a conic mirror.

use super::{blame_frequency, conditions};
use crate::calculators::frame::*;
use crate::calculators::reflectors::dish;
use crate::calculators::reflectors::feed::{Chosen, FeedInputs};
use crate::calculators::reflectors::surface::LossInputs;
use crate::figure::*;
use crate::math::progress::stage;
use crate::physics::constants::wavelength;
use crate::physics::feeds::{Feed, FeedModel};
use crate::physics::reflectors::SingleReflector;
use crate::physics::reflectors::forms::conic::{Conic, FEED_DISTANCES, FedConic};
use crate::texts::forms as text;
use crate::units::*;

/// In a drawing of the mirror.
pub(super) const RAYS: usize = 14;

inputs! {
    /// They stand under `SECTION_FEED`.
    pub(super) struct MirrorFeedInputs {
        feed_distance: Option<f64> = number(LENGTH, "0.1 m", "10 m").designed().positive(),
        source: FeedInputs = FeedInputs::declare().without(&[FeedInputs::feed_z]),
    }
}

/// A mirror, and the inputs that describe its feed.
pub(super) struct Design<'a> {
    pub mirror: Conic,
    /// Of the part that the feed is chosen for.
    pub lit_diameter: f64,
    /// Of the beam, toward +x.
    pub scan: f64,
    pub frequency: f64,
    pub feed: &'a MirrorFeedInputs,
    pub losses: &'a LossInputs,
}

pub(super) struct LitMirror {
    pub antenna: FedConic,
    /// Scanned and displaced.
    pub feed: Feed,
    chosen: Chosen,
}

impl Design<'_> {
    pub(super) fn assemble(&self, job: &Job, report: &mut Report) -> Result<LitMirror, Stop> {
        let source = &self.feed.source;
        let wavelength = wavelength(self.frequency);
        let dish = self.mirror.nearest_paraboloid(self.lit_diameter);
        let bare =
            SingleReflector::new(wavelength, dish, FeedModel::ShortDipole, source.polarization);
        let chosen = source.choose(job, report, &bare, dish.focal_length, self.frequency)?;
        dish::warn_if_small(report, self.lit_diameter, wavelength);
        let mut antenna = FedConic {
            mirror: self.mirror,
            stand_in: chosen.feeding(bare),
            conditions: conditions(report, self.frequency, source.polarization, self.losses)?,
            feed_distance: self.mirror.paraxial_focus(),
        };
        antenna.feed_distance = match self.feed.feed_distance {
            Some(distance) => self.checked_distance(distance)?,
            None => antenna
                .best_feed_distance(&stage(job.progress, 0.0, 0.0))
                .map_err(blame_frequency)?,
        };

        let mut feed = antenna.feed(self.scan);
        feed.position += source.displacement();
        if !antenna.is_in_front(feed.position) {
            let input = source.most_displaced().unwrap_or(MirrorFeedInputs::feed_distance);
            return Err(refuse(input, text::ERROR_FEED_BEHIND_DISH));
        }
        Ok(LitMirror { antenna, feed, chosen })
    }

    fn checked_distance(&self, distance: f64) -> Result<f64, Stop> {
        let paraxial = self.mirror.paraxial_focus();
        let [least, most] = FEED_DISTANCES;
        if (least..=most).contains(&(distance / paraxial)) {
            return Ok(distance);
        }
        let limits = [least * paraxial, most * paraxial];
        Err(dish::out_of_range(MirrorFeedInputs::feed_distance, text::ERROR_FEED_DISTANCE, limits))
    }
}

/// To a picometre, so that a paraboloid's errors show as zero and not as rounding.
fn rounded_length(length: f64) -> Amount {
    LENGTH.of((1e12 * length).round() / 1e12)
}

impl LitMirror {
    /// The values of the focus and the feed, and their step.
    pub(super) fn report(&self, report: &mut Report) {
        let antenna = &self.antenna;
        let paraxial = LENGTH.of(antenna.mirror.paraxial_focus());
        report.group(text::GROUP_FOCUS);
        report.value(text::VALUE_FEED_DISTANCE, LENGTH.of(antenna.feed_distance)).headline();
        report.value(text::VALUE_PARAXIAL_FOCUS, paraxial);
        report.value(text::VALUE_MARGINAL_FOCUS, LENGTH.of(antenna.marginal_focus()));
        report.value(text::VALUE_ABERRATION, rounded_length(antenna.longitudinal_aberration()));
        report.value(text::VALUE_PATH_ERROR, rounded_length(antenna.path_error_range()));

        report.group(text::GROUP_FEED);
        self.chosen.values(report);
        report.value(text::VALUE_EDGE_TAPER, DECIBELS.of(antenna.stand_in.edge_taper()));

        let radius = LENGTH.of(antenna.mirror.vertex_radius);
        report.work(text::STEP_PARAXIAL, r"f_0 = \frac{`R`}{2}", &[radius], paraxial);
    }

    pub(super) fn path_error_chart(&self, job: &Job) -> Plot {
        let half = self.antenna.lit_radius();
        let wavelength = self.antenna.conditions.wavelength;
        let point = |x| [x, (1e7 * self.antenna.path_error(x) / wavelength).round() / 1e7];
        let chart = Chart::new(
            Axis::scaled("x".into(), &LENGTH.unit_for(2.0 * half)),
            Axis::new(job.say(text::AXIS_PATH_ERROR), "λ"),
        )
        .with(Series::traced(
            job.say(text::VALUE_PATH_ERROR),
            Ink::Blue,
            [-half, half],
            161,
            &point,
        ));
        Plot::Cartesian(chart.in_axis_units())
    }
}
