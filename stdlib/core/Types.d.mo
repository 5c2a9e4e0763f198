module {
  public type Blob = prim "Blob";
  public type Bool = prim "Bool";
  public type Char = prim "Char";
  public type Error = prim "Error";
  public type ErrorCode = {
    #call_error : { err_code : Nat32 };
    #canister_error;
    #canister_reject;
    #destination_invalid;
    #future : Nat32;
    #system_fatal;
    #system_transient;
    #system_unknown
  };
  public type Float = prim "Float";
  public type Int = prim "Int";
  public type Int8 = prim "Int8";
  public type Int16 = prim "Int16";
  public type Int32 = prim "Int32";
  public type Int64 = prim "Int64";
  public type Nat = prim "Nat";
  public type Nat8 = prim "Nat8";
  public type Nat16 = prim "Nat16";
  public type Nat32 = prim "Nat32";
  public type Nat64 = prim "Nat64";
  public type Principal = prim "Principal";
  public type Region = prim "Region";
  public type Text = prim "Text";
  public type Hash = Nat32;
  public type Iter<T> = { next : () -> ?T };
  public type Order = { #less; #equal; #greater };
  public type Result<T, E> = { #ok : T; #err : E };
  public type Pattern = { #char : Char; #text : Text; #predicate : Char -> Bool };
  public type Time = Int;
  public type Duration = { #days : Nat; #hours : Nat; #minutes : Nat; #seconds : Nat; #milliseconds : Nat; #nanoseconds : Nat };
  public type TimerId = Nat;

  public type List<T> = opaque "core/List" [var T];

  public module Queue {
    public type Queue<T> = opaque "core/Queue" [var T];
    public type Node<T> = { value : T; var next : ?Node<T>; var previous : ?Node<T> };
  };
  public type Queue<T> = Queue.Queue<T>;

  public module PriorityQueue {
    public type PriorityQueue<T> = opaque "core/PriorityQueue" [var T];
  };
  public type PriorityQueue<T> = PriorityQueue.PriorityQueue<T>;

  public module Set {
    public type Set<T> = opaque "core/Set" [var T];
    public type Node<T> = { #leaf : Leaf<T>; #internal : Internal<T> };
    public type Data<T> = { elements : [var ?T]; var count : Nat };
    public type Internal<T> = { data : Data<T>; children : [var ?Node<T>] };
    public type Leaf<T> = { data : Data<T> };
  };
  public type Set<T> = Set.Set<T>;

  public module Map {
    public type Map<K, V> = opaque "core/Map" [var (K, V)];
    public type Node<K, V> = { #leaf : Leaf<K, V>; #internal : Internal<K, V> };
    public type Data<K, V> = { kvs : [var ?(K, V)]; var count : Nat };
    public type Internal<K, V> = { data : Data<K, V>; children : [var ?Node<K, V>] };
    public type Leaf<K, V> = { data : Data<K, V> };
  };
  public type Map<K, V> = Map.Map<K, V>;

  public module Stack {
    public type Stack<T> = opaque "core/Stack" [var T];
  };
  public type Stack<T> = Stack.Stack<T>;

  public module Pure {
    public type List<T> = ?(T, List<T>);
    public type Queue<T> = (List<T>, Nat, List<T>);

    public module Map {
      public type Map<K, V> = opaque "core/pure/Map" [(K, V)];
      public type Tree<K, V> = { #red : (Tree<K, V>, K, V, Tree<K, V>); #black : (Tree<K, V>, K, V, Tree<K, V>); #leaf };
    };
    public type Map<K, V> = Map.Map<K, V>;

    public module Set {
      public type Set<T> = opaque "core/pure/Set" [T];
      public type Tree<T> = { #red : (Tree<T>, T, Tree<T>); #black : (Tree<T>, T, Tree<T>); #leaf };
    };
    public type Set<T> = Set.Set<T>;
  };
};
