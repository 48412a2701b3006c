/** @import { Span } from "../place.js" */
import { api } from "../api.js";
import { box, h, iconButton } from "../dom.js";
import { lineSpans, sectionSpans } from "../place.js";
import { wordsOf } from "../spelling.js";
import { act, lyric, status } from "../state.js";
import { t } from "../words.js";
import { shownText } from "./prompter.js";
import { openSongControls, songPanel } from "./song-setup.js";

/** Who sang when the clock last ran, to sing again from another place. */
let autoSing = false;

/** The first step of the line that has a step. @param {number} step */
function startOfLine(step) {
  const sheet = lyric.value?.sheet;
  return (sheet && lineSpans(sheet).find(({ end }) => step < end)?.first) || 0;
}

/** Starts the clock from the line that is lit; once it runs, acts as the button does. @param {"play-along" | "auto-sing"} action */
export function playFromHere(action) {
  const now = status.value;
  autoSing = action === "auto-sing";
  const step = now?.melody && now.clock === "stopped" ? startOfLine(now.step) : 0;
  return step > 0 ? api("PUT", "clock", { step, autoSing }) : act(action);
}

/** Goes to a syllable, or takes a running clock to its line. @param {number} step */
export function goTo(step) {
  const now = status.value;
  return now?.melody && now.clock !== "stopped"
    ? api("PUT", "clock", { step: startOfLine(step), autoSing: now.clock === "auto-sing" })
    : api("PUT", "position", { step });
}

/** The tempo, and the song's parts, to start from or to repeat. */
export function openRehearsal() {
  const sheet = lyric.value?.sheet;
  if (!sheet) return;
  songPanel(t("Rehearse"), (signal, close) => {
    /** @type {(span: Span, name: string, words: string) => HTMLElement} */
    const row = ({ first, end }, name, words) => {
      const label = name || words;
      const isLooped = () => status.value?.loopFirst === first && status.value.loopEnd === end;
      const loop = iconButton("loop", t("Loop {}", label), () =>
        isLooped() ? api("DELETE", "loop") : api("PUT", "loop", { firstStep: first, endStep: end }),
      );
      status.watch(signal, () => (loop.ariaPressed = String(isLooped())));
      const start = iconButton("play", t("Start from {}", label), async () => {
        const now = status.value;
        await (now?.melody && now.clock === "stopped"
          ? api("PUT", "clock", { step: first, autoSing })
          : goTo(first));
        close();
      });
      return h("li", {}, box("", h("b", {}, label), name && h("small", {}, words)), loop, start);
    };
    /** @param {number} line */
    const wordsIn = (line) =>
      wordsOf(sheet.lines[line].syllables)
        .map((word) => word.map((one) => (one.hold ? "" : shownText(one))).join(""))
        .join(" ");
    const lines = lineSpans(sheet);
    const sections = sectionSpans(sheet);
    const lit = lines.findIndex(({ end }) => (status.value?.step ?? 0) < end);
    return [
      openSongControls(signal)?.tempo,
      h(
        "ul",
        { className: "list parts" },
        sections.length < lines.length && lit >= 0 && row(lines[lit], t("This line"), wordsIn(lit)),
        ...sections.map((part) => row(part, part.name, wordsIn(part.line))),
      ),
    ];
  });
}
