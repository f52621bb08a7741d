import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export function folder() {
  const path = mkdtempSync(join(tmpdir(), "rolecall-test-"));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

export async function listener() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  return { port: server.address().port, close: () => once(server.close(), "close") };
}

export async function freePort() {
  const { port, close } = await listener();
  await close();
  return port;
}

/** Resolves when the server is up, or has exited. */
export async function start(
  env,
  { command = [process.execPath, join(import.meta.dirname, "../start.ts")], cwd, ready = "Ctrl+C" } = {},
) {
  const child = spawn(command[0], command.slice(1), {
    cwd,
    env: { ...process.env, ...env },
    detached: true,
  });
  const closed = once(child, "close");
  // As Ctrl+C does, to the whole process group.
  const stop = () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGINT");
    return closed;
  };
  // The whole process group, workerd included, with no chance to finish anything.
  const crash = () => {
    process.kill(-child.pid, "SIGKILL");
    return closed;
  };
  onTestFinished(stop);
  const output = { stdout: "", stderr: "" };
  const running = new Promise((resolve) => {
    for (const stream of ["stdout", "stderr"]) {
      child[stream].on("data", (chunk) => {
        output[stream] += chunk;
        if (output.stdout.includes(ready)) resolve();
      });
    }
  });
  await Promise.race([running, closed]);
  return { ...output, exitCode: child.exitCode, stop, crash };
}
