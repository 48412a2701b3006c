/** @import { Aside, Line, Syllable } from "../types.js" */
import { api } from "../api.js";
import { box, fill, h } from "../dom.js";
import { wordsOf } from "../spelling.js";
import { act, lyric, status } from "../state.js";
import { t } from "../words.js";

/** How far down the screen the line being sung is kept. */
const READING_HEIGHT = 0.28;

const ARROWS = new Map([
  ["ArrowLeft", "previous-syllable"],
  ["ArrowRight", "next-syllable"],
  ["ArrowUp", "previous-line"],
  ["ArrowDown", "next-line"],
]);

/** @type {(syllable: Syllable) => string} */
export const shownText = ({ text }) => text.replaceAll("~", "‿").replace(/[[\]]/g, "");

/** @type {(row: Aside) => HTMLElement} */
const aside = ({ kind, text }) => box(`aside ${kind}`, text);

/**
 * The lyric, with what the next key sings lit.
 * @param {AbortSignal} signal
 */
export function prompter(signal) {
  const element = h("section", { className: "prompter", tabIndex: 0, ariaLabel: t("Lyric") });
  /** @type {HTMLElement[]} */
  let steps = [];
  /** @type {HTMLElement | undefined} */
  let lit;

  /** @param {Syllable} syllable */
  const drawSyllable = (syllable) => {
    const span = h("span", { className: "syllable" }, shownText(syllable));
    if (syllable.chord) span.dataset.chord = syllable.chord;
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
      line.chordsAfter && h("span", { className: "chords-after" }, line.chordsAfter),
    ),
  ];

  /** @param {ScrollBehavior} behavior */
  const bringIntoView = (behavior) => {
    if (!lit) return;
    const room = element.clientHeight - lit.offsetHeight;
    element.scrollTo({ top: lit.offsetTop - READING_HEIGHT * room, behavior });
  };

  const light = () => {
    const next =
      status.value?.lyric === lyric.value?.lyric ? steps[status.value?.step ?? 0] : undefined;
    if (next === lit) return;
    const before = lit;
    before?.removeAttribute("aria-current");
    before?.closest("p")?.classList.remove("now");
    lit = next;
    lit?.setAttribute("aria-current", "true");
    lit?.closest("p")?.classList.add("now");
    bringIntoView(before ? "auto" : "instant");
  };

  lyric.watch(signal, ({ sheet }) => {
    steps = [];
    element.lang = sheet?.language ?? "";
    const start = h("a", { href: "#song/new", className: "button" }, t("Paste a lyric"));
    fill(
      element,
      sheet ? h("div", {}, ...sheet.lines.flatMap(draw), ...sheet.below.map(aside)) : start,
    );
    light();
  });
  status.watch(signal, light);
  const resizing = new ResizeObserver(() => bringIntoView("instant"));
  resizing.observe(element);
  signal.addEventListener("abort", () => resizing.disconnect());

  element.onclick = ({ target }) => {
    const step = steps.findIndex((span) => span === target);
    return step < 0 || api("PUT", "position", { step });
  };
  element.onkeydown = (event) => {
    const action = ARROWS.get(event.key);
    if (action) {
      event.preventDefault();
      act(action);
    }
  };
  return element;
}
