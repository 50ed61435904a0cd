//! A rectangular horn's drawing, and the textbook curves that it lies on.

use super::labels::labels;
use crate::calculators::apertures::Wavelength;
use crate::calculators::apertures::sketch::Sketch;
use crate::calculators::frame::Job;
use crate::figure::{Axis, Chart, Ink, Plot, Series, Stroke};
use crate::math::decibels;
use crate::physics::apertures::{Flare, Mouth, Plane, PyramidalHorn, UniversalPattern};
use crate::texts::pyramidal_horn as text;
use crate::units::NUMBER;

/// In turns. The gain curves run to this lag, well past their maxima.
const LAST_LAG: f64 = 0.9;

/// The E plane above the H plane.
pub(super) fn sketch(
    job: &Job,
    wavelength: Wavelength,
    horn: &PyramidalHorn,
    mouth: &Mouth,
) -> Plot {
    let [width, height] = horn.mouth;
    let throat = -horn.length;
    let size = horn.length.max(width + height);
    let back = throat - 0.15 * size;
    let behind = back - 0.03 * size;
    let ahead = 0.1 * size;
    let mut sketch = Sketch::new(job, wavelength);
    for plane in Plane::BOTH {
        let flare = horn.flare(plane);
        let labels = labels(plane);
        let rim = flare.mouth / 2.0;
        let wall = flare.guide / 2.0;
        sketch.wavefront(rim, flare.apex_distance(), back);
        sketch.walls(Stroke::Thick, &[[back, wall], [throat, wall], [0.0, rim]]);
        sketch.dimension(labels.mouth_symbol, [ahead, -rim], [ahead, rim]);
        sketch.dimension(labels.guide_symbol, [behind, -wall], [behind, wall]);
        sketch.phase_centre(mouth.phase_centre(plane), size);
        sketch.label(labels.name, [throat, wall + 0.1 * size]);
        sketch.lift = -(width + height) / 2.0 - 0.12 * size;
    }
    let below = -width / 2.0 - 0.05 * size;
    sketch.dimension("L", [throat, below], [0.0, below]);
    sketch.into_plot()
}

/// This flare's pattern among those of other lags.
pub(super) fn universal_patterns(job: &Job, flare: Flare) -> Plot {
    let title = format!("({}/λ) sin θ", labels(flare.plane).mouth_symbol);
    let mut chart = Chart::new(
        Axis::new(title, "").range(0.0, UniversalPattern::REACH),
        Axis::new(job.say(text::AXIS_RELATIVE_LEVEL), "dB").range(-40.0, 1.0),
    );
    for (index, lag) in [0.0, 0.25, 0.5, 0.75].into_iter().enumerate() {
        let name = format!("s = {}", job.show(NUMBER.of(lag)));
        let curve = universal_curve(name, Ink::nth(index + 1), flare.plane, lag);
        chart.series.push(curve.stroke(Stroke::Thin));
    }
    let name = job.say(text::SERIES_THIS_HORN);
    Plot::Cartesian(chart.with(universal_curve(name, Ink::Blue, flare.plane, flare.lag())))
}

fn universal_curve(name: String, ink: Ink, plane: Plane, lag: f64) -> Series {
    let pattern = UniversalPattern::new(plane, lag);
    let point = |u| [u, decibels(pattern.at(u)).max(-99.0)];
    Series::traced(name, ink, [0.0, UniversalPattern::REACH], 161, &point)
}

/// The `directivity` on the axis, as each side of the mouth is changed at the same length.
pub(super) fn gain_curves(
    job: &Job,
    wavelength: Wavelength,
    horn: &PyramidalHorn,
    directivity: f64,
) -> Option<Plot> {
    let widest = horn.flare(Plane::H).mouth_for_lag(LAST_LAG);
    let mut chart = Chart::new(
        job.axis(text::AXIS_MOUTH_SIDE, wavelength.length(widest)),
        Axis::new(job.say(text::VALUE_DIRECTIVITY), "dBi"),
    );
    for flare in horn.flares() {
        let labels = labels(flare.plane);
        let present = flare.directivity_factor();
        let with_side =
            |mouth| directivity * Flare { mouth, ..flare }.directivity_factor() / present;
        let point = |side| [wavelength.metres(side), decibels(with_side(side))];
        let last = flare.mouth_for_lag(LAST_LAG);
        let sides = [flare.guide.max(0.15 * last).min(flare.mouth), last.max(flare.mouth)];
        chart.series.push(Series::traced(
            job.say(labels.mouth_side),
            labels.ink,
            sides,
            41,
            &point,
        ));
        let this_horn = [wavelength.metres(flare.mouth), decibels(directivity)];
        chart.series.push(Series::plain(labels.ink, Stroke::Dots, &[this_horn]));
    }
    (!chart.series.is_empty()).then(|| Plot::Cartesian(chart.in_axis_units()))
}
