//! What a uniform round aperture can tell apart: in the sky, on the ground, and with a second one.

use super::common::*;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::systems::propagation::EARTH_RADIUS;
use crate::texts::message;
use crate::units::*;
use std::f64::consts::PI;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "resolution",
    topic: crate::texts::resolution::TOPIC_NOISE,
    texts: crate::texts::resolution::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::resolution::PRESET_TELESCOPE,
            inputs: &[
                ("frequency", "1.42 GHz"),
                ("diameter", "30 m"),
                ("separation", "0.5°"),
                ("baseline", "120 m"),
            ],
        },
        Preset {
            name: crate::texts::resolution::PRESET_IMAGER,
            inputs: &[
                ("frequency", "36.5 GHz"),
                ("diameter", "2 m"),
                ("altitude", "700 km"),
                ("scan_angle", "47.5°"),
            ],
        },
    ],
    compute,
};

/// In λ/D: the first null of the Airy pattern, and its width at half power.
const FIRST_NULL: f64 = 1.219_669_891;
const HALF_POWER: f64 = 1.028_993_970;

fn inputs() -> Vec<Input> {
    let optional = |key, from, to| Input::number(key, LENGTH, from, to).within(1e-3, 1e12);
    let sources = [
        Input::number("separation", ANGLE, "0.01°", "5°").within(0.0, 90.0),
        Input::number("strength_ratio", FRACTION, "1 %", "100 %")
            .default("100 %")
            .within(1e-6, 1.0),
    ];
    let orbit = [
        optional("altitude", "200 km", "36000 km"),
        Input::number("scan_angle", ANGLE, "0°", "60°")
            .default("0°")
            .at_least(0.0)
            .below(90.0)
            .along_with_old("altitude"),
    ];
    let aperture = vec![
        frequency_input("100 MHz", "1000 GHz", "10 GHz"),
        size_input("diameter", "0.2 m", "100 m").default("3 m"),
    ];
    [
        aperture,
        section("sources", sources),
        section("orbit", orbit),
        section("interferometer", [optional("baseline", "10 m", "10000 km")]),
    ]
    .concat()
}

/// The power at an angle in λ/D.
fn airy(x: f64) -> f64 {
    if x.abs() < 1e-9 { 1.0 } else { (2.0 * libm::j1(PI * x) / (PI * x)).powi(2) }
}

/// Degrees, or a smaller unit for a small angle.
fn fine(radians: f64) -> (&'static str, f64) {
    [("°", 1.0), ("′", 1.0 / 60.0)]
        .into_iter()
        .find(|unit| radians.to_degrees() >= 0.2 * unit.1)
        .unwrap_or(("″", 1.0 / 3600.0))
}

fn report_angle(job: &Job, report: &mut Report, key: &str, radians: f64) {
    let (unit, factor) = fine(radians);
    report.value_old(key, degrees(radians)).headline().text =
        job.show(NUMBER.of(radians.to_degrees() / factor)) + unit;
}

/// How far the sum falls between two sources `apart` in λ/D, as a share of the weaker's peak.
fn dip(apart: f64, both: &dyn Fn(f64) -> f64) -> f64 {
    let sums: Vec<_> = linspace(apart / 2.0 + 0.3, (apart / 2.0 - 3.0).max(-apart / 2.0), 2000)
        .into_iter()
        .map(both)
        .collect();
    let top = (1..sums.len()).find(|&i| sums[i] < sums[i - 1]).unwrap_or(1) - 1;
    (top + 1..sums.len())
        .find(|&i| sums[i] > sums[i - 1])
        .map_or(0.0, |i| 1.0 - sums[i - 1] / sums[top])
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (wavelength, diameter) = (job.wavelength.unwrap_or(f64::NAN), job.number("diameter"));
    let lobe = wavelength / diameter;
    if lobe > 0.2 {
        return Err(refuse_old(
            "diameter",
            message("error-must-be-at-least").with("limit", ELECTRICAL_SIZE.of(5.0)),
        ));
    }
    let (rayleigh, beamwidth) =
        ((FIRST_NULL * lobe).asin(), 2.0 * (HALF_POWER / 2.0 * lobe).asin());
    let (separation, ratio) = (
        job.optional("separation").map_or(rayleigh, f64::to_radians),
        job.number("strength_ratio"),
    );
    let apart = 2.0 * (separation / 2.0).sin() / lobe;
    let both = |x: f64| airy(x + apart / 2.0) + ratio * airy(x - apart / 2.0);
    let (sizes, count) =
        ([LENGTH.of(wavelength), LENGTH.of(diameter)], NUMBER.of((PI / lobe).powi(2)));
    report.derived_old("separation", separation.to_degrees());
    report.work_old(
        "rayleigh",
        r"\theta_R = \arcsin \frac{1.22 \cdot `\lambda`}{`D`}",
        &sizes,
        degrees(rayleigh),
    );
    report.work_old(
        "sources",
        r"N = \left( \frac{\pi \cdot `D`}{`\lambda`} \right)^2",
        &[sizes[1], sizes[0]],
        count,
    );
    report.group_old("sources");
    report_angle(job, report, "rayleigh_angle", rayleigh);
    report_angle(job, report, "beamwidth", beamwidth);
    report.value_old("dip", FRACTION.of(dip(apart, &both))).headline();
    report.value_old("resolvable_sources", count);

    let axis = |reach: f64| {
        Axis::scaled(
            job.say("axis-angle"),
            &crate::units::DisplayUnit::new(fine(reach).0, fine(reach).1),
        )
    };
    let power = || Axis::new(job.say("axis-power"), "");
    let around = |centre: f64, reach: f64, count| linspace(centre - reach, centre + reach, count);
    let places = if apart < 20.0 {
        around(0.0, apart / 2.0 + 3.0, 601)
    } else {
        [around(-apart / 2.0, 8.0, 300), around(apart / 2.0, 8.0, 300)].concat()
    };
    let line = |id: &str, ink, places: &[f64], power: &dyn Fn(f64) -> f64| {
        Series::new(
            job.say(id),
            ink,
            places.iter().map(|&x| [(x * lobe).asin().to_degrees(), power(x)]),
        )
    };
    let chart = Chart::new(axis(separation + 3.0 * lobe), power())
        .with(
            line("series-first", Ink::Green, &places, &|x| airy(x + apart / 2.0))
                .stroke(Stroke::Dashed),
        )
        .with(
            line("series-second", Ink::Purple, &places, &|x| ratio * airy(x - apart / 2.0))
                .stroke(Stroke::Dashed),
        )
        .with(line("series-both", Ink::Blue, &places, &both));
    report.figure_old("sources", Plot::Cartesian(chart.in_axis_units()));
    if let Some(baseline) = job.optional("baseline") {
        if baseline < diameter {
            return Err(refuse_old(
                "baseline",
                message("error-must-be-at-least").with("limit", sizes[1]),
            ));
        }
        report.group_old("interferometer");
        report_angle(job, report, "fringe_spacing", wavelength / baseline);
        report.value_old("fringes_in_beam", NUMBER.of(beamwidth * baseline / wavelength));
        report.work_old(
            "fringes",
            r"\theta_f = \frac{`\lambda`}{`B`}",
            &[sizes[0], LENGTH.of(baseline)],
            degrees(wavelength / baseline),
        );
        let reach = (12.0 * diameter / baseline).min(2.0);
        let chart = Chart::new(axis(reach * lobe), power())
            .with(
                line("series-one", Ink::Green, &around(0.0, reach, 201), &airy)
                    .stroke(Stroke::Dashed),
            )
            .with(line("series-two", Ink::Blue, &around(0.0, reach, 721), &|x| {
                airy(x) * (PI * x * baseline / diameter).cos().powi(2)
            }));
        report.figure_old("fringes", Plot::Cartesian(chart.in_axis_units()));
    }
    job.optional("altitude").map_or(Ok(()), |altitude| footprint(job, report, altitude, beamwidth))
}

fn footprint(job: &Job, report: &mut Report, altitude: f64, beamwidth: f64) -> Result<(), Stop> {
    let (scan, ratio) = (job.radians("scan_angle"), 1.0 + altitude / EARTH_RADIUS);
    let limb = ratio.recip().asin() - beamwidth / 2.0;
    if scan >= limb {
        return Err(refuse_old(
            if limb > 0.0 { "scan_angle" } else { "altitude" },
            message("error-past-limb").with("most", degrees(limb.max(0.0))),
        ));
    }
    let incidence = |off: f64| (ratio * off.sin()).asin();
    let ground = |off: f64| EARTH_RADIUS * (incidence(off) - off);
    let along = |off: f64| ground(off + beamwidth / 2.0) - ground(off - beamwidth / 2.0);
    let across = |off: f64| beamwidth * EARTH_RADIUS * (ratio * off.cos() - incidence(off).cos());
    let (nadir, swath) = (LENGTH.of(along(0.0)), LENGTH.of(2.0 * ground(scan)));
    report.group_old("orbit");
    report.value_old("footprint", nadir).headline();
    report.value_old("swath", swath).headline();
    report.values_old(&[
        ("edge_footprint_along", LENGTH.of(along(scan))),
        ("edge_footprint_across", LENGTH.of(across(scan))),
        ("incidence", degrees(incidence(scan))),
    ]);
    report.work_old(
        "swath",
        r"S = 2 \cdot `R` \cdot (`\theta_i` - `\theta`)",
        &[LENGTH.of(EARTH_RADIUS), NUMBER.of(incidence(scan)), NUMBER.of(scan)],
        swath,
    );
    let angles = linspace(0.0, scan.max(0.5 * limb).to_degrees(), 61);
    let chart = Chart::new(
        Axis::new(job.say("input-scan_angle"), "°"),
        job.axis_old("axis-footprint", nadir),
    )
    .with(curve(job.say("series-along"), Ink::Blue, &angles, &|angle| along(angle.to_radians())))
    .with(curve(job.say("series-across"), Ink::Green, &angles, &|angle| {
        across(angle.to_radians())
    }));
    report.figure_old("footprint", Plot::Cartesian(chart.in_axis_units()));
    Ok(())
}
