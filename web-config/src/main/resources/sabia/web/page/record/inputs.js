// Where singing comes from: this browser's microphone, the instrument's, or a file.
/** @import { Block } from "./samples.js" */
import { Refusal } from "../api.js";
import { t, told } from "../words.js";
import { say } from "./phrases.js";
import { STEP_SECONDS, stereoBlocks, toWav } from "./samples.js";

/**
 * Hands over each step of sound until the signal, and then lets the microphone go.
 * @typedef {(signal: AbortSignal, hear: (block: Block, rate: number) => void) => Promise<void>} Input
 */

const FILE_RATE = 48_000;
const MOST_FILE_BYTES = 100 * 2 ** 20;
export const MOST_SECONDS = 320;

/** Browsers give the microphone only to pages on HTTPS or localhost. */
export const browserMayRecord = Boolean(navigator.mediaDevices && "AudioWorkletNode" in window);

/** @type {Input} */
export async function browserInput(signal, hear) {
  if ("audioSession" in navigator)
    Object.assign(Object(navigator.audioSession), { type: "play-and-record" });
  // What cleans up a call would take a held note for noise.
  const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  const stream = await navigator.mediaDevices.getUserMedia({ audio }).catch(() => {
    throw new Refusal(say("The browser did not give its microphone; allow it in its settings."), 0);
  });
  const context = new AudioContext();
  try {
    await context.audioWorklet.addModule("/page/record/worklet.js");
    const frames = Math.round(context.sampleRate * STEP_SECONDS);
    const blocks = new AudioWorkletNode(context, "blocks", { processorOptions: { frames } });
    blocks.port.onmessage = ({ data }) => signal.aborted || hear(data, context.sampleRate);
    context.createMediaStreamSource(stream).connect(blocks).connect(context.destination);
    context.resume();
    await new Promise((resolve, reject) => {
      if (signal.aborted) resolve(null);
      signal.addEventListener("abort", resolve);
      stream.getAudioTracks()[0].onended = () => reject(cutOff());
    });
  } finally {
    for (const track of stream.getTracks()) track.stop();
    context.close();
  }
}

/** @type {(device: string) => Input} */
export const instrumentInput = (device) => async (signal, hear) => {
  try {
    const response = await fetch("/api/microphone", {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ device }),
      signal,
    });
    if (!response.ok || !response.body)
      throw new Refusal(told((await response.json()).error), response.status);
    const rate = Number(response.headers.get("Sabia-Rate"));
    const split = stereoBlocks(rate);
    const reader = response.body.getReader();
    while (!signal.aborted) {
      const { value } = await reader.read();
      if (!value) throw cutOff();
      for (const block of split(value)) if (!signal.aborted) hear(block, rate);
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (!signal.aborted) throw new Refusal(t("The instrument does not answer."), 0);
  }
};

const cutOff = () => new Refusal(say("The microphone stopped; check it, and sing again."), 0);

/**
 * A voice recorder's file as WAV, since only the browser reads M4A. What it cannot read, as Ogg on
 * some phones, goes as it is.
 * @param {File} file
 */
export async function decoded(file) {
  const tooLong = new Refusal(say("{} lasts over five minutes; record less.", file.name), 413);
  if (file.size > MOST_FILE_BYTES) throw tooLong;
  const sound = await new OfflineAudioContext(1, 1, FILE_RATE)
    .decodeAudioData(await file.arrayBuffer())
    .catch(() => null);
  if (!sound) return file;
  if (sound.duration > MOST_SECONDS) throw tooLong;
  const block = Array.from({ length: sound.numberOfChannels }, (_, i) => sound.getChannelData(i));
  return new File([toWav([block], FILE_RATE)], file.name);
}
