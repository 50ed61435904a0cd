//! Sizes a horn for an edge taper, and puts its phase centre at the focus.
//!
//! Lengths are in wavelengths. The reflector may be in the horn's Fresnel zone.

use super::SingleReflector;
use crate::math::progress::Progress;
use crate::math::search::root;
use crate::physics::apertures::{Backing, ConicalHorn, Mouth, PyramidalHorn, Wall};
use crate::physics::far_field::{Direction, Polarization};
use crate::physics::feeds::FeedModel;
use crate::physics::pattern_feed::PatternFeed;
use crate::physics::patterns::Pointwise;
use std::f64::consts::PI;
use std::sync::Arc;

/// Turns of phase lag at the rim of a horn whose length is not given.
const USUAL_LAG: f64 = 0.15;
/// The share of a horn's interpolated field that is error.
const HORN_ROUGHNESS: f64 = 1e-4;
/// The same for a pattern that is known only at samples.
const SAMPLED_ROUGHNESS: f64 = 1e-3;
/// In dB at the rim. Planes that differ by more spoil a circular polarization.
const UNEQUAL_PLANES: f64 = 1.0;
/// The search for a size goes up by this ratio at each step…
const GROWTH: f64 = 1.25;
/// …from and to these values of the size times the sine of the rim's angle. The last is well
/// beyond the first null.
const SEARCHED_SIZES: [f64; 2] = [0.25, 4.0];

/// Where a feed is to work.
pub(crate) struct FeedSite {
    /// Of the rim's cone.
    pub half_angle: f64,
    /// To the first reflector.
    range: f64,
    /// The part of the edge taper that comes from the longer path, in dB.
    path_taper: f64,
    /// How far behind its mouth the feed is held. `None` takes the depth that gives most gain.
    phase_centre: Option<f64>,
}

/// A pattern with its phase centre at the focus.
pub(crate) struct SitedFeed {
    pub pattern: PatternFeed,
    /// Across its mouth.
    pub size: f64,
}

/// What a horn is to be sized for.
pub(crate) struct TaperGoal<'a> {
    /// In dB.
    pub edge_taper: f64,
    /// The widest mouth to try.
    pub largest: f64,
    pub progress: &'a dyn Progress,
}

/// Why no horn meets a [`TaperGoal`].
pub(crate) enum NoFit {
    /// Even the smallest tapers more: by `lightest` dB.
    TooLight {
        lightest: f64,
    },
    /// None tapers enough.
    NoHorn,
    Cancelled,
}

impl FeedSite {
    /// At the focus of this dish. `range` and `phase_centre` are in metres.
    pub(crate) fn new(antenna: &SingleReflector, range: f64, phase_centre: Option<f64>) -> Self {
        let SingleReflector { wavelength, dish, .. } = *antenna;
        let aimed =
            SingleReflector::new(wavelength, dish, FeedModel::HUYGENS_SOURCE, Polarization::X);
        Self {
            half_angle: dish.half_angle(),
            range: range / wavelength,
            path_taper: aimed.path_taper(),
            phase_centre: phase_centre.map(|metres| metres / wavelength),
        }
    }

    /// Whether its mouth stands well short of the reflector, and is narrower than the way there.
    pub(crate) fn has_room_for(&self, feed: &SitedFeed) -> bool {
        let depths = -0.5 * self.range..0.8 * self.range;
        depths.contains(&feed.pattern.phase_centre) && feed.size <= self.range
    }

    pub(crate) fn sees_unequal_planes(&self, feed: &SitedFeed) -> bool {
        let levels = feed.pattern.levels_at(self.half_angle);
        (levels.e_plane - levels.h_plane).abs() > UNEQUAL_PLANES
    }

    /// Whether only the feed's far field is known, though the reflector is nearer.
    pub(crate) fn is_too_near_for(&self, feed: &SitedFeed) -> bool {
        self.is_in_near_field_of(feed.size) && feed.pattern.near.is_none()
    }

    /// Within 2D²/λ.
    fn is_in_near_field_of(&self, size: f64) -> bool {
        self.range < 2.0 * size.powi(2)
    }

    /// For a far field from a file or another calculator.
    pub(crate) fn place_sampled(&self, far: Arc<dyn Pointwise>) -> SitedFeed {
        // The smallest aperture that could have its gain.
        let size = far.toward(Direction::new(0.0, 0.0)).gain().sqrt() / PI;
        let mut pattern = PatternFeed {
            far,
            near: None,
            range: self.range,
            phase_centre: 0.0,
            roughness: SAMPLED_ROUGHNESS,
        };
        let depths = [-0.4, 0.75].map(|share| (share * self.range).clamp(-100.0, 100.0));
        pattern.phase_centre =
            self.phase_centre.unwrap_or_else(|| pattern.best_phase_centre(self.half_angle, depths));
        SitedFeed { pattern, size }
    }

    /// `mouth_at` gives a horn's pattern at a range from its mouth.
    /// Its best phase centre lies at most `depth` behind that.
    fn place_horn(&self, mouth_at: &dyn Fn(f64) -> Mouth, depth: f64) -> PatternFeed {
        let far: Arc<dyn Pointwise> = Arc::new(mouth_at(f64::INFINITY));
        let held_at = |phase_centre: f64| PatternFeed {
            far: far.clone(),
            near: Some(Arc::new(mouth_at((self.range - phase_centre).max(0.2 * self.range)))),
            range: self.range,
            phase_centre,
            roughness: HORN_ROUGHNESS,
        };
        let depths = [-0.2, depth.min(0.75 * self.range)];
        let improved = |guess: f64| held_at(guess).best_phase_centre(self.half_angle, depths);
        // Moving the horn changes its range, and so its pattern: the search is run twice.
        held_at(self.phase_centre.unwrap_or_else(|| improved(improved(0.0))))
    }

    /// The least size above `smallest` that meets the goal.
    /// `level_of` gives the feed's level at the rim in dB.
    fn size_for(
        &self,
        goal: &TaperGoal,
        smallest: f64,
        level_of: &dyn Fn(f64) -> f64,
    ) -> Result<f64, NoFit> {
        let mut excess = |size: f64| level_of(size) + self.path_taper - goal.edge_taper;
        let mut size = smallest;
        let mut before = excess(size);
        if before < 0.0 {
            return Err(NoFit::TooLight { lightest: before + goal.edge_taper });
        }
        let [first, last] = SEARCHED_SIZES;
        let sine = self.half_angle.sin();
        while size < goal.largest.min(self.range) && size * sine < last {
            goal.progress.report(0.0).map_err(|_| NoFit::Cancelled)?;
            let next = (GROWTH * size).max(first / sine).min(goal.largest);
            let after = excess(next);
            if after <= 0.0 {
                return root(&mut excess, size, next, 1e-4 * size).ok_or(NoFit::NoHorn);
            }
            if after > before {
                break;
            }
            size = next;
            before = after;
        }
        Err(NoFit::NoHorn)
    }
}

/// Conical horns or round guides of any diameter.
pub(crate) struct RoundFeed {
    pub wall: Wall,
    /// `None` gives each horn the usual phase lag.
    pub slant_length: Option<f64>,
}

impl RoundFeed {
    pub(crate) fn open_guide(wall: Wall) -> Self {
        Self { wall, slant_length: Some(f64::INFINITY) }
    }

    pub(crate) fn horn(&self, diameter: f64) -> ConicalHorn {
        let usual =
            ConicalHorn::with_lag(self.wall, diameter, USUAL_LAG).slant_length.max(diameter);
        ConicalHorn {
            wall: self.wall,
            diameter,
            slant_length: self.slant_length.unwrap_or(usual),
        }
    }

    /// For the mean of the levels in the E and H planes.
    pub(crate) fn diameter_for(&self, site: &FeedSite, goal: &TaperGoal) -> Result<f64, NoFit> {
        site.size_for(goal, 1.05 * self.wall.cutoff_diameter(), &|diameter| {
            self.sited(site, diameter).pattern.levels_at(site.half_angle).average()
        })
    }

    pub(crate) fn sited(&self, site: &FeedSite, diameter: f64) -> SitedFeed {
        let horn = self.horn(diameter);
        let depth = horn.slant_length.min(diameter.powi(2));
        let is_pipe = matches!(self.wall, Wall::Smooth) && horn.slant_length.is_infinite();
        // A pipe's exact pattern is a far field. Nearer, the mouth's Fresnel field is better.
        let pattern = if is_pipe && !site.is_in_near_field_of(diameter) {
            let pipe = Mouth::open_pipe(diameter);
            site.place_horn(&|_| pipe.clone(), depth)
        } else {
            let backing = if is_pipe { Backing::Open(horn.admittance()) } else { horn.backing() };
            site.place_horn(&|range| horn.mouth_at(range, backing).normalised(), depth)
        };
        SitedFeed { pattern, size: diameter }
    }
}

/// A rectangular guide, and the pyramidal horns on it. A mouth is a width and a height.
pub(crate) struct RectangularFeed {
    pub guide_width: f64,
    pub guide_height: f64,
    /// `None` gives each horn the usual phase lag.
    pub length: Option<f64>,
}

impl RectangularFeed {
    /// Of the TE₁₀ mode.
    pub(crate) const CUTOFF_WIDTH: f64 = 0.5;

    /// It makes the beam about as wide in both planes.
    pub(crate) fn usual_height(&self, width: f64) -> f64 {
        self.guide_height.max(0.72 * width)
    }

    pub(crate) fn length_for(&self, [width, height]: [f64; 2]) -> f64 {
        let flare =
            f64::max(width * (width - self.guide_width), height * (height - self.guide_height));
        self.length.unwrap_or((flare / (8.0 * USUAL_LAG)).max(1.0))
    }

    /// The H plane is the wider, and so settles the length before the E plane is fitted.
    pub(crate) fn mouth_for(&self, site: &FeedSite, goal: &TaperGoal) -> Result<[f64; 2], NoFit> {
        let levels = |mouth| self.sited_horn(site, mouth).pattern.levels_at(site.half_angle);
        let width = site.size_for(goal, self.guide_width, &|width| {
            levels([width, self.guide_height.max(0.7 * width)]).h_plane
        })?;
        let height =
            site.size_for(goal, self.guide_height, &|height| levels([width, height]).e_plane)?;
        Ok([width, height])
    }

    pub(crate) fn sited_guide(&self, site: &FeedSite) -> SitedFeed {
        let guide = self.horn([self.guide_width, self.guide_height]);
        sited_pyramid(site, guide, Backing::Open(guide.admittance()))
    }

    pub(crate) fn sited_horn(&self, site: &FeedSite, mouth: [f64; 2]) -> SitedFeed {
        sited_pyramid(site, self.horn(mouth), Backing::Open(1.0))
    }

    fn horn(&self, mouth: [f64; 2]) -> PyramidalHorn {
        let guide = [self.guide_width, self.guide_height];
        PyramidalHorn { guide, mouth, length: self.length_for(mouth) }
    }
}

fn sited_pyramid(site: &FeedSite, horn: PyramidalHorn, backing: Backing) -> SitedFeed {
    let [width, height] = horn.mouth;
    let depth = horn.length.min(width.max(height).powi(2));
    let pattern = site.place_horn(&|range| horn.mouth_at(range, backing).normalised(), depth);
    SitedFeed { pattern, size: width.hypot(height) }
}
