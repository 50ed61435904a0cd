//! The build script. It checks the Fluent files against each other, and turns them into constants
//! and flat tables, so that a wrong id does not compile and no Fluent parser is downloaded.
//!
//! Each file becomes a module of `texts`: `knife-edge.ftl` gives `knife_edge::VALUE_LOSS`.
//! An English file that opens with `### Builds on: lines, patterns` also has those files' texts.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const LANGUAGES: [&str; 2] = ["en", "es"];
const BUILDS_ON: &str = "### Builds on:";
/// Every file builds on this one.
const COMMON: &str = "common";
/// The frame looks these up by itself, as it does an input's attributes, so they need no constant.
const IMPLIED_ATTRIBUTES: [&str; 2] = [".description", ".caption"];

/// Where a text is defined. Its id is `message` or `message.attribute`.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    id: String,
    file: String,
}

#[derive(Default)]
struct Translation {
    texts: BTreeMap<Place, String>,
    /// By each file's name, the files that it builds on.
    bases: BTreeMap<String, Vec<String>>,
}

fn main() -> Result<()> {
    let has_catalogue = env::var("CARGO_CFG_TARGET_ARCH")? != "wasm32"
        || env::var_os("CARGO_FEATURE_CATALOGUE").is_some();
    let is_kept = |place: &Place| has_catalogue || !is_catalogue_only(&place.id);
    let translations: Vec<_> = LANGUAGES.map(read_language).into_iter().collect::<Result<_>>()?;
    check_alike(&translations)?;

    let english = &translations[0];
    let places: Vec<&Place> = english.texts.keys().filter(|place| is_kept(place)).collect();
    let files: Vec<&str> = english.bases.keys().map(String::as_str).collect();
    for (language, translation) in LANGUAGES.iter().zip(&translations) {
        let texts: Vec<_> = places.iter().map(|place| translation.texts[place].as_str()).collect();
        write_output(&format!("{language}.txt"), texts.join("\0").as_bytes())?;
    }
    let ids: Vec<&str> = places.iter().map(|place| place.id.as_str()).collect();
    write_output("ids.txt", ids.join("\0").as_bytes())?;
    let numbers = places.iter().map(|place| file_number(&files, &place.file));
    write_output("files.bin", &numbers.collect::<Result<Vec<_>>>()?)?;
    let source = constants(english, &ids)? + &modules(english, &files)?;
    write_output("texts.rs", source.as_bytes())
}

fn write_output(name: &str, bytes: &[u8]) -> Result<()> {
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join(name), bytes)?)
}

/// The page gets these from the catalogue, which the native build writes.
fn is_catalogue_only(id: &str) -> bool {
    let starts = ["about.", "summary", "keywords", "preset-", "topic-"];
    id.ends_with(".help") || starts.iter().any(|start| id.starts_with(start))
}

fn file_number(files: &[&str], file: &str) -> Result<u8> {
    let index = files.binary_search(&file).map_err(|_| format!("there is no {file}.ftl"))?;
    Ok(u8::try_from(index)?)
}

fn check_alike(translations: &[Translation]) -> Result<()> {
    for (language, translation) in LANGUAGES.iter().zip(translations) {
        for (place, text) in translations.iter().flat_map(|other| &other.texts) {
            let Place { id, file } = place;
            if !translation.bases.contains_key(file) {
                Err(format!("there is no {language}/{file}.ftl"))?;
            }
            let translated = translation.texts.get(place);
            let translated = translated.ok_or(format!("{language}/{file}.ftl lacks {id}"))?;
            if variables(translated) != variables(text) {
                Err(format!("{file}.ftl: the languages differ in the variables of {id}"))?;
            }
        }
    }
    Ok(())
}

fn variables(text: &str) -> BTreeSet<&str> {
    text.split("{$").skip(1).filter_map(|rest| rest.split('}').next()).collect()
}

/// The constants that an id gives. An input's label also serves a value with the same key.
fn constant_names(id: &str) -> Vec<String> {
    let is_of_input = id.starts_with("input-") && id.contains('.');
    if is_of_input || IMPLIED_ATTRIBUTES.iter().any(|attribute| id.ends_with(attribute)) {
        return Vec::new();
    }
    let name = id.replace(['-', '.'], "_").to_uppercase();
    let value = name.strip_prefix("INPUT_");
    value.map(|key| format!("VALUE_{key}")).into_iter().chain([name.clone()]).collect()
}

/// Each constant, once. It holds the first place of its id in the tables.
fn constants(english: &Translation, ids: &[&str]) -> Result<String> {
    let mut named = BTreeMap::<String, &str>::new();
    for Place { id, .. } in english.texts.keys() {
        for name in constant_names(id) {
            // Ids are in order, so `value-KEY` comes after `input-KEY` and takes the name over.
            let other = named.insert(name.clone(), id);
            let is_stand_in = |other: &str| other.starts_with("input-") && id.starts_with("value-");
            if let Some(other) = other.filter(|other| other != id && !is_stand_in(other)) {
                Err(format!("{id} and {other} would both be {name}; rename one"))?;
            }
        }
    }
    let mut source = String::from("#[allow(dead_code)]\nmod every {\n    use super::Text;\n");
    for (name, id) in named {
        let first = ids.partition_point(|other| *other < id);
        let number = if ids.get(first) == Some(&id) { u16::try_from(first)? } else { u16::MAX };
        writeln!(source, "    pub(crate) const {name}: Text = Text({number});")?;
    }
    Ok(source + "}\n")
}

/// A module for each file, with its own constants and those of the files that it builds on.
fn modules(english: &Translation, files: &[&str]) -> Result<String> {
    let mut source = String::new();
    for (file, bases) in &english.bases {
        let mut chain = vec![file.as_str()];
        chain.extend(bases.iter().map(String::as_str).chain((file != COMMON).then_some(COMMON)));
        if let Some(absent) = bases.iter().find(|base| !english.bases.contains_key(*base)) {
            Err(format!("en/{file}.ftl builds on {absent}.ftl, which does not exist"))?;
        }
        let numbers: Vec<_> =
            chain.iter().map(|file| file_number(files, file)).collect::<Result<_>>()?;
        let indirect = bases.iter().flat_map(|base| &english.bases[base]);
        if let Some(absent) = indirect.into_iter().find(|base| !bases.contains(base)) {
            Err(format!("en/{file}.ftl must also build on {absent}"))?;
        }
        let places = english.texts.keys().filter(|place| place.file == *file);
        let names: BTreeSet<_> = places.flat_map(|place| constant_names(&place.id)).collect();
        writeln!(source, "#[allow(dead_code, unused_imports)]")?;
        writeln!(source, "pub(crate) mod {} {{", module_name(file))?;
        writeln!(source, "    pub(crate) const FILES: super::Files = super::Files(&{numbers:?});")?;
        writeln!(
            source,
            "    pub(crate) use super::every::{{{}}};",
            Vec::from_iter(names).join(",")
        )?;
        for base in &chain[1..] {
            writeln!(source, "    pub(crate) use super::{}::*;", module_name(base))?;
        }
        source += "}\n";
    }
    Ok(source)
}

/// Raw, since `loop` and `match` are keywords.
fn module_name(file: &str) -> String {
    format!("r#{}", file.replace('-', "_"))
}

fn read_language(language: &str) -> Result<Translation> {
    let folder = format!("src/texts/{language}");
    println!("cargo::rerun-if-changed={folder}");
    let mut translation = Translation::default();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let file = path.file_stem().unwrap_or_default().to_string_lossy();
        let source = fs::read_to_string(&path)?;
        let bases = source.lines().find_map(|line| line.strip_prefix(BUILDS_ON));
        let bases = bases.into_iter().flat_map(|list| list.split(','));
        translation.bases.insert(file.to_string(), bases.map(|base| base.trim().into()).collect());
        read_file(&file, &source, &mut translation.texts)
            .map_err(|why| format!("{}: {why}", path.display()))?;
    }
    Ok(translation)
}

fn read_file(file: &str, source: &str, texts: &mut BTreeMap<Place, String>) -> Result<()> {
    let resource = fluent_syntax::parser::parse(source).map_err(|(_, errors)| {
        format!("line {}: {}", source[..errors[0].pos.start].lines().count(), errors[0])
    })?;
    for entry in resource.body {
        let Entry::Message(message) = entry else { continue };
        let name = message.id.name;
        let value = message.value.iter().map(|value| (name.to_string(), value));
        let attributes = message.attributes.iter();
        let attributes = attributes.map(|item| (format!("{name}.{}", item.id.name), &item.value));
        for (id, pattern) in value.chain(attributes) {
            let text =
                flatten(pattern).ok_or(format!("{id}: only {{ $variable }} may be placed"))?;
            if texts.insert(Place { id: id.clone(), file: file.into() }, text).is_some() {
                Err(format!("{id} is defined twice"))?;
            }
        }
    }
    Ok(())
}

/// Line breaks become spaces, and blank lines become line breaks.
fn flatten(pattern: &Pattern<&str>) -> Option<String> {
    let mut text = String::new();
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { value } => text += value,
            PatternElement::Placeable { expression: Expression::Inline(inline) } => match inline {
                InlineExpression::VariableReference { id } => text += &format!("{{${}}}", id.name),
                InlineExpression::StringLiteral { value } => text += value,
                _ => return None,
            },
            PatternElement::Placeable { .. } => return None,
        }
    }
    Some(
        text.split("\n\n")
            .map(|paragraph| paragraph.replace('\n', " "))
            .collect::<Vec<_>>()
            .join("\n"),
    )
}
