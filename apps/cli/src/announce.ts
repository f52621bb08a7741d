import { basePathOf } from "./base-url.ts";
import type { Server } from "./serve.ts";
import type { Settings } from "./settings.ts";

export function announce({ port, stateFolder }: Settings, { baseUrl, demo, productKey }: Server): void {
  const own = `http://localhost:${port}${basePathOf(baseUrl)}`;
  const lines = [
    ...(demo
      ? [
          `Sign in as  ${demo.emails.join(", ")}`,
          `Password    ${demo.password}`,
          `SSO         any address at acme.example, at ${baseUrl}/sso`,
          `Operator    operator@example.com at ${baseUrl}/operator, with the code from ${own}/dev/code`,
        ]
      : [`Sign up at  ${baseUrl}/signup`]),
    ...(own === baseUrl ? [] : [`Forward to  ${own}`]),
    `Mailbox     ${own}/dev/mail`,
    `Product key ${productKey}`,
    `Data        ${stateFolder}`,
  ];
  console.log(
    `\nRolecall is running at ${baseUrl}${demo?.path ?? ""}\n\n  ${lines.join("\n  ")}\n\nPress Ctrl+C to stop.`,
  );
}
