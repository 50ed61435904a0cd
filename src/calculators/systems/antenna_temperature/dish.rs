//! A prime-focus dish beside a Cassegrain, and their best edge tapers.

use crate::calculators::frame::*;
use crate::calculators::systems::common::slider;
use crate::figure::*;
use crate::math::linspace;
use crate::physics::systems::spillover::{Dish, LEAST_DIAMETER, Optics, STRONGEST_TAPER, Station};
use crate::texts::antenna_temperature as text;
use crate::units::*;

choices! {
    impl Optics { "prime-focus" => Optics::PrimeFocus, "cassegrain" => Optics::Cassegrain }
}

inputs! {
    pub(super) struct DishInputs {
        optics: Optics = choice(),
        diameter: f64 = size("0.5 m", "70 m").default("3 m"),
        f_over_d: f64 = number(NUMBER, "0.3", "0.8").default("0.4").within(0.27, 3.0),
        edge_taper: f64 = number(DECIBELS, "-25 dB", "-6 dB")
            .default("-11 dB")
            .at_least(STRONGEST_TAPER)
            .below(0.0),
        magnification: f64 = number(NUMBER, "2", "10").default("5").within(1.0, 30.0).more(),
    }
}

pub(super) fn read(inputs: &DishInputs, wavelength: f64) -> Result<Dish, Stop> {
    let dish = Dish {
        optics: inputs.optics,
        diameter: inputs.diameter / wavelength,
        f_over_d: inputs.f_over_d,
        magnification: inputs.magnification,
        edge_taper: inputs.edge_taper,
    };
    if dish.edge_taper > dish.weakest_taper() {
        let why = text::ERROR_MUST_BE_AT_MOST.with("limit", DECIBELS.of(dish.weakest_taper()));
        return Err(refuse(DishInputs::edge_taper, why));
    }
    if dish.diameter < LEAST_DIAMETER {
        let why = text::ERROR_MUST_BE_AT_LEAST.with("limit", ELECTRICAL_SIZE.of(LEAST_DIAMETER));
        return Err(refuse(DishInputs::diameter, why));
    }
    Ok(dish)
}

/// A curve of the same dish with each kind of optics.
pub(super) fn with_both_optics(
    job: &Job,
    mut chart: Chart,
    dish: &Dish,
    places: &[f64],
    height: &dyn Fn(Dish, f64) -> f64,
) -> Chart {
    for (optics, ink) in [(Optics::PrimeFocus, Ink::nth(0)), (Optics::Cassegrain, Ink::nth(2))] {
        let name = job.say_choice(DishInputs::optics, optics);
        let dish = Dish { optics, ..*dish };
        chart = chart.with(Series::through(name, ink, places, &|x| height(dish, x)));
    }
    chart
}

/// The edge tapers that are best, in dB.
struct BestTapers {
    for_gain: f64,
    for_merit: f64,
}

pub(super) fn report_tapers(job: &Job, report: &mut Report, station: &Station, dish: &Dish) {
    let best = BestTapers {
        for_gain: dish.best_gain_taper(),
        for_merit: station.best_merit_taper(dish),
    };
    values(report, station, dish, &best);
    report.figure(text::FIGURE_TAPER, || against_taper(job, station, dish, &best));
    let inputs = vec![(DishInputs::edge_taper, format!("{:.2} dB", best.for_merit))];
    report.action(text::ACTION_BEST_TAPER, inputs).under(text::FIGURE_TAPER);
}

fn values(report: &mut Report, station: &Station, dish: &Dish, best: &BestTapers) {
    let best_merit = station.figure_of_merit(&dish.with_taper(best.for_merit));
    let with = |optics| TEMPERATURE.of(station.antenna_temperature(&Dish { optics, ..*dish }));
    report.group(text::GROUP_DISH);
    report.value(text::VALUE_BEST_MERIT_TAPER, DECIBELS.of(best.for_merit)).headline();
    report.value(text::VALUE_BEST_GAIN_TAPER, DECIBELS.of(best.for_gain)).headline();
    report.value(text::VALUE_BEST_G_OVER_T, MERIT.of(best_merit));
    report.value(text::VALUE_PRIME_FOCUS_TEMPERATURE, with(Optics::PrimeFocus));
    report.value(text::VALUE_CASSEGRAIN_TEMPERATURE, with(Optics::Cassegrain));
}

fn against_taper(job: &Job, station: &Station, dish: &Dish, best: &BestTapers) -> Drawing {
    let strongest = dish.edge_taper.min(best.for_merit).min(-25.0);
    let weakest = dish.weakest_sought_taper();
    let chart = Chart::new(
        Axis::new(job.label(DishInputs::edge_taper), "dB").range(strongest, weakest),
        Axis::new("G/T".into(), "dB/K"),
    )
    .marked(Mark::Vertical { x: best.for_gain, label: job.say(text::MARK_GAIN) })
    .marked(Mark::Vertical { x: best.for_merit, label: job.say(text::MARK_MERIT) });
    let merit = |dish: Dish, taper| station.figure_of_merit(&dish.with_taper(taper));
    let chart = with_both_optics(job, chart, dish, &linspace(strongest, weakest, 31), &merit);

    let taper = DECIBELS.of(dish.edge_taper);
    let span = [strongest, weakest - 0.1];
    let handle = slider(job, DishInputs::edge_taper, taper, station.figure_of_merit(dish), span);
    Drawing::new(Plot::Cartesian(chart)).handle(handle)
}
