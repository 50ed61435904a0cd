//! A dipole's current, its impedance against length, its bandwidth against thickness, and the
//! terms of its near field.

use crate::calculators::frame::{Drawing, Job, Key};
use crate::calculators::wires::common::{axis_in_wavelengths, target_in_wavelengths};
use crate::figure::{Axis, Chart, Drag, GAP, Handle, Ink, Mark, Plot, Series, Stroke, Swinging};
use crate::math::linspace;
use crate::physics::wires::dipole_antenna::{DipoleAntenna, FieldTerm, RADIAN_DISTANCE, Resonance};
use crate::physics::wires::{Dipole, Mount};
use crate::texts::dipole as text;
use crate::units::{FRACTION, LENGTH};
use num_complex::Complex64;

/// The reach of the impedance's axis, for each arm and each wire.
const OHMS_SHOWN: f64 = 500.0;
/// In wavelengths: the radii of the bandwidth's curve, and the distances of the field's.
const RADII: [f64; 2] = [1e-6, 0.008];
const DISTANCES: [f64; 2] = [0.01, 10.0];

pub(super) fn current(job: &Job, dipole: &Dipole) -> Plot {
    let top = dipole.arm;
    let foot = if dipole.mount.is_monopole() { 0.0 } else { -top };
    let places = linspace(foot, top, 101 + 20 * (dipole.wavenumber() * top) as usize);
    let greatest = places.iter().map(|&z| dipole.current(z).abs()).fold(0.0, f64::max);
    let relative = |z: f64| dipole.current(z) / greatest;
    let envelope = |side: f64| places.iter().map(move |&z| [z, side * relative(z)]);
    let dashed =
        |side| Series::new(String::new(), Ink::Muted, envelope(side)).stroke(Stroke::Dashed);
    let swing = |&z: &f64| Swinging { rest: [z, 0.0], swing: [0.0.into(), relative(z).into()] };
    let wave: Vec<_> = places.iter().map(swing).collect();
    let chart = Chart::new(
        job.axis(text::AXIS_ALONG, LENGTH.of(top)).range(foot - 0.05 * top, 1.05 * top),
        Axis::new(job.say(text::AXIS_CURRENT), "").range(-1.1, 1.1),
    )
    .with(Series::plain(Ink::Strong, Stroke::Thick, &[[foot, 0.0], [top, 0.0]]))
    .with(dashed(1.0))
    .with(dashed(-1.0))
    .with(Series::harmonic(job.say(text::AXIS_CURRENT), Ink::Blue, &wave))
    .marked(Mark::Point { at: [0.0; 2], label: job.say(text::MARK_FEED) });
    Plot::Cartesian(chart.in_axis_units())
}

/// Over one wavelength of the arm, with a handle for the input `length`.
pub(super) fn impedance(job: &Job, antenna: &DipoleAntenna, length: Key) -> Drawing {
    let dipole = &antenna.dipole;
    let wavelength = antenna.wavelength();
    let longest_arm = match dipole.mount {
        Mount::Vertical(_, height) => height,
        _ => wavelength * (dipole.arm / wavelength).ceil().max(1.0),
    };
    let shortest_arm = (longest_arm - wavelength).max(10.0 * dipole.radius).min(dipole.arm);
    let reach = OHMS_SHOWN * dipole.arms() * antenna.wires();
    let mut resistance = Vec::new();
    let mut reactance = Vec::new();
    for arm in linspace(shortest_arm, longest_arm, 161) {
        let Complex64 { re, im } = antenna.with_arm(arm).lossless_input_impedance();
        // The curves break at each pole.
        let point = |y: f64| if y.abs() < 4.0 * reach { [arm * dipole.arms(), y] } else { GAP };
        resistance.push(point(re));
        reactance.push(point(im));
    }
    let chart = Chart::new(
        axis_in_wavelengths(job.label(length), wavelength),
        Axis::new(job.say(text::VALUE_INPUT_IMPEDANCE), "Ω").range(-reach, reach),
    )
    .with(Series::new(job.say(text::SERIES_RESISTANCE), Ink::Blue, resistance))
    .with(Series::new(job.say(text::SERIES_REACTANCE), Ink::Orange, reactance))
    .marked(Mark::Vertical { x: dipole.length(), label: String::new() });

    let longest = longest_arm * dipole.arms();
    let target = target_in_wavelengths(length, wavelength).within(0.01 * wavelength, longest);
    let place = [dipole.length(), antenna.lossless_input_impedance().re.min(reach)];
    let handle = Handle::new(job.label(length), place, Ink::Blue, Drag::along_x(target));
    Drawing::new(Plot::Cartesian(chart.in_axis_units())).handle(handle.following_clicks())
}

pub(super) fn bandwidth(job: &Job, antenna: &DipoleAntenna, resonance: Resonance) -> Plot {
    let radius = antenna.dipole.radius / antenna.wavelength();
    let [thinnest, thickest] = RADII;
    let logarithms = [thinnest.min(radius).ln(), thickest.ln()];
    let point = |logarithm: f64| bandwidth_point(antenna, logarithm.exp());
    let label = job.show(FRACTION.of(resonance.bandwidth));
    let chart = Chart::new(
        Axis::new(job.say(text::INPUT_RADIUS), "λ").logarithmic(),
        Axis::new(job.say(text::AXIS_BANDWIDTH), "%"),
    )
    .with(Series::traced(job.say(text::AXIS_BANDWIDTH), Ink::Blue, logarithms, 25, &point))
    .marked(Mark::Point { at: [radius, 100.0 * resonance.bandwidth], label });
    Plot::Cartesian(chart)
}

/// `radius` is in wavelengths.
fn bandwidth_point(antenna: &DipoleAntenna, radius: f64) -> [f64; 2] {
    let resonance = antenna.with_radius(radius * antenna.wavelength()).resonance();
    resonance.map_or(GAP, |resonance| [radius, 100.0 * resonance.bandwidth])
}

pub(super) fn field_terms(job: &Job) -> Plot {
    let [nearest, furthest] = DISTANCES;
    let mut chart = Chart::new(
        Axis::new(job.say(text::INPUT_DISTANCE), "λ").range(nearest, furthest).logarithmic(),
        Axis::new("Eθ".into(), "dB").range(-60.0, 80.0),
    );
    for (term, name) in [
        (FieldTerm::Radiation, text::SERIES_RADIATION),
        (FieldTerm::Induction, text::SERIES_INDUCTION),
        (FieldTerm::Static, text::SERIES_STATIC),
    ] {
        let ends = DISTANCES.map(|distance| [distance, term.level(distance)]);
        let ink = Ink::nth(term.order().into());
        chart.series.push(Series::plain(ink, Stroke::Dashed, &ends).named(job.say(name)));
    }
    let total = |distance: f64| [distance, FieldTerm::total_level(distance)];
    let point = |exponent: f64| total(10f64.powf(exponent));
    let exponents = DISTANCES.map(f64::log10);
    let chart = chart
        .with(Series::traced(job.say(text::SERIES_TOTAL), Ink::Blue, exponents, 91, &point))
        .marked(Mark::Vertical { x: RADIAN_DISTANCE, label: "λ/2π".into() });
    Plot::Cartesian(chart)
}
