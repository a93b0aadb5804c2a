export interface Frame {
  address: string;
  /** What a screen reader calls it. */
  title: string;
  width: number;
  height: number;
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '"': '&quot;',
  "'": '&#39;',
  '<': '&lt;',
  '>': '&gt;',
};
const escaped = (text: string): string => text.replace(/[&"'<>]/g, (letter) => ENTITIES[letter]);

/** It narrows with its page, and loads only when scrolled to. */
export function snippetOf({ address, title, width, height }: Frame): string {
  // eslint-disable-next-line project/no-loose-text -- HTML
  return `<iframe title="${escaped(title)}" width="${width}" height="${height}" style="max-width:100%;border:0" loading="lazy" src="${escaped(address)}"></iframe>`;
}
