//! The inputs of the ready-made antennas, and the layout that each comes to.

use super::yagi::YagiInputs;
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::ohms;
use crate::calculators::wires::ground::{GroundKind, SoilInputs};
use crate::physics::wires::helix::spacing_at_pitch;
use crate::physics::wires::layout::{Coil, Layout};
use crate::physics::wires::log_periodic::LogPeriodic;
use crate::physics::wires::templates::{
    CornerReflector, DroopingDipole, FoldedDipole, GroundPlane, PolygonLoop, Quad, TravellingWave,
    feed_line,
};
use crate::texts::wire as text;
use crate::units::*;

/// Of a log-periodic array. Each takes two of the model's ports.
const MOST_DIPOLES: f64 = 100.0;

choices! {
    pub(super) enum Template {
        Yagi = "yagi",
        Dipole = "dipole",
        FoldedDipole = "folded-dipole",
        GroundPlane = "ground-plane",
        LogPeriodic = "log-periodic",
        Loop = "loop",
        Quad = "quad",
        CornerReflector = "corner-reflector",
        Helix = "helix",
        TravellingWave = "travelling-wave",
    }
}

/// The others stand on a perfect ground.
const FREE_STANDING: &[Template] = &[
    Template::Yagi,
    Template::Dipole,
    Template::FoldedDipole,
    Template::GroundPlane,
    Template::LogPeriodic,
    Template::Loop,
    Template::Quad,
    Template::CornerReflector,
];

fn template_key() -> Key {
    Key::labelled(text::INPUT_TEMPLATE)
}

impl Template {
    /// Makes an input apply only with this template.
    #[inline(never)]
    fn has(self, input: Input) -> Input {
        input.when(template_key(), &[self])
    }

    #[inline(never)]
    fn size(self, from: &'static str, to: &'static str) -> Input {
        self.has(size(from, to))
    }

    fn angle(self, from: &'static str, to: &'static str) -> Input {
        self.has(number(ANGLE, from, to))
    }
}

inputs! {
    pub(super) struct TemplateInputs {
        yagi: YagiInputs = YagiInputs::declare(|input| Template::Yagi.has(input)),
        length: Option<f64> = Template::Dipole.size("0.1 λ", "2 λ").default("0.473 λ"),
        driven_dipole: Option<f64> =
            Template::CornerReflector.size("0.35 λ", "0.6 λ").default("0.44 λ"),
        folded_length: Option<f64> = Template::FoldedDipole.size("0.3 λ", "1 λ").default("0.452 λ"),
        fold_spacing: Option<f64> =
            Template::FoldedDipole.size("0.01 λ", "0.1 λ").default("0.02 λ"),
        whip_length: Option<f64> = Template::GroundPlane.size("0.1 λ", "0.7 λ").default("0.23 λ"),
        radial_length: Option<f64> = Template::GroundPlane.size("0.1 λ", "0.5 λ").default("0.25 λ"),
        perimeter: Option<f64> = Template::Loop.size("0.1 λ", "3 λ").default("1.07 λ"),
        driven_perimeter: Option<f64> = Template::Quad.size("0.9 λ", "1.2 λ").default("1.02 λ"),
        reflector_perimeter: Option<f64> = Template::Quad.size("0.9 λ", "1.3 λ").default("1.12 λ"),
        quad_spacing: Option<f64> = Template::Quad.size("0.05 λ", "0.35 λ").default("0.15 λ"),
        corner_distance: Option<f64> =
            Template::CornerReflector.size("0.15 λ", "1 λ").default("0.3 λ"),
        corner_side: Option<f64> = Template::CornerReflector.size("0.3 λ", "2 λ").default("0.8 λ"),
        corner_width: Option<f64> =
            Template::CornerReflector.size("0.4 λ", "1.5 λ").default("0.7 λ"),
        circumference: Option<f64> = Template::Helix.size("0.6 λ", "1.5 λ").default("1.05 λ"),
        run_length: Option<f64> = Template::TravellingWave.size("0.5 λ", "10 λ").default("3 λ"),
        run_height: Option<f64> = Template::TravellingWave.size("0.02 λ", "1 λ").default("0.5 λ"),
        droop: Option<f64> = Template::Dipole.angle("0°", "60°").default("0°").within(-80.0, 80.0),
        radials: Option<usize> =
            Template::GroundPlane.has(integer("2", "12")).default("4").within(1.0, 36.0),
        radial_droop: Option<f64> =
            Template::GroundPlane.angle("0°", "70°").default("42°").within(-45.0, 80.0),
        log_periodic: Option<LogPeriodicInputs> =
            LogPeriodicInputs::declare().when(template_key(), &[Template::LogPeriodic]),
        sides: Option<usize> =
            Template::Loop.has(integer("3", "24")).default("16").within(3.0, 360.0),
        corner_angle: Option<f64> =
            Template::CornerReflector.angle("45°", "180°").default("90°").within(20.0, 180.0),
        corner_rods: Option<usize> = Template::CornerReflector
            .has(integer("2", "20"))
            .within(1.0, CornerReflector::MOST_RODS)
            .designed()
            .more(),
        post_height: Option<f64> = Template::Helix.size("0.02 λ", "0.1 λ").designed().more(),
        pitch_angle: Option<f64> =
            Template::Helix.angle("8°", "18°").default("13°").within(1.0, 60.0),
        turns: Option<f64> =
            Template::Helix.has(number(NUMBER, "2", "20")).default("7").within(0.5, 200.0),
        termination: Option<f64> = Template::TravellingWave.has(ohms()),
        wire: Option<WireInputs> =
            WireInputs::declare().each(&|input| input.along_with(template_key())),
        ground: Option<GroundKind> = choice().when(template_key(), FREE_STANDING),
        height: Option<f64> =
            size("0.2 λ", "3 λ").default("1 λ").when(Self::ground, GroundKind::PRESENT),
        soil: Option<SoilInputs> = SoilInputs::declare(Self::ground),
    }

    pub(super) struct LogPeriodicInputs {
        lowest_frequency: f64 = frequency("10 MHz", "3000 MHz").default("100 MHz"),
        highest_frequency: f64 = frequency("10 MHz", "3000 MHz").default("250 MHz"),
        scale_factor: f64 = number(NUMBER, "0.8", "0.96").default("0.88").within(0.5, 0.98),
        spacing_factor: Option<f64> = number(NUMBER, "0.04", "0.2").within(0.01, 0.3),
    }

    pub(super) struct WireInputs {
        wire_radius: f64 = size("0.0001 λ", "0.01 λ").default("0.0015 λ"),
        conductivity: Option<f64> = conductivity().more(),
        segments_per_wavelength: f64 = integer("10", "60").default("20").within(4.0, 1000.0).more(),
    }
}

/// A template, built.
pub(super) struct Design {
    pub layout: Layout,
    /// Of the line that usually feeds it.
    pub line_impedance: f64,
}

impl TemplateInputs {
    /// `reference` is the impedance of the feed line, if that is given.
    pub(super) fn design(
        &self,
        job: &Job,
        report: &mut Report,
        template: Template,
        frequency: f64,
        reference: Option<f64>,
    ) -> Result<Design, Stop> {
        let wire = self.wire.as_ref().needed()?;
        let mut whole = Layout::new(frequency, wire.wire_radius, wire.segments_per_wavelength);
        whole.conductivity = wire.conductivity.unwrap_or(f64::INFINITY);
        let layout = &mut whole;
        // Each adds its wires, and gives the impedance of its usual line.
        let line_impedance = match template {
            Template::Yagi => self.add_yagi(job, report, layout, reference),
            Template::Dipole => self.add_dipole(layout),
            Template::FoldedDipole => self.add_folded_dipole(layout),
            Template::GroundPlane => self.add_ground_plane(layout),
            Template::LogPeriodic => self.add_log_periodic(report, layout, reference),
            Template::Loop => self.add_loop(layout),
            Template::Quad => self.add_quad(layout),
            Template::CornerReflector => self.add_corner_reflector(report, layout),
            Template::Helix => self.add_helix(report, layout),
            Template::TravellingWave => self.add_travelling_wave(report, layout),
        }?;
        if let Some(height) = self.height {
            layout.raise(height, self.ground.needed()?.ground(self.soil.as_ref()));
        }
        Ok(Design { layout: whole, line_impedance })
    }

    fn add_yagi(
        &self,
        job: &Job,
        report: &mut Report,
        layout: &mut Layout,
        reference: Option<f64>,
    ) -> Result<f64, Stop> {
        let line_impedance = reference.unwrap_or(feed_line::COAXIAL);
        self.yagi.design(job, report, layout, line_impedance)?.add_to(layout);
        Ok(line_impedance)
    }

    fn add_dipole(&self, layout: &mut Layout) -> Result<f64, Stop> {
        let droop = self.droop.needed()?.to_radians();
        DroopingDipole { length: self.length.needed()?, droop }.add_to(layout);
        Ok(feed_line::DIPOLE)
    }

    fn add_folded_dipole(&self, layout: &mut Layout) -> Result<f64, Stop> {
        let length = self.folded_length.needed()?;
        FoldedDipole { length, spacing: self.fold_spacing.needed()? }.add_to(layout);
        Ok(feed_line::FOLDED_DIPOLE)
    }

    fn add_ground_plane(&self, layout: &mut Layout) -> Result<f64, Stop> {
        let antenna = GroundPlane {
            whip_length: self.whip_length.needed()?,
            radial_length: self.radial_length.needed()?,
            radials: self.radials.needed()?,
            droop: self.radial_droop.needed()?.to_radians(),
        };
        antenna.add_to(layout);
        Ok(feed_line::COAXIAL)
    }

    fn add_log_periodic(
        &self,
        report: &mut Report,
        layout: &mut Layout,
        reference: Option<f64>,
    ) -> Result<f64, Stop> {
        let inputs = self.log_periodic.as_ref().needed()?;
        let optimum = LogPeriodic::optimum_spacing_factor(inputs.scale_factor);
        let array = LogPeriodic {
            lowest_frequency: inputs.lowest_frequency,
            highest_frequency: inputs.highest_frequency,
            scale_factor: inputs.scale_factor,
            spacing_factor: inputs.spacing_factor.unwrap_or(optimum),
            wire_radius: layout.wire_radius,
            input_resistance: reference.unwrap_or(feed_line::DIPOLE),
        };
        check_band(&array)?;
        array.add_to(layout);
        report.warn_if(!array.covers(layout.frequency), text::WARNING_OUT_OF_BAND);
        report.derived(LogPeriodicInputs::spacing_factor, array.spacing_factor);
        log_periodic_values(report, &array);
        log_periodic_working(report, &array);
        Ok(array.input_resistance)
    }

    fn add_loop(&self, layout: &mut Layout) -> Result<f64, Stop> {
        let perimeter = self.perimeter.needed()?;
        PolygonLoop { perimeter, sides: self.sides.needed()? }.add_to(layout);
        Ok(feed_line::LOOP)
    }

    fn add_quad(&self, layout: &mut Layout) -> Result<f64, Stop> {
        let quad = Quad {
            driven_perimeter: self.driven_perimeter.needed()?,
            reflector_perimeter: self.reflector_perimeter.needed()?,
            spacing: self.quad_spacing.needed()?,
        };
        quad.add_to(layout);
        Ok(feed_line::LOOP)
    }

    fn add_corner_reflector(&self, report: &mut Report, layout: &mut Layout) -> Result<f64, Stop> {
        let side = self.corner_side.needed()?;
        let corner = CornerReflector {
            dipole_length: self.driven_dipole.needed()?,
            distance: self.corner_distance.needed()?,
            angle: self.corner_angle.needed()?.to_radians(),
            side,
            width: self.corner_width.needed()?,
            rods: self.corner_rods.unwrap_or(CornerReflector::usual_rods(side, layout.frequency)),
        };
        corner.add_to(layout);
        report.derived(Self::corner_rods, corner.rods as f64);
        Ok(feed_line::COAXIAL)
    }

    fn add_helix(&self, report: &mut Report, layout: &mut Layout) -> Result<f64, Stop> {
        let circumference = self.circumference.needed()?;
        let coil = Coil {
            circumference,
            spacing: spacing_at_pitch(circumference, self.pitch_angle.needed()?.to_radians()),
            turns: self.turns.needed()?,
            right_handed: true,
        };
        let post_height = self.post_height.unwrap_or(layout.usual_post_height(&coil));
        layout.helix_on_post(coil, post_height);
        report.derived(Self::post_height, post_height);
        Ok(feed_line::HELIX)
    }

    fn add_travelling_wave(&self, report: &mut Report, layout: &mut Layout) -> Result<f64, Stop> {
        let length = self.run_length.needed()?;
        let wire = TravellingWave { length, height: self.run_height.needed()? };
        let impedance = wire.characteristic_impedance(layout.wire_radius);
        let termination = self.termination.unwrap_or(impedance);
        wire.add_to(layout, termination);
        report.derived(Self::termination, termination);
        Ok(impedance.round())
    }
}

fn check_band(array: &LogPeriodic) -> Result<(), Stop> {
    let why = if array.highest_frequency < array.lowest_frequency {
        text::ERROR_MUST_BE_AT_LEAST.with("limit", FREQUENCY.of(array.lowest_frequency))
    } else if array.dipoles() > MOST_DIPOLES {
        text::ERROR_MANY_DIPOLES
            .with("count", COUNT.of(array.dipoles()))
            .with("most", COUNT.of(MOST_DIPOLES))
    } else {
        return Ok(());
    };
    Err(refuse(LogPeriodicInputs::highest_frequency, why))
}

fn log_periodic_values(report: &mut Report, array: &LogPeriodic) {
    report.group(text::GROUP_DESIGN);
    report.value(text::VALUE_DIPOLES, COUNT.of(array.dipoles()));
    report.value(text::VALUE_FEEDER_IMPEDANCE, IMPEDANCE.of(array.feeder_impedance()));
    report.value(text::VALUE_TERMINATION, IMPEDANCE.of(array.termination()));
    report.value(text::VALUE_APEX_ANGLE, degrees(array.apex_angle()));
}

fn log_periodic_working(report: &mut Report, array: &LogPeriodic) {
    let scale_factor = NUMBER.of(array.scale_factor);
    let active_bandwidth = NUMBER.of(array.active_bandwidth());
    report.work(
        text::STEP_ACTIVE,
        r"B_a = 1.1 + 30.8 \cdot `\sigma` \cdot (1 - `\tau`)",
        &[NUMBER.of(array.spacing_factor), scale_factor],
        active_bandwidth,
    );
    let highest = FREQUENCY.of(array.highest_frequency);
    let lowest = FREQUENCY.of(array.lowest_frequency);
    report.work(
        text::STEP_DIPOLES,
        r"N = \left\lceil 1 - \frac{\ln(`B_a` \cdot `f_2`/`f_1`)}{\ln `\tau`}\right\rceil",
        &[active_bandwidth, highest, lowest, scale_factor],
        COUNT.of(array.dipoles()),
    );
}
