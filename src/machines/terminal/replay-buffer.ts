const MOST_CHARACTERS = 128 * 1024;

/** The newest output, for terminals that read it at their own pace. An offset counts characters from the start. */
export class ReplayBuffer {
  #text = '';
  #end = 0;

  get end(): number {
    return this.#end;
  }

  append(text: string): void {
    this.#end += text.length;
    this.#text += text;
    if (this.#text.length > 2 * MOST_CHARACTERS) this.#text = this.#text.slice(-MOST_CHARACTERS);
  }

  /** Undefined for a reader that has fallen too far behind. */
  since(offset: number): string | undefined {
    const missed = this.#end - offset;
    return missed < 0 || missed > this.#text.length
      ? undefined
      : this.#text.slice(this.#text.length - missed);
  }
}
