// Where the site's files are. Every script is bundled into assets/.

import type { Calculator, Language, Listing } from "./types.ts";

export const assetUrl = (name: string): string => new URL(name, import.meta.url).href;
export const siteUrl = (name: string): string => assetUrl(`../${name}`);
export const thumbnailUrl = (id: string): string => assetUrl(`${ASSETS.catalogue}/${id}.svg`);

export async function fetchAsset(name: string): Promise<Response> {
  const response = await fetch(assetUrl(name));
  if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
  return response;
}

const loaded = new Map<string, Promise<unknown>>();

/** Fetched once. A failure is forgotten, so that the next call tries again. */
export function loadJson<T>(name: string): Promise<T> {
  let json = loaded.get(name);
  if (!json) {
    json = fetchAsset(name).then((response) => response.json());
    json.catch(() => loaded.delete(name));
    loaded.set(name, json);
  }
  return json as Promise<T>;
}

/** Each listing's keywords hold its words in every language. */
export const loadListings = (language: Language): Promise<Listing[]> =>
  loadJson(`${ASSETS.catalogue}/${language}.json`);

/** Undefined if there is no such calculator. */
export async function loadCalculator(
  id: string,
  language: Language,
): Promise<Calculator | undefined> {
  if (!(await loadListings(language)).some((listing) => listing.id === id)) return undefined;
  return loadJson(`${ASSETS.catalogue}/${id}.${language}.json`);
}
