//! Lists of numbers that may have gaps.

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::ops::Deref;

/// A number that is not finite is a gap, and is written as `null`.
#[derive(Clone, Debug, Default)]
#[cfg_attr(test, derive(ts_rs::TS), ts(as = "Vec<Option<f64>>"))]
pub(crate) struct Samples(Vec<f64>);

impl Deref for Samples {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.0
    }
}

impl FromIterator<f64> for Samples {
    fn from_iter<I: IntoIterator<Item = f64>>(numbers: I) -> Self {
        Self(numbers.into_iter().collect())
    }
}

impl Serialize for Samples {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if cfg!(target_arch = "wasm32") {
            // Bytes leave the worker far quicker than numbers do. www/engine/samples.ts makes them
            // a list again.
            let bytes: Vec<[u8; 8]> = self.0.iter().map(|x| x.to_le_bytes()).collect();
            return serializer.serialize_bytes(bytes.as_flattened());
        }
        serializer.collect_seq(self.0.iter().map(|x| x.is_finite().then_some(x)))
    }
}

impl<'de> Deserialize<'de> for Samples {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Vec::<Option<f64>>::deserialize(deserializer)?
            .into_iter()
            .map(|x| x.unwrap_or(f64::NAN))
            .collect())
    }
}
