/**
 * A value that can be watched.
 * @template T
 */
export class Observable {
  #value;
  #changes = new EventTarget();

  /** @param {T} value */
  constructor(value) {
    this.#value = value;
  }

  get value() {
    return this.#value;
  }

  set value(next) {
    if (next !== this.#value) {
      this.#value = next;
      this.#changes.dispatchEvent(new Event("change"));
    }
  }

  /**
   * Shows the value now and after each change, whenever there is one, until the signal.
   * @param {AbortSignal} signal
   * @param {(value: NonNullable<T>) => void} show
   */
  watch(signal, show) {
    const run = () => {
      if (this.#value !== null && this.#value !== undefined) show(this.#value);
    };
    this.#changes.addEventListener("change", run, { signal });
    run();
  }
}
