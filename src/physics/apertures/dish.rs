//! A horn as the feed of a distant paraboloid.

use super::{ConicalHorn, LARGEST_HORN, Mouth, Wall};
use crate::math::search::root;
use crate::physics::pattern_feed::PatternFeed;
use std::f64::consts::FRAC_PI_2;
use std::sync::Arc;

/// Far enough for any horn's far field.
const DISTANT: f64 = 1e6;
/// In degrees. Wider rims belong to deep dishes, which a horn lights badly.
const WIDEST_RIM: f64 = 75.0;
/// In degrees. A feed for a wider rim is small enough to stand in front of the dish.
const PRIME_FOCUS_RIM: f64 = 45.0;
/// In degrees. A narrower rim would need a very long focus, which a subreflector folds.
const OFFSET_RIM: f64 = 20.0;
/// A smaller subreflector diffracts too much.
const SMALLEST_SUBREFLECTOR: f64 = 15.0;

/// The rim of a paraboloid, as its focus sees it.
#[derive(Clone, Copy)]
pub(crate) struct DishRim {
    pub half_angle: f64,
}

/// Why no horn gives an edge taper.
pub(crate) enum TaperOutOfReach {
    /// Even the smallest horn has a heavier one, which is this many dB.
    TooLight(f64),
    TooHeavy,
}

/// A reflector antenna of a usual size for its feed.
pub(crate) enum DishKind {
    PrimeFocus { diameter: f64, f_over_d: f64 },
    Offset { diameter: f64, f_over_d: f64, clearance: f64 },
    Dual { diameter: f64, subreflector_diameter: f64, feed_half_angle: f64 },
}

impl DishRim {
    pub(crate) fn of_f_over_d(f_over_d: f64) -> Self {
        Self { half_angle: 2.0 * (0.25 / f_over_d).atan() }
    }

    pub(crate) fn f_over_d(self) -> f64 {
        0.25 / (self.half_angle / 2.0).tan()
    }

    /// Whether it lies ahead of the feed's mouth.
    pub(crate) fn is_in_front(self) -> bool {
        self.half_angle < FRAC_PI_2
    }

    /// In dB, as the mean of both planes, and with the longer path to the rim.
    pub(crate) fn edge_taper(self, mouth: &Arc<Mouth>) -> f64 {
        let feed_taper = as_feed(mouth).levels_at(self.half_angle).average();
        feed_taper + 40.0 * (self.half_angle / 2.0).cos().log10()
    }

    /// The point that gives this dish most gain, as a distance behind the horn's mouth.
    pub(crate) fn best_phase_centre(self, horn: &ConicalHorn, mouth: &Arc<Mouth>) -> f64 {
        let deepest = 1.2 * horn.slant_length.min(horn.diameter.powi(2));
        as_feed(mouth).best_phase_centre(self.half_angle, [-0.5, deepest])
    }

    /// The smallest horn that gives an edge taper in dB. It has `lag` turns of phase lag, or less
    /// where that would make it shorter than it is wide.
    pub(crate) fn horn_for(
        self,
        edge_taper: f64,
        wall: Wall,
        lag: f64,
    ) -> Result<ConicalHorn, TaperOutOfReach> {
        let horn = |diameter: f64| {
            let horn = ConicalHorn::with_lag(wall, diameter, lag);
            ConicalHorn { slant_length: horn.slant_length.max(diameter), ..horn }
        };
        let taper = |diameter: f64| self.edge_taper(&Arc::new(horn(diameter).far_field()));
        let smallest = wall.smallest_diameter();
        let lightest = taper(smallest);
        if lightest < edge_taper {
            return Err(TaperOutOfReach::TooLight(lightest));
        }
        // Each step moves the rim a tenth of a lobe further out in the pattern.
        let step = 0.1 / self.half_angle.sin();
        (1..30)
            .map(|i| smallest + step * f64::from(i))
            .take_while(|&size| size <= LARGEST_HORN)
            .find(|&size| taper(size) < edge_taper)
            .and_then(|size| root(&mut |size| taper(size) - edge_taper, size - step, size, 1e-7))
            .map(horn)
            .ok_or(TaperOutOfReach::TooHeavy)
    }

    /// The kind of antenna in which `feed` would see such a rim.
    pub(crate) fn suited_dish(self, feed: &Mouth) -> DishKind {
        let half_angle = self.half_angle.min(WIDEST_RIM.to_radians());
        if half_angle.to_degrees() >= PRIME_FOCUS_RIM {
            DishKind::PrimeFocus { diameter: 60.0, f_over_d: Self { half_angle }.f_over_d() }
        } else if half_angle.to_degrees() >= OFFSET_RIM {
            // With no clearance, the rim's cone runs from the axis to twice the half angle.
            let f_over_d = 0.5 / half_angle.tan() * 0.97;
            DishKind::Offset { diameter: 80.0, f_over_d, clearance: 4.0 }
        } else {
            let in_far_field = 2.0 * feed.far_field_distance() * half_angle.tan();
            let subreflector_diameter = in_far_field.max(SMALLEST_SUBREFLECTOR);
            DishKind::Dual {
                diameter: 10.0 * subreflector_diameter,
                subreflector_diameter,
                feed_half_angle: half_angle,
            }
        }
    }
}

fn as_feed(mouth: &Arc<Mouth>) -> PatternFeed {
    let far = mouth.clone();
    PatternFeed {
        far,
        near: None,
        range: DISTANT,
        phase_centre: 0.0,
        roughness: 0.0,
    }
}
