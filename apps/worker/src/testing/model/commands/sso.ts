import { refusals } from "@repo/policy";
import { recordName } from "../../../domain/email-domain/view.ts";
import { browser } from "../../accounts.ts";
import { send } from "../../requests.ts";
import { answerFor, demoProvider, outcomeOf } from "../../sso.ts";
import { rows } from "../../team.ts";
import { replaceWithNewcomer } from "../population.ts";
import { listOf } from "../scene.ts";

const hasConnection = ({ connections }) => Boolean(connections.organization);
const ownDomain = ({ state, team }) => listOf(state.domains).find(({ name }) => name === `${team.slug}.example.com`);
const secondDomain = (scene) => listOf(scene.state.domains).find(({ id }) => id !== ownDomain(scene).id);

/** Most who are no member have been removed, and are refused, so a newcomer often takes the place of one. */
function pickOutsider({ team, people, everyone, random }) {
  const outsider = random.pick(everyone.filter(({ role }) => !role));
  const isNew = random.chance(0.5);
  return (
    outsider && (() => (isNew ? replaceWithNewcomer(team, people, outsider, team.at(crypto.randomUUID())) : outsider))
  );
}

/** The way back from the provider always redirects, so its outcome is put as a status. */
async function signInAs(team, { email }, options) {
  const client = browser();
  const { status, body } = await client.auth("sign-in/sso", { email: team.at("anyone"), callbackURL: "/app" });
  if (status !== 200) return { status, body };
  const callback = await answerFor(client, body, { email });
  const answer = await send(callback.replace("http://localhost", ""), { as: client, ...options });
  const code = answer.status < 500 ? outcomeOf(answer) : undefined;
  return { status: code === "signed in" ? 200 : code in refusals ? 403 : 500, body: { code } };
}

function autoJoining(name, weight, autoJoin) {
  return {
    name,
    weight,
    action: "domain.updated",
    plan(scene) {
      const { id: domainId, autoJoin: current } = ownDomain(scene);
      if (current === autoJoin) return;
      return {
        send: () => scene.call("domains.update", { domainId, autoJoin }, scene.owner),
        wish: ({ domains }) => domains[domainId].autoJoin === autoJoin,
      };
    },
  };
}

function requiring(name, weight, requireSso) {
  return {
    name,
    weight,
    action: "organization.updated",
    needs: ["connect a provider", "sign in through the provider", "require single sign-on"],
    plan({ call, state, owner }) {
      if (!hasConnection(state) || state.settings.organization.requireSso === requireSso) return;
      return {
        send: () => call("organization.update", { requireSso }, owner),
        wish: ({ settings }) => settings.organization.requireSso === requireSso,
      };
    },
  };
}

export const ssoCommands = [
  {
    name: "add a domain",
    weight: 1,
    action: "domain.added",
    plan(scene) {
      if (secondDomain(scene)) return;
      const domain = `second.${scene.team.slug}.example.com`;
      return {
        send: () => scene.call("domains.create", { domain }, scene.random.pick([scene.owner, scene.actor])),
        wish: ({ domains }, { body }) => domains[body.id]?.name === domain,
      };
    },
  },
  {
    name: "verify a domain",
    weight: 2,
    action: "domain.verified",
    needs: ["add a domain"],
    plan(scene) {
      const { id: domainId, name, verified = true } = secondDomain(scene) ?? {};
      if (verified) return;
      return {
        async send() {
          const [domain] = await rows("select proof from domain where id = ?", domainId);
          if (domain) await send("/api/dev/dns", { body: { name: recordName({ name }), value: domain.proof } });
          return scene.call("domains.verify", { domainId }, scene.owner);
        },
        wish: ({ domains }) => domains[domainId]?.verified,
      };
    },
  },
  {
    name: "remove a domain",
    weight: 1,
    action: "domain.removed",
    needs: ["add a domain"],
    plan(scene) {
      const { id: domainId } = secondDomain(scene) ?? {};
      return (
        domainId && {
          send: () => scene.call("domains.delete", { domainId }, scene.owner),
          wish: ({ domains }) => !domains[domainId],
        }
      );
    },
  },
  autoJoining("let people join by domain", 4, true),
  autoJoining("stop people joining by domain", 1, false),
  {
    name: "join by domain",
    weight: 3,
    action: "team.member.added",
    plan(scene) {
      const outsider = pickOutsider(scene);
      return outsider && { send: async () => scene.call("domains.join", {}, await outsider()) };
    },
  },
  {
    name: "connect a provider",
    weight: 3,
    action: "sso.saved",
    plan: ({ call, state, owner }) =>
      !hasConnection(state) && { send: () => call("sso.save", demoProvider, owner), wish: hasConnection },
  },
  {
    name: "disconnect the provider",
    weight: 1,
    action: "sso.removed",
    plan: ({ call, state, random, owner, actor }) =>
      hasConnection(state) && {
        send: () => call("sso.delete", {}, random.pick([owner, actor])),
        wish: (after) => !hasConnection(after),
      },
  },
  {
    name: "sign in through the provider",
    weight: 4,
    action: "team.member.added",
    plan(scene) {
      if (!hasConnection(scene.state)) return;
      // An owner's sign-in is what allows requiring it.
      const whoever = (scene.random.chance(0.6) && pickOutsider(scene)) || (() => scene.owner);
      return { send: async () => signInAs(scene.team, await whoever(), scene.options) };
    },
  },
  // Requiring it refuses most commands, so a run is drawn back.
  requiring("require single sign-on", 1, true),
  requiring("stop requiring single sign-on", 12, false),
];
