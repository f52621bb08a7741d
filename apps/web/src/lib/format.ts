import { useTranslation } from "react-i18next";

interface Formats {
  date: (iso: string) => string;
  dateTime: (iso: string) => string;
  /** "in 3 days", from milliseconds. */
  inTime: (ms: number) => string;
  /** "today", or "12 days ago". */
  daysAgo: (iso: string) => string;
  number: (value: number) => string;
  list: (items: string[]) => string;
}

function atFirstUse<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

function formatsFor(language: string): Formats {
  // The browser's region decides between, say, American and British dates.
  const locale = navigator.languages.find((tag) => tag.startsWith(`${language}-`) && !tag.includes("@")) ?? language;
  const date = new Intl.DateTimeFormat(locale, { year: "numeric", month: "short", day: "numeric" });
  const list = atFirstUse(() => new Intl.ListFormat(locale, { style: "narrow" }));
  const dateTime = atFirstUse(() => new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "medium" }));
  const relative = atFirstUse(() => new Intl.RelativeTimeFormat(locale));
  const inWords = atFirstUse(() => new Intl.RelativeTimeFormat(locale, { numeric: "auto" }));
  const dayOf = (time: Date): number => Date.UTC(time.getFullYear(), time.getMonth(), time.getDate()) / 86_400_000;
  return {
    inTime: (ms) => {
      const minutes = Math.max(1, Math.ceil(ms / 60_000));
      if (minutes < 90) return relative().format(minutes, "minute");
      return minutes < 36 * 60
        ? relative().format(Math.round(minutes / 60), "hour")
        : relative().format(Math.round(minutes / 1440), "day");
    },
    daysAgo: (iso) => inWords().format(Math.min(0, dayOf(new Date(iso)) - dayOf(new Date())), "day"),
    dateTime: (iso) => dateTime().format(new Date(iso)),
    number: (value) => value.toLocaleString(language),
    date: (iso) => date.format(new Date(iso)),
    list: (items) => list().format(items),
  };
}

// Making a formatter is slow, and every row of a list asks for them.
const made = new Map<string, Formats>();

export function useFormat(): Formats {
  const { language } = useTranslation().i18n;
  const formats = made.get(language) ?? formatsFor(language);
  made.set(language, formats);
  return formats;
}
