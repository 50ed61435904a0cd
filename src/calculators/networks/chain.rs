//! A chain of elements as an input, in words and in the working.

use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{ohms, velocity_factor};
use crate::physics::networks::End::{Open, Short};
use crate::physics::networks::Part::{Capacitor, Inductor, Resistor};
use crate::physics::networks::Placement::{Series, Shunt};
use crate::physics::networks::{Element, End, Ladder, Part, Placement, Section};
use crate::texts::networks as text;
use crate::units::*;
use serde_json::json;

/// An element without its size.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum ElementKind {
    Lumped(Placement, Part),
    Line,
    Stub(Placement, End),
    Transformer,
}

use ElementKind::{Line, Lumped, Stub, Transformer};

choices! {
    impl ElementKind {
        "series-inductor" => Lumped(Series, Inductor),
        "series-capacitor" => Lumped(Series, Capacitor),
        "series-resistor" => Lumped(Series, Resistor),
        "shunt-inductor" => Lumped(Shunt, Inductor),
        "shunt-capacitor" => Lumped(Shunt, Capacitor),
        "shunt-resistor" => Lumped(Shunt, Resistor),
        "line" => Line,
        "open-stub" => Stub(Shunt, Open),
        "short-stub" => Stub(Shunt, Short),
        "series-open-stub" => Stub(Series, Open),
        "series-short-stub" => Stub(Series, Short),
        "transformer" => Transformer,
    }
}

const REACTIVE_PARTS: &[ElementKind] = &[
    Lumped(Series, Inductor),
    Lumped(Shunt, Inductor),
    Lumped(Series, Capacitor),
    Lumped(Shunt, Capacitor),
];
const SECTIONS: &[ElementKind] =
    &[Line, Stub(Shunt, Open), Stub(Shunt, Short), Stub(Series, Open), Stub(Series, Short)];
/// With a larger |tanh γl|, a line is worked as the quarter wave that it is.
const QUARTER_WAVE_TANGENT: f64 = 1e9;

inputs! {
    pub(super) struct ElementInputs {
        kind: ElementKind = choice(),
        value: Option<f64> = [
            value_of(Inductor, number(INDUCTANCE, "0.1 nH", "1000 nH").default("5 nH")),
            value_of(Capacitor, number(CAPACITANCE, "0.1 pF", "1000 pF").default("3 pF")),
            value_of(Resistor, number(IMPEDANCE, "1 Ω", "1000 Ω").default("50 Ω")),
        ],
        q: Option<f64> = number(NUMBER, "5", "500")
            .at_least(1e-3)
            .or_infinite()
            .when(Self::kind, REACTIVE_PARTS)
            .more(),
        section: Option<SectionInputs> = SectionInputs::declare().when(Self::kind, SECTIONS),
        ratio: Option<f64> = number(NUMBER, "0.2", "5")
            .default("2")
            .within(1e-6, 1e6)
            .when(Self::kind, &[Transformer]),
    }

    pub(super) struct SectionInputs {
        length: Option<f64> = number(LENGTH, "0 λ", "0.5 λ").default("20 mm").within(0.0, 1e7),
        electrical_length: Option<f64> =
            number(ANGLE, "0°", "180°").within(0.0, 1e7).instead_of(Self::length),
        impedance: Option<f64> = ohms(),
        velocity_factor: f64 = velocity_factor().more(),
        attenuation: f64 =
            number(ATTENUATION, "0 dB/m", "20 dB/m").default("0 dB/m").within(0.0, 1e6).more(),
    }
}

fn value_of(part: Part, input: Input) -> Input {
    input.within(0.0, 1e12).when(ElementInputs::kind, &[Lumped(Series, part), Lumped(Shunt, part)])
}

impl ElementInputs {
    /// A line has the impedance `reference` unless it is given one, and is cut at `frequency`.
    pub(super) fn element(&self, reference: f64, frequency: f64) -> Result<Element, Stop> {
        let section = || self.section.as_ref().needed()?.section(reference, frequency);
        Ok(match self.kind {
            Lumped(placement, part) => {
                let q = self.q.unwrap_or(f64::INFINITY);
                Element::Lumped { placement, part, value: self.value.needed()?, q }
            }
            Line => Element::Line(section()?),
            Stub(placement, end) => Element::Stub { placement, end, section: section()? },
            Transformer => Element::Transformer { ratio: self.ratio.needed()? },
        })
    }
}

impl SectionInputs {
    fn section(&self, reference: f64, frequency: f64) -> Result<Section, Stop> {
        let uncut = Section {
            length: 0.0,
            impedance: self.impedance.unwrap_or(reference),
            velocity_factor: self.velocity_factor,
            attenuation: self.attenuation / DECIBELS_PER_NEPER,
        };
        let length = match self.length {
            Some(length) => length,
            None => uncut.line(frequency).length_of(self.electrical_length.needed()?.to_radians()),
        };
        Ok(Section { length, ..uncut })
    }
}

fn kind(element: &Element) -> ElementKind {
    match *element {
        Element::Lumped { placement, part, .. } => Lumped(placement, part),
        Element::Line(_) => Line,
        Element::Stub { placement, end, .. } => Stub(placement, end),
        Element::Transformer { .. } => Transformer,
    }
}

pub(super) fn name(job: &Job, element: &Element) -> String {
    job.say_choice(ElementInputs::kind, kind(element))
}

/// "2. Shunt capacitor", for the element of index 1.
pub(super) fn numbered_name(job: &Job, index: usize, element: &Element) -> String {
    format!("{}. {}", index + 1, name(job, element))
}

pub(super) fn size(element: &Element) -> Amount {
    let quantity = match kind(element) {
        Lumped(_, Resistor) => IMPEDANCE,
        Lumped(_, Inductor) => INDUCTANCE,
        Lumped(_, Capacitor) => CAPACITANCE,
        Line | Stub(..) => LENGTH,
        Transformer => NUMBER,
    };
    quantity.of(element.size())
}

/// The input that holds an element's size.
pub(super) fn size_key(element: &Element) -> Key {
    match kind(element) {
        Lumped(..) => ElementInputs::value,
        Line | Stub(..) => SectionInputs::length,
        Transformer => ElementInputs::ratio,
    }
}

/// A lossless chain, as a link writes a list of [`ElementInputs`].
pub(super) fn written(chain: &[Element]) -> String {
    chain.iter().map(written_element).collect::<serde_json::Value>().to_string()
}

fn written_element(element: &Element) -> serde_json::Value {
    let mut item = json!({});
    let mut set = |key: Key, written: String| item[key.name()] = written.into();
    set(ElementInputs::kind, kind(element).id().into());
    set(size_key(element), size(element).written());
    if let Some(section) = element.section() {
        set(SectionInputs::impedance, IMPEDANCE.of(section.impedance).written());
        if section.velocity_factor != 1.0 {
            set(SectionInputs::velocity_factor, section.velocity_factor.to_string());
        }
    }
    item
}

/// A formula of the working, with the amounts of its marked symbols.
pub(super) struct Formula {
    pub latex: String,
    pub given: Vec<Amount>,
}

impl Formula {
    pub(super) fn new(latex: impl Into<String>, given: &[Amount]) -> Self {
        Self { latex: latex.into(), given: given.into() }
    }

    /// Adds it to the working as an element's step.
    pub(super) fn work(&self, report: &mut Report, label: String, result: Amount, note: String) {
        report.work(text::INPUT_KIND, &self.latex, &self.given, result).note(note).label = label;
    }
}

/// The step of the working that takes the load through the element `index`.
pub(super) fn work(job: &Job, report: &mut Report, ladder: &Ladder, index: usize) {
    let element = &ladder.chain[index];
    let mut formula = impedance_through(ladder, index);
    formula.latex.insert_str(0, &format!("Z_{{{}}} = ", index + 1));
    let label = format!("{}, {}", name(job, element), job.show(size(element)));
    formula.work(report, label, IMPEDANCE.of(ladder.at(index + 1).impedance()), String::new());
}

/// The right-hand side of that step.
fn impedance_through(ladder: &Ladder, index: usize) -> Formula {
    let element = ladder.chain[index];
    // Z₀ is the reference, so the first node goes by the load's name.
    let node = if index == 0 { "_L".into() } else { format!("_{{{index}}}") };
    let before = IMPEDANCE.of(ladder.at(index).impedance());
    match (element, element.branch(ladder.frequency)) {
        (_, Some((Series, branch))) => {
            Formula::new(format!("`Z{node}` + `Z`"), &[before, IMPEDANCE.of(branch.impedance())])
        }
        (_, Some((Shunt, branch))) => {
            let given = [ladder.at(index), branch].map(|seen| ADMITTANCE.of(seen.admittance()));
            Formula::new(format!(r"\frac{{1}}{{`Y{node}` + `Y`}}"), &given)
        }
        (Element::Line(section), _) => {
            let line = IMPEDANCE.of(section.impedance);
            let tangent = section.tangent(ladder.frequency);
            let t = if section.attenuation > 0.0 { r"\tanh\gamma\ell" } else { r"j\tan\beta\ell" };
            if tangent.norm() < QUARTER_WAVE_TANGENT {
                let numerator = format!(r"`Z{node}` + `Z_c` \cdot `{t}`");
                let denominator = format!(r"`Z_c` + `Z{node}` \cdot `{t}`");
                let latex = format!(r"`Z_c` \cdot \frac{{{numerator}}}{{{denominator}}}");
                Formula::new(latex, &[line, before, NUMBER.of(tangent)])
            } else {
                Formula::new(format!(r"\frac{{`Z_c`^2}}{{`Z{node}`}}"), &[line, before])
            }
        }
        _ => Formula::new(format!(r"`n`^2 \cdot `Z{node}`"), &[size(&element), before]),
    }
}
