//! Ready-made antennas. Those with a beam send it along +x, and horizontal wires lie along y.

use super::{Sketch, yagi};
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::ohms_input;
use crate::calculators::wires::ground;
use crate::formats::nec::Card;
use crate::physics::constants::wavelength;
use crate::physics::wires::Ground;
use crate::texts::message;
use crate::units::*;
use std::f64::consts::{PI, TAU};

pub(crate) const NAMES: &[&str] = &[
    "yagi",
    "dipole",
    "folded-dipole",
    "ground-plane",
    "log-periodic",
    "loop",
    "quad",
    "corner-reflector",
    "helix",
    "travelling-wave",
];

/// On each side of a corner. So many are refused for their segments.
const MOST_RODS: f64 = 4000.0;

/// A length in one or more templates: its key, slider's ends and default.
type Size = (&'static str, [&'static str; 3], &'static [&'static str]);

const SIZES: [Size; 16] = [
    ("length", ["0.1 λ", "2 λ", "0.473 λ"], &["dipole"]),
    ("driven_dipole", ["0.35 λ", "0.6 λ", "0.44 λ"], &["corner-reflector"]),
    ("folded_length", ["0.3 λ", "1 λ", "0.452 λ"], &["folded-dipole"]),
    ("fold_spacing", ["0.01 λ", "0.1 λ", "0.02 λ"], &["folded-dipole"]),
    ("whip_length", ["0.1 λ", "0.7 λ", "0.23 λ"], &["ground-plane"]),
    ("radial_length", ["0.1 λ", "0.5 λ", "0.25 λ"], &["ground-plane"]),
    ("perimeter", ["0.1 λ", "3 λ", "1.07 λ"], &["loop"]),
    ("driven_perimeter", ["0.9 λ", "1.2 λ", "1.02 λ"], &["quad"]),
    ("reflector_perimeter", ["0.9 λ", "1.3 λ", "1.12 λ"], &["quad"]),
    ("quad_spacing", ["0.05 λ", "0.35 λ", "0.15 λ"], &["quad"]),
    ("corner_distance", ["0.15 λ", "1 λ", "0.3 λ"], &["corner-reflector"]),
    ("corner_side", ["0.3 λ", "2 λ", "0.8 λ"], &["corner-reflector"]),
    ("corner_width", ["0.4 λ", "1.5 λ", "0.7 λ"], &["corner-reflector"]),
    ("circumference", ["0.6 λ", "1.5 λ", "1.05 λ"], &["helix"]),
    ("run_length", ["0.5 λ", "10 λ", "3 λ"], &["travelling-wave"]),
    ("run_height", ["0.02 λ", "1 λ", "0.5 λ"], &["travelling-wave"]),
];

pub(crate) fn inputs() -> Vec<Input> {
    let of = |input: Input, names| input.when_old("template", names);
    let angle = |key, [from, to, default]: [&'static str; 3], [low, high]: [f64; 2]| {
        Input::number(key, ANGLE, from, to).default(default).within(low, high)
    };
    let edge = |key, default| {
        of(
            Input::number(key, FREQUENCY, "10 MHz", "3000 MHz").default(default).within(1e-3, 1e16),
            &["log-periodic"],
        )
    };
    let mut inputs = yagi::inputs();
    inputs.extend(SIZES.map(|(key, [from, to, default], names)| {
        of(size_input(key, from, to).default(default), names)
    }));
    inputs.extend([
        of(angle("droop", ["0°", "60°", "0°"], [-80.0, 80.0]), &["dipole"]),
        of(Input::integer("radials", "2", "12").default("4").within(1.0, 36.0), &["ground-plane"]),
        of(angle("radial_droop", ["0°", "70°", "42°"], [-45.0, 80.0]), &["ground-plane"]),
        edge("lowest_frequency", "100 MHz"),
        edge("highest_frequency", "250 MHz"),
        of(
            Input::number("scale_factor", NUMBER, "0.8", "0.96").default("0.88").within(0.5, 0.98),
            &["log-periodic"],
        ),
        of(
            Input::number("spacing_factor", NUMBER, "0.04", "0.2").within(0.01, 0.3),
            &["log-periodic"],
        ),
        of(Input::integer("sides", "3", "24").default("16").within(3.0, 360.0), &["loop"]),
        of(angle("corner_angle", ["45°", "180°", "90°"], [20.0, 180.0]), &["corner-reflector"]),
        of(
            Input::integer("corner_rods", "2", "20").within(1.0, MOST_RODS).designed().more(),
            &["corner-reflector"],
        ),
        of(size_input("post_height", "0.02 λ", "0.1 λ").designed().more(), &["helix"]),
        of(angle("pitch_angle", ["8°", "18°", "13°"], [1.0, 60.0]), &["helix"]),
        of(Input::number("turns", NUMBER, "2", "20").default("7").within(0.5, 200.0), &["helix"]),
        of(ohms_input("termination"), &["travelling-wave"]),
        of(size_input("wire_radius", "0.0001 λ", "0.01 λ").default("0.0015 λ"), &[]),
        of(conductivity_input().more(), &[]),
        of(
            Input::integer("segments_per_wavelength", "10", "60")
                .default("20")
                .within(4.0, 1000.0)
                .more(),
            &[],
        ),
        of(Input::choice("ground", ground::CHOICES), &NAMES[..8]),
        size_input("height", "0.2 λ", "3 λ")
            .default("1 λ")
            .when_old("ground", &ground::CHOICES[1..]),
    ]);
    inputs.extend(ground::soil_inputs());
    inputs
}

pub(crate) fn blank(job: &Job) -> Sketch {
    Sketch::new(
        job.number("frequency"),
        job.number("wire_radius"),
        job.number("segments_per_wavelength"),
    )
}

/// The antenna, and the impedance of the line that usually feeds it.
pub(crate) fn draw(job: &Job, report: &mut Report) -> Result<(Sketch, f64), Stop> {
    let (mut sketch, size) = (blank(job), |key: &str| job.number(key));
    let usual = match job.choice("template") {
        "yagi" => yagi::draw(job, report, &mut sketch).map(|()| 50.0)?,
        "dipole" => dipole(&mut sketch, size("length"), job.radians("droop")),
        "folded-dipole" => folded(&mut sketch, size("folded_length"), size("fold_spacing")),
        "ground-plane" => ground_plane(job, &mut sketch),
        "log-periodic" => log_periodic(job, report, &mut sketch)?,
        "loop" => {
            let [tag, segment] = ring(&mut sketch, 0.0, size("perimeter"), size("sides") as usize);
            sketch.feed(tag, segment);
            125.0
        }
        "quad" => {
            let [tag, segment] = ring(&mut sketch, 0.0, size("driven_perimeter"), 4);
            ring(&mut sketch, -size("quad_spacing"), size("reflector_perimeter"), 4);
            sketch.feed(tag, segment);
            125.0
        }
        "corner-reflector" => corner(job, report, &mut sketch),
        "helix" => {
            let post = sketch.helix(
                size("circumference"),
                size("circumference") * job.radians("pitch_angle").tan(),
                size("turns"),
                true,
                job.optional("post_height"),
            );
            report.derived_old("post_height", post);
            200.0
        }
        _ => travelling_wave(job, report, &mut sketch),
    };
    if let Some(height) = job.optional("height") {
        sketch.geometry.push(Card::new("GM", &[0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, height]));
        sketch.ground = ground::read(job);
    }
    Ok((sketch, usual))
}

fn dipole(sketch: &mut Sketch, length: f64, droop: f64) -> f64 {
    let count = sketch.segments(length).max(11) | 1;
    let (gap, arm) = (length / count as f64 / 2.0, length / 2.0 * (1.0 - 1.0 / count as f64));
    let tip = |side: f64| [0.0, side * (gap + arm * droop.cos()), -arm * droop.sin()];
    sketch.wire(tip(-1.0), [0.0, -gap, 0.0], count / 2);
    let tag = sketch.wire([0.0, -gap, 0.0], [0.0, gap, 0.0], 1);
    sketch.wire([0.0, gap, 0.0], tip(1.0), count / 2);
    sketch.feed(tag, 1);
    75.0
}

fn folded(sketch: &mut Sketch, length: f64, spacing: f64) -> f64 {
    let [tag, segment] = sketch.rod(0.0, 0.0, length, 21);
    sketch.rod(0.0, spacing, length, 21);
    for y in [-length / 2.0, length / 2.0] {
        sketch.wire([0.0, y, 0.0], [0.0, y, spacing], sketch.segments(spacing));
    }
    sketch.feed(tag, segment);
    300.0
}

fn ground_plane(job: &Job, sketch: &mut Sketch) -> f64 {
    let (whip, radial, droop, count) = (
        job.number("whip_length"),
        job.number("radial_length"),
        job.radians("radial_droop"),
        job.number("radials"),
    );
    let tag = sketch.wire([0.0; 3], [0.0, 0.0, whip], sketch.segments(whip).max(15));
    for angle in (0..count as u8).map(|index| TAU * f64::from(index) / count) {
        let tip = [angle.cos() * droop.cos(), angle.sin() * droop.cos(), -droop.sin()]
            .map(|part| part * radial);
        sketch.wire([0.0; 3], tip, sketch.segments(radial).max(15));
    }
    // A source on a segment that touches a junction of many wires errs by several per cent.
    sketch.feed(tag, 2);
    50.0
}

/// A polygon in a plane across x. Gives the tag and middle segment of its lowest side.
fn ring(sketch: &mut Sketch, x: f64, perimeter: f64, sides: usize) -> [usize; 2] {
    let (side, step) = (perimeter / sides as f64, TAU / sides as f64);
    let (count, radius) = (sketch.segments(side) | 1, side / (2.0 * (step / 2.0).sin()));
    let corner = |index: usize| {
        [
            x,
            radius * (step * (index as f64 - 0.5)).sin(),
            -radius * (step * (index as f64 - 0.5)).cos(),
        ]
    };
    let tags: Vec<usize> =
        (0..sides).map(|index| sketch.wire(corner(index), corner(index + 1), count)).collect();
    [tags[0], count.div_ceil(2)]
}

/// The sheets are rods, by default a tenth of a wavelength apart.
fn corner(job: &Job, report: &mut Report, sketch: &mut Sketch) -> f64 {
    let [tag, segment] =
        sketch.rod(job.number("corner_distance"), 0.0, job.number("driven_dipole"), 11);
    let (side, (sin, cos)) =
        (job.number("corner_side"), (job.radians("corner_angle") / 2.0).sin_cos());
    let usual = (10.0 * side / wavelength(job.number("frequency")) - 1e-6).ceil().min(MOST_RODS);
    let rods = job.optional("corner_rods").unwrap_or(usual) as i32;
    report.derived_old("corner_rods", rods.into());
    for reach in (-rods..=rods).map(|index| side * f64::from(index) / f64::from(rods.max(1))) {
        sketch.rod(reach.abs() * cos, reach * sin, job.number("corner_width"), 3);
    }
    sketch.feed(tag, segment);
    50.0
}

fn travelling_wave(job: &Job, report: &mut Report, sketch: &mut Sketch) -> f64 {
    let (length, height) = (job.number("run_length"), job.number("run_height"));
    let own = 60.0 * (height / sketch.radius).max(1.1).acosh();
    let termination = job.optional("termination").unwrap_or(own);
    report.derived_old("termination", termination);
    let count = sketch.segments(height);
    let first = sketch.wire([0.0; 3], [0.0, 0.0, height], count);
    sketch.wire([0.0, 0.0, height], [length, 0.0, height], sketch.segments(length));
    let last = sketch.wire([length, 0.0, height], [length, 0.0, 0.0], count);
    sketch.feed(first, 1);
    sketch
        .connected
        .push(Card::new("LD", &[4.0, last as f64, count as f64, count as f64, termination]));
    (sketch.ground, sketch.joins_ground) = (Some(Ground::Perfect), true);
    own.round()
}

/// Carrel's design (1961), fed at the shortest dipole through a crossed line.
fn log_periodic(job: &Job, report: &mut Report, sketch: &mut Sketch) -> Result<f64, Stop> {
    const MOST_DIPOLES: f64 = 100.0;
    let (low, high, tau) = (
        job.number("lowest_frequency"),
        job.number("highest_frequency"),
        job.number("scale_factor"),
    );
    let (sigma, resistance) = (
        job.optional("spacing_factor").unwrap_or(0.243 * tau - 0.051),
        job.optional("reference_impedance").unwrap_or(75.0),
    );
    let active = 1.1 + 30.8 * sigma * (1.0 - tau);
    let count = (1.0 - (active * high / low).ln() / tau.ln()).ceil();
    if high < low {
        return Err(refuse_old(
            "highest_frequency",
            message("error-must-be-at-least").with("limit", FREQUENCY.of(low)),
        ));
    } else if count > MOST_DIPOLES {
        return Err(refuse_old(
            "highest_frequency",
            message("error-many-dipoles")
                .with("count", COUNT.of(count))
                .with("most", COUNT.of(MOST_DIPOLES)),
        ));
    } else if !(low..=high).contains(&job.number("frequency")) {
        report.warn("warning-out-of-band");
    }
    let longest = wavelength(low) / 2.0;
    let dipoles = (120.0
        * ((longest * tau.powf((count - 1.0) / 2.0) / (2.0 * sketch.radius)).ln() - 2.25))
        .max(50.0);
    let loading = resistance * tau.sqrt() / (8.0 * sigma * dipoles);
    let feeder = resistance * (loading + loading.hypot(1.0));
    let (mut x, mut before) = (0.0, None);
    for length in (0..count as i32).map(|index| longest * tau.powi(index)) {
        // The segments must suit the top of the band, whatever the frequency is now.
        let here = sketch
            .rod(x, 0.0, length, ((12.0 * length / wavelength(high)).min(1e6) as usize).max(7))
            .map(|own| own as f64);
        sketch.connected.extend(before.replace(here).map(|[tag, segment]: [f64; 2]| {
            Card::new("TL", &[tag, segment, here[0], here[1], -feeder])
        }));
        x += 2.0 * sigma * length;
    }
    // Left open behind the longest dipole, the line resonates at spots in the band.
    if let Some(first) = sketch.connected.first_mut() {
        first.fields[6] = 0.25 / feeder;
    }
    before.into_iter().for_each(|[tag, segment]| sketch.feed(tag as usize, segment as usize));
    report.derived_old("spacing_factor", sigma);
    let (ratio, spread) = (NUMBER.of(tau), NUMBER.of(sigma));
    report.group_old("design");
    report.values_old(&[
        ("dipoles", COUNT.of(count)),
        ("feeder_impedance", IMPEDANCE.of(feeder)),
        ("termination", IMPEDANCE.of(4.0 * feeder)),
        ("apex_angle", ANGLE.of(360.0 / PI * ((1.0 - tau) / (4.0 * sigma)).atan())),
    ]);
    report.work_old(
        "active",
        r"B_a = 1.1 + 30.8 \cdot `\sigma` \cdot (1 - `\tau`)",
        &[spread, ratio],
        NUMBER.of(active),
    );
    let given = [NUMBER.of(active), FREQUENCY.of(high), FREQUENCY.of(low), ratio];
    report.work_old(
        "dipoles",
        r"N = \left\lceil 1 - \frac{\ln(`B_a` \cdot `f_2`/`f_1`)}{\ln `\tau`}\right\rceil",
        &given,
        COUNT.of(count),
    );
    Ok(resistance)
}
