// Runs on the browser's audio thread, and hands the microphone's sound over in blocks.

/** @type {any} */
const scope = globalThis;

scope.registerProcessor(
  "blocks",
  class extends scope.AudioWorkletProcessor {
    /** @param {{processorOptions: {frames: number}}} options */
    constructor({ processorOptions }) {
      super();
      this.block = [0, 1].map(() => new Float32Array(processorOptions.frames));
      this.filled = 0;
    }

    /** @param {Float32Array[][]} inputs */
    process([channels]) {
      for (let i = 0; i < (channels[0]?.length ?? 0); i++) {
        this.block[0][this.filled] = channels[0][i];
        this.block[1][this.filled] = (channels[1] ?? channels[0])[i];
        this.filled = (this.filled + 1) % this.block[0].length;
        if (this.filled === 0) this.port.postMessage(this.block);
      }
      return true;
    }
  },
);
