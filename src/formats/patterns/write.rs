//! Writes any far field as GRASP .cut, MSI Planet or CSV.

use crate::formats::csv::Table;
use crate::math::decibels;
use crate::math::progress::Progress;
use crate::physics::far_field::{Direction, FarField, Field};
use crate::physics::{Error, Vec3};
use std::fmt::Write;

/// In degrees.
const PHI_STEP: f64 = 5.0;
const THETA_STEPS: [f64; 3] = [1.0, 0.5, 0.25];
/// Losses are written down to this many decibels.
const DEEPEST_LOSS: f64 = 99.99;

pub(crate) struct Export<'a> {
    pub field: &'a dyn FarField,
    pub beam: Direction,
    /// In wavelengths.
    pub size: f64,
    /// Of the calculator, which holds no line break.
    pub name: &'a str,
    pub frequency: Option<f64>,
}

impl Export<'_> {
    /// About four samples to a lobe.
    /// A large antenna that looks along z is sampled only around its beam.
    fn thetas(&self) -> (f64, i32) {
        let wanted = (15.0 / self.size).min(1.0);
        let decade = 10f64.powf(wanted.log10().ceil());
        let step = THETA_STEPS
            .into_iter()
            .map(|step| step * decade)
            .find(|&step| step <= wanted)
            .unwrap_or(0.1 * decade);
        if self.beam.angles()[0].to_degrees().abs() < 200.0 * step && step < 0.5 {
            return (step, 360);
        }
        (step.max(0.1), (180.0 / step.max(0.1)).round() as i32)
    }

    /// Each cut from φ = 0 to 175°, with θ running through the axis.
    fn cuts(&self, progress: &dyn Progress) -> Result<Vec<(f64, f64, Field)>, Error> {
        let (step, most) = self.thetas();
        let phis = (0..(180.0 / PHI_STEP) as i32).map(|i| PHI_STEP * f64::from(i));
        let angles: Vec<_> =
            phis.flat_map(|phi| (-most..=most).map(move |i| (step * f64::from(i), phi))).collect();
        let directions: Vec<_> = angles
            .iter()
            .map(|(theta, phi)| Direction::new(theta.to_radians(), phi.to_radians()))
            .collect();
        Ok(angles
            .into_iter()
            .zip(self.field.fields(&directions, progress)?)
            .map(|((theta, phi), field)| (theta, phi, field))
            .collect())
    }

    pub(crate) fn grasp(&self, progress: &dyn Progress) -> Result<String, Error> {
        let (step, most) = self.thetas();
        let mut text = String::new();
        let title = self
            .frequency
            .map_or(String::new(), |frequency| format!(" at {} GHz", frequency / 1e9));
        for cut in self.cuts(progress)?.chunks(2 * most as usize + 1) {
            _ = writeln!(text, "Field data in cuts: Boresight {}{title}", self.name);
            _ = writeln!(text, "{:.9E} {step:.9E} {} {:.9E} 3 1 2", cut[0].0, cut.len(), cut[0].1);
            for (_, _, Field { x, y }) in cut {
                _ = writeln!(text, "{:.7E} {:.7E} {:.7E} {:.7E}", x.re, x.im, y.re, y.im);
            }
        }
        Ok(text)
    }

    pub(crate) fn csv(&self, progress: &dyn Progress) -> Result<String, Error> {
        let mut table = Table::default();
        let names = [
            "Freq [Hz]",
            "Theta [deg]",
            "Phi [deg]",
            "Gain [dBi]",
            "re(Etheta)",
            "im(Etheta)",
            "re(Ephi)",
            "im(Ephi)",
        ];
        let first = usize::from(self.frequency.is_none());
        table.row(&names[first..], &[]);
        for (theta, phi, field) in self.cuts(progress)? {
            let level = decibels(field.gain()).max(-300.0);
            let Field { x, y } = field.turned(-phi.to_radians());
            table.row(
                &[],
                &[self.frequency.unwrap_or(0.0), theta, phi, level, x.re, x.im, y.re, y.im]
                    [first..],
            );
        }
        Ok(table.finish())
    }

    /// An antenna that looks along z is laid down with y upward.
    /// Any other keeps z upward, and its horizontal cut is the cone through its beam.
    pub(crate) fn msi(&self, progress: &dyn Progress) -> Result<String, Error> {
        let beam = self.beam.unit();
        let up =
            if beam.z.abs() > 0.7 { self.beam.ludwig_axes().1 } else { Vec3::new(0.0, 0.0, 1.0) };
        let rise = beam.dot(up);
        let ahead = (beam - up * beam.dot(up)).unit();
        let turns: Vec<_> = (0..360).map(|angle| f64::from(angle).to_radians().sin_cos()).collect();
        let level = |&(sin, cos): &(f64, f64)| {
            (ahead * cos + ahead.cross(up) * sin) * (1.0 - rise * rise).sqrt() + up * rise
        };
        let units =
            turns.iter().map(level).chain(turns.iter().map(|&(sin, cos)| ahead * cos - up * sin));
        let fields =
            self.field.fields(&units.map(Direction::along).collect::<Vec<_>>(), progress)?;
        let peak = decibels(fields.iter().map(|field| field.gain()).fold(0.0, f64::max));
        let mut text = format!("NAME {}\r\nMAKE Boresight\r\n", self.name);
        self.frequency
            .iter()
            .for_each(|frequency| _ = write!(text, "FREQUENCY {}\r\n", frequency / 1e6));
        _ = write!(text, "GAIN {peak:.3} dBi\r\n");
        for (plane, cut) in ["HORIZONTAL", "VERTICAL"].into_iter().zip(fields.chunks(360)) {
            _ = write!(text, "{plane} 360\r\n");
            for (angle, field) in cut.iter().enumerate() {
                _ = write!(
                    text,
                    "{angle} {:.2}\r\n",
                    (peak - decibels(field.gain())).min(DEEPEST_LOSS)
                );
            }
        }
        Ok(text)
    }
}
