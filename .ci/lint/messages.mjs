import { parse, TYPE } from '@formatjs/icu-messageformat-parser';

/** The functions whose first argument is a message. */
export const MESSAGE_FUNCTIONS = ['t', 'rich'];

export const isMessageCall = (node) =>
  node.type === 'CallExpression' && MESSAGE_FUNCTIONS.includes(node.callee.name);

function namesIn(elements) {
  return elements.flatMap(({ type, value, options = {}, children = [] }) => [
    ...([TYPE.literal, TYPE.pound, TYPE.tag].includes(type) ? [] : [value]),
    ...Object.values(options).flatMap((option) => namesIn(option.value)),
    ...namesIn(children),
  ]);
}

function faultOf({ callee, arguments: [message, values] }) {
  const text = message?.expressions?.length === 0 ? message.quasis[0].value.cooked : message?.value;
  if (typeof text !== 'string') return 'A message must be a plain string, so that it can be extracted.';
  let wanted;
  try {
    wanted = new Set(namesIn(parse(text, { ignoreTag: callee.name === 't' })));
  } catch (error) {
    return `This is not valid ICU: ${error.message}.`;
  }
  const properties = values ? values.properties : [];
  if (!properties?.every(({ type }) => type === 'Property')) return null;
  const given = new Set(properties.map(({ key }) => key.name ?? key.value));
  const unmatched = [...wanted, ...given].filter((name) => wanted.has(name) !== given.has(name));
  return unmatched.length > 0 ? `The message and its values differ in: ${unmatched.join(', ')}.` : null;
}

export const validMessages = {
  create: (context) => ({
    CallExpression(node) {
      const message = isMessageCall(node) && faultOf(node);
      if (message) context.report({ node, message: '{{message}}', data: { message } });
    },
  }),
};
