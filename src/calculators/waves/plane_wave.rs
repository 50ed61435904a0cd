//! A uniform plane wave in any medium.

use super::incidence::{Incidence, IncidenceInputs};
use super::plane_wave_figures as figures;
use crate::calculators::frame::*;
use crate::physics::constants::{SPEED_OF_LIGHT, VACUUM_IMPEDANCE, VACUUM_PERMITTIVITY};
use crate::physics::waves::{Medium, MediumKind, PlaneWave};
use crate::texts::plane_wave as text;
use crate::units::*;

calculator! {
    id: "plane-wave",
    topic: text::TOPIC_WAVES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    impl MediumKind {
        "lossless" => MediumKind::Lossless,
        "dielectric" => MediumKind::GoodDielectric,
        "lossy" => MediumKind::Lossy,
        "conductor" => MediumKind::GoodConductor,
        "plasma" => MediumKind::Plasma,
    }
}

inputs! {
    struct Inputs {
        frequency: f64 = frequency("1 kHz", "100 GHz").default("1 GHz"),
        amplitude: f64 = number(ELECTRIC_FIELD, "1 mV/m", "1000 V/m")
            .default("1 V/m")
            .within(1e-20, 1e20)
            .more(),
        depth: Option<f64> = number(LENGTH, "1 mm", "10 m").within(0.0, 1e12).more(),
        [text::SECTION_MEDIUM]
        permittivity: f64 = number(NUMBER, "1", "90").default("1").within(-1e9, 1e9),
        conductivity: f64 =
            number(CONDUCTIVITY, "0 S/m", "5 S/m").default("0 S/m").within(0.0, 1e12),
        loss_tangent: f64 = number(NUMBER, "0", "0.5").default("0").within(0.0, 1e6).more(),
        permeability: f64 = number(NUMBER, "1", "1000").default("1").within(1e-6, 1e9).more(),
        [text::SECTION_INTERFACE]
        incidence: IncidenceInputs = IncidenceInputs::declare(),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_MUSCLE,
        inputs: &[
            ("frequency", "2.45 GHz"),
            ("permittivity", "52.7"),
            ("conductivity", "1.74 S/m"),
        ],
    },
    Preset {
        name: text::PRESET_SEA,
        inputs: &[("frequency", "1 MHz"), ("permittivity", "81"), ("conductivity", "4 S/m")],
    },
    Preset {
        name: text::PRESET_COPPER,
        inputs: &[("frequency", "10 GHz"), ("conductivity", "58 MS/m")],
    },
    Preset {
        name: text::PRESET_BREWSTER,
        inputs: &[("permittivity", "3"), ("incidence_angle", "60°")],
    },
    Preset {
        name: text::PRESET_TOTAL,
        inputs: &[("outer_permittivity", "2.25"), ("incidence_angle", "50°")],
    },
];

/// At a permittivity of zero, the impedance is infinite.
const LEAST_PERMITTIVITY: f64 = 1e-9;

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    if inputs.permittivity.abs() < LEAST_PERMITTIVITY {
        return Err(refuse(Inputs::permittivity, text::ERROR_ZERO_PERMITTIVITY));
    }
    let medium = Medium {
        permittivity: inputs.permittivity,
        permeability: inputs.permeability,
        conductivity: inputs.conductivity,
        loss_tangent: inputs.loss_tangent,
    };
    let wave = PlaneWave {
        medium,
        frequency: inputs.frequency,
        amplitude: inputs.amplitude,
    };
    let incidence = Incidence::new(&inputs.incidence, &wave);

    report.warn_if(medium.permittivity < 1.0, text::WARNING_PLASMA);
    medium_values(report, &wave);
    wave_values(report, &wave, inputs.depth);
    incidence.values(report);
    medium_working(report, &wave);
    wave_working(report, &wave);
    incidence.working(report);
    report.figure(text::FIGURE_WAVE, || figures::perspective(&wave));
    report.figure(text::FIGURE_DECAY, || figures::decay(job, &wave));
    report.figure(text::FIGURE_RAYS, || incidence.rays(job));
    report.figure(text::FIGURE_FRESNEL, || incidence.magnitudes(job));
    report.figure(text::FIGURE_FRESNEL_PHASE, || incidence.phases(job));
    Ok(())
}

fn medium_values(report: &mut Report, wave: &PlaneWave) {
    let gamma = wave.propagation();
    let decays = gamma.re > 0.0;
    let attenuation = ATTENUATION.of(DECIBELS_PER_NEPER * gamma.re);
    report.group(text::GROUP_MEDIUM);
    report.value(text::VALUE_WAVELENGTH, LENGTH.of(wave.wavelength())).headline();
    report.complex(text::VALUE_IMPEDANCE, IMPEDANCE.of(wave.impedance())).headline();
    report.value(text::VALUE_SKIN_DEPTH, LENGTH.of(wave.skin_depth())).headline = decays;
    report.value(text::VALUE_ATTENUATION, attenuation).headline = decays;
    report.choice(text::VALUE_MEDIUM_KIND, wave.medium_kind());
    report.complex(text::VALUE_COMPLEX_PERMITTIVITY, NUMBER.of(wave.complex_permittivity()));
    report.complex(text::VALUE_PROPAGATION_CONSTANT, PER_METRE.of(gamma));
    report.value(text::VALUE_ATTENUATION_CONSTANT, ATTENUATION_CONSTANT.of(gamma.re));
    report.value(text::VALUE_PHASE_CONSTANT, PHASE_CONSTANT.of(gamma.im));
    report.value(text::VALUE_TOTAL_LOSS_TANGENT, NUMBER.of(wave.loss_tangent()));
    report.value(text::VALUE_PHASE_VELOCITY, SPEED.of(wave.phase_velocity()));
    report.value(text::VALUE_REFRACTIVE_INDEX, NUMBER.of(wave.refractive_index()));
}

fn wave_values(report: &mut Report, wave: &PlaneWave, depth: Option<f64>) {
    report.group(text::GROUP_WAVE);
    report.value(text::VALUE_MAGNETIC_FIELD, MAGNETIC_FIELD.of(wave.magnetic_field()));
    report.value(text::VALUE_MAGNETIC_LAG, degrees(wave.magnetic_lag()));
    report.value(text::VALUE_POWER_DENSITY, POWER_DENSITY.of(wave.power_density()));
    if let Some(depth) = depth {
        report.value(text::VALUE_FIELD_AT_DEPTH, ELECTRIC_FIELD.of(wave.amplitude_at(depth)));
        report.value(text::VALUE_DENSITY_AT_DEPTH, POWER_DENSITY.of(wave.power_density_at(depth)));
        report.value(text::VALUE_LOSS_AT_DEPTH, DECIBELS.of(DECIBELS_PER_NEPER * wave.loss(depth)));
    }
}

fn medium_working(report: &mut Report, wave: &PlaneWave) {
    let frequency = FREQUENCY.of(wave.frequency);
    let permittivity = NUMBER.of(wave.complex_permittivity());
    let permeability = NUMBER.of(wave.medium.permeability);
    let formula = concat!(
        r"\varepsilon_c = `\varepsilon_r` - j\left(`\varepsilon_r\tan\delta` + ",
        r"\frac{`\sigma`}{2\pi \cdot `f` \cdot `\varepsilon_0`}\right)",
    );
    let given = [
        NUMBER.of(wave.medium.permittivity),
        NUMBER.of(wave.medium.loss_factor()),
        CONDUCTIVITY.of(wave.medium.conductivity),
        frequency,
        CAPACITANCE_PER_METRE.of(VACUUM_PERMITTIVITY),
    ];
    report.work(text::STEP_PERMITTIVITY, formula, &given, permittivity);
    report.work(
        text::STEP_PROPAGATION,
        r"\gamma = j\,\frac{2\pi \cdot `f`}{`c`}\sqrt{`\mu_r` \cdot `\varepsilon_c`}",
        &[frequency, SPEED.of(SPEED_OF_LIGHT), permeability, permittivity],
        PER_METRE.of(wave.propagation()),
    );
    report.work(
        text::STEP_IMPEDANCE,
        r"\eta = `\eta_0`\sqrt{\frac{`\mu_r`}{`\varepsilon_c`}}",
        &[IMPEDANCE.of(VACUUM_IMPEDANCE), permeability, permittivity],
        IMPEDANCE.of(wave.impedance()),
    );
}

fn wave_working(report: &mut Report, wave: &PlaneWave) {
    report.work(
        text::STEP_WAVELENGTH,
        r"\lambda = \frac{2\pi}{`\beta`}",
        &[PHASE_CONSTANT.of(wave.propagation().im)],
        LENGTH.of(wave.wavelength()),
    );
    report.work(
        text::STEP_SKIN_DEPTH,
        r"\delta = \frac{1}{`\alpha`}",
        &[ATTENUATION_CONSTANT.of(wave.propagation().re)],
        LENGTH.of(wave.skin_depth()),
    );
    let impedance = IMPEDANCE.of(wave.impedance().norm());
    report.work(
        text::STEP_POYNTING,
        r"S = \frac{`E_0`^2}{2 \cdot `|\eta|`}\cos `\theta_\eta`",
        &[ELECTRIC_FIELD.of(wave.amplitude), impedance, degrees(wave.magnetic_lag())],
        POWER_DENSITY.of(wave.power_density()),
    );
}
