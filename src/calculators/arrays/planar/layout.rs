//! The choice of lattice, or a table of positions.

use crate::calculators::frame::*;
use crate::formats::positions;
use crate::physics::arrays::lattice::Layout;
use crate::texts::message;
use crate::units::*;

pub(crate) const MOST_ELEMENTS: usize = 65_536;
/// In wavelengths. Single-precision phases are good to about a thousandth of a turn out here.
const WIDEST: f64 = 2000.0;
const IN_ROWS: &[&str] = &["rectangular", "circular", "cylindrical"];
const IN_RINGS: &[&str] = &["hexagonal", "concentric"];
const EXAMPLE: &str = r#"{"name": "example.csv", "text": "x (λ); y (λ); amplitude; phase (°)\n0; 0; 1; 0\n0.6; 0; 0.8; 0\n-0.6; 0; 0.8; 0\n0; 0.6; 0.8; 0\n0; -0.6; 0.8; 0\n"}"#;

pub(crate) fn inputs() -> Vec<Input> {
    let count =
        |key, default, most| Input::integer(key, "1", "64").default(default).within(1.0, most);
    let spacing = |key| Input::number(key, LENGTH, "0.2 λ", "4 λ").default("0.5 λ").positive();
    let inputs = [
        Input::choice(
            "lattice",
            &["rectangular", "circular", "hexagonal", "ring", "concentric", "cylindrical", "table"],
        ),
        count("columns", "8", 4096.0).when_old("lattice", IN_ROWS),
        count("rows", "8", 4096.0).when_old("lattice", IN_ROWS),
        spacing("spacing_x").when_old("lattice", IN_ROWS),
        spacing("spacing_y").when_old("lattice", IN_ROWS),
        count("rings", "4", 140.0).when_old("lattice", IN_RINGS),
        spacing("spacing").when_old("lattice", IN_RINGS),
        count("elements", "24", 4096.0).when_old("lattice", &["ring"]),
        Input::number("radius", LENGTH, "0.5 λ", "20 λ")
            .default("2 λ")
            .positive()
            .when_old("lattice", &["ring", "cylindrical"]),
        Input::new("file", Kind::File(&["csv", "txt"]))
            .default(EXAMPLE)
            .when_old("lattice", &["table"]),
        Input::choice("table_unit", &["wavelength", "m", "cm", "mm"])
            .when_old("lattice", &["table"]),
    ];
    section("lattice", inputs)
}

/// With the input to blame if the array is too large.
pub(crate) fn read(job: &Job, report: &mut Report) -> Result<(Layout, &'static str), Stop> {
    let wavelength = job.wavelength.unwrap_or(f64::NAN);
    let count = |key: &str| job.number(key) as usize;
    let size = |key: &str, most: f64| match job.number(key) / wavelength {
        size if (0.01..=most).contains(&size) => Ok(size),
        _ => Err(refuse_old(
            key,
            message("error-lattice-size").with("most", ELECTRICAL_SIZE.of(most)),
        )),
    };
    let too_many = |key: &str, count: usize| {
        refuse_old(
            key,
            message("error-element-limit").with("count", count).with("most", MOST_ELEMENTS),
        )
    };
    let (layout, key) = match job.choice("lattice") {
        "hexagonal" => (Layout::hexagonal(count("rings"), size("spacing", 100.0)?), "spacing"),
        "concentric" => (Layout::concentric(count("rings"), size("spacing", 100.0)?), "spacing"),
        "ring" => (Layout::ring(count("elements"), size("radius", WIDEST / 2.0)?), "radius"),
        "table" => {
            let unit = [("m", 1.0), ("cm", 0.01), ("mm", 0.001)]
                .into_iter()
                .find(|unit| unit.0 == job.choice("table_unit"));
            let bytes = job.file("file").map_or(&[][..], |file| file.1);
            let (sites, notes) = positions::read(
                bytes,
                wavelength,
                unit.map_or(wavelength, |unit| unit.1),
                MOST_ELEMENTS,
            )
            .map_err(|why| refuse_old("file", why))?;
            notes.into_iter().for_each(|note| report.warn(note));
            (Layout { sites, ..Layout::default() }, "file")
        }
        lattice => {
            let (counts, spacings) = (
                [count("columns"), count("rows")],
                [size("spacing_x", 100.0)?, size("spacing_y", 100.0)?],
            );
            let layout = match lattice {
                _ if counts[0] * counts[1] > MOST_ELEMENTS => {
                    return Err(too_many("columns", counts[0] * counts[1]));
                }
                "circular" => Layout::circular(counts, spacings),
                "cylindrical"
                    if counts[0] as f64 * spacings[0]
                        > std::f64::consts::TAU * size("radius", WIDEST)? * (1.0 + 1e-9) =>
                {
                    return Err(refuse_old("radius", "error-cylinder-overlap"));
                }
                "cylindrical" => Layout::cylindrical(counts, spacings, size("radius", WIDEST)?),
                _ => Layout::rectangular(counts, spacings),
            };
            (
                layout,
                if counts[1] as f64 * spacings[1] > counts[0] as f64 * spacings[0] {
                    "spacing_y"
                } else {
                    "spacing_x"
                },
            )
        }
    };
    if layout.sites.is_empty() {
        return Err(refuse_old(key, "error-no-elements"));
    } else if layout.sites.iter().any(|site| site.position.length() > WIDEST / 2.0) {
        return Err(refuse_old(
            key,
            message("error-array-length").with("most", ELECTRICAL_SIZE.of(WIDEST)),
        ));
    }
    Ok((layout, key))
}
