import assert from "node:assert/strict";
import { test } from "node:test";
import { transposer, withKeyMoved } from "../../main/resources/sabia/web/page/chords.js";

test("chords are spelled as their new key spells them", () => {
  assert.equal(transposer(3, "G")("G D7(9) Em7/B C7M F#m7(b5)"), "Bb F7(9) Gm7/D Eb7M Am7(b5)");
  assert.equal(transposer(2, "D")("D Bm F#7/A# Gadd9 A7sus4"), "E C#m G#7/C Aadd9 B7sus4");
  assert.equal(transposer(-2, "Am")("Am Dm6/9 E7 F C°"), "Gm Cm6/9 D7 Eb Bb°");
  assert.equal(transposer(2, "C")("Fadd9 Daug Bb-Am"), "Gadd9 Eaug C-Bm");
});

test("words among chords stay, and sol-fa stays sol-fa", () => {
  assert.equal(transposer(2, "C")("Base: C | G (2x) N.C. Final"), "Base: D | A (2x) N.C. Final");
  assert.equal(transposer(2, "Dó")("Dó Lám7 Sol7/Si"), "Ré Sim7 Lá7/Dó#");
  assert.equal(withKeyMoved("Tom: G (forma de E)", transposer(2, "G")), "Tom: A (forma de E)");
  assert.equal(withKeyMoved("A capela", transposer(2, "G")), "A capela");
});

test("every root moves by the semitones that are asked for", () => {
  const pitch = (name) =>
    ("C D EF G A B".indexOf(name[0]) + ({ "#": 1, b: 11 }[name[1]] ?? 0)) % 12;
  const roots = [..."ABCDEFG"].flatMap((letter) => [letter, `${letter}#`, `${letter}b`]);
  for (const key of roots)
    for (const root of roots)
      for (let by = -13; by <= 13; by++)
        assert.equal(
          pitch(transposer(by, key)(root)),
          (pitch(root) + by + 24) % 12,
          `${key} ${root} ${by}`,
        );
});
