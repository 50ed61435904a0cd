//! OLD: string-keyed forms of the frame, which go once every calculator is typed.
#![allow(dead_code)]

use super::input::Condition;
use super::outcome::*;
use super::report::pushed;
use super::working::Step;
use super::*;
use crate::figure::{Axis, Figure, Handle, Map, Plot, Smith, Target};
use crate::texts::{Message, Text};
use crate::units::*;

fn leak(key: &str) -> Key {
    Key::of_field(String::leak(key.into()))
}

pub(crate) fn refuse_old(input: &str, why: impl Into<Message>) -> Stop {
    refuse_field(input, why)
}

pub(crate) fn section(id: &'static str, inputs: impl IntoIterator<Item = Input>) -> Vec<Input> {
    let section = Text::find(&format!("section-{id}"));
    inputs.into_iter().map(|input| Input { section, ..input }).collect()
}

impl Target {
    pub(crate) fn new_old(input: &str, like: Amount) -> Self {
        Self::new(leak(input), like)
    }
    pub(crate) fn item_old(self, index: usize, field: &str) -> Self {
        self.item(index, leak(field))
    }
}

impl Value {
    pub(crate) fn estimates_old(&mut self, key: &'static str) -> &mut Self {
        self.estimates = Some(key);
        self
    }
}

impl Input {
    pub(crate) fn new(key: &'static str, kind: Kind) -> Self {
        Self { key, ..Self::of_kind(kind) }
    }
    pub(crate) fn number(
        key: &'static str,
        quantity: &'static Quantity,
        from: &'static str,
        to: &'static str,
    ) -> Self {
        Self { key, ..number(quantity, from, to) }
    }
    pub(crate) fn integer(key: &'static str, from: &'static str, to: &'static str) -> Self {
        Self { key, ..integer(from, to) }
    }
    pub(crate) fn complex(key: &'static str, quantity: &'static Quantity) -> Self {
        Self::new(key, Kind::Complex(quantity))
    }
    pub(crate) fn choice(key: &'static str, choices: &'static [&'static str]) -> Self {
        Self {
            default: choices.first().copied(),
            ..Self::new(key, Kind::Choice(choices.to_vec()))
        }
    }
    pub(crate) fn instead_of_old(self, leader: &'static str) -> Self {
        self.instead_of(Key::of_field(leader))
    }
    pub(crate) fn when_old(mut self, key: &'static str, is: &'static [&'static str]) -> Self {
        self.conditions.push(Condition { key, is: is.to_vec() });
        self
    }
    pub(crate) fn along_with_old(self, key: &'static str) -> Self {
        self.when_old(key, &[])
    }
    pub(crate) fn governing_old(self, keys: &'static [&'static str]) -> Self {
        Self { governs: keys.to_vec(), ..self }
    }
}

impl Job<'_> {
    pub(crate) fn axis_old(&self, id: &str, size: Amount) -> Axis {
        Axis::scaled(self.say(id), &size.quantity.unit_for(size.value.re))
    }
    pub(crate) fn antenna_old(&self, key: &str, report: &mut Report) -> Result<Antenna, Stop> {
        self.antenna_with_values_old(key, report).map(|solved| solved.0)
    }
    pub(crate) fn antenna_with_values_old(
        &self,
        key: &str,
        report: &mut Report,
    ) -> Result<(Antenna, Outcome), Stop> {
        let Some(Given::Antenna(calculator, inputs)) = self.get(key) else {
            return Err(refuse_field(key, "error-no-antenna"));
        };
        self.antenna_with_values(
            &AntennaRequest { key: leak(key), calculator, inputs: inputs.clone() },
            report,
        )
    }
    pub(crate) fn design_frequency(&self, report: &mut Report, frequency: f64) -> f64 {
        report.derived_old("design_frequency", frequency);
        self.optional("design_frequency").unwrap_or(frequency)
    }
    pub(crate) fn as_designed(&self, report: &mut Report) -> Option<(Self, Report)> {
        let frequency = self.number("frequency");
        let designed = self.design_frequency(report, frequency);
        report.hold_only_against_frequency();
        (designed != frequency).then(|| self.at_frequency(designed))
    }
}

pub(crate) fn frequency_input(
    from: &'static str,
    to: &'static str,
    default: &'static str,
) -> Input {
    Input::number("frequency", FREQUENCY, from, to).default(default).within(1e-3, 1e16)
}

/// Where a design is made, if not at the frequency where it works. See [`super::Job::design_frequency`].
pub(crate) fn design_frequency_input(from: &'static str, to: &'static str) -> Input {
    Input::number("design_frequency", FREQUENCY, from, to).within(1e-3, 1e16).designed().more()
}

/// A dimension of something solid.
#[inline(never)]
pub(crate) fn size_input(key: &'static str, from: &'static str, to: &'static str) -> Input {
    Input::number(key, LENGTH, from, to).within(1e-9, 1e6)
}

pub(crate) fn permittivity_input(default: &'static str) -> Input {
    Input::number("permittivity", NUMBER, "1", "12").default(default).within(1.0, 1e5)
}

pub(crate) fn loss_tangent_input() -> Input {
    Input::number("loss_tangent", NUMBER, "0", "0.05").default("0").within(0.0, 1.0)
}

/// Of a metal, which is perfect when this is left out.
pub(crate) fn conductivity_input() -> Input {
    Input::number("conductivity", CONDUCTIVITY, "1 MS/m", "63 MS/m").at_least(1.0).or_infinite()
}

impl Report {
    pub(crate) fn hold_old(&mut self, design: &dyn Fn() -> Vec<(&'static str, serde_json::Value)>) {
        self.hold(&|| {
            design().into_iter().map(|(key, value)| (Key::of_field(key), value)).collect()
        });
    }
    pub(crate) fn hold_caveat_old(&mut self, applies: bool, id: &str) {
        self.hold_caveat(applies, Text::find(&format!("hold-{id}")).unwrap());
    }
    pub(crate) fn hold_obstacle_old(&mut self, applies: bool, id: &str) {
        self.hold_obstacle(applies, Text::find(&format!("hold-{id}")).unwrap());
    }
    /// Puts the values that follow under the heading `group-ID`.
    #[inline(never)]
    pub(crate) fn group_old(&mut self, id: &str) {
        self.group = self.texts.say(format!("group-{id}"));
    }

    /// A real value, labelled `value-KEY` or else `input-KEY`. NaN leaves it out.
    #[inline(never)]
    pub(crate) fn value_old(&mut self, key: &str, amount: Amount) -> &mut Value {
        self.datum_old(
            key,
            Datum::Number(amount.value.re),
            Some(amount.quantity),
            amount.show(self.texts.language),
        )
    }

    #[inline(never)]
    pub(crate) fn values_old(&mut self, values: &[(&str, Amount)]) {
        for &(key, amount) in values {
            self.value_old(key, amount);
        }
    }

    #[inline(never)]
    pub(crate) fn complex_old(&mut self, key: &str, amount: Amount) -> &mut Value {
        self.datum_old(
            key,
            Datum::Complex(amount.value),
            Some(amount.quantity),
            amount.show(self.texts.language),
        )
    }

    pub(crate) fn list_old(
        &mut self,
        key: &str,
        quantity: &'static Quantity,
        numbers: &[f64],
    ) -> &mut Value {
        const MOST_SHOWN: usize = 32;
        let show = |&x: &f64| quantity.of(x).show(self.texts.language);
        let mut texts: Vec<String> = numbers.iter().take(MOST_SHOWN).map(show).collect();
        texts.extend(
            numbers
                .last()
                .filter(|_| numbers.len() > MOST_SHOWN)
                .map(|last| format!("… {}", show(last))),
        );
        self.datum_old(
            key,
            Datum::List(numbers.iter().map(|&x| Datum::Number(x)).collect()),
            Some(quantity),
            texts.join("; "),
        )
    }

    /// A choice, shown as the attribute `value-KEY.CHOICE` or else as it is.
    pub(crate) fn choice_old(&mut self, key: &str, choice: &str) -> &mut Value {
        let text = self.texts.find(&format!("value-{key}.{choice}")).unwrap_or(choice);
        self.datum_old(key, Datum::Text(choice.into()), None, text.into())
    }

    /// A value of any shape, with its text for people.
    pub(crate) fn datum_old(
        &mut self,
        key: &str,
        value: Datum,
        quantity: Option<&'static Quantity>,
        text: String,
    ) -> &mut Value {
        let own = format!("value-{key}");
        let label = self.texts.say(if self.texts.find(&own).is_some() {
            own
        } else {
            format!("input-{key}")
        });
        let (unit, group) = (quantity.map_or("", Quantity::symbol), self.group.clone());
        let value = Value {
            value,
            unit,
            label,
            text,
            group,
            headline: false,
            estimates: None,
            quantity,
        };
        &mut pushed(&mut self.outcome.values.0, (key.into(), value)).1
    }

    /// Makes a headline of a value that shared code has reported.
    pub(crate) fn headline_old(&mut self, key: &str) {
        self.outcome
            .values
            .0
            .iter_mut()
            .filter(|entry| entry.0 == key)
            .for_each(|entry| entry.1.headline = true);
    }

    /// What an input that was not given comes to, for the form to show. A value with the same key does as well.
    #[inline(never)]
    pub(crate) fn derived_old(&mut self, key: &str, x: f64) {
        self.outcome.resolved.0.push((key.into(), Datum::Number(x)));
    }

    /// A step of the working, labelled `step-ID`. See [`Step::new`] for the formula.
    pub(crate) fn step_old(&mut self, id: &str, formula: &str) -> &mut Step {
        let formula = formula.replace("VSWR", &self.texts.say("symbol-vswr"));
        let step = Step::new(self.texts.say(format!("step-{id}")), &formula, self.texts.language);
        pushed(&mut self.outcome.working, step)
    }

    /// A whole step: its formula, the amounts of its marked symbols and its result.
    #[inline(never)]
    pub(crate) fn work_old(
        &mut self,
        id: &str,
        formula: &str,
        given: &[Amount],
        result: Amount,
    ) -> &mut Step {
        let step = self.step_old(id, formula);
        if given.is_empty() { step } else { step.given(given) }.gives(result)
    }

    /// A figure titled `figure-ID` and described by its `.description`; the message's id is the figure's.
    /// The first figure is the main one.
    #[inline(never)]
    pub(crate) fn figure_old(&mut self, name: impl Into<Message>, mut plot: Plot) {
        let name: Message = name.into();
        if let Plot::Cartesian(chart)
        | Plot::Polar(chart)
        | Plot::Profile(chart)
        | Plot::Earth(chart)
        | Plot::Diagram(chart)
        | Plot::Smith(Smith { chart, .. })
        | Plot::Map(Map { chart, .. }) = &mut plot
        {
            chart.marks.retain(|mark| mark.is_finite());
        }
        let text =
            |suffix: &str| self.texts.say(name.renamed(format!("figure-{}{suffix}", name.id())));
        self.outcome.figures.push(Figure {
            id: name.id().into(),
            title: text(""),
            description: text(".description"),
            caption: self
                .texts
                .find(&format!("figure-{}.caption", name.id()))
                .map_or_else(String::new, |_| text(".caption")),
            plot,
            handles: Vec::new(),
        });
    }

    /// Puts a handle on the latest figure.
    pub(crate) fn handle_old(&mut self, handle: Handle) {
        if let Some(figure) =
            self.outcome.figures.last_mut().filter(|_| handle.at.iter().all(|x| x.is_finite()))
        {
            figure.handles.push(handle);
        }
    }

    /// Offers a file, labelled `download-ID`. `make` is called only when someone asks for it.
    pub(crate) fn download_old(
        &mut self,
        id: &'static str,
        name: String,
        make: &dyn Fn() -> Vec<u8>,
    ) {
        let (label, bytes) =
            (self.texts.say(format!("download-{id}")), (self.wanted_download == id).then(make));
        self.outcome.downloads.push(Download { id, label, name, bytes });
    }

    #[inline(never)]
    pub(crate) fn action_old(
        &mut self,
        label: impl Into<Message>,
        inputs: Vec<(&str, String)>,
    ) -> &mut Action {
        let inputs = Keyed(inputs.into_iter().map(|(key, text)| (key.into(), text)).collect());
        let label: Message = label.into();
        let label = self.texts.say(label.renamed(format!("action-{}", label.id())));
        pushed(&mut self.outcome.actions, Action { label, inputs, calculator: None, figure: None })
    }
}
