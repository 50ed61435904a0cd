// Changes to text that is generated elsewhere, and so may stop being what the change expects.

/** Replaces the one place where `from` occurs, and throws if there is none or more. */
export function patch(text: string, from: string | RegExp, to: string): string {
  const pattern = typeof from === "string" ? from : new RegExp(from, `${from.flags}g`);
  let places = 0;
  const patched = text.replaceAll(pattern, () => {
    places++;
    return to;
  });
  if (places !== 1) throw new Error(`a patch expects ${from} once, and found it ${places} times`);
  return patched;
}

/** Fills each `%name%` of a page. Every page has a version and a policy. */
export function fillPage(template: string, blanks: Record<string, string>): string {
  const named = template.match(/(?<=%)[\w/.]+(?=%)/g) ?? [];
  let page = template;
  for (const name of new Set(["version", "policy", ...named])) {
    const text = blanks[name];
    if (text === undefined) throw new Error(`there is nothing to put in %${name}%`);
    page = patch(page, `%${name}%`, text);
  }
  return page;
}
