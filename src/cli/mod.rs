//! The command line.

mod arguments;
mod files;
mod reference;
mod table;

use crate::calculators::frame::Request;
use crate::figure::Figure;
use crate::plot::{self, View};
use crate::{Language, Refusal, Unwatched, explore};
use clap::ArgMatches;
use serde::Serialize;
use serde_json::{Value, json};
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

const REFUSED: u8 = 2;

pub fn main() -> ExitCode {
    let matches = arguments::command().get_matches();
    let Some((name, matches)) = matches.subcommand() else { return ExitCode::from(REFUSED) };
    let language = matches.get_one::<String>("language").and_then(|tag| Language::from_tag(tag));
    let as_json = ["run", "sweep", "solve"].contains(&name) || matches.get_flag("json");
    let answer = match name {
        "list" if as_json => Ok(format!("{:#}\n", crate::catalogue(language.unwrap_or_default()))),
        "list" if matches.get_flag("markdown") => reference::markdown(),
        "list" => Ok(table::of_calculators(language.unwrap_or_default())),
        "run" => read_request(matches, language)
            .and_then(|request| calculate(&request, matches, as_json)),
        "sweep" | "solve" => {
            read_request(matches, language).and_then(|request| study(name, request, matches))
        }
        id => completed(arguments::request(id, matches), language)
            .and_then(|request| calculate(&request, matches, as_json)),
    };
    // A reader that has closed the pipe wants no more, which is no failure.
    match &answer {
        Ok(text) => io::stdout().write_all(text.as_bytes()).ok(),
        Err(refusal) if as_json => writeln!(io::stdout(), "{}", json!({"error": refusal})).ok(),
        Err(refusal) => writeln!(io::stderr(), "error: {refusal}").ok(),
    };
    if answer.is_ok() { ExitCode::SUCCESS } else { ExitCode::from(REFUSED) }
}

fn read_request(matches: &ArgMatches, language: Option<Language>) -> Result<Value, Refusal> {
    completed(
        files::read_request(matches.get_one::<String>("file").map_or("-", String::as_str))?,
        language,
    )
}

/// With the language that was asked for, and the contents of the files that it names.
fn completed(mut request: Value, language: Option<Language>) -> Result<Value, Refusal> {
    if let Some((fields, language)) = request.as_object_mut().zip(language) {
        fields.insert("language".into(), json!(language));
    }
    files::load_paths(&mut request)?;
    Ok(request)
}

fn calculate(request: &Value, matches: &ArgMatches, as_json: bool) -> Result<String, Refusal> {
    let outcome = crate::run(request, &Unwatched)?;
    save_figures(&outcome.figures, outcome.calculator, outcome.language, matches)?;
    if let Some(folder) = matches.get_one::<String>("downloads") {
        for download in &outcome.downloads {
            let bytes = Request::read(request, &[])?.download(download.id, &Unwatched)?;
            save("downloads", Path::new(folder), &download.name, &bytes)?;
        }
    }
    if as_json { json_line(&outcome) } else { Ok(table::of_values(&outcome)) }
}

/// `name` is `sweep` or `solve`.
fn study(name: &str, mut request: Value, matches: &ArgMatches) -> Result<String, Refusal> {
    if let Some((fields, hold)) = request.as_object_mut().zip(matches.get_one::<String>("hold")) {
        fields.insert("hold".into(), json!(hold));
    }
    if name == "solve" {
        return json_line(&explore::solve(&request, &Unwatched)?);
    }
    let sweep = explore::sweep(&request, &Unwatched)?;
    let language = request["language"].as_str().and_then(Language::from_tag).unwrap_or_default();
    save_figures(sweep.figures(), name, language, matches)?;
    json_line(&sweep)
}

fn json_line(answer: &impl Serialize) -> Result<String, Refusal> {
    Ok(serde_json::to_string(answer).map_err(|why| failure("json", why))? + "\n")
}

fn save_figures(
    figures: &[Figure],
    thumbnail: &str,
    language: Language,
    matches: &ArgMatches,
) -> Result<(), Refusal> {
    let view = View { language, dark: matches.get_flag("dark"), ..View::default() };
    for format in ["svg", "csv", "thumbnail"] {
        let Some(folder) = matches.get_one::<String>(format).map(Path::new) else { continue };
        for figure in figures.iter().take(if format == "thumbnail" { 1 } else { usize::MAX }) {
            let (name, text) = match format {
                "svg" => (format!("{}.svg", figure.id), plot::svg::svg(figure, view)),
                "csv" => (format!("{}.csv", figure.id), plot::csv::csv(figure)),
                _ => (format!("{thumbnail}.svg"), plot::svg::thumbnail(figure)),
            };
            save(format, folder, &name, text.as_bytes())?;
        }
    }
    Ok(())
}

fn save(flag: &str, folder: &Path, name: &str, bytes: &[u8]) -> Result<(), Refusal> {
    let path = folder.join(name);
    let saved = std::fs::create_dir_all(folder).and_then(|()| std::fs::write(&path, bytes));
    saved.map_err(|why| failure(flag, format!("{}: {why}", path.display())))
}

/// A refusal that the command line itself makes.
fn failure(input: &str, why: impl ToString) -> Refusal {
    Refusal {
        input: input.into(),
        message: why.to_string(),
        cancelled: false,
    }
}
