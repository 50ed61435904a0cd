//! The bindings for the page. They are private to it: the public JavaScript API is www/api.ts.

#[cfg(feature = "catalogue")]
mod catalogue;
mod picture;

use crate::{Cancelled, Progress, Refusal, explore};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use wasm_bindgen::prelude::*;

#[cfg(feature = "threads")]
#[allow(unused_imports, reason = "the import is what links the export in")]
pub use wasm_bindgen_rayon::init_thread_pool;

/// With threads the page reads and writes these in the shared memory. See www/engine/protocol.ts.
#[repr(C)]
struct Signals {
    stop: AtomicU32,
    /// In millionths.
    progress: AtomicU32,
    /// A count that shows the work to be alive.
    reports: AtomicU32,
}

static SIGNALS: Signals = Signals {
    stop: AtomicU32::new(0),
    progress: AtomicU32::new(0),
    reports: AtomicU32::new(0),
};

#[wasm_bindgen]
extern "C" {
    /// Without threads, how the worker hears of progress.
    #[wasm_bindgen(js_name = boresightProgress)]
    fn tell_progress(fraction: f64);

    /// The worker calls `make` if it is time for another draft.
    #[wasm_bindgen(js_name = boresightDraft)]
    fn offer_draft(make: &dyn Fn() -> JsValue);
}

struct Page;

impl Progress for Page {
    fn report(&self, fraction: f64) -> Result<(), Cancelled> {
        let Signals { stop, progress, reports } = &SIGNALS;
        progress.fetch_max((fraction * 1e6) as u32, Relaxed);
        reports.fetch_add(1, Relaxed);
        if cfg!(not(feature = "threads")) {
            tell_progress(f64::from(progress.load(Relaxed)) / 1e6);
        }
        if stop.load(Relaxed) == 0 { Ok(()) } else { Err(Cancelled) }
    }

    fn draft(&self, make: &dyn Fn() -> Box<dyn std::any::Any>) {
        offer_draft(&|| {
            make()
                .downcast_ref::<crate::Outcome>()
                .and_then(|draft| to_js(draft).ok())
                .unwrap_or_default()
        });
    }
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&Serializer::json_compatible().serialize_bytes_as_arrays(false))?)
}

/// A refusal is thrown as a plain object, and so can be told from a crash.
fn answer(answer: Result<impl Serialize, Refusal>) -> Result<JsValue, JsValue> {
    answer.map_or_else(|refusal| Err(to_js(&refusal)?), |answer| to_js(&answer))
}

#[wasm_bindgen]
pub fn signals_address() -> usize {
    (&raw const SIGNALS).addr()
}

/// `task` names a function of the API, and `request` is JSON.
#[wasm_bindgen]
pub fn perform(task: &str, request: &str) -> Result<JsValue, JsValue> {
    SIGNALS.progress.store(0, Relaxed);
    let request = serde_json::from_str(request).unwrap_or_default();
    match task {
        "run" => answer(crate::run(&request, &Page)),
        "download" => match crate::download(&request, &Page) {
            Ok(bytes) => Ok(js_sys::Uint8Array::from(&bytes[..]).into()),
            Err(refusal) => Err(to_js(&refusal)?),
        },
        "sweep" => answer(explore::sweep(&request, &Page)),
        "solve" => answer(explore::solve(&request, &Page)),
        "pose" => answer(explore::pose(&request, &Page)),
        "moodle" => answer(explore::moodle(&request, &Page)),
        _ => Err(JsError::new("unknown task").into()),
    }
}

/// Whether something has asked for the world's outlines since they were last found missing.
#[wasm_bindgen]
pub fn missed_world() -> bool {
    crate::formats::world::MISSED.swap(false, Relaxed)
}

#[wasm_bindgen]
pub fn supply_world(text: &str) {
    crate::formats::world::supply(text);
}
