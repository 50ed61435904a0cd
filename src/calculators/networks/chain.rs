//! A chain of elements as an input, in words and on the Smith chart.

use crate::calculators::frame::{GivenInputs, Input, Job, Kind, Report};
use crate::calculators::lines::reflection::{ohms_input, velocity_factor_input, xy};
use crate::figure::{Ink, Series, Stroke};
use crate::math::linspace;
use crate::physics::lines::Terminals;
use crate::physics::networks::Placement::{Series as InSeries, Shunt};
use crate::physics::networks::{Element, End, Part, Placement, Section};
use crate::units::*;
use num_complex::Complex64;
use serde_json::{Value, json};

const LUMPED: [(&str, Placement, Part); 6] = [
    ("series-inductor", InSeries, Part::Inductor),
    ("series-capacitor", InSeries, Part::Capacitor),
    ("series-resistor", InSeries, Part::Resistor),
    ("shunt-inductor", Shunt, Part::Inductor),
    ("shunt-capacitor", Shunt, Part::Capacitor),
    ("shunt-resistor", Shunt, Part::Resistor),
];
const STUBS: [(&str, Placement, End); 4] = [
    ("open-stub", Shunt, End::Open),
    ("short-stub", Shunt, End::Short),
    ("series-open-stub", InSeries, End::Open),
    ("series-short-stub", InSeries, End::Short),
];
const LINES: &[&str] = &["line", STUBS[0].0, STUBS[1].0, STUBS[2].0, STUBS[3].0];
const KINDS: &[&str] = &[
    LUMPED[0].0,
    LUMPED[1].0,
    LUMPED[2].0,
    LUMPED[3].0,
    LUMPED[4].0,
    LUMPED[5].0,
    LINES[0],
    LINES[1],
    LINES[2],
    LINES[3],
    LINES[4],
    "transformer",
];

pub(crate) fn input() -> Input {
    let value = |quantity, [from, to, default]: [&'static str; 3], kinds| {
        Input::number("value", quantity, from, to)
            .default(default)
            .within(0.0, 1e12)
            .when_old("kind", kinds)
    };
    let of_lines = |input: Input| input.when_old("kind", LINES);
    let fields = vec![
        Input::choice("kind", KINDS),
        value(INDUCTANCE, ["0.1 nH", "1000 nH", "5 nH"], &["series-inductor", "shunt-inductor"]),
        value(CAPACITANCE, ["0.1 pF", "1000 pF", "3 pF"], &["series-capacitor", "shunt-capacitor"]),
        value(IMPEDANCE, ["1 Ω", "1000 Ω", "50 Ω"], &["series-resistor", "shunt-resistor"]),
        (Input::number("q", NUMBER, "5", "500").at_least(1e-3).or_infinite().more()).when_old(
            "kind",
            &["series-inductor", "shunt-inductor", "series-capacitor", "shunt-capacitor"],
        ),
        of_lines(Input::number("length", LENGTH, "0 λ", "0.5 λ").default("20 mm").within(0.0, 1e7)),
        of_lines(
            Input::number("electrical_length", ANGLE, "0°", "180°")
                .within(0.0, 1e7)
                .instead_of_old("length"),
        ),
        of_lines(ohms_input("impedance")),
        of_lines(velocity_factor_input().more()),
        of_lines(
            Input::number("attenuation", ATTENUATION, "0 dB/m", "20 dB/m")
                .default("0 dB/m")
                .within(0.0, 1e6)
                .more(),
        ),
        Input::number("ratio", NUMBER, "0.2", "5")
            .default("2")
            .within(1e-6, 1e6)
            .when_old("kind", &["transformer"]),
    ];
    Input::new("chain", Kind::List { fields, most: 24 })
}

pub(crate) fn read(item: &GivenInputs, reference: f64, frequency: f64) -> Element {
    let kind = item.choice("kind");
    if let Some(&(_, placement, part)) = LUMPED.iter().find(|own| own.0 == kind) {
        return Element::Lumped {
            placement,
            part,
            value: item.number("value"),
            q: item.optional("q").unwrap_or(f64::INFINITY),
        };
    } else if let Some(ratio) = item.optional("ratio") {
        return Element::Transformer { ratio };
    }
    let mut section = Section {
        length: 0.0,
        impedance: item.optional("impedance").unwrap_or(reference),
        velocity_factor: item.number("velocity_factor"),
        attenuation: item.number("attenuation") / DECIBELS_PER_NEPER,
    };
    section.length = item.optional("length").unwrap_or_else(|| {
        item.radians("electrical_length") / section.line(frequency).propagation.im
    });
    STUBS.iter().find(|own| own.0 == kind).map_or(Element::Line(section), |&(_, placement, end)| {
        Element::Stub { placement, end, section }
    })
}

fn kind(element: &Element) -> &'static str {
    match *element {
        Element::Lumped { placement, part, .. } => {
            LUMPED.iter().find(|own| (own.1, own.2) == (placement, part)).map_or("", |own| own.0)
        }
        Element::Stub { placement, end, .. } => {
            STUBS.iter().find(|own| (own.1, own.2) == (placement, end)).map_or("", |own| own.0)
        }
        Element::Line(_) => "line",
        Element::Transformer { .. } => "transformer",
    }
}

pub(crate) fn name(job: &Job, element: &Element) -> String {
    job.say(format!("input-kind.{}", kind(element)))
}

/// The field that holds an element's size, and that size.
pub(crate) fn size(element: &Element) -> (&'static str, Amount) {
    let (field, quantity) = match element {
        Element::Lumped { part: Part::Resistor, .. } => ("value", IMPEDANCE),
        Element::Lumped { part: Part::Inductor, .. } => ("value", INDUCTANCE),
        Element::Lumped { .. } => ("value", CAPACITANCE),
        Element::Transformer { .. } => ("ratio", NUMBER),
        _ => ("length", LENGTH),
    };
    (field, quantity.of(element.size()))
}

/// A lossless chain as the input `chain` is written in a link.
pub(crate) fn written(chain: &[Element]) -> String {
    let item = |element: &Element| {
        let (field, amount) = size(element);
        let mut item = json!({"kind": kind(element), field: amount.written()});
        if let Some(section) = element.section() {
            item["impedance"] = IMPEDANCE.of(section.impedance).written().into();
            if section.velocity_factor != 1.0 {
                item["velocity_factor"] = section.velocity_factor.to_string().into();
            }
        }
        item
    };
    chain.iter().map(item).collect::<Value>().to_string()
}

/// Samples a curve on the Smith chart finely enough to look smooth, however unevenly its argument runs along it.
/// Gives rows of the argument, x and y.
pub(crate) fn follow(
    [from, to]: [f64; 2],
    pieces: usize,
    point: &dyn Fn(f64) -> Complex64,
) -> Vec<[f64; 3]> {
    let mut ahead: Vec<_> =
        linspace(to, from, pieces + 1).into_iter().map(|x| (x, point(x))).collect();
    let mut rows: Vec<[f64; 3]> = Vec::new();
    while let Some(&(x, z)) = ahead.last() {
        match rows.last() {
            Some(&[before, re, im])
                if (z - Complex64::new(re, im)).norm() > 0.02
                    && x - before > 1e-9 * (to - from)
                    && rows.len() < 3000 =>
            {
                ahead.push(((before + x) / 2.0, point((before + x) / 2.0)));
            }
            _ => rows.extend(ahead.pop().map(|_| [x, z.re, z.im])),
        }
    }
    rows
}

/// The path that an element takes a load along, and an arrowhead half-way.
pub(crate) fn arc(
    name: String,
    ink: Ink,
    element: &Element,
    load: Terminals,
    frequency: f64,
    reference: f64,
) -> [Series; 2] {
    let turns = if let Element::Line(section) = element {
        section.wavelengths(frequency).min(8.0)
    } else {
        0.0
    };
    let point = |share: f64| element.partway(load, frequency, share).reflection(reference.into());
    let mut points: Vec<_> = follow([0.0, 1.0], 24 + (40.0 * turns) as usize, &point)
        .iter()
        .map(|row| [row[1], row[2]])
        .collect();
    if element.section().is_some_and(|section| turns == 8.0 && section.wavelengths(frequency) > 8.0)
    {
        // So many turns cannot be told apart.
        points = vec![xy(point(0.0)), crate::figure::GAP, xy(point(1.0))];
    }
    let head = Series::plain(ink, Stroke::Arrow, &points[..points.len() * 3 / 5]);
    [Series::plain(ink, Stroke::Thick, &points).named(name), head]
}

/// The step of the working that takes a load through an element.
pub(crate) fn work(
    job: &Job,
    report: &mut Report,
    number: usize,
    element: &Element,
    load: Terminals,
    frequency: f64,
) {
    let (before, after) = (load, element.partway(load, frequency, 1.0));
    let (ohms, siemens) = (
        |own: Terminals| IMPEDANCE.of(own.impedance()),
        |own: Terminals| ADMITTANCE.of(own.dual().impedance()),
    );
    // Z₀ is the reference, so the first node goes by the load's name.
    let (last, next) = (
        if number == 1 { "_L".into() } else { format!("_{{{}}}", number - 1) },
        format!("_{{{number}}}"),
    );
    let (formula, given, result) = match (*element, element.branch(frequency)) {
        (_, Some((InSeries, own))) => {
            (format!("Z{next} = `Z{last}` + `Z`"), vec![ohms(before), ohms(own)], ohms(after))
        }
        (_, Some((Shunt, own))) => (
            format!("Z{next} = \\frac{{1}}{{`Y{last}` + `Y`}}"),
            vec![siemens(before), siemens(own)],
            ohms(after),
        ),
        (Element::Line(section), _) => {
            let tangent = (section.line(frequency).propagation * section.length).tanh();
            let (own, symbol) = (
                IMPEDANCE.of(section.impedance),
                if section.attenuation > 0.0 { r"\tanh\gamma\ell" } else { r"j\tan\beta\ell" },
            );
            match tangent.norm() < 1e9 {
                true => (
                    format!(
                        r"Z{next} = `Z_c` \cdot \frac{{`Z{last}` + `Z_c` \cdot `{symbol}`}}{{`Z_c` + `Z{last}` \cdot `{symbol}`}}"
                    ),
                    vec![own, ohms(before), NUMBER.of(tangent)],
                    ohms(after),
                ),
                false => (
                    format!(r"Z{next} = \frac{{`Z_c`^2}}{{`Z{last}`}}"),
                    vec![own, ohms(before)],
                    ohms(after),
                ),
            }
        }
        _ => (
            format!(r"Z{next} = `n`^2 \cdot `Z{last}`"),
            vec![NUMBER.of(element.size()), ohms(before)],
            ohms(after),
        ),
    };
    report.work_old("element", &formula, &given, result).label =
        format!("{}, {}", name(job, element), job.show(size(element).1));
}
