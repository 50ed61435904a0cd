// LaTeX to MathML. It is loaded only when working is first shown.

import temml from "temml";
import styles from "temml/dist/Temml-Local.css";
import { fetchAsset } from "../assets.ts";

const FAMILY = "Boresight Math";

const sheet = new CSSStyleSheet();
// Temml's own font serves script capitals, which no formula here uses.
sheet.replaceSync(
  `${styles.replace(/@font-face\s*{[^}]*}/, "")}
  math, mo.tml-prime { font-family: "${FAMILY}", math }`,
);

/** From bytes, so that a host page's policy on fonts does not matter. */
export async function loadFont(): Promise<void> {
  const bytes = await (await fetchAsset(ASSETS.mathFont)).arrayBuffer();
  document.fonts.add(await new FontFace(FAMILY, bytes).load());
}

export function adoptStyles(root: Document | ShadowRoot): void {
  if (!root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

export function typeset(latex: string): HTMLElement {
  const holder = document.createElement("span");
  // Only inline formulas break across lines, so this one is inline, in the style of a displayed
  // one.
  temml.render(latex, holder, { throwOnError: false, wrap: "tex" });
  holder.firstElementChild?.setAttribute("displaystyle", "true");
  return holder;
}
