export type Printer = (line: string) => void;

let printer: Printer = (line) => console.log("%s", line);

/** What `Debug.print` does. */
export function printLine(line: string): void {
  printer(line);
}

/** Sends `Debug.print`'s lines to `next`, and returns the printer it replaces. */
export function setPrinter(next: Printer): Printer {
  const previous = printer;
  printer = next;
  return previous;
}
