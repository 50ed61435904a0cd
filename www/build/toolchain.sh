# Finds the tools that the build needs and installs those that are missing. Sourced by build.sh.

LEAST_RUST=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
LEAST_NODE=$(sed -n 's/^ *"node": ">=\(.*\)"/\1/p' package.json)
GET_RUST="Install Rust with rustup (https://rustup.rs), and run this again."
GET_NODE="Install it from https://nodejs.org, and run this again."
# Where Debian's packages put their programs, which rustup's may hide.
DEBIAN_BIN=${DEBIAN_BIN:-/usr/bin}

say() { printf '\033[1m» %s\033[0m\n' "$*" >&2; }
fail() {
  printf 'build.sh: %s\n' "$*" >&2
  exit 1
}
have() { command -v "$1" >/dev/null 2>&1; }

# at_least LEAST VERSION compares the major and minor numbers.
at_least() {
  awk -v least="$1" -v found="$2" 'BEGIN {
    split(least, a, "."); split(found, b, ".")
    exit !(1000 * b[1] + b[2] >= 1000 * a[1] + a[2])
  }'
}

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

# apt_offers PACKAGE [LEAST_VERSION]
apt_offers() {
  have apt-get || return 1
  [ -n "${apt_updated:-}" ] || as_root apt-get update -qq
  apt_updated=1
  local version
  version=$(LC_ALL=C apt-cache policy "$1" |
    sed -n 's/^ *Candidate: \([0-9]*:\)\{0,1\}\([0-9]\)/\2/p')
  [ -n "$version" ] && at_least "${2:-0}" "$version"
}

apt_install() {
  apt_offers "$1" || fail "please install: $*"
  say "installing $*"
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# rustup hangs rather than fails where its server cannot be reached.
try_rustup() {
  have rustup || return 1
  if have timeout; then timeout 45 rustup "$@"; else rustup "$@"; fi >/dev/null 2>&1
}

# Debian has a recent Rust in its "web" packages. Ubuntu has no such packages.
# install_from_debian WHAT_IS_MISSING PACKAGES…
install_from_debian() {
  if ! apt_offers rustc-web "$LEAST_RUST"; then
    have rustup && fail "$1 is missing, and rustup could not download it."
    fail "$1 is missing. $GET_RUST"
  fi
  apt_install "${@:2}"
}

rust_version() { "$1" --version 2>/dev/null | cut -d ' ' -f 2 || true; }

need_rust() {
  if [ -d "$HOME/.cargo/bin" ]; then PATH="$PATH:$HOME/.cargo/bin"; fi
  have cargo || install_from_debian "Rust $LEAST_RUST or later" rustc-web cargo-web
  local found remedy=$GET_RUST
  found=$(rust_version rustc)
  if have rustup; then remedy="Run 'rustup update stable' and 'rustup default stable'."; fi
  at_least "$LEAST_RUST" "$found" ||
    fail "Rust $LEAST_RUST or later is needed; found ${found:-none}. $remedy"
  have cc || apt_install build-essential
}

need_rust_linters() {
  cargo clippy --version >/dev/null 2>&1 || try_rustup component add clippy ||
    install_from_debian clippy rust-web-clippy
  cargo fmt --version >/dev/null 2>&1 || try_rustup component add rustfmt ||
    install_from_debian rustfmt rustfmt-web
}

can_rebuild_std() {
  at_least "$LEAST_RUST" "$(rust_version "$1")" &&
    [ -f "$("$1" --print sysroot)/lib/rustlib/src/rust/library/std/Cargo.toml" ]
}

# Threads need std rebuilt with atomics, and so its source. Sets wasm_rustc and wasm_cargo.
need_wasm_toolchain() {
  wasm_rustc=$(command -v rustc)
  wasm_cargo=$(command -v cargo)
  can_rebuild_std "$wasm_rustc" && return
  if ! can_rebuild_std "$DEBIAN_BIN/rustc"; then
    say "adding the source of Rust's standard library"
    try_rustup component add rust-src && return
    install_from_debian "rust-src, the source of Rust's standard library," \
      rustc-web cargo-web rust-web-src
    # Debian's rustc links WebAssembly with the lld of the LLVM that it was built on.
    apt_install "lld-$("$DEBIAN_BIN/rustc" -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')"
  fi
  wasm_rustc=$DEBIAN_BIN/rustc
  wasm_cargo=$DEBIAN_BIN/cargo
}

need_wasm_linter() {
  "$(dirname "$wasm_cargo")/cargo-clippy" --version >/dev/null 2>&1 ||
    install_from_debian clippy rust-web-clippy
}

need_node() {
  if ! have node && apt_offers nodejs "$LEAST_NODE"; then apt_install nodejs; fi
  local found
  found=$(node --version 2>/dev/null || true)
  at_least "$LEAST_NODE" "${found#v}" ||
    fail "Node.js $LEAST_NODE or later is needed; found ${found:-none}. $GET_NODE"
  have npm || apt_install npm
}

need_packages() {
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "installing npm packages"
  npm ci --no-audit --no-fund --loglevel=error
  cp package-lock.json node_modules/.installed-lock
}

need_browsers() {
  if ! { [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome; }
  then
    apt_offers chromium || fail "please install Chromium or Chrome, or set CHROMIUM to its path"
    apt_install chromium fonts-dejavu-core fonts-noto-core
  fi
  if ! { [ -n "${FIREFOX:-}" ] || have firefox-esr || have firefox; }; then
    apt_offers firefox-esr || fail "please install Firefox, or set FIREFOX to its path"
    apt_install firefox-esr
  fi
}
