// Controls that each show one setting and change it.
import { box, field, fill, h, iconButton, option } from "../dom.js";
import { change, settings } from "../state.js";
import { signed, t } from "../words.js";

/**
 * A value that is not among the choices is added to them.
 * @param {AbortSignal} signal
 * @param {string} name
 * @param {[string | number, string][]} choices
 */
export function picker(signal, name, choices) {
  const select = h("select", { name });
  let known = choices;
  select.onchange = () => change({ [name]: known[select.selectedIndex][0] });
  settings.watch(signal, (values) => {
    const now = String(values[name]);
    if (select.length > 0 && select.value === now) return;
    known = choices.some(([value]) => String(value) === now) ? choices : [...choices, [now, now]];
    fill(select, ...known.map(([value, label]) => option(String(value), label))).value = now;
  });
  return select;
}

/** @type {(signal: AbortSignal, name: string, label: string) => HTMLElement} */
export function toggle(signal, name, label) {
  const input = h("input", { type: "checkbox", role: "switch", name });
  input.onchange = () => change({ [name]: input.checked });
  settings.watch(signal, (values) => (input.checked = values[name] === true));
  return field(label, input);
}

const PERCENT = { min: 0, step: 0.05, show: (value = 0) => `${Math.round(100 * value)}%` };

/**
 * @param {AbortSignal} signal
 * @param {string} name
 * @param {string} label
 * @param {number} max
 * @param {{min: number, step: number, show: (value: number) => string}} [scale]
 */
export function slider(signal, name, label, max, { min, step, show } = PERCENT) {
  const input = h("input", { type: "range", name, min: `${min}`, max: `${max}`, step: `${step}` });
  const figure = h("b", { ariaHidden: "true" });
  input.oninput = () => change({ [name]: input.valueAsNumber });
  settings.watch(signal, (values) => {
    input.value = String(values[name]);
    input.ariaValueText = figure.textContent = show(Number(values[name]));
  });
  return h("label", { className: "slider" }, h("span", {}, label), figure, input);
}

/** From minus the limit to the limit. @type {(signal: AbortSignal, name: string, label: string, limit: number) => HTMLElement} */
export function stepper(signal, name, label, limit) {
  const figure = h("output", { name });
  /** @param {number} by */
  const step = (by) =>
    change({ [name]: Math.max(-limit, Math.min(limit, Number(settings.value?.[name]) + by)) });
  settings.watch(signal, (values) => (figure.value = signed(Number(values[name]))));
  return plusMinus(label, figure, step);
}

/** @type {(label: string, figure: HTMLElement, step: (by: number) => unknown) => HTMLElement} */
export function plusMinus(label, figure, step) {
  return box(
    "field",
    h("span", {}, label),
    box(
      "row stepper",
      iconButton("minus", t("{}: down", label), () => step(-1)),
      figure,
      iconButton("plus", t("{}: up", label), () => step(1)),
    ),
  );
}
