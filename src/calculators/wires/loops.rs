//! Small and large loops.

use super::length_within;
use super::pattern::Pattern;
use super::solver::Sketch;
use crate::calculators::frame::*;
use crate::calculators::patterns::blame_old as blame;
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series, Stroke};
use crate::math::{decibels, linspace};
use crate::physics::constants::{VACUUM_IMPEDANCE, wavelength};
use crate::physics::lines::wire_impedance;
use crate::physics::wires::{Loop, Rod};
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "loop",
    topic: crate::texts::r#loop::TOPIC_WIRES,
    texts: crate::texts::r#loop::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::r#loop::PRESET_MAGNETIC,
            inputs: &[
                ("frequency", "7.1 MHz"),
                ("radius", "0.5 m"),
                ("wire_radius", "11 mm"),
                ("conductivity", "58 MS/m"),
                ("power", "100 W"),
            ],
        },
        Preset {
            name: crate::texts::r#loop::PRESET_FERRITE,
            inputs: &[
                ("frequency", "1 MHz"),
                ("radius", "5 mm"),
                ("turns", "50"),
                ("wire_radius", "0.15 mm"),
                ("conductivity", "58 MS/m"),
                ("core_permeability", "125"),
                ("core_length", "120 mm"),
            ],
        },
        Preset {
            name: crate::texts::r#loop::PRESET_RESONANT,
            inputs: &[("radius", "0.17 λ"), ("current", "fourier")],
        },
        Preset {
            name: crate::texts::r#loop::PRESET_LARGE,
            inputs: &[("radius", "0.8 λ")],
        },
    ],
    compute,
};

/// Below this spacing, in the wire's diameters, the current between two turns is too crowded to be resolved.
const NEARLY_TOUCHING: f64 = 1.02;

fn inputs() -> Vec<Input> {
    let uniform = |input: Input| input.when_old("current", &["uniform"]);
    let shape = vec![
        frequency_input("100 kHz", "3 GHz", "100 MHz"),
        size_input("radius", "0.001 λ", "1 λ").default("0.015 λ"),
        size_input("wire_radius", "0.05 mm", "20 mm").designed(),
        Input::choice("current", &["uniform", "fourier"]),
        uniform(Input::choice(
            "shape",
            &["circle", "triangle", "square", "pentagon", "hexagon", "octagon"],
        )),
        uniform(Input::integer("turns", "1", "60").default("1").within(1.0, 200.0)),
        uniform(size_input("turn_spacing", "0.1 mm", "50 mm").more()),
        conductivity_input(),
    ];
    let core = [
        uniform(Input::number("core_permeability", NUMBER, "2", "2000").within(1.0, 1e6)),
        size_input("core_length", "10 mm", "300 mm").along_with_old("core_permeability"),
    ];
    let tuning = [
        Input::number("capacitor_q", NUMBER, "50", "10000").at_least(1.0).or_infinite(),
        Input::number("power", POWER, "1 mW", "1000 W").within(1e-20, 1e12),
    ];
    [shape, section("core", core.map(Input::more)), section("tuning", tuning.map(Input::more))]
        .concat()
}

fn read(job: &Job) -> Result<Loop, Stop> {
    let (frequency, fourier) = (job.number("frequency"), job.choice("current") == "fourier");
    let lambda = wavelength(frequency);
    let radius = length_within(
        job,
        "radius",
        0.0,
        [if fourier { 1e-4 } else { 1e-9 } * lambda, 20.0 * lambda],
    )?;
    let turns = job.optional("turns").unwrap_or(1.0) as usize;
    let wire_radius = length_within(
        job,
        "wire_radius",
        (radius / 100.0).min(lambda / 500.0),
        [1e-7 * radius, (radius / 4.0).min(lambda / 10.0)],
    )?;
    let sides = [("triangle", 3), ("square", 4), ("pentagon", 5), ("hexagon", 6), ("octagon", 8)]
        .into_iter()
        .find(|own| own.0 == job.choice("shape"));
    let pitch =
        length_within(job, "turn_spacing", 4.0 * wire_radius, [2.0 * wire_radius, 2.0 * radius])?;
    Ok(Loop {
        frequency,
        radius,
        sides: sides.map(|own| own.1),
        wire_radius,
        turns,
        pitch,
    })
}

fn read_rod(job: &Job, report: &mut Report, antenna: &Loop) -> Result<Option<Rod>, Stop> {
    let Some(permeability) = job.optional("core_permeability") else { return Ok(None) };
    let length = length_within(
        job,
        "core_length",
        20.0 * antenna.radius,
        [2.0 * antenna.radius, 2e4 * antenna.radius],
    )?;
    report.derived_old("core_length", length);
    report.warn("warning-core");
    Ok(Some(Rod { permeability, length }))
}

/// NaN for one turn, and for turns so close that the loss in a thin skin has no limit.
fn thin_skin_proximity(report: &mut Report, antenna: &Loop) -> f64 {
    if antenna.turns > 2
        && antenna.pitch < NEARLY_TOUCHING * 2.0 * antenna.wire_radius * (1.0 - 1e-9)
    {
        report.warn("warning-touching");
        return f64::NAN;
    }
    if antenna.turns > 1 { antenna.proximity_factor() } else { f64::NAN }
}

/// The radiation resistance of one turn in air with the current `terms`, and its radiator with the directivity.
fn radiate(job: &Job, antenna: &Loop, terms: &[Complex64]) -> Result<(f64, f64, Pattern), Stop> {
    // Single precision cannot hold the tiny differences of phase across a tiny loop, whose pattern does not change.
    let grown = (1e-3 * wavelength(antenna.frequency) / antenna.radius).max(1.0);
    let radiator = Loop {
        radius: antenna.radius * if terms.len() == 1 { grown } else { 1.0 },
        ..*antenna
    }
    .radiator(terms);
    let coverage = radiator.survey(job.progress).map_err(blame("radius"))?;
    let resistance = 2.0 * coverage.mean_gain
        / Loop::current(terms, 0.0).norm_sqr()
        / if terms.len() == 1 { grown.powi(4) } else { 1.0 };
    Ok((
        resistance,
        coverage.peak_gain / coverage.mean_gain,
        Pattern::of(radiator.over(coverage.mean_gain), &coverage, "radius"),
    ))
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (antenna, fourier) = (read(job)?, job.choice("current") == "fourier");
    let (lambda, omega, turns) =
        (wavelength(antenna.frequency), TAU * antenna.frequency, antenna.turns as f64);
    let terms = if fourier { antenna.fourier_currents() } else { vec![Complex64::ONE] };
    let rod = read_rod(job, report, &antenna)?;
    let effect = rod.map(|rod| rod.inside(&antenna));
    let core = effect.map_or(1.0, |effect| effect.permeability);
    let (one_turn, directivity, mut pattern) = radiate(job, &antenna, &terms)?;
    let (radiation, feed) = (one_turn * (turns * core).powi(2), Loop::current(&terms, 0.0));
    let conductivity = job.optional("conductivity").unwrap_or(f64::INFINITY);
    let own = wire_impedance(antenna.wire_radius, conductivity, antenna.frequency);
    let mean_square = Loop::mean_square(&terms);
    let crowding =
        if conductivity.is_finite() { antenna.proximity_factor_with(conductivity) } else { 0.0 };
    let loss = turns * antenna.perimeter() * mean_square * own.re * (1.0 + crowding);
    let added_inductance = effect.map_or(0.0, |effect| effect.added_inductance);
    let outside_wire =
        if fourier { feed.inv().im } else { omega * (antenna.inductance() + added_inductance) };
    let reactance = outside_wire + turns * antenna.perimeter() * mean_square * own.im;
    let in_capacitor = reactance.max(0.0) / job.optional("capacitor_q").unwrap_or(f64::INFINITY);
    let (total, wire_length) =
        (radiation + loss + in_capacitor, turns * antenna.perimeter() / lambda);
    let efficiency = radiation / total;
    report.derived_old("wire_radius", antenna.wire_radius);
    report.derived_old("turn_spacing", antenna.pitch);

    report.group_old("antenna");
    report.value_old("radiation_resistance", IMPEDANCE.of(radiation)).headline();
    report.value_old("directivity", GAIN.of(decibels(directivity))).headline();
    report.value_old("radiation_efficiency", FRACTION.of(efficiency)).headline();
    let is_lumped = wire_length < 0.5;
    let has_length = fourier || wire_length < 0.3;
    let effective_length = LENGTH.of(if has_length {
        antenna.effective_length(radiation, directivity)
    } else {
        f64::NAN
    });
    let proximity = thin_skin_proximity(report, &antenna);
    if fourier || is_lumped {
        report
            .complex_old(
                "input_impedance",
                IMPEDANCE.of(Complex64::new(radiation + loss, reactance)),
            )
            .headline = fourier;
    }
    report.values_old(&[
        ("gain", GAIN.of(decibels(directivity * efficiency))),
        ("loss_resistance", IMPEDANCE.of(loss)),
        ("proximity_factor", NUMBER.of(proximity)),
        ("effective_permeability", NUMBER.of(effect.map_or(f64::NAN, |_| core))),
        ("perimeter", ELECTRICAL_SIZE.of(antenna.perimeter() / lambda)),
        ("effective_area", AREA.of(directivity * efficiency * lambda * lambda / (4.0 * PI))),
        ("effective_length", effective_length),
    ]);
    if let Some(rod) = rod {
        let ellipsoid =
            Loop::core_permeability(rod.permeability, rod.length / (2.0 * antenna.radius));
        report
            .value_old("ellipsoid_permeability", NUMBER.of(ellipsoid))
            .estimates_old("effective_permeability");
    }
    let estimate =
        IMPEDANCE.of(31_171.0 * (turns * core * antenna.area() / (lambda * lambda)).powi(2));
    let given = [COUNT.of(turns), NUMBER.of(core), AREA.of(antenna.area()), LENGTH.of(lambda)];
    report.work_old(
        "small",
        r"R_r = 31171\left(\frac{`N` \cdot `\mu_e` \cdot `A`}{`\lambda`^2}\right)^2\,\Omega",
        &given,
        estimate,
    );
    report.work_old(
        "integral",
        r"R_r = \frac{2}{|I|^2}\iint U\,d\Omega",
        &[],
        IMPEDANCE.of(radiation),
    );
    let given = [IMPEDANCE.of(radiation), IMPEDANCE.of(loss + in_capacitor)];
    report.work_old(
        "efficiency",
        r"e = \frac{`R_r`}{`R_r` + `R_L`}",
        &given,
        FRACTION.of(efficiency),
    );
    if has_length {
        let formula = r"h = `\lambda`\sqrt{\frac{`R_r` \cdot `D`}{\pi \cdot `\eta_0`}}";
        let given = [
            LENGTH.of(lambda),
            IMPEDANCE.of(radiation),
            NUMBER.of(directivity),
            IMPEDANCE.of(VACUUM_IMPEDANCE),
        ];
        report.work_old("loop-length", formula, &given, effective_length);
    }
    if is_lumped && reactance > 0.0 {
        let slope = fourier.then(|| antenna.impedance_slope(terms.len(), conductivity));
        tuning(job, report, reactance, total, slope);
    }
    if !fourier && wire_length > 0.2 {
        report.warn("warning-not-uniform");
    }

    pattern.field = std::sync::Arc::new(super::pattern::Scaled(pattern.field, efficiency.sqrt()));
    figures(job, report, &antenna, &terms);
    pattern.report(job, report, job.progress)?;
    if rod.is_none_or(|rod| rod.permeability == 1.0) {
        sketch(&antenna).offer(job, report, "loop");
    }
    Ok(())
}

/// `slope` is f·dZ/df, where the loop is no plain inductor. The Q is then Yaghjian and Best's, which holds at
/// antiresonance too, where the resistance changes faster than the reactance.
fn tuning(
    job: &Job,
    report: &mut Report,
    reactance: f64,
    resistance: f64,
    slope: Option<Complex64>,
) {
    let q =
        slope.map_or(reactance, |slope| slope.re.hypot(slope.im + reactance) / 2.0) / resistance;
    let frequency = job.number("frequency");
    let (inductance, capacitance) = (
        INDUCTANCE.of(reactance / (TAU * frequency)),
        CAPACITANCE.of(1.0 / (TAU * frequency * reactance)),
    );
    let current = (2.0 * job.optional("power").unwrap_or(f64::NAN) / resistance).sqrt();
    report.group_old("tuning");
    report.value_old("tuning_capacitance", capacitance).headline();
    report.value_old("q", NUMBER.of(q)).headline();
    report.values_old(&[
        ("inductance", inductance),
        ("bandwidth", FREQUENCY.of(frequency / (q * 2f64.sqrt()))),
        ("loop_current", CURRENT.of(current)),
        ("capacitor_voltage", VOLTAGE.of(current * reactance)),
    ]);
    report.work_old(
        "capacitor",
        r"C = \frac{1}{(2\pi \cdot `f`)^2 \cdot `L`}",
        &[FREQUENCY.of(frequency), inductance],
        capacitance,
    );
    let (formula, given): (_, &[f64]) = match slope {
        Some(slope) => (
            r"Q = \frac{\sqrt{(`f\,dR/df`)^2 + (`X` + `f\,dX/df`)^2}}{2 \cdot `R`}",
            &[slope.re, reactance, slope.im, resistance],
        ),
        None => (r"Q = \frac{`X`}{`R`}", &[reactance, resistance]),
    };
    report.work_old(
        "q",
        formula,
        &given.iter().map(|&ohms| IMPEDANCE.of(ohms)).collect::<Vec<_>>(),
        NUMBER.of(q),
    );
}

fn figures(job: &Job, report: &mut Report, antenna: &Loop, terms: &[Complex64]) {
    let shares = linspace(0.0, 1.0, 241);
    let sizes: Vec<f64> =
        shares.iter().map(|share| Loop::current(terms, TAU * share).norm()).collect();
    let most = sizes.iter().copied().fold(0.0, f64::max);
    let outline = |name: &str, ink, rise: f64| {
        let point =
            |(share, size): (&f64, &f64)| antenna.point(*share) * (1.0 + rise * size / most);
        Series::new(job.say(name), ink, shares.iter().zip(&sizes).map(point).map(|at| [at.x, at.y]))
    };
    let axis = |name: &str| Axis::scaled(name.into(), &LENGTH.unit_for(antenna.radius));
    let chart = Chart::new(axis("x"), axis("y"))
        .with(outline("series-wire", Ink::Blue, 0.0).stroke(Stroke::Thick))
        .with(outline("axis-current", Ink::Orange, 0.5))
        .marked(Mark::Point { at: [antenna.point(0.0).x, 0.0], label: job.say("mark-feed") });
    report.figure_old("current", Plot::Profile(chart.in_axis_units()));
}

/// Several turns are a flat coil whose ends are joined by a wire outside it.
fn sketch(antenna: &Loop) -> Sketch {
    let mut sketch = Sketch::new(antenna.frequency, antenna.wire_radius, 30.0);
    let sides = antenna.sides.map_or(
        sketch
            .segments(antenna.perimeter())
            .max(if antenna.turns > 1 { 24 } else { 48 })
            .min((antenna.perimeter() / antenna.wire_radius / 2.0) as usize),
        usize::from,
    );
    // A polygon of the circle's area.
    let widened = if antenna.sides.is_some() {
        1.0
    } else {
        (TAU / sides as f64 / (TAU / sides as f64).sin()).sqrt()
    };
    let (radius, rise) =
        (antenna.radius * widened, if antenna.turns > 1 { antenna.pitch } else { 0.0 });
    let corner = |index: usize, radius: f64| {
        let angle = TAU * (index as f64 - 0.5) / sides as f64;
        [radius * angle.cos(), radius * angle.sin(), rise * index as f64 / sides as f64]
    };
    let each = if antenna.sides.is_some() {
        sketch.segments(antenna.perimeter() / sides as f64).max(3) | 1
    } else {
        1
    };
    let last = sides * antenna.turns;
    for index in 0..last.min(5000) {
        sketch.wire(corner(index, radius), corner(index + 1, radius), each);
    }
    sketch.feed(1, each.div_ceil(2));
    if antenna.turns > 1 {
        let path = [
            corner(last, radius),
            corner(last, radius + 2.0 * rise),
            corner(0, radius + 2.0 * rise),
            corner(0, radius),
        ];
        for ends in path.windows(2) {
            sketch.wire(ends[0], ends[1], 1);
        }
    }
    sketch
}
