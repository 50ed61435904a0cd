//! The kernels and the jobs of reflectors.json, natively.

use boresight::{Unwatched, benchmark::run_kernel};
use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use serde_json::{Value, json};
use std::time::Duration;

fn kernels(criterion: &mut Criterion) {
    let sources = 4096;
    let targets = 2048;
    let mut group = criterion.benchmark_group("kernel pairs");
    group.throughput(Throughput::Elements((sources * targets) as u64));
    for (name, near) in [("far field", false), ("surface to surface", true)] {
        group.bench_function(name, |bench| bench.iter(|| run_kernel(near, sources, targets)));
    }
}

fn jobs(criterion: &mut Criterion) {
    for job in serde_json::from_str::<Vec<Value>>(include_str!("reflectors.json")).unwrap() {
        let mut request = json!({"calculator": job["calculator"], "inputs": job["inputs"]});
        let mut frequency = job["inputs"]["frequency"].as_f64().unwrap_or(12e9);
        criterion.bench_function(job["name"].as_str().unwrap(), |bench| {
            bench.iter(|| {
                // One hertz more each time, so that nothing is reused.
                frequency += 1.0;
                request["inputs"]["frequency"] = frequency.into();
                boresight::run(&request, &Unwatched).unwrap()
            })
        });
    }
}

fn brief() -> Criterion {
    Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(2))
}

criterion_group! {
    name = benches;
    config = brief();
    targets = kernels, jobs
}
criterion_main!(benches);
