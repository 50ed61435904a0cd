//! A planar or conformal phased array, solved.

use super::beamforming::{BeamformingNetwork, Excitation};
use super::beams::{ArrayBeams, COARSEST_STEP, SkyMap, factor_peak};
use super::grating::grating_lobes;
use super::lattice::Layout;
use super::uv::{CutLine, PrincipalPlane, Uv, in_front};
use super::weights::{taper_efficiency, total_power};
use super::{Array, Element, ElementEfficiency};
use crate::math::decibels;
use crate::math::progress::{Progress, stage};
use crate::math::series::Run;
use crate::physics::Error;
use crate::physics::far_field::Direction;
use crate::physics::patterns::reader::{Beams, Ends, Point, Precision, Reading, Trace};
use std::f64::consts::PI;

/// The samples along each side of the map of the u-v plane.
pub(crate) const MAP_SIDE: usize = 256;
/// A peak with less directivity than this is only rounding.
const LEAST_DIRECTIVITY: f64 = 1e-12;
/// A beam with a smaller sin θ is on the axis, where it has no φ.
const ON_AXIS: f64 = 1e-9;

/// The element's pattern times the array factor. It is exact for the currents given, and does not
/// predict scan blindness. Angles are in radians and lengths in wavelengths.
pub(crate) struct PlanarArray {
    /// With the currents that flow.
    pub layout: Layout,
    /// It gives the directivity.
    pub array: Array,
    pub efficiency: ElementEfficiency,
    pub beams: ArrayBeams,
    pub map: SkyMap,
    pub xz: Cut,
    pub yz: Cut,
    /// Where the array factor peaks, which may be beyond the horizon.
    pub aim: Uv,
    pub grating_lobes: Vec<Uv>,
    /// Where the beam is steered, at the frequency designed for.
    scan: Direction,
    /// The fall of the beam's intensity from broadside, for the same currents. In dB.
    pub scan_loss: f64,
    further_aims: Vec<Uv>,
    /// As they are fed.
    amplitudes: Vec<f64>,
    is_hand_phased: bool,
}

impl PlanarArray {
    pub(crate) fn solve(
        network: &BeamformingNetwork,
        excitation: Excitation,
        element: &Element,
        efficiency: ElementEfficiency,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let Excitation { layout, amplitudes, is_hand_phased, mut ideal, .. } = excitation;
        let mut scan = network.direction();
        let mut aim = network.aim_of(scan.unit());
        let further_aims: Vec<_> =
            network.further_beams.iter().map(|beam| network.aim_of(beam.toward)).collect();

        let array = Array::unscaled(&layout, element).normalised(&stage(progress, 0.0, 0.5))?;
        let map = SkyMap::new(&array, [MAP_SIDE; 2], &stage(progress, 0.5, 0.85))?;
        let searching = stage(progress, 0.85, 0.95);
        let beams = ArrayBeams::find(&array, &layout, &map, aim, &further_aims, &searching)?;
        let peak = beams.peak;
        if peak.power.is_nan() || peak.power < LEAST_DIRECTIVITY {
            return Err(Error::NoBeam);
        }
        if is_hand_phased && further_aims.is_empty() {
            aim = factor_peak(&array, &layout, peak.at)?;
            scan = Direction::along(in_front(aim.map(|cosine| cosine * network.frequency_ratio)));
        }
        let cutting = stage(progress, 0.95, 0.95);
        Ok(Self {
            xz: Cut::new(&array, &beams, PrincipalPlane::Xz, &cutting)?,
            yz: Cut::new(&array, &beams, PrincipalPlane::Yz, &cutting)?,
            grating_lobes: grating_lobes(&layout, element, aim, peak.at, array.lobe_width())?,
            scan_loss: ideal.scan_loss(element, scan),
            layout,
            array,
            efficiency,
            beams,
            map,
            aim,
            scan,
            further_aims,
            amplitudes,
            is_hand_phased,
        })
    }

    /// As a power ratio.
    pub(crate) fn directivity(&self) -> f64 {
        self.beams.peak.power
    }

    /// In dBi.
    pub(crate) fn gain(&self) -> f64 {
        decibels(self.efficiency.gain(self.directivity()))
    }

    pub(crate) fn beam(&self) -> Direction {
        Direction::along(in_front(self.beams.peak.at))
    }

    pub(crate) fn beam_theta(&self) -> f64 {
        let [u, v] = self.beams.peak.at;
        u.hypot(v).min(1.0).asin()
    }

    /// NaN on the axis.
    pub(crate) fn beam_phi(&self) -> f64 {
        let [u, v] = self.beams.peak.at;
        if u.hypot(v) > ON_AXIS { v.atan2(u) } else { f64::NAN }
    }

    /// In either cut, in dB from the peak.
    pub(crate) fn side_lobe_level(&self) -> f64 {
        self.xz.lobes.side_lobe_level().max(self.yz.lobes.side_lobe_level())
    }

    /// In either cut, in dB from the peak.
    pub(crate) fn shoulder_level(&self) -> f64 {
        self.xz.lobes.shoulder_level().max(self.yz.lobes.shoulder_level())
    }

    /// How many lobes of the two cuts are as strong as the peak.
    pub(crate) fn twins(&self) -> usize {
        self.xz.lobes.twins + self.yz.lobes.twins
    }

    /// In any direction in front, in dB from the peak. `None` too if the map cannot show it.
    pub(crate) fn highest_lobe_level(&self) -> Option<f64> {
        // A row's beam is a ridge, on which the map has no single peak.
        if self.layout.is_row() || !self.map.resolves(&self.array) {
            return None;
        }
        let lobe = self.beams.highest_lobe(&self.array, &self.map)?;
        Some(decibels(lobe / self.directivity()))
    }

    /// Toward each further beam's aim, in dBi.
    pub(crate) fn further_directivities(&self) -> Vec<f64> {
        self.further_aims.iter().map(|&aim| decibels(self.array.gain_in_front(aim))).collect()
    }

    /// Whether a lobe is stronger than every one that was steered.
    pub(crate) fn peak_is_stray(&self) -> bool {
        !self.is_hand_phased && self.beams.peak_is_stray(&self.array)
    }

    /// Whether lobes may fall between the map's samples.
    pub(crate) fn map_is_coarse(&self) -> bool {
        self.array.size() > MAP_SIDE as f64 * COARSEST_STEP / 2.0
    }

    pub(crate) fn taper_efficiency(&self) -> f64 {
        taper_efficiency(&self.amplitudes)
    }

    /// Σ|w|²: the power of all the elements, over that of the strongest.
    pub(crate) fn relative_power(&self) -> f64 {
        total_power(&self.amplitudes)
    }

    /// With the strongest element fed `element_power`. In watts.
    pub(crate) fn radiated_power(&self, element_power: f64) -> f64 {
        element_power * self.relative_power() * self.efficiency.radiated
    }

    /// With the strongest element fed `element_power` in watts, and every one matched. In dBW.
    pub(crate) fn eirp(&self, element_power: f64) -> f64 {
        decibels(element_power * self.relative_power()) + self.gain()
    }

    /// `None` without a two-dimensional lattice, or too near the horizon.
    pub(crate) fn area_estimate(&self) -> Option<AreaEstimate> {
        let area = self.layout.area()?;
        let [theta, _] = self.scan.angles();
        let directivity = decibels(4.0 * PI * area * self.taper_efficiency() * theta.cos());
        // The projected area vanishes there, and the rule with it. No directivity is below 0 dBi.
        let fails = directivity < 0.0 && theta > 0.0;
        (!fails).then_some(AreaEstimate { area, theta, directivity })
    }
}

/// The textbook directivity of a large array that radiates to one side, with no grating lobes:
/// 4π(A/λ²)·η·cos θ.
pub(crate) struct AreaEstimate {
    /// In square wavelengths.
    pub area: f64,
    /// Of the steering.
    pub theta: f64,
    /// In dBi.
    pub directivity: f64,
}

/// The directivity along a straight line through the peak in the u-v plane.
pub(crate) struct Cut {
    /// Values of u or of v.
    pub places: Vec<f64>,
    pub powers: Vec<f64>,
    pub lobes: Reading,
}

impl Cut {
    fn new(
        array: &Array,
        beams: &ArrayBeams,
        plane: PrincipalPlane,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let line = CutLine { plane, through: beams.peak.at };
        // Just short of the horizon, so that rounding leaves the ends real directions.
        let reach = line.horizon() * (1.0 - 1e-12);
        let run = Run::between(-reach, reach, (20.0 / array.lobe_width()).max(801.0) as usize);
        let places: Vec<_> = (0..run.count).map(|index| run.at(index)).collect();
        let mut powers = array.map(line.grid(run), progress)?;
        powers.iter_mut().for_each(|power| *power = power.max(0.0));

        let exact = |place: f64| array.gain_in_front(line.point(place));
        let is_beam = |place: f64| beams.is_other_beam(array, line.point(place));
        let trace = Trace::new(&places, &powers, Ends::Edge, Precision::DOUBLE).refined_by(&exact);
        let top = Point { place: line.centre(), power: beams.peak.power };
        let lobes = trace.read_at(top, Beams { sector: None, is_beam: Some(&is_beam) });
        Ok(Self { places, powers, lobes })
    }
}
