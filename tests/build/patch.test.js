import assert from "node:assert/strict";
import { test } from "node:test";
import { importTypeScript } from "../browser/launch.js";

const { fillPage, patch } = await importTypeScript("www/build/patch.ts");

test("a patch replaces its one place, and takes its text literally", () => {
  assert.equal(patch("a.b", ".", "$&"), "a$&b");
  assert.equal(patch("one\ntwo", /^t\w+/m, "2"), "one\n2");
});

test("a patch that fits nowhere, or twice, throws", () => {
  for (const from of ["x", /x/]) {
    assert.throws(() => patch("abc", from, ""), /found it 0 times/);
    assert.throws(() => patch("xax", from, ""), /found it 2 times/);
  }
});

test("a page has all its blanks filled, and must have a version and a policy", () => {
  const blanks = { version: "1", policy: "none", "app/main.ts": "main.js", unused: "" };
  const page = 'width="100%" %version% %policy% %app/main.ts%';
  assert.equal(fillPage(page, blanks), 'width="100%" 1 none main.js');
  assert.throws(() => fillPage(`${page} %app/mian.ts%`, blanks), /nothing to put in %app\/mian/);
  assert.throws(() => fillPage("%version%", blanks), /%policy% once/);
});
