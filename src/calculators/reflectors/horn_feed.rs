//! Horns, pattern files and other calculators' antennas as feeds. Lengths here are in wavelengths.

use crate::calculators::apertures::{LARGEST_HORN, check_cutoff_old as check_cutoff};
use crate::calculators::frame::{Input, Job, Kind, Report, Stop, refuse_old};
use crate::calculators::patterns::loaded::{ENDINGS, FeedPattern, Loaded};
use crate::math::search::root;
use crate::physics::apertures::{Backing, ConicalHorn, Mouth, POTTER_RATIO, PyramidalHorn, Wall};
use crate::physics::far_field::{Direction, Polarization};
use crate::physics::pattern_feed::{PatternFeed, nearest_polarization};
use crate::physics::patterns::Pointwise;
use crate::texts::message;
use crate::units::{DECIBELS, LENGTH, NUMBER};
use std::sync::Arc;

const ROUND: &[&str] = &["corrugated-horn", "smooth-horn", "potter-horn"];
const PYRAMIDAL: &[&str] = &["pyramidal-horn"];
/// Turns of phase lag at the rim of a horn whose length is not given.
const USUAL_LAG: f64 = 0.15;
const HORN_ROUGHNESS: f64 = 1e-4;
const SAMPLED_ROUGHNESS: f64 = 1e-3;

pub(crate) fn inputs() -> Vec<Input> {
    let size = |key, to| Input::number(key, LENGTH, "0.6 λ", to).designed().positive();
    let guide =
        |key, default| Input::number(key, LENGTH, "0.2 λ", "1.2 λ").positive().default(default);
    vec![
        size("horn_diameter", "10 λ").instead_of_old("edge_taper").when_old("feed", ROUND),
        size("horn_width", "10 λ").instead_of_old("edge_taper").when_old("feed", PYRAMIDAL),
        size("horn_height", "10 λ").along_with_old("horn_width"),
        size("horn_slant_length", "60 λ").when_old("feed", ROUND),
        size("horn_length", "60 λ").when_old("feed", PYRAMIDAL),
        Input::number("horn_mode_ratio", NUMBER, "0", "1.2")
            .within(0.0, 3.0)
            .when_old("feed", &["potter-horn"])
            .more(),
        guide("guide_diameter", "0.75 λ").when_old("feed", &["choke-ring", "circular-waveguide"]),
        guide("guide_width", "0.76 λ").when_old("feed", &["open-waveguide", "pyramidal-horn"]),
        guide("guide_height", "0.34 λ").when_old("feed", &["open-waveguide", "pyramidal-horn"]),
        Input::new("feed_file", Kind::File(ENDINGS)).when_old("feed", &["file"]),
        Input::new("feed_antenna", Kind::Antenna)
            .default("open-waveguide")
            .when_old("feed", &["antenna"]),
        Input::number("feed_phase_centre", LENGTH, "-2 λ", "10 λ")
            .designed()
            .when_old("feed", super::feed::FEEDS.split_at(super::feed::IDEAL_FEEDS).1)
            .more(),
    ]
}

/// Where a feed is to work.
pub(crate) struct Place {
    /// In metres.
    pub wavelength: f64,
    pub half_angle: f64,
    /// To the first reflector.
    pub range: f64,
    /// The part of the edge taper that comes from the longer path, in dB.
    pub path_taper: f64,
}

pub(crate) struct Built {
    pub pattern: PatternFeed,
    pub size: f64,
    pub dimensions: Vec<(&'static str, f64)>,
}

/// A horn's pattern at a range from its mouth.
type MouthAt<'a> = &'a dyn Fn(f64) -> Mouth;

impl Place {
    pub(crate) fn build(
        &self,
        job: &Job,
        report: &mut Report,
        polarization: Polarization,
    ) -> Result<Built, Stop> {
        report.hold_caveat_old(
            ["corrugated-horn", "potter-horn", "choke-ring"].contains(&job.choice("feed")),
            "ideal-wall",
        );
        report.hold_caveat_old(job.choice("feed") == "file", "pattern");
        let built = match job.choice("feed") {
            "file" | "antenna" => self.sampled(job, report)?,
            "open-waveguide" | "pyramidal-horn" => self.rectangular(job)?,
            _ => self.round(job)?,
        };
        let pattern = &built.pattern;
        if !(-0.5 * self.range..0.8 * self.range).contains(&pattern.phase_centre)
            || built.size > self.range
        {
            return Err(refuse_old(
                job.optional("feed_phase_centre").map_or("feed", |_| "feed_phase_centre"),
                "error-feed-reaches-reflector",
            ));
        }
        let own = nearest_polarization(pattern.on_axis());
        if own.is_circular() && own != polarization {
            return Err(refuse_old("polarization", "error-feed-polarization"));
        }
        let [e_plane, h_plane] = pattern.levels_at(self.half_angle);
        if polarization.is_circular() && !own.is_circular() && (e_plane - h_plane).abs() > 1.0 {
            report.warn("warning-feed-made-circular");
        }
        if self.range < 2.0 * built.size.powi(2) && pattern.near.is_none() {
            report.warn("warning-pattern-too-near");
        }
        Ok(built)
    }

    fn given(&self, job: &Job, key: &str) -> Result<Option<f64>, Stop> {
        let size = job.optional(key).map(|metres| metres / self.wavelength);
        let most = if key.ends_with("length") { 1e6 } else { LARGEST_HORN };
        match size.is_some_and(|size| !(0.01..=most).contains(&size)) {
            true => Err(refuse_old(
                key,
                message("error-feed-size")
                    .with("low", LENGTH.of(0.01 * self.wavelength))
                    .with("high", LENGTH.of(most * self.wavelength)),
            )),
            false => Ok(size),
        }
    }

    /// With its best phase centre, which lies at most `depth` behind the mouth, at the focus.
    fn placed(&self, job: &Job, mouth_at: MouthAt, depth: f64) -> PatternFeed {
        let far: Arc<dyn Pointwise> = Arc::new(mouth_at(f64::INFINITY));
        let at = |phase_centre: f64| {
            let near: Arc<dyn Pointwise> =
                Arc::new(mouth_at((self.range - phase_centre).max(0.2 * self.range)));
            PatternFeed {
                far: far.clone(),
                near: Some(near),
                range: self.range,
                phase_centre,
                roughness: HORN_ROUGHNESS,
            }
        };
        let best = |from: f64| {
            at(from).best_phase_centre(self.half_angle, [-0.2, depth.min(0.75 * self.range)])
        };
        at(job
            .optional("feed_phase_centre")
            .map_or_else(|| best(best(0.0)), |metres| metres / self.wavelength))
    }

    /// The least size above `smallest` at which `level_of` gives the edge taper that is asked for.
    fn fitted(&self, job: &Job, smallest: f64, level_of: &dyn Fn(f64) -> f64) -> Result<f64, Stop> {
        let mut excess = |size: f64| level_of(size) + self.path_taper - job.number("edge_taper");
        let (mut size, mut before) = (smallest, excess(smallest));
        if before < 0.0 {
            return Err(refuse_old(
                "edge_taper",
                message("error-taper-too-light")
                    .with("limit", DECIBELS.of(before + job.number("edge_taper"))),
            ));
        }
        while size < LARGEST_HORN.min(self.range) && size * self.half_angle.sin() < 4.0 {
            job.progress.report(0.0)?;
            let next = (1.25 * size).max(0.25 / self.half_angle.sin()).min(LARGEST_HORN);
            match excess(next) {
                after if after <= 0.0 => {
                    return root(&mut excess, size, next, 1e-4 * size)
                        .ok_or_else(|| refuse_old("edge_taper", "error-no-horn"));
                }
                after if after > before => break,
                after => (size, before) = (next, after),
            }
        }
        Err(refuse_old("edge_taper", "error-no-horn"))
    }

    fn round(&self, job: &Job) -> Result<Built, Stop> {
        let wall = match job.choice("feed") {
            "corrugated-horn" => Wall::Corrugated,
            "potter-horn" => {
                Wall::DualMode(job.optional("horn_mode_ratio").unwrap_or(POTTER_RATIO))
            }
            "choke-ring" => Wall::ChokeRing,
            _ => Wall::Smooth,
        };
        let (guide, slant) =
            (self.given(job, "guide_diameter")?, self.given(job, "horn_slant_length")?);
        let horn = |diameter: f64| {
            let usual = if guide.is_some() {
                f64::INFINITY
            } else {
                ConicalHorn::with_lag(wall, diameter, USUAL_LAG).slant_length.max(diameter)
            };
            ConicalHorn { wall, diameter, slant_length: slant.unwrap_or(usual) }
        };
        let placed = |horn: ConicalHorn| {
            let is_pipe = job.choice("feed") == "circular-waveguide";
            let depth = horn.slant_length.min(horn.diameter.powi(2));
            // The exact pattern is a far field. Nearer, the Fresnel field of the mouth is the better one.
            if is_pipe && self.range >= 2.0 * horn.diameter.powi(2) {
                let pipe = Mouth::open_pipe(horn.diameter);
                return self.placed(job, &|_| pipe.clone(), depth);
            }
            let backing = if is_pipe { Backing::Open(horn.admittance()) } else { horn.backing() };
            self.placed(job, &|range| horn.mouth_at(range, backing).normalised(), depth)
        };
        let level = |diameter: f64| {
            placed(horn(diameter)).levels_at(self.half_angle).iter().sum::<f64>() / 2.0
        };
        let diameter = match guide.or(self.given(job, "horn_diameter")?) {
            Some(diameter) => diameter,
            None => self.fitted(job, 1.05 * wall.cutoff_diameter(), &level)?,
        };
        check_cutoff(
            job,
            if guide.is_some() { "guide_diameter" } else { "horn_diameter" },
            diameter,
            wall.cutoff_diameter(),
        )?;
        let horn = horn(diameter);
        if horn.slant_length < diameter / 2.0 {
            return Err(refuse_old(
                "horn_slant_length",
                message("error-slant-too-short")
                    .with("limit", LENGTH.of(diameter / 2.0 * self.wavelength)),
            ));
        }
        let dimensions = if guide.is_some() {
            vec![]
        } else {
            vec![("horn_diameter", diameter), ("horn_slant_length", horn.slant_length)]
        };
        Ok(Built { pattern: placed(horn), size: diameter, dimensions })
    }

    fn rectangular(&self, job: &Job) -> Result<Built, Stop> {
        let guide = [self.given(job, "guide_width")?, self.given(job, "guide_height")?]
            .map(Option::unwrap_or_default);
        check_cutoff(job, "guide_width", guide[0], 0.5)?;
        let length = self.given(job, "horn_length")?;
        let horn = |mouth: [f64; 2]| {
            let usual = (mouth[0] * (mouth[0] - guide[0])).max(mouth[1] * (mouth[1] - guide[1]))
                / (8.0 * USUAL_LAG);
            PyramidalHorn { guide, mouth, length: length.unwrap_or(usual.max(1.0)) }
        };
        let placed = |horn: PyramidalHorn| {
            let backing = Backing::Open(if job.choice("feed") == "open-waveguide" {
                horn.admittance()
            } else {
                1.0
            });
            self.placed(
                job,
                &|range| horn.mouth_at(range, backing).normalised(),
                horn.length.min(horn.mouth[0].max(horn.mouth[1]).powi(2)),
            )
        };
        let mouth = match self.given(job, "horn_width")? {
            _ if job.choice("feed") == "open-waveguide" => guide,
            Some(width) => {
                [width, self.given(job, "horn_height")?.unwrap_or(guide[1].max(0.72 * width))]
            }
            None => {
                // The H plane is the wider, and so settles the length before the E plane is fitted.
                let level = |mouth: [f64; 2], plane: usize| {
                    placed(horn(mouth)).levels_at(self.half_angle)[plane]
                };
                let width = self
                    .fitted(job, guide[0], &|width| level([width, guide[1].max(0.7 * width)], 1))?;
                [width, self.fitted(job, guide[1], &|height| level([width, height], 0))?]
            }
        };
        if let Some(side) = (0..2).find(|&side| mouth[side] < guide[side]) {
            let why = message("error-mouth-too-small")
                .with("limit", LENGTH.of(guide[side] * self.wavelength));
            return Err(refuse_old(["horn_width", "horn_height"][side], why));
        }
        let horn = horn(mouth);
        let flared =
            [("horn_width", mouth[0]), ("horn_height", mouth[1]), ("horn_length", horn.length)];
        Ok(Built {
            pattern: placed(horn),
            size: mouth[0].hypot(mouth[1]),
            dimensions: if mouth == guide { vec![] } else { flared.into() },
        })
    }

    fn sampled(&self, job: &Job, report: &mut Report) -> Result<Built, Stop> {
        let (key, loaded) = Loaded::feed_old(job, report)?;
        let FeedPattern { field: far, known_to: reach } = loaded.as_feed(job, report, key)?;
        if reach < self.half_angle {
            report.warn("warning-feed-ends-early");
        }
        let mut pattern = PatternFeed {
            far,
            near: None,
            range: self.range,
            phase_centre: 0.0,
            roughness: SAMPLED_ROUGHNESS,
        };
        // The smallest aperture that could have its gain.
        let size =
            pattern.far.toward(Direction::new(0.0, 0.0)).gain().sqrt() / std::f64::consts::PI;
        let best = || {
            pattern.best_phase_centre(
                self.half_angle,
                [-0.4, 0.75].map(|share| (share * self.range).clamp(-100.0, 100.0)),
            )
        };
        pattern.phase_centre =
            job.optional("feed_phase_centre").map_or_else(best, |metres| metres / self.wavelength);
        Ok(Built { pattern, size, dimensions: vec![] })
    }
}
