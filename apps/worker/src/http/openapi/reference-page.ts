import type { OpenAPI } from "@orpc/openapi";
import { basePath, configurationOf, type Env } from "../../lib/env.ts";
import { escapeHtml } from "../../lib/mail.ts";
import { exampleOf, resolve, type Schema, typeName } from "./examples.ts";

// Plain HTML with no script, so it needs no CDN and no looser security policy. Like the API's messages, it is in English.

interface Operation {
  method: string;
  path: string;
  details: OpenAPI.OperationObject;
}

const prose = (text = ""): string => escapeHtml(text).replace(/`(.+?)`/g, "<code>$1</code>");
const block = (title: string, text: string): string =>
  `<p><b>${title}</b></p><pre tabindex="0">${escapeHtml(text)}</pre>`;

function jsonSchemaOf(carrier: unknown): Schema | undefined {
  return (carrier as OpenAPI.ResponseObject | undefined)?.content?.["application/json"]?.schema as Schema | undefined;
}

function renderOperation(document: OpenAPI.Document, origin: string, { method, path, details }: Operation): string {
  const body = jsonSchemaOf(details.requestBody);
  const { properties = {}, required = [] } = body ? resolve(document, body) : {};
  const fields = [
    ...((details.parameters ?? []) as { name: string; in: string; required?: boolean; schema: Schema }[]),
    ...Object.entries(properties).map(([name, schema]) => ({
      name,
      in: "body",
      required: required.includes(name),
      schema,
    })),
  ].map(
    ({
      name,
      schema,
      ...field
    }) => `<dt><code>${escapeHtml(name)}</code> <small>${field.in}${field.required ? ", required" : ""}</small></dt>
      <dd><small>${escapeHtml(typeName(document, schema))}</small> ${prose(schema.description)}</dd>`,
  );
  const curl = [
    `curl -X ${method} "${origin}/api/v1${path.replace(/{org\w+}/, "acme").replace(/{(\w+)}/g, "$$$1")}"`,
    '-H "Authorization: Bearer $KEY"',
    ...(body && method !== "DELETE" ? [`--json '${JSON.stringify(exampleOf(document, body, true))}'`] : []),
  ];
  const answers = Object.entries(details.responses ?? {})
    .filter(([status]) => status.startsWith("2"))
    .map(([status, response]) => {
      const schema = jsonSchemaOf(response);
      return block(
        `Answer: ${status}`,
        schema ? JSON.stringify(exampleOf(document, schema, false), null, 2) : (response.description ?? ""),
      );
    });
  return `<details><summary><b>${method}</b> <code>${escapeHtml(path)}</code> <span>${escapeHtml(details.summary ?? "")}</span></summary>
    <dl>${fields.join("")}</dl>${block("Request", curl.join(" \\\n  "))}${answers.join("")}</details>`;
}

export function referencePage(document: OpenAPI.Document, env: Env): Response {
  const operations = Object.entries(document.paths ?? {}).flatMap(([path, item]) =>
    Object.entries(item ?? {}).map(
      ([method, details]) => ({ method: method.toUpperCase(), path, details }) as Operation,
    ),
  );
  const groups = [...Map.groupBy(operations, ({ details }) => details.tags?.[0] ?? "")];
  const title = (tag: string): string =>
    tag.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^api\b|^./, (start) => start.toUpperCase());
  const errors = Object.entries(document.components?.responses ?? {})
    .sort()
    .map(
      ([name, { description = "" }]) =>
        `<h3>${name.replace("Error", "")}</h3><ul>${description
          .split("\n")
          .map((line) => `<li>${prose(line.slice(2))}</li>`)
          .join("")}</ul>`,
    );
  const schemes = Object.entries(document.components?.securitySchemes ?? {}).map(
    ([name, { description }]) => `<li><b>${title(name)}.</b> ${prose(description)}</li>`,
  );

  const name = escapeHtml(document.info.title);
  const base = basePath(env);
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
    <title>API reference · ${name}</title><link rel="icon" href="${base}${configurationOf(env).logo}"><link rel="stylesheet" href="${base}/api-reference.css">
    <nav aria-label="Sections">${[...groups.map(([tag]) => tag), "errors"].map((tag) => `<a href="#${tag}">${title(tag)}</a>`).join("")}</nav>
    <main><h1>${name} API</h1>
    <p>${prose(document.info.description)} Routes are under <code>${base}/api/v1</code>. <a href="openapi.json">openapi.json</a> describes them for code generators.</p>
    <ul>${schemes.join("")}</ul>
    ${groups.map(([tag, alike]) => `<h2 id="${tag}">${title(tag)}</h2>${alike.map((operation) => renderOperation(document, new URL(env.BASE_URL).origin + base, operation)).join("")}`).join("")}
    <h2 id="errors">Errors</h2><p>An error is <code>{ code, status, message, data }</code>.</p>${errors.join("")}</main></html>`;
  return new Response(html, {
    headers: {
      "content-type": "text/html; charset=utf-8",
      "content-security-policy":
        "default-src 'none'; style-src 'self'; img-src 'self'; base-uri 'none'; frame-ancestors 'none'",
    },
  });
}
