//! What every aperture, horn and open guide reports of its pattern.

use super::Wavelength;
use crate::calculators::frame::{Antenna, Job, Report, Stop};
use crate::calculators::patterns::cuts::{Cuts, NamedCut, Scale, ScaleInputs};
use crate::calculators::patterns::sphere_views::balloon;
use crate::math::decibels;
use crate::physics::apertures::{MouthPattern, Plane};
use crate::physics::far_field::{Direction, effective_area};
use crate::physics::patterns::{Pointwise, Shared};
use crate::texts::{Text, apertures as text};
use crate::units::{ANGLE, AREA, DECIBELS, GAIN};
use std::sync::Arc;

/// In degrees. A narrower beam is a mere line on polar axes.
const NARROWEST_POLAR_BEAM: f64 = 2.0;
/// In degrees. The solid of a narrower beam shows only the lobes near it.
const NARROW_BEAM: f64 = 8.0;

/// What the two principal planes are called.
#[derive(Clone, Copy)]
pub(super) enum PlaneNames {
    /// The E and H planes.
    ByField,
    /// The yz and xz planes.
    ByAxes,
}

struct PlaneLabels {
    series: Text,
    beamwidth: Text,
    side_lobe: Text,
}

impl PlaneNames {
    fn labels(self, plane: Plane) -> PlaneLabels {
        let labels = |series, beamwidth, side_lobe| PlaneLabels { series, beamwidth, side_lobe };
        match (self, plane) {
            (Self::ByField, Plane::E) => {
                labels(text::SERIES_E_PLANE, text::VALUE_BEAMWIDTH_E, text::VALUE_SIDE_LOBE_E)
            }
            (Self::ByField, Plane::H) => {
                labels(text::SERIES_H_PLANE, text::VALUE_BEAMWIDTH_H, text::VALUE_SIDE_LOBE_H)
            }
            (Self::ByAxes, Plane::E) => {
                labels(text::SERIES_YZ, text::VALUE_BEAMWIDTH_YZ, text::VALUE_SIDE_LOBE_YZ)
            }
            (Self::ByAxes, Plane::H) => {
                labels(text::SERIES_XZ, text::VALUE_BEAMWIDTH_XZ, text::VALUE_SIDE_LOBE_XZ)
            }
        }
    }

    fn drawing_order(self) -> [Plane; 2] {
        match self {
            Self::ByField => [Plane::E, Plane::H],
            Self::ByAxes => [Plane::H, Plane::E],
        }
    }
}

/// A mouth's pattern, with its cuts named.
pub(super) struct NamedPattern<'a> {
    pattern: &'a MouthPattern,
    names: PlaneNames,
    cuts: Cuts,
}

impl<'a> NamedPattern<'a> {
    pub(super) fn new(job: &Job, pattern: &'a MouthPattern, names: PlaneNames) -> Self {
        let named = |plane| NamedCut {
            name: job.say(names.labels(plane).series),
            cut: pattern.cut(plane).clone(),
        };
        let name = job.say(text::SERIES_CROSS_POLAR_45);
        let cuts = Cuts {
            co_polar: names.drawing_order().map(named).into(),
            cross_polar: pattern.cross_polar.clone().map(|cut| NamedCut { name, cut }),
        };
        Self { pattern, names, cuts }
    }

    /// The values of the beam and its warning. It also hands over the far field.
    pub(super) fn report_beam(&self, report: &mut Report, wavelength: Wavelength) {
        let Self { pattern, names, cuts } = self;
        let mouth = &pattern.mouth;
        report.group(text::GROUP_BEAM);
        report.value(text::VALUE_DIRECTIVITY, GAIN.of(decibels(pattern.directivity))).headline();
        for plane in Plane::BOTH {
            report
                .value(names.labels(plane).beamwidth, ANGLE.of(pattern.beamwidth(plane)))
                .headline();
        }
        let side_lobe =
            report.value(text::VALUE_SIDE_LOBE_LEVEL, DECIBELS.of(cuts.side_lobe_level()));
        // A back lobe is no headline, as aperture theory only guesses at it.
        side_lobe.headline = pattern.has_forward_side_lobe();
        for plane in Plane::BOTH {
            let level = pattern.cut(plane).lobes.side_lobe_level();
            report.value(names.labels(plane).side_lobe, DECIBELS.of(level));
        }
        cuts.report_shoulder(report);
        if let Some(level) = pattern.cross_polar_level() {
            report.value(text::VALUE_CROSS_POLAR_LEVEL, DECIBELS.of(level));
        }
        let area = effective_area(pattern.directivity, wavelength.in_metres());
        report.value(text::VALUE_EFFECTIVE_AREA, AREA.of(area));
        report.value(text::VALUE_FAR_FIELD_DISTANCE, wavelength.length(mouth.far_field_distance()));
        report.warn_if(pattern.is_split(), text::WARNING_SPLIT_BEAM);
        let field = Arc::new(Shared(mouth.clone()));
        report.radiates(Antenna { field, beam: Direction::new(0.0, 0.0), size: mouth.size });
    }

    pub(super) fn report_figures(
        &self,
        job: &Job,
        report: &mut Report,
        scale: &ScaleInputs,
    ) -> Result<(), Stop> {
        let Self { pattern, cuts, .. } = self;
        let scale = Scale::new(scale, pattern.directivity, Some(pattern.directivity))?;
        let widest = cuts.widest_beam();
        report.figure(text::FIGURE_STRAIGHT_CUTS, || cuts.straight(job, &scale));
        if widest > NARROWEST_POLAR_BEAM || widest.is_nan() {
            report.figure(text::FIGURE_POLAR_CUTS, || cuts.polar(job, &scale));
        }
        let power = |theta, phi| pattern.mouth.toward(Direction::new(theta, phi)).gain();
        let reach = if widest < NARROW_BEAM { 5.0 * widest } else { 180.0 };
        report.figure(text::FIGURE_SPHERE_3D, || balloon(job, &power, &scale, reach));
        Ok(())
    }
}

/// A horn's directivity over the power in its pattern, which a small mouth makes disagree.
pub(super) fn report_integrated_directivity(report: &mut Report, pattern: &MouthPattern) {
    let directivity = pattern.integrated_directivity();
    report.value(text::VALUE_PATTERN_DIRECTIVITY, GAIN.of(decibels(directivity)));
    report.warn_if(pattern.disagrees_with(directivity), text::WARNING_SMALL_MOUTH);
}

/// The step for a pattern that is scaled by its integral.
pub(super) fn work_integral(report: &mut Report, pattern: &MouthPattern) {
    report.work(
        text::STEP_PATTERN_DIRECTIVITY,
        r"D = 10\log_{10}\frac{4\pi\,U_\text{max}}{\oint U\,d\Omega}",
        &[],
        GAIN.of(decibels(pattern.directivity)),
    );
}

pub(super) fn report_phase_centres(
    report: &mut Report,
    pattern: &MouthPattern,
    wavelength: Wavelength,
) {
    let centre = |plane| wavelength.length(pattern.mouth.phase_centre(plane));
    report.value(text::VALUE_PHASE_CENTRE_E, centre(Plane::E));
    report.value(text::VALUE_PHASE_CENTRE_H, centre(Plane::H));
}
