/** @import { Library, Status } from "../types.js" */
import { api } from "../api.js";
import { keepAwake } from "../awake.js";
import { box, button, field, fill, h, icon, iconButton, option } from "../dom.js";
import { panel } from "../overlay.js";
import { pageTurner } from "../page-turner.js";
import { act, change, library, status, voices } from "../state.js";
import { recall, remember } from "../storage.js";
import { t } from "../words.js";
import { keyboard } from "./keyboard.js";
import { openMixer } from "./mixer.js";
import { prompter } from "./prompter.js";
import { goTo, openRehearsal, playFromHere } from "./rehearsal.js";
import { setListName } from "./set-lists.js";
import { openSongSetup } from "./song-setup.js";
import { health, keyAndTempo, nextInSet, placeInSet, showing } from "./stage-facts.js";
import { openTakes } from "./takes.js";
import { clockButton, clockLine, modePicker, tool } from "./transport.js";

/** @param {AbortSignal} signal */
export function stageView(signal) {
  const keys = keyboard(signal);
  const rehearse = tool("loop", t("Rehearse"), openRehearsal);
  const setup = h("button", { className: "setup", onclick: openSongSetup });
  setup.title = t("This song's key, tempo, voice and style");
  let keysChosen = false;
  keys.hidden = true;
  status.watch(signal, ({ song, looping, loopEnd, keyboards }) => {
    rehearse.classList.toggle("lit", looping || loopEnd > 0);
    rehearse.disabled = setup.disabled = song === null;
    // Only at first: a cable that comes out must not move the words.
    if (!keysChosen) keys.hidden = !(recall("keys") ?? keyboards.length === 0);
    keysChosen = true;
  });
  keepAwake(signal);
  pageTurner(signal, true);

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
      box(
        "row facts",
        showing(signal, h("small"), placeInSet),
        showing(signal, setup, () => keyAndTempo() || t("Key and voice")),
        h("a", { href: "#perform", className: "button" }, icon("expand"), t("Perform")),
      ),
      health(signal),
      pedalHint(signal),
    ),
    prompter(signal, goTo),
    box(
      "controls",
      box("row coming", showing(signal, h("small"), nextInSet), clockLine(signal)),
      box(
        "row transport",
        tool("restart", t("Top"), () => act("restart")),
        clockButton(signal, "play-along", playFromHere),
        clockButton(signal, "auto-sing", playFromHere),
        rehearse,
        tool("more", t("More"), () => openMore(keys)),
        tool("stop", t("Panic"), () => act("panic"), "danger"),
      ),
    ),
    keys,
  );
}

/** What is seldom wanted in mid-song. @param {HTMLElement} keys */
function openMore(keys) {
  panel(t("More"), (signal, close) => {
    /** @param {() => unknown} run */
    const leaving = (run) => () => {
      close();
      return run();
    };
    const record = tool(
      "record",
      t("Record"),
      leaving(() => act("record")),
      "record",
    );
    const loop = tool("loop", t("Loop the line"), () => act("loop-line"));
    status.watch(signal, ({ recording, looping }) => {
      record.ariaPressed = String(recording);
      loop.ariaPressed = String(looping);
    });
    const showKeys = h("input", {
      type: "checkbox",
      role: "switch",
      name: "keys",
      checked: !keys.hidden,
    });
    showKeys.onchange = leaving(() => remember("keys", !(keys.hidden = !showKeys.checked)));
    return [
      box(
        "row even",
        record,
        tool("takes", t("Takes"), leaving(openTakes)),
        tool("sound", t("Sound"), leaving(openMixer)),
      ),
      box(
        "row even",
        tool("up", t("Previous line"), () => act("previous-line")),
        tool("down", t("Next line"), () => act("next-line")),
        loop,
      ),
      field(t("Voice"), voicePicker(signal)),
      field(t("Mode"), modePicker(signal)),
      field(t("Keyboard on the page"), showKeys),
    ];
  });
}

/** @param {AbortSignal} signal */
function songPicker(signal) {
  const picker = h("select", { className: "title", ariaLabel: t("Song") });
  const outside = option("", "");
  outside.hidden = true;
  let shown = "";
  picker.onchange = () => {
    const [setList, program, songId] = picker.value.split(" ");
    shown = "";
    return api("PUT", "position", { songId, setList: Number(setList), program: Number(program) });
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
  const picker = h("select", { name: "voice" });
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
