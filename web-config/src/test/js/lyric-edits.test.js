import assert from "node:assert/strict";
import { test } from "node:test";
import {
  joinsOf,
  repeatsIn,
  splitHeader,
  withRepeats,
  withoutJoin,
  withUsualJoins,
} from "../../main/resources/sabia/web/page/lyric-edits.js";

/** A line as the API gives it, from words apart by spaces and syllables by dots; + is joinable. */
const line = (number, sung) => ({
  line: number,
  syllables: sung.split(" ").flatMap((word) =>
    word.split(".").map((text, i) => ({
      text: text.replace("+", ""),
      startsWord: i === 0,
      joinable: text.endsWith("+"),
    })),
  ),
});

test("the usual joins take the place of a space, once in a line that is sung twice", () => {
  const twice = line(2, "gos.to+ a.té de+ a.mor");
  assert.equal(
    withUsualJoins("C G\ngósto  até de [D]a[E]mor (2x)", [twice, twice]),
    "C G\ngósto~ até de~[D]a[E]mor (2x)",
  );
});

test("each join of a word is undone by itself", () => {
  const source = "vem, canta,~e~o dia";
  const joins = joinsOf(source, line(1, "vem can.ta~e~o di.a"));
  assert.deepEqual(joins, [[], [11, 13], []]);
  assert.equal(withoutJoin(source, joins[1][1]), "vem, canta,~e o dia");
});

test("repeats go in the front matter, which is made if there is none", () => {
  assert.equal(withRepeats("", true), "---\nrepeats: true\n---\n");
  const header = withRepeats("\n---\ntitle: a\nrepeats: yes\n---\n", false);
  assert.equal(header, "\n---\nrepeats: false\ntitle: a\n---\n");
  assert.deepEqual([repeatsIn(header), repeatsIn("")], [false, null]);
});

test("only front matter that is closed is parted from the words", () => {
  assert.deepEqual(splitHeader("---\r\ntitle: a\r\n---\r\nlá\n---\n"), [
    "---\r\ntitle: a\r\n---\r\n",
    "lá\n---\n",
  ]);
  assert.deepEqual(splitHeader("---\ntitle: a\nlá"), ["", "---\ntitle: a\nlá"]);
  assert.deepEqual(splitHeader("lá\n---\na\n---\n"), ["", "lá\n---\na\n---\n"]);
});
