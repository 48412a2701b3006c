/** @typedef {Node | string | false | null | undefined} Child */

/**
 * Makes an element. Strings among the children are always text.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} [properties]
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function h(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  return fill(element, ...children);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
  return element;
}

/** @type {(className: string, ...children: Child[]) => HTMLDivElement} */
export const box = (className, ...children) => h("div", { className }, ...children);

const ICONS = {
  stage: "M9 18V5l11-2v13M9 18a3 3 0 1 1-6 0 3 3 0 0 1 6 0m11-2a3 3 0 1 1-6 0 3 3 0 0 1 6 0",
  songs: "M4 6h16M4 12h16M4 18h10",
  voices: "M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zM5 11a7 7 0 0 0 14 0M12 18v3",
  settings: "M4 7h9m4 0h3M4 17h3m4 0h9M13 4v6M11 14v6",
  keys: "M3 5h18v14H3zM9 5v14M15 5v14M8 5v7h2V5M14 5v7h2V5",
  sound: "M4 9v6h4l5 4V5L8 9zM16.500 9a4 4 0 0 1 0 6M19 6a8 8 0 0 1 0 12",
  restart: "M4 4v5h5M4.500 9A8 8 0 1 1 4 13",
  loop: "M17 3l3 3-3 3M20 6H8a4 4 0 0 0-4 4v1M7 21l-3-3 3-3M4 18h12a4 4 0 0 0 4-4v-1",
  up: "M5 15l7-7 7 7",
  down: "M5 9l7 7 7-7",
  left: "M15 5l-7 7 7 7",
  right: "M9 5l7 7-7 7",
  play: "M8 5l11 7-11 7z",
  edit: "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4",
  close: "M6 6l12 12M18 6L6 18",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  part: "M3 11c1 4 3 5 6 6M21 11c-1 4-3 5-6 6M13.500 7l-3 14",
  record: "M5 12a7 7 0 1 0 14 0 7 7 0 1 0-14 0",
  takes: "M12 4v12M7 11l5 5 5-5M4 20h16",
  more: "M4 12h2M11 12h2M18 12h2",
  stop: "M6 6h12v12H6z",
  expand: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  lock: "M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3",
  text: "M2 19L8 5l6 14M4.500 14h7M15 19l3.500-8 3.500 8M16.500 16.500h4",
  grip: "M5 9h14M5 15h14",
  upload: "M12 16V4M7 9l5-5 5 5M4 20h16",
};

/** @param {keyof typeof ICONS} name */
export function icon(name) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const path = document.createElementNS(svg.namespaceURI, "path");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", ICONS[name]);
  return fill(svg, path);
}

/** @type {(label: string, onclick: () => unknown, className?: string) => HTMLButtonElement} */
export const button = (label, onclick, className = "") =>
  h("button", { onclick, className }, label);

/** @type {(name: keyof typeof ICONS, label: string, onclick: () => unknown) => HTMLButtonElement} */
export const iconButton = (name, label, onclick) =>
  h("button", { className: "icon", title: label, ariaLabel: label, onclick }, icon(name));

/** @type {(value: string, label?: string) => HTMLOptionElement} */
export const option = (value, label = value) => h("option", { value }, label);

/** @type {(label: string, control: Element) => HTMLLabelElement} */
export const field = (label, control) =>
  h("label", { className: "field" }, h("span", {}, label), control);

/** @type {(title: string, ...children: Child[]) => HTMLElement} */
export const card = (title, ...children) =>
  h("section", { className: "card" }, h("h2", {}, title), ...children);

/** A card that is shut until it is tapped. @type {(title: string, ...children: Child[]) => HTMLDetailsElement} */
export const foldedCard = (title, ...children) =>
  h(
    "details",
    { className: "card" },
    h("summary", {}, h("h2", {}, title)),
    box("stack", ...children),
  );

/**
 * A button that asks for files.
 * @param {string} label
 * @param {Partial<HTMLInputElement>} properties
 * @param {(files: File[]) => unknown} use
 */
export function filePicker(label, properties, use) {
  const input = h("input", { ...properties, type: "file", className: "unseen" });
  input.onchange = () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    return files.length > 0 && use(files);
  };
  return h("label", { className: "button" }, icon("upload"), label, input);
}

/** A link that saves what a route gives. @type {(label: string, path: string, className?: string) => HTMLElement} */
export const download = (label, path, className = "") =>
  h("a", { className: `button ${className}`, href: `/api/${path}`, download: "" }, label);

/** Work under way, and how much of it is done if that is known. @type {(label: string, part?: number) => HTMLElement} */
export const meter = (label, part) =>
  h(
    "label",
    { className: "meter hint" },
    label,
    h("progress", part === undefined ? {} : { value: part }),
  );
