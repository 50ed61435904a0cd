//! A piece of a paraboloid off its axis, so that the feed is out of the beam.

use super::{dish, single, solved, surface};
use crate::calculators::frame::{Calculator, Input, Job, Preset, Report, Stop, section};
use crate::physics::reflectors::Shadow;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "offset",
    topic: crate::texts::offset::TOPIC_REFLECTORS,
    texts: crate::texts::offset::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::offset::PRESET_TV,
            inputs: &[
                ("frequency", "11.7 GHz"),
                ("diameter", "60 cm"),
                ("f_over_d", "0.6"),
                ("clearance", "3 cm"),
                ("edge_taper", "-12 dB"),
                ("surface_rms", "0.4 mm"),
            ],
        },
        Preset {
            name: crate::texts::offset::PRESET_KA_TERMINAL,
            inputs: &[
                ("frequency", "30 GHz"),
                ("diameter", "75 cm"),
                ("f_over_d", "0.7"),
                ("clearance", "5 cm"),
                ("feed", "gaussian"),
                ("polarization", "rhcp"),
                ("surface_rms", "0.2 mm"),
            ],
        },
        Preset {
            name: crate::texts::offset::PRESET_CORRUGATED_HORN,
            inputs: &[
                ("diameter", "80 λ"),
                ("f_over_d", "0.8"),
                ("clearance", "25 cm"),
                ("feed", "corrugated-horn"),
            ],
        },
        Preset {
            name: crate::texts::offset::PRESET_WIRE_GRID,
            inputs: &[("f_over_d", "0.5"), ("surface", "wire-grid")],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let grid = Input::choice("surface", &["solid", "wire-grid"]).more();
    let dish =
        section("dish", dish::offset_inputs("1 m", "0.6", "0.05 m").into_iter().chain([grid]));
    [dish, single::feed_inputs(), surface::loss_inputs(), solved::view_inputs()].concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let dish = dish::paraboloid(job)?;
    if job.number("clearance") < 0.0 {
        report.warn("warning-feed-in-beam");
    }
    single::compute(job, report, dish, Shadow::default())?;
    report.headline_old("cross_polar_level");
    Ok(())
}
