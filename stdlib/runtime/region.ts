import { isRecording, onUndo, willWrite } from "./journal.js";
import { trap } from "./trap.js";

export const PAGE_SIZE = 0x1_0000;

/** What a failed `grow` returns. */
const CANNOT_GROW = 0xffff_ffff_ffff_ffffn;
/** moc's default for `--max-stable-pages`, which all the regions of a canister share. */
const PAGE_LIMIT = 0x1_0000;
const PAGES_PER_BLOCK = 128;
const BOOKKEEPING_PAGES = 16;
const FIRST_REGION_ID = 16;
const REGION_ID_LIMIT = 0x7fff;

function roundToBlocks(pageCount: number): number {
  return Math.ceil(pageCount / PAGES_PER_BLOCK) * PAGES_PER_BLOCK;
}

/** One canister's stable memory: the budget that its regions share. */
export class StableMemory {
  /** Zero until the first region is made. */
  nextRegionId = 0;
  /** The pages set aside for all regions, in whole blocks. */
  reservedPages = 0;
  /** What `ExperimentalStableMemory` reads and writes. */
  readonly unstructured: Region = new Region(this, 0);

  newRegion(): Region {
    const id = Math.max(this.nextRegionId, FIRST_REGION_ID);
    if (id === REGION_ID_LIMIT) trap("Region error: out of regions");
    willWrite(this, "nextRegionId");
    this.nextRegionId = id + 1;
    return new Region(this, id);
  }

  /** The pages that a canister would hold on chain. */
  get physicalPages(): number {
    return this.nextRegionId === 0 ? this.unstructured.pageCount : BOOKKEEPING_PAGES + this.reservedPages;
  }
}

/** Motoko's `Region`: zeroed memory that grows by pages. A page takes up space once it is written. */
export class Region {
  readonly memory: StableMemory;
  readonly id: number;
  pageCount = 0;
  /** The written pages, by number. */
  readonly pages = new Map<number, Uint8Array>();

  constructor(memory: StableMemory, id: number) {
    this.memory = memory;
    this.id = id;
  }

  /** Returns the previous number of pages, or the largest Nat64 if there is no room. */
  grow(extraPages: bigint): bigint {
    const { memory, pageCount } = this;
    const grown = pageCount + Number(extraPages);
    const reserved = memory.reservedPages + roundToBlocks(grown) - roundToBlocks(pageCount);
    if ((memory.nextRegionId === 0 ? grown : BOOKKEEPING_PAGES + reserved) > PAGE_LIMIT) return CANNOT_GROW;
    willWrite(memory, "reservedPages");
    willWrite(this, "pageCount");
    memory.reservedPages = reserved;
    this.pageCount = grown;
    return BigInt(pageCount);
  }

  /** `offset` as a number; traps unless `length` bytes from there are within the region. */
  checkRange(offset: bigint, length: number): number {
    const start = Number(offset);
    if (start + Math.max(length, 1) <= this.pageCount * PAGE_SIZE) return start;
    const prefix = this.id === 0 ? "StableMemory" : "Region error:";
    if (length <= 1) trap(`${prefix} offset out of bounds`);
    trap(
      offset + BigInt(length) > CANNOT_GROW ? `${prefix} range overflow` : `${prefix} range out of bounds`,
    );
  }

  /** Fills `target` with the bytes from `start`, which `checkRange` has given. */
  read(start: number, target: Uint8Array): void {
    for (let done = 0; done < target.length;) {
      const within = (start + done) % PAGE_SIZE;
      const count = Math.min(target.length - done, PAGE_SIZE - within);
      const page = this.pages.get(Math.floor((start + done) / PAGE_SIZE));
      if (page === undefined) target.fill(0, done, done + count);
      else copyBytes(page, within, target, done, count);
      done += count;
    }
  }

  /** Writes `source` at `start`, which `checkRange` has given. */
  write(start: number, source: Uint8Array): void {
    for (let done = 0; done < source.length;) {
      const within = (start + done) % PAGE_SIZE;
      const count = Math.min(source.length - done, PAGE_SIZE - within);
      const page = this.#writablePage(Math.floor((start + done) / PAGE_SIZE));
      if (isRecording()) {
        const previous = page.slice(within, within + count);
        onUndo(() => page.set(previous, within));
      }
      copyBytes(source, done, page, within, count);
      done += count;
    }
  }

  #writablePage(pageNumber: number): Uint8Array {
    let page = this.pages.get(pageNumber);
    if (page === undefined) {
      page = new Uint8Array(PAGE_SIZE);
      this.pages.set(pageNumber, page);
      onUndo(() => this.pages.delete(pageNumber));
    }
    return page;
  }
}

function copyBytes(source: Uint8Array, from: number, target: Uint8Array, to: number, count: number): void {
  // For a few bytes a loop beats making a view.
  if (count > 32) target.set(source.subarray(from, from + count), to);
  else for (let index = 0; index < count; index++) target[to + index] = source[from + index];
}
