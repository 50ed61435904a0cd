//! The choice of an array's element.

use crate::calculators::chosen::ChosenAntenna;
use crate::calculators::frame::{Input, Job, Kind, Report, Stop, refuse_old, section};
use crate::math::decibels;
use crate::physics::arrays::Element;
use crate::physics::turned::Attitude;
use crate::units::*;

/// One, but for rounding.
const LOSSLESS: f64 = 1.0 - 1e-9;

/// `roll` is the default turn of the element about its beam.
pub(crate) fn inputs(roll: &'static str) -> Vec<Input> {
    let dipole = |input: Input| input.when_old("element", &["dipole"]);
    let turned =
        Input::number("element_roll", ANGLE, "0°", "90°").default(roll).within(-360.0, 360.0);
    let inputs = [
        Input::choice("element", &["isotropic", "cos-q", "dipole", "antenna"]),
        Input::number("element_q", NUMBER, "0", "10")
            .default("1")
            .within(0.0, 1000.0)
            .when_old("element", &["cos-q"]),
        Input::new("element_antenna", Kind::Antenna)
            .default("patch")
            .when_old("element", &["antenna"]),
        dipole(Input::new("coupling", Kind::Flag).default("false")),
        dipole(Input::number("ground_distance", LENGTH, "0.1 λ", "0.5 λ").positive()),
        turned.when_old("element", &["dipole", "antenna"]).more(),
    ];
    section("element", inputs)
}

/// In wavelengths.
pub(crate) fn ground_distance(job: &Job) -> Option<f64> {
    job.optional("ground_distance")
        .zip(job.wavelength)
        .map(|(distance, wavelength)| distance / wavelength)
}

pub(crate) fn roll(job: &Job) -> Attitude {
    Attitude::rolled(job.optional("element_roll").unwrap_or(0.0).to_radians())
}

/// Shares of the power that is fed to an element.
#[derive(Clone, Copy)]
pub(crate) struct Efficiency {
    /// Not turned to heat.
    pub radiated: f64,
    /// In its pattern: gain over directivity. A reflector's roughness and obstacles scatter some of what it radiates.
    pub in_pattern: f64,
}

pub(crate) fn read(job: &Job, report: &mut Report) -> Result<(Element, Efficiency), Stop> {
    report.hold_caveat_old(job.choice("element") == "dipole", "dipole");
    report.hold_obstacle_old(job.flag("coupling"), "coupling");
    let mut efficiency = Efficiency { radiated: 1.0, in_pattern: 1.0 };
    let element = match job.choice("element") {
        "cos-q" => Element::cos_q(job.number("element_q")),
        "dipole"
            if ground_distance(job).is_some_and(|distance| !(0.02..=2.0).contains(&distance)) =>
        {
            return Err(refuse_old("ground_distance", "error-ground-distance"));
        }
        "dipole" => Element::dipole(ground_distance(job)),
        "antenna" => {
            let chosen = ChosenAntenna::solve_old(job, report, "element_antenna")?;
            if chosen.skyward.is_some() {
                report.warn("warning-turned-earth");
            }
            efficiency.radiated = chosen.efficiency;
            efficiency.in_pattern = chosen.share_in_pattern();
            let antenna = chosen.antenna;
            Element::new(antenna.field, antenna.beam, antenna.size.max(0.1))
        }
        _ => Element::ISOTROPIC,
    };
    Ok((element.turned(roll(job)), efficiency))
}

/// The gain of an array of lossy elements, from its `directivity` as a power ratio.
pub(crate) fn report_gain(report: &mut Report, directivity: f64, efficiency: Efficiency) {
    if efficiency.in_pattern < LOSSLESS {
        report.value_old("gain", GAIN.of(decibels(directivity * efficiency.in_pattern))).headline();
        report.value_old("radiation_efficiency", FRACTION.of(efficiency.radiated));
    }
}
