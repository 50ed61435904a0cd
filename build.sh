#!/usr/bin/env bash
# ./build.sh           build the site in dist/
# ./build.sh serve     serve a quick build on localhost, and build again after each edit
# ./build.sh preview   build the site in dist/ and serve that (PORT sets the port of either)
# ./build.sh check     run the lints and the quicker Rust tests; add names from tests/ for more
# ./build.sh test      run every check and test
# ./build.sh test-rust run only Rust's tests and lints
# ./build.sh bench     run the native and browser benchmarks
# ./build.sh package   put the crate, the npm tarball and a zip of the site in target/packages/
# ./build.sh fuzz      fuzz each parser for FUZZ_SECONDS (60)
# ./build.sh docs      write the calculator reference and the validation tables again
# ./build.sh generate  write the page's types again from Rust's
# ./build.sh quick     build the site in dist/ without the slow optimisations, and not in parts
# ./build.sh page      rebuild only what is under www/, after a build in dist/
# ./build.sh world     write src/formats/world.txt again from the world-atlas package
set -euo pipefail
cd "$(dirname "$0")"
source www/build/toolchain.sh
source www/build/jobs.sh
source www/build/cores.sh

# Runs one of the TypeScript programs in www/build/.
run_script() {
  node_modules/.bin/esbuild "./www/build/$1.ts" --bundle --platform=node --format=esm \
    --packages=external --log-level=warning "--outfile=target/www/$1.mjs"
  node "target/www/$1.mjs" "${@:2}"
}

need_build_tools() {
  need_node
  need_rust
  need_wasm_toolchain
  need_packages
}

# build_with PROGRAM COMMAND…, where COMMAND compiles PROGRAM, which gives the catalogue.
build_with() {
  in_background "${@:2}"
  build_bindgen
  # Each spends most of its time on one core.
  in_background build_core single wasm
  build_core threaded wasm
  finish_background
  say "assembling dist/"
  run_script catalogue "$1"
  run_script site
}

build() {
  need_build_tools
  build_with target/release/boresight cargo build --release --locked
}

quick() {
  need_build_tools
  build_bindgen
  in_background build_core single wasm-quick
  build_core threaded wasm-quick
  finish_background
  run_script catalogue --core
  run_script site
}

# www/build/serve.ts runs the next two in turn after each edit, and stops them at the next.
draft_page() {
  need_wasm_toolchain
  in_background build_bindgen
  compile_core single wasm-quick
  finish_background
  bind_core single wasm-quick
  if [ "$BUILT/single/source.wasm" -nt "$BUILT/threaded/source.wasm" ]; then
    rm -rf "$BUILT/threaded"
  fi
  run_script catalogue --core --keep-thumbnails
  run_script site --draft
}

draft_threads() {
  need_wasm_toolchain
  [ -f "$BUILT/threaded/source.wasm" ] || in_background run_script catalogue --core
  compile_core threaded wasm-quick
  finish_background
  bind_core threaded wasm-quick
  touch "$BUILT/threaded/source.wasm"
  run_script site --draft
}

serve() {
  need_build_tools
  export BORESIGHT_BUILT=target/serve/built BORESIGHT_DIST=target/serve/site
  rm -rf "$BORESIGHT_DIST"
  run_script serve --watch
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
    RUSTC_BOOTSTRAP=1 cargo fuzz run --sanitizer none --debug-assertions --codegen-units 16 \
      "$target" "fuzz/corpus/$target" "tests/fuzzed/$target" \
      -- -max_total_time="${FUZZ_SECONDS:-60}" -max_len=1024 -timeout=20
  done
}

check_formatting() {
  say "formatting"
  for crate in . www/build/bindgen fuzz; do
    cargo fmt --check --manifest-path "$crate/Cargo.toml"
  done
  npx biome ci --colors=off .
}

check_types() {
  for project in www www/build www/offline www/package; do npx tsc -p "$project"; done
}

node_tests() { node --test --test-concurrency=1 --test-reporter=spec "$@"; }

check() {
  need_build_tools
  need_rust_linters
  check_formatting
  [ -f "$BUILT/single/core.d.ts" ] && [ -f "$BUILT/threaded/core.d.ts" ] || quick
  in_background check_types
  local programs=(--lib)
  for name in cases "$@"; do programs+=(--test "$name"); done
  cargo test --locked --no-run "${programs[@]}"
  in_background cargo clippy --all-targets --locked -- -D warnings
  cargo test --locked --quiet "${programs[@]}"
  finish_background
}

test_rust() {
  say "Rust tests"
  # The tests that read other people's files are ignored unless those are there.
  if [ -d ../shared/public ]; then
    cargo test --locked -- --include-ignored
  else
    cargo test --locked
  fi
  bindgen_cargo test
  say "Rust lints"
  cargo clippy --all-targets --locked -- -D warnings
  bindgen_cargo clippy --all-targets -- -D warnings
  need_wasm_toolchain
  PATH="$(dirname "$wasm_cargo"):$PATH" wasm_cargo_for threaded threads,catalogue clippy \
    --profile wasm -- -D warnings
}

test_all() {
  need_build_tools
  need_rust_linters
  need_wasm_linter
  need_browsers
  check_formatting
  # The tests need the command line too, so it is compiled once, and as they have it.
  build_with target/debug/boresight cargo test --locked --no-run --test command_line
  check_types
  package
  # On a busy machine Firefox may not start its threads in time, so it runs alone.
  local firefox=tests/browser/firefox.test.js others=() file
  node_tests $firefox
  for file in tests/{build,browser,package}/*.test.js; do
    [ "$file" = $firefox ] || others+=("$file")
  done
  # The browser tests often wait, and the Rust tests take only the time that they leave.
  in_background quietly nice -n 19 ./build.sh test-rust
  say "browser tests"
  node_tests "${others[@]}"
  say "waiting for the Rust tests"
  finish_background
}

case "${1:-build}" in
build) build ;;
quick) quick ;;
page) run_script site ;;
world) run_script world ;;
serve) serve ;;
draft-page) draft_page ;;
draft-threads) draft_threads ;;
preview)
  build
  run_script serve
  ;;
check) check "${@:2}" ;;
test) test_all ;;
test-rust) test_rust ;;
package)
  build
  package
  ;;
fuzz) fuzz ;;
docs)
  need_node
  need_rust
  need_packages
  cargo build --release --locked
  target/release/boresight list --markdown >docs/calculators.md
  run_script validation
  ;;
generate)
  need_node
  need_rust
  need_packages
  WRITE_TYPES=1 cargo test --locked --quiet --lib typescript::
  npx biome format --write www/core-types.ts
  ;;
bench)
  build
  need_browsers
  cargo bench --locked
  node benches/browser.js
  ;;
*) fail "unknown command '$1'; try one of these:"$'\n'"$(sed -n 's|^# \./|  ./|p' build.sh)" ;;
esac
