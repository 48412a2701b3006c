/**
 * The parts of a 16-bit WAV file, for a Blob.
 * @param {Int16Array<ArrayBuffer>} samples each frame's channels in turn
 * @param {number} channels
 * @param {number} rate
 */
export const wavParts = (samples, channels, rate) => [
  "RIFF",
  Uint32Array.of(36 + samples.byteLength),
  "WAVEfmt ",
  Uint32Array.of(16),
  Uint16Array.of(1, channels),
  Uint32Array.of(rate, 2 * channels * rate),
  Uint16Array.of(2 * channels, 16),
  "data",
  Uint32Array.of(samples.byteLength),
  samples,
];
