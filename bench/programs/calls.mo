// Recursive calls on small Nats: Takeuchi's function, and paths through a grid.
import Debug "mo:core/Debug";

func takeuchi(x : Nat, y : Nat, z : Nat) : Nat {
  if (y >= x) return z;
  let lower = if (y == 0) 0 else takeuchi(y - 1, z, x);
  let upper = if (z == 0) 0 else takeuchi(z - 1, x, y);
  takeuchi(takeuchi(x - 1, y, z), lower, upper);
};

func paths(across : Nat, down : Nat) : Nat {
  if (across == 0 or down == 0) 1 else paths(across - 1, down) + paths(across, down - 1);
};

Debug.print(debug_show (takeuchi(32, 22, 11), paths(13, 13)));
