import assert from "node:assert/strict";
import { test } from "node:test";
import {
  hasEnded,
  stereoBlocks,
  toWav,
} from "../../main/resources/sabia/web/page/record/samples.js";

const levels = (...runs) => runs.flatMap(([seconds, level]) => Array(seconds * 20).fill(level));

test("a take ends at a pause after singing, and not after a tap or a breath", () => {
  assert.equal(hasEnded(levels([1, -60], [3, -20], [1.5, -60]), 1.2), true);
  assert.equal(hasEnded(levels([1, -60], [3, -20], [0.5, -60]), 1.2), false);
  assert.equal(hasEnded(levels([0.25, -5], [5, -60]), 1.2), false);
  assert.equal(hasEnded(levels([0.25, -5], [5, -40]), 1.2), false);
});

test("a stream gives the same sound wherever it is cut, from its louder side", async () => {
  const stereo = Int16Array.from({ length: 2400 }, (_, i) => (i % 2 ? 13 * i - 16_000 : 1));
  const bytes = new Uint8Array(stereo.buffer);
  for (const size of [1, 7, 1600, 1601, 4800]) {
    const split = stereoBlocks(8000);
    const blocks = [];
    for (let at = 0; at < bytes.length; at += size)
      blocks.push(...split(bytes.subarray(at, at + size)));
    const wav = await toWav(blocks, 8000).arrayBuffer();

    assert.equal(new DataView(wav).getUint32(24, true), 8000);
    assert.deepEqual(
      new Int16Array(wav, 44),
      stereo.filter((_, i) => i % 2),
    );
  }
});
