// Otherwise the Zod inside Scalar tries eval, which the content security policy forbids.
globalThis.__zod_globalConfig = { jitless: true };

// Whatever would contact Scalar's own servers is off.
addEventListener("DOMContentLoaded", () => {
  globalThis.Scalar.createApiReference("#reference", {
    url: new URL("openapi.json", location.href).href,
    withDefaultFonts: false,
    authentication: { preferredSecurityScheme: "cookie" },
    proxyUrl: "",
    telemetry: false,
    agent: { disabled: true },
    mcp: { disabled: true },
    showDeveloperTools: "never",
    hideClientButton: true,
  });
});
