// Independent implementations of OIDC and SAML, on loopback. To the browser they are another site than Rolecall.

import { once } from "node:events";
import express from "express";
import Provider from "oidc-provider";
import samlp from "samlp";
import { generate } from "selfsigned";

async function serve() {
  const app = express();
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  const stop = () => server.close().closeAllConnections();
  return { app, stop, url: `http://127.0.0.1:${server.address().port}` };
}

/** It signs in `person`, whom a test may change, with no page of its own. */
export async function startOidc(redirectUri, person) {
  const { app, url, stop } = await serve();
  const state = { issuer: url, clientId: "rolecall", clientSecret: "a secret: with + signs", person, stop };
  const provider = new Provider(url, {
    clients: [{ client_id: state.clientId, client_secret: state.clientSecret, redirect_uris: [redirectUri] }],
    claims: { email: ["email", "email_verified"], profile: ["name"] },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: state.person.email, email_verified: true, name: state.person.name }),
    }),
  });
  app.get("/interaction/:uid", async (request, response) => {
    const accountId = "whoever is at the keyboard";
    const grant = new provider.Grant({ accountId, clientId: state.clientId });
    grant.addOIDCScope("openid email profile");
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });
  app.use(provider.callback());
  return state;
}

export async function makeCertificate(days) {
  const notAfterDate = new Date(Date.now() + days * 24 * 60 * 60_000);
  const { cert, private: key } = await generate([{ name: "commonName", value: "idp" }], {
    algorithm: "sha256",
    notAfterDate,
  });
  return { cert, key };
}

const answerPage = (acsUrl, { SAMLResponse, RelayState }) => `<form method="post" action="${acsUrl}">
  <input name="SAMLResponse" value="${SAMLResponse}"><input name="RelayState" value="${RelayState}"><button>Go back</button></form>`;

/** Its page waits for a click. A test may change `person`, samlp's `options`, and `alter`, which edits the signed XML. */
export async function startSaml(acsUrl, person, certificateDays = 365) {
  const { app, url, stop } = await serve();
  const own = { issuer: `urn:idp:${url}`, ...(await makeCertificate(certificateDays)) };
  const state = { url, person, options: {}, alter: (xml) => xml, lastAnswer: undefined, stop };
  app.get("/metadata", samlp.metadata({ ...own, redirectEndpointPath: "/sign-in", postEndpointPath: "/sign-in" }));
  app.get("/again", (_request, response) => response.send(answerPage(acsUrl, state.lastAnswer)));
  app.get("/sign-in", (request, response, next) => {
    const { email, name } = state.person;
    samlp.auth({
      ...own,
      recipient: acsUrl,
      getPostURL: (_audience, _dom, _request, answer) => answer(null, acsUrl),
      getUserFromRequest: () => ({ id: "opaque", emails: [{ value: email }], displayName: name, name: {} }),
      responseHandler: (xml) => {
        const SAMLResponse = Buffer.from(state.alter(String(xml))).toString("base64");
        state.lastAnswer = { SAMLResponse, RelayState: request.query.RelayState };
        response.redirect("/again");
      },
      ...state.options,
    })(request, response, next);
  });
  return state;
}
