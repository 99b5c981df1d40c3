/** A temporary file that only its owner can open, on Deno's files or on those of `node:fs`. */
import { builtin } from "../../sockets/builtins.ts";

/** Await each call before the next. */
export interface TemporaryFile {
  /** Each of these returns how many bytes it moved. */
  read(bytes: Uint8Array, position: number): Promise<number>;
  append(bytes: Uint8Array): Promise<number>;
  close(): void;
}

const PREFIX = "weir-body-";

/** Deno has `node:fs` too, but finding the temporary directory that way takes `--allow-env`. */
export function openTemporaryFile(directory: string | undefined): TemporaryFile {
  return "Deno" in globalThis ? openOnDeno(directory) : openOnNode(directory);
}

function openOnDeno(directory: string | undefined): TemporaryFile {
  const path = Deno.makeTempFileSync({ dir: directory, prefix: PREFIX });
  return nameless(() => Deno.removeSync(path), () => {
    const file = Deno.openSync(path, { read: true, append: true });
    return {
      async read(bytes, position): Promise<number> {
        file.seekSync(position, Deno.SeekMode.Start);
        return await file.read(bytes) ?? 0;
      },
      append: (bytes) => file.write(bytes),
      close: () => file.close(),
    };
  });
}

function openOnNode(directory: string | undefined): TemporaryFile {
  const fs = builtin("node:fs");
  const path = `${directory || builtin("node:os").tmpdir()}/${PREFIX}${crypto.randomUUID()}`;
  const descriptor = fs.openSync(path, "ax+", 0o600);
  const move = (
    transfer: typeof fs.read,
    bytes: Uint8Array,
    position: number | null,
  ): Promise<number> =>
    new Promise((resolve, reject) => {
      transfer(descriptor, bytes, 0, bytes.length, position, (error, count) => {
        if (error) reject(error);
        else resolve(count);
      });
    });
  return nameless(() => fs.unlinkSync(path), () => ({
    read: (bytes, position) => move(fs.read, bytes, position),
    append: (bytes) => move(fs.write, bytes, null),
    close: () => fs.closeSync(descriptor),
  }));
}

/** The file loses its name before it holds a byte, so not even a crash leaves a body behind. */
function nameless(remove: () => void, open: () => TemporaryFile): TemporaryFile {
  let file: TemporaryFile;
  try {
    file = open();
  } catch (error) {
    remove();
    throw error;
  }
  try {
    remove();
    return file;
  } catch {
    // Some systems cannot remove a file that is open.
    return {
      ...file,
      close(): void {
        file.close();
        remove();
      },
    };
  }
}
