import { accountCommands } from "./accounts.ts";
import { groupCommands } from "./groups.ts";
import { importCommands } from "./imports.ts";
import { invitationCommands } from "./invitations.ts";
import { memberCommands } from "./members.ts";
import { productCommands } from "./product.ts";
import { requestCommands } from "./requests.ts";
import { resourceCommands } from "./resources.ts";
import { reviewCommands } from "./reviews.ts";
import { roleChangeCommands } from "./role-changes.ts";
import { roleDefinitionCommands } from "./role-definitions.ts";
import { scimCommands } from "./scim.ts";
import { settingCommands } from "./settings.ts";
import { ssoCommands } from "./sso.ts";
import { temporaryRoleCommands } from "./temporary-roles.ts";

/**
 * A feature lists its commands here, and the rules for its entries in `oracle/replay.ts`. A command has:
 *
 * - `name`, and `weight`: how often it comes up.
 * - `action`, and perhaps `shows(entry, { write, entries })`: the entry that proves that it succeeded.
 * - `plan(scene)`, which answers nothing if there is nothing to act on, and otherwise:
 *   - `send()`, which makes one request to the organization. Even a second one that only reads could end a lapsed role unseen.
 *   - `wish(state, { body, previous })`, if given: what holds once it is acknowledged.
 *   - `mayRefuse(state, code)`, if given: whether that refusal is right in that state.
 * - `deniesInPart`, if it can be acknowledged though some of it was denied.
 * - `needs`, if it comes at the end of a chain that chance seldom completes: the names of the commands before it.
 * - `losesMembers`, if it must wait while the organization is small: joining is slower than going.
 */
export const commands = [
  ...roleChangeCommands,
  ...temporaryRoleCommands,
  ...memberCommands,
  ...importCommands,
  ...requestCommands,
  ...settingCommands,
  ...roleDefinitionCommands,
  ...invitationCommands,
  ...resourceCommands,
  ...accountCommands,
  ...productCommands,
  ...groupCommands,
  ...scimCommands,
  ...reviewCommands,
  ...ssoCommands,
];

const fewMembers = 7;
const weighted = commands.flatMap((command) => Array(command.weight).fill(command));

/** The commands with these names, and those that they need. */
export function commandsLeadingTo(names) {
  const wanted = commands.filter(({ name }) => names.includes(name));
  return commands.filter(({ name }) => names.includes(name) || wanted.some(({ needs }) => needs?.includes(name)));
}

/** Favoured commands get only some turns, since the others bring about what they need. */
export function planCommand(scene, favoured) {
  for (;;) {
    const command = scene.random.pick(favoured.length > 0 && scene.random.chance(0.4) ? favoured : weighted);
    if (command.losesMembers && Object.keys(scene.state.members).length <= fewMembers) continue;
    const plan = command.plan(scene);
    if (plan) return { command, plan };
  }
}
