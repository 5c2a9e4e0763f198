// Only the type, so that a program without principals never loads their library.
export type { Principal } from "@icp-sdk/core/principal";
