// The core hands each list of samples over as the bytes of its doubles. See src/figure/samples.rs.

function listOf({ buffer, byteOffset, byteLength }: Uint8Array): (number | null)[] {
  const numbers = new Float64Array(buffer, byteOffset, byteLength / 8);
  const list: (number | null)[] = [];
  for (const number of numbers) list.push(Number.isFinite(number) ? number : null);
  return list;
}

/**
 * Makes the samples within `answer` plain lists, in place. An answer that is itself bytes is a
 * file, and stays so.
 */
export function withLists(answer: unknown): unknown {
  if (typeof answer !== "object" || answer === null || answer instanceof Uint8Array) return answer;
  const members = answer as Record<string, unknown>;
  for (const key of Object.keys(members)) {
    const member = members[key];
    if (member instanceof Uint8Array) members[key] = listOf(member);
    else withLists(member);
  }
  return answer;
}
