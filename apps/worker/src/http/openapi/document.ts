import { type OpenAPI, OpenAPIGenerator } from "@orpc/openapi";
import { ZodToJsonSchemaConverter } from "@orpc/zod/zod4";
import { contract, errorKinds, schemas } from "@repo/contract";
import { sessionCookieName } from "../../auth/session-life.ts";
import { basePath, configurationOf, type Env } from "../../lib/env.ts";
import { memoizeWeak } from "../../lib/memoize-weak.ts";

const errorSchema: OpenAPI.SchemaObject = {
  type: "object",
  required: ["code", "status", "message"],
  properties: {
    code: { type: "string", examples: ["ROLE_ABOVE_YOURS"] },
    status: { type: "integer", examples: [403] },
    message: { type: "string", description: "In English, for developers." },
    data: { type: "object", description: "`problems` names invalid fields; `subjects` names what a refusal is about." },
  },
};

function errorResponses(): Record<string, OpenAPI.ResponseObject> {
  const byStatus = Map.groupBy(Object.entries(errorKinds), ([, { status, restStatus }]) => restStatus ?? status);
  return Object.fromEntries(
    [...byStatus].map(([status, kinds]) => [
      `Error${status}`,
      {
        description: kinds.map(([code, { message }]) => `- \`${code}\`: ${message}`).join("\n"),
        content: { "application/json": { schema: { $ref: "#/components/schemas/Error" } } },
      },
    ]),
  );
}

const statuses = { read: [400, 401, 403, 404, 500, 503], write: [400, 401, 403, 404, 409, 413, 429, 500, 503] };

async function generate(env: Env): Promise<OpenAPI.Document> {
  const document = await new OpenAPIGenerator({ schemaConverters: [new ZodToJsonSchemaConverter()] }).generate(
    contract,
    {
      info: {
        title: configurationOf(env).name,
        version: "1",
        description:
          "Members and roles for a multi-tenant product. A change applies on the very next request and is always audited.",
        license: { name: "MIT", identifier: "MIT" },
      },
      servers: [{ url: `${basePath(env)}/api/v1` }],
      security: [{ bearer: [] }, { cookie: [] }],
      commonSchemas: Object.fromEntries(
        Object.entries(schemas).map(([name, schema]) => [name, { schema, strategy: "output" }]),
      ),
    },
  );

  for (const item of Object.values(document.paths ?? {})) {
    for (const [method, operation] of Object.entries(item ?? {}) as [string, OpenAPI.OperationObject][]) {
      operation.tags = operation.operationId?.split(".").slice(0, 1);
      const errors = statuses[method === "get" ? "read" : "write"].map((status) => [
        status,
        { $ref: `#/components/responses/Error${status}` },
      ]);
      operation.responses = { ...operation.responses, ...Object.fromEntries(errors) };
      if (operation.responses?.[204]) operation.responses[204] = { description: "Done." };
    }
  }
  document.components = {
    schemas: { ...document.components?.schemas, Error: errorSchema },
    responses: errorResponses(),
    securitySchemes: {
      bearer: {
        type: "http",
        scheme: "bearer",
        description: "An API key from the Integrations page, a JWT from `GET /api/auth/token`, or the product key.",
      },
      cookie: {
        type: "apiKey",
        in: "cookie",
        name: sessionCookieName(env),
        description: "A session. A write also needs this site's `Origin` header.",
      },
    },
  };
  return document;
}

export const openApiDocument: (env: Env) => Promise<OpenAPI.Document> = memoizeWeak(generate);
