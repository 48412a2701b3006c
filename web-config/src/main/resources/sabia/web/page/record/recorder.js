// The choice of a microphone, and recording from it with a level meter.
/** @import { Block } from "./samples.js" */
import { api, upload } from "../api.js";
import { field, filePicker, fill, h, option } from "../dom.js";
import { Observable } from "../observable.js";
import { wake } from "../sound.js";
import { recall, remember } from "../storage.js";
import { browserInput, browserMayRecord, decoded, instrumentInput } from "./inputs.js";
import { say } from "./phrases.js";
import { decibels, hasEnded, STEP_SECONDS, toWav } from "./samples.js";

export const FILE = "file";
const BROWSER = "browser";
const MAX_MEGABYTES = 32;

document.head.append(h("link", { rel: "stylesheet", href: "/page/record/record.css" }));

/** FILE, BROWSER, or one of the instrument's devices. @type {Observable<string | null>} */
export const source = new Observable(/** @type {string | null} */ (null));

export function sourcePicker() {
  const select = h("select", { name: "source" });
  select.onchange = () => remember("microphone", (source.value = select.value));
  api("GET", "microphones").then((/** @type {{value: string, name: string}[]} */ devices) => {
    fill(
      select,
      browserMayRecord && option(BROWSER, say("This device")),
      ...devices.map(({ value, name }) =>
        option(value, value === "default" ? say("The instrument") : name),
      ),
      option(FILE, say("Recorder app")),
    );
    const known = [...select.options].find(({ value }) => value === recall("microphone"));
    source.value = select.value = (known ?? select.options[0]).value;
  });
  return field(say("Microphone"), select);
}

/**
 * Records from the chosen source, and shows the level, until a pause after singing or the signal.
 * @param {AbortSignal} stop
 * @param {HTMLElement} place
 * @param {{mostSeconds: number, pauseSeconds?: number}} limits with no pause, none ends it
 */
export async function record(stop, place, { mostSeconds, pauseSeconds }) {
  const done = new AbortController();
  if (stop.aborted) done.abort();
  stop.addEventListener("abort", () => done.abort(), { signal: done.signal });
  const level = h("meter", { min: -60, max: 0, high: -6, optimum: -20, ariaLabel: say("Level") });
  /** @type {Block[]} */
  const blocks = [];
  /** @type {number[]} */
  const levels = [];
  let rate = 48_000;
  const input = source.value === BROWSER ? browserInput : instrumentInput(String(source.value));
  fill(place, h("p", { className: "hint" }, say("Opening the microphone…")));
  await input(done.signal, (block, blockRate) => {
    if (blocks.length === 0) fill(place, h("p", { className: "cue" }, say("Sing now")), level);
    rate = blockRate;
    blocks.push(block);
    levels.push((level.value = decibels(block)));
    const full = levels.length * STEP_SECONDS >= mostSeconds;
    if (full || (pauseSeconds && hasEnded(levels, pauseSeconds))) done.abort();
  });
  return new File([toWav(blocks, rate)], "take.wav");
}

/** @type {(path: string, file: File, progress?: (part: number) => unknown) => Promise<any>} */
export const send = (path, file, progress) => upload(path, file, MAX_MEGABYTES, progress);

/** Its user gets the file once it is decoded. @type {(label: string, use: (file: Promise<File>) => unknown) => HTMLElement} */
export const soundPicker = (label, use) =>
  filePicker(label, { name: "singing", accept: "audio/*,.m4a,.mp3,.ogg,.opus,.wav" }, ([file]) =>
    use(decoded(file)),
  );

/**
 * Plays the WAV of a route, and resolves when it has ended, or at the signal.
 * @param {string} path
 * @param {AbortSignal} signal
 */
export async function playThrough(path, signal) {
  const audio = wake();
  const buffer = await audio.decodeAudioData(await api("GET", path));
  if (signal.aborted) return;
  const player = new AudioBufferSourceNode(audio, { buffer });
  player.connect(audio.destination);
  player.start();
  await new Promise((resolve) => {
    player.onended = resolve;
    signal.addEventListener("abort", resolve);
  });
  player.stop();
}
