//! The method of moments, with NEC-2's basis, point matching and networks.

use super::matrix::Equations;
use super::model::{Admittances, Drive, MOST_PORTS, MOST_SEGMENTS, Model, Segment, Source};
use super::solution::{Feed, Solution};
use super::terms::Terms;
use super::validity::{LONGEST_SEGMENT, SHORTEST_SEGMENT, THICKEST_WIRE};
use crate::math::lu::{Lu, Row};
use crate::math::parallel;
use crate::math::progress::{Progress, Unwatched, stage};
use crate::physics::Error;
use crate::physics::constants::{VACUUM_IMPEDANCE, wavelength};
use num_complex::Complex64;
use std::f64::consts::TAU;

/// Matrix entries in one parallel job.
const ENTRIES_PER_JOB: usize = 4000;
/// Up to this many segments, each frequency of a sweep has a thread and a matrix to itself.
const MOST_SIDE_BY_SIDE: usize = 500;
/// With this many segments, filling the matrix takes as long as factoring it.
const EVEN_WORK: f64 = 300.0;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Threads {
    One,
    All,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum SlopeSources {
    Off,
    On,
}

impl Model {
    /// The least and greatest length of a segment, and the greatest radius, in wavelengths.
    pub const LIMITS: [f64; 3] = [SHORTEST_SEGMENT, LONGEST_SEGMENT, THICKEST_WIRE];

    /// The currents at one frequency. A model beyond [`Self::LIMITS`] is refused.
    pub fn solve(&self, frequency: f64, progress: &dyn Progress) -> Result<Solution, Error> {
        self.solve_on(Threads::All, frequency, progress)
    }

    /// For a caller that keeps the threads busy itself.
    pub(super) fn solve_alone(&self, frequency: f64) -> Result<Solution, Error> {
        self.solve_on(Threads::One, frequency, &Unwatched)
    }

    /// The solution at each frequency.
    pub fn sweep(
        &self,
        frequencies: &[f64],
        progress: &dyn Progress,
    ) -> Result<Vec<Solution>, Error> {
        let count = frequencies.len();
        if self.segments.len() <= MOST_SIDE_BY_SIDE {
            let solutions = parallel::map(count, progress, |i| self.solve_alone(frequencies[i]))?;
            return solutions.into_iter().collect();
        }
        let share = |i: usize| i as f64 / count as f64;
        let solve = |i: usize| self.solve(frequencies[i], &stage(progress, share(i), share(i + 1)));
        (0..count).map(solve).collect()
    }

    fn solve_on(
        &self,
        threads: Threads,
        frequency: f64,
        progress: &dyn Progress,
    ) -> Result<Solution, Error> {
        self.check(frequency)?;
        let system = System::factor(self, frequency, threads, progress)?;
        let solution = system.solution(frequency, &system.port_voltages(progress)?);
        Error::require(solution.input_power.is_finite(), "segments")?;
        Ok(solution)
    }

    fn check(&self, frequency: f64) -> Result<(), Error> {
        let wavelength = wavelength(frequency);
        let lengths = SHORTEST_SEGMENT * wavelength..=LONGEST_SEGMENT * wavelength;
        let is_thin = |radius: f64| radius > 0.0 && radius <= THICKEST_WIRE * wavelength;
        let fits = |wire: &Segment| lengths.contains(&wire.length()) && is_thin(wire.radius);
        let count = self.segments.len();
        Error::require((1..=MOST_SEGMENTS).contains(&count), "segments")?;
        Error::require(self.segments.iter().all(fits), "segments")?;

        let ports = self.ports();
        Error::require(!self.sources.is_empty() && ports.len() <= MOST_PORTS, "sources")?;
        Error::require(ports.iter().all(|&port| port < count), "sources")?;
        Error::require(self.loads.iter().all(|load| load.segments.end <= count), "loads")
    }
}

/// The segments that have a source or a network, and the networks between them.
struct Ports {
    segments: Vec<usize>,
    /// The admittance matrix of all the networks together.
    admittances: Vec<Vec<Complex64>>,
}

impl Ports {
    fn new(model: &Model, frequency: f64) -> Self {
        let segments = model.ports();
        let admittances = vec![vec![Complex64::ZERO; segments.len()]; segments.len()];
        let mut ports = Self { segments, admittances };
        for network in &model.networks {
            let [a, b] = network.segments.map(|segment| ports.on_segment(segment));
            let Admittances { y11, y12, y22 } = network.link.admittances(frequency);
            ports.admittances[a][a] += y11;
            ports.admittances[a][b] += y12;
            ports.admittances[b][a] += y12;
            ports.admittances[b][b] += y22;
        }
        ports
    }

    fn on_segment(&self, segment: usize) -> usize {
        self.segments.partition_point(|&other| other < segment)
    }

    /// What flows into the networks at one port.
    fn network_current(&self, port: usize, voltages: &[Complex64]) -> Complex64 {
        dot(&self.admittances[port], voltages)
    }
}

/// A model's equations, factored so that any excitation is quick to solve.
struct System<'a> {
    model: &'a Model,
    equations: Equations<'a>,
    matrix: Lu,
    ports: Ports,
    /// Of the cut basis functions, which the sources of the slope kind fix.
    slope_amplitudes: Vec<Complex64>,
    /// What those functions impress on each segment.
    slope_voltages: Vec<Complex64>,
}

impl<'a> System<'a> {
    fn factor(
        model: &'a Model,
        frequency: f64,
        threads: Threads,
        progress: &dyn Progress,
    ) -> Result<Self, Error> {
        let equations = Equations::new(model, frequency);
        let slope_amplitudes = slope_amplitudes(model, &equations);
        let count = model.segments.len();
        let rows_per_job = match threads {
            Threads::One => count,
            Threads::All => ENTRIES_PER_JOB.div_ceil(count),
        };
        let filled = EVEN_WORK / (EVEN_WORK + count as f64);
        let filling = stage(progress, 0.0, filled);
        let jobs = parallel::map(count.div_ceil(rows_per_job), &filling, |job| {
            let mut rows = Vec::with_capacity(rows_per_job.min(count));
            for index in job * rows_per_job..count.min((job + 1) * rows_per_job) {
                let entries = equations.row(index);
                let (unknown, known) = entries.split_at(count);
                rows.push((Row::new(unknown), -dot(known, &slope_amplitudes)));
            }
            rows
        })?;
        let (rows, slope_voltages): (Vec<Row>, _) = jobs.into_iter().flatten().unzip();
        let matrix = Lu::new(rows, threads == Threads::All, &stage(progress, filled, 1.0))?;
        let ports = Ports::new(model, frequency);
        Ok(Self {
            model,
            equations,
            matrix,
            ports,
            slope_amplitudes,
            slope_voltages,
        })
    }

    /// On each segment, when the ports have these voltages.
    fn currents(&self, voltages: &[Complex64], slopes: SlopeSources) -> Vec<Terms<Complex64>> {
        let count = self.model.segments.len();
        let mut excitation = match slopes {
            SlopeSources::On => self.slope_voltages.clone(),
            SlopeSources::Off => vec![Complex64::ZERO; count],
        };
        for (&segment, voltage) in self.ports.segments.iter().zip(voltages) {
            excitation[segment] += voltage;
        }
        let mut amplitudes = self.matrix.solve(&excitation);
        if slopes == SlopeSources::On {
            amplitudes.extend_from_slice(&self.slope_amplitudes);
        }
        let mut currents = vec![Terms::default(); count];
        for (function, &amplitude) in self.equations.functions.iter().zip(&amplitudes) {
            for portion in function {
                currents[portion.segment].add_multiple(amplitude, &portion.weights);
            }
        }
        currents
    }

    /// What each of `ports` draws, into its segment and its networks together.
    fn port_currents(
        &self,
        ports: &[usize],
        voltages: &[Complex64],
        slopes: SlopeSources,
    ) -> Vec<Complex64> {
        let currents = self.currents(voltages, slopes);
        let in_wire = |port: usize| currents[self.ports.segments[port]].constant;
        let drawn = |&port: &usize| in_wire(port) + self.ports.network_current(port, voltages);
        ports.iter().map(drawn).collect()
    }

    /// Of the source of this kind at a port, if there is one.
    fn amplitude_at(&self, port: usize, drive: Drive) -> Option<Complex64> {
        let segment = self.ports.segments[port];
        let is_wanted = |source: &&Source| source.segment == segment && source.drive == drive;
        self.model.sources.iter().find(is_wanted).map(|source| source.amplitude)
    }

    /// Whether a port's segment has a gap whose voltage no source sets.
    fn is_floating(&self, port: usize) -> bool {
        let segment = self.ports.segments[port];
        let has_gap = self.amplitude_at(port, Drive::Current).is_some()
            || self.model.networks.iter().any(|network| network.segments.contains(&segment));
        has_gap && self.amplitude_at(port, Drive::Voltage).is_none()
    }

    /// A floating port takes the voltage at which it draws just the current that is fed in.
    fn port_voltages(&self, progress: &dyn Progress) -> Result<Vec<Complex64>, Error> {
        let count = self.ports.segments.len();
        let impressed = |port, drive| self.amplitude_at(port, drive).unwrap_or_default();
        let mut voltages: Vec<_> = (0..count).map(|port| impressed(port, Drive::Voltage)).collect();
        let floating: Vec<usize> = (0..count).filter(|&port| self.is_floating(port)).collect();
        if floating.is_empty() {
            return Ok(voltages);
        }
        let mut admittances = vec![Vec::new(); floating.len()];
        for &port in &floating {
            progress.report(1.0)?;
            let mut one_volt = vec![Complex64::ZERO; count];
            one_volt[port] = Complex64::ONE;
            let column = self.port_currents(&floating, &one_volt, SlopeSources::Off);
            for (row, admittance) in admittances.iter_mut().zip(column) {
                row.push(admittance);
            }
        }
        let mut shortfall = self.port_currents(&floating, &voltages, SlopeSources::On);
        for (current, &port) in shortfall.iter_mut().zip(&floating) {
            *current = impressed(port, Drive::Current) - *current;
        }
        let rows = admittances.iter().map(|row| Row::new(row)).collect();
        let found = Lu::new(rows, false, &Unwatched)?.solve(&shortfall);
        for (&port, voltage) in floating.iter().zip(found) {
            voltages[port] = voltage;
        }
        Ok(voltages)
    }

    fn solution(&self, frequency: f64, voltages: &[Complex64]) -> Solution {
        let currents = self.currents(voltages, SlopeSources::On);
        let mut solution = Solution {
            frequency,
            feeds: Vec::new(),
            input_power: 0.0,
            lost_power: self.lost_power(&currents, voltages),
            currents,
        };
        for source in &self.model.sources {
            let feed = self.feed(source, &solution, voltages);
            solution.input_power += (feed.voltage * feed.current.conj()).re / 2.0;
            solution.feeds.push(feed);
        }
        solution
    }

    fn feed(&self, source: &Source, solution: &Solution, voltages: &[Complex64]) -> Feed {
        if source.drive == Drive::SlopeVoltage {
            let first_end = -self.model.segments[source.segment].length() / 2.0;
            let current = solution.current(source.segment, first_end);
            return Feed { voltage: source.amplitude, current };
        }
        let port = self.ports.on_segment(source.segment);
        let in_wire = solution.currents[source.segment].constant;
        Feed {
            voltage: voltages[port],
            current: in_wire + self.ports.network_current(port, voltages),
        }
    }

    fn lost_power(&self, currents: &[Terms<Complex64>], voltages: &[Complex64]) -> f64 {
        let mut peak_power = 0.0;
        for (load, current) in self.equations.loads.iter().zip(currents) {
            peak_power += load.re * current.constant.norm_sqr();
        }
        for (port, voltage) in voltages.iter().enumerate() {
            peak_power += (voltage * self.ports.network_current(port, voltages).conj()).re;
        }
        peak_power / 2.0
    }
}

/// The amplitude of each cut function that gives the slope −jkV/(60·(ln(Δ/a) − 1)) at its start.
fn slope_amplitudes(model: &Model, equations: &Equations) -> Vec<Complex64> {
    let cut_functions = &equations.functions[model.segments.len()..];
    let mut amplitudes = Vec::new();
    for (source, function) in model.slope_sources().zip(cut_functions) {
        let segment = &equations.segments[source.segment];
        let weights = function[0].weights;
        let slope = weights.sine * segment.cos + weights.cosine * segment.sin;
        let slenderness = 2.0 * segment.half_length / segment.radius;
        let bicone_impedance = VACUUM_IMPEDANCE / TAU * (slenderness.ln() - 1.0);
        amplitudes.push(-Complex64::I * source.amplitude / (bicone_impedance * slope));
    }
    amplitudes
}

fn dot(a: &[Complex64], b: &[Complex64]) -> Complex64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
