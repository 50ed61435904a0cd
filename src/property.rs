//! Runs the property tests, those in tests/ too.

use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// A failure that takes longer than this to shrink is reported as it stands.
const SHRINKING_MILLISECONDS: u32 = 60_000;

/// Panics with the simplest failing case found, if `property` panics for any of `cases` values.
/// The cases are the same in every run; `PROPTEST_RNG_SEED` picks others.
#[track_caller]
pub(crate) fn check<S: Strategy>(cases: u32, strategy: S, property: impl Fn(S::Value)) {
    let mut config = Config {
        cases,
        failure_persistence: None,
        max_shrink_time: SHRINKING_MILLISECONDS,
        max_shrink_iters: 2000,
        ..Config::default()
    };
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(1);
    }
    let outcome = TestRunner::new(config).run(&strategy, |value| {
        property(value);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}
