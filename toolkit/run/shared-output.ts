import { pause, STDOUT, writeAll } from "./descriptor.js";

const CAPACITY = 1 << 16;
const HEADER_BYTES = 8;
const LOCK = 0;
const LENGTH = 1;

/**
 * A buffer for stdout that two threads see. The program's thread fills it, and the other can empty it, so
 * lines appear while the program is busy and survive when it runs out of memory.
 * Each method returns false when the reader has gone.
 */
export class SharedOutput {
  readonly memory: SharedArrayBuffer;
  readonly #header: Int32Array;
  readonly #bytes: Buffer;

  constructor(memory = new SharedArrayBuffer(HEADER_BYTES + CAPACITY)) {
    this.memory = memory;
    this.#header = new Int32Array(memory, 0, 2);
    this.#bytes = Buffer.from(memory, HEADER_BYTES);
  }

  write(text: string): boolean {
    while (!this.#lock()) pause(1);
    try {
      const mostBytes = text.length * 3;
      if (this.#header[LENGTH] + mostBytes > CAPACITY && !this.flush()) return false;
      if (mostBytes > CAPACITY) return writeAll(STDOUT, text);
      this.#header[LENGTH] += this.#bytes.write(text, this.#header[LENGTH]);
      return true;
    } finally {
      Atomics.store(this.#header, LOCK, 0);
    }
  }

  /** Empties the buffer, unless the other thread is using it. */
  tryFlush(): boolean {
    if (!this.#lock()) return true;
    try {
      return this.flush();
    } finally {
      Atomics.store(this.#header, LOCK, 0);
    }
  }

  /** For the holder of the lock, or for when the other thread has stopped. */
  flush(): boolean {
    const isOpen = writeAll(STDOUT, this.#bytes.subarray(0, this.#header[LENGTH]));
    this.#header[LENGTH] = 0;
    return isOpen;
  }

  #lock(): boolean {
    return Atomics.compareExchange(this.#header, LOCK, 0, 1) === 0;
  }
}
