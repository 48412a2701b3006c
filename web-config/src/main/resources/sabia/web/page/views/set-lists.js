/** @import { Library, SetList } from "../types.js" */
import { api } from "../api.js";
import { box, button, fill, h, icon, iconButton } from "../dom.js";
import { panel, toast } from "../overlay.js";
import { reorderable } from "../reorder.js";
import { library, loadLibrary } from "../state.js";
import { t } from "../words.js";
import { ownKeyAndTempo, songsHeading, songsLike } from "./songs.js";

/** @typedef {(lists: SetList[]) => unknown} Edit */

/** @param {SetList} list */
export function setListName({ name, automatic }) {
  return !automatic ? name : name === "All songs" ? t("All songs") : t("Other songs");
}

/** Edits take turns, each on what the one before left, so that quick taps all count. */
let queue = Promise.resolve();

/** @param {Edit} edit */
function save(edit) {
  const turn = queue.then(async () => {
    if (!library.value) return;
    const { revision, setLists } = library.value;
    const own = structuredClone(setLists.filter((list) => !list.automatic));
    edit(own);
    try {
      library.value = {
        ...library.value,
        ...(await api("PUT", "set-lists", { revision, setLists: own })),
      };
    } catch (error) {
      await loadLibrary();
      throw error;
    }
  });
  queue = turn.catch(() => undefined);
  return turn;
}

/** @type {(items: unknown[], from: number, to: number) => unknown} */
const move = (items, from, to) => items.splice(to, 0, ...items.splice(from, 1));

/** @param {AbortSignal} signal */
export function setListsView(signal) {
  const lists = box("stack");
  let shown = "";
  library.watch(signal, (all) => {
    // Drawing again would take away a name that is being typed.
    if (shown === JSON.stringify(all)) return;
    shown = JSON.stringify(all);
    const focused = document.activeElement?.ariaLabel;
    fill(lists, ...all.setLists.map((list, bank) => listCard(list, bank, all)));
    [...lists.querySelectorAll("button")].find((b) => focused && b.ariaLabel === focused)?.focus();
  });
  const add = async () => {
    let bank = 0;
    await save(
      (own) =>
        (bank =
          own.push({ name: t("Set list {}", own.length + 1), songIds: [], automatic: false }) - 1),
    );
    lists.children[bank]?.scrollIntoView({ block: "start" });
    openAdder(bank);
  };
  return box(
    "page",
    songsHeading("#set-lists"),
    lists,
    h(
      "p",
      { className: "hint" },
      t("Bank select picks a set list, and program change a song by its number."),
    ),
    box("row even dock", button(t("New set list"), add, "primary")),
  );
}

/** @type {(list: SetList, bank: number, all: Library) => HTMLElement} */
function listCard(list, bank, { songs }) {
  const byId = new Map(songs.map((song) => [song.id, song]));
  /** @type {(edit: (ids: string[]) => unknown) => Promise<void>} */
  const editIds = (edit) => save((own) => edit(own[bank].songIds));
  /** @param {number} program */
  const play = async (program) => {
    await api("PUT", "position", { songId: list.songIds[program], setList: bank, program });
    location.hash = "perform";
  };

  const rows = list.songIds.map((id, i) => {
    const song = byId.get(id);
    const title = song?.title ?? t("(deleted song)");
    const name = h(
      "button",
      { className: "entry", disabled: !song, onclick: () => play(i) },
      h("span", {}, title),
      song && h("small", {}, ownKeyAndTempo(song)),
    );
    const row = h("li", {}, h("i", {}, String(i + 1)), name);
    if (!list.automatic) {
      const handle = iconButton("grip", t("Move {}", title), () => false);
      reorderable(row, handle, (from, to) => editIds((ids) => move(ids, from, to)));
      const takeOut = async () => {
        await editIds((ids) => ids.splice(i, 1));
        toast(t("Took out “{}”.", title), {
          label: t("Undo"),
          run: () => editIds((ids) => ids.splice(i, 0, id)),
        });
      };
      row.append(iconButton("close", t("Take out {}", title), takeOut), handle);
    }
    return row;
  });
  const first = list.songIds.findIndex((id) => byId.has(id));
  const start = h(
    "button",
    { disabled: first < 0, onclick: () => play(first) },
    icon("play"),
    t("Play this list"),
  );
  const number = h("small", {}, t("Bank {}", bank));
  const order = h("ol", { className: "list" }, ...rows);
  if (list.automatic) {
    const own = () =>
      save((lists) => lists.push({ ...list, name: t("Set list {}", lists.length + 1) }));
    return box(
      "card",
      box("row", h("h2", {}, setListName(list)), number),
      start,
      order,
      button(t("Arrange as a set list"), own, "quiet"),
    );
  }

  const name = h("input", { value: list.name, maxLength: 100, ariaLabel: t("Name") });
  name.onchange = () => save((own) => (own[bank].name = name.value));
  const add = h("button", { onclick: () => openAdder(bank) }, icon("plus"), t("Add songs"));
  const remove = async () => {
    await save((own) => own.splice(bank, 1));
    toast(t("Deleted “{}”.", list.name), {
      label: t("Undo"),
      run: () => save((own) => own.splice(bank, 0, list)),
    });
  };
  return box(
    "card",
    box("row", name, number),
    start,
    order,
    add,
    box(
      "row wrap",
      bank > 0 && button(t("Move up"), () => save((own) => move(own, bank, bank - 1)), "quiet"),
      button(t("Delete"), remove, "quiet danger"),
    ),
  );
}

const MOST_FOUND = 100;

/** It stays open, so that a whole set can be picked in its order. @param {number} bank */
function openAdder(bank) {
  panel(t("Add songs"), (signal) => {
    const search = h("input", { type: "search", placeholder: t("Search"), ariaLabel: t("Search") });
    const found = h("ul", { className: "list found" });
    /** @param {string} id */
    const add = (id) => {
      if (document.activeElement === search) search.select();
      return save((own) => own[bank].songIds.push(id));
    };
    /** @type {Map<string, HTMLElement>} */
    const marks = new Map();
    let shown = "";
    const show = () => {
      const songs = songsLike(search.value).slice(0, MOST_FOUND);
      // Drawing the rows again would lose a tap that is under way.
      if (shown !== JSON.stringify(songs)) {
        shown = JSON.stringify(songs);
        marks.clear();
        const rows = songs.map(({ id, title }) => {
          marks.set(id, h("i"));
          const entry = h(
            "button",
            { className: "entry", ariaLabel: t("Add {}", title), onclick: () => add(id) },
            title,
          );
          return h("li", {}, entry, marks.get(id));
        });
        fill(
          found,
          ...rows,
          rows.length === 0 && h("li", { className: "hint" }, t("No songs here.")),
        );
      }
      const ids = library.value?.setLists[bank]?.songIds ?? [];
      for (const [id, mark] of marks)
        fill(mark, ids.flatMap((one, i) => (one === id ? [i + 1] : [])).join(", "));
    };
    search.oninput = show;
    search.onkeydown = ({ key }) => {
      const [best] = songsLike(search.value);
      if (key === "Enter" && search.value && best) add(best.id);
    };
    library.watch(signal, show);
    return [search, found];
  });
}
