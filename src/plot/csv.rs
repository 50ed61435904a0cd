//! A figure's numbers as CSV.

use crate::figure::{Balloon, Bars, Chart, Figure, Map, MapSample, Plot, Series, Smith, Space};
use crate::formats::csv::Table;

/// One row for each sample. Curves need not share their x, so each row names its curve.
pub(crate) fn csv(figure: &Figure) -> String {
    let mut table = Table::default();
    match &figure.plot {
        Plot::Cartesian(chart)
        | Plot::Polar(chart)
        | Plot::Profile(chart)
        | Plot::Diagram(chart)
        | Plot::Earth(chart) => write_curves(&mut table, &figure.title, chart),
        Plot::Smith(Smith { chart, .. }) => write_reflections(&mut table, &figure.title, chart),
        Plot::Map(map) => write_map(&mut table, map),
        Plot::Bars(bars) => write_bars(&mut table, &figure.title, bars),
        Plot::Space(Space { pattern: Some(balloon), .. }) => write_pattern(&mut table, balloon),
        Plot::Space(space) => write_shapes(&mut table, space),
    }
    table.finish()
}

fn named(chart: &Chart) -> impl Iterator<Item = &Series> {
    chart.series.iter().filter(|series| !series.name.is_empty())
}

fn write_curves(table: &mut Table, title: &str, chart: &Chart) {
    table.row(&[title, &chart.x.title(), &chart.y.title()], &[]);
    for series in named(chart) {
        for point in series.points() {
            table.row(&[&series.name], &point);
        }
    }
}

fn write_reflections(table: &mut Table, title: &str, chart: &Chart) {
    let parameter = chart.series.iter().find_map(|series| series.parameter.as_ref());
    let parameter = parameter.map(|(axis, _)| axis.title()).unwrap_or_default();
    table.row(&[title, "Re Γ", "Im Γ", &parameter], &[]);
    for series in named(chart) {
        for (index, [x, y]) in series.points().enumerate() {
            let along = series.parameter.as_ref().map(|(axis, values)| values[index] / axis.factor);
            table.row(&[&series.name], &[x, y, along.unwrap_or(f64::NAN)]);
        }
    }
}

fn write_map(table: &mut Table, map: &Map) {
    table.row(&[&map.chart.x.title(), &map.chart.y.title(), &map.scale.title()], &[]);
    for row in 0..map.rows() {
        for column in 0..map.columns {
            let MapSample { at: [x, y], value } = map.sample(column, row);
            table.row(&[], &[x, y, value]);
        }
    }
}

fn write_bars(table: &mut Table, title: &str, bars: &Bars) {
    table.row(&[title, &bars.axis.title(), "Δ"], &[]);
    for bar in &bars.bars {
        table.row(&[&bar.label], &[bar.to, bar.to - bar.from]);
    }
}

fn write_pattern(table: &mut Table, balloon: &Balloon) {
    table.row(&["θ (°)", "φ (°)", &balloon.scale.title()], &[]);
    let mut levels = balloon.levels.iter();
    for &phi in balloon.phi.iter() {
        for (&theta, &level) in balloon.theta.iter().zip(&mut levels) {
            table.row(&[], &[theta, phi, level]);
        }
    }
}

fn write_shapes(table: &mut Table, space: &Space) {
    table.row(&["#", "x", "y", "z"], &[]);
    let surfaces = space.surfaces.iter().map(|surface| &surface.points);
    let curves = space.curves.iter().map(|curve| &curve.points);
    for (number, points) in (1..).zip(surfaces.chain(curves)) {
        for &[x, y, z] in points {
            table.row(&[], &[f64::from(number), x, y, z]);
        }
    }
}
