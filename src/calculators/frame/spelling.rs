//! Answers a misspelt name with the one that was probably meant.

use crate::texts::{Message, Text, common as text, excerpt};

/// A name with more slips than this is taken for another name altogether.
const MOST_SLIPS: usize = 2;

/// Says that `name` is none of `known`, and offers the nearest of them or else all.
pub(crate) fn unknown_name(error: Text, name: &str, known: &[&str]) -> Message {
    let name = excerpt(name);
    let typed = name.to_lowercase();
    let nearest = known.iter().map(|other| (edit_distance(&typed, other), *other)).min();
    let hint = match nearest {
        Some((slips, meant)) if slips <= MOST_SLIPS => text::HINT_NEAREST.with("name", meant),
        _ => text::HINT_KNOWN.with("names", known.join(", ")),
    };
    error.with("name", name).with("hint", hint)
}

/// Levenshtein's.
fn edit_distance(a: &str, b: &str) -> usize {
    let mut row: Vec<usize> = (0..=b.chars().count()).collect();
    for (i, from) in a.chars().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], i + 1);
        for (j, to) in b.chars().enumerate() {
            let best = (diagonal + usize::from(from != to)).min(row[j] + 1).min(row[j + 1] + 1);
            diagonal = std::mem::replace(&mut row[j + 1], best);
        }
    }
    row[row.len() - 1]
}
