// Guided recording: `#record` begins one or lists those begun, and `#record/NAME` goes on with one.
import { api } from "../api.js";
import { box, card, fill, h, iconButton } from "../dom.js";
import { confirm } from "../overlay.js";
import { t, told } from "../words.js";
import { say } from "./phrases.js";
import { scriptView } from "./script.js";
import { startCard } from "./start.js";

/** @typedef {{name: string, singer: string, recorded: number, total: number, fault: string | null}} Begun */

/** @type {(signal: AbortSignal, name: string) => Node} */
export function view(signal, name) {
  if (name) return scriptView(signal, `recordings/${name}`);
  const begun = box("stack");
  /** @type {string[]} */
  const names = [];
  async function list() {
    /** @type {Begun[]} */
    const all = await api("GET", "recordings");
    names.splice(0, names.length, ...all.map((each) => each.name));
    const rows = h("ul", { className: "list" }, ...all.map((each) => row(each, list)));
    fill(begun, all.length > 0 && card(say("Go on with"), rows));
  }
  list();
  return box("page", h("h1", {}, say("Your own voice")), begun, startCard(signal, names));
}

/** @type {(recording: Begun, changed: () => unknown) => HTMLElement} */
function row({ name, singer, recorded, total, fault }, changed) {
  const path = encodeURIComponent(name);
  const remove = () => api("DELETE", `recordings/${path}`).then(changed);
  const warning = say("The recordings go for good. A voice that was built from them stays.");
  const about = fault ? told(fault) : `${singer} · ${say("{} of {} lines", recorded, total)}`;
  return h(
    "li",
    {},
    h("a", { href: `#record/${path}` }, h("b", {}, name), h("small", {}, about)),
    iconButton("close", t("Remove {}", name), () => confirm(name, warning, t("Remove"), remove)),
  );
}
