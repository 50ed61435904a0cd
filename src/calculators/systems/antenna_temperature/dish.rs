//! A prime-focus dish beside a Cassegrain, by where the power of a cos-q feed goes.

use super::Pattern;
use crate::calculators::frame::*;
use crate::calculators::systems::common::{curve, slide};
use crate::figure::*;
use crate::math::panels::rule_for_phase;
use crate::math::search::maximum;
use crate::math::{decibels, linspace};
use crate::physics::systems::scene::{Ring, Scene};
use crate::texts::message;
use crate::units::*;
use std::f64::consts::{FRAC_PI_2, PI};

const KINDS: [&str; 2] = ["prime-focus", "cassegrain"];
const STRONGEST_TAPER: f64 = -40.0;

pub(crate) fn inputs() -> Vec<Input> {
    let inputs = [
        Input::choice("optics", &KINDS),
        size_input("diameter", "0.5 m", "70 m").default("3 m"),
        Input::number("f_over_d", NUMBER, "0.3", "0.8").default("0.4").within(0.27, 3.0),
        Input::number("edge_taper", DECIBELS, "-25 dB", "-6 dB")
            .default("-11 dB")
            .at_least(STRONGEST_TAPER)
            .below(0.0),
        Input::number("magnification", NUMBER, "2", "10").default("5").within(1.0, 30.0).more(),
    ];
    section("dish", inputs.map(|input| input.when_old("pattern", &["dish"])))
}

pub(crate) fn name(job: &Job, kind: usize) -> String {
    job.say(format!("input-optics.{}", KINDS[kind]))
}

pub(crate) struct Dishes<'a> {
    /// An index of `KINDS`.
    pub chosen: usize,
    scene: &'a Scene,
    /// Half the angle that each kind's feed must fill.
    rims: [f64; 2],
    /// In wavelengths.
    size: f64,
    taper: f64,
    receiver: f64,
}

/// The taper that the longer path to the rim gives by itself.
fn path_taper(rim: f64) -> f64 {
    4.0 * decibels((rim / 2.0).cos())
}

impl<'a> Dishes<'a> {
    pub(crate) fn read(job: &Job, scene: &'a Scene, receiver: f64) -> Result<Self, Stop> {
        let rims = [1.0, job.number("magnification")]
            .map(|times| 2.0 * (0.25 / (job.number("f_over_d") * times)).atan());
        let (taper, size) =
            (job.number("edge_taper"), job.number("diameter") / job.wavelength.unwrap_or(f64::NAN));
        if taper > path_taper(rims[0]) {
            return Err(refuse_old(
                "edge_taper",
                message("error-must-be-at-most").with("limit", DECIBELS.of(path_taper(rims[0]))),
            ));
        } else if size < 5.0 {
            return Err(refuse_old(
                "diameter",
                message("error-must-be-at-least").with("limit", ELECTRICAL_SIZE.of(5.0)),
            ));
        }
        Ok(Self {
            chosen: usize::from(job.choice("optics") == KINDS[1]),
            scene,
            rims,
            size,
            taper,
            receiver,
        })
    }

    fn exponent(&self, kind: usize, taper: f64) -> f64 {
        (taper - path_taper(self.rims[kind])) / (2.0 * decibels(self.rims[kind].cos()))
    }

    /// By Silver's integral for the aperture efficiency.
    fn gain(&self, kind: usize, taper: f64) -> f64 {
        let (q, rim) = (self.exponent(kind, taper), self.rims[kind]);
        let sum: f64 = rule_for_phase(40.0, 0.0, rim)
            .iter()
            .map(|(theta, weight)| weight * theta.cos().powf(q) * (theta / 2.0).tan())
            .sum();
        decibels(2.0 * (2.0 * q + 1.0) * (sum / (rim / 2.0).tan() * PI * self.size).powi(2))
    }

    /// What the reflector catches goes along the beam. The rest passes its rim: backward from a prime focus, and
    /// forward from a Cassegrain's feed.
    fn rings(&self, kind: usize, taper: f64, elevation: f64) -> Vec<Ring> {
        let (power, rim) = (2.0 * self.exponent(kind, taper), self.rims[kind]);
        let from_feed = |theta: f64| if kind == 0 { PI - theta } else { theta };
        let spilt = |theta: f64| {
            Some(from_feed(theta))
                .filter(|own| (rim..FRAC_PI_2).contains(own))
                .map_or(0.0, |own| (power + 1.0) * own.cos().powf(power))
        };
        let mut rings = self.scene.symmetric(
            elevation,
            &[from_feed(rim), from_feed((4.0 * rim).min(FRAC_PI_2)), FRAC_PI_2],
            &spilt,
        );
        rings.push(Ring {
            theta: 0.5 / self.size,
            powers: vec![1.0 - rim.cos().powf(power + 1.0)],
        });
        rings
    }

    pub(crate) fn pattern(&self, kind: usize) -> Pattern<'_> {
        (
            self.gain(kind, self.taper),
            Box::new(move |elevation| self.rings(kind, self.taper, elevation)),
        )
    }

    pub(crate) fn report_tapers(&self, job: &Job, report: &mut Report) {
        let (elevation, weakest) = (job.radians("elevation"), path_taper(self.rims[0]) - 0.01);
        let temperature = |kind, taper| {
            self.scene.seen(&self.rings(kind, taper, elevation), elevation)[..2].iter().sum::<f64>()
        };
        let merit = |kind, taper| {
            self.gain(kind, taper) - decibels((temperature(kind, taper) + self.receiver).max(1e-9))
        };
        let best = |score: &dyn Fn(f64) -> f64| {
            maximum(&mut |taper| score(taper), STRONGEST_TAPER, weakest, 0.005)
        };
        let (for_gain, for_merit) = (
            best(&|taper| self.gain(self.chosen, taper)),
            best(&|taper| merit(self.chosen, taper)),
        );
        report.group_old("dish");
        report.value_old("best_merit_taper", DECIBELS.of(for_merit)).headline();
        report.value_old("best_gain_taper", DECIBELS.of(for_gain)).headline();
        report.values_old(&[
            ("best_g_over_t", MERIT.of(merit(self.chosen, for_merit))),
            ("prime_focus_temperature", TEMPERATURE.of(temperature(0, self.taper))),
            ("cassegrain_temperature", TEMPERATURE.of(temperature(1, self.taper))),
        ]);
        let lowest = (-25f64).min(self.taper).min(for_merit);
        let tapers = linspace(lowest, weakest, if job.wants_figures { 31 } else { 0 });
        let mut chart = Chart::new(
            Axis::new(job.say("input-edge_taper"), "dB").range(lowest, weakest),
            Axis::new("G/T".into(), "dB/K"),
        );
        chart.series.extend([0, 1].map(|kind| {
            curve(name(job, kind), Ink::nth(2 * kind), &tapers, &|taper| merit(kind, taper))
        }));
        chart.marks.extend(
            [(for_gain, "mark-gain"), (for_merit, "mark-merit")]
                .map(|(x, id)| Mark::Vertical { x, label: job.say(id) }),
        );
        report.figure_old("taper", Plot::Cartesian(chart));
        slide(
            job,
            report,
            "edge_taper",
            DECIBELS.of(self.taper),
            merit(self.chosen, self.taper),
            [lowest, weakest - 0.1],
        );
        report
            .action_old("best-taper", vec![("edge_taper", format!("{for_merit:.2} dB"))])
            .figure = Some("taper");
    }
}
