//! Lets the served area be drawn on its map: tapped out anew, or changed by its corners.

use super::outline::CornerInputs;
use super::site::{Area, SiteInputs};
use crate::calculators::frame::*;
use crate::figure::{Drag, Handle, Ink, PolygonWords, Target};
use crate::physics::coverage::{Outline, Place, wrapped_longitude};
use crate::texts::satellite as text;
use crate::units::ANGLE;
use std::f64::consts::FRAC_PI_4;

const MOST_HANDLES: usize = 48;

/// Those of an area that was given as a short list of corners.
fn draggable_corners(area: &Area) -> Option<&[Place]> {
    let ring = area.outline.first()?;
    (area.input == SiteInputs::region && ring.len() <= MOST_HANDLES).then_some(ring)
}

pub(super) fn handles(job: &Job, area: &Area) -> Vec<Handle> {
    let target = |most: f64| Target::new(SiteInputs::region, ANGLE.of(90.0)).within(-most, most);
    let longitude = || target(360.0);
    let latitude = || target(80.0);
    let words = PolygonWords {
        help: job.say(text::POLYGON_HELP),
        wider: job.say(text::POLYGON_WIDER),
        undo: job.say(text::POLYGON_UNDO),
        done: job.say(text::POLYGON_DONE),
        cancel: job.say(text::POLYGON_CANCEL),
    };
    let polygon = Drag::Polygon { x: longitude(), y: latitude(), words };
    let start = Handle::new(job.say(text::POLYGON_START), area.outline[0][0], Ink::Strong, polygon);
    let mut handles = vec![start];
    for (index, &corner) in draggable_corners(area).unwrap_or_default().iter().enumerate() {
        let drag = Drag::Axes {
            x: Some(longitude().item(index, CornerInputs::longitude)),
            y: Some(latitude().item(index, CornerInputs::latitude)),
        };
        let label = job.say(text::HANDLE_CORNER.with("number", index + 1));
        handles.push(Handle::new(label, corner, Ink::Strong, drag));
    }
    handles
}

/// Offers corners to drag, or twice as many. They are of use only with the map.
pub(super) fn offer(job: &Job, report: &mut Report, area: &Area) {
    if !job.wants_figures {
        return;
    }
    match draggable_corners(area) {
        None => {
            report.action(text::ACTION_DRAG_CORNERS, as_inputs(&outermost(&area.outline)));
        }
        Some(ring) if 2 * ring.len() <= MOST_HANDLES => {
            report.action(text::ACTION_MORE_CORNERS, as_inputs(&with_midpoints(ring)));
        }
        Some(_) => {}
    }
}

fn as_inputs(corners: &[Place]) -> Vec<(Key, String)> {
    let pair = |&[east, north]: &Place| format!("[{:.1},{north:.1}]", wrapped_longitude(east, 0.0));
    let pairs: Vec<String> = corners.iter().map(pair).collect();
    vec![(SiteInputs::region, format!("[{}]", pairs.join(",")))]
}

/// The furthest corner toward each of eight points of the compass.
fn outermost(outline: &Outline) -> Vec<Place> {
    let mut corners = Vec::new();
    for eighth in 0..8 {
        // Turned a little, since borders often run along meridians and parallels.
        let (sin, cos) = (f64::from(eighth) * FRAC_PI_4 + 0.2).sin_cos();
        let reach = |[east, north]: &Place| east * cos + north * sin;
        corners.extend(outline.iter().flatten().max_by(|a, b| reach(a).total_cmp(&reach(b))));
    }
    corners.dedup();
    corners
}

fn with_midpoints(ring: &[Place]) -> Vec<Place> {
    let mut corners = Vec::new();
    for (index, &[east, north]) in ring.iter().enumerate() {
        let [next_east, next_north] = ring[(index + 1) % ring.len()];
        corners.extend([[east, north], [(east + next_east) / 2.0, (north + next_north) / 2.0]]);
    }
    corners
}
