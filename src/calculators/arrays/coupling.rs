//! Mutual coupling in an array of dipoles, and the active impedance of its middle element.

use super::{blame_array, element};
use crate::calculators::frame::{Job, Report, Stop, refuse_old};
use crate::calculators::lines::reflection::xy;
use crate::figure::{Axis, Chart, Ink, Mark, Plot, Series};
use crate::math::{cis_turns, index_of_max, linspace};
use crate::physics::Vec3;
use crate::physics::arrays::{Coupling, Site};
use crate::texts::message;
use crate::units::*;
use num_complex::Complex64;

const MOST_DIPOLES: usize = 400;

/// A scan over the angles `range`, in degrees, of which `now` is the present one.
pub(crate) struct Scan<'a> {
    pub range: [f64; 2],
    pub now: f64,
    pub toward: &'a dyn Fn(f64) -> Vec3,
}

/// Replaces the sites' weights by the currents that really flow. Gives the chart of active impedance against scan.
pub(crate) fn apply(
    job: &Job,
    report: &mut Report,
    sites: &mut [Site],
    spacing: &'static str,
    scan: &Scan,
) -> Result<Option<Plot>, Stop> {
    if !job.flag("coupling") {
        return Ok(None);
    } else if sites.len() > MOST_DIPOLES {
        return Err(refuse_old(
            "coupling",
            message("error-coupling-size").with("most", MOST_DIPOLES).with("count", sites.len()),
        ));
    } else if sites.iter().any(|site| site.position.z != 0.0) {
        return Err(refuse_old("coupling", "error-coupling-flat"));
    }
    let along_wires: Vec<_> =
        sites.iter().map(|site| element::roll(job).inward(site.position)).collect();
    let coupling = Coupling::new(&along_wires, element::ground_distance(job), job.progress)
        .map_err(blame_array(spacing, "weighting"))?;
    let wanted: Vec<_> = sites.iter().map(|site| site.weight).collect();
    let nearness: Vec<_> = sites
        .iter()
        .map(|site| if site.weight.norm() > 0.0 { -site.position.length() } else { f64::NAN })
        .collect();
    let middle = index_of_max(&nearness).unwrap_or(0);
    let (active, alone) = (coupling.active_impedance(&wanted, middle), coupling.isolated);
    report.group_old("coupling");
    report.complex_old("isolated_impedance", IMPEDANCE.of(alone));
    report.complex_old("active_impedance", IMPEDANCE.of(active)).headline();
    report.value_old(
        "active_reflection",
        NUMBER.of(((active - alone) / (active + alone.conj())).norm()),
    );
    report
        .work_old("active", r"Z_m = \sum_n Z_{mn} \frac{I_n}{I_m}", &[], IMPEDANCE.of(active))
        .note(job.say("note-active"));

    let at = |angle: f64| {
        let change = (scan.toward)(scan.now.to_radians()) - (scan.toward)(angle.to_radians());
        let steered: Vec<_> =
            sites.iter().map(|site| site.weight * cis_turns(site.position.dot(change))).collect();
        (angle, coupling.active_impedance(&steered, middle))
    };
    let angles = linspace(scan.range[0], scan.range[1], if job.wants_figures { 91 } else { 0 });
    let curve: Vec<(f64, Complex64)> = angles.into_iter().map(at).collect();
    let axis = Axis::new(job.say("input-steer_theta"), "°").range(scan.range[0], scan.range[1]);
    let mut chart = Chart::new(axis, Axis::new(job.say("value-active_impedance"), "Ω"));
    for (part, name) in ["R", "X"].into_iter().enumerate() {
        chart.series.push(Series::new(
            name.into(),
            Ink::nth(part),
            curve.iter().map(|&(angle, z)| [angle, xy(z)[part]]),
        ));
    }
    sites
        .iter_mut()
        .zip(coupling.currents(&wanted))
        .for_each(|(site, current)| site.weight = current);
    Ok(Some(Plot::Cartesian(chart.marked(Mark::Vertical { x: scan.now, label: String::new() }))))
}
