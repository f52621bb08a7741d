import { type AsyncRouteComponent, lazyRouteComponent } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { loadMoreMessages } from "./language.ts";

/** A page that is fetched on demand, together with the words that the first load leaves out. */
export function lazyPage<Name extends string, Module extends Record<NoInfer<Name>, (props: never) => ReactNode>>(
  load: () => Promise<Module>,
  name: Name,
): AsyncRouteComponent<Parameters<Module[Name]> extends [infer Props] ? Props : object> {
  return lazyRouteComponent(async () => {
    const [module] = await Promise.all([load(), loadMoreMessages()]);
    return { default: module[name] as unknown as () => ReactNode };
  }) as never;
}
