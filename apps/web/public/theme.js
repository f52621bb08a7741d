// Runs before the first paint, so that a chosen theme does not flash.
try {
  document.documentElement.dataset.theme = localStorage.getItem("rolecall.theme") ?? "system";
} catch {
  // Storage is blocked: the system's theme applies.
}

// A page's first date formatter is slow to make. Here that happens while the other scripts are still on their way.
setTimeout(() => new Intl.DateTimeFormat(navigator.language, { dateStyle: "medium" }).format());
