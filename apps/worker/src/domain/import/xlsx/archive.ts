import { type FlateError, Inflate, Unzip } from "fflate";
import { fileError } from "../file-error.ts";

const maxUnpackedBytes = 30 * 1024 * 1024;
/** What one step unpacks to is at most a thousand times this. */
const stepBytes = 2048;

/** One file of a workbook, as it is stored. It is unpacked anew each time that it is read, and never whole. */
export interface Part {
  isDeflated: boolean;
  pieces: Uint8Array[];
}

/** In place of a decoder: it hands on the bytes as they are. */
class KeepDeflated {
  static compression = 8;
  ondata: (error: FlateError | null, data: Uint8Array<ArrayBuffer>, final: boolean) => void = () => {};

  push(data: Uint8Array, final: boolean): void {
    this.ondata(null, data as Uint8Array<ArrayBuffer>, final);
  }
}

function* bytesOf({ isDeflated, pieces }: Part): Generator<Uint8Array> {
  const unpacked: Uint8Array[] = [];
  const inflate = new Inflate((data) => unpacked.push(data));
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at += stepBytes) {
      const step = piece.subarray(at, at + stepBytes);
      if (isDeflated) inflate.push(step);
      else unpacked.push(step);
      yield* unpacked.splice(0);
    }
  }
}

export function* textOf(part: Part): Generator<string> {
  const decoder = new TextDecoder();
  for (const bytes of bytesOf(part)) yield decoder.decode(bytes, { stream: true });
}

/** The XML files, by their names in lower case. It counts what they really unpack to, since an archive's own sizes can lie. */
export function openArchive(bytes: Uint8Array): Map<string, Part> {
  const parts = new Map<string, Part>();
  const unzip = new Unzip((file) => {
    const part: Part = { isDeflated: file.compression === KeepDeflated.compression, pieces: [] };
    if (/\.(xml|rels)$/i.test(file.name)) parts.set(file.name.toLowerCase().replaceAll("\\", "/"), part);
    file.ondata = (error, piece): void => {
      if (error) throw error;
      part.pieces.push(piece);
    };
    file.start();
  });
  unzip.register(KeepDeflated);
  const step = 65_536;
  for (let at = 0; at < bytes.length; at += step) unzip.push(bytes.subarray(at, at + step), at + step >= bytes.length);

  let total = 0;
  for (const part of parts.values()) {
    for (const { length } of bytesOf(part)) {
      total += length;
      if (total > maxUnpackedBytes) throw fileError("TOO_LARGE");
    }
  }
  return parts;
}
