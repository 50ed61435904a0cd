// embed.html: one calculator from the link, which tells the page around it of its height and
// results.

import { keepOffline } from "../engine/offline.ts";
import { readLink } from "../state/link.ts";
import { CalculatorElement } from "./element.ts";

const element = new CalculatorElement();
// The host may be any page, and nothing here is secret from it.
const tell = (message: object): void => parent.postMessage(message, "*");
const tellHeight = (): void =>
  tell({ type: "boresight:height", height: Math.ceil(element.getBoundingClientRect().height) });

function follow(): void {
  element.link = readLink(location.hash);
  document.documentElement.lang = element.link.options.lang ?? navigator.language;
}

follow();
addEventListener("hashchange", follow);
document.querySelector("main")?.append(element);
new ResizeObserver(tellHeight).observe(element);
// For a host whose script came after the first report.
addEventListener("message", ({ data }) => data?.type === "boresight:measure" && tellHeight());
element.addEventListener("boresight-result", (event) =>
  tell({ type: "boresight:result", result: (event as CustomEvent).detail }),
);
element.addEventListener("boresight-result", () => keepOffline(), { once: true });
