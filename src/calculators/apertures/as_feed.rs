//! The button that opens a dish with a horn or an open guide as its feed.

use super::Wavelength;
use crate::calculators::frame::{Key, Report};
use crate::physics::apertures::{
    ConicalHorn, CrossSection, DishKind, DishRim, MouthPattern, PyramidalHorn, Wall,
};
use crate::texts::{Text, apertures as text, dual_reflector, offset, prime_focus as dish};

pub(super) enum Feed {
    Guide(CrossSection),
    Pyramidal(PyramidalHorn),
    /// With the mode ratio, if one was asked for.
    Conical(ConicalHorn, Option<f64>),
}

/// Another calculator's inputs, as a link writes them.
struct Link {
    wavelength: Wavelength,
    inputs: Vec<(Key, String)>,
}

/// Opens the kind of dish that suits this `rim`, or else the rim at which the taper is usual.
pub(super) fn offer(
    report: &mut Report,
    wavelength: Wavelength,
    pattern: &MouthPattern,
    feed: &Feed,
    rim: Option<DishRim>,
) {
    let Some(rim) = rim.or_else(|| pattern.usual_rim()) else { return };
    let mut link = Link { wavelength, inputs: Vec::new() };
    let calculator = link.add_dish(rim.suited_dish(&pattern.mouth));
    link.set(dish::INPUT_FREQUENCY, format!("{} GHz", wavelength.frequency / 1e9));
    link.add_feed(feed);
    report.action(text::ACTION_USE_AS_FEED, link.inputs).calculator = Some(calculator);
}

impl Link {
    fn set(&mut self, input: Text, written: String) {
        self.inputs.push((Key::labelled(input), written));
    }

    /// In metres, to five digits.
    fn set_length(&mut self, input: Text, size: f64) {
        let metres = self.wavelength.metres(size);
        let rounded: f64 = format!("{metres:.4e}").parse().unwrap_or(metres);
        self.set(input, format!("{rounded} m"));
    }

    /// Gives the id of its calculator.
    fn add_dish(&mut self, kind: DishKind) -> &'static str {
        match kind {
            DishKind::PrimeFocus { diameter, f_over_d } => {
                self.set_length(dish::INPUT_DIAMETER, diameter);
                self.set(dish::INPUT_F_OVER_D, format!("{f_over_d:.3}"));
                "prime-focus"
            }
            DishKind::Offset { diameter, f_over_d, clearance } => {
                self.set_length(offset::INPUT_DIAMETER, diameter);
                self.set(offset::INPUT_F_OVER_D, format!("{f_over_d:.3}"));
                self.set_length(offset::INPUT_CLEARANCE, clearance);
                "offset"
            }
            DishKind::Dual { diameter, subreflector_diameter, feed_half_angle } => {
                let half_angle = format!("{:.2}°", feed_half_angle.to_degrees());
                self.set_length(dual_reflector::INPUT_DIAMETER, diameter);
                self.set_length(dual_reflector::INPUT_SUBREFLECTOR_DIAMETER, subreflector_diameter);
                self.set(dual_reflector::INPUT_FEED_HALF_ANGLE, half_angle);
                self.set(dual_reflector::INPUT_BLOCKAGE, "true".into());
                "dual-reflector"
            }
        }
    }

    fn add_feed(&mut self, feed: &Feed) {
        self.set(dish::INPUT_FEED, feed.id().into());
        match *feed {
            Feed::Guide(CrossSection::Rectangular(sides)) => self.add_guide(sides),
            Feed::Guide(CrossSection::Circular(diameter))
            | Feed::Conical(ConicalHorn { wall: Wall::ChokeRing, diameter, .. }, _) => {
                self.set_length(dish::INPUT_GUIDE_DIAMETER, diameter);
            }
            Feed::Pyramidal(PyramidalHorn { guide, mouth: [width, height], length }) => {
                self.set_length(dish::INPUT_HORN_WIDTH, width);
                self.set_length(dish::INPUT_HORN_HEIGHT, height);
                self.set_length(dish::INPUT_HORN_LENGTH, length);
                self.add_guide(guide);
            }
            Feed::Conical(horn, mode_ratio) => {
                self.set_length(dish::INPUT_HORN_DIAMETER, horn.diameter);
                self.set_length(dish::INPUT_HORN_SLANT_LENGTH, horn.slant_length);
                if let Some(ratio) = mode_ratio {
                    self.set(dish::INPUT_HORN_MODE_RATIO, ratio.to_string());
                }
            }
        }
    }

    fn add_guide(&mut self, [width, height]: [f64; 2]) {
        self.set_length(dish::INPUT_GUIDE_WIDTH, width);
        self.set_length(dish::INPUT_GUIDE_HEIGHT, height);
    }
}

impl Feed {
    /// Its choice of a dish's `feed`.
    fn id(&self) -> &'static str {
        match self {
            Self::Guide(CrossSection::Rectangular(_)) => "open-waveguide",
            Self::Guide(CrossSection::Circular(_)) => "circular-waveguide",
            Self::Pyramidal(_) => "pyramidal-horn",
            Self::Conical(horn, _) => match horn.wall {
                Wall::Smooth => "smooth-horn",
                Wall::Corrugated => "corrugated-horn",
                Wall::DualMode(_) => "potter-horn",
                Wall::ChokeRing => "choke-ring",
            },
        }
    }
}
