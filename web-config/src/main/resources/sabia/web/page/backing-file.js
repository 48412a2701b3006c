// The instrument cannot read M4A, and every phone can.
import { Refusal } from "./api.js";
import { wavParts } from "./wav.js";
import { t } from "./words.js";

const RATE = 48_000;

/** Decoded, it takes about 25 times as much of the phone's memory. */
const MAX_MEGABYTES = 40;

/**
 * An M4A or MP4 file's sound as a 16-bit WAV; any other file as it is.
 * @param {File} file
 */
export async function readable(file) {
  if ((await file.slice(4, 8).text()) !== "ftyp") return file;
  if (file.size > MAX_MEGABYTES * 2 ** 20)
    throw new Refusal(t("{} is over the limit of {} MB.", file.name, MAX_MEGABYTES), 413);
  try {
    const sound = await new OfflineAudioContext(2, 1, RATE).decodeAudioData(
      await file.arrayBuffer(),
    );
    return new File(wavOf(sound), file.name.replace(/(\.\w+)?$/, ".wav"));
  } catch {
    throw new Refusal(t("This browser cannot read {}; export it as MP3 or WAV.", file.name), 400);
  }
}

/** A lossy file may decode to over full scale, so it is turned down to fit. @param {AudioBuffer} sound */
function wavOf(sound) {
  const sides = [0, 1].slice(0, sound.numberOfChannels).map((side) => sound.getChannelData(side));
  let peak = 1;
  for (const side of sides) for (const sample of side) peak = Math.max(peak, Math.abs(sample));
  const samples = new Int16Array(sound.length * sides.length);
  sides.forEach((side, channel) => {
    for (let i = 0; i < side.length; i++)
      samples[i * sides.length + channel] = Math.round((side[i] / peak) * 32_767);
  });
  return wavParts(samples, sides.length, RATE);
}
