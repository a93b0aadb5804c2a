import { parse, TYPE } from '@formatjs/icu-messageformat-parser';

const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** What a message shows, what it takes for a number, and what else a translation has to keep. */
function outlineOf(message, ignoreTag) {
  const [shown, numbers, kept] = [new Set(), new Set(), new Set()];
  function walk(elements, counted) {
    for (const { type, value, options = {}, children = [] } of elements) {
      if (type === TYPE.pound) shown.add(counted);
      if (type === TYPE.argument || type === TYPE.number) shown.add(value);
      if (type === TYPE.number || type === TYPE.plural) numbers.add(value);
      if (type === TYPE.tag) kept.add(`<${value}>`);
      if (type === TYPE.literal && value.includes('$')) kept.add('$');
      for (const [key, option] of Object.entries(options)) {
        if (type === TYPE.select || !PLURAL_FORMS.includes(key)) kept.add(`{${value}: ${key}}`);
        walk(option.value, type === TYPE.plural ? value : counted);
      }
      walk(children, counted);
    }
  }
  walk(parse(message, { ignoreTag }));
  return { shown, numbers, kept };
}

const without = (these, those) => [...these].filter((one) => !those.has(one));

function differences(english, translation) {
  const ignoreTag = !/<\/\w+>/.test(english + translation);
  const source = outlineOf(english, ignoreTag);
  let own;
  try {
    own = outlineOf(translation, ignoreTag);
  } catch (error) {
    return [`is not valid ICU (${error.message})`];
  }
  // A language may need fewer plurals than English or more, such as =1, but only a number can choose among them.
  return [
    ...without(source.shown, own.shown).map((name) => `lacks {${name}}`),
    ...without(own.shown, new Set([...source.shown, ...source.numbers])).map((name) => `adds {${name}}`),
    ...without(own.numbers, source.numbers).map((name) => `takes {${name}} for a number`),
    ...without(source.kept, own.kept).map((part) => `lacks ${part}`),
    ...without(own.kept, source.kept)
      .filter((part) => !/: =\d/.test(part))
      .map((part) => `adds ${part}`),
  ];
}

/** Each fault of a catalogue, as a line that names its message. */
export function catalogueFaults(messages, catalogue) {
  const stale = without(Object.keys(catalogue), new Set(messages)).map((english) => `stale: ${english}`);
  const faults = messages.flatMap((english) => {
    const translation = catalogue[english];
    if (typeof translation !== 'string' || translation.trim() === '') return `missing: ${english}`;
    return differences(english, translation).map((fault) => `${fault}: ${english}`);
  });
  return [...faults, ...stale];
}
