//! A pattern from a file or from another calculator, made ready to be read in any direction.
//! Its texts are in `pattern-files.ftl`.

use super::blame;
use crate::calculators::frame::*;
use crate::formats::patterns::{self, Data, Levels, PatternFile, Reference, Set};
use crate::math::search::maximum;
use crate::math::{decibels, index_of_max, linspace};
use crate::physics::far_field::Direction;
use crate::physics::pattern_feed::nearest_polarization;
use crate::physics::patterns::{
    Curve, Extent, Filled, Grid, Pointwise, Sample, Survey, from_power,
};
use crate::texts::message;
use crate::units::{ANGLE, DECIBELS, FREQUENCY};
use std::f64::consts::{PI, TAU};
use std::sync::Arc;

pub(crate) const ENDINGS: &[&str] =
    &[".cut", ".grd", ".msi", ".pln", ".ffe", ".ffs", ".ffd", ".csv", ".txt", ".tsv", ".dat"];
/// In wavelengths. A larger antenna is no feed.
const LARGEST_FEED: f64 = 20.0;
/// Gains average to the efficiency, and directivities to 1. Coarse samples can miss that by up to this factor.
const MEAN_GAIN_SLACK: f64 = 1.6;
/// A short dipole's. A directivity that peaks lower, and does not average to 1, has been normalised.
const LOW_DIRECTIVITY: f64 = 1.5;

/// How a file is to be read.
#[derive(Clone, Copy)]
pub(crate) struct FileOptions {
    pub levels: Option<Levels>,
    pub frequency: Option<f64>,
    pub number: Option<usize>,
}

impl FileOptions {
    /// Of several patterns, takes the one nearest to this frequency.
    pub(crate) fn nearest_to(frequency: f64) -> Self {
        Self { levels: None, frequency: Some(frequency), number: None }
    }
}

/// A pattern with its beam along z and unit power.
pub(crate) struct FeedPattern {
    pub field: Arc<dyn Pointwise>,
    /// How far from z it is known, in radians.
    pub known_to: f64,
}

#[derive(Clone)]
pub(crate) struct Sphere {
    pub field: Arc<dyn Pointwise>,
    pub extent: Extent,
    /// Between samples in θ, in degrees.
    pub step: f64,
    /// Too much is unknown for an integral over it to mean anything.
    pub has_gaps: bool,
    /// The φ of a file's only cut, in radians.
    pub plane: Option<f64>,
    /// Roughly, where a file has samples at every φ.
    pub mean_gain: Option<f64>,
}

pub(crate) struct Loaded {
    pub format: &'static str,
    pub frequency: Option<f64>,
    /// The largest sample, if the levels are gains.
    pub peak_gain: Option<f64>,
    pub phased: bool,
    pub sphere: Option<Sphere>,
    /// The file's own cuts, where it is made of named ones.
    pub cuts: Vec<(String, Curve)>,
}

impl Sphere {
    fn of_samples(samples: &[Sample], phased: bool, report: &mut Report) -> Option<Self> {
        let peak = samples
            [index_of_max(&samples.iter().map(|sample| sample.field.gain()).collect::<Vec<_>>())?];
        let grid = Grid::new(samples, phased)
            .filter(Grid::is_regular)?
            .completed(nearest_polarization(peak.field));
        let ([thetas, phis], [first, last]) = (grid.counts(), grid.theta_range());
        match grid.filled {
            Filled::Mirrored => report.warn("note-mirrored"),
            Filled::Revolved => report.warn("note-revolved"),
            Filled::No => {}
        }
        let step = (last - first) / (thetas as f64 - 1.0);
        let [first, last] = [
            if first <= 1.01 * step { 0.0 } else { first },
            if last >= 180.0 - 1.01 * step { 180.0 } else { last },
        ];
        if last - first < 180.0 {
            report.warn(
                message("note-partial-sphere")
                    .with("from", ANGLE.of(first))
                    .with("to", ANGLE.of(last)),
            );
        }
        let nodes = [(3 * thetas / 2).clamp(48, 1500), (3 * phis / 2).clamp(48, 360)];
        let extent = Extent {
            theta: [first, last].map(f64::to_radians),
            phi: TAU,
            nodes,
            most_nodes: 0,
        };
        let has_gaps = !grid.covers_every_phi();
        let mean_gain = (grid.filled == Filled::No && !has_gaps).then(|| grid.mean_gain());
        Some(Self {
            has_gaps,
            plane: grid.plane().map(f64::to_radians),
            mean_gain,
            field: Arc::new(grid),
            extent,
            step,
        })
    }

    pub(crate) fn power(&self, theta: f64, phi: f64) -> f64 {
        self.field.toward(Direction::new(theta, phi)).gain()
    }

    pub(crate) fn survey(&self, job: &Job, key: Key) -> Result<Survey, Stop> {
        let mut survey =
            Survey::new(&|theta, phi| self.power(theta, phi), self.extent, job.progress)
                .map_err(blame(key))?;
        if let Some(plane) = self.plane.filter(|_| survey.peak[0] % PI != 0.0) {
            survey.peak = self.peak_in_plane(plane, survey.peak[0]);
            survey.peak_intensity = self.power(survey.peak[0], survey.peak[1]);
        }
        Ok(survey)
    }

    /// θ and φ of the higher of a cut's two halves near `theta`, since nothing is known of a peak off the cut.
    fn peak_in_plane(&self, plane: f64, theta: f64) -> [f64; 2] {
        let opposite = (plane + PI) % TAU;
        let phi = if self.power(theta, opposite) > self.power(theta, plane) * (1.0 + 1e-9) {
            opposite
        } else {
            plane
        };
        let [first, last] = self.extent.theta;
        let step = self.step.to_radians();
        let top = maximum(
            &mut |own| self.power(own, phi),
            (theta - step).max(first),
            (theta + step).min(last),
            1e-10,
        );
        [
            if self.power(top, phi) > self.power(theta, phi) * (1.0 + 1e-9) { top } else { theta },
            phi,
        ]
    }
}

/// The first, unless one is chosen by its number or its frequency.
fn chosen_set(
    options: FileOptions,
    report: &mut Report,
    file: &mut PatternFile,
) -> Result<Set, Stop> {
    let count = file.sets.len();
    let nearness = |wanted: f64| {
        file.sets
            .iter()
            .map(|set| set.frequency.map_or(f64::NAN, |own| -(own / wanted).ln().abs()))
            .collect::<Vec<_>>()
    };
    let chosen = options.number.map(|number| number - 1);
    let chosen = chosen.or(options.frequency.and_then(|wanted| index_of_max(&nearness(wanted))));
    if chosen.is_some_and(|index| index >= count) {
        return Err(refuse_old(
            "frequency_index",
            message("error-frequency-index").with("count", count),
        ));
    }
    let frequency = file.sets[chosen.unwrap_or(0)].frequency;
    let alike =
        file.sets.iter().filter(|set| frequency.is_some() && set.frequency == frequency).count();
    if alike > 1 && options.number.is_none() {
        report.warn(message("note-first-pattern").with("count", alike));
    }
    if chosen.is_none() && count > alike.max(1) {
        report.warn(message("note-first-frequency").with("count", count));
    }
    let set = file.sets.swap_remove(chosen.unwrap_or(0));
    if let Some((own, wanted)) = set
        .frequency
        .zip(options.frequency)
        .filter(|(own, wanted)| (own / wanted - 1.0).abs() > 0.005)
    {
        report.warn(
            message("note-other-frequency")
                .with("own", FREQUENCY.of(own))
                .with("wanted", FREQUENCY.of(wanted)),
        );
    }
    Ok(set)
}

/// One or two cuts through a single beam are taken as its xz and yz planes.
fn revolved(cuts: &[(String, Curve)]) -> Option<Vec<Sample>> {
    let mut samples = Vec::new();
    for ((_, curve), phi) in cuts.iter().zip([0.0, 90.0]).filter(|_| cuts.len() <= 2) {
        let lobes = curve.lobes(0.0);
        let middle = lobes
            .half_power
            .filter(|_| lobes.back.is_none_or(|back| back < lobes.peak[1] / 4.0))
            .map(|[low, high]| (low + high) / 2.0)?;
        let middle = if middle.abs() < 0.1 * lobes.beamwidth() { 0.0 } else { middle };
        let peak = cuts[0].1.lobes(0.0).peak[1] / lobes.peak[1];
        samples.extend(curve.points.iter().map(|&[angle, power]| Sample {
            theta: angle - middle,
            phi,
            field: from_power(power * peak),
        }));
    }
    Some(samples).filter(|samples| !samples.is_empty())
}

impl Loaded {
    pub(crate) fn from_file(
        job: &Job,
        report: &mut Report,
        file: &File,
        options: FileOptions,
    ) -> Result<Self, Stop> {
        static READ: Latest<(u64, Option<Levels>), PatternFile> = Latest::new();
        let File { key, ref name, ref bytes } = *file;
        let levels = options.levels;
        let read = READ.get_or_make(Some((fingerprint(name, bytes), levels)), || {
            patterns::read(bytes, levels)
        });
        let mut file = read.map_err(|why| refuse(key, why))?;
        let Set { frequency, peak, data } = chosen_set(options, report, &mut file)?;
        file.notes.into_iter().for_each(|note| report.warn(note));
        if peak <= 0.0 {
            return Err(refuse(key, "error-pattern-levels"));
        }
        let mut loaded = Self {
            format: file.format,
            frequency,
            peak_gain: (file.reference != Reference::Relative).then_some(peak),
            phased: false,
            sphere: None,
            cuts: vec![],
        };
        match data {
            Data::Sphere { samples, .. }
                if samples.iter().all(|sample| sample.theta == samples[0].theta) =>
            {
                let curve = Curve::from_samples(
                    samples.iter().map(|sample| [sample.phi, sample.field.gain()]).collect(),
                );
                loaded.cuts.push((format!("θ = {}", job.show(ANGLE.of(samples[0].theta))), curve));
            }
            Data::Sphere { samples, phased } => {
                let sphere = Sphere::of_samples(&samples, phased, report)
                    .ok_or_else(|| refuse(key, "error-not-on-grid"))?;
                loaded.sphere = Some(sphere);
                loaded.phased = phased;
            }
            Data::Planes(planes) => {
                report.warn("note-two-planes");
                loaded.cuts = vec![
                    (job.say("series-horizontal"), planes.horizontal.clone()),
                    (job.say("series-vertical"), planes.vertical.clone()),
                ];
                let extent =
                    Extent { theta: [0.0, PI], phi: TAU, nodes: [270, 120], most_nodes: 0 };
                loaded.sphere = Some(Sphere {
                    step: 360.0 / planes.vertical.points.len() as f64,
                    field: Arc::new(planes),
                    extent,
                    has_gaps: false,
                    plane: None,
                    mean_gain: None,
                });
            }
            Data::Cuts(cuts) => {
                let smooth: Vec<_> = cuts
                    .iter()
                    .map(|(name, curve)| (name.clone(), curve.without_noise()))
                    .collect();
                if let Some(samples) = revolved(&smooth) {
                    report.warn("note-cuts-about-beam");
                    loaded.sphere = Sphere::of_samples(&samples, false, report)
                        .map(|sphere| Sphere { mean_gain: None, ..sphere });
                }
                loaded.cuts = cuts;
            }
        }
        if loaded.sphere.as_ref().is_none_or(|sphere| sphere.step.is_nan())
            && loaded.cuts.iter().all(|cut| cut.1.points.len() < 3)
        {
            return Err(refuse(key, "error-pattern-few"));
        }
        if let Some(noise) =
            loaded.cuts.iter().filter_map(|(_, curve)| curve.noise()).reduce(f64::max)
        {
            report.warn(message("note-smoothed").with("noise", DECIBELS.of(noise)));
        }
        loaded.check_gain(file.reference, report);
        Ok(loaded)
    }

    /// Holds the levels against their own mean, which for gains is the efficiency.
    fn check_gain(&mut self, reference: Reference, report: &mut Report) {
        if let Some((peak, sphere)) = self.peak_gain.zip(self.sphere.as_ref()) {
            let is_whole = sphere.extent.theta == [0.0, PI];
            match sphere.mean_gain {
                Some(mean) if mean > MEAN_GAIN_SLACK => {
                    report.warn(
                        message("note-gain-too-high").with("excess", DECIBELS.of(decibels(mean))),
                    );
                }
                Some(mean)
                    if reference == Reference::Directivity
                        && is_whole
                        && peak < LOW_DIRECTIVITY
                        && mean * MEAN_GAIN_SLACK < 1.0 =>
                {
                    self.peak_gain = None;
                }
                _ => {}
            }
        }
        if self.peak_gain.is_none() {
            report.warn("note-normalised");
        }
    }

    pub(crate) fn from_antenna(
        job: &Job,
        report: &mut Report,
        request: &AntennaRequest,
    ) -> Result<Self, Stop> {
        let key = request.key;
        let antenna = job.antenna(request, report)?;
        if antenna.size > LARGEST_FEED {
            return Err(refuse(
                key,
                message("error-feed-too-large").with("most", LARGEST_FEED as usize),
            ));
        }
        let along_z = antenna.beam.unit().z.abs() > 0.99;
        let thetas =
            linspace(0.0, 180.0, 2 * (10.0 * antenna.size).clamp(45.0, 360.0) as usize + 1);
        let spokes =
            4 * (antenna.size * if along_z { 4.0 } else { 10.0 }).clamp(18.0, 60.0) as usize;
        let angles: Vec<(f64, f64)> = (0..spokes)
            .flat_map(|i| {
                thetas.iter().map(move |&theta| (theta, 360.0 * i as f64 / spokes as f64))
            })
            .collect();
        let directions: Vec<_> = angles
            .iter()
            .map(|(theta, phi)| Direction::new(theta.to_radians(), phi.to_radians()))
            .collect();
        let fields = antenna.field.fields(&directions, job.progress).map_err(blame(key))?;
        let samples: Vec<_> = angles
            .into_iter()
            .zip(fields)
            .map(|((theta, phi), field)| Sample { theta, phi, field })
            .collect();
        Ok(Self {
            format: "",
            frequency: None,
            peak_gain: None,
            phased: true,
            sphere: Sphere::of_samples(&samples, true, report),
            cuts: vec![],
        })
    }

    /// The pattern with its beam along z and unit power, and how far from z it is known.
    pub(crate) fn as_feed(
        &self,
        job: &Job,
        report: &mut Report,
        key: Key,
    ) -> Result<FeedPattern, Stop> {
        let sphere = self
            .sphere
            .clone()
            .filter(|sphere| !sphere.has_gaps)
            .ok_or_else(|| refuse(key, "error-not-a-feed"))?;
        let (survey, reach) = (sphere.survey(job, key)?, sphere.extent.theta[1]);
        if !self.phased {
            report.warn("note-feed-without-phase");
        }
        // The rest of the power of a pattern that ends early is known only from its gain.
        let scale = if reach < 1.55 && self.peak_gain.is_some() {
            1.0
        } else {
            (4.0 * PI / survey.power).sqrt()
        };
        if sphere.power(0.0, 0.0) > survey.peak_intensity / 2.0 {
            return Ok(FeedPattern {
                field: Arc::new(move |direction: Direction| sphere.field.toward(direction) * scale),
                known_to: reach,
            });
        }
        report.warn("note-feed-turned");
        let beam = Direction::new(survey.peak[0], survey.peak[1]);
        let ((x, y), z) = (beam.ludwig_axes(), beam.unit());
        let turned = move |direction: Direction| {
            let unit = direction.unit();
            let own = Direction::along(x * unit.x + y * unit.y + z * unit.z);
            let (field, (first, second)) = (sphere.field.toward(own) * scale, own.ludwig_axes());
            let vector = first.times(field.x) + second.times(field.y);
            direction.transverse(crate::physics::CVec3::new(
                vector.dot(x),
                vector.dot(y),
                vector.dot(z),
            ))
        };
        Ok(FeedPattern { field: Arc::new(turned), known_to: PI })
    }
}
