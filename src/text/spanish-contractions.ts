const BEFORE_A_VALUE = /(?<!\p{L})([Dd]e|[Aa]) \{(\w+)\}/gu;
/** It may follow the marks that hold a right-to-left name apart. */
const ARTICLE = /^(\u2068*)el /;

/** Spanish joins "de el" into "del" and "a el" into "al". A translator cannot know that a value will be "el nudo 3". */
export function contracted<Value>(
  message: string,
  values: Record<string, Value>,
): [message: string, values: Record<string, Value | string>] {
  const all: Record<string, Value | string> = { ...values };
  const joined = message.replace(BEFORE_A_VALUE, (whole, preposition: string, name: string) => {
    const value = values[name];
    if (typeof value !== 'string' || !ARTICLE.test(value)) return whole;
    all[`${name}Bare`] = value.replace(ARTICLE, '$1');
    return `${preposition}l {${name}Bare}`;
  });
  return [joined, all];
}
