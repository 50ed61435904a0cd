//! Every network of a kind that matches a load, compared by bandwidth.

mod construction;

use super::{chain, load, schematic, sweep};
use crate::calculators::frame::{
    Calculator, Datum, Input, Job, Preset, Report, Stop, refuse_old, section,
};
use crate::calculators::lines::reflection::*;
use crate::figure::{Ink, Plot, Stroke};
use crate::math::index_of_max;
use crate::physics::lines::{Terminals, vswr};
use crate::physics::networks::matching::{Problem, Stubs};
use crate::physics::networks::{Element, End, Load, Placement, Section, through};
use crate::texts::message;
use crate::units::*;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "match",
    topic: crate::texts::r#match::TOPIC_MATCHING,
    texts: crate::texts::r#match::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::r#match::PRESET_L_NETWORK,
            inputs: &[("frequency", "500 MHz"), ("load", "20-35j Ω")],
        },
        Preset {
            name: crate::texts::r#match::PRESET_PI_NETWORK,
            inputs: &[
                ("method", "pi-network"),
                ("frequency", "14.2 MHz"),
                ("load", "400 Ω"),
                ("q", "5"),
            ],
        },
        Preset {
            name: crate::texts::r#match::PRESET_SINGLE_STUB,
            inputs: &[("method", "single-stub"), ("frequency", "2 GHz"), ("load", "60-80j Ω")],
        },
        Preset {
            name: crate::texts::r#match::PRESET_DOUBLE_STUB,
            inputs: &[
                ("method", "double-stub"),
                ("frequency", "2 GHz"),
                ("load", "60-80j Ω"),
                ("stub_end", "open"),
            ],
        },
        Preset {
            name: crate::texts::r#match::PRESET_CHEBYSHEV,
            inputs: &[
                ("method", "quarter-wave"),
                ("load", "150 Ω"),
                ("sections", "3"),
                ("response", "chebyshev"),
                ("vswr_limit", "1.12"),
                ("sweep_span", "160 %"),
            ],
        },
    ],
    compute,
};

/// A file larger than this is not handed on in a link.
const LARGEST_LINKED: usize = 100_000;
/// With a greater reflection than this, rounding would spoil the match.
const MOST_REFLECTION: f64 = 1.0 - 1e-7;

fn inputs() -> Vec<Input> {
    let for_stubs = |input: Input| input.when_old("method", &["single-stub", "double-stub"]);
    let for_steps = |input: Input| input.when_old("method", &["quarter-wave"]);
    let spacing = |key, default| {
        Input::number(key, ELECTRICAL_SIZE, "0 λ", "0.5 λ")
            .default(default)
            .within(0.0, 100.0)
            .when_old("method", &["double-stub"])
    };
    let mut network = vec![
        Input::choice(
            "method",
            &["l-network", "pi-network", "t-network", "single-stub", "double-stub", "quarter-wave"],
        ),
        Input::number("q", NUMBER, "0.5", "30")
            .within(1e-3, 1e4)
            .when_old("method", &["pi-network", "t-network"]),
        for_stubs(Input::choice("stub_end", &["short", "open"])),
        for_stubs(Input::choice("stub_placement", &["shunt", "series"]).more()),
        for_stubs(ohms_input("stub_impedance").more()),
        spacing("stub_distance", "0 λ"),
        spacing("stub_spacing", "0.125 λ"),
        for_steps(Input::integer("sections", "1", "7").default("1").within(1.0, 12.0)),
        for_steps(Input::choice("response", &["binomial", "chebyshev"])),
        Input::number("ripple", NUMBER, "0.005", "0.2")
            .default("0.05")
            .within(1e-6, 0.5)
            .when_old("response", &["chebyshev"]),
        velocity_factor_input()
            .when_old("method", &["single-stub", "double-stub", "quarter-wave"])
            .more(),
        Input::integer("solution", "1", "4").at_least(1.0).more(),
        Input::integer("construction_step", "0", "4").at_least(0.0).more(),
    ];
    network.extend(sweep::inputs("60 %"));
    [
        load::inputs("20-20j Ω"),
        vec![ohms_input("line_impedance").default("50 Ω")],
        section("network", network),
    ]
    .concat()
}

fn solve(job: &Job, report: &mut Report, problem: &Problem) -> Result<Vec<Vec<Element>>, Stop> {
    let stubs = Stubs {
        placement: if job.choice("stub_placement") == "series" {
            Placement::Series
        } else {
            Placement::Shunt
        },
        end: if job.choice("stub_end") == "open" { End::Open } else { End::Short },
        impedance: job.optional("stub_impedance").unwrap_or(problem.line.impedance),
    };
    let wavelength = problem.line.line(problem.frequency).wavelength();
    Ok(match job.choice("method") {
        _ if problem.is_matched() => {
            report.warn("warning-matched");
            vec![Vec::new()]
        }
        "l-network" => problem.l_networks(),
        "single-stub" => problem.single_stubs(stubs),
        "double-stub" => {
            let [distance, spacing] =
                ["stub_distance", "stub_spacing"].map(|key| job.number(key) * wavelength);
            let sine = (std::f64::consts::TAU * job.number("stub_spacing")).sin();
            if sine.abs() < 1e-3 {
                return Err(refuse_old("stub_spacing", "error-half-wave-spacing"));
            }
            let found = problem.double_stubs(stubs, distance, spacing);
            if found.is_empty() {
                let real = problem
                    .seen(
                        &[Element::Line(Section { length: distance, ..problem.line })],
                        stubs.placement,
                    )
                    .re;
                let why = message("error-forbidden")
                    .with("real", NUMBER.of(real))
                    .with("most", NUMBER.of(sine.powi(-2)));
                return Err(refuse_old("stub_distance", why));
            }
            found
        }
        "quarter-wave" => {
            let (count, ripple) = (job.number("sections") as usize, job.optional("ripple"));
            if ripple.is_some_and(|ripple| ripple >= problem.reflection().norm()) {
                return Err(refuse_old(
                    "ripple",
                    message("error-ripple").with("limit", NUMBER.of(problem.reflection().norm())),
                ));
            } else if ripple.is_some() && count % 2 == 0 {
                report.warn("warning-even-chebyshev");
            }
            if count > 1 && problem.reflection().norm() > 0.6 {
                report.warn("warning-large-steps");
            }
            problem.quarter_waves(count, ripple)
        }
        method => {
            let ends = if method == "pi-network" { Placement::Shunt } else { Placement::Series };
            let least = problem.least_q(ends);
            let q = job.optional("q").unwrap_or((1.5 * least).max(2.0));
            report.derived_old("q", q);
            report.value_old("least_q", NUMBER.of(least));
            if q < least * (1.0 - 1e-12) {
                return Err(refuse_old(
                    "q",
                    message("error-low-q").with("limit", NUMBER.of(least)),
                ));
            }
            problem.three_element_networks(ends, q)
        }
    })
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let reference = job.number("line_impedance");
    let (load, working) = load::read(job, report, reference)?;
    let frequency = job.design_frequency(report, working);
    report.hold_only_against_frequency();
    let line = Section {
        length: 0.0,
        impedance: reference,
        velocity_factor: job.optional("velocity_factor").unwrap_or(1.0),
        attenuation: 0.0,
    };
    let problem = Problem { load: load.at(frequency).impedance(), frequency, line };
    if problem.reflection().norm() > MOST_REFLECTION || problem.reflection().is_nan() {
        let key = ["file", "load_reflection"].into_iter().find(|key| job.get(key).is_some());
        return Err(refuse_old(key.unwrap_or("load"), "error-unmatchable"));
    }
    report.group_old("solutions");
    let mut solutions = solve(job, report, &problem)?;
    report_lengths(job, report, &solutions);
    for chain in &mut solutions {
        chain.retain(|element| !matches!(element, Element::Line(section) if section.length == 0.0));
    }
    let bands: Vec<_> = solutions
        .iter()
        .map(|chain| load.band(chain, reference, frequency, sweep::limit(job)))
        .collect();
    let widths: Vec<f64> = bands.iter().map(|band| band.map_or(0.0, |band| band.width())).collect();
    let shown = job
        .optional("solution")
        .map_or(index_of_max(&widths).unwrap_or(0), |number| number as usize - 1);
    let chain = solutions.get(shown).ok_or_else(|| {
        refuse_old("solution", message("error-solution").with("count", solutions.len()))
    })?;
    report.derived_old("solution", (shown + 1) as f64);

    report.value_old("solutions", COUNT.of(solutions.len() as f64)).headline();
    for (number, (chain, width)) in (1usize..).zip(solutions.iter().zip(&widths)) {
        let parts: Vec<_> = chain.iter().map(|element| describe(job, element, reference)).collect();
        let sizes =
            Datum::List(chain.iter().map(|element| Datum::Number(element.size())).collect());
        let label = job.say(
            message("label-solution").with("number", number).with("width", FREQUENCY.of(*width)),
        );
        report.datum_old(&format!("solution_{number}"), sizes, None, parts.join(" → ")).label =
            label;
    }
    report.list_old("bandwidths", FREQUENCY, &widths);
    report.group_old("shown");
    for (number, element) in (1..).zip(chain) {
        let quarter_wave = element
            .section()
            .filter(|own| job.choice("method") == "quarter-wave" && own.impedance != reference);
        let amount =
            quarter_wave.map_or(chain::size(element).1, |section| IMPEDANCE.of(section.impedance));
        let name = if quarter_wave.is_some() {
            job.say("label-quarter-wave")
        } else {
            chain::name(job, element)
        };
        let value = report.value_old(&format!("element_{number}"), amount);
        (value.label, value.headline) = (format!("{number}. {name}"), number + 3 > chain.len());
    }
    sweep::report_band(report, "", bands[shown]);
    let bare = load.at(working);
    let matched = through(chain, bare, working);
    let vswr_of = |seen: Terminals| NUMBER.of(vswr(magnitude(seen.reflection(reference.into()))));
    report.complex_old("input_impedance", IMPEDANCE.of(matched.impedance()));
    report.value_old("vswr", vswr_of(matched));
    report.group_old("load");
    report.complex_old("load", IMPEDANCE.of(bare.impedance()));
    report.complex_old("load_reflection", REFLECTION.of(bare.reflection(reference.into())));
    report.value_old("load_vswr", vswr_of(bare)).headline();

    construction::report(job, report, &problem, chain)?;
    report.figure_old(
        "schematic",
        Plot::Diagram(schematic::draw(job, chain, job.show(IMPEDANCE.of(problem.load)), reference)),
    );
    compare(job, report, &problem, &load, &solutions, shown);
    Ok(())
}

fn report_lengths(job: &Job, report: &mut Report, solutions: &[Vec<Element>]) {
    let sizes = |place: usize| {
        solutions.iter().filter_map(|chain| Some(chain.get(place)?.size())).collect::<Vec<_>>()
    };
    let lists: &[(&str, usize)] = match job.choice("method") {
        "single-stub" => &[("stub_positions", 0), ("stub_lengths", 1)],
        "double-stub" => &[("stub_lengths", 1), ("second_stub_lengths", 3)],
        "quarter-wave" => &[("transformer_positions", 0)],
        _ => &[],
    };
    for &(key, place) in lists {
        report.list_old(key, LENGTH, &sizes(place));
    }
}

fn describe(job: &Job, element: &Element, reference: f64) -> String {
    let own = element
        .section()
        .map(|section| section.impedance)
        .filter(|&impedance| impedance != reference);
    let impedance =
        own.map_or(String::new(), |impedance| format!(" ({})", job.show(IMPEDANCE.of(impedance))));
    format!("{} {}{impedance}", chain::name(job, element), job.show(chain::size(element).1))
}

fn compare(
    job: &Job,
    report: &mut Report,
    problem: &Problem,
    load: &Load,
    solutions: &[Vec<Element>],
    shown: usize,
) {
    let (reference, frequencies) =
        (problem.line.impedance, sweep::frequencies(job, load, problem.frequency));
    let mut chart = sweep::level_chart(job, &frequencies, sweep::limit(job));
    for (index, chain) in solutions.iter().enumerate() {
        let reflections: Vec<_> = frequencies
            .iter()
            .map(|&f| through(chain, load.at(f), f).reflection(reference.into()))
            .collect();
        let name = job.say(message("series-solution").with("number", index + 1));
        let curve = sweep::against(name, Ink::nth(index), &frequencies, &reflections, sweep::level);
        chart.series.push(curve.stroke(if index == shown { Stroke::Thick } else { Stroke::Solid }));
        if index != shown {
            let label = message("show").with("number", index + 1);
            report.action_old(label, vec![("solution", (index + 1).to_string())]).figure =
                Some("bandwidths");
        }
    }
    report.figure_old("bandwidths", Plot::Cartesian(chart.in_axis_units()));

    let mut inputs = vec![
        ("frequency", FREQUENCY.of(problem.frequency).written()),
        ("reference_impedance", IMPEDANCE.of(reference).written()),
        ("chain", chain::written(&solutions[shown])),
    ];
    match job.file("file").filter(|file| file.1.len() <= LARGEST_LINKED) {
        Some((name, bytes)) => inputs.extend([
            ("file", sweep::as_file(name, &crate::formats::text::decode(bytes))),
            ("port", job.number("port").to_string()),
        ]),
        None => {
            let model = Some(job.choice("load_model")).filter(|model| !model.is_empty());
            inputs.extend([
                ("load", IMPEDANCE.of(problem.load).written()),
                ("load_model", model.unwrap_or("constant").into()),
            ]);
        }
    }
    let action = report.action_old("open-smith", inputs);
    (action.calculator, action.figure) = (Some("smith"), Some("schematic"));
}
