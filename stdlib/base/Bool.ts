export {
  compare,
  equal,
  logicalAnd as logand,
  logicalNot as lognot,
  logicalOr as logor,
  logicalXor as logxor,
  logicalXor as notEqual,
  toText,
  type Bool,
} from "../core/Bool.js";
