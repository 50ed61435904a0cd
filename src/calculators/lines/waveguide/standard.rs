//! The EIA's standard rectangular guides.

pub(crate) const CHOICES: [&str; 28] = [
    "custom", "WR-975", "WR-650", "WR-430", "WR-340", "WR-284", "WR-229", "WR-187", "WR-159",
    "WR-137", "WR-112", "WR-90", "WR-75", "WR-62", "WR-51", "WR-42", "WR-34", "WR-28", "WR-22",
    "WR-19", "WR-15", "WR-12", "WR-10", "WR-8", "WR-6", "WR-5", "WR-4", "WR-3",
];

/// The inside of each choice after the first, in thousandths of an inch.
const MILS: [[f32; 2]; 27] = [
    [9750.0, 4875.0],
    [6500.0, 3250.0],
    [4300.0, 2150.0],
    [3400.0, 1700.0],
    [2840.0, 1340.0],
    [2290.0, 1145.0],
    [1872.0, 872.0],
    [1590.0, 795.0],
    [1372.0, 622.0],
    [1122.0, 497.0],
    [900.0, 400.0],
    [750.0, 375.0],
    [622.0, 311.0],
    [510.0, 255.0],
    [420.0, 170.0],
    [340.0, 170.0],
    [280.0, 140.0],
    [224.0, 112.0],
    [188.0, 94.0],
    [148.0, 74.0],
    [122.0, 61.0],
    [100.0, 50.0],
    [80.0, 40.0],
    [65.0, 32.5],
    [51.0, 25.5],
    [43.0, 21.5],
    [34.0, 17.0],
];

/// Its width and height.
pub(crate) fn size(name: &str) -> Option<[f64; 2]> {
    CHOICES[1..]
        .iter()
        .zip(MILS)
        .find(|own| **own.0 == *name)
        .map(|own| own.1.map(|mils| f64::from(mils) * 25.4e-6))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_name_is_the_width_in_hundredths_of_an_inch() {
        for name in &CHOICES[1..] {
            assert!(
                (size(name).unwrap()[0] / 254e-6 - name[3..].parse::<f64>().unwrap()).abs() < 0.51,
                "{name}"
            );
        }
    }
}
