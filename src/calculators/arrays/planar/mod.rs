//! Planar and conformal phased arrays.

mod feed;
mod figures;
mod hold;
mod layout;
mod values;

use super::coupling::{self, Scan};
use super::{blame_array, element};
use crate::calculators::frame::*;
use crate::math::progress::{Progress, stage};
use crate::math::series::Run;
use crate::physics::Error;
use crate::physics::arrays::Array;
use crate::physics::arrays::beams::{ArrayBeams, SkyMap, factor_peak, in_front};
use crate::physics::arrays::grating::grating_lobes;
use crate::physics::arrays::lattice::Layout;
use crate::physics::far_field::Direction;
use crate::physics::patterns::reader::{Beams, Ends, Point, Precision, Reading, Trace};
use std::sync::Arc;

const MAP_SIDE: usize = 256;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "planar-array",
    topic: crate::texts::planar_array::TOPIC_ARRAYS,
    texts: crate::texts::planar_array::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::planar_array::PRESET_RADAR,
            inputs: &[
                ("columns", "16"),
                ("rows", "16"),
                ("weighting", "taylor"),
                ("steer_theta", "25°"),
                ("steer_phi", "30°"),
                ("element", "cos-q"),
                ("element_q", "0.6"),
            ],
        },
        Preset {
            name: crate::texts::planar_array::PRESET_SPARSE,
            inputs: &[
                ("frequency", "12 GHz"),
                ("columns", "5"),
                ("rows", "5"),
                ("spacing_x", "3 λ"),
                ("spacing_y", "3 λ"),
                ("element", "cos-q"),
                ("element_q", "20"),
            ],
        },
        Preset {
            name: crate::texts::planar_array::PRESET_TERMINAL,
            inputs: &[
                ("frequency", "12 GHz"),
                ("lattice", "hexagonal"),
                ("rings", "12"),
                ("steer_theta", "40°"),
                ("phase_bits", "3"),
                ("element", "antenna"),
                ("element_power", "10 mW"),
            ],
        },
        Preset {
            name: crate::texts::planar_array::PRESET_HELICES,
            inputs: &[
                ("frequency", "250 MHz"),
                ("columns", "24"),
                ("rows", "4"),
                ("spacing_x", "2.03 m"),
                ("spacing_y", "1.68 m"),
                ("element", "antenna"),
                ("element_antenna", r#"{"calculator":"helix","inputs":{"turns":"11"}}"#),
            ],
        },
        Preset {
            name: crate::texts::planar_array::PRESET_CYLINDER,
            inputs: &[
                ("lattice", "cylindrical"),
                ("columns", "16"),
                ("rows", "6"),
                ("radius", "4 λ"),
                ("element", "cos-q"),
            ],
        },
    ],
    compute,
};

fn inputs() -> Vec<Input> {
    [
        vec![frequency_input("100 MHz", "100 GHz", "10 GHz")],
        layout::inputs(),
        feed::inputs(),
        element::inputs("0°"),
    ]
    .concat()
}

/// A straight line through the peak in the u-v plane.
struct Cut {
    places: Vec<f64>,
    powers: Vec<f64>,
    lobes: Reading,
}

impl Cut {
    /// `axis` is 0 for u and 1 for v.
    fn new(
        array: &Array,
        beams: &ArrayBeams,
        axis: usize,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let peak = beams.peak.at;
        let reach = (1.0 - peak[1 - axis].powi(2)).max(0.0).sqrt() * (1.0 - 1e-12);
        let mut runs = peak.map(|at| Run::between(at, at, 1));
        runs[axis] = Run::between(-reach, reach, (20.0 / array.lobe_width()).max(801.0) as usize);
        let places: Vec<_> = (0..runs[axis].count).map(|index| runs[axis].at(index)).collect();
        let powers: Vec<_> =
            array.map(runs, progress)?.iter().map(|power| power.max(0.0)).collect();
        let point = |place: f64| if axis == 0 { [place, peak[1]] } else { [peak[0], place] };
        let exact = |place: f64| array.gain_in_front(point(place));
        let is_beam = |place: f64| beams.is_other_beam(array, point(place));
        let trace = Trace::new(&places, &powers, Ends::Edge, Precision::DOUBLE).refined_by(&exact);
        let top = Point { place: peak[axis], power: beams.peak.power };
        let lobes = trace.read_at(top, Beams { sector: None, is_beam: Some(&is_beam) });
        Ok(Self { places, powers, lobes })
    }
}

struct Solved {
    layout: Layout,
    array: Arc<Array>,
    /// The element's. `array` gives the directivity.
    efficiency: element::Efficiency,
    beams: ArrayBeams,
    /// Along u and along v.
    cuts: [Cut; 2],
    map: SkyMap,
    /// Where the array factor peaks, which may be beyond the horizon.
    aim: [f64; 2],
    grating_lobes: Vec<[f64; 2]>,
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let (mut layout, size_key) = layout::read(job, report)?;
    hold::report(job, report, &layout);
    let blame = blame_array(size_key, "weighting");
    let (element, efficiency) = element::read(job, report)?;
    let amplitudes = feed::amplitudes(job, &layout)?;
    let unsteered = layout.clone();
    let fed = feed::apply(job, report, &mut layout, &amplitudes)?;
    let mut layout = layout.scaled(fed.tuning);
    let phi = job.radians("steer_phi");
    let toward = |theta| Direction::new(theta, phi).unit();
    let scan = Scan {
        range: [0.0, 90.0],
        now: job.number("steer_theta"),
        toward: &toward,
    };
    let active = coupling::apply(job, report, &mut layout.sites, size_key, &scan)?;
    let array = Array::unscaled(&layout, &element)
        .normalised(&stage(job.progress, 0.0, 0.5))
        .map_err(&blame)?;

    let map =
        SkyMap::new(&array, [MAP_SIDE; 2], &stage(job.progress, 0.5, 0.85)).map_err(&blame)?;
    let beams = ArrayBeams::find(
        &array,
        &layout,
        &map,
        fed.aim,
        &fed.further,
        &stage(job.progress, 0.85, 0.95),
    )
    .map_err(&blame)?;
    let peak = beams.peak;
    if peak.power.is_nan() || peak.power < 1e-12 {
        return Err(refuse_old("steer_theta", "error-no-array-beam"));
    }
    let cut =
        |axis| Cut::new(&array, &beams, axis, &stage(job.progress, 0.95, 0.95)).map_err(&blame);
    let cuts = [cut(0)?, cut(1)?];
    let is_aim_unknown = fed.is_hand_phased && fed.further.is_empty();
    let aim = if is_aim_unknown {
        factor_peak(&array, &layout, peak.at).map_err(&blame)?
    } else {
        fed.aim
    };
    let grating_lobes =
        grating_lobes(&layout, &element, aim, peak.at, array.lobe_width()).map_err(&blame)?;
    let solved = Solved {
        layout,
        array: Arc::new(array),
        efficiency,
        beams,
        cuts,
        map,
        aim,
        grating_lobes,
    };
    values::report_beam(job, report, &solved, &fed);
    let scanned = if is_aim_unknown {
        Direction::along(in_front(aim.map(|cosine| cosine * fed.tuning)))
    } else {
        Direction::new(job.radians("steer_theta"), phi)
    };
    let scan_loss = values::scan_loss(unsteered, &fed.taper, &element, scanned);
    values::report_feed(job, report, &solved, &fed, scanned, scan_loss);
    let beam = Direction::along(in_front(peak.at));
    let antenna = Antenna { field: solved.array.clone(), beam, size: solved.array.size() };
    if job.wants_figures {
        figures::report_all(job, report, &solved, &antenna).map_err(&blame)?;
        active.into_iter().for_each(|plot| report.figure_old("active-impedance", plot));
    }
    let field = Arc::new(Array::clone(&solved.array).with_efficiency(efficiency.in_pattern));
    report.radiates(Antenna { field, ..antenna });
    Ok(())
}
