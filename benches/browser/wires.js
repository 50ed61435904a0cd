// Yagis of several sizes, beside nec2c on the same decks if it is installed.

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * At a wavelength of 1 m. nec2c is asked for the impedance and one direction; Boresight finds the
 * whole pattern.
 */
function yagi(elements, each, frequencies) {
  const wire = (_, i) => {
    const half = [0.245, 0.232][i] ?? 0.21;
    return `GW ${i + 1} ${each} ${0.2 * i} ${-half} 0 ${0.2 * i} ${half} 0 0.001`;
  };
  const sweep =
    frequencies > 1 ? `${frequencies} 0 0 284.81 ${29.98 / (frequencies - 1)}` : "1 0 0 299.8";
  const control = [
    "GE 0",
    `EX 0 2 ${Math.ceil(each / 2)} 0 1`,
    `FR 0 ${sweep}`,
    "RP 0 1 1 1000 90 0",
    "EN",
    "",
  ];
  return ["CE", ...Array.from({ length: elements }, wire), ...control].join("\n");
}

/** The median milliseconds, and the resistance at the middle frequency. */
function nec2c(text, runs) {
  const folder = mkdtempSync(join(tmpdir(), "boresight-"));
  const input = join(folder, "in.nec");
  const output = join(folder, "out.txt");
  try {
    writeFileSync(input, text);
    const times = [];
    for (let run = 0; run < runs; run++) {
      const start = performance.now();
      if (spawnSync("nec2c", ["-i", input, "-o", output]).error) return {};
      times.push(performance.now() - start);
    }
    const feeds = [...readFileSync(output, "utf8").matchAll(/INPUT PARAMETERS.*\n.*\n.*\n(.*)/g)];
    const ohms = Number(feeds[feeds.length >> 1][1].trim().split(/\s+/)[6]);
    return { ms: Number(times.sort((a, b) => a - b)[runs >> 1].toPrecision(3)), ohms };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default async function ({ threaded, single, time }) {
  const rows = [];
  for (const [elements, each, frequencies, runs] of [
    [4, 25, 1, 15],
    [4, 25, 101, 5],
    [13, 77, 1, 5],
    [77, 13, 1, 5],
    [120, 25, 1, 1],
  ]) {
    const text = yagi(elements, each, frequencies);
    const inputs = {
      file: { name: "yagi.nec", text },
      ...(frequencies > 1 && { sweep_points: frequencies }),
    };
    const request = { calculator: "wire", inputs };
    const two = await time(threaded, request, { runs });
    const one = await time(single, request, { runs });
    const peer = nec2c(text, runs);
    const { values } = await single.evaluate(
      (asked) => window.boresight.run({ ...asked, figures: false }),
      request,
    );
    rows.push({
      segments: `${elements} × ${each}`,
      frequencies,
      "threads ms": two.ms,
      "one thread ms": one.ms,
      "nec2c ms": peer.ms,
      MB: one.mb,
      ohms: Number(values.input_impedance.value.re.toFixed(2)),
      "nec2c ohms": peer.ohms,
    });
  }
  return rows;
}
