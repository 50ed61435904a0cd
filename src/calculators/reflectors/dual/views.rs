//! The figures of any solved pair, but for its profile.

use super::design::Design;
use super::scattered;
use crate::calculators::frame::*;
use crate::calculators::reflectors::aperture::Aperture;
use crate::calculators::reflectors::solid::{self, Horn};
use crate::calculators::reflectors::solved::{Solved, ViewInputs};
use crate::math::progress::{Progress, stage};
use crate::physics::reflectors::{DualReflector, Illumination, Pair, relative_phases};
use crate::texts::dual as text;
use std::cell::LazyCell;

/// Points along each edge of an aperture's map, enough for the rings that diffraction leaves.
const MAP_SIDE: usize = 81;

pub(crate) struct Views<'a> {
    pub design: &'a Design<'a>,
    pub antenna: &'a DualReflector,
    pub pair: &'a Pair,
    pub illumination: &'a Illumination,
    pub solved: &'a Solved<'a>,
}

impl Views<'_> {
    pub(crate) fn figures(
        &self,
        job: &Job,
        report: &mut Report,
        view: &ViewInputs,
        progress: &dyn Progress,
    ) -> Result<(), Stop> {
        let Self { design, antenna, pair, illumination, solved } = *self;
        solved.cuts_and_budget(job, report, &stage(progress, 0.0, 0.05))?;
        report.try_figure(text::FIGURE_SCATTERED_PATTERN, || {
            let progress = stage(progress, 0.05, 0.3);
            let plot = scattered::draw(job, &antenna.pair.dish, pair, illumination, &progress);
            plot.map_err(|error| design.blame(error))
        })?;
        self.aperture_maps(job, report);
        solved.wide_views(job, report, view, &stage(progress, 0.3, 1.0))?;
        report.figure(text::FIGURE_SURFACES_3D, || {
            solid::draw(job, solved.optics, &[Horn::of(&antenna.feed)], &|x, y| pair.ray(x, y))
        });
        Ok(())
    }

    fn aperture_maps(&self, job: &Job, report: &mut Report) {
        let Self { antenna, pair, solved, .. } = *self;
        let dish = &antenna.pair.dish;
        let aperture =
            LazyCell::new(|| Aperture::new(dish.radius(), dish.offset, pair.shadow, MAP_SIDE));
        let fields =
            LazyCell::new(|| solved.optics.aperture_samples(&aperture.points, solved.peak()));
        report.figure(text::FIGURE_APERTURE_FIELD, || {
            aperture.field_map(job, &fields, pair.polarization)
        });
        report.figure(text::FIGURE_APERTURE_PHASE, || {
            let phases = relative_phases(&fields, pair.polarization);
            aperture.phase_map(job, phases.map(f64::to_degrees).collect())
        });
    }
}
