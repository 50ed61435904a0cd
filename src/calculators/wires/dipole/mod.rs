//! Dipoles and monopoles with an assumed current.

mod figures;

use super::common::{length_within, offer_full_wave};
use super::ground::{GroundKind, SoilInputs};
use super::pattern::PatternView;
use crate::calculators::frame::*;
use crate::calculators::lines::reflection::ohms;
use crate::calculators::patterns::blame;
use crate::math::decibels;
use crate::physics::constants::{VACUUM_IMPEDANCE, wavelength};
use crate::physics::lines::mismatch::reflection_magnitude;
use crate::physics::lines::{reflection_of, vswr};
use crate::physics::wires::dipole_antenna::{DipoleAntenna, Performance};
use crate::physics::wires::{Dipole, Mount};
use crate::texts::dipole as text;
use crate::units::*;

calculator! {
    id: "dipole",
    topic: text::TOPIC_WIRES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

/// In wavelengths, of the wire and of its height. More would take too long to integrate.
const LARGEST: f64 = 50.0;

choices! {
    enum Current { Sinusoidal = "sinusoidal", Uniform = "uniform" }
    enum Mounting {
        FreeSpace = "free-space",
        Monopole = "monopole",
        Vertical = "vertical",
        Horizontal = "horizontal",
    }
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("1 MHz", "3 GHz").default("300 MHz"),
        length: f64 = size("0.01 λ", "3 λ").default("0.5 λ"),
        radius: Option<f64> = size("0.01 mm", "20 mm").designed(),
        current: Current = choice(),
        #[allow(dead_code, reason = "`fold_spacing` has a value just when this is set")]
        folded: bool = flag().default("false").when(Self::current, &[Current::Sinusoidal]).more(),
        fold_spacing: Option<f64> =
            size("0.005 λ", "0.05 λ").default("0.0125 λ").when(Self::folded, &[true]).more(),
        conductivity: Option<f64> = conductivity().more(),
        reference_impedance: f64 = ohms().default("50 Ω").more(),

        [text::SECTION_SITE]
        mount: Mounting = choice(),
        height: Option<f64> = size("0.05 λ", "3 λ")
            .default("0.5 λ")
            .when(Self::mount, &[Mounting::Vertical, Mounting::Horizontal]),
        ground: Option<GroundKind> = choice_of(GroundKind::PRESENT)
            .when(Self::mount, &[Mounting::Monopole, Mounting::Vertical, Mounting::Horizontal]),
        soil: Option<SoilInputs> = SoilInputs::declare(Self::ground),

        [text::SECTION_NEAR_FIELD]
        probe: Option<Probe> = Probe::declare(Self::mount).more(),
    }

    struct Probe(mount: Key) {
        distance: f64 = size("0.01 λ", "10 λ").when(mount, &[Mounting::FreeSpace]),
        probe_theta: f64 = number(ANGLE, "1°", "179°")
            .default("90°")
            .within(0.01, 179.99)
            .along_with(Self::distance),
        peak_current: f64 = number(CURRENT, "1 mA", "10 A")
            .default("1 A")
            .within(1e-15, 1e9)
            .along_with(Self::distance),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_HALF_WAVE,
        inputs: &[("frequency", "145 MHz"), ("radius", "2 mm"), ("conductivity", "37 MS/m")],
    },
    Preset {
        name: text::PRESET_HERTZIAN,
        inputs: &[("length", "0.02 λ"), ("current", "uniform"), ("distance", "0.16 λ")],
    },
    Preset { name: text::PRESET_LONG, inputs: &[("length", "1.5 λ")] },
    Preset {
        name: text::PRESET_FOLDED,
        inputs: &[("length", "0.48 λ"), ("folded", "true"), ("reference_impedance", "300 Ω")],
    },
    Preset {
        name: text::PRESET_MAST,
        inputs: &[
            ("frequency", "1 MHz"),
            ("length", "0.25 λ"),
            ("radius", "0.3 m"),
            ("mount", "monopole"),
            ("ground", "wet"),
        ],
    },
    Preset {
        name: text::PRESET_GARDEN,
        inputs: &[
            ("frequency", "14.1 MHz"),
            ("length", "10.3 m"),
            ("radius", "1 mm"),
            ("mount", "horizontal"),
            ("height", "10 m"),
            ("ground", "average"),
            ("conductivity", "58 MS/m"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let antenna = read(inputs)?;
    let performance = antenna.performance(job.progress).map_err(blame(Inputs::length))?;
    let resonance = antenna.resonance();
    report.derived(Inputs::radius, antenna.dipole.radius);
    if antenna.dipole.mount != Mount::FreeSpace {
        report.stands_on_earth(performance.resistances.skyward_share());
    }

    values(report, &performance, inputs.reference_impedance);
    if let Some(resonance) = resonance {
        report.group(text::GROUP_RESONANCE);
        report.value(text::VALUE_RESONANT_LENGTH, LENGTH.of(resonance.length));
        report.value(text::VALUE_RESONANT_BANDWIDTH, FRACTION.of(resonance.bandwidth));
    }
    if let Some(probe) = &inputs.probe {
        near_field(report, &antenna, probe)?;
    }
    radiation_working(job, report, &performance);
    terminal_working(report, &performance);
    warnings(report, &antenna);

    let pattern = &performance.pattern;
    let view = PatternView { pattern, input: Inputs::length, comparison: None };
    view.report(job, report, job.progress)?;
    report.figure(text::FIGURE_CURRENT, || figures::current(job, &antenna.dipole));
    if !antenna.dipole.uniform {
        report.figure(text::FIGURE_IMPEDANCE, || figures::impedance(job, &antenna, Inputs::length));
    }
    if let Some(resonance) = resonance {
        report.figure(text::FIGURE_BANDWIDTH, || figures::bandwidth(job, &antenna, resonance));
    }
    report.figure(text::FIGURE_TERMS, || figures::field_terms(job));
    offer_full_wave(job, report, "dipole", &antenna.layout(), Some(inputs.reference_impedance));
    Ok(())
}

fn read(inputs: &Inputs) -> Result<DipoleAntenna, Stop> {
    let wavelength = wavelength(inputs.frequency);
    let lengths = [1e-7 * wavelength, LARGEST * wavelength];
    let length = length_within(Inputs::length, inputs.length, lengths)?;
    let arm = if inputs.mount == Mounting::Monopole { length } else { length / 2.0 };
    let radius = inputs.radius.unwrap_or(DipoleAntenna::usual_radius(length, wavelength));
    length_within(Inputs::radius, radius, [1e-9 * arm, (0.9 * arm).min(wavelength / 10.0)])?;
    let mount = read_mount(inputs, arm, radius)?;
    if let Some(spacing) = inputs.fold_spacing {
        length_within(Inputs::fold_spacing, spacing, [2.1 * radius, arm])?;
    }
    let uniform = inputs.current == Current::Uniform;
    Ok(DipoleAntenna {
        dipole: Dipole { frequency: inputs.frequency, arm, radius, uniform, mount },
        fold_spacing: inputs.fold_spacing,
        conductivity: inputs.conductivity.unwrap_or(f64::INFINITY),
    })
}

/// The wire must be clear of the ground.
fn read_mount(inputs: &Inputs, arm: f64, radius: f64) -> Result<Mount, Stop> {
    let wavelength = wavelength(inputs.frequency);
    let ground = || inputs.ground.needed()?.ground(inputs.soil.as_ref()).needed();
    let highest = LARGEST * wavelength;
    let height = |least| length_within(Inputs::height, inputs.height.needed()?, [least, highest]);
    Ok(match inputs.mount {
        Mounting::FreeSpace => Mount::FreeSpace,
        Mounting::Monopole => Mount::Monopole(ground()?),
        Mounting::Vertical => Mount::Vertical(ground()?, height(arm)?),
        Mounting::Horizontal => {
            Mount::Horizontal(ground()?, height((2.0 * radius).max(1e-3 * wavelength))?)
        }
    })
}

fn values(report: &mut Report, performance: &Performance, reference: f64) {
    let Performance { antenna, resistances, input_impedance, .. } = performance;
    let at_feed = |resistance: f64| IMPEDANCE.of(performance.at_feed(resistance));
    report.group(text::GROUP_ANTENNA);
    report.value(text::VALUE_DIRECTIVITY, GAIN.of(decibels(performance.directivity))).headline();
    report.value(text::VALUE_GAIN, GAIN.of(decibels(performance.gain())));
    report.value(text::VALUE_RADIATION_RESISTANCE, at_feed(resistances.radiation)).headline();
    let efficiency = FRACTION.of(resistances.efficiency());
    report.value(text::VALUE_RADIATION_EFFICIENCY, efficiency).headline();
    report.value(text::VALUE_LOSS_RESISTANCE, at_feed(resistances.wire));
    if antenna.has_real_ground() {
        report.value(text::VALUE_GROUND_RESISTANCE, at_feed(resistances.ground));
    }
    if !antenna.dipole.uniform {
        let reflection = reflection_of(*input_impedance, reference.into());
        report.complex(text::VALUE_INPUT_IMPEDANCE, IMPEDANCE.of(*input_impedance)).headline();
        report.value(text::VALUE_VSWR, NUMBER.of(vswr(reflection_magnitude(reflection))));
        report.value(text::VALUE_RESISTANCE_AT_MAXIMUM, IMPEDANCE.of(resistances.radiation));
    }
    report.value(text::VALUE_EFFECTIVE_LENGTH, LENGTH.of(performance.effective_length()));
    report.value(text::VALUE_EFFECTIVE_AREA, AREA.of(performance.effective_area()));
    report.value(text::VALUE_WAVELENGTH, LENGTH.of(antenna.wavelength()));
    report.value(text::VALUE_FAR_FIELD_DISTANCE, LENGTH.of(antenna.far_field_distance()));
}

fn near_field(report: &mut Report, antenna: &DipoleAntenna, probe: &Probe) -> Result<(), Stop> {
    let field = antenna
        .near_field(probe.distance, probe.probe_theta.to_radians(), probe.peak_current)
        .ok_or_else(|| refuse(Probe::distance, text::ERROR_INSIDE_WIRE))?;
    report.warn_if(antenna.is_too_near_for_a_point(probe.distance), text::WARNING_NOT_A_POINT);
    report.group(text::GROUP_NEAR_FIELD);
    report.complex(text::VALUE_RADIAL_FIELD, ELECTRIC_FIELD.of(field.e_r));
    report.complex(text::VALUE_TRANSVERSE_FIELD, ELECTRIC_FIELD.of(field.e_theta));
    report.complex(text::VALUE_MAGNETIC_FIELD, MAGNETIC_FIELD.of(field.h_phi));
    report.complex(text::VALUE_WAVE_IMPEDANCE, IMPEDANCE.of(field.wave_impedance()));
    Ok(())
}

fn radiation_working(job: &Job, report: &mut Report, performance: &Performance) {
    let antenna = &performance.antenna;
    let dipole = &antenna.dipole;
    if let Some(estimate) = antenna.short_dipole_resistance() {
        let formula = if dipole.uniform {
            r"R_r = 80\pi^2\left(\frac{2 \cdot `h`}{`\lambda`}\right)^2"
        } else {
            r"R_r = 20\pi^2\left(\frac{2 \cdot `h`}{`\lambda`}\right)^2"
        };
        let given = [LENGTH.of(dipole.arm), LENGTH.of(antenna.wavelength())];
        report.work(text::STEP_SHORT, formula, &given, IMPEDANCE.of(estimate));
    }
    let field = if dipole.uniform {
        r"F = kh\sin\theta\,\operatorname{sinc}(kh\cos\theta)"
    } else {
        r"F = \frac{\cos(kh\cos\theta) - \cos kh}{\sin\theta}"
    };
    let formula = [field, r",\quad R_m = \frac{\eta_0}{4\pi^2}\iint |F|^2\,d\Omega"].concat();
    let resistance = IMPEDANCE.of(performance.resistances.radiation);
    let note = if dipole.mount == Mount::FreeSpace { text::NOTE_FREE } else { text::NOTE_IMAGE };
    report.work(text::STEP_RADIATION, &formula, &[], resistance).note(job.say(note));
    report.work(
        text::STEP_DIRECTIVITY,
        r"D = \frac{`\eta_0` \cdot `F_\text{max}`^2}{\pi \cdot `R_m`}",
        &[IMPEDANCE.of(VACUUM_IMPEDANCE), NUMBER.of(performance.peak_field()), resistance],
        NUMBER.of(performance.directivity),
    );
}

fn terminal_working(report: &mut Report, performance: &Performance) {
    let Performance { antenna, resistances, .. } = performance;
    let radiation = IMPEDANCE.of(resistances.radiation);
    let wavelength = LENGTH.of(antenna.wavelength());
    if !antenna.dipole.uniform && !antenna.is_fed_at_null() {
        report.work(
            text::STEP_AT_FEED,
            r"R_r = \frac{`R_m`}{\sin^2(2\pi \cdot `h`/`\lambda`)}",
            &[radiation, LENGTH.of(antenna.dipole.arm), wavelength],
            IMPEDANCE.of(performance.unfolded_radiation_resistance()),
        );
    }
    if resistances.loss() > 0.0 {
        report.work(
            text::STEP_EFFICIENCY,
            r"e = \frac{`R_m`}{`R_m` + `R_L`}",
            &[radiation, IMPEDANCE.of(resistances.loss())],
            FRACTION.of(resistances.efficiency()),
        );
    }
    report.work(
        text::STEP_EFFECTIVE_AREA,
        r"A_e = \frac{`G` \cdot `\lambda`^2}{4\pi}",
        &[NUMBER.of(performance.gain()), wavelength],
        AREA.of(performance.effective_area()),
    );
}

fn warnings(report: &mut Report, antenna: &DipoleAntenna) {
    report.warn_if(antenna.is_too_long_to_be_uniform(), text::WARNING_UNIFORM);
    report.warn_if(antenna.is_fed_near_null(), text::WARNING_CURRENT_NULL);
    report.warn_if(antenna.is_thick(), text::WARNING_THICK);
    report.warn_if(antenna.is_low_over_real_ground(), text::WARNING_LOW);
    report.warn_if(antenna.has_wide_fold(), text::WARNING_WIDE_FOLD);
}
