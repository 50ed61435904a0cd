//! Writes CSV (RFC 4180) that a spreadsheet opens without running any of it.

/// Sizes beyond these are written with a power of ten.
const PLAIN_SIZES: std::ops::Range<f64> = 1e-6..1e15;

#[derive(Default)]
pub(crate) struct Table {
    text: String,
}

impl Table {
    /// Texts first, then numbers. A number that is not finite leaves its cell empty.
    pub(crate) fn row(&mut self, texts: &[&str], numbers: &[f64]) {
        let cells: Vec<String> = texts
            .iter()
            .map(|text| text_cell(text))
            .chain(numbers.iter().map(|&x| number_cell(x)))
            .collect();
        self.text += &cells.join(",");
        self.text += "\r\n";
    }

    /// The byte-order mark tells Excel that the file is UTF-8.
    pub(crate) fn finish(self) -> String {
        format!("\u{feff}{}", self.text)
    }
}

fn text_cell(text: &str) -> String {
    // A spreadsheet would take these for the start of a formula.
    let is_risky =
        text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']);
    let guard = if is_risky { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

fn number_cell(x: f64) -> String {
    // Ten digits hide the noise of binary fractions.
    let rounded: f64 = format!("{x:.9e}").parse().unwrap_or(x);
    match rounded.abs() {
        size if !size.is_finite() => String::new(),
        size if size != 0.0 && !PLAIN_SIZES.contains(&size) => format!("{rounded:e}"),
        _ => (rounded + 0.0).to_string(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        let mut table = Table::default();
        table.row(&["=1+1", " @x", "a \"b\", c"], &[-0.1 - 0.2, f64::NAN, 1e-20]);
        assert_eq!(table.finish(), "\u{feff}\"'=1+1\",\"' @x\",\"a \"\"b\"\", c\",-0.3,,1e-20\r\n");
    }
}
