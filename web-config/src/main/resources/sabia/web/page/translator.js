// Finds the template that a sentence was made from, and fills in its translation. No page is needed.

/** A template with fewer words could turn up in a name, so it must be the whole text. */
const FEWEST_WORDS_INSIDE = 3;
const MOST_DEPTH = 12;

/** @typedef {{parts: string[], letters: number, inside: boolean, translation: string}} Template */

/**
 * A value may be a sentence in its turn, and several sentences may follow one another. What is in
 * quotes is the user's, and stays.
 * @param {Record<string, string>} catalog translations by template, with `{}` for each value
 * @param {(text: string) => string} [otherwise] for what no template fits
 * @returns {(sentence: string) => string}
 */
export function translator(catalog, otherwise = (text) => text) {
  /** @type {Template[]} */
  const templates = Object.entries(catalog)
    // Nothing tells where the first of two values in a row ends.
    .map((pair) => pair.map((text) => text.replaceAll("{} {}", "{}")))
    .map(([code, translation]) => ({
      parts: code.split("{}"),
      letters: code.replaceAll("{}", "").length,
      inside: (code.match(/\p{L}+/gu)?.length ?? 0) >= FEWEST_WORDS_INSIDE,
      translation,
    }))
    .sort((a, b) => b.letters - a.letters);

  /** @type {(text: string, depth: number) => string} */
  function translate(text, depth) {
    const [, lead = "", core = "", trail = ""] = /^(\s*)([^]*?)(\s*)$/.exec(text) ?? [];
    if (!core || depth > MOST_DEPTH || /^"[^"]*"$/.test(core)) return text;
    // The widest is the outermost; of those as wide, the one with the most words of its own.
    let best = null;
    for (const template of templates) {
      const found = fit(template, core);
      const rest = found ? found.before.length + found.after.length : Infinity;
      if (found && rest < (best?.rest ?? Infinity)) best = { ...found, ...template, rest };
      if (rest === 0) break;
    }
    if (best) {
      const { parts, values, translation } = best;
      let next = 0;
      const filled = translation.replace(/\{\}/g, () => {
        const quoted = parts[next].endsWith('"') && parts[next + 1][0] === '"';
        const value = values[next++];
        return quoted ? value : translate(value, depth + 1);
      });
      const [before, after] = [best.before, best.after].map((rest) => translate(rest, depth + 1));
      return lead + before + filled + after + trail;
    }
    return lead + otherwise(core) + trail;
  }
  return (sentence) => translate(sentence, 0);
}

/**
 * The values between a template's parts, and what lies on either side. A value at its edge takes all
 * that is there.
 * @param {Template} template
 * @param {string} text
 */
function fit({ parts, inside }, text) {
  const start = inside ? outsideQuotes(text, parts[0], 0) : text.startsWith(parts[0]) ? 0 : -1;
  if (start < 0) return null;
  let at = start + parts[0].length;
  const values = [];
  for (const [i, part] of parts.slice(1).entries()) {
    const last = i + 2 === parts.length;
    // A closing full stop or bracket is the last one, since the value may have its own.
    const closes = last && !/\p{L}/u.test(part) && text.endsWith(part);
    const end = closes ? text.length - part.length : outsideQuotes(text, part, at);
    if (end < at) return null;
    values.push(text.slice(at, end));
    at = end + part.length;
  }
  const [before, after] = [text.slice(0, start), text.slice(at)];
  const cutsWord = /\p{L}$/u.test(before) || /^\p{L}/u.test(after);
  return cutsWord || (!inside && after) ? null : { before, values, after };
}

/** Where a part next stands, passing over the user's words if it can. @type {(text: string, part: string, from: number) => number} */
function outsideQuotes(text, part, from) {
  let at = text.indexOf(part, from);
  if (part.startsWith('"') || text.split('"').length % 2 === 0) return at;
  while (at > 0 && text.slice(0, at).split('"').length % 2 === 0) at = text.indexOf(part, at + 1);
  return at;
}
