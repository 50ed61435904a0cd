//! Measures the main beam of any far field that points into the forward half space.

use super::far_field::{Direction, FarField, Field, Polarization};
use super::patterns::reader::{self, Beams, Ends, Point, Precision, Trace, grid_tops};
use super::{Error, Vec3};
use crate::math::progress::{Progress, stage};
use crate::math::{decibels, linspace};

/// A lobe's best sample may be 1 dB below its top, so this many that come so near the highest are
/// climbed.
const RIVAL: f64 = 0.8;
const MOST_RIVALS: usize = 3;
/// How many lobes beyond the main beam's place a window reaches.
const LOBES_IN_WINDOW: f64 = 6.0;
/// Enough for a cubic to find the half-power points.
const CUT_SAMPLES_PER_LOBE: f64 = 16.0;
/// Enough for every lobe to have a sample within 1 dB of its top.
const SEARCH_SAMPLES_PER_LOBE: f64 = 2.5;
/// The cross-polar peak is sought this many lobes around the main beam's place.
const CROSS_POLAR_REACH: f64 = 3.0;
/// A window that needs more directions than this holds no single beam.
const MOST_DIRECTIONS: f64 = 1e7;
/// In lobe widths. With a finer search, single-precision noise would hide the curvature.
const FINEST_STEP: f64 = 0.008;

/// The square of the u-v plane that holds a main beam and its first side lobes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Window {
    /// The u and v at which the beam is expected.
    pub centre: [f64; 2],
    /// How far from the centre the peak may lie.
    pub spread: f64,
    /// The width of one lobe in u or v: about λ/D.
    pub lobe: f64,
}

impl Window {
    /// All three are in direction cosines.
    pub fn new(centre: [f64; 2], spread: f64, lobe: f64) -> Self {
        Self { centre, spread, lobe }
    }

    /// From the centre to each side: six lobes beyond the spread, or as far as real directions go.
    pub fn half_width(&self) -> f64 {
        let [u, v] = self.centre;
        (self.spread + LOBES_IN_WINDOW * self.lobe).min(1.0 + u.abs().max(v.abs()))
    }

    fn holds(&self, [u, v]: [f64; 2]) -> bool {
        let [centre_u, centre_v] = self.centre;
        (u - centre_u).abs() <= self.half_width() && (v - centre_v).abs() <= self.half_width()
    }

    /// About how many directions [`Beam::measure`] evaluates.
    pub(crate) fn directions_measured(&self) -> f64 {
        let lobes = self.spread / self.lobe;
        (2.0 * SEARCH_SAMPLES_PER_LOBE * (lobes + CROSS_POLAR_REACH)).powi(2)
            + 4.0 * CUT_SAMPLES_PER_LOBE * (lobes + LOBES_IN_WINDOW)
    }

    /// `side` × `side` points out to `reach` from the centre, u running fastest.
    pub(crate) fn grid(&self, reach: f64, side: usize) -> Vec<[f64; 2]> {
        let offsets = linspace(-reach, reach, side);
        let [u, v] = self.centre;
        offsets.iter().flat_map(|dv| offsets.iter().map(move |du| [u + du, v + dv])).collect()
    }
}

/// A peak in the u-v plane.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Peak {
    /// The direction cosines sin θ cos φ and sin θ sin φ.
    pub uv: [f64; 2],
    /// As a power ratio.
    pub gain: f64,
}

impl Peak {
    /// In the forward half space.
    pub fn direction(&self) -> Direction {
        let [u, v] = self.uv;
        Direction::along(Vec3::new(u, v, (1.0 - u * u - v * v).max(0.0).sqrt()))
    }
}

/// A straight cut through the peak in the u-v plane.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BeamCut {
    /// The arcsine of each sample's coordinate along the cut: asin u for the xz cut, asin v for the
    /// yz cut.
    pub angles: Vec<f64>,
    /// One for each angle.
    pub fields: Vec<Field>,
    /// The angles of the half-power points on either side of the peak.
    pub half_power: Option<(f64, f64)>,
    /// The angle and co-polar gain of the highest side lobe.
    pub side_lobe: Option<(f64, f64)>,
    /// The angle and co-polar gain of a shoulder on the main lobe that is above every side lobe.
    pub shoulder: Option<(f64, f64)>,
    /// The main lobe has a twin, or more than one top.
    has_other_top: bool,
}

impl BeamCut {
    /// In radians, unless a half-power point lies outside the window.
    pub fn beamwidth(&self) -> Option<f64> {
        self.half_power.map(|(low, high)| high - low)
    }
}

/// What is measured of a main beam.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Beam {
    /// The one that counts as co-polar.
    pub polarization: Polarization,
    /// Co-polar.
    pub peak: Peak,
    /// The highest cross-polar lobe near the beam, unless there is none above the noise.
    pub cross_peak: Option<Peak>,
    /// Along u, through the peak.
    pub xz: BeamCut,
    /// Along v, through the peak.
    pub yz: BeamCut,
}

impl Beam {
    /// Finds the highest co-polar lobe in the window, and cuts through it.
    ///
    /// # Errors
    /// [`Error::NoBeam`] if the window has no power, [`Error::Invalid`] if it is far too large, and
    /// whatever the field fails with.
    pub fn measure(
        field: &dyn FarField,
        window: Window,
        polarization: Polarization,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        Error::require(
            window.lobe > 0.0
                && window.spread >= 0.0
                && window.directions_measured() < MOST_DIRECTIONS,
            "window",
        )?;
        let search = PeakSearch::new(field, window, &stage(progress, 0.0, 0.7))?;
        let climbing = stage(progress, 0.7, 0.7);
        let peak = search.highest(polarization, MOST_RIVALS, &climbing)?;
        if peak.gain.is_nan() || peak.gain <= 0.0 {
            return Err(Error::NoBeam);
        }
        let cross_peak = Some(search.highest(polarization.orthogonal(), 1, &climbing)?)
            .filter(|cross| cross.gain > Precision::SINGLE.floor * peak.gain);
        let cut = |along, from, to| {
            cut_through(field, window, polarization, peak, along, &stage(progress, from, to))
        };
        Ok(Self {
            polarization,
            peak,
            cross_peak,
            xz: cut([1.0, 0.0], 0.7, 0.85)?,
            yz: cut([0.0, 1.0], 0.85, 1.0)?,
        })
    }

    /// The highest side lobe of the two cuts, in dB below the peak (negative).
    pub fn side_lobe_level(&self) -> Option<f64> {
        self.highest_level([self.xz.side_lobe, self.yz.side_lobe])
    }

    /// The highest shoulder of the two cuts in dB below the peak (negative), if it is above every
    /// side lobe.
    pub fn shoulder_level(&self) -> Option<f64> {
        let level = self.highest_level([self.xz.shoulder, self.yz.shoulder])?;
        self.side_lobe_level().is_none_or(|side_lobe| level > side_lobe).then_some(level)
    }

    fn highest_level(&self, lobes: [Option<(f64, f64)>; 2]) -> Option<f64> {
        let highest = lobes.into_iter().flatten().map(|(_, gain)| gain).reduce(f64::max)?;
        Some(decibels(highest / self.peak.gain))
    }

    /// Whether the cuts are above half power at another top or at the window's edge, so that a
    /// stronger lobe may lie outside the window.
    pub fn is_split(&self) -> bool {
        [&self.xz, &self.yz].iter().any(|cut| cut.has_other_top || cut.half_power.is_none())
            || self.side_lobe_level().is_some_and(|level| level > decibels(0.5))
    }

    /// The cross-polar peak in dB relative to the co-polar one.
    pub fn cross_polar_level(&self) -> Option<f64> {
        self.cross_peak.map(|cross| decibels(cross.gain / self.peak.gain))
    }
}

fn partial_gains(fields: &[Option<Field>], polarization: Polarization) -> Vec<f64> {
    fields
        .iter()
        .map(|field| field.map_or(f64::NAN, |field| field.partial_gain(polarization)))
        .collect()
}

/// A coarse grid of a window, from which its peaks are climbed.
struct PeakSearch<'a> {
    field: &'a dyn FarField,
    window: Window,
    /// Points along each side of the grid.
    side: usize,
    spacing: f64,
    grid: Vec<[f64; 2]>,
    fields: Vec<Option<Field>>,
}

impl<'a> PeakSearch<'a> {
    fn new(
        field: &'a dyn FarField,
        window: Window,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let reach = (window.spread + CROSS_POLAR_REACH * window.lobe).min(window.half_width());
        let steps = (SEARCH_SAMPLES_PER_LOBE * reach / window.lobe).ceil().max(6.0);
        let side = 2 * steps as usize + 1;
        let grid = window.grid(reach, side);
        let fields = field.fields_at_uv(&grid, progress)?;
        Ok(Self { field, window, side, spacing: reach / steps, grid, fields })
    }

    /// The best of at most `rivals` lobes.
    fn highest(
        &self,
        polarization: Polarization,
        rivals: usize,
        progress: &dyn Progress,
    ) -> Result<Peak, Error> {
        let starts = grid_tops(&partial_gains(&self.fields, polarization), self.side, RIVAL);
        let mut best = Peak { uv: self.window.centre, gain: 0.0 };
        for start in starts.into_iter().take(rivals) {
            let peak = self.climb(self.grid[start], polarization, progress)?;
            // Of two equal peaks keep the same one, whatever the rounding.
            if peak.gain > best.gain * (1.0 + 1e-4) {
                best = peak;
            }
        }
        Ok(best)
    }

    /// The top of the lobe that `start` is on, within the window.
    fn climb(
        &self,
        start: [f64; 2],
        polarization: Polarization,
        progress: &dyn Progress,
    ) -> Result<Peak, Error> {
        let finest = FINEST_STEP * self.window.lobe.min(1.0);
        let gains = |points: &[[f64; 2]]| self.gains_at(points, polarization, progress);
        let summit = reader::climb(start, self.spacing / 2.0, finest, &gains)?;
        // A beam on the axis should read 0, not the noise of the search.
        let uv = summit.at.map(|cosine| if cosine.abs() < 0.005 * finest { 0.0 } else { cosine });
        Ok(Peak { uv, gain: summit.power })
    }

    /// NaN outside the window.
    fn gains_at(
        &self,
        points: &[[f64; 2]],
        polarization: Polarization,
        progress: &dyn Progress,
    ) -> Result<Vec<f64>, Error> {
        let mut gains = partial_gains(&self.field.fields_at_uv(points, progress)?, polarization);
        for (gain, &point) in gains.iter_mut().zip(points) {
            if !self.window.holds(point) {
                *gain = f64::NAN;
            }
        }
        Ok(gains)
    }
}

/// A straight line in the u-v plane.
struct UvLine {
    through: [f64; 2],
    /// A unit vector.
    along: [f64; 2],
}

impl UvLine {
    fn point(&self, distance: f64) -> [f64; 2] {
        let [u, v] = self.through;
        let [du, dv] = self.along;
        [u + distance * du, v + distance * dv]
    }

    /// Of any point, along the line and from the origin.
    fn coordinate(&self, [u, v]: [f64; 2]) -> f64 {
        let [du, dv] = self.along;
        u * du + v * dv
    }

    fn angle(&self, distance: f64) -> f64 {
        (self.coordinate(self.through) + distance).clamp(-1.0, 1.0).asin()
    }

    /// Even steps across the window that are real directions.
    fn distances_across(&self, window: Window) -> Vec<f64> {
        let step = (window.lobe / CUT_SAMPLES_PER_LOBE).min(0.01);
        let to_centre = self.coordinate(window.centre) - self.coordinate(self.through);
        let steps_to = |end: f64| ((to_centre + end) / step).round() as i32;
        let first = steps_to(-window.half_width()).min(0);
        let last = steps_to(window.half_width()).max(0);
        let is_real = |[u, v]: [f64; 2]| u * u + v * v <= 1.0;
        let distances = (first..=last).map(|i| f64::from(i) * step);
        distances.filter(|&distance| is_real(self.point(distance))).collect()
    }
}

/// The cut through `peak` in the direction of the unit vector `along`, across the whole window.
pub(crate) fn cut_through(
    field: &dyn FarField,
    window: Window,
    polarization: Polarization,
    peak: Peak,
    along: [f64; 2],
    progress: &dyn Progress,
) -> Result<BeamCut, Error> {
    let line = UvLine { through: peak.uv, along };
    let angle = |distance: f64| line.angle(distance);
    let distances = line.distances_across(window);
    let points: Vec<_> = distances.iter().map(|&distance| line.point(distance)).collect();
    let fields = field.fields_at_uv(&points, progress)?;
    let gains = partial_gains(&fields, polarization);
    if !distances.contains(&0.0) {
        return Err(Error::NoBeam);
    }
    let trace = Trace::new(&distances, &gains, Ends::Cut, Precision::SINGLE);
    let reading = trace.read_at(Point { place: 0.0, power: peak.gain }, Beams::default());
    let [before, after] = reading.half_power.map(|distance| distance.map(angle));
    let in_angles = |point: Point| (angle(point.place), point.power);
    Ok(BeamCut {
        angles: distances.into_iter().map(angle).collect(),
        fields: fields.into_iter().map(Option::unwrap_or_default).collect(),
        half_power: before.zip(after),
        side_lobe: reading.side_lobe.map(in_angles),
        shoulder: reading.shoulder.map(in_angles),
        has_other_top: reading.twins > 0 || reading.is_rippled,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::progress::Unwatched;

    /// A uniform circular aperture 50 wavelengths across, steered to u = 0.013, v = −0.02.
    struct Airy;

    impl FarField for Airy {
        fn fields(&self, directions: &[Direction], _: &dyn Progress) -> Result<Vec<Field>, Error> {
            let field = |direction: &Direction| {
                let unit = direction.unit();
                let x = (50.0 * std::f64::consts::PI * (unit.x - 0.013).hypot(unit.y + 0.02))
                    .max(1e-12);
                Field { x: (2.0 * libm::j1(x) / x).into(), ..Field::default() }
            };
            Ok(directions.iter().map(field).collect())
        }
    }

    #[test]
    fn the_airy_pattern_has_its_published_width_and_side_lobe() {
        let beam =
            Beam::measure(&Airy, Window::new([0.0, 0.0], 0.02, 0.02), Polarization::X, &Unwatched)
                .unwrap();
        assert!((beam.peak.uv[0] - 0.013).abs() < 1e-6 && (beam.peak.uv[1] + 0.02).abs() < 1e-6);
        assert!((beam.xz.beamwidth().unwrap() * 50.0 - 1.029).abs() < 3e-4);
        assert!((beam.side_lobe_level().unwrap() + 17.57).abs() < 0.01);
        assert!(beam.cross_polar_level().is_none());
    }
}
