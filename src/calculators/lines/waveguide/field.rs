//! A mode's field across the guide: arrows of E, and lines of H. Places and fields are x + jy.

use crate::calculators::frame::{Drawing, Job};
use crate::calculators::lines::reflection::xy;
use crate::figure::*;
use crate::math::{linspace, sorted_by};
use crate::physics::lines::{Guide, GuideShape};
use crate::texts::waveguides as text;
use crate::units::LENGTH;
use num_complex::Complex64;

/// Of the strongest field. No line of H starts where it is weaker.
const WEAKEST_START: f64 = 0.2;
/// A line ends where H has faded to this, as it turns along the guide.
const WEAKEST_FOLLOWED: f64 = 0.08;
/// Each way along one line.
const MOST_STEPS: usize = 400;

pub(super) fn draw(job: &Job, guide: &Guide, frequency: f64) -> Drawing {
    let grid = Grid::new(guide);
    let lines = grid.magnetic_lines();
    // Below cutoff H is in quadrature with E, and carries no power.
    let lag = Complex64::cis(-guide.wave_impedance(frequency).arg());
    let size = LENGTH.of(grid.width);
    let chart = Chart::new(job.axis(text::AXIS_X, size), job.axis(text::AXIS_Y, size))
        .with(Series::plain(Ink::Orange, Stroke::Thin, &lines.points))
        .with(wall(guide.shape))
        .with(grid.arrows("E", Ink::Blue, &grid.places, Complex64::ONE, Complex64::ONE))
        .with(grid.arrows("H", Ink::Orange, &lines.starts, Complex64::I, lag));
    Drawing::new(Plot::Profile(chart.in_axis_units())).with("mode", guide.mode.to_string())
}

fn wall(shape: GuideShape) -> Series {
    match shape {
        GuideShape::Rectangle { width, height } => {
            let corner = [width / 2.0, height / 2.0];
            Series::rectangle(Ink::Gold, Stroke::Thick, corner.map(|x| -x), corner)
        }
        GuideShape::Circle { radius } => {
            Series::circle(String::new(), Ink::Gold, [0.0; 2], radius).stroke(Stroke::Thick)
        }
    }
}

/// `margin` keeps a place clear of a round wall. The grid of a rectangle is clear by itself.
fn is_inside(shape: GuideShape, at: Complex64, margin: f64) -> bool {
    match shape {
        GuideShape::Rectangle { width, height } => {
            at.re.abs() < width / 2.0 && at.im.abs() < height / 2.0
        }
        GuideShape::Circle { radius } => at.norm() < radius - margin,
    }
}

fn electric(guide: &Guide, at: Complex64) -> Complex64 {
    let [x, y] = guide.electric_field(xy(at));
    Complex64::new(x, y)
}

/// The middles of the cells of about `pitch` that fill `size`.
fn cell_middles(size: f64, pitch: f64) -> Vec<f64> {
    let count = (size / pitch).round().max(1.0);
    let last = size / 2.0 * (1.0 - 1.0 / count);
    linspace(-last, last, count as usize)
}

/// The places of the arrows of E.
struct Grid<'a> {
    guide: &'a Guide,
    width: f64,
    pitch: f64,
    places: Vec<Complex64>,
    /// The greatest field at any of them.
    strongest: f64,
}

#[derive(Default)]
struct FieldLines {
    points: Vec<[f64; 2]>,
    starts: Vec<Complex64>,
}

impl<'a> Grid<'a> {
    fn new(guide: &'a Guide) -> Self {
        let [width, height] = match guide.shape {
            GuideShape::Rectangle { width, height } => [width, height],
            GuideShape::Circle { radius } => [2.0 * radius; 2],
        };
        // Three arrows to a half-wave at least, as far as a figure can hold them.
        let longer = width.max(height);
        let pitch = (longer / 9.0).min(guide.cutoff_wavelength() / 6.0).max(longer / 25.0);
        let mut places = Vec::new();
        for y in cell_middles(height, pitch) {
            places.extend(cell_middles(width, pitch).into_iter().map(|x| Complex64::new(x, y)));
        }
        places.retain(|&at| is_inside(guide.shape, at, 0.4 * pitch));
        let strongest = places.iter().map(|&at| electric(guide, at).norm()).fold(1e-300, f64::max);
        Self { guide, width, pitch, places, strongest }
    }

    /// Of E turned by `turn`, swinging with `phase`.
    fn arrows(
        &self,
        name: &str,
        ink: Ink,
        places: &[Complex64],
        turn: Complex64,
        phase: Complex64,
    ) -> Series {
        let mut points = Vec::new();
        for &at in places {
            let half = xy(turn * electric(self.guide, at) * 0.45 * self.pitch / self.strongest);
            let end = |side: f64| Swinging { rest: xy(at), swing: half.map(|x| side * x * phase) };
            points.extend([end(-1.0), end(1.0), Swinging::GAP]);
        }
        Series::harmonic(name.into(), ink, &points).stroke(Stroke::Arrow)
    }

    /// From the strongest field down, each clear of those before it.
    fn magnetic_lines(&self) -> FieldLines {
        // Starting between the rows of E keeps the two fields' arrows apart.
        let seeds = self.places.iter().map(|at| at + Complex64::new(0.0, 0.5 * self.pitch));
        let seeds = seeds.filter(|&at| is_inside(self.guide.shape, at * 1.05, 0.0)).collect();
        let mut lines = FieldLines::default();
        for seed in sorted_by(seeds, &|&at| -electric(self.guide, at).norm()) {
            let is_near = |&[x, y]: &[f64; 2]| {
                (Complex64::new(x, y) - seed).norm_sqr() < (0.8 * self.pitch).powi(2)
            };
            let is_strong = electric(self.guide, seed).norm() > WEAKEST_START * self.strongest;
            if is_strong && !lines.points.iter().any(is_near) {
                lines.points.extend(self.line_through(seed).into_iter().map(xy));
                lines.points.push(GAP);
                lines.starts.push(seed);
            }
        }
        lines
    }

    /// Follows H both ways, until it closes, meets a wall or fades.
    fn line_through(&self, seed: Complex64) -> Vec<Complex64> {
        let mut line = vec![seed];
        for step in [self.pitch / 5.0, -self.pitch / 5.0] {
            let mut at = seed;
            for count in 0..MOST_STEPS {
                let Some(next) = self.advance(at, step) else { break };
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

    /// One step of the midpoint rule, unless the line turns by over 60° or leaves the guide.
    fn advance(&self, at: Complex64, step: f64) -> Option<Complex64> {
        let first = self.heading(at)?;
        let middle = self.heading(at + first * step / 2.0)?;
        let next = at + middle * step;
        ((middle * first.conj()).re > 0.5 && is_inside(self.guide.shape, next, 0.0)).then_some(next)
    }

    /// The direction of H; `None` outside the guide and where H is weak.
    fn heading(&self, at: Complex64) -> Option<Complex64> {
        let field = Complex64::I * electric(self.guide, at) / self.strongest;
        let is_followed = is_inside(self.guide.shape, at, 0.0) && field.norm() > WEAKEST_FOLLOWED;
        is_followed.then(|| field / field.norm())
    }
}
