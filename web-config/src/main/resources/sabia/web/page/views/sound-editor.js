/** @import { Sheet, Syllable } from "../types.js" */
import { api, Refusal, serial } from "../api.js";
import { box, button, field, fill, h } from "../dom.js";
import { panel } from "../overlay.js";
import { hear } from "../sound.js";
import { bracketed, lettersOf, nextAccent, spell } from "../spelling.js";
import { t } from "../words.js";

/** The sounds that a phone's keyboard lacks. */
const SYMBOLS = "ɛ ɔ ɐ ɐ̃ ẽ ĩ õ ũ j̃ w̃ ʃ ʒ ɲ ʎ ɾ ʁ".split(" ");

/** @type {(word: Syllable[]) => string} */
const soundsOf = (word) => word.map(({ sounds, hold }) => (hold ? "_" : sounds)).join(".");

/**
 * Corrects one word, by its letters or by its sounds.
 * @param {string} written
 * @param {Syllable[]} word
 * @param {string} language
 * @param {(written: string) => void} use
 */
export function openFixer(written, word, language, use) {
  const letters = lettersOf(written, word);
  const sounds = h("input", {
    name: "sounds",
    value: soundsOf(word),
    spellcheck: false,
    autocapitalize: "off",
  });
  const outcome = h("p", { className: "hint", role: "status" });
  const keys = h("p", { role: "status" });
  let text = written;

  /** @param {Syllable[]} sung */
  const showKeys = (sung) => {
    const surprise = sung.length > (sounds.value.match(/[^._\s-]+|_/g) ?? []).length;
    fill(
      keys,
      t("Keys: {} ({}).", sung.length, soundsOf(sung).replaceAll(".", " · ")),
      surprise && ` ${t("Each vowel takes a key; for a glide, write j or w.")}`,
    ).className = surprise ? "keys problem" : "keys hint";
  };

  const check = serial(async () => {
    const asked = text;
    try {
      /** @type {Sheet} */
      const { lines, problems } = await api("POST", "check", { text, language });
      if (asked !== text) return;
      const sung = lines[0].syllables;
      if (!text.startsWith("[")) sounds.value = soundsOf(sung);
      showKeys(sung);
      fill(outcome, t("Written as {}", text)).className = problems.length > 0 ? "poor" : "hint";
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(keys).className = "keys";
      fill(outcome, error.message.replace(/^.*? \d+: /, "")).className = "problem";
    }
  });
  /** @param {string} next */
  const write = (next) => {
    text = next;
    return check();
  };
  sounds.oninput = () => write(bracketed(sounds.value, word));

  const tiles = letters.flatMap((one, i) => {
    const letter = button(
      one.letter,
      () => {
        letter.textContent = one.letter = nextAccent(one.letter);
        return write(spell(letters));
      },
      "letter",
    );
    letter.disabled = !language.startsWith("pt") || nextAccent(one.letter) === one.letter;
    const gap = button(
      "",
      () => {
        gap.ariaPressed = String((one.split = !one.split));
        return write(spell(letters));
      },
      "gap",
    );
    gap.ariaPressed = String(one.split);
    gap.ariaLabel = t(
      "Split after {}",
      letters
        .slice(0, i + 1)
        .map((l) => l.letter)
        .join(""),
    );
    return i + 1 < letters.length ? [letter, gap] : [letter];
  });
  const symbols = SYMBOLS.map((symbol) =>
    button(symbol, () => {
      sounds.setRangeText(symbol, sounds.selectionStart ?? 0, sounds.selectionEnd ?? 0, "end");
      return write(bracketed(sounds.value, word));
    }),
  );

  fill(outcome, t("Written as {}", text));
  showKeys(word);
  panel(t("Correct the word"), (_, close) => [
    letters.length > 0 &&
      h(
        "p",
        { className: "hint" },
        t("Tap between letters to split or join. Tap an e or an o to open or close it."),
      ),
    letters.length > 0 && box("letters", ...tiles),
    field(t("Sounds"), sounds),
    box("symbols", ...symbols),
    outcome,
    keys,
    box(
      "row even",
      button(t("Listen"), () => hear("POST", "preview", { text, language })),
      button(
        t("Use it"),
        () => {
          if (text) use(text);
          close();
        },
        "primary",
      ),
    ),
  ]);
}
