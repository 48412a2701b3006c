// A lyric as it will be sung, with its problems at their lines.
/** @import { Line, Sheet, Syllable } from "../types.js" */
/** @import { LyricField } from "./lyric-field.js" */
import { box, button, h, iconButton } from "../dom.js";
import { asksForRepeats, joinsOf, withoutJoin, withUsualJoins } from "../lyric-edits.js";
import { hear } from "../sound.js";
import { locate, wordsOf } from "../spelling.js";
import { t, told } from "../words.js";
import { openFixer } from "./sound-editor.js";
import { shownText } from "./prompter.js";

/**
 * @param {Sheet} sheet
 * @param {Record<string, string | undefined>} subject what was checked, as the preview takes it
 * @param {LyricField | null} area null if the song cannot be edited
 */
export function proof(sheet, subject, area) {
  const checked = subject.text ?? subject.words ?? "";
  const source = checked.normalize().split("\n");

  // Chords stand over their syllables only in a type whose letters are all as wide.
  const syllables = sheet.lines.flatMap((line) => line.syllables);
  area?.words.classList.toggle(
    "chorded",
    syllables.some(({ chord }) => chord) && !/\[[A-G][^\]]{0,8}\]\p{L}/u.test(area.value),
  );

  /** @type {(text: string) => void} */
  const write = (text) => {
    if (area?.value === checked) area.write(text);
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
      if (!place || area.value !== checked) return area.select(line.line);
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
    const number = line.line ? line.line - (area?.headerLines ?? 0) : lineIndex + 1;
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
    area && asksForRepeats(sheet) && button(t("Sing the repeats"), () => area.singRepeats(true)),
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

/** @type {(sentence: string, area: LyricField) => HTMLElement} */
export function proofOfRefusal(sentence, area) {
  const [, line, rest] = sentence.match(/, (?:line|linha) (\d+): (.*)/) ?? [];
  return line ? problem(Number(line), rest, area) : h("p", { className: "problem" }, sentence);
}

/** @type {(line: number, sentence: string, area: LyricField | null) => HTMLElement} */
function problem(line, sentence, area) {
  const onclick = () => line > 0 && area?.select(line);
  const shown = line - (area?.headerLines ?? 0);
  return box(
    "line",
    h("i", {}, shown > 0 && String(shown)),
    h("button", { className: "problem", onclick }, sentence),
  );
}
