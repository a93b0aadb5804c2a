/** A word of the trade, and what it means. */
export interface Term {
  /** Heads the definition. */
  name: string;
  definition: string;
  /** The ways in which a text may write it. */
  forms: string[];
}

/**
 * `forms` is one message, so that each language lists its own, with "|" between them. The first is the term's name.
 * A form in [brackets] counts only as a whole label, and one after "!" is a phrase in which the word means something else.
 */
export function term(forms: string, definition: string): Term {
  const listed = forms.split(/[|｜]/).map((form) => form.trim());
  return { name: listed[0].replace(/^\[|\]$/g, ''), definition, forms: listed.filter(Boolean) };
}
