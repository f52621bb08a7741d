import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { explain } from "../../lib/errors.ts";
import { ownPath } from "../../lib/product.ts";
import { Alert } from "../../ui/alert.tsx";
import { Button } from "../../ui/button.tsx";

const roles = ["owner", "admin", "member"] as const;

/** Only a local server that has the demo says so in its page. */
export function DemoAccounts({
  onChoose,
}: {
  onChoose: (email: string, password: string) => Promise<void>;
}): ReactElement {
  const { t } = useTranslation();
  const { mutate, isPending, variables, error } = useMutation({
    mutationFn: async (index: number) => {
      const demo: { emails: string[]; password: string } = await (
        await fetch(ownPath("/api/dev/demo"), { method: "POST" })
      ).json();
      await onChoose(demo.emails[index] ?? "", demo.password);
    },
  });
  return (
    <fieldset className="grid min-w-0 gap-2 rounded-lg bg-tint p-3">
      <legend className="float-start text-center text-muted">{t("signIn.demo")}</legend>
      <div className="flex flex-wrap gap-2 *:grow">
        {roles.map((role, index) => (
          <Button key={role} busy={isPending && variables === index} onClick={() => mutate(index)}>
            {t(`role.${role}`)}
          </Button>
        ))}
      </div>
      {error && <Alert>{explain(t, error)}</Alert>}
    </fieldset>
  );
}
