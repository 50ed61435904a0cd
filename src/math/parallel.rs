//! The one place where work is spread over threads.

use super::progress::{Cancelled, Progress};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

/// `job(0) … job(count − 1)`, in that order whatever thread ran them, so that sums over the answers
/// do not depend on the number of threads. Progress is reported after each job.
pub(crate) fn map<T: Send>(
    count: usize,
    progress: &dyn Progress,
    job: impl Fn(usize) -> T + Sync,
) -> Result<Vec<T>, Cancelled> {
    let slots: Vec<Mutex<Option<T>>> = (0..count).map(|_| Mutex::new(None)).collect();
    for_each(count, progress, &|index| {
        let answer = job(index);
        *slots[index].lock().unwrap_or_else(PoisonError::into_inner) = Some(answer);
    })?;
    Ok(slots
        .into_iter()
        .filter_map(|slot| slot.into_inner().unwrap_or_else(PoisonError::into_inner))
        .collect())
}

/// Takes a `dyn` job so that rayon's machinery is compiled once, which keeps the download small.
fn for_each(
    count: usize,
    progress: &dyn Progress,
    job: &(dyn Fn(usize) + Sync),
) -> Result<(), Cancelled> {
    let next = AtomicUsize::new(0);
    let done = AtomicUsize::new(0);
    let cancelled = AtomicBool::new(false);
    let take_jobs = || {
        while let index = next.fetch_add(1, Relaxed)
            && index < count
            && !cancelled.load(Relaxed)
        {
            job(index);
            let fraction = (done.fetch_add(1, Relaxed) + 1) as f64 / count as f64;
            cancelled.fetch_or(progress.report(fraction).is_err(), Relaxed);
        }
    };
    on_threads(count, &take_jobs);
    if cancelled.into_inner() { Err(Cancelled) } else { Ok(()) }
}

#[cfg(not(feature = "threads"))]
fn on_threads(_: usize, work: &(dyn Fn() + Sync)) {
    work();
}

/// The caller works too, so that a short job does not wait for other threads to wake.
#[cfg(feature = "threads")]
fn on_threads(most: usize, work: &(dyn Fn() + Sync)) {
    thread_local! {
        /// The pool's threads are busy with an outer loop, and an inner one must not wait for them.
        static IN_PARALLEL_LOOP: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
    }
    if most < 2 || IN_PARALLEL_LOOP.replace(true) {
        return work();
    }
    // The page starts a pool that leaves one core for the caller.
    let threads = rayon::current_num_threads() + usize::from(cfg!(target_arch = "wasm32"));
    rayon::in_place_scope(|scope| {
        (1..threads.min(most)).for_each(|_| scope.spawn(|_| work()));
        work();
    });
    IN_PARALLEL_LOOP.set(false);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::progress::Unwatched;

    #[test]
    fn answers_keep_their_order() {
        assert_eq!(map(5, &Unwatched, |i| i * i), Ok(vec![0, 1, 4, 9, 16]));
    }

    #[test]
    fn loops_may_nest() {
        let row = |i: usize| map(i, &Unwatched, |j| j).unwrap().iter().sum::<usize>();
        assert_eq!(map(40, &Unwatched, row), Ok((0..40).map(|i| (i * i - i) / 2).collect()));
    }

    #[test]
    fn cancelling_skips_the_remaining_jobs() {
        struct Refuse;
        impl Progress for Refuse {
            fn report(&self, _: f64) -> Result<(), Cancelled> {
                Err(Cancelled)
            }
        }
        let started = AtomicUsize::new(0);
        assert_eq!(map(10_000, &Refuse, |_| started.fetch_add(1, Relaxed)), Err(Cancelled));
        assert!(started.into_inner() < 1000);
    }
}
