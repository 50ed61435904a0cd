//! A plane wave that arrives at the medium from outside, at an angle.

use crate::calculators::frame::{Input, Job, Report, degrees, section};
use crate::figure::{Axis, Chart, Drag, Handle, Ink, Mark, Plot, Series, Stroke, Target};
use crate::math::linspace;
use crate::physics::waves::{Interface, Medium};
use crate::units::*;

pub(crate) fn inputs() -> Vec<Input> {
    let inputs = [
        Input::number("incidence_angle", ANGLE, "0°", "89°")
            .default("30°")
            .at_least(0.0)
            .below(90.0),
        Input::number("outer_permittivity", NUMBER, "1", "90").default("1").within(1.0, 1e9),
        Input::number("outer_permeability", NUMBER, "1", "100")
            .default("1")
            .within(1e-6, 1e9)
            .more(),
    ];
    section("interface", inputs)
}

pub(crate) fn report(job: &Job, report: &mut Report, into: Medium) {
    let (frequency, angle) = (job.number("frequency"), job.radians("incidence_angle"));
    let outer = Medium::dielectric(job.number("outer_permittivity"), 0.0);
    let from = Medium { permeability: job.number("outer_permeability"), ..outer };
    let interface = Interface { frequency, from, into };
    let [refraction, brewster, critical] =
        [interface.refraction(angle), interface.brewster_angle(), interface.critical_angle()]
            .map(|x| x.unwrap_or(f64::NAN));
    let normal = interface.normal_propagation(angle);
    report.group_old("interface");
    report.values_old(&[
        ("refraction_angle", degrees(refraction)),
        ("brewster_angle", degrees(brewster)),
        ("critical_angle", degrees(critical)),
        ("penetration_depth", LENGTH.of(if normal.re > 0.0 { 1.0 / normal.re } else { f64::NAN })),
    ]);
    let (first, second) = (from.propagation(frequency), into.propagation(frequency));
    let (incidence, cosine) = (degrees(angle), NUMBER.of(normal / second));
    // Past the critical angle the root is imaginary, and only the negative one decays away from the boundary.
    let formula = if angle > critical {
        r"\cos\theta_t = -j\sqrt{\left(\frac{`\gamma_1`}{`\gamma_2`}\sin `\theta_i`\right)^2 - 1}"
    } else {
        r"\cos\theta_t = \sqrt{1 - \left(\frac{`\gamma_1`}{`\gamma_2`}\sin `\theta_i`\right)^2}"
    };
    report.work_old(
        "snell",
        formula,
        &[PER_METRE.of(first), PER_METRE.of(second), incidence],
        cosine,
    );
    let [outside, inside] = [from, into].map(|medium| IMPEDANCE.of(medium.impedance(frequency)));
    let formulas = [
        (
            r"\Gamma_\perp = \frac{`\eta_2`\cos `\theta_i` - `\eta_1` \cdot `\cos\theta_t`}{`\eta_2`\cos `\theta_i` + `\eta_1` \cdot `\cos\theta_t`}",
            [inside, incidence, outside, cosine],
        ),
        (
            r"\Gamma_\parallel = \frac{`\eta_2` \cdot `\cos\theta_t` - `\eta_1`\cos `\theta_i`}{`\eta_2` \cdot `\cos\theta_t` + `\eta_1`\cos `\theta_i`}",
            [inside, cosine, outside, incidence],
        ),
    ];
    for ((mode, fresnel), (formula, given)) in
        ["te", "tm"].into_iter().zip(interface.fresnel(angle)).zip(formulas)
    {
        let reflected = fresnel.reflection.norm_sqr().min(1.0);
        report.complex_old(&format!("reflection_{mode}"), REFLECTION.of(fresnel.reflection));
        report.complex_old(&format!("transmission_{mode}"), REFLECTION.of(fresnel.transmission));
        report.value_old(&format!("reflected_{mode}"), FRACTION.of(reflected)).headline();
        report.value_old(
            &format!("transmitted_{mode}"),
            FRACTION.of(if reflected > 1.0 - 1e-14 { 0.0 } else { 1.0 - reflected }),
        );
        report.work_old(
            &format!("reflection-{mode}"),
            formula,
            &given,
            REFLECTION.of(fresnel.reflection),
        );
    }

    let target = Target::new_old("incidence_angle", incidence).within(0.0, 89.9);
    rays(job, report, angle, refraction, target.clone());
    let axis = Axis::new(job.say("input-incidence_angle"), "°").range(0.0, 90.0);
    let mut sizes = Chart::new(axis.clone(), Axis::new("|Γ|".into(), "").range(0.0, 1.05));
    let mut phases = Chart::new(axis, Axis::new("∠Γ".into(), "°").range(-190.0, 190.0));
    for (index, name) in ["series-te", "series-tm"].into_iter().enumerate() {
        let reflection = |x: f64| interface.fresnel(x.to_radians())[index].reflection;
        let curve = |y: &dyn Fn(f64) -> f64| {
            Series::traced(job.say(name), Ink::nth(index), [0.0, 89.999], 721, &|x| [x, y(x)])
        };
        sizes.series.push(curve(&|x| reflection(x).norm()));
        phases
            .series
            .push(curve(&|x| (reflection(x).im + 0.0).atan2(reflection(x).re).to_degrees()));
    }
    for (symbol, at) in [("θB", brewster), ("θc", critical)] {
        sizes.marks.push(Mark::Vertical {
            x: at.to_degrees(),
            label: format!("{symbol} = {}", job.show(degrees(at))),
        });
    }
    report.figure_old("fresnel", Plot::Cartesian(sizes));
    let at = [angle.to_degrees(), interface.fresnel(angle)[1].reflection.norm()];
    report.handle_old(
        Handle::new(job.say("input-incidence_angle"), at, Ink::Orange, Drag::along_x(target))
            .following_clicks(),
    );
    report.figure_old("fresnel-phase", Plot::Cartesian(phases));
}

fn rays(job: &Job, report: &mut Report, angle: f64, refraction: f64, target: Target) {
    let source = |angle: f64| [-angle.sin(), angle.cos()];
    let ray = |name: &str, ink, ends: [[f64; 2]; 2]| {
        Series::plain(ink, Stroke::Arrow, &ends).named(job.say(name))
    };
    let mut chart = Chart::framed([-1.2, 1.2], [-1.05, 1.05])
        .with(Series::rectangle(Ink::Sky, Stroke::Filled, [-1.2, -1.05], [1.2, 0.0]))
        .with(Series::plain(Ink::Muted, Stroke::Dashed, &[[0.0, -1.05], [0.0, 1.05]]))
        .with(ray("series-incident", Ink::Blue, [source(angle), [0.0; 2]]))
        .with(ray("series-reflected", Ink::Orange, [[0.0; 2], source(-angle)]));
    let mut wedge = |symbol: &str, angle: f64, side: f64| {
        let at = |x: f64, radius: f64| source(x).map(|part| side * radius * part);
        chart.series.push(
            Series::traced(String::new(), Ink::Muted, [0.0, angle], 25, &|x| at(x, 0.4))
                .stroke(Stroke::Thin),
        );
        chart.marks.push(Mark::Label {
            at: at(angle / 2.0, 0.4),
            label: format!("{symbol} = {}", job.show(degrees(angle))),
        });
    };
    wedge("θi", angle, 1.0);
    if refraction.is_nan() {
        chart.marks.push(Mark::Text { at: [0.6, -0.3], label: job.say("mark-total") });
        chart.series.push(ray("series-evanescent", Ink::Green, [[0.0, -0.06], [0.7, -0.06]]));
    } else {
        wedge("θt", refraction, -1.0);
        chart.series.push(ray(
            "series-transmitted",
            Ink::Green,
            [[0.0; 2], source(refraction).map(|part| -part)],
        ));
    }
    report.figure_old("rays", Plot::Diagram(chart));
    let row = |x: f64| [x, source(x.to_radians())[0], source(x.to_radians())[1]];
    let drag =
        Drag::path(&linspace(0.0, 89.9, 46).into_iter().map(row).collect::<Vec<_>>(), target);
    report.handle_old(Handle::new(
        job.say("input-incidence_angle"),
        source(angle),
        Ink::Blue,
        drag,
    ));
}
