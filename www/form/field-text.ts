import { isRecord, parseJson } from "../files.ts";
import { localised, split } from "../state/amounts.ts";
import { asText, choiceOf, type Field, isOn } from "../state/inputs.ts";
import { excerpt } from "../state/session.ts";
import type { Context } from "../ui/part.ts";
import { antennaOf } from "./antenna-field.ts";

/** An input's value in words, for a table. */
export function fieldText({ say, language }: Context, field: Field): string {
  const { input, text = "" } = field;
  if (input.kind === "flag") return say(isOn(text) ? "yes" : "no");
  if (input.kind === "choice")
    return input.choices?.find(({ id }) => id === choiceOf(field))?.label ?? text;
  if (input.kind === "antenna") {
    const { calculator, inputs } = antennaOf(text);
    const short = Object.entries(inputs).map(([key, value]) => `${key} = ${excerpt(value)}`);
    return [input.choices?.find(({ id }) => id === calculator)?.label ?? calculator, ...short].join(
      "; ",
    );
  }
  const json = input.kind === "file" || input.kind === "list" ? parseJson(text) : undefined;
  if (isRecord(json)) return String(json.name || say("file-pasted"));
  const itemText = (item: unknown): string =>
    (isRecord(item) ? Object.values(item) : [item].flat()).map(asText).join(" ");
  if (Array.isArray(json)) return json.map(itemText).join("; ");
  const parts = input.units && split(input, text);
  return parts ? `${localised(parts.number, language)} ${parts.unit.symbol}`.trim() : text;
}
