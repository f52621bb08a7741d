type Key = "language" | "theme" | "organization" | `advised.${string}`;

// Storage throws where the browser blocks it. A preference is then simply not kept.

export function recall(key: Key): string | null {
  try {
    return localStorage.getItem(`rolecall.${key}`);
  } catch {
    return null;
  }
}

export function remember(key: Key, value: string): void {
  try {
    localStorage.setItem(`rolecall.${key}`, value);
  } catch {}
}
