//! A match's working: from each move on the chart to the size of its element.

use super::construction::Construction;
use crate::calculators::frame::*;
use crate::calculators::networks::chain::{self, Formula};
use crate::physics::networks::matching::Problem;
use crate::physics::networks::{Element, End, Part, Placement, Section};
use crate::texts::{Message, r#match as text};
use crate::units::*;

/// One element's step.
struct Move {
    formula: Formula,
    result: Amount,
    /// It still lacks the reading where the move ends.
    note: Message,
}

/// Gives the note of each step, the load's first.
pub(super) fn work(job: &Job, report: &mut Report, construction: &Construction) -> Vec<String> {
    let Construction { problem, chain, .. } = *construction;
    let reference = problem.line.impedance;
    let start = job.say(text::NOTE_LOAD.with("reading", construction.reading(job, 0)));
    let step = report.work(
        text::STEP_NORMALISE,
        r"z_L = \frac{`Z_L`}{`Z_0`}",
        &[IMPEDANCE.of(problem.load), IMPEDANCE.of(reference)],
        NUMBER.of(problem.load / reference),
    );
    step.note(start.clone());
    let mut notes = vec![start];
    for (index, element) in chain.iter().enumerate() {
        let Move { formula, result, note } = move_of(problem, chain, index);
        let note = job.say(note.with("reading", construction.reading(job, index + 1)));
        formula.work(report, chain::name(job, element), result, note.clone());
        notes.push(note);
    }
    notes
}

fn move_of(problem: &Problem, chain: &[Element], index: usize) -> Move {
    let element = chain[index];
    let branch = |placement, formula: &dyn Fn(f64) -> Formula| {
        let added = problem.added_by(chain, index, placement);
        let note =
            if placement == Placement::Series { text::NOTE_SERIES } else { text::NOTE_SHUNT };
        Move {
            formula: formula(added),
            result: chain::size(&element),
            note: note.with("added", NUMBER.of(added)),
        }
    };
    match element {
        Element::Lumped { placement, part, .. } => {
            branch(placement, &|added| part_value(problem, placement, part, added))
        }
        Element::Stub { placement, end, section } => {
            branch(placement, &|added| stub_length(problem, placement, end, section, added))
        }
        Element::Line(section) if !problem.is_feed_line(&element) => {
            quarter_wave(problem, chain, section)
        }
        _ => along_feed_line(problem, element.size()),
    }
}

/// `added` is the normalised reactance x in series, or the susceptance b in shunt.
fn part_value(problem: &Problem, placement: Placement, part: Part, added: f64) -> Formula {
    let added = NUMBER.of(added);
    let f = FREQUENCY.of(problem.frequency);
    let z0 = IMPEDANCE.of(problem.line.impedance);
    let (latex, given) = match (placement, part) {
        (Placement::Series, Part::Inductor) => {
            (r"L = \frac{`x` \cdot `Z_0`}{2\pi \cdot `f`}", [added, z0, f])
        }
        (Placement::Series, _) => {
            (r"C = \frac{-1}{2\pi \cdot `f` \cdot `x` \cdot `Z_0`}", [f, added, z0])
        }
        (Placement::Shunt, Part::Inductor) => {
            (r"L = \frac{-`Z_0`}{2\pi \cdot `f` \cdot `b`}", [z0, f, added])
        }
        (Placement::Shunt, _) => (r"C = \frac{`b`}{2\pi \cdot `f` \cdot `Z_0`}", [added, f, z0]),
    };
    Formula::new(latex, &given)
}

fn stub_length(
    problem: &Problem,
    placement: Placement,
    end: End,
    stub: Section,
    added: f64,
) -> Formula {
    let z0 = IMPEDANCE.of(problem.line.impedance);
    let zs = IMPEDANCE.of(stub.impedance);
    let (on_stub, [upper, lower]) = match placement {
        Placement::Series => (r"\frac{`x` \cdot `Z_0`}{`Z_s`}", [z0, zs]),
        Placement::Shunt => (r"\frac{`b` \cdot `Z_s`}{`Z_0`}", [zs, z0]),
    };
    let offset = match (placement, end) {
        // What these add goes as −cot βl, and what the others add as tan βl.
        (Placement::Series, End::Open) | (Placement::Shunt, End::Short) => r"\frac{\pi}{2} + ",
        _ if added < 0.0 => r"\pi + ",
        _ => "",
    };
    Formula::new(
        format!(r"\ell = \frac{{`\lambda`}}{{2\pi}}\left({offset}\arctan{on_stub}\right)"),
        &[LENGTH.of(problem.wavelength()), NUMBER.of(added), upper, lower],
    )
}

fn quarter_wave(problem: &Problem, chain: &[Element], section: Section) -> Move {
    let (feed_line, sections) = chain.split_at(usize::from(problem.is_feed_line(&chain[0])));
    let resistance = problem.resistance_after(feed_line);
    let z0 = IMPEDANCE.of(problem.line.impedance);
    let r = IMPEDANCE.of(resistance);
    let formula = if sections.len() == 1 {
        Formula::new(r"Z_1 = \sqrt{`Z_0` \cdot `R`}", &[z0, r])
    } else {
        let w = NUMBER.of(problem.section_exponent(section.impedance, resistance));
        Formula::new(r"Z = `Z_0`\left(\frac{`R`}{`Z_0`}\right)^{`w`}", &[z0, r, w])
    };
    Move {
        formula,
        result: IMPEDANCE.of(section.impedance),
        note: text::NOTE_QUARTER_WAVE.into(),
    }
}

fn along_feed_line(problem: &Problem, length: f64) -> Move {
    let wavelength = problem.wavelength();
    Move {
        formula: Formula::new(
            r"d = \frac{`\Delta\angle\Gamma`}{720^\circ} \cdot `\lambda`",
            &[ANGLE.of(720.0 * length / wavelength), LENGTH.of(wavelength)],
        ),
        result: LENGTH.of(length),
        note: text::NOTE_LINE.with("turns", ELECTRICAL_SIZE.of(length / wavelength)),
    }
}
