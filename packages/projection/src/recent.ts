/** Keeps the last few things that were made. The locations of a grid ask for the same ones, one after another. */
export class Recent<Value> {
  readonly #made = new Map<string, Value>();

  get(key: string, make: () => Value): Value {
    const value = this.#made.get(key) ?? make();
    this.#made.delete(key);
    this.#made.set(key, value);
    if (this.#made.size > 8) this.#made.delete(this.#made.keys().next().value as string);
    return value;
  }
}
