//! A pattern's samples at one φ, from pole to pole. Angles are in degrees.

use super::{Content, Sample, cubic, from_power};
use crate::physics::far_field::Field;

/// In steps. Sampling often stops one short of a pole, which is then known all the same.
pub(super) const SHORT_OF_POLE: f64 = 1.01;

#[derive(Clone, Debug)]
pub(super) struct Meridian {
    pub phi: f64,
    /// Rising, and at least one.
    pub thetas: Vec<f64>,
    pub fields: Vec<Field>,
    pub content: Content,
    /// A step beyond θ = 0, where that is known. A cubic that stopped at a pole would move a peak
    /// off it.
    pub beyond_north: Option<Field>,
    /// The same beyond θ = 180°.
    pub beyond_south: Option<Field>,
}

impl Meridian {
    /// From samples in order that share their φ. Those at one place are averaged.
    pub(super) fn new(samples: &[Sample], content: Content) -> Self {
        let mut thetas = Vec::new();
        let mut fields = Vec::new();
        for same in samples.chunk_by(|a, b| a.theta == b.theta) {
            let sum = same.iter().fold(Field::default(), |sum, sample| sum + sample.field);
            thetas.push(same[0].theta);
            fields.push(sum * (1.0 / same.len() as f64));
        }
        let phi = samples[0].phi;
        Self {
            phi,
            thetas,
            fields,
            content,
            beyond_north: None,
            beyond_south: None,
        }
    }

    /// The first and last θ.
    pub(super) fn ends(&self) -> [f64; 2] {
        [self.thetas[0], self.thetas[self.thetas.len() - 1]]
    }

    /// By a cubic; zero beyond its ends.
    pub(super) fn at(&self, theta: f64) -> Field {
        let count = self.thetas.len();
        let [first, last] = self.ends();
        let slack = self.thetas.get(1).map_or(0.0, |second| SHORT_OF_POLE * (second - first));
        let is_before = theta < first - 1e-6 && first > slack;
        let is_after = theta > last + 1e-6 && last < 180.0 - slack;
        if is_before || is_after {
            return Field::default();
        }
        let next = self.thetas.partition_point(|&known| known < theta);
        let next = next.clamp(1.min(count - 1), count - 1);
        let north = usize::from(self.beyond_north.is_some());
        let extended = north + count + usize::from(self.beyond_south.is_some());
        let place = |index| self.extended_sample(index).theta;
        let mut sum = Field::default();
        for (index, weight) in cubic(extended, &place, north + next, theta.clamp(first, last)) {
            sum = sum + self.extended_sample(index).field * weight;
        }
        match self.content {
            Content::Phasors => sum,
            Content::Magnitudes => {
                not_below_both(sum, self.fields[next.saturating_sub(1)], self.fields[next])
            }
        }
    }

    /// Counting those beyond the poles.
    #[inline(always)]
    fn extended_sample(&self, index: usize) -> Sample {
        let count = self.thetas.len();
        let sample = |theta, field| Sample { theta, phi: self.phi, field };
        match index.checked_sub(usize::from(self.beyond_north.is_some())) {
            None => sample(-self.thetas[1], self.beyond_north.unwrap_or_default()),
            Some(index) if index == count => {
                sample(360.0 - self.thetas[count - 2], self.beyond_south.unwrap_or_default())
            }
            Some(index) => sample(self.thetas[index], self.fields[index]),
        }
    }

    /// The field carried to a nearby `phi`. Its θ and φ components are kept, as they vary slowly
    /// with φ at both poles.
    pub(super) fn carried(&self, field: Field, phi: f64) -> Field {
        match self.content {
            Content::Phasors => field.turned((phi - self.phi).to_radians()),
            Content::Magnitudes => field,
        }
    }

    /// ∫ gain·sin θ dθ, roughly. Geometric means do not swell a beam that is sampled coarsely.
    pub(super) fn gain_integral(&self) -> f64 {
        let Self { thetas, fields, .. } = self;
        let height = |i: usize| thetas[i - 1].to_radians().cos() - thetas[i].to_radians().cos();
        let gain = |i: usize| (fields[i - 1].gain() * fields[i].gain()).sqrt();
        (1..thetas.len()).map(|i| height(i) * gain(i)).sum()
    }

    fn north_pole(&self) -> Option<Sample> {
        let sample = Sample { theta: self.thetas[0], phi: self.phi, field: self.fields[0] };
        (sample.theta == 0.0).then_some(sample)
    }

    fn south_pole(&self) -> Option<Sample> {
        let sample = Sample {
            theta: *self.thetas.last()?,
            phi: self.phi,
            field: *self.fields.last()?,
        };
        (sample.theta == 180.0).then_some(sample)
    }

    /// Takes on each pole that lies about a step beyond an end. It must have two samples.
    fn extend_to(&mut self, north: Option<Sample>, south: Option<Sample>) {
        let is_a_step = |gap: f64, step: f64| (0.25 * step..SHORT_OF_POLE * step).contains(&gap);
        let [first, last] = self.ends();
        let last_step = last - self.thetas[self.thetas.len() - 2];
        if let Some(pole) = north.filter(|_| is_a_step(first, self.thetas[1] - first)) {
            self.thetas.insert(0, 0.0);
            self.fields.insert(0, pole.field);
        }
        if let Some(pole) = south.filter(|_| is_a_step(180.0 - last, last_step)) {
            self.thetas.push(180.0);
            self.fields.push(match self.content {
                // Behind, Ludwig's axes turn twice as fast as φ.
                Content::Phasors => pole.field.turned(2.0 * (self.phi - pole.phi).to_radians()),
                Content::Magnitudes => pole.field,
            });
        }
    }

    /// What lies a step beyond each pole, given the field at any θ of the opposite meridian.
    pub(super) fn beyond_poles(&self, opposite: &dyn Fn(f64) -> Field) -> [Option<Field>; 2] {
        let Some(last_but_one) = self.thetas.len().checked_sub(2) else { return [None; 2] };
        let beyond = |pole: Option<Sample>, inner: usize| {
            let at_pole = pole?.field.gain();
            let field = opposite(self.thetas[inner]);
            // A magnitude has a corner at a null, and a cut may have no other half.
            let is_smooth = self.content == Content::Phasors || at_pole > field.gain() / 2.0;
            (is_smooth && field.gain() > 0.0).then_some(field)
        };
        [beyond(self.north_pole(), 1), beyond(self.south_pole(), last_but_one)]
    }
}

/// A file may give a pole once, where every meridian that comes within a step of it needs it.
pub(super) fn share_poles(meridians: &mut Vec<Meridian>) {
    let north = meridians.iter().find_map(Meridian::north_pole);
    let south = meridians.iter().find_map(Meridian::south_pole);
    meridians.retain(|meridian| meridian.thetas.iter().any(|theta| theta % 180.0 != 0.0));
    for meridian in meridians.iter_mut().filter(|meridian| meridian.thetas.len() > 1) {
        meridian.extend_to(north, south);
    }
}

/// A magnitude has a corner at each null, where a cubic would swing below both of its neighbours.
pub(super) fn not_below_both(found: Field, before: Field, after: Field) -> Field {
    from_power(found.x.re.max(before.x.re.min(after.x.re)).powi(2))
}
