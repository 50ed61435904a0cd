// A polygon tapped out on a map. It stays in the page until it is whole, since each change of
// region costs a design.

import { html, nothing, type TemplateResult } from "lit";
import type { Axis, Chart, Figure, Series, Stroke } from "../types.ts";
import type { Point } from "./gestures.ts";
import { isUsable, type Stage } from "./handles.ts";

const FEWEST_CORNERS = 3;
/** Degrees of longitude and latitude that the map may show. */
const WIDEST: Point = [360, 160];

function doubled(axis: Axis, widest: number, limit = Number.POSITIVE_INFINITY): Axis {
  if (!axis.range) return axis;
  const [from, to] = axis.range;
  const half = Math.min(to - from, widest / 2);
  const middle = Math.max(half - limit, Math.min(limit - half, (from + to) / 2));
  return { ...axis, range: [middle - half, middle + half] };
}

function line(points: Point[], stroke: Stroke): Series {
  return { name: "", x: points.map(([x]) => x), y: points.map(([, y]) => y), ink: "blue", stroke };
}

export class Sketch {
  readonly #stage: Stage;
  readonly #changed: () => void;
  /** The map as it was when drawing began, so that a new result does not move it. */
  #drawing: { figure: Figure; map: Chart; corners: Point[] } | undefined;

  constructor(stage: Stage, changed: () => void) {
    this.#stage = stage;
    this.#changed = changed;
  }

  /** What to show in the place of the result's figure, while drawing goes on. */
  get figure(): Figure | undefined {
    if (!this.#drawing) return undefined;
    const { figure, map, corners } = this.#drawing;
    const drawn = [line([...corners, ...corners.slice(0, 1)], "filled"), line(corners, "dots")];
    return { ...figure, plot: { earth: { ...map, series: [...map.series, ...drawn] } } };
  }

  get #index(): number {
    return this.#stage.grips.findIndex((grip) => grip.polygon && isUsable(this.#stage, grip));
  }

  /** Whether the tap was the sketch's. */
  tap(at: Point): boolean {
    const { picture } = this.#stage;
    if (!this.#drawing) return false;
    if (picture?.takes_click(this.#index, ...at)) {
      const settings = picture.drag(this.#index, ...at);
      this.#drawing.corners.push(settings.map(({ text }) => Number.parseFloat(text)) as Point);
      this.#changed();
    }
    return true;
  }

  stop(): void {
    this.#drawing = undefined;
  }

  #start(figure: Figure): void {
    const map = figure.plot.earth as Chart;
    const handles = figure.handles?.slice(this.#index, this.#index + 1);
    const bare = { ...figure, handles };
    this.#drawing = {
      figure: bare,
      map: { ...map, series: map.series.filter(({ name }) => !name) },
      corners: [],
    };
  }

  #finish(input: string, corners: Point[]): void {
    const wrapped = corners.map(([east, north]) => [
      Number((east - 360 * Math.round(east / 360)).toFixed(3)),
      north,
    ]);
    this.stop();
    this.#stage.context.session.set({ [input]: JSON.stringify(wrapped) });
  }

  render(figure: Figure): TemplateResult | typeof nothing {
    const grip = this.#stage.grips[this.#index];
    if (!grip?.polygon) return nothing;
    const button = (label: string, act: () => void, disabled = false): TemplateResult => {
      const click = (): void => {
        act();
        this.#changed();
      };
      return html`<button type="button" ?disabled=${disabled} @click=${click}>${label}</button>`;
    };
    if (!this.#drawing)
      return html`<div class="row actions">${button(grip.label, () => this.#start(figure))}</div>`;
    const { map, corners } = this.#drawing;
    const words = grip.polygon;
    const widen = (): void => {
      map.x = doubled(map.x, WIDEST[0]);
      map.y = doubled(map.y, WIDEST[1], WIDEST[1] / 2);
    };
    return html`<p class="figure-note" role="status">${words.help}</p>
      <div class="row actions">
        ${button(
          words.done,
          () => this.#finish(grip.inputs[0] ?? "", corners),
          corners.length < FEWEST_CORNERS,
        )}
        ${button(words.undo, () => corners.pop(), corners.length === 0)}
        ${button(words.wider, widen)}
        ${button(words.cancel, () => this.stop())}
      </div>`;
  }
}
