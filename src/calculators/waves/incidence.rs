//! A plane wave that arrives at the medium from outside, at an angle.

use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::waves::{Interface, Medium, PlaneWave};
use crate::texts::{Text, plane_wave as text};
use crate::units::*;
use num_complex::Complex64;

/// In degrees. A right angle is refused.
const WIDEST_DRAG: f64 = 89.9;

inputs! {
    pub(super) struct IncidenceInputs {
        incidence_angle: f64 = number(ANGLE, "0°", "89°").default("30°").at_least(0.0).below(90.0),
        outer_permittivity: f64 = number(NUMBER, "1", "90").default("1").within(1.0, 1e9),
        outer_permeability: f64 = number(NUMBER, "1", "100").default("1").within(1e-6, 1e9).more(),
    }
}

pub(super) struct Incidence {
    interface: Interface,
    /// In radians from the normal.
    angle: f64,
}

impl Incidence {
    pub(super) fn new(inputs: &IncidenceInputs, wave: &PlaneWave) -> Self {
        let from = Medium {
            permeability: inputs.outer_permeability,
            ..Medium::dielectric(inputs.outer_permittivity, 0.0)
        };
        Self {
            interface: Interface { frequency: wave.frequency, from, into: wave.medium },
            angle: inputs.incidence_angle.to_radians(),
        }
    }

    pub(super) fn values(&self, report: &mut Report) {
        let Self { interface, angle } = *self;
        report.group(text::GROUP_INTERFACE);
        for (label, amount) in [
            (text::VALUE_REFRACTION_ANGLE, interface.refraction(angle).map(degrees)),
            (text::VALUE_BREWSTER_ANGLE, interface.brewster_angle().map(degrees)),
            (text::VALUE_CRITICAL_ANGLE, interface.critical_angle().map(degrees)),
            (
                text::VALUE_PENETRATION_DEPTH,
                interface.penetration_depth(angle).map(|x| LENGTH.of(x)),
            ),
        ] {
            if let Some(amount) = amount {
                report.value(label, amount);
            }
        }
        let te = interface.coefficients(angle).perpendicular;
        report.complex(text::VALUE_REFLECTION_TE, REFLECTION.of(te.reflection));
        report.complex(text::VALUE_TRANSMISSION_TE, REFLECTION.of(te.transmission));
        report.value(text::VALUE_REFLECTED_TE, FRACTION.of(te.reflectance())).headline();
        report.value(text::VALUE_TRANSMITTED_TE, FRACTION.of(te.transmittance()));
        let tm = interface.coefficients(angle).parallel;
        report.complex(text::VALUE_REFLECTION_TM, REFLECTION.of(tm.reflection));
        report.complex(text::VALUE_TRANSMISSION_TM, REFLECTION.of(tm.transmission));
        report.value(text::VALUE_REFLECTED_TM, FRACTION.of(tm.reflectance())).headline();
        report.value(text::VALUE_TRANSMITTED_TM, FRACTION.of(tm.transmittance()));
    }

    pub(super) fn working(&self, report: &mut Report) {
        let Interface { frequency, from, into } = self.interface;
        let theta_i = degrees(self.angle);
        let cos_t = NUMBER.of(self.interface.transmitted_cosine(self.angle));
        let gamma_1 = PER_METRE.of(from.propagation(frequency));
        let gamma_2 = PER_METRE.of(into.propagation(frequency));
        // Past the critical angle the root is imaginary, and only the negative one decays.
        let is_total =
            self.interface.critical_angle().is_some_and(|critical| self.angle > critical);
        let formula = if is_total {
            concat!(
                r"\cos\theta_t = -j\sqrt{\left(",
                r"\frac{`\gamma_1`}{`\gamma_2`}\sin `\theta_i`\right)^2 - 1}",
            )
        } else {
            concat!(
                r"\cos\theta_t = \sqrt{1 - \left(",
                r"\frac{`\gamma_1`}{`\gamma_2`}\sin `\theta_i`\right)^2}",
            )
        };
        report.work(text::STEP_SNELL, formula, &[gamma_1, gamma_2, theta_i], cos_t);

        let eta_1 = IMPEDANCE.of(from.impedance(frequency));
        let eta_2 = IMPEDANCE.of(into.impedance(frequency));
        let fresnel = self.interface.coefficients(self.angle);
        let formula = concat!(
            r"\Gamma_\perp = \frac{`\eta_2`\cos `\theta_i` - `\eta_1` \cdot `\cos\theta_t`}",
            r"{`\eta_2`\cos `\theta_i` + `\eta_1` \cdot `\cos\theta_t`}",
        );
        let result = REFLECTION.of(fresnel.perpendicular.reflection);
        report.work(text::STEP_REFLECTION_TE, formula, &[eta_2, theta_i, eta_1, cos_t], result);
        let formula = concat!(
            r"\Gamma_\parallel = \frac{`\eta_2` \cdot `\cos\theta_t` - `\eta_1`\cos `\theta_i`}",
            r"{`\eta_2` \cdot `\cos\theta_t` + `\eta_1`\cos `\theta_i`}",
        );
        let result = REFLECTION.of(fresnel.parallel.reflection);
        report.work(text::STEP_REFLECTION_TM, formula, &[eta_2, cos_t, eta_1, theta_i], result);
    }

    pub(super) fn rays(&self, job: &Job) -> Drawing {
        let ray = |name: Text, ink, from, to| {
            Series::plain(ink, Stroke::Arrow, &[from, to]).named(job.say(name))
        };
        let mut chart = Chart::framed([-1.2, 1.2], [-1.05, 1.05])
            .with(Series::rectangle(Ink::Sky, Stroke::Filled, [-1.2, -1.05], [1.2, 0.0]))
            .with(Series::plain(Ink::Muted, Stroke::Dashed, &[[0.0, -1.05], [0.0, 1.05]]))
            .with(ray(text::SERIES_INCIDENT, Ink::Blue, on_ray(self.angle, 1.0), [0.0; 2]))
            .with(ray(text::SERIES_REFLECTED, Ink::Orange, [0.0; 2], on_ray(-self.angle, 1.0)));
        chart = with_angle(job, chart, "θi", self.angle, 0.4);
        chart = match self.interface.refraction(self.angle) {
            Some(refraction) => with_angle(job, chart, "θt", refraction, -0.4).with(ray(
                text::SERIES_TRANSMITTED,
                Ink::Green,
                [0.0; 2],
                on_ray(refraction, -1.0),
            )),
            None => chart
                .marked(Mark::Text { at: [0.6, -0.3], label: job.say(text::MARK_TOTAL) })
                .with(ray(text::SERIES_EVANESCENT, Ink::Green, [0.0, -0.06], [0.7, -0.06])),
        };
        let row = |angle: f64| {
            let [x, y] = on_ray(angle.to_radians(), 1.0);
            [angle, x, y]
        };
        let rows: Vec<_> = linspace(0.0, WIDEST_DRAG, 46).into_iter().map(row).collect();
        let label = job.label(IncidenceInputs::incidence_angle);
        let drag = Drag::path(&rows, self.target());
        let handle = Handle::new(label, on_ray(self.angle, 1.0), Ink::Blue, drag);
        Drawing::new(Plot::Diagram(chart)).handle(handle)
    }

    pub(super) fn magnitudes(&self, job: &Job) -> Drawing {
        let axis = Axis::new("|Γ|".into(), "").range(0.0, 1.05);
        let mut chart = self.against_angle(job, axis, Complex64::norm);
        let brewster = self.interface.brewster_angle();
        for (symbol, angle) in [("θB", brewster), ("θc", self.interface.critical_angle())] {
            let Some(angle) = angle else { continue };
            let label = angle_label(job, symbol, angle);
            chart.marks.push(Mark::Vertical { x: angle.to_degrees(), label });
        }
        let parallel = self.interface.coefficients(self.angle).parallel;
        let at = [self.angle.to_degrees(), parallel.reflection.norm()];
        let label = job.label(IncidenceInputs::incidence_angle);
        let handle = Handle::new(label, at, Ink::Orange, Drag::along_x(self.target()));
        Drawing::new(Plot::Cartesian(chart)).handle(handle.following_clicks())
    }

    pub(super) fn phases(&self, job: &Job) -> Plot {
        // Adding zero turns −0 into 0, which keeps a negative reflection at +180°.
        let phase = |reflection: Complex64| (reflection.im + 0.0).atan2(reflection.re).to_degrees();
        let axis = Axis::new("∠Γ".into(), "°").range(-190.0, 190.0);
        Plot::Cartesian(self.against_angle(job, axis, phase))
    }

    /// A `measure` of each of the two reflections.
    fn against_angle(&self, job: &Job, axis: Axis, measure: fn(Complex64) -> f64) -> Chart {
        let angles = linspace(0.0, 89.999, 721);
        let fresnel = |angle: f64| self.interface.coefficients(angle.to_radians());
        let te = |angle: f64| measure(fresnel(angle).perpendicular.reflection);
        let tm = |angle: f64| measure(fresnel(angle).parallel.reflection);
        Chart::new(
            Axis::new(job.label(IncidenceInputs::incidence_angle), "°").range(0.0, 90.0),
            axis,
        )
        .with(Series::through(job.say(text::SERIES_TE), Ink::nth(0), &angles, &te))
        .with(Series::through(job.say(text::SERIES_TM), Ink::nth(1), &angles, &tm))
    }

    fn target(&self) -> Target {
        Target::new(IncidenceInputs::incidence_angle, degrees(self.angle)).within(0.0, WIDEST_DRAG)
    }
}

/// On the ray that arrives at `angle`. A negative `radius` is beyond the boundary.
fn on_ray(angle: f64, radius: f64) -> [f64; 2] {
    [-radius * angle.sin(), radius * angle.cos()]
}

fn angle_label(job: &Job, symbol: &str, angle: f64) -> String {
    format!("{symbol} = {}", job.show(degrees(angle)))
}

/// Adds a labelled arc from the normal.
fn with_angle(job: &Job, chart: Chart, symbol: &str, angle: f64, radius: f64) -> Chart {
    let arc = Series::traced(String::new(), Ink::Muted, [0.0, angle], 25, &|x| on_ray(x, radius));
    let label = angle_label(job, symbol, angle);
    chart
        .with(arc.stroke(Stroke::Thin))
        .marked(Mark::Label { at: on_ray(angle / 2.0, radius), label })
}
