import { Switch as Base } from "@base-ui/react/switch";
import { type ComponentProps, type ReactElement, useId } from "react";

export function Toggle(props: ComponentProps<typeof Base.Root>): ReactElement {
  return (
    <Base.Root
      nativeButton
      render={<button type="button" />}
      className="mx-1 flex h-6 w-10 shrink-0 rounded-full bg-off p-0.5 transition-colors data-checked:bg-accent"
      {...props}
    >
      <Base.Thumb className="size-5 rounded-full bg-surface transition-[margin] data-checked:ms-4" />
    </Base.Root>
  );
}

interface SwitchProps {
  label: string;
  hint: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

/** A toggle with its label and hint. */
export function Switch({ label, hint, checked, onChange }: SwitchProps): ReactElement {
  const id = useId();
  return (
    <div className="flex items-center justify-between gap-4">
      <div>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        <p id={`${id}-hint`} className="text-muted">
          {hint}
        </p>
      </div>
      <Toggle id={id} aria-describedby={`${id}-hint`} checked={checked} onCheckedChange={(next) => onChange(next)} />
    </div>
  );
}
