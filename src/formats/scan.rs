//! A near-field scan as a table: two coordinates, then one or two components of the field.

use super::columns::{Columns, IMAGINARY};
use super::fault::at_line;
use super::text as decoded;
use crate::math::sorted_by;
use crate::physics::constants::SPEED_OF_LIGHT;
use crate::physics::near_field::{Run, Scan, Surface};
use crate::texts::{Message, near_field as text};
use crate::units::NUMBER;
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

pub(crate) const MOST_POINTS: usize = 1 << 20;
/// How far a point may lie from its place in the grid, in steps.
const TOLERANCE: f64 = 0.1;
const PHI: &[&str] = &["phi", "φ", "ϕ", "azim", "acim", "az"];
const THETA: &[&str] = &["theta", "θ"];

/// The names of a surface's axes and components, in the order of a [`Scan`].
pub(crate) fn names(surface: Surface) -> [&'static str; 4] {
    match surface {
        Surface::Plane => ["x", "y", "Ex", "Ey"],
        Surface::Cylinder => ["phi", "z", "Ephi", "Ez"],
        Surface::Sphere => ["phi", "theta", "Etheta", "Ephi"],
    }
}

/// The even steps that `places` lie on, some of which may be missing.
fn steps_of(places: &[f64], name: &str) -> Result<Run, Message> {
    let sorted = sorted_by(places.into(), &|place| *place);
    let gaps: Vec<f64> = sorted.windows(2).map(|pair| pair[1] - pair[0]).collect();
    // A positioner's readings scatter a little about each place.
    let widest = gaps.iter().copied().fold(0.0, f64::max);
    let gaps =
        sorted_by(gaps.into_iter().filter(|gap| *gap > TOLERANCE * widest).collect(), &|gap| *gap);
    let step = *gaps
        .get(gaps.len().saturating_sub(1) / 2)
        .ok_or_else(|| text::ERROR_SCAN_LINE.with("name", name))?;
    Ok(Run::between(
        sorted[0],
        sorted[sorted.len() - 1],
        1 + gaps.iter().map(|gap| (gap / step).round() as usize).sum::<usize>(),
    ))
}

/// One component of the field: its place in a [`Scan`], and its two columns.
struct Component {
    index: usize,
    /// The real part or the amplitude.
    first: usize,
    /// The imaginary part or the phase.
    second: usize,
}

/// By the names of the columns, or where those do not tell, by their order.
fn find_components(
    table: &Columns,
    surface: Surface,
    axes: [usize; 2],
) -> Result<Vec<Component>, Message> {
    let is_setting = |column: usize| {
        table.says(column, &["z", "r", "radius", "radio"]) && !table.says(column, &["e"])
            || table.frequency_column() == Some(column)
    };
    let rest: Vec<usize> = (0..table.0.columns())
        .filter(|column| {
            !axes.contains(column) && table.0.is_numeric(*column) && !is_setting(*column)
        })
        .collect();
    let [.., first_name, second_name] = names(surface).map(str::to_lowercase);
    let is_of = |column: usize, component: &str| {
        let name = table.0.name(column).replace(['φ', 'ϕ'], "phi").replace('θ', "theta");
        let words: Vec<&str> = name.split(|c: char| !c.is_alphanumeric()).collect();
        words.iter().any(|word| {
            word.ends_with(component) && *word != "index"
                || word
                    .strip_prefix(component)
                    .is_some_and(|rest| ["re", "im", "real", "imag"].contains(&rest))
        }) || words.windows(2).any(|pair| pair.concat() == component)
    };
    let pair = |index: usize, a: usize, b: usize| {
        let is_second = |column: usize| table.is_phase(column) || table.mentions(column, IMAGINARY);
        if is_second(a) && !is_second(b) {
            Component { index, first: b, second: a }
        } else {
            Component { index, first: a, second: b }
        }
    };
    let named = [&first_name, &second_name]
        .map(|name| rest.iter().copied().filter(|&column| is_of(column, name)).collect::<Vec<_>>());
    let is_single = surface != Surface::Sphere;
    match (&named[0][..], &named[1][..], &rest[..]) {
        (&[a, b], &[c, d], _) => Ok(vec![pair(0, a, b), pair(1, c, d)]),
        (_, _, &[a, b, c, d])
            if !(is_single
                && named.iter().any(|columns| columns.len() == 2)
                && rest.iter().any(|&column| is_of(column, normal(surface)))) =>
        {
            let swapped = usize::from(is_of(a, &second_name));
            Ok(vec![pair(swapped, a, b), pair(1 - swapped, c, d)])
        }
        (&[a, b], [], _) if is_single => Ok(vec![pair(0, a, b)]),
        ([], &[a, b], _) if is_single => Ok(vec![pair(1, a, b)]),
        // A cylinder's single component is the upright one, unless it says otherwise.
        (first, second, &[a, b]) if is_single => {
            let is_upright =
                surface == Surface::Cylinder && first.is_empty() && !table.mentions(a, PHI);
            Ok(vec![pair(usize::from(is_upright || !second.is_empty()), a, b)])
        }
        _ => Err(text::ERROR_SCAN_COLUMNS.with("count", rest.len())),
    }
}

/// The component across the surface, which a scan does not need.
fn normal(surface: Surface) -> &'static str {
    if surface == Surface::Plane { "ez" } else { "erho" }
}

fn fields_of(
    table: &Columns,
    components: &[Component],
    notes: &mut Vec<Message>,
) -> Result<[Vec<Complex64>; 2], Message> {
    let mut fields = [Vec::new(), Vec::new()];
    let base = components[0].first;
    for &Component { index, first, second } in components {
        fields[index] = match table.is_phase(second) {
            true => table.phasors(table.amplitudes(first, base)?, Some(second), notes)?,
            false => table.complex(first, second, base)?,
        };
    }
    Ok(fields)
}

/// The grid that the two columns span, and the row of the table at each of its points.
fn grid_of(
    table: &Columns,
    columns: [usize; 2],
    names: [&str; 4],
) -> Result<([Run; 2], Vec<usize>), Message> {
    let places = [table.numbers(columns[0])?, table.numbers(columns[1])?];
    let axes = [steps_of(&places[0], names[0])?, steps_of(&places[1], names[1])?];
    let mut rows = vec![None; axes[0].count.saturating_mul(axes[1].count).min(2 * MOST_POINTS)];
    for (row, line) in table.0.rows.iter().map(|row| row.line).enumerate() {
        let [i, j] = [0, 1].map(|axis| (places[axis][row] - axes[axis].first) / axes[axis].step);
        let slot = rows.get_mut((j.round() * axes[0].count as f64 + i.round()) as usize);
        match slot.filter(|_| (i - i.round()).abs().max((j - j.round()).abs()) < TOLERANCE) {
            None => return Err(at_line(line, text::ERROR_OFF_GRID)),
            Some(Some(_)) => return Err(at_line(line, text::ERROR_REPEATED_POINT)),
            Some(slot) => *slot = Some(row),
        }
    }
    if let Some(gap) = rows.iter().position(Option::is_none) {
        let [a, b] = [axes[0].at(gap % axes[0].count), axes[1].at(gap / axes[0].count)]
            .map(|x| NUMBER.of((x * 1e9).round() / 1e9));
        return Err(text::ERROR_GAP_IN_GRID
            .with("first", names[0])
            .with("a", a)
            .with("second", names[1])
            .with("b", b));
    }
    Ok((axes, rows.into_iter().flatten().collect()))
}

/// The scan at `distance` wavelengths, and what was assumed.
/// `unit` is the metres in a length whose header names none.
pub(crate) fn read(
    bytes: &[u8],
    surface: Surface,
    distance: f64,
    wavelength: f64,
    unit: f64,
) -> Result<(Scan, Vec<Message>), Message> {
    let text = decoded::open(bytes)?;
    let mut table = Columns::read(&text)?;
    let names = names(surface);
    let mut notes = Vec::new();
    if table.0.rows.len() > MOST_POINTS {
        return Err(text::ERROR_SCAN_SIZE
            .with("count", table.0.rows.len())
            .with("most", MOST_POINTS));
    }
    let columns = match surface {
        Surface::Plane => [table.require(&["x"], 0)?, table.require(&["y"], 1)?],
        Surface::Cylinder => [table.require(PHI, 0)?, table.require(&["z"], 1)?],
        Surface::Sphere => [table.require(PHI, 1)?, table.require(THETA, 0)?],
    };
    if !table.has_header() {
        let [a, b] =
            if surface == Surface::Sphere { [names[1], names[0]] } else { [names[0], names[1]] };
        notes.push(text::WARNING_ASSUMED_COLUMNS.with("names", format!("{a}, {b}, Re, Im…")));
    }
    let components = find_components(&table, surface, columns)?;
    if let [only] = &components[..] {
        notes.push(text::WARNING_ONE_COMPONENT.with("name", names[2 + only.index]));
    }
    let used: Vec<usize> = components
        .iter()
        .flat_map(|component| [component.first, component.second])
        .chain(columns)
        .collect();
    table.keep_frequency(&columns, SPEED_OF_LIGHT / wavelength, &mut notes)?;
    table.keep_first_value(&columns, &used, &mut notes)?;
    let frequency = table.frequency_column().filter(|&column| table.0.is_constant(column));
    notes.extend(table.0.unused(&[&used, frequency.as_slice()].concat()));
    let samples = fields_of(&table, &components, &mut notes)?;
    let (mut axes, rows) = grid_of(&table, columns, names)?;
    let width = axes[0].count;
    for (axis, run) in axes.iter_mut().enumerate() {
        let is_angle = names[axis].len() > 1;
        let factor = if is_angle {
            table.angle_unit(columns[axis])
        } else {
            table.length_unit(columns[axis], wavelength)?.unwrap_or(unit) / wavelength
        };
        let first = run.first * factor;
        let step = run.step * factor;
        let count = run.count;
        let length = step * (count - 1) as f64;
        let is_near = |x: f64, wanted: f64| (x - wanted).abs() < TOLERANCE * step;
        *run = match names[axis] {
            // Many ranges measure their first azimuth again at the end.
            "phi" if is_near(length, TAU) && count > 2 => {
                Run { first, step: TAU / (count - 1) as f64, count: count - 1 }
            }
            "phi" if is_near(length + step, TAU) => Run { first, step: TAU / count as f64, count },
            "theta" if is_near(first, 0.0) && is_near(first + length, PI) => {
                Run::between(0.0, PI, count)
            }
            "phi" => return Err(text::ERROR_SCAN_PHI.into()),
            "theta" => return Err(text::ERROR_SCAN_THETA.into()),
            _ => Run { first: -length / 2.0, step, count },
        };
    }
    let kept = || rows.chunks(width).flat_map(|line| &line[..axes[0].count]);
    let fields = samples.map(|component| {
        kept().map(|&row| component.get(row).copied().unwrap_or_default()).collect()
    });
    Ok((Scan { axes, fields, distance }, notes))
}

pub(crate) fn write(scan: &Scan, surface: Surface, wavelength: f64) -> String {
    let [a, b, first, second] = names(surface);
    let [across, up] = scan.axes;
    let [(a_unit, a_factor), (b_unit, b_factor)] =
        [a, b].map(|name| if name.len() > 1 { ("deg", 180.0 / PI) } else { ("m", wavelength) });
    let mut csv =
        format!("{a} ({a_unit}),{b} ({b_unit}),Re {first},Im {first},Re {second},Im {second}\n");
    for (i, (p, q)) in scan.fields[0].iter().zip(&scan.fields[1]).enumerate() {
        let x = across.at(i % across.count) * a_factor;
        let y = up.at(i / across.count) * b_factor;
        csv += &format!("{x:.9e},{y:.9e},{:.6e},{:.6e},{:.6e},{:.6e}\n", p.re, p.im, q.re, q.im);
    }
    csv
}
