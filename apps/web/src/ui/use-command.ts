import { type UseMutationResult, useMutation } from "@tanstack/react-query";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../lib/current-organization.ts";
import { explain } from "../lib/errors.ts";
import { refetchOrganization } from "../lib/queries.ts";
import { toast } from "./toasts.tsx";

/** A one-click change with no form to show its outcome: a toast either way, and a refetch. */
export function useCommand<Input = void>(
  send: (input: Input) => Promise<unknown>,
  /** Left out if `send` announces its own success. */
  success?: string,
): UseMutationResult<unknown, Error, Input> {
  const { t } = useTranslation();
  const { slug } = useOrganization();
  return useMutation({
    mutationFn: send,
    onSuccess: () => success && toast.success(success),
    onError: (error) => toast.problem(explain(t, error)),
    onSettled: () => refetchOrganization(slug),
  });
}

/** For a form's `onSubmit`, which shows its own errors. */
export function useSave(): (change: Promise<unknown>, success?: string) => Promise<void> {
  const { t } = useTranslation();
  const { slug } = useOrganization();
  return async (change, success = t("app.saved")) => {
    // After a refusal too, which may be for something that the page has not heard of yet.
    await change.finally(() => void refetchOrganization(slug));
    toast.success(success);
  };
}
