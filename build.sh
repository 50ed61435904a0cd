#!/usr/bin/env bash
# ./build.sh          build the site in dist/
# ./build.sh serve    build it and serve it on localhost (PORT sets the port)
# ./build.sh test     run every check and test
# ./build.sh bench    run the native and browser benchmarks
# ./build.sh package  put the crate, the npm tarball and a zip of the site in target/packages/
# ./build.sh fuzz     fuzz each parser for FUZZ_SECONDS (60)
# ./build.sh docs     write the calculator reference and the validation tables again
# ./build.sh quick    build the site without the slow optimisations
# ./build.sh page     rebuild only what is under www/, after one of the above
# ./build.sh world    write src/formats/world.txt again from the world-atlas package
set -euo pipefail
cd "$(dirname "$0")"
source www/build/toolchain.sh

# 1 GiB. iOS refuses large shared memories; the page then falls back to one thread.
MAX_SHARED_MEMORY=1073741824
SINGLE_FLAGS="-Ctarget-feature=+bulk-memory,+simd128"
THREADED_FLAGS="-Ctarget-feature=+atomics,+bulk-memory,+simd128"
for link in --shared-memory --import-memory "--max-memory=$MAX_SHARED_MEMORY" \
  --export=__wasm_init_tls --export=__tls_size --export=__tls_align --export=__tls_base --export=__heap_base; do
  THREADED_FLAGS+=" -Clink-arg=$link"
done

# wasm_cargo_for BUILD SUBCOMMAND ARGUMENTS…, where BUILD is single or threaded.
wasm_cargo_for() {
  local flags=$SINGLE_FLAGS features=""
  [ "$1" = threaded ] && flags=$THREADED_FLAGS features=threads
  # A panic only ever replaces the worker, so its message and place are left out of the download.
  flags+=" -Zlocation-detail=none -Zunstable-options"
  RUSTC_BOOTSTRAP=1 "$wasm_rustc" -Zunstable-options -Cpanic=immediate-abort --print cfg >/dev/null 2>&1 &&
    flags+=" -Cpanic=immediate-abort"
  RUSTC=$wasm_rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS=$flags "$wasm_cargo" "$2" --lib --locked \
    --no-default-features --features "$features" --target wasm32-unknown-unknown --target-dir "target/$1" \
    -Zbuild-std=std,panic_abort -Zbuild-std-features=optimize_for_size "${@:3}"
}

build_wasm() {
  local build=$1 profile=$2 out="target/www/$1"
  local module="target/$build/wasm32-unknown-unknown/$profile/boresight.wasm"
  say "compiling the $build core"
  wasm_cargo_for "$build" rustc --profile "$profile" --crate-type cdylib
  cmp -s "$module" "$out/source.wasm" && [ "$out/source.wasm" -nt target/bindgen/debug/bindgen ] && return
  rm -rf "$out"
  target/bindgen/debug/bindgen "$module" "$out"
  [ "$profile" = wasm-quick ] || npx wasm-opt -O2 --debuginfo "$out/core_bg.wasm" -o "$out/core_bg.wasm"
  target/bindgen/debug/bindgen split "$out"
  cp "$module" "$out/source.wasm"
}

# Runs one of the TypeScript programs in www/build/.
run_script() {
  npx esbuild "./www/build/$1.ts" --bundle --platform=node --format=esm --packages=external --log-level=warning \
    "--outfile=target/www/$1.mjs"
  node "target/www/$1.mjs" "${@:2}"
}

build() {
  need_rust
  need_wasm_toolchain
  need_node
  say "compiling the command line"
  cargo build --release --locked
  cargo build --locked --manifest-path www/build/bindgen/Cargo.toml --target-dir target/bindgen
  # Each spends most of its time on one core.
  build_wasm single "$1" &
  build_wasm threaded "$1"
  wait $!
  say "assembling dist/"
  run_script site
}

package() {
  have zip && have unzip || apt_install zip unzip
  say "packaging"
  rm -rf target/packages
  mkdir -p target/packages
  cargo package --locked --no-verify --allow-dirty --quiet
  cp target/package/boresight-*.crate target/packages/
  run_script package
  npm pack --loglevel=error --pack-destination target/packages ./target/npm
  (cd dist && zip -qr ../target/packages/boresight-site.zip .)
}

fuzz() {
  need_rust
  have c++ || apt_install build-essential
  have cargo-fuzz || cargo install cargo-fuzz
  for target in $(cargo fuzz list); do
    mkdir -p "fuzz/corpus/$target"
    # The crate has no unsafe code, so panics and hangs are sought without a sanitizer.
    RUSTC_BOOTSTRAP=1 cargo fuzz run --sanitizer none --debug-assertions --codegen-units 16 "$target" "fuzz/corpus/$target" \
      "tests/fuzzed/$target" -- -max_total_time="${FUZZ_SECONDS:-60}" -max_len=1024 -timeout=20
  done
}

check_and_test() {
  build wasm
  need_rust_linters
  need_browsers
  say "formatting and lints"
  cargo fmt --check
  cargo fmt --check --manifest-path www/build/bindgen/Cargo.toml
  cargo fmt --check --manifest-path fuzz/Cargo.toml
  cargo clippy --all-targets --locked -- -D warnings
  cargo clippy --locked --manifest-path www/build/bindgen/Cargo.toml --target-dir target/bindgen -- -D warnings
  "$(dirname "$wasm_cargo")/cargo-clippy" --version >/dev/null 2>&1 || apt_install rust-web-clippy
  PATH="$(dirname "$wasm_cargo"):$PATH" wasm_cargo_for threaded clippy -- -D warnings
  npx biome ci --colors=off .
  for project in www www/build www/offline www/package; do npx tsc -p "$project"; done
  say "Rust tests"
  # The tests that read other people's files are ignored unless those are there.
  if [ -d ../shared/public ]; then cargo test --locked -- --include-ignored; else cargo test --locked; fi
  say "browser tests"
  node --test --test-concurrency=1 --test-reporter=spec tests/browser/*.test.js
  package
  node --test --test-concurrency=1 --test-reporter=spec tests/package/*.test.js
}

case "${1:-build}" in
build) build wasm ;;
quick) build wasm-quick ;;
page) run_script site ;;
world) run_script world ;;
serve)
  build wasm
  run_script serve
  ;;
test) check_and_test ;;
package)
  build wasm
  package
  ;;
fuzz) fuzz ;;
docs)
  need_rust
  need_node
  cargo build --release --locked
  target/release/boresight list --markdown >docs/calculators.md
  run_script validation
  ;;
bench)
  build wasm
  need_browsers
  cargo bench --locked
  node benches/browser.js
  ;;
*) fail "unknown command '$1'; try build, serve, test, bench, package, fuzz, docs, quick, page or world" ;;
esac
