import { limits } from "@repo/contract";
import { failure } from "../lib/errors.ts";

/** Counts the bytes as they come: `Content-Length` may be absent. */
export async function readChunks(request: Request, limit: number): Promise<Uint8Array[]> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.byteLength;
    if (size > limit) throw failure("PAYLOAD_TOO_LARGE");
    if (chunk.byteLength > 0) chunks.push(chunk);
  }
  return chunks;
}

/** It reads every body, because a refusal that leaves one unread can break the connection. */
export async function withBoundedBody(request: Request, pathname: string): Promise<Request> {
  const isImport =
    /^\/api\/(v1\/organizations\/[^/]+\/imports|rpc\/imports\/run)$/.test(pathname) && request.method === "POST";
  // An import's own limit is checked on the file; this leaves room for a form around it.
  const limit = limits.bodyBytes + (isImport ? limits.importBytes : 0);
  if (!request.body && !isImport) return request;
  const chunks = await readChunks(request, limit);
  if (isImport && pathname.startsWith("/api/v1/") && !request.headers.get("content-type")?.startsWith("multipart/")) {
    // The body is the file's bytes, whatever type they claim: read as text or JSON they would be spoilt.
    const body = new FormData();
    const headers = new Headers(request.headers);
    body.set("file", new File(chunks, "import"));
    for (const name of ["content-type", "content-length", "content-disposition"]) headers.delete(name);
    return new Request(request.url, { method: "POST", headers, body });
  }
  return new Request(request, { body: chunks.length > 0 ? new Blob(chunks) : null });
}

export async function readJson(request: Request): Promise<unknown> {
  try {
    return await request.json();
  } catch {
    throw failure("BAD_REQUEST", { message: "The body is not valid JSON." });
  }
}
