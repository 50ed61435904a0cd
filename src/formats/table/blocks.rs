//! Sweeps that stand one under another, each headed by a line such as `Phi = 90 deg`.

use super::cells::is_number;
use super::{Row, frequency_in};
use std::borrow::Cow;

/// How the names begin of the settings that place a sweep.
const COORDINATES: [&str; 9] = ["fre", "phi", "φ", "ϕ", "theta", "θ", "azim", "acim", "elev"];

pub(crate) struct Setting<'a> {
    pub line: usize,
    name: &'a str,
    value: &'a str,
}

/// What a line sets, if it holds nothing but names with their numbers.
pub(crate) fn settings(line: usize, text: &str) -> Option<Vec<Setting<'_>>> {
    let is_gap = |c: char| c.is_whitespace() || ",;\"'".contains(c);
    let (mut name, mut rest) = text.split_once(['=', ':'])?;
    let mut found = Vec::new();
    loop {
        let next = rest.split_once(['=', ':']);
        let (value, next_name) = match next {
            Some((before, _)) => before.trim_end().rsplit_once(is_gap)?,
            None => (rest, ""),
        };
        name = name.trim_matches(is_gap);
        let value = value.trim_matches(is_gap);
        // Only a unit may follow the word, or this is a header with settings in its names.
        let (word, unit) = name.split_once(['(', '[']).unwrap_or((name, ""));
        let is_name = !word.is_empty()
            && word.trim_end().chars().all(char::is_alphabetic)
            && !unit.trim_end_matches([')', ']']).contains([')', ']']);
        let is_frequency =
            value.ends_with(['z', 'Z']) && frequency_in(&value.to_lowercase()).is_some();
        if !is_name || !(is_frequency || is_number(value)) {
            return None;
        }
        found.push(Setting { line, name, value });
        let Some((_, after)) = next else { return Some(found) };
        name = next_name;
        rest = after;
    }
}

/// Makes a column of each angle or frequency that is set above the rows and again among them.
/// Gives the lines so used.
pub(crate) fn add_columns<'a>(
    settings: &[Setting<'a>],
    header: &mut Vec<String>,
    rows: &mut [Row<'a>],
) -> Vec<usize> {
    let mut used = Vec::new();
    let Some(top) = rows.first().filter(|row| row.cells.len() == header.len()).map(|row| row.line)
    else {
        return used;
    };
    for coordinate in COORDINATES {
        let is_named = |name: &str| {
            let name = name.to_lowercase();
            name.starts_with(coordinate) || coordinate == "fre" && name == "f"
        };
        let named: Vec<&Setting> =
            settings.iter().filter(|setting| is_named(setting.name)).collect();
        let [first, .., last] = named[..] else { continue };
        let is_among_rows =
            last.line > top && rows.iter().all(|row| row.cells.len() <= header.len());
        if first.line > top || !is_among_rows || header.iter().any(|name| is_named(name)) {
            continue;
        }
        for row in rows.iter_mut() {
            row.cells.resize(header.len(), Cow::Borrowed(""));
            row.cells.push(
                named[named.partition_point(|setting| setting.line < row.line) - 1].value.into(),
            );
        }
        header.push(last.name.into());
        used.extend(named.iter().map(|setting| setting.line));
    }
    used
}
