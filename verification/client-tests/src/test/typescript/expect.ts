// The little that the scripts need of Node, so that they compile without its type package.
declare const console: { log(value: string): void };

export function print(value: unknown): void {
  console.log(typeof value === "string" ? value : JSON.stringify(value));
}

export function same(actual: unknown, expected: unknown): void {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) {
    throw new Error(`Expected ${JSON.stringify(expected)}, found ${JSON.stringify(actual)}.`);
  }
}

export function throws(action: () => unknown, message: string): void {
  try {
    action();
  } catch (error) {
    return same(error instanceof TypeError && error.message, message);
  }
  throw new Error(`Nothing was thrown instead of: ${message}`);
}

/** Compiles only if the value has this type. */
export function typed<T>(value: T): T {
  return value;
}
