//! A region's outline, from a country's name, a list of corners or a file.

use crate::calculators::frame::*;
use crate::formats::geojson;
use crate::formats::world::{countries, folded};
use crate::physics::coverage::{Outline, without_outlying};
use crate::texts::satellite as text;
use crate::units::ANGLE;

/// Those in common use that are not a country's code, each with that code.
const ABBREVIATIONS: [(&str, &str); 5] =
    [("usa", "US"), ("eeuu", "US"), ("eua", "US"), ("uk", "GB"), ("uae", "AE")];
const MOST_CORNERS: usize = 2000;
const MOST_FILE_CORNERS: usize = 200_000;

inputs! {
    pub(super) struct CornerInputs {
        longitude: Option<f64> = longitude(),
        latitude: Option<f64> = number(ANGLE, "-80°", "80°").within(-90.0, 90.0),
    }
}

pub(super) fn longitude() -> Input {
    number(ANGLE, "-180°", "180°").within(-360.0, 360.0)
}

pub(super) fn corner_list() -> Input {
    list(CornerInputs::declare(), MOST_CORNERS)
}

pub(super) fn outline_file() -> Input {
    file(&[".geojson", ".json"])
}

/// The alternatives that give one region.
pub(super) struct OutlineSource<'a> {
    pub country: Option<&'a str>,
    pub country_input: Key,
    pub corners: Option<&'a Listed<CornerInputs>>,
    pub corners_input: Key,
    pub file: Option<&'a File>,
    pub keeps_outlying_land: bool,
}

/// An outline, and the input that gave it.
pub(super) struct GivenOutline {
    pub input: Key,
    pub outline: Outline,
}

impl OutlineSource<'_> {
    /// `None` if none of the alternatives is given.
    pub(super) fn read(&self, report: &mut Report) -> Result<Option<GivenOutline>, Stop> {
        let given = if let Some(name) = self.country {
            GivenOutline {
                input: self.country_input,
                outline: self.of_country(report, name)?,
            }
        } else if let Some(Listed(corners)) = self.corners {
            let input = self.corners_input;
            let places = corners.iter().map(|corner| Some([corner.longitude?, corner.latitude?]));
            let ring =
                places.collect::<Option<_>>().ok_or_else(|| refuse(input, text::ERROR_CORNER))?;
            GivenOutline { input, outline: vec![ring] }
        } else if let Some(file) = self.file {
            let outline = geojson::read(&file.bytes).map_err(|why| refuse(file.key, why))?;
            GivenOutline { input: file.key, outline }
        } else {
            return Ok(None);
        };
        if given.outline.iter().any(|ring| ring.len() < 3) {
            return Err(refuse(given.input, text::ERROR_FEW_CORNERS));
        }
        if given.outline.iter().map(Vec::len).sum::<usize>() > MOST_FILE_CORNERS {
            return Err(refuse(given.input, text::ERROR_TOO_MANY.with("most", MOST_FILE_CORNERS)));
        }
        Ok(Some(given))
    }

    fn of_country(&self, report: &mut Report, typed: &str) -> Result<Outline, Stop> {
        let wanted = folded(typed);
        let abbreviation = ABBREVIATIONS.iter().find(|(short, _)| *short == wanted);
        let wanted = abbreviation.map_or(wanted, |(_, code)| folded(code));
        let is_wanted = |names: &[String]| names.iter().any(|name| folded(name) == wanted);
        let Some(country) = countries().iter().find(|country| is_wanted(&country.names)) else {
            return Err(unknown_country(self.country_input, typed, &wanted));
        };
        if self.keeps_outlying_land {
            return Ok(country.rings.clone());
        }
        let outline = without_outlying(country.rings.clone());
        report.warn_if(
            outline.len() < country.rings.len(),
            text::WARNING_OUTLYING.with("name", typed),
        );
        Ok(outline)
    }
}

/// Suggests the names that start with the same two letters as `wanted`, which is folded.
fn unknown_country(input: Key, typed: &str, wanted: &str) -> Stop {
    let all = countries().iter().flat_map(|country| &country.names);
    let names: Vec<String> = all.map(|name| name.to_lowercase()).collect();
    let starts_alike = |name: &str| folded(name).chars().take(2).eq(wanted.chars().take(2));
    let is_code = |name: &str| name.len() <= 2;
    let names = names.iter().map(String::as_str);
    let mut alike: Vec<&str> = names.filter(|name| !is_code(name) && starts_alike(name)).collect();
    if alike.is_empty() {
        alike.push("mexico, chile, spain, …");
    }
    refuse(input, unknown_name(text::ERROR_UNKNOWN_COUNTRY, typed, &alike))
}
