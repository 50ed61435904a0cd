// Writes src/formats/world.txt from the world-atlas package: `./build.sh world`.
// src/formats/world.rs reads it.

import { readFileSync, writeFileSync } from "node:fs";

type Point = [number, number];
interface Atlas {
  transform: { scale: Point; translate: Point };
  arcs: Point[][];
  objects: {
    countries: {
      geometries: { id?: string; type: string; arcs: unknown; properties: { name: string } }[];
    };
  };
}

const STEPS_PER_DEGREE = 50;
const atlas: Atlas = JSON.parse(
  readFileSync("node_modules/world-atlas/countries-110m.json", "utf8"),
);

const arcs = atlas.arcs.map((arc) => {
  const { scale, translate } = atlas.transform;
  let [x, y] = [0, 0];
  return arc.map(([dx, dy]): Point => {
    [x, y] = [x + dx, y + dy];
    return [x * scale[0] + translate[0], y * scale[1] + translate[1]];
  });
});

/** Five bits to a character, lowest first, with the sign in the first bit. */
function encode(whole: number): string {
  let rest = whole < 0 ? ~(whole << 1) : whole << 1;
  let text = "";
  for (; rest >= 32; rest >>= 5) text += String.fromCharCode(63 + 32 + (rest & 31));
  return text + String.fromCharCode(63 + rest);
}

function ring(indices: number[]): string {
  const points = indices.flatMap((index) =>
    (index < 0 ? [...(arcs[~index] ?? [])].reverse() : (arcs[index] ?? [])).slice(1),
  );
  const whole = points.flatMap((point) =>
    point.map((degrees) => Math.round(degrees * STEPS_PER_DEGREE)),
  );
  return whole.map((value, i) => encode(value - (whole[i - 2] ?? 0))).join("");
}

const lines = atlas.objects.countries.geometries.map(({ id, type, arcs: outline, properties }) => {
  const polygons = (type === "Polygon" ? [outline] : outline) as number[][][];
  const code = id && new Intl.Locale(`und-${id}`).region;
  const translated = code
    ? ["en", "es"].map((tag) => new Intl.DisplayNames(tag, { type: "region" }).of(code))
    : [];
  const names = new Set([...translated, properties.name, ...(code ? [code] : [])]);
  return [[...names].join("/"), ...polygons.map(([outer]) => ring(outer ?? []))].join("\t");
});
const credit =
  "# Countries at 1:110 million from Natural Earth (public domain), " +
  "by way of world-atlas. Names from CLDR.";
writeFileSync("src/formats/world.txt", `${[credit, ...lines].join("\n")}\n`);
