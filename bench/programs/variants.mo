// Allocating and matching on recursive variants: derivatives of an expression.
import Debug "mo:core/Debug";
import Nat "mo:core/Nat";

type Term = { #x; #constant : Int; #sum : (Term, Term); #product : (Term, Term) };

func derive(term : Term) : Term = switch term {
  case (#x) #constant 1;
  case (#constant _) #constant 0;
  case (#sum(left, right)) #sum(derive left, derive right);
  case (#product(left, right)) #sum(#product(derive left, right), #product(left, derive right));
};

func valueAt(term : Term, x : Int) : Int = switch term {
  case (#x) x;
  case (#constant value) value;
  case (#sum(left, right)) valueAt(left, x) + valueAt(right, x);
  case (#product(left, right)) valueAt(left, x) * valueAt(right, x);
};

var total : Int = 0;
for (round in Nat.range(0, 40)) {
  var term : Term = #x;
  for (root in Nat.range(0, 6)) term := #product(term, #sum(#x, #constant(root - round % 5)));
  for (_ in Nat.range(0, 6)) term := derive term;
  total += valueAt(term, round % 3);
};
Debug.print(debug_show total);
