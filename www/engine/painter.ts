// The core on the page's own thread, where it only draws: plotters-canvas cannot reach a canvas
// from a worker.

import type * as Core from "core:single";
import { assetUrl, fetchAsset } from "../assets.ts";
import type { Figure } from "../types.ts";
import { withBestBuild } from "./builds.ts";
import { parts } from "./parts.ts";

export type Picture = Core.Picture;

/** A pinned figure, to go under its like. */
export interface Ghost {
  figure: Figure;
  name: string;
}

let loading: Promise<void> | undefined;
let core: Pick<typeof Core, "Picture" | "missed_world" | "supply_world"> | undefined;

export function loadPainter(): Promise<void> {
  loading ??= withBestBuild(async (build, module) => {
    const bindings = await (build === "threaded" ? import("core:threaded") : import("core:single"));
    parts.urls = ASSETS[build].parts.map(assetUrl);
    await bindings.default({ module_or_path: module });
    core = bindings;
  }).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

/** Needs `loadPainter` to have finished. The caller frees the picture. */
export function pictureOf(figure: Figure, ghost?: Ghost): Picture {
  if (!core) throw new Error("the painter is not loaded");
  const picture = new core.Picture(figure);
  if (ghost) picture.overlay(ghost.figure, ghost.name);
  return picture;
}

/** Calls `redraw` once the world's outlines have come, if the picture just drawn lacked them. */
export async function fetchWorldIfMissed(redraw: () => void): Promise<void> {
  if (!core?.missed_world()) return;
  const text = await (await fetchAsset(ASSETS.world)).text();
  core.supply_world(text);
  redraw();
}
