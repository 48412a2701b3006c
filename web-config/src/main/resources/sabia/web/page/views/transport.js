import { h, icon } from "../dom.js";
import { status } from "../state.js";
import { clockTime, t } from "../words.js";
import { picker } from "./controls.js";

/** @param {AbortSignal} signal */
export const modePicker = (signal) =>
  picker(signal, "playing.mode", [
    ["syllable", t("Syllable")],
    ["phrase", t("Line")],
    ["vowel", t("Vowel")],
    ["one-key", t("One key")],
  ]);

/** A button with its name under its sign. @type {(name: Parameters<typeof icon>[0], label: string, onclick: () => unknown, className?: string) => HTMLButtonElement} */
export const tool = (name, label, onclick, className = "") =>
  h("button", { className: `tool ${className}`, onclick }, icon(name), label);

/**
 * Lit while the clock runs that way.
 * @param {AbortSignal} signal
 * @param {"play-along" | "auto-sing"} action
 * @param {(action: "play-along" | "auto-sing") => unknown} press
 */
export function clockButton(signal, action, press) {
  const along = action === "play-along";
  const element = tool(along ? "play" : "voices", along ? t("Play along") : t("Auto-sing"), () =>
    press(action),
  );
  status.watch(signal, ({ melody, clock, backing }) => {
    element.ariaPressed = String(clock === action);
    element.disabled = clock === "stopped" && !melody && !(along && backing !== "none");
  });
  return element;
}

/** How the clock, the backing and the recorder stand. @param {AbortSignal} signal */
export function clockLine(signal) {
  const element = h("small", { className: "clock" });
  status.watch(signal, ({ clock, clockSeconds, backing, recording }) => {
    element.classList.toggle("recording", recording);
    element.textContent = [
      recording && t("Recording"),
      backing === "preparing" && t("Preparing the backing…"),
      clock !== "stopped" ? clockTime(clockSeconds) : backing === "ready" && t("Backing ready"),
    ]
      .filter(Boolean)
      .join(" · ");
  });
  return element;
}
