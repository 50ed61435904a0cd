//! Where and how a patch is fed.

use super::design::ShapeInputs;
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::ohms;
use crate::physics::far_field::Polarization;
use crate::physics::patch::{Connection, Feed, Modes, Patch, Resonance};
use crate::texts::patch as text;
use crate::units::*;

choices! {
    pub(super) enum LinearFeed { Inset = "inset", Probe = "probe", Edge = "edge" }
    pub(super) enum CircularFeed { Single = "single", Dual = "dual" }
}

inputs! {
    pub(super) struct FeedInputs {
        feed: Option<LinearFeed> = choice().when(ShapeInputs::polarization, &[Polarization::X]),
        circular_feed: Option<CircularFeed> = choice()
            .when(ShapeInputs::polarization, &[Polarization::RightHand, Polarization::LeftHand]),
        feed_position: Option<f64> =
            number(LENGTH, "0 λ", "0.15 λ").designed().shown_in("mm").at_least(0.0),
        reference_impedance: f64 = ohms().default("50 Ω").more(),
        probe_diameter: Option<f64> = size("0.2 mm", "3 mm").designed().more(),
    }
}

impl FeedInputs {
    pub(super) fn modes(&self, polarization: Polarization) -> Modes {
        let hand = if polarization == Polarization::RightHand { 1.0 } else { -1.0 };
        match self.circular_feed {
            Some(CircularFeed::Single) => Modes::Split { hand },
            Some(CircularFeed::Dual) => Modes::Quadrature { hand },
            None => Modes::Linear,
        }
    }

    pub(super) fn read(
        &self,
        report: &mut Report,
        patch: &Patch,
        resonance: &Resonance,
    ) -> Result<Feed, Stop> {
        let reference = self.reference_impedance;
        let connection = match self.feed {
            // Circular polarization is always fed by probes.
            Some(LinearFeed::Probe) | None => self.probe(report, patch)?,
            _ if self.probe_diameter.is_some() => {
                return Err(refuse(Self::probe_diameter, text::ERROR_NO_PROBE));
            }
            Some(LinearFeed::Inset) => Connection::Inset,
            Some(LinearFeed::Edge) => Connection::quarter_wave(patch, resonance, reference),
        };
        Ok(Feed {
            connection,
            inset: self.inset(report, patch, resonance)?,
            reference,
        })
    }

    fn probe(&self, report: &mut Report, patch: &Patch) -> Result<Connection, Stop> {
        let diameter = self.probe_diameter.unwrap_or(patch.usual_probe_diameter());
        let radius = diameter / 2.0;
        if radius > patch.greatest_probe_radius() {
            return Err(refuse(Self::probe_diameter, text::ERROR_THICK_PROBE));
        }
        report.derived(Self::probe_diameter, diameter);
        Ok(Connection::Probe { radius })
    }

    /// As it is given, or else where the patch matches the line.
    fn inset(
        &self,
        report: &mut Report,
        patch: &Patch,
        resonance: &Resonance,
    ) -> Result<f64, Stop> {
        let is_at_edge = self.feed == Some(LinearFeed::Edge);
        match self.feed_position {
            Some(inset) if is_at_edge && inset > 0.0 => {
                Err(refuse(Self::feed_position, text::ERROR_EDGE_POSITION))
            }
            Some(inset) if inset >= patch.reach() => {
                let why = text::ERROR_MUST_BE_BELOW.with("limit", LENGTH.of(patch.reach()));
                Err(refuse(Self::feed_position, why))
            }
            Some(inset) => Ok(inset),
            None if is_at_edge => Ok(0.0),
            None => {
                let matched = patch.matched_inset(resonance, self.reference_impedance);
                let edge = IMPEDANCE.of(patch.edge_resistance(resonance));
                report.warn_if(matched.is_none(), text::WARNING_LOW_RESISTANCE.with("edge", edge));
                Ok(matched.unwrap_or(0.0))
            }
        }
    }
}
