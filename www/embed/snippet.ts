// The HTML that an instructor pastes into course notes.

import { siteUrl } from "../assets.ts";
import { type Link, writeLink } from "../state/link.ts";

export const SNIPPET_KINDS = ["iframe", "element"] as const;
export type SnippetKind = (typeof SNIPPET_KINDS)[number];

function attribute(name: string, value: string): string {
  const quote = value.includes('"') ? "'" : '"';
  const escaped = value.replace(
    quote === "'" ? /[&<>']/g : /[&<>]/g,
    (sign) => `&#${sign.charCodeAt(0)};`,
  );
  return `${name}=${quote}${escaped.replaceAll("&#38;", "&amp;")}${quote}`;
}

export function snippet(kind: SnippetKind, link: Link, title: string): string {
  if (kind === "iframe") {
    const source = attribute("src", siteUrl("embed.html") + writeLink(link));
    return `<iframe ${source} ${attribute("title", title)}
  width="100%" height="640" style="border:0" loading="lazy" allow="clipboard-write"></iframe>
<script ${attribute("src", siteUrl("resize.js"))} async></script>`;
  }
  const all = { calculator: link.calculator, inputs: JSON.stringify(link.inputs), ...link.options };
  const attributes = Object.entries(all).flatMap(([name, value]) =>
    value === undefined ? [] : attribute(name, value),
  );
  return `<script type="module" ${attribute("src", siteUrl("boresight.js"))}></script>
<boresight-calculator ${attributes.join("\n  ")}></boresight-calculator>`;
}
