//! How a row is fed: its taper or shaped beam, its steering and its nulls.

use crate::calculators::arrays::taper::{TaperInputs, Weighting};
use crate::calculators::frame::*;
use crate::physics::arrays::row::{FedRow, Row, RowFault};
use crate::physics::arrays::{BeamShape, ShapedBeam, Taper, chebyshev_scale};
use crate::texts::{explore, linear_array as text};
use crate::units::*;
use num_complex::Complex64;

const MOST_ELEMENTS: usize = 4096;
/// Of the whole row, in wavelengths. The pattern's samples grow with it.
const LONGEST: f64 = 4096.0;
/// In wavelengths.
const LEAST_SPACING: f64 = 1e-3;

/// The weightings whose beam is steered.
const STEERED: &[Weighting] = &[
    Weighting::Custom,
    Weighting::Uniform,
    Weighting::Triangular,
    Weighting::Binomial,
    Weighting::Chebyshev,
    Weighting::Taylor,
    Weighting::Pedestal,
];
const SHAPED: &[Weighting] = &[Weighting::Sector, Weighting::Cosecant];
/// Those that do not list their elements.
const COUNTED: &[Weighting] = &[
    Weighting::Uniform,
    Weighting::Triangular,
    Weighting::Binomial,
    Weighting::Chebyshev,
    Weighting::Taylor,
    Weighting::Pedestal,
    Weighting::Sector,
    Weighting::Cosecant,
];

choices! {
    pub(super) enum Steering {
        Angle = "angle",
        EndFire = "end-fire",
        HansenWoodyard = "hansen-woodyard",
    }
}

inputs! {
    pub(super) struct FeedInputs {
        weighting: Weighting = choice().default_choice(Weighting::Uniform),
        elements: Option<usize> = integer("2", "64")
            .default("8")
            .within(1.0, MOST_ELEMENTS as f64)
            .when(Self::weighting, COUNTED),
        spacing: f64 = number(LENGTH, "0.1 λ", "2 λ").default("0.5 λ").positive(),
        taper: TaperInputs = TaperInputs::declare(Self::weighting),

        [text::SECTION_BEAM]
        steering: Option<Steering> = choice().when(Self::weighting, STEERED),
        steer_theta: Option<f64> = theta("90°").when(Self::steering, &[Steering::Angle]),
        phase_step: Option<f64> =
            phase().instead_of(Self::steer_theta).when(Self::steering, &[Steering::Angle]),
        sector: Option<SectorInputs> = SectorInputs::declare().when(Self::weighting, SHAPED),
        weights: Vec<Weight> = list(Weight::declare(), MOST_ELEMENTS)
            .default("[0.5, 1, 1, 0.5]")
            .when(Self::weighting, &[Weighting::Custom]),
        nulls: Vec<Null> = list(Null::declare(), 64).more(),
    }

    pub(super) struct SectorInputs {
        sector_from: f64 = theta("50°"),
        sector_to: f64 = theta("85°"),
    }

    pub(super) struct Weight {
        amplitude: f64 = number(NUMBER, "0", "1").default("1").within(-1e9, 1e9),
        phase: f64 = phase().default("0°"),
    }

    pub(super) struct Null {
        null_theta: f64 = theta("60°"),
    }
}

fn theta(default: &'static str) -> Input {
    number(ANGLE, "0°", "180°").default(default).within(0.0, 180.0)
}

fn phase() -> Input {
    number(ANGLE, "-180°", "180°").within(-3600.0, 3600.0)
}

impl Weight {
    fn complex(&self) -> Complex64 {
        Complex64::from_polar(self.amplitude, self.phase.to_radians())
    }

    fn has_phase(&self) -> bool {
        self.amplitude < 0.0 || self.phase != 0.0
    }
}

impl FeedInputs {
    /// With the steps of its working.
    pub(super) fn fed_row(&self, report: &mut Report, wavelength: f64) -> Result<FedRow, Stop> {
        let row = self.row(wavelength)?;
        let (fed, source) = match &self.sector {
            Some(sector) => (self.shaped(report, row, sector)?, SectorInputs::sector_to),
            None => (self.steered(report, row)?, Self::weights),
        };
        let is_aimed = fed.phase_step != 0.0 && self.phase_step.is_none();
        let is_designed = is_aimed || self.sector.is_some() || !self.nulls.is_empty();
        report.hold_caveat(is_designed, explore::HOLD_LINEAR_STEERING);

        let nulls: Vec<_> = self.nulls.iter().map(|null| null.null_theta.to_radians()).collect();
        fed.with_nulls(&nulls).map_err(|fault| match fault {
            RowFault::NoWeights => refuse(source, text::ERROR_WEIGHTS_CANCEL),
            RowFault::NullsCancelWeights => refuse(Self::nulls, text::ERROR_NULLS_CANCEL),
        })
    }

    /// The input to blame if the weights radiate nothing.
    pub(super) fn weights_key(&self) -> Key {
        if self.nulls.is_empty() { Self::weighting } else { Self::nulls }
    }

    fn row(&self, wavelength: f64) -> Result<Row, Stop> {
        let count = self.elements.unwrap_or(self.weights.len());
        let spacing = self.spacing / wavelength;
        if !(LEAST_SPACING..=LONGEST / count as f64).contains(&spacing) {
            let why = text::ERROR_ARRAY_LENGTH.with("most", ELECTRICAL_SIZE.of(LONGEST));
            return Err(refuse(Self::spacing, why));
        }
        Ok(Row { count, spacing })
    }

    fn shaped(&self, report: &mut Report, row: Row, sector: &SectorInputs) -> Result<FedRow, Stop> {
        let is_cosecant = self.weighting == Weighting::Cosecant;
        let beam = ShapedBeam {
            shape: if is_cosecant { BeamShape::Cosecant } else { BeamShape::Flat },
            from: sector.sector_from.to_radians(),
            to: sector.sector_to.to_radians(),
        };
        if beam.from >= beam.to {
            return Err(refuse(SectorInputs::sector_to, text::ERROR_SECTOR_ORDER));
        }
        if beam.is_unbounded() {
            return Err(refuse(SectorInputs::sector_to, text::ERROR_COSECANT_HORIZON));
        }
        if !beam.allows_spacing(row.spacing) {
            let most = ELECTRICAL_SIZE.of(beam.widest_spacing());
            return Err(refuse(Self::spacing, text::ERROR_SECTOR_SPACING.with("most", most)));
        }
        report.warn_if(beam.is_too_narrow_for(row.count, row.spacing), text::WARNING_NARROW_SECTOR);
        Ok(FedRow::shaped(row, &beam))
    }

    fn steered(&self, report: &mut Report, row: Row) -> Result<FedRow, Stop> {
        let taper = self.taper.taper(self.weighting)?;
        if let Taper::Chebyshev { ratio } = taper {
            report.work(
                text::STEP_CHEBYSHEV,
                r"x_0 = \cosh \frac{\operatorname{arcosh} `R`}{`N` - 1}",
                &[NUMBER.of(ratio), COUNT.of(row.count as f64)],
                NUMBER.of(chebyshev_scale(row.count, ratio)),
            );
        }
        let weights: Vec<Complex64> = match self.weighting {
            Weighting::Custom => self.weights.iter().map(Weight::complex).collect(),
            _ => taper.along_line(row.count).into_iter().map(Into::into).collect(),
        };
        let phase_step = match (self.steering.needed()?, self.phase_step) {
            (Steering::Angle, Some(step)) => given_step(report, row, step),
            (Steering::Angle, None) => step_toward(report, row, self.steer_theta.needed()?),
            (Steering::EndFire, _) => step_toward(report, row, 0.0),
            (Steering::HansenWoodyard, _) => hansen_woodyard_step(report, row),
        };
        let is_hand_phased = self.weights.iter().any(Weight::has_phase);
        Ok(FedRow { is_hand_phased, ..FedRow::steered(row, &weights, phase_step) })
    }
}

/// In turns, from a `step` in degrees.
fn given_step(report: &mut Report, row: Row, step: f64) -> f64 {
    let turns = step / 360.0;
    let theta = row.steering_cosine(turns).acos();
    report.derived(FeedInputs::steer_theta, theta.to_degrees());
    report.work(
        text::STEP_STEERING,
        r"\theta_0 = \arccos \frac{-`\beta` \cdot \lambda}{360^\circ \cdot `d`}",
        &[ANGLE.of(step), ELECTRICAL_SIZE.of(row.spacing)],
        degrees(theta),
    );
    turns
}

/// In turns, for a `theta` in degrees.
fn step_toward(report: &mut Report, row: Row, theta: f64) -> f64 {
    let turns = row.phase_step((90.0 - theta).to_radians());
    report.work(
        text::STEP_PHASE_STEP,
        r"\beta = -360^\circ \frac{`d`}{\lambda} \cos `\theta_0`",
        &[ELECTRICAL_SIZE.of(row.spacing), ANGLE.of(theta)],
        ANGLE.of(360.0 * turns),
    );
    turns
}

/// In turns.
fn hansen_woodyard_step(report: &mut Report, row: Row) -> f64 {
    let turns = row.hansen_woodyard_step();
    report.work(
        text::STEP_PHASE_STEP,
        r"\beta = -360^\circ \frac{`d`}{\lambda} - \frac{2.92 \, \mathrm{rad}}{`N`}",
        &[ELECTRICAL_SIZE.of(row.spacing), COUNT.of(row.count as f64)],
        ANGLE.of(360.0 * turns),
    );
    turns
}
