/** What turns coded data into its content, whether it is ours or the runtime's. */

/** Gives output only as it is asked for, and throws if the data is bad. */
export type Output<Result> = Iterator<Uint8Array, Result> | AsyncIterator<Uint8Array, Result>;

export interface Decompressor {
  /** Returns how many of the bytes it used: fewer than all if the data ended before them. */
  write(bytes: Uint8Array): Output<number>;
  /** Throws unless the data is complete. */
  end(): Output<void>;
  close(): void;
  /** Whether it takes any number of zstd frames, skippable ones too, even in one write. */
  readonly takesManyFrames?: boolean;
}
