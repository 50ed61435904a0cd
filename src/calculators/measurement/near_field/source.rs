//! Where a scan comes from: a file, or a simulated array or aperture.

use crate::calculators::frame::*;
use crate::calculators::patterns::blame_old as blame;
use crate::formats::scan::{self, MOST_POINTS};
use crate::math::progress::stage;
use crate::math::{cis_turns, from_decibels};
use crate::physics::Vec3;
use crate::physics::arrays::lattice::Layout;
use crate::physics::near_field::simulated::{Slots, Surface};
use crate::physics::near_field::{Run, Scan};
use crate::physics::turned::Attitude;
use crate::texts::message;
use crate::units::*;
use std::f64::consts::{PI, TAU};

const SIMULATED: &[&str] = &["array", "aperture"];
/// In wavelengths.
const LARGEST: f64 = 80.0;

pub(crate) fn inputs() -> Vec<Input> {
    let array = |input: Input| input.when_old("source", &["array"]);
    let antenna = [
        Input::choice("source", &["array", "aperture", "file"]),
        array(Input::integer("columns", "2", "16").default("8").within(1.0, 64.0)),
        array(Input::integer("rows", "2", "16").default("8").within(1.0, 64.0)),
        array(Input::number("spacing", LENGTH, "0.4 λ", "1.2 λ").default("0.7 λ").positive()),
        array(Input::integer("dead_element", "0", "64").default("0").within(0.0, 4096.0)),
        Input::number("antenna_size", LENGTH, "2 λ", "30 λ")
            .default("6 λ")
            .positive()
            .when_old("source", &["aperture", "file"]),
        Input::number("edge_taper", DECIBELS, "-25 dB", "0 dB")
            .default("-10 dB")
            .within(-60.0, 0.0)
            .when_old("source", SIMULATED)
            .more(),
        Input::number("steer_theta", ANGLE, "-40°", "40°")
            .default("0°")
            .within(-80.0, 80.0)
            .when_old("source", SIMULATED)
            .more(),
        Input::new("file", Kind::File(&["csv", "txt"])).when_old("source", &["file"]),
        Input::choice("table_unit", &["m", "cm", "mm", "wavelength"]).when_old("source", &["file"]),
        Input::choice("time_convention", &["plus-j", "minus-i"]).when_old("source", &["file"]),
    ];
    let open = |input: Input| {
        input.when_old("source", SIMULATED).when_old("geometry", &["planar", "cylindrical"])
    };
    let scan = [
        Input::choice("geometry", &["planar", "cylindrical", "spherical"]),
        Input::number("distance", LENGTH, "2 λ", "30 λ").designed().positive(),
        open(Input::number("scan_length", LENGTH, "8 λ", "128 λ").default("40 λ").positive()),
        open(Input::number("step", LENGTH, "0.25 λ", "1.2 λ").default("0.45 λ").positive()),
        Input::number("angle_step", ANGLE, "1°", "15°")
            .within(0.25, 60.0)
            .when_old("source", SIMULATED)
            .when_old("geometry", &["cylindrical", "spherical"]),
    ];
    [section("antenna", antenna), section("scan", scan)].concat()
}

pub(crate) struct Source {
    pub surface: Surface,
    pub scan: Scan,
    /// Across the antenna, in wavelengths: its longer side, and its diagonal.
    pub size: [f64; 2],
    /// From the antenna's own axes, on which it faces z, to the scan's.
    pub attitude: Attitude,
    pub truth: Option<Slots>,
    /// An array's lattice, and the amplitude that each element should have.
    pub elements: Option<([Run; 2], Vec<f64>)>,
}

/// The order beyond which the modes of an antenna this large carry no power to speak of.
pub(crate) fn order_for(diagonal: f64) -> usize {
    (PI * diagonal).ceil() as usize + 10
}

pub(crate) fn read(job: &Job, report: &mut Report) -> Result<Source, Stop> {
    let wavelength = job.wavelength.unwrap_or(f64::NAN);
    let length = |key: &str, least: f64, most: f64| match job.number(key) / wavelength {
        own if (least..=most).contains(&own) => Ok(own),
        _ => Err(refuse_old(
            key,
            message("error-outside")
                .with("least", ELECTRICAL_SIZE.of(least))
                .with("most", ELECTRICAL_SIZE.of(most)),
        )),
    };
    let axes = [Vec3::new(0.0, 1.0, 0.0), Vec3::new(0.0, 0.0, 1.0), Vec3::new(1.0, 0.0, 0.0)];
    let (surface, attitude) = match job.choice("geometry") {
        "cylindrical" => (Surface::Cylinder, Attitude(axes)),
        "spherical" => (Surface::Sphere, Attitude::rolled(0.0)),
        _ => (Surface::Plane, Attitude::rolled(0.0)),
    };
    let (layout, size) = if job.choice("source") == "array" {
        let counts = ["columns", "rows"].map(|key| job.number(key));
        let spacing = length("spacing", 0.1, LARGEST / counts[0].hypot(counts[1]))?;
        (
            Layout::rectangular(counts.map(|count| count as usize), [spacing; 2]),
            [counts[0].max(counts[1]), counts[0].hypot(counts[1])].map(|own| own * spacing),
        )
    } else {
        let size = length("antenna_size", 0.5, LARGEST)?;
        let count = (size / 0.4).ceil();
        (Layout::circular([count as usize; 2], [size / count; 2]), [size; 2])
    };
    let least = if surface == Surface::Plane { 0.5 } else { size[1] / 2.0 + 0.5 };
    let distance = if job.optional("distance").is_some() {
        length("distance", least, 1e4)?
    } else {
        least + 2.5
    };
    report.derived_old("distance", distance * wavelength);
    if job.choice("source") == "file" {
        let (_, bytes) = job.file("file").ok_or_else(|| refuse_old("file", "error-no-scan"))?;
        let unit = [("m", 1.0), ("cm", 0.01), ("mm", 0.001)]
            .into_iter()
            .find(|unit| unit.0 == job.choice("table_unit"));
        let (mut scan, notes) = scan::read(
            bytes,
            surface,
            distance,
            wavelength,
            unit.map_or(wavelength, |unit| unit.1),
        )
        .map_err(|why| refuse_old("file", why))?;
        notes.into_iter().for_each(|note| report.warn(note));
        if job.choice("time_convention") == "minus-i" {
            scan.fields.iter_mut().flatten().for_each(|field| *field = field.conj());
        }
        report.warn(format!("warning-time-{}", job.choice("time_convention")));
        if job.optional("distance").is_none() {
            report.warn(
                message("warning-assumed-distance")
                    .with("distance", LENGTH.of(distance * wavelength)),
            );
        }
        if scan.axes.iter().any(|axis| axis.count > 2048 || !(1e-3..=100.0).contains(&axis.step)) {
            return Err(refuse_old("file", "error-scan-steps"));
        }
        return Ok(Source { surface, scan, size, attitude, truth: None, elements: None });
    }

    let (edge, tilt, dead) = (
        from_decibels(job.number("edge_taper") / 2.0),
        job.radians("steer_theta").sin(),
        job.optional("dead_element").unwrap_or(0.0) as usize,
    );
    if dead > layout.sites.len() {
        return Err(refuse_old(
            "dead_element",
            message("error-must-be-at-most").with("limit", layout.sites.len()),
        ));
    }
    let amplitudes: Vec<_> = layout
        .sites
        .iter()
        .map(|site| 1.0 - (1.0 - edge) * (2.0 * site.position.length() / size[1]).powi(2))
        .collect();
    let slot = |index: usize| {
        let place = layout.sites[index].position;
        (
            attitude.outward(place),
            cis_turns(-place.x * tilt) * if index + 1 == dead { 0.0 } else { amplitudes[index] },
        )
    };
    let slots = Slots::new(
        &(0..amplitudes.len()).map(slot).collect::<Vec<_>>(),
        attitude.outward(Vec3::new(1.0, 0.0, 0.0)),
    );
    let halves = job
        .optional("angle_step")
        .map_or(order_for(size[1]) + 1, |step| (180.0 / step).round() as usize);
    let around = Run { first: -PI, step: PI / halves as f64, count: 2 * halves };
    let line = || {
        let (span, step) = (length("scan_length", 1.0, 1e3)?, length("step", 0.05, 10.0)?);
        let count = ((span / step).round() as usize + 1).max(2);
        let too_many = refuse_old(
            "step",
            message("error-scan-size").with("count", count * count).with("most", MOST_POINTS),
        );
        (count * count <= MOST_POINTS)
            .then_some(Run { first: -step * (count - 1) as f64 / 2.0, step, count })
            .ok_or(too_many)
    };
    let axes = match surface {
        Surface::Plane => [line()?; 2],
        Surface::Cylinder => [around, line()?],
        Surface::Sphere => [around, Run::between(0.0, TAU / 2.0, halves + 1)],
    };
    report.derived_old("angle_step", around.step.to_degrees());
    let scan = slots
        .scan(surface, axes, distance, &stage(job.progress, 0.0, 0.4))
        .map_err(blame("source"))?;
    report.download_old("scan", "scan.csv".into(), &|| {
        scan::write(&scan, surface, wavelength).into()
    });
    let elements =
        layout.grid.filter(|_| job.choice("source") == "array").map(|grid| (grid, amplitudes));
    Ok(Source { surface, scan, size, attitude, truth: Some(slots), elements })
}
