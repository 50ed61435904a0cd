//! What a held sweep needs of a planar array.

use crate::calculators::frame::{Job, Report};
use crate::physics::arrays::lattice::Layout;

/// To be called as soon as the layout is read, while the only warnings are about its table.
pub(crate) fn report(job: &Job, report: &mut Report, layout: &Layout) {
    if job.choice("lattice") == "table" {
        report.keep_warnings_when_held();
        report.hold_old(&|| {
            vec![("file", serde_json::json!({"name": "elements.csv", "text": table(job, layout)}))]
        });
    }
    let is_flat = layout.sites.iter().all(|site| site.position.z == 0.0);
    let is_phased = job.number("steer_theta") != 0.0 || !job.list("beams").is_empty() || !is_flat;
    report.hold_caveat_old(is_phased && job.choice("beamformer") == "phase", "planar-steering");
}

/// In metres, since the table that was given may be in wavelengths.
fn table(job: &Job, layout: &Layout) -> String {
    let mut text = String::from("x (m); y (m); z (m); amplitude; phase (°)\n");
    for site in &layout.sites {
        let place = site.position * job.wavelength.unwrap_or(f64::NAN);
        let (amplitude, phase) = site.weight.to_polar();
        text += &format!(
            "{:e}; {:e}; {:e}; {amplitude:e}; {:e}\n",
            place.x,
            place.y,
            place.z,
            phase.to_degrees()
        );
    }
    text
}
