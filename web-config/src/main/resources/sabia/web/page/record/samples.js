// Sums on recorded sound. Nothing here touches the page.
import { wavParts } from "../wav.js";

/** A stretch of sound: the samples of each channel. @typedef {Float32Array[]} Block */

export const STEP_SECONDS = 0.05;

const SUNG_SECONDS = 0.6;
const QUIETEST_DECIBELS = -50;
const PAUSE_DECIBELS = 18;

/** @type {(samples: Float32Array) => number} */
const energy = (samples) => samples.reduce((sum, sample) => sum + sample * sample, 0);

/** Of the louder channel, from full scale. @type {(block: Block) => number} */
export const decibels = (block) =>
  10 * Math.log10(Math.max(...block.map(energy)) / (block[0].length || 1) + 1e-12);

/**
 * Whether there was singing, and then a pause.
 * @param {number[]} levels in decibels, one for each step
 * @param {number} pauseSeconds
 */
export function hasEnded(levels, pauseSeconds) {
  // A tap or a cough is too short to be taken for the level of the singing.
  const sung = [...levels].sort((a, b) => b - a)[Math.round(SUNG_SECONDS / STEP_SECONDS)];
  const pause = levels.slice(-Math.round(pauseSeconds / STEP_SECONDS));
  return sung > QUIETEST_DECIBELS && pause.every((level) => level < sung - PAUSE_DECIBELS);
}

/**
 * The louder channel as a 16-bit WAV file. A microphone is often on one side only, and mixing would
 * add the other's noise and hide clipping.
 * @param {Block[]} blocks
 * @param {number} rate
 */
export function toWav(blocks, rate) {
  const sides = (blocks[0] ?? []).map((_, side) =>
    blocks.reduce((sum, block) => sum + energy(block[side]), 0),
  );
  const louder = sides.indexOf(Math.max(...sides));
  const samples = new Int16Array(blocks.reduce((sum, block) => sum + block[0].length, 0));
  let at = 0;
  for (const block of blocks) {
    for (const sample of block[louder])
      samples[at++] = Math.max(-32_768, Math.min(32_767, Math.round(sample * 32_768)));
  }
  return new Blob(wavParts(samples, 1, rate));
}

/**
 * Turns a stream of 16-bit stereo, cut anywhere, into blocks of one step.
 * @param {number} rate
 * @returns {(bytes: Uint8Array) => Block[]}
 */
export function stereoBlocks(rate) {
  const frames = Math.round(rate * STEP_SECONDS);
  const held = new Uint8Array(4 * frames);
  const view = new DataView(held.buffer);
  let filled = 0;
  return (bytes) => {
    const blocks = [];
    for (let from = 0; from < bytes.length;) {
      const part = bytes.subarray(from, from + held.length - filled);
      held.set(part, filled);
      from += part.length;
      filled = (filled + part.length) % held.length;
      if (filled > 0) break;
      blocks.push(
        [0, 2].map((side) =>
          new Float32Array(frames).map((_, i) => view.getInt16(4 * i + side, true) / 32_768),
        ),
      );
    }
    return blocks;
  };
}
