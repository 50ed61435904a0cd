//! Where the beams of a flat or curved array point, whatever its weights.

use super::Array;
use super::lattice::Layout;
use super::uv::{Uv, distance, grid_point, in_front};
use crate::math::progress::Progress;
use crate::math::scalar_phasors::exact_sum;
use crate::math::series::Run;
use crate::math::{index_of_max, linspace, sorted_by};
use crate::physics::far_field::Direction;
use crate::physics::patterns::reader::{Summit, TWIN, climb, climb_on_sphere, grid_tops};
use crate::physics::{Error, Vec3};

/// A map finds every lobe if its step is at most this many lobe widths.
pub(super) const COARSEST_STEP: f64 = 0.75;
/// A lobe's best sample then has at least this share of its top's power.
const RIVAL: f64 = 0.35;
/// So many of a map's highest samples are climbed.
const MOST_RIVALS: usize = 8;
/// So many of the grating lobes nearest to the aim are climbed.
const MOST_REPEATS: usize = 4;
/// The directions in the finest map that is made for a search.
const MOST_SEARCHED: f64 = 1.1e6;
/// Beams that hold this share of the coherent power leave too little for a stronger one elsewhere.
const COPHASED: f64 = 0.45;
/// Lobes that differ by less than this share are equal.
const TIE: f64 = 1e-4;
/// Below this share of the peak (−120 dB), a map's top is only rounding.
const FAINTEST_LOBE: f64 = 1e-12;
/// Beyond this sine, a search may have stopped short of a peak on the horizon.
const NEAR_HORIZON: f64 = 0.95;

/// A peak in front of the array.
pub(crate) type Lobe = Summit<Uv>;

/// The directivity over the u-v plane, with u running fastest.
pub(crate) struct SkyMap {
    pub runs: [Run; 2],
    pub powers: Vec<f64>,
}

impl SkyMap {
    pub(super) fn new(
        array: &Array,
        counts: [usize; 2],
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let runs = counts.map(|count| Run::between(-1.0, 1.0, count));
        Ok(Self { runs, powers: array.map(runs, progress)? })
    }

    /// The local maxima above this share of the greatest, highest first.
    fn tops(&self, share: f64) -> impl Iterator<Item = Uv> {
        let tops = grid_tops(&self.powers, self.runs[0].count, share);
        tops.into_iter().map(|index| grid_point(self.runs, index))
    }

    pub(super) fn resolves(&self, array: &Array) -> bool {
        self.runs.iter().all(|run| run.step <= COARSEST_STEP * array.lobe_width())
    }
}

/// The main lobes of an array.
pub(crate) struct ArrayBeams {
    /// The strongest lobe in front. Of equal ones it is the nearest to the aim.
    pub peak: Lobe,
    /// The lobe that the aim is on.
    pub steered: Lobe,
    /// The further beams that were asked for, where each has a lobe to itself.
    pub further: Vec<Lobe>,
    pub has_twin: bool,
    /// The power of a lobe behind the array that is stronger than the peak.
    pub behind: Option<f64>,
    /// False if the array is too large for every lobe to be searched, and its phases leave the
    /// peak in doubt.
    pub is_sure: bool,
}

impl ArrayBeams {
    /// `aim` and `further` are where the beams were steered to.
    pub(super) fn find(
        array: &Array,
        layout: &Layout,
        map: &SkyMap,
        aim: Uv,
        further: &[Uv],
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let mut search = Search { array, layout, aim, lobes: Vec::new() };
        let steered = search.climb(aim)?;
        let mut further_lobes = Vec::new();
        for &beam in further {
            let lobe = search.climb(beam)?;
            further_lobes.extend((array.gain_in_front(beam) >= lobe.power / 2.0).then_some(lobe));
        }
        search.climb_tops(map)?;
        let cophased: f64 = further.iter().chain([&aim]).map(|&beam| coherence(layout, beam)).sum();
        let is_aimed = cophased >= COPHASED && search.strongest().power <= 2.0 * steered.power;
        let is_sure = is_aimed || map.resolves(array) || search.climb_finer_map(progress)?;
        search.climb_repeats()?;

        let best = search.strongest();
        let is_steered_as_strong = steered.power >= best.power * (1.0 - TIE);
        let peak = search.nearest_equal(if is_steered_as_strong { steered } else { best });
        let is_twin = |&lobe: &Lobe| lobe.power >= TWIN * peak.power && !array.is_on(peak, lobe);
        let has_twin = search.lobes.iter().any(is_twin);
        // Where the factor's peak is known, only its mirror image can be stronger.
        let start = if array.is_flat() || is_aimed { None } else { strongest_behind(array)? };
        let behind = array.summit(start.unwrap_or(peak.at), Side::Back)?.power;
        let behind = Some(behind).filter(|power| power * TWIN > peak.power);
        Ok(Self {
            peak,
            steered,
            further: further_lobes,
            has_twin,
            behind,
            is_sure,
        })
    }

    /// Whether the strongest lobe is neither the steered one nor any other that was asked for.
    pub(super) fn peak_is_stray(&self, array: &Array) -> bool {
        self.peak.power * TWIN > self.steered.power
            && !self.further.iter().any(|&beam| array.is_on(beam, self.peak))
    }

    /// Whether a point lies on a twin of the main lobe, or on a further beam.
    pub(super) fn is_other_beam(&self, array: &Array, at: Uv) -> bool {
        if !self.has_twin && self.further.is_empty() {
            return false;
        }
        let Ok(lobe) = array.summit(at, Side::Front) else { return false };
        let is_beam = lobe.power >= TWIN * self.peak.power
            || self.further.iter().any(|&beam| array.is_on(beam, lobe));
        is_beam && !array.is_on(self.peak, lobe)
    }

    fn is_main_lobe(&self, array: &Array, lobe: Lobe) -> bool {
        self.further.iter().chain([&self.peak]).any(|&beam| array.is_on(beam, lobe))
    }

    /// The power of the highest lobe in any direction that is neither the peak nor a further beam.
    pub(super) fn highest_lobe(&self, array: &Array, map: &SkyMap) -> Option<f64> {
        map.tops(FAINTEST_LOBE)
            .filter(|&at| !self.is_main_lobe(array, Lobe { at, power: array.gain_in_front(at) }))
            .take(MOST_RIVALS)
            .filter_map(|start| array.summit(start, Side::Front).ok())
            .filter(|&lobe| !self.is_main_lobe(array, lobe))
            .map(|lobe| lobe.power)
            .reduce(f64::max)
    }
}

/// The lobes that have been climbed so far, in the search for the strongest.
struct Search<'a> {
    array: &'a Array,
    layout: &'a Layout,
    aim: Uv,
    lobes: Vec<Lobe>,
}

impl Search<'_> {
    fn climb(&mut self, start: Uv) -> Result<Lobe, Error> {
        let lobe = self.array.summit(start, Side::Front)?;
        self.lobes.push(lobe);
        Ok(lobe)
    }

    fn climb_tops(&mut self, map: &SkyMap) -> Result<(), Error> {
        for start in map.tops(RIVAL).take(MOST_RIVALS) {
            self.climb(start)?;
        }
        Ok(())
    }

    /// Searches a map that resolves every lobe. Returns false if that would cost too much.
    fn climb_finer_map(&mut self, progress: &dyn Progress) -> Result<bool, Error> {
        let columns = samples_to_resolve(self.array.extent.x + self.array.element_size());
        let rows = samples_to_resolve(self.array.extent.y + self.array.element_size());
        let is_affordable = self.array.is_flat() && (columns * rows) as f64 <= MOST_SEARCHED;
        if is_affordable {
            self.climb_tops(&SkyMap::new(self.array, [columns, rows], progress)?)?;
        }
        Ok(is_affordable)
    }

    /// A lattice repeats each lobe, and only the element chooses between the repeats.
    fn climb_repeats(&mut self) -> Result<(), Error> {
        let repeats = self.layout.grating_lobes(self.strongest().at, 1.0 + self.array.lobe_width());
        let repeats = sorted_by(repeats, &|&at| distance(at, self.aim));
        let directions: Vec<_> = repeats.iter().map(|&at| Direction::along(in_front(at))).collect();
        let strongest = index_of_max(&self.array.gains(&directions)?);
        for index in strongest.into_iter().chain(0..repeats.len().min(MOST_REPEATS)) {
            self.climb(repeats[index])?;
        }
        Ok(())
    }

    /// Of equal lobes the nearest to the aim, and of two as near the one toward +x or +y.
    fn strongest(&self) -> Lobe {
        let least = self.lobes.iter().map(|lobe| lobe.power).fold(0.0, f64::max) * (1.0 - TIE);
        let biased = [self.aim[0] + 2e-3, self.aim[1] + 1e-3];
        let nearness: Vec<_> = self
            .lobes
            .iter()
            .map(|lobe| if lobe.power >= least { -distance(lobe.at, biased) } else { f64::NAN })
            .collect();
        self.lobes[index_of_max(&nearness).unwrap_or(0)]
    }

    /// A search ends anywhere on a row's ridge, or near the horizon.
    /// Of the directions that do as well as `lobe`, this is the nearest to the aim.
    fn nearest_equal(&self, lobe: Lobe) -> Lobe {
        let [u, v] = lobe.at;
        let [aim_u, aim_v] = self.aim;
        let sites = &self.layout.sites;
        let row = sites[sites.len() - 1].position - sites[0].position;
        let length_squared = (row.x * row.x + row.y * row.y).max(f64::MIN_POSITIVE);
        let share = ((u - aim_u) * row.x + (v - aim_v) * row.y) / length_squared;
        let on_ridge = [aim_u + share * row.x, aim_v + share * row.y];

        let mut best = lobe;
        for at in [on_ridge, [aim_u, v], [u, aim_v]] {
            best = self.as_strong_as(lobe, at).unwrap_or(best);
        }
        let sine = distance(best.at, [0.0; 2]);
        if sine > NEAR_HORIZON {
            best = self.as_strong_as(lobe, best.at.map(|cosine| cosine / sine)).unwrap_or(best);
        }
        self.as_strong_as(lobe, self.aim).unwrap_or(best)
    }

    /// The direction `at`, if it falls short of `lobe` by no more than rounding.
    fn as_strong_as(&self, lobe: Lobe, at: Uv) -> Option<Lobe> {
        let power = self.array.gain_in_front(at);
        let toward = in_front(at);
        let least = lobe.power * (1.0 - self.array.rounding());
        (power >= least).then_some(Lobe { at: [toward.x, toward.y], power })
    }
}

/// Of the plane z = 0.
#[derive(Clone, Copy)]
enum Side {
    Front,
    Back,
}

impl Side {
    /// The direction itself if it is on this side, or else its mirror image.
    fn fold(self, direction: Direction) -> Direction {
        let unit = direction.unit();
        let z = match self {
            Self::Front => unit.z.abs(),
            Self::Back => -unit.z.abs(),
        };
        Direction::along(Vec3::new(unit.x, unit.y, z))
    }
}

impl Array {
    /// The top of the lobe that `start` is on.
    fn summit(&self, start: Uv, side: Side) -> Result<Lobe, Error> {
        let step = self.lobe_width() / 4.0;
        let Summit { at, power } = climb_on_sphere(in_front(start), step, &|around| {
            self.gains(&around.iter().map(|&at| side.fold(at)).collect::<Vec<_>>())
        })?;
        Ok(Lobe { at: [at.x, at.y], power })
    }

    /// Whether `other` is no higher than `lobe`, with no dip below half power between them.
    fn is_on(&self, lobe: Lobe, other: Lobe) -> bool {
        let steps = (4.0 * distance(lobe.at, other.at) / self.lobe_width()) as usize + 2;
        let [u, v] = lobe.at;
        let between = |share: f64| [u + share * (other.at[0] - u), v + share * (other.at[1] - v)];
        let is_high = |share: f64| self.gain_in_front(between(share)) >= lobe.power / 2.0;
        other.power * TWIN <= lobe.power && linspace(0.0, 1.0, steps).into_iter().all(is_high)
    }
}

/// The array factor's power toward `at`, over what it would be with every element in phase.
fn coherence(layout: &Layout, at: Uv) -> f64 {
    let most: f64 = layout.sites.iter().map(|site| site.weight.norm()).sum();
    exact_sum(&layout.sources(), in_front(at)).norm_sqr() / (most * most)
}

/// From −1 to 1, for an aperture of this size. The count is odd, so that the axis is sampled.
fn samples_to_resolve(size: f64) -> usize {
    ((2.0 * (size + 1.0) / COARSEST_STEP) as usize + 32) | 1
}

/// The best sample of a coarse grid behind the array.
fn strongest_behind(array: &Array) -> Result<Option<Uv>, Error> {
    let cosines = linspace(-1.0, 1.0, ((4.0 * array.size()) as usize + 17).min(257));
    let grid = cosines.iter().flat_map(|&v| cosines.iter().map(move |&u| [u, v]));
    let points: Vec<_> = grid.filter(|[u, v]| u.hypot(*v) <= 1.0).collect();
    let behind = |&[u, v]: &Uv| Direction::along(-in_front([-u, -v]));
    let gains = array.gains(&points.iter().map(behind).collect::<Vec<_>>())?;
    Ok(index_of_max(&gains).map(|index| points[index]))
}

/// Where the array factor alone peaks, from `start` on.
/// That of a flat array may lie beyond the horizon.
pub(super) fn factor_peak(array: &Array, layout: &Layout, start: Uv) -> Result<Uv, Error> {
    let sources = layout.sources();
    let power = |&[u, v]: &Uv| exact_sum(&sources, Vec3::new(u, v, in_front([u, v]).z)).norm_sqr();
    let step = array.lobe_width() / 4.0;
    Ok(climb(start, step, step / 200.0, &|points| Ok(points.iter().map(power).collect()))?.at)
}
