/** @import { Library, Status } from "../types.js" */
import { api } from "../api.js";
import { box, button, fill, h, icon, iconButton, option } from "../dom.js";
import { recall, remember } from "../storage.js";
import { panel } from "../overlay.js";
import { listening } from "../sound.js";
import { act, change, library, status, voices } from "../state.js";
import { t, told } from "../words.js";
import { keyboard } from "./keyboard.js";
import { openMixer } from "./mixer.js";
import { prompter } from "./prompter.js";
import { setListName } from "./set-lists.js";
import { openTakes } from "./takes.js";
import { transport } from "./transport.js";

/** @param {AbortSignal} signal */
export function stageView(signal) {
  const keys = keyboard(signal);
  const keysSwitch = iconButton("keys", t("Keyboard on the page"), () => {
    remember("keys", keys.hidden);
    showKeys(keys.hidden);
  });
  /** @param {boolean} shown */
  const showKeys = (shown) => {
    keys.hidden = !shown;
    keysSwitch.ariaPressed = String(shown);
  };
  const loop = iconButton("loop", t("Loop the line"), () => act("loop-line"));
  let keysChosen = false;
  showKeys(false);
  status.watch(signal, ({ looping, keyboards }) => {
    loop.ariaPressed = String(looping);
    // Only at first: a cable that comes out must not move the words.
    if (!keysChosen) showKeys(recall("keys") ?? keyboards.length === 0);
    keysChosen = true;
  });
  keepAwake(signal);

  return box(
    "stage",
    h(
      "header",
      {},
      h("h1", { className: "unseen" }, t("Stage")),
      box(
        "row",
        iconButton("left", t("Previous song"), () => act("previous-song")),
        songPicker(signal),
        iconButton("right", t("Next song"), () => act("next-song")),
      ),
      health(signal),
      pedalHint(signal),
    ),
    prompter(signal),
    box(
      "controls",
      ...transport(signal),
      box(
        "row even",
        iconButton("restart", t("Restart the song"), () => act("restart")),
        iconButton("up", t("Previous line"), () => act("previous-line")),
        iconButton("down", t("Next line"), () => act("next-line")),
        loop,
        iconButton("takes", t("Takes"), openTakes),
      ),
      box(
        "row",
        voicePicker(signal),
        iconButton("sound", t("Sound"), openMixer),
        keysSwitch,
        button(t("Panic"), () => act("panic"), "danger"),
      ),
    ),
    keys,
  );
}

/** @param {AbortSignal} signal */
function songPicker(signal) {
  const picker = h("select", { className: "title", ariaLabel: t("Song") });
  const outside = option("", "");
  outside.hidden = true;
  let shown = "";
  picker.onchange = () => {
    const [setList, , songId] = picker.value.split(" ");
    shown = "";
    return api("PUT", "position", { songId, setList: Number(setList) });
  };
  /** @param {Status} now */
  const select = ({ song, songId, setList, program }) => {
    const value = `${setList} ${program} ${songId}`;
    // Setting it again would shut a list that is open.
    if (shown === value + song) return;
    shown = value + song;
    outside.text = song ?? t("No songs yet");
    picker.value = value;
    if (picker.selectedIndex < 0) picker.value = "";
  };
  library.watch(signal, (all) => {
    fill(picker, outside, ...songGroups(all));
    shown = "";
    if (status.value) select(status.value);
  });
  status.watch(signal, select);
  return picker;
}

/** @param {Library} all */
function songGroups({ songs, setLists }) {
  const titles = new Map(songs.map((song) => [song.id, song.title]));
  return setLists.map((list, bank) =>
    h(
      "optgroup",
      { label: setListName(list) },
      ...list.songIds.map(
        (id, i) => titles.has(id) && option(`${bank} ${i} ${id}`, `${i + 1} · ${titles.get(id)}`),
      ),
    ),
  );
}

/** @param {AbortSignal} signal */
function voicePicker(signal) {
  const picker = h("select", { ariaLabel: t("Voice") });
  picker.onchange = () => api("PUT", "voice", { name: picker.value });
  const select = () => {
    if (status.value && picker.value !== status.value.voice) picker.value = status.value.voice;
  };
  voices.watch(signal, (all) => {
    fill(picker, ...all.map(({ name }) => option(name)));
    select();
  });
  status.watch(signal, select);
  return picker;
}

/** @param {AbortSignal} signal */
function health(signal) {
  const element = h("div", { className: "health", role: "status" });
  let shown = "";
  const show = () => {
    if (!status.value) return;
    const { keyboards, card, faults, xruns } = status.value;
    const facts = JSON.stringify([keyboards, card, faults, xruns, listening.value]);
    if (facts === shown) return;
    shown = facts;
    const sentences = [...faults.map(told), ...(xruns ? [t("Gaps in the sound: {}", xruns)] : [])];
    const noCard = listening.value ? t("No card: sound plays here") : t("No sound card");
    const explain = () => panel(t("Faults"), () => sentences.map((text) => h("p", {}, text)));
    fill(
      element,
      lamp("keys", keyboards.length > 0, keyboards.length > 0 ? t("Keyboard") : t("No keyboard")),
      lamp("sound", card !== null, card === null ? noCard : t("Sound card")),
      sentences.length > 0 &&
        h(
          "button",
          { className: "fault", onclick: explain },
          h("span", {}, sentences[0]),
          sentences.length > 1 && h("b", {}, `+${sentences.length - 1}`),
        ),
    );
  };
  status.watch(signal, show);
  listening.watch(signal, show);
  return element;
}

/**
 * A pianist pedals by habit, and wonders why the words have stopped.
 * @param {AbortSignal} signal
 */
function pedalHint(signal) {
  const hint = box(
    "row problem pedal-hint",
    h("span", { role: "status" }, t("The pedal is holding the words.")),
    button(t("Make it sustain"), () => change({ "playing.pedal": "sustain" })),
  );
  hint.hidden = true;
  status.watch(signal, ({ pedalHoldsWords }) => (hint.hidden = !pedalHoldsWords));
  return hint;
}

/** @type {(name: "keys" | "sound", good: boolean, words: string) => HTMLElement} */
const lamp = (name, good, words) =>
  h("span", { className: good ? "good" : "poor" }, icon(name), words);

/**
 * Browsers allow this only on a secure page, which here means on localhost.
 * @param {AbortSignal} signal
 */
function keepAwake(signal) {
  const ask = () =>
    navigator.wakeLock?.request("screen").then(
      (lock) => signal.addEventListener("abort", () => lock.release()),
      () => false,
    );
  document.addEventListener("visibilitychange", () => document.hidden || ask(), { signal });
  ask();
}
