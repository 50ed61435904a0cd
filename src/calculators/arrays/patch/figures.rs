//! A patch's impedance, patterns, losses and axial ratio.

use super::Solved;
use crate::calculators::arrays::level;
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{VSWR_2, impedance_chart, vswr_circle, xy};
use crate::calculators::networks::sweep;
use crate::calculators::patterns::{
    blame_old as blame, gain_axis, report_balloon_old as report_balloon,
};
use crate::figure::*;
use crate::math::{decibels, linspace};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::patch::{Modes, axial_ratio};
use crate::physics::patterns::reader::{Beams, Ends, Precision, Trace};
use crate::units::*;
use std::f64::consts::FRAC_PI_2;

/// A beam that is still above half power at the ground plane has no width.
pub(crate) fn report_beamwidths(report: &mut Report, solved: &Solved) {
    let field = solved.field(solved.resonance.frequency, 1.0);
    let gain = |theta: f64, phi: f64| {
        field.field(Direction::new(theta, phi)).map_or(f64::NAN, Field::gain)
    };
    let thetas = linspace(1e-6 - FRAC_PI_2, FRAC_PI_2 - 1e-6, 61);
    for (key, phi) in [("beamwidth_xz", 0.0), ("beamwidth_yz", FRAC_PI_2)] {
        let exact = |theta: f64| gain(theta, phi);
        let powers: Vec<f64> = thetas.iter().map(|&theta| exact(theta)).collect();
        let trace = Trace::new(&thetas, &powers, Ends::Edge, Precision::DOUBLE).refined_by(&exact);
        let [from, to] =
            trace.read(0.0, Beams::default()).half_power.map(|theta| theta.unwrap_or(f64::NAN));
        report.value_old(key, degrees(to - from));
    }
}

pub(crate) fn report_all(
    job: &Job,
    report: &mut Report,
    solved: &Solved,
    other: Option<&Solved>,
    antenna: &Antenna,
) -> Result<(), Stop> {
    let (resonance, frequency) = (&solved.resonance, job.number("frequency"));
    let reach = (3.0 / resonance.q()).min(0.4);
    let centres = [
        frequency,
        resonance.frequency,
        other.map_or(frequency, |other| other.resonance.frequency),
    ];
    let (low, high) = crate::math::bounds(centres).unwrap_or_default();
    let frequencies = linspace(low * (1.0 - reach), high * (1.0 + reach), 801);
    let mut smith = Chart::without_axes().with(vswr_circle(job, VSWR_2));
    let mut levels = sweep::level_chart(job, &frequencies, VSWR_2);
    let names = if job.choice("model") == "transmission-line" {
        ["transmission-line", "cavity"]
    } else {
        ["cavity", "transmission-line"]
    };
    for (index, own) in [Some(solved), other].into_iter().flatten().enumerate() {
        let reflections: Vec<_> =
            frequencies.iter().map(|&f| own.feed.reflection(own, f)).collect();
        let (name, stroke) = (
            job.say(format!("input-model.{}", names[index])),
            [Stroke::Solid, Stroke::Dashed][index],
        );
        smith.series.push(
            sweep::locus(job, name.clone(), Ink::nth(index), &frequencies, &reflections)
                .stroke(stroke),
        );
        levels.series.push(
            sweep::against(name, Ink::nth(index), &frequencies, &reflections, sweep::level)
                .stroke(stroke),
        );
    }
    smith.marks.push(Mark::Point {
        at: xy(solved.feed.reflection(solved, frequency)),
        label: job.show(FREQUENCY.of(frequency)),
    });
    report.figure_old("reflection", Plot::Cartesian(levels.in_axis_units()));
    report.figure_old("chart", impedance_chart(smith, Some(solved.feed.reference)));
    let impedance = solved.feed.impedance(solved, frequency);
    let inputs = vec![
        ("frequency", FREQUENCY.of(frequency).written()),
        ("load", IMPEDANCE.of(impedance).written()),
    ];
    let action = report.action_old("match", inputs);
    (action.calculator, action.figure) = (Some("match"), Some("chart"));

    let thetas = linspace(-90.0, 90.0, (361.0 + 30.0 * antenna.size) as usize);
    let peak = decibels(antenna.field.field(antenna.beam).map_err(blame("columns"))?.gain());
    let mut planes =
        Chart::new(Axis::new("θ".into(), "°").range(-90.0, 90.0), gain_axis(job, peak, 35.0));
    let names = if solved.modes == Modes::Linear {
        ["series-e-plane", "series-h-plane"].map(|id| job.say(id))
    } else {
        ["xz".into(), "yz".into()]
    };
    for (index, name) in names.into_iter().enumerate() {
        let directions: Vec<_> = thetas
            .iter()
            .map(|theta| Direction::new(theta.to_radians(), index as f64 * FRAC_PI_2))
            .collect();
        let fields = antenna.field.fields(&directions, job.progress).map_err(blame("columns"))?;
        planes.series.push(Series::new(
            name,
            Ink::nth(index),
            thetas.iter().zip(fields).map(|(&theta, field)| [theta, level(field.gain())]),
        ));
    }
    report.figure_old("planes", Plot::Polar(planes));

    let mut from = 100.0;
    let parts = [
        (1, "conductor_share"),
        (2, "dielectric_share"),
        (3, "surface_wave_share"),
        (0, "radiation_efficiency"),
    ];
    let bars = parts.map(|(loss, key)| {
        let share = resonance.losses[loss] * resonance.q();
        from -= 100.0 * share;
        let ink = if loss == 0 { Ink::Blue } else { Ink::Orange };
        Bar {
            label: job.say(format!("value-{key}")),
            from,
            to: from + 100.0 * share,
            text: job.show(FRACTION.of(share)),
            ink,
        }
    });
    report.figure_old(
        "losses",
        Plot::Bars(Bars {
            axis: Axis::new(job.say("axis-power-share"), "%").range(0.0, 100.0),
            bars: bars.into(),
        }),
    );
    if solved.modes != Modes::Linear {
        let reach = if let Modes::Split { .. } = solved.modes { reach / 4.0 } else { 0.35 };
        let range = [1.0 - reach, 1.0 + reach].map(|share| share * resonance.frequency);
        let curve = Series::traced(job.say("value-axial_ratio"), Ink::Blue, range, 201, &|f| {
            [f, axial_ratio(solved.modes.at(resonance, f))]
        });
        let chart = Chart::new(
            sweep::frequency_axis(job, &range),
            Axis::new(job.say("value-axial_ratio"), "dB").range(0.0, 10.0),
        );
        report.figure_old(
            "axial-ratio",
            Plot::Cartesian(
                chart
                    .with(curve)
                    .marked(Mark::Horizontal { y: 3.0, label: "3 dB".into() })
                    .in_axis_units(),
            ),
        );
    }
    if antenna.size < 12.0 {
        report_balloon(job, report, antenna, 30.0).map_err(blame("columns"))?;
    }
    Ok(())
}
