export { type Time, now } from "../core/Time.js";
