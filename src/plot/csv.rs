//! A figure's numbers as CSV.

use crate::figure::{Figure, Plot, Smith};
use crate::formats::csv::Table;

/// One row for each sample. Curves need not share their x, so each row names its curve.
pub(crate) fn csv(figure: &Figure) -> String {
    let mut table = Table::default();
    match &figure.plot {
        Plot::Cartesian(chart)
        | Plot::Polar(chart)
        | Plot::Profile(chart)
        | Plot::Diagram(chart)
        | Plot::Earth(chart) => {
            table.row(&[&figure.title, &chart.x.title(), &chart.y.title()], &[]);
            for series in chart.series.iter().filter(|series| !series.name.is_empty()) {
                series.points().for_each(|point| table.row(&[&series.name], &point));
            }
        }
        Plot::Smith(Smith { chart, .. }) => {
            let parameter = chart.series.iter().find_map(|series| series.parameter.as_ref());
            table.row(
                &[
                    &figure.title,
                    "Re Γ",
                    "Im Γ",
                    &parameter.map(|own| own.0.title()).unwrap_or_default(),
                ],
                &[],
            );
            for series in chart.series.iter().filter(|series| !series.name.is_empty()) {
                for (i, [x, y]) in series.points().enumerate() {
                    let along = series
                        .parameter
                        .as_ref()
                        .map_or(f64::NAN, |(axis, values)| values[i] / axis.factor);
                    table.row(&[&series.name], &[x, y, along]);
                }
            }
        }
        Plot::Map(map) => {
            table.row(&[&map.chart.x.title(), &map.chart.y.title(), &map.scale.title()], &[]);
            (0..map.rows() * map.columns)
                .for_each(|i| table.row(&[], &map.sample(i % map.columns, i / map.columns)));
        }
        Plot::Bars(bars) => {
            table.row(&[&figure.title, &bars.axis.title(), "Δ"], &[]);
            bars.bars.iter().for_each(|bar| table.row(&[&bar.label], &[bar.to, bar.to - bar.from]));
        }
        Plot::Space(space) => match &space.pattern {
            Some(balloon) => {
                table.row(&["θ (°)", "φ (°)", &balloon.scale.title()], &[]);
                let angles = balloon
                    .phi
                    .iter()
                    .flat_map(|&phi| balloon.theta.iter().map(move |&theta| (theta, phi)));
                angles
                    .zip(balloon.levels.iter())
                    .for_each(|((theta, phi), &level)| table.row(&[], &[theta, phi, level]));
            }
            None => {
                table.row(&["#", "x", "y", "z"], &[]);
                let curves = space.curves.iter().map(|curve| &curve.points);
                for (index, points) in
                    space.surfaces.iter().map(|surface| &surface.points).chain(curves).enumerate()
                {
                    points
                        .iter()
                        .for_each(|&[x, y, z]| table.row(&[], &[index as f64 + 1.0, x, y, z]));
                }
            }
        },
    }
    table.finish()
}
