//! Reflectors other than paraboloids and conic pairs. The texts that they share are in `forms.ftl`.

pub(crate) mod conic;
pub(crate) mod cylinder;
pub(crate) mod horn_reflector;
pub(crate) mod periscope;
pub(crate) mod sphere;
pub(crate) mod torus;

use super::solved::Solved;
use super::surface;
use crate::calculators::frame::{Job, Report, Stop};
use crate::calculators::patterns::{PencilBeam, blame_old as blame, polarization};
use crate::math::decibels;
use crate::math::progress::{Progress, stage};
use crate::physics::beam::Window;
use crate::physics::feeds::Source;
use crate::physics::pattern_feed::Fed;
use crate::physics::reflectors::{Beamed, Budget, Optics, SingleReflector, Surface};
use crate::units::GAIN;
use std::sync::Arc;

/// What the surface's errors and the metal leave of the power.
#[derive(Clone, Copy)]
struct Losses(f64, f64);

impl Losses {
    fn read(job: &Job, report: &mut Report) -> Result<Self, Stop> {
        job.read::<surface::LossInputs>()?
            .losses(report, job.number("frequency"), 1)
            .map(|losses| Self(losses.surface, losses.ohmic))
    }

    fn optics(self, job: &Job, surface: Arc<dyn Surface>, feed: Arc<dyn Source>) -> Optics {
        Optics::single(surface, feed, wavelength(job), self.0 * self.1)
    }

    /// With no `window`, rays say where the beam is.
    fn solve(
        self,
        job: &Job,
        optics: Optics,
        window: Option<Window>,
        progress: &dyn Progress,
    ) -> Result<Beamed, Stop> {
        let window = window.map_or_else(|| optics.window(), Ok).map_err(blame("frequency"))?;
        let beamed =
            optics.solve(window, polarization(job), progress).map_err(blame("frequency"))?;
        Ok(Beamed {
            budget: Budget { surface: self.0, ohmic: self.1, ..beamed.budget },
            ..beamed
        })
    }
}

fn wavelength(job: &Job) -> f64 {
    job.wavelength.unwrap_or(f64::NAN)
}

/// Reports the beam's values, and hands back what the rest is reported from.
fn report_beam<'a>(job: &Job, report: &mut Report, beamed: &'a Beamed) -> Result<Solved<'a>, Stop> {
    let Beamed { optics, window, pattern, beam, budget, convergence } = beamed;
    let beam = PencilBeam { field: pattern, window: *window, beam, estimate: None };
    let solved = Solved {
        optics,
        pattern,
        beam,
        budget: *budget,
        convergence: *convergence,
    };
    solved.beam_values(report, &job.read()?, &stage(job.progress, 0.6, 0.62))?;
    super::dish::wavelength_step(report, job.number("frequency"));
    Ok(solved)
}

/// What the same feed gives in a paraboloid as wide as the part that it is meant to light.
fn report_paraboloid(
    job: &Job,
    report: &mut Report,
    antenna: &Fed<SingleReflector>,
) -> Result<(), Stop> {
    let beam = antenna.beam(&stage(job.progress, 0.62, 0.64)).map_err(blame("feed"))?;
    report.value_old("paraboloid_gain", GAIN.of(decibels(beam.peak.gain))).estimates_old("gain");
    Ok(())
}

fn report_patterns(job: &Job, report: &mut Report, solved: &Solved) -> Result<(), Stop> {
    solved.cuts_and_budget(job, report, &stage(job.progress, 0.7, 0.72))?;
    solved.wide_views(job, report, &job.read()?, &stage(job.progress, 0.72, 1.0))
}
