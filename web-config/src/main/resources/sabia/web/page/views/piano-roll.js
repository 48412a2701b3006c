/** @import { Note } from "../types.js" */
import { box, fill, h } from "../dom.js";
import { clockTime, keyName, t } from "../words.js";

const USUAL_NOTE_PIXELS = 44;
const MARGIN_PIXELS = 8;
const BLACK_KEYS = [1, 3, 6, 8, 10];

/**
 * A melody with its syllables. Only the notes in sight are drawn, so a song may be of any length.
 * @param {AbortSignal} signal
 * @param {Note[]} notes in time order, and at least one
 */
export function pianoRoll(signal, notes) {
  const top = notes.reduce((most, { key }) => Math.max(most, key), 0) + 2;
  const rows = top + 2 - notes.reduce((least, { key }) => Math.min(least, key), 127);
  const rowPixels = Math.max(5, Math.min(16, Math.floor(280 / rows)));
  const lengths = notes.map((note) => note.endSeconds - note.startSeconds).sort((a, b) => a - b);
  const scale = Math.max(30, Math.min(300, USUAL_NOTE_PIXELS / lengths[lengths.length >> 2]));
  /** @type {(seconds: number) => number} */
  const xOf = (seconds) => MARGIN_PIXELS + (seconds - notes[0].startSeconds) * scale;

  const lanes = Array.from({ length: rows }, (_, row) => {
    const key = top - row;
    const black = BLACK_KEYS.includes(key % 12);
    const named = key >= 0 && (rowPixels >= 12 ? !black : key % 12 === 0 || key % 12 === 7);
    const lane = box(black ? "lane sharp" : "lane", named && keyName(key));
    lane.style.height = lane.style.lineHeight = `${rowPixels}px`;
    return lane;
  });
  const paper = box("paper");
  paper.style.width = `${xOf(notes[notes.length - 1].endSeconds) + USUAL_NOTE_PIXELS}px`;
  const scroller = h("div", { tabIndex: 0, role: "group", ariaLabel: t("Melody") }, paper);

  /** @param {Note} note */
  const bar = ({ startSeconds, endSeconds, key, text }) => {
    const element = h("span", { className: "note", title: keyName(key) }, h("b", {}, text));
    Object.assign(element.style, {
      left: `${xOf(startSeconds)}px`,
      width: `${Math.max(3, (endSeconds - startSeconds) * scale - 2)}px`,
      top: `${(top - key) * rowPixels}px`,
      height: `${rowPixels}px`,
    });
    return element;
  };
  const draw = () => {
    const from = scroller.scrollLeft - scroller.clientWidth;
    const to = scroller.scrollLeft + 2 * scroller.clientWidth;
    const seen = notes.filter((n) => xOf(n.endSeconds) >= from && xOf(n.startSeconds) <= to);
    const ticks = [];
    const first = Math.ceil(notes[0].startSeconds + Math.max(0, from) / scale);
    for (let second = first; xOf(second) < Math.min(to, paper.offsetWidth - 40); second++) {
      if (second % 2 > 0) continue;
      ticks.push(h("small", {}, clockTime(second)));
      ticks[ticks.length - 1].style.left = `${xOf(second)}px`;
    }
    fill(paper, ...ticks, ...seen.map(bar));
  };
  scroller.onscroll = draw;
  const sizes = new ResizeObserver(draw);
  sizes.observe(scroller);
  signal.addEventListener("abort", () => sizes.disconnect());
  return box("roll", box("lanes", ...lanes), scroller);
}
