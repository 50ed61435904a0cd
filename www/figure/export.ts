// A figure as a file. Exports are always on white, as a report or a printed page would have them.

import type { Picture } from "../engine/painter.ts";
import { saveFile } from "../files.ts";
import type { View } from "../types.ts";

export const FORMATS = ["png", "svg", "csv"] as const;
export type Format = (typeof FORMATS)[number];

const PAGE = { width: 720, height: 480, ratio: 3, dark: false };

export function drawOnWhite(picture: Picture, view: Partial<View>): HTMLCanvasElement {
  const canvas = document.createElement("canvas");
  picture.draw(canvas, view);
  const context = canvas.getContext("2d");
  if (context) {
    context.resetTransform();
    context.globalCompositeOperation = "destination-over";
    context.fillStyle = "white";
    context.fillRect(0, 0, canvas.width, canvas.height);
  }
  return canvas;
}

export function exportFigure(picture: Picture, shown: View, format: Format, name: string): void {
  const view = { ...shown, ...PAGE };
  if (format === "png")
    drawOnWhite(picture, view).toBlob((blob) => blob && saveFile(`${name}.png`, blob));
  if (format === "svg")
    saveFile(`${name}.svg`, new Blob([picture.svg(view)], { type: "image/svg+xml" }));
  if (format === "csv") saveFile(`${name}.csv`, new Blob([picture.csv()], { type: "text/csv" }));
}
