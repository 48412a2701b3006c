// Between a word as it is sung and the same word in the lyric's text. No page is needed for this.
/** @import { Line, Syllable } from "./types.js" */

const LETTER = /[\p{L}\p{M}]/u;
const VOWELS = ["eéê", "oóô", "EÉÊ", "OÓÔ"];

/** @param {Syllable[]} syllables */
export function wordsOf(syllables) {
  /** @type {Syllable[][]} */
  const words = [];
  for (const syllable of syllables) {
    if (syllable.startsWord || words.length === 0) words.push([]);
    words[words.length - 1].push(syllable);
  }
  return words;
}

/** A pattern for a letter, with any accent that the text may have put on it to steer its sound. @type {(letter: string) => string} */
const steered = (letter) => `[${VOWELS.find((vowels) => vowels[0] === letter) ?? letter}]`;

/**
 * Where each word stands in its line of the text; null for one that is written otherwise, as a
 * number is.
 * @param {string} source
 * @param {Syllable[][]} words
 * @returns {({start: number, end: number} | null)[]}
 */
export function locate(source, words) {
  let from = 0;
  return words.map((word) => {
    const parts = word.flatMap(({ text }) => text.match(/\[[^\]]*\]|[\p{L}\p{M}]/gu) ?? []);
    // Given sounds are tidied when they are read, and several syllables may share their brackets.
    const body = parts
      .map((part) => (part.length > 2 ? "\0" : part))
      .join("")
      .match(/\0+|[^]/gu)
      ?.map((part) => (part[0] === "\0" ? "\\[[^\\]]*\\](?:[-~_]*\\[[^\\]]*\\])*" : steered(part)))
      .join("(?:[\\p{Pd}_'’]|[\\s,;]*[~‿]\\s*)*");
    if (!body) return null;
    const spelled = `\\[${body} ?=[^\\]]*\\]_*`;
    const pattern = new RegExp(`${spelled}|(?<![\\p{L}[])${body}_*(?![\\p{L}\\]])`, "giu");
    pattern.lastIndex = from;
    const match = pattern.exec(source);
    if (!match) return null;
    from = pattern.lastIndex;
    return { start: match.index, end: from };
  });
}

/**
 * A letter, with what follows it before the next.
 * @typedef {{letter: string, marks: string, split: boolean, wasSplit: boolean}} Letter
 */

/**
 * A written word's letters, split as it is sung. None if it has its sounds given.
 * @param {string} written
 * @param {Syllable[]} word
 */
export function lettersOf(written, word) {
  if (written.includes("[")) return [];
  const ends = new Set();
  let count = 0;
  for (const { text } of word) ends.add((count += [...text].filter((c) => LETTER.test(c)).length));
  const found = [...written.matchAll(/([\p{L}\p{M}])([^\p{L}\p{M}]*)/gu)];
  return found.map(([, letter, after], i) => {
    const split = ends.has(i + 1) && i + 1 < found.length;
    return {
      letter,
      marks: after.replace(/[\p{Pd}\s]/gu, "").replace("‿", "~"),
      split,
      wasSplit: split,
    };
  });
}

/**
 * Writes letters so that they are sung with just their splits.
 * @param {Letter[]} letters
 */
export function spell(letters) {
  const marked = letters.map(({ letter, marks, split, wasSplit }) => {
    if (marks.includes("~")) return letter + (split ? marks.replace("~", " ") : marks);
    return letter + marks + (split ? "-" : wasSplit ? "\0" : "");
  });
  // A word with no hyphen is split by the rules again, so there it takes a ~ to keep one note.
  return marked
    .join("")
    .replace(/[^ ~]+/g, (part) => part.replaceAll("\0", part.includes("-") ? "" : "~"));
}

/**
 * An e or an o as plain, open and closed in turn; any other letter as it is.
 * @param {string} letter
 */
export function nextAccent(letter) {
  const ring = VOWELS.find((vowels) => vowels.includes(letter));
  return ring ? ring[(ring.indexOf(letter) + 1) % ring.length] : letter;
}

/**
 * Sounds apart by dots, with `_` for a hold, as a lyric gives them. The word keeps its spelling,
 * unless a hold parts the brackets.
 * @param {string} sounds
 * @param {Syllable[]} word
 */
export function bracketed(sounds, word) {
  const given = sounds.replace(/[[\]=\s]/g, "").replace(/\.*_\.*/g, "_");
  const spelling = word.flatMap(({ text, hold }) => (hold ? [] : [text])).join("-");
  const kept = !/_[^_]/.test(given) && /^\p{L}[\p{L}\p{M}'~‿-]*$/u.test(spelling);
  return given.replace(/[^_]+/g, (part) => (kept ? `[${spelling}=${part}]` : `[${part}]`));
}

/**
 * Sung lines as a plain lyric with the same syllables.
 * @param {Line[]} lines
 */
export function lyricOf(lines) {
  /** @type {(word: Syllable[]) => string} */
  const written = (word) =>
    word.map(({ text, hold }, i) => (hold || i === 0 ? text : `-${text}`)).join("");
  return lines
    .map(
      (line, i) =>
        (line.startsStanza && i > 0 ? "\n" : "") + wordsOf(line.syllables).map(written).join(" "),
    )
    .join("\n");
}
