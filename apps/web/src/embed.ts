// `<rolecall-members organization="acme">`: the members page inside one of the product's pages. It is a frame, so that
// neither side's styles or scripts reach the other. Built apart, as `embed.js`, to work as a module or a plain script.

/** The server puts the base path before this. */
const pages = "/embed/app/";

/** Room for the tallest menu. */
const leastHeight = 480;

/** Light text means a dark page, however the product switches its theme. */
function themeOf(element: Element): "light" | "dark" {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d");
  if (!canvas) return "light";
  canvas.fillStyle = getComputedStyle(element).color;
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? "dark" : "light";
}

class MembersElement extends HTMLElement {
  static observedAttributes = ["organization", "lang", "theme"];

  readonly #frame = document.createElement("iframe");
  readonly #watcher = new MutationObserver(() => this.#update());
  #listening = new AbortController();

  constructor() {
    super();
    const styles = new CSSStyleSheet();
    styles.replaceSync(
      ":host { display: block } :host([hidden]) { display: none } iframe { position: relative; display: block; width: 100%; height: 100%; border: 0 }",
    );
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [styles];
    root.append(this.#frame);
  }

  connectedCallback(): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    for (const element of [document.documentElement, document.body])
      this.#watcher.observe(element, { attributes: true });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#update(), { signal });
    addEventListener("resize", () => this.#update(), { signal });
    // A change of theme may fade in.
    document.body.addEventListener("transitionend", () => this.#update(), { signal });
    this.#update();
  }

  disconnectedCallback(): void {
    this.#watcher.disconnect();
    this.#listening.abort();
  }

  attributeChangedCallback(): void {
    if (this.isConnected) this.#update();
  }

  /** Fills what is left of the first screen, and scrolls inside. So a dialog is never taller than the window. */
  #fit(): void {
    const left = Math.floor(innerHeight - (this.getBoundingClientRect().top + scrollY) - 16);
    this.#frame.style.minHeight = `var(--members-height, ${Math.min(Math.max(left, leastHeight), innerHeight)}px)`;
  }

  #update(): void {
    const frame = this.#frame;
    const named = this.getAttribute("theme");
    const theme = named === "light" || named === "dark" ? named : themeOf(this);
    const lang = this.closest("[lang]")?.getAttribute("lang") || navigator.language;
    if (frame.lang !== lang) frame.lang = lang;
    if (frame.dataset.theme !== theme) frame.dataset.theme = theme;
    // Or the browser would paint an opaque background behind the page.
    frame.style.colorScheme = theme;
    this.#fit();

    const organization = this.getAttribute("organization");
    const source = organization ? `${pages}${encodeURIComponent(organization)}/members` : "about:blank";
    if (frame.getAttribute("src") !== source) frame.src = source;
  }
}

if (!customElements.get("rolecall-members")) customElements.define("rolecall-members", MembersElement);
