// The home page: a search box and the calculators by topic.

import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { loadListings, siteUrl, thumbnailUrl } from "../assets.ts";
import { explain } from "../state/work.ts";
import { SPEAKERS } from "../texts/index.ts";
import type { Language, Listing } from "../types.ts";
import { errorNote } from "../ui/controls.ts";
import { icon } from "../ui/icons.ts";
import { define, typedIn } from "../ui/part.ts";
import { search } from "./search.ts";
import { tourList } from "./tours.ts";

const card = ({ id, title, summary }: Listing): TemplateResult =>
  html`<li><a class="listing" href="#/${id}">
    <img src=${thumbnailUrl(id)} alt="" width="96" height="72" loading="lazy" />
    <span><strong>${title}</strong><span>${summary}</span></span>
  </a></li>`;

export class Home extends LitElement {
  static override properties = { language: {}, listings: { state: true }, query: { state: true } };
  declare language: Language;
  declare listings: Listing[] | Error | undefined;
  declare query: string | undefined;

  override createRenderRoot(): HTMLElement {
    return this;
  }

  override willUpdate(changed: PropertyValues<this>): void {
    const { language } = this;
    const take = (listings: Listing[] | Error): void => {
      if (language === this.language) this.listings = listings;
    };
    if (changed.has("language")) loadListings(language).then(take, take);
  }

  #catalogue(listings: Listing[]): unknown {
    const say = SPEAKERS[this.language];
    if (this.query?.trim()) {
      const found = search(listings, this.query);
      return html`<h2 role="status">${say("search-found", { count: found.length })}</h2>
        <ul class="listings">${found.map(card)}</ul>`;
    }
    const topics = new Map(listings.map(({ topic }) => [topic.id, topic.label]));
    const sections = [...topics].map(
      ([id, label]) =>
        html`<h2>${label}</h2>
          <ul class="listings">${listings.filter(({ topic }) => topic.id === id).map(card)}</ul>`,
    );
    return [tourList(say), sections];
  }

  override render(): TemplateResult {
    const say = SPEAKERS[this.language];
    const { listings } = this;
    const type = (event: Event): void => {
      this.query = typedIn(event);
    };
    const openFirst = (event: Event): void => {
      event.preventDefault();
      if (this.query?.trim()) this.querySelector<HTMLElement>("a.listing")?.click();
    };
    return html`<div class="hero">
        <h1 tabindex="-1">${say("tagline")}</h1>
        <p>${say("introduction")}</p>
        <form class="search" role="search" @submit=${openFirst}>
          ${icon("search")}<input type="search" aria-label=${say("search")}
            placeholder=${say("search-hint")} @input=${type} />
        </form>
      </div>
      ${Array.isArray(listings) ? this.#catalogue(listings) : nothing}
      ${errorNote(listings instanceof Error ? explain(listings, say) : undefined)}
      <p class="colophon">${say("colophon")}
        <a href=${siteUrl("notes.html")}>${say("example-notes")}</a> ·
          <a href=${siteUrl("licences.txt")}>${say("licences")}</a></p>`;
  }
}

define("boresight-home", Home);
