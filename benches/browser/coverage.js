// Whole designs for Mexico from 113° W.

const mexico = (wavelengths) => ({
  calculator: "contoured-beam",
  inputs: {
    satellite_longitude: -113,
    diameter: `${wavelengths} λ`,
    clearance: `${wavelengths / 10} λ`,
  },
});

const JOBS = {
  "Contoured beam, 20 λ": [mexico(20)],
  "Contoured beam, 60 λ": [mexico(60), 3000],
  "Coverage, five antennas": [{ calculator: "coverage", inputs: { satellite_longitude: -113 } }],
  "Shaped Cassegrain, 200 λ": [{ calculator: "shaped-dual" }],
};

export default async function ({ threaded, single, time }) {
  const rows = {};
  for (const [name, [request, target]] of Object.entries(JOBS)) {
    const many = await time(threaded, request, { runs: 3 });
    const one = await time(single, request, { runs: 3 });
    rows[name] = {
      "target ms": target ?? "",
      "threads ms": many.ms,
      "one thread ms": one.ms,
      MB: many.mb,
    };
  }
  return rows;
}
