//! Where the beams of a flat or curved array point, whatever its weights.

use super::Array;
use super::lattice::Layout;
use crate::math::progress::{Progress, Unwatched};
use crate::math::scalar_phasors::exact_sum;
use crate::math::series::Run;
use crate::math::{index_of_max, linspace};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::patterns::reader::{Summit, TWIN, climb, climb_on_sphere, grid_tops};
use crate::physics::{Error, Vec3};

/// A map finds every lobe if its step is at most this many lobe widths. A lobe's best sample is then within
/// `RIVAL` of its top.
const COARSEST_STEP: f64 = 0.75;
const RIVAL: f64 = 0.35;
const MOST_RIVALS: usize = 8;
/// The directions in the finest map that is made for a search.
const MOST_SEARCHED: f64 = 1.1e6;
/// Beams that hold this share of the elements' coherent power leave too little for a stronger one elsewhere.
const COPHASED: f64 = 0.45;
/// Lobes that differ by less than this share are equal.
const TIE: f64 = 1e-4;

/// A peak in front of the array, at a u and v.
pub(crate) type Lobe = Summit<[f64; 2]>;

/// The directivity over the u-v plane, with u running fastest.
pub(crate) struct SkyMap {
    pub runs: [Run; 2],
    pub powers: Vec<f64>,
}

impl SkyMap {
    pub(crate) fn new(
        array: &Array,
        counts: [usize; 2],
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let runs = counts.map(|count| Run::between(-1.0, 1.0, count));
        Ok(Self { runs, powers: array.map(runs, progress)? })
    }

    fn tops(&self, share: f64) -> impl Iterator<Item = [f64; 2]> {
        let [u, v] = self.runs;
        grid_tops(&self.powers, u.count, share)
            .into_iter()
            .map(move |i| [u.at(i % u.count), v.at(i / u.count)])
    }

    pub(crate) fn resolves(&self, array: &Array) -> bool {
        self.runs.iter().all(|run| run.step <= COARSEST_STEP * array.lobe_width())
    }
}

pub(crate) struct ArrayBeams {
    /// The strongest lobe in front. Of equal ones it is the nearest to the aim.
    pub peak: Lobe,
    /// The lobe that the aim is on.
    pub steered: Lobe,
    /// The further beams that were asked for, where they have a lobe of their own.
    pub further: Vec<Lobe>,
    pub has_twin: bool,
    /// The power of a lobe behind the array that is stronger than the peak.
    pub behind: Option<f64>,
    /// False if the array is too large for every lobe to be searched, and its phases leave the peak in doubt.
    pub is_sure: bool,
}

/// The unit vector in front, or the nearest on the horizon.
pub(crate) fn in_front([u, v]: [f64; 2]) -> Vec3 {
    Vec3::new(u, v, (1.0 - u * u - v * v).max(0.0).sqrt()).unit()
}

fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

impl Array {
    /// About the narrowest that a lobe can be, in u or v.
    pub(crate) fn lobe_width(&self) -> f64 {
        1.0 / self.size().max(1.0)
    }

    pub(crate) fn gains(&self, directions: &[Direction]) -> Result<Vec<f64>, Error> {
        Ok(self.fields(directions, &Unwatched)?.into_iter().map(Field::gain).collect())
    }

    pub(crate) fn gain_in_front(&self, at: [f64; 2]) -> f64 {
        self.field(Direction::along(in_front(at))).map_or(f64::NAN, Field::gain)
    }

    /// The top of the lobe that `start` is on. `side` is 1 in front and −1 behind; the other side is its mirror image.
    fn summit(&self, start: [f64; 2], side: f64) -> Result<Lobe, Error> {
        let folded = |unit: Vec3| Direction::along(Vec3::new(unit.x, unit.y, side * unit.z.abs()));
        let gains = |around: &[Direction]| {
            self.gains(&around.iter().map(|at| folded(at.unit())).collect::<Vec<_>>())
        };
        let Summit { at, power } =
            climb_on_sphere(in_front(start), self.lobe_width() / 4.0, &gains)?;
        Ok(Lobe { at: [at.x, at.y], power })
    }

    /// Whether `other` is no higher than `lobe`, with no dip below half power between them.
    fn is_on(&self, lobe: Lobe, other: Lobe) -> bool {
        let steps = (4.0 * distance(lobe.at, other.at) / self.lobe_width()) as usize + 2;
        let between = |share: f64| {
            [0, 1].map(|axis| lobe.at[axis] + share * (other.at[axis] - lobe.at[axis]))
        };
        other.power * TWIN <= lobe.power
            && linspace(0.0, 1.0, steps)
                .into_iter()
                .all(|share| self.gain_in_front(between(share)) >= lobe.power / 2.0)
    }
}

impl ArrayBeams {
    /// `aim` and `further` are the u and v that the beams were steered to.
    pub(crate) fn find(
        array: &Array,
        layout: &Layout,
        map: &SkyMap,
        aim: [f64; 2],
        further: &[[f64; 2]],
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let summit = |start: [f64; 2]| array.summit(start, 1.0);
        let steered = summit(aim)?;
        let mut lobes = vec![steered];
        let mut own_lobes = Vec::new();
        for &beam in further {
            let lobe = summit(beam)?;
            own_lobes.extend((array.gain_in_front(beam) >= lobe.power / 2.0).then_some(lobe));
            lobes.push(lobe);
        }
        for start in map.tops(RIVAL).take(MOST_RIVALS) {
            lobes.push(summit(start)?);
        }
        let coherence: f64 =
            further.iter().chain([&aim]).map(|&beam| coherence(layout, beam)).sum();
        let is_aimed = coherence >= COPHASED && strongest(&lobes, aim).power <= 2.0 * steered.power;
        let mut is_sure = is_aimed || map.resolves(array);
        if !is_sure {
            let counts = counts_to_resolve(array);
            is_sure = array.is_flat() && (counts[0] * counts[1]) as f64 <= MOST_SEARCHED;
            if is_sure {
                for start in SkyMap::new(array, counts, progress)?.tops(RIVAL).take(MOST_RIVALS) {
                    lobes.push(summit(start)?);
                }
            }
        }
        // A lattice repeats each lobe, and only the element chooses between the repeats.
        let mut repeats = layout.grating_lobes(strongest(&lobes, aim).at, 1.0 + array.lobe_width());
        repeats = crate::math::sorted_by(repeats, &|&at| distance(at, aim));
        let gains = array
            .gains(&repeats.iter().map(|&at| Direction::along(in_front(at))).collect::<Vec<_>>())?;
        for index in index_of_max(&gains).into_iter().chain(0..repeats.len().min(4)) {
            lobes.push(summit(repeats[index])?);
        }

        let best = strongest(&lobes, aim);
        let peak = tidied(
            array,
            layout,
            if steered.power >= best.power * (1.0 - TIE) { steered } else { best },
            aim,
        );
        let has_twin =
            lobes.iter().any(|&lobe| lobe.power >= TWIN * peak.power && !array.is_on(peak, lobe));
        let behind = strongest_behind(array, peak, is_aimed)?;
        let behind = Some(behind).filter(|power| power * TWIN > peak.power);
        Ok(Self { peak, steered, further: own_lobes, has_twin, behind, is_sure })
    }

    /// Whether the strongest lobe is neither the steered one nor any other that was asked for.
    pub(crate) fn peak_is_stray(&self, array: &Array) -> bool {
        self.peak.power * TWIN > self.steered.power
            && !self.further.iter().any(|&beam| array.is_on(beam, self.peak))
    }

    /// Whether a point lies on a twin of the main lobe, or on a further beam.
    pub(crate) fn is_other_beam(&self, array: &Array, at: [f64; 2]) -> bool {
        let is_other = |lobe: Lobe| {
            let is_beam = lobe.power >= TWIN * self.peak.power
                || self.further.iter().any(|&own| array.is_on(own, lobe));
            is_beam && !array.is_on(self.peak, lobe)
        };
        (self.has_twin || !self.further.is_empty()) && array.summit(at, 1.0).is_ok_and(is_other)
    }

    /// The power of the highest lobe in any direction that is neither the peak nor a further beam.
    pub(crate) fn highest_lobe(&self, array: &Array, map: &SkyMap) -> Option<f64> {
        let is_beam = |lobe: Lobe| {
            self.further.iter().chain([&self.peak]).any(|&beam| array.is_on(beam, lobe))
        };
        let sampled =
            map.tops(1e-12).filter(|&at| !is_beam(Lobe { at, power: array.gain_in_front(at) }));
        let climbed = sampled.take(MOST_RIVALS).filter_map(|start| array.summit(start, 1.0).ok());
        climbed.filter(|&lobe| !is_beam(lobe)).map(|lobe| lobe.power).reduce(f64::max)
    }
}

/// Of equal lobes the nearest to `aim`, and of two as near the one toward +x or +y.
fn strongest(lobes: &[Lobe], aim: [f64; 2]) -> Lobe {
    let most = lobes.iter().map(|lobe| lobe.power).fold(0.0, f64::max);
    let biased = [aim[0] + 2e-3, aim[1] + 1e-3];
    let nearness = |lobe: &Lobe| {
        if lobe.power >= most * (1.0 - TIE) { -distance(lobe.at, biased) } else { f64::NAN }
    };
    lobes[index_of_max(&lobes.iter().map(nearness).collect::<Vec<_>>()).unwrap_or(0)]
}

/// A search ends anywhere on a row's ridge, or near the horizon. Of directions that do as well, the nearest to the aim
/// is taken.
fn tidied(array: &Array, layout: &Layout, lobe: Lobe, aim: [f64; 2]) -> Lobe {
    let [u, v] = lobe.at;
    let row = layout.sites[layout.sites.len() - 1].position - layout.sites[0].position;
    let share = ((u - aim[0]) * row.x + (v - aim[1]) * row.y)
        / (row.x * row.x + row.y * row.y).max(f64::MIN_POSITIVE);
    let mut best = lobe;
    let mut prefer = |at: [f64; 2]| {
        let power = array.gain_in_front(at);
        if power >= lobe.power * (1.0 - array.rounding()) {
            best = Lobe { at: [in_front(at).x, in_front(at).y], power };
        }
        best.at
    };
    prefer([aim[0] + share * row.x, aim[1] + share * row.y]);
    prefer([aim[0], v]);
    let [u, v] = prefer([u, aim[1]]);
    if u.hypot(v) > 0.95 {
        prefer([u, v].map(|cosine| cosine / u.hypot(v)));
    }
    prefer(aim);
    best
}

/// The array factor's power toward a u and v, over what it would be with every element in phase.
fn coherence(layout: &Layout, at: [f64; 2]) -> f64 {
    let sources: Vec<_> = layout.sites.iter().map(|site| (site.position, site.weight)).collect();
    let most: f64 = layout.sites.iter().map(|site| site.weight.norm()).sum();
    exact_sum(&sources, in_front(at)).norm_sqr() / (most * most)
}

fn counts_to_resolve(array: &Array) -> [usize; 2] {
    [0, 1].map(|axis| {
        ((2.0 * (array.extent[axis] + array.element_size() + 1.0) / COARSEST_STEP) as usize + 32)
            | 1
    })
}

/// A flat array's factor is the same behind it, so only its peak's mirror image can be stronger.
fn strongest_behind(array: &Array, peak: Lobe, is_aimed: bool) -> Result<f64, Error> {
    let mut start = peak.at;
    if !array.is_flat() && !is_aimed {
        let cosines = linspace(-1.0, 1.0, ((4.0 * array.size()) as usize + 17).min(257));
        let grid = cosines.iter().flat_map(|&v| cosines.iter().map(move |&u| [u, v]));
        let points: Vec<_> = grid.filter(|[u, v]| u.hypot(*v) <= 1.0).collect();
        let behind = |&[u, v]: &[f64; 2]| Direction::along(-in_front([-u, -v]));
        let gains = array.gains(&points.iter().map(behind).collect::<Vec<_>>())?;
        start = index_of_max(&gains).map_or(start, |index| points[index]);
    }
    Ok(array.summit(start, -1.0)?.power)
}

/// Where the array factor alone peaks, from `start` on. That of a flat array may lie beyond the horizon.
pub(crate) fn factor_peak(
    array: &Array,
    layout: &Layout,
    start: [f64; 2],
) -> Result<[f64; 2], Error> {
    let sources: Vec<_> = layout.sites.iter().map(|site| (site.position, site.weight)).collect();
    let power =
        |&[u, v]: &[f64; 2]| exact_sum(&sources, Vec3::new(u, v, in_front([u, v]).z)).norm_sqr();
    let step = array.lobe_width() / 4.0;
    Ok(climb(start, step, step / 200.0, &|points| Ok(points.iter().map(power).collect()))?.at)
}
