// Changes that the editor makes to a whole lyric's text. No page is needed for this.
/** @import { Line, Sheet } from "./types.js" */
import { locate, wordsOf } from "./spelling.js";

const FRONT_MATTER =
  /^\s*(?:\p{Pd}{3}|—)[ \t]*\r?\n(?:.*\r?\n)*?[ \t]*(?:\p{Pd}{3}|—)[ \t]*(?:\r?\n|$)/u;
const REPEATS = /^repeats[ \t]*:[ \t]*(.*)\r?\n/im;

/**
 * Whether the song has repeat marks, and does not say whether to sing them.
 * @param {Sheet} sheet
 */
export const asksForRepeats = ({ problems }) =>
  problems.some(({ sentence }) => sentence.endsWith("put repeats: true in the front matter."));

/** A lyric's front matter, with its dashes and its last line's end, and the words. @param {string} text */
export function splitHeader(text) {
  const [header] = FRONT_MATTER.exec(text) ?? [""];
  return [header && !header.endsWith("\n") ? `${header}\n` : header, text.slice(header.length)];
}

/** Whether front matter has the repeats sung; null if it does not say. @param {string} header */
export function repeatsIn(header) {
  const said = REPEATS.exec(header);
  return said && /^\W*(true|yes)/i.test(said[1]);
}

/** @type {(header: string, sung: boolean) => string} */
export const withRepeats = (header, sung) =>
  (header.replace(REPEATS, "") || "---\n---\n").replace(
    /^\s*.*\n/,
    (fence) => `${fence}repeats: ${sung}\n`,
  );

/**
 * A line's words and their places. Chords in brackets are blanked, as they may stand in a word.
 * @param {string} source
 * @param {Line} line
 */
function placed(source, line) {
  const masked = source.replace(/\[[A-G][^\]=]*\]/g, (chord) => "-".repeat(chord.length));
  const words = wordsOf(line.syllables);
  return { masked, words, places: locate(masked, words) };
}

/** @type {(text: string, index: number, letter: string) => string} */
const withLetter = (text, index, letter) => text.slice(0, index) + letter + text.slice(index + 1);

/**
 * The lyric with a ~ for every join that singers usually make. Each takes the place of a space, so
 * the words stay under their chords.
 * @param {string} text
 * @param {Line[]} lines
 */
export function withUsualJoins(text, lines) {
  const source = text.normalize().split("\n");
  const joined = [...source];
  for (const line of lines) {
    const { masked, words, places } = placed(source[line.line - 1] ?? "", line);
    words.forEach((word, i) => {
      const [end, start] = [places[i]?.end, places[i + 1]?.start];
      if (!word.at(-1)?.joinable || end === undefined || start === undefined) return;
      const gap = masked.slice(end, start);
      if (/^-* [ -]*$/.test(gap))
        joined[line.line - 1] = withLetter(joined[line.line - 1], end + gap.indexOf(" "), "~");
    });
  }
  return joined.join("\n");
}

/**
 * For each word of a line, the columns of the joins that its text has.
 * @param {string} source that line of the text
 * @param {Line} line
 */
export function joinsOf(source, line) {
  return placed(source, line).places.map((place) =>
    place
      ? [...source.slice(place.start, place.end).matchAll(/[~‿]/g)].map(
          ({ index }) => place.start + index,
        )
      : [],
  );
}

/** @type {(source: string, column: number) => string} */
export const withoutJoin = (source, column) => withLetter(source, column, " ");
