//! A rectangular waveguide, of a standard size or any other.

use super::waveguide::{self, GuideInputs, WaveInputs};
use crate::calculators::frame::*;
use crate::physics::lines::GuideShape;
use crate::texts::rectangular_waveguide as text;
use crate::units::*;

calculator! {
    id: "rectangular-waveguide",
    topic: text::TOPIC_LINES,
    texts: text::FILES,
    inputs: Inputs,
    presets: PRESETS,
    compute: compute,
}

#[derive(Clone, Copy, PartialEq)]
enum Size {
    Custom,
    /// One of the EIA's. Its inside is in thousandths of an inch.
    Standard {
        width: f32,
        height: f32,
    },
}

choices! {
    impl Size {
        "custom" => Size::Custom,
        "WR-975" => Size::Standard { width: 9750.0, height: 4875.0 },
        "WR-650" => Size::Standard { width: 6500.0, height: 3250.0 },
        "WR-430" => Size::Standard { width: 4300.0, height: 2150.0 },
        "WR-340" => Size::Standard { width: 3400.0, height: 1700.0 },
        "WR-284" => Size::Standard { width: 2840.0, height: 1340.0 },
        "WR-229" => Size::Standard { width: 2290.0, height: 1145.0 },
        "WR-187" => Size::Standard { width: 1872.0, height: 872.0 },
        "WR-159" => Size::Standard { width: 1590.0, height: 795.0 },
        "WR-137" => Size::Standard { width: 1372.0, height: 622.0 },
        "WR-112" => Size::Standard { width: 1122.0, height: 497.0 },
        "WR-90" => Size::Standard { width: 900.0, height: 400.0 },
        "WR-75" => Size::Standard { width: 750.0, height: 375.0 },
        "WR-62" => Size::Standard { width: 622.0, height: 311.0 },
        "WR-51" => Size::Standard { width: 510.0, height: 255.0 },
        "WR-42" => Size::Standard { width: 420.0, height: 170.0 },
        "WR-34" => Size::Standard { width: 340.0, height: 170.0 },
        "WR-28" => Size::Standard { width: 280.0, height: 140.0 },
        "WR-22" => Size::Standard { width: 224.0, height: 112.0 },
        "WR-19" => Size::Standard { width: 188.0, height: 94.0 },
        "WR-15" => Size::Standard { width: 148.0, height: 74.0 },
        "WR-12" => Size::Standard { width: 122.0, height: 61.0 },
        "WR-10" => Size::Standard { width: 100.0, height: 50.0 },
        "WR-8" => Size::Standard { width: 80.0, height: 40.0 },
        "WR-6" => Size::Standard { width: 65.0, height: 32.5 },
        "WR-5" => Size::Standard { width: 51.0, height: 25.5 },
        "WR-4" => Size::Standard { width: 43.0, height: 21.5 },
        "WR-3" => Size::Standard { width: 34.0, height: 17.0 },
    }
}

inputs! {
    struct Inputs {
        wave: WaveInputs = WaveInputs::declare("TE10"),
        size: Size = choice(),
        width: Option<f64> = custom_side().default("22.86 mm"),
        height: Option<f64> = custom_side().default("10.16 mm"),
        guide: GuideInputs = GuideInputs::declare(),
    }
}

fn custom_side() -> Input {
    size("1 mm", "200 mm").when(Inputs::size, &[Size::Custom])
}

const PRESETS: &[Preset] = &[
    Preset {
        name: text::PRESET_X_BAND,
        inputs: &[("size", "WR-90"), ("conductivity", "58 MS/m")],
    },
    Preset {
        name: text::PRESET_OVEN,
        inputs: &[("size", "WR-340"), ("frequency", "2.45 GHz"), ("conductivity", "37 MS/m")],
    },
    Preset {
        name: text::PRESET_HIGHER,
        inputs: &[("frequency", "20 GHz"), ("mode", "TM11"), ("conductivity", "58 MS/m")],
    },
];

const METRES_PER_MIL: f64 = 25.4e-6;

fn compute(inputs: &Inputs, job: &Job, report: &mut Report) -> Result<(), Stop> {
    let [width, height] = match inputs.size {
        Size::Custom => [inputs.width.needed()?, inputs.height.needed()?],
        Size::Standard { width, height } => [width, height].map(|x| f64::from(x) * METRES_PER_MIL),
    };
    report.warn_if(height > width, text::WARNING_UPRIGHT);
    report.group(text::GROUP_GEOMETRY);
    report.value(text::VALUE_WIDTH, LENGTH.of(width));
    report.value(text::VALUE_HEIGHT, LENGTH.of(height));
    let shape = GuideShape::Rectangle { width, height };
    waveguide::compute(&inputs.wave, &inputs.guide, shape, job, report)
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    #[test]
    fn each_name_is_the_width_in_hundredths_of_an_inch() {
        let Shape::Choice(["custom", names @ ..]) = Size::SHAPE else { panic!() };
        assert_eq!(names.len(), 27);
        for name in names {
            let inputs = json!({"size": name});
            let request = json!({"calculator": CALCULATOR.id, "inputs": inputs, "figures": false});
            let outcome = json!(crate::run(&request, &crate::Unwatched).unwrap());
            let hundredths = outcome["values"]["width"]["value"].as_f64().unwrap() / 254e-6;
            assert!((hundredths - name[3..].parse::<f64>().unwrap()).abs() < 0.51, "{name}");
        }
    }
}
