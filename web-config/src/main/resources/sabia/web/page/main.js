import { paired, Refusal } from "./api.js";
import { fill, h, icon } from "./dom.js";
import { connected, follow } from "./live.js";
import { toast, toasts } from "./overlay.js";
import { hush, listening, wake } from "./sound.js";
import { status } from "./state.js";
import { pairingView } from "./views/pairing.js";
import { performView } from "./views/perform.js";
import { setListsView } from "./views/set-lists.js";
import { songsView } from "./views/songs.js";
import { stageView } from "./views/stage.js";
import { voicesView } from "./views/voices.js";
import { language, loadMessages, t } from "./words.js";

/**
 * By the address, as in `#song/12`: the tab that each view is under, if any, and what draws it. The
 * signal tells a view that it has been left.
 * @type {Map<string, [string, (signal: AbortSignal, argument: string) => Node]>}
 */
const VIEWS = new Map([
  ["stage", ["stage", stageView]],
  ["perform", ["", performView]],
  ["songs", ["songs", songsView]],
  ["song", ["songs", later(() => import("./views/editor.js"))]],
  ["set-lists", ["songs", setListsView]],
  ["voices", ["voices", voicesView]],
  ["record", ["voices", later(() => import("./record/view.js"))]],
  ["melody", ["songs", later(() => import("./record/melody.js"))]],
  ["settings", ["settings", later(() => import("./views/settings.js"))]],
]);

/**
 * A view that is fetched when it is first opened.
 * @param {() => Promise<{view: (signal: AbortSignal, argument: string) => Node}>} load
 * @returns {(signal: AbortSignal, argument: string) => Node}
 */
function later(load) {
  return (signal, argument) => {
    const place = h("div");
    load().then(
      ({ view }) => signal.aborted || place.replaceWith(view(signal, argument)),
      // A browser does not fetch a module again once that has failed.
      () =>
        toast(t("The instrument does not answer."), {
          label: t("Try again"),
          run: () => location.reload(),
        }),
    );
    return place;
  };
}

const tabs = /** @type {const} */ ([
  ["stage", "Stage"],
  ["songs", "Songs"],
  ["voices", "Voices"],
  ["settings", "Settings"],
]).map(([name, label]) => h("a", { href: `#${name}` }, icon(name), t(label)));

const always = new AbortController().signal;
const offline = h("p", { className: "offline", role: "alert", hidden: true }, t("Reconnecting…"));
const main = h("main");
const nav = h("nav", { hidden: true }, ...tabs);
let life = new AbortController();

function show() {
  life.abort();
  life = new AbortController();
  hush();
  const [name, argument = ""] = location.hash.slice(1).split("/");
  const [tab, view] = VIEWS.get(name) ?? ["stage", stageView];
  for (const link of tabs) link.ariaCurrent = link.hash === `#${tab}` ? "page" : null;
  nav.hidden = !paired.value || !tab;
  fill(main, (paired.value ? view : pairingView)(life.signal, argument)).scrollTop = 0;
}

/** With no sound card the page plays the sound, until the player says otherwise. */
function listenWithoutCard() {
  let hadCard = true;
  status.watch(always, ({ card }) => {
    if (hadCard !== (card !== null)) listening.value = hadCard;
    hadCard = card !== null;
  });
  for (const gesture of ["pointerdown", "pointerup", "keydown"]) {
    addEventListener(gesture, () => listening.value && wake(), { capture: true });
  }
}

document.documentElement.lang = language;
document.body.append(offline, main, toasts, nav);
// So no handler needs to catch a refusal, unless it has something better to do with it.
addEventListener("unhandledrejection", (event) => {
  if (event.reason instanceof Refusal) {
    event.preventDefault();
    toast(event.reason.message);
  }
});
addEventListener("hashchange", show);
paired.watch(always, show);
connected.watch(always, (is) => (offline.hidden = is || paired.value === false));
paired.watch(always, (is) => (offline.hidden ||= !is));
listenWithoutCard();
loadMessages().finally(() => follow(always));
