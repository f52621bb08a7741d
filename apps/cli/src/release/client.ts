import { createHmac } from "node:crypto";

/** One person's browser, or a program with a key. It keeps cookies, and throws at any status but the expected ones. */
export class Client {
  readonly #origin: string;
  readonly #headers: Record<string, string>;
  readonly #cookies = new Map<string, string>();

  constructor(origin: string, bearer?: string) {
    this.#origin = origin;
    this.#headers = {
      origin,
      "content-type": "application/json",
      ...(bearer && { authorization: `Bearer ${bearer}` }),
    };
  }

  async text(method: string, path: string, body?: object, refusal?: number): Promise<string> {
    const response = await fetch(new URL(path, this.#origin), {
      method,
      headers: { ...this.#headers, cookie: [...this.#cookies.values()].join("; ") },
      body: body ? JSON.stringify(body) : null,
      redirect: "manual",
    });
    for (const header of response.headers.getSetCookie()) {
      this.#cookies.set(header.replace(/=.*/, ""), header.replace(/;.*/, ""));
    }
    const text = await response.text();
    if (refusal ? response.status === refusal : response.status < 400) return text;
    throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
  }

  async json<Answer = { id: string }>(method: string, path: string, body?: object): Promise<Answer> {
    return JSON.parse((await this.text(method, path, body)) || "null");
  }
}

/** What an authenticator app shows now (RFC 6238). */
export function totpCode(base32Secret: string): string {
  const bits = [...base32Secret]
    .map((letter) => "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".indexOf(letter).toString(2).padStart(5, "0"))
    .join("");
  const key = Buffer.from((bits.match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2)));
  const step = Buffer.alloc(8);
  step.writeBigUInt64BE(BigInt(Math.floor(Date.now() / 30_000)));
  const digest = createHmac("sha1", key).update(step).digest();
  const number = digest.readUInt32BE(digest.readUInt8(19) & 0xf) & 0x7fffffff;
  return String(number % 1_000_000).padStart(6, "0");
}
