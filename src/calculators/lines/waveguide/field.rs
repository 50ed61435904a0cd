//! A mode's field across the guide: arrows of E, and lines of H.

use crate::calculators::frame::Job;
use crate::calculators::lines::reflection::xy;
use crate::figure::{Chart, GAP, Ink, Series, Stroke, Swinging};
use crate::math::linspace;
use crate::physics::lines::{Guide, GuideShape};
use crate::units::LENGTH;
use num_complex::Complex64;
use std::f64::consts::TAU;

/// Places and fields are x + jy. A field is `None` outside the guide.
type Field<'a> = &'a dyn Fn(Complex64) -> Option<Complex64>;

pub(crate) fn chart(job: &Job, guide: &Guide, frequency: f64) -> Chart {
    let (wall, [width, height], round) = match guide.shape {
        GuideShape::Rectangle { width, height } => (
            Series::rectangle(
                Ink::Gold,
                Stroke::Thick,
                [-width / 2.0, -height / 2.0],
                [width / 2.0, height / 2.0],
            ),
            [width, height],
            false,
        ),
        GuideShape::Circle { radius } => (
            Series::circle(String::new(), Ink::Gold, [0.0; 2], radius).stroke(Stroke::Thick),
            [2.0 * radius; 2],
            true,
        ),
    };
    // Three arrows to a half-wave at least, as far as a figure can hold them.
    let pitch = (width.max(height) / 9.0)
        .min(TAU / guide.cutoff_wavenumber / 6.0)
        .max(width.max(height) / 25.0);
    let inside = |at: Complex64, margin: f64| match round {
        true => at.norm() < width / 2.0 - margin,
        false => at.re.abs() < width / 2.0 && at.im.abs() < height / 2.0,
    };
    let along = |size: f64| {
        let count = (size / pitch).round().max(1.0);
        linspace(
            -size / 2.0 * (1.0 - 1.0 / count),
            size / 2.0 * (1.0 - 1.0 / count),
            count as usize,
        )
    };
    let places = along(height)
        .into_iter()
        .flat_map(|y| along(width).into_iter().map(move |x| Complex64::new(x, y)));
    let places: Vec<_> = places.filter(|&at| inside(at, 0.4 * pitch)).collect();
    let electric = |at: Complex64| {
        let [x, y] = guide.electric_field(xy(at));
        Complex64::new(x, y)
    };
    let strongest = places.iter().map(|&at| electric(at).norm()).fold(1e-300, f64::max);
    let magnetic = |at: Complex64| inside(at, 0.0).then(|| Complex64::I * electric(at) / strongest);

    // Starting between the rows of E keeps the two fields' arrows apart.
    let seeds = places.iter().map(|at| at + Complex64::new(0.0, 0.5 * pitch));
    let mut seeds: Vec<_> = seeds.filter(|&at| inside(at * 1.05, 0.0)).collect();
    seeds = crate::math::sorted_by(seeds, &|&at| -electric(at).norm());
    let (mut lines, mut starts): (Vec<Complex64>, _) = (Vec::new(), Vec::new());
    for seed in seeds {
        let is_clear =
            !lines.iter().any(|&other| (other - seed).norm_sqr() < (0.8 * pitch).powi(2));
        if is_clear && electric(seed).norm() > 0.2 * strongest {
            lines.extend(
                line_through(seed, &magnetic, pitch / 5.0)
                    .into_iter()
                    .chain([Complex64::new(GAP[0], GAP[1])]),
            );
            starts.push(seed);
        }
    }

    let arrows = |name: &str, ink, places: &[Complex64], turn: Complex64, phase: Complex64| {
        let arrow = |&at: &Complex64| {
            let half = xy(turn * electric(at) * 0.45 * pitch / strongest);
            let end =
                |side: f64| Swinging { rest: xy(at), swing: half.map(|part| side * part * phase) };
            [end(-1.0), end(1.0), Swinging::GAP]
        };
        Series::harmonic(name.into(), ink, &places.iter().flat_map(arrow).collect::<Vec<_>>())
            .stroke(Stroke::Arrow)
    };
    // Below cutoff H is in quadrature with E, and carries no power.
    let lag = Complex64::cis(-guide.wave_impedance(frequency).arg());
    Chart::new(job.axis_old("axis-x", LENGTH.of(width)), job.axis_old("axis-y", LENGTH.of(width)))
        .with(
            Series::new(String::new(), Ink::Orange, lines.into_iter().map(xy)).stroke(Stroke::Thin),
        )
        .with(wall)
        .with(arrows("E", Ink::Blue, &places, Complex64::ONE, Complex64::ONE))
        .with(arrows("H", Ink::Orange, &starts, Complex64::I, lag))
        .in_axis_units()
}

/// Follows a field of greatest size 1 both ways, until it closes, meets a wall or fades as it turns along the guide.
fn line_through(seed: Complex64, field: Field, step: f64) -> Vec<Complex64> {
    const MOST_STEPS: usize = 400;
    let heading =
        |at: Complex64| field(at).filter(|own| own.norm() > 0.08).map(|own| own / own.norm());
    let mut line = vec![seed];
    for step in [step, -step] {
        let mut at = seed;
        for count in 0..MOST_STEPS {
            let Some(first) = heading(at) else { break };
            let middle =
                heading(at + first * step / 2.0).filter(|own| (own * first.conj()).re > 0.5);
            let Some(next) =
                middle.map(|own| at + own * step).filter(|&next| field(next).is_some())
            else {
                break;
            };
            at = next;
            line.push(at);
            if count > 3 && (at - seed).norm() < step.abs() {
                line.push(seed);
                return line;
            }
        }
        line.reverse();
    }
    line
}
