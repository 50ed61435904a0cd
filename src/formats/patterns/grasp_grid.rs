//! GRASP's .grd files. Grids other than θ-φ are resampled onto meridians.

use super::grasp::Components;
use super::{Line, PatternFile, Rows, Set, count, expect_end, next_line};
use crate::formats::fault::at_line;
use crate::formats::numbers::number;
use crate::math::linspace;
use crate::physics::Vec3;
use crate::physics::far_field::{Direction, Field};
use crate::physics::patterns::{Sample, cubic};
use crate::texts::{Message, pattern_files as text};
use crate::units::{FREQUENCY, read_number};

const MOST_SAMPLES: usize = 4_000_000;

/// What a grid's two coordinates are: GRASP's IGRID.
#[derive(Clone, Copy, PartialEq)]
enum Coordinates {
    Uv,
    ElevationOverAzimuth(Azimuth),
    ElevationAndAzimuth,
    AzimuthOverElevation(Azimuth),
    ThetaPhi,
}

/// The way in which an azimuth grows.
#[derive(Clone, Copy, PartialEq)]
enum Azimuth {
    TowardMinusX,
    TowardPlusX,
}

impl Azimuth {
    fn signed(self, x: f64) -> f64 {
        if self == Self::TowardMinusX { -x } else { x }
    }
}

impl Coordinates {
    fn from_code(code: f64) -> Result<Self, Message> {
        Ok(match code {
            1.0 => Self::Uv,
            2.0 | 3.0 => return Err(text::ERROR_NEAR_FIELD_FILE.into()),
            4.0 => Self::ElevationOverAzimuth(Azimuth::TowardMinusX),
            5.0 => Self::ElevationAndAzimuth,
            6.0 => Self::AzimuthOverElevation(Azimuth::TowardMinusX),
            7.0 => Self::ThetaPhi,
            9.0 => Self::ElevationOverAzimuth(Azimuth::TowardPlusX),
            10.0 => Self::AzimuthOverElevation(Azimuth::TowardPlusX),
            _ => return Err(text::ERROR_GRASP_CODE.with("name", "IGRID")),
        })
    }

    /// θ and φ in degrees.
    fn angles(self, [x, y]: [f64; 2]) -> Option<[f64; 2]> {
        let (sin_az, cos_az) = x.to_radians().sin_cos();
        let (sin_el, cos_el) = y.to_radians().sin_cos();
        let along = |x: f64, y: f64| Direction::along(Vec3::new(x, y, cos_az * cos_el));
        let direction = match self {
            // A negative θ stays so, since the components there refer to the grid's φ.
            Self::ThetaPhi => return Some([y, x]),
            Self::Uv => Direction::from_uv(x, y)?,
            Self::ElevationOverAzimuth(azimuth) => along(azimuth.signed(sin_az) * cos_el, sin_el),
            Self::AzimuthOverElevation(azimuth) => along(azimuth.signed(sin_az), cos_az * sin_el),
            Self::ElevationAndAzimuth => Direction::new(x.hypot(y).to_radians(), y.atan2(-x)),
        };
        Some(direction.angles().map(f64::to_degrees))
    }

    /// The inverse of [`Self::angles`].
    fn place(self, theta: f64, phi: f64) -> [f64; 2] {
        let Vec3 { x, y, z } = Direction::new(theta.to_radians(), phi.to_radians()).unit();
        match self {
            Self::ThetaPhi => [phi, theta],
            Self::Uv => [x, y],
            Self::ElevationOverAzimuth(azimuth) => {
                [azimuth.signed(x).atan2(z), y.asin()].map(f64::to_degrees)
            }
            Self::AzimuthOverElevation(azimuth) => {
                [azimuth.signed(x).asin(), y.atan2(z)].map(f64::to_degrees)
            }
            Self::ElevationAndAzimuth => {
                [-theta * phi.to_radians().cos(), theta * phi.to_radians().sin()]
            }
        }
    }
}

/// Those listed above the `++++`, in hertz.
fn frequencies(above: &[Line]) -> Vec<f64> {
    let Some(start) =
        above.iter().position(|line| line.1.to_uppercase().starts_with("FREQUENCIES"))
    else {
        return vec![];
    };
    let unit = above[start].1.split(['[', ']']).nth(1).unwrap_or("GHz");
    let scale = read_number(&format!("1 {unit}"), FREQUENCY, None).unwrap_or(f64::NAN);
    let listed =
        above[start..].iter().flat_map(|line| line.1.split_whitespace().filter_map(number));
    listed.map(|x| x * scale).filter(|&frequency| frequency > 0.0).collect()
}

pub(super) fn read(all: &[Line]) -> Result<PatternFile, Message> {
    let mark = all.iter().position(|line| line.1.starts_with("++++")).unwrap_or(0);
    let mut rows = Rows::new(&all[mark..])?;
    let mut lines = all[mark..].iter().copied().skip(2);
    let mut next = || next_line(&mut lines, all);
    let head = next()?;
    let [length, code, components, kind] = rows.exactly(head)?;
    let mut components = Components::new(head.0, code, components)?;
    let frequencies = frequencies(&all[..mark]);
    let coordinates = Coordinates::from_code(kind).map_err(|why| at_line(head.0, why))?;
    let centres: Vec<[f64; 2]> =
        (0..count(head.0, length)?).map(|_| rows.exactly(next()?)).collect::<Result<_, _>>()?;
    let mut sets = Vec::new();
    for (index, centre) in centres.iter().enumerate() {
        let ends = rows.exactly::<4>(next()?)?;
        let sizes = next()?;
        let [columns, height, limited] = rows.exactly(sizes)?;
        let size = [count(sizes.0, columns)?, count(sizes.0, height)?];
        if size[0].saturating_mul(size[1]) > MOST_SAMPLES {
            return Err(at_line(sizes.0, text::ERROR_TABLE_TOO_LARGE.with("most", MOST_SAMPLES)));
        }
        let axes = [0, 1].map(|i| {
            let shift = centre[i] * (ends[i + 2] - ends[i]) / (size[i] as f64 - 1.0).max(1.0);
            linspace(ends[i] + shift, ends[i + 2] + shift, size[i])
        });
        let mut fields = vec![Field::default(); size[0] * size[1]];
        let mut samples = Vec::new();
        for row in 0..size[1] {
            let [first, length] =
                if limited == 0.0 { [1.0, columns] } else { rows.exactly(next()?)? };
            for column in
                (0..length as usize).map(|i| (first as usize).wrapping_sub(1).wrapping_add(i))
            {
                let line = next()?;
                let x = *axes[0]
                    .get(column)
                    .ok_or_else(|| at_line(line.0, text::ERROR_PATTERN_COUNT))?;
                let numbers = components.read(&mut rows, line)?;
                if let Some([theta, phi]) = coordinates.angles([x, axes[1][row]]) {
                    fields[row * size[0] + column] = components.field(numbers, phi);
                    samples.push(Sample { theta, phi, field: fields[row * size[0] + column] });
                }
            }
        }
        let widest = samples.iter().map(|sample| sample.theta).fold(0.0, f64::max);
        let mut set =
            Set::sphere(frequencies.get(index).copied(), samples, components.are_phased());
        if coordinates != Coordinates::ThetaPhi {
            set.data = Set::sphere(
                None,
                resampled(coordinates, &axes, &fields, widest),
                components.are_phased(),
            )
            .data;
        }
        sets.push(set);
    }
    components.expect_far_field()?;
    expect_end(&mut lines)?;
    let unusual = !matches!(coordinates, Coordinates::Uv | Coordinates::ThetaPhi);
    let notes = unusual.then(|| text::NOTE_GRID_CONVENTION.into()).into_iter().collect();
    Ok(PatternFile { notes, ..PatternFile::of_gains("GRASP .grd", sets) })
}

fn resampled(
    coordinates: Coordinates,
    axes: &[Vec<f64>; 2],
    fields: &[Field],
    widest: f64,
) -> Vec<Sample> {
    let around = |axis: &[f64], x: f64| {
        let place = (x - axis[0]) / (axis[axis.len() - 1] - axis[0]) * (axis.len() - 1) as f64;
        let inside = place >= -1e-6 && place <= (axis.len() - 1) as f64 + 1e-6;
        inside.then(|| {
            cubic(axis.len(), &|i| i as f64, place as usize + 1, place).collect::<Vec<_>>()
        })
    };
    let thetas = linspace(0.0, widest, (2 * axes[0].len().max(axes[1].len())).min(720) + 1);
    let sample = |theta: f64, phi: f64| {
        let [x, y] = coordinates.place(theta, phi);
        let columns = around(&axes[0], x)?;
        let rows = around(&axes[1], y)?;
        let terms = rows.iter().flat_map(|(row, up)| {
            columns
                .iter()
                .map(move |(column, across)| fields[row * axes[0].len() + column] * (up * across))
        });
        Some(Sample {
            theta,
            phi,
            field: terms.fold(Field::default(), |sum, term| sum + term),
        })
    };
    (0..180)
        .flat_map(|step| {
            thetas.iter().filter_map(move |&theta| sample(theta, 2.0 * f64::from(step)))
        })
        .collect()
}
