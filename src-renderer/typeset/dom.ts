import type { Attachment } from 'svelte/attachments';
import type { Markup } from '../../src-core/typeset/markup';

function build(markup: Markup, namespace: string | null): Node | string {
  if (typeof markup === 'string') return markup;
  if (typeof markup.attributes.xmlns === 'string') namespace = markup.attributes.xmlns;
  const element = document.createElementNS(namespace, markup.name);
  for (const [name, value] of Object.entries(markup.attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...markup.children.map((child) => build(child, namespace)));
  return element;
}

/** Fills an element with the core's markup, node by node: no text is ever parsed as HTML. */
export function filledWith(markup: readonly Markup[]): Attachment {
  return (element) =>
    element.replaceChildren(...markup.map((node) => build(node, element.namespaceURI)));
}
