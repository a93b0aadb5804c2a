// Building a formatter takes longer than a sentence does, and sentences are rewritten in every frame of a drag.
const lists = new Intl.ListFormat('en-GB');

/** "a, b and c". */
export const formatList = (items: string[]): string => lists.format(items);
