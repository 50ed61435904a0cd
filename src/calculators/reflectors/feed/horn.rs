//! Horns, pattern files and other calculators' antennas as feeds.
//! Lengths here are in wavelengths, but for those of the inputs.

use super::inputs::{FeedInputs, FeedKind};
use crate::calculators::apertures::{LARGEST_HORN, check_cutoff};
use crate::calculators::frame::*;
use crate::calculators::patterns::loaded::{FileOptions, Loaded};
use crate::calculators::reflectors::dish::out_of_range;
use crate::physics::apertures::{POTTER_RATIO, Wall};
use crate::physics::far_field::Polarization;
use crate::physics::reflectors::{
    FeedSite, NoFit, RectangularFeed, RoundFeed, SitedFeed, TaperGoal,
};
use crate::texts::{Text, explore, horn_feeds as text};
use crate::units::{Amount, DECIBELS, LENGTH};

/// Far beyond any real horn, as is the longest.
const SMALLEST_SIZE: f64 = 0.01;
const LONGEST_HORN: f64 = 1e6;

/// One of a horn's sizes, which may have been designed.
pub(super) struct Dimension {
    pub label: Text,
    pub size: f64,
}

pub(super) struct Built {
    pub feed: SitedFeed,
    pub dimensions: Vec<Dimension>,
}

pub(super) struct Builder<'a> {
    pub job: &'a Job<'a>,
    pub inputs: &'a FeedInputs,
    pub site: FeedSite,
    pub frequency: f64,
    /// In metres.
    pub wavelength: f64,
}

impl Builder<'_> {
    /// `polarization` is the one that the feed must radiate.
    pub(super) fn build(
        &self,
        report: &mut Report,
        polarization: Polarization,
    ) -> Result<Built, Stop> {
        use FeedKind::*;
        let kind = self.inputs.feed;
        let has_ideal_wall = matches!(kind, CorrugatedHorn | PotterHorn | ChokeRing);
        report.hold_caveat(has_ideal_wall, explore::HOLD_IDEAL_WALL);
        report.hold_caveat(kind == PatternFile, explore::HOLD_PATTERN);
        let mode_ratio = self.inputs.horn_mode_ratio.unwrap_or(POTTER_RATIO);
        let built = match kind {
            PatternFile | OtherAntenna => self.sampled(report),
            OpenWaveguide | PyramidalHorn => self.rectangular(),
            ChokeRing => self.round_guide(Wall::ChokeRing),
            CircularWaveguide => self.round_guide(Wall::Smooth),
            CorrugatedHorn => self.conical(Wall::Corrugated),
            PotterHorn => self.conical(Wall::DualMode(mode_ratio)),
            _ => self.conical(Wall::Smooth),
        }?;
        self.check(report, &built.feed, polarization)?;
        Ok(built)
    }

    fn check(
        &self,
        report: &mut Report,
        feed: &SitedFeed,
        polarization: Polarization,
    ) -> Result<(), Stop> {
        if !self.site.has_room_for(feed) {
            let is_placed = self.inputs.feed_phase_centre.is_some();
            let input = if is_placed { FeedInputs::feed_phase_centre } else { FeedInputs::feed };
            return Err(refuse(input, text::ERROR_FEED_REACHES_REFLECTOR));
        }
        let natural = feed.pattern.polarization();
        if natural.is_circular() && natural != polarization {
            return Err(refuse(FeedInputs::polarization, text::ERROR_FEED_POLARIZATION));
        }
        let is_made_circular = polarization.is_circular() && !natural.is_circular();
        let is_impure = is_made_circular && self.site.sees_unequal_planes(feed);
        report.warn_if(is_impure, text::WARNING_FEED_MADE_CIRCULAR);
        report.warn_if(self.site.is_too_near_for(feed), text::WARNING_PATTERN_TOO_NEAR);
        Ok(())
    }

    fn round_guide(&self, wall: Wall) -> Result<Built, Stop> {
        let input = FeedInputs::guide_diameter;
        let diameter = self.width(input, self.inputs.guide_diameter)?.needed()?;
        check_cutoff(input, self.frequency, diameter, wall.cutoff_diameter())?;
        let feed = RoundFeed::open_guide(wall).sited(&self.site, diameter);
        Ok(Built { feed, dimensions: Vec::new() })
    }

    fn conical(&self, wall: Wall) -> Result<Built, Stop> {
        let inputs = self.inputs;
        let slant_length = self.length(FeedInputs::horn_slant_length, inputs.horn_slant_length)?;
        let family = RoundFeed { wall, slant_length };
        let diameter = match self.width(FeedInputs::horn_diameter, inputs.horn_diameter)? {
            Some(diameter) => diameter,
            None => family.diameter_for(&self.site, &self.goal()?).map_err(refuse_fit)?,
        };
        check_cutoff(FeedInputs::horn_diameter, self.frequency, diameter, wall.cutoff_diameter())?;
        let slant_length = family.horn(diameter).slant_length;
        if slant_length < diameter / 2.0 {
            let why = text::ERROR_SLANT_TOO_SHORT.with("limit", self.metres(diameter / 2.0));
            return Err(refuse(FeedInputs::horn_slant_length, why));
        }
        let dimensions = vec![
            Dimension { label: text::VALUE_HORN_DIAMETER, size: diameter },
            Dimension { label: text::VALUE_HORN_SLANT_LENGTH, size: slant_length },
        ];
        Ok(Built { feed: family.sited(&self.site, diameter), dimensions })
    }

    fn rectangular(&self) -> Result<Built, Stop> {
        let inputs = self.inputs;
        let guide_width = self.width(FeedInputs::guide_width, inputs.guide_width)?.needed()?;
        let guide_height = self.width(FeedInputs::guide_height, inputs.guide_height)?.needed()?;
        check_cutoff(
            FeedInputs::guide_width,
            self.frequency,
            guide_width,
            RectangularFeed::CUTOFF_WIDTH,
        )?;
        let length = self.length(FeedInputs::horn_length, inputs.horn_length)?;
        let family = RectangularFeed { guide_width, guide_height, length };
        if inputs.feed == FeedKind::OpenWaveguide {
            return Ok(Built { feed: family.sited_guide(&self.site), dimensions: Vec::new() });
        }

        let [width, height] = self.mouth(&family)?;
        self.check_flare(FeedInputs::horn_width, width, guide_width)?;
        self.check_flare(FeedInputs::horn_height, height, guide_height)?;
        let mut dimensions = Vec::new();
        if width != guide_width || height != guide_height {
            dimensions = vec![
                Dimension { label: text::VALUE_HORN_WIDTH, size: width },
                Dimension { label: text::VALUE_HORN_HEIGHT, size: height },
                Dimension {
                    label: text::VALUE_HORN_LENGTH,
                    size: family.length_for([width, height]),
                },
            ];
        }
        Ok(Built {
            feed: family.sited_horn(&self.site, [width, height]),
            dimensions,
        })
    }

    /// A pyramidal horn's width and height.
    fn mouth(&self, family: &RectangularFeed) -> Result<[f64; 2], Stop> {
        let Some(width) = self.width(FeedInputs::horn_width, self.inputs.horn_width)? else {
            return family.mouth_for(&self.site, &self.goal()?).map_err(refuse_fit);
        };
        let height = self.width(FeedInputs::horn_height, self.inputs.horn_height)?;
        Ok([width, height.unwrap_or(family.usual_height(width))])
    }

    fn check_flare(&self, input: Key, mouth: f64, guide: f64) -> Result<(), Stop> {
        if mouth < guide {
            return Err(refuse(
                input,
                text::ERROR_MOUTH_TOO_SMALL.with("limit", self.metres(guide)),
            ));
        }
        Ok(())
    }

    fn sampled(&self, report: &mut Report) -> Result<Built, Stop> {
        let (input, loaded) = match (&self.inputs.feed_antenna, &self.inputs.feed_file) {
            (Some(antenna), _) => (antenna.key, Loaded::from_antenna(self.job, report, antenna)?),
            (_, Some(file)) => {
                let options = FileOptions::nearest_to(self.frequency);
                (file.key, Loaded::from_file(self.job, report, file, options)?)
            }
            _ => return Err(refuse(FeedInputs::feed_file, text::ERROR_NO_PATTERN_FILE)),
        };
        let pattern = loaded.as_feed(self.job, report, input)?;
        report.warn_if(pattern.known_to < self.site.half_angle, text::WARNING_FEED_ENDS_EARLY);
        Ok(Built {
            feed: self.site.place_sampled(pattern.field),
            dimensions: Vec::new(),
        })
    }

    fn goal(&self) -> Result<TaperGoal<'_>, Stop> {
        Ok(TaperGoal {
            edge_taper: self.inputs.edge_taper.needed()?,
            largest: LARGEST_HORN,
            progress: self.job.progress,
        })
    }

    /// A size across a horn.
    fn width(&self, input: Key, metres: Option<f64>) -> Result<Option<f64>, Stop> {
        self.in_wavelengths(input, metres, LARGEST_HORN)
    }

    /// A size along a horn.
    fn length(&self, input: Key, metres: Option<f64>) -> Result<Option<f64>, Stop> {
        self.in_wavelengths(input, metres, LONGEST_HORN)
    }

    fn in_wavelengths(
        &self,
        input: Key,
        metres: Option<f64>,
        most: f64,
    ) -> Result<Option<f64>, Stop> {
        let size = metres.map(|metres| metres / self.wavelength);
        if size.is_some_and(|size| !(SMALLEST_SIZE..=most).contains(&size)) {
            let limits = [SMALLEST_SIZE * self.wavelength, most * self.wavelength];
            return Err(out_of_range(input, text::ERROR_FEED_SIZE, limits));
        }
        Ok(size)
    }

    fn metres(&self, size: f64) -> Amount {
        LENGTH.of(size * self.wavelength)
    }
}

fn refuse_fit(failure: NoFit) -> Stop {
    match failure {
        NoFit::TooLight { lightest } => {
            let why = text::ERROR_TAPER_TOO_LIGHT.with("limit", DECIBELS.of(lightest));
            refuse(FeedInputs::edge_taper, why)
        }
        NoFit::NoHorn => refuse(FeedInputs::edge_taper, text::ERROR_NO_HORN),
        NoFit::Cancelled => Stop::Cancelled,
    }
}
