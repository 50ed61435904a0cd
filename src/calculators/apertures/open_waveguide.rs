//! The open end of a rectangular or circular guide, and a slot.

use super::as_feed::{self, Feed};
use super::mouth_field::MouthField;
use super::pattern::{NamedPattern, PlaneNames, work_integral};
use super::{Wavelength, check_cutoff};
use crate::calculators::frame::*;
use crate::calculators::patterns::cuts::ScaleInputs;
use crate::math::decibels;
use crate::physics::apertures::{CrossSection, Flange, MouthPattern, OpenGuide, Slot, SlotSides};
use crate::physics::constants::VACUUM_IMPEDANCE;
use crate::texts::open_waveguide as text;
use crate::units::{Amount, FRACTION, FREQUENCY, GAIN, IMPEDANCE, NUMBER};

calculator! {
    id: "open-waveguide",
    topic: text::TOPIC_APERTURES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum Opening { Rectangular = "rectangular", Circular = "circular", Slot = "slot" }
}

choices! {
    impl Flange { "none" => Flange::None, "ground" => Flange::Ground }
    impl SlotSides { "both" => SlotSides::Both, "one" => SlotSides::One }
}

inputs! {
    struct Inputs {
        [text::SECTION_OPENING]
        frequency: f64 = frequency("1 GHz", "40 GHz").default("10 GHz"),
        shape: Opening = choice(),
        width: Option<f64> =
            size("0.52 λ", "1.5 λ").default("22.86 mm").when(Self::shape, &[Opening::Rectangular]),
        height: Option<f64> =
            size("0.1 λ", "1 λ").default("10.16 mm").when(Self::shape, &[Opening::Rectangular]),
        diameter: Option<f64> =
            size("0.6 λ", "1.5 λ").default("0.72 λ").when(Self::shape, &[Opening::Circular]),
        slot_length: Option<f64> =
            size("0.2 λ", "0.8 λ").default("0.5 λ").when(Self::shape, &[Opening::Slot]),
        slot_width: Option<f64> =
            size("0.002 λ", "0.05 λ").default("0.01 λ").when(Self::shape, &[Opening::Slot]),
        flange: Option<Flange> =
            choice().when(Self::shape, &[Opening::Rectangular, Opening::Circular]),
        slot_sides: Option<SlotSides> = choice().when(Self::shape, &[Opening::Slot]),
        [text::SECTION_PATTERN]
        scale: ScaleInputs = ScaleInputs::declare("30 dB"),
    }
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_WR_90,
        inputs: &[("frequency", "10 GHz"), ("width", "22.86 mm"), ("height", "10.16 mm")],
    },
    Preset {
        name: text::PRESET_CAN,
        inputs: &[("frequency", "2.44 GHz"), ("shape", "circular"), ("diameter", "90 mm")],
    },
    Preset { name: text::PRESET_SLOT, inputs: &[("shape", "slot")] },
];

/// The least and greatest side of a guide.
const GUIDE_SIZES: [f64; 2] = [0.01, 10.0];
/// At a whole wavelength, a sinusoid has no field at the feed.
const SLOT_LENGTHS: [f64; 2] = [0.05, 0.95];
const SLOT_WIDTHS: [f64; 2] = [1e-6, 0.2];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let wavelength = Wavelength { frequency: inputs.frequency };
    let side = |input, metres: Option<f64>| wavelength.size(input, metres.needed()?, GUIDE_SIZES);
    let section = match inputs.shape {
        Opening::Rectangular => CrossSection::Rectangular([
            side(Inputs::width, inputs.width)?,
            side(Inputs::height, inputs.height)?,
        ]),
        Opening::Circular => CrossSection::Circular(side(Inputs::diameter, inputs.diameter)?),
        Opening::Slot => return compute_slot(inputs, job, report, wavelength),
    };
    let width = if inputs.shape == Opening::Circular { Inputs::diameter } else { Inputs::width };
    check_cutoff(width, inputs.frequency, section.width(), section.cutoff_width())?;
    let guide = OpenGuide { section, flange: inputs.flange.needed()? };
    let pattern = MouthPattern::new(guide.far_field());
    let named = NamedPattern::new(job, &pattern, PlaneNames::ByField);
    let textbook = GAIN.of(decibels(guide.textbook_directivity()));

    report.warn_if(section.has_higher_modes(), text::WARNING_HIGHER_MODES);
    report.warn_if(guide.reflects_much(), text::WARNING_MUCH_REFLECTED);
    named.report_beam(report, wavelength);
    guide_values(report, inputs.frequency, section, textbook);
    guide_working(job, report, wavelength, &guide, textbook);
    work_integral(report, &pattern);
    as_feed::offer(report, wavelength, &pattern, &Feed::Guide(section), None);

    named.report_figures(job, report, &inputs.scale)?;
    let mouth = MouthField { outline: section, field: &|x, y| section.field(x, y) };
    report.figure(text::FIGURE_MOUTH_FIELD, || mouth.plot(job, wavelength));
    Ok(())
}

fn guide_values(report: &mut Report, frequency: f64, section: CrossSection, textbook: Amount) {
    report.group(text::GROUP_GUIDE);
    report.value(text::VALUE_CUTOFF_FREQUENCY, FREQUENCY.of(section.cutoff_frequency(frequency)));
    report.value(text::VALUE_WAVE_IMPEDANCE, IMPEDANCE.of(section.wave_impedance()));
    report.value(text::VALUE_TAPER_EFFICIENCY, FRACTION.of(section.taper_efficiency()));

    report.group(text::GROUP_ESTIMATES);
    let estimate = report.value(text::VALUE_TEXTBOOK_DIRECTIVITY, textbook);
    estimate.estimates(text::VALUE_DIRECTIVITY).headline();
}

fn guide_working(
    job: &Job,
    report: &mut Report,
    wavelength: Wavelength,
    guide: &OpenGuide,
    textbook: Amount,
) {
    let section = guide.section;
    let frequency = wavelength.frequency;
    let admittance = NUMBER.of(section.admittance());
    report.work(
        text::STEP_ADMITTANCE,
        r"y = \sqrt{1 - \left(\frac{`f_c`}{`f`}\right)^2}",
        &[FREQUENCY.of(section.cutoff_frequency(frequency)), FREQUENCY.of(frequency)],
        admittance,
    );

    let mut formula =
        String::from(r"D_A = 10\log_{10}\left(\frac{4\pi \cdot `A` \cdot `\eta`}{`\lambda`^2}");
    let efficiency = NUMBER.of(section.taper_efficiency());
    let mut given = vec![wavelength.area(section.area()), efficiency, wavelength.length(1.0)];
    if guide.flange == Flange::None {
        formula += r" \cdot \frac{(1 + `y`)^2}{4 \cdot `y`}";
        given.push(admittance);
    }
    formula += r"\right)";
    report.work(text::STEP_TEXTBOOK, &formula, &given, textbook).note(job.say(text::NOTE_TEXTBOOK));
}

fn compute_slot(
    inputs: &Inputs,
    job: &Job,
    report: &mut Report,
    wavelength: Wavelength,
) -> Result<(), Stop> {
    let slot = Slot {
        length: wavelength.size(Inputs::slot_length, inputs.slot_length.needed()?, SLOT_LENGTHS)?,
        width: wavelength.size(Inputs::slot_width, inputs.slot_width.needed()?, SLOT_WIDTHS)?,
        sides: inputs.slot_sides.needed()?,
    };
    if slot.width > slot.greatest_width() {
        let limit = wavelength.length(slot.greatest_width());
        return Err(refuse(Inputs::slot_width, text::ERROR_SLOT_TOO_WIDE.with("limit", limit)));
    }
    let pattern = MouthPattern::new(slot.far_field());
    let named = NamedPattern::new(job, &pattern, PlaneNames::ByField);
    report.warn_if(!slot.has_reliable_impedance(), text::WARNING_SLOT_IMPEDANCE);
    named.report_beam(report, wavelength);
    report_impedance(job, report, &slot);
    work_integral(report, &pattern);
    named.report_figures(job, report, &inputs.scale)
}

fn report_impedance(job: &Job, report: &mut Report, slot: &Slot) {
    let impedance = IMPEDANCE.of(slot.impedance());
    let of_dipole = IMPEDANCE.of(slot.dipole_impedance());
    report.group(text::GROUP_BABINET);
    report.complex(text::VALUE_IMPEDANCE, impedance).headline();
    report.complex(text::VALUE_DIPOLE_IMPEDANCE, of_dipole).headline();

    let divisor = slot.sides.booker_divisor();
    let formula = format!(r"Z = \frac{{`\eta_0`^2}}{{{divisor} \cdot `Z_d`}}");
    let given = [IMPEDANCE.of(VACUUM_IMPEDANCE), of_dipole];
    report.work(text::STEP_BOOKER, &formula, &given, impedance).note(job.say(text::NOTE_BOOKER));
}
