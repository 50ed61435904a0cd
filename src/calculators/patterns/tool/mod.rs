//! Measures a pattern that is typed as a formula or opened from a file.

mod typed;
mod values;

use super::cuts::{Cuts, NamedCut, Scale, ScaleInputs};
use super::loaded::{ENDINGS, FileOptions, Loaded};
use super::sphere_views::{self, NARROW_PATTERN};
use crate::calculators::frame::*;
use crate::formats::patterns::Levels;
use crate::physics::Error;
use crate::physics::patterns::{CutPlane, MeasuredCut, Shared, Surveyed, estimates};
use crate::texts::pattern as text;
use crate::units::{ANGLE, DECIBELS, FRACTION};
use std::sync::Arc;
use typed::FormulaInputs;

calculator! {
    id: "pattern",
    topic: text::TOPIC_APERTURES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum TableLevels { Auto = "auto", Decibels = "decibels", Power = "power", Field = "field" }
}

inputs! {
    struct Inputs {
        [text::SECTION_SOURCE]
        formula: Option<String> = typed_text().default("sin(theta)^2"),
        file: Option<File> = file(ENDINGS).instead_of(Self::formula),
        of_formula: Option<FormulaInputs> =
            FormulaInputs::declare().each(&|input| input.along_with(Self::formula)),
        levels: Option<TableLevels> = choice().along_with(Self::file).more(),
        frequency: Option<f64> = frequency("10 MHz", "100 GHz"),
        frequency_index: Option<usize> =
            integer("1", "10").within(1.0, 1e6).along_with(Self::file).more(),
        [text::SECTION_PATTERN]
        scale: ScaleInputs = ScaleInputs::declare("40 dB"),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_LOBED,
        inputs: &[("formula", "cos(theta)^2 * cos(3*theta)^2"), ("theta_max", "90°")],
    },
    Preset {
        name: text::PRESET_DIPOLE,
        inputs: &[("formula", "(cos(pi/2 * cos(theta)) / sin(theta))^2")],
    },
    Preset {
        name: text::PRESET_SIDEWAYS,
        inputs: &[("formula", "sin(theta) * sin(phi)^2"), ("phi_max", "180°")],
    },
    Preset {
        name: text::PRESET_FAN,
        inputs: &[
            ("formula", "(sinc(18 sin(theta) cos(phi)) * sinc(6 sin(theta) sin(phi)))^2"),
            ("theta_max", "90°"),
        ],
    },
    Preset { name: text::PRESET_NOTEBOOK, inputs: &[("file", NOTEBOOK)] },
];

const NOTEBOOK: &str = concat!(
    r#"{"name":"example.csv","text":"Angle (deg);Level (dB)\n"#,
    r"0;0\n15;-0,9\n30;-3,9\n45;-10,2\n60;-24\n75;-16,5\n90;-14,8\n105;-18\n",
    r"120;-26\n135;-23\n150;-19\n165;-16,6\n180;-16\n195;-16,8\n210;-19,4\n225;-24\n",
    r#"240;-25\n255;-17,6\n270;-14,5\n285;-16,1\n300;-23\n315;-10,6\n330;-4,1\n345;-1\n"}"#,
);

/// More of a file's cuts would crowd the values and the figures.
const MOST_CUTS: usize = 6;

/// All that is found of a pattern.
struct Measured<'a> {
    loaded: &'a Loaded,
    /// Unless there are only cuts.
    surveyed: Option<Surveyed<'a>>,
    cuts: Cuts,
    /// Of each cut, unless they are a table's columns.
    planes: Vec<CutPlane>,
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let loaded = load(inputs, job, report)?;
    let measured = Measured::new(job, &loaded).map_err(|error| match error {
        Error::Cancelled => Stop::Cancelled,
        _ if inputs.file.is_some() => refuse(Inputs::file, text::ERROR_PATTERN_LEVELS),
        _ => refuse(Inputs::formula, text::ERROR_FORMULA_NO_POWER),
    })?;
    measured.warnings(report);
    values::report(job, report, &measured, loaded.frequency.or(inputs.frequency));
    if let Some(antenna) = measured.antenna() {
        report.radiates(antenna);
    }
    measured.figures(&inputs.scale, job, report)
}

fn load(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<Loaded, Stop> {
    let Some(file) = &inputs.file else {
        let formula = inputs.formula.as_ref().needed()?;
        return typed::load(Inputs::formula, formula, inputs.of_formula.as_ref().needed()?);
    };
    let levels = match inputs.levels.needed()? {
        TableLevels::Auto => None,
        TableLevels::Decibels => Some(Levels::Decibels),
        TableLevels::Power => Some(Levels::Power),
        TableLevels::Field => Some(Levels::Field),
    };
    let options = FileOptions {
        levels,
        frequency: inputs.frequency,
        number: inputs.frequency_index,
    };
    Loaded::from_file(job, report, file, options)
}

impl<'a> Measured<'a> {
    fn new(job: &Job, loaded: &'a Loaded) -> Result<Self, Error> {
        let surveyed = loaded.sphere.as_ref().map(|sphere| Surveyed::new(sphere, job.progress));
        let surveyed = surveyed.transpose()?;
        let mut co_polar = Vec::new();
        let mut planes = Vec::new();
        for (name, curve) in loaded.cuts.iter().take(MOST_CUTS) {
            co_polar.push(NamedCut {
                name: name.clone(),
                cut: MeasuredCut::of_noisy(curve.clone()),
            });
        }
        if loaded.is_two_planes {
            planes = vec![CutPlane::Azimuth, CutPlane::Elevation];
        } else if let Some(surveyed) = surveyed.as_ref().filter(|_| loaded.cuts.is_empty()) {
            for (plane, cut) in surveyed.principal_cuts() {
                co_polar.push(NamedCut { name: job.say(values::labels(plane).series), cut });
                planes.push(plane);
            }
        }
        Ok(Self {
            loaded,
            surveyed,
            cuts: Cuts { co_polar, cross_polar: None },
            planes,
        })
    }

    /// The survey, if enough of the sphere is known for its integral to count.
    fn whole(&self) -> Option<&Surveyed<'a>> {
        self.surveyed.as_ref().filter(|surveyed| !surveyed.sphere.has_gaps)
    }

    fn is_formula(&self) -> bool {
        self.loaded.format.is_none()
    }

    /// Whether the cuts are a file's, as opposed to those that were made through the peak.
    fn has_given_cuts(&self) -> bool {
        !self.loaded.cuts.is_empty()
    }

    fn warnings(&self, report: &mut Report) {
        if let Some(surveyed) = self.surveyed.as_ref().filter(|_| !self.has_given_cuts()) {
            report.warn_if(surveyed.is_singular(), text::WARNING_SINGULAR);
            if let Some(noise) = surveyed.noise() {
                report.warn(text::WARNING_NOISY.with("noise", DECIBELS.of(noise)));
            }
        }
        let Some(Surveyed { sphere, survey }) = self.whole() else {
            return report.warn(text::NOTE_NO_SPHERE);
        };
        if let Some(change) = survey.unsettled {
            report.warn(text::WARNING_UNSETTLED.with("change", FRACTION.of(change)));
        }
        let is_coarse = self.cuts.lobes().any(|lobes| sphere.is_too_coarse_for(lobes.beamwidth()));
        if let Some(step) = sphere.step.filter(|_| is_coarse) {
            report.warn(text::WARNING_COARSE.with("step", ANGLE.of(step)));
        }
    }

    fn antenna(&self) -> Option<Antenna> {
        let surveyed = self.whole()?;
        let narrowest = self.cuts.lobes().map(|lobes| lobes.beamwidth()).fold(f64::NAN, f64::min);
        Some(Antenna {
            field: Arc::new(Shared(surveyed.gain_pattern(self.loaded.calibration()))),
            beam: surveyed.beam(),
            size: estimates::aperture_size(narrowest),
        })
    }

    fn figures(mut self, inputs: &ScaleInputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
        let surveyed_peak = self.surveyed.as_ref().map_or(0.0, |found| found.survey.peak_intensity);
        let peak = self.cuts.lobes().map(|lobes| lobes.peak.power).fold(surveyed_peak, f64::max);
        let gain = match self.whole() {
            Some(whole) if self.is_formula() => Some(whole.survey.directivity()),
            _ => self.loaded.peak_gain.and(Some(peak)),
        };
        let scale = Scale::new(inputs, peak, gain)?;
        if !self.has_given_cuts() {
            self.cuts.co_polar.truncate(2);
        }
        report.figure(text::FIGURE_POLAR_CUTS, || self.cuts.polar(job, &scale));
        report.figure(text::FIGURE_STRAIGHT_CUTS, || self.cuts.straight(job, &scale));

        let Some(Surveyed { sphere, survey }) = &self.surveyed else { return Ok(()) };
        let [peak_theta, _] = survey.peak;
        let beyond_near_lobes = peak_theta.to_degrees() + 6.0 * self.cuts.widest_beam();
        let of_interest = if beyond_near_lobes < 30.0 { beyond_near_lobes } else { 180.0 };
        let reach = sphere.greatest_theta().to_degrees().min(of_interest);
        let power = |theta, phi| sphere.power(theta, phi);
        report.figure(text::FIGURE_SPHERE_3D, || sphere_views::balloon(job, &power, &scale, reach));
        if reach >= NARROW_PATTERN {
            report.figure(text::FIGURE_SPHERE_MAP, || sphere_views::map(job, &power, &scale, peak));
        }
        Ok(())
    }
}
