//! Sorts a trace's lobes into main lobes and side lobes.

use super::flank::{Flank, Limits, Side};
use super::trace::{Ends, Extremum, Point, Precision, TIE, Top, Trace, highest_power};
use crate::math::from_decibels;

/// A lobe above this share of the peak (−0.1 dB) is its twin.
pub(crate) const TWIN: f64 = 0.977;
/// Samples can misjudge a lobe's height, so this many of the highest are searched.
const LOBES_REFINED: usize = 6;
/// A measured pattern's minimum must stand out from its noise by this many standard deviations.
const SIGNIFICANCE: f64 = 6.0;

/// The main lobes that were asked for, besides that at the peak.
#[derive(Clone, Copy, Default)]
pub(crate) struct Beams<'a> {
    /// The places that a shaped beam fills.
    pub sector: Option<[f64; 2]>,
    /// Whether the lobe whose top is at this place belongs to another beam.
    pub is_beam: Option<&'a dyn Fn(f64) -> bool>,
}

/// Pairs are before and after the peak, with `None` where the trace ends first. On a joined trace
/// their places may run past its ends, so that they stay in order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reading {
    pub peak: Point,
    pub half_power: [Option<f64>; 2],
    pub first_nulls: [Option<f64>; 2],
    /// The highest.
    pub side_lobe: Option<Point>,
    /// The highest, if it is above every side lobe.
    pub shoulder: Option<Point>,
    pub twins: usize,
    /// Whether the main lobe has another top above half power.
    pub is_rippled: bool,
}

impl Reading {
    /// In dB relative to the peak; NaN if there is none.
    pub(crate) fn side_lobe_level(&self) -> f64 {
        self.peak.level_of(self.side_lobe)
    }

    /// In dB relative to the peak; NaN if there is none.
    pub(crate) fn shoulder_level(&self) -> f64 {
        self.peak.level_of(self.shoulder)
    }

    /// The half-power width in radians of a trace whose places are sines; NaN if it has none.
    pub(crate) fn beamwidth_of_sines(&self) -> f64 {
        let [from, to] = self.half_power.map(|sine| sine.map_or(f64::NAN, f64::asin));
        to - from
    }
}

/// What lies outside the peak's lobe.
#[derive(Default)]
struct OtherLobes {
    twins: usize,
    /// The highest few.
    side_lobes: Vec<Point>,
}

/// Keeps track of the samples that lie in main lobes.
struct Reader<'a> {
    trace: &'a Trace<'a>,
    limits: Limits,
    in_main_lobe: Vec<bool>,
}

impl Trace<'_> {
    /// Reads the strongest lobe as the main one. Of equal lobes that is the nearest to `aim`.
    pub(crate) fn read(&self, aim: f64, beams: Beams) -> Reading {
        self.strongest(aim).map_or_else(Reading::default, |peak| self.read_at(peak, beams))
    }

    /// Reads the lobe whose top is `peak` as the main one.
    pub(crate) fn read_at(&self, peak: Point, beams: Beams) -> Reading {
        if self.points.is_empty() {
            return Reading::default();
        }
        let top = Top { index: self.nearest(peak.place), point: peak };
        let limits = self.limits_for(top);
        let mut reader = Reader {
            trace: self,
            limits,
            in_main_lobe: vec![false; self.points.len()],
        };
        let flanks = reader.add_main_lobe(top, beams.sector);
        let tops = self.tops(limits.floor);
        let is_rippled = tops.iter().any(|&other| reader.is_ripple(other, top));
        let OtherLobes { twins, side_lobes } = reader.sort(&tops, peak, beams);

        let highest = highest_power(&side_lobes);
        let tied = side_lobes.into_iter().filter(|lobe| lobe.power >= highest * (1.0 - TIE));
        let shoulders = flanks.iter().filter_map(Flank::shoulder);
        let shoulder = shoulders.reduce(|a, b| if b.power > a.power { b } else { a });
        let first_nulls = flanks.each_ref().map(Flank::null);
        let nulls_overlap = self.ends == Ends::Joined
            && matches!(first_nulls, [Some(from), Some(to)] if to - from > 360.001);
        Reading {
            peak,
            half_power: flanks.each_ref().map(Flank::half_power),
            first_nulls: if nulls_overlap { [None; 2] } else { first_nulls },
            side_lobe: tied.reduce(|a, b| if b.place > a.place { b } else { a }),
            shoulder: shoulder.filter(|shoulder| shoulder.power > highest),
            twins,
            is_rippled,
        }
    }

    fn limits_for(&self, peak: Top) -> Limits {
        let is_sampled = self.precision.rise >= Precision::SAMPLED.rise;
        let noise = is_sampled.then(|| self.noise_near(peak.index)).flatten();
        let deviation = noise.map_or(0.0, |noise| noise.deviation);
        Limits {
            floor: self.precision.floor * peak.point.power,
            rise: self.precision.rise.max(from_decibels(SIGNIFICANCE * deviation)),
        }
    }
}

impl<'a> Reader<'a> {
    /// Marks its samples, and gives its flanks.
    fn add_main_lobe(&mut self, top: Top, sector: Option<[f64; 2]>) -> [Flank<'a>; 2] {
        let [from, to] = sector.map_or([None; 2], |ends| ends.map(Some));
        let before = Flank::new(self.trace, top, Side::Before, from, self.limits);
        let after = Flank::new(self.trace, top, Side::After, to, self.limits);
        let count = self.in_main_lobe.len() as isize;
        for index in top.index - before.length() as isize..=top.index + after.length() as isize {
            self.in_main_lobe[index.rem_euclid(count) as usize] = true;
        }
        [before, after]
    }

    fn is_ripple(&self, top: Top, peak: Top) -> bool {
        self.in_main_lobe[top.index as usize]
            && top.index.abs_diff(peak.index) > 1
            && top.point.power > peak.point.power / 2.0
    }

    /// `tops` run from the highest down.
    fn sort(&mut self, tops: &[Top], peak: Point, beams: Beams) -> OtherLobes {
        let twin_margin = self.limits.rise.ln().max(-TWIN.ln());
        let mut lobes = OtherLobes::default();
        for &top in tops {
            if self.in_main_lobe[top.index as usize] {
                continue;
            }
            let is_twin = (top.point.power / peak.power).ln().abs() <= twin_margin;
            if is_twin || beams.is_beam.is_some_and(|is_beam| is_beam(top.point.place)) {
                lobes.twins += usize::from(is_twin);
                self.add_main_lobe(top, None);
            } else if self.trace.ends != Ends::Cut || !self.trace.is_end(top.index) {
                let refined = self.trace.refined(top.index, Extremum::Maximum);
                lobes.side_lobes.push(refined.unwrap_or(top.point));
            }
            if lobes.side_lobes.len() == LOBES_REFINED {
                break;
            }
        }
        lobes
    }
}
