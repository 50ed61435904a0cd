// The language and theme: as a link says, or else as the user last chose, or else as the browser
// has them.

import type { Options } from "../state/link.ts";
import { store, stored } from "../state/storage.ts";
import { browserLanguage, languageOf } from "../texts/index.ts";
import type { Language } from "../types.ts";

export const systemDark = matchMedia("(prefers-color-scheme: dark)");

export class Preferences {
  #chosen = stored("localStorage", "preferences");
  /** They hold for this visit only. */
  #linked: Options = {};

  get language(): Language {
    return languageOf(this.#linked.lang ?? String(this.#chosen.lang)) ?? browserLanguage();
  }

  get dark(): boolean {
    const theme = this.#linked.theme ?? this.#chosen.theme;
    return theme === "dark" || (theme !== "light" && systemDark.matches);
  }

  follow({ lang = this.#linked.lang, theme = this.#linked.theme }: Options): void {
    this.#linked = { lang, theme };
  }

  choose(name: "lang" | "theme", value: string): void {
    this.#linked[name] = undefined;
    this.#chosen = { ...this.#chosen, [name]: value };
    store("localStorage", "preferences", this.#chosen);
  }
}
