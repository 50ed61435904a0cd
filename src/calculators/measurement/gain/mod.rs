//! Gain from measured powers: by transfer from a standard, or with two or three antennas.

mod setup;

use crate::calculators::frame::*;
use crate::calculators::systems::common::{antenna_gain, power};
use crate::figure::*;
use crate::math::{decibels, from_decibels};
use crate::physics::constants::wavelength;
use crate::physics::measurement::gain::{
    FriisPath, GainTransfer, IdenticalPair, gain_over_dipole, three_antenna_gain, total_gain,
};
use crate::texts::{Text, gain_measurement as text};
use crate::units::*;
use setup::{Link, Role};

calculator! {
    id: "gain-measurement",
    topic: text::TOPIC_MEASUREMENT,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

choices! {
    enum Method {
        Transfer = "transfer",
        TwoAntenna = "two-antenna",
        ThreeAntenna = "three-antenna",
    }
}

inputs! {
    struct Inputs {
        method: Method = choice(),
        transfer: Option<TransferInputs> =
            TransferInputs::declare().when(Self::method, &[Method::Transfer]),
        path: Option<PathInputs> =
            PathInputs::declare().when(Self::method, &[Method::TwoAntenna, Method::ThreeAntenna]),
        received_power: Option<f64> =
            reading().default("-33.4 dBm").when(Self::method, &[Method::TwoAntenna]),
        pairs: Option<PairInputs> =
            PairInputs::declare().when(Self::method, &[Method::ThreeAntenna]),
        standard_vswr: Option<f64> = vswr().when(Self::method, &[Method::Transfer]),
        test_vswr: Option<f64> = vswr().when(Self::method, &[Method::Transfer, Method::TwoAntenna]),
    }

    struct TransferInputs {
        standard_gain: f64 = antenna_gain().default("16.5 dBi"),
        standard_power: f64 = reading().default("-40 dBm"),
        test_power: f64 = reading().default("-33 dBm"),
        test_power_orthogonal: Option<f64> = reading(),
    }

    struct PathInputs {
        frequency: f64 = frequency("100 MHz", "100 GHz").default("10 GHz"),
        distance: f64 = distance("0.5 m", "100 m").default("5 m"),
        transmit_power: f64 = power("-20 dBm", "30 dBm").default("0 dBm"),
    }

    struct PairInputs {
        power_ab: f64 = reading().default("-30 dBm"),
        power_ac: f64 = reading().default("-39 dBm"),
        power_bc: f64 = reading().default("-35.5 dBm"),
    }
}

fn reading() -> Input {
    power("-80 dBm", "0 dBm")
}

fn vswr() -> Input {
    number(NUMBER, "1", "3").default("1").within(1.0, 1e4).more()
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_HELIX,
        inputs: &[
            ("standard_gain", "16.5 dBi"),
            ("standard_power", "-40 dBm"),
            ("test_power", "-45.2 dBm"),
            ("test_power_orthogonal", "-45.9 dBm"),
        ],
    },
    Preset {
        name: text::PRESET_PAIR,
        inputs: &[("method", "two-antenna")],
    },
    Preset {
        name: text::PRESET_THREE,
        inputs: &[("method", "three-antenna")],
    },
];

/// What a method finds, in dBi.
struct Measured {
    /// Of the antenna under test.
    gain: f64,
    /// The further gains that it gives or uses, each with its label.
    others: Vec<(Text, f64)>,
    links: Vec<Link>,
}

impl Measured {
    fn gains(&self) -> impl Iterator<Item = (Text, f64)> {
        [(text::VALUE_GAIN, self.gain)].into_iter().chain(self.others.iter().copied())
    }
}

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    report.group(text::GROUP_GAIN);
    let measured = match inputs.method {
        Method::Transfer => by_transfer(inputs, report)?,
        Method::TwoAntenna | Method::ThreeAntenna => absolutely(inputs, report)?,
    };
    for (label, gain) in measured.gains() {
        report.value(label, GAIN.of(gain)).headline();
    }
    let over_dipole = DECIBELS.of(gain_over_dipole(measured.gain));
    report.value(text::VALUE_GAIN_RATIO, NUMBER.of(from_decibels(measured.gain))).headline();
    report.value(text::VALUE_GAIN_OVER_DIPOLE, over_dipole).headline();

    report.figure(text::FIGURE_SETUP, || setup::diagram(job, &measured.links));
    if !measured.others.is_empty() {
        report.figure(text::FIGURE_GAINS, || bars(job, &measured));
    }
    Ok(())
}

fn dbm(watts: f64) -> f64 {
    decibels(watts) + 30.0
}

fn by_transfer(inputs: &Inputs, report: &mut Report) -> Result<Measured, Stop> {
    let readings = inputs.transfer.as_ref().needed()?;
    let transfer = GainTransfer {
        standard_gain: readings.standard_gain,
        standard_level: dbm(readings.standard_power),
        standard_vswr: inputs.standard_vswr.needed()?,
        test_vswr: inputs.test_vswr.needed()?,
    };
    let level = dbm(readings.test_power);
    let first = transferred_gain(report, &transfer, level);
    let mut links = vec![
        Link {
            from: Role::Source,
            to: Role::Standard,
            level: transfer.standard_level,
        },
        Link { from: Role::Source, to: Role::Tested, level },
    ];
    let Some(level) = readings.test_power_orthogonal.map(dbm) else {
        let others = vec![(text::VALUE_STANDARD_GAIN, transfer.standard_gain)];
        return Ok(Measured { gain: first, others, links });
    };

    links.push(Link { from: Role::TurnedSource, to: Role::Tested, level });
    let second = transferred_gain(report, &transfer, level);
    let gain = total_gain(first, second);
    report.work(
        text::STEP_PARTIAL,
        r"G = 10 \log_{10}(10^{`G_1`/10} + 10^{`G_2`/10})",
        &[NUMBER.of(first), NUMBER.of(second)],
        GAIN.of(gain),
    );
    let others =
        vec![(text::VALUE_PARTIAL_GAIN, first), (text::VALUE_PARTIAL_GAIN_ORTHOGONAL, second)];
    Ok(Measured { gain, others, links })
}

/// With its step of the working.
fn transferred_gain(report: &mut Report, transfer: &GainTransfer, level: f64) -> f64 {
    let gain = transfer.gain(level);
    let given = [
        GAIN.of(transfer.standard_gain),
        DBM.of(level),
        DBM.of(transfer.standard_level),
        DECIBELS.of(transfer.mismatch_correction()),
    ];
    report.work(text::STEP_TRANSFER, "G = `G_s` + `P` - `P_s` + `M`", &given, GAIN.of(gain));
    gain
}

fn absolutely(inputs: &Inputs, report: &mut Report) -> Result<Measured, Stop> {
    let given = inputs.path.as_ref().needed()?;
    let path = FriisPath {
        distance: given.distance,
        wavelength: wavelength(given.frequency),
        transmit_level: dbm(given.transmit_power),
    };
    report.value(text::VALUE_PATH_LOSS, DECIBELS.of(path.loss()));
    report.work(
        text::STEP_PATH_LOSS,
        r"L = 20 \log_{10} \frac{4\pi \cdot `d`}{`\lambda`}",
        &[LENGTH.of(path.distance), LENGTH.of(path.wavelength)],
        DECIBELS.of(path.loss()),
    );
    let measured = match &inputs.pairs {
        Some(pairs) => of_three(report, &path, pairs),
        None => of_two(report, &path, inputs.received_power.needed()?, inputs.test_vswr.needed()?),
    };
    let exceeds_sent = measured.links.iter().any(|link| link.level > path.transmit_level);
    let is_too_short = measured.gains().any(|(_, gain)| path.is_too_short_for(gain));
    report.warn_if(exceeds_sent, text::WARNING_MORE_THAN_SENT);
    report.warn_if(is_too_short, text::WARNING_NEAR_FIELD);
    Ok(measured)
}

/// The sum of the gains of a pair of antennas, in dB, and its symbol in the working.
struct GainSum {
    symbol: &'static str,
    value: f64,
}

impl GainSum {
    /// With its step of the working.
    fn new(report: &mut Report, path: &FriisPath, link: &Link, symbol: &'static str) -> Self {
        let value = path.gain_sum(link.level);
        report.work(
            text::STEP_PAIR,
            &format!("{symbol} = `P_r` - `P_t` + `L`"),
            &[DBM.of(link.level), DBM.of(path.transmit_level), DECIBELS.of(path.loss())],
            DECIBELS.of(value),
        );
        Self { symbol, value }
    }
}

fn of_two(report: &mut Report, path: &FriisPath, received_power: f64, vswr: f64) -> Measured {
    let link = Link {
        from: Role::Tested,
        to: Role::Tested,
        level: dbm(received_power),
    };
    let pair = IdenticalPair { gain_sum: GainSum::new(report, path, &link, "S").value, vswr };
    report.work(
        text::STEP_HALF,
        r"G = \frac{`S`}{2} + `M`",
        &[DECIBELS.of(pair.gain_sum), DECIBELS.of(pair.mismatch_correction())],
        GAIN.of(pair.gain()),
    );
    Measured { gain: pair.gain(), others: Vec::new(), links: vec![link] }
}

fn of_three(report: &mut Report, path: &FriisPath, pairs: &PairInputs) -> Measured {
    let links = vec![
        Link { from: Role::A, to: Role::B, level: dbm(pairs.power_ab) },
        Link { from: Role::A, to: Role::C, level: dbm(pairs.power_ac) },
        Link { from: Role::B, to: Role::C, level: dbm(pairs.power_bc) },
    ];
    let ab = GainSum::new(report, path, &links[0], "S_{AB}");
    let ac = GainSum::new(report, path, &links[1], "S_{AC}");
    let bc = GainSum::new(report, path, &links[2], "S_{BC}");
    let a = one_of_three(report, "G_A", [&ab, &ac, &bc]);
    let b = one_of_three(report, "G_B", [&ab, &bc, &ac]);
    let c = one_of_three(report, "G_C", [&ac, &bc, &ab]);
    Measured {
        gain: a,
        others: vec![(text::VALUE_GAIN_B, b), (text::VALUE_GAIN_C, c)],
        links,
    }
}

/// From the two sums that an antenna is in and the one that it is not, with the working.
fn one_of_three(report: &mut Report, symbol: &str, sums: [&GainSum; 3]) -> f64 {
    let [first, second, others] = sums;
    let gain = three_antenna_gain(first.value, second.value, others.value);
    let numerator = format!("`{}` + `{}` - `{}`", first.symbol, second.symbol, others.symbol);
    let formula = format!(r"{symbol} = \frac{{{numerator}}}{{2}}");
    report.work(text::STEP_THREE, &formula, &sums.map(|sum| DECIBELS.of(sum.value)), GAIN.of(gain));
    gain
}

fn bars(job: &Job, measured: &Measured) -> Plot {
    let mut bars = Vec::new();
    for (label, gain) in measured.gains() {
        bars.push(Bar {
            label: job.say(label),
            from: 0.0,
            to: gain,
            text: job.show(GAIN.of(gain)),
            ink: if label == text::VALUE_GAIN { Ink::Blue } else { Ink::Sky },
        });
    }
    Plot::Bars(Bars { axis: Axis::new(job.say(text::INPUT_GAIN), "dBi"), bars })
}
