//! Pointing at a geostationary satellite, and the dish that receives it.

use super::common::*;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::constants::wavelength;
use crate::physics::systems::atmosphere::SkyPath;
use crate::physics::systems::geostationary::*;
use crate::texts::{earth_station as text, explore};
use crate::units::*;
use std::f64::consts::TAU;

calculator! {
    id: "earth-station",
    topic: text::TOPIC_LINKS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

inputs! {
    struct Inputs {
        latitude: f64 = number(ANGLE, "-80°", "80°").default("19.43°").within(-90.0, 90.0),
        longitude: f64 = longitude().default("-99.13°"),
        satellite_longitude: f64 = longitude().default("-113°"),

        [text::SECTION_LINK]
        frequency: f64 = weather_frequency("1 GHz", "50 GHz").default("12 GHz"),
        eirp: f64 = number(DBW, "30 dBW", "65 dBW").default("48 dBW").within(-100.0, 150.0),
        bandwidth: f64 = bandwidth().default("30 MHz"),
        required_carrier_to_noise: f64 = carrier_to_noise(),
        system_temperature: f64 = temperature("500 K").default("120 K").positive(),
        fade_margin: f64 = loss("10 dB"),
        aperture_efficiency: f64 =
            number(FRACTION, "40 %", "85 %").default("65 %").within(1e-3, 1.0).more(),
    }
}

fn longitude() -> Input {
    number(ANGLE, "-180°", "180°").within(-360.0, 360.0)
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_MEXICO,
        inputs: &[
            ("latitude", "19.43°"),
            ("longitude", "-99.13°"),
            ("satellite_longitude", "-113°"),
            ("fade_margin", "3 dB"),
        ],
    },
    Preset {
        name: text::PRESET_MADRID,
        inputs: &[
            ("latitude", "40.42°"),
            ("longitude", "-3.7°"),
            ("satellite_longitude", "19.2°"),
            ("eirp", "51 dBW"),
            ("fade_margin", "3 dB"),
        ],
    },
    Preset {
        name: text::PRESET_LA_PLATA,
        inputs: &[
            ("latitude", "-34.9°"),
            ("longitude", "-57.95°"),
            ("satellite_longitude", "-71.8°"),
            ("frequency", "4 GHz"),
            ("eirp", "38 dBW"),
            ("system_temperature", "80 K"),
        ],
    },
];

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    report.hold_caveat(true, explore::HOLD_EARTH_STATION);
    let latitude = inputs.latitude.to_radians();
    let eastward = inputs.satellite_longitude.to_radians() - inputs.longitude.to_radians();
    let sight = look(latitude, eastward);
    pointing_values(report, &sight);
    pointing_working(report, degrees(latitude), degrees(eastward), &sight);
    report.figure(text::FIGURE_MAP, || map(inputs, job));
    report.figure(text::FIGURE_ARC, || geostationary_arc(inputs, job, &sight));
    if !sight.is_above_horizon() {
        report.warn(text::WARNING_BELOW_HORIZON.with("angle", degrees(-sight.elevation)));
        return Ok(());
    }
    report.warn_if(sight.is_low(), text::WARNING_LOW);

    let downlink = downlink(inputs, &sight);
    warn_if_too_cold(report, downlink.system_temperature, downlink.gas_loss);
    dish_values(report, &downlink);
    dish_working(report, &downlink);
    if downlink.has_usual_dish() {
        report.figure(text::FIGURE_DISH, || against_diameter(job, &downlink));
        offer_design(report, inputs.frequency, downlink.smallest_diameter());
    } else {
        report.warn(text::WARNING_ODD_DISH);
    }
    Ok(())
}

fn downlink(inputs: &Inputs, sight: &Look) -> Downlink {
    Downlink {
        wavelength: wavelength(inputs.frequency),
        range: sight.range,
        eirp: inputs.eirp,
        gas_loss: SkyPath::clear(inputs.frequency, sight.elevation).gas,
        system_temperature: inputs.system_temperature,
        bandwidth: inputs.bandwidth,
        required_carrier_to_noise: inputs.required_carrier_to_noise,
        fade_margin: inputs.fade_margin,
        aperture_efficiency: inputs.aperture_efficiency,
    }
}

fn pointing_values(report: &mut Report, sight: &Look) {
    report.group(text::GROUP_POINTING);
    report.value(text::VALUE_AZIMUTH, degrees(sight.azimuth)).headline();
    report.value(text::VALUE_ELEVATION, degrees(sight.elevation)).headline();
    report.value(text::VALUE_SKEW, degrees(sight.skew)).headline();
    report.value(text::VALUE_SLANT_RANGE, LENGTH.of(sight.range)).headline();
    report.value(text::VALUE_DELAY, TIME.of(sight.delay()));
}

fn pointing_working(report: &mut Report, latitude: Amount, eastward: Amount, sight: &Look) {
    let central = degrees(sight.central_angle);
    let earth = LENGTH.of(EQUATORIAL_RADIUS);
    let orbit = LENGTH.of(ORBIT_RADIUS);
    report.work(
        text::STEP_CENTRAL,
        r"\gamma = \arccos(\cos `\phi` \cdot \cos `\Delta\lambda`)",
        &[latitude, eastward],
        central,
    );
    report.work(
        text::STEP_ELEVATION,
        r"E = \arctan \frac{\cos `\gamma` - `R` / `r`}{\sin `\gamma`}",
        &[central, earth, orbit],
        degrees(sight.elevation),
    );
    let formula = concat!(
        r"A = \operatorname{atan2}(\sin `\Delta\lambda`; \, ",
        r"-\sin `\phi` \cdot \cos `\Delta\lambda`) \bmod 360^\circ",
    );
    report.work(text::STEP_AZIMUTH, formula, &[eastward, latitude], degrees(sight.azimuth));
    report.work(
        text::STEP_RANGE,
        r"d = \sqrt{`R`^2 + `r`^2 - 2 \cdot `R` \cdot `r` \cos `\gamma`}",
        &[earth, orbit, central],
        LENGTH.of(sight.range),
    );
}

fn dish_values(report: &mut Report, downlink: &Downlink) {
    report.group(text::GROUP_LINK);
    report.value(text::VALUE_SMALLEST_DIAMETER, LENGTH.of(downlink.smallest_diameter())).headline();
    report.value(text::VALUE_REQUIRED_GAIN, GAIN.of(downlink.required_gain()));
    report.value(text::VALUE_G_OVER_T, MERIT.of(downlink.figure_of_merit()));
    report.value(text::VALUE_PATH_LOSS, DECIBELS.of(downlink.path_loss()));
    report.value(text::VALUE_ATMOSPHERIC_LOSS, DECIBELS.of(downlink.gas_loss));
}

fn dish_working(report: &mut Report, downlink: &Downlink) {
    let gain = GAIN.of(downlink.required_gain());
    report.work(
        text::STEP_GAIN,
        r"G = `C/N` + `kT_sB` + `L` - `\mathrm{EIRP}`",
        &[
            DECIBELS.of(downlink.design_carrier_to_noise()),
            DBW.of(downlink.noise_power()),
            DECIBELS.of(downlink.clear_sky_loss()),
            DBW.of(downlink.eirp),
        ],
        gain,
    );
    report.work(
        text::STEP_DIAMETER,
        r"D = \frac{`\lambda`}{\pi} \sqrt{\frac{10^{`G`/10}}{`\eta`}}",
        &[LENGTH.of(downlink.wavelength), gain, FRACTION.of(downlink.aperture_efficiency)],
        LENGTH.of(downlink.smallest_diameter()),
    );
}

fn offer_design(report: &mut Report, frequency: f64, diameter: f64) {
    let inputs = vec![
        (Inputs::frequency, FREQUENCY.of(frequency).written()),
        (Key::labelled(text::INPUT_DIAMETER), format!("{diameter:.3} m")),
    ];
    report.action(text::ACTION_DESIGN, inputs).opens("offset").under(text::FIGURE_DISH);
}

/// The same direction in the turn that starts at `from`. In degrees.
fn wrapped(angle: f64, from: f64) -> f64 {
    (angle - from).rem_euclid(360.0) + from
}

fn map(inputs: &Inputs, job: &Job) -> Drawing {
    let station = [inputs.longitude, inputs.latitude];
    let satellite =
        inputs.longitude + wrapped(inputs.satellite_longitude - inputs.longitude, -180.0);
    let chart = Chart::new(
        Axis::new(job.label(Inputs::longitude), "°"),
        Axis::new(job.label(Inputs::latitude), "°"),
    )
    .with(elevation_contour(job, satellite, 0.0, Ink::Sky))
    .with(elevation_contour(job, satellite, 30.0, Ink::Blue))
    .with(elevation_contour(job, satellite, 60.0, Ink::Green))
    .marked(Mark::Point { at: [satellite, 0.0], label: job.say(text::MARK_SATELLITE) })
    .marked(Mark::Point { at: station, label: String::new() });

    let drag = Drag::Axes {
        x: Some(Target::new(Inputs::longitude, ANGLE.of(1.0)).within(-360.0, 360.0)),
        y: Some(Target::new(Inputs::latitude, ANGLE.of(1.0)).within(-90.0, 90.0)),
    };
    let handle = Handle::new(job.say(text::MARK_STATION), station, Ink::Orange, drag);
    Drawing::new(Plot::Earth(chart)).handle(handle.following_clicks())
}

/// The `satellite`'s longitude and the `elevation` are in degrees.
fn elevation_contour(job: &Job, satellite: f64, elevation: f64, ink: Ink) -> Series {
    let point = |bearing: f64| {
        let place = place_with_elevation(elevation.to_radians(), bearing);
        [satellite + place.longitude.to_degrees(), place.latitude.to_degrees()]
    };
    let name = job.say(text::SERIES_ABOVE.with("angle", ANGLE.of(elevation)));
    Series::traced(name, ink, [0.0, TAU], 121, &point).stroke(Stroke::Filled)
}

fn geostationary_arc(inputs: &Inputs, job: &Job, sight: &Look) -> Drawing {
    // South of the equator the arc runs through north, where the azimuth would jump.
    let is_southern = inputs.latitude < 0.0;
    let from = if is_southern { -180.0 } else { 0.0 };
    let point =
        |look: &Look| [wrapped(look.azimuth.to_degrees(), from), look.elevation.to_degrees()];
    let mut rows = Vec::new();
    for eastward in linspace(-90.0, 90.0, 360) {
        let [x, y] = point(&look(inputs.latitude.to_radians(), eastward.to_radians()));
        rows.push([inputs.longitude + eastward, x, y]);
    }
    let label = job.label(Inputs::satellite_longitude);
    let longitudes = rows.iter().map(|&[longitude, ..]| wrapped(longitude, -180.0));
    let arc = Series {
        parameter: Some((Axis::new(label.clone(), "°"), longitudes.collect())),
        ..Series::new(job.say(text::SERIES_ARC), Ink::Blue, rows.iter().map(|&[_, x, y]| [x, y]))
    };
    let meridian = if is_southern { text::MARK_NORTH } else { text::MARK_SOUTH };
    let chart = Chart::new(
        Axis::new(job.say(text::VALUE_AZIMUTH), "°").range(from + 75.0, from + 285.0),
        Axis::new(job.say(text::INPUT_ELEVATION), "°").range(-10.0, 92.0),
    )
    .with(arc)
    .marked(Mark::Horizontal { y: 0.0, label: job.say(text::MARK_HORIZON) })
    .marked(Mark::Vertical { x: from + 180.0, label: job.say(meridian) });

    let target = Target::new(Inputs::satellite_longitude, ANGLE.of(1.0)).within(-360.0, 360.0);
    let handle = Handle::new(label, point(sight), Ink::Orange, Drag::path(&rows, target));
    Drawing::new(Plot::Cartesian(chart)).handle(handle.following_clicks())
}

fn against_diameter(job: &Job, downlink: &Downlink) -> Plot {
    let smallest = downlink.smallest_diameter();
    let diameters = linspace(0.3 * smallest, 3.0 * smallest, 82);
    let ratio = |diameter| downlink.carrier_to_noise(diameter);
    let required = downlink.required_carrier_to_noise;
    let design = [smallest, downlink.design_carrier_to_noise()];
    let chart = Chart::new(
        job.axis(text::AXIS_DIAMETER, LENGTH.of(3.0 * smallest)),
        Axis::new("C/N".into(), "dB"),
    )
    .with(Series::through(job.say(text::SERIES_CLEAR), Ink::Blue, &diameters, &ratio))
    .marked(Mark::Horizontal { y: required, label: job.say(text::MARK_NEEDED) })
    .marked(Mark::Point { at: design, label: job.show(LENGTH.of(smallest)) });
    Plot::Cartesian(chart.in_axis_units())
}
