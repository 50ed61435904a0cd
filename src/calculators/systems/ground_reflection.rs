//! A direct ray and its reflection from a flat or curved ground.

use super::common::{logspace, slider};
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::systems::ground_reflection::{Ground, GroundPath, Polarization};
use crate::physics::systems::propagation::TwoRays;
use crate::texts::ground_reflection as text;
use crate::units::*;

calculator! {
    id: "ground-reflection",
    topic: text::TOPIC_LINKS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

const LEAST_HEIGHT: f64 = 1e-3;
/// How far below the level of free space the figures reach, in dB.
const DEEPEST_FADE: f64 = 30.0;

choices! {
    enum GroundKind {
        Perfect = "perfect",
        Sea = "sea",
        FreshWater = "fresh-water",
        Wet = "wet",
        Average = "average",
        Dry = "dry",
        Custom = "custom",
    }
    enum Earth { Flat = "flat", Curved = "curved" }
}

choices! {
    impl Polarization {
        "horizontal" => Polarization::Horizontal,
        "vertical" => Polarization::Vertical,
    }
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("30 MHz", "30 GHz").default("900 MHz"),
        distance: f64 = distance("10 m", "100 km").default("1 km").within(1e-2, 1e7),
        transmit_height: f64 = height().default("30 m"),
        receive_height: f64 = height().default("2 m"),
        polarization: Polarization = choice(),

        [text::SECTION_GROUND]
        ground: GroundKind = choice(),
        permittivity: Option<f64> = number(NUMBER, "1", "80")
            .default("15")
            .within(1.0, 1e5)
            .when(Self::ground, &[GroundKind::Custom]),
        ground_conductivity: Option<f64> = number(CONDUCTIVITY, "0.1 mS/m", "5000 mS/m")
            .default("5 mS/m")
            .within(0.0, 1e9)
            .when(Self::ground, &[GroundKind::Custom]),
        earth: Earth = choice(),
        k_factor: Option<f64> = number(NUMBER, "0.5", "3")
            .default("1.333")
            .within(0.1, 100.0)
            .when(Self::earth, &[Earth::Curved])
            .more(),
        roughness: f64 = number(LENGTH, "0 m", "2 m").default("0 m").within(0.0, 1e4).more(),
    }
}

fn height() -> Input {
    number(LENGTH, "0.5 m", "500 m").within(LEAST_HEIGHT, 1e6)
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_MOBILE,
        inputs: &[
            ("frequency", "900 MHz"),
            ("distance", "2 km"),
            ("ground", "average"),
            ("polarization", "vertical"),
        ],
    },
    Preset {
        name: text::PRESET_SEA,
        inputs: &[
            ("frequency", "6 GHz"),
            ("distance", "30 km"),
            ("transmit_height", "120 m"),
            ("receive_height", "60 m"),
            ("ground", "sea"),
            ("earth", "curved"),
            ("roughness", "0.3 m"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let path = GroundPath {
        frequency: inputs.frequency,
        distance: inputs.distance,
        transmit_height: inputs.transmit_height,
        receive_height: inputs.receive_height,
        polarization: inputs.polarization,
        ground: ground(inputs)?,
        k_factor: match inputs.earth {
            Earth::Flat => None,
            Earth::Curved => Some(inputs.k_factor.needed()?),
        },
        roughness: inputs.roughness,
    };
    let Some(rays) = path.rays() else {
        let most = LENGTH.of(path.radio_horizon());
        return Err(refuse(Inputs::distance, text::ERROR_BEYOND_HORIZON.with("most", most)));
    };
    report.warn_if(path.is_diffracted(&rays), text::WARNING_DIFFRACTION);
    report.warn_if(path.has_surface_wave(), text::WARNING_SURFACE_WAVE);
    values(report, &path, &rays);
    working(job, report, &path, &rays);
    report.figure(text::FIGURE_DISTANCE, || against_distance(job, &path, &rays));
    report.figure(text::FIGURE_HEIGHT, || against_height(job, &path, &rays));
    report.figure(text::FIGURE_PROFILE, || profile(job, &path, &rays));
    report.figure(text::FIGURE_COEFFICIENT, || reflection_coefficients(job, &path, &rays));
    Ok(())
}

fn ground(inputs: &Inputs) -> Result<Option<Ground>, Stop> {
    Ok(match inputs.ground {
        GroundKind::Perfect => None,
        GroundKind::Sea => Some(Ground::SEA),
        GroundKind::FreshWater => Some(Ground::FRESH_WATER),
        GroundKind::Wet => Some(Ground::WET),
        GroundKind::Average => Some(Ground::AVERAGE),
        GroundKind::Dry => Some(Ground::DRY),
        GroundKind::Custom => Some(Ground {
            permittivity: inputs.permittivity.needed()?,
            conductivity: inputs.ground_conductivity.needed()?,
        }),
    })
}

fn values(report: &mut Report, path: &GroundPath, rays: &TwoRays) {
    let factor = path.propagation_factor(rays);
    report.group(text::GROUP_SIGNAL);
    report.value(text::VALUE_PATH_LOSS, DECIBELS.of(path.path_loss(rays))).headline();
    report.value(text::VALUE_PROPAGATION_FACTOR, DECIBELS.of(factor)).headline();
    report.value(text::VALUE_FREE_SPACE_LOSS, DECIBELS.of(path.free_space_loss(rays)));
    let breakpoint = report.value(text::VALUE_BREAKPOINT, LENGTH.of(path.breakpoint()));
    breakpoint.headline = path.breakpoint() < path.radio_horizon();
    if let Some(loss) = path.plane_earth_loss() {
        let estimate = report.value(text::VALUE_PLANE_EARTH_LOSS, DECIBELS.of(loss));
        estimate.estimates(text::VALUE_PATH_LOSS);
    }

    report.group(text::GROUP_RAY);
    report.value(text::VALUE_GRAZING_ANGLE, degrees(rays.grazing)).headline();
    report.complex(text::VALUE_REFLECTION, REFLECTION.of(path.reflection(rays.grazing)));
    report.value(text::VALUE_PATH_DIFFERENCE, LENGTH.of(rays.excess));
    report.value(text::VALUE_REFLECTION_DISTANCE, LENGTH.of(rays.bounce));
    report.value(text::VALUE_ROUGHNESS_FACTOR, NUMBER.of(path.roughness_factor(rays)));
    if path.k_factor.is_some() {
        report.value(text::VALUE_DIVERGENCE, NUMBER.of(rays.divergence));
        report.value(text::VALUE_RADIO_HORIZON, LENGTH.of(path.radio_horizon()));
    }
}

fn working(job: &Job, report: &mut Report, path: &GroundPath, rays: &TwoRays) {
    let difference = LENGTH.of(rays.excess);
    let factor = DECIBELS.of(path.propagation_factor(rays));
    report.work(text::STEP_DIFFERENCE, r"\Delta = r_1 + r_2 - r", &[], difference);
    let formula = concat!(
        r"F = 20 \log_{10} \left| 1 + `\Gamma` \cdot `w` \cdot ",
        r"e^{-j 2\pi \cdot `\Delta` / `\lambda`} \right|",
    );
    let given = [
        REFLECTION.of(path.reflection(rays.grazing)),
        NUMBER.of(path.weakening(rays)),
        difference,
        LENGTH.of(path.wavelength()),
    ];
    report.work(text::STEP_FACTOR, formula, &given, factor).note(job.say(text::NOTE_WEAKENING));
    report.work(
        text::STEP_PATH_LOSS,
        "L = `L_0` - `F`",
        &[DECIBELS.of(path.free_space_loss(rays)), factor],
        DECIBELS.of(path.path_loss(rays)),
    );
}

/// A quantity of another `path`, or NaN, which leaves a gap in a curve, if that is out of sight.
fn in_sight(path: GroundPath, quantity: impl Fn(&GroundPath, &TwoRays) -> f64) -> f64 {
    path.rays().map_or(f64::NAN, |rays| quantity(&path, &rays))
}

fn against_distance(job: &Job, path: &GroundPath, rays: &TwoRays) -> Drawing {
    let nearest = f64::min(path.breakpoint() / 30.0, path.distance / 2.0);
    let furthest = f64::max(10.0 * path.breakpoint(), 3.0 * path.distance);
    let furthest = furthest.min(0.999 * path.radio_horizon()).max(path.distance);
    let span = [nearest, furthest];
    let free = |distance| -in_sight(GroundPath { distance, ..*path }, GroundPath::free_space_loss);
    let two_rays = |distance| -in_sight(GroundPath { distance, ..*path }, GroundPath::path_loss);
    let under_handle = path.propagation_factor(rays).max(-100.0) - path.free_space_loss(rays) - 5.0;
    let floor = f64::min(free(furthest) - DEEPEST_FADE, under_handle);

    let distance = LENGTH.of(path.distance);
    let up = Axis::new(job.say(text::AXIS_PATH_GAIN), "dB").range(floor, free(nearest) + 10.0);
    let across = job.axis(text::INPUT_DISTANCE, distance).logarithmic().range(nearest, furthest);
    let free = Series::through(job.say(text::SERIES_FREE), Ink::Green, &logspace(span, 40), &free);
    let places = logspace(span, 1200);
    let chart = Chart::new(across, up).with(free.stroke(Stroke::Dashed)).with(Series::through(
        job.say(text::SERIES_TWO_RAYS),
        Ink::Blue,
        &places,
        &two_rays,
    ));
    let handle = slider(job, Inputs::distance, distance, -path.path_loss(rays), span);
    Drawing::new(Plot::Cartesian(chart.in_axis_units())).handle(handle)
}

fn against_height(job: &Job, path: &GroundPath, rays: &TwoRays) -> Drawing {
    let height = path.receive_height;
    let period = path.height_period();
    let lowest = f64::max(height - 8.0 * period, LEAST_HEIGHT);
    let highest = height + height.max(2.0 * period).min(8.0 * period);
    let raised = |receive_height| GroundPath { receive_height, ..*path };
    let factor = |height| in_sight(raised(height), GroundPath::propagation_factor);
    let heights = linspace(lowest, highest, 601);
    let chart = Chart::new(
        job.axis(text::INPUT_RECEIVE_HEIGHT, LENGTH.of(highest)),
        Axis::new(job.say(text::VALUE_PROPAGATION_FACTOR), "dB").range(-DEEPEST_FADE, 8.0),
    )
    .with(Series::through(job.say(text::SERIES_TWO_RAYS), Ink::Blue, &heights, &factor));
    let level = path.propagation_factor(rays).max(-DEEPEST_FADE);
    let handle = slider(job, Inputs::receive_height, LENGTH.of(height), level, [lowest, highest]);
    Drawing::new(Plot::Cartesian(chart.in_axis_units())).handle(handle)
}

fn profile(job: &Job, path: &GroundPath, rays: &TwoRays) -> Plot {
    let length = path.distance;
    let transmitter = [0.0, path.transmit_height];
    let receiver = [length, path.receive_height];
    let masts = [[0.0, 0.0], transmitter, [f64::NAN; 2], [length, 0.0], receiver];
    let reflected = [transmitter, [rays.bounce, path.earth_bulge(rays.bounce)], receiver];
    let places = linspace(0.0, length, 61);
    let ground =
        Series::through(job.label(Inputs::ground), Ink::Gold, &places, &|x| path.earth_bulge(x));
    let chart = Chart::new(
        job.axis(text::INPUT_DISTANCE, LENGTH.of(length)).range(-0.04 * length, 1.04 * length),
        job.axis(text::AXIS_HEIGHT, LENGTH.of(path.transmit_height.max(path.receive_height))),
    )
    .with(ground.stroke(Stroke::Thick))
    .with(Series::plain(Ink::Muted, Stroke::Thick, &masts))
    .with(Series::new(job.say(text::SERIES_DIRECT), Ink::Blue, [transmitter, receiver]))
    .with(Series::new(job.say(text::SERIES_REFLECTED), Ink::Orange, reflected));
    Plot::Cartesian(chart.in_axis_units())
}

fn reflection_coefficients(job: &Job, path: &GroundPath, rays: &TwoRays) -> Plot {
    let present = [rays.grazing.to_degrees(), path.reflection(rays.grazing).norm()];
    let chart = Chart::new(
        Axis::new(job.say(text::VALUE_GRAZING_ANGLE), "°").range(0.0, 90.0),
        Axis::new("|Γ|".into(), "").range(0.0, 1.05),
    )
    .with(reflection_curve(job, path, Polarization::Horizontal, Ink::nth(0)))
    .with(reflection_curve(job, path, Polarization::Vertical, Ink::nth(2)))
    .marked(Mark::Point { at: present, label: String::new() });
    Plot::Cartesian(chart)
}

fn reflection_curve(job: &Job, path: &GroundPath, polarization: Polarization, ink: Ink) -> Series {
    let path = GroundPath { polarization, ..*path };
    let magnitude = |angle: f64| path.reflection(angle.to_radians()).norm();
    let name = job.say_choice(Inputs::polarization, polarization);
    Series::through(name, ink, &linspace(0.0, 90.0, 361), &magnitude)
}
