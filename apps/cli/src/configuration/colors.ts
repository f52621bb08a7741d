import type { PageConfiguration, ThemeColors } from "@repo/contract";
import { colord, extend } from "colord";
import contrastPlugin from "colord/plugins/a11y";
import mixPlugin from "colord/plugins/mix";

extend([contrastPlugin, mixPlugin]);

/** From the page's theme.css. Of the backgrounds that accented text stands on, `tint` is the hardest to read on. */
const themes = {
  light: { surface: "#ffffff", tint: "#f2f2f5", onAccent: "#ffffff", direction: -1, softness: 0.9 },
  dark: { surface: "#17181c", tint: "#292a31", onAccent: "#0f1013", direction: 1, softness: 0.82 },
};

/** What WCAG asks of text. */
const readable = 4.5;

function colorsFor(
  wanted: string,
  { surface, tint, onAccent, direction, softness }: (typeof themes)["light"],
): ThemeColors {
  for (let percent = 0; ; percent++) {
    const accent = colord(
      colord(wanted)
        .lighten((direction * percent) / 100)
        .toHex(),
    );
    const soft = accent.mix(surface, softness);
    if (percent >= 100 || [soft, tint].every((background) => accent.contrast(background) >= readable))
      return { accent: accent.toHex(), accentSoft: soft.toHex(), onAccent };
  }
}

/** The product's colour, moved no further than each theme needs. */
export function accentColors(accent: string): NonNullable<PageConfiguration["colors"]> {
  return { light: colorsFor(accent, themes.light), dark: colorsFor(accent, themes.dark) };
}
