import { expect, test } from "vitest";
import { isDeliverableUrl } from "./index.ts";

// The guard is a pure function: nothing here is ever requested.
const answers = (url) => [false, true].map((allowLoopback) => isDeliverableUrl(url, { allowLoopback }));

test.for([
  "https://hooks.example.com/a?b=c",
  "https://example.com:8443",
  "https://EXAMPLE.com./",
  "https://例え.テスト/",
])("%s is taken", (url) => {
  expect(answers(url)).toEqual([true, true]);
});

test.for(["http://localhost:3000/", "https://127.0.0.1/", "http://[::1]/", "https://2130706433/", "https://0x7f.1/"])(
  "%s is taken only locally",
  (url) => {
    expect(answers(url)).toEqual([false, true]);
  },
);

test.for([
  "",
  "example.com",
  "http://example.com/",
  "ftp://localhost/",
  "https://user:secret@example.com/",
  "https://10.0.0.1/",
  "https://169.254.169.254/",
  "https://192.0.2.1./",
  "https://[fd00::1]/",
  "https://[::ffff:127.0.0.1]/",
  "https://intranet/",
  "https://localhost./",
  "https://app.localhost/",
  "https://printer.local/",
  "https://db.internal/",
])("%j is refused", (url) => {
  expect(answers(url)).toEqual([false, false]);
});
