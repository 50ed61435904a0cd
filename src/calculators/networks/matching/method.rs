//! The kinds of matching network, and what each refuses.

use crate::calculators::frame::*;
use crate::calculators::lines::reflection::{ohms, velocity_factor};
use crate::physics::networks::matching::{Problem, StubSpacing, Stubs};
use crate::physics::networks::{Element, End, Placement};
use crate::texts::{Text, r#match as text};
use crate::units::*;

choices! {
    pub(crate) enum Method {
        LNetwork = "l-network",
        PiNetwork = "pi-network",
        TNetwork = "t-network",
        SingleStub = "single-stub",
        DoubleStub = "double-stub",
        QuarterWave = "quarter-wave",
    }
    pub(crate) enum Response { Binomial = "binomial", Chebyshev = "chebyshev" }
}

choices! {
    impl End { "short" => End::Short, "open" => End::Open }
    impl Placement { "shunt" => Placement::Shunt, "series" => Placement::Series }
}

inputs! {
    pub(crate) struct MethodInputs {
        method: Method = choice(),
        q: Option<f64> = number(NUMBER, "0.5", "30")
            .within(1e-3, 1e4)
            .when(Self::method, &[Method::PiNetwork, Method::TNetwork]),
        stubs: Option<StubInputs> =
            StubInputs::declare().when(Self::method, &[Method::SingleStub, Method::DoubleStub]),
        tuner: Option<TunerInputs> =
            TunerInputs::declare().when(Self::method, &[Method::DoubleStub]),
        sections: Option<usize> = integer("1", "7")
            .default("1")
            .within(1.0, 12.0)
            .when(Self::method, &[Method::QuarterWave]),
        response: Option<Response> = choice().when(Self::method, &[Method::QuarterWave]),
        ripple: Option<f64> = number(NUMBER, "0.005", "0.2")
            .default("0.05")
            .within(1e-6, 0.5)
            .when(Self::response, &[Response::Chebyshev]),
        velocity_factor: Option<f64> = velocity_factor()
            .when(Self::method, &[Method::SingleStub, Method::DoubleStub, Method::QuarterWave])
            .more(),
    }

    pub(crate) struct StubInputs {
        stub_end: End = choice(),
        stub_placement: Placement = choice().more(),
        stub_impedance: Option<f64> = ohms().more(),
    }

    /// In wavelengths.
    pub(crate) struct TunerInputs {
        stub_distance: f64 = along_line().default("0 λ"),
        stub_spacing: f64 = along_line().default("0.125 λ"),
    }
}

fn along_line() -> Input {
    number(ELECTRICAL_SIZE, "0 λ", "0.5 λ").within(0.0, 100.0)
}

type Chains = Vec<Vec<Element>>;

impl TunerInputs {
    pub(super) fn spacing(&self) -> StubSpacing {
        StubSpacing { wavelengths: self.stub_spacing }
    }
}

impl MethodInputs {
    /// Also reports the values that only this method has.
    pub(super) fn solve(&self, report: &mut Report, problem: &Problem) -> Result<Chains, Stop> {
        report.warn_if(problem.is_matched(), text::WARNING_MATCHED);
        let chains = match self.method {
            _ if problem.is_matched() => vec![Vec::new()],
            Method::LNetwork => problem.l_networks(),
            Method::PiNetwork => self.three_elements(report, problem, Placement::Shunt)?,
            Method::TNetwork => self.three_elements(report, problem, Placement::Series)?,
            Method::SingleStub => problem.single_stubs(self.read_stubs(problem)?),
            Method::DoubleStub => self.double_stubs(problem)?,
            Method::QuarterWave => self.quarter_waves(report, problem)?,
        };
        self.length_values(report, &chains);
        Ok(chains)
    }

    fn three_elements(
        &self,
        report: &mut Report,
        problem: &Problem,
        ends: Placement,
    ) -> Result<Chains, Stop> {
        let least = NUMBER.of(problem.least_q(ends));
        let q = self.q.unwrap_or(problem.usual_q(ends));
        if problem.is_q_too_low(ends, q) {
            return Err(refuse(Self::q, text::ERROR_LOW_Q.with("limit", least)));
        }
        report.derived(Self::q, q);
        report.value(text::VALUE_LEAST_Q, least);
        Ok(problem.three_element_networks(ends, q))
    }

    fn read_stubs(&self, problem: &Problem) -> Result<Stubs, Stop> {
        let given = self.stubs.as_ref().needed()?;
        let impedance = given.stub_impedance.unwrap_or(problem.line.impedance);
        Ok(Stubs {
            placement: given.stub_placement,
            end: given.stub_end,
            impedance,
        })
    }

    fn double_stubs(&self, problem: &Problem) -> Result<Chains, Stop> {
        let stubs = self.read_stubs(problem)?;
        let tuner = self.tuner.as_ref().needed()?;
        if tuner.spacing().is_degenerate() {
            return Err(refuse(TunerInputs::stub_spacing, text::ERROR_HALF_WAVE_SPACING));
        }
        let distance = tuner.stub_distance * problem.wavelength();
        let chains =
            problem.double_stubs(stubs, distance, tuner.stub_spacing * problem.wavelength());
        if chains.is_empty() {
            let why = text::ERROR_FORBIDDEN
                .with("real", NUMBER.of(problem.real_part_at(distance, stubs.placement)))
                .with("most", NUMBER.of(tuner.spacing().greatest_real_part()));
            return Err(refuse(TunerInputs::stub_distance, why));
        }
        Ok(chains)
    }

    fn quarter_waves(&self, report: &mut Report, problem: &Problem) -> Result<Chains, Stop> {
        let count = self.sections.needed()?;
        let unmatched = problem.reflection().norm();
        if self.ripple.is_some_and(|ripple| ripple >= unmatched) {
            return Err(refuse(
                Self::ripple,
                text::ERROR_RIPPLE.with("limit", NUMBER.of(unmatched)),
            ));
        }
        let is_chebyshev = self.response == Some(Response::Chebyshev);
        report.warn_if(is_chebyshev && count.is_multiple_of(2), text::WARNING_EVEN_CHEBYSHEV);
        report.warn_if(count > 1 && !problem.has_small_reflection(), text::WARNING_LARGE_STEPS);
        Ok(problem.quarter_waves(count, self.ripple))
    }

    /// Each lists one element's length in every solution.
    fn length_values(&self, report: &mut Report, chains: &Chains) {
        let mut list = |label: Text, index: usize| {
            let elements = chains.iter().filter_map(|chain| chain.get(index));
            report.list(label, LENGTH, &elements.map(Element::size).collect::<Vec<_>>());
        };
        match self.method {
            Method::SingleStub => {
                list(text::VALUE_STUB_POSITIONS, 0);
                list(text::VALUE_STUB_LENGTHS, 1);
            }
            Method::DoubleStub => {
                list(text::VALUE_STUB_LENGTHS, 1);
                list(text::VALUE_SECOND_STUB_LENGTHS, 3);
            }
            Method::QuarterWave => list(text::VALUE_TRANSFORMER_POSITIONS, 0),
            Method::LNetwork | Method::PiNetwork | Method::TNetwork => {}
        }
    }
}
