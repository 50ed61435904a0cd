//! A parabolic cylinder with a line feed, whose beam is a fan.

use super::{
    SOLVED, blame_frequency, check_length, conditions, parabola_profile, pattern_figures,
    report_beam,
};
use crate::calculators::frame::*;
use crate::calculators::reflectors::dish::{self, DishInputs};
use crate::calculators::reflectors::solid::{self, Horn};
use crate::calculators::reflectors::solved::ViewInputs;
use crate::calculators::reflectors::surface::LossInputs;
use crate::figure::Plot;
use crate::math::linspace;
use crate::math::progress::stage;
use crate::physics::Vec3;
use crate::physics::apertures::Distribution;
use crate::physics::far_field::Polarization;
use crate::physics::reflectors::Optics;
use crate::physics::reflectors::forms::cylinder::{Cylinder, FedCylinder};
use crate::texts::parabolic_cylinder as text;
use crate::units::*;

calculator! {
    id: "parabolic-cylinder",
    topic: text::TOPIC_REFLECTORS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum LineDistribution { Uniform = "uniform", Pedestal = "pedestal", Cosine = "cosine" }
}

inputs! {
    struct Inputs {
        [text::SECTION_DISH]
        dish: DishInputs = DishInputs::symmetric("0.35 m", "0.4"),
        length: f64 = length().default("1.1 m"),
        clearance: Option<f64> = number(LENGTH, "0 m", "0.5 m").more(),
        [text::SECTION_FEED]
        feed_length: Option<f64> = length().designed(),
        line_distribution: LineDistribution = choice(),
        edge_taper: f64 = number(DECIBELS, "-25 dB", "-4 dB").default("-10 dB").within(-100.0, 0.0),
        polarization: Polarization = choice(),
        [text::SECTION_LOSSES]
        losses: LossInputs = LossInputs::declare(),
        [text::SECTION_PATTERN]
        view: ViewInputs = ViewInputs::declare(),
    }
}

fn length() -> Input {
    number(LENGTH, "0.2 m", "3 m").positive()
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_FAN,
        inputs: &[("line_distribution", "pedestal")],
    },
    Preset {
        name: text::PRESET_OFFSET,
        inputs: &[("clearance", "3 cm"), ("f_over_d", "0.6")],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let antenna = antenna(inputs, report)?;
    let beamed = antenna.solve(&stage(job.progress, 0.0, SOLVED)).map_err(blame_frequency)?;

    let solved = report_beam(job, report, &beamed, &inputs.view, inputs.dish.frequency)?;
    report.headline(text::VALUE_BEAMWIDTH_YZ);
    values(report, &antenna);
    solved.efficiency_values(report);
    report_line_beamwidth(report, &antenna);
    solved.working(job, report, &inputs.losses);

    let profile = &antenna.cylinder.profile;
    report.figure(text::FIGURE_SURFACES_3D, || surfaces(job, &antenna, &beamed.optics));
    report.figure(text::FIGURE_RAYS, || parabola_profile(job, profile, beamed.optics.feed()));
    pattern_figures(job, report, &solved, &inputs.view)
}

fn antenna(inputs: &Inputs, report: &mut Report) -> Result<FedCylinder, Stop> {
    let dish = DishInputs { clearance: inputs.clearance, ..inputs.dish };
    let cylinder = Cylinder {
        profile: dish.paraboloid()?,
        length: inputs.length,
        wavelength: dish.wavelength(),
    };
    check_length(Inputs::length, cylinder.length, cylinder.lengths(), text::ERROR_LENGTH)?;
    if let Some(length) = inputs.feed_length {
        check_length(Inputs::feed_length, length, cylinder.lengths(), text::ERROR_LENGTH)?;
    }
    dish::warn_if_small(report, dish.diameter.min(cylinder.length), cylinder.wavelength);
    let Some(feed_q) = cylinder.feed_q(inputs.edge_taper) else {
        let why =
            if cylinder.is_too_deep() { text::ERROR_TOO_DEEP } else { text::ERROR_TAPER_TOO_LIGHT };
        let limit = DECIBELS.of(cylinder.path_taper());
        return Err(refuse(Inputs::edge_taper, why.with("limit", limit)));
    };
    Ok(FedCylinder {
        cylinder,
        conditions: conditions(report, dish.frequency, inputs.polarization, &inputs.losses)?,
        feed_q,
        feed_length: inputs.feed_length.unwrap_or(cylinder.usual_feed_length()),
        distribution: match inputs.line_distribution {
            LineDistribution::Uniform => Distribution::Uniform,
            LineDistribution::Pedestal => Distribution::Pedestal { edge: 0.3, order: 1.0 },
            LineDistribution::Cosine => Distribution::Cosine { order: 1.0 },
        },
    })
}

fn values(report: &mut Report, antenna: &FedCylinder) {
    let profile = &antenna.cylinder.profile;
    report.group(text::GROUP_GEOMETRY);
    report.value(text::VALUE_FOCAL_LENGTH, LENGTH.of(profile.focal_length));
    report.value(text::VALUE_F_OVER_D, NUMBER.of(profile.f_over_d()));
    report.value(text::VALUE_HALF_ANGLE, degrees(profile.half_angle()));

    report.group(text::GROUP_FEED);
    report.value(text::VALUE_FEED_LENGTH, LENGTH.of(antenna.feed_length));
    report.value(text::VALUE_FEED_Q, NUMBER.of(antenna.feed_q));
}

fn report_line_beamwidth(report: &mut Report, antenna: &FedCylinder) {
    let width = ANGLE.of(antenna.line_beamwidth_degrees());
    report.group(text::GROUP_ESTIMATES);
    report.value(text::VALUE_LINE_BEAMWIDTH, width).estimates(text::VALUE_BEAMWIDTH_YZ);
    report.work(
        text::STEP_LINE_BEAMWIDTH,
        r"\theta_{yz} = 50.8^\circ \cdot \frac{`\lambda`}{`L_f`}",
        &[LENGTH.of(antenna.cylinder.wavelength), LENGTH.of(antenna.feed_length)],
        width,
    );
}

fn surfaces(job: &Job, antenna: &FedCylinder, optics: &Optics) -> Plot {
    let middle = Horn::of(&antenna.feed());
    let mut horns = Vec::new();
    for share in linspace(-0.5, 0.5, 15) {
        let position = middle.position + Vec3::new(0.0, share * antenna.feed_length, 0.0);
        horns.push(Horn { position, ..middle });
    }
    solid::draw(job, optics, &horns, &|x, y| Some(antenna.ray(x, y)))
}
