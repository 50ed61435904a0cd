# Compiles the core to WebAssembly. Sourced by build.sh.
# A BUILD is single or threaded, and a PROFILE is wasm or wasm-quick.

BUILT=${BORESIGHT_BUILT:-target/www}
BINDGEN=target/bindgen/debug/bindgen

# 1 GiB. iOS refuses large shared memories; the page then falls back to one thread.
MAX_SHARED_MEMORY=1073741824
SINGLE_FLAGS="-Ctarget-feature=+bulk-memory,+simd128"
THREADED_FLAGS="-Ctarget-feature=+atomics,+bulk-memory,+simd128"
for link in --shared-memory --import-memory "--max-memory=$MAX_SHARED_MEMORY" \
  --export={__wasm_init_tls,__tls_size,__tls_align,__tls_base,__heap_base}; do
  THREADED_FLAGS+=" -Clink-arg=$link"
done

bindgen_cargo() {
  cargo "$1" --locked --manifest-path www/build/bindgen/Cargo.toml --target-dir target/bindgen \
    "${@:2}"
}

build_bindgen() { bindgen_cargo build; }

# wasm_cargo_for BUILD FEATURES SUBCOMMAND ARGUMENTS…
wasm_cargo_for() {
  local flags=$SINGLE_FLAGS abort=-Cpanic=immediate-abort
  [ "$1" = single ] || flags=$THREADED_FLAGS
  # A panic only ever replaces the worker, so its message and place are left out of the download.
  flags+=" -Zlocation-detail=none -Zunstable-options"
  if RUSTC_BOOTSTRAP=1 "$wasm_rustc" -Zunstable-options $abort --print cfg >/dev/null 2>&1; then
    flags+=" $abort"
  fi
  RUSTC=$wasm_rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS=$flags "$wasm_cargo" "$3" --lib --locked \
    --no-default-features --features "$2" --target wasm32-unknown-unknown \
    --target-dir "target/$1" -Zbuild-std=std,panic_abort -Zbuild-std-features=optimize_for_size \
    "${@:4}"
}

# compile_core BUILD PROFILE
compile_core() {
  local features="" arguments=(rustc --profile "$2" --crate-type cdylib)
  [ "$1 $2" != "single wasm-quick" ] || features=catalogue
  [ "$1" = single ] || features=threads
  # The relocations show the splitter what refers to what.
  [ "$2" = wasm-quick ] || arguments+=(-- -Clink-arg=--emit-relocs)
  say "compiling the $1 core"
  wasm_cargo_for "$1" "$features" "${arguments[@]}"
}

# bind_core BUILD PROFILE fills $BUILT/BUILD. Its source.wasm comes last, and marks it as whole.
bind_core() {
  local module="target/$1/wasm32-unknown-unknown/$2/boresight.wasm" out="$BUILT/$1"
  if cmp -s "$module" "$out/source.wasm" && [ "$out/source.wasm" -nt $BINDGEN ]; then return; fi
  rm -rf "$out"
  $BINDGEN bind "$module" "$out"
  if [ "$2" = wasm ]; then
    npx wasm-opt -O2 "$out/core_bg.wasm" -o "$out/core_bg.wasm"
    $BINDGEN split "$module" "$out"
  fi
  cp "$module" "$out/source.wasm"
}

build_core() {
  compile_core "$@"
  bind_core "$@"
}
