import { createRolecall } from "@rolecall/sdk";
import { forwardUpgrades, guard, mount, signedIn } from "@rolecall/sdk/node";
import express from "express";

const { PORT = "3000", ROLECALL_UPSTREAM = "http://127.0.0.1:8787", ROLECALL_PRODUCT_KEY } = process.env;
const rolecall = createRolecall({
  url: `http://localhost:${PORT}/account`,
  upstream: ROLECALL_UPSTREAM,
  key: ROLECALL_PRODUCT_KEY,
});

const app = express();
app.use(mount(rolecall));
app.get("/:organization/invoices", guard(rolecall, "invoice:read"), (_request, response) => {
  const { user, organization } = response.locals.auth;
  response.json({ for: user.email, of: organization.name, invoices: [] });
});

app.get("/", signedIn(rolecall), (_request, response) => response.json(response.locals.auth.organizations));

const server = app.listen(Number(PORT), "localhost", () => console.log(`Open http://localhost:${PORT}/acme/invoices`));
forwardUpgrades(rolecall, server);
