//! A symmetric pair, shaped by rays for a chosen aperture field and verified by physical optics.

use super::dish::{self, DishInputs};
use super::dual::{self, BlockageInputs, Design, PairFeedInputs, SubreflectorInputs, Views};
use super::feed::FeedInputs;
use super::section::{GAP, Section, meridian};
use super::solved::{Solved, ViewInputs};
use super::surface::LossInputs;
use crate::calculators::frame::*;
use crate::calculators::patterns::{Estimate, EstimateLabels};
use crate::figure::{Axis, Chart, Ink, Plot, Series, Stroke};
use crate::formats::csv::Table;
use crate::math::progress::stage;
use crate::math::{decibels, linspace};
use crate::physics::Vec3;
use crate::physics::beam::Beam;
use crate::physics::reflectors::{
    ConicPair, Departures, DualReflector, DualSolution, Pair, PairShaping, WantedField,
};
use crate::texts::shaped_dual as text;
use crate::units::*;

calculator! {
    id: "shaped-dual",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum Distribution {
        Uniform = "uniform",
        Pedestal = "pedestal",
        Gaussian = "gaussian",
        Taylor = "taylor",
        Classical = "classical",
    }
}

inputs! {
    struct Inputs {
        [text::SECTION_SHAPING]
        distribution: Distribution = choice(),
        aperture_taper: Option<f64> = number(DECIBELS, "-20 dB", "0 dB")
            .default("-10 dB")
            .within(-30.0, 0.0)
            .when(Self::distribution, &[Distribution::Pedestal, Distribution::Gaussian]),
        design_side_lobe: Option<f64> = number(DECIBELS, "-40 dB", "-20 dB")
            .default("-30 dB")
            .within(-50.0, -20.0)
            .when(Self::distribution, &[Distribution::Taylor]),
        design_frequency: Option<f64> = design_frequency("1 GHz", "100 GHz"),
        [text::SECTION_DISH]
        dish: DishInputs = DishInputs::symmetric("5 m", "0.35"),
        [text::SECTION_SUBREFLECTOR]
        subreflector: SubreflectorInputs =
            SubreflectorInputs::symmetric().without(&SubreflectorInputs::SHIFTS),
        [text::SECTION_FEED]
        /// Shaping undoes the feed's taper, so a strong one costs nothing and spills less.
        feed: PairFeedInputs = PairFeedInputs::declare()
            .without(&[PairFeedInputs::feed_diameter])
            .changing(FeedInputs::edge_taper, &|input| input.default("-20 dB")),
        [text::SECTION_BLOCKAGE]
        blockage: BlockageInputs = BlockageInputs::declare(),
        [text::SECTION_LOSSES]
        losses: LossInputs = LossInputs::declare(),
        [text::SECTION_PATTERN]
        view: ViewInputs = ViewInputs::declare(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_UNIFORM,
        inputs: &[("kind", "cassegrain"), ("blockage", "true")],
    },
    Preset {
        name: text::PRESET_LOW_SIDE_LOBES,
        inputs: &[("kind", "gregorian"), ("distribution", "taylor")],
    },
];

impl Inputs {
    fn design(&self) -> Design<'_> {
        Design {
            dish: &self.dish,
            subreflector: &self.subreflector,
            feed: &self.feed,
            blockage: Some(&self.blockage),
            losses: &self.losses,
        }
    }

    fn wanted_field(&self) -> Result<WantedField, Stop> {
        Ok(match self.distribution {
            Distribution::Uniform => WantedField::uniform(),
            Distribution::Pedestal => WantedField::pedestal(self.aperture_taper.needed()?),
            Distribution::Gaussian => WantedField::gaussian(self.aperture_taper.needed()?),
            Distribution::Taylor => WantedField::taylor(self.design_side_lobe.needed()?),
            Distribution::Classical => WantedField::Classical,
        })
    }
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let design = inputs.design();
    let at_fault = |error| design.blame(error);
    let share = |from, to| stage(job.progress, from, to);
    let (antenna, chosen) = design.assemble(job, report)?;
    let conics = &antenna.pair;
    let unshaped = antenna.surfaces().map_err(at_fault)?;
    let shaping = shaping(inputs, job, report, conics, &unshaped)?;
    let pair = shaping.shape(unshaped);
    let pair = pair.map_err(|_| refuse(Inputs::distribution, text::ERROR_CANNOT_SHAPE))?;
    let illumination = pair.illuminate(&share(0.0, 0.35)).map_err(at_fault)?;
    let solution = pair.solve(&illumination, &share(0.35, 0.5)).map_err(at_fault)?;
    let classical = antenna.with_classical_feed().solve(&share(0.5, 0.8)).map_err(at_fault)?;
    let estimate = Estimate { beam: &classical.beam, name: text::SERIES_CLASSICAL };
    let solved = dual::solved(report, &solution, Some(estimate));
    let departures = Departures::new(conics, &pair);

    solved.beam_values(report, &inputs.view, &share(0.8, 0.82))?;
    solved.efficiency_values(report);
    geometry_values(report, &antenna, &departures);
    dual::feed_values(report, &antenna, &chosen);
    estimates(report, &solved, &classical.beam);
    working(inputs, job, report, &solution, &solved);
    report.download(text::DOWNLOAD_PROFILES, "profiles.csv".into(), &|| profiles(job, &pair));

    report.figure(text::FIGURE_PROFILE, || profile(job, &antenna, &pair));
    report.figure(text::FIGURE_DEPARTURE, || departure_curves(job, departures));
    report.figure(text::FIGURE_DISTRIBUTION, || distribution_curves(job, &shaping));
    let views = Views {
        design: &design,
        antenna: &antenna,
        pair: &pair,
        illumination: &illumination,
        solved: &solved,
    };
    views.figures(job, report, &inputs.view, &share(0.82, 1.0))
}

/// For the feed as it radiates at the design frequency.
fn shaping(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
    conics: &ConicPair,
    unshaped: &Pair,
) -> Result<PairShaping, Stop> {
    report.derived(Inputs::design_frequency, inputs.dish.frequency);
    report.hold_only_against_frequency();
    let mut feed = unshaped.feed.clone();
    if let Some(frequency) = inputs.design_frequency.filter(|&at| at != inputs.dish.frequency) {
        let design = inputs.design();
        let (job, mut unseen) = job.at_frequency(frequency);
        let (antenna, _) = design.assemble_at(&job, &mut unseen, *conics, frequency)?;
        feed = antenna.surfaces().map_err(|error| design.blame(error))?.feed;
    }
    let shaping = PairShaping { conics: *conics, feed, wanted: inputs.wanted_field()? };
    if shaping.is_feed_too_narrow() {
        let why =
            text::ERROR_FEED_TOO_NARROW.with("limit", DECIBELS.of(PairShaping::FAINTEST_FEED));
        return Err(refuse(FeedInputs::feed, why));
    }
    Ok(shaping)
}

fn geometry_values(report: &mut Report, antenna: &DualReflector, departures: &Departures) {
    report.group(text::GROUP_SHAPING);
    report.value(text::VALUE_MAIN_DEPARTURE, LENGTH.of(departures.largest_of_main()));
    report.value(text::VALUE_SUBREFLECTOR_DEPARTURE, LENGTH.of(departures.largest_of_sub()));

    let conics = &antenna.pair;
    dish::values(report, &conics.dish, antenna.wavelength);
    report.group(text::GROUP_SUBREFLECTOR);
    report.value(text::VALUE_MAGNIFICATION, NUMBER.of(conics.magnification()));
    report.value(text::VALUE_ECCENTRICITY, NUMBER.of(conics.eccentricity));
    report.value(text::VALUE_SUBREFLECTOR_DIAMETER, LENGTH.of(conics.subreflector_diameter()));
    report.derived(SubreflectorInputs::subreflector_ratio, conics.subreflector_ratio());
    report.value(text::VALUE_INTERFOCAL_DISTANCE, LENGTH.of(conics.interfocal_distance));
}

fn estimates(report: &mut Report, solved: &Solved, classical: &Beam) {
    report.group(text::GROUP_ESTIMATES);
    let labels = EstimateLabels {
        gain: text::VALUE_CLASSICAL_GAIN,
        beamwidth: text::VALUE_CLASSICAL_BEAMWIDTH,
        side_lobe_level: text::VALUE_CLASSICAL_SIDE_LOBE_LEVEL,
    };
    solved.beam.report_estimate(report, labels);
    let efficiency = solved.efficiency_with_gain(classical.peak.gain);
    let value = report.value(text::VALUE_CLASSICAL_EFFICIENCY, FRACTION.of(efficiency));
    value.estimates(text::VALUE_APERTURE_EFFICIENCY).headline();
}

fn working(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
    solution: &DualSolution,
    solved: &Solved,
) {
    dish::wavelength_step(report, inputs.dish.frequency);
    let formula = concat!(
        r"\frac{\int_0^{\theta} G_f \sin\theta\,d\theta}",
        r"{\int_0^{\theta_f} G_f \sin\theta\,d\theta} = ",
        r"\frac{\int_0^{\rho} |E|^2 \rho\,d\rho}{\int_0^{D/2} |E|^2 \rho\,d\rho},\quad \eta_t",
    );
    let step = report.work(text::STEP_POWER, formula, &[], FRACTION.of(solution.budget.taper));
    step.note(job.say(text::NOTE_SHAPING));
    dual::working::diffraction(job, report, solution);
    solved.working(job, report, &inputs.losses);
}

fn profile(job: &Job, antenna: &DualReflector, pair: &Pair) -> Drawing {
    let conics = &antenna.pair;
    let mut section = Section::new(job, conics.dish.diameter);
    dual::profile::draw(&mut section, antenna, pair);
    let mut outlines = meridian(&conics.dish);
    outlines.push(GAP);
    outlines.extend(meridian(&conics.subreflector(Vec3::default())));
    section.line(text::SERIES_CONICS, Ink::Strong, Stroke::Dashed, &outlines);
    dual::profile::finish(section, conics)
}

fn radius_axis(job: &Job) -> Axis {
    Axis::new(job.say(text::AXIS_SHARE_OF_RADIUS), "").range(0.0, 1.0)
}

fn departure_curves(job: &Job, departures: Departures) -> Plot {
    let chart =
        Chart::new(radius_axis(job), Axis::scaled("Δz".into(), &DisplayUnit::new("mm", 1e-3)))
            .with(Series::new(job.say(text::SERIES_REFLECTOR), Ink::Blue, departures.main))
            .with(Series::new(job.say(text::SERIES_SUBREFLECTOR), Ink::Orange, departures.sub));
    Plot::Cartesian(chart.in_axis_units())
}

fn distribution_curves(job: &Job, shaping: &PairShaping) -> Plot {
    let shares = linspace(0.0, 1.0, 81);
    let classical = |share| 2.0 * decibels(shaping.classical_field(share));
    let wanted = |share| 2.0 * decibels(shaping.wanted_field(share));
    let classical = Series::through(job.say(text::SERIES_CONICS), Ink::Strong, &shares, &classical);
    let chart = Chart::new(radius_axis(job), Axis::new(job.say(text::AXIS_FIELD), "dB"))
        .with(classical.stroke(Stroke::Dashed))
        .with(Series::through(job.say(text::SERIES_SHAPED), Ink::Blue, &shares, &wanted));
    Plot::Cartesian(chart)
}

fn profiles(job: &Job, pair: &Pair) -> Vec<u8> {
    let mut table = Table::default();
    table.row(&[&job.say(text::SERIES_REFLECTOR), "ρ (mm)", "z (mm)"], &[]);
    let surfaces = [(text::SERIES_REFLECTOR, &pair.main), (text::SERIES_SUBREFLECTOR, &pair.sub)];
    for (name, surface) in surfaces {
        for x in linspace(0.0, surface.radius(), 501) {
            let point = surface.point_at(x, 0.0);
            table.row(&[&job.say(name)], &[1e3 * point.x.abs(), 1e3 * point.z]);
        }
    }
    table.finish().into_bytes()
}
