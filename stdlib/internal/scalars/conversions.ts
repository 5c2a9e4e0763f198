// The conversions between widths that are not neighbours. The primitives check nothing but the
// target's range and trap alike, so one step does what a chain of them would.
export {
  nat16ToNat8 as nat32ToNat8,
  natToNat8 as nat64ToNat8,
  natToNat16 as nat64ToNat16,
  nat8ToNat16 as nat8ToNat32,
  nat8ToNat as nat8ToNat64,
  nat16ToNat as nat16ToNat64,
  int16ToInt8 as int32ToInt8,
  intToInt8 as int64ToInt8,
  intToInt16 as int64ToInt16,
  int8ToInt16 as int8ToInt32,
  int8ToInt as int8ToInt64,
  int16ToInt as int16ToInt64,
} from "../../prim/conversions.js";
