//! Reads the name of a mode, as books write it.

use crate::physics::lines::{Family, Mode};

pub(super) const HIGHEST_INDEX: u8 = 50;

const FAMILIES: [(&str, Family); 4] =
    [("TE", Family::Te), ("TM", Family::Tm), ("H", Family::Te), ("E", Family::Tm)];
const SEPARATORS: [char; 8] = [' ', ',', ';', '_', '{', '}', '(', ')'];

/// `TE10`, `te 1,0`, `TM_{11}`, `H10` or `TE12,1`.
pub(super) fn read_mode(text: &str) -> Option<Mode> {
    let text = text.trim().to_ascii_uppercase();
    let (family, indices) =
        FAMILIES.iter().find_map(|&(name, family)| Some((family, text.strip_prefix(name)?)))?;
    let indices: String = indices.chars().map(without_subscript).collect();
    let parts: Vec<&str> = indices.split(SEPARATORS).filter(|part| !part.is_empty()).collect();
    let (m, n) = match parts[..] {
        [both] if both.len() == 2 => both.split_at_checked(1)?,
        [m, n] => (m, n),
        _ => return None,
    };
    let mode = Mode { family, m: m.parse().ok()?, n: n.parse().ok()? };
    (mode.m.max(mode.n) <= HIGHEST_INDEX).then_some(mode)
}

fn without_subscript(sign: char) -> char {
    let mut digits = ('₀'..='₉').zip('0'..='9');
    digits.find(|&(subscript, _)| subscript == sign).map_or(sign, |(_, digit)| digit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn modes_are_read_as_books_write_them() {
        for text in ["TE21", " te 2,1", "TE_{21}", "H21", "TE₂₁", "TE(2, 1)"] {
            assert_eq!(read_mode(text), Some(Mode { family: Family::Te, m: 2, n: 1 }), "{text}");
        }
        for text in ["TE101", "TEM", "TE1", "TE-1,0", "TEé", "TM99,1"] {
            assert_eq!(read_mode(text), None, "{text}");
        }
    }
}
