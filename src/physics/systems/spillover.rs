//! A prime-focus dish or a Cassegrain, by where the power of a cos-q feed goes.

use super::noise::figure_of_merit;
use super::scene::{Ring, Scene};
use crate::math::decibels;
use crate::math::panels::rule_for_phase;
use crate::math::search::maximum;
use std::f64::consts::{FRAC_PI_2, PI};

/// In wavelengths. A smaller dish's beam is too wide to be taken as one direction.
pub(crate) const LEAST_DIAMETER: f64 = 5.0;
/// No best taper lies beyond this, in dB.
pub(crate) const STRONGEST_TAPER: f64 = -40.0;
/// Keeps a search for the best taper away from a feed with no taper at all. In dB.
const LEAST_FEED_TAPER: f64 = 0.01;
/// How closely the best taper is found, in dB.
const TAPER_TOLERANCE: f64 = 0.005;
/// Keeps G/T finite in a scene without noise. In kelvin.
const LEAST_TEMPERATURE: f64 = 1e-9;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Optics {
    PrimeFocus,
    Cassegrain,
}

/// A paraboloid by geometrical optics, without blockage or diffraction at its rim.
///
/// What the reflector catches goes along the beam. The rest passes its rim: backward from a prime
/// focus, and forward from a Cassegrain's feed.
#[derive(Clone, Copy)]
pub(crate) struct Dish {
    pub optics: Optics,
    /// In wavelengths.
    pub diameter: f64,
    pub f_over_d: f64,
    /// Of the subreflector, if the optics have one.
    pub magnification: f64,
    /// Of the aperture field, in dB. It must not be above [`Self::weakest_taper`].
    pub edge_taper: f64,
}

impl Dish {
    /// Half the angle that the feed must fill.
    fn rim_angle(&self) -> f64 {
        let equivalent_f_over_d = match self.optics {
            Optics::PrimeFocus => self.f_over_d,
            Optics::Cassegrain => self.f_over_d * self.magnification,
        };
        2.0 * (0.25 / equivalent_f_over_d).atan()
    }

    /// The taper that the longer path to the rim gives by itself.
    fn space_taper(&self) -> f64 {
        4.0 * decibels((self.rim_angle() / 2.0).cos())
    }

    /// That both optics can have.
    pub(crate) fn weakest_taper(&self) -> f64 {
        Self { optics: Optics::PrimeFocus, ..*self }.space_taper()
    }

    /// The end of the search for the best taper.
    pub(crate) fn weakest_sought_taper(&self) -> f64 {
        self.weakest_taper() - LEAST_FEED_TAPER
    }

    pub(crate) fn with_taper(&self, edge_taper: f64) -> Self {
        Self { edge_taper, ..*self }
    }

    /// q of the feed's field cos^q θ.
    fn feed_exponent(&self) -> f64 {
        (self.edge_taper - self.space_taper()) / (2.0 * decibels(self.rim_angle().cos()))
    }

    /// In dBi, by Silver's integral for the aperture efficiency.
    pub(crate) fn gain(&self) -> f64 {
        let q = self.feed_exponent();
        let rim = self.rim_angle();
        let term =
            |&(theta, weight): &(f64, f64)| weight * theta.cos().powf(q) * (theta / 2.0).tan();
        let integral: f64 = rule_for_phase(40.0, 0.0, rim).iter().map(term).sum();
        let feed_gain = 2.0 * (2.0 * q + 1.0);
        decibels(feed_gain * (integral / (rim / 2.0).tan() * PI * self.diameter).powi(2))
    }

    /// Turns an angle from the feed's axis into one from the beam, and back.
    fn between_axes(&self, theta: f64) -> f64 {
        match self.optics {
            Optics::PrimeFocus => PI - theta,
            Optics::Cassegrain => theta,
        }
    }

    pub(super) fn rings(&self, scene: &Scene, elevation: f64) -> Vec<Ring> {
        let exponent = 2.0 * self.feed_exponent();
        let rim = self.rim_angle();
        let feed_power = |angle: f64| (exponent + 1.0) * angle.cos().powf(exponent);
        let spilt = |angle| if (rim..FRAC_PI_2).contains(&angle) { feed_power(angle) } else { 0.0 };
        // A narrow feed's spillover lies close to the rim, and gets an interval to itself.
        let edges =
            [rim, (4.0 * rim).min(FRAC_PI_2), FRAC_PI_2].map(|edge| self.between_axes(edge));
        let mut rings =
            scene.symmetric(elevation, &edges, &|theta| spilt(self.between_axes(theta)));
        let caught = 1.0 - rim.cos().powf(exponent + 1.0);
        rings.push(Ring { theta: 0.5 / self.diameter, powers: vec![caught] });
        rings
    }

    /// The edge taper that gives the most gain.
    pub(crate) fn best_gain_taper(&self) -> f64 {
        self.best_taper(&Self::gain)
    }

    fn best_taper(&self, score: &dyn Fn(&Self) -> f64) -> f64 {
        let mut score_of = |taper| score(&self.with_taper(taper));
        maximum(&mut score_of, STRONGEST_TAPER, self.weakest_sought_taper(), TAPER_TOLERANCE)
    }
}

/// Where a dish stands and points, and the receiver behind it.
pub(crate) struct Station<'a> {
    pub scene: &'a Scene,
    pub elevation: f64,
    pub receiver_temperature: f64,
}

impl Station<'_> {
    pub(crate) fn antenna_temperature(&self, dish: &Dish) -> f64 {
        let rings = dish.rings(self.scene, self.elevation);
        self.scene.view(&rings, self.elevation).brightness_temperature()
    }

    /// G/T in dB/K.
    pub(crate) fn figure_of_merit(&self, dish: &Dish) -> f64 {
        let system = self.antenna_temperature(dish) + self.receiver_temperature;
        figure_of_merit(dish.gain(), system.max(LEAST_TEMPERATURE))
    }

    /// The edge taper that gives the greatest G/T.
    pub(crate) fn best_merit_taper(&self, dish: &Dish) -> f64 {
        dish.best_taper(&|dish| self.figure_of_merit(dish))
    }
}
