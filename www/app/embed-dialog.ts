// Builds the snippet for course notes, with a live preview.

import { html, type TemplateResult } from "lit";
import "../embed/element.ts";
import type { SnippetKind } from "../embed/snippet.ts";
import type { Link } from "../state/link.ts";
import { LANGUAGE_NAMES } from "../texts/index.ts";
import { selector } from "../ui/controls.ts";
import { define, Part } from "../ui/part.ts";
import { PANELS } from "../ui/selection.ts";
import { checkList, Preview, snippetBox } from "./dialogs.ts";

interface Draft {
  /** For each input that was decided on: shown, locked or hidden. */
  roles: Record<string, string>;
  values: string[];
  figures: string[];
  panels: string[];
  lang: string;
  theme: string;
  kind: SnippetKind;
}

export class EmbedDialog extends Part {
  static override properties = { draft: { state: true } };
  declare draft: Draft;
  readonly #preview = new Preview();

  override willUpdate(): void {
    const { session, language } = this.context;
    const values = Object.entries(session.result?.values ?? {});
    this.draft ??= {
      roles: {},
      values: values.filter(([, value]) => value.headline).map(([key]) => key),
      figures: session.result?.figures.map(({ id }) => id) ?? [],
      panels: ["working", "about"],
      lang: language,
      theme: "light",
      kind: "iframe",
    };
  }

  #roleOf({ key, more }: { key: string; more: boolean }): string {
    return this.draft.roles[key] ?? (more ? "hidden" : "shown");
  }

  get #link(): Link {
    const { calculator, inputs } = this.context.session;
    const { values, figures, panels, lang, theme } = this.draft;
    // Inputs that do not apply now count too, since a shown choice may bring them in.
    const having = (role: string): string =>
      [
        ...new Set(
          calculator.inputs.filter((input) => this.#roleOf(input) === role).map(({ key }) => key),
        ),
      ].join();
    const lists = { values: values.join(), figures: figures.join(), panels: panels.join() };
    const options = {
      show: having("shown"),
      lock: having("locked") || undefined,
      ...lists,
      lang,
      theme,
    };
    return { calculator: calculator.id, inputs, options };
  }

  override render(): TemplateResult {
    const { context, draft } = this;
    const { say, session } = context;
    const set = (changes: Partial<Draft>): void => {
      this.draft = { ...draft, ...changes };
    };
    const named = (prefix: string, ids: readonly string[]) =>
      ids.map((id) => ({ id, label: say(`${prefix}-${id}`) }));
    const roles = named("role", ["shown", "locked", "hidden"]);
    const values = Object.entries(session.result?.values ?? {}).map(([id, { label }]) => ({
      id,
      label,
    }));
    const figures = session.result?.figures.map(({ id, title }) => ({ id, label: title })) ?? [];
    const languages = Object.entries(LANGUAGE_NAMES).map(([id, label]) => ({ id, label }));
    return html`<div class="authoring">
      <div class="settings">
        <details class="checks roles" open>
          <summary>${say("inputs")}</summary>
          ${session.fields.map(({ input }) =>
            selector(input.label, roles, this.#roleOf(input), (role) =>
              set({ roles: { ...draft.roles, [input.key]: role } }),
            ),
          )}
        </details>
        ${checkList(say("panel-values"), values, draft.values, (ids) => set({ values: ids }))}
        ${checkList(say("panel-figures"), figures, draft.figures, (ids) => set({ figures: ids }))}
        ${checkList(say("panels"), named("panel", PANELS), draft.panels, (ids) =>
          set({ panels: ids }),
        )}
        <div class="controls">
          ${selector(say("language"), languages, draft.lang, (lang) => set({ lang }))}
          ${selector(
            say("theme"),
            named("theme", ["light", "dark", "auto"]),
            draft.theme,
            (theme) => set({ theme }),
          )}
        </div>
      </div>
      <div class="outcome">
        ${snippetBox(context, this.#link, draft.kind, (kind) => set({ kind }))}
        ${this.#preview.of(this.#link)}
      </div>
    </div>`;
  }
}

define("boresight-embed-dialog", EmbedDialog);
