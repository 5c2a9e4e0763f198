export {
  cyclesAccept as accept,
  cyclesAvailable as available,
  cyclesBalance as balance,
  cyclesBurn as burn,
  cyclesRefunded as refunded,
} from "../prim/cycles.js";
