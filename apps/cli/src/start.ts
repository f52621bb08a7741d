import { announce } from "./announce.ts";
import { build } from "./build.ts";
import { runCommand } from "./explained-error.ts";
import { readSettings } from "./settings.ts";

await runCommand(async () => {
  const settings = await readSettings();
  console.log("Building…");
  // Wrangler takes a second to load, which can pass while the build runs.
  const [{ serve }] = await Promise.all([import("./serve.ts"), build()]);
  announce(settings, await serve(settings));
});
