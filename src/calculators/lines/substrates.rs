//! Common substrates, for any calculator that has `lines` among its texts.

use crate::calculators::frame::*;
use crate::physics::waves::Medium;

choices! {
    pub(crate) enum Substrate {
        Custom = "custom",
        Fr4 = "fr4",
        Ro4003c = "ro4003c",
        Ro4350b = "ro4350b",
        Ro3010 = "ro3010",
        Duroid5880 = "duroid-5880",
        Alumina = "alumina",
        Quartz = "quartz",
        GalliumArsenide = "gaas",
    }
}

inputs! {
    pub(crate) struct SubstrateInputs(default_permittivity: &'static str) {
        substrate: Substrate = choice(),
        permittivity: Option<f64> = permittivity()
            .default(default_permittivity)
            .when(Self::substrate, &[Substrate::Custom]),
        loss_tangent: Option<f64> = loss_tangent().when(Self::substrate, &[Substrate::Custom]),
    }
}

impl SubstrateInputs {
    /// Typical values at a few gigahertz; for a laminate, those that its maker gives for design.
    pub(crate) fn medium(&self) -> Result<Medium, Stop> {
        let (permittivity, loss_tangent) = match self.substrate {
            Substrate::Custom => (self.permittivity.needed()?, self.loss_tangent.needed()?),
            Substrate::Fr4 => (4.4, 0.02),
            Substrate::Ro4003c => (3.55, 0.0027),
            Substrate::Ro4350b => (3.66, 0.0037),
            Substrate::Ro3010 => (11.2, 0.0022),
            Substrate::Duroid5880 => (2.2, 0.0009),
            Substrate::Alumina => (9.8, 0.0001),
            Substrate::Quartz => (3.78, 0.0001),
            Substrate::GalliumArsenide => (12.9, 0.0006),
        };
        Ok(Medium::dielectric(permittivity, loss_tangent))
    }
}
