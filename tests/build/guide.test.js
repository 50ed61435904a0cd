// The example in docs/adding-a-calculator.md, applied to a copy of the crate.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { test } from "node:test";

const COPY = "target/guide/crate";
const STEP = /^(Create|Add to) `([^`]+)`(?:, after the line of `(\w+)`)?:\n\n```\w+\n(.*?)```$/gms;
const CALCULATOR = `${COPY}/src/calculators/systems/radio_horizon.rs`;

function follow(guide) {
  rmSync(COPY, { recursive: true, force: true });
  mkdirSync(COPY, { recursive: true });
  for (const path of ["Cargo.toml", "Cargo.lock", "src", "benches", "tests/cases"]) {
    cpSync(path, `${COPY}/${path}`, { recursive: true });
  }
  const steps = [...guide.matchAll(STEP)];
  for (const [, verb, path, after, code] of steps) {
    const file = `${COPY}/${path}`;
    const lines = verb === "Create" ? [] : readFileSync(file, "utf8").trimEnd().split("\n");
    const place = after ? lines.findIndex((line) => line.includes(after)) + 1 : lines.length;
    assert.ok(!after || place > 0, `${path} has no line of ${after}`);
    lines.splice(place, 0, code.trimEnd());
    writeFileSync(file, `${lines.join("\n")}\n`);
  }
  return steps.length;
}

function compile() {
  const flags = ["--locked", "--lib", "--no-default-features", "--target-dir", "../target"];
  return spawnSync("cargo", ["check", ...flags], { cwd: COPY, encoding: "utf8" });
}

test("the guide's example compiles, and a slip in it does not", () => {
  assert.equal(follow(readFileSync("docs/adding-a-calculator.md", "utf8")), 8);
  const whole = compile();
  assert.equal(whole.status, 0, whole.stderr);
  assert.doesNotMatch(whole.stderr, /radio_horizon|sight_line/);

  const slips = [
    ["inputs.receive_height", "inputs.recieve_height", /no field `recieve_height`/],
    ["Refraction::None =>", "Refraction::Nil =>", /`Nil`/],
    ["text::WARNING_HIGH", "text::WARNING_WIDE_ANGLE", /cannot find value `WARNING_WIDE_ANGLE`/],
    ['("transmit_height", "60 m")', '("transmit_hight", "60 m")', /unknown input transmit_hight/],
  ];
  const source = readFileSync(CALCULATOR, "utf8");
  writeFileSync(
    CALCULATOR,
    slips.reduce((text, [right, wrong]) => text.replace(right, wrong), source),
  );
  const { stderr } = compile();
  for (const [, , error] of slips) assert.match(stderr, error);
});
