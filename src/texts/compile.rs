//! The build script. It checks the Fluent files against each other and flattens each language into one table,
//! so that no Fluent parser has to be downloaded with the core.

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::{env, fs, path::Path};

const LANGUAGES: [&str; 2] = ["en", "es"];

/// Texts by `scope/id` or `scope/id.attribute`.
type Table = BTreeMap<String, String>;

fn main() -> Result<(), Box<dyn Error>> {
    let for_browser = env::var("CARGO_CFG_TARGET_ARCH")? == "wasm32";
    let tables =
        LANGUAGES.iter().map(|language| read_language(language)).collect::<Result<Vec<_>, _>>()?;
    for (language, table) in LANGUAGES.iter().zip(&tables) {
        for (key, text) in tables.iter().flatten() {
            match table.get(key) {
                None => Err(format!("{language} lacks the text {key}"))?,
                Some(own) if variables(own) != variables(text) => {
                    Err(format!("{key} differs in its variables"))?
                }
                Some(_) => {}
            }
        }
        let kept = table.iter().filter(|(key, _)| !(for_browser && is_catalogue_only(key)));
        let flat: String = kept.map(|(key, text)| format!("{key}\t{text}\0")).collect();
        fs::write(Path::new(&env::var("OUT_DIR")?).join(format!("{language}.txt")), flat)?;
    }
    Ok(())
}

/// The page gets these from the catalogue, which the native build writes.
fn is_catalogue_only(key: &str) -> bool {
    let id = key.split_once('/').map_or(key, |(_, id)| id);
    id.ends_with(".help")
        || ["about", "summary", "keywords", "preset-"].iter().any(|start| id.starts_with(start))
}

fn variables(text: &str) -> BTreeSet<&str> {
    text.split("{$").skip(1).filter_map(|rest| rest.split('}').next()).collect()
}

fn read_language(language: &str) -> Result<Table, Box<dyn Error>> {
    let folder = format!("src/texts/{language}");
    println!("cargo::rerun-if-changed={folder}");
    let mut table = Table::new();
    for file in fs::read_dir(folder)? {
        let path = file?.path();
        let scope = path.file_stem().unwrap_or_default().to_string_lossy();
        let source = fs::read_to_string(&path)?;
        let resource = fluent_syntax::parser::parse(source.as_str()).map_err(|(_, errors)| {
            let line = source[..errors[0].pos.start].lines().count();
            format!("{}:{line}: {}", path.display(), errors[0])
        })?;
        for entry in resource.body {
            let Entry::Message(message) = entry else { continue };
            let id = format!("{scope}/{}", message.id.name);
            let attributes = message
                .attributes
                .iter()
                .map(|item| (format!("{id}.{}", item.id.name), &item.value));
            for (key, pattern) in
                message.value.iter().map(|value| (id.clone(), value)).chain(attributes)
            {
                let text = flatten(pattern)
                    .ok_or(format!("{language}/{key}: only {{ $variable }} may be placed"))?;
                if table.insert(key.clone(), text).is_some() {
                    Err(format!("{language}/{key} is defined twice"))?;
                }
            }
        }
    }
    Ok(table)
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
