// What this browser keeps for itself. Storage may be switched off or full, and the page goes on.

/** @type {(name: string) => any} */
export function recall(name) {
  try {
    return JSON.parse(localStorage.getItem(`sabia.1.${name}`) ?? "null");
  } catch {
    return null;
  }
}

/** Null forgets. Returns whether it worked. @type {(name: string, value: unknown) => boolean} */
export function remember(name, value) {
  try {
    if (value === null) localStorage.removeItem(`sabia.1.${name}`);
    else localStorage.setItem(`sabia.1.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
