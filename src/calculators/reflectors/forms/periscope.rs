//! A flat mirror in front of a dish: a periscope when near, and a passive repeater when far.

use super::{SOLVED, blame_frequency, check_length, conditions, pattern_figures, report_beam};
use crate::calculators::frame::*;
use crate::calculators::patterns::blame;
use crate::calculators::reflectors::dish;
use crate::calculators::reflectors::section::{GAP, Section, at, meridian};
use crate::calculators::reflectors::solved::ViewInputs;
use crate::calculators::reflectors::surface::LossInputs;
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::progress::stage;
use crate::math::{decibels, linspace};
use crate::physics::Error;
use crate::physics::constants::wavelength;
use crate::physics::far_field::Polarization;
use crate::physics::reflectors::Surface;
use crate::physics::reflectors::forms::periscope::*;
use crate::texts::periscope as text;
use crate::units::*;

calculator! {
    id: "periscope",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    impl PlateShape { "elliptical" => PlateShape::Ellipse, "rectangular" => PlateShape::Rectangle }
}

inputs! {
    struct Inputs {
        [text::SECTION_MIRROR]
        distance: f64 = number(LENGTH, "10 m", "5000 m").default("40 m").within(1e-6, 1e6),
        shape: PlateShape = choice(),
        mirror_length: f64 = length().default("3.4 m"),
        mirror_width: f64 = length().default("2.4 m"),
        turn_angle: f64 = number(ANGLE, "20°", "140°").default("90°").within(10.0, 160.0),
        onward_distance: Option<f64> = number(LENGTH, "1 km", "80 km").within(1e-3, 1e12).more(),
        [text::SECTION_DISH]
        frequency: f64 = dish::frequency().default("6 GHz"),
        diameter: f64 = length().default("1.8 m"),
        edge_taper: f64 =
            number(DECIBELS, "-20 dB", "0 dB").default("-10 dB").within(-60.0, 0.0).more(),
        polarization: Polarization = choice().more(),
        [text::SECTION_LOSSES]
        losses: LossInputs = LossInputs::declare(),
        [text::SECTION_PATTERN]
        view: ViewInputs = ViewInputs::declare(),
    }
}

fn length() -> Input {
    number(LENGTH, "0.5 m", "12 m").within(1e-6, 1e4)
}

const PRESETS: &[Preset] = &[
    Preset { name: text::PRESET_TOWER, inputs: &[("distance", "40 m")] },
    Preset {
        name: text::PRESET_REPEATER,
        inputs: &[
            ("distance", "1.5 km"),
            ("shape", "rectangular"),
            ("mirror_length", "7.3 m"),
            ("mirror_width", "6.1 m"),
            ("turn_angle", "60°"),
            ("onward_distance", "30 km"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let periscope = periscope(inputs)?;
    dish::warn_if_small(report, periscope.mirror.least_side(), periscope.wavelength);
    let conditions = conditions(report, inputs.frequency, inputs.polarization, &inputs.losses)?;
    let antenna = FedPeriscope::new(periscope, inputs.edge_taper, conditions);
    let optics = antenna.optics(periscope.distance).map_err(blame(Inputs::distance))?;
    let beamed =
        antenna.solve(optics, &stage(job.progress, 0.0, SOLVED)).map_err(blame_frequency)?;
    let dish_gain = antenna.dish_gain();
    let gains = Gains {
        dish: dish_gain,
        relative: relative_gain(beamed.beam.peak.gain, dish_gain),
    };

    let solved = report_beam(job, report, &beamed, &inputs.view, inputs.frequency)?;
    mirror_values(report, &periscope, &gains);
    if let Some(onward) = inputs.onward_distance {
        let loss = periscope.path_loss(onward, gains.relative);
        report.value(text::VALUE_PATH_LOSS, DECIBELS.of(loss)).headline();
        report.warn_if(onward < periscope.far_field_distance(), text::WARNING_ONWARD_NEAR);
    }
    solved.efficiency_values(report);
    report_estimates(job, report, &periscope);
    solved.working(job, report, &inputs.losses);

    report.figure(text::FIGURE_RAYS, || section(job, &periscope));
    report.try_figure(text::FIGURE_DISTANCE, || against_distance(job, &antenna, &gains))?;
    pattern_figures(job, report, &solved, &inputs.view)
}

struct Gains {
    /// Of the dish alone, as a power ratio.
    dish: f64,
    /// Of the whole over that, in dB.
    relative: f64,
}

fn periscope(inputs: &Inputs) -> Result<Periscope, Stop> {
    let periscope = Periscope {
        mirror: Plate {
            length: inputs.mirror_length,
            width: inputs.mirror_width,
            shape: inputs.shape,
            incidence: inputs.turn_angle.to_radians() / 2.0,
        },
        dish_diameter: inputs.diameter,
        distance: inputs.distance,
        wavelength: wavelength(inputs.frequency),
    };
    let check = |input, length, limits| check_length(input, length, limits, text::ERROR_SIZE);
    check(Inputs::diameter, inputs.diameter, periscope.dish_diameters())?;
    check(Inputs::mirror_width, inputs.mirror_width, periscope.mirror_widths())?;
    check(Inputs::mirror_length, inputs.mirror_length, periscope.mirror_lengths())?;
    check(Inputs::distance, inputs.distance, periscope.distances())?;
    Ok(periscope)
}

fn mirror_values(report: &mut Report, periscope: &Periscope, gains: &Gains) {
    report.group(text::GROUP_MIRROR);
    report.value(text::VALUE_RELATIVE_GAIN, DECIBELS.of(gains.relative)).headline();
    report.value(text::VALUE_DISH_GAIN, GAIN.of(decibels(gains.dish)));
    report.value(text::VALUE_PROJECTED_AREA, AREA.of(periscope.mirror.area()));
    report.value(text::VALUE_REPEATER_GAIN, DECIBELS.of(periscope.repeater_gain()));
    report.value(text::VALUE_NEARNESS, NUMBER.of(periscope.nearness()));
}

fn report_estimates(job: &Job, report: &mut Report, periscope: &Periscope) {
    let estimate = DECIBELS.of(periscope.far_field_relative_gain(periscope.distance));
    report.group(text::GROUP_ESTIMATES);
    report
        .value(text::VALUE_FAR_FIELD_RELATIVE_GAIN, estimate)
        .estimates(text::VALUE_RELATIVE_GAIN);

    let area = AREA.of(periscope.mirror.area());
    let wavelength = LENGTH.of(periscope.wavelength);
    let step = report.work(
        text::STEP_REPEATER,
        r"G_r = 20\log_{10}\frac{4\pi \cdot `A`}{`\lambda`^2}",
        &[area, wavelength],
        DECIBELS.of(periscope.repeater_gain()),
    );
    step.note(job.say(text::NOTE_PROJECTED.with("angle", degrees(periscope.mirror.incidence))));
    report.work(
        text::STEP_FAR_FIELD,
        r"\Delta G = 20\log_{10}\frac{`A`}{`\lambda` \cdot `d`}",
        &[area, wavelength, LENGTH.of(periscope.distance)],
        estimate,
    );
}

fn section(job: &Job, periscope: &Periscope) -> Plot {
    let &Periscope { mirror, dish_diameter, distance, .. } = periscope;
    // A far dish is drawn nearer, so that both can be seen.
    let drawn = distance.min(3.0 * periscope.clearing_distance());
    let backward = periscope.toward_dish();
    let across = at(-backward.x, backward.z);
    let centre = backward * drawn;
    let mut rays = Vec::new();
    for share in linspace(-0.9, 0.9, 7) {
        let start = centre + across * (share * dish_diameter / 2.0);
        let hit = mirror.point_at(share * mirror.radius(), 0.0);
        rays.extend([start, hit, at(0.7 * drawn, hit.x), GAP]);
    }
    let on_bowl =
        |t: f64| centre + (across * (t / 2.0) + backward * (0.15 * (1.0 - t * t))) * dish_diameter;
    let bowl: Vec<_> = linspace(-1.0, 1.0, 21).into_iter().map(on_bowl).collect();
    let aside = across * -(0.7 * mirror.projected_length().max(dish_diameter));

    let mut section = Section::new(job, drawn);
    section.rays(&rays);
    section.reflector(&meridian(&mirror));
    section.line(text::SECTION_DISH, Ink::Green, Stroke::Thick, &bowl);
    section.labelled_span(format!("d = {}", job.show(LENGTH.of(distance))), aside, centre + aside);
    section.finish_without_axes()
}

fn against_distance(job: &Job, antenna: &FedPeriscope, gains: &Gains) -> Result<Plot, Stop> {
    let periscope = &antenna.periscope;
    let [least, _] = periscope.distances();
    let nearest = (periscope.crossover_distance() / 12.0).max(least).min(periscope.distance);
    let furthest = (8.0 * periscope.crossover_distance()).max(periscope.distance);
    let mut by_waves = Vec::new();
    for distance in linspace(nearest.ln(), furthest.ln(), 41).into_iter().map(f64::exp) {
        match antenna.quick_gain(distance, &stage(job.progress, 0.65, 0.65)) {
            Ok(gain) => by_waves.push([distance, relative_gain(gain, gains.dish)]),
            Err(Error::Cancelled) => return Err(Stop::Cancelled),
            // The curve starts where the work allows.
            Err(_) => {}
        }
    }
    let estimate = |distance| periscope.far_field_relative_gain(distance);
    let name = job.say(text::SERIES_FAR_FIELD);
    let far_field = Series::through(name, Ink::Strong, &[nearest, furthest], &estimate);
    let label = job.show(DECIBELS.of(gains.relative));
    let chart = Chart::new(
        job.axis(text::INPUT_DISTANCE, LENGTH.of(nearest)).logarithmic().range(nearest, furthest),
        Axis::new(job.say(text::AXIS_RELATIVE_GAIN), "dB").range(estimate(furthest) - 2.0, 8.0),
    )
    .with(far_field.stroke(Stroke::Dashed))
    .with(Series::new(job.say(text::SERIES_BY_WAVES), Ink::Blue, by_waves))
    .marked(Mark::Point { at: [periscope.distance, gains.relative], label });
    Ok(Plot::Cartesian(chart.in_axis_units()))
}
