import { html, type TemplateResult } from "lit";

export interface Menu {
  label: string;
  face: TemplateResult;
  items: { label: string; act: () => void }[];
}

function close(event: Event, refocus: boolean): void {
  const details = event.currentTarget as HTMLDetailsElement;
  details.open = false;
  if (refocus) details.querySelector("summary")?.focus();
}

function leave(event: FocusEvent): void {
  if (!(event.currentTarget as Element).contains(event.relatedTarget as Node | null))
    close(event, false);
}

/** It opens upward where only that keeps it on the screen. */
function place(event: Event): void {
  const details = event.currentTarget as HTMLDetailsElement;
  const items = details.querySelector(".items");
  if (!details.open || !items) return;
  const { top, bottom } = details.getBoundingClientRect();
  const { height } = items.getBoundingClientRect();
  details.classList.toggle("upward", bottom + height > innerHeight && top >= height);
  items.scrollIntoView({ block: "nearest" });
}

/**
 * A button that opens a short list of others. Safari gives a button the focus only if it has a
 * tabindex.
 */
export function menu({ label, face, items }: Menu): TemplateResult {
  const choose = (event: Event): void => {
    const index = (event.target as HTMLElement).dataset.item;
    if (index === undefined) return;
    close(event, true);
    items[Number(index)]?.act();
  };
  const key = (event: KeyboardEvent): void => {
    if (event.key !== "Escape" || !(event.currentTarget as HTMLDetailsElement).open) return;
    // Or a dialog around it would close too.
    event.preventDefault();
    close(event, true);
  };
  return html`<details class="menu" @focusout=${leave} @click=${choose} @keydown=${key}
    @toggle=${place}>
    <summary class="button quiet" aria-label=${label} title=${label}>${face}</summary>
    <div class="items">
      ${items.map(
        (item, index) => html`<button type="button" tabindex="0"
          data-item=${index}>${item.label}</button>`,
      )}
    </div>
  </details>`;
}
