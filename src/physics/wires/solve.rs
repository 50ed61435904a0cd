//! The currents of a model, by the method of moments with NEC-2's basis, point matching and networks.

use super::basis::Terms;
use super::matrix::Equations;
use super::{Drive, MOST_PORTS, MOST_SEGMENTS, Model, Radiator, Segment};
use crate::math::lu::{Lu, Row};
use crate::math::parallel;
use crate::math::progress::{Progress, Unwatched, stage};
use crate::math::quadrature::gauss_legendre;
use crate::physics::Error;
use crate::physics::constants::{VACUUM_IMPEDANCE, wavelength};
use num_complex::Complex64;
use std::f64::consts::{PI, TAU};

/// Matrix entries in one parallel job.
const ENTRIES_PER_JOB: usize = 4000;
/// Up to this many segments, each frequency of a sweep has a thread and a matrix of its own.
const MOST_SIDE_BY_SIDE: usize = 500;

/// The peak voltage and current of a source.
#[derive(Clone, Copy, Debug)]
pub struct Feed {
    pub voltage: Complex64,
    pub current: Complex64,
}

impl Feed {
    pub fn impedance(&self) -> Complex64 {
        self.voltage / self.current
    }
}

#[derive(Clone, Debug)]
pub struct Solution {
    pub frequency: f64,
    /// In the order of the model's sources.
    pub feeds: Vec<Feed>,
    /// In watts: from all sources, and lost in loads and networks.
    pub input_power: f64,
    pub lost_power: f64,
    terms: Vec<Terms<Complex64>>,
}

impl Solution {
    /// At `offset` metres from a segment's centre.
    pub fn current(&self, segment: usize, offset: f64) -> Complex64 {
        let ([constant, sine, cosine], angle) =
            (self.terms[segment], TAU * offset / wavelength(self.frequency));
        constant + sine * angle.sin() - cosine * 2.0 * (angle / 2.0).sin().powi(2)
    }

    /// The far field, as gain over the sources' power.
    pub fn radiator(&self, model: &Model) -> Radiator {
        let (rules, lambda) =
            ([1, 2, 4].map(|order| gauss_legendre(order, -0.5, 0.5)), wavelength(self.frequency));
        let (segments, mut moments, mut first) = (&model.segments, Vec::new(), 0);
        while let Some(start) = segments.get(first) {
            // A straight stretch of wire, as places along it and the current moments there.
            let (origin, along, mut stretch, mut reach) =
                (start.ends[0], start.direction(), Vec::new(), 0.0);
            let continues = |own: &&Segment, reach: f64| {
                let misses = [0.0, own.length()].map(|more| origin + along * (reach + more));
                reach < lambda
                    && (own.ends[0] - misses[0]).length() + (own.ends[1] - misses[1]).length()
                        < 1e-6 * own.length()
            };
            while let Some(segment) =
                segments.get(first).filter(|own| stretch.is_empty() || continues(own, reach))
            {
                let length = segment.length();
                for &(node, weight) in &rules
                    [usize::from(length > 0.002 * lambda) + usize::from(length > 0.1 * lambda)]
                {
                    stretch.push((
                        reach + (0.5 + node) * length,
                        self.current(first, node * length) * weight * length,
                    ));
                }
                (first, reach) = (first + 1, reach + length);
            }
            moments.extend(
                condensed(stretch, reach, lambda)
                    .into_iter()
                    .map(|(place, moment)| (origin + along * place, along.times(moment))),
            );
        }
        Radiator::new(&moments, self.frequency, model.ground, self.input_power)
    }
}

/// Fewer moments with the same far field to 10⁻⁴, however finely the wire was cut. Each is shared among Chebyshev's
/// nodes by the weights that would interpolate a plane wave at its place.
fn condensed(
    moments: Vec<(f64, Complex64)>,
    length: f64,
    wavelength: f64,
) -> Vec<(f64, Complex64)> {
    let (phase, mut count) = (PI * length / wavelength, 1);
    let mut error = phase;
    while error > 1e-4 * phase.min(1.0) {
        count += 1;
        error *= phase / (2.0 * count as f64);
    }
    if count >= moments.len() {
        return moments;
    }
    let nodes: Vec<f64> = (0..count)
        .map(|index| length * (PI * (index as f64 + 0.5) / (2 * count) as f64).sin().powi(2))
        .collect();
    let weight = |node: f64, place: f64| {
        nodes
            .iter()
            .filter(|&&other| other != node)
            .map(|other| (place - other) / (node - other))
            .product::<f64>()
    };
    nodes
        .iter()
        .map(|&node| {
            (node, moments.iter().map(|&(place, moment)| moment * weight(node, place)).sum())
        })
        .collect()
}

impl Model {
    /// The least and greatest length of a segment, and the greatest radius, in wavelengths. Rounding swamps a shorter
    /// segment, a half-wave one has no basis function, and a thicker wire has no thin-wire charge.
    pub const LIMITS: [f64; 3] = [1e-7, 0.48, 0.1];

    fn check(&self, frequency: f64) -> Result<(), Error> {
        let (count, ports, [shortest, longest, thickest]) = (
            self.segments.len(),
            self.ports(),
            Self::LIMITS.map(|limit| limit * wavelength(frequency)),
        );
        let sound = |segment: &Segment| {
            (shortest..=longest).contains(&segment.length())
                && segment.radius > 0.0
                && segment.radius <= thickest
        };
        Error::require(
            (1..=MOST_SEGMENTS).contains(&count) && self.segments.iter().all(sound),
            "segments",
        )?;
        Error::require(
            !self.sources.is_empty()
                && ports.len() <= MOST_PORTS
                && ports.iter().all(|&port| port < count),
            "sources",
        )?;
        Error::require(self.loads.iter().all(|load| load.segments.end <= count), "loads")
    }

    pub fn solve(&self, frequency: f64, progress: &dyn Progress) -> Result<Solution, Error> {
        self.solve_on(frequency, true, progress)
    }

    /// For a caller that keeps the threads busy itself.
    pub(crate) fn solve_alone(&self, frequency: f64) -> Result<Solution, Error> {
        self.solve_on(frequency, false, &Unwatched)
    }

    /// The solution at each frequency.
    pub fn sweep(
        &self,
        frequencies: &[f64],
        progress: &dyn Progress,
    ) -> Result<Vec<Solution>, Error> {
        if self.segments.len() <= MOST_SIDE_BY_SIDE {
            return parallel::map(frequencies.len(), progress, |index| {
                self.solve_alone(frequencies[index])
            })?
            .into_iter()
            .collect();
        }
        let share = |index: usize| index as f64 / frequencies.len() as f64;
        (0..frequencies.len())
            .map(|index| {
                self.solve(frequencies[index], &stage(progress, share(index), share(index + 1)))
            })
            .collect()
    }

    fn solve_on(
        &self,
        frequency: f64,
        threaded: bool,
        progress: &dyn Progress,
    ) -> Result<Solution, Error> {
        self.check(frequency)?;
        let (equations, count) = (Equations::new(self, frequency), self.segments.len());
        let slopes = self.slope_amplitudes(&equations);
        let (per_job, filling) = (
            if threaded { ENTRIES_PER_JOB.div_ceil(count) } else { count },
            300.0 / (300.0 + count as f64),
        );
        let rows = parallel::map(count.div_ceil(per_job), &stage(progress, 0.0, filling), |job| {
            let row = |index: usize| {
                let entries = equations.row(index);
                (
                    Row::new(&entries[..count]),
                    -entries[count..]
                        .iter()
                        .zip(&slopes)
                        .map(|(entry, size)| entry * size)
                        .sum::<Complex64>(),
                )
            };
            (job * per_job..count.min((job + 1) * per_job)).map(row).collect::<Vec<_>>()
        })?;
        let (rows, known): (Vec<Row>, Vec<Complex64>) = rows.into_iter().flatten().unzip();
        let matrix = Lu::new(rows, threaded, &stage(progress, filling, 1.0))?;

        let ports = self.ports();
        // The currents when the ports have these voltages, with or without the sources of the slope kind.
        let currents = |voltages: &[Complex64], with_slopes: bool| {
            let mut right = if with_slopes { known.clone() } else { vec![Complex64::ZERO; count] };
            ports.iter().zip(voltages).for_each(|(&port, voltage)| right[port] += voltage);
            let sizes = matrix
                .solve(&right)
                .into_iter()
                .chain(slopes.iter().copied().filter(|_| with_slopes));
            let mut terms = vec![[Complex64::ZERO; 3]; count];
            for (function, size) in equations.functions.iter().zip(sizes) {
                function.iter().for_each(|(segment, own)| {
                    (0..3).for_each(|term| terms[*segment][term] += size * own[term])
                });
            }
            terms
        };
        let networks = self.network_admittances(&ports, frequency);
        let voltages = self.port_voltages(&ports, &networks, &|voltages, with_slopes| {
            progress.report(1.0)?;
            let terms = currents(voltages, with_slopes);
            Ok(ports.iter().map(|&port| terms[port][0]).collect())
        })?;
        let mut solution = Solution {
            frequency,
            feeds: Vec::new(),
            input_power: 0.0,
            lost_power: 0.0,
            terms: currents(&voltages, true),
        };

        let into_networks: Vec<Complex64> = networks
            .iter()
            .map(|row| row.iter().zip(&voltages).map(|(y, v)| y * v).sum())
            .collect();
        for source in &self.sources {
            let (port, segment) =
                (ports.partition_point(|&own| own < source.segment), source.segment);
            let feed = match source.drive {
                Drive::SlopeVoltage => Feed {
                    voltage: source.amplitude,
                    current: solution.current(segment, -self.segments[segment].length() / 2.0),
                },
                _ => Feed {
                    voltage: voltages[port],
                    current: solution.terms[segment][0] + into_networks[port],
                },
            };
            solution.input_power += (feed.voltage * feed.current.conj()).re / 2.0;
            solution.feeds.push(feed);
        }
        let in_loads = equations
            .loads
            .iter()
            .zip(&solution.terms)
            .map(|(load, terms)| load.re * terms[0].norm_sqr());
        solution.lost_power = in_loads
            .chain(voltages.iter().zip(&into_networks).map(|(v, i)| (v * i.conj()).re))
            .sum::<f64>()
            / 2.0;
        Error::require(solution.input_power.is_finite(), "segments")?;
        Ok(solution)
    }

    /// The size of each cut function that gives the slope −jkV/(60·(ln(Δ/a) − 1)) at its first end.
    fn slope_amplitudes(&self, equations: &Equations) -> Vec<Complex64> {
        let sources = self.sources.iter().filter(|source| source.drive == Drive::SlopeVoltage);
        let sized =
            sources.zip(&equations.functions[self.segments.len()..]).map(|(source, function)| {
                let (piece, [_, sine, cosine]) = (&equations.pieces[source.segment], function[0].1);
                let bicone =
                    VACUUM_IMPEDANCE / TAU * ((2.0 * piece.half / piece.radius).ln() - 1.0);
                -Complex64::I * source.amplitude
                    / (bicone * (sine * piece.cos + cosine * piece.sin))
            });
        sized.collect()
    }

    fn network_admittances(&self, ports: &[usize], frequency: f64) -> Vec<Vec<Complex64>> {
        let mut matrix = vec![vec![Complex64::ZERO; ports.len()]; ports.len()];
        for network in &self.networks {
            let [a, b] =
                network.segments.map(|segment| ports.partition_point(|&own| own < segment));
            let [first, across, second] = network.link.admittances(frequency);
            for (row, column, admittance) in
                [(a, a, first), (a, b, across), (b, a, across), (b, b, second)]
            {
                matrix[row][column] += admittance;
            }
        }
        matrix
    }

    /// Where no source sets a port's voltage, its segment and its networks together draw what is fed in.
    fn port_voltages(
        &self,
        ports: &[usize],
        networks: &[Vec<Complex64>],
        currents: PortCurrents,
    ) -> Result<Vec<Complex64>, Error> {
        let source = |port: usize, drive: Drive| {
            self.sources
                .iter()
                .find(|source| source.segment == ports[port] && source.drive == drive)
                .map(|source| source.amplitude)
        };
        let has_gap = |port: usize| {
            source(port, Drive::Current).is_some()
                || self.networks.iter().any(|own| own.segments.contains(&ports[port]))
        };
        let mut voltages: Vec<_> =
            (0..ports.len()).map(|port| source(port, Drive::Voltage).unwrap_or_default()).collect();
        let free: Vec<usize> = (0..ports.len())
            .filter(|&port| source(port, Drive::Voltage).is_none() && has_gap(port))
            .collect();
        if free.is_empty() {
            return Ok(voltages);
        }
        let drawn = |voltages: &[Complex64], with_slopes: bool| -> Result<Vec<Complex64>, Error> {
            let wires = currents(voltages, with_slopes)?;
            Ok(free
                .iter()
                .map(|&port| {
                    wires[port]
                        + networks[port].iter().zip(voltages).map(|(y, v)| y * v).sum::<Complex64>()
                })
                .collect())
        };
        let unit = |port: usize| {
            (0..ports.len()).map(|own| f64::from(own == port).into()).collect::<Vec<_>>()
        };
        let columns =
            free.iter().map(|&port| drawn(&unit(port), false)).collect::<Result<Vec<_>, _>>()?;
        let rows = (0..free.len())
            .map(|row| Row::new(&columns.iter().map(|column| column[row]).collect::<Vec<_>>()))
            .collect();
        let wanted = free
            .iter()
            .zip(drawn(&voltages, true)?)
            .map(|(&port, own)| source(port, Drive::Current).unwrap_or_default() - own);
        let found = Lu::new(rows, false, &Unwatched)?.solve(&wanted.collect::<Vec<_>>());
        free.iter().zip(found).for_each(|(&port, voltage)| voltages[port] = voltage);
        Ok(voltages)
    }
}

type PortCurrents<'a> = &'a dyn Fn(&[Complex64], bool) -> Result<Vec<Complex64>, Error>;
