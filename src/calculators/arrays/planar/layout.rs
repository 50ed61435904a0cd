//! The choice of lattice, or a table of positions.

use crate::calculators::arrays::table_unit::TableUnit;
use crate::calculators::frame::*;
use crate::formats::positions;
use crate::physics::arrays::lattice::Layout;
use crate::texts::planar_array as text;
use crate::units::*;

pub(super) const MOST_ELEMENTS: usize = 65_536;
/// In wavelengths. Single-precision phases are good to about a thousandth of a turn out here.
const WIDEST: f64 = 2000.0;
/// Of a spacing or a radius, in wavelengths.
const LEAST_SIZE: f64 = 0.01;
/// In wavelengths. The grating lobes grow as its square.
const WIDEST_SPACING: f64 = 100.0;

const IN_ROWS: &[Lattice] = &[Lattice::Rectangular, Lattice::Circular, Lattice::Cylindrical];
const IN_RINGS: &[Lattice] = &[Lattice::Hexagonal, Lattice::Concentric];
const EXAMPLE: &str = concat!(
    r#"{"name": "example.csv", "text": "x (λ); y (λ); amplitude; phase (°)\n"#,
    r#"0; 0; 1; 0\n0.6; 0; 0.8; 0\n-0.6; 0; 0.8; 0\n0; 0.6; 0.8; 0\n0; -0.6; 0.8; 0\n"}"#,
);

choices! {
    pub(super) enum Lattice {
        Rectangular = "rectangular",
        Circular = "circular",
        Hexagonal = "hexagonal",
        Ring = "ring",
        Concentric = "concentric",
        Cylindrical = "cylindrical",
        Table = "table",
    }
}

inputs! {
    pub(super) struct LayoutInputs {
        lattice: Lattice = choice(),
        in_rows: Option<RowInputs> = RowInputs::declare().when(Self::lattice, IN_ROWS),
        in_rings: Option<RingInputs> = RingInputs::declare().when(Self::lattice, IN_RINGS),
        elements: Option<usize> = count("24", 4096.0).when(Self::lattice, &[Lattice::Ring]),
        radius: Option<f64> = number(LENGTH, "0.5 λ", "20 λ")
            .default("2 λ")
            .positive()
            .when(Self::lattice, &[Lattice::Ring, Lattice::Cylindrical]),
        table: Option<TableInputs> = TableInputs::declare().when(Self::lattice, &[Lattice::Table]),
    }

    pub(super) struct RowInputs {
        columns: usize = count("8", 4096.0),
        rows: usize = count("8", 4096.0),
        spacing_x: f64 = spacing(),
        spacing_y: f64 = spacing(),
    }

    pub(super) struct RingInputs {
        rings: usize = count("4", 140.0),
        spacing: f64 = spacing(),
    }

    pub(super) struct TableInputs {
        file: File = file(&["csv", "txt"]).default(EXAMPLE),
        table_unit: TableUnit = choice(),
    }
}

fn count(default: &'static str, most: f64) -> Input {
    integer("1", "64").default(default).within(1.0, most)
}

fn spacing() -> Input {
    number(LENGTH, "0.2 λ", "4 λ").default("0.5 λ").positive()
}

/// Refuses a `size` in wavelengths that is too small, or above `most`.
fn checked(input: Key, size: f64, most: f64) -> Result<f64, Stop> {
    if !(LEAST_SIZE..=most).contains(&size) {
        return Err(refuse(input, text::ERROR_LATTICE_SIZE.with("most", ELECTRICAL_SIZE.of(most))));
    }
    Ok(size)
}

impl LayoutInputs {
    /// The input to blame if the array is too large.
    pub(super) fn size_key(&self, wavelength: f64) -> Key {
        match (self.lattice, &self.in_rows) {
            (_, Some(rows)) if rows.is_upright(wavelength) => RowInputs::spacing_y,
            (_, Some(_)) => RowInputs::spacing_x,
            (Lattice::Ring, _) => Self::radius,
            (Lattice::Table, _) => TableInputs::file,
            _ => RingInputs::spacing,
        }
    }

    /// The rows and columns of a lattice that fills them, so that each can have a taper.
    pub(super) fn full_rows(&self) -> Option<&RowInputs> {
        self.in_rows.as_ref().filter(|_| self.lattice != Lattice::Circular)
    }

    pub(super) fn layout(&self, report: &mut Report, wavelength: f64) -> Result<Layout, Stop> {
        let layout = match self.lattice {
            Lattice::Rectangular | Lattice::Circular | Lattice::Cylindrical => {
                self.of_rows(wavelength)?
            }
            Lattice::Hexagonal | Lattice::Concentric => self.of_rings(wavelength)?,
            Lattice::Ring => {
                let radius = self.checked_radius(wavelength, WIDEST / 2.0)?;
                Layout::ring(self.elements.needed()?, radius)
            }
            Lattice::Table => self.table.as_ref().needed()?.layout(report, wavelength)?,
        };
        if layout.sites.is_empty() {
            return Err(refuse(self.size_key(wavelength), text::ERROR_NO_ELEMENTS));
        }
        if layout.sites.iter().any(|site| site.position.length() > WIDEST / 2.0) {
            let why = text::ERROR_ARRAY_LENGTH.with("most", ELECTRICAL_SIZE.of(WIDEST));
            return Err(refuse(self.size_key(wavelength), why));
        }
        Ok(layout)
    }

    fn checked_radius(&self, wavelength: f64, most: f64) -> Result<f64, Stop> {
        checked(Self::radius, self.radius.needed()? / wavelength, most)
    }

    fn of_rows(&self, wavelength: f64) -> Result<Layout, Stop> {
        let &RowInputs { columns, rows, spacing_x, spacing_y } = self.in_rows.as_ref().needed()?;
        let across = checked(RowInputs::spacing_x, spacing_x / wavelength, WIDEST_SPACING)?;
        let up = checked(RowInputs::spacing_y, spacing_y / wavelength, WIDEST_SPACING)?;
        if columns * rows > MOST_ELEMENTS {
            let why = text::ERROR_ELEMENT_LIMIT.with("count", columns * rows);
            return Err(refuse(RowInputs::columns, why.with("most", MOST_ELEMENTS)));
        }
        Ok(match self.lattice {
            Lattice::Circular => Layout::circular([columns, rows], [across, up]),
            Lattice::Cylindrical => {
                let radius = self.checked_radius(wavelength, WIDEST)?;
                if Layout::overlaps_on_cylinder(columns, across, radius) {
                    return Err(refuse(Self::radius, text::ERROR_CYLINDER_OVERLAP));
                }
                Layout::cylindrical([columns, rows], [across, up], radius)
            }
            _ => Layout::rectangular([columns, rows], [across, up]),
        })
    }

    fn of_rings(&self, wavelength: f64) -> Result<Layout, Stop> {
        let &RingInputs { rings, spacing } = self.in_rings.as_ref().needed()?;
        let spacing = checked(RingInputs::spacing, spacing / wavelength, WIDEST_SPACING)?;
        Ok(match self.lattice {
            Lattice::Hexagonal => Layout::hexagonal(rings, spacing),
            _ => Layout::concentric(rings, spacing),
        })
    }
}

impl RowInputs {
    /// Whether it is higher than it is wide.
    fn is_upright(&self, wavelength: f64) -> bool {
        let width = self.columns as f64 * (self.spacing_x / wavelength);
        let height = self.rows as f64 * (self.spacing_y / wavelength);
        height > width
    }
}

impl TableInputs {
    fn layout(&self, report: &mut Report, wavelength: f64) -> Result<Layout, Stop> {
        let unit = self.table_unit.in_metres(wavelength);
        let (sites, notes) = positions::read(&self.file.bytes, wavelength, unit, MOST_ELEMENTS)
            .map_err(|why| refuse(Self::file, why))?;
        notes.into_iter().for_each(|note| report.warn(note));
        Ok(Layout::scattered(sites))
    }
}
