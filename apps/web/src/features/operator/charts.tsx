import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useFormat } from "../../lib/format.ts";

interface ChartProps {
  title: string;
  figure: string;
  detail?: string;
  /** One for each day, oldest first. Null where none is known. */
  points: { date: string; value: number | null }[];
  wordValue: (value: number) => string;
}

const [width, height] = [300, 56];

/** A figure, over a small chart of how it came about. Time runs from left to right in every language. */
export function ChartCard({ title, figure, detail, points, wordValue }: ChartProps): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const step = width / points.length;
  const highest = Math.max(1, ...points.map(({ value }) => value ?? 0));
  const bars = points.map(({ date, value }) => ({ day: format.date(`${date}T12:00`), value }));
  const [first, last] = [bars.find(({ value }) => value !== null), bars.at(-1)];
  const summary = t("operator.chart", {
    date: first?.day,
    from: wordValue(first?.value ?? 0),
    to: wordValue(last?.value ?? 0),
  });
  return (
    <section className="card flex flex-col p-4">
      <h2 className="text-muted">{title}</h2>
      <p className="mt-0.5 text-xl font-semibold tracking-tight tabular-nums">{figure}</p>
      <p className="mb-3 text-xs text-muted">{detail}</p>
      <svg
        role="img"
        aria-label={summary}
        viewBox={`0 0 ${width} ${height}`}
        preserveAspectRatio="none"
        className="mt-auto h-14! w-full!"
      >
        {bars.map(({ day, value }, index) => {
          const barHeight = Math.max(2, ((value ?? 0) / highest) * height);
          const tone = index === bars.length - 1 ? "fill-accent" : "fill-accent/40";
          return (
            <rect
              key={day}
              x={index * step}
              y={height - barHeight}
              width={step * 0.7}
              height={barHeight}
              className={value ? tone : "fill-line"}
            >
              {value !== null && <title>{t("form.labelled", { label: day, value: wordValue(value) })}</title>}
            </rect>
          );
        })}
      </svg>
    </section>
  );
}
