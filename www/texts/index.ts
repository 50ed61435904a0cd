// The page's own words. Those of the calculators come from the core, already translated.

import english from "texts:en";
import spanish from "texts:es";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import type { Language } from "../types.ts";

export type Say = (id: string, variables?: Record<string, string | number>) => string;

function speaker(language: Language, source: string): Say {
  const bundle = new FluentBundle(language, { useIsolating: false });
  bundle.addResource(new FluentResource(source));
  return (id, variables) => {
    const pattern = bundle.getMessage(id)?.value;
    return pattern ? bundle.formatPattern(pattern, variables) : `⟦${id}⟧`;
  };
}

export const SPEAKERS: Record<Language, Say> = {
  en: speaker("en", english),
  es: speaker("es", spanish),
};

/** Each language's name for itself. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: "English", es: "Español" };

/** From a tag such as `es-MX`. */
export function languageOf(tag: string | null | undefined): Language | undefined {
  const code = tag?.toLowerCase().split(/[-_]/)[0];
  return code === "en" || code === "es" ? code : undefined;
}

export const browserLanguage = (): Language =>
  navigator.languages.map(languageOf).find(Boolean) ?? "en";
