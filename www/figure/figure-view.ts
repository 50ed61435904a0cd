// One figure on a canvas: drawn when in view, read by pointer or keyboard, turned, zoomed and set
// in motion.

import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { fetchWorldIfMissed, type Ghost, type Picture, pictureOf } from "../engine/painter.ts";
import type { Figure, Grip, Reading, View, Zoom } from "../types.ts";
import { iconButton } from "../ui/controls.ts";
import { icon } from "../ui/icons.ts";
import { menu } from "../ui/menu.ts";
import { define, Part, uniqueId } from "../ui/part.ts";
import { exportFigure, FORMATS, type Format } from "./export.ts";
import { distance, Gestures, type Point, placeOf } from "./gestures.ts";
import { ARROWS, Handles } from "./handles.ts";
import { Sketch } from "./sketch.ts";

/** How far from a curve the pointer still reads it, in CSS pixels. */
const REACH = 48;
const DEGREES_PER_PIXEL = 0.5;
const DEGREES_PER_KEY = 10;
/** While another figure is dragged, this one leaves it most of the frames. */
const YIELDING_MS = 100;
const ZOOM_STEP = 1.6;
const WHOLE: Zoom = { factor: 1, centre: [0.5, 0.5] };
const calm = matchMedia("(prefers-reduced-motion: reduce)");

export class FigureView extends Part {
  static override properties = {
    figure: {},
    ghost: {},
    heading: {},
    allowed: {},
    reading: { state: true },
    zoom: { state: true },
    paused: { state: true },
  };
  declare figure: Figure;
  declare ghost: Ghost | undefined;
  /** Stands in the place of the title. */
  declare heading: TemplateResult | undefined;
  /** The keys of the inputs that its handles may change, if not all. */
  declare allowed: string[] | undefined;
  declare reading: Reading | undefined;
  declare zoom: Zoom | undefined;
  declare paused: boolean | undefined;

  /** What the canvas shows, which is the last figure until the next is drawn. */
  picture: Picture | undefined;
  grips: Grip[] = [];

  readonly #id = uniqueId();
  readonly #handles = new Handles(this);
  readonly #sketch = new Sketch(this, () => {
    this.#drawn = "";
    this.requestUpdate();
  });
  readonly #gestures = new Gestures({
    hover: (at) => this.#hover(at),
    tap: (at) => this.#sketch.tap(at) || this.#handles.tap(at),
    drag: (from, to, by) => this.#drag(from, to, by),
  });
  /** The seconds that a cycle of its motion takes, or 0. */
  #period = 0;
  #time = 0;
  #movedAt: number | undefined;
  #turn: [number, number] = [35, 18];
  #size = { width: 0, height: 0 };
  #inView = false;
  /** The view that the canvas shows, as JSON; empty when it shows another figure. */
  #drawn = "";
  #drawnAt = 0;
  #frame = 0;

  readonly #resizes = new ResizeObserver(([entry]) => {
    if (entry) this.#size = { width: entry.contentRect.width, height: entry.contentRect.height };
    this.#drawSoon();
  });
  readonly #sightings = new IntersectionObserver(
    (entries) => {
      this.#inView = entries.at(-1)?.isIntersecting ?? false;
      this.#drawSoon();
    },
    { rootMargin: "100px" },
  );

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => {
      if (!this.isConnected) return;
      this.#resizes.observe(this.canvas);
      this.#sightings.observe(this.canvas);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
    this.#sightings.disconnect();
    this.#inView = false;
    this.picture?.free();
    this.picture = undefined;
    this.#drawn = "";
  }

  get canvas(): HTMLCanvasElement {
    return this.querySelector("canvas") as HTMLCanvasElement;
  }

  get #turns(): boolean {
    return "space" in this.figure.plot;
  }

  get #zooms(): boolean {
    return ["smith", "cartesian", "profile", "diagram", "earth"].some(
      (kind) => kind in this.figure.plot,
    );
  }

  get #zoomed(): boolean {
    return (this.zoom?.factor ?? 1) > 1;
  }

  get #moving(): boolean {
    return this.#period > 0 && !(this.paused ?? calm.matches);
  }

  get #view(): View {
    const { dark, language } = this.context;
    return {
      ...this.#size,
      ratio: devicePixelRatio,
      dark,
      language,
      turn: this.#turn,
      time: this.#time,
      zoom: this.zoom ?? WHOLE,
    };
  }

  override willUpdate(changed: PropertyValues<this>): void {
    if (
      changed.has("figure") ||
      (changed.has("ghost") && changed.get("ghost")?.figure !== this.ghost?.figure)
    ) {
      this.#drawn = "";
      this.reading = undefined;
    }
    if (changed.has("figure") && changed.get("figure")?.id !== this.figure.id) {
      this.zoom = undefined;
      this.#sketch.stop();
    }
    this.#drawSoon();
  }

  #drawSoon(): void {
    this.#frame ||= requestAnimationFrame((now) => {
      this.#frame = 0;
      const visible = this.#inView && this.#size.width > 0;
      if (this.#moving)
        this.#time = (this.#time + (now - (this.#movedAt ?? now)) / (1000 * this.#period)) % 1;
      const due = visible && JSON.stringify(this.#view) !== this.#drawn;
      const yields = due && this.#handles.elsewhere && now - this.#drawnAt < YIELDING_MS;
      if (due && !yields) this.#draw(now);
      this.#movedAt = visible && this.#moving ? now : undefined;
      if (yields || this.#movedAt !== undefined) this.#drawSoon();
    });
  }

  #draw(now: number): void {
    this.#drawnAt = now;
    const before = JSON.stringify([this.grips, this.#period]);
    if (!this.picture || !this.#drawn) {
      this.picture?.free();
      const sketched = this.#sketch.figure;
      this.picture = sketched ? pictureOf(sketched) : pictureOf(this.figure, this.ghost);
    }
    this.picture.draw(this.canvas, this.#view);
    this.#drawn = JSON.stringify(this.#view);
    // Without its outlines, a map still shows its contours.
    fetchWorldIfMissed(() => {
      this.#drawn = "";
      this.#drawSoon();
    }).catch(() => {});
    this.grips = this.picture.grips();
    this.#period = this.picture.period();
    if (JSON.stringify([this.grips, this.#period]) !== before) this.requestUpdate();
  }

  #turnBy(across: number, down: number): void {
    this.#turn = [this.#turn[0] - across, Math.max(-90, Math.min(90, this.#turn[1] + down))];
    this.#drawSoon();
  }

  /** Without a place, it zooms about what the figure is about, such as a beam's peak. */
  #zoomBy(by: number, from?: Point, to?: Point): void {
    if (!this.picture || !this.#zooms) return;
    const start: Point = from ?? this.picture.anchor();
    this.zoom = this.picture.zoom(this.zoom ?? WHOLE, by, ...start, ...(to ?? start));
    this.reading = undefined;
  }

  #hover(at: Point): void {
    if (!this.picture || this.#turns) return;
    const found = this.picture.nearest(...at);
    this.reading = found && distance(found.at, at) < REACH ? found : undefined;
  }

  #drag(from: Point, to: Point, by: number): void {
    if (this.#turns)
      this.#turnBy((to[0] - from[0]) * DEGREES_PER_PIXEL, (to[1] - from[1]) * DEGREES_PER_PIXEL);
    else if (this.#zoomed || by !== 1) this.#zoomBy(by, from, to);
    else this.#hover(to);
  }

  /**
   * A plain wheel scrolls the page. A pinch on a touchpad arrives as a wheel with the Control key.
   */
  #wheel(event: WheelEvent): void {
    if (!this.#zooms || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    this.#zoomBy(
      2 ** (-Math.max(-40, Math.min(40, event.deltaY)) / 80),
      placeOf(event, this.canvas),
    );
  }

  /** A finger's reading stays after it lifts, since the finger hid it. */
  #leave(event: PointerEvent | FocusEvent): void {
    if (!("pointerType" in event) || event.pointerType === "mouse") this.reading = undefined;
  }

  #key(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (event.key === "Escape") this.reading = undefined;
    const by = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP, 0: 1e-3 }[event.key];
    if (by && !event.ctrlKey && !event.metaKey) this.#zoomBy(by, this.reading?.at);
    if (!arrow || event.altKey || !this.picture) return;
    event.preventDefault();
    if (this.#turns) {
      this.#turnBy(arrow[0] * DEGREES_PER_KEY, arrow[1] * DEGREES_PER_KEY);
    } else if (this.#zoomed && !this.reading) {
      this.#zoomBy(1, [arrow[0] * REACH, arrow[1] * REACH], [0, 0]);
    } else if (this.reading) {
      const { track, index } = this.reading;
      this.reading =
        this.picture.step(track, index, arrow[0] * (event.shiftKey ? 10 : 1), arrow[1]) ??
        undefined;
    } else {
      this.reading = this.picture.nearest(this.#size.width / 2, this.#size.height / 3) ?? undefined;
    }
  }

  #export(format: Format): void {
    // A picture of its own, since drawing at another size would spoil the readings of this one.
    const picture = pictureOf(this.figure, this.ghost);
    exportFigure(
      picture,
      this.#view,
      format,
      `${this.context.session.calculator.id}-${this.figure.id}`,
    );
    picture.free();
  }

  #readout(): TemplateResult | typeof nothing {
    if (!this.reading) return nothing;
    const [x, y] = this.reading.at;
    const share = (100 * x) / this.#size.width;
    const shift = `translate(-${share}%, ${y < 70 ? "14px" : "calc(-100% - 14px)"})`;
    // The property, since a strict Content-Security-Policy forbids the attribute.
    const place = `left: ${x}px; top: ${y}px`;
    return html`<span class="dot" .style=${place}></span>
      <span class="tip" .style=${`${place}; transform: ${shift}`}>${this.reading.text}</span>`;
  }

  #buttons(): TemplateResult {
    const { say } = this.context;
    const motion = this.#moving ? "pause" : "play";
    const toggle = (): void => {
      this.paused = this.#moving;
    };
    return html`${this.#period > 0 ? iconButton(motion, say(`figure-${motion}`), toggle) : nothing}
      ${
        this.#zoomed
          ? iconButton("zoom-out", say("figure-zoom-out"), () => this.#zoomBy(1 / ZOOM_STEP))
          : nothing
      }
      ${
        this.#zooms
          ? iconButton("zoom-in", say("figure-zoom-in"), () => this.#zoomBy(ZOOM_STEP))
          : nothing
      }`;
  }

  override render(): TemplateResult {
    const { say } = this.context;
    const { id, title, description, caption } = this.figure;
    const exports = FORMATS.map((format) => ({
      label: say(`export-${format}`),
      act: () => this.#export(format),
    }));
    return html`<figure data-figure=${id}>
      <figcaption>
        ${this.heading ?? html`<span class="figure-title">${title}</span>`}
        ${this.#buttons()}
        ${menu({ label: say("export-figure", { title }), face: icon("download"), items: exports })}
      </figcaption>
      <div class="stage ${"smith" in this.figure.plot ? "round" : ""}">
        <canvas role="img" tabindex="0" class=${this.#turns || this.#zoomed ? "turns" : ""}
          aria-label="${title}. ${description}"
          aria-describedby=${this.#id} @pointerdown=${this.#gestures} @pointermove=${this.#gestures}
          @pointerup=${this.#gestures} @pointercancel=${this.#gestures} @pointerleave=${this.#leave}
          @wheel=${this.#wheel} @blur=${this.#leave} @keydown=${this.#key}></canvas>
        ${this.#handles.render()}
        <div aria-live="polite">${this.#readout()}</div>
        <span id=${this.#id}
          hidden>${say(this.#turns ? "figure-turn-help" : "figure-read-help")}</span>
      </div>
      ${caption ? html`<p class="figure-note" aria-live="polite">${caption}</p>` : nothing}
      ${this.#sketch.render(this.figure)}
    </figure>`;
  }
}

define("boresight-figure", FigureView);
