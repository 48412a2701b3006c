import { h } from "./dom.js";
import { wake } from "./sound.js";

const FRAME_MILLIS = 1000;

/**
 * Keeps the screen on until the signal. Only a secure page may ask for that, which here means on
 * localhost; any other plays a video that nobody sees or hears.
 * @param {AbortSignal} signal
 */
export function keepAwake(signal) {
  if (!navigator.wakeLock) return playNothing(signal);
  const ask = () =>
    navigator.wakeLock.request("screen").then(
      (lock) =>
        signal.aborted ? lock.release() : signal.addEventListener("abort", () => lock.release()),
      () => false,
    );
  document.addEventListener("visibilitychange", () => document.hidden || ask(), { signal });
  ask();
}

/**
 * Chromium and Firefox stay awake for a live stream of any size. Safari also wants a sound track
 * that is not muted, which only a touch or a key can start.
 * @param {AbortSignal} signal
 */
function playNothing(signal) {
  const canvas = h("canvas", { width: 16, height: 16 });
  const paint = canvas.getContext("2d");
  const stream = canvas.captureStream();
  const video = h("video", {
    className: "awake",
    muted: true,
    playsInline: true,
    srcObject: stream,
    ariaHidden: "true",
  });
  const draw = () => paint?.fillRect(0, 0, 16, 16);
  const timer = setInterval(draw, FRAME_MILLIS);
  const play = () => video.play().catch(() => false);
  const touched = () => {
    if (video.muted) {
      const [silence] = wake().createMediaStreamDestination().stream.getAudioTracks();
      stream.addTrack(silence);
      video.muted = false;
    }
    // An iPhone plays one thing at a time, and a take that is being heard comes first.
    if (document.querySelector("audio")?.paused !== false) play();
  };
  for (const gesture of ["click", "keydown"])
    addEventListener(gesture, touched, { signal, capture: true });
  document.addEventListener("visibilitychange", () => document.hidden || play(), { signal });
  signal.addEventListener("abort", () => {
    clearInterval(timer);
    stream.getTracks().forEach((track) => track.stop());
    video.remove();
  });
  document.body.append(video);
  draw();
  play();
}
