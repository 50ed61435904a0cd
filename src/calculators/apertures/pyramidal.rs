//! Pyramidal and sectoral horns.

use super::drawing::Drawing;
use super::radiator::Radiator;
use super::{LARGEST_HORN, check_cutoff_old, electrical, wavelength};
use crate::calculators::frame::{
    Calculator, Input, Job, Preset, Report, Stop, degrees, frequency_input, refuse_old, section,
    size_input,
};
use crate::calculators::patterns::cuts::scale_inputs;
use crate::figure::{Axis, Chart, Ink, Plot, Series, Stroke};
use crate::math::{decibels, from_decibels};
use crate::physics::apertures::{Backing, Line, Mouth, Plane, PyramidalHorn};
use crate::physics::far_field::Direction;
use crate::physics::patterns::Pointwise;
use crate::texts::message;
use crate::units::{FRACTION, GAIN, LENGTH, NUMBER};
use std::f64::consts::{FRAC_PI_2, PI};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "pyramidal-horn",
    topic: crate::texts::pyramidal_horn::TOPIC_APERTURES,
    texts: crate::texts::pyramidal_horn::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::pyramidal_horn::PRESET_X_BAND,
            inputs: &[
                ("aperture_width", "124 mm"),
                ("aperture_height", "92 mm"),
                ("flare_length", "230 mm"),
            ],
        },
        Preset {
            name: crate::texts::pyramidal_horn::PRESET_OPTIMUM,
            inputs: &[("frequency", "11 GHz"), ("target_gain", "22.6 dBi")],
        },
        Preset {
            name: crate::texts::pyramidal_horn::PRESET_SECTORAL,
            inputs: &[
                ("kind", "e-plane"),
                ("aperture_height", "2.75 λ"),
                ("flare_length", "5.3 λ"),
            ],
        },
    ],
    compute,
};

/// Turns of phase lag beyond which the mouth's field is no longer a guide's mode with a curved front.
pub(crate) const MOST_LAG: f64 = 5.0;
const PLANES: [(&str, Plane); 2] = [("h", Plane::H), ("e", Plane::E)];

fn inputs() -> Vec<Input> {
    let mouth = |key, default, kinds| {
        size_input(key, "1 λ", "10 λ")
            .default(default)
            .designed()
            .along_with_old("flare_length")
            .when_old("kind", kinds)
    };
    let horn = [
        frequency_input("1 GHz", "40 GHz", "10 GHz"),
        Input::choice("kind", &["pyramidal", "e-plane", "h-plane"]),
        size_input("flare_length", "1 λ", "40 λ").designed().default("230 mm"),
        Input::number("target_gain", GAIN, "10 dBi", "28 dBi")
            .within(0.0, 60.0)
            .instead_of_old("flare_length"),
        mouth("aperture_width", "124 mm", &["pyramidal", "h-plane"]),
        mouth("aperture_height", "92 mm", &["pyramidal", "e-plane"]),
    ];
    let guide = [
        size_input("guide_width", "0.55 λ", "1 λ").default("22.86 mm"),
        size_input("guide_height", "0.1 λ", "0.5 λ").default("10.16 mm"),
    ];
    [section("horn", horn), section("guide", guide), section("pattern", scale_inputs("50 dB"))]
        .concat()
}

fn read(job: &Job) -> Result<PyramidalHorn, Stop> {
    let guide = [
        electrical(job, "guide_width", [0.01, 10.0])?,
        electrical(job, "guide_height", [0.01, 10.0])?,
    ];
    check_cutoff_old(job, "guide_width", guide[0], 0.5)?;
    let flared = [job.choice("kind") != "e-plane", job.choice("kind") != "h-plane"];
    if let Some(gain) = job.optional("target_gain") {
        let lags = [0, 1].map(|i| if flared[i] { PyramidalHorn::OPTIMUM_LAGS[i] } else { 0.0 });
        let longest = LARGEST_HORN.powi(2) / 3.1;
        let [low, high] = [0.1, longest].map(|length| {
            GAIN.of(decibels(
                PyramidalHorn::with_lags(guide, length, lags).far_field().directivity(),
            ))
        });
        let why = message("error-gain-range").with("low", low).with("high", high);
        return PyramidalHorn::for_gain(guide, lags, from_decibels(gain), longest)
            .ok_or_else(|| refuse_old("target_gain", why));
    }
    let side = |i: usize, key| {
        if flared[i] {
            electrical(job, key, [guide[i] * (1.0 - 1e-9), LARGEST_HORN])
                .map(|side| side.max(guide[i]))
        } else {
            Ok(guide[i])
        }
    };
    let mouth = [side(0, "aperture_width")?, side(1, "aperture_height")?];
    let shortest =
        (0..2).map(|i| mouth[i] * (mouth[i] - guide[i]) / (8.0 * MOST_LAG)).fold(0.01, f64::max);
    Ok(PyramidalHorn {
        guide,
        mouth,
        length: electrical(job, "flare_length", [shortest, 1e5])?,
    })
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (horn, metres) = (read(job)?, |size: f64| LENGTH.of(size * wavelength(job)));
    let (lags, apexes, radiator) =
        (horn.lags(), horn.apex_distances(), Radiator::of_horn(job, horn.far_field()));
    let flares = [0, 1].map(|i| (horn.mouth[i] / (2.0 * apexes[i])).atan());
    if flares[0].max(flares[1]) > 30f64.to_radians() {
        report.warn("warning-wide-flare");
    }
    if horn.guide[0] > 1.0 || horn.guide[1] > 0.5 {
        report.warn("warning-higher-modes");
    }
    radiator.report_values(job, report, ["e", "h"]);
    let integrated =
        horn.far_field().normalised().directivity() * radiator.peak / radiator.mouth.directivity();
    report.value_old("pattern_directivity", GAIN.of(decibels(integrated)));
    if decibels(integrated / radiator.peak).abs() > 0.5 {
        report.warn("warning-small-mouth");
    }
    let efficiency = radiator.mouth.directivity() / horn.ideal_gain();
    report.value_old("aperture_efficiency", FRACTION.of(efficiency)).headline();
    report.derived_old("target_gain", decibels(radiator.peak));

    report.group_old("geometry");
    report.value_old("aperture_width", metres(horn.mouth[0]));
    report.value_old("aperture_height", metres(horn.mouth[1]));
    report.value_old("flare_length", metres(horn.length));
    let flared = || (0..2).rev().filter(|&i| lags[i] > 0.0);
    for i in flared() {
        report.value_old(&format!("slant_length_{}", PLANES[i].0), metres(horn.slant_lengths()[i]));
        report.value_old(&format!("flare_angle_{}", PLANES[i].0), degrees(flares[i]));
    }
    report.group_old("phase");
    let mut phase_efficiencies = [1.0; 2];
    for i in flared() {
        let (plane, [mouth, guide]) = (PLANES[i].0, [["A", "a"], ["B", "b"]][i]);
        phase_efficiencies[i] =
            line_source(i, lags[i]).directivity() / line_source(i, 0.0).directivity();
        report.value_old(&format!("phase_error_{plane}"), degrees(2.0 * PI * lags[i]));
        report.value_old(&format!("phase_efficiency_{plane}"), FRACTION.of(phase_efficiencies[i]));
        let formula = format!(
            r"s_{plane} = \frac{{`{mouth}` \cdot (`{mouth}` - `{guide}`)}}{{8 \cdot `\lambda` \cdot `L`}}"
        );
        let step = report.step_old(&format!("lag-{plane}"), &formula);
        step.given(&[horn.mouth[i], horn.guide[i], 1.0, horn.length].map(metres))
            .gives(NUMBER.of(lags[i]));
        if job.optional("target_gain").is_some() {
            step.note(job.say("note-optimum"));
        }
    }
    radiator.report_phase_centres(job, report);
    let formula = r"D = 10\log_{10}\left(\frac{4\pi \cdot `A` \cdot `B`}{`\lambda`^2} \cdot \frac{8}{\pi^2} \cdot `\eta_h` \cdot `\eta_e`\right)";
    let given = [
        &[horn.mouth[0], horn.mouth[1], 1.0].map(metres)[..],
        &phase_efficiencies.map(|x| NUMBER.of(x)),
    ]
    .concat();
    report
        .step_old("directivity", formula)
        .given(&given)
        .gives(GAIN.of(decibels(radiator.mouth.directivity())))
        .note(job.say("note-fresnel"));
    let sizes = [
        ("horn_width", horn.mouth[0]),
        ("horn_height", horn.mouth[1]),
        ("horn_length", horn.length),
    ];
    radiator.offer_as_feed(
        job,
        report,
        None,
        "pyramidal-horn",
        &[&sizes[..], &[("guide_width", horn.guide[0]), ("guide_height", horn.guide[1])]].concat(),
    );
    if job.wants_figures {
        draw(job, report, &horn, &radiator.mouth);
        radiator.report_figures(job, report);
        flared().for_each(|i| report_universal(job, report, i, lags[i]));
        report_gain_curves(job, report, &horn);
    }
    Ok(())
}

/// The H (0) or E (1) plane's field along y, over four wavelengths. In the yz plane it has no obliquity factor.
fn line_source(plane: usize, lag: f64) -> Mouth {
    let line = Line {
        half_width: 2.0,
        lag,
        amplitude: &|t| if plane == 0 { (FRAC_PI_2 * t).cos() } else { 1.0 },
    };
    Mouth::rectangle(
        &Line { half_width: 0.01, lag: 0.0, amplitude: &|_| 1.0 },
        &line,
        0.0,
        Backing::Ground,
    )
}

fn report_universal(job: &Job, report: &mut Report, plane: usize, own: f64) {
    let reference = line_source(plane, 0.0).directivity();
    let curve = |name: String, ink, lag: f64| {
        let source = line_source(plane, lag);
        let level = |x: f64| {
            decibels(source.toward(Direction::new((x / 4.0).asin(), FRAC_PI_2)).gain() / reference)
                .max(-99.0)
        };
        Series::traced(name, ink, [0.0, 4.0], 161, &|x| [x, level(x)])
    };
    let across = Axis::new(format!("({}/λ) sin θ", ["A", "B"][plane]), "").range(0.0, 4.0);
    let mut chart =
        Chart::new(across, Axis::new(job.say("axis-relative-level"), "dB").range(-40.0, 1.0));
    for (index, lag) in [0.0, 0.25, 0.5, 0.75].into_iter().enumerate() {
        chart.series.push(
            curve(format!("s = {}", job.show(NUMBER.of(lag))), Ink::nth(index + 1), lag)
                .stroke(Stroke::Thin),
        );
    }
    report.figure_old(
        format!("universal-{}", PLANES[plane].0),
        Plot::Cartesian(chart.with(curve(job.say("series-this-horn"), Ink::Blue, own))),
    );
}

/// A wider mouth gains area but loses to phase error.
fn report_gain_curves(job: &Job, report: &mut Report, horn: &PyramidalHorn) {
    let (wavelength, present) = (wavelength(job), horn.far_field().directivity());
    let widest = PyramidalHorn::with_lags(horn.guide, horn.length, [0.9; 2]).mouth;
    let mut chart = Chart::new(
        job.axis_old("axis-mouth-side", LENGTH.of(widest[0] * wavelength)),
        Axis::new(job.say("value-directivity"), "dBi"),
    );
    for i in (0..2).rev().filter(|&i| horn.lags()[i] > 0.0) {
        let share = |side: f64| {
            side * line_source(i, side * (side - horn.guide[i]) / (8.0 * horn.length)).directivity()
        };
        let (own, name) =
            (share(horn.mouth[i]), job.say(["input-aperture_width", "input-aperture_height"][i]));
        let range =
            [horn.guide[i].max(0.15 * widest[i]).min(horn.mouth[i]), widest[i].max(horn.mouth[i])];
        chart.series.push(Series::traced(name, Ink::nth(1 - i), range, 41, &|side| {
            [side * wavelength, decibels(present * share(side) / own)]
        }));
        chart.series.push(Series::plain(
            Ink::nth(1 - i),
            Stroke::Dots,
            &[[horn.mouth[i] * wavelength, decibels(present)]],
        ));
    }
    if !chart.series.is_empty() {
        report.figure_old("gain-curves", Plot::Cartesian(chart.in_axis_units()));
    }
}

fn draw(job: &Job, report: &mut Report, horn: &PyramidalHorn, mouth: &Mouth) {
    let (mut drawing, length) = (Drawing::new(job), horn.length);
    let size = length.max(horn.mouth[0] + horn.mouth[1]);
    let back = -length - 0.15 * size;
    for i in [1, 0] {
        let (half, guide) = (horn.mouth[i] / 2.0, horn.guide[i] / 2.0);
        drawing.wavefront(half, horn.apex_distances()[i], back);
        drawing.walls(Stroke::Thick, &[[back, guide], [-length, guide], [0.0, half]]);
        drawing.span(["A", "B"][i], [0.1 * size, -half], [0.1 * size, half]);
        drawing.span(["a", "b"][i], [back - 0.03 * size, -guide], [back - 0.03 * size, guide]);
        drawing
            .point("mark-phase-centre", [-mouth.phase_centre(PLANES[i].1).clamp(-size, size), 0.0]);
        drawing.label(["series-h-plane", "series-e-plane"][i], [-length, guide + 0.1 * size]);
        if i == 0 {
            drawing.span("L", [-length, -half - 0.05 * size], [0.0, -half - 0.05 * size]);
        }
        drawing.lift = -(horn.mouth[0] + horn.mouth[1]) / 2.0 - 0.12 * size;
    }
    drawing.report(report);
}
