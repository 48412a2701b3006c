import { Observable } from "./observable.js";
import { t, told } from "./words.js";

/** Null until the instrument has said. @type {Observable<boolean | null>} */
export const paired = new Observable(/** @type {boolean | null} */ (null));

/** A sentence for the player. The status is 0 if there was no answer. */
export class Refusal extends Error {
  /** @param {string} sentence @param {number} status */
  constructor(sentence, status) {
    super(sentence);
    this.status = status;
  }
}

/**
 * Calls a route, and resolves to its JSON, or to its bytes if it answers with anything else.
 * @param {string} method
 * @param {string} path
 * @param {object} [body] sent as JSON
 * @returns {Promise<any>}
 */
export async function api(method, path, body) {
  let response, answer;
  try {
    response = await fetch(`/api/${path}`, { method, ...encode(method, body) });
    const json = response.headers.get("Content-Type")?.includes("json");
    answer = await (json ? response.json() : response.arrayBuffer());
  } catch {
    throw new Refusal(t("The instrument does not answer."), 0);
  }
  return accepted(response, answer);
}

/** @type {(response: {status: number, statusText: string}, answer: any) => any} */
function accepted({ status, statusText }, answer) {
  if (status === 401) paired.value = false;
  if (status >= 300) throw new Refusal(told(answer?.error ?? statusText), status);
  return answer;
}

/**
 * Posts a file, and resolves to the answer's JSON. Unlike fetch, this tells how much has been sent.
 * @param {string} path
 * @param {File} file
 * @param {number} maxMegabytes
 * @param {(part: number) => unknown} [progress] from 0 to 1
 * @param {AbortSignal} [signal] calls it off
 * @returns {Promise<any>}
 */
export async function upload(path, file, maxMegabytes, progress, signal) {
  if (file.size >= maxMegabytes * 2 ** 20)
    throw new Refusal(t("{} is over the limit of {} MB.", file.name, maxMegabytes), 413);
  const form = new FormData();
  form.append("file", file);
  const request = new XMLHttpRequest();
  request.open("POST", `/api/${path}`);
  request.responseType = "json";
  request.upload.onprogress = ({ loaded, total }) => progress?.(loaded / total);
  signal?.addEventListener("abort", () => request.abort());
  progress?.(0);
  await new Promise((resolve) => {
    request.onloadend = resolve;
    if (signal?.aborted) resolve(null);
    else request.send(form);
  });
  if (signal?.aborted) throw new Refusal(t("Cancelled."), 0);
  if (request.status === 0) throw new Refusal(t("The instrument does not answer."), 0);
  return accepted(request, request.response);
}

/** @type {(method: string, body?: object) => RequestInit} */
function encode(method, body) {
  return {
    body: JSON.stringify(body),
    headers: body ? { "Content-Type": "application/json" } : {},
    signal: AbortSignal.timeout(method === "GET" ? 15_000 : 90_000),
  };
}

/** @type {(millis: number) => Promise<void>} */
export const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

/**
 * Wraps work so that one run goes at a time, and all the calls made meanwhile bring one more.
 * @param {() => Promise<unknown>} work
 */
export function serial(work) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    try {
      while (wanted) {
        wanted = false;
        await work();
      }
    } finally {
      running = false;
    }
  };
}
