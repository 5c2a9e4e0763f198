import type { Order } from "../../runtime/order.js";

export type Compare<T> = (x: T, y: T) => Order;
export type Equal<T> = (x: T, y: T) => boolean;
export type Predicate<T> = (item: T) => boolean;
export type Format<T> = (item: T) => string;
