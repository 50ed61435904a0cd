// Each aperture calculator's slowest preset, and a file of the whole sphere in steps of one degree.

const IDS = [
  "pattern",
  "field-regions",
  "aperture",
  "open-waveguide",
  "pyramidal-horn",
  "conical-horn",
];

function sphere(header, row) {
  const lines = [];
  for (let phi = 0; phi <= 360; phi++) {
    lines.push(...header(phi));
    for (let theta = 0; theta <= 180; theta++)
      lines.push(row(theta, phi, 4 * Math.cos((theta * Math.PI) / 360) ** 15));
  }
  return { name: "sphere", text: lines.join("\n") };
}

const FILES = {
  ".cut": sphere(
    (phi) => ["Field data in cuts", `0.0 1.0 181 ${phi} 3 1 2`],
    (_theta, _phi, field) =>
      [field, field / 9, field / 50, 0].map((x) => x.toExponential(9)).join(" "),
  ),
  CSV: sphere(
    (phi) => (phi ? [] : ["Phi[deg],Theta[deg],dB(GainTotal)"]),
    (theta, phi, field) => `${phi},${theta},${20 * Math.log10(field)}`,
  ),
};

export default async function ({ threaded, single, time }) {
  const rows = {};
  const slowest = async (page, requests) => {
    let worst = 0;
    for (const request of requests) worst = Math.max(worst, (await time(page, request)).ms);
    return worst;
  };
  const add = async (name, target, requests) => {
    const many = await slowest(threaded, requests);
    const one = await slowest(single, requests);
    rows[name] = { "target ms": target, "threads ms": many, "one thread ms": one };
  };
  const catalogue = await threaded.evaluate(() => window.boresight.catalogue());
  for (const { id, presets } of catalogue.filter(({ id }) => IDS.includes(id))) {
    await add(
      id,
      50,
      presets.map(({ inputs }) => ({ calculator: id, inputs })),
    );
  }
  for (const [format, file] of Object.entries(FILES)) {
    await add(`1° sphere, ${format}`, 500, [{ calculator: "pattern", inputs: { file } }]);
  }
  return rows;
}
