/// A step on a distortionless line between a resistive source and a resistive load. Times are in one-way delays,
/// places in shares of the length from the source, and voltages in units of the source's.
#[derive(Clone, Copy, Debug)]
pub struct Bounces {
    pub source_reflection: f64,
    pub load_reflection: f64,
    /// αl, in nepers.
    pub loss: f64,
}

impl Bounces {
    /// The size of a wave as it sets out. Wave 0 leaves the source at time 0, wave 1 the load at time 1, and so on.
    pub fn wave(&self, index: usize) -> f64 {
        let round_trip = self.source_reflection * self.load_reflection;
        let back = if index % 2 == 1 { self.load_reflection } else { 1.0 };
        (1.0 - self.source_reflection) / 2.0
            * round_trip.powi(index as i32 / 2)
            * back
            * (-self.loss * index as f64).exp()
    }

    pub fn voltage(&self, place: f64, time: f64) -> f64 {
        let arrived = (0..time.ceil() as usize).filter_map(|index| {
            let travelled = if index % 2 == 0 { place } else { 1.0 - place };
            (time > index as f64 + travelled)
                .then(|| self.wave(index) * (-self.loss * travelled).exp())
        });
        arrived.sum()
    }

    /// The load's voltage once the bounces have died away; `None` if they never do.
    pub fn final_voltage(&self) -> Option<f64> {
        let round_trip = self.source_reflection * self.load_reflection * (-2.0 * self.loss).exp();
        (round_trip.abs() < 1.0).then(|| {
            self.wave(0) * (-self.loss).exp() * (1.0 + self.load_reflection) / (1.0 - round_trip)
        })
    }
}
