//! A figure as the page holds it: drawn, read off, dragged, zoomed and exported.

use super::to_js;
use crate::figure::{Figure, Handle, Motion};
use crate::plot::canvas::{self, Drawn};
use crate::plot::frame::Frame;
use crate::plot::{self, View, Zoom, drag};
use serde_wasm_bindgen::from_value;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str =
    r#"import type { Figure, Grip, Reading, Setting, View, Zoom } from "core:types";"#;

/// A figure held for drawing.
#[wasm_bindgen]
pub struct Picture {
    figure: Figure,
    drawn: Drawn,
}

#[wasm_bindgen]
impl Picture {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Figure")] figure: JsValue,
    ) -> Result<Self, JsValue> {
        Ok(Self { figure: from_value(figure)?, drawn: Drawn::default() })
    }

    pub fn overlay(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Figure")] pinned: JsValue,
        name: &str,
    ) -> Result<(), JsValue> {
        plot::overlay::overlay(&mut self.figure, &from_value(pinned)?, name);
        Ok(())
    }

    pub fn draw(
        &mut self,
        canvas: &HtmlCanvasElement,
        #[wasm_bindgen(unchecked_param_type = "Partial<View>")] view: JsValue,
    ) -> Result<(), JsValue> {
        self.drawn = canvas::draw(&self.figure, from_value::<View>(view)?, canvas)?;
        Ok(())
    }

    #[wasm_bindgen(unchecked_return_type = "Reading | null")]
    pub fn nearest(&self, x: f64, y: f64) -> Result<JsValue, JsValue> {
        to_js(&self.drawn.nearest(x, y))
    }

    #[wasm_bindgen(unchecked_return_type = "Reading | null")]
    pub fn step(
        &self,
        track: usize,
        index: usize,
        along: isize,
        across: isize,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.drawn.step(track, index, along, across))
    }

    /// The seconds that a cycle of its motion takes, or 0 if nothing moves.
    pub fn period(&self) -> f64 {
        let series = self.figure.plot.chart().into_iter().flat_map(|chart| &chart.series);
        series.filter_map(|series| series.motion.as_ref()).map(Motion::period).fold(0.0, f64::max)
    }

    fn handle(&self, index: usize) -> Option<(&Frame, &Handle)> {
        self.drawn.frame.as_ref().zip(self.figure.handles.get(index))
    }

    #[wasm_bindgen(unchecked_return_type = "Grip[]")]
    pub fn grips(&self) -> Result<JsValue, JsValue> {
        let handles = (0..).map_while(|index| self.handle(index));
        to_js(&handles.map(|(frame, handle)| drag::grip(frame, handle)).collect::<Vec<_>>())
    }

    pub fn takes_click(&self, index: usize, x: f64, y: f64) -> bool {
        self.handle(index).is_some_and(|(frame, handle)| drag::takes_click(frame, handle, [x, y]))
    }

    #[wasm_bindgen(unchecked_return_type = "Setting[]")]
    pub fn drag(&self, index: usize, x: f64, y: f64) -> Result<JsValue, JsValue> {
        to_js(
            &self
                .handle(index)
                .map(|(frame, handle)| drag::drag(frame, handle, [x, y]))
                .unwrap_or_default(),
        )
    }

    #[wasm_bindgen(unchecked_return_type = "Setting[]")]
    pub fn nudge(&self, index: usize, x: f64, y: f64, pixels: f64) -> Result<JsValue, JsValue> {
        to_js(
            &self
                .handle(index)
                .map(|(frame, handle)| drag::nudge(frame, handle, [x, y], pixels))
                .unwrap_or_default(),
        )
    }

    #[wasm_bindgen(unchecked_return_type = "[number, number]")]
    pub fn anchor(&self) -> Result<JsValue, JsValue> {
        to_js(&self.drawn.frame.map_or([0.0; 2], |frame| frame.anchor()))
    }

    #[wasm_bindgen(unchecked_return_type = "Zoom")]
    pub fn zoom(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Zoom")] now: JsValue,
        by: f64,
        x: f64,
        y: f64,
        to_x: f64,
        to_y: f64,
    ) -> Result<JsValue, JsValue> {
        let now: Zoom = from_value(now)?;
        to_js(&self.drawn.frame.map_or(now, |frame| frame.zoom(now, by, [x, y], [to_x, to_y])))
    }

    pub fn svg(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Partial<View>")] view: JsValue,
    ) -> Result<String, JsValue> {
        Ok(plot::svg::svg(&self.figure, from_value(view)?))
    }

    pub fn csv(&self) -> String {
        plot::csv::csv(&self.figure)
    }
}
