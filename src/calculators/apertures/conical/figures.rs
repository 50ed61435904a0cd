//! A round horn's section.

use crate::calculators::apertures::Wavelength;
use crate::calculators::apertures::sketch::Sketch;
use crate::calculators::frame::Job;
use crate::figure::{Plot, Stroke};
use crate::physics::apertures::wall::{RING_DEPTH, RING_PITCH, slot_depth};
use crate::physics::apertures::{ConicalHorn, Mouth, Wall};

/// More slots could not be told apart, and are drawn as this many at a wider pitch.
const MOST_SLOTS: usize = 48;

pub(super) fn sketch(job: &Job, wavelength: Wavelength, horn: &ConicalHorn, mouth: &Mouth) -> Plot {
    let mut sketch = Sketch::new(job, wavelength);
    match horn.wall {
        Wall::ChokeRing => choke_rings(&mut sketch, horn.diameter / 2.0),
        _ => cone(&mut sketch, horn, mouth),
    }
    sketch.into_plot()
}

fn choke_rings(sketch: &mut Sketch, rim: f64) {
    let mut wall = vec![[-1.0, rim]];
    for ring in 0..4 {
        let radius = rim + RING_PITCH * f64::from(ring);
        wall.extend([[-RING_DEPTH, radius], [0.0, radius], [-RING_DEPTH, radius]]);
    }
    let above = rim + 3.7 * RING_PITCH;
    sketch.construction_line(&[[-1.0, 0.0], [0.3, 0.0]]);
    sketch.walls(Stroke::Thick, &wall);
    sketch.dimension("d", [0.25, -rim], [0.25, rim]);
    sketch.dimension("λ/4", [-RING_DEPTH, above], [0.0, above]);
}

fn cone(sketch: &mut Sketch, horn: &ConicalHorn, mouth: &Mouth) {
    let rim = horn.diameter / 2.0;
    let neck = horn.throat_diameter() / 2.0;
    let throat = -horn.flare_length();
    let apex = horn.apex_distance();
    let size = horn.flare_length().max(horn.diameter);
    let back = (throat - 0.15 * size).min(-apex.min(1.5 * size));
    let slots = if horn.wall == Wall::Corrugated { slots(horn) } else { Vec::new() };

    sketch.wavefront(rim, apex, back);
    let wall = [&[[back, neck], [throat, neck]], &slots[..], &[[0.0, rim]]].concat();
    sketch.walls(if slots.is_empty() { Stroke::Thick } else { Stroke::Solid }, &wall);
    sketch.dimension("d", [0.14 * size, -rim], [0.14 * size, rim]);
    if -apex >= back {
        let aside = 0.05 * size + if slots.is_empty() { 0.0 } else { 0.5 };
        sketch.construction_line(&[[throat, neck], [-apex, 0.0], [throat, -neck]]);
        sketch.dimension("R", [-apex, -aside], [0.0, -rim - aside]);
    }
    sketch.phase_centre(mouth.mean_phase_centre(), size);
}

/// The corners of the corrugations in the upper wall.
fn slots(horn: &ConicalHorn) -> Vec<[f64; 2]> {
    let count = (horn.corrugation_count() as usize).min(MOST_SLOTS);
    let neck = horn.throat_diameter() / 2.0;
    let rise = horn.diameter / 2.0 - neck;
    let on_wall = |share: f64| [(share - 1.0) * horn.flare_length(), neck + share * rise];
    let mut corners = Vec::new();
    for slot in 0..count {
        let [start, radius] = on_wall((slot as f64 + 0.2) / count as f64);
        let [end, end_radius] = on_wall((slot as f64 + 0.9) / count as f64);
        let bottom = radius + slot_depth(slot, 2.0 * radius);
        corners.extend([[start, radius], [start, bottom], [end, bottom], [end, end_radius]]);
    }
    corners
}
