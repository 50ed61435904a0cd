// The points of a figure that set inputs. The core says where they are and what each place means.

import { html, type TemplateResult } from "lit";
import type { Picture } from "../engine/painter.ts";
import { changeItem } from "../state/lists.ts";
import type { Session } from "../state/session.ts";
import type { Grip, Setting } from "../types.ts";
import type { Context } from "../ui/part.ts";
import { type Point, placeOf } from "./gestures.ts";

export const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const PIXELS_PER_KEY = 3;

function apply(session: Session, settings: Setting[], finished: boolean): void {
  const change = ({ input, item, text }: Setting): [string, string | undefined] => {
    const list = session.fields.find((field) => field.input.key === input);
    return [input, item && list ? changeItem(list, item[0], { [item[1]]: text }) : text];
  };
  if (settings.length) session.set(Object.fromEntries(settings.map(change)), finished);
}

export interface Stage {
  context: Context;
  /** The keys of the inputs that the reader may change, if not all. */
  allowed: string[] | undefined;
  grips: Grip[];
  readonly picture: Picture | undefined;
  readonly canvas: HTMLCanvasElement;
}

export const isUsable = ({ allowed }: Stage, { inputs }: Grip): boolean =>
  inputs.every((key) => allowed?.includes(key) ?? true);

let dragging: Handles | undefined;

export class Handles {
  readonly #stage: Stage;
  /** The handle held, its place less the pointer's in the window, and what it last set. */
  #held: { index: number; offset: Point; settings: Setting[] } | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Whether a handle of another figure is being dragged. */
  get elsewhere(): boolean {
    return dragging !== undefined && dragging !== this && dragging.#stage.canvas.isConnected;
  }

  tap(at: Point): void {
    const { grips, picture, context } = this.#stage;
    const index = grips.findIndex((grip) => grip.follows_clicks && isUsable(this.#stage, grip));
    if (index >= 0 && picture?.takes_click(index, ...at))
      apply(context.session, picture.drag(index, ...at), true);
  }

  #press(event: PointerEvent): void {
    const [x, y] = placeOf(event, this.#stage.canvas);
    // Targets sized for a finger overlap, so the nearest is taken and not the topmost.
    const reach = (grip: Grip): number =>
      grip.at && isUsable(this.#stage, grip)
        ? Math.hypot(grip.at[0] - x, grip.at[1] - y)
        : Number.POSITIVE_INFINITY;
    const reaches = this.#stage.grips.map(reach);
    const index = reaches.lastIndexOf(Math.min(...reaches));
    const at = this.#stage.grips[index]?.at;
    if (!at || event.button !== 0) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    dragging = this;
    this.#held = { index, offset: [at[0] - event.clientX, at[1] - event.clientY], settings: [] };
  }

  #move(event: PointerEvent): void {
    const { picture, context } = this.#stage;
    if (!this.#held || !picture) return;
    const { index, offset } = this.#held;
    // Not from the canvas's corner, which a warning above it may move during the drag.
    this.#held.settings = picture.drag(index, event.clientX + offset[0], event.clientY + offset[1]);
    apply(context.session, this.#held.settings, false);
  }

  #release(): void {
    apply(this.#stage.context.session, this.#held?.settings ?? [], true);
    this.#held = dragging = undefined;
  }

  #key(event: KeyboardEvent, index: number): void {
    const { picture, context } = this.#stage;
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || !picture) return;
    event.preventDefault();
    apply(
      context.session,
      picture.nudge(index, ...arrow, PIXELS_PER_KEY * (event.shiftKey ? 5 : 1)),
      true,
    );
  }

  render(): TemplateResult[] {
    const { grips, context } = this.#stage;
    return grips.map((grip, index) => {
      const [x, y] = grip.at ?? [0, 0];
      // One that is hidden while it is held would lose the pointer.
      const hidden = !isUsable(this.#stage, grip) || !!grip.polygon || (!grip.at && !this.#held);
      return html`<button type="button" class="handle" ?hidden=${hidden}
        .style=${`left: ${x}px; top: ${y}px`}
        aria-label=${context.say("figure-handle", { name: grip.label })}
        @pointerdown=${(event: PointerEvent) => this.#press(event)}
        @pointermove=${(event: PointerEvent) => this.#move(event)}
        @lostpointercapture=${() => this.#release()}
        @keydown=${(event: KeyboardEvent) => this.#key(event, index)}></button>`;
    });
  }
}
