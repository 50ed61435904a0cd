//! The names of frequency bands.

/// Adjacent bands: each name runs from its own edge to the next.
pub struct Bands {
    /// From the lowest band up.
    pub names: &'static [&'static str],
    /// In Hz, one more than the names.
    pub edges: &'static [f64],
    /// Whether a frequency on an edge belongs to the band below it.
    upper_edge_included: bool,
}

/// The ITU's decade bands, which exclude their lower limit and include their upper one.
pub const ITU: Bands = Bands {
    names: &["ELF", "SLF", "ULF", "VLF", "LF", "MF", "HF", "VHF", "UHF", "SHF", "EHF", "THF"],
    edges: &[3.0, 30.0, 300.0, 3e3, 3e4, 3e5, 3e6, 3e7, 3e8, 3e9, 3e10, 3e11, 3e12],
    upper_edge_included: true,
};

/// The radar letter bands of IEEE Std 521.
pub const IEEE: Bands = Bands {
    names: &["HF", "VHF", "UHF", "L", "S", "C", "X", "Ku", "K", "Ka", "V", "W", "mm"],
    edges: &[3e6, 3e7, 3e8, 1e9, 2e9, 4e9, 8e9, 12e9, 18e9, 27e9, 40e9, 75e9, 110e9, 300e9],
    upper_edge_included: false,
};

impl Bands {
    /// The index of the band that holds a frequency. The outermost edges belong to their bands.
    pub fn find(&self, frequency: f64) -> Option<usize> {
        let mut holding = (0..self.names.len())
            .filter(|&i| (self.edges[i]..=self.edges[i + 1]).contains(&frequency));
        if self.upper_edge_included { holding.next() } else { holding.next_back() }
    }
}
