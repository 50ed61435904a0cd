//! What a uniform round aperture can tell apart: in the sky, on the ground, and with a second one.

use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::constants::wavelength;
use crate::physics::systems::propagation::EARTH_RADIUS;
use crate::physics::systems::resolution::*;
use crate::texts::{Text, resolution as text};
use crate::units::*;

calculator! {
    id: "resolution",
    topic: text::TOPIC_NOISE,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

/// Sources that are more lobes apart are sampled only around each one.
const WIDELY_SPACED: f64 = 20.0;

inputs! {
    struct Inputs {
        frequency: f64 = frequency("100 MHz", "1000 GHz").default("10 GHz"),
        diameter: f64 = size("0.2 m", "100 m").default("3 m"),

        [text::SECTION_SOURCES]
        separation: Option<f64> = number(ANGLE, "0.01°", "5°").within(0.0, 90.0),
        strength_ratio: f64 = number(FRACTION, "1 %", "100 %").default("100 %").within(1e-6, 1.0),

        [text::SECTION_ORBIT]
        orbit: Option<OrbitInputs> = OrbitInputs::declare(),

        [text::SECTION_INTERFEROMETER]
        baseline: Option<f64> = number(LENGTH, "10 m", "10000 km").within(1e-3, 1e12),
    }

    struct OrbitInputs {
        altitude: f64 = number(LENGTH, "200 km", "36000 km").within(1e-3, 1e12),
        scan_angle: f64 = number(ANGLE, "0°", "60°")
            .default("0°")
            .at_least(0.0)
            .below(90.0)
            .along_with(Self::altitude),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_TELESCOPE,
        inputs: &[
            ("frequency", "1.42 GHz"),
            ("diameter", "30 m"),
            ("separation", "0.5°"),
            ("baseline", "120 m"),
        ],
    },
    Preset {
        name: text::PRESET_IMAGER,
        inputs: &[
            ("frequency", "36.5 GHz"),
            ("diameter", "2 m"),
            ("altitude", "700 km"),
            ("scan_angle", "47.5°"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let aperture = RoundAperture {
        wavelength: wavelength(inputs.frequency),
        diameter: inputs.diameter,
    };
    if !aperture.is_large() {
        return Err(too_small(Inputs::diameter, ELECTRICAL_SIZE.of(LEAST_DIAMETER)));
    }
    let separation = inputs.separation.map_or(aperture.rayleigh_angle(), f64::to_radians);
    let pair = SourcePair::new(&aperture, separation, inputs.strength_ratio);
    report.derived(Inputs::separation, separation.to_degrees());
    report_sources(job, report, &aperture, &pair);
    report.figure(text::FIGURE_SOURCES, || two_sources(job, &aperture, &pair, separation));

    if let Some(baseline) = inputs.baseline {
        if baseline < aperture.diameter {
            return Err(too_small(Inputs::baseline, LENGTH.of(aperture.diameter)));
        }
        let interferometer = Interferometer { element: aperture, baseline };
        report_interferometer(job, report, &interferometer);
        report.figure(text::FIGURE_FRINGES, || fringes(job, &interferometer));
    }

    if let Some(orbit) = &inputs.orbit {
        let scanner = Scanner { altitude: orbit.altitude, beamwidth: aperture.beamwidth() };
        let scan = orbit.scan_angle.to_radians();
        check_scan(&scanner, scan)?;
        report_scanner(report, &scanner, scan);
        report.figure(text::FIGURE_FOOTPRINT, || footprint(job, &scanner, scan));
    }
    Ok(())
}

fn too_small(input: Key, limit: Amount) -> Stop {
    refuse(input, text::ERROR_MUST_BE_AT_LEAST.with("limit", limit))
}

fn check_scan(scanner: &Scanner, scan: f64) -> Result<(), Stop> {
    let most = scanner.greatest_scan();
    if scan < most {
        return Ok(());
    }
    let input = if most > 0.0 { OrbitInputs::scan_angle } else { OrbitInputs::altitude };
    Err(refuse(input, text::ERROR_PAST_LIMB.with("most", degrees(most.max(0.0)))))
}

/// Degrees, or minutes or seconds of arc for a small `angle`.
fn angle_unit(angle: f64) -> DisplayUnit {
    const MINUTE: f64 = 1.0 / 60.0;
    const SECOND: f64 = 1.0 / 3600.0;
    /// A smaller number takes the next unit.
    const LEAST: f64 = 0.2;
    match angle.to_degrees() {
        size if size >= LEAST => DisplayUnit::new("°", 1.0),
        size if size >= LEAST * MINUTE => DisplayUnit::new("′", MINUTE),
        _ => DisplayUnit::new("″", SECOND),
    }
}

/// A headline whose number is in degrees, and whose text is in the unit that suits it.
fn angle_value(job: &Job, report: &mut Report, label: Text, angle: f64) {
    let unit = angle_unit(angle);
    let shown = job.show(NUMBER.of(angle.to_degrees() / unit.factor)) + &unit.symbol;
    report.value(label, degrees(angle)).headline().text = shown;
}

fn report_sources(job: &Job, report: &mut Report, aperture: &RoundAperture, pair: &SourcePair) {
    let count = NUMBER.of(aperture.resolvable_sources());
    report.group(text::GROUP_SOURCES);
    angle_value(job, report, text::VALUE_RAYLEIGH_ANGLE, aperture.rayleigh_angle());
    angle_value(job, report, text::VALUE_BEAMWIDTH, aperture.beamwidth());
    report.value(text::VALUE_DIP, FRACTION.of(pair.dip())).headline();
    report.value(text::VALUE_RESOLVABLE_SOURCES, count);

    let wavelength = LENGTH.of(aperture.wavelength);
    let diameter = LENGTH.of(aperture.diameter);
    report.work(
        text::STEP_RAYLEIGH,
        r"\theta_R = \arcsin \frac{1.22 \cdot `\lambda`}{`D`}",
        &[wavelength, diameter],
        degrees(aperture.rayleigh_angle()),
    );
    report.work(
        text::STEP_SOURCES,
        r"N = \left( \frac{\pi \cdot `D`}{`\lambda`} \right)^2",
        &[diameter, wavelength],
        count,
    );
}

fn report_interferometer(job: &Job, report: &mut Report, interferometer: &Interferometer) {
    report.group(text::GROUP_INTERFEROMETER);
    angle_value(job, report, text::VALUE_FRINGE_SPACING, interferometer.fringe_spacing());
    report.value(text::VALUE_FRINGES_IN_BEAM, NUMBER.of(interferometer.fringes_in_beam()));
    report.work(
        text::STEP_FRINGES,
        r"\theta_f = \frac{`\lambda`}{`B`}",
        &[LENGTH.of(interferometer.element.wavelength), LENGTH.of(interferometer.baseline)],
        degrees(interferometer.fringe_spacing()),
    );
}

fn report_scanner(report: &mut Report, scanner: &Scanner, scan: f64) {
    let swath = LENGTH.of(scanner.swath(scan));
    report.group(text::GROUP_ORBIT);
    report.value(text::VALUE_FOOTPRINT, LENGTH.of(scanner.footprint_along(0.0))).headline();
    report.value(text::VALUE_SWATH, swath).headline();
    report.value(text::VALUE_EDGE_FOOTPRINT_ALONG, LENGTH.of(scanner.footprint_along(scan)));
    report.value(text::VALUE_EDGE_FOOTPRINT_ACROSS, LENGTH.of(scanner.footprint_across(scan)));
    report.value(text::VALUE_INCIDENCE, degrees(scanner.incidence(scan)));
    report.work(
        text::STEP_SWATH,
        r"S = 2 \cdot `R` \cdot (`\theta_i` - `\theta`)",
        &[LENGTH.of(EARTH_RADIUS), NUMBER.of(scanner.incidence(scan)), NUMBER.of(scan)],
        swath,
    );
}

/// For power against angles out to about `reach`.
fn power_chart(job: &Job, reach: f64) -> Chart {
    let across = Axis::scaled(job.say(text::AXIS_ANGLE), &angle_unit(reach));
    Chart::new(across, Axis::new(job.say(text::AXIS_POWER), ""))
}

/// The `places`, and the argument of `power`, are in lobes from the axis.
fn power_curve(
    aperture: &RoundAperture,
    name: String,
    ink: Ink,
    places: &[f64],
    power: &dyn Fn(f64) -> f64,
) -> Series {
    Series::new(name, ink, places.iter().map(|&u| [aperture.angle(u).to_degrees(), power(u)]))
}

fn around(centre: f64, reach: f64, count: usize) -> Vec<f64> {
    linspace(centre - reach, centre + reach, count)
}

fn two_sources(job: &Job, aperture: &RoundAperture, pair: &SourcePair, separation: f64) -> Plot {
    let offset = pair.spacing / 2.0;
    let places = if pair.spacing < WIDELY_SPACED {
        around(0.0, offset + 3.0, 601)
    } else {
        [around(-offset, 8.0, 300), around(offset, 8.0, 300)].concat()
    };
    let curve = |name: Text, ink, power| power_curve(aperture, job.say(name), ink, &places, power);
    let stronger = |u| pair.stronger(u);
    let weaker = |u| pair.weaker(u);
    let both = |u| pair.both(u);
    let chart = power_chart(job, separation + 3.0 * aperture.lobe_width())
        .with(curve(text::SERIES_FIRST, Ink::Green, &stronger).stroke(Stroke::Dashed))
        .with(curve(text::SERIES_SECOND, Ink::Purple, &weaker).stroke(Stroke::Dashed))
        .with(curve(text::SERIES_BOTH, Ink::Blue, &both));
    Plot::Cartesian(chart.in_axis_units())
}

fn fringes(job: &Job, interferometer: &Interferometer) -> Plot {
    let element = &interferometer.element;
    // Twelve fringes to each side, or two lobes of the element if that is less.
    let reach = f64::min(12.0 * element.diameter / interferometer.baseline, 2.0);
    let places = around(0.0, reach, 201);
    let one = power_curve(element, job.say(text::SERIES_ONE), Ink::Green, &places, &airy);
    let places = around(0.0, reach, 721);
    let power = |u| interferometer.power(u);
    let two = power_curve(element, job.say(text::SERIES_TWO), Ink::Blue, &places, &power);
    let chart = power_chart(job, reach * element.lobe_width());
    Plot::Cartesian(chart.with(one.stroke(Stroke::Dashed)).with(two).in_axis_units())
}

fn footprint(job: &Job, scanner: &Scanner, scan: f64) -> Plot {
    let angles = linspace(0.0, scan.max(0.5 * scanner.greatest_scan()).to_degrees(), 61);
    let along = |angle: f64| scanner.footprint_along(angle.to_radians());
    let across = |angle: f64| scanner.footprint_across(angle.to_radians());
    let chart = Chart::new(
        Axis::new(job.label(OrbitInputs::scan_angle), "°"),
        job.axis(text::AXIS_FOOTPRINT, LENGTH.of(along(0.0))),
    )
    .with(Series::through(job.say(text::SERIES_ALONG), Ink::Blue, &angles, &along))
    .with(Series::through(job.say(text::SERIES_ACROSS), Ink::Green, &angles, &across));
    Plot::Cartesian(chart.in_axis_units())
}
