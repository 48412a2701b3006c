// What each song keeps of its own: its key, tempo, voice and style.
/** @import { Sheet } from "../types.js" */
import { api, serial } from "../api.js";
import { transposer } from "../chords.js";
import { field, fill, h, option } from "../dom.js";
import { panel } from "../overlay.js";
import { lyric, settings, status, voices } from "../state.js";
import { signed, t } from "../words.js";
import { plusMinus } from "./controls.js";
import { styleChoices } from "./mixer.js";
import { keyOf } from "./prompter.js";

const MOST_SEMITONES = 48;
const TEMPO = { least: 50, most: 150, step: 5 };

/** As "+2", or with chords "A (+2)". @type {(sheet: Sheet, semitones: number) => string} */
export function keyLabel(sheet, semitones) {
  const written = keyOf(sheet);
  const [key] =
    /^(?:[A-G](?![oóaá](?![du]))|D[oó]|R[eé]|Mi|F[aá]|Sol|L[aá]|Si)[#b♯♭]?(?:m(?!aj))?/u.exec(
      written,
    ) ?? [];
  if (!key) return signed(semitones);
  return transposer(semitones, key)(key) + (semitones ? ` (${signed(semitones)})` : "");
}

/**
 * Shows each tap at once, and gathers those that come while one is on its way.
 * @param {string} id
 * @param {Sheet} sheet
 * @param {() => void} show
 */
function chooser(id, { transpose, tempo, voice, style }, show) {
  let saved = { transpose, tempo, voice, style };
  /** @type {Partial<typeof saved>} */
  let unsent = {};
  const now = { ...saved };
  const send = serial(async () => {
    const changes = unsent;
    unsent = {};
    try {
      await api("PATCH", `songs/${id}`, changes);
      saved = { ...saved, ...changes };
    } catch (error) {
      unsent = {};
      Object.assign(now, saved);
      show();
      throw error;
    }
  });
  /** @param {Partial<typeof saved>} changes */
  const choose = (changes) => {
    Object.assign(now, changes);
    Object.assign(unsent, changes);
    show();
    return send();
  };
  return { now, choose };
}

/**
 * Each change is saved at once, and is heard at once if the song is open.
 * @param {AbortSignal} signal
 * @param {string} id
 * @param {Sheet} sheet
 */
export function songControls(signal, id, sheet) {
  const key = h("output", { name: "transpose" });
  const tempo = h("output", { name: "tempo" });
  const voice = h("select", { name: "song-voice" });
  const style = h("select", { name: "song-style" });
  const note = h("p", { className: "hint", role: "status" });
  let recorded = false;
  const show = () => {
    key.value = keyLabel(sheet, now.transpose);
    tempo.value = `${now.tempo}%`;
    select(voice, now.voice);
    select(style, now.style);
    const everySong = Number(settings.value?.["playing.transpose"] ?? 0);
    note.textContent = [
      everySong !== 0 && t("The instrument's own transposition adds {}.", signed(everySong)),
      recorded &&
        (now.transpose + everySong) % 12 !== 0 &&
        t("The recording stays in its own key."),
    ]
      .filter(Boolean)
      .join(" ");
    note.hidden = !note.textContent;
  };
  const { now, choose } = chooser(id, sheet, show);
  /** @type {(list: HTMLSelectElement, choices: [string, string][]) => void} */
  const offer = (list, choices) => {
    fill(list, option("", t("The usual")), ...choices.map((one) => option(...one)));
    show();
  };
  voices.watch(signal, (all) =>
    offer(
      voice,
      all.map(({ name }) => [name, name]),
    ),
  );
  offer(style, []);
  styleChoices().then((choices) => offer(style, choices));
  api("GET", `songs/${id}/music`).then((music) => {
    recorded = music.recording;
    show();
  });
  voice.onchange = () => choose({ voice: voice.value });
  style.onchange = () => choose({ style: style.value || null });
  /** @type {(value: number, least: number, most: number) => number} */
  const within = (value, least, most) => Math.max(least, Math.min(most, value));
  return {
    key: plusMinus(t("Key"), key, (by) =>
      choose({ transpose: within(now.transpose + by, -MOST_SEMITONES, MOST_SEMITONES) }),
    ),
    note,
    tempo: plusMinus(t("Tempo"), tempo, (by) =>
      choose({ tempo: within(now.tempo + by * TEMPO.step, TEMPO.least, TEMPO.most) }),
    ),
    voice: field(t("Voice"), voice),
    style: field(t("Style"), style),
  };
}

/** A name that is no longer offered is still shown. @type {(list: HTMLSelectElement, name: string | null) => void} */
function select(list, name) {
  if (name && ![...list.options].some(({ value }) => value === name)) list.append(option(name));
  list.value = name ?? "";
}

/** The controls of the song that is open, or null if it is not the library's. @param {AbortSignal} signal */
export function openSongControls(signal) {
  const [id, sheet] = [status.value?.songId, lyric.value?.sheet];
  return id && sheet && status.value?.lyric === lyric.value?.lyric
    ? songControls(signal, id, sheet)
    : null;
}

/** A panel about the open song, which closes when another is opened. @type {typeof panel} */
export function songPanel(title, content) {
  const id = status.value?.songId;
  panel(title, (signal, close) => {
    status.watch(signal, ({ songId }) => songId === id || close());
    return content(signal, close);
  });
}

export function openSongSetup() {
  songPanel(status.value?.song ?? t("Song"), (signal) => {
    const controls = openSongControls(signal);
    if (!controls)
      return [h("p", { className: "hint" }, t("Only a song of the library keeps these."))];
    const edit = h(
      "a",
      { href: `#song/${status.value?.songId}`, className: "button quiet" },
      t("Edit the words"),
    );
    return [...Object.values(controls), edit];
  });
}
