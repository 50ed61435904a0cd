// Each package does the main job from outside the checkout. Run `./build.sh package` first.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { assertNear, expectHeadline, newPage } from "../browser/harness.js";
import { serve } from "../browser/launch.js";

const REQUEST = {
  calculator: "prime-focus",
  inputs: { diameter: "1.2 m", focal_length: 0.48, feed_q: 1.2 },
};
const GAIN = 42.738;

const packaged = (ending) =>
  resolve(
    "target/packages",
    readdirSync("target/packages").find((name) => name.endsWith(ending)),
  );

function outside(t) {
  const folder = mkdtempSync(join(tmpdir(), "boresight-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    run: (program, parts, input) =>
      execFileSync(program, parts, {
        cwd: folder,
        input,
        encoding: "utf8",
        stdio: "pipe",
        maxBuffer: 1e8,
      }),
  };
}

/** Unoptimised, and with the dependencies built once, since only the packaging is under test. */
function assertInstalls({ folder, run }, source) {
  const quick = ["profile.dev.opt-level=0", 'profile.dev.package."*".opt-level=0'].flatMap(
    (setting) => ["--config", setting],
  );
  run("cargo", [
    "install",
    ...source,
    "--locked",
    "--debug",
    ...quick,
    "--root",
    "home",
    "--target-dir",
    resolve("target/install"),
  ]);
  const result = JSON.parse(
    run(
      join(folder, "home/bin/boresight"),
      ["run", "-"],
      JSON.stringify({ ...REQUEST, figures: false }),
    ),
  );
  assertNear(result.values.gain.value, GAIN, 0.01);
}

test("cargo installs from a git URL", (t) => {
  const place = outside(t);
  for (const path of ["Cargo.toml", "Cargo.lock", "README.md", "src", "benches"])
    cpSync(path, join(place.folder, "repository", path), { recursive: true });
  const git = (...parts) =>
    place.run("git", [
      "-C",
      "repository",
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@example.com",
      ...parts,
    ]);
  git("init");
  git("add", ".");
  git("commit", "--message", "Copy");
  assertInstalls(place, ["--git", `file://${place.folder}/repository`, "boresight"]);
});

test("cargo installs from the crate", (t) => {
  const place = outside(t);
  mkdirSync(join(place.folder, "crate"));
  place.run("tar", ["-xzf", packaged(".crate"), "-C", "crate", "--strip-components=1"]);
  assertInstalls(place, ["--path", "crate"]);
});

test("the npm tarball has types, and works in Node.js and as an element", async (t) => {
  const { folder, run } = outside(t);
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  run("npm", ["install", "--offline", "--no-audit", packaged(".tgz")]);
  writeFileSync(
    join(folder, "main.ts"),
    `import { catalogue, run, type Result } from "boresight";
    import type {
      Action, Calculator, Conversion, Datum, Download, Exercise, Figure, Input, Language, Listing,
      Problem, Real, Request, RunOptions, Solution, SolveRequest, Span, Step, StudyRequest, Sweep,
      SweepRequest, Unit, Value,
    } from "./node_modules/boresight/types.js";
    const result: Result = await run(${JSON.stringify(REQUEST)});
    const refused = await run({ calculator: "offset", inputs: { diameter: -1 } })
      .catch((error) => error.input);
    const isListed = (await catalogue("es")).some(({ id }) => id === "smith");
    console.log(JSON.stringify([result.values.gain?.value, refused, isListed]));`,
  );
  run(resolve("node_modules/.bin/tsc"), [
    "main.ts",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
  ]);
  const [gain, ...others] = JSON.parse(run("node", ["main.js"]));
  assertNear(gain, GAIN, 0.01);
  assert.deepEqual(others, ["diameter", true]);

  writeFileSync(
    join(folder, "index.html"),
    `<script type="module" src="node_modules/boresight/boresight.js"></script>
    <boresight-calculator calculator="prime-focus"
      inputs='${JSON.stringify(REQUEST.inputs)}'></boresight-calculator>`,
  );
  for (const options of [{ folder }, { folder, headers: {} }]) {
    const page = await newPage(t);
    await page.goto((await serve(options)).url);
    await expectHeadline(page, "gain", GAIN, 0.01);
  }
});

test("the zip is a site for any static host", async (t) => {
  const { folder, run } = outside(t);
  run("unzip", ["-q", packaged(".zip")]);
  const page = await newPage(t);
  await page.goto(
    `${(await serve({ folder, base: "/rf/", headers: {} })).url}#/prime-focus?feed_q=1.2`,
  );
  await expectHeadline(page, "gain", GAIN, 0.01);
});
