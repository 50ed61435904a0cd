// The browser's history as the record of changes, so that Back, Undo and a reload all agree.

import { isRecord } from "../files.ts";
import { asInputs } from "../state/inputs.ts";
import { type Link, omittedFromLink, type ReadLink, readLink, writeLink } from "../state/link.ts";

/** Changes to one input that follow each other within this time are undone together. */
const ONE_CHANGE_MS = 1000;

/** An entry's state holds how many changes lie behind it, and the inputs too long for its link. */
const entry = (): Record<string, unknown> => (isRecord(history.state) ? history.state : {});
const depth = (): number => Number(entry().depth ?? 0);

export class Trail {
  #calculator = "";
  #deepest = 0;
  #last = { cause: "", time: 0 };

  get canUndo(): boolean {
    return depth() > 0;
  }

  get canRedo(): boolean {
    return depth() < this.#deepest;
  }

  read(): ReadLink {
    const link = readLink(location.hash);
    const { omitted } = entry();
    const known = history.state && link.calculator === this.#calculator;
    this.#deepest = Math.max(known ? this.#deepest : 0, depth());
    this.#calculator = link.calculator;
    if (!history.state) history.replaceState({ version: 1, depth: 0 }, "");
    this.#last = { cause: "", time: 0 };
    return isRecord(omitted) ? { ...link, inputs: { ...link.inputs, ...asInputs(omitted) } } : link;
  }

  /** A change to the calculator that is open. `cause` names the inputs changed. */
  record(link: Link, cause: string): void {
    if (writeLink(link) === location.hash && omittedFromLink(link.inputs).length === 0) return;
    const continued =
      cause !== "" &&
      cause === this.#last.cause &&
      performance.now() - this.#last.time < ONE_CHANGE_MS;
    this.#last = { cause, time: performance.now() };
    this.#write(continued ? "replaceState" : "pushState", link, depth() + Number(!continued));
  }

  /** Another calculator. */
  begin(link: Link): void {
    this.#write("pushState", link, 0);
  }

  amend(link: Link): void {
    this.#write("replaceState", link, depth());
  }

  #write(how: "pushState" | "replaceState", link: Link, depth: number): void {
    const omitted = Object.fromEntries(
      omittedFromLink(link.inputs).map((key) => [key, link.inputs[key]]),
    );
    if (how === "pushState") this.#deepest = depth;
    try {
      history[how]({ version: 1, depth, omitted }, "", writeLink(link));
    } catch {
      // The browser limits the size of a state. The link then says which file to open again.
      history[how]({ version: 1, depth }, "", writeLink(link));
    }
  }
}
