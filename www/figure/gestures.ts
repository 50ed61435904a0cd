// Pointers on a figure's canvas, told apart into hovering, tapping, dragging and pinching.

export type Point = [number, number];

export interface Gestured {
  hover(at: Point): void;
  tap(at: Point): void;
  /** `by` is the magnification, which is 1 for a single pointer. */
  drag(from: Point, to: Point, by: number): void;
}

/** A press that strays no further than this, in CSS pixels, is a tap. */
const TAP_REACH = 6;

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export function placeOf(event: MouseEvent, canvas: Element): Point {
  const { left, top } = canvas.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** A listener for every pointer event of one element. */
export class Gestures {
  readonly #target: Gestured;
  readonly #pressed = new Map<number, Point>();
  #tapAt: Point | undefined;

  constructor(target: Gestured) {
    this.#target = target;
  }

  handleEvent(event: PointerEvent): void {
    const element = event.currentTarget as Element;
    const at = placeOf(event, element);
    if (event.type === "pointerdown") {
      if (event.button !== 0) return;
      element.setPointerCapture(event.pointerId);
      this.#pressed.set(event.pointerId, at);
      this.#tapAt = this.#pressed.size === 1 ? at : undefined;
      this.#target.hover(at);
    } else if (event.type === "pointermove") {
      this.#move(event.pointerId, at);
    } else {
      if (event.type === "pointerup" && this.#tapAt) this.#target.tap(this.#tapAt);
      this.#pressed.delete(event.pointerId);
      this.#tapAt = undefined;
    }
  }

  #move(pointer: number, at: Point): void {
    const from = this.#pressed.get(pointer);
    if (!from || (this.#tapAt && distance(this.#tapAt, at) < TAP_REACH)) {
      this.#target.hover(at);
      return;
    }
    this.#tapAt = undefined;
    this.#pressed.set(pointer, at);
    const other = [...this.#pressed].find(([id]) => id !== pointer)?.[1];
    const middle = (point: Point): Point =>
      other ? [(point[0] + other[0]) / 2, (point[1] + other[1]) / 2] : point;
    this.#target.drag(
      middle(from),
      middle(at),
      other ? distance(at, other) / Math.max(distance(from, other), 1) : 1,
    );
  }
}
