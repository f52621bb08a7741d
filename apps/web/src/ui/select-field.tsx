import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { Labelled, type Labelling } from "./field.tsx";
import type { Choice } from "./menu.tsx";

/** A native select, for forms and filters in which a slip of the keyboard changes nothing stored. */
export function SelectField({
  label,
  hint,
  choices,
  ...props
}: ComponentProps<"select"> & Labelling & { choices: Choice[] }): ReactElement {
  return (
    <Labelled {...{ label, hint }}>
      {(ties) => (
        <div className="relative min-w-0">
          <select
            className="control w-full appearance-none truncate pe-8 disabled:bg-tint max-sm:text-base"
            {...ties}
            {...props}
          >
            {[...Map.groupBy(choices, ({ mark }) => mark)].map(([mark, alike]) => {
              const options = alike.map((choice) => (
                <option key={choice.value} value={choice.value}>
                  {choice.label}
                </option>
              ));
              return mark ? (
                <optgroup key={mark} label={mark}>
                  {options}
                </optgroup>
              ) : (
                options
              );
            })}
          </select>
          <ChevronDown className="pointer-events-none absolute end-2.5 top-2.5 text-muted" />
        </div>
      )}
    </Labelled>
  );
}
