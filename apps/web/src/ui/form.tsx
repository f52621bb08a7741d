import { useMutation } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { useRef } from "react";
import { useTranslation } from "react-i18next";
import { explain, WordedError } from "../lib/errors.ts";
import { Alert } from "./alert.tsx";
import { Button, type ButtonVariant } from "./button.tsx";

export interface FormProps {
  submit: string;
  variant?: ButtonVariant;
  /**
   * `field` reads an input by name. `edited` reads it only if the person has changed it, so that saving undoes nobody
   * else's change. What it throws is shown, and the inputs keep what was typed.
   */
  onSubmit: (
    field: (name: string) => string,
    form: HTMLFormElement,
    edited: (name: string) => string | undefined,
  ) => Promise<unknown>;
  onCancel?: () => void;
  /** One button across the whole width, as on the sign-in page. */
  wide?: boolean;
  children?: ReactNode;
}

/** Some browsers take a domain such as müller.example for a mistake. The server judges those. */
function isInternationalAddress({ validity, value }: HTMLInputElement): boolean {
  return validity.typeMismatch && /@.*\P{ASCII}/u.test(value);
}

export function Form({ submit, variant = "primary", onSubmit, onCancel, wide, children }: FormProps): ReactElement {
  const { t } = useTranslation();
  const editedNames = useRef(new Set<string>()).current;
  const { mutate, isPending, error } = useMutation({
    gcTime: 0,
    mutationFn: async (form: HTMLFormElement) => {
      // Checked here, because the browser's own messages are in the browser's language.
      const invalid = [...form.querySelectorAll<HTMLInputElement>("input, textarea")].find(
        (input) => !input.validity.valid && !isInternationalAddress(input),
      );
      invalid?.focus();
      if (invalid?.validity.customError) throw new WordedError(invalid.validationMessage);
      if (invalid?.validity.typeMismatch) throw new WordedError(t("error.INVALID_EMAIL"));
      if (invalid) throw new WordedError(t("form.required", { label: invalid.labels?.[0]?.textContent ?? "" }));
      const data = new FormData(form);
      const field = (name: string): string => String(data.get(name) ?? "");
      await onSubmit(field, form, (name) => (editedNames.has(name) ? field(name) : undefined));
      editedNames.clear();
    },
  });
  return (
    <form
      noValidate
      className="grid grid-cols-1 gap-4"
      onChange={({ target }) => editedNames.add(target.name)}
      onSubmit={(event) => {
        event.preventDefault();
        // A dialog's form may be inside another's in React's tree.
        event.stopPropagation();
        if (!isPending) mutate(event.currentTarget);
      }}
    >
      {children}
      {error && <Alert>{explain(t, error)}</Alert>}
      <div className={wide ? "mt-2 grid" : "flex flex-wrap justify-end gap-2 max-sm:*:grow"}>
        {onCancel && <Button onClick={onCancel}>{t("app.cancel")}</Button>}
        <Button type="submit" variant={variant} busy={isPending}>
          {submit}
        </Button>
      </div>
    </form>
  );
}
