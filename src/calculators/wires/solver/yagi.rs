//! The inputs and values of the Yagi-Uda template.

use crate::calculators::frame::*;
use crate::formats::nec;
use crate::physics::wires::Model;
use crate::physics::wires::layout::Layout;
use crate::physics::wires::yagi::{Element, Optimiser, UniformYagi, Yagi};
use crate::texts::wire as text;
use crate::units::*;
use serde_json::{Value as Json, json};

const MOST_DIRECTORS: usize = 200;

inputs! {
    /// `if_chosen` makes an input apply only with this template.
    pub(super) struct YagiInputs(if_chosen: fn(Input) -> Input) {
        directors: Option<usize> =
            if_chosen(integer("0", "15").default("3").within(0.0, MOST_DIRECTORS as f64)),
        elements: Vec<ElementInputs> = if_chosen(
            list(ElementInputs::declare(), MOST_DIRECTORS + 2).instead_of(Self::directors)
        ),
        uniform: Option<UniformInputs> =
            UniformInputs::declare().each(&|input| input.along_with(Self::directors)),
        optimize: bool = if_chosen(flag().default("false")),
        front_to_back_goal: Option<f64> = number(DECIBELS, "0 dB", "35 dB")
            .default("20 dB")
            .within(0.0, 60.0)
            .when(Self::optimize, &[true]),
    }

    pub(super) struct ElementInputs {
        length: f64 = size("0.35 λ", "0.55 λ").default("0.44 λ"),
        position: f64 = number(LENGTH, "0 λ", "5 λ").default("0 λ").within(-1e6, 1e6),
    }

    pub(super) struct UniformInputs {
        reflector_length: f64 = size("0.46 λ", "0.55 λ").default("0.49 λ"),
        driven_length: f64 = size("0.42 λ", "0.5 λ").default("0.464 λ"),
        director_length: f64 = size("0.38 λ", "0.47 λ").default("0.422 λ"),
        reflector_spacing: f64 = size("0.1 λ", "0.35 λ").default("0.22 λ"),
        director_spacing: f64 = size("0.1 λ", "0.4 λ").default("0.2 λ"),
    }
}

impl YagiInputs {
    /// Reads the Yagi, optimises it if asked, and reports its design.
    pub(super) fn design(
        &self,
        job: &Job,
        report: &mut Report,
        blank: &Layout,
        line_impedance: f64,
    ) -> Result<Yagi, Stop> {
        let mut yagi = self.read(blank.wire_radius)?;
        if self.optimize {
            let front_to_back_goal = self.front_to_back_goal.needed()?;
            let optimiser = Optimiser { blank, model_of, front_to_back_goal, line_impedance };
            if !optimiser.can_take(&yagi) {
                let why = text::ERROR_OPTIMIZE.with("most", Optimiser::MOST_ELEMENTS);
                return Err(refuse(Self::optimize, why));
            }
            yagi = optimiser.improve(&yagi, job.progress)?;
            report.hold(&|| {
                vec![(Self::elements, as_list(&yagi, Json::from)), (Self::optimize, false.into())]
            });
        }
        values(report, &yagi);
        self.offer_list(report, &yagi);
        Ok(yagi)
    }

    fn read(&self, wire_radius: f64) -> Result<Yagi, Stop> {
        if let Some(directors) = self.directors {
            let sizes = self.uniform.as_ref().needed()?;
            return Ok(Yagi::from(UniformYagi {
                directors,
                reflector_length: sizes.reflector_length,
                driven_length: sizes.driven_length,
                director_length: sizes.director_length,
                reflector_spacing: sizes.reflector_spacing,
                director_spacing: sizes.director_spacing,
            }));
        }
        let element = |&ElementInputs { length, position }: &_| Element { length, position };
        let yagi = Yagi { elements: self.elements.iter().map(element).collect() };
        if !yagi.can_be_built(wire_radius) {
            return Err(refuse(Self::elements, text::ERROR_ELEMENTS));
        }
        Ok(yagi)
    }

    /// The button that turns the design into a list of elements, to be edited one by one.
    fn offer_list(&self, report: &mut Report, yagi: &Yagi) {
        let list = as_list(yagi, |metres| LENGTH.of(metres).written().into());
        let elements = (Self::elements, list.to_string());
        if self.optimize {
            report.action(text::ACTION_KEEP, vec![elements, (Self::optimize, String::new())]);
        } else if self.directors.is_some() {
            report.action(text::ACTION_LIST, vec![elements]);
        }
    }
}

fn model_of(layout: &Layout) -> Option<Model> {
    nec::interpret(&nec::cards_of(layout), 1).ok().map(|deck| deck.model)
}

fn values(report: &mut Report, yagi: &Yagi) {
    let column = |size: fn(&Element) -> f64| yagi.elements.iter().map(size).collect::<Vec<_>>();
    report.group(text::GROUP_DESIGN);
    report.list(text::VALUE_ELEMENT_LENGTHS, LENGTH, &column(|element| element.length));
    report.list(text::VALUE_ELEMENT_POSITIONS, LENGTH, &column(|element| element.position));
    report.value(text::VALUE_BOOM_LENGTH, LENGTH.of(yagi.boom_length()));
}

/// As the input `elements` takes it.
fn as_list(yagi: &Yagi, write: fn(f64) -> Json) -> Json {
    let item = |element: &Element| {
        json!({
            ElementInputs::length.name(): write(element.length),
            ElementInputs::position.name(): write(element.position),
        })
    };
    yagi.elements.iter().map(item).collect()
}
