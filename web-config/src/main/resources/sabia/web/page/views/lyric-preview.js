// A lyric as it will be sung, with its problems at their lines.
/** @import { Line, Sheet, Syllable } from "../types.js" */
import { box, button, h, iconButton } from "../dom.js";
import {
  asksForRepeats,
  joinsOf,
  repeatsInsertion,
  withoutJoin,
  withUsualJoins,
} from "../lyric-edits.js";
import { hear } from "../sound.js";
import { locate, wordsOf } from "../spelling.js";
import { t, told } from "../words.js";
import { openFixer } from "./sound-editor.js";
import { shownText } from "./prompter.js";

/**
 * @param {Sheet} sheet
 * @param {{text?: string}} subject what was checked, as the preview takes it
 * @param {HTMLTextAreaElement | null} area null if the song cannot be edited
 */
export function proof(sheet, subject, area) {
  const source = (subject.text ?? "").normalize().split("\n");

  // Chords stand over their syllables only in a type whose letters are all as wide.
  const syllables = sheet.lines.flatMap((line) => line.syllables);
  area?.classList.toggle(
    "chorded",
    syllables.some(({ chord }) => chord) && !/\[[A-G][^\]]{0,8}\]\p{L}/u.test(area.value),
  );

  /** @type {(text: string) => void} */
  const write = (text) => {
    if (!area || area.value !== subject.text) return;
    area.value = text;
    area.dispatchEvent(new Event("input"));
  };
  /** @type {(number: number, text: string) => void} */
  const writeLine = (number, text) =>
    write(source.map((old, i) => (i === number - 1 ? text : old)).join("\n"));

  /** @type {(line: Line, index: number) => HTMLElement} */
  function sung(line, lineIndex) {
    const words = wordsOf(line.syllables);
    const written = source[line.line - 1] ?? "";
    const joins = area && /[~‿]/.test(written) ? joinsOf(written, line) : [];
    /** @param {number} index */
    const fix = (index) => {
      if (!area) return;
      const place = locate(written, words)[index];
      if (!place || area.value !== subject.text) return selectLine(area, line.line);
      openFixer(written.slice(place.start, place.end), words[index], sheet.language, (word) =>
        writeLine(line.line, written.slice(0, place.start) + word + written.slice(place.end)),
      );
    };
    const buttons = words.map((word, i) => {
      const tiles = h(
        "button",
        { className: "sung", disabled: !area, onclick: () => fix(i) },
        ...word.map(tile),
      );
      const label = t("Undo the join in {}", word.map(shownText).join(""));
      const undos = (joins[i] ?? []).map((column) =>
        iconButton("part", label, () => writeLine(line.line, withoutJoin(written, column))),
      );
      return undos.length > 0 ? box("joined", tiles, ...undos) : tiles;
    });
    const play = () => hear("POST", "preview", { ...subject, lineIndex });
    const number = line.line || lineIndex + 1;
    const names = line.above.filter(({ kind }) => kind === "section").map(({ text }) => text);
    return box(
      line.startsStanza ? "line stanza" : "line",
      h("i", {}, String(number)),
      box("words", names.length > 0 && box("aside section", names.join(" · ")), ...buttons),
      iconButton("play", t("Listen to line {}", number), play),
    );
  }

  const joined =
    area && syllables.some(({ joinable }) => joinable)
      ? withUsualJoins(source.join("\n"), sheet.lines)
      : source.join("\n");
  const offers = [
    area &&
      joined !== source.join("\n") &&
      button(t("Join vowels, as singers do"), () => write(joined)),
    area && asksForRepeats(sheet) && button(t("Sing the repeats"), () => singRepeats(area)),
  ];
  return [
    offers.some(Boolean) && box("row wrap", ...offers),
    syllables.some(({ choice }) => choice) &&
      h(
        "p",
        { className: "hint" },
        t("An underlined syllable has two readings; the words around it chose this one."),
      ),
    ...[
      ...sheet.lines.map((line, i) => ({ at: line.line || 0.5, element: sung(line, i) })),
      ...sheet.problems.map(({ line, sentence }) => ({
        at: line,
        element: problem(line, told(sentence), area),
      })),
    ]
      .sort((a, b) => a.at - b.at)
      .map(({ element }) => element),
  ];
}

/**
 * Puts `repeats: true` in the front matter, and leaves the caret where it is.
 * @param {HTMLTextAreaElement} area
 */
export function singRepeats(area) {
  const { at, insert } = repeatsInsertion(area.value);
  area.setRangeText(insert, at, at, "preserve");
  area.dispatchEvent(new Event("input"));
}

/** @param {Syllable} syllable */
function tile(syllable) {
  const { choice, hold, linked, sounds } = syllable;
  return h(
    "span",
    {},
    h(
      "b",
      { className: choice ? "choice" : "" },
      choice && !syllable.text.includes("~") ? choice : shownText(syllable),
    ),
    h("small", {}, hold ? "_" : (linked ?? sounds)),
  );
}

/** @type {(sentence: string, area: HTMLTextAreaElement) => HTMLElement} */
export function proofOfRefusal(sentence, area) {
  const [, line, rest] = sentence.match(/, (?:line|linha) (\d+): (.*)/) ?? [];
  return line ? problem(Number(line), rest, area) : h("p", { className: "problem" }, sentence);
}

/** @type {(line: number, sentence: string, area: HTMLTextAreaElement | null) => HTMLElement} */
function problem(line, sentence, area) {
  const onclick = () => area && selectLine(area, line);
  return box(
    "line",
    h("i", {}, line > 0 && String(line)),
    h("button", { className: "problem", onclick }, sentence),
  );
}

/** @type {(area: HTMLTextAreaElement, line: number) => void} */
function selectLine(area, line) {
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  // A browser scrolls to the caret on focus, but not to a selection.
  area.setSelectionRange(start, start);
  area.focus();
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
}
