import { useState } from "react";

/** A field's value: what has been typed, and otherwise what is stored, which may change while the form is open. */
export function useDraft<Value>(stored: Value): [value: Value, setDraft: (typed: Value) => void] {
  const [draft, setDraft] = useState<Value>();
  if (draft !== undefined && draft === stored) setDraft(undefined);
  return [draft ?? stored, setDraft];
}
