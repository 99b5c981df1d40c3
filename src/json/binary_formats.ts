/** Files that are often given in place of JSON, by their first bytes. */

const COMPRESSED = "which has to be decompressed first";

const FORMATS: readonly (readonly [magic: string, name: string, remark?: string])[] = [
  ["\x1f\x8b", "gzip", COMPRESSED],
  ["(\xb5/\xfd", "zstd", COMPRESSED],
  ["\xfd7zXZ", "xz", COMPRESSED],
  ['\x04"M\x18', "LZ4", COMPRESSED],
  ["\xff\x06\0\0sNaPpY", "Snappy", COMPRESSED],
  ...[..."\x01\x9c\xda"].map((level) => [`x${level}`, "zlib", COMPRESSED] as const),
  ...[..."123456789"].map((size) => [`BZh${size}1AY`, "bzip2", COMPRESSED] as const),
  ["PK\x03\x04", "a zip archive"],
  ["7z\xbc\xaf", "a 7z archive"],
  ["PAR1\x15", "Parquet"],
  ["Obj\x01", "Avro"],
  ["ARROW1\0", "Arrow"],
  ["SQLite format 3\0", "SQLite"],
  ["%PDF-", "PDF"],
  ["\x89PNG", "PNG"],
  ["\xff\xd8\xff", "JPEG"],
];

export const MAGICS: readonly string[] = FORMATS.map(([magic]) => magic);

/** What input that begins with `start`, one code unit per byte, looks like: "gzip, which has to…". */
export function describeBinary(start: string): string | undefined {
  return FORMATS.find(([magic]) => start.startsWith(magic))?.slice(1).join(", ");
}
