import { Refusal, upload } from "../api.js";
import { box, button, card, download, filePicker, fill, h, meter } from "../dom.js";
import { panel } from "../overlay.js";
import { t, told } from "../words.js";

const MAX_MEGABYTES = 32 << 10;

export function backupCard() {
  const report = h("div", { className: "stack", role: "status" });

  /** @param {File} file */
  async function restore(file) {
    const life = new AbortController();
    const sending = box("");
    const cancel = button(t("Cancel"), () => life.abort(), "quiet");
    fill(report, sending, cancel);
    /** @param {number} part */
    const progress = (part) => {
      // Once it has all been sent, the restoring goes on to its end.
      cancel.hidden = part === 1;
      fill(
        sending,
        part < 1 ? meter(t("Sending {}…", file.name), part) : meter(t("Reading {}…", file.name)),
      );
    };
    try {
      /** @type {{added: number, present: number, files: number, faults: string[]}} */
      const { added, present, files, faults } = await upload(
        "backup",
        file,
        MAX_MEGABYTES,
        progress,
        life.signal,
      );
      fill(
        report,
        h(
          "p",
          { className: "good" },
          t("Restored. Songs added: {}; already here: {}.", added, present),
        ),
        files > 0 &&
          h("p", { className: "good" }, t("Voices, takes and other files added: {}.", files)),
        ...faults.map((fault) => h("p", { className: "problem" }, told(fault))),
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(report, h("p", { className: "problem" }, error.message));
    }
  }

  /** @param {File[]} files */
  const confirm = ([file]) =>
    panel(file.name, (_, close) => [
      h(
        "p",
        {},
        t("Its songs, set lists and voices are added to yours, and its settings replace yours."),
      ),
      button(
        t("Restore"),
        () => {
          close();
          return restore(file);
        },
        "primary",
      ),
    ]);

  return card(
    t("Backup"),
    h(
      "p",
      { className: "hint" },
      t("Songs, backings, set lists, voices, takes and settings, in one file."),
    ),
    box(
      "row even",
      download(t("Download"), "backup"),
      filePicker(t("Restore"), { accept: ".zip" }, confirm),
    ),
    report,
  );
}
