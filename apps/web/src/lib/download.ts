import { createORPCErrorFromJson, isORPCErrorJson } from "@orpc/client";

export async function fetchFile(url: string): Promise<Response> {
  const response = await fetch(url);
  if (response.ok) return response;
  const body: unknown = await response.json();
  throw isORPCErrorJson(body) ? createORPCErrorFromJson(body) : new Error(response.statusText);
}

/** Saves a file only once all of it has come, so that a broken stream is an error and not a short file. */
export async function download(url: string, onProgress?: (lines: number, headers: Headers) => void): Promise<void> {
  const response = await fetchFile(url);
  if (!response.body) throw new Error(response.statusText);
  const chunks: BlobPart[] = [];
  let lines = 0;
  const reader = response.body.getReader();
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push(part.value);
    for (const byte of part.value) if (byte === 10) lines++;
    onProgress?.(lines, response.headers);
  }
  saveFile(chunks, response.headers.get("content-disposition")?.match(/filename="(.+)"/)?.[1] ?? "");
}

export function saveFile(parts: BlobPart[], name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(parts));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
