import { expect, test } from "vitest";
import { withPage } from "./member-window.ts";

/** A capital is the same person, at another place in the order. */
const page = (letters, nextCursor = "more") => ({
  items: [...letters].map((letter) => ({ id: letter.toLowerCase() })),
  cursors: [...letters],
  nextCursor,
});
const outline = ({ rows, hasMore }) =>
  rows.map(({ cursor, round }) => cursor + round).join(" ") + (hasMore ? " …" : "");
const known = withPage(undefined, 0, page("abcdef", null), 0);

test.for([
  ["nothing has changed", 2, page("cd"), "a0 b0 c1 d1 e0 f0"],
  ["someone has gone", 1, page("bde"), "a0 b1 d1 e1 f0"],
  ["someone has come", 1, page("bxc"), "a0 b1 x1 c1 d0 e0 f0"],
  ["someone has moved in from either side", 2, page("AFc"), "b0 A1 F1 c1 d0 e0"],
  ["the list now ends here", 3, page("d", null), "a0 b0 c0 d1"],
  ["it goes on past what was known", 5, page("fg"), "a0 b0 c0 d0 e0 f1 g1 …"],
  ["nothing in it is known", 2, page("xy"), "a0 b0 x1 y1 …"],
])("a stretch is replaced when %s", ([, start, fetched, expected]) => {
  expect(outline(withPage(known, start, fetched, 1))).toBe(expected);
});

test("a row that is newer than the page stays", () => {
  const at = (version) => ({ items: [{ id: "a", version }], cursors: ["a"], nextCursor: null });
  const shown = withPage(undefined, 0, at(2), 0);
  expect([1, 3].map((version) => withPage(shown, 0, at(version), 1).rows[0].member.version)).toEqual([2, 3]);
});
