//! The calculators: declared inputs, then physics, then a report.

mod apertures;
mod arrays;
mod chosen;
pub(crate) mod frame;
mod lines;
mod measurement;
mod networks;
mod patterns;
mod reflectors;
mod registry;
mod systems;
mod waves;
mod wires;

pub(crate) use registry::{all, antennas, find};

/// The result of each calculator's defaults and presets, in each language.
#[cfg(test)]
pub(crate) fn every_preset() -> &'static [frame::Outcome] {
    use crate::Language;
    static OUTCOMES: std::sync::OnceLock<Vec<frame::Outcome>> = std::sync::OnceLock::new();
    OUTCOMES.get_or_init(|| {
        let mut outcomes = Vec::new();
        for calculator in all() {
            for inputs in
                calculator.presets.iter().map(frame::Preset::to_inputs).chain([Default::default()])
            {
                for language in [Language::English, Language::Spanish] {
                    let request = frame::Request {
                        calculator,
                        inputs: inputs.clone(),
                        language,
                        wants_figures: true,
                    };
                    outcomes.push(
                        request
                            .run(&crate::Unwatched)
                            .unwrap_or_else(|why| panic!("{}: {why}", calculator.id)),
                    );
                }
            }
        }
        outcomes
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::texts::{MISSING, Texts};

    #[test]
    fn only_the_presets_that_show_a_limit_have_warnings() {
        let expected = [
            "polarization/partial",
            "rectangular-waveguide/higher",
            "circular-waveguide/low-loss",
            "loop/ferrite",
            "loop/large",
            "helix/normal",
            "pattern/notebook",
            "coverage/pacific",
            "antenna-range/too-short",
        ];
        let mut unexpected = Vec::new();
        for outcome in every_preset().iter().filter(|outcome| !outcome.warnings.is_empty()) {
            let presets = find(outcome.calculator).unwrap().presets.iter();
            let shown = presets.filter(|preset| preset.to_inputs() == outcome.inputs);
            let names = shown.map(|preset| format!("{}/{}", outcome.calculator, preset.id()));
            unexpected.extend(
                names
                    .filter(|name| !expected.contains(&name.as_str()))
                    .map(|name| (name, &outcome.warnings)),
            );
        }
        assert!(unexpected.is_empty(), "{unexpected:?}");
    }

    /// A symbol such as `TE10`, `x` or `mm` may stand as it is, but a word needs a translation.
    fn unlabelled_choices(inputs: &[frame::Input], texts: Texts) -> Vec<String> {
        let is_word = |id: &str| id.len() > 2 && id.starts_with(char::is_lowercase);
        let mut unlabelled = Vec::new();
        for input in inputs {
            match &input.kind {
                frame::Kind::Choice(ids) => {
                    let bare =
                        ids.iter().filter(|id| is_word(id) && input.attribute(texts, id).is_none());
                    unlabelled.extend(bare.map(|id| format!("input-{}.{id}", input.key)));
                }
                frame::Kind::List { fields, .. } => {
                    unlabelled.extend(unlabelled_choices(fields, texts))
                }
                _ => {}
            }
        }
        unlabelled
    }

    #[test]
    fn every_choice_has_a_label() {
        for calculator in all() {
            let texts = Texts::new(crate::Language::English, calculator.texts);
            let unlabelled = unlabelled_choices(&(calculator.inputs)(), texts);
            assert!(unlabelled.is_empty(), "{} lacks {unlabelled:?}", calculator.id);
        }
    }

    #[test]
    fn no_value_is_reported_twice() {
        for outcome in every_preset() {
            let mut seen = std::collections::BTreeSet::new();
            for (key, _) in &outcome.values.0 {
                assert!(seen.insert(key), "{} reports {key} twice", outcome.calculator);
            }
        }
    }

    #[test]
    fn every_text_exists() {
        let results = every_preset().iter().map(|outcome| serde_json::to_string(outcome).unwrap());
        for json in results.chain([crate::catalogue(crate::Language::English).to_string()]) {
            let missing: Vec<_> = json.split(MISSING).skip(1).step_by(2).collect();
            assert!(missing.is_empty(), "{missing:?}");
        }
    }

    #[test]
    fn every_preset_has_headlines_a_figure_and_working() {
        for outcome in every_preset() {
            let headlines = outcome.values.0.iter().filter(|(_, value)| value.headline).count();
            assert!((3..=6).contains(&headlines), "{}: {headlines} headlines", outcome.calculator);
            assert!(
                !outcome.figures.is_empty() && !outcome.working.is_empty(),
                "{}",
                outcome.calculator
            );
            assert!(
                outcome.working.iter().all(|step| !step.result.is_empty()),
                "{}",
                outcome.calculator
            );
        }
    }

    #[test]
    fn the_listed_antennas_are_those_that_radiate() {
        for outcome in every_preset() {
            assert_eq!(
                outcome.antenna.is_some(),
                antennas().any(|antenna| antenna.id == outcome.calculator),
                "{}",
                outcome.calculator
            );
        }
    }

    #[test]
    fn values_do_not_depend_on_figures() {
        for outcome in every_preset().iter().step_by(2) {
            let request = serde_json::json!({"calculator": outcome.calculator, "inputs": outcome.inputs, "figures": false});
            let bare = crate::run(&request, &crate::Unwatched).unwrap();
            assert_eq!(
                serde_json::to_value(&bare.values).unwrap(),
                serde_json::to_value(&outcome.values).unwrap()
            );
        }
    }
}
