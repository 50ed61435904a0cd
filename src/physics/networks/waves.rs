//! The three definitions of the waves behind S-parameters. They differ only for a complex Z.

use super::Network;
use crate::physics::lines::impedance_of;
use num_complex::Complex64;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Waves {
    /// a, b = (V ± ZI)/(2√Z). A [`Network`] holds these, as HFSS does.
    #[default]
    Travelling,
    /// a, b = (V ± ZI)·√(Re Z)/(2|Z|).
    Pseudo,
    /// a = (V + ZI)/(2√(Re Z)) and b = (V − Z*I)/(2√(Re Z)).
    /// A conjugate match reflects nothing.
    Power,
}

impl Waves {
    pub(crate) fn impedance(self, reflection: Complex64, reference: Complex64) -> Complex64 {
        match self {
            Self::Power => {
                impedance_of(reflection, reference.re.into()) - Complex64::I * reference.im
            }
            _ => impedance_of(reflection, reference),
        }
    }

    /// Restates S-parameters of this definition for travelling waves.
    /// Each reference has a positive real part.
    pub(crate) fn make_travelling(self, network: &mut Network) {
        if self == Self::Travelling {
            return;
        }
        let ports = network.ports;
        for (matrix, references) in
            network.s.chunks_exact_mut(ports * ports).zip(network.references.chunks(ports))
        {
            let roots: Vec<Complex64> = references.iter().map(|z| (z / z.re).sqrt()).collect();
            for (index, entry) in matrix.iter_mut().enumerate() {
                let to = roots[index / ports];
                let from = roots[index % ports];
                *entry = match self {
                    Self::Power if index / ports == index % ports => {
                        1.0 + (*entry - 1.0) * to * from
                    }
                    Self::Power => *entry * to * from,
                    _ => *entry * (to.norm_sqr() / to) / (from.norm_sqr() / from),
                };
            }
        }
    }
}
