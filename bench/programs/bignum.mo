// Nats of thousands of digits: a factorial, and a square root by Newton's method.
import Debug "mo:core/Debug";
import Nat "mo:core/Nat";

func squareRoot(square : Nat, estimate : Nat) : Nat {
  let better = (estimate + square / estimate) / 2;
  if (better >= estimate) estimate else squareRoot(square, better);
};

var factorial = 1;
for (factor in Nat.range(1, 9_000)) factorial *= factor;

var digits = 0;
for (radicand in Nat.range(2, 120)) {
  digits += squareRoot(radicand * 10 ** 6_000, 11 * 10 ** 3_000) % 1_000_000;
};
Debug.print(debug_show (factorial % 998_244_353, digits));
