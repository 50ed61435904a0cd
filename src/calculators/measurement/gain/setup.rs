//! The diagram of a gain measurement, with a row for each reading.

use crate::calculators::frame::*;
use crate::figure::*;
use crate::texts::gain_measurement as text;
use crate::units::*;
use std::f64::consts::TAU;

const ROW_HEIGHT: f64 = 1.7;
/// The outline of the horn at the right of a row.
const HORN: [[f64; 2]; 7] =
    [[1.7, 0.42], [2.5, 0.13], [3.0, 0.13], [3.0, -0.13], [2.5, -0.13], [1.7, -0.42], [1.7, 0.42]];

/// What an antenna is in a measurement.
#[derive(Clone, Copy)]
pub(super) enum Role {
    Source,
    /// By 90° about its beam.
    TurnedSource,
    Standard,
    Tested,
    A,
    B,
    C,
}

impl Role {
    fn name(self, job: &Job) -> String {
        match self {
            Self::Source => job.say(text::MARK_SOURCE),
            Self::TurnedSource => job.say(text::MARK_TURNED),
            Self::Standard => job.say(text::MARK_STANDARD),
            Self::Tested => job.say(text::MARK_TESTED),
            Self::A => "A".into(),
            Self::B => "B".into(),
            Self::C => "C".into(),
        }
    }

    fn ink(self) -> Ink {
        match self {
            Self::Tested | Self::A => Ink::Blue,
            Self::Standard | Self::B => Ink::Green,
            Self::Source | Self::TurnedSource | Self::C => Ink::Purple,
        }
    }
}

/// One reading: the antenna that sends, the one that receives, and the level read in dBm.
pub(super) struct Link {
    pub from: Role,
    pub to: Role,
    pub level: f64,
}

pub(super) fn diagram(job: &Job, links: &[Link]) -> Plot {
    let mut chart = Chart::without_axes();
    let mut y = 0.0;
    for (row, link) in links.iter().enumerate() {
        y = -ROW_HEIGHT * row as f64;
        for (role, side) in [(link.from, -1.0), (link.to, 1.0)] {
            let horn = HORN.map(|[x, up]| [side * x, y + up]);
            chart.series.push(Series::new(String::new(), role.ink(), horn).stroke(Stroke::Filled));
            chart.marks.push(Mark::Text { at: [side * 2.35, y - 0.72], label: role.name(job) });
        }
        chart.series.push(wave(y));
        chart.marks.push(Mark::Text { at: [0.0, y + 0.5], label: job.show(DBM.of(link.level)) });
    }
    chart.x = chart.x.range(-3.5, 3.5);
    chart.y = chart.y.range(y - 1.0, 0.8);
    Plot::Diagram(chart)
}

/// A wavy arrow along a row, which straightens before its head.
fn wave(y: f64) -> Series {
    let point = |x: f64| [x, y + 0.16 * (TAU * (x.min(1.0) - 1.0) / 0.5).sin()];
    Series::traced(String::new(), Ink::Orange, [-1.5, 1.5], 121, &point).stroke(Stroke::Arrow)
}
