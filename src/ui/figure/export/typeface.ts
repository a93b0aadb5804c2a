import regularUrl from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?url';
import boldUrl from '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?url';

// The screen's font comes in pieces that lack subscripts and arrows, and that a PDF cannot embed. An export is laid
// out, drawn and embedded with these two whole files, so that it looks the same in every format.

export const FONT_FAMILY = 'Inter';
export const REGULAR = 400;
export const BOLD = 600;

export interface Face {
  weight: number;
  bytes: ArrayBuffer;
}

let loading: Promise<Face[]> | null = null;

async function loadFace(url: string, weight: number): Promise<Face> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} ${url}`);
  const bytes = await response.arrayBuffer();
  document.fonts.add(await new FontFace(FONT_FAMILY, bytes, { weight: String(weight) }).load());
  return { weight, bytes };
}

export function loadTypeface(): Promise<Face[]> {
  loading ??= Promise.all([loadFace(regularUrl, REGULAR), loadFace(boldUrl, BOLD)]).catch(
    (error: unknown) => {
      loading = null;
      throw error;
    },
  );
  return loading;
}

export function base64Of(bytes: ArrayBuffer): string {
  let text = '';
  for (let at = 0; at < bytes.byteLength; at += 8192)
    text += String.fromCharCode(...new Uint8Array(bytes.slice(at, at + 8192)));
  return btoa(text);
}

/** `@font-face` rules that hold just the letters of this text. */
export async function embeddedFonts(text: string): Promise<string> {
  const [faces, { createFont }] = await Promise.all([loadTypeface(), import('fonteditor-core')]);
  const subset = [...new Set(text)].map((letter) => letter.codePointAt(0) as number);
  const rules = faces.map(({ weight, bytes }) => {
    const font = createFont(bytes, { type: 'ttf', subset, compound2simple: true });
    const source = `url(data:font/ttf;base64,${base64Of(font.write({ type: 'ttf', toBuffer: false }) as ArrayBuffer)})`;
    return `@font-face{font-family:${FONT_FAMILY};font-weight:${weight};src:${source}}`;
  });
  return rules.join('');
}
