// Wrapping Nat64 arithmetic in a class with state: a xorshift generator feeding an FNV hash.
import Debug "mo:core/Debug";
import Nat "mo:core/Nat";

class Xorshift(seed : Nat64) {
  var state = seed;
  public func draw() : Nat64 {
    state ^= state << 13;
    state ^= state >> 7;
    state ^= state << 17;
    state *% 0x2545_f491_4f6c_dd1d;
  };
};

let source = Xorshift(2_024);
var hash : Nat64 = 0xcbf2_9ce4_8422_2325;
for (_ in Nat.range(0, 5_000_000)) hash := (hash ^ source.draw()) *% 0x100_0000_01b3;
Debug.print(debug_show hash);
