//! Where an antenna's reactive, Fresnel and far fields lie.

use super::Wavelength;
use crate::calculators::frame::*;
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::physics::apertures::{FarFieldRule, FieldRegions, Region};
use crate::texts::field_regions as text;
use crate::units::{ANGLE, ELECTRICAL_SIZE, LENGTH};
use std::f64::consts::PI;

calculator! {
    id: "field-regions",
    topic: text::TOPIC_APERTURES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    impl Region {
        "reactive" => Region::Reactive,
        "fresnel" => Region::Fresnel,
        "far" => Region::Far,
    }
    impl FarFieldRule {
        "phase" => FarFieldRule::Phase,
        "amplitude" => FarFieldRule::Amplitude,
        "reactive" => FarFieldRule::Reactive,
    }
}

inputs! {
    struct Inputs {
        [text::SECTION_ANTENNA]
        frequency: f64 = frequency("1 MHz", "100 GHz").default("10 GHz"),
        size: f64 = size("0.01 m", "30 m").default("0.5 m"),
        distance: Option<f64> = size("0.01 m", "10000 m"),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_TV_DISH,
        inputs: &[("frequency", "12.4 GHz"), ("size", "46 cm"), ("distance", "5 m")],
    },
    Preset {
        name: text::PRESET_PHONE,
        inputs: &[("frequency", "900 MHz"), ("size", "8 cm"), ("distance", "30 cm")],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let wavelength = Wavelength { frequency: inputs.frequency };
    let regions = FieldRegions { size: inputs.size / wavelength.in_metres() };
    let distance = inputs.distance.map(|metres| metres / wavelength.in_metres());
    values(report, wavelength, regions, distance);
    working(report, wavelength, regions);
    report.figure(text::FIGURE_REGIONS, || fans(job, wavelength, regions, inputs.distance));
    report.figure(text::FIGURE_LIMITS, || limits(job, wavelength, regions, distance));
    Ok(())
}

fn values(
    report: &mut Report,
    wavelength: Wavelength,
    regions: FieldRegions,
    distance: Option<f64>,
) {
    let length = |size| wavelength.length(size);
    report.group(text::GROUP_REGIONS);
    report.value(text::VALUE_REACTIVE_DISTANCE, length(regions.reactive_limit())).headline();
    report.value(text::VALUE_FAR_FIELD_DISTANCE, length(regions.far_field_distance())).headline();
    report.choice(text::VALUE_FAR_FIELD_RULE, regions.strictest_rule());
    report.value(text::VALUE_FRAUNHOFER_DISTANCE, length(regions.fraunhofer_distance()));
    report.value(text::VALUE_RADIAN_DISTANCE, length(FieldRegions::RADIAN_DISTANCE));
    report.value(text::VALUE_ELECTRICAL_SIZE, ELECTRICAL_SIZE.of(regions.size)).headline();
    report.value(text::VALUE_WAVELENGTH, length(1.0));
    if let Some(distance) = distance {
        report.group(text::GROUP_DISTANCE);
        report.choice(text::VALUE_REGION, regions.region_at(distance)).headline();
        report.value(text::VALUE_PHASE_ERROR, ANGLE.of(360.0 * regions.edge_lag(distance)));
    }
}

fn working(report: &mut Report, wavelength: Wavelength, regions: FieldRegions) {
    let given = [wavelength.length(regions.size), wavelength.length(1.0)];
    report.work(
        text::STEP_REACTIVE,
        r"R_1 = \max\left(0.62\sqrt{\frac{`D`^3}{`\lambda`}};\ \frac{`\lambda`}{2\pi}\right)",
        &given,
        wavelength.length(regions.reactive_limit()),
    );
    let formula = concat!(
        r"R_2 = \max\left(\frac{2 \cdot `D`^2}{`\lambda`};\ ",
        r"5 \cdot `D`;\ 1.6 \cdot `\lambda`\right)",
    );
    report.work(text::STEP_FAR, formula, &given, wavelength.length(regions.far_field_distance()));
}

/// The limits against the antenna's size.
fn limits(job: &Job, wavelength: Wavelength, regions: FieldRegions, distance: Option<f64>) -> Plot {
    let smallest = (regions.size / 10.0).min(0.1);
    let largest = (regions.size * 10.0).max(30.0);
    let nearest = distance.unwrap_or(1.0).min(0.05) / 2.0;
    let farthest = FieldRegions { size: largest }.far_field_distance();
    let farthest = farthest.max(distance.unwrap_or(0.0) * 2.0);
    let curve = |name, ink, limit: fn(FieldRegions) -> f64| {
        let point = |log: f64| [log.exp(), limit(FieldRegions { size: log.exp() })];
        Series::traced(job.say(name), ink, [smallest.ln(), largest.ln()], 121, &point)
    };
    let fraunhofer =
        curve(text::VALUE_FRAUNHOFER_DISTANCE, Ink::Muted, FieldRegions::fraunhofer_distance);
    let mut chart = Chart::new(
        Axis::new(job.label(Inputs::size), "λ").logarithmic().range(smallest, largest),
        Axis::new(job.label(Inputs::distance), "λ").logarithmic().range(nearest, farthest),
    )
    .with(curve(text::SERIES_FAR_LIMIT, Ink::Blue, FieldRegions::far_field_distance))
    .with(curve(text::SERIES_REACTIVE_LIMIT, Ink::Orange, FieldRegions::reactive_limit))
    .with(fraunhofer.stroke(Stroke::Dashed));
    for limit in [regions.reactive_limit(), regions.far_field_distance()] {
        let label = job.show(wavelength.length(limit));
        chart.marks.push(Mark::Point { at: [regions.size, limit], label });
    }
    if let Some(distance) = distance {
        let label = job.say(text::MARK_OBSERVER);
        chart.marks.push(Mark::Point { at: [regions.size, distance], label });
    }
    Plot::Cartesian(chart)
}

/// The regions in front of the antenna, with an observer at `distance` metres. The radii are
/// schematic, as the true ones may differ a thousandfold.
fn fans(job: &Job, wavelength: Wavelength, regions: FieldRegions, distance: Option<f64>) -> Plot {
    let fan =
        |name, ink, inner| Series::new(job.say(name), ink, band(inner)).stroke(Stroke::Filled);
    let mut chart = Chart::without_axes()
        .with(fan(text::VALUE_REGION_REACTIVE, Ink::Orange, 0.0))
        .with(fan(text::VALUE_REGION_FRESNEL, Ink::Green, 1.0))
        .with(fan(text::VALUE_REGION_FAR, Ink::Blue, 2.0))
        .with(Series::plain(Ink::Strong, Stroke::Thick, &[[0.0, -0.2], [0.0, 0.2]]));
    let reactive = wavelength.metres(regions.reactive_limit());
    let far = wavelength.metres(regions.far_field_distance());
    for (to, limit) in [([1.0, -0.75], reactive), ([2.0, -1.25], far)] {
        let [radius, height] = to;
        chart.series.push(Series::plain(Ink::Muted, Stroke::Dashed, &[[radius, 0.0], to]));
        chart.marks.push(Mark::Span { from: [0.0, height], to, label: job.show(LENGTH.of(limit)) });
    }
    if let Some(distance) = distance {
        let beyond_reactive = (distance / reactive).ln() / (far / reactive).ln();
        let radius = if distance < reactive {
            distance / reactive
        } else {
            (1.0 + beyond_reactive).min(2.9)
        };
        chart.marks.push(Mark::Point { at: [radius, 0.0], label: job.show(LENGTH.of(distance)) });
    }
    Plot::Diagram(chart)
}

/// The outline of a fan between the radius `inner` and one more.
fn band(inner: f64) -> Vec<[f64; 2]> {
    let angles = (0..=24).map(|i| (f64::from(i) / 12.0 - 1.0) * 0.16 * PI);
    let point = |radius: f64, angle: f64| [radius * angle.cos(), radius * angle.sin()];
    let mut outline: Vec<_> = angles.clone().map(|angle| point(inner, angle)).collect();
    outline.extend(angles.map(|angle| point(inner + 1.0, -angle)));
    outline.push(outline[0]);
    outline
}
