//! From values to pixels along one axis, with round ticks.

use super::zoom::Zoom;
use crate::figure::Axis;
use crate::math::bounds;
use crate::texts::Language;
use crate::units::significant;
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Scale {
    /// The logarithms of the ends, on a logarithmic axis.
    pub ends: [f64; 2],
    pub pixels: [f64; 2],
    log: bool,
    /// Its labels start again past 180°.
    pub is_longitude: bool,
}

impl Scale {
    /// Over the axis's own range, or else over the data with a share `margin` to spare at each end.
    pub(crate) fn fit(axis: &Axis, data: &mut dyn Iterator<Item = f64>, margin: f64) -> Self {
        let warp = |x: f64| if axis.log { x.log10() } else { x };
        let (low, high) = match axis.range {
            Some(range) => bounds(range.map(warp)),
            None => bounds(data.map(warp))
                .map(|(low, high)| (low - margin * (high - low), high + margin * (high - low))),
        }
        .unwrap_or((0.0, 1.0));
        // A constant still needs an axis with some length.
        let flat = high - low <= 1e-9 * high.abs().max(low.abs()).max(1e-200);
        let spare = if !flat {
            0.0
        } else if low.abs() < 1e-200 {
            1.0
        } else {
            0.05 * low.abs()
        };
        Self {
            ends: [low - spare, high + spare],
            pixels: [0.0, 1.0],
            log: axis.log,
            is_longitude: false,
        }
    }

    pub(crate) fn linear(from: f64, to: f64) -> Self {
        Self {
            ends: [from, to],
            pixels: [0.0, 1.0],
            log: false,
            is_longitude: false,
        }
    }

    /// `axis` is 0 for x and 1 for y.
    pub(crate) fn zoomed(self, zoom: Zoom, axis: usize) -> Self {
        let end = |side: f64| self.ends[0] + self.span() * (zoom.centre[axis] + side / zoom.factor);
        if zoom == Zoom::NONE { self } else { Self { ends: [end(-0.5), end(0.5)], ..self } }
    }

    pub(crate) fn value_at(&self, pixel: f64) -> f64 {
        let warped = self.ends[0]
            + self.span() * (pixel - self.pixels[0]) / (self.pixels[1] - self.pixels[0]);
        if self.log { 10f64.powf(warped) } else { warped }
    }

    pub(crate) fn onto(self, from: f64, to: f64) -> Self {
        Self { pixels: [from, to], ..self }
    }

    pub(crate) fn span(&self) -> f64 {
        self.ends[1] - self.ends[0]
    }

    pub(crate) fn length(&self) -> f64 {
        (self.pixels[1] - self.pixels[0]).abs()
    }

    pub(crate) fn at(&self, value: f64) -> f64 {
        let warped = if self.log { value.log10() } else { value };
        self.pixels[0] + (self.pixels[1] - self.pixels[0]) * (warped - self.ends[0]) / self.span()
    }

    pub(crate) fn as_written(&self, value: f64) -> f64 {
        if self.is_longitude && value.abs() > 180.0 {
            (value + 180.0).rem_euclid(360.0) - 180.0
        } else {
            value
        }
    }

    /// Round values at least about `spacing` pixels apart, with their labels.
    pub(crate) fn ticks(&self, spacing: f64, unit: &str, language: Language) -> Vec<(f64, String)> {
        let most = (self.length() / spacing).clamp(3.0, 40.0);
        let [low, high] = self.ends;
        let even =
            |low: f64, high: f64| RangedCoordf64::from(low..high).key_points(most as usize + 1);
        let multiples = |step: f64| {
            ((low / step - 1e-9).ceil() as i64..=(high / step + 1e-9).floor() as i64)
                .map(move |i| i as f64 * step)
        };
        let values: Vec<f64> = if self.log && self.span() >= 1.0 {
            let within: &[f64] = if 3.0 * self.span() <= most { &[1.0, 2.0, 5.0] } else { &[1.0] };
            let decades = (low.floor() as i32..=high.ceil() as i32)
                .step_by((self.span() / most).ceil() as usize);
            let all = decades
                .flat_map(|decade| within.iter().map(move |digit| digit * 10f64.powi(decade)));
            all.filter(|value| (low - 1e-9..=high + 1e-9).contains(&value.log10())).collect()
        } else if self.log {
            even(10f64.powf(low), 10f64.powf(high))
        } else if let Some(step) = [15.0, 30.0, 45.0, 60.0, 90.0, 180.0]
            .into_iter()
            .find(|step| self.span() / step <= most)
            && unit == "°"
            && self.span() >= 120.0
        {
            multiples(step).collect()
        } else {
            even(low, high)
        };
        let tidy =
            |value: f64| if !self.log && value.abs() < 1e-9 * self.span() { 0.0 } else { value };
        let label = |value: f64| {
            let text = significant(tidy(self.as_written(value)), 10, language);
            text.strip_prefix("1×").filter(|_| self.log).map_or(text.clone(), String::from)
        };
        values.into_iter().map(|value| (value, label(value))).collect()
    }
}
