//! Where a scan comes from: a file, or a simulated array or aperture.

use crate::calculators::arrays::table_unit::TableUnit;
use crate::calculators::frame::*;
use crate::calculators::patterns::blame;
use crate::formats::scan::{self, MOST_POINTS};
use crate::math::from_decibels;
use crate::math::progress::stage;
use crate::physics::near_field::measurement::{AntennaSize, Measurement};
use crate::physics::near_field::simulated::{SlotAntenna, Slots};
use crate::physics::near_field::{Run, Surface};
use crate::texts::near_field as text;
use crate::units::*;
use std::f64::consts::PI;
use std::ops::RangeInclusive;

/// Of an antenna's diagonal, in wavelengths. The work grows as its fourth power.
const LARGEST: f64 = 80.0;
/// Along one axis of a file's scan.
const MOST_SAMPLES: usize = 2048;
/// Of a file's scan, in wavelengths or radians. Others suggest a wrong unit.
const LIKELY_STEPS: RangeInclusive<f64> = 1e-3..=100.0;

const SIMULATED: &[Origin] = &[Origin::Array, Origin::Aperture];
const TABLE_UNITS: &[TableUnit] =
    &[TableUnit::Metre, TableUnit::Centimetre, TableUnit::Millimetre, TableUnit::Wavelength];

choices! {
    pub(super) enum Origin { Array = "array", Aperture = "aperture", File = "file" }
    pub(super) enum TimeConvention { PlusJ = "plus-j", MinusI = "minus-i" }
}

choices! {
    impl Surface {
        "planar" => Surface::Plane,
        "cylindrical" => Surface::Cylinder,
        "spherical" => Surface::Sphere,
    }
}

inputs! {
    pub(super) struct SourceInputs {
        [text::SECTION_ANTENNA]
        source: Origin = choice(),
        array: Option<ArrayInputs> = ArrayInputs::declare().when(Self::source, &[Origin::Array]),
        antenna_size: Option<f64> = number(LENGTH, "2 λ", "30 λ")
            .default("6 λ")
            .positive()
            .when(Self::source, &[Origin::Aperture, Origin::File]),
        beam: Option<BeamInputs> = BeamInputs::declare().when(Self::source, SIMULATED).more(),
        table: Option<TableInputs> = TableInputs::declare().when(Self::source, &[Origin::File]),

        [text::SECTION_SCAN]
        geometry: Surface = choice(),
        distance: Option<f64> = number(LENGTH, "2 λ", "30 λ").designed().positive(),
        line: Option<LineInputs> = LineInputs::declare()
            .when(Self::source, SIMULATED)
            .when(Self::geometry, &[Surface::Plane, Surface::Cylinder]),
        angle_step: Option<f64> = number(ANGLE, "1°", "15°")
            .within(0.25, 60.0)
            .when(Self::source, SIMULATED)
            .when(Self::geometry, &[Surface::Cylinder, Surface::Sphere]),
    }

    pub(super) struct ArrayInputs {
        columns: usize = integer("2", "16").default("8").within(1.0, 64.0),
        rows: usize = integer("2", "16").default("8").within(1.0, 64.0),
        spacing: f64 = number(LENGTH, "0.4 λ", "1.2 λ").default("0.7 λ").positive(),
        /// Counted from 1, so that 0 is none.
        dead_element: usize = integer("0", "64").default("0").within(0.0, 4096.0),
    }

    pub(super) struct BeamInputs {
        edge_taper: f64 = number(DECIBELS, "-25 dB", "0 dB").default("-10 dB").within(-60.0, 0.0),
        steer_theta: f64 = number(ANGLE, "-40°", "40°").default("0°").within(-80.0, 80.0),
    }

    pub(super) struct TableInputs {
        file: Option<File> = file(&["csv", "txt"]),
        table_unit: TableUnit = choice_of(TABLE_UNITS),
        time_convention: TimeConvention = choice(),
    }

    /// A straight axis of a simulated scan.
    pub(super) struct LineInputs {
        scan_length: f64 = number(LENGTH, "8 λ", "128 λ").default("40 λ").positive(),
        step: f64 = number(LENGTH, "0.25 λ", "1.2 λ").default("0.45 λ").positive(),
    }
}

/// The antenna of a simulated scan.
pub(super) struct Simulation {
    pub antenna: SlotAntenna,
    /// As it was scanned, with its dead element.
    pub slots: Slots,
}

/// Refuses a `size` in wavelengths that lies outside `allowed`.
fn checked(input: Key, size: f64, allowed: RangeInclusive<f64>) -> Result<f64, Stop> {
    if !allowed.contains(&size) {
        let why = text::ERROR_OUTSIDE
            .with("least", ELECTRICAL_SIZE.of(*allowed.start()))
            .with("most", ELECTRICAL_SIZE.of(*allowed.end()));
        return Err(refuse(input, why));
    }
    Ok(size)
}

impl SourceInputs {
    pub(super) fn measure(
        &self,
        job: &Job,
        report: &mut Report,
        wavelength: f64,
    ) -> Result<(Measurement, Option<Simulation>), Stop> {
        if let Some(table) = &self.table {
            return Ok((self.load(report, table, wavelength)?, None));
        }
        let antenna = self.antenna(wavelength)?;
        let distance = self.scan_distance(report, antenna.size, wavelength)?;
        let slots = antenna.mounted(self.geometry, self.dead_index(&antenna)?);
        let axes = self.axes(report, antenna.size, wavelength)?;
        let scan = slots
            .scan(axes, distance, &stage(job.progress, 0.0, 0.4))
            .map_err(blame(Self::source))?;
        let write = || scan::write(&scan, self.geometry, wavelength).into();
        report.download(text::DOWNLOAD_SCAN, "scan.csv".into(), &write);
        let measurement = Measurement::new(self.geometry, scan, antenna.size);
        Ok((measurement, Some(Simulation { antenna, slots })))
    }

    /// Of an aperture or of a file's antenna, in wavelengths.
    fn diameter(&self, wavelength: f64) -> Result<f64, Stop> {
        checked(Self::antenna_size, self.antenna_size.needed()? / wavelength, 0.5..=LARGEST)
    }

    /// In wavelengths.
    fn scan_distance(
        &self,
        report: &mut Report,
        size: AntennaSize,
        wavelength: f64,
    ) -> Result<f64, Stop> {
        let allowed = size.least_distance(self.geometry)..=1e4;
        let distance = match self.distance {
            Some(distance) => checked(Self::distance, distance / wavelength, allowed)?,
            None => size.usual_distance(self.geometry),
        };
        report.derived(Self::distance, distance * wavelength);
        Ok(distance)
    }

    fn load(
        &self,
        report: &mut Report,
        table: &TableInputs,
        wavelength: f64,
    ) -> Result<Measurement, Stop> {
        let size = AntennaSize::round(self.diameter(wavelength)?);
        let distance = self.scan_distance(report, size, wavelength)?;
        let Some(file) = &table.file else {
            return Err(refuse(TableInputs::file, text::ERROR_NO_SCAN));
        };
        let unit = table.table_unit.in_metres(wavelength);
        let (mut scan, notes) = scan::read(&file.bytes, self.geometry, distance, wavelength, unit)
            .map_err(|why| refuse(TableInputs::file, why))?;
        let is_likely =
            |axis: &Run| axis.count <= MOST_SAMPLES && LIKELY_STEPS.contains(&axis.step);
        if !scan.axes.iter().all(is_likely) {
            return Err(refuse(TableInputs::file, text::ERROR_SCAN_STEPS));
        }

        notes.into_iter().for_each(|note| report.warn(note));
        match table.time_convention {
            TimeConvention::PlusJ => report.warn(text::WARNING_TIME_PLUS_J),
            TimeConvention::MinusI => {
                report.warn(text::WARNING_TIME_MINUS_I);
                scan.conjugate();
            }
        }
        if self.distance.is_none() {
            let assumed = LENGTH.of(distance * wavelength);
            report.warn(text::WARNING_ASSUMED_DISTANCE.with("distance", assumed));
        }
        Ok(Measurement::new(self.geometry, scan, size))
    }

    fn antenna(&self, wavelength: f64) -> Result<SlotAntenna, Stop> {
        let beam = self.beam.as_ref().needed()?;
        let edge = from_decibels(beam.edge_taper / 2.0);
        let steering = beam.steer_theta.to_radians();
        let Some(ArrayInputs { columns, rows, spacing, .. }) = self.array else {
            return Ok(SlotAntenna::aperture(self.diameter(wavelength)?, edge, steering));
        };
        let widest = LARGEST / (columns as f64).hypot(rows as f64);
        let spacing = checked(ArrayInputs::spacing, spacing / wavelength, 0.1..=widest)?;
        Ok(SlotAntenna::array(columns, rows, spacing, edge, steering))
    }

    fn dead_index(&self, antenna: &SlotAntenna) -> Result<Option<usize>, Stop> {
        let number = self.array.as_ref().map_or(0, |array| array.dead_element);
        let count = antenna.layout.sites.len();
        if number > count {
            let why = text::ERROR_MUST_BE_AT_MOST.with("limit", count);
            return Err(refuse(ArrayInputs::dead_element, why));
        }
        Ok(number.checked_sub(1))
    }

    fn axes(
        &self,
        report: &mut Report,
        size: AntennaSize,
        wavelength: f64,
    ) -> Result<[Run; 2], Stop> {
        // In half a turn.
        let steps = match self.angle_step {
            Some(step) => (180.0 / step).round() as usize,
            None => size.needed_steps(),
        };
        let around = Run { first: -PI, step: PI / steps as f64, count: 2 * steps };
        report.derived(Self::angle_step, around.step.to_degrees());
        let line = || self.line.as_ref().needed()?.run(wavelength);
        Ok(match self.geometry {
            Surface::Plane => [line()?; 2],
            Surface::Cylinder => [around, line()?],
            Surface::Sphere => [around, Run::between(0.0, PI, steps + 1)],
        })
    }
}

impl LineInputs {
    /// Centred on the antenna, in wavelengths.
    fn run(&self, wavelength: f64) -> Result<Run, Stop> {
        let length = checked(Self::scan_length, self.scan_length / wavelength, 1.0..=1e3)?;
        let step = checked(Self::step, self.step / wavelength, 0.05..=10.0)?;
        let count = ((length / step).round() as usize + 1).max(2);
        if count * count > MOST_POINTS {
            let why = text::ERROR_SCAN_SIZE.with("count", count * count).with("most", MOST_POINTS);
            return Err(refuse(Self::step, why));
        }
        Ok(Run { first: -step * (count - 1) as f64 / 2.0, step, count })
    }
}
