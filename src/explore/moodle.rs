//! An exercise as Moodle XML: one embedded-answers (cloze) question for each seed, in one category.

use super::answer::Tolerance;
use super::exercise::{Exercise, Problem, Question};
use super::study::rounded;
use crate::formats::xml::escape;
use crate::math::parallel;
use crate::texts::{Texts, explore as text};
use crate::units::ANGLE;
use crate::{Progress, Refusal};
use num_complex::Complex64;
use serde_json::Value;

const USUAL_VARIANTS: usize = 10;
const MOST_VARIANTS: u32 = 500;

/// The problems that the seeds 1 to `variants` make of `exercise`, as a file for Moodle's question
/// bank.
pub fn moodle(request: &Value, progress: &dyn Progress) -> Result<String, Refusal> {
    let exercise = Exercise::read(request, &["exercise", "variants"], progress)?;
    let study = &exercise.study;
    let count = study.count(request, "variants", USUAL_VARIANTS, [1, MOST_VARIANTS])?;
    let problems =
        parallel::map(count, progress, |index| exercise.problem(index as u64 + 1, &Value::Null));
    let field = |name: &str| request["exercise"][name].as_str().unwrap_or_default().trim();
    let title = Some(field("title"))
        .filter(|title| !title.is_empty())
        .unwrap_or(study.request.calculator.id);

    // A slash in a category's name is written twice; one alone begins a subcategory.
    let category = format!("$course$/top/Boresight/{}", title.replace('/', "//"));
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
    xml += &format!(
        "<question type=\"category\"><category><text>{}</text></category></question>\n",
        escape(&category)
    );
    for (index, problem) in problems.map_err(|_| study.cancelled())?.into_iter().enumerate() {
        xml += &format!(
            "<question type=\"cloze\">\n<name><text>{} ({})</text></name>\n\
             <questiontext format=\"html\"><text>{}</text></questiontext>\n</question>\n",
            escape(title),
            index + 1,
            escape(&question_html(&problem?, field("text"), exercise.tolerance, study.texts())),
        );
    }
    Ok(xml + "</quiz>\n")
}

fn question_html(
    problem: &Problem,
    introduction: &str,
    tolerance: Tolerance,
    texts: Texts,
) -> String {
    let mut html: String =
        introduction.lines().map(|line| format!("<p>{}</p>", as_text(line))).collect();
    html += "<ul>";
    for given in &problem.givens {
        html += &format!("<li>{}: {}</li>", as_text(&given.label), as_text(&given.text));
    }
    html += "</ul>";
    for question in &problem.questions {
        let label = as_text(&question.label);
        if question.expected[0].is_complex {
            html += &blank(
                &format!("{label} ({})", texts.say(text::REAL_PART)),
                question,
                tolerance,
                |z| z.re,
            );
            html += &blank(
                &format!("{label} ({})", texts.say(text::IMAGINARY_PART)),
                question,
                tolerance,
                |z| z.im,
            );
        } else {
            html += &blank(&label, question, tolerance, |z| z.re);
        }
    }
    html
}

/// It takes the answer of any solution, since Moodle marks each blank alone.
fn blank(
    label: &str,
    question: &Question,
    tolerance: Tolerance,
    part: fn(Complex64) -> f64,
) -> String {
    let factor = question.expected[0].unit().factor;
    let mut answers = Vec::new();
    for expected in &question.expected {
        let x = part(expected.value);
        let margin = rounded(expected.margin(tolerance) / factor, 3);
        // An angle may be counted either way round.
        let other_way = expected
            .period
            .filter(|_| expected.quantity.name == ANGLE.name)
            .map(|period| x - period.copysign(x));
        for x in [x].into_iter().chain(other_way) {
            let answer = format!("={}:{margin}", rounded(x / factor, 6));
            if !answers.contains(&answer) {
                answers.push(answer);
            }
        }
    }
    format!("<p>{label}: {{1:NUMERICAL:{}}} {}</p>", answers.join("~"), as_text(&question.unit))
}

/// A brace would begin an embedded answer.
fn as_text(text: &str) -> String {
    escape(text).replace('{', "&#123;").replace('}', "&#125;")
}
