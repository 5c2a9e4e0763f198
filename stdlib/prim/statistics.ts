import { currentHost } from "../runtime/host.js";

// These describe a Wasm heap and its collector. There is neither here, so they read zero.
export {
  unmeasured as rts_callback_table_count,
  unmeasured as rts_callback_table_size,
  unmeasured as rts_collector_instructions,
  unmeasured as rts_heap_size,
  unmeasured as rts_lifetime_instructions,
  unmeasured as rts_max_live_size,
  unmeasured as rts_max_stack_size,
  unmeasured as rts_memory_size,
  unmeasured as rts_mutator_instructions,
  unmeasured as rts_reclaimed,
  unmeasured as rts_total_allocation,
  unmeasured as rts_upgrade_instructions,
  rts_stable_memory_size as rts_logical_stable_memory_size,
};

function unmeasured(): bigint {
  return 0n;
}

export function rts_stable_memory_size(): bigint {
  return BigInt(currentHost().stableMemory.physicalPages);
}

export function rts_version(): string {
  return "0.1";
}
