//! Keeps the answer to a costly step, since the next request mostly differs only in what comes
//! after it.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Mutex, PoisonError};

pub(crate) struct Latest<K, V>(Mutex<Option<(K, V)>>);

impl<K: PartialEq, V: Clone> Latest<K, V> {
    pub(crate) const fn new() -> Self {
        Self(Mutex::new(None))
    }

    /// `key` must hold all that `make` depends on.
    /// A failure is not kept, and neither is anything without a key.
    pub(crate) fn get_or_make<E>(
        &self,
        key: Option<K>,
        make: impl FnOnce() -> Result<V, E>,
    ) -> Result<V, E> {
        let Some(key) = key else { return make() };
        let kept = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, value)) = kept().as_ref().filter(|kept| kept.0 == key) {
            return Ok(value.clone());
        }
        // The old one's memory is freed for the new.
        *kept() = None;
        let value = make()?;
        *kept() = Some((key, value.clone()));
        Ok(value)
    }
}

/// Stands for a file in a key, so that no copy of it is kept.
pub(crate) fn fingerprint(name: &str, bytes: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    (name, bytes).hash(&mut hasher);
    hasher.finish()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_last_success_is_reused() {
        let latest = Latest::new();
        let ask = |key, answer: Result<u8, ()>| latest.get_or_make(key, || answer);
        assert_eq!(
            [ask(Some('a'), Ok(1)), ask(None, Ok(2)), ask(Some('a'), Ok(3))],
            [Ok(1), Ok(2), Ok(1)]
        );
        assert_eq!(
            [ask(Some('b'), Err(())), ask(Some('b'), Ok(4)), ask(Some('a'), Ok(5))],
            [Err(()), Ok(4), Ok(5)]
        );
    }
}
