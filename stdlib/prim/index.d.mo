module {
  public module Types {
    public type Any = prim "Any";
    public type None = prim "None";
    public type Null = prim "Null";
    public type Bool = prim "Bool";
    public type Nat = prim "Nat";
    public type Nat8 = prim "Nat8";
    public type Nat16 = prim "Nat16";
    public type Nat32 = prim "Nat32";
    public type Nat64 = prim "Nat64";
    public type Int = prim "Int";
    public type Int8 = prim "Int8";
    public type Int16 = prim "Int16";
    public type Int32 = prim "Int32";
    public type Int64 = prim "Int64";
    public type Float = prim "Float";
    public type Float32 = prim "Float32";
    public type Char = prim "Char";
    public type Text = prim "Text";
    public type Blob = prim "Blob";
    public type Error = prim "Error";
    public type Principal = prim "Principal";
    public type Region = prim "Region";
  };

  public type ErrorCode = {
    #call_error : { err_code : Nat32 };
    #canister_error;
    #canister_reject;
    #destination_invalid;
    #future : Nat32;
    #system_fatal;
    #system_transient;
    #system_unknown;
  };

  // Arrays
  public func Array_init<T>(len : Nat, x : T) : [var T];
  public func Array_tabulate<T>(len : Nat, gen : Nat -> T) : [T];
  public func Array_tabulateVar<T>(len : Nat, gen : Nat -> T) : [var T];

  // Integers
  public func abs(x : Int) : Nat;
  public func int16ToInt(n : Int16) : Int;
  public func int16ToInt32(n : Int16) : Int32;
  public func int16ToInt8(n : Int16) : Int8;
  public func int16ToNat16(n : Int16) : Nat16;
  public func int32ToInt(n : Int32) : Int;
  public func int32ToInt16(n : Int32) : Int16;
  public func int32ToInt64(n : Int32) : Int64;
  public func int32ToNat32(n : Int32) : Nat32;
  public func int64ToInt(n : Int64) : Int;
  public func int64ToInt32(n : Int64) : Int32;
  public func int64ToNat64(n : Int64) : Nat64;
  public func int8ToInt(n : Int8) : Int;
  public func int8ToInt16(n : Int8) : Int16;
  public func int8ToNat8(n : Int8) : Nat8;
  public func intToInt16(n : Int) : Int16;
  public func intToInt16Wrap(n : Int) : Int16;
  public func intToInt32(n : Int) : Int32;
  public func intToInt32Wrap(n : Int) : Int32;
  public func intToInt64(n : Int) : Int64;
  public func intToInt64Wrap(n : Int) : Int64;
  public func intToInt8(n : Int) : Int8;
  public func intToInt8Wrap(n : Int) : Int8;
  public func intToNat16Wrap(n : Int) : Nat16;
  public func intToNat32Wrap(n : Int) : Nat32;
  public func intToNat64Wrap(n : Int) : Nat64;
  public func intToNat8Wrap(n : Int) : Nat8;
  public func nat16ToInt16(n : Nat16) : Int16;
  public func nat16ToNat(n : Nat16) : Nat;
  public func nat16ToNat32(n : Nat16) : Nat32;
  public func nat16ToNat8(n : Nat16) : Nat8;
  public func nat32ToInt32(n : Nat32) : Int32;
  public func nat32ToNat(n : Nat32) : Nat;
  public func nat32ToNat16(n : Nat32) : Nat16;
  public func nat32ToNat64(n : Nat32) : Nat64;
  public func nat64ToInt64(n : Nat64) : Int64;
  public func nat64ToNat(n : Nat64) : Nat;
  public func nat64ToNat32(n : Nat64) : Nat32;
  public func nat8ToInt8(n : Nat8) : Int8;
  public func nat8ToNat(n : Nat8) : Nat;
  public func nat8ToNat16(n : Nat8) : Nat16;
  public func natToNat16(n : Nat) : Nat16;
  public func natToNat32(n : Nat) : Nat32;
  public func natToNat64(n : Nat) : Nat64;
  public func natToNat8(n : Nat) : Nat8;
  public func shiftLeft(x : Nat, shift : Nat32) : Nat;
  public func shiftRight(x : Nat, shift : Nat32) : Nat;

  // Bits
  public func btstInt16(w : Int16, amount : Int16) : Bool;
  public func btstInt32(w : Int32, amount : Int32) : Bool;
  public func btstInt64(w : Int64, amount : Int64) : Bool;
  public func btstInt8(w : Int8, amount : Int8) : Bool;
  public func btstNat16(w : Nat16, amount : Nat16) : Bool;
  public func btstNat32(w : Nat32, amount : Nat32) : Bool;
  public func btstNat64(w : Nat64, amount : Nat64) : Bool;
  public func btstNat8(w : Nat8, amount : Nat8) : Bool;
  public func clzInt16(w : Int16) : Int16;
  public func clzInt32(w : Int32) : Int32;
  public func clzInt64(w : Int64) : Int64;
  public func clzInt8(w : Int8) : Int8;
  public func clzNat16(w : Nat16) : Nat16;
  public func clzNat32(w : Nat32) : Nat32;
  public func clzNat64(w : Nat64) : Nat64;
  public func clzNat8(w : Nat8) : Nat8;
  public func ctzInt16(w : Int16) : Int16;
  public func ctzInt32(w : Int32) : Int32;
  public func ctzInt64(w : Int64) : Int64;
  public func ctzInt8(w : Int8) : Int8;
  public func ctzNat16(w : Nat16) : Nat16;
  public func ctzNat32(w : Nat32) : Nat32;
  public func ctzNat64(w : Nat64) : Nat64;
  public func ctzNat8(w : Nat8) : Nat8;
  public func explodeInt16(n : Int16) : (msb : Nat8, lsb : Nat8);
  public func explodeInt32(n : Int32) : (msb : Nat8, Nat8, Nat8, lsb : Nat8);
  public func explodeInt64(n : Int64) : (msb : Nat8, Nat8, Nat8, Nat8, Nat8, Nat8, Nat8, lsb : Nat8);
  public func explodeNat16(n : Nat16) : (msb : Nat8, lsb : Nat8);
  public func explodeNat32(n : Nat32) : (msb : Nat8, Nat8, Nat8, lsb : Nat8);
  public func explodeNat64(n : Nat64) : (msb : Nat8, Nat8, Nat8, Nat8, Nat8, Nat8, Nat8, lsb : Nat8);
  public func popcntInt16(w : Int16) : Int16;
  public func popcntInt32(w : Int32) : Int32;
  public func popcntInt64(w : Int64) : Int64;
  public func popcntInt8(w : Int8) : Int8;
  public func popcntNat16(w : Nat16) : Nat16;
  public func popcntNat32(w : Nat32) : Nat32;
  public func popcntNat64(w : Nat64) : Nat64;
  public func popcntNat8(w : Nat8) : Nat8;

  // Floats
  public func arccos(f : Float) : Float;
  public func arcsin(f : Float) : Float;
  public func arctan(f : Float) : Float;
  public func arctan2(y : Float, x : Float) : Float;
  public func cos(f : Float) : Float;
  public func exp(f : Float) : Float;
  public func float32ToFloat(f : Float32) : Float;
  public func floatAbs(f : Float) : Float;
  public func floatCeil(f : Float) : Float;
  public func floatCopySign(f : Float, g : Float) : Float;
  public func floatFloor(f : Float) : Float;
  public func floatMax(f : Float, g : Float) : Float;
  public func floatMin(f : Float, g : Float) : Float;
  public func floatNearest(f : Float) : Float;
  public func floatSqrt(f : Float) : Float;
  public func floatToFloat32(f : Float) : Float32;
  public func floatToFormattedText(f : Float, prec : Nat8, mode : Nat8) : Text;
  public func floatToInt(f : Float) : Int;
  public func floatToInt64(f : Float) : Int64;
  public func floatToText(x : Float) : Text;
  public func floatTrunc(f : Float) : Float;
  public func int64ToFloat(n : Int64) : Float;
  public func intToFloat(n : Int) : Float;
  public func log(f : Float) : Float;
  public func safeFloatToFloat32(f : Float, epsilon : Float) : ?Float32;
  public func sin(f : Float) : Float;
  public func tan(f : Float) : Float;

  // Characters and text
  public func charIsAlphabetic(c : Char) : Bool;
  public func charIsLowercase(c : Char) : Bool;
  public func charIsUppercase(c : Char) : Bool;
  public func charIsWhitespace(c : Char) : Bool;
  public func charToLower(c : Char) : Char;
  public func charToNat32(c : Char) : Nat32;
  public func charToText(c : Char) : Text;
  public func charToUpper(c : Char) : Char;
  public func decodeUtf8(b : Blob) : ?Text;
  public func encodeUtf8(t : Text) : Blob;
  public func idlHash(x : Text) : Nat32;
  public func nat32ToChar(w : Nat32) : Char;
  public func textCompare(t1 : Text, t2 : Text) : Int8;
  public func textLowercase(t : Text) : Text;
  public func textUppercase(t : Text) : Text;

  // Blobs
  public func arrayMutToBlob(a : [var Nat8]) : Blob;
  public func arrayToBlob(a : [Nat8]) : Blob;
  public func blobCompare(b1 : Blob, b2 : Blob) : Int8;
  public func blobToArray(b : Blob) : [Nat8];
  public func blobToArrayMut(b : Blob) : [var Nat8];
  public func hashBlob(b : Blob) : Nat32;

  // Printing, traps and errors
  public func debugPrint(x : Text) : ();
  public func debugPrintChar(x : Char) : ();
  public func debugPrintInt(x : Int) : ();
  public func debugPrintNat(x : Nat) : ();
  public func error(message : Text) : Error;
  public func errorCode(e : Error) : ErrorCode;
  public func errorMessage(e : Error) : Text;
  public func trap(x : Text) : None;

  // Weak references
  public func allocWeakRef<T>(obj : T) : weak T;
  public func getDeadBlobs() : ?[Blob];
  public func isLive(weak_ref : weak Any) : Bool;
  public func isStorageBlobLive(b : Blob) : Bool;
  public func pruneConfirmedDeadBlobs(confirmedDeadBlobs : [Blob]) : ();
  public func weakGet<T>(w : weak T) : ?T;
  public type __WeakRef = { ref : weak Blob };
  public type __List = { index : Nat; var next : ?__List; originalBlob : Blob; value : ?__WeakRef };
  public func __getDedupTable() : ?[var __List];
  public class BlobIterator(hash : [var __List]) {
    public func size() : Nat;
    public func nextDeadBlob() : Blob;
    public func isBlobLive(b : Blob) : Bool;
    public func pruneDeadBlobs(confirmedDeadBlobs : [Blob]);
  };

  // Principals
  public func actorOfPrincipal<A <: actor {}>(p : Principal) : A;
  public func blobOfPrincipal(id : Principal) : Blob;
  public func isController(p : Principal) : Bool;
  public func principalOfActor(act : actor {}) : Principal;
  public func principalOfBlob(act : Blob) : Principal;

  // Cycles
  public func costCall(methodNameSize : Nat64, payloadSize : Nat64) : Nat;
  public func costCreateCanister() : Nat;
  public func costHttpRequest(requestSize : Nat64, maxResBytes : Nat64) : Nat;
  public func costSignWithEcdsa(keyName : Text, curveEncoding : Nat32) : (resultCode : Nat32, costOrUndefined : Nat);
  public func costSignWithSchnorr(keyName : Text, algorithmEncoding : Nat32) : (resultCode : Nat32, costOrUndefined : Nat);
  public func cyclesAccept<system>(amount : Nat) : Nat;
  public func cyclesAdd<system>(amount : Nat) : ();
  public func cyclesAvailable() : Nat;
  public func cyclesBalance() : Nat;
  public func cyclesBurn<system>(amount : Nat) : Nat;
  public func cyclesRefunded() : Nat;

  // Regions
  public func regionGrow(r : Region, pages : Nat64) : Nat64;
  public func regionId(r : Region) : Nat;
  public func regionLoadBlob(r : Region, offset : Nat64, size : Nat) : Blob;
  public func regionLoadFloat(r : Region, offset : Nat64) : Float;
  public func regionLoadInt16(r : Region, offset : Nat64) : Int16;
  public func regionLoadInt32(r : Region, offset : Nat64) : Int32;
  public func regionLoadInt64(r : Region, offset : Nat64) : Int64;
  public func regionLoadInt8(r : Region, offset : Nat64) : Int8;
  public func regionLoadNat16(r : Region, offset : Nat64) : Nat16;
  public func regionLoadNat32(r : Region, offset : Nat64) : Nat32;
  public func regionLoadNat64(r : Region, offset : Nat64) : Nat64;
  public func regionLoadNat8(r : Region, offset : Nat64) : Nat8;
  public func regionNew() : Region;
  public func regionSize(r : Region) : Nat64;
  public func regionStoreBlob(r : Region, offset : Nat64, val : Blob) : ();
  public func regionStoreFloat(r : Region, offset : Nat64, val : Float) : ();
  public func regionStoreInt16(r : Region, offset : Nat64, val : Int16) : ();
  public func regionStoreInt32(r : Region, offset : Nat64, val : Int32) : ();
  public func regionStoreInt64(r : Region, offset : Nat64, val : Int64) : ();
  public func regionStoreInt8(r : Region, offset : Nat64, val : Int8) : ();
  public func regionStoreNat16(r : Region, offset : Nat64, val : Nat16) : ();
  public func regionStoreNat32(r : Region, offset : Nat64, val : Nat32) : ();
  public func regionStoreNat64(r : Region, offset : Nat64, val : Nat64) : ();
  public func regionStoreNat8(r : Region, offset : Nat64, val : Nat8) : ();

  // Stable memory
  /// @deprecated M0199
  public func stableMemoryGrow(pages : Nat64) : Nat64;
  /// @deprecated M0199
  public func stableMemoryLoadBlob(offset : Nat64, size : Nat) : Blob;
  /// @deprecated M0199
  public func stableMemoryLoadFloat(offset : Nat64) : Float;
  /// @deprecated M0199
  public func stableMemoryLoadInt16(offset : Nat64) : Int16;
  /// @deprecated M0199
  public func stableMemoryLoadInt32(offset : Nat64) : Int32;
  /// @deprecated M0199
  public func stableMemoryLoadInt64(offset : Nat64) : Int64;
  /// @deprecated M0199
  public func stableMemoryLoadInt8(offset : Nat64) : Int8;
  /// @deprecated M0199
  public func stableMemoryLoadNat16(offset : Nat64) : Nat16;
  /// @deprecated M0199
  public func stableMemoryLoadNat32(offset : Nat64) : Nat32;
  /// @deprecated M0199
  public func stableMemoryLoadNat64(offset : Nat64) : Nat64;
  /// @deprecated M0199
  public func stableMemoryLoadNat8(offset : Nat64) : Nat8;
  /// @deprecated M0199
  public func stableMemorySize() : Nat64;
  /// @deprecated M0199
  public func stableMemoryStoreBlob(offset : Nat64, val : Blob) : ();
  /// @deprecated M0199
  public func stableMemoryStoreFloat(offset : Nat64, val : Float) : ();
  /// @deprecated M0199
  public func stableMemoryStoreInt16(offset : Nat64, val : Int16) : ();
  /// @deprecated M0199
  public func stableMemoryStoreInt32(offset : Nat64, val : Int32) : ();
  /// @deprecated M0199
  public func stableMemoryStoreInt64(offset : Nat64, val : Int64) : ();
  /// @deprecated M0199
  public func stableMemoryStoreInt8(offset : Nat64, val : Int8) : ();
  /// @deprecated M0199
  public func stableMemoryStoreNat16(offset : Nat64, val : Nat16) : ();
  /// @deprecated M0199
  public func stableMemoryStoreNat32(offset : Nat64, val : Nat32) : ();
  /// @deprecated M0199
  public func stableMemoryStoreNat64(offset : Nat64, val : Nat64) : ();
  /// @deprecated M0199
  public func stableMemoryStoreNat8(offset : Nat64, val : Nat8) : ();

  // Run-time statistics
  public func rts_callback_table_count() : Nat;
  public func rts_callback_table_size() : Nat;
  public func rts_collector_instructions() : Nat;
  public func rts_heap_size() : Nat;
  public func rts_lifetime_instructions() : Nat;
  public func rts_logical_stable_memory_size() : Nat;
  public func rts_max_live_size() : Nat;
  public func rts_max_stack_size() : Nat;
  public func rts_memory_size() : Nat;
  public func rts_mutator_instructions() : Nat;
  public func rts_reclaimed() : Nat;
  public func rts_stable_memory_size() : Nat;
  public func rts_total_allocation() : Nat;
  public func rts_upgrade_instructions() : Nat;
  public func rts_version() : Text;

  // The canister and its message
  public let call_raw : (p : Principal, m : Text, a : Blob) -> async Blob;
  public func callerInfoData<system>() : Blob;
  public func callerInfoSigner<system>() : Blob;
  public func cancelTimer(id : Nat) : ();
  public func canisterSubnet() : Principal;
  public func canisterVersion() : Nat64;
  public let createActor : (wasm : Blob, argument : Blob) -> async Principal;
  public func envVar<system>(name : Text) : ?Text;
  public func envVarNames<system>() : [Text];
  public func getCandidLimits<system>() : {bias : Nat32; denominator : Nat32; numerator : Nat32};
  public func getCandidTypeLimits<system>() : {bias : Nat32; scalar : Nat32};
  public func getCertificate() : ?Blob;
  public func getSelfPrincipal<system>() : Principal;
  public func isReplicatedExecution() : Bool;
  public func performanceCounter(counter : Nat32) : Nat64;
  public func replyDeadline() : Nat64;
  public func rootKey() : Blob;
  public let setCandidLimits : <system>{bias : Nat32; denominator : Nat32; numerator : Nat32} -> ();
  public let setCandidTypeLimits : <system>{bias : Nat32; scalar : Nat32} -> ();
  public func setCertifiedData(data : Blob) : ();
  public let setTimer : <system>(delayNanos : Nat64, recurring : Bool, job : () -> async ()) -> (id : Nat);
  public func stableVarQuery() : shared query () -> async {size : Nat64};
  public func time() : Nat64;
};
