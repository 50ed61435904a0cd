//! A plane wave's fields along its path.

use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::waves::PlaneWave;
use crate::texts::plane_wave as text;
use crate::units::*;
use num_complex::Complex64;

/// The length of the z axis in the perspective, in amplitudes.
const AXIS_LENGTH: f64 = 3.4;

/// How one of the two fields is drawn.
struct DrawnField {
    name: &'static str,
    ink: Ink,
    /// Its phasor at z = 0.
    phase: Complex64,
    /// The axis that it lies along, and that axis's direction in the perspective.
    axis: &'static str,
    direction: [f64; 2],
}

impl DrawnField {
    const ELECTRIC: Self = Self {
        name: "E",
        ink: Ink::Blue,
        phase: Complex64::ONE,
        axis: "x",
        direction: [0.0, 1.0],
    };

    fn magnetic(wave: &PlaneWave) -> Self {
        let phase = Complex64::cis(-wave.magnetic_lag());
        Self {
            name: "H",
            ink: Ink::Orange,
            phase,
            axis: "y",
            direction: [-0.5, -0.42],
        }
    }
}

fn depth_shown(wave: &PlaneWave) -> f64 {
    f64::min(2.5 * wave.wavelength(), 5.0 * wave.skin_depth())
}

/// E upright and H toward the viewer.
pub(super) fn perspective(wave: &PlaneWave) -> Plot {
    let depth = depth_shown(wave);
    let mut chart = Chart::framed([-0.8, AXIS_LENGTH + 0.6], [-1.1, 1.35]);
    for field in [DrawnField::magnetic(wave), DrawnField::ELECTRIC] {
        let tip = |share: f64| {
            let phasor = field.phase * wave.relative_field(share * depth);
            Swinging {
                rest: [AXIS_LENGTH * share, 0.0],
                swing: field.direction.map(|x| x * phasor),
            }
        };
        let arrow = |share: f64| [Swinging::still(tip(share).rest), tip(share), Swinging::GAP];
        let arrows: Vec<_> = linspace(0.0, 1.0, 31).into_iter().flat_map(arrow).collect();
        let tips: Vec<_> = linspace(0.0, 1.0, 161).into_iter().map(tip).collect();
        let end = field.direction.map(|part| 1.25 * part);
        chart = chart
            .with(Series::plain(Ink::Muted, Stroke::Arrow, &[[0.0; 2], end, GAP]))
            .with(Series::harmonic(String::new(), field.ink, &arrows).stroke(Stroke::Arrow))
            .with(Series::harmonic(field.name.into(), field.ink, &tips))
            .marked(Mark::Label { at: end, label: field.axis.into() });
    }
    let end = AXIS_LENGTH + 0.4;
    let chart = chart
        .with(Series::plain(Ink::Strong, Stroke::Arrow, &[[0.0; 2], [end, 0.0]]))
        .marked(Mark::Text { at: [end, 0.18], label: "z, S".into() });
    Plot::Diagram(chart)
}

pub(super) fn decay(job: &Job, wave: &PlaneWave) -> Plot {
    let depth = depth_shown(wave);
    let mut chart = Chart::new(
        job.axis(text::AXIS_DEPTH, LENGTH.of(depth)).range(0.0, depth),
        Axis::new("E / E₀, H / H₀".into(), "").range(-1.1, 1.1),
    );
    for side in [1.0, -1.0] {
        let point = |z: f64| [z, side * wave.decay(z)];
        let envelope = Series::traced(String::new(), Ink::Muted, [0.0, depth], 61, &point);
        chart.series.push(envelope.stroke(Stroke::Dashed));
    }
    for field in [DrawnField::ELECTRIC, DrawnField::magnetic(wave)] {
        let point = |z: f64| Swinging {
            rest: [z, 0.0],
            swing: [Complex64::ZERO, field.phase * wave.relative_field(z)],
        };
        let points: Vec<_> = linspace(0.0, depth, 161).into_iter().map(point).collect();
        chart.series.push(Series::harmonic(field.name.into(), field.ink, &points));
    }
    let label = format!("δ = {}", job.show(LENGTH.of(wave.skin_depth())));
    Plot::Cartesian(chart.marked(Mark::Vertical { x: wave.skin_depth(), label }).in_axis_units())
}
