import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { Switch } from "../../ui/switch.tsx";
import { type Proven, ProvenDialog } from "./proven-dialog.tsx";

interface ProvenSwitchProps {
  label: string;
  hint: string;
  checked: boolean;
  send: (proven: Proven, isOn: boolean) => Promise<unknown>;
}

export function ProvenSwitch({ send, ...shown }: ProvenSwitchProps): ReactElement {
  const { t } = useTranslation();
  // Kept from the click, so that a colleague's change while the dialog is open cannot reverse it.
  const [wanted, setWanted] = useState<boolean>();
  return (
    <div>
      <Switch {...shown} onChange={setWanted} />
      {wanted !== undefined && (
        <ProvenDialog
          title={shown.label}
          intro={shown.hint}
          submit={t(wanted ? "sso.turnOn" : "sso.turnOff")}
          send={(proven) => send(proven, wanted)}
          onClose={() => setWanted(undefined)}
        />
      )}
    </div>
  );
}
