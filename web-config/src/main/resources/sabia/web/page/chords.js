// Chord names in another key. No page is needed for this.

/** The line of fifths from F; a sharp is seven places on. */
const LETTERS = ["F", "C", "G", "D", "A", "E", "B"];
const SOLFA = ["Fá", "Dó", "Sol", "Ré", "Lá", "Mi", "Si"];
const NOTE =
  "(?:[Dd][oóOÓ]|[Rr][eéEÉ]|[Mm][iI]|[Ff][aáAÁ](?!dd|ug|lt)|[Ss][oO][lL]|[Ll][aáAÁ]|[Ss][iI]|[A-G])";
const QUALITY =
  "(?:maj|min|dim|aug|sus|add|alt|omit|no|dom|[Mm°ºøØΔ∆+#b♯♭()\\d,-]|[do](?=\\d)|(?<=[#b])o|/(?=[\\d(#b+-]))*";
const CHORD = new RegExp(
  `(?<![\\p{L}\\d#♯♭.])(${NOTE})([#b♯♭]?)(${QUALITY})(?:/(${NOTE})([#b♯♭]?))?(?![\\p{L}#♯♭]|\\.\\p{L})`,
  "gu",
);
const KEY_ROW = /^(\W*(?:tom|tono|key|tonalidade)\s*:?\s*)(\S+)/iu;

/** @type {(text: string) => string} */
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A note's place on the line of fifths, with C at 0. @type {(name: string, accidental: string) => number} */
function placeOf(name, accidental) {
  const index = (name.length > 1 ? SOLFA : LETTERS).findIndex((one) => plain(one) === plain(name));
  return index - 1 + (!accidental ? 0 : "#♯".includes(accidental) ? 7 : -7);
}

/** Never a double accidental, nor C flat or E sharp. @type {(place: number, like: string) => string} */
function nameOf(place, like) {
  let simple = place;
  while (simple > 10 || simple < -6) simple -= 12 * Math.sign(simple);
  const letter = (like.length > 1 ? SOLFA : LETTERS)[(simple + 8) % 7];
  return letter + (simple > 5 ? "#" : simple < -1 ? "b" : "");
}

/**
 * Moves the chords of any text, and spells them as the new key does.
 * @param {number} semitones
 * @param {string} firstChord which stands for the song's key
 * @returns {(text: string) => string}
 */
export function transposer(semitones, firstChord) {
  if (semitones % 12 === 0) return (text) => text;
  const [first] = firstChord.matchAll(CHORD);
  const key = first ? placeOf(first[1], first[2]) - (/^m(?!aj)/.test(first[3]) ? 3 : 0) : 0;
  // From five flats to six sharps.
  const fifths = ((((key + 7 * semitones + 5) % 12) + 12) % 12) - 5 - key;
  /** @type {(name: string, accidental: string) => string} */
  const moved = (name, accidental) => nameOf(placeOf(name, accidental) + fifths, name);
  return (text) =>
    text.replace(
      CHORD,
      (_, root, accidental, quality, bass, bassAccidental) =>
        moved(root, accidental) + quality + (bass ? `/${moved(bass, bassAccidental)}` : ""),
    );
}

/** A row such as "Tom: G" with its key moved; any other as it is. @type {(row: string, move: (text: string) => string) => string} */
export const withKeyMoved = (row, move) =>
  row.replace(KEY_ROW, (_, label, key) => label + move(key));

/** The key that such a row names. @type {(row: string) => string | undefined} */
export const keyOfRow = (row) => KEY_ROW.exec(row)?.[2];
