import { DOMParser, type Document, type Element, onErrorStopParsing } from "@xmldom/xmldom";

/** Undefined if it is malformed, or has a DTD, which SAML forbids. */
export function parseXml(text: string): Document | undefined {
  if (/<!DOCTYPE/i.test(text)) return undefined;
  try {
    return new DOMParser({ onError: onErrorStopParsing }).parseFromString(
      text.replace(/^\ufeff/, "").trim(),
      "text/xml",
    );
  } catch {
    return undefined;
  }
}

/** In any namespace, so that no check is passed by choosing another. */
export function elementsIn(parent: Document | Element | undefined, name: string): Element[] {
  return [...(parent?.getElementsByTagNameNS("*", name) ?? [])];
}
