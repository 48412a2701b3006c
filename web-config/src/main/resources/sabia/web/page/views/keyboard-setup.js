// Which keys sing, and how the keys and the pedal respond.
/** @import { Learned, Settings } from "../types.js" */
import { api, pause } from "../api.js";
import { box, button, card, field, h } from "../dom.js";
import { panel } from "../overlay.js";
import { change, settings } from "../state.js";
import { keyName, t } from "../words.js";
import { picker, slider, toggle } from "./controls.js";

const ANY_KEY = { "playing.channels": "auto", "playing.keys": "all" };

/** @param {AbortSignal} signal */
export function keysCard(signal) {
  const singing = h("small", { className: "singing-keys" });
  const reset = button(t("Every key"), () => change(ANY_KEY));
  settings.watch(signal, (values) => {
    singing.textContent = describeKeys(values);
    reset.disabled = Object.entries(ANY_KEY).every(([name, value]) => values[name] === value);
  });
  const curve = picker(signal, "playing.velocity-curve", [
    ["linear", t("Normal")],
    ["light", t("Light")],
    ["heavy", t("Heavy")],
    ["fixed", t("Fixed")],
  ]);
  return card(
    t("Keys that sing"),
    singing,
    box("row even", button(t("Learn the keys"), learnKeys), reset),
    field(t("Touch"), curve),
    slider(signal, "playing.chord-window", t("Chord window"), 200, {
      min: 5,
      step: 1,
      show: (millis) => `${millis} ms`,
    }),
  );
}

/** @param {AbortSignal} signal */
export const pedalCard = (signal) =>
  card(
    t("Pedal"),
    field(
      t("The pedal holds"),
      picker(signal, "playing.pedal", [
        ["melisma", t("The syllable")],
        ["sustain", t("The keys")],
      ]),
    ),
    toggle(signal, "playing.pedal-reversed", t("The pedal is reversed")),
    button(t("Learn the pedal"), learnPedal),
  );

/** @param {Settings} values */
function describeKeys({ "playing.channels": channels, "playing.keys": keys }) {
  return [
    keys === "all" ? t("Every key") : String(keys).split("-").map(Number).map(keyName).join(" – "),
    channels === "auto" ? t("automatic channels") : t("channels: {}", String(channels)),
  ].join(" · ");
}

const learnKeys = () =>
  learn(
    t("Keys that sing"),
    t("Play the lowest and the highest key that should sing."),
    ({ channels, keys }) =>
      channels && keys ? { "playing.channels": channels, "playing.keys": keys } : null,
    describeKeys,
  );

const learnPedal = () =>
  learn(
    t("Pedal"),
    t("Press the pedal once and let it go. Save with your foot off it."),
    ({ pedalReversed }) =>
      pedalReversed === null ? null : { "playing.pedal-reversed": pedalReversed },
    (values) =>
      values["playing.pedal-reversed"] ? t("The pedal is reversed") : t("The pedal is normal"),
  );

/**
 * Shows what the instrument makes of the playing, and saves it when the player agrees.
 * @param {string} title
 * @param {string} request
 * @param {(learned: Learned) => Settings | null} settingsOf null until enough has been played
 * @param {(values: Settings) => string} describe
 */
async function learn(title, request, settingsOf, describe) {
  await api("POST", "learn/keyboard");
  const ask = async () => settingsOf(await api("GET", "learn/keyboard"));
  panel(title, (signal, close) => {
    const heard = h("p", { className: "good", role: "status" });
    // Asked anew, since the foot may have left the pedal after the last answer.
    const keep = () =>
      ask()
        .then((values) => values && change(values))
        .finally(close);
    const save = button(t("Save"), keep, "primary");
    save.disabled = true;
    (async () => {
      while (!signal.aborted) {
        const values = await ask();
        const words = values ? describe(values) : "";
        if (heard.textContent !== words) heard.textContent = words;
        save.disabled = !values;
        await pause(150);
      }
    })().finally(close);
    return [h("p", {}, request), heard, save];
  });
}
