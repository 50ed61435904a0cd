//! Where and how a patch is fed, and the impedance seen there.

use super::Solved;
use crate::calculators::frame::*;
use crate::math::linspace;
use crate::physics::constants::wavelength;
use crate::physics::lines::{reflection_of, vswr};
use crate::physics::networks::Band;
use crate::physics::patch::{Modes, Patch, Resonance, axial_ratio};
use crate::texts::message;
use crate::units::*;
use num_complex::Complex64;
use std::f64::consts::{FRAC_PI_2, SQRT_2};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Connection {
    Inset,
    Probe {
        radius: f64,
    },
    /// Through a quarter-wave line of this impedance.
    Edge {
        transformer: f64,
    },
}

#[derive(Clone, Copy)]
pub(crate) struct Feed {
    pub connection: Connection,
    /// From the edge.
    pub inset: f64,
    pub reference: f64,
}

impl Feed {
    pub(crate) fn read(
        job: &Job,
        report: &mut Report,
        patch: &Patch,
        resonance: &Resonance,
    ) -> Result<Self, Stop> {
        let (reference, edge) = (
            job.number("reference_impedance"),
            resonance.peak_resistance * patch.resistance_share(0.0),
        );
        let connection = match job.choice("feed") {
            "inset" => Connection::Inset,
            "edge" => Connection::Edge { transformer: (reference * edge).sqrt() },
            _ => Connection::Probe {
                radius: job.optional("probe_diameter").unwrap_or(patch.reach() / 10.0) / 2.0,
            },
        };
        match connection {
            Connection::Probe { radius } if radius > patch.reach() / 4.0 => {
                return Err(refuse_old("probe_diameter", "error-thick-probe"));
            }
            Connection::Probe { radius } => report.derived_old("probe_diameter", 2.0 * radius),
            _ if job.optional("probe_diameter").is_some() => {
                return Err(refuse_old("probe_diameter", "error-no-probe"));
            }
            _ => {}
        }
        let inset = match (job.optional("feed_position"), connection) {
            (Some(inset), Connection::Edge { .. }) if inset > 0.0 => {
                return Err(refuse_old("feed_position", "error-edge-position"));
            }
            (Some(inset), _) if inset >= patch.reach() => {
                return Err(refuse_old(
                    "feed_position",
                    message("error-must-be-below").with("limit", LENGTH.of(patch.reach())),
                ));
            }
            (Some(inset), _) => inset,
            (None, Connection::Edge { .. }) => 0.0,
            (None, _) => {
                patch.inset_for(reference / resonance.peak_resistance).unwrap_or_else(|| {
                    report.warn(message("warning-low-resistance").with("edge", IMPEDANCE.of(edge)));
                    0.0
                })
            }
        };
        Ok(Self { connection, inset, reference })
    }

    /// With two feeds, that of each.
    pub(crate) fn impedance(
        &self,
        Solved { patch, resonance, modes, .. }: &Solved,
        frequency: f64,
    ) -> Complex64 {
        let [x, y] = modes.at(resonance, frequency);
        let response = if let Modes::Split { .. } = modes { x + y } else { x };
        let own = response * resonance.peak_resistance * patch.resistance_share(self.inset);
        match self.connection {
            Connection::Inset => own,
            Connection::Probe { radius } => {
                own + Complex64::I * patch.substrate.probe_reactance(radius, frequency)
            }
            Connection::Edge { transformer } => {
                let (sin, cos) = (FRAC_PI_2 * frequency / resonance.frequency).sin_cos();
                transformer * (own * cos + Complex64::I * transformer * sin)
                    / (transformer * cos + Complex64::I * own * sin)
            }
        }
    }

    pub(crate) fn reflection(&self, solved: &Solved, frequency: f64) -> Complex64 {
        reflection_of(self.impedance(solved, frequency), self.reference.into())
    }

    pub(crate) fn report_values(&self, job: &Job, report: &mut Report, solved: &Solved) {
        let (Solved { patch, resonance, modes, .. }, frequency) = (solved, job.number("frequency"));
        report.group_old("feed");
        report.value_old(
            "edge_resistance",
            IMPEDANCE.of(resonance.peak_resistance * patch.resistance_share(0.0)),
        );
        report.value_old("feed_position", LENGTH.of(self.inset)).headline();
        report.complex_old("input_impedance", IMPEDANCE.of(self.impedance(solved, frequency)));
        report.value_old("vswr", NUMBER.of(vswr(self.reflection(solved, frequency).norm())));
        match self.connection {
            Connection::Probe { radius } => report.values_old(&[(
                "probe_reactance",
                IMPEDANCE.of(patch.substrate.probe_reactance(radius, frequency)),
            )]),
            Connection::Edge { transformer } => {
                report.values_old(&[("transformer_impedance", IMPEDANCE.of(transformer))])
            }
            Connection::Inset => {}
        }
        let band = |centre: f64, reach: f64, excess: &dyn Fn(f64) -> f64| {
            let outward =
                |side: f64| linspace(centre, centre * (1.0 + side * reach), 200).into_iter();
            Band::around(centre, excess, &mut outward(-1.0), &mut outward(1.0))
                .map_or(f64::NAN, |band| band.width())
        };
        let (reach, size) =
            ((3.0 / resonance.q()).min(0.7), |f: f64| self.reflection(solved, f).norm());
        let near = linspace(1.0 - reach / 3.0, 1.0 + reach / 3.0, 101)
            .into_iter()
            .map(|share| share * resonance.frequency);
        let best = near.min_by(|a, b| size(*a).total_cmp(&size(*b))).unwrap_or(frequency);
        report.value_old("bandwidth", FREQUENCY.of(band(best, reach, &|f| size(f) - 1.0 / 3.0)));
        report
            .value_old("fractional_bandwidth", FRACTION.of(1.0 / (SQRT_2 * resonance.q())))
            .headline();
        if *modes != Modes::Linear {
            let ratio = |f: f64| axial_ratio(modes.at(resonance, f));
            let reach = if let Modes::Split { .. } = modes { reach } else { 0.7 };
            report.value_old("axial_ratio", DECIBELS.of(ratio(frequency)));
            report.value_old(
                "axial_ratio_bandwidth",
                FREQUENCY.of(band(resonance.frequency, reach, &|f| ratio(f) - 3.0)),
            );
        }
    }
}

/// The width of a microstrip line of this impedance on the patch's board, and its wavelength.
pub(crate) fn line_for(
    Solved { patch, resonance, .. }: &Solved,
    impedance: f64,
) -> Option<(f64, crate::physics::lines::Strip, f64)> {
    use crate::physics::lines::{Board, StripKind};
    let crate::physics::patch::Substrate { height, permittivity, loss_tangent, conductivity } =
        patch.substrate;
    let board = Board {
        kind: StripKind::Microstrip,
        height,
        thickness: 0.0,
        permittivity,
        loss_tangent,
        conductivity,
        roughness: 0.0,
    };
    let width = board.width_for(impedance, resonance.frequency)?;
    let strip = board.strip(width, resonance.frequency);
    Some((width, strip, wavelength(resonance.frequency) / strip.effective_permittivity.sqrt()))
}
