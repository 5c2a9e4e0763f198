module {
  public type Error = prim "Error";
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
  public let reject : (message : Text) -> Error;
  public let code : (error : Error) -> ErrorCode;
  public let message : (error : Error) -> Text;
  public func isRetryPossible(error : Error) : Bool;
};
