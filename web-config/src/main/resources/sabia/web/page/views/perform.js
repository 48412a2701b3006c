import { api } from "../api.js";
import { keepAwake } from "../awake.js";
import { box, button, field, h, iconButton } from "../dom.js";
import { Observable } from "../observable.js";
import { panel } from "../overlay.js";
import { pageTurner } from "../page-turner.js";
import { act, status } from "../state.js";
import { recall, remember } from "../storage.js";
import { t } from "../words.js";
import { plusMinus } from "./controls.js";
import { prompter, showsChords, textSize } from "./prompter.js";
import { health, keyAndTempo, nextInSet, nextSong, placeInSet, showing } from "./stage-facts.js";
import { clockButton, clockLine, tool } from "./transport.js";

const SIZES = [0.5, 0.6, 0.7, 0.85, 1, 1.2, 1.45, 1.75];
const UNLOCK_MILLIS = 3000;

/**
 * The whole screen for the words. While it is locked no touch does anything, and the pedal and the
 * instrument's own controls go on.
 * @param {AbortSignal} signal
 */
export function performView(signal) {
  const locked = new Observable(recall("locked", "sessionStorage") === true);
  const leave = iconButton("close", t("Leave the performance"), () => (location.hash = "stage"));
  const size = iconButton("text", t("Text size and chords"), openText);
  const unlock = button(t("Unlock"), () => (locked.value = false), "primary unlock");
  let timer = 0;
  // Two taps in two places, which a sleeve or a pocket does not make.
  const lock = iconButton("lock", t("Lock the screen"), () => {
    unlock.hidden = !locked.value;
    locked.value = true;
    clearTimeout(timer);
    timer = setTimeout(() => (unlock.hidden = true), UNLOCK_MILLIS);
  });
  const words = prompter(signal, (step) => locked.value || api("PUT", "position", { step }));
  const next = button(
    "",
    () => {
      const song = nextSong();
      return song && api("PUT", "position", song.position);
    },
    "next",
  );
  const faults = health(signal);
  const tools = [
    clockButton(signal, "play-along", act),
    tool("stop", t("Panic"), () => act("panic"), "danger"),
  ];
  const footer = box("row transport", showing(signal, next, nextInSet), ...tools);
  const view = box(
    "stage perform",
    h(
      "header",
      {},
      box(
        "row",
        leave,
        box(
          "heading",
          showing(signal, h("h1"), () => status.value?.song ?? t("No songs yet")),
          showing(signal, h("small"), placeInSet),
        ),
        size,
        lock,
      ),
      box(
        "row coming",
        showing(signal, h("b", { className: "key" }), keyAndTempo),
        clockLine(signal),
      ),
      faults,
    ),
    words,
    unlock,
    box("controls", footer),
  );
  locked.watch(signal, (is) => {
    remember("locked", is, "sessionStorage");
    lock.ariaPressed = String(is);
    view.classList.toggle("locked", is);
    unlock.hidden = true;
    for (const element of [leave, size, next, faults, ...tools]) element.inert = is;
  });
  signal.addEventListener("abort", () => {
    // A swipe from the edge of the screen is the browser's Back.
    if (locked.value && location.hash !== "#perform") location.hash = "perform";
    else if (document.fullscreenElement) document.exitFullscreen();
  });
  // An iPhone has no full screen for a page, and the others give it only after a touch.
  if (matchMedia("(pointer: coarse)").matches && navigator.userActivation?.isActive)
    document.documentElement.requestFullscreen?.().catch(() => false);
  keepAwake(signal);
  pageTurner(signal, false);
  return view;
}

function openText() {
  panel(t("Text size and chords"), (signal) => {
    const figure = h("output", { name: "text-size" });
    textSize.watch(signal, (size) => (figure.value = `${Math.round(100 * size)}%`));
    /** @param {number} by */
    const resize = (by) => {
      textSize.value = SIZES[SIZES.indexOf(textSize.value) + by] ?? textSize.value;
      remember("text-size", textSize.value);
    };
    const chords = h("input", {
      type: "checkbox",
      role: "switch",
      name: "chords",
      checked: showsChords.value,
    });
    chords.onchange = () => remember("chords", (showsChords.value = chords.checked));
    return [plusMinus(t("Text size"), figure, resize), field(t("Chords"), chords)];
  });
}
