// Bit counts and tests. They read only a value's own bits, so NatN and IntN share each function.
import { trap } from "../runtime/trap.js";
import { intToNat32Wrap } from "./conversions.js";

export {
  popcnt8 as popcntNat8,
  popcnt8 as popcntInt8,
  popcnt16 as popcntNat16,
  popcnt16 as popcntInt16,
  popcnt32 as popcntNat32,
  popcnt32 as popcntInt32,
  popcnt64 as popcntNat64,
  popcnt64 as popcntInt64,
  clz8 as clzNat8,
  clz8 as clzInt8,
  clz16 as clzNat16,
  clz16 as clzInt16,
  clz32 as clzNat32,
  clz32 as clzInt32,
  clz64 as clzNat64,
  clz64 as clzInt64,
  ctz8 as ctzNat8,
  ctz8 as ctzInt8,
  ctz16 as ctzNat16,
  ctz16 as ctzInt16,
  ctz32 as ctzNat32,
  ctz32 as ctzInt32,
  ctz64 as ctzNat64,
  ctz64 as ctzInt64,
  btst8 as btstNat8,
  btst8 as btstInt8,
  btst16 as btstNat16,
  btst16 as btstInt16,
  btst32 as btstNat32,
  btst32 as btstInt32,
  btst64 as btstNat64,
  btst64 as btstInt64,
  explode16 as explodeNat16,
  explode16 as explodeInt16,
  explode32 as explodeNat32,
  explode32 as explodeInt32,
  explode64 as explodeNat64,
  explode64 as explodeInt64,
};

export function shiftLeft(value: bigint, shift: number): bigint {
  try {
    return value << BigInt(shift);
  } catch {
    trap("Cannot grow memory");
  }
}

export function shiftRight(value: bigint, shift: number): bigint {
  return value >> BigInt(shift);
}

function high(value: bigint): number {
  return intToNat32Wrap(value >> 32n);
}

function popcnt8(value: number): number {
  return popcnt32(value & 0xff);
}

function popcnt16(value: number): number {
  return popcnt32(value & 0xffff);
}

function popcnt32(value: number): number {
  const pairs = value - ((value >>> 1) & 0x5555_5555);
  const nibbles = (pairs & 0x3333_3333) + ((pairs >>> 2) & 0x3333_3333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f_0f0f, 0x0101_0101) >>> 24;
}

function popcnt64(value: bigint): bigint {
  return BigInt(popcnt32(high(value)) + popcnt32(intToNat32Wrap(value)));
}

function clz8(value: number): number {
  return Math.clz32(value & 0xff) - 24;
}

function clz16(value: number): number {
  return Math.clz32(value & 0xffff) - 16;
}

function clz32(value: number): number {
  return Math.clz32(value);
}

function clz64(value: bigint): bigint {
  const upper = high(value);
  return BigInt(upper === 0 ? 32 + Math.clz32(intToNat32Wrap(value)) : Math.clz32(upper));
}

function ctz8(value: number): number {
  return ctz32(value | 0x100);
}

function ctz16(value: number): number {
  return ctz32(value | 0x1_0000);
}

function ctz32(value: number): number {
  return 32 - Math.clz32(~value & (value - 1));
}

function ctz64(value: bigint): bigint {
  const lower = intToNat32Wrap(value);
  return BigInt(lower === 0 ? 32 + ctz32(high(value)) : ctz32(lower));
}

function btst8(value: number, position: number): boolean {
  return btst32(value, position & 7);
}

function btst16(value: number, position: number): boolean {
  return btst32(value, position & 15);
}

function btst32(value: number, position: number): boolean {
  return ((value >>> position) & 1) === 1;
}

function btst64(value: bigint, position: bigint): boolean {
  return ((value >> (position & 63n)) & 1n) === 1n;
}

type FourBytes = readonly [number, number, number, number];

function explode16(value: number): readonly [number, number] {
  return [(value >> 8) & 0xff, value & 0xff];
}

function explode32(value: number): FourBytes {
  return [value >>> 24, (value >> 16) & 0xff, (value >> 8) & 0xff, value & 0xff];
}

function explode64(value: bigint): readonly [...FourBytes, ...FourBytes] {
  return [...explode32(high(value)), ...explode32(intToNat32Wrap(value))];
}
