// What a cell says of whether someone is still there. Whatever is not here is unknown, and is never taken for active.

import { Vocabulary } from "./vocabulary.ts";

export type Status = "active" | "inactive" | "bot" | "unknown";

/** What a yes in the column means, or that it holds the day of leaving. A `remark` is about other things, but can say "Terminated". */
export type StatusKind = "status" | "on" | "off" | "endDate" | "remark";

const yes = new Vocabulary("true,yes,y,1,x,on,wahr,ja,j,verdadero,sí,s,vrai,oui,はい,نعم");
const no = new Vocabulary("false,no,n,0,off,falsch,nein,falso,faux,non,いいえ,لا");
const ticks = { yes: /^[✓✔☑✅○◯〇]\ufe0f?$/u, no: /^[✗✘☐❌×✕]$/u };

const inactive = new Vocabulary(
  "inactive,not active,deactivated,disabled,suspended,archived,deleted,removed,terminated,blocked,locked,banned,former,ex,left,leaver,resigned,retired,deceased,dismissed,departed,separated,offboarded,deprovisioned,revoked,closed,alumni",
  "inaktiv,nicht aktiv,deaktiviert,gesperrt,blockiert,ausgetreten,ausgeschieden,ehemalig,gelöscht,archiviert,entlassen",
  "inactivo,inactiva,no activo,no activa,desactivado,desactivada,deshabilitado,deshabilitada,suspendido,suspendida,bloqueado,bloqueada,baja,de baja,eliminado,eliminada,despedido,despedida,cesado,cesada,exempleado",
  "inactif,non actif,désactivé,suspendu,bloqué,verrouillé,supprimé,archivé,sorti,parti,partie,ancien,radié,licencié,retraité",
  "無効,停止,退職,退社,退会,削除,ロック,非アクティブ,معطل,غير نشط,غير مفعل,موقوف,محظور,محذوف,مستقيل,متقاعد,مفصول,منتهي الخدمة,سابق",
);

/** Someone on leave, or yet to start, still belongs. */
const active = new Vocabulary(
  "active,enabled,activated,invited,pending,invitation pending,invite pending,pending invite,pending activation,current,employed,hired,onboarding,pre-boarding,probation,leave,on leave,leave of absence,parental leave,maternity leave,provisioned,staged,recovery,password expired,password reset,accepted,confirmed,allowed,unlocked,unblocked,not blocked,not suspended,full time,part time,active employee",
  "aktiv,aktiviert,eingeladen,ausstehend,beschäftigt,beurlaubt,elternzeit,probezeit,vollzeit,teilzeit",
  "activo,activa,activado,activada,habilitado,habilitada,alta,de alta,en activo,invitado,invitada,pendiente,vigente,excedencia,baja médica,baja por maternidad",
  "actif,activé,activée,invité,invitée,en attente,en poste,présent,présente,en congé",
  "有効,在籍,在籍中,在職,在職中,休職,休職中,招待済み,招待中,アクティブ,利用中,نشط,نشطة,مفعل,مفعلة,مدعو,في إجازة,على رأس العمل",
);

const bot = new Vocabulary("bot,service account,ボット");
/** Beside a word for leaving, these may turn it round or put it off. */
const doubt = new Vocabulary(
  "not,no,never,non,pas,nicht,ent,unblock,unlock,unsuspend,rehire,temp,temporar,will,pending,part,parti,予定,解除,غير",
);

function answerIn(text: string): boolean | undefined {
  if (ticks.yes.test(text) || (yes.has(text) && !text.startsWith("-"))) return true;
  return ticks.no.test(text) || no.has(text) ? false : undefined;
}

/** The meaning of a word, as opposed to a yes or a no. */
export function statusWord(text: string): Status {
  if (bot.has(text)) return "bot";
  if (active.has(text)) return "active";
  return inactive.has(text) || (inactive.isIn(text) && !doubt.isIn(text)) ? "inactive" : "unknown";
}

/** These are said of people alone, where "Disabled" and "Closed" are said of all sorts of things. */
const leaving = new Vocabulary(
  "terminated,former employee,ex-employee,leaver,resigned,deceased,dismissed,offboarded,deactivated,ausgetreten,ausgeschieden,despedido,despedida,licencié,退職,退職済み,مستقيل",
);

export function tellsOfLeaving(text: string): boolean {
  return leaving.has(text);
}

/** The days that a date could mean, since files write day and month in either order. */
function readingsOf(text: string): number[] {
  const [first = 0, second = 0, third] = (
    text.match(/^(\d{1,4})[-./年 ]+(\d{1,2})[-./月 ]+(\d{1,4})(?!\d)/)?.slice(1) ?? []
  ).map(Number);
  if (third === undefined)
    return /\p{L}{3}/u.test(text) && /\d{4}|\d-\p{L}+-\d/u.test(text) ? [Date.parse(text)].filter(Boolean) : [];
  const year = third < 100 ? 2000 + third : third;
  const days =
    first > 31
      ? [[first, second, third]]
      : [
          [year, first, second],
          [year, second, first],
        ];
  return days.flatMap(([y = 0, month = 0, day = 0]) =>
    y > 1970 && month >= 1 && month <= 12 && day <= 31 ? Date.UTC(y, month - 1, day) : [],
  );
}

function statusByEndDate(text: string): Status {
  const past = new Set(readingsOf(text).map((day) => day <= Date.now()));
  if (past.size !== 1) return "unknown";
  return past.has(true) ? "inactive" : "active";
}

export function readStatus(text: string, kind: StatusKind): Status {
  // Where people are ticked as active, no tick may well mean no.
  if (text === "") return kind === "on" ? "unknown" : "active";
  if (kind === "endDate") return statusByEndDate(text);
  if (kind === "remark") return tellsOfLeaving(text) ? "inactive" : "active";
  const answer = answerIn(text);
  if (answer === undefined) return kind === "off" && /^\d/.test(text) ? statusByEndDate(text) : statusWord(text);
  return answer === (kind === "off") ? "inactive" : "active";
}
