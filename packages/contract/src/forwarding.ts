/** With these a product that forwards a request names its visitor's address, and proves that it is the product. */
export const forwardingHeaders = { client: "x-rolecall-client", proof: "x-rolecall-proof" } as const;

/** Made from the product key, but good for nothing else, so that a forwarded request never carries the key. */
export async function forwardingProof(productKey: string): Promise<string> {
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(`forward:${productKey}`));
  return Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
