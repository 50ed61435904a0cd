//! The outlines of the world's countries. www/build/world.ts writes the file.
//!
//! It is part of the native program. In the browser it is a download of its own, which the page
//! supplies when something has asked for it.

use std::sync::OnceLock;

const STEPS_PER_DEGREE: f64 = 50.0;

pub(crate) struct Country {
    /// In English, in Spanish, as Natural Earth has it, and by its ISO code; without repeats.
    pub names: Vec<String>,
    /// Longitude and latitude in degrees. A ring across the 180° meridian runs on past it.
    pub rings: Vec<Vec<[f64; 2]>>,
}

static COUNTRIES: OnceLock<Vec<Country>> = OnceLock::new();
/// Set when the countries were asked for before they were supplied.
#[cfg(target_arch = "wasm32")]
pub(crate) static MISSED: std::sync::atomic::AtomicBool = std::sync::atomic::AtomicBool::new(false);

fn ring(text: &str) -> Vec<[f64; 2]> {
    let mut steps = Vec::new();
    let mut bits = 0i32;
    let mut shift = 0;
    for code in text.bytes().map(|byte| i32::from(byte) - 63) {
        bits |= (code & 31).wrapping_shl(shift);
        shift += 5;
        if code < 32 {
            steps.push(
                f64::from(if bits & 1 == 1 { !(bits >> 1) } else { bits >> 1 }) / STEPS_PER_DEGREE,
            );
            bits = 0;
            shift = 0;
        }
    }
    let mut at = [0.0; 2];
    let step = |step: &[f64]| {
        at = [at[0] + step[0] - 360.0 * (step[0] / 360.0).round(), at[1] + step[1]];
        at
    };
    steps.chunks_exact(2).map(step).collect()
}

pub(crate) fn supply(text: &str) -> &'static [Country] {
    let country = |line: &str| {
        let mut fields = line.split('\t');
        Country {
            names: fields.next().unwrap_or_default().split('/').map(String::from).collect(),
            rings: fields.map(ring).collect(),
        }
    };
    COUNTRIES.get_or_init(|| text.lines().skip(1).map(country).collect())
}

#[cfg(not(target_arch = "wasm32"))]
pub(crate) fn countries() -> &'static [Country] {
    supply(include_str!("world.txt"))
}

#[cfg(target_arch = "wasm32")]
pub(crate) fn countries() -> &'static [Country] {
    MISSED.store(COUNTRIES.get().is_none(), std::sync::atomic::Ordering::Relaxed);
    COUNTRIES.get().map_or(&[], |countries| countries)
}

/// In lower case and without accents, so that a name is found however it is typed.
pub(crate) fn folded(name: &str) -> String {
    let plain = |c: char| {
        "áéíóúüñôãçèâ"
            .chars()
            .zip("aeiouunoacea".chars())
            .find(|pair| pair.0 == c)
            .map_or(c, |pair| pair.1)
    };
    name.to_lowercase().chars().map(plain).filter(|c| c.is_alphanumeric()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn iceland_is_where_it_belongs() {
        let iceland = countries()
            .iter()
            .find(|country| country.names.iter().any(|name| folded(name) == "islandia"))
            .unwrap();
        assert!(
            iceland.rings[0]
                .iter()
                .all(|[east, north]| (-25.0..-13.0).contains(east) && (63.0..67.0).contains(north))
        );
    }
}
