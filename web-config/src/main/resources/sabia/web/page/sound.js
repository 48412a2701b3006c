// Sound on the phone: previews, and the instrument's own output.
import { api } from "./api.js";
import { Observable } from "./observable.js";

const RATE = 48_000;
const LEAD_SECONDS = 0.05;
const MOST_LEAD_SECONDS = 0.3;

export const listening = new Observable(false);

/** @type {AudioContext | undefined} */
let context;
/** @type {AudioBufferSourceNode | undefined} */
let preview;
let previews = 0;
let nextFrame = 0;

/** Browsers allow sound only from within a touch or a key press. */
export function wake() {
  // Or an iPhone's silent switch mutes it.
  if ("audioSession" in navigator)
    Object.assign(Object(navigator.audioSession), { type: "playback" });
  context ??= new AudioContext({ sampleRate: RATE, latencyHint: "interactive" });
  if (context.state !== "running") context.resume();
  return context;
}

/**
 * Plays the WAV that a route answers with, in the place of any other.
 * @param {Parameters<typeof api>} call
 */
export async function hear(...call) {
  const audio = wake();
  hush();
  const turn = previews;
  const buffer = await audio.decodeAudioData(await api(...call));
  if (turn === previews) preview = start(audio, buffer, 0);
}

export function hush() {
  previews++;
  preview?.stop();
}

/**
 * Queues 16-bit stereo right after what came before. Silence is not sent, so each phrase starts
 * with the shortest delay again.
 * @param {ArrayBuffer} bytes
 */
export function stream(bytes) {
  if (context?.state !== "running") return;
  const now = context.currentTime;
  if (nextFrame / RATE < now) nextFrame = Math.round((now + LEAD_SECONDS) * RATE);
  if (nextFrame / RATE > now + MOST_LEAD_SECONDS) return;
  const samples = new Int16Array(bytes);
  const buffer = context.createBuffer(2, samples.length / 2, RATE);
  for (const side of [0, 1]) {
    const channel = buffer.getChannelData(side);
    for (let i = 0; i < channel.length; i++) channel[i] = samples[2 * i + side] / 32_768;
  }
  start(context, buffer, nextFrame / RATE);
  nextFrame += buffer.length;
}

/** @type {(audio: AudioContext, buffer: AudioBuffer, seconds: number) => AudioBufferSourceNode} */
function start(audio, buffer, seconds) {
  const source = new AudioBufferSourceNode(audio, { buffer });
  source.connect(audio.destination);
  source.start(seconds);
  return source;
}
