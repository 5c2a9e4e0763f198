/** The part of the management canister that `ic:aaaaa-aa` has when no Candid file describes it. */
export const MANAGEMENT_INTERFACE = `
type canister_id = principal;
type log_visibility = variant { controllers; public; allowed_viewers : vec principal };
type environment_variable = record { name : text; value : text };
type canister_settings = record {
  controllers : opt vec principal; compute_allocation : opt nat; memory_allocation : opt nat;
  freezing_threshold : opt nat; reserved_cycles_limit : opt nat; log_visibility : opt log_visibility;
  wasm_memory_limit : opt nat; wasm_memory_threshold : opt nat;
  environment_variables : opt vec environment_variable;
};
type definite_canister_settings = record {
  controllers : vec principal; compute_allocation : nat; memory_allocation : nat; freezing_threshold : nat;
  reserved_cycles_limit : nat; log_visibility : log_visibility; wasm_memory_limit : nat;
  wasm_memory_threshold : nat; environment_variables : vec environment_variable;
};

type create_canister_args = record { settings : opt canister_settings; sender_canister_version : opt nat64 };
type create_canister_result = record { canister_id : canister_id };
type update_settings_args = record {
  canister_id : canister_id; settings : canister_settings; sender_canister_version : opt nat64;
};
type uninstall_code_args = record { canister_id : canister_id; sender_canister_version : opt nat64 };
type start_canister_args = record { canister_id : canister_id };
type stop_canister_args = record { canister_id : canister_id };
type delete_canister_args = record { canister_id : canister_id };
type deposit_cycles_args = record { canister_id : canister_id };
type canister_status_args = record { canister_id : canister_id };
type canister_status_result = record {
  status : variant { running; stopping; stopped }; settings : definite_canister_settings;
  module_hash : opt blob; memory_size : nat; cycles : nat; reserved_cycles : nat;
  idle_cycles_burned_per_day : nat;
  query_stats : record {
    num_calls_total : nat; num_instructions_total : nat;
    request_payload_bytes_total : nat; response_payload_bytes_total : nat;
  };
};
type raw_rand_result = blob;

type http_header = record { name : text; value : text };
type http_request_result = record { status : nat; headers : vec http_header; body : blob };
type http_request_args = record {
  url : text; max_response_bytes : opt nat64; method : variant { get; head; post };
  headers : vec http_header; body : opt blob; is_replicated : opt bool;
  transform : opt record {
    function : func (record { response : http_request_result; context : blob }) -> (http_request_result) query;
    context : blob;
  };
};

type ecdsa_curve = variant { secp256k1 };
type ecdsa_public_key_args = record {
  canister_id : opt canister_id; derivation_path : vec blob; key_id : record { curve : ecdsa_curve; name : text };
};
type ecdsa_public_key_result = record { public_key : blob; chain_code : blob };
type sign_with_ecdsa_args = record {
  message_hash : blob; derivation_path : vec blob; key_id : record { curve : ecdsa_curve; name : text };
};
type sign_with_ecdsa_result = record { signature : blob };

type schnorr_algorithm = variant { bip340secp256k1; ed25519 };
type schnorr_aux = variant { bip341 : record { merkle_root_hash : blob } };
type schnorr_public_key_args = record {
  canister_id : opt canister_id; derivation_path : vec blob;
  key_id : record { algorithm : schnorr_algorithm; name : text };
};
type schnorr_public_key_result = record { public_key : blob; chain_code : blob };
type sign_with_schnorr_args = record {
  message : blob; derivation_path : vec blob; key_id : record { algorithm : schnorr_algorithm; name : text };
  aux : opt schnorr_aux;
};
type sign_with_schnorr_result = record { signature : blob };

service : {
  create_canister : (create_canister_args) -> (create_canister_result);
  update_settings : (update_settings_args) -> ();
  uninstall_code : (uninstall_code_args) -> ();
  start_canister : (start_canister_args) -> ();
  stop_canister : (stop_canister_args) -> ();
  delete_canister : (delete_canister_args) -> ();
  deposit_cycles : (deposit_cycles_args) -> ();
  canister_status : (canister_status_args) -> (canister_status_result);
  raw_rand : () -> (raw_rand_result);
  http_request : (http_request_args) -> (http_request_result);
  ecdsa_public_key : (ecdsa_public_key_args) -> (ecdsa_public_key_result);
  sign_with_ecdsa : (sign_with_ecdsa_args) -> (sign_with_ecdsa_result);
  schnorr_public_key : (schnorr_public_key_args) -> (schnorr_public_key_result);
  sign_with_schnorr : (sign_with_schnorr_args) -> (sign_with_schnorr_result);
}`;
