// What this browser keeps for itself. Storage may be switched off or full, and the page goes on.

/** @typedef {"localStorage" | "sessionStorage"} Store for every tab, or for this one */

const PREFIX = "sabia.1.";

/** @type {(name: string, store?: Store) => any} */
export function recall(name, store = "localStorage") {
  try {
    return JSON.parse(window[store].getItem(PREFIX + name) ?? "null");
  } catch {
    return null;
  }
}

/** Null forgets. Returns whether it worked. @type {(name: string, value: unknown, store?: Store) => boolean} */
export function remember(name, value, store = "localStorage") {
  try {
    if (value === null) window[store].removeItem(PREFIX + name);
    else window[store].setItem(PREFIX + name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** The name itself and those that go on after a dot, if they are stored; sorted. @type {(name: string) => string[]} */
export function namesUnder(name) {
  try {
    return Object.keys(localStorage)
      .filter((key) => `${key}.`.startsWith(`${PREFIX}${name}.`))
      .map((key) => key.slice(PREFIX.length))
      .sort();
  } catch {
    return [];
  }
}
