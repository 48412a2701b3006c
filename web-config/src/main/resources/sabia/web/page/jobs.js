// The instrument's long work, which goes on whether or not a page is watching.
/** @import { Job } from "./types.js" */
import { api, pause, serial } from "./api.js";
import { button } from "./dom.js";
import { t } from "./words.js";

/** Calls the work off; its watcher then sees it end. @type {(route: string) => HTMLButtonElement} */
export function cancelButton(route) {
  const element = button(
    t("Cancel"),
    async () => {
      await api("DELETE", route);
      element.disabled = true;
    },
    "quiet",
  );
  return element;
}

const POLL_MILLIS = 500;

/**
 * Shows how it stands, until it ends. Call what this returns to look again.
 * @param {AbortSignal} signal
 * @param {string} route
 * @param {(job: Job) => void} show
 */
export function jobWatcher(signal, route, show) {
  return serial(async () => {
    while (!signal.aborted) {
      /** @type {Job | null} */
      const job = await api("GET", route).catch(() => null);
      if (job) show(job);
      if (job && job.state !== "running") return;
      await pause(POLL_MILLIS);
    }
  });
}
