// Finds text that cannot be read in full. Both functions run in the page, so each stands alone.

/**
 * Before the page loads: keeps, for each canvas, the labels of its last picture that cross its
 * edge.
 */
export function watchCanvasText() {
  const drawing = CanvasRenderingContext2D.prototype;
  const { fillText } = drawing;
  let frame = 0;
  const count = () => requestAnimationFrame(count) && frame++;
  count();
  drawing.fillText = function (text, x, y) {
    const { canvas } = this;
    if (canvas.drawnIn !== frame) Object.assign(canvas, { drawnIn: frame, cutLabels: [] });
    const ink = this.measureText(text);
    const corners = [
      [x - ink.actualBoundingBoxLeft, y - ink.actualBoundingBoxAscent],
      [x + ink.actualBoundingBoxRight, y + ink.actualBoundingBoxDescent],
    ].map(([across, down]) => this.getTransform().transformPoint({ x: across, y: down }));
    const outside = (at) =>
      at.x < -1 || at.y < -1 || at.x > canvas.width + 1 || at.y > canvas.height + 1;
    if (corners.some(outside)) canvas.cutLabels.push(text);
    fillText.call(this, text, x, y);
  };
}

/** Defines `findClipped(scope)`, which lists the faults of what is shown within an element. */
export function defineFindClipped() {
  /** Rounding, in CSS pixels. */
  const SLACK = 1.5;
  /** The width of a select's arrow in Chromium. */
  const ARROW = 20;
  const CONTROLS = "button, select, textarea, input:not([type=file]), summary";
  /** What has an edge that its contents must keep within. */
  const BOXES =
    "button, .button, .amount, .card, .inputs, .panel, .item, .items, " +
    ".headlines > div, .exercise, .root";
  const ruler = new OffscreenCanvas(1, 1).getContext("2d");

  const parentOf = (node) => node.parentElement ?? node.getRootNode().host;
  const nameOf = (element) => {
    const text =
      element.selectedOptions?.[0]?.text ??
      (element.value || element.ariaLabel || element.textContent);
    return `${element.localName} “${text.trim().slice(0, 50)}”`;
  };
  const crossesSides = (rect, box) =>
    rect.left < box.left - SLACK || rect.right > box.right + SLACK;
  const crossesEnds = (rect, box) => rect.top < box.top - SLACK || rect.bottom > box.bottom + SLACK;
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2 * SLACK;

  function* shownWithin(element) {
    const isShown = element.checkVisibility({ visibilityProperty: true });
    if (isShown) yield element;
    if (!isShown && getComputedStyle(element).display !== "contents") return;
    if (element.matches("select, textarea, svg, math")) return;
    for (const child of (element.shadowRoot ?? element).children) yield* shownWithin(child);
  }

  function textRects(element) {
    if (element.matches("select, textarea")) return [];
    const texts = [...element.childNodes].filter(
      (node) => node.nodeType === Node.TEXT_NODE && node.data.trim(),
    );
    return texts.flatMap((text) => {
      const range = new Range();
      range.selectNode(text);
      return [...range.getClientRects()];
    });
  }

  function whyHidden(element, rect, screen) {
    for (let outer = element; outer && outer !== document.body; outer = parentOf(outer)) {
      const { overflowY, position } = getComputedStyle(outer);
      const box = outer.getBoundingClientRect();
      if (overflowY === "hidden" && crossesEnds(rect, box)) return `is cut by .${outer.className}`;
      // A long formula scrolls sideways, and shows that it does.
      if (outer.matches(".formula")) return undefined;
      const encloses = overflowY !== "visible" || outer.matches(BOXES);
      if (encloses && crossesSides(rect, box))
        return `spills from ${outer.localName}.${outer.className}`;
      if (position === "fixed" || outer.matches("dialog")) break;
    }
    return crossesSides(rect, screen) ? "is off the screen" : undefined;
  }

  function isTooNarrow(control) {
    if (control.matches("input[type=text], textarea:not([wrap=off])"))
      return control.scrollWidth > control.clientWidth + 1;
    if (!control.matches("select")) return false;
    const style = getComputedStyle(control);
    ruler.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    const room =
      control.clientWidth -
      Number.parseFloat(style.paddingLeft) -
      Number.parseFloat(style.paddingRight) -
      ARROW;
    const lines = Math.max(
      1,
      Math.floor(control.clientHeight / Number.parseFloat(style.fontSize) / 1.2),
    );
    return ruler.measureText(control.selectedOptions[0]?.text ?? "").width > room * lines + SLACK;
  }

  /** What floats over the page by design is compared only with its own contents. */
  const layerOf = (element) =>
    element.closest(".menu > .items, .glance, .inputs, .progress, .formula, .stage, .toast");

  function collisions(placed) {
    const faults = [];
    for (const group of Map.groupBy(placed, ({ element }) => layerOf(element)).values()) {
      for (const control of group.filter(({ isControl }) => isControl)) {
        for (const other of group) {
          if (!overlap(control.rect, other.rect) || control.element.contains(other.element))
            continue;
          faults.push(`${nameOf(other.element)} overlaps ${nameOf(control.element)}`);
        }
      }
    }
    return faults;
  }

  function whyOutOfReach(item, screen) {
    const rect = item.getBoundingClientRect();
    if (crossesEnds(rect, screen)) return "is off the screen";
    const onTop = item
      .getRootNode()
      .elementFromPoint(rect.left + rect.width / 2, rect.top + rect.height / 2);
    return item.contains(onTop) ? undefined : "is covered";
  }

  window.findClipped = (scope) => {
    const { clientWidth, clientHeight, scrollWidth } = document.documentElement;
    const screen = { left: 0, top: 0, right: clientWidth, bottom: clientHeight };
    const faults = scrollWidth > clientWidth ? ["the page scrolls sideways"] : [];
    const placed = [];
    for (const element of shownWithin(scope)) {
      const note = (why) => why && faults.push(`${nameOf(element)} ${why}`);
      const isControl = element.matches(CONTROLS) && !element.matches(".handle");
      const whole = isControl || element.matches("math") ? [element.getBoundingClientRect()] : [];
      for (const rect of [...whole, ...textRects(element)]) {
        note(whyHidden(element, rect, screen));
        placed.push({ element, rect, isControl });
      }
      note(isTooNarrow(element) && "is too narrow for its text");
      if (element.matches(".menu > .items button")) note(whyOutOfReach(element, screen));
      const figure = element.closest("figure")?.dataset.figure;
      for (const label of element.cutLabels ?? [])
        faults.push(`“${label}” crosses the edge of the figure ${figure}`);
    }
    return [...new Set([...faults, ...collisions(placed)])];
  };
}
