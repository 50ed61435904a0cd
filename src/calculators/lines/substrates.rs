//! Common substrates, for any calculator that has `lines` among its texts.

use crate::calculators::frame::{Input, Job, loss_tangent_input, permittivity_input};
use crate::physics::waves::Medium;

const CHOICES: [&str; 9] =
    ["custom", "fr4", "ro4003c", "ro4350b", "ro3010", "duroid-5880", "alumina", "quartz", "gaas"];

/// The permittivity and loss tangent of each choice after the first: typical values at a few gigahertz, and for
/// the laminates those that their maker gives for design.
const MATERIALS: [(f64, f64); 8] = [
    (4.4, 0.02),
    (3.55, 0.0027),
    (3.66, 0.0037),
    (11.2, 0.0022),
    (2.2, 0.0009),
    (9.8, 0.0001),
    (3.78, 0.0001),
    (12.9, 0.0006),
];

/// `substrate`, with `permittivity` and `loss_tangent` while it is `custom`.
pub(crate) fn inputs(permittivity: &'static str) -> [Input; 3] {
    let own = |input: Input| input.when_old("substrate", &["custom"]);
    [
        Input::choice("substrate", &CHOICES),
        own(permittivity_input(permittivity)),
        own(loss_tangent_input()),
    ]
}

pub(crate) fn read(job: &Job) -> Medium {
    let listed =
        CHOICES[1..].iter().zip(MATERIALS).find(|(name, _)| **name == job.choice("substrate"));
    let (permittivity, loss_tangent) = listed
        .map_or_else(|| (job.number("permittivity"), job.number("loss_tangent")), |own| own.1);
    Medium::dielectric(permittivity, loss_tangent)
}
