// The live channel. It comes back by itself.
import { api, paired } from "./api.js";
import { Observable } from "./observable.js";
import { listening, stream } from "./sound.js";
import { forgetMarks, receive } from "./state.js";

const SILENCE_MILLIS = 6000;
const RETRY_MILLIS = 700;

/** Null until the first try has ended. */
export const connected = new Observable(/** @type {boolean | null} */ (null));

/** @type {WebSocket | null} */
let socket = null;
let timer = 0;
let sentAt = 0;

/** @param {object} message */
export function send(message) {
  if (socket?.readyState === WebSocket.OPEN) {
    socket.send(JSON.stringify(message));
    sentAt = performance.now();
  }
}

/** @param {AbortSignal} signal */
export function follow(signal) {
  listening.watch(signal, (listen) => send({ listen }));
  paired.watch(signal, (is) => is && !socket && open());
  return connect();
}

/** A refused socket does not say why, so the pairing is asked about first. */
async function connect() {
  try {
    paired.value = (await api("GET", "pairing")).paired;
    if (paired.value && !socket) open();
  } catch {
    drop();
  }
}

function open() {
  socket = new WebSocket(`ws://${location.host}/api/live`);
  socket.binaryType = "arraybuffer";
  socket.onclose = drop;
  socket.onopen = () => {
    forgetMarks();
    send({ listen: listening.value });
    // A Pi with no network does not know the date, and its takes are to have one.
    api("PUT", "time", { now: new Date().toISOString() }).catch(() => false);
  };
  socket.onmessage = ({ data }) => {
    after(SILENCE_MILLIS, drop);
    // Sent from here, since a browser slows the timers of a page that is not in front.
    if (performance.now() - sentAt > 1500) send({});
    if (typeof data !== "string") return stream(data);
    connected.value = true;
    receive(JSON.parse(data));
  };
  after(SILENCE_MILLIS, drop);
}

function drop() {
  if (socket) {
    socket.onclose = socket.onmessage = null;
    socket.close();
    socket = null;
  }
  connected.value = false;
  after(RETRY_MILLIS, connect);
}

/** @type {(millis: number, next: () => unknown) => void} */
function after(millis, next) {
  clearTimeout(timer);
  timer = setTimeout(next, millis);
}
