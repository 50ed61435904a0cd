//! The one list of calculators.

use super::frame::Calculator;
use super::{
    apertures, arrays, lines, measurement, networks, patterns, reflectors, systems, waves, wires,
};

/// In the order of the home page.
const ENTRIES: &[Entry] = &[
    other(&waves::spectrum::CALCULATOR, Part::Lines),
    other(&waves::plane_wave::CALCULATOR, Part::Lines),
    other(&waves::polarization::CALCULATOR, Part::Lines),
    other(&lines::mismatch::CALCULATOR, Part::Lines),
    other(&lines::line::CALCULATOR, Part::Lines),
    other(&lines::coax::CALCULATOR, Part::Lines),
    other(&lines::microstrip::CALCULATOR, Part::Lines),
    other(&lines::rectangular_waveguide::CALCULATOR, Part::Lines),
    other(&lines::circular_waveguide::CALCULATOR, Part::Lines),
    other(&networks::smith::CALCULATOR, Part::Lines),
    other(&networks::matching::CALCULATOR, Part::Lines),
    other(&networks::s_parameters::CALCULATOR, Part::Lines),
    antenna(&wires::dipole::CALCULATOR, Part::Wires),
    antenna(&wires::loops::CALCULATOR, Part::Wires),
    antenna(&wires::helix::CALCULATOR, Part::Wires),
    antenna(&wires::solver::CALCULATOR, Part::Wires),
    antenna(&patterns::tool::CALCULATOR, Part::Apertures),
    other(&apertures::field_regions::CALCULATOR, Part::Apertures),
    antenna(&apertures::aperture::CALCULATOR, Part::Apertures),
    antenna(&apertures::open_waveguide::CALCULATOR, Part::Apertures),
    antenna(&apertures::pyramidal::CALCULATOR, Part::Apertures),
    antenna(&apertures::conical::CALCULATOR, Part::Apertures),
    antenna(&arrays::linear::CALCULATOR, Part::Arrays),
    antenna(&arrays::planar::CALCULATOR, Part::Arrays),
    antenna(&arrays::patch::CALCULATOR, Part::Arrays),
    antenna(&reflectors::prime_focus::CALCULATOR, Part::Reflectors),
    antenna(&reflectors::offset::CALCULATOR, Part::Reflectors),
    antenna(&reflectors::dual_reflector::CALCULATOR, Part::Reflectors),
    antenna(&reflectors::dual_offset::CALCULATOR, Part::Reflectors),
    antenna(&reflectors::shaped_dual::CALCULATOR, Part::Reflectors),
    antenna(&reflectors::satellite::contoured_beam::CALCULATOR, Part::Satellite),
    other(&reflectors::satellite::coverage::CALCULATOR, Part::Satellite),
    antenna(&reflectors::forms::conic::CALCULATOR, Part::ReflectorForms),
    antenna(&reflectors::forms::sphere::CALCULATOR, Part::ReflectorForms),
    antenna(&reflectors::forms::cylinder::CALCULATOR, Part::ReflectorForms),
    antenna(&reflectors::forms::torus::CALCULATOR, Part::ReflectorForms),
    antenna(&reflectors::forms::horn_reflector::CALCULATOR, Part::ReflectorForms),
    antenna(&reflectors::forms::periscope::CALCULATOR, Part::ReflectorForms),
    other(&reflectors::radome::CALCULATOR, Part::ReflectorForms),
    other(&systems::link::CALCULATOR, Part::Systems),
    other(&systems::earth_station::CALCULATOR, Part::Systems),
    other(&systems::ground_reflection::CALCULATOR, Part::Systems),
    other(&systems::knife_edge::CALCULATOR, Part::Systems),
    other(&systems::intermodulation::CALCULATOR, Part::Systems),
    other(&systems::receiver_noise::CALCULATOR, Part::Systems),
    other(&systems::sky_noise::CALCULATOR, Part::Systems),
    other(&systems::antenna_temperature::CALCULATOR, Part::Systems),
    other(&systems::black_body::CALCULATOR, Part::Systems),
    other(&systems::radiometer::CALCULATOR, Part::Systems),
    other(&systems::resolution::CALCULATOR, Part::Systems),
    other(&measurement::antenna_range::CALCULATOR, Part::Systems),
    other(&measurement::gain::CALCULATOR, Part::Systems),
    other(&measurement::polarization_pattern::CALCULATOR, Part::Systems),
    other(&measurement::slotted_line::CALCULATOR, Part::Systems),
    other(&measurement::near_field::CALCULATOR, Part::Systems),
];

/// A static, so that www/build/bindgen/src/reach.rs can find it by name in the linked module.
#[used]
static REGISTRY: [Entry; ENTRIES.len()] = *ENTRIES.first_chunk().unwrap();

/// The download that holds a calculator's code in the browser.
#[derive(Clone, Copy)]
enum Part {
    Lines,
    Wires,
    Apertures,
    Arrays,
    Reflectors,
    Satellite,
    ReflectorForms,
    Systems,
}

impl Part {
    /// As in the name of its file.
    const fn name(self) -> &'static str {
        match self {
            Self::Lines => "lines",
            Self::Wires => "wires",
            Self::Apertures => "apertures",
            Self::Arrays => "arrays",
            Self::Reflectors => "reflectors",
            Self::Satellite => "satellite",
            Self::ReflectorForms => "forms",
            Self::Systems => "systems",
        }
    }
}

/// The splitter reads each entry as two pointers, in this order.
#[derive(Clone, Copy)]
#[repr(C)]
struct Entry {
    calculator: &'static Calculator,
    part: &'static str,
    is_antenna: bool,
}

/// A calculator that calls `Report::radiates`, so that others can use its antenna.
const fn antenna(calculator: &'static Calculator, part: Part) -> Entry {
    Entry { calculator, part: part.name(), is_antenna: true }
}

const fn other(calculator: &'static Calculator, part: Part) -> Entry {
    Entry { calculator, part: part.name(), is_antenna: false }
}

pub(crate) fn all() -> impl Iterator<Item = &'static Calculator> {
    REGISTRY.iter().map(|entry| entry.calculator)
}

pub(crate) fn antennas() -> impl Iterator<Item = &'static Calculator> {
    REGISTRY.iter().filter(|entry| entry.is_antenna).map(|entry| entry.calculator)
}

pub(crate) fn find(id: &str) -> Option<&'static Calculator> {
    all().find(|calculator| calculator.id == id)
}
