//! Progress and cancellation of long work.

/// The work was stopped through its [`Progress`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cancelled;

/// Told how far long work has come, from any thread; may stop it.
pub trait Progress: Sync {
    /// `fraction` runs from 0 to 1. An error makes the work return as soon as it can.
    fn report(&self, fraction: f64) -> Result<(), Cancelled>;

    /// Offered a provisional result, on the thread that started the work. It is made only if asked
    /// for.
    #[doc(hidden)]
    fn draft(&self, _make: &dyn Fn() -> Box<dyn std::any::Any>) {}
}

/// For work that nobody watches or cancels.
#[derive(Clone, Copy, Debug)]
pub struct Unwatched;

impl Progress for Unwatched {
    fn report(&self, _: f64) -> Result<(), Cancelled> {
        Ok(())
    }
}

/// One stage of a longer job, which fills the stretch `from..to` of its progress.
pub(crate) struct Stage<'a> {
    whole: &'a dyn Progress,
    from: f64,
    to: f64,
}

pub(crate) fn stage(whole: &dyn Progress, from: f64, to: f64) -> Stage<'_> {
    Stage { whole, from, to }
}

impl Progress for Stage<'_> {
    fn report(&self, fraction: f64) -> Result<(), Cancelled> {
        self.whole.report(self.from + (self.to - self.from) * fraction)
    }
}
