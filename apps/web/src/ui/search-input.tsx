import { Search } from "lucide-react";
import { type ReactElement, useEffect, useEffectEvent, useState } from "react";

interface SearchInputProps {
  label: string;
  value: string;
  maxLength: number;
  onChange: (value: string) => void;
}

/** Reports its text once typing pauses, and follows `value` when something else changes it. */
export function SearchInput({ label, value, maxLength, onChange }: SearchInputProps): ReactElement {
  const [draft, setDraft] = useState<string>();
  if (draft === value) setDraft(undefined);
  const report = useEffectEvent(onChange);
  useEffect(() => {
    if (draft === undefined) return undefined;
    const timer = setTimeout(() => report(draft), 200);
    return () => clearTimeout(timer);
  }, [draft]);

  return (
    <div className="relative w-full sm:w-80">
      <Search className="pointer-events-none absolute start-3 top-2.5 text-muted" />
      <input
        type="search"
        className="control w-full ps-9 text-ellipsis placeholder:text-muted max-sm:text-base"
        aria-label={label}
        placeholder={label}
        maxLength={maxLength}
        value={draft ?? value}
        onChange={(event) => setDraft(event.target.value)}
      />
    </div>
  );
}
