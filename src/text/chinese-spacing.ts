/** Stands on both sides of a value until the words around it are known. */
export const SEAM = '\uE000';

const SEAMS = / ?(\uE000 ?)+/g;
const HAN = /\p{Script=Han}/u;
const WIDE_PUNCTUATION = /[、。，：；！？（）“”]/;

/** Marks each plain `{value}` of a message. */
export const withSeams = (message: string, values: object): string =>
  message.replace(/\{(\w+)\}/g, (place, name: string) => (name in values ? SEAM + place + SEAM : place));

/**
 * Chinese has no spaces between its own words, but sets one beside a number or a Latin name. A translator cannot know
 * which a value will be (水电 or G1), so that is settled here. The value itself stays as it is.
 */
export const spacedAtSeams = (text: string): string =>
  text.replace(SEAMS, (seam, _, at: number) => {
    const sides = [text.charAt(at - 1), text.charAt(at + seam.length)];
    if (sides.some((side) => WIDE_PUNCTUATION.test(side))) return '';
    const chinese = sides.filter((side) => HAN.test(side)).length;
    if (chinese === 0 || sides.includes('')) return seam.replaceAll(SEAM, '');
    return chinese === 1 ? ' ' : '';
  });
