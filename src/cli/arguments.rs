//! The flags, made from the calculators' declarations.

use crate::Language;
use crate::calculators;
use crate::calculators::frame::{Calculator, Input, Kind};
use crate::texts::{Texts, card};
use clap::{Arg, ArgAction, ArgMatches, Command};
use serde_json::{Value, json};

fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).help(help).action(ArgAction::SetTrue)
}

fn folder(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).value_name("DIR").help(help)
}

fn figure_flags() -> [Arg; 4] {
    [
        folder("svg", "Save each figure as DIR/ID.svg"),
        folder("csv", "Save each figure's numbers as DIR/ID.csv"),
        folder("thumbnail", "Save the picture for the home page").hide(true),
        switch("dark", "Draw the figures in the dark theme"),
    ]
}

fn downloads_flag() -> Arg {
    folder("downloads", "Save the files that the calculator offers, such as Touchstone, in DIR")
}

/// `sweep` or `solve`. `fields` names what its request has besides a calculator and its inputs.
fn study_command(name: &'static str, about: &'static str, fields: &str) -> Command {
    let help = format!("A JSON request with {fields}; - reads standard input");
    let file = Arg::new("file").value_name("FILE").required(true).help(help);
    let hold = Arg::new("hold").long("hold").value_parser(["dimensions"]);
    let hold = hold.help(
        "Keep sizes in wavelengths and designed sizes as they are at the request's own frequency",
    );
    Command::new(name).about(about).arg(file).arg(hold)
}

pub(crate) fn command() -> Command {
    let file = Arg::new("file")
        .value_name("FILE")
        .required(true)
        .help("A request or a saved result; - reads standard input");
    let list = [
        switch("json", "With inputs and presets, as JSON"),
        switch("markdown", "As the reference page"),
    ];
    Command::new("boresight")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Antenna and microwave calculators")
        .arg_required_else_help(true)
        .subcommand_required(true)
        .arg(
            Arg::new("language")
                .long("language")
                .global(true)
                .value_parser(["en", "es"])
                .help("The language of the result"),
        )
        .subcommand(
            Command::new("run")
                .about("Answer a JSON request with a JSON result")
                .arg(file)
                .args(figure_flags())
                .arg(downloads_flag()),
        )
        .subcommand(
            study_command(
                "sweep",
                "Give every value over a range of one input",
                "input, from and to",
            )
            .args(figure_flags()),
        )
        .subcommand(study_command(
            "solve",
            "Find the input that gives a value",
            "input, from, to, value and goal",
        ))
        .subcommand(Command::new("list").about("List the calculators").args(list))
        .subcommands(calculators::all().map(calculator_command))
}

fn calculator_command(calculator: &Calculator) -> Command {
    let texts = Texts::new(Language::English, calculator.texts);
    let flag = |input: &Input| {
        let details = match &input.kind {
            Kind::Choice(choices) => format!(": {}", choices.join(", ")),
            _ => String::new(),
        };
        let default =
            input.default.map(|default| format!(" [default: {default}]")).unwrap_or_default();
        let flag = Arg::new(format!("input {}", input.key))
            .long(input.key.replace('_', "-"))
            .value_name("VALUE");
        let flag = if input.key.contains('_') { flag.alias(input.key) } else { flag };
        let flag = flag
            .help(format!("{}{details}{default}", texts.say(input.label())))
            .help_heading("Inputs");
        match input.kind {
            Kind::Flag => flag.num_args(0..=1).default_missing_value("true"),
            _ => flag.allow_hyphen_values(true),
        }
    };
    let presets: Vec<_> = calculator.presets.iter().map(|preset| preset.id()).collect();
    Command::new(calculator.id)
        .about(texts.say(card::SUMMARY))
        .args((calculator.inputs)().iter().map(flag))
        .arg(
            Arg::new("preset")
                .long("preset")
                .value_parser(presets)
                .help("Start from a preset's inputs"),
        )
        .arg(switch("json", "Print the whole result as JSON"))
        .args(figure_flags())
        .arg(downloads_flag())
}

/// The request that a calculator's flags stand for.
pub(crate) fn request(id: &str, matches: &ArgMatches) -> Value {
    let Some(calculator) = calculators::find(id) else {
        return Value::Null;
    };
    let preset = calculator
        .presets
        .iter()
        .find(|preset| matches.get_one::<String>("preset").is_some_and(|id| id == preset.id()));
    let mut inputs = preset.map(|preset| preset.to_inputs()).unwrap_or_default();
    let declared = (calculator.inputs)();
    let given: Vec<_> = declared
        .iter()
        .filter_map(|input| {
            Some((input, matches.get_one::<String>(&format!("input {}", input.key))?))
        })
        .collect();
    for (input, _) in &given {
        input.set_aside(&declared, &mut inputs);
    }
    for (input, text) in given {
        inputs.insert(
            input.key.into(),
            if matches!(input.kind, Kind::File(_)) { json!({"path": text}) } else { json!(text) },
        );
    }
    json!({"calculator": id, "inputs": inputs})
}
