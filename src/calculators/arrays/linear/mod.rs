//! A row of elements on the z axis. The physics has it along x, so u there is cos θ here.

mod figures;
mod weights;

use super::coupling::{self, Scan};
use super::{blame_array, element, report_stray_peak, taper};
use crate::calculators::frame::*;
use crate::calculators::patterns::report_shoulder;
use crate::math::{cis_turns, decibels};
use crate::physics::Vec3;
use crate::physics::arrays::grating::grating_lobes;
use crate::physics::arrays::lattice::Layout;
use crate::physics::arrays::row::{self, Aim, RowPattern};
use crate::physics::arrays::{Array, Element, Site};
use crate::physics::far_field::{Direction, FarField};
use crate::physics::patterns::reader::TWIN;
use crate::physics::turned::{Attitude, Turned};
use crate::texts::message;
use crate::units::*;
use std::f64::consts::{FRAC_PI_2, PI};
use std::sync::Arc;

const MOST_ELEMENTS: usize = 4096;
/// In wavelengths.
const LONGEST: f64 = 4096.0;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "linear-array",
    topic: crate::texts::linear_array::TOPIC_ARRAYS,
    texts: crate::texts::linear_array::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::linear_array::PRESET_CHEBYSHEV,
            inputs: &[
                ("elements", "10"),
                ("weighting", "chebyshev"),
                ("side_lobe_target", "-26 dB"),
            ],
        },
        Preset {
            name: crate::texts::linear_array::PRESET_HANSEN_WOODYARD,
            inputs: &[("elements", "10"), ("spacing", "0.225 λ"), ("steering", "hansen-woodyard")],
        },
        Preset {
            name: crate::texts::linear_array::PRESET_GRATING,
            inputs: &[("spacing", "0.9 λ"), ("steer_theta", "65°"), ("element", "cos-q")],
        },
        Preset {
            name: crate::texts::linear_array::PRESET_COSECANT,
            inputs: &[
                ("elements", "32"),
                ("weighting", "cosecant"),
                ("sector_from", "45°"),
                ("sector_to", "85°"),
            ],
        },
        Preset {
            name: crate::texts::linear_array::PRESET_NULL,
            inputs: &[("elements", "12"), ("nulls", r#"["52°", "54°"]"#)],
        },
        Preset {
            name: crate::texts::linear_array::PRESET_COUPLED,
            inputs: &[
                ("steer_theta", "60°"),
                ("element", "dipole"),
                ("coupling", "true"),
                ("ground_distance", "0.25 λ"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    let facing = Input::choice("element_facing", &["broadside", "axis"])
        .when_old("element", &["cos-q", "antenna"])
        .more();
    [
        vec![frequency_input("100 MHz", "40 GHz", "3 GHz")],
        weights::inputs(),
        element::inputs("90°"),
        section("element", [facing]),
    ]
    .concat()
}

/// The solved array.
struct Row {
    sites: Vec<Site>,
    element: Element,
    array: Arc<Array>,
    /// The element's. `array` gives the directivity.
    efficiency: element::Efficiency,
    spacing: f64,
    /// Between neighbours, in turns.
    phase_step: f64,
    pattern: RowPattern,
    grating_lobes: Vec<f64>,
}

fn is_hand_phased(job: &Job) -> bool {
    job.list("weights")
        .iter()
        .any(|item| item.number("amplitude") < 0.0 || item.number("phase") != 0.0)
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let spacing = job.number("spacing") / job.wavelength.unwrap_or(f64::NAN);
    let count = job.optional("elements").map_or(job.list("weights").len(), |count| count as usize);
    if !(1e-3..=LONGEST / count as f64).contains(&spacing) {
        return Err(refuse_old(
            "spacing",
            message("error-array-length").with("most", ELECTRICAL_SIZE.of(LONGEST)),
        ));
    }
    let feed = weights::read(job, report, count, spacing)?;
    let mut layout = Layout::rectangular([count, 1], [spacing, 1.0]);
    layout.sites.iter_mut().zip(&feed.weights).for_each(|(site, weight)| site.weight = *weight);
    let steered = (-feed.phase_step / spacing).clamp(-1.0, 1.0).acos();
    let scan = Scan {
        range: [0.0, 180.0],
        now: steered.to_degrees(),
        toward: &|theta| row::toward(theta, 0.0),
    };
    let active = coupling::apply(job, report, &mut layout.sites, "spacing", &scan)?;
    let facing = if job.choice("element_facing") == "axis" { FRAC_PI_2 } else { 0.0 };
    let (element, efficiency) = element::read(job, report)?;
    let element = element.turned(Attitude::tipped(facing));
    let culprit = if job.list("nulls").is_empty() { "weighting" } else { "nulls" };
    let array = Arc::new(
        Array::unscaled(&layout, &element)
            .normalised(job.progress)
            .map_err(blame_array("spacing", culprit))?,
    );

    let aim = Aim {
        cosine: -feed.phase_step / spacing,
        is_hand_phased: is_hand_phased(job),
        sector: feed.sector,
    };
    let blame = blame_array("spacing", culprit);
    let pattern =
        RowPattern::read(&array, &layout, &element, &aim, job.progress).map_err(&blame)?;
    let peak = [pattern.lobes.peak.place.cos(), 0.0];
    let lobe_width = 1.0 / (count as f64 * spacing);
    let repeats = grating_lobes(&layout, &element, [pattern.factor_peak, 0.0], peak, lobe_width)
        .map_err(&blame)?;
    let grating_lobes = repeats.iter().map(|[u, _]| u.clamp(-1.0, 1.0).acos()).collect();
    let row = Row {
        sites: layout.sites,
        element,
        array,
        efficiency,
        spacing,
        phase_step: feed.phase_step,
        pattern,
        grating_lobes,
    };
    report_values(job, report, &row, &feed.weights);
    if job.wants_figures {
        figures::report_all(job, report, &row, &feed.weights)?;
        active.into_iter().for_each(|plot| report.figure_old("active-impedance", plot));
    }
    report.radiates(row.antenna(row.efficiency.in_pattern));
    Ok(())
}

impl Row {
    /// With its axis along z, and broadside along x.
    fn antenna(&self, efficiency: f64) -> Antenna {
        let attitude = Attitude([
            Vec3::new(0.0, 0.0, 1.0),
            Vec3::new(0.0, -1.0, 0.0),
            Vec3::new(1.0, 0.0, 0.0),
        ]);
        let field = Arc::new(Turned {
            antenna: Arc::new(Array::clone(&self.array).with_efficiency(efficiency)),
            attitude,
        });
        Antenna {
            field,
            beam: Direction::new(self.pattern.lobes.peak.place, -self.pattern.roll),
            size: self.array.size(),
        }
    }

    /// In the plane of the peak.
    fn gains(&self, job: &Job, field: &dyn FarField, thetas: &[f64]) -> Result<Vec<f64>, Stop> {
        row::gains(field, thetas, self.pattern.roll, job.progress)
            .map_err(blame_array("spacing", "weighting"))
    }
}

/// A beam that reaches the axis goes on beyond it, as its own mirror image.
fn width(edges: [Option<f64>; 2]) -> f64 {
    match edges {
        [Some(from), Some(to)] => to - from,
        [None, Some(to)] => 2.0 * to,
        [Some(from), None] => 2.0 * (PI - from),
        [None, None] => f64::NAN,
    }
}

fn report_values(job: &Job, report: &mut Report, row: &Row, weights: &[num_complex::Complex64]) {
    let count = row.sites.len() as f64;
    let lobes = &row.pattern.lobes;
    let directivity = GAIN.of(decibels(lobes.peak.power));
    report.group_old("beam");
    report.value_old("directivity", directivity).headline();
    element::report_gain(report, lobes.peak.power, row.efficiency);
    report.value_old("beamwidth", degrees(width(lobes.half_power))).headline();
    report.value_old("side_lobe_level", DECIBELS.of(lobes.side_lobe_level())).headline();
    report_shoulder(report, lobes.shoulder_level(), lobes.side_lobe_level());
    report.value_old("beam_theta", degrees(lobes.peak.place)).headline();
    if row.pattern.roll != 0.0 {
        report.value_old("beam_phi", degrees(-row.pattern.roll)).headline();
    }
    if lobes.twins > 0 {
        report.value_old("equal_lobes", COUNT.of(lobes.twins as f64)).headline();
    }
    let steered = row.pattern.steered;
    if job.optional("sector_from").is_none()
        && lobes.peak.power * TWIN > steered.power
        && !is_hand_phased(job)
    {
        report_stray_peak(report, steered.power);
    }
    report.value_old("null_beamwidth", degrees(width(lobes.first_nulls)));
    report.value_old("grating_lobes", COUNT.of(row.grating_lobes.len() as f64));
    if (1..=12).contains(&row.grating_lobes.len()) {
        report.list_old(
            "grating_angles",
            ANGLE,
            &row.grating_lobes.iter().map(|theta| theta.to_degrees()).collect::<Vec<_>>(),
        );
    }
    let length = ELECTRICAL_SIZE.of(count * row.spacing);
    let widest = ELECTRICAL_SIZE.of(1.0 / (1.0 + lobes.peak.place.cos().abs()));
    let amplitudes: Vec<_> = weights.iter().map(|weight| weight.norm()).collect();
    let efficiency = FRACTION.of(taper::efficiency(&amplitudes));
    report.group_old("feed");
    report.values_old(&[
        ("phase_step", ANGLE.of(360.0 * row.phase_step)),
        ("taper_efficiency", efficiency),
        ("array_length", length),
        ("grating_free_spacing", widest),
    ]);
    let unsteered =
        |i: usize| weights[i] * cis_turns(-row.phase_step * (i as f64 - (count - 1.0) / 2.0));
    let phases: Vec<_> =
        (0..weights.len()).map(|i| (unsteered(i).arg().to_degrees() * 1e6).round() / 1e6).collect();
    report.list_old("weights", NUMBER, &amplitudes);
    if phases.iter().any(|phase| *phase != 0.0) {
        report.list_old("weight_phases", ANGLE, &phases);
    }

    let formula = r"D = \frac{4\pi \, |E \cdot \mathrm{AF}|^2_\mathrm{max}}{\oint |E \cdot \mathrm{AF}|^2 \, d\Omega}";
    report.work_old("directivity", formula, &[], directivity).note(job.say("note-directivity"));
    report.work_old(
        "taper-efficiency",
        r"\eta_t = \frac{(\sum |w_n|)^2}{N \sum |w_n|^2}",
        &[],
        efficiency,
    );
    report.work_old(
        "grating",
        r"d_\mathrm{max} = \frac{\lambda}{1 + |\cos `\theta_0`|}",
        &[degrees(lobes.peak.place)],
        widest,
    );
    if job.choice("weighting") == "uniform" && lobes.half_power.iter().all(Option::is_some) {
        let estimate = degrees(0.886 / (count * row.spacing * lobes.peak.place.sin()));
        report.group_old("estimates");
        report.value_old("rule_of_thumb_beamwidth", estimate).estimates_old("beamwidth");
        report.work_old(
            "beamwidth",
            r"\theta_{3} = \frac{0.886 \, \lambda}{`Nd` \sin `\theta_0`}",
            &[length, degrees(lobes.peak.place)],
            estimate,
        );
    }
}
