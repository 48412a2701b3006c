import { PORTUGUESE } from "./words/portuguese.js";

/** @typedef {keyof typeof PORTUGUESE} Phrase */

const preferred = navigator.languages.find((tag) => /^(pt|en)\b/i.test(tag)) ?? "en";
const portuguese = /^pt/i.test(preferred);
export const language = portuguese ? "pt-BR" : "en";

/**
 * A phrase in the browser's language, with a value in the place of each `{}`.
 * @param {Phrase} phrase
 * @param {(string | number)[]} values
 */
export function t(phrase, ...values) {
  return (portuguese ? PORTUGUESE[phrase] : phrase).replace(/\{\}/g, () => String(values.shift()));
}

/** @type {(sentence: string) => string} */
let translate = (sentence) => sentence;

/** Only a Portuguese page fetches them. Until then, and if that fails, sentences stay English. */
export async function loadMessages() {
  if (!portuguese) return;
  const [{ translator }, catalog] = await Promise.all([
    import("./translator.js"),
    import("./messages/all.js"),
  ]);
  translate = translator(catalog.default, languageInPortuguese);
}

/** A sentence of the instrument's, in the browser's language. @type {(sentence: string) => string} */
export const told = (sentence) => translate(sentence);

/** The instrument names languages in English. @type {(text: string) => string} */
function languageInPortuguese(text) {
  if (!/^[A-Z][a-z]{3,12}$/.test(text)) return text;
  const english = new Intl.DisplayNames("en", { type: "language" });
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const tag = letters
    .flatMap((a) => letters.map((b) => a + b))
    .find((one) => english.of(one) === text);
  return tag ? languageName(tag) : text;
}

const NOTES = (
  portuguese ? "Dó Dó♯ Ré Ré♯ Mi Fá Fá♯ Sol Sol♯ Lá Lá♯ Si" : "C C♯ D D♯ E F F♯ G G♯ A A♯ B"
).split(" ");

/** @type {(key: number) => string} */
export const noteName = (key) => NOTES[key % 12];

/** Middle C is C4, as in a song's melody. @type {(key: number) => string} */
export const keyName = (key) => noteName(key) + (Math.floor(key / 12) - 1);

/** @type {(number: number) => string} */
export const signed = (number) => (number > 0 ? "+" : number < 0 ? "−" : "") + Math.abs(number);

/** @param {string} tag */
export function languageName(tag) {
  try {
    return new Intl.DisplayNames(language, { type: "language" }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}

/** Those that are offered; any other can be named in a lyric. */
export const LANGUAGES = ["pt-BR", "pt-PT", "en", "es", "sv", "eu", "zh", "ja", "it", "fr", "de"];

/** @type {(seconds: number) => string} */
export const clockTime = (seconds) =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
