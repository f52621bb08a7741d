import { failure } from "../lib/errors.ts";
import type { Call } from "./call.ts";

function toStream(chunks: AsyncGenerator<string>): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(encoder.encode(value));
    },
  });
}

const types = { csv: "text/csv", json: "application/json", jsonl: "application/x-ndjson" };

export function download(
  call: Call,
  file: { name: string; format: keyof typeof types; count: number },
  chunks: AsyncGenerator<string>,
): Download {
  if (call.via === "rpc") throw failure("BAD_REQUEST", { message: "A file is served only by the REST route." });
  const headers = {
    "content-type": `${types[file.format]}; charset=utf-8`,
    "content-disposition": `attachment; filename="${file.name}.${file.format}"`,
    "x-entry-count": String(file.count),
  };
  return { headers, body: toStream(chunks) };
}

export interface Download {
  headers: Record<string, string>;
  body: ReadableStream;
}
