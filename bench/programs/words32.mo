// Nat32 arithmetic over the bytes of a Blob: the CRC-32 and Adler-32 checksums.
import Array "mo:core/Array";
import Blob "mo:core/Blob";
import Debug "mo:core/Debug";
import Nat "mo:core/Nat";
import Nat8 "mo:core/Nat8";
import Nat32 "mo:core/Nat32";

let table = Array.tabulate<Nat32>(
  256,
  func byte {
    var entry = Nat.toNat32(byte);
    for (_ in Nat.range(0, 8)) entry := if (entry & 1 == 1) (entry >> 1) ^ 0xedb8_8320 else entry >> 1;
    entry;
  },
);

func crc(bytes : Blob, start : Nat32) : Nat32 {
  var state = ^start;
  for (byte in bytes.values()) state := table[Nat32.toNat((state ^ Nat8.toNat32(byte)) & 0xff)] ^ (state >> 8);
  ^state;
};

func adler(bytes : Blob) : Nat32 {
  var low : Nat32 = 1;
  var high : Nat32 = 0;
  for (byte in bytes.values()) {
    low := (low + Nat8.toNat32(byte)) % 65_521;
    high := (high + low) % 65_521;
  };
  high << 16 | low;
};

let message = Blob.fromArray(Array.tabulate<Nat8>(500_000, func i = Nat8.fromIntWrap(i * i / 3)));
var checksum : Nat32 = 0;
for (_ in Nat.range(0, 30)) checksum := crc(message, checksum +% adler(message));
Debug.print(debug_show checksum);
