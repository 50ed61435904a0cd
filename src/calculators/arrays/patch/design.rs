//! A patch's board and shape, with the sizes that are not given designed for the frequency.

use crate::calculators::frame::*;
use crate::calculators::lines::substrates::SubstrateInputs;
use crate::physics::constants::wavelength;
use crate::physics::far_field::Polarization;
use crate::physics::patch::{Model, Patch, Shape, Substrate};
use crate::texts::patch as text;
use crate::units::*;

/// Of a patch, or between two, in wavelengths.
const LARGEST: f64 = 3.0;

const RECTANGLE: &[Form] = &[Form::Rectangular];

choices! {
    pub(super) enum Form { Rectangular = "rectangular", Circular = "circular" }
}

choices! {
    impl Model { "transmission-line" => Model::TransmissionLine, "cavity" => Model::Cavity }
}

inputs! {
    pub(super) struct BoardInputs {
        dielectric: SubstrateInputs = SubstrateInputs::declare("2.2"),
        height: Option<f64> = size("0.1 mm", "5 mm").designed(),
        conductivity: Option<f64> = conductivity().more(),
    }

    pub(super) struct ShapeInputs {
        shape: Form = choice(),
        polarization: Polarization =
            choice_of(&[Polarization::X, Polarization::RightHand, Polarization::LeftHand]),
        model: Option<Model> = choice().when(Self::shape, RECTANGLE),
        length: Option<f64> = dimension("0.1 λ", "0.5 λ").when(Self::shape, RECTANGLE),
        width: Option<f64> = dimension("0.1 λ", "0.7 λ")
            .when(Self::polarization, &[Polarization::X])
            .when(Self::shape, RECTANGLE),
        radius: Option<f64> = dimension("0.05 λ", "0.3 λ").when(Self::shape, &[Form::Circular]),
    }
}

fn dimension(from: &'static str, to: &'static str) -> Input {
    size(from, to).designed().shown_in("mm")
}

/// Refuses a `size` below `least`, or of too many wavelengths.
pub(super) fn check_size(input: Key, size: f64, least: f64, frequency: f64) -> Result<(), Stop> {
    let most = LARGEST * wavelength(frequency);
    if !(least..=most).contains(&size) {
        let why = text::ERROR_PATCH_SIZE.with("least", LENGTH.of(least));
        return Err(refuse(input, why.with("most", LENGTH.of(most))));
    }
    Ok(())
}

impl BoardInputs {
    pub(super) fn substrate(&self, report: &mut Report, frequency: f64) -> Result<Substrate, Stop> {
        let medium = self.dielectric.medium()?;
        let substrate = Substrate {
            height: self.height.unwrap_or(Substrate::usual_height(frequency)),
            permittivity: medium.permittivity,
            loss_tangent: medium.loss_tangent,
            conductivity: self.conductivity.unwrap_or(f64::INFINITY),
        };
        report.derived(Self::height, substrate.height);
        if !substrate.can_carry_patch(frequency) {
            let most = LENGTH.of(substrate.greatest_height(frequency));
            return Err(refuse(Self::height, text::ERROR_SUBSTRATE_HEIGHT.with("most", most)));
        }
        Ok(substrate)
    }
}

impl ShapeInputs {
    /// The length or the radius, which sets the resonance.
    fn resonant_size(&self) -> Option<f64> {
        self.length.or(self.radius)
    }

    /// Whether it is made to resonate at the frequency, and not analysed from its size.
    pub(super) fn is_designed(&self) -> bool {
        self.resonant_size().is_none()
    }

    /// Whether a rectangle takes its width from the design rule.
    pub(super) fn has_usual_width(&self) -> bool {
        self.polarization == Polarization::X && self.width.is_none()
    }

    pub(super) fn patch(&self, substrate: Substrate, frequency: f64) -> Result<Patch, Stop> {
        let sizes =
            [(Self::length, self.length), (Self::width, self.width), (Self::radius, self.radius)];
        for (input, size) in sizes {
            if let Some(size) = size {
                check_size(input, size, substrate.height, frequency)?;
            }
        }
        let usual_width = self.has_usual_width().then(|| substrate.usual_width(frequency));
        let shape = |size: f64| self.shape_of(size, self.width.or(usual_width));
        match self.resonant_size() {
            Some(size) => Ok(Patch { substrate, shape: shape(size) }),
            None => substrate
                .design(frequency, &shape)
                .ok_or_else(|| refuse(BoardInputs::height, text::ERROR_NO_PATCH)),
        }
    }

    /// Only a rectangle has a choice of model. Without a `width` it is square.
    fn shape_of(&self, size: f64, width: Option<f64>) -> Shape {
        match (self.shape, self.model) {
            (Form::Rectangular, Some(model)) => {
                Shape::Rectangle { length: size, width: width.unwrap_or(size), model }
            }
            _ => Shape::Disc { radius: size },
        }
    }
}
