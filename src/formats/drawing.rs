//! A printed shape at true scale, as SVG and as DXF. Both are in millimetres, with the dimensions
//! on a layer of their own.

use super::xml::escape;
use crate::math::bounds;

/// In metres, with y upward.
pub(crate) struct Drawing {
    /// Closed.
    pub outline: Vec<[f64; 2]>,
    /// Centre and radius.
    pub holes: Vec<([f64; 2], f64)>,
    /// Each line's ends and its text.
    pub dimensions: Vec<([f64; 2], [f64; 2], String)>,
}

fn mm(metres: f64) -> f64 {
    (metres * 1e9).round() / 1e6 + 0.0
}

impl Drawing {
    /// The least and greatest x and y, and a height for text.
    fn extent(&self) -> ([(f64, f64); 2], f64) {
        let points = || {
            self.outline.iter().chain(self.dimensions.iter().flat_map(|line| [&line.0, &line.1]))
        };
        let ranges =
            [0, 1].map(|axis| bounds(points().map(|point| point[axis])).unwrap_or_default());
        (ranges, (ranges[1].1 - ranges[1].0) / 28.0)
    }

    /// Each dimension, with where its text begins.
    fn labelled(&self) -> impl Iterator<Item = ([f64; 2], [f64; 2], [f64; 2], &String)> {
        let gap = self.extent().1 / 2.0;
        self.dimensions
            .iter()
            .map(move |(a, b, text)| (*a, *b, [a[0] + gap, (a[1] + b[1]) / 2.0 + gap], text))
    }

    pub(crate) fn svg(&self) -> String {
        let ([(left, right), (bottom, top)], font) = self.extent();
        let [x, y, width, height] =
            [left - font, -top - 2.0 * font, right - left + 8.0 * font, top - bottom + 3.0 * font]
                .map(mm);
        let points: String =
            self.outline.iter().map(|&[x, y]| format!("{},{} ", mm(x), mm(-y))).collect();
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}mm\" height=\"{height}mm\" viewBox=\"{x} {y} {width} {height}\">\n\
             <g id=\"copper\"><polygon points=\"{points}\"/></g>\n<g id=\"drill\" fill=\"white\">"
        );
        for &([x, y], radius) in &self.holes {
            svg += &format!("<circle cx=\"{}\" cy=\"{}\" r=\"{}\"/>", mm(x), mm(-y), mm(radius));
        }
        svg += &format!(
            "</g>\n<g id=\"dimensions\" fill=\"blue\" font-family=\"sans-serif\" font-size=\"{}\">\n",
            mm(font)
        );
        for (from, to, at, text) in self.labelled() {
            let [[x1, y1], [x2, y2], [x, y]] = [from, to, at].map(|[x, y]| [mm(x), mm(-y)]);
            svg += &format!(
                "<path d=\"M{x1} {y1}L{x2} {y2}\" stroke=\"blue\" stroke-width=\"{}\"/>",
                mm(font / 12.0)
            );
            svg += &format!("<text x=\"{x}\" y=\"{y}\">{}</text>\n", escape(text));
        }
        svg + "</g>\n</svg>\n"
    }

    /// Release 12, which every CAD and board program reads.
    pub(crate) fn dxf(&self) -> String {
        let point =
            |code: u8, [x, y]: [f64; 2]| format!("{code}\n{}\n{}\n{}\n", mm(x), code + 10, mm(y));
        let mut dxf = String::from(
            "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n",
        );
        dxf += "0\nSECTION\n2\nENTITIES\n0\nPOLYLINE\n8\nCOPPER\n66\n1\n70\n1\n10\n0\n20\n0\n";
        for &corner in &self.outline {
            dxf += &format!("0\nVERTEX\n8\nCOPPER\n{}", point(10, corner));
        }
        dxf += "0\nSEQEND\n";
        for &(centre, radius) in &self.holes {
            dxf += &format!("0\nCIRCLE\n8\nDRILL\n{}40\n{}\n", point(10, centre), mm(radius));
        }
        for (from, to, at, text) in self.labelled() {
            // The release has no Unicode.
            let text: String = text
                .chars()
                .map(|c| {
                    if c == 'µ' {
                        'u'
                    } else if c.is_ascii_graphic() {
                        c
                    } else {
                        ' '
                    }
                })
                .collect();
            dxf += &format!("0\nLINE\n8\nDIMENSIONS\n{}{}", point(10, from), point(11, to));
            dxf += &format!(
                "0\nTEXT\n8\nDIMENSIONS\n{}40\n{}\n1\n{text}\n",
                point(10, at),
                mm(self.extent().1)
            );
        }
        dxf + "0\nENDSEC\n0\nEOF\n"
    }
}
