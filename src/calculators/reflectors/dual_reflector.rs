//! A Cassegrain or Gregorian pair on one axis.

use super::{dish, dual, solved, surface};
use crate::calculators::frame::{Calculator, Input, Job, Preset, Report, Stop, section};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "dual-reflector",
    topic: crate::texts::dual_reflector::TOPIC_REFLECTORS,
    texts: crate::texts::dual_reflector::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::dual_reflector::PRESET_EARTH_STATION,
            inputs: &[
                ("kind", "cassegrain"),
                ("frequency", "12 GHz"),
                ("diameter", "3 m"),
                ("f_over_d", "0.35"),
                ("subreflector_diameter", "42 cm"),
                ("magnification", "4"),
                ("blockage", "true"),
                ("strut_count", "4"),
                ("strut_width", "3 cm"),
                ("surface_rms", "0.5 mm"),
            ],
        },
        Preset {
            name: crate::texts::dual_reflector::PRESET_DEEP_SPACE,
            inputs: &[
                ("kind", "cassegrain"),
                ("frequency", "8.42 GHz"),
                ("diameter", "35 m"),
                ("f_over_d", "0.32"),
                ("subreflector_diameter", "4.2 m"),
                ("magnification", "6"),
                ("feed", "gaussian"),
                ("polarization", "rhcp"),
                ("blockage", "true"),
                ("strut_count", "4"),
                ("strut_width", "30 cm"),
                ("surface_rms", "0.3 mm"),
            ],
        },
        Preset {
            name: crate::texts::dual_reflector::PRESET_RADIO_TELESCOPE,
            inputs: &[
                ("kind", "gregorian"),
                ("frequency", "4.85 GHz"),
                ("diameter", "100 m"),
                ("focal_length", "30 m"),
                ("subreflector_diameter", "6.5 m"),
                ("eccentricity", "0.856"),
                ("feed", "gaussian"),
                ("edge_taper", "-14 dB"),
                ("blockage", "true"),
                ("strut_count", "4"),
                ("strut_width", "1.2 m"),
                ("surface_rms", "0.6 mm"),
            ],
        },
        Preset {
            name: crate::texts::dual_reflector::PRESET_SUBMILLIMETER_ARRAY,
            inputs: &[
                ("kind", "cassegrain"),
                ("frequency", "230.61 GHz"),
                ("diameter", "6 m"),
                ("focal_length", "2.52 m"),
                ("subreflector_diameter", "350 mm"),
                ("magnification", "33.33"),
                ("feed", "gaussian"),
                ("feed_waist", "13.671 mm"),
                ("blockage", "true"),
                ("cut_span", "0.2°"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let (dish, sub) =
        (section("dish", dish::inputs("3 m", "0.35")), dual::design::symmetric_inputs());
    let shifts = dual::shift_inputs();
    [
        dish,
        sub,
        shifts,
        dual::feed_inputs(),
        dual::shadow_inputs(),
        surface::loss_inputs(),
        solved::view_inputs(),
    ]
    .concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let pair = dual::design::symmetric(job)?;
    dual::compute(job, report, pair, dual::shadow(job, &pair)?)
}
