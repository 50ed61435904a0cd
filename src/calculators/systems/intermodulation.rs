//! The odd-order products of several carriers, against a receive band.

use super::common::{ONE_WATT_IN_DBM, power};
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{bounds, decibels};
use crate::physics::systems::intermodulation::{Product, TwoTones, products};
use crate::texts::{Text, intermodulation as text};
use crate::units::*;
use std::ops::RangeInclusive;

calculator! {
    id: "intermodulation",
    topic: text::TOPIC_LINKS,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

const MOST_CARRIERS: usize = 10;
const LOWEST_FREQUENCY: f64 = 1.0;
const HIGHEST_FREQUENCY: f64 = 1e14;
/// Of a long list of products, only so many are worked through,
const MOST_WORKED: usize = 8;
/// and so many shown.
const MOST_LISTED: usize = 32;
/// In the spectrum. Each order's stems are shorter than those of the one before.
const CARRIER_HEIGHT: f64 = 4.0;

inputs! {
    struct Inputs {
        carriers: Vec<CarrierInputs> =
            list(CarrierInputs::declare(), MOST_CARRIERS).default(r#"["935 MHz", "960 MHz"]"#),
        receive_from: f64 = channel_frequency().default("890 MHz"),
        receive_to: f64 = channel_frequency().default("915 MHz"),
        carrier_power: f64 = power("0 dBm", "50 dBm").default("43 dBm").more(),
        intercept: f64 = power("20 dBm", "130 dBm").default("120 dBm").more(),
    }

    struct CarrierInputs {
        carrier: f64 = channel_frequency().default("950 MHz"),
    }
}

fn channel_frequency() -> Input {
    number(FREQUENCY, "100 MHz", "10000 MHz").within(LOWEST_FREQUENCY, HIGHEST_FREQUENCY)
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_GSM,
        inputs: &[("carriers", r#"["935 MHz", "960 MHz"]"#)],
    },
    Preset {
        name: text::PRESET_SATELLITE,
        inputs: &[
            ("carriers", r#"["7.3 GHz", "7.45 GHz", "7.7 GHz"]"#),
            ("receive_from", "7.9 GHz"),
            ("receive_to", "8.4 GHz"),
        ],
    },
];

/// The products of one order, and how they are shown.
struct Order {
    products: Vec<Product>,
    label: Text,
    ink: Ink,
}

/// All that lies along the frequency axis.
struct Spectrum {
    carriers: Vec<f64>,
    band: RangeInclusive<f64>,
    /// The third, fifth and seventh.
    orders: [Order; 3],
}

impl Spectrum {
    fn read(inputs: &Inputs) -> Result<Self, Stop> {
        let carriers: Vec<_> = inputs.carriers.iter().map(|item| item.carrier).collect();
        let band = inputs.receive_from..=inputs.receive_to;
        if carriers.len() < 2 {
            return Err(refuse(Inputs::carriers, text::ERROR_TWO_CARRIERS));
        }
        if band.is_empty() {
            let limit = FREQUENCY.of(inputs.receive_from);
            let why = text::ERROR_MUST_BE_AT_LEAST.with("limit", limit);
            return Err(refuse(Inputs::receive_to, why));
        }
        let order = |order, label, ink| Order { products: products(&carriers, order), label, ink };
        let orders = [
            order(3, text::VALUE_THIRD_ORDER, Ink::Orange),
            order(5, text::VALUE_FIFTH_ORDER, Ink::Purple),
            order(7, text::VALUE_SEVENTH_ORDER, Ink::Gold),
        ];
        Ok(Self { carriers, band, orders })
    }

    /// The lowest order comes first.
    fn in_band(&self) -> Vec<&Product> {
        let all = self.orders.iter().flat_map(|order| &order.products);
        all.filter(|product| self.band.contains(&product.frequency)).collect()
    }

    /// The lowest and highest frequency. The highest order spreads furthest.
    fn extent(&self) -> [f64; 2] {
        let [.., highest] = &self.orders;
        let frequencies = highest.products.iter().map(|product| product.frequency);
        let edges = [*self.band.start(), *self.band.end()];
        bounds(frequencies.chain(edges)).unwrap_or_default().into()
    }

    /// Each once, though several products may give it but for rounding.
    fn frequencies(&self, order: &Order) -> Vec<f64> {
        let [_, highest] = self.extent();
        let all = order.products.iter().map(|product| product.frequency);
        thinned(all.collect(), 1e-12 * highest)
    }
}

/// Leaves out the rising `frequencies` that follow within `spacing` of one that is kept.
fn thinned(mut frequencies: Vec<f64>, spacing: f64) -> Vec<f64> {
    frequencies.dedup_by(|next, kept| *next - *kept < spacing);
    frequencies
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let spectrum = Spectrum::read(inputs)?;
    let tones = TwoTones {
        power: decibels(inputs.carrier_power) + ONE_WATT_IN_DBM,
        intercept: decibels(inputs.intercept) + ONE_WATT_IN_DBM,
    };
    report.warn_if(tones.is_compressed(), text::WARNING_COMPRESSION);
    report.warn_if(has_repeat(&spectrum.carriers), text::WARNING_SAME_CARRIER);
    let in_band = spectrum.in_band();
    band_values(job, report, &in_band, &tones);
    product_values(job, report, &spectrum);
    working(report, &spectrum, in_band, &tones);
    report.figure(text::FIGURE_SPECTRUM, || draw_spectrum(job, &spectrum));
    Ok(())
}

fn has_repeat(carriers: &[f64]) -> bool {
    (1..carriers.len()).any(|index| carriers[..index].contains(&carriers[index]))
}

/// For showing only: the usual four digits would not tell neighbouring channels apart.
fn channel(frequency: f64) -> Amount {
    const MEGAHERTZ: &Quantity = &Quantity { base: &["MHz"], style: Style::Decimals(3), ..*NUMBER };
    if frequency < 1e6 { FREQUENCY.of(frequency) } else { MEGAHERTZ.of(frequency / 1e6) }
}

fn band_values(job: &Job, report: &mut Report, in_band: &[&Product], tones: &TwoTones) {
    report.group(text::GROUP_BAND);
    report.value(text::VALUE_PRODUCTS_IN_BAND, COUNT.of(in_band.len() as f64)).headline();
    if let Some(first) = in_band.first() {
        let order = COUNT.of(f64::from(first.order()));
        report.value(text::VALUE_LOWEST_ORDER_IN_BAND, order).headline();
        let value = report.value(text::VALUE_FIRST_IN_BAND, FREQUENCY.of(first.frequency));
        value.headline().text = job.show(channel(first.frequency));
    }
    report.value(text::VALUE_THIRD_ORDER_LEVEL, DBM.of(tones.third_order_level())).headline();
    let suppression = DECIBELS.of(tones.third_order_suppression());
    report.value(text::VALUE_THIRD_ORDER_SUPPRESSION, suppression).headline();
}

fn product_values(job: &Job, report: &mut Report, spectrum: &Spectrum) {
    report.group(text::GROUP_PRODUCTS);
    for order in &spectrum.orders {
        let frequencies = spectrum.frequencies(order);
        let listed = frequencies.iter().take(MOST_LISTED);
        let mut shown: Vec<_> = listed.map(|&frequency| job.show(channel(frequency))).collect();
        if frequencies.len() > MOST_LISTED {
            shown.push("…".into());
        }
        report.list(order.label, FREQUENCY, &frequencies).text = shown.join("; ");
    }
}

/// Works through the products in the band, or else those of the third order.
fn working(report: &mut Report, spectrum: &Spectrum, in_band: Vec<&Product>, tones: &TwoTones) {
    let [third, ..] = &spectrum.orders;
    let worked = if in_band.is_empty() { third.products.iter().collect() } else { in_band };
    for product in worked.iter().take(MOST_WORKED) {
        work_product(report, product, &spectrum.carriers);
    }
    report.work(
        text::STEP_LEVEL,
        r"P_3 = 3 \cdot `P` - 2 \cdot `\mathrm{IP}_3`",
        &[DBM.of(tones.power), DBM.of(tones.intercept)],
        DBM.of(tones.third_order_level()),
    );
}

/// Adds up a product from its carriers, with the positive terms first.
fn work_product(report: &mut Report, product: &Product, carriers: &[f64]) {
    let mut sum = String::new();
    let mut given = Vec::new();
    for (sign, operator) in [(1, " + "), (-1, " - ")] {
        for (index, multiple) in product.multiples.iter().enumerate() {
            if multiple.signum() != sign {
                continue;
            }
            if !sum.is_empty() {
                sum += operator;
            }
            if multiple.abs() > 1 {
                sum += &format!(r"{} \cdot ", multiple.abs());
            }
            sum += &format!("`f_{{{}}}`", index + 1);
            given.push(channel(carriers[index]));
        }
    }
    report.work(text::STEP_PRODUCT, &format!("f = |{sum}|"), &given, channel(product.frequency));
}

fn draw_spectrum(job: &Job, spectrum: &Spectrum) -> Drawing {
    let [low, high] = spectrum.extent();
    let margin = f64::max(0.04 * (high - low), 1e-6 * high);
    let across = job.axis(text::AXIS_FREQUENCY, FREQUENCY.of(low.max(high / 10.0)));
    let (from, to) = spectrum.band.clone().into_inner();
    let band = [[from, 0.0], [from, 4.3], [to, 4.3], [to, 0.0]];
    let carriers =
        stems(job.label(Inputs::carriers), Ink::Blue, &spectrum.carriers, CARRIER_HEIGHT);
    let mut chart = Chart::new(
        across.range(low - margin, high + margin),
        Axis::new(job.say(text::AXIS_RANK), "").range(0.0, 4.5),
    )
    .with(Series::new(job.say(text::SERIES_BAND), Ink::Green, band).stroke(Stroke::Filled))
    .with(carriers.stroke(Stroke::Thick));
    let mut height = CARRIER_HEIGHT;
    for order in &spectrum.orders {
        height -= 1.0;
        let places = thinned(spectrum.frequencies(order), 1e-3 * (high - low));
        chart = chart.with(stems(job.say(order.label), order.ink, &places, height));
    }
    let handles = spectrum.carriers.iter().enumerate();
    let handles = handles.map(|(index, &carrier)| carrier_handle(index, carrier));
    Drawing::new(Plot::Cartesian(chart.in_axis_units())).handles(handles)
}

fn stems(name: String, ink: Ink, places: &[f64], height: f64) -> Series {
    Series::new(name, ink, places.iter().flat_map(|&x| [[x, 0.0], [x, height], [f64::NAN; 2]]))
}

fn carrier_handle(index: usize, carrier: f64) -> Handle {
    let target = Target::new(Inputs::carriers, FREQUENCY.of(carrier))
        .item(index, CarrierInputs::carrier)
        .within(LOWEST_FREQUENCY, HIGHEST_FREQUENCY);
    Handle::new(
        format!("f{}", index + 1),
        [carrier, CARRIER_HEIGHT],
        Ink::Blue,
        Drag::along_x(target),
    )
}
