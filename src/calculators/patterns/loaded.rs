//! A pattern from a file or from another calculator, made ready to be read in any direction.
//! Its texts are in `pattern-files.ftl`.

use super::blame;
use crate::calculators::frame::*;
use crate::formats::patterns::{self, Data, Levels, PatternFile, Reference, Set};
use crate::math::{decibels, index_of_max};
use crate::physics::patterns::{
    Calibration, Content, Curve, Filled, Gridded, Pointwise, Sample, Sphere, Surveyed,
};
use crate::texts::pattern_files as text;
use crate::units::{ANGLE, DECIBELS, FREQUENCY};
use std::f64::consts::PI;
use std::sync::Arc;

pub(crate) const ENDINGS: &[&str] =
    &[".cut", ".grd", ".msi", ".pln", ".ffe", ".ffs", ".ffd", ".csv", ".txt", ".tsv", ".dat"];
/// In wavelengths. A larger antenna is no feed.
const LARGEST_FEED: usize = 20;
/// A file's frequency within this share of the one that is wanted is the same, but for rounding.
const SAME_FREQUENCY: f64 = 0.005;
/// A cut with fewer samples has no lobe.
const FEWEST_SAMPLES: usize = 3;

/// How a file is to be read.
#[derive(Clone, Copy)]
pub(crate) struct FileOptions {
    /// What the numbers of a plain table are, if they are not to be guessed.
    pub levels: Option<Levels>,
    /// Of several patterns, the one nearest to this is taken.
    pub frequency: Option<f64>,
    /// Or else the one with this number, counted from 1.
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

#[derive(Default)]
pub(crate) struct Loaded {
    /// The name of a file's format.
    pub(super) format: Option<&'static str>,
    pub(super) frequency: Option<f64>,
    /// The largest sample, if the levels are gains.
    pub(super) peak_gain: Option<f64>,
    has_phase: bool,
    pub(super) sphere: Option<Sphere>,
    /// With their names, where a file is made of cuts.
    pub(super) cuts: Vec<(String, Curve)>,
    /// Those cuts are a horizontal and a vertical one.
    pub(super) is_two_planes: bool,
}

impl Loaded {
    pub(super) fn of_sphere(sphere: Sphere) -> Self {
        Self { sphere: Some(sphere), ..Self::default() }
    }

    pub(crate) fn from_file(
        job: &Job,
        report: &mut Report,
        file: &File,
        options: FileOptions,
    ) -> Result<Self, Stop> {
        let mut contents = read(file, options.levels)?;
        let Set { frequency, peak, data } = take_set(report, &mut contents.sets, options)?;
        contents.notes.into_iter().for_each(|note| report.warn(note));
        if peak <= 0.0 {
            return Err(refuse(file.key, text::ERROR_PATTERN_LEVELS));
        }
        let loaded = Self::from_data(job, report, data);
        let mut loaded = loaded.ok_or_else(|| refuse(file.key, text::ERROR_NOT_ON_GRID))?;
        let curves = || loaded.cuts.iter().map(|(_, curve)| curve);
        if loaded.sphere.is_none() && curves().all(|curve| curve.points.len() < FEWEST_SAMPLES) {
            return Err(refuse(file.key, text::ERROR_PATTERN_FEW));
        }
        if let Some(noise) = curves().filter_map(Curve::noise).reduce(f64::max) {
            report.warn(text::NOTE_SMOOTHED.with("noise", DECIBELS.of(noise)));
        }
        loaded.format = Some(contents.format);
        loaded.frequency = frequency;
        loaded.peak_gain = loaded.checked_gain(report, peak, contents.reference);
        report.warn_if(loaded.peak_gain.is_none(), text::NOTE_NORMALISED);
        Ok(loaded)
    }

    /// `None` if samples over the sphere do not lie on a grid.
    fn from_data(job: &Job, report: &mut Report, data: Data) -> Option<Self> {
        Some(match data {
            Data::Sphere { samples, .. } if samples.iter().all(|s| s.theta == samples[0].theta) => {
                let name = format!("θ = {}", job.show(ANGLE.of(samples[0].theta)));
                let points = samples.iter().map(|sample| [sample.phi, sample.field.gain()]);
                Self {
                    cuts: vec![(name, Curve::from_samples(points.collect()))],
                    ..Self::default()
                }
            }
            Data::Sphere { samples, phased } => {
                let content = if phased { Content::Phasors } else { Content::Magnitudes };
                let sphere = with_notes(report, Gridded::new(&samples, content)?);
                Self { has_phase: phased, ..Self::of_sphere(sphere) }
            }
            Data::Planes(planes) => {
                report.warn(text::NOTE_TWO_PLANES);
                let cuts = vec![
                    (job.say(text::SERIES_HORIZONTAL), planes.horizontal.clone()),
                    (job.say(text::SERIES_VERTICAL), planes.vertical.clone()),
                ];
                Self {
                    cuts,
                    is_two_planes: true,
                    ..Self::of_sphere(Sphere::of_two_planes(planes))
                }
            }
            Data::Cuts(cuts) => Self { sphere: about_beam(report, &cuts), cuts, ..Self::default() },
        })
    }

    /// The `peak`, if it is a gain. The levels are held against their mean, which for gains is the
    /// efficiency.
    fn checked_gain(&self, report: &mut Report, peak: f64, reference: Reference) -> Option<f64> {
        let sphere = self.sphere.as_ref();
        let is_normalised = match reference {
            Reference::Relative => true,
            Reference::Directivity => sphere.is_some_and(|sphere| sphere.looks_normalised(peak)),
            Reference::Unstated | Reference::Isotropic => false,
        };
        if is_normalised {
            return None;
        }
        if let Some(excess) = sphere.and_then(Sphere::excess_gain) {
            report.warn(text::NOTE_GAIN_TOO_HIGH.with("excess", DECIBELS.of(decibels(excess))));
        }
        Some(peak)
    }

    pub(crate) fn from_antenna(
        job: &Job,
        report: &mut Report,
        request: &AntennaRequest,
    ) -> Result<Self, Stop> {
        let Antenna { field, beam, size } = job.antenna(request, report)?;
        if size > LARGEST_FEED as f64 {
            return Err(refuse(request.key, text::ERROR_FEED_TOO_LARGE.with("most", LARGEST_FEED)));
        }
        let gridded =
            Gridded::of_antenna(&*field, beam, size, job.progress).map_err(blame(request.key))?;
        let sphere = gridded.map(|gridded| with_notes(report, gridded));
        Ok(Self { has_phase: true, sphere, ..Self::default() })
    }

    pub(super) fn calibration(&self) -> Calibration {
        if self.peak_gain.is_some() { Calibration::Gains } else { Calibration::Relative }
    }

    /// `input` is the one that gave the pattern.
    pub(crate) fn as_feed(
        &self,
        job: &Job,
        report: &mut Report,
        input: Key,
    ) -> Result<FeedPattern, Stop> {
        let sphere = self.sphere.as_ref().filter(|sphere| !sphere.has_gaps);
        let sphere = sphere.ok_or_else(|| refuse(input, text::ERROR_NOT_A_FEED))?;
        let surveyed = Surveyed::new(sphere, job.progress).map_err(blame(input))?;
        let is_turned = !surveyed.looks_along_z();
        report.warn_if(!self.has_phase, text::NOTE_FEED_WITHOUT_PHASE);
        report.warn_if(is_turned, text::NOTE_FEED_TURNED);
        Ok(FeedPattern {
            field: surveyed.feed_pattern(self.calibration()),
            known_to: if is_turned { PI } else { sphere.greatest_theta() },
        })
    }
}

/// The latest file is kept, as it is read again whenever another input changes.
fn read(file: &File, levels: Option<Levels>) -> Result<PatternFile, Stop> {
    static READ: Latest<(u64, Option<Levels>), PatternFile> = Latest::new();
    let identity = (fingerprint(&file.name, &file.bytes), levels);
    let contents = READ.get_or_make(Some(identity), || patterns::read(&file.bytes, levels));
    contents.map_err(|why| refuse(file.key, why))
}

/// The first, unless one is chosen by its number or its frequency.
fn take_set(report: &mut Report, sets: &mut Vec<Set>, options: FileOptions) -> Result<Set, Stop> {
    let count = sets.len();
    let by_number = options.number.map(|number| number - 1);
    let chosen = by_number.or_else(|| nearest_set(sets, options.frequency?));
    let index = chosen.unwrap_or(0);
    let Some(&Set { frequency, .. }) = sets.get(index) else {
        let input = Key::labelled(crate::texts::pattern::INPUT_FREQUENCY_INDEX);
        return Err(refuse(input, text::ERROR_FREQUENCY_INDEX.with("count", count)));
    };
    let alike = sets.iter().filter(|set| frequency.is_some() && set.frequency == frequency).count();
    if alike > 1 && by_number.is_none() {
        report.warn(text::NOTE_FIRST_PATTERN.with("count", alike));
    }
    if chosen.is_none() && count > alike.max(1) {
        report.warn(text::NOTE_FIRST_FREQUENCY.with("count", count));
    }
    if let Some((found, wanted)) = frequency.zip(options.frequency)
        && (found / wanted - 1.0).abs() > SAME_FREQUENCY
    {
        let note = text::NOTE_OTHER_FREQUENCY.with("found", FREQUENCY.of(found));
        report.warn(note.with("wanted", FREQUENCY.of(wanted)));
    }
    Ok(sets.swap_remove(index))
}

fn nearest_set(sets: &[Set], wanted: f64) -> Option<usize> {
    let nearness = |set: &Set| set.frequency.map_or(f64::NAN, |found| -(found / wanted).ln().abs());
    index_of_max(&sets.iter().map(nearness).collect::<Vec<_>>())
}

/// Says what had to be assumed.
fn with_notes(report: &mut Report, gridded: Gridded) -> Sphere {
    match gridded.filled {
        Filled::Mirrored => report.warn(text::NOTE_MIRRORED),
        Filled::Revolved => report.warn(text::NOTE_REVOLVED),
        Filled::No => {}
    }
    if let Some([from, to]) = gridded.partial_range {
        report
            .warn(text::NOTE_PARTIAL_SPHERE.with("from", ANGLE.of(from)).with("to", ANGLE.of(to)));
    }
    gridded.sphere
}

/// From one or two cuts through a single beam.
fn about_beam(report: &mut Report, cuts: &[(String, Curve)]) -> Option<Sphere> {
    let smooth: Vec<_> = cuts.iter().map(|(_, curve)| curve.without_noise()).collect();
    let samples = Sample::about_beam(&smooth)?;
    report.warn(text::NOTE_CUTS_ABOUT_BEAM);
    Some(with_notes(report, Gridded::new(&samples, Content::Magnitudes)?).without_mean_gain())
}
