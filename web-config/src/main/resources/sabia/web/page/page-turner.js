// A page-turner pedal is a keyboard with two keys, and each make sends another pair.
import { api } from "./api.js";
import { lineSpans, neighbour } from "./place.js";
import { act, library, lyric, status } from "./state.js";

const ON = ["ArrowDown", "PageDown", "ArrowRight"];
const BACK = ["ArrowUp", "PageUp", "ArrowLeft"];
const SYLLABLES = new Map([
  ["ArrowLeft", "previous-syllable"],
  ["ArrowRight", "next-syllable"],
]);

/**
 * The keys go through the lines, and at either end of a song on through its set list.
 * @param {AbortSignal} signal
 * @param {boolean} fine whether left and right move by a syllable instead
 */
export function pageTurner(signal, fine) {
  // A song that has been sung to its end stands at its start again, and yet is over.
  let over = false;
  let last = { lyric: 0, step: 0 };
  const lastLine = () =>
    lyric.value?.sheet ? (lineSpans(lyric.value.sheet).at(-1)?.first ?? 0) : 0;
  status.watch(signal, (now) => {
    if (now.lyric !== last.lyric || now.step !== 0) over = false;
    else if (last.step > 0) over = last.step >= lastLine();
    last = now;
  });

  /** @param {1 | -1} by */
  function turn(by) {
    const now = status.value;
    // A slip of the foot must not stop the backing.
    if (!now || !library.value || (now.melody && now.clock !== "stopped")) return;
    const atEdge = by > 0 ? over || now.step >= lastLine() : now.step === 0 && !over;
    if (!atEdge || now.loopEnd > 0) return act(by > 0 ? "next-line" : "previous-line");
    const next = now.clock === "stopped" && neighbour(library.value, now, by);
    return next && api("PUT", "position", next.position);
  }

  addEventListener(
    "keydown",
    (event) => {
      const { key, repeat, altKey, ctrlKey, metaKey } = event;
      const by = ON.includes(key) ? 1 : BACK.includes(key) ? -1 : 0;
      if (!by || altKey || ctrlKey || metaKey || document.querySelector("dialog[open]")) return;
      // Or the key would also pick from the list of songs, if that has the focus.
      event.preventDefault();
      const syllable = fine && SYLLABLES.get(key);
      if (syllable) act(syllable);
      else if (!repeat) turn(by);
    },
    { signal },
  );
}
