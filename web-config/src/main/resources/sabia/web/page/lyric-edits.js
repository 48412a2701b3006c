// Changes that the editor makes to a whole lyric's text. No page is needed for this.
/** @import { Line, Sheet } from "./types.js" */
import { locate, wordsOf } from "./spelling.js";

const FRONT_MATTER = /^\s*(?:\p{Pd}{3}|—)[ \t]*\n(?=[^]*?^[ \t]*(?:\p{Pd}{3}|—)[ \t]*$)/mu;

/**
 * Whether the song has repeat marks, and does not say whether to sing them.
 * @param {Sheet} sheet
 */
export const asksForRepeats = ({ problems }) =>
  problems.some(({ sentence }) => sentence.endsWith("put repeats: true in the front matter."));

/**
 * What to insert, and where, so that a lyric's repeats are sung.
 * @param {string} text
 */
export function repeatsInsertion(text) {
  const opening = FRONT_MATTER.exec(text);
  return opening?.index === 0
    ? { at: opening[0].length, insert: "repeats: true\n" }
    : { at: 0, insert: "---\nrepeats: true\n---\n" };
}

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
