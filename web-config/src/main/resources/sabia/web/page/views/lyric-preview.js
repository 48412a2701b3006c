// A lyric as it will be sung, with its problems at their lines.
/** @import { Line, Sheet } from "../types.js" */
import { box, h, iconButton } from "../dom.js";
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
  const source = (subject.text ?? "").split("\n");

  /** @type {(line: Line, index: number) => HTMLElement} */
  function sung(line, lineIndex) {
    const words = wordsOf(line.syllables);
    /** @param {number} index */
    const fix = (index) => {
      if (!area) return;
      const written = (source[line.line - 1] ?? "").normalize();
      const place = locate(written, words)[index];
      if (!place || area.value !== subject.text) return selectLine(area, line.line);
      openFixer(written.slice(place.start, place.end), words[index], sheet.language, (word) => {
        const mended = written.slice(0, place.start) + word + written.slice(place.end);
        area.value = source.map((old, i) => (i === line.line - 1 ? mended : old)).join("\n");
        area.dispatchEvent(new Event("input"));
      });
    };
    const buttons = words.map((word, i) =>
      h(
        "button",
        { className: "sung", disabled: !area, onclick: () => fix(i) },
        ...word.map((one) =>
          h("span", {}, h("b", {}, shownText(one)), h("small", {}, one.hold ? "_" : one.sounds)),
        ),
      ),
    );
    const play = () => hear("POST", "preview", { ...subject, lineIndex });
    return box(
      line.startsStanza ? "line stanza" : "line",
      h("i", {}, String(line.line)),
      box("words", ...buttons),
      iconButton("play", t("Listen to line {}", line.line), play),
    );
  }

  return [
    ...sheet.lines.map((line, i) => ({ at: line.line, element: sung(line, i) })),
    ...sheet.problems.map(({ line, sentence }) => ({
      at: line,
      element: problem(line, told(sentence), area),
    })),
  ]
    .sort((a, b) => a.at - b.at)
    .map(({ element }) => element);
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
