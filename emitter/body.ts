import { block } from "./ts/build.js";
import type * as Ts from "./ts/tree.js";

/** A list of statements being written. Whatever follows an exit is dropped. */
export class Body {
  readonly statements: Ts.Statement[] = [];
  #exited = false;
  /** Comments that wait for the next statement. */
  #pending: Ts.Trivia[] = [];

  /** Whether control never reaches the end. */
  get exited(): boolean {
    return this.#exited;
  }

  get isEmpty(): boolean {
    return this.statements.length === 0 && this.#pending.every((trivia) => trivia === "blank");
  }

  push(statement: Ts.Statement): void {
    if (!this.#exited) this.pushHoisted(statement);
  }

  /** For declarations that code before an exit may refer to. */
  pushHoisted(statement: Ts.Statement): void {
    if (this.#pending.length > 0) statement.leading = [...this.takePending(), ...(statement.leading ?? [])];
    this.statements.push(statement);
  }

  /** Adds a statement that never completes. */
  exit(statement: Ts.Statement): void {
    this.push(statement);
    this.#exited = true;
  }

  append(other: Body): void {
    if (this.#exited) return;
    for (const statement of other.statements) this.push(statement);
    this.comment(other.#pending);
    this.#exited = other.#exited;
  }

  comment(trivia: readonly Ts.Trivia[]): void {
    this.#pending.push(...trivia);
  }

  /** Leaves a blank line above the next statement and its comments. */
  separate(): void {
    this.#pending.unshift("blank");
  }

  /** Puts comments at the end of the last line. */
  commentAfter(comments: readonly Ts.Comment[]): void {
    if (comments.length === 0) return;
    const last = this.statements.at(-1);
    if (last === undefined || this.#pending.some((trivia) => trivia !== "blank")) this.comment(comments);
    else last.trailing = [...(last.trailing ?? []), ...comments];
  }

  takePending(): Ts.Trivia[] {
    return this.#pending.splice(0);
  }

  toBlock(): Ts.Block {
    const leading = this.#pending.slice(0, this.#pending.findLastIndex((trivia) => trivia !== "blank") + 1);
    return block(leading.length > 0 ? [...this.statements, { kind: "empty", leading }] : this.statements);
  }
}
