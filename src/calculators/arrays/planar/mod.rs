//! Planar and conformal phased arrays.

mod feed;
mod figures;
mod hold;
mod layout;

use super::coupling::{self, Scan};
use super::{blame_array, element, taper};
use crate::calculators::frame::*;
use crate::math::decibels;
use crate::math::progress::stage;
use crate::math::series::Run;
use crate::physics::arrays::lattice::Layout;
use crate::physics::arrays::lobes::{Lobes, climb, highest};
use crate::physics::arrays::{Array, Element};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::texts::message;
use crate::units::*;
use std::sync::Arc;

const MAP_SIDE: usize = 256;

pub const CALCULATOR: Calculator = Calculator {
    id: "planar-array",
    topic: "arrays",
    texts: &["planar-array", "arrays", "patterns"],
    inputs,
    presets: &[
        Preset {
            id: "radar",
            inputs: &[
                ("columns", "16"),
                ("rows", "16"),
                ("weighting", "taylor"),
                ("steer_theta", "25°"),
                ("steer_phi", "30°"),
                ("element", "cos-q"),
                ("element_q", "0.6"),
            ],
        },
        Preset {
            id: "sparse",
            inputs: &[
                ("frequency", "12 GHz"),
                ("columns", "5"),
                ("rows", "5"),
                ("spacing_x", "3 λ"),
                ("spacing_y", "3 λ"),
                ("element", "cos-q"),
                ("element_q", "20"),
            ],
        },
        Preset {
            id: "terminal",
            inputs: &[
                ("frequency", "12 GHz"),
                ("lattice", "hexagonal"),
                ("rings", "12"),
                ("steer_theta", "40°"),
                ("phase_bits", "3"),
                ("element", "antenna"),
                ("element_power", "10 mW"),
            ],
        },
        Preset {
            id: "helices",
            inputs: &[
                ("frequency", "250 MHz"),
                ("columns", "24"),
                ("rows", "4"),
                ("spacing_x", "2.03 m"),
                ("spacing_y", "1.68 m"),
                ("element", "antenna"),
                ("element_antenna", r#"{"calculator":"helix","inputs":{"turns":"11"}}"#),
            ],
        },
        Preset {
            id: "cylinder",
            inputs: &[
                ("lattice", "cylindrical"),
                ("columns", "16"),
                ("rows", "6"),
                ("radius", "4 λ"),
                ("element", "cos-q"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    [vec![frequency_input("100 MHz", "100 GHz", "10 GHz")], layout::inputs(), feed::inputs(), element::inputs("0°")]
        .concat()
}

/// A straight line through the peak in the u-v plane.
struct Cut {
    places: Vec<f64>,
    powers: Vec<f64>,
    lobes: Lobes,
}

struct Solved {
    layout: Layout,
    array: Arc<Array>,
    peak: ([f64; 2], f64),
    /// Along u and along v.
    cuts: [Cut; 2],
    map: Vec<f64>,
    /// Where the array factor peaks, which may be beyond the horizon.
    aim: [f64; 2],
}

fn gain_at(array: &Array, [u, v]: [f64; 2]) -> f64 {
    // Rounding may put the horizon itself just outside the circle.
    let shrink = if (1.0..1.0 + 1e-9).contains(&u.hypot(v)) { 1.0 - 2e-9 } else { 1.0 };
    Direction::from_uv(u * shrink, v * shrink).and_then(|toward| array.field(toward).ok()).map_or(f64::NAN, Field::gain)
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (mut layout, size_key) = layout::read(job, report)?;
    hold::report(job, report, &layout);
    let blame = blame_array(size_key, "weighting");
    let element = element::read(job, report)?;
    let amplitudes = feed::amplitudes(job, &layout)?;
    let unsteered = layout.clone();
    let fed = feed::apply(job, report, &mut layout, &amplitudes)?;
    let mut layout = layout.scaled(fed.tuning);
    let phi = job.radians("steer_phi");
    let toward = |theta| Direction::new(theta, phi).unit();
    let scan = Scan { range: [0.0, 90.0], now: job.number("steer_theta"), toward: &toward };
    let active = coupling::apply(job, report, &mut layout.sites, size_key, &scan)?;
    let array = Array::unscaled(&layout, &element).normalised(&stage(job.progress, 0.0, 0.5)).map_err(&blame)?;

    let lobe = 1.0 / array.size().max(1.0);
    let inside = fed.aim.map(|own| own / fed.aim[0].hypot(fed.aim[1]).max(1.0));
    let peak = climb(inside, lobe / 4.0, &|at| gain_at(&array, at));
    if peak.1.is_nan() || peak.1 < 1e-12 {
        return Err(refuse("steer_theta", "error-no-array-beam"));
    }
    let cut = |axis: usize| {
        let (half, mut runs) =
            ((1.0 - peak.0[1 - axis].powi(2)).max(0.0).sqrt(), peak.0.map(|at| Run::between(at, at, 1)));
        runs[axis] = Run::between(-half * (1.0 - 1e-12), half * (1.0 - 1e-12), (20.0 / lobe).max(801.0) as usize);
        let places: Vec<_> = (0..runs[axis].count).map(|index| runs[axis].at(index)).collect();
        let powers: Vec<_> = array
            .map(runs, &stage(job.progress, 0.5, 0.5))
            .map_err(&blame)?
            .iter()
            .map(|power| power.max(0.0))
            .collect();
        let exact = |x| gain_at(&array, if axis == 0 { [x, peak.0[1]] } else { [peak.0[0], x] });
        Ok::<_, Stop>(Cut { lobes: Lobes::measure(&places, &powers, [peak.0[axis]; 2], &exact), places, powers })
    };
    let cuts = [cut(0)?, cut(1)?];
    let map = array.map([Run::between(-1.0, 1.0, MAP_SIDE); 2], &stage(job.progress, 0.5, 0.95)).map_err(&blame)?;
    let solved = Solved { layout, array: Arc::new(array), peak, cuts, map, aim: fed.aim };
    report_beam(job, report, &solved);
    report_feed(job, report, &solved, &amplitudes, scan_loss(job, unsteered, &amplitudes, &element), fed.power);
    let beam =
        Direction::from_uv(peak.0[0] * (1.0 - 1e-9), peak.0[1] * (1.0 - 1e-9)).unwrap_or(Direction::new(0.0, 0.0));
    let antenna = Antenna { field: solved.array.clone(), beam, size: solved.array.size() };
    if job.wants_figures {
        figures::report_all(job, report, &solved, &antenna).map_err(&blame)?;
        active.into_iter().for_each(|plot| report.figure("active-impedance", plot));
    }
    report.radiates(antenna);
    Ok(())
}

/// How much weaker the steered beam is than the broadside one, for the same currents.
fn scan_loss(job: &Job, mut layout: Layout, amplitudes: &[f64], element: &Element) -> f64 {
    let [broadside, steered] = [0.0, job.radians("steer_theta")].map(|theta| {
        let toward = Direction::new(theta, job.radians("steer_phi"));
        for (site, amplitude) in layout.sites.iter_mut().zip(amplitudes) {
            site.weight = feed::steering(site.position, toward.unit()) * amplitude;
        }
        Array::unscaled(&layout, element).field(toward).map_or(f64::NAN, Field::gain)
    });
    (decibels(broadside / steered) * 1e6).round() / 1e6
}

/// The highest peak of the map that is none of the beams, or NaN if the map is too coarse to tell.
fn highest_lobe(job: &Job, solved: &Solved) -> f64 {
    let (map, run, lobe) = (&solved.map, Run::between(-1.0, 1.0, MAP_SIDE), 1.0 / solved.array.size().max(1.0));
    if run.step > 0.75 * lobe {
        return f64::NAN;
    }
    let place = |index: usize| [run.at(index % MAP_SIDE), run.at(index / MAP_SIDE)];
    let is_top = |&index: &usize| {
        let higher = |step: usize| map[index - step] > map[index] || map[index + step] > map[index];
        map[index] > 1e-12 * solved.peak.1 && ![1, MAP_SIDE - 1, MAP_SIDE, MAP_SIDE + 1].into_iter().any(higher)
    };
    let mut tops: Vec<_> = (MAP_SIDE + 1..map.len() - MAP_SIDE - 1).filter(is_top).collect();
    let beams: Vec<_> =
        feed::other_beams(job).into_iter().map(|(toward, _)| [toward.x, toward.y]).chain([solved.peak.0]).collect();
    let is_beam = |[u, v]: [f64; 2]| beams.iter().any(|beam| (u - beam[0]).hypot(v - beam[1]) < 0.7 * lobe);
    tops.retain(|&index| !is_beam(place(index)));
    let climbed = highest(&mut tops, map, 6)
        .into_iter()
        .map(|index| climb(place(index), run.step / 2.0, &|at| gain_at(&solved.array, at)));
    climbed.filter(|top| !is_beam(top.0)).map(|top| decibels(top.1 / solved.peak.1)).fold(f64::NAN, f64::max)
}

fn report_beam(job: &Job, report: &mut Report, solved: &Solved) {
    let ([u, v], directivity) = (solved.peak.0, GAIN.of(decibels(solved.peak.1)));
    let width = |cut: &Cut| {
        degrees(cut.lobes.half_power[0].zip(cut.lobes.half_power[1]).map_or(f64::NAN, |(a, b)| b.asin() - a.asin()))
    };
    let side_lobe = solved.cuts[0].lobes.side_lobe_level().max(solved.cuts[1].lobes.side_lobe_level());
    let rounded = |angle: f64| ANGLE.of((angle.to_degrees() * 1e4).round() / 1e4);
    report.group("beam");
    report.value("directivity", directivity).headline();
    report.value("beamwidth_xz", width(&solved.cuts[0])).headline();
    report.value("beamwidth_yz", width(&solved.cuts[1]));
    report.value("side_lobe_level", DECIBELS.of(side_lobe)).headline();
    // A row's beam is a ridge, on which the map has no single peak.
    let is_row = solved.cuts.iter().any(|cut| cut.lobes.first_nulls == [None; 2]);
    report.value("highest_lobe", DECIBELS.of(if is_row { f64::NAN } else { highest_lobe(job, solved) }));
    report.value("beam_theta", rounded(u.hypot(v).min(1.0).asin()));
    report.value("beam_phi", rounded(if u.hypot(v) > 1e-9 { v.atan2(u) } else { f64::NAN }));
    if solved.layout.grid.is_some() {
        report.value("grating_lobes", COUNT.of(solved.layout.grating_lobes(solved.aim, 1.0).len() as f64)).headline();
    }
    let others: Vec<_> =
        feed::other_beams(job).iter().map(|(to, _)| decibels(gain_at(&solved.array, [to.x, to.y]))).collect();
    if !others.is_empty() {
        report.list("beam_directivities", GAIN, &others);
    }
    if solved.array.size() > MAP_SIDE as f64 * 0.375 {
        report.warn(message("warning-coarse-map").with("size", ELECTRICAL_SIZE.of(solved.array.size())));
    }
    let formula = r"D = \frac{4\pi \, |E \cdot \mathrm{AF}|^2_\mathrm{peak}}{\oint |E \cdot \mathrm{AF}|^2 \, d\Omega}";
    report.work("directivity", formula, &[], directivity).note(job.say("note-directivity"));
}

fn report_feed(
    job: &Job,
    report: &mut Report,
    solved: &Solved,
    amplitudes: &[f64],
    scan_loss: f64,
    elements_worth: f64,
) {
    let (efficiency, directivity) = (FRACTION.of(taper::efficiency(amplitudes)), GAIN.of(decibels(solved.peak.1)));
    let power = job.number("element_power") * elements_worth;
    let eirp = DBW.of(decibels(power * solved.peak.1));
    report.group("feed");
    report.values(&[
        ("element_count", COUNT.of(amplitudes.len() as f64)),
        ("taper_efficiency", efficiency),
        ("scan_loss", DECIBELS.of(scan_loss)),
        ("radiated_power", POWER.of(power)),
    ]);
    report.value("eirp", eirp).headline();
    report.work("taper-efficiency", r"\eta_t = \frac{(\sum |w_n|)^2}{N \sum |w_n|^2}", &[], efficiency);
    let formula = r"\mathrm{EIRP} = 10 \log_{10}(`P_1` \cdot `\sum |w_n|^2`) + `D`";
    report.work(
        "eirp",
        formula,
        &[POWER.of(job.number("element_power")), NUMBER.of(elements_worth), directivity],
        eirp,
    );
    if let [a, b] = solved.layout.repeats[..] {
        let (area, theta) = (amplitudes.len() as f64 / (a[0] * b[1] - a[1] * b[0]).abs(), job.radians("steer_theta"));
        let estimate = GAIN.of(decibels(4.0 * std::f64::consts::PI * area * efficiency.value.re * theta.cos()));
        report.group("estimates");
        report.value("area_directivity", estimate).estimates("directivity");
        let formula = r"D = 10 \log_{10}(4\pi \cdot `A/\lambda^2` \cdot `\eta_t` \cdot \cos `\theta_0`)";
        report.work("area", formula, &[NUMBER.of(area), efficiency, degrees(theta)], estimate);
    }
}
