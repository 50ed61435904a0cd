import { LitElement, type PropertyDeclarations } from "lit";
import type { Session } from "../state/session.ts";
import type { Say } from "../texts/index.ts";
import type { Language } from "../types.ts";

/**
 * Made anew whenever anything changes, which is what makes the parts that are given it render
 * again.
 */
export interface Context {
  session: Session;
  say: Say;
  language: Language;
  dark: boolean;
}

/**
 * A piece of the interface. It has no shadow root of its own, so one style sheet and one set of ids
 * serve all.
 */
export class Part extends LitElement {
  static override properties: PropertyDeclarations = { context: { attribute: false } };
  declare context: Context;

  override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A page may load the script twice, as a notebook does. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

let ids = 0;
export const uniqueId = (): string => `part-${++ids}`;

export const typedIn = (event: Event): string => (event.target as HTMLInputElement).value;
export const isChecked = (event: Event): boolean => (event.target as HTMLInputElement).checked;
