//! Five kinds of antenna, each designed for one region within one size.

use super::site::{Site, SiteInputs};
use super::{corners, earth_map};
use crate::calculators::frame::*;
use crate::calculators::patterns::blame;
use crate::calculators::reflectors::dish;
use crate::calculators::reflectors::solved::warn_unless_converged;
use crate::figure::{Axis, Bar, Bars, Ink, Map, Plot, Stroke};
use crate::math::progress::{Progress, stage};
use crate::math::{decibels, linspace};
use crate::physics::Error;
use crate::physics::constants::wavelength;
use crate::physics::coverage::{Design, Designer, Footprint, Gains, Goal, TOO_MANY_FEEDS};
use crate::physics::far_field::Polarization;
use crate::texts::{Text, coverage as text, explore};
use crate::units::*;

calculator! {
    id: "coverage",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

/// The share of the work that the designs take.
const DESIGNED: f64 = 0.9;
/// Of the grid under the contour of an antenna that is not the chosen one.
const COARSE_COLUMNS: usize = 72;

choices! {
    enum AntennaKind {
        Shaped = "shaped",
        Offset = "offset",
        Dual = "dual",
        Cluster = "cluster",
        Array = "array",
        Other = "other",
    }
}

inputs! {
    struct Inputs {
        [text::SECTION_SITE]
        site: SiteInputs = SiteInputs::declare(),
        [text::SECTION_ANTENNAS]
        antenna: AntennaKind = choice(),
        other_antenna: Option<AntennaRequest> =
            any_antenna().default("offset").when(Self::antenna, &[AntennaKind::Other]),
        frequency: f64 = dish::frequency(),
        diameter: f64 = number(LENGTH, "0.3 m", "3 m").default("1.5 m").positive(),
        element_spacing: f64 = number(LENGTH, "1 λ", "4 λ").default("2.5 λ").positive().more(),
        polarization: Polarization = choice().more(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_MEXICO,
        inputs: &[("satellite_longitude", "-113°")],
    },
    Preset {
        name: text::PRESET_PACIFIC,
        inputs: &[
            ("region", "[[165,-47],[179,-42],[-170,-13],[176,-15],[163,-20]]"),
            ("satellite_longitude", "172°"),
            ("antenna", "cluster"),
        ],
    },
];

/// One antenna of the comparison.
struct Candidate {
    kind: AntennaKind,
    design: Design,
    wavelength: f64,
    gains: Gains,
}

impl Candidate {
    fn footprint(&self) -> Footprint<'_> {
        self.design.footprint(self.wavelength)
    }

    fn name(&self, job: &Job) -> String {
        job.say_choice(Inputs::antenna, self.kind)
    }

    fn ink(&self) -> Ink {
        Ink::nth(self.kind as usize)
    }

    fn gain_grid(&self, site: &Site, columns: usize, progress: &dyn Progress) -> Result<Map, Stop> {
        earth_map::gain_grid(site, &self.footprint(), columns, progress).map_err(too_large)
    }
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    report.hold_obstacle(true, explore::HOLD_COVERAGE);
    report.hold_only_against_frequency();
    let site = inputs.site.site(report)?;
    let designer = designer(inputs, report, &site)?;
    let wavelength = designer.wavelength;
    let rest = stage(job.progress, DESIGNED, 1.0);
    let mut candidates = Vec::new();
    for (kind, design) in designs(inputs, job, report, &designer)? {
        let gains =
            design.footprint(wavelength).over(&site.served.region, &rest).map_err(too_large)?;
        candidates.push(Candidate { kind, design, wavelength, gains });
    }
    let chosen = candidates.iter().find(|candidate| candidate.kind == inputs.antenna).needed()?;

    site.report(job, report, &chosen.gains);
    for candidate in &candidates {
        candidate_values(job, report, candidate);
    }
    earth_map::offer_contours(job, report, &site, &chosen.footprint(), chosen.gains.least);

    let mut chosen_grid = None;
    report.try_figure(text::FIGURE_FOOTPRINT, || {
        let grid = chosen_grid.insert(chosen.gain_grid(&site, earth_map::COLUMNS, &rest)?);
        let drawing = earth_map::footprint_drawing(job, &site, grid, chosen.gains.least);
        Ok(drawing.handles(corners::handles(job, &site.served)))
    })?;
    corners::offer(job, report, &site.served);
    report.try_figure(text::FIGURE_ALL_EDGES, || {
        all_edges(job, &site, &candidates, chosen.kind, chosen_grid, &rest)
    })?;
    report.figure(text::FIGURE_COMPARISON, || comparison(job, &candidates));
    Ok(())
}

fn too_large(error: Error) -> Stop {
    super::refusal(error, Inputs::diameter)
}

fn designer<'a>(
    inputs: &Inputs,
    report: &mut Report,
    site: &'a Site,
) -> Result<Designer<'a>, Stop> {
    let wavelength = wavelength(inputs.frequency);
    let largest = dish::checked_diameter(inputs.diameter, wavelength)?;
    let [least, most] = Designer::element_spacings(wavelength, largest);
    if !(least..=most).contains(&inputs.element_spacing) {
        return Err(dish::out_of_range(
            Inputs::element_spacing,
            text::ERROR_SPACING,
            [least, most],
        ));
    }
    dish::warn_if_small(report, largest, wavelength);
    let region = &site.served.region;
    let goal = Goal::new(region, None, wavelength / largest).map_err(too_large)?;
    Ok(Designer {
        region,
        goal,
        wavelength,
        polarization: inputs.polarization,
        largest,
    })
}

/// One that is too large to design is left out, unless it is the chosen one.
fn designs(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
    designer: &Designer,
) -> Result<Vec<(AntennaKind, Design)>, Stop> {
    let shares = linspace(0.0, DESIGNED, 6);
    let share = |index: usize| stage(job.progress, shares[index], shares[index + 1]);
    let mut designs = Designs { job, chosen: inputs.antenna, made: Vec::new() };
    designs.add(report, AntennaKind::Shaped, designer.shaped(&share(0)))?;
    designs.add(report, AntennaKind::Offset, designer.offset(&share(1)))?;
    let pair = designer.gregorian();
    report.warn_if(designer.has_small_subreflector(&pair), text::WARNING_SMALL_PAIR);
    designs.add(report, AntennaKind::Dual, designer.dual(pair, &share(2)))?;
    designs.add(report, AntennaKind::Cluster, designer.cluster(&share(3)))?;
    designs.add(report, AntennaKind::Array, designer.array(inputs.element_spacing, &share(4)))?;
    if let Some(request) = &inputs.other_antenna {
        let Antenna { field, beam, size } = job.antenna(request, report)?;
        let design = Design::aimed(field, beam, size * designer.wavelength);
        designs.made.push((AntennaKind::Other, design.map_err(blame(request.key))?));
    }
    Ok(designs.made)
}

struct Designs<'a> {
    job: &'a Job<'a>,
    chosen: AntennaKind,
    made: Vec<(AntennaKind, Design)>,
}

impl Designs<'_> {
    fn add(
        &mut self,
        report: &mut Report,
        kind: AntennaKind,
        design: Result<Design, Error>,
    ) -> Result<(), Stop> {
        match design {
            Ok(design) => {
                if let Some(convergence) = design.convergence {
                    warn_unless_converged(report, convergence);
                }
                self.made.push((kind, design));
            }
            Err(Error::TooMuchWork { .. } | Error::Invalid(TOO_MANY_FEEDS))
                if kind != self.chosen =>
            {
                let name = self.job.say_choice(Inputs::antenna, kind);
                report.warn(text::WARNING_LEFT_OUT.with("name", name));
            }
            Err(Error::Invalid(TOO_MANY_FEEDS)) => {
                return Err(refuse(Inputs::diameter, text::ERROR_TOO_MANY_FEEDS));
            }
            Err(error) => return Err(too_large(error)),
        }
        Ok(())
    }
}

fn candidate_values(job: &Job, report: &mut Report, candidate: &Candidate) {
    let Candidate { design, gains, .. } = candidate;
    let mut add = |label, amount| candidate_value(job, report, candidate, label, amount);
    add(text::VALUE_MINIMUM_GAIN, GAIN.of(decibels(gains.least)));
    add(text::VALUE_PEAK_GAIN, GAIN.of(decibels(gains.peak)));
    add(text::VALUE_SIZE, LENGTH.of(design.diameter));
    if design.count > 1 {
        add(text::VALUE_COUNT, COUNT.of(design.count as f64));
    }
}

/// Its key starts with the antenna's kind, which is also its heading.
fn candidate_value(
    job: &Job,
    report: &mut Report,
    candidate: &Candidate,
    label: Text,
    amount: Amount,
) {
    let key = format!("{}_{}", candidate.kind.id(), label.name());
    report.keyed_value(key, job.say(label), amount).group = candidate.name(job);
}

/// Each antenna's contour at its least gain.
fn all_edges(
    job: &Job,
    site: &Site,
    candidates: &[Candidate],
    chosen: AntennaKind,
    mut chosen_grid: Option<Map>,
    progress: &dyn Progress,
) -> Result<Plot, Stop> {
    let mut chart = earth_map::chart(job, site);
    for candidate in candidates {
        let grid = match chosen_grid.take_if(|_| candidate.kind == chosen) {
            Some(grid) => grid,
            None => candidate.gain_grid(site, COARSE_COLUMNS, progress)?,
        };
        let level = decibels(candidate.gains.least);
        let edge = earth_map::contour(candidate.name(job), candidate.ink(), &grid, level);
        // The dual reflector's edge lies almost on the offset dish's.
        let is_dual = candidate.kind == AntennaKind::Dual;
        chart.series.push(edge.stroke(if is_dual { Stroke::Dashed } else { Stroke::Solid }));
    }
    Ok(Plot::Earth(chart))
}

fn comparison(job: &Job, candidates: &[Candidate]) -> Plot {
    let bars = candidates.iter().map(|candidate| Bar {
        label: candidate.name(job),
        from: decibels(candidate.gains.least),
        to: decibels(candidate.gains.peak),
        text: job.show(GAIN.of(decibels(candidate.gains.least))),
        ink: candidate.ink(),
    });
    Plot::Bars(Bars {
        axis: Axis::new(job.say(text::AXIS_GAIN), "dBi"),
        bars: bars.collect(),
    })
}
