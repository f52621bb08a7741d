import type { ReactElement, ReactNode } from "react";
import { useOrganization } from "../../lib/current-organization.ts";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { ProofField } from "../../ui/proof-field.tsx";
import { useSave } from "../../ui/use-command.ts";

export interface Proven {
  organizationId: string;
  password: string;
}

interface ProvenDialogProps {
  title: string;
  intro?: string;
  submit: string;
  danger?: boolean;
  send: (proven: Proven, field: (name: string) => string) => Promise<unknown>;
  onClose: () => void;
  children?: ReactNode;
}

/** Every change to domains and single sign-on has the owner confirm that it is them. */
export function ProvenDialog({ danger, send, children, ...dialog }: ProvenDialogProps): ReactElement {
  const save = useSave();
  const { id: organizationId } = useOrganization();
  return (
    <FormDialog
      {...dialog}
      variant={danger ? "danger" : "primary"}
      onSubmit={(field) => save(send({ organizationId, password: field("password") }, field))}
    >
      {children}
      <ProofField />
    </FormDialog>
  );
}
