import type { PageConfiguration, ThemeColors } from "@repo/contract";
import { colord, extend } from "colord";
import contrastPlugin from "colord/plugins/a11y";
import mixPlugin from "colord/plugins/mix";

extend([contrastPlugin, mixPlugin]);

/** From the page's theme.css. Of the backgrounds that accented text stands on, `tint` is the hardest to read on. */
const themes = {
  light: { surface: "#ffffff", tint: "#f2f2f5", onAccent: "#ffffff", towards: "#000000", softness: 0.9 },
  dark: { surface: "#17181c", tint: "#292a31", onAccent: "#0f1013", towards: "#ffffff", softness: 0.82 },
};

/** A little above what WCAG asks of text, since buttons dim under the pointer. */
const readable = 4.8;

function colorsFor(
  wanted: string,
  { surface, tint, onAccent, towards, softness }: (typeof themes)["light"],
): ThemeColors {
  for (let percent = 0; ; percent += 2) {
    const accent = percent === 0 ? colord(wanted) : colord(wanted).mix(towards, percent / 100);
    const soft = accent.mix(surface, softness);
    if (percent >= 100 || [soft, tint].every((background) => accent.contrast(background) >= readable))
      return { accent: accent.toHex(), accentSoft: soft.toHex(), onAccent };
  }
}

/** The product's colour, moved no further than each theme needs. */
export function accentColors(accent: string): NonNullable<PageConfiguration["colors"]> {
  return { light: colorsFor(accent, themes.light), dark: colorsFor(accent, themes.dark) };
}
