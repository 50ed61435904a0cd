//! From a planar, cylindrical or spherical near-field scan to the far field, and back to the aperture.

mod figures;
mod source;

use crate::calculators::frame::*;
use crate::calculators::patterns::{blame_old as blame, report_shoulder};
use crate::math::progress::stage;
use crate::math::{decibels, index_of_max};
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::near_field::simulated::Surface;
use crate::physics::near_field::{Cylindrical, Planar, Run, Spherical, Transformed, back_project};
use crate::physics::patterns::reader::{
    Beams, Ends, Point, Precision, Reading, Summit, Trace, climb, grid_tops,
};
use crate::physics::{Error, Vec3};
use crate::texts::message;
use crate::units::*;
use source::Source;
use std::f64::consts::{FRAC_PI_2, PI};

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "near-field",
    topic: crate::texts::near_field::TOPIC_MEASUREMENT,
    texts: crate::texts::near_field::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::near_field::PRESET_DEAD_ELEMENT,
            inputs: &[("dead_element", "22")],
        },
        Preset {
            name: crate::texts::near_field::PRESET_CYLINDRICAL,
            inputs: &[
                ("geometry", "cylindrical"),
                ("columns", "2"),
                ("rows", "12"),
                ("scan_length", "60 λ"),
            ],
        },
        Preset {
            name: crate::texts::near_field::PRESET_SPHERICAL,
            inputs: &[("geometry", "spherical"), ("source", "aperture"), ("steer_theta", "20°")],
        },
    ],
    compute,
};

/// A lobe's best sample may be this far below its top, so the highest few are all climbed.
const RIVAL: f64 = 0.4;
const MOST_RIVALS: usize = 4;

fn inputs() -> Vec<Input> {
    [vec![frequency_input("500 MHz", "100 GHz", "10 GHz")], source::inputs()].concat()
}

/// The far field, on the antenna's own axes.
struct Solved<'a> {
    source: &'a Source,
    field: Box<dyn Transformed>,
    /// From the axis, along x and y.
    valid: [f64; 2],
    /// What makes the field's square the directivity.
    scale: f64,
}

impl Solved<'_> {
    fn directions(&self, [u, v]: [Run; 2]) -> Vec<Option<Direction>> {
        (0..u.count * v.count)
            .map(|i| Direction::from_uv(u.at(i % u.count), v.at(i / u.count)))
            .collect()
    }

    fn turned(
        &self,
        field: &dyn FarField,
        own: &[Option<Direction>],
        job: &Job,
    ) -> Result<Vec<Option<Field>>, Error> {
        let attitude = self.source.attitude;
        let outer: Vec<_> = own
            .iter()
            .flatten()
            .map(|own| Direction::along(attitude.outward(own.unit())))
            .collect();
        let mut fields =
            field.fields(&outer, &stage(job.progress, 0.5, 0.95))?.into_iter().zip(&outer);
        let inward = |own: Direction, (field, outer): (Field, &Direction)| {
            let (x, y) = outer.ludwig_axes();
            own.transverse(attitude.inward(x).times(field.x) + attitude.inward(y).times(field.y))
        };
        Ok(own.iter().map(|own| own.and_then(|own| Some(inward(own, fields.next()?)))).collect())
    }

    fn grid(&self, runs: [Run; 2], job: &Job) -> Result<Vec<Option<Field>>, Error> {
        match self.source.surface {
            Surface::Plane => self.field.grid(runs, job.progress),
            _ => self.turned(&*self.field, &self.directions(runs), job),
        }
    }

    fn directivity(&self, field: Option<Field>) -> f64 {
        field.map_or(f64::NAN, |field| field.gain() * self.scale)
    }

    fn at(&self, [u, v]: [f64; 2]) -> f64 {
        let toward = Direction::from_uv(u, v)
            .map(|own| Direction::along(self.source.attitude.outward(own.unit())));
        self.directivity(toward.and_then(|toward| self.field.field(toward).ok()))
    }

    /// The strongest valid direction, from a square map of the valid ones.
    fn peak(&self, map: &[f64], run: Run) -> Result<Summit<[f64; 2]>, Error> {
        let level = |&at: &[f64; 2]| if self.is_valid(at) { self.at(at) } else { f64::NAN };
        let mut best = Summit { at: [0.0; 2], power: 0.0 };
        for top in grid_tops(map, run.count, RIVAL).into_iter().take(MOST_RIVALS) {
            let start = [run.at(top % run.count), run.at(top / run.count)];
            let summit = climb(start, run.step / 2.0, run.step / 100.0, &|at| {
                Ok(at.iter().map(level).collect())
            })?;
            best = if summit.power > best.power * (1.0 + 1e-4) { summit } else { best };
        }
        Ok(best)
    }

    fn is_valid(&self, [u, v]: [f64; 2]) -> bool {
        (u / self.valid[0].sin()).hypot(v / self.valid[1].sin()) <= 1.0
    }
}

/// A line through the peak: the sines along it, the directivity from the scan, and the true one if that is known.
struct Cut {
    places: Vec<f64>,
    powers: Vec<f64>,
    truth: Vec<f64>,
    lobes: Reading,
}

fn transform(
    job: &Job,
    report: &mut Report,
    source: &Source,
) -> Result<(Box<dyn Transformed>, Vec<f64>), Error> {
    let (scan, wanted) = (&source.scan, source::order_for(source.size[1]));
    let highest = if source.surface == Surface::Sphere {
        Spherical::highest_order(scan)
    } else {
        (scan.axes[0].count - 1) / 2
    };
    if source.surface != Surface::Plane {
        report.work_old(
            "order",
            r"N = \left\lceil \pi \frac{`D`}{\lambda} \right\rceil + 10",
            &[ELECTRICAL_SIZE.of(source.size[1])],
            COUNT.of(wanted as f64),
        );
        report.value_old("mode_order", COUNT.of(wanted.min(highest) as f64));
        if highest + 5 < wanted {
            report.warn(
                message("warning-angle-step").with("most", ANGLE.of(180.0 / (wanted + 1) as f64)),
            );
        }
    }
    let straight = &scan.axes[match source.surface {
        Surface::Plane => 0..2,
        Surface::Cylinder => 1..2,
        Surface::Sphere => 0..0,
    }];
    if let Some(axis) = straight.iter().find(|axis| axis.step > 0.501) {
        report.warn(
            message("warning-step")
                .with("step", ELECTRICAL_SIZE.of(axis.step))
                .with("angle", degrees((1.0 / axis.step - 1.0).max(0.0).asin())),
        );
    }
    Ok(match source.surface {
        Surface::Plane => (Box::new(Planar::new(scan.clone())?), Vec::new()),
        Surface::Cylinder => (Box::new(Cylindrical::new(scan, wanted)?), Vec::new()),
        Surface::Sphere => {
            let modes = Spherical::new(scan, wanted, &stage(job.progress, 0.4, 0.5))?;
            let spectrum = modes.spectrum();
            (Box::new(modes), spectrum)
        }
    })
}

/// Along x and y. Beyond them, a ray from the antenna's edge misses the scan.
fn valid_angles(report: &mut Report, source: &Source) -> Result<[f64; 2], Stop> {
    let lengths = source.scan.axes.map(|axis| axis.step * (axis.count - 1) as f64);
    let angle = |length: f64| ((length - source.size[0]) / (2.0 * source.scan.distance)).atan();
    let (length, valid) = match source.surface {
        Surface::Plane => (lengths[0].min(lengths[1]), lengths.map(angle)),
        Surface::Cylinder => (lengths[1], [FRAC_PI_2, angle(lengths[1])]),
        Surface::Sphere => return Ok([FRAC_PI_2; 2]),
    };
    if angle(length) < 0.02 {
        return Err(refuse_old(
            if source.truth.is_some() { "scan_length" } else { "antenna_size" },
            "error-short-scan",
        ));
    }
    let given = [length, source.size[0], source.scan.distance].map(|own| ELECTRICAL_SIZE.of(own));
    report.work_old(
        "valid",
        r"\theta_v = \arctan \frac{`L` - `D`}{2 \cdot `d`}",
        &given,
        degrees(angle(length)),
    );
    report.value_old("valid_angle", degrees(angle(length))).headline();
    Ok(valid)
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let source = source::read(job, report)?;
    report.hold_obstacle_old(source.truth.is_none(), "scan");
    let (scan, fault) =
        (&source.scan, blame(if source.truth.is_some() { "source" } else { "file" }));
    let powers: Vec<_> = scan.fields[0]
        .iter()
        .zip(&scan.fields[1])
        .map(|(a, b)| a.norm_sqr() + b.norm_sqr())
        .collect();
    let strongest = powers.iter().copied().fold(0.0, f64::max);
    if strongest < 1e-200 {
        return Err(refuse_old(
            if source.truth.is_some() { "dead_element" } else { "file" },
            "error-no-field",
        ));
    }
    report.group_old("scan");
    report.value_old("samples", COUNT.of(powers.len() as f64));
    let valid = valid_angles(report, &source)?;
    let width = scan.axes[0].count;
    let on_edge = |i: &usize| {
        *i < width
            || i + width >= powers.len()
            || (source.surface == Surface::Plane && (i + 1) % width < 2)
    };
    if source.surface != Surface::Sphere {
        let edge = decibels(
            (0..powers.len()).filter(on_edge).map(|i| powers[i]).fold(0.0, f64::max) / strongest,
        );
        report.value_old("edge_level", DECIBELS.of(edge));
        if edge > -25.0 {
            report.warn(message("warning-truncated").with("level", DECIBELS.of(edge)));
        }
    }
    let (field, spectrum) = transform(job, report, &source).map_err(&fault)?;
    let solved = Solved {
        source: &source,
        scale: 4.0 * PI / field.power(),
        field,
        valid,
    };

    let whole = [Run::between(
        -1.0,
        1.0,
        ((3.0 * source.size[0]) as usize).max(if source.surface == Surface::Plane {
            128
        } else {
            60
        }) | 1,
    ); 2];
    let map = solved.grid(whole, job).map_err(&fault)?;
    let place = |i: usize| [whole[0].at(i % whole[0].count), whole[1].at(i / whole[0].count)];
    let levels: Vec<_> = (0..map.len())
        .map(|i| if solved.is_valid(place(i)) { solved.directivity(map[i]) } else { f64::NAN })
        .collect();
    let Summit { at: peak, power: directivity } = solved.peak(&levels, whole[0]).map_err(&fault)?;
    let is_stronger_outside =
        map.iter().any(|&field| solved.directivity(field) > 2.0 * directivity);
    if source.surface != Surface::Sphere
        && (is_stronger_outside || !solved.is_valid(peak.map(|sine| 1.01 * sine)))
    {
        report.warn("warning-beam-outside");
    }
    let cut = |axis: usize| {
        let (half, mut runs) = (
            (1.0 - peak[1 - axis].powi(2)).max(0.0).sqrt() * 0.9999,
            peak.map(|at| Run::between(at, at, 1)),
        );
        runs[axis] = Run::between(-half, half, (20.0 * source.size[0]).max(301.0) as usize);
        let point = |x: f64| if axis == 0 { [x, peak[1]] } else { [peak[0], x] };
        let places: Vec<_> = (0..runs[axis].count).map(|i| runs[axis].at(i)).collect();
        let levels = |fields: Vec<Option<Field>>| {
            fields.into_iter().map(|field| solved.directivity(field)).collect::<Vec<_>>()
        };
        let powers = levels(solved.grid(runs, job)?);
        let truth = source
            .truth
            .as_ref()
            .map(|slots| solved.turned(slots, &solved.directions(runs), job))
            .transpose()?
            .map(levels)
            .unwrap_or_default();
        let trusted: Vec<_> = places
            .iter()
            .zip(&powers)
            .map(|(&x, &power)| if solved.is_valid(point(x)) { power } else { 0.0 })
            .collect();
        let exact = |x: f64| solved.at(point(x));
        // A measured scan is noisy, and a simulated one ripples where it is cut off.
        let mut trace =
            Trace::new(&places, &powers, Ends::Edge, Precision::SAMPLED).refined_by(&exact);
        trace.points.retain(|sample| solved.is_valid(point(sample.place)));
        let lobes =
            trace.read_at(Point { place: peak[axis], power: directivity }, Beams::default());
        let compared = truth
            .iter()
            .zip(&trusted)
            .filter(|(truth, own)| **truth > 1e-3 * directivity && **own > 0.0);
        let error =
            compared.map(|(truth, own)| decibels(own / truth).abs()).fold(f64::NAN, f64::max);
        Ok((Cut { places, powers, truth, lobes }, error))
    };
    let [(xz, first), (yz, second)] = [cut(0).map_err(&fault)?, cut(1).map_err(&fault)?];
    let formula = r"D = \frac{4\pi \, |F|^2_\mathrm{peak}}{\oint |F|^2 \, d\Omega}";
    report
        .work_old("directivity", formula, &[], GAIN.of(decibels(directivity)))
        .note(job.say(format!("note-{}", job.choice("geometry"))));
    report.group_old("beam");
    report.value_old("directivity", GAIN.of(decibels(directivity))).headline();
    report.value_old("beamwidth_xz", degrees(xz.lobes.beamwidth_of_sines())).headline();
    report.value_old("beamwidth_yz", degrees(yz.lobes.beamwidth_of_sines()));
    let side_lobe = xz.lobes.side_lobe_level().max(yz.lobes.side_lobe_level());
    report.value_old("side_lobe_level", DECIBELS.of(side_lobe)).headline();
    report_shoulder(report, xz.lobes.shoulder_level().max(yz.lobes.shoulder_level()), side_lobe);
    report.values_old(&[
        ("beam_x", degrees(peak[0].asin())),
        ("beam_y", degrees(peak[1].asin())),
        ("greatest_error", DECIBELS.of(first.max(second))),
    ]);

    let aperture =
        |places| back_project(&map, whole, valid[0].min(valid[1]).sin().min(0.97), places);
    if let Some((lattice, amplitudes)) = &source.elements {
        let shares: Vec<_> = aperture(*lattice)
            .iter()
            .zip(amplitudes)
            .map(|(power, amplitude)| -power / amplitude.powi(2))
            .collect();
        let faintest = index_of_max(&shares).unwrap_or(0);
        let level = decibels(shares[faintest] * shares.len() as f64 / shares.iter().sum::<f64>());
        report.group_old("aperture");
        report.value_old("faintest_element", COUNT.of(faintest as f64 + 1.0)).headline =
            level < -6.0;
        report.value_old("faintest_level", DECIBELS.of(level));
    }
    if job.wants_figures {
        let reach = Vec3::new(0.7 * source.size[0], 0.7, 0.0).length();
        figures::report_all(job, report, &solved, &[xz, yz], &levels, &powers, &spectrum);
        figures::report_aperture(
            job,
            report,
            &aperture([Run::between(-reach, reach, 101); 2]),
            reach,
        );
    }
    Ok(())
}
