import { field, h } from "../dom.js";
import { repeatsIn, splitHeader, withRepeats } from "../lyric-edits.js";
import { t } from "../words.js";

/** A lyric's text, with only its words in view. Its front matter is kept whole, behind a tap. */
export class LyricField {
  words = h("textarea", { name: "words", ariaLabel: t("Lyric"), spellcheck: false });
  #header = h("textarea", {
    name: "header",
    className: "chorded",
    ariaLabel: t("The file's header"),
    spellcheck: false,
  });
  #repeats = h("input", { type: "checkbox", role: "switch", name: "repeats" });
  repeatsField = field(t("Sing the repeats"), this.#repeats);
  headerField = h("details", {}, h("summary", {}, t("The file's header")), this.#header);
  #changed;

  /** @param {string} text @param {() => void} changed */
  constructor(text, changed) {
    this.#changed = changed;
    this.words.placeholder = t("Paste or type the words, a line for each phrase.");
    this.#show(text);
    this.#header.oninput = changed;
    this.#repeats.onchange = () => this.singRepeats(this.#repeats.checked);
    this.words.oninput = (event) => {
      // A whole file that is pasted brings its own header. One that is being typed is left alone.
      if (splitHeader(this.words.value)[0] && Object(event).inputType === "insertFromPaste")
        this.#show(this.words.value);
      changed();
    };
  }

  get value() {
    const header = this.#header.value;
    return header + (header && !header.endsWith("\n") ? "\n" : "") + this.words.value;
  }

  /** How many lines of the text come before the words. */
  get headerLines() {
    return this.value.split("\n").length - this.words.value.split("\n").length;
  }

  get saysRepeats() {
    return repeatsIn(splitHeader(this.value)[0]) !== null;
  }

  /** @param {string} text */
  write(text) {
    this.#show(text);
    this.#changed();
  }

  /** The caret stays where it is. @param {boolean} sung */
  singRepeats(sung) {
    const [header, words] = splitHeader(this.value);
    this.write(withRepeats(header, sung) + words);
  }

  /** @param {number} line of the whole text, from 1 */
  select(line) {
    const inHeader = line <= this.headerLines;
    const area = inHeader ? this.#header : this.words;
    const index = line - 1 - (inHeader ? 0 : this.headerLines);
    const lines = area.value.split("\n");
    const start = lines.slice(0, index).reduce((sum, text) => sum + text.length + 1, 0);
    this.headerField.open ||= inHeader;
    // A browser scrolls to the caret on focus, but not to a selection.
    area.setSelectionRange(start, start);
    area.focus();
    area.setSelectionRange(start, start + (lines[index]?.length ?? 0));
  }

  /** @param {string} text */
  #show(text) {
    const [header, words] = splitHeader(text);
    this.#header.value = header;
    if (this.words.value !== words) this.words.value = words;
    this.headerField.hidden = !header;
    this.#repeats.checked = repeatsIn(header) === true;
    this.repeatsField.hidden = repeatsIn(header) === null;
  }
}
