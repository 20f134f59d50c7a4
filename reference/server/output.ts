const PIECES_PER_CHUNK = 512;

/**
 * The markup so far. An engine keeps a sum of strings as a tree of all its pieces, which on a large
 * page is most of the garbage collector's work. So the pieces are joined every now and then.
 */
export class Output {
  private readonly chunks: string[] = [];
  private pieces: string[] = [];

  write(piece: string): void {
    if (this.pieces.push(piece) < PIECES_PER_CHUNK) return;
    this.chunks.push(this.pieces.join(''));
    this.pieces = [];
  }

  /** Each chunk holds whole pieces. */
  toChunks(): string[] {
    return [...this.chunks, this.pieces.join('')];
  }
}

/** A few large strings are best left as a sum: the engine copies them once, when they are read. */
export function concatenate(chunks: string[]): string {
  return chunks.reduce((markup, chunk) => markup + chunk);
}
