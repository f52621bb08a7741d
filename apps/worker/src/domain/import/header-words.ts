// What a header says of its column, in English, German, Spanish, French, Japanese and Arabic.

import { Vocabulary, wordKey } from "./vocabulary.ts";

/** These change nothing about what a header means. */
const filler = new Vocabulary(
  "user,users,employee,employees,member,members,staff,person,account,org,organization,workspace,team,required,optional,is,has,still,the,of,company",
  "benutzer,nutzer,mitarbeiter,mitarbeiterin,mitarbeitende,mitglied,mitglieds,konto,des,der,ist,pflichtfeld",
  "usuario,empleado,miembro,cuenta,de,del,la,obligatorio,utilisateur,employé,salarié,collaborateur,membre,compte,du,obligatoire",
  "ユーザー,ユーザ,社員,従業員,メンバー,アカウント,必須,の,المستخدم,الموظف,العضو,الحساب",
);

const qualifiers = {
  /** The column is about someone else, or about something else than the person. */
  other: new Vocabulary(
    "manager,managers,supervisor,boss,lead,leader,reports to,approver,sponsor,inviter,by,group,emergency,assistant,mentor,buddy,referrer,parent,hr,delegate",
    "vorgesetzt,leiter,leitung,führungskraft,chef,gruppe,notfall,von,jefe,jefa,gerente,responsable,emergencia,grupo,por,supérieur,n+1,urgence,par",
    "上司,上長,マネージャー,承認者,緊急,グループ,المدير,المشرف,الطوارئ,المجموعة",
  ),
  spare: new Vocabulary(
    "recovery,second,alternat,personal,private,home,proxy,alias,verified,other,backup,forward,cc,bcc,2,3",
    "privat,zweit,weitere,secundari,particular,recuperación,personnel,récupération,個人,予備,私用,الشخصي,البديل,الاحتياطي",
  ),
  old: new Vocabulary(
    "old,previous,former,prior,before,was,alt,alte,bisherig,vorherig,anterior,antiguo,ancien,précédent,旧,変更前,以前,السابق,القديم",
  ),
  new: new Vocabulary("new,target,after,neu,neue,neuer,nuevo,nueva,nouveau,nouvel,nouvelle,新,変更後,الجديد"),
};

function topic(words: string, harmless = "name"): { words: Vocabulary; harmless: Vocabulary } {
  return { words: new Vocabulary(words), harmless: new Vocabulary(harmless) };
}

const ofAccess =
  "credential,credentials,sign in,login,access,out,currently,flag,anmeldung,zugang,acceso,accès,connexion,済み,済,中,フラグ";

/** The first that fits a header is its topic. */
const topics = {
  login: topic(
    "userPrincipalName,upn,login,username,user id,benutzername,nombre de usuario,identifiant,ログイン,ユーザー名,اسم المستخدم",
  ),
  email: topic(
    "email,emails,mail,correo,courriel,mél,adresse électronique,メール,Eメール,البريد,بريد",
    "address,addresses,id,primary,work,business,corporate,office,contact,adresse,geschäftlich,dienstlich,electrónico,dirección,trabajo,corporativo,laboral,principal,professionnel,professionnelle,pro,アドレス,会社,الإلكتروني,إلكتروني,عنوان,للعمل",
  ),
  userType: topic("userType"),
  /** A job or a team can share its name with a role. */
  title: topic(
    "team,division,unit,bereich,equipo,équipe,チーム,الفريق,title,job,occupation,profession,beruf,berufsbezeichnung,stellenbezeichnung,puesto,poste,titre,役職,職種,المسمى الوظيفي,الوظيفة",
    "business,work",
  ),
  role: topic(
    "role,roles,permission,permissions,privileges,access level,rolle,rollen,berechtigung,berechtigungen,rol,permiso,permisos,droits,ロール,役割,権限,الدور,دور,الأدوار,الصلاحية,الصلاحيات",
    "name,level,current,assigned,system,access,aktuelle,actual,actuel,名",
  ),
  endDate: topic(
    "termination,terminated on,terminated at,exit,leaving,leave date,end date,last working day,deletion,deleted at,deactivated at,deactivated on,suspended at,austritt,austritts,fecha de baja,fecha de salida,date de sortie,date de départ,fin de contrat,退職日,退社日,退職年月日,تاريخ انتهاء الخدمة,تاريخ المغادرة",
    "date,time,stamp,soft,employment,contract,datum",
  ),
  /** A yes means that the person is gone. */
  off: topic(
    "inactive,not active,expired,leaver,exited,offboarded,resigned,nicht aktiv,disabled,deactivated,block,blocked,suspended,locked,banned,archived,deleted,terminated,left,former,gesperrt,deaktiviert,inaktiv,blockiert,ausgetreten,ausgeschieden,gelöscht,archiviert,inactivo,bloqueado,desactivado,deshabilitado,suspendido,eliminado,baja,inactif,bloqué,désactivé,suspendu,supprimé,verrouillé,無効,停止,退職,ロック,削除,معطل,محظور,موقوف,غير نشط",
    ofAccess,
  ),
  on: topic(
    "active,enabled,activated,allowed,employed,aktiv,aktiviert,beschäftigt,activo,activa,habilitado,alta,actif,activé,有効,在籍,アクティブ,نشط,مفعل",
    ofAccess,
  ),
  status: topic(
    "status,statut,ステータス,状態,状況,区分,الحالة,حالة",
    "employment,membership,worker,current,beschäftigungs,在籍,雇用,الوظيفية",
  ),
  /** These also name a part of a country. */
  state: topic("state,estado,état,zustand", "employment,laboral"),
  department: topic(
    "department,departments,dept,abteilung,departamento,depto,département,service,部署,部門,所属,القسم,قسم",
    "name,nombre,nom,名,اسم",
  ),
  firstName: topic("first name,given name,forename,vorname,prénom,nombre de pila,الاسم الأول", "legal"),
  lastName: topic(
    "last name,surname,family name,nachname,familienname,apellido,apellidos,nom de famille,姓,اسم العائلة",
    "legal",
  ),
  fullName: topic(
    "full name,vollständiger Name,nombre completo,nombre y apellidos,nom complet,氏名,الاسم الكامل",
    "legal",
  ),
  displayName: topic("display name,anzeigename,表示名"),
  name: topic("name,nombre,nom,名前,名,الاسم,اسم"),
  place: topic("city,zip,postal,postcode,country,street,stadt,ort,plz,ciudad,municipio,país,calle,ville,pays,rue"),
};

export type Topic = keyof typeof topics;

export interface Header {
  topic: Topic | undefined;
  /** It has no word that could make it mean something else. */
  isPlain: boolean;
  qualifier: keyof typeof qualifiers | undefined;
}

const names = <Key extends string>(record: Record<Key, unknown>): Key[] => Object.keys(record) as Key[];

export function readHeader(text: string): Header {
  const key = wordKey(text);
  function isOnly(name: Topic): boolean {
    const rest = topics[name].words.takeFrom(key);
    return rest !== key && filler.takeFrom(topics[name].harmless.takeFrom(rest)) === "";
  }
  const plain = names(topics).find((name) => topics[name].words.has(text)) ?? names(topics).find(isOnly);
  if (plain) return { topic: plain, isPlain: true, qualifier: undefined };
  // "Employee" alone heads the people's names.
  if (key !== "" && filler.has(text) && !/^(org|team|company|account|workspace)/.test(key))
    return { topic: "displayName", isPlain: false, qualifier: undefined };
  return {
    topic: names(topics).find((name) => name !== "login" && topics[name].words.isIn(text)),
    isPlain: false,
    qualifier: names(qualifiers).find((name) => qualifiers[name].isIn(text)),
  };
}

/** The status of one of these says nothing about whether someone is still there. */
export const otherStatuses = new Vocabulary(
  "mfa,2fa,2sv,factor,sso,sync,billing,licen,lizenz,marital,civil,famil,password,passwort,mailbox,verif,training,newsletter,subscri,enroll,device,payment,visa,tax,認証",
);

export function isEmailHeader(text: string): boolean {
  // Few rows get as far as this, and a sentence such as "Send mail to HR" is no header.
  const { topic, isPlain } = readHeader(text);
  return topic === "email" ? isPlain || text.trim().split(/\s+/).length <= 3 : topic === "login";
}

export function knownHeaders(cells: string[]): number {
  return cells.filter((cell) => cell.trim() && readHeader(cell).topic).length;
}
