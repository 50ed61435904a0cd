// www/build/toolchain.sh on made-up machines, whose path has only stubs and a few text tools.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { findProgram } from "../browser/launch.js";

const TOOLS = ["bash", "sed", "awk", "cut", "env", "cp", "dirname"];
const DEBIAN = { "rustc-web": "1.96.0+dfsg1-1", "rust-web-clippy": "1.96", "lld-21": "1:21.1" };
const BOOKWORM = { ...DEBIAN, nodejs: "18.19.0+dfsg-6" };
const UBUNTU = { nodejs: "18.19.1+dfsg-6ubuntu5" };

const NODE = { node: "echo v20.1.0", npm: "" };
const OFFLINE_RUSTUP = { rustup: "exit 1" };

/** `sysroot` is "whole" if it has the source of the standard library. */
const rust = (version, sysroot) => ({
  cargo: "",
  rustc: `case $1 in
    --version) echo "rustc ${version} (0 2026-01-01)" ;;
    --print) echo "$HOME/${sysroot}" ;;
    -vV) echo "LLVM version: 21.1.8" ;;
  esac`,
});

function writePrograms(folder, programs) {
  mkdirSync(folder, { recursive: true });
  for (const [name, script] of Object.entries(programs)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
}

/** Installing rustc-web copies in the stubs of Debian's Rust. Other packages are only noted. */
function apt(offered) {
  const cases = Object.entries(offered).map(([name, version]) => `${name}) v=${version} ;;`);
  return {
    "apt-cache": `case $2 in ${cases.join(" ")} *) v="(none)" ;; esac; echo "  Candidate: $v"`,
    "apt-get": `[ $1 = install ] || exit 0
      shift 4; echo "$*" >>"$HOME/installed"
      [ $1 != rustc-web ] || cp "$HOME"/packaged/* "$DEBIAN_BIN"`,
  };
}

/** Finds the tools as a build does. */
function prepare(t, programs) {
  const home = mkdtempSync(join(tmpdir(), "boresight-"));
  t.after(() => rmSync(home, { recursive: true }));
  writePrograms(`${home}/bin`, { id: "echo 0", cc: "", ...programs });
  for (const tool of TOOLS) symlinkSync(findProgram("", [tool]), `${home}/bin/${tool}`);
  writePrograms(`${home}/debian`, {});
  writePrograms(`${home}/packaged`, rust("1.96.0", "whole"));
  writePrograms(`${home}/whole/lib/rustlib/src/rust/library/std`, { "Cargo.toml": "" });
  writeFileSync(`${home}/installed`, "");
  const script = `set -euo pipefail; source www/build/toolchain.sh
    need_node; need_rust; need_wasm_toolchain; printf %s "$wasm_rustc"`;
  const env = { HOME: home, PATH: `${home}/bin:${home}/debian`, DEBIAN_BIN: `${home}/debian` };
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script], { env, encoding: "utf8" });
  const installed = readFileSync(`${home}/installed`, "utf8").split(/\s+/).filter(Boolean);
  return { status, stderr, installed, compiler: stdout.slice(home.length) };
}

const SUFFICIENT = {
  "a whole Rust is used as it is": {
    programs: { ...NODE, ...rust("1.100.0", "whole"), ...apt(UBUNTU) },
    compiler: "/bin/rustc",
    installed: [],
  },
  "rustup adds the source where it can download": {
    programs: { ...NODE, ...rust("1.90.0", "bare"), rustup: "", ...apt(UBUNTU) },
    compiler: "/bin/rustc",
    installed: [],
  },
  "Debian's Rust compiles WebAssembly where rustup cannot download": {
    programs: { ...NODE, ...rust("1.95.0", "bare"), ...OFFLINE_RUSTUP, ...apt(BOOKWORM) },
    compiler: "/debian/rustc",
    installed: ["rustc-web", "cargo-web", "rust-web-src", "lld-21"],
  },
  "Debian's Rust is installed where there is none": {
    programs: { ...NODE, ...apt(BOOKWORM) },
    compiler: "/debian/rustc",
    installed: ["rustc-web", "cargo-web"],
  },
};

for (const [name, { programs, ...expected }] of Object.entries(SUFFICIENT)) {
  test(name, (t) => {
    const { stderr, ...outcome } = prepare(t, programs);
    assert.deepEqual(outcome, { status: 0, ...expected }, stderr);
  });
}

const INSUFFICIENT = {
  "Ubuntu without Rust": [
    { ...NODE, ...apt(UBUNTU) },
    /Rust 1\.\d+ or later is missing.*rustup\.rs/,
  ],
  "a system without apt or Rust": [NODE, /is missing.*rustup\.rs/],
  "Ubuntu where rustup cannot download": [
    { ...NODE, ...rust("1.95.0", "bare"), ...OFFLINE_RUSTUP, ...apt(UBUNTU) },
    /rust-src.* rustup could not download/,
  ],
  "an old Rust from rustup": [
    { ...NODE, ...rust("1.9.0", "whole"), rustup: "" },
    /found 1\.9\.0\. Run 'rustup update/,
  ],
  "an old Rust from the system": [
    { ...NODE, ...rust("1.75.0", "whole") },
    /found 1\.75.*rustup\.rs/,
  ],
  "rustup without a toolchain": [{ ...NODE, cargo: "", rustc: "exit 1", rustup: "" }, /found none/],
  "Node.js 18": [{ node: "echo v18.19.0" }, /Node\.js 20 or later is needed; found v18\.19\.0/],
  "a system that offers only Node.js 18": [apt(BOOKWORM), /found none.*nodejs\.org/],
};

for (const [name, [programs, advice]] of Object.entries(INSUFFICIENT)) {
  test(`${name} is told what to install`, (t) => {
    const { status, stderr, installed } = prepare(t, programs);
    assert.match(stderr, advice);
    assert.deepEqual({ status, installed }, { status: 1, installed: [] });
  });
}
