import { isMessageCall } from './messages.mjs';

/** The same in every language. */
const SYMBOLS = /\b(Power Market Lab|MWh?|GWh?|Mvar|MVA|kV|pu|dpi|mm|px|rem|em|Hz|ln|log|Re|Im)\b/g;
/** Stands for an expression inside a template. */
const HOLE = '§';
/** Two letters or more that are no part of a selector, a path, a call or a camelCase name. */
const WORD = /(?<![\w.#/@[=$§-])[A-Za-z][a-z’']+(?![\w([=/§-])/;

const SHOWN_NAMES =
  /^(aria-(label|valuetext|description)|alt|blank|caption|placeholder|text|title|unit|\w*[lL]abel)$/;
const TECHNICAL_NAMES = /^(className|class|style|transform|d|tex|font\w*|FONT\w*|rel|aria-keyshortcuts)$/;
const TECHNICAL_CALLS =
  /^(querySelector(All)?|closest|matches|within|matchMedia|RegExp|addFont|FontFace|\w*Error)$/;
const CARRIES_VALUE = /^(ConditionalExpression|LogicalExpression|JSXExpressionContainer|TemplateLiteral)$/;

const nameOf = (node) => node?.property?.name ?? node?.name ?? node?.value ?? '';

/** What the string is for, seen through conditions and templates. */
function roleOf(node) {
  let { parent } = node;
  while (CARRIES_VALUE.test(parent.type)) [node, parent] = [parent, parent.parent];
  if (/^(Import|Export|TSLiteralType|TSModule|TaggedTemplate|SwitchCase)/.test(parent.type))
    return 'technical';
  if (parent.type === 'BinaryExpression' && parent.operator !== '+') return 'technical';
  if (parent.type === 'Property' && parent.key === node) return 'technical';
  if (isMessageCall(parent) && parent.arguments[0] === node) return 'technical';
  const callee = nameOf(parent.callee);
  if (TECHNICAL_CALLS.test(callee) && callee !== 'FailureError') return 'technical';
  if (/^JSX(Element|Fragment)$/.test(parent.type)) return 'shown';
  const name = parent.type === 'JSXAttribute' ? parent.name.name : nameOf(parent.key ?? parent.id);
  if (TECHNICAL_NAMES.test(name)) return 'technical';
  return SHOWN_NAMES.test(name) ? 'shown' : 'unknown';
}

function readsAsText(text, role) {
  const words = text.replace(SYMBOLS, HOLE).trim();
  if (role === 'technical' || !WORD.test(words)) return false;
  return role === 'shown' || /\s/.test(words) || /^[A-Z][a-z’']+[.…:?!]?$/.test(words);
}

/** Refuses words for a user that do not pass through `t`. Its option is what to say to do instead. */
export const noLooseText = {
  meta: { schema: [{ type: 'string' }] },
  create(context) {
    const check = (node, text) =>
      readsAsText(text, roleOf(node)) && context.report({ node, message: context.options[0] });
    return {
      Literal: (node) => typeof node.value === 'string' && check(node, node.value),
      TemplateLiteral: (node) => check(node, node.quasis.map(({ value }) => value.cooked).join(HOLE)),
      JSXText: (node) => check(node, node.value),
    };
  },
};
