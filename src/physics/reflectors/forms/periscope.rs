//! A flat mirror in front of a dish: a periscope when near, and a passive repeater when far.

use super::Conditions;
use crate::math::decibels;
use crate::math::progress::Progress;
use crate::physics::apertures::{Distribution, Mouth, Outline, PlainAperture};
use crate::physics::beam::Window;
use crate::physics::far_field::{Direction, fraunhofer_distance};
use crate::physics::reflectors::distant_dish::DistantDish;
use crate::physics::reflectors::{Beamed, Optics, Surface};
use crate::physics::{Error, Vec3};
use std::f64::consts::{FRAC_PI_2, PI};
use std::sync::Arc;

/// In wavelengths, as are the next two. The work grows with the dish's area.
const DISH_DIAMETERS: [f64; 2] = [2.0, 500.0];
/// Physical optics fails for a narrower mirror.
const MIRROR_WIDTHS: [f64; 2] = [2.0, 1e4];
/// Further off, the phase of the path would lose its precision.
const FURTHEST: f64 = 1e8;
/// A thinner fan does not fit the square window in which a beam is sought.
const MOST_ASPECT: f64 = 8.0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum PlateShape {
    Ellipse,
    Rectangle,
}

/// A flat mirror through the origin that sends a wave along +z.
#[derive(Clone, Copy)]
pub(crate) struct Plate {
    /// In the plane of incidence, xz.
    pub length: f64,
    pub width: f64,
    pub shape: PlateShape,
    /// From its normal, which leans toward −x, to either ray.
    pub incidence: f64,
}

impl Plate {
    /// As either ray sees it.
    pub(crate) fn projected_length(&self) -> f64 {
        self.length * self.incidence.cos()
    }

    /// The smaller of the sides that a ray sees.
    pub(crate) fn least_side(&self) -> f64 {
        self.projected_length().min(self.width)
    }

    fn diagonal(&self) -> f64 {
        self.length.hypot(self.width)
    }
}

impl Surface for Plate {
    fn radius(&self) -> f64 {
        self.projected_length() / 2.0
    }

    fn is_square(&self) -> bool {
        self.shape == PlateShape::Rectangle
    }

    fn area(&self) -> f64 {
        self.projected_length() * self.width * if self.is_square() { 1.0 } else { PI / 4.0 }
    }

    fn at(&self, x: f64, y: f64) -> (Vec3, Vec3) {
        let slope = self.incidence.tan();
        let stretch = self.width / self.projected_length();
        (Vec3::new(x, y * stretch, x * slope), Vec3::new(-slope, 0.0, 1.0) * stretch)
    }
}

/// The mirror and the dish that looks at it. Gains and losses are in dB.
#[derive(Clone, Copy)]
pub(crate) struct Periscope {
    pub mirror: Plate,
    pub dish_diameter: f64,
    /// From the dish to the mirror.
    pub distance: f64,
    pub wavelength: f64,
}

impl Periscope {
    /// The least and greatest that the model takes, like the next three.
    pub(crate) fn dish_diameters(&self) -> [f64; 2] {
        DISH_DIAMETERS.map(|size| size * self.wavelength)
    }

    pub(crate) fn mirror_widths(&self) -> [f64; 2] {
        MIRROR_WIDTHS.map(|size| size * self.wavelength)
    }

    pub(crate) fn mirror_lengths(&self) -> [f64; 2] {
        let [least, _] = self.mirror_widths();
        let width = self.mirror.width;
        let projected = [least.max(width / MOST_ASPECT), width * MOST_ASPECT];
        projected.map(|length| length / self.mirror.incidence.cos())
    }

    /// The dish must stand clear of the mirror, and out of the beam that leaves it.
    pub(crate) fn distances(&self) -> [f64; 2] {
        let widths = self.dish_diameter + self.mirror.projected_length();
        let out_of_beam = widths / (2.0 * self.turn_angle().min(FRAC_PI_2).sin());
        [self.clearing_distance().max(out_of_beam), FURTHEST * self.wavelength]
    }

    /// At which the dish is well clear of the mirror.
    pub(crate) fn clearing_distance(&self) -> f64 {
        self.mirror.diagonal() + self.dish_diameter
    }

    /// At the mirror, between the dish and the beam.
    pub(crate) fn turn_angle(&self) -> f64 {
        2.0 * self.mirror.incidence
    }

    /// The unit vector from the mirror.
    pub(crate) fn toward_dish(&self) -> Vec3 {
        Vec3::new(-self.turn_angle().sin(), 0.0, self.turn_angle().cos())
    }

    /// Of the mirror as a passive repeater: that of its projected area, once each way.
    pub(crate) fn repeater_gain(&self) -> f64 {
        2.0 * decibels(4.0 * PI * self.mirror.area() / self.wavelength.powi(2))
    }

    /// πλd/4A, which is large in the mirror's far field.
    pub(crate) fn nearness(&self) -> f64 {
        PI * self.wavelength * self.distance / (4.0 * self.mirror.area())
    }

    /// Over the dish's gain, for a `distance` in the far field of both.
    pub(crate) fn far_field_relative_gain(&self, distance: f64) -> f64 {
        2.0 * decibels(self.mirror.area() / (self.wavelength * distance))
    }

    /// Where [`Self::far_field_relative_gain`] is 0 dB.
    pub(crate) fn crossover_distance(&self) -> f64 {
        self.mirror.area() / self.wavelength
    }

    /// From the dish to a station at `onward_distance` beyond the mirror.
    pub(crate) fn path_loss(&self, onward_distance: f64, relative_gain: f64) -> f64 {
        2.0 * decibels(4.0 * PI * onward_distance / self.wavelength) - relative_gain
    }

    /// 2D²/λ of the mirror's diagonal.
    pub(crate) fn far_field_distance(&self) -> f64 {
        fraunhofer_distance(self.mirror.diagonal(), self.wavelength)
    }

    /// The beam is that of the mirror, or near in that of the dish.
    fn window(&self) -> Window {
        let &Self { mirror, dish_diameter, distance, wavelength } = self;
        let spot = dish_diameter + distance * wavelength / dish_diameter;
        let narrow = wavelength / mirror.projected_length().max(mirror.width);
        let wide = wavelength / mirror.least_side().min(spot);
        let divergence = f64::min(mirror.diagonal() / 2.0 / distance, wavelength / dish_diameter);
        Window::new([0.0; 2], 3.0 * (wide - narrow) + divergence, narrow)
    }
}

/// A [`Periscope`] whose dish is a parabola on a pedestal.
pub(crate) struct FedPeriscope {
    pub periscope: Periscope,
    conditions: Conditions,
    aperture: PlainAperture,
    far_field: Arc<Mouth>,
}

impl FedPeriscope {
    /// The dish's `edge_taper` is in dB.
    pub(crate) fn new(periscope: Periscope, edge_taper: f64, conditions: Conditions) -> Self {
        let aperture = PlainAperture {
            outline: Outline::Circle { diameter: periscope.dish_diameter / periscope.wavelength },
            distribution: Distribution::Pedestal {
                edge: 10f64.powf(edge_taper / 20.0),
                order: 1.0,
            },
            lag: 0.0,
            blocked: 0.0,
        };
        let far_field = Arc::new(aperture.mouth());
        Self { periscope, conditions, aperture, far_field }
    }

    /// As a power ratio.
    pub(crate) fn dish_gain(&self) -> f64 {
        self.far_field.directivity()
    }

    /// With the dish at any `distance`.
    pub(crate) fn optics(&self, distance: f64) -> Result<Optics, Error> {
        let mirror = self.periscope.mirror;
        let dish = DistantDish::new(
            &self.aperture,
            self.far_field.clone(),
            self.periscope.toward_dish() * distance,
            mirror.diagonal() / 2.0,
            self.conditions.polarization.mirrored(),
            self.conditions.wavelength,
        )?;
        Ok(self.conditions.optics(Arc::new(mirror), Arc::new(dish)))
    }

    /// For the [`Self::optics`] at the periscope's distance.
    pub(crate) fn solve(&self, optics: Optics, progress: &dyn Progress) -> Result<Beamed, Error> {
        self.conditions.solve(optics, self.periscope.window(), progress)
    }

    /// A quick look at the gain along the axis, as a power ratio, with the dish at any `distance`.
    pub(crate) fn quick_gain(&self, distance: f64, progress: &dyn Progress) -> Result<f64, Error> {
        let axis = Direction::new(0.0, 0.0);
        self.optics(distance)?.quick_gain(axis, self.conditions.polarization, progress)
    }
}

/// In dB, of two power ratios.
pub(crate) fn relative_gain(gain: f64, dish_gain: f64) -> f64 {
    decibels(gain / dish_gain)
}
