// Arrays, near-field scans and the closed-form calculators of systems, each with all its figures.

/** Evenly spread over a disc 57 wavelengths across, on no lattice. */
function sunflower(count) {
  const row = (_, i) =>
    [Math.cos, Math.sin]
      .map((part) => (0.285 * Math.sqrt(i) * part(2.399963 * i)).toFixed(4))
      .join();
  return { name: "elements.csv", text: ["x,y", ...Array.from({ length: count }, row)].join("\n") };
}

const JOBS = [
  [
    "64 × 64 array, 256 × 256 map",
    50,
    "planar-array",
    { columns: 64, rows: 64, steer_theta: 30, weighting: "taylor" },
  ],
  [
    "1000 free elements",
    undefined,
    "planar-array",
    { lattice: "table", file: sunflower(1000), steer_theta: 30 },
  ],
  [
    "10 000 free elements",
    1000,
    "planar-array",
    { lattice: "table", file: sunflower(10_000), steer_theta: 30 },
  ],
  ["256 × 256 planar scan, with its simulation", 200, "near-field", { scan_length: "114.75 λ" }],
  [
    "Spherical scan to order 60",
    1000,
    "near-field",
    { geometry: "spherical", source: "aperture", antenna_size: "15.9 λ" },
  ],
];
const CLOSED_FORMS = [
  "link",
  "receiver-noise",
  "sky-noise",
  "antenna-temperature",
  "earth-station",
  "black-body",
  "radiometer",
  "resolution",
  "ground-reflection",
  "knife-edge",
  "intermodulation",
  "antenna-range",
  "gain-measurement",
  "polarization-pattern",
  "slotted-line",
];

export default async function ({ threaded, single, time }) {
  const rows = [];
  for (const [job, target, calculator, inputs] of [
    ...JOBS,
    ...CLOSED_FORMS.map((id) => [id, 16, id, {}]),
  ]) {
    const two = await time(threaded, { calculator, inputs }, { runs: 5 });
    const one = await time(single, { calculator, inputs }, { runs: 5 });
    rows.push({
      job,
      "target, ms": target,
      "threads, ms": two.ms,
      "one thread, ms": one.ms,
      MB: two.mb,
    });
  }
  return rows;
}
