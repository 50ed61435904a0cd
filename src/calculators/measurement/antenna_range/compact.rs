//! A compact range and its quiet zone.

use super::figures::mirrored;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::physics::measurement::compact_range::{CompactRange, Variation, ZoneField};
use crate::physics::measurement::outdoor_range::TestedAntenna;
use crate::texts::antenna_range as text;
use crate::units::*;

inputs! {
    pub(super) struct CompactInputs {
        reflector_diameter: f64 = size("1 m", "10 m").default("4 m"),
        zone_distance: f64 = size("1 m", "30 m").default("8 m"),
        serration: f64 = number(FRACTION, "0 %", "60 %").default("35 %").within(0.0, 1.0),
        feed_taper: f64 = number(DECIBELS, "-6 dB", "0 dB").default("-2 dB").within(-40.0, 0.0),
        amplitude_limit: f64 =
            number(DECIBELS, "0.2 dB", "3 dB").default("1 dB").within(0.01, 20.0).more(),
        phase_limit: f64 = number(ANGLE, "2°", "30°").default("10°").within(0.1, 90.0).more(),
    }
}

pub(super) fn compute(
    inputs: &CompactInputs,
    antenna: TestedAntenna,
    job: &Job,
    report: &mut Report,
) -> Result<(), Stop> {
    let range = CompactRange {
        wavelength: antenna.wavelength,
        radius: inputs.reflector_diameter / 2.0,
        distance: inputs.zone_distance,
        serration: inputs.serration,
        feed_taper: inputs.feed_taper,
    };
    if range.is_too_short() {
        let why = text::ERROR_MUST_BE_AT_LEAST.with("limit", LENGTH.of(range.least_distance()));
        return Err(refuse(CompactInputs::zone_distance, why));
    }
    let field = range.field(job.progress)?;
    let limit = Variation {
        amplitude: inputs.amplitude_limit,
        phase: inputs.phase_limit.to_radians(),
    };
    let zone = field.quiet_zone(limit);

    values(report, zone, field.variation_across(antenna.diameter));
    working(job, report, &range, zone);
    report.warn_if(zone < antenna.diameter, text::WARNING_SMALL_ZONE);
    report.figure(text::FIGURE_ZONE_AMPLITUDE, || {
        let up = Axis::new(job.say(text::AXIS_LEVEL), "dB").range(-6.0, 2.0);
        across_zone(job, &field, zone, up, &field.levels)
    });
    report.figure(text::FIGURE_ZONE_PHASE, || {
        let up = Axis::new(job.say(text::AXIS_PHASE), "°").range(-30.0, 30.0);
        let phases: Vec<_> = field.phases.iter().map(|phase| phase.to_degrees()).collect();
        across_zone(job, &field, zone, up, &phases)
    });
    Ok(())
}

fn values(report: &mut Report, zone: f64, variation: Variation) {
    report.group(text::GROUP_COMPACT);
    report.value(text::VALUE_QUIET_ZONE, LENGTH.of(zone)).headline();
    report.value(text::VALUE_AMPLITUDE_VARIATION, DECIBELS.of(variation.amplitude)).headline();
    report.value(text::VALUE_PHASE_VARIATION, degrees(variation.phase)).headline();
}

fn working(job: &Job, report: &mut Report, range: &CompactRange, zone: f64) {
    report.work(
        text::STEP_ZONES,
        r"N = \frac{`a`^2}{`\lambda` \cdot `z`}",
        &[range.radius, range.wavelength, range.distance].map(|x| LENGTH.of(x)),
        NUMBER.of(range.fresnel_number()),
    );
    let formula = r"D_q = 2 \, \rho_\mathrm{max}";
    report.work(text::STEP_QUIET, formula, &[], LENGTH.of(zone)).note(job.say(text::NOTE_QUIET));
}

/// The field's `heights` on the axis `up`, with the quiet `zone` marked under them.
fn across_zone(job: &Job, field: &ZoneField, zone: f64, up: Axis, heights: &[f64]) -> Plot {
    let curve = mirrored(up.label.clone(), Ink::Blue, &field.radii(), heights);
    let y = up.range.map_or(0.0, |[bottom, _]| 0.6 * bottom);
    let label = job.say(text::VALUE_QUIET_ZONE);
    let chart = Chart::new(job.axis(text::AXIS_ACROSS, LENGTH.of(field.radius)), up)
        .with(curve)
        .marked(Mark::Span { from: [-zone / 2.0, y], to: [zone / 2.0, y], label });
    Plot::Cartesian(chart.in_axis_units())
}
