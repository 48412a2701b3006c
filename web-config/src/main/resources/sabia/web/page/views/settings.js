import { api, pause } from "../api.js";
import { box, button, card, field, fill, foldedCard, h } from "../dom.js";
import { status } from "../state.js";
import { language, t } from "../words.js";
import { backupCard } from "./backup.js";
import { picker, slider, stepper, toggle } from "./controls.js";
import { keysCard, pedalCard } from "./keyboard-setup.js";
import { learnCard } from "./midi-learn.js";
import { openMixer } from "./mixer.js";
import { phonesCard } from "./phones.js";
import { modePicker } from "./transport.js";

/** @typedef {{value: string, name: string}[]} Devices */

/** @param {AbortSignal} signal */
export function view(signal) {
  const cardField = box("");
  const keyboardField = box("");
  const output = h("small");
  const input = h("small");
  status.watch(signal, (now) => {
    output.textContent = now.card === null ? t("No sound card") : t("Playing to {}", now.card);
    input.textContent =
      now.keyboards.length > 0 ? t("Listening to {}", now.keyboards.join(", ")) : t("No keyboard");
  });
  watchDevices(signal, ({ cards, keyboards }) => {
    /** @type {(devices: Devices) => [string, string][]} */
    const choices = (devices) => devices.map(({ value, name }) => [value, name]);
    fill(
      cardField,
      field(
        t("Sound card"),
        picker(signal, "audio.device", [["auto", t("Automatic")], ...choices(cards)]),
      ),
    );
    fill(
      keyboardField,
      field(
        t("MIDI port"),
        picker(signal, "midi.keyboard", [["", t("Every keyboard")], ...choices(keyboards)]),
      ),
    );
  });
  /** @type {(frames: number) => [number, string]} */
  const period = (frames) => [
    frames,
    `${frames} · ${(frames / 48).toLocaleString(language, { maximumFractionDigits: 1 })} ms`,
  ];

  return box(
    "page",
    h("h1", {}, t("Settings")),
    card(
      t("Playing"),
      slider(signal, "playing.volume", t("Volume"), 2),
      stepper(signal, "playing.transpose", t("Transposition"), 48),
      field(t("Mode"), modePicker(signal)),
      field(
        t("At the end"),
        picker(signal, "playing.ending", [
          ["wrap", t("Start again")],
          ["stop", t("Stop")],
        ]),
      ),
      toggle(signal, "playing.mono", t("One singer, no chords")),
      toggle(signal, "announce", t("Say a new song's or voice's name aloud")),
      button(t("Style, diction and backing"), openMixer),
    ),
    pedalCard(signal),
    keysCard(signal),
    card(t("Connections"), cardField, output, keyboardField, input),
    learnCard(signal),
    foldedCard(
      t("MIDI messages"),
      toggle(signal, "playing.program-change", t("Program change picks songs")),
      toggle(signal, "playing.midi-start", t("MIDI Start plays along")),
    ),
    foldedCard(
      t("Delay and buffers"),
      field(
        t("Buffer period"),
        picker(signal, "audio.period", [32, 64, 128, 256, 512, 1024].map(period)),
      ),
      field(
        t("Periods"),
        picker(
          signal,
          "audio.periods",
          [2, 3, 4].map((n) => [n, String(n)]),
        ),
      ),
      toggle(signal, "audio.grow", t("Grow the buffer if the sound breaks up")),
    ),
    phonesCard(),
    backupCard(),
  );
}

/** @type {(signal: AbortSignal, show: (devices: {cards: Devices, keyboards: Devices}) => void) => Promise<void>} */
async function watchDevices(signal, show) {
  let shown = "";
  while (!signal.aborted) {
    const devices = await api("GET", "devices").catch(() => null);
    if (devices && JSON.stringify(devices) !== shown) {
      shown = JSON.stringify(devices);
      show(devices);
    }
    await pause(2000);
  }
}
