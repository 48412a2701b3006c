import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import catalog from "../../main/resources/sabia/web/page/messages/all.js";
import { translator } from "../../main/resources/sabia/web/page/translator.js";

const told = translator(catalog);
const filled = (template) => {
  let count = 0;
  return template.replace(/\{\}/g, () => `«${++count}»`);
};

test("the catalog has every file of messages", async () => {
  const folder = new URL("../../main/resources/sabia/web/page/messages/", import.meta.url);
  for (const name of readdirSync(folder))
    for (const code of Object.keys((await import(new URL(name, folder))).default))
      assert.ok(code in catalog, `${name}: ${code}`);
});

test("every template is known again with values in it, and keeps them all", () => {
  for (const [code, translation] of Object.entries(catalog)) {
    assert.equal(translation.split("{}").length, code.split("{}").length, code);
    assert.equal(told(filled(code)), filled(translation));
  }
});

test("a sentence within a sentence is translated, after its file and line", () => {
  assert.equal(
    told(
      'a.txt, line 3: there is nothing to sing, as "Tom" is taken for a heading, and is not sung.',
    ),
    'a.txt, linha 3: não há o que cantar, pois "Tom" parece um cabeçalho, e não se canta.',
  );
  assert.equal(
    told("b.mxl is cut short, as its archive has no end; copy or export it again."),
    "b.mxl está incompleto, pois o arquivo compactado não tem fim; copie ou exporte de novo.",
  );
});

test("the outer sentence is found though a value of it is longer", () => {
  assert.equal(
    told(
      "The sound device X did not open (No such device): plug a sound card in, or name another.",
    ),
    "A saída de som X não abriu (dispositivo inexistente): ligue uma placa de som, ou escolha outra.",
  );
  assert.equal(
    told('a, line 2: there is nothing to sing, as "7" is not sung; write it in words.'),
    'a, linha 2: não há o que cantar, pois "7" não se canta; escreva por extenso.',
  );
});

test("sentences in a row are each translated", () => {
  assert.equal(
    told("a is empty of words; write the lyric in it. b is a folder; name a lyric file."),
    "a está sem palavras; escreva a letra. b é uma pasta; indique um arquivo de letra.",
  );
});

test("the user's words and unknown sentences stay as they are", () => {
  assert.equal(
    told('"it is cut short" is a mark, and is not sung.'),
    '"it is cut short" é uma marcação, e não se canta.',
  );
  assert.equal(told("Nobody wrote this."), "Nobody wrote this.");
});
