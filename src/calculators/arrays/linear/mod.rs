//! A row of elements on the z axis, with θ measured from that axis.

mod feed;
mod figures;
mod weights;

use super::coupling::{self, Scan};
use super::element::{ElementInputs, ElementKind, gain_values};
use super::taper::Weighting;
use super::{blame_array, dbi, report_stray_peak, rounded, work_taper_efficiency};
use crate::calculators::frame::*;
use crate::calculators::patterns::report_shoulder;
use crate::physics::arrays::ElementEfficiency;
use crate::physics::arrays::linear::LinearArray;
use crate::physics::arrays::row::toward;
use crate::physics::arrays::weights::magnitudes;
use crate::physics::constants::wavelength;
use crate::physics::turned::Attitude;
use crate::texts::linear_array as text;
use crate::units::*;
use feed::FeedInputs;
use std::f64::consts::FRAC_PI_2;

/// The angles of more grating lobes than this are not listed.
const MOST_LISTED: usize = 12;

calculator! {
    id: "linear-array",
    topic: text::TOPIC_ARRAYS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum Facing { Broadside = "broadside", Axis = "axis" }
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("100 MHz", "40 GHz").default("3 GHz"),
        feed: FeedInputs = FeedInputs::declare(),

        [text::SECTION_ELEMENT]
        element: ElementInputs = ElementInputs::declare("90°"),
        element_facing: Option<Facing> = choice()
            .when(ElementInputs::element, &[ElementKind::CosQ, ElementKind::Antenna])
            .more(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_CHEBYSHEV,
        inputs: &[("elements", "10"), ("weighting", "chebyshev"), ("side_lobe_target", "-26 dB")],
    },
    Preset {
        name: text::PRESET_HANSEN_WOODYARD,
        inputs: &[("elements", "10"), ("spacing", "0.225 λ"), ("steering", "hansen-woodyard")],
    },
    Preset {
        name: text::PRESET_GRATING,
        inputs: &[("spacing", "0.9 λ"), ("steer_theta", "65°"), ("element", "cos-q")],
    },
    Preset {
        name: text::PRESET_COSECANT,
        inputs: &[
            ("elements", "32"),
            ("weighting", "cosecant"),
            ("sector_from", "45°"),
            ("sector_to", "85°"),
        ],
    },
    Preset {
        name: text::PRESET_NULL,
        inputs: &[("elements", "12"), ("nulls", r#"["52°", "54°"]"#)],
    },
    Preset {
        name: text::PRESET_COUPLED,
        inputs: &[
            ("steer_theta", "60°"),
            ("element", "dipole"),
            ("coupling", "true"),
            ("ground_distance", "0.25 λ"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let wavelength = wavelength(inputs.frequency);
    let fed = inputs.feed.fed_row(report, wavelength)?;
    let mut layout = fed.layout();
    let spacing = FeedInputs::spacing;
    let coupled = coupling::apply(job, report, &inputs.element, wavelength, &mut layout, spacing)?;
    let (element, efficiency) = inputs.element.solve(job, report, wavelength)?;
    let tip = if inputs.element_facing == Some(Facing::Axis) { FRAC_PI_2 } else { 0.0 };
    let array =
        LinearArray::solve(fed, layout, element.turned(Attitude::tipped(tip)), job.progress)
            .map_err(blame_array(spacing, inputs.feed.weights_key()))?;

    beam_values(report, &array, efficiency);
    feed_values(report, &array);
    working(job, report, &array);
    if inputs.feed.weighting == Weighting::Uniform {
        estimate(report, &array);
    }
    figures::draw(job, report, &inputs.feed, &array)?;
    if let Some(coupled) = &coupled {
        let now = array.fed.steering_angle().to_degrees();
        let scan = Scan { widest: 180.0, now, toward: &|theta| toward(theta, 0.0) };
        report.figure(text::FIGURE_ACTIVE_IMPEDANCE, || {
            coupling::impedance_against_scan(job, coupled, &scan)
        });
    }
    report.radiates(figures::antenna(&array, efficiency.in_pattern));
    Ok(())
}

fn beam_values(report: &mut Report, array: &LinearArray, efficiency: ElementEfficiency) {
    let lobes = &array.pattern.lobes;
    report.group(text::GROUP_BEAM);
    report.value(text::VALUE_DIRECTIVITY, dbi(array.directivity())).headline();
    gain_values(report, array.directivity(), efficiency);
    report.value(text::VALUE_BEAMWIDTH, degrees(array.half_power_beamwidth())).headline();
    report.value(text::VALUE_SIDE_LOBE_LEVEL, DECIBELS.of(lobes.side_lobe_level())).headline();
    report_shoulder(report, lobes.shoulder_level(), lobes.side_lobe_level());
    report.value(text::VALUE_BEAM_THETA, degrees(array.beam_theta())).headline();
    if array.beam_phi() != 0.0 {
        report.value(text::VALUE_BEAM_PHI, degrees(array.beam_phi())).headline();
    }
    if lobes.twins > 0 {
        report.value(text::VALUE_EQUAL_LOBES, COUNT.of(lobes.twins as f64)).headline();
    }
    if array.peak_is_stray() {
        report_stray_peak(report, array.pattern.steered.power);
    }
    report.value(text::VALUE_NULL_BEAMWIDTH, degrees(array.first_null_beamwidth()));
    report.value(text::VALUE_GRATING_LOBES, COUNT.of(array.grating_lobes.len() as f64));
    if (1..=MOST_LISTED).contains(&array.grating_lobes.len()) {
        let angles: Vec<_> = array.grating_lobes.iter().map(|theta| theta.to_degrees()).collect();
        report.list(text::VALUE_GRATING_ANGLES, ANGLE, &angles);
    }
}

fn feed_values(report: &mut Report, array: &LinearArray) {
    let fed = &array.fed;
    let widest = ELECTRICAL_SIZE.of(array.grating_free_spacing());
    report.group(text::GROUP_FEED);
    report.value(text::VALUE_PHASE_STEP, ANGLE.of(360.0 * fed.phase_step));
    report.value(text::VALUE_TAPER_EFFICIENCY, FRACTION.of(fed.taper_efficiency()));
    report.value(text::VALUE_ARRAY_LENGTH, ELECTRICAL_SIZE.of(fed.row.length()));
    report.value(text::VALUE_GRATING_FREE_SPACING, widest);
    report.list(text::VALUE_WEIGHTS, NUMBER, &magnitudes(&fed.weights));

    let unsteered = fed.unsteered_weights();
    let phases: Vec<_> = unsteered.iter().map(|w| rounded(w.arg().to_degrees(), 1e6)).collect();
    if phases.iter().any(|&phase| phase != 0.0) {
        report.list(text::VALUE_WEIGHT_PHASES, ANGLE, &phases);
    }
}

fn working(job: &Job, report: &mut Report, array: &LinearArray) {
    let formula = concat!(
        r"D = \frac{4\pi \, |E \cdot \mathrm{AF}|^2_\mathrm{max}}",
        r"{\oint |E \cdot \mathrm{AF}|^2 \, d\Omega}",
    );
    let step = report.work(text::STEP_DIRECTIVITY, formula, &[], dbi(array.directivity()));
    step.note(job.say(text::NOTE_DIRECTIVITY));
    work_taper_efficiency(report, FRACTION.of(array.fed.taper_efficiency()));
    report.work(
        text::STEP_GRATING,
        r"d_\mathrm{max} = \frac{\lambda}{1 + |\cos `\theta_0`|}",
        &[degrees(array.beam_theta())],
        ELECTRICAL_SIZE.of(array.grating_free_spacing()),
    );
}

/// Of a uniform row's beamwidth.
fn estimate(report: &mut Report, array: &LinearArray) {
    let Some(beamwidth) = array.estimated_beamwidth().map(degrees) else { return };
    report.group(text::GROUP_ESTIMATES);
    report.value(text::VALUE_RULE_OF_THUMB_BEAMWIDTH, beamwidth).estimates(text::VALUE_BEAMWIDTH);
    report.work(
        text::STEP_BEAMWIDTH,
        r"\theta_{3} = \frac{0.886 \, \lambda}{`Nd` \sin `\theta_0`}",
        &[ELECTRICAL_SIZE.of(array.fed.row.length()), degrees(array.beam_theta())],
        beamwidth,
    );
}
