//! Every value of a calculator against one of its inputs.

use super::study::{Answer, Span, Study};
use crate::calculators::frame::{Datum, Value};
use crate::figure::{Axis, Chart, Figure, Ink, Mark, Plot, Series, Stroke};
use crate::texts::message;
use crate::units::NUMBER;
use crate::{Progress, Refusal};
use num_complex::Complex64;
use serde::Serialize;
use std::collections::BTreeMap;

const USUAL_POINTS: usize = 41;
const MOST_POINTS: u32 = 1001;

/// Serialize it for the JSON that docs/api.md describes.
#[derive(Clone, Debug, Serialize)]
pub struct Sweep {
    x: Vec<f64>,
    values: BTreeMap<String, Vec<Option<Datum>>>,
    warnings: Vec<String>,
    figures: Vec<Figure>,
}

/// Runs a request at `points` values of `input` between `from` and `to`, in parallel.
/// With `"hold": "dimensions"` the antenna stays as it is in the request, whatever its sizes were given in.
pub fn sweep(request: &serde_json::Value, progress: &dyn Progress) -> Result<Sweep, Refusal> {
    let mut study =
        Study::new(request, &["input", "from", "to", "points", "log", "hold"], progress)?;
    let span = study.span(request)?;
    let held = study.hold(request, &span)?.unwrap_or_default();
    let log = request["log"] == true;
    if log && span.from <= 0.0 {
        return Err(study.refusal("from", "error-log-range"));
    }
    let x = span.points(study.count(request, "points", USUAL_POINTS, [2, MOST_POINTS])?, log);
    let answers = study.scan(&span, &x, progress)?;
    let warnings = [held.caveats, warnings(&study, &span, &x, &answers)].concat();
    let mut sweep = Sweep { warnings, x, values: BTreeMap::new(), figures: vec![] };
    // A value may exist only over part of the range.
    for (key, value) in [&study.base]
        .into_iter()
        .chain(answers.iter().flatten())
        .flat_map(|outcome| &outcome.values.0)
    {
        if as_complex(&value.value).is_none() || sweep.values.contains_key(key) {
            continue;
        }
        let datum = |answer: &Answer| Some(answer.as_ref().ok()?.values.get(key)?.value.clone());
        let column: Vec<_> = answers.iter().map(datum).collect();
        let figure = figure(&study, &span, log, (key, value), &sweep.x, &column);
        sweep.figures.push(Figure { caption: held.statement.clone(), ..figure });
        sweep.values.insert(key.clone(), column);
    }
    Ok(sweep)
}

impl Sweep {
    #[cfg(feature = "cli")]
    pub(crate) fn figures(&self) -> &[Figure] {
        &self.figures
    }
}

fn as_complex(datum: &Datum) -> Option<Complex64> {
    match *datum {
        Datum::Number(x) => Some(x.into()),
        Datum::Complex(z) => Some(z),
        _ => None,
    }
}

/// How many points were refused and how many were warned of, each with the first as an example.
fn warnings(study: &Study, span: &Span, x: &[f64], answers: &[Answer]) -> Vec<String> {
    let summary = |id: &str, remark: fn(&Answer) -> Option<&String>| {
        let mut remarks =
            x.iter().zip(answers).filter_map(|(&x, answer)| Some((x, remark(answer)?)));
        let (at, why) = remarks.next()?;
        let said = message(id).with("count", remarks.count() + 1).with("all", x.len());
        Some(study.texts().say(said.with("at", span.quantity.of(at)).with("why", why.as_str())))
    };
    let refused = summary("sweep-refused", |answer| Some(&answer.as_ref().err()?.message));
    refused
        .into_iter()
        .chain(summary("sweep-warned", |answer| answer.as_ref().ok()?.warnings.first()))
        .collect()
}

fn figure(
    study: &Study,
    span: &Span,
    log: bool,
    (key, value): (&str, &Value),
    x: &[f64],
    column: &[Option<Datum>],
) -> Figure {
    let missing = Complex64::new(f64::NAN, f64::NAN);
    let y: Vec<_> =
        column.iter().map(|datum| datum.as_ref().and_then(as_complex).unwrap_or(missing)).collect();
    let size = y.iter().map(|z| z.norm()).filter(|size| size.is_finite()).fold(0.0, f64::max);
    let (across, up) = (
        span.quantity.unit_for(span.from.abs().max(span.to.abs())),
        value.quantity.unwrap_or(NUMBER).unit_for(size),
    );
    let (texts, input) = (study.texts(), study.label(&span.input));
    let axis = Axis {
        log,
        ..Axis::scaled(input.clone(), &across)
            .range(span.from / across.factor, span.to / across.factor)
    };
    let mut chart = Chart::new(axis, Axis::scaled(value.label.clone(), &up));
    let curve = |name: String, ink, part: fn(&Complex64) -> f64| {
        let series = Series::new(
            name,
            ink,
            x.iter().zip(&y).map(|(x, z)| [x / across.factor, part(z) / up.factor]),
        );
        if span.is_whole() { series.stroke(Stroke::Dots) } else { series }
    };
    if matches!(value.value, Datum::Complex(_)) {
        chart.series.push(curve(texts.say("real-part"), Ink::Blue, |z| z.re));
        chart.series.push(curve(texts.say("imaginary-part"), Ink::Orange, |z| z.im));
    } else {
        chart.series.push(curve(value.label.clone(), Ink::Blue, |z| z.re));
    }
    if let Some(&Datum::Number(now)) = study.base.resolved.get(span.input.key)
        && (span.from..=span.to).contains(&now)
    {
        chart.marks.push(Mark::Vertical {
            x: now / across.factor,
            label: span.quantity.of(now).show(texts.language),
        });
    }
    let said = |id: &str| {
        let named = message(id).with("value", value.label.as_str()).with("input", input.as_str());
        texts.say(
            named.with("from", span.quantity.of(span.from)).with("to", span.quantity.of(span.to)),
        )
    };
    Figure {
        caption: String::new(),
        id: key.into(),
        title: said("sweep-title"),
        description: said("sweep-description"),
        plot: Plot::Cartesian(chart),
        handles: Vec::new(),
    }
}
