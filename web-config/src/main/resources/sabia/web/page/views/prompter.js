/** @import { Aside, Line, Sheet, Syllable } from "../types.js" */
import { keyOfRow, transposer, withKeyMoved } from "../chords.js";
import { box, fill, h } from "../dom.js";
import { Observable } from "../observable.js";
import { wordsOf } from "../spelling.js";
import { lyric, settings, status } from "../state.js";
import { recall } from "../storage.js";
import { t } from "../words.js";

/** How far down the screen the line being sung is kept. */
const READING_HEIGHT = 0.28;

/** This phone's own: a share of the usual size of the words, and whether chords are shown. */
export const textSize = new Observable(Number(recall("text-size")) || 1);
export const showsChords = new Observable(recall("chords") !== false);

/** @type {(syllable: Syllable) => string} */
export const shownText = ({ text }) => text.replaceAll("~", "‿").replace(/[[\]]/g, "");

/** The open song's and the instrument's together: how far what is heard is from what is written. */
export const transposition = () =>
  (lyric.value?.sheet?.transpose ?? 0) + Number(settings.value?.["playing.transpose"] ?? 0);

/** The key that a sheet names, or else its first chord; empty if it has neither. @param {Sheet} sheet */
export function keyOf({ lines }) {
  const rows = lines.flatMap(({ above }) => above).filter(({ kind }) => kind === "direction");
  const named = rows.map(({ text }) => keyOfRow(text)).find(Boolean);
  return (
    named ?? lines.flatMap(({ syllables }) => syllables).find(({ chord }) => chord)?.chord ?? ""
  );
}

/** @type {(sheet: Sheet, semitones: number, steps: HTMLElement[]) => HTMLElement} */
function drawSheet(sheet, semitones, steps) {
  const move = transposer(semitones, keyOf(sheet));
  /** @param {Aside} row */
  const aside = ({ kind, text }) =>
    box(
      `aside ${kind}`,
      kind === "chords" ? move(text) : kind === "direction" ? withKeyMoved(text, move) : text,
    );
  /** @param {Syllable} syllable */
  const drawSyllable = (syllable) => {
    const span = h("span", { className: "syllable" }, shownText(syllable));
    if (syllable.chord) span.dataset.chord = move(syllable.chord);
    steps.push(span);
    return [syllable.before, span, syllable.after];
  };
  /** @param {Line} line */
  const draw = (line) => [
    line.above.length > 0 && box(line.startsStanza ? "stanza" : "", ...line.above.map(aside)),
    h(
      "p",
      { className: line.startsStanza && line.above.length === 0 ? "stanza" : "" },
      ...wordsOf(line.syllables).flatMap((word) => [
        h("span", { className: "word" }, ...word.flatMap(drawSyllable)),
        " ",
      ]),
      line.chordsAfter && h("span", { className: "chords-after" }, move(line.chordsAfter)),
    ),
  ];
  return h("div", {}, ...sheet.lines.flatMap(draw), ...sheet.below.map(aside));
}

/**
 * The lyric, with its chords as they sound, and what the next key sings lit.
 * @param {AbortSignal} signal
 * @param {(step: number) => unknown} tapped
 */
export function prompter(signal, tapped) {
  const element = h("section", { className: "prompter", tabIndex: 0, ariaLabel: t("Lyric") });
  /** @type {HTMLElement[]} */
  let steps = [];
  /** @type {HTMLElement | undefined} */
  let lit;
  let semitones = 0;
  let loop = "";

  /** @param {ScrollBehavior} behavior */
  const bringIntoView = (behavior) => {
    if (!lit) return;
    const room = element.clientHeight - lit.offsetHeight;
    element.scrollTo({ top: lit.offsetTop - READING_HEIGHT * room, behavior });
  };

  const light = () => {
    const now = status.value?.lyric === lyric.value?.lyric ? status.value : null;
    const [first, end] = [now?.loopFirst ?? 0, now?.loopEnd ?? 0];
    if (loop !== `${first} ${end}`) {
      loop = `${first} ${end}`;
      steps.forEach((span, i) =>
        span.closest("p")?.classList.toggle("looped", i >= first && i < end),
      );
    }
    const next = now ? steps[now.step] : undefined;
    if (next === lit) return;
    const before = lit;
    before?.removeAttribute("aria-current");
    before?.closest("p")?.classList.remove("now");
    lit = next;
    lit?.setAttribute("aria-current", "true");
    lit?.closest("p")?.classList.add("now");
    bringIntoView(before?.isConnected ? "auto" : "instant");
  };

  const draw = () => {
    if (!lyric.value) return;
    const { sheet } = lyric.value;
    [steps, loop, semitones] = [[], "", transposition()];
    element.lang = sheet?.language ?? "";
    const start = h("a", { href: "#song/new", className: "button" }, t("Paste a lyric"));
    fill(element, sheet ? drawSheet(sheet, semitones, steps) : start);
    light();
  };
  lyric.watch(signal, draw);
  settings.watch(signal, () => semitones === transposition() || draw());
  status.watch(signal, light);
  textSize.watch(signal, (size) => {
    element.style.setProperty("--size", String(size));
    bringIntoView("instant");
  });
  showsChords.watch(signal, (shown) => {
    element.classList.toggle("no-chords", !shown);
    bringIntoView("instant");
  });
  const resizing = new ResizeObserver(() => bringIntoView("instant"));
  resizing.observe(element);
  signal.addEventListener("abort", () => resizing.disconnect());

  element.onclick = ({ target }) => {
    const step = steps.findIndex((span) => span === target);
    return step < 0 || tapped(step);
  };
  return element;
}
