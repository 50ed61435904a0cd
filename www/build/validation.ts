// Writes docs/validation.md: our value beside each reference in tests/cases/, and in
// ../shared/cases/ if it is there.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Result } from "../types.ts";

interface Rule {
  near?: unknown;
  within?: number;
  above?: number;
  below?: number;
}

interface Case {
  calculator: string;
  inputs: { file?: { path?: string } };
  source: string;
  /** Its file and line. */
  place: string;
  expect?: Record<string, Rule>;
}

const PEERS: [title: string, pattern: RegExp][] = [
  ["TICRA GRASP", /GRASP/],
  ["nec2c", /nec2c/i],
  ["scikit-rf", /scikit-rf/],
  ["ITU-Rpy", /ITU-Rpy/],
  ["Brute-force physical optics in double precision", /physical optics/],
  ["Closed forms, quadrature and published figures", /./],
];

/** A file's `path` is given from the folder. */
const parsed = (line: string, folder: string) =>
  JSON.parse(line, (key, value) => (key === "path" ? resolve(folder, value) : value));

const casesIn = (folder: string): Case[] =>
  readdirSync(folder).flatMap((name) =>
    readFileSync(`${folder}/${name}`, "utf8")
      .split("\n")
      .flatMap((line, index) =>
        line ? { ...parsed(line, folder), place: `${name.split(".")[0]}:${index + 1}` } : [],
      ),
  );

const numbersOf = (value: unknown): number[] =>
  typeof value === "object" && value ? Object.values(value).flatMap(numbersOf) : [Number(value)];
const short = (x: number, digits: number): string => String(Number(x.toPrecision(digits)));
const shown = (value: unknown): string =>
  numbersOf(value)
    .slice(0, 2)
    .map((x) => short(x, 6))
    .join("; ") + (numbersOf(value).length > 2 ? "; …" : "");

/** The error as a share of what the rule allows. */
function strain(
  got: unknown,
  { near, within = 0, above = -Infinity, below = Infinity }: Rule,
): number {
  if (near === undefined) return Number(got) >= above && Number(got) <= below ? 0 : Infinity;
  const gaps = numbersOf(near).map((wanted, index) =>
    Math.abs(wanted - (numbersOf(got)[index] ?? Infinity)),
  );
  return (Array.isArray(near) ? Math.max(...gaps) : Math.hypot(...gaps)) / within || 0;
}

/** Of a case's values, the one that uses most of its tolerance. */
function row({
  calculator,
  inputs,
  place,
  expect = {},
}: Case): { text: string; missed: boolean } | undefined {
  const rules = Object.entries(expect).filter(([, rule]) => !("is" in rule));
  const name = inputs.file?.path?.split("/").at(-1);
  const input = JSON.stringify({ calculator, inputs, figures: false });
  const { values = {} }: Partial<Result> = JSON.parse(
    spawnSync("target/release/boresight", ["run", "-"], { input, encoding: "utf8", maxBuffer: 1e8 })
      .stdout,
  );
  const strains = rules.map(([key, rule]) => ({
    key,
    rule,
    used: key in values ? strain(values[key]?.value, rule) : Infinity,
  }));
  const worst = strains.sort((a, b) => b.used - a.used)[0];
  if (!worst) return undefined;
  const { key, rule, used } = worst;
  const wanted =
    rule.near === undefined
      ? `${rule.above ?? "−∞"} to ${rule.below ?? "∞"}`
      : `${shown(rule.near)} ± ${short(rule.within ?? 0, 2)}`;
  const cells = [
    name ?? place,
    `\`${calculator}\``,
    `\`${key}\``,
    shown(values[key]?.value),
    wanted,
    values[key]?.unit,
    used > 1 ? "**miss**" : "",
  ];
  return { text: `| ${cells.join(" | ")} |`, missed: used > 1 };
}

const onFiles = existsSync("../shared/cases")
  ? casesIn("../shared/cases").filter(({ inputs }) => inputs.file?.path)
  : [];
const cases = [...casesIn("tests/cases"), ...onFiles];
const groups = PEERS.map(([title], index) => ({
  title,
  rows: cases
    .filter(({ source }) => PEERS.findIndex(([, pattern]) => pattern.test(source)) === index)
    .flatMap((reference) => row(reference) ?? []),
}));
const introduction = readFileSync("docs/validation.md", "utf8").split("\n## Summary")[0];
const summary = groups.map(
  ({ title, rows }) =>
    `| ${title} | ${rows.length} | ${rows.filter(({ missed }) => missed).length} |`,
);
const tables = groups.map(
  ({ title, rows }) =>
    `\n## ${title}\n\n| Case | Calculator | Value | Ours | Reference | Unit | |\n` +
    `|---|---|---|---|---|---|---|\n${rows.map(({ text }) => text).join("\n")}\n`,
);
writeFileSync(
  "docs/validation.md",
  `${introduction}\n## Summary\n\n| Reference | Cases | Misses |\n|---|---|---|\n` +
    `${summary.join("\n")}\n${tables.join("")}`,
);
