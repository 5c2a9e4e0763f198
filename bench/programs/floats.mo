// Float arithmetic on mutable records and arrays: a chain of springs, and heat spreading along a rod.
import Array "mo:core/Array";
import Debug "mo:core/Debug";
import Float "mo:core/Float";
import Nat "mo:core/Nat";
import VarArray "mo:core/VarArray";

type Weight = { var position : Float; var speed : Float };

let chain = Array.tabulate<Weight>(200, func i = { var position = Nat.toFloat(i * i % 17); var speed = 0.0 });
let rod = VarArray.tabulate<Float>(200, func i = Nat.toFloat(i % 10));

for (_ in Nat.range(0, 15_000)) {
  for (i in Nat.range(1, chain.size())) {
    let stretch = chain[i].position - chain[i - 1].position;
    let force = stretch / Float.sqrt(1.0 + stretch * stretch) * 0.001;
    chain[i].speed -= force;
    chain[i - 1].speed += force;
  };
  for (weight in chain.values()) weight.position += weight.speed * 0.01;
  for (i in Nat.range(1, 199)) rod[i] += (rod[i - 1] + rod[i + 1] - 2.0 * rod[i]) * 0.1;
};
Debug.print(debug_show (chain[7].position, rod[100]));
