//! Every value of a calculator against one of its inputs.

use super::study::{Answer, Span, Study};
use crate::calculators::frame::{Datum, Value};
use crate::figure::{Axis, Chart, Figure, Ink, Mark, Plot, Series, Stroke};
use crate::texts::{Text, explore as text};
use crate::units::NUMBER;
use crate::{Progress, Refusal};
use num_complex::Complex64;
use serde::Serialize;
use std::collections::BTreeMap;

const USUAL_POINTS: usize = 41;
const MOST_POINTS: u32 = 1001;

/// Serialize it for the JSON that docs/api.md describes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Sweep {
    x: Vec<f64>,
    values: BTreeMap<String, Vec<Option<Datum>>>,
    warnings: Vec<String>,
    figures: Vec<Figure>,
}

/// Runs a request at `points` values of `input` between `from` and `to`, in parallel.
/// With `"hold": "dimensions"` the antenna stays as it is in the request, whatever its sizes were
/// given in.
pub fn sweep(request: &serde_json::Value, progress: &dyn Progress) -> Result<Sweep, Refusal> {
    let fields = ["input", "from", "to", "points", "log", "hold"];
    let mut study = Study::new(request, &fields, progress)?;
    let span = study.span(request)?;
    let held = study.hold(request, &span)?.unwrap_or_default();
    let is_logarithmic = request["log"] == true;
    if is_logarithmic && span.from <= 0.0 {
        return Err(study.refusal("from", text::ERROR_LOG_RANGE));
    }
    let count = study.count(request, "points", USUAL_POINTS, [2, MOST_POINTS])?;
    let x = span.points(count, is_logarithmic);
    let answers = study.scan(&span, &x, progress)?;
    let scan = Scan {
        study: &study,
        span: &span,
        is_logarithmic,
        x: &x,
        answers: &answers,
    };

    let mut values = BTreeMap::new();
    let mut figures = Vec::new();
    // A value may exist only over part of the range.
    let outcomes = [&study.base].into_iter().chain(answers.iter().flatten());
    for (key, value) in outcomes.flat_map(|outcome| &outcome.values.0) {
        if value.value.as_complex().is_some() && !values.contains_key(key) {
            let column = scan.column(key);
            figures.push(scan.figure(key, value, &column, &held.statement));
            values.insert(key.clone(), column);
        }
    }
    let warnings = [held.caveats, scan.warnings()].concat();
    Ok(Sweep { x, values, warnings, figures })
}

impl Sweep {
    #[cfg(feature = "cli")]
    pub(crate) fn figures(&self) -> &[Figure] {
        &self.figures
    }
}

/// The answer at each point of a sweep.
struct Scan<'a> {
    study: &'a Study<'a>,
    span: &'a Span,
    is_logarithmic: bool,
    x: &'a [f64],
    answers: &'a [Answer],
}

impl Scan<'_> {
    fn column(&self, key: &str) -> Vec<Option<Datum>> {
        let datum = |answer: &Answer| Some(answer.as_ref().ok()?.values.get(key)?.value.clone());
        self.answers.iter().map(datum).collect()
    }

    fn warnings(&self) -> Vec<String> {
        let refused =
            self.summary(text::SWEEP_REFUSED, |answer| Some(&answer.as_ref().err()?.message));
        let warned =
            self.summary(text::SWEEP_WARNED, |answer| answer.as_ref().ok()?.warnings.first());
        refused.into_iter().chain(warned).collect()
    }

    /// How many points have a remark, with the first as an example.
    fn summary(&self, summary: Text, remark: fn(&Answer) -> Option<&String>) -> Option<String> {
        let points = self.x.iter().zip(self.answers);
        let mut remarks = points.filter_map(|(&x, answer)| Some((x, remark(answer)?)));
        let (at, why) = remarks.next()?;
        let message = summary
            .with("count", remarks.count() + 1)
            .with("all", self.x.len())
            .with("at", self.span.quantity.of(at))
            .with("why", why.as_str());
        Some(self.study.texts().say(message))
    }

    fn figure(&self, key: &str, value: &Value, column: &[Option<Datum>], caption: &str) -> Figure {
        let say = |text: Text| {
            self.study.texts().say(self.study.about(text.into(), self.span, &value.label))
        };
        Figure {
            id: key.into(),
            title: say(text::SWEEP_TITLE),
            description: say(text::SWEEP_DESCRIPTION),
            caption: caption.into(),
            plot: Plot::Cartesian(self.chart(value, column).in_axis_units()),
            handles: Vec::new(),
        }
    }

    /// In base units.
    fn chart(&self, value: &Value, column: &[Option<Datum>]) -> Chart {
        const MISSING: Complex64 = Complex64::new(f64::NAN, f64::NAN);
        let span = self.span;
        let texts = self.study.texts();
        let y = column
            .iter()
            .map(|datum| datum.as_ref().and_then(Datum::as_complex).unwrap_or(MISSING));
        let y: Vec<_> = y.collect();
        let size = y.iter().map(|z| z.norm()).filter(|size| size.is_finite()).fold(0.0, f64::max);
        let x_unit = span.quantity.unit_for(span.from.abs().max(span.to.abs()));
        let y_unit = value.quantity.unwrap_or(NUMBER).unit_for(size);
        let x_axis = Axis::scaled(self.study.label(&span.input), &x_unit).range(span.from, span.to);
        let mut chart = Chart::new(
            Axis { log: self.is_logarithmic, ..x_axis },
            Axis::scaled(value.label.clone(), &y_unit),
        );
        if matches!(value.value, Datum::Complex(_)) {
            chart.series.push(self.series(texts.say(text::REAL_PART), Ink::Blue, &y, |z| z.re));
            chart
                .series
                .push(self.series(texts.say(text::IMAGINARY_PART), Ink::Orange, &y, |z| z.im));
        } else {
            chart.series.push(self.series(value.label.clone(), Ink::Blue, &y, |z| z.re));
        }
        let now = self.study.present(span.input.key);
        if let Some(x) = now.filter(|now| (span.from..=span.to).contains(now)) {
            chart.marks.push(Mark::Vertical { x, label: span.quantity.of(x).show(texts.language) });
        }
        chart
    }

    fn series(
        &self,
        name: String,
        ink: Ink,
        y: &[Complex64],
        part: fn(&Complex64) -> f64,
    ) -> Series {
        let series = Series::new(name, ink, self.x.iter().zip(y).map(|(&x, z)| [x, part(z)]));
        if self.span.is_whole() { series.stroke(Stroke::Dots) } else { series }
    }
}
