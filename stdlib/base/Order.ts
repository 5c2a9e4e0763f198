export { equal, isEqual, isGreater, isLess, type Order } from "../core/Order.js";
