import { setTimeout } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { findBrowser } from "../e2e/support/browser.ts";
import { percentile, round, startBench } from "./harness.ts";

const warmUp = 5;
const changes = 50;

/** From just before the owner sends a change, so before its commit, until an admin's open page shows it. */
export async function liveUpdates(): Promise<void> {
  const bench = await startBench();
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const team = await bench.makeTeam(1000);
    const [, admin, member] = team.people;
    const page = await browser.newPage();
    const [name = "", value = ""] = admin.cookie.split("=");
    await page.context().addCookies([{ name, value, url: bench.origin }]);
    await page.goto(`${bench.origin}/app/${team.organization.slug}/members`);
    const select = page.locator("tr", { hasText: member.email }).getByRole("combobox");

    const samples: number[] = [];
    for (let change = 0; change < warmUp + changes; change++) {
      const watch = await select.evaluateHandle((element) => ({
        shownAt: new Promise<number>((resolve) =>
          new MutationObserver(() => resolve(Date.now())).observe(element, { subtree: true, characterData: true }),
        ),
      }));
      const sentAt = Date.now();
      await bench.rest(team, "PATCH", `/members/${member.userId}/role`, { role: change % 2 ? "member" : "admin" });
      if (change >= warmUp) samples.push((await watch.evaluate(({ shownAt }) => shownAt)) - sentAt);
      // People's changes come apart; the page deliberately merges ones that come together.
      await setTimeout(1000);
    }
    console.log(`\nChange sent until shown on another open page (${changes} changes, 1,000 members, in ms)`);
    console.table([{ p50: round(percentile(samples, 0.5)), p95: round(percentile(samples, 0.95)), "target p95": 250 }]);
  } finally {
    await browser.close();
    await bench.stop();
  }
}
