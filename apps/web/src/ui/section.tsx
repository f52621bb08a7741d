import { type ReactElement, type ReactNode, useId } from "react";

/** A titled part of a settings page: words at the side, or above on a phone, and a card. */
export function Section({
  title,
  intro,
  danger,
  children,
}: {
  title: string;
  intro?: string;
  danger?: boolean;
  children: ReactNode;
}): ReactElement {
  const id = useId();
  return (
    <section
      aria-labelledby={id}
      className="grid grid-cols-1 gap-x-10 gap-y-3 border-t py-6 md:grid-cols-[15rem_minmax(0,1fr)]"
    >
      <div>
        <h2 id={id} className={`font-semibold ${danger ? "text-danger" : ""}`}>
          {title}
        </h2>
        {intro && <p className="mt-1 text-muted">{intro}</p>}
      </div>
      <div className={`card h-fit divide-y *:p-4 ${danger ? "border-danger/40" : ""}`}>{children}</div>
    </section>
  );
}

/** A line of a section's card: what it is, and the button that does it. */
export function ActionRow({
  title,
  intro,
  children,
}: {
  title: string;
  intro?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
      <div className="min-w-0 flex-1 basis-56 wrap-anywhere">
        <h3 className="font-medium">{title}</h3>
        {intro && <p className="text-muted">{intro}</p>}
      </div>
      <div className="flex max-w-full flex-wrap gap-2">{children}</div>
    </div>
  );
}

/** A section of the account page, or `narrow`, under the card that someone with no organization sees. */
export function PersonalSection({
  title,
  narrow,
  children,
}: {
  title: string;
  narrow: boolean;
  children: ReactNode;
}): ReactElement {
  if (!narrow) return <Section title={title}>{children}</Section>;
  return (
    <section className="card mx-auto mt-4 grid max-w-sm grid-cols-1 gap-3 p-6 sm:px-8">
      <h2 className="font-semibold">{title}</h2>
      {children}
    </section>
  );
}
