//! The inputs of a phased array's beams, taper and hardware.

use super::layout::{LayoutInputs, MOST_ELEMENTS};
use crate::calculators::arrays::taper::{TaperInputs, Weighting};
use crate::calculators::frame::*;
use crate::math::from_decibels;
use crate::physics::arrays::beamforming::{
    Adjustment, Beamformer, BeamformingNetwork, Excitation, Failures, FurtherBeam, NetworkFault,
    radial_amplitudes, separable_amplitudes,
};
use crate::physics::arrays::lattice::Layout;
use crate::physics::arrays::quantise::{Attenuator, PhaseShifter};
use crate::physics::far_field::Direction;
use crate::texts::planar_array as text;
use crate::units::*;

const WEIGHTINGS: &[Weighting] = &[
    Weighting::Uniform,
    Weighting::Taylor,
    Weighting::Chebyshev,
    Weighting::Pedestal,
    Weighting::Triangular,
    Weighting::Binomial,
];

choices! {
    impl Beamformer { "phase" => Beamformer::PhaseShift, "time-delay" => Beamformer::TimeDelay }
}

inputs! {
    pub(super) struct FeedInputs {
        steer_theta: f64 = theta("0°"),
        steer_phi: f64 = turn(),
        beams: Vec<BeamInputs> = list(BeamInputs::declare(), 16).more(),
        weighting: Weighting = choice_of(WEIGHTINGS),
        taper: TaperInputs = TaperInputs::declare(Self::weighting),
    }

    pub(super) struct BeamInputs {
        steer_theta: f64 = theta("30°"),
        steer_phi: f64 = turn(),
        beam_level: f64 = number(DECIBELS, "-20 dB", "0 dB").default("0 dB").within(-100.0, 0.0),
    }

    pub(super) struct HardwareInputs {
        element_power: f64 = number(POWER, "1 mW", "100 W").default("1 W").within(1e-15, 1e9),
        phase_bits: Option<f64> = bits(),
        attenuator_bits: Option<f64> = bits(),
        attenuator_step: Option<f64> = number(DECIBELS, "0.1 dB", "4 dB")
            .default("0.5 dB")
            .within(1e-3, 100.0)
            .along_with(Self::attenuator_bits),
        failed_share: f64 = number(FRACTION, "0 %", "50 %").default("0 %").within(0.0, 1.0),
        failure_seed: usize = integer("1", "50").default("1").within(0.0, 1e9),
        frequency_offset: f64 = number(FRACTION, "-20 %", "20 %").default("0 %").within(-0.5, 0.5),
        beamformer: Beamformer = choice(),
        adjustments: Vec<AdjustmentInputs> = list(AdjustmentInputs::declare(), MOST_ELEMENTS),
    }

    pub(super) struct AdjustmentInputs {
        element_number: usize = integer("1", "256").default("1").within(1.0, MOST_ELEMENTS as f64),
        amplitude: f64 = number(NUMBER, "0", "1").default("0").within(0.0, 1e3),
        phase: f64 = turn(),
    }
}

fn theta(default: &'static str) -> Input {
    number(ANGLE, "0°", "90°").default(default).within(0.0, 90.0)
}

fn turn() -> Input {
    number(ANGLE, "-180°", "180°").default("0°").within(-3600.0, 3600.0)
}

fn bits() -> Input {
    integer("1", "8").within(1.0, 16.0)
}

impl BeamInputs {
    fn beam(&self) -> FurtherBeam {
        let direction = Direction::new(self.steer_theta.to_radians(), self.steer_phi.to_radians());
        FurtherBeam {
            toward: direction.unit(),
            amplitude: from_decibels(self.beam_level / 2.0),
        }
    }
}

impl AdjustmentInputs {
    fn adjustment(&self) -> Adjustment {
        Adjustment {
            index: self.element_number - 1,
            amplitude: self.amplitude,
            phase: self.phase.to_radians(),
        }
    }
}

impl FeedInputs {
    pub(super) fn network(&self, hardware: &HardwareInputs) -> BeamformingNetwork {
        let attenuator = hardware.attenuator_bits.zip(hardware.attenuator_step);
        BeamformingNetwork {
            theta: self.steer_theta.to_radians(),
            phi: self.steer_phi.to_radians(),
            further_beams: self.beams.iter().map(BeamInputs::beam).collect(),
            adjustments: hardware.adjustments.iter().map(AdjustmentInputs::adjustment).collect(),
            phase_shifter: hardware.phase_bits.map(|bits| PhaseShifter { bits }),
            attenuator: attenuator.map(|(bits, step)| Attenuator { bits, step }),
            failures: Failures {
                share: hardware.failed_share,
                seed: hardware.failure_seed as u64,
            },
            beamformer: hardware.beamformer,
            frequency_ratio: 1.0 + hardware.frequency_offset,
        }
    }

    /// The taper runs along the rows and columns where the array has them, and else by the radius.
    pub(super) fn excite(
        &self,
        network: &BeamformingNetwork,
        lattice: &LayoutInputs,
        layout: Layout,
    ) -> Result<Excitation, Stop> {
        let taper = self.taper.taper(self.weighting)?;
        let amplitudes = match lattice.full_rows() {
            Some(grid) => separable_amplitudes(taper, grid.columns, grid.rows),
            None => radial_amplitudes(taper, &layout)
                .ok_or_else(|| refuse(Self::weighting, text::ERROR_TAPER_NEEDS_ROWS))?,
        };
        let count = amplitudes.len();
        let adjustments = HardwareInputs::adjustments;
        let weights = if network.adjustments.is_empty() { Self::weighting } else { adjustments };
        network.excite(layout, amplitudes).map_err(|fault| match fault {
            NetworkFault::NoSuchElement => {
                refuse(adjustments, text::ERROR_NO_SUCH_ELEMENT.with("count", count))
            }
            NetworkFault::WeightsCancel => refuse(weights, text::ERROR_WEIGHTS_CANCEL),
            NetworkFault::AllFailed => {
                refuse(HardwareInputs::failed_share, text::ERROR_WEIGHTS_CANCEL)
            }
        })
    }
}
