//! The odd-order products of several carriers, against a receive band.

use super::common::power_input;
use crate::calculators::frame::*;
use crate::figure::*;
use crate::math::{bounds, decibels};
use crate::physics::systems::intermodulation::{Product, products};
use crate::texts::message;
use crate::units::*;

pub(crate) const CALCULATOR: Calculator = Calculator {
    id: "intermodulation",
    topic: crate::texts::intermodulation::TOPIC_LINKS,
    texts: crate::texts::intermodulation::FILES,
    inputs,
    presets: &[
        Preset {
            name: crate::texts::intermodulation::PRESET_GSM,
            inputs: &[("carriers", r#"["935 MHz", "960 MHz"]"#)],
        },
        Preset {
            name: crate::texts::intermodulation::PRESET_SATELLITE,
            inputs: &[
                ("carriers", r#"["7.3 GHz", "7.45 GHz", "7.7 GHz"]"#),
                ("receive_from", "7.9 GHz"),
                ("receive_to", "8.4 GHz"),
            ],
        },
    ],
    compute,
};

const MOST_CARRIERS: usize = 10;
const ORDERS: [(i32, &str); 3] = [(3, "third_order"), (5, "fifth_order"), (7, "seventh_order")];
/// Of a long list, only so many are worked through, and so many shown.
const MOST_NAMED: usize = 8;
const MOST_LISTED: usize = 32;

fn inputs() -> Vec<Input> {
    let frequency = |key, default| {
        Input::number(key, FREQUENCY, "100 MHz", "10000 MHz").default(default).within(1.0, 1e14)
    };
    vec![
        Input::new(
            "carriers",
            Kind::List {
                fields: vec![frequency("carrier", "950 MHz")],
                most: MOST_CARRIERS,
            },
        )
        .default(r#"["935 MHz", "960 MHz"]"#),
        frequency("receive_from", "890 MHz"),
        frequency("receive_to", "915 MHz"),
        power_input("carrier_power", "0 dBm", "50 dBm", "43 dBm").more(),
        power_input("intercept", "20 dBm", "130 dBm", "120 dBm").more(),
    ]
}

/// For showing only: the usual four digits would not tell neighbouring channels apart.
fn channel(frequency: f64) -> Amount {
    const MEGAHERTZ: &Quantity = &Quantity { base: &["MHz"], style: Style::Decimals(3), ..*NUMBER };
    if frequency < 1e6 { FREQUENCY.of(frequency) } else { MEGAHERTZ.of(frequency / 1e6) }
}

/// The step that adds up a product from its carriers.
fn work_product(report: &mut Report, product: &Product, carriers: &[f64]) {
    let (mut formula, mut given) = (String::new(), Vec::new());
    for sign in [1, -1] {
        for (index, multiple) in product.multiples.iter().enumerate().filter(|own| own.1 * sign > 0)
        {
            let times = if multiple.abs() > 1 {
                format!(r"{} \cdot ", multiple.abs())
            } else {
                String::new()
            };
            formula +=
                &format!(" {} {times}`f_{{{}}}`", if sign > 0 { '+' } else { '-' }, index + 1);
            given.push(channel(carriers[index]));
        }
    }
    report.work_old(
        "product",
        &format!("f = |{}|", &formula[3..]),
        &given,
        channel(product.frequency),
    );
}

fn compute(job: &Job, report: &mut Report) -> Result<(), Stop> {
    let carriers: Vec<_> = job.list("carriers").iter().map(|item| item.number("carrier")).collect();
    let band = job.number("receive_from")..=job.number("receive_to");
    if carriers.len() < 2 {
        return Err(refuse_old("carriers", "error-two-carriers"));
    } else if band.is_empty() {
        return Err(refuse_old(
            "receive_to",
            message("error-must-be-at-least").with("limit", FREQUENCY.of(*band.start())),
        ));
    }
    let all = ORDERS.map(|(order, _)| products(&carriers, order));
    let hits: Vec<_> =
        all.iter().flatten().filter(|product| band.contains(&product.frequency)).collect();
    let (power, intercept) =
        (decibels(job.number("carrier_power")) + 30.0, decibels(job.number("intercept")) + 30.0);
    let level = DBM.of(3.0 * power - 2.0 * intercept);
    report.group_old("band");
    report.value_old("products_in_band", COUNT.of(hits.len() as f64)).headline();
    if let Some(first) = hits.first() {
        report
            .value_old(
                "lowest_order_in_band",
                COUNT.of(first.multiples.iter().map(|m| f64::from(m.abs())).sum::<f64>()),
            )
            .headline();
        report.value_old("first_in_band", FREQUENCY.of(first.frequency)).headline().text =
            job.show(channel(first.frequency));
    }
    report.value_old("third_order_level", level).headline();
    report.value_old("third_order_suppression", DECIBELS.of(power - level.value.re)).headline();
    if power > intercept - 10.0 {
        report.warn("warning-compression");
    }
    if (1..carriers.len()).any(|index| carriers[..index].contains(&carriers[index])) {
        report.warn("warning-same-carrier");
    }
    let named: Vec<_> = if hits.is_empty() { all[0].iter().collect() } else { hits };
    named.into_iter().take(MOST_NAMED).for_each(|product| work_product(report, product, &carriers));
    report.work_old(
        "level",
        r"P_3 = 3 \cdot `P` - 2 \cdot `\mathrm{IP}_3`",
        &[DBM.of(power), DBM.of(intercept)],
        level,
    );

    let (low, high) =
        bounds(all[2].iter().map(|product| product.frequency).chain([*band.start(), *band.end()]))
            .unwrap_or_default();
    let margin = (0.04 * (high - low)).max(1e-6 * high);
    let axis = job
        .axis_old("axis-frequency", FREQUENCY.of(low.max(high / 10.0)))
        .range(low - margin, high + margin);
    let corners =
        [[*band.start(), 0.0], [*band.start(), 4.3], [*band.end(), 4.3], [*band.end(), 0.0]];
    let stems = |name, ink, places: &[f64], height: f64| {
        Series::new(name, ink, places.iter().flat_map(|&f| [[f, 0.0], [f, height], [f64::NAN; 2]]))
    };
    let mut chart = Chart::new(axis, Axis::new(job.say("axis-rank"), "").range(0.0, 4.5))
        .with(Series::new(job.say("series-band"), Ink::Green, corners).stroke(Stroke::Filled));
    chart
        .series
        .push(stems(job.say("input-carriers"), Ink::Blue, &carriers, 4.0).stroke(Stroke::Thick));
    report.group_old("products");
    for (index, ((_, key), products)) in ORDERS.into_iter().zip(&all).enumerate() {
        let mut frequencies: Vec<_> = products.iter().map(|product| product.frequency).collect();
        frequencies.dedup_by(|a, b| *a - *b < 1e-12 * high);
        let mut texts: Vec<_> =
            frequencies.iter().take(MOST_LISTED).map(|&own| job.show(channel(own))).collect();
        texts.extend((frequencies.len() > MOST_LISTED).then(|| "…".into()));
        report.list_old(key, FREQUENCY, &frequencies).text = texts.join("; ");
        frequencies.dedup_by(|a, b| *a - *b < 1e-3 * (high - low));
        chart.series.push(stems(
            job.say(format!("value-{key}")),
            [Ink::Orange, Ink::Purple, Ink::Gold][index],
            &frequencies,
            3.0 - index as f64,
        ));
    }
    report.figure_old("spectrum", Plot::Cartesian(chart.in_axis_units()));
    for (index, &carrier) in carriers.iter().enumerate() {
        let drag = Drag::along_x(
            Target::new_old("carriers", FREQUENCY.of(carrier))
                .item_old(index, "carrier")
                .within(1.0, 1e14),
        );
        report.handle_old(Handle::new(format!("f{}", index + 1), [carrier, 4.0], Ink::Blue, drag));
    }
    Ok(())
}
