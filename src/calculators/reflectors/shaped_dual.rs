//! A symmetric pair, shaped by rays for a chosen aperture distribution and verified by physical optics.

use super::section::{Section, meridian};
use super::{dish, dual, solved, surface};
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, degrees, design_frequency_input, refuse_old,
    section,
};
use crate::figure::{Axis, Chart, Ink, Plot, Series, Stroke};
use crate::formats::csv::Table;
use crate::math::progress::stage;
use crate::math::{bounds, decibels, linspace};
use crate::physics::Vec3;
use crate::physics::apertures::Distribution;
use crate::physics::far_field::Direction;
use crate::physics::feeds::FeedModel;
use crate::physics::reflectors::{ConicPair, DualReflector, Pair, shape};
use crate::texts::message;
use crate::units::{DECIBELS, FRACTION, LENGTH, NUMBER};
use std::f64::consts::FRAC_PI_4;
use std::sync::Arc;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "shaped-dual",
    topic: crate::texts::shaped_dual::TOPIC_REFLECTORS,
    texts: crate::texts::shaped_dual::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::shaped_dual::PRESET_UNIFORM,
            inputs: &[("kind", "cassegrain"), ("blockage", "true")],
        },
        Preset {
            name: crate::texts::shaped_dual::PRESET_LOW_SIDE_LOBES,
            inputs: &[("kind", "gregorian"), ("distribution", "taylor")],
        },
    ],
    compute,
};

/// In dB: the taper of the classical pair that it is compared with.
const CLASSICAL_TAPER: f64 = -11.0;
/// In dB. A feed that is fainter than this at the rim would need a kink there.
const FAINTEST_RIM: f64 = -40.0;

fn inputs() -> Vec<Input> {
    let wanted = [
        Input::choice("distribution", &["uniform", "pedestal", "gaussian", "taylor", "classical"]),
        Input::number("aperture_taper", DECIBELS, "-20 dB", "0 dB")
            .default("-10 dB")
            .within(-30.0, 0.0)
            .when_old("distribution", &["pedestal", "gaussian"]),
        Input::number("design_side_lobe", DECIBELS, "-40 dB", "-20 dB")
            .default("-30 dB")
            .within(-50.0, -20.0)
            .when_old("distribution", &["taylor"]),
        design_frequency_input("1 GHz", "100 GHz"),
    ];
    // Shaping undoes the feed's taper, so a strong one costs nothing and spills less.
    let feed = dual::feed_inputs().into_iter().filter(|input| input.key != "feed_diameter");
    let feed = feed
        .map(|input| if input.key == "edge_taper" { input.default("-20 dB") } else { input })
        .collect();
    let (dish, sub) =
        (section("dish", dish::inputs("5 m", "0.35")), dual::design::symmetric_inputs());
    [
        section("shaping", wanted),
        dish,
        sub,
        feed,
        dual::shadow_inputs(),
        surface::loss_inputs(),
        solved::view_inputs(),
    ]
    .concat()
}

/// The mean gain of the feed at each angle from its axis.
fn feed_gain(pair: &Pair, theta: f64) -> f64 {
    let gain = |eighth: i32| {
        pair.feed.gain_toward(Direction::new(theta, (f64::from(eighth) + 0.5) * FRAC_PI_4).unit())
    };
    (0..8).map(gain).sum::<f64>() / 8.0
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let conics = dual::design::symmetric(job)?;
    let (antenna, chosen) = dual::assemble(job, report, conics, dual::shadow(job, &conics)?)?;
    let (at_fault, share) =
        (|error| dual::blame_pair(job, error), |from, to| stage(job.progress, from, to));
    let (classical, equivalent) =
        (antenna.surfaces().map_err(at_fault)?, conics.equivalent_paraboloid());
    let shaped_for = match job.as_designed(report) {
        Some((job, mut unseen)) => Some(
            dual::assemble(&job, &mut unseen, conics, antenna.shadow)?
                .0
                .surfaces()
                .map_err(at_fault)?,
        ),
        None => None,
    };
    let feed = |theta: f64| feed_gain(shaped_for.as_ref().unwrap_or(&classical), theta);
    if linspace(0.0, conics.feed_half_angle(), 60)
        .into_iter()
        .any(|theta| decibels(feed(theta) / feed(0.0)) < FAINTEST_RIM)
    {
        return Err(refuse_old(
            "feed",
            message("error-feed-too-narrow").with("limit", DECIBELS.of(FAINTEST_RIM)),
        ));
    }
    let edge = || 10f64.powf(job.number("aperture_taper") / 20.0);
    let distribution = match job.choice("distribution") {
        "uniform" => Some(Distribution::Uniform),
        "pedestal" => Some(Distribution::Pedestal { edge: edge(), order: 1.0 }),
        "gaussian" => Some(Distribution::Gaussian { edge: edge() }),
        "taylor" => Some(Distribution::taylor(
            job.number("design_side_lobe"),
            (-job.number("design_side_lobe") / 6.5) as usize,
            true,
        )),
        _ => None,
    };
    let unshaped = |t: f64| {
        let theta = equivalent.angle_to(t * equivalent.radius());
        (feed(theta) / feed(0.0)).sqrt() * (theta / 2.0).cos().powi(2)
    };
    let wanted = |t: f64| {
        distribution.as_ref().map_or_else(|| unshaped(t), |distribution| distribution.at(t))
    };
    let (main, sub) = shape(&conics, &feed, &wanted)
        .map_err(|_| refuse_old("distribution", "error-cannot-shape"))?;
    let pair = Pair {
        main: Arc::new(main),
        sub: Arc::new(sub),
        feed: classical.feed.clone(),
        ..classical
    };
    let illumination = pair.illuminate(&share(0.0, 0.35)).map_err(at_fault)?;
    let solution = pair.solve(&illumination, &share(0.35, 0.5)).map_err(at_fault)?;

    let mut usual: DualReflector = antenna.antenna;
    usual.feed.model = FeedModel::CosQ { q: 0.0 }
        .with_taper(CLASSICAL_TAPER, conics.feed_half_angle())
        .unwrap_or(usual.feed.model);
    let usual = usual.solve(&share(0.5, 0.8)).map_err(at_fault)?;
    let mut solved = dual::solved(report, &solution);
    solved.beam.estimate =
        Some(crate::calculators::patterns::estimate_old(&usual.beam, "series-classical"));
    solved.report_beam(job, report, &share(0.8, 0.82))?;
    solved.report_efficiency(report);
    let departures = departures(&conics, &pair);
    report.group_old("shaping");
    for (key, curve) in ["main_departure", "subreflector_departure"].into_iter().zip(&departures) {
        report.value_old(
            key,
            LENGTH.of(bounds(curve.iter().map(|point| point[1].abs())).unwrap_or_default().1),
        );
    }
    dish::report_values(report, &conics.dish, antenna.wavelength);
    report.group_old("subreflector");
    report.value_old("magnification", NUMBER.of(conics.magnification()));
    report.value_old("eccentricity", NUMBER.of(conics.eccentricity));
    report.value_old("subreflector_diameter", LENGTH.of(conics.subreflector_diameter()));
    report.derived_old("subreflector_ratio", conics.subreflector_diameter() / conics.dish.diameter);
    report.value_old("interfocal_distance", LENGTH.of(conics.interfocal_distance));
    report.group_old("feed");
    chosen.report_values(job, report);
    report.value_old("feed_half_angle", degrees(conics.feed_half_angle()));
    report.value_old("feed_position", LENGTH.of(conics.feed_point().z));
    report.value_old("edge_taper", DECIBELS.of(antenna.equivalent().edge_taper()));
    report.group_old("estimates");
    solved.beam.report_estimate_old(
        report,
        ["classical_gain", "classical_beamwidth", "classical_side_lobe_level"],
    );
    let efficiency = solved.aperture_efficiency() * usual.beam.peak.gain / solution.beam.peak.gain;
    report
        .value_old("classical_efficiency", FRACTION.of(efficiency))
        .estimates_old("aperture_efficiency")
        .headline();

    dish::report_wavelength_step(job, report);
    let power = r"\frac{\int_0^{\theta} G_f \sin\theta\,d\theta}{\int_0^{\theta_f} G_f \sin\theta\,d\theta} = \frac{\int_0^{\rho} |E|^2 \rho\,d\rho}{\int_0^{D/2} |E|^2 \rho\,d\rho},\quad \eta_t";
    report
        .work_old("power", power, &[], FRACTION.of(solution.budget.taper))
        .note(job.say("note-shaping"));
    dual::report_transfer_step(job, report, &solution);
    solved.report_steps(job, report);
    report.download_old("profiles", "profiles.csv".into(), &|| profiles(job, &pair));
    if job.wants_figures {
        let mut section = Section::new(job, conics.dish.diameter);
        dual::profile::draw(&mut section, &antenna, &pair);
        let conic_lines = [
            meridian(&conics.dish),
            vec![super::section::GAP],
            meridian(&conics.subreflector(Vec3::default())),
        ]
        .concat();
        section.line("series-conics", Ink::Strong, Stroke::Dashed, &conic_lines);
        let name = message("profile").with("diameter", LENGTH.of(conics.dish.diameter));
        report.figure_old(
            name.with("size", LENGTH.of(conics.subreflector_diameter())),
            section.finish(),
        );
        report_curves(job, report, departures, &wanted, &unshaped);
        dual::Views { pair: &pair, illumination: &illumination, solved: &solved }.report(
            job,
            report,
            &antenna,
            &share(0.82, 1.0),
        )?;
    }
    Ok(())
}

/// For each reflector, z less that of the conic at the same radius, against the share of its own radius.
fn departures(conics: &ConicPair, pair: &Pair) -> [Vec<[f64; 2]>; 2] {
    let (e, c, feed) =
        (conics.eccentricity, conics.interfocal_distance / 2.0, conics.feed_point().z);
    let conic = |radius: f64| {
        feed + c + c / e * (1.0 + radius * radius / (c * c * (1.0 - e.powi(-2)))).sqrt()
    };
    let (shares, rim) = (linspace(0.0, 1.0, 101), conics.subreflector_diameter() / 2.0);
    let main = |&share: &f64| pair.main.at(share * pair.main.radius(), 0.0).0;
    let sub = |&share: &f64| pair.sub.at(share * pair.sub.radius(), 0.0).0;
    [
        shares
            .iter()
            .map(main)
            .map(|point| {
                [point.x / conics.dish.radius(), point.z - conics.dish.point(point.x, 0.0).z]
            })
            .collect(),
        shares
            .iter()
            .map(sub)
            .map(|point| [point.x.abs() / rim, point.z - conic(point.x)])
            .collect(),
    ]
}

fn report_curves(
    job: &Job,
    report: &mut Report,
    [main, sub]: [Vec<[f64; 2]>; 2],
    wanted: &dyn Fn(f64) -> f64,
    unshaped: &dyn Fn(f64) -> f64,
) {
    let across = Axis::new(job.say("axis-share-of-radius"), "").range(0.0, 1.0);
    let chart = Chart::new(
        across.clone(),
        Axis::scaled("Δz".into(), &crate::units::DisplayUnit::new("mm", 1e-3)),
    )
    .with(Series::new(job.say("series-reflector"), Ink::Blue, main))
    .with(Series::new(job.say("series-subreflector"), Ink::Orange, sub));
    report.figure_old("departure", Plot::Cartesian(chart.in_axis_units()));
    let curve = |name: &str, ink, field: &dyn Fn(f64) -> f64| {
        Series::traced(job.say(name), ink, [0.0, 1.0], 81, &|t| [t, 2.0 * decibels(field(t))])
    };
    let chart = Chart::new(across, Axis::new(job.say("axis-field"), "dB"))
        .with(curve("series-conics", Ink::Strong, unshaped).stroke(Stroke::Dashed))
        .with(curve("series-shaped", Ink::Blue, wanted));
    report.figure_old("distribution", Plot::Cartesian(chart));
}

fn profiles(job: &Job, pair: &Pair) -> Vec<u8> {
    let mut table = Table::default();
    table.row(&[&job.say("series-reflector"), "ρ (mm)", "z (mm)"], &[]);
    for (name, surface) in [("series-reflector", &pair.main), ("series-subreflector", &pair.sub)] {
        for point in linspace(0.0, surface.radius(), 501).into_iter().map(|x| surface.at(x, 0.0).0)
        {
            table.row(&[&job.say(name)], &[1e3 * point.x.abs(), 1e3 * point.z]);
        }
    }
    table.finish().into_bytes()
}
