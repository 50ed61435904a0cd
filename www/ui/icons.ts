import { html, type TemplateResult } from "lit";

/** Strokes on a grid of 24. */
const PATHS = {
  add: "M12 5v14M5 12h14",
  close: "M6 6l12 12M18 6L6 18",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  down: "M6 9l6 6 6-6",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  logo: "M7 3Q-1 12 7 21M3 12h8M14.5 9q2 3 0 6M18.5 6.5q4 5.5 0 11M11 12L6 4.5M11 12l-5 7.5",
  moon: "M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10z",
  pause: "M8 5v14M16 5v14",
  play: "M7 5l12 7-12 7z",
  pin: "M8 4h8M10 4v6l-3 4h10l-3-4V4M12 14v7",
  redo: "M16 5l4 4-4 4M20 9H9a5 5 0 0 0 0 10h5",
  search: "M10.5 4a6.5 6.5 0 1 0 .01 0M15.5 15.5L21 21",
  share: "M12 15V4M8 7l4-4 4 4M7 11H5v9h14v-9h-2",
  sun:
    "M12 8a4 4 0 1 0 .01 0M12 2v2M12 20v2M2 12h2M20 12h2" +
    "M5 5l1.5 1.5M19 19l-1.5-1.5M5 19l1.5-1.5M19 5l-1.5 1.5",
  undo: "M8 5L4 9l4 4M4 9h11a5 5 0 0 1 0 10h-5",
  up: "M6 15l6-6 6 6",
  warning: "M12 4l9 16H3zM12 10v4M12 17v.01",
  "zoom-in": "M10.5 4a6.5 6.5 0 1 0 .01 0M15.5 15.5L21 21M8 10.5h5M10.5 8v5",
  "zoom-out": "M10.5 4a6.5 6.5 0 1 0 .01 0M15.5 15.5L21 21M8 10.5h5",
};

export const icon = (name: keyof typeof PATHS): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
