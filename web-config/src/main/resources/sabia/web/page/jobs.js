// The instrument's long work, which goes on whether or not a page is watching.
/** @import { Job } from "./types.js" */
import { api, pause, serial } from "./api.js";

const POLL_MILLIS = 500;

/**
 * Shows how it stands, until it ends. Call what this returns to look again.
 * @param {AbortSignal} signal
 * @param {"render" | "import"} route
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
