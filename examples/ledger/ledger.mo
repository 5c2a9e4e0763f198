import List "mo:core/List";
import Map "mo:core/Map";
import Principal "mo:core/Principal";
import Time "mo:core/Time";

/// A token with a fixed supply, all of which starts with whoever installs it.
shared ({ caller = founder }) persistent actor class Ledger(supply : Nat) {
  public type Transfer = { from : Principal; to : Principal; amount : Nat; time : Time.Time };
  public type Receipt = { #ok : Nat; #insufficientFunds : { balance : Nat } };

  let balances = Map.singleton<Principal, Nat>(founder, supply);
  let history = List.empty<Transfer>();

  func balance(owner : Principal) : Nat = balances.get(owner) ?? 0;

  public query func balanceOf(owner : Principal) : async Nat {
    balance(owner);
  };

  /// Moves the caller's tokens, and gives the transfer's position in the history.
  public shared ({ caller }) func transfer(to : Principal, amount : Nat) : async Receipt {
    let available = balance(caller);
    if (amount > available) return #insufficientFunds { balance = available };
    balances.add(caller, available - amount : Nat);
    balances.add(to, balance(to) + amount);
    history.add({ from = caller; to; amount; time = Time.now() });
    #ok(history.size() - 1);
  };

  public query func transferAt(position : Nat) : async ?Transfer {
    history.get(position);
  };
};
