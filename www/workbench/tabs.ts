import { html, type TemplateResult } from "lit";
import type { Choice } from "../ui/controls.ts";

const MOVES: Record<string, (index: number, count: number) => number> = {
  ArrowLeft: (index, count) => (index + count - 1) % count,
  ArrowRight: (index, count) => (index + 1) % count,
  Home: () => 0,
  End: (_, count) => count - 1,
};

/** Each tab's id is `PREFIX-ID`, and its panel's is `PREFIX-ID-panel`. None need be open. */
export function tabList(
  prefix: string,
  tabs: Choice[],
  open: string,
  choose: (id: string) => void,
): TemplateResult {
  const move = (event: KeyboardEvent, index: number): void => {
    const next = MOVES[event.key]?.(index, tabs.length);
    if (next === undefined || event.altKey) return;
    event.preventDefault();
    const button = (event.currentTarget as Element).parentElement?.children[next] as HTMLElement;
    button.focus();
    button.click();
  };
  const stop = Math.max(
    0,
    tabs.findIndex(({ id }) => id === open),
  );
  const tab = ({ id, label }: Choice, index: number): TemplateResult =>
    html`<button type="button" role="tab" id="${prefix}-${id}" data-panel=${id}
      aria-selected=${id === open}
      aria-controls="${prefix}-${id}-panel" tabindex=${index === stop ? 0 : -1}
      @click=${() => choose(id)}
      @keydown=${(event: KeyboardEvent) => move(event, index)}>${label}</button>`;
  return html`<div class="tabs" role="tablist">${tabs.map(tab)}</div>`;
}
