//! An outdoor range: what its length does to the pattern, and where its source stands.

use super::figures;
use crate::calculators::frame::*;
use crate::math::from_decibels;
use crate::physics::measurement::outdoor_range::{OutdoorRange, Site, TestedAntenna};
use crate::physics::measurement::range_pattern::RangePattern;
use crate::texts::antenna_range as text;
use crate::units::*;

inputs! {
    pub(super) struct OutdoorInputs {
        distance: Option<f64> = distance("1 m", "3000 m").designed(),
        height: Option<f64> = distance("1 m", "60 m"),
        edge_taper: f64 = number(DECIBELS, "-25 dB", "0 dB").default("-10 dB").within(-60.0, 0.0),
    }
}

pub(super) fn compute(
    inputs: &OutdoorInputs,
    site: Site,
    antenna: TestedAntenna,
    job: &Job,
    report: &mut Report,
) -> Result<(), Stop> {
    let distance = inputs.distance.unwrap_or(antenna.usual_distance());
    let range = OutdoorRange::new(site, antenna, distance, inputs.height);
    check(&range)?;
    report.derived(OutdoorInputs::distance, range.distance);
    report.derived(OutdoorInputs::height, range.height);
    let pattern = RangePattern::new(&range, from_decibels(inputs.edge_taper / 2.0));

    pattern_values(report, &range, &pattern);
    site_values(report, &range);
    pattern_working(job, report, &range, &pattern);
    site_working(report, &range);
    warnings(report, &range, &pattern);
    report.figure(text::FIGURE_PATTERN, || figures::pattern(job, &pattern));
    report.figure(text::FIGURE_SITE, || figures::site(job, &range));
    Ok(())
}

fn check(range: &OutdoorRange) -> Result<(), Stop> {
    let at_least = |limit: f64| text::ERROR_MUST_BE_AT_LEAST.with("limit", LENGTH.of(limit));
    if range.distance < range.antenna.least_distance() {
        return Err(refuse(OutdoorInputs::distance, at_least(range.antenna.least_distance())));
    }
    if range.height < range.antenna.least_height() {
        return Err(refuse(OutdoorInputs::height, at_least(range.antenna.least_height())));
    }
    if range.site == Site::Slant && range.height >= range.distance {
        let why = text::ERROR_MUST_BE_BELOW.with("limit", LENGTH.of(range.distance));
        return Err(refuse(OutdoorInputs::height, why));
    }
    Ok(())
}

fn phase_error(range: &OutdoorRange) -> Amount {
    ANGLE.of(360.0 * range.phase_error())
}

fn pattern_values(report: &mut Report, range: &OutdoorRange, pattern: &RangePattern) {
    let measured = DECIBELS.of(pattern.measured_side_lobe());
    report.value(text::VALUE_PHASE_ERROR, phase_error(range)).headline();
    report.value(text::VALUE_GAIN_ERROR, DECIBELS.of(pattern.gain_error())).headline();
    report.value(text::VALUE_TRUE_SIDE_LOBE, DECIBELS.of(pattern.true_side_lobe()));
    report.value(text::VALUE_MEASURED_SIDE_LOBE, measured).estimates(text::VALUE_TRUE_SIDE_LOBE);
    report.value(text::VALUE_FIRST_NULL_LEVEL, DECIBELS.of(pattern.first_null_level()));
}

fn site_values(report: &mut Report, range: &OutdoorRange) {
    report.group(text::GROUP_SITE);
    report.value(text::VALUE_HEIGHT, LENGTH.of(range.height)).headline();
    report.value(text::VALUE_LARGEST_SOURCE, LENGTH.of(range.largest_source()));
    match range.site {
        Site::Elevated => {
            report.value(text::VALUE_SMALLEST_SOURCE, LENGTH.of(range.smallest_source()));
        }
        Site::Reflection => {
            report.value(text::VALUE_SOURCE_HEIGHT, LENGTH.of(range.source_height())).headline();
            report.value(text::VALUE_VERTICAL_TAPER, DECIBELS.of(range.vertical_taper()));
        }
        Site::Slant => {
            report.value(text::VALUE_SLANT_ANGLE, degrees(range.slant_angle())).headline();
        }
    }
}

fn pattern_working(job: &Job, report: &mut Report, range: &OutdoorRange, pattern: &RangePattern) {
    report.work(
        text::STEP_PHASE,
        r"\Delta\phi = 360^\circ \frac{`D`^2}{8 \cdot `\lambda` \cdot `R`}",
        &[range.antenna.diameter, range.antenna.wavelength, range.distance].map(|x| LENGTH.of(x)),
        phase_error(range),
    );
    let formula = concat!(
        r"L = -20 \log_{10} ",
        r"\frac{\left| \int f \, e^{-j \Delta\phi \, \rho^2} \rho \, d\rho \right|}",
        r"{\int f \, \rho \, d\rho}",
    );
    let step = report.work(text::STEP_LOSS, formula, &[], DECIBELS.of(pattern.gain_error()));
    step.note(job.say(text::NOTE_APERTURE));
}

fn site_working(report: &mut Report, range: &OutdoorRange) {
    let wavelength = LENGTH.of(range.antenna.wavelength);
    let distance = LENGTH.of(range.distance);
    report.work(
        text::STEP_SOURCE,
        r"d_\text{max} = 0.37 \frac{`\lambda` \cdot `R`}{`D`}",
        &[wavelength, distance, LENGTH.of(range.antenna.diameter)],
        LENGTH.of(range.largest_source()),
    );
    let given = [wavelength, distance, LENGTH.of(range.height)];
    match range.site {
        Site::Elevated => {
            let formula = r"d_\text{min} = 1.5 \frac{`\lambda` \cdot `R`}{`h`}";
            report.work(text::STEP_NULL, formula, &given, LENGTH.of(range.smallest_source()));
        }
        Site::Reflection => {
            let formula = r"h_s = \frac{`\lambda` \cdot `R`}{4 \cdot `h`}";
            report.work(text::STEP_REFLECTION, formula, &given, LENGTH.of(range.source_height()));
        }
        Site::Slant => {}
    }
}

fn warnings(report: &mut Report, range: &OutdoorRange, pattern: &RangePattern) {
    report.warn_if(pattern.side_lobe_is_merged(), text::WARNING_MERGED_LOBE);
    report.warn_if(range.is_short(), text::WARNING_TOO_SHORT);
    report.warn_if(range.antenna.is_small(), text::WARNING_SMALL_ANTENNA);
    report.warn_if(range.tower_is_low(), text::WARNING_LOW_TOWER);
}
