import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** The headless shell comes first: the tests take half as long in it as in the whole browser. */
const onPath = (): string | undefined =>
  ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

/** A Chromium to test with, installed now if the machine has none. */
export function findBrowser(): string | undefined {
  const found = process.env.CHROMIUM_PATH || onPath() || [chromium.executablePath()].find(existsSync);
  if (found) return found;
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    const packages = "chromium-headless-shell fonts-noto-core fonts-noto-cjk";
    execSync(`apt-get update -qq && apt-get install -y -qq --no-install-recommends ${packages}`, {
      stdio: "inherit",
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
    return onPath();
  }
  execSync("playwright install chromium", { stdio: "inherit" });
  return chromium.executablePath();
}
