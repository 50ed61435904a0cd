//! A flat mirror in front of a dish: a periscope when near, and a passive repeater when far.

use super::{Losses, report_beam, report_patterns, wavelength};
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, degrees, refuse_old, section,
};
use crate::calculators::patterns::{blame_old as blame, polarization, polarization_input};
use crate::calculators::reflectors::section::{GAP, Section, at, meridian};
use crate::calculators::reflectors::{dish, solved, surface};
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::progress::stage;
use crate::math::{decibels, linspace};
use crate::physics::Error;
use crate::physics::apertures::{Distribution, Outline, PlainAperture};
use crate::physics::beam::Window;
use crate::physics::far_field::Direction;
use crate::physics::reflectors::{DistantDish, Plate, Surface};
use crate::texts::message;
use crate::units::{ANGLE, AREA, DECIBELS, GAIN, LENGTH, NUMBER};
use std::f64::consts::PI;
use std::sync::Arc;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "periscope",
    topic: crate::texts::periscope::TOPIC_REFLECTORS,
    texts: crate::texts::periscope::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::periscope::PRESET_TOWER,
            inputs: &[("distance", "40 m")],
        },
        Preset {
            name: crate::texts::periscope::PRESET_REPEATER,
            inputs: &[
                ("distance", "1.5 km"),
                ("shape", "rectangular"),
                ("mirror_length", "7.3 m"),
                ("mirror_width", "6.1 m"),
                ("turn_angle", "60°"),
                ("onward_distance", "30 km"),
            ],
        },
    ],
    compute,
};

/// In wavelengths.
const DISH_SIZES: [f64; 2] = [2.0, 500.0];
const MOST_ASPECT: f64 = 8.0;

fn inputs() -> Vec<Input> {
    let size = |key, default| {
        Input::number(key, LENGTH, "0.5 m", "12 m").default(default).within(1e-6, 1e4)
    };
    let mirror = [
        Input::number("distance", LENGTH, "10 m", "5000 m").default("40 m").within(1e-6, 1e6),
        Input::choice("shape", &["elliptical", "rectangular"]),
        size("mirror_length", "3.4 m"),
        size("mirror_width", "2.4 m"),
        Input::number("turn_angle", ANGLE, "20°", "140°").default("90°").within(10.0, 160.0),
        Input::number("onward_distance", LENGTH, "1 km", "80 km").within(1e-3, 1e12).more(),
    ];
    let source = [
        Input { key: "frequency", ..dish::frequency() }.default("6 GHz"),
        size("diameter", "1.8 m"),
        Input::number("edge_taper", DECIBELS, "-20 dB", "0 dB")
            .default("-10 dB")
            .within(-60.0, 0.0)
            .more(),
        polarization_input().more(),
    ];
    [
        section("mirror", mirror),
        section("dish", source),
        section("losses", surface::LossInputs::declare().into_inputs()),
        section("pattern", solved::ViewInputs::declare().into_inputs()),
    ]
    .concat()
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (wavelength, diameter, distance, turn) = (
        wavelength(job),
        job.number("diameter"),
        job.number("distance"),
        job.radians("turn_angle"),
    );
    let plate = Plate {
        sides: [job.number("mirror_length"), job.number("mirror_width")],
        is_rectangle: job.choice("shape") == "rectangular",
        incidence: turn / 2.0,
    };
    let (seen, reach) =
        ([2.0 * plate.radius(), plate.sides[1]], plate.sides[0].hypot(plate.sides[1]) / 2.0);
    let nearest =
        (2.0 * reach + diameter).max((diameter + seen[0]) / (2.0 * turn.min(PI / 2.0).sin()));
    for (key, size, [low, high]) in [
        ("diameter", diameter, DISH_SIZES.map(|size| size * wavelength)),
        ("mirror_width", seen[1], [2.0 * wavelength, 1e4 * wavelength]),
        (
            "mirror_length",
            plate.sides[0],
            [(seen[1] / MOST_ASPECT).max(2.0 * wavelength), seen[1] * MOST_ASPECT]
                .map(|size| size / plate.incidence.cos()),
        ),
        ("distance", distance, [nearest, 1e8 * wavelength]),
    ] {
        if !(low..=high).contains(&size) {
            return Err(refuse_old(
                key,
                message("error-size").with("low", LENGTH.of(low)).with("high", LENGTH.of(high)),
            ));
        }
    }
    dish::warn_if_small(report, seen[0].min(seen[1]), wavelength);
    let distribution = Distribution::Pedestal {
        edge: 10f64.powf(job.number("edge_taper") / 20.0),
        order: 1.0,
    };
    let aperture = PlainAperture {
        outline: Outline::Circle { diameter: diameter / wavelength },
        distribution,
        lag: 0.0,
        blocked: 0.0,
    };
    let (far, losses, toward_dish) =
        (Arc::new(aperture.mouth()), Losses::read(job, report)?, at(turn.cos(), -turn.sin()));
    let optics_at = |distance: f64| {
        let source = DistantDish::new(
            &aperture,
            far.clone(),
            toward_dish * distance,
            reach,
            polarization(job).mirrored(),
            wavelength,
        )?;
        Ok::<_, Error>(losses.optics(job, Arc::new(plate), Arc::new(source)))
    };
    // The beam is that of the mirror, or near in that of the dish.
    let [narrow, wide] = [
        seen[0].max(seen[1]),
        seen[0].min(seen[1]).min(diameter + distance * wavelength / diameter),
    ]
    .map(|size| wavelength / size);
    let window = Window::new(
        [0.0; 2],
        3.0 * (wide - narrow) + (reach / distance).min(wavelength / diameter),
        narrow,
    );
    let beamed = losses.solve(
        job,
        optics_at(distance).map_err(blame("distance"))?,
        Some(window),
        &stage(job.progress, 0.0, 0.6),
    )?;
    let solved = report_beam(job, report, &beamed)?;

    let (gain, own, area) = (beamed.beam.peak.gain, far.directivity(), plate.area());
    let (relative, far_field) = (DECIBELS.of(decibels(gain / own)), |distance: f64| {
        2.0 * decibels(area / (wavelength * distance))
    });
    let two_way = DECIBELS.of(2.0 * decibels(4.0 * PI * area / wavelength.powi(2)));
    report.group_old("mirror");
    report.value_old("relative_gain", relative).headline();
    report.value_old("dish_gain", GAIN.of(decibels(own)));
    report.value_old("projected_area", AREA.of(area));
    report.value_old("repeater_gain", two_way);
    report.value_old("nearness", NUMBER.of(PI * wavelength * distance / (4.0 * area)));
    if let Some(onward) = job.optional("onward_distance") {
        report
            .value_old(
                "path_loss",
                DECIBELS.of(2.0 * decibels(4.0 * PI * onward / wavelength) - decibels(gain / own)),
            )
            .headline();
        if onward < 8.0 * reach * reach / wavelength {
            report.warn("warning-onward-near");
        }
    }
    solved.efficiency_values(report);
    report.group_old("estimates");
    report
        .value_old("far_field_relative_gain", DECIBELS.of(far_field(distance)))
        .estimates_old("relative_gain");
    let sizes = [AREA.of(area), LENGTH.of(wavelength), LENGTH.of(distance)];
    report
        .work_old(
            "repeater",
            r"G_r = 20\log_{10}\frac{4\pi \cdot `A`}{`\lambda`^2}",
            &sizes[..2],
            two_way,
        )
        .note(job.say(message("note-projected").with("angle", degrees(turn / 2.0))));
    report.work_old(
        "far-field",
        r"\Delta G = 20\log_{10}\frac{`A`}{`\lambda` \cdot `d`}",
        &sizes,
        DECIBELS.of(far_field(distance)),
    );
    solved.working(job, report, &job.read()?);
    if !job.wants_figures {
        return Ok(());
    }

    // A far dish is drawn nearer, so that both can be seen.
    let (drawn, across) =
        (distance.min(3.0 * nearest.min(2.0 * reach + diameter)), at(turn.sin(), turn.cos()));
    let (mut section, centre) = (Section::new(job, drawn), toward_dish * drawn);
    let ray = |share: f64| {
        let hit = plate.at(share * plate.radius(), 0.0).0;
        [centre + across * (share * diameter / 2.0), hit, at(0.7 * drawn, hit.x), GAP]
    };
    section.rays(&linspace(-0.9, 0.9, 7).into_iter().flat_map(ray).collect::<Vec<_>>());
    section.reflector(&meridian(&plate));
    let bowl = linspace(-1.0, 1.0, 21)
        .into_iter()
        .map(|t| centre + (across * (t / 2.0) + toward_dish * (0.15 * (1.0 - t * t))) * diameter);
    section.line(
        crate::texts::periscope::SECTION_DISH,
        Ink::Green,
        Stroke::Thick,
        &bowl.collect::<Vec<_>>(),
    );
    let aside = across * -(0.7 * seen[0].max(diameter));
    section.labelled_span(format!("d = {}", job.show(LENGTH.of(distance))), aside, centre + aside);
    report.figure_old("rays", section.finish_without_axes());

    let (knee, mut gains) = (area / wavelength, Vec::new());
    let ends = [(knee / 12.0).max(nearest).min(distance), (8.0 * knee).max(distance)];
    for place in linspace(ends[0].ln(), ends[1].ln(), 41).into_iter().map(f64::exp) {
        match optics_at(place).and_then(|optics| {
            optics.quick_gain(
                Direction::new(0.0, 0.0),
                polarization(job),
                &stage(job.progress, 0.65, 0.65),
            )
        }) {
            Ok(gain) => gains.push([place, decibels(gain / own)]),
            Err(Error::Cancelled) => return Err(Stop::Cancelled),
            Err(_) => {}
        }
    }
    let levels =
        Axis::new(job.say("axis-relative-gain"), "dB").range(far_field(ends[1]) - 2.0, 8.0);
    let chart = Chart::new(
        job.axis_old("input-distance", LENGTH.of(ends[0])).logarithmic().range(ends[0], ends[1]),
        levels,
    )
    .with(
        Series::new(
            job.say("series-far-field"),
            Ink::Strong,
            ends.map(|end| [end, far_field(end)]),
        )
        .stroke(Stroke::Dashed),
    )
    .with(Series::new(job.say("series-by-waves"), Ink::Blue, gains))
    .marked(Mark::Point { at: [distance, relative.value.re], label: job.show(relative) });
    report.figure_old("distance", Plot::Cartesian(chart.in_axis_units()));
    report_patterns(job, report, &solved)
}
