//! An offset Cassegrain or Gregorian pair.

use super::{dish, dual, solved, surface};
use crate::calculators::frame::{Calculator, Input, Job, Preset, Report, Stop, section};
use crate::physics::reflectors::Shadow;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "dual-offset",
    topic: crate::texts::dual_offset::TOPIC_REFLECTORS,
    texts: crate::texts::dual_offset::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::dual_offset::PRESET_GREGORIAN,
            inputs: &[
                ("kind", "gregorian"),
                ("frequency", "12 GHz"),
                ("diameter", "2 m"),
                ("f_over_d", "0.7"),
                ("clearance", "20 cm"),
                ("magnification", "2.6"),
                ("interfocal_distance", "0.5 m"),
                ("edge_taper", "-12 dB"),
                ("surface_rms", "0.4 mm"),
            ],
        },
        Preset {
            name: crate::texts::dual_offset::PRESET_CASSEGRAIN,
            inputs: &[
                ("kind", "cassegrain"),
                ("frequency", "12 GHz"),
                ("diameter", "2 m"),
                ("f_over_d", "0.8"),
                ("clearance", "60 cm"),
                ("magnification", "3"),
                ("interfocal_distance", "0.7 m"),
            ],
        },
        Preset {
            name: crate::texts::dual_offset::PRESET_UNTILTED,
            inputs: &[
                ("kind", "gregorian"),
                ("f_over_d", "0.7"),
                ("clearance", "20 cm"),
                ("magnification", "2.6"),
                ("interfocal_distance", "0.5 m"),
                ("axis_tilt", "0°"),
            ],
        },
        Preset {
            name: crate::texts::dual_offset::PRESET_PYRAMIDAL_HORN,
            inputs: &[
                ("kind", "cassegrain"),
                ("magnification", "2.4"),
                ("subreflector_ratio", "22 %"),
                ("feed", "pyramidal-horn"),
                ("edge_taper", "-9 dB"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let (dish, sub) = (
        section("dish", dish::offset_inputs("2 m", "0.8", "0.6 m")),
        dual::design::offset_inputs(),
    );
    [
        dish,
        sub,
        dual::shift_inputs(),
        dual::feed_inputs(),
        surface::loss_inputs(),
        solved::view_inputs(),
    ]
    .concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    dual::compute(job, report, dual::design::offset(job)?, Shadow::default())?;
    report.headline_old("cross_polar_level");
    Ok(())
}
