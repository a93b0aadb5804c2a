import { isMessageCall } from './messages.mjs';

const PUTS_CURRENCY = /^(t|rich|inCurrency|inMoney)$/;
/** As a unit: not a regular expression's end, or a replacement's `$1`. */
const DOLLAR = /(^|[\s(k])\$(?=$|[\s/)])/;
/** "0.5" or "1,500 MW", standing as a label. */
const FIGURE = /^[−-]?\d+[.,]\d+( ?%| [A-Za-z]+)?$/;
const WRITES_A_POINT = /^to(Fixed|Precision|Exponential)$/;

function isShown(node) {
  let { parent } = node;
  while (/^(TemplateLiteral|ConditionalExpression|LogicalExpression)$/.test(parent.type))
    parent = parent.parent;
  if (parent.type === 'JSXExpressionContainer') return parent.parent.type !== 'JSXAttribute';
  return parent.type === 'Property' && isMessageCall(parent.parent.parent);
}

/** Refuses a currency sign or a decimal mark that would stay as it is whatever the user chose. */
export const noLooseFigures = {
  create(context) {
    function check(node, text) {
      if (node.parent.type === 'TSLiteralType' || PUTS_CURRENCY.test(node.parent.callee?.name ?? '')) return;
      if (DOLLAR.test(text)) context.report({ node, message: 'A unit of money goes through inCurrency().' });
      if (FIGURE.test(text)) context.report({ node, message: 'Numbers are written by formats/numbers.ts.' });
    }
    return {
      Literal: (node) => typeof node.value === 'string' && check(node, node.value),
      TemplateLiteral: (node) => check(node, node.quasis.map(({ value }) => value.raw).join('§')),
      JSXText: (node) => check(node, node.value.trim()),
      CallExpression(node) {
        if (WRITES_A_POINT.test(node.callee.property?.name ?? '') && isShown(node))
          context.report({ node, message: 'Numbers are written by formats/numbers.ts.' });
      },
    };
  },
};
