import { formatNumber } from '../../formats/numbers';
import type { Question } from '../../formats/series/reading';
import { formatList, sentences } from '../lists';
import { t } from '../t';
import type { Wordings } from '../wordings';

/** These are lists to choose from, so they run longer than a `shortList`. */
const MOST_CHOICES = 15;

function choiceList(choices: string[]): string {
  const listed = choices.slice(0, MOST_CHOICES).join(', ');
  const more = choices.length - MOST_CHOICES;
  return more > 0 ? t('{listed} and {more} more', { listed, more: formatNumber(more) }) : listed;
}

export function questionText(question: Question): string {
  if (question.setting === 'zone')
    return t('The rows hold {count} series, told apart by {columns}. Which one do you want?', {
      count: formatNumber(question.options.length),
      columns: formatList(question.columns.map((name) => `"${name}"`)),
    });
  const { cell } = question;
  return question.setting === 'dateOrder'
    ? t('Does "{cell}" give the day or the month first?', { cell })
    : t('"{cell}" may have three decimals or a thousands mark. Is the decimal mark a point or a comma?', {
        cell,
      });
}

/** The question, and how the command line takes its answer. */
export function howToAnswer(question: Question): string {
  const { setting, options } = question;
  const choices = options.map((option) => (/^[\w.-]+$/.test(option) ? option : JSON.stringify(option)));
  const [first, second] = choices;
  return sentences(
    questionText(question),
    setting === 'zone'
      ? t('Add --set zone=NAME, with one of: {choices}.', { choices: choiceList(choices) })
      : t('Add --set {setting}={first} or --set {setting}={second}.', { setting, first, second }),
  );
}

export const priceFileReasons = {
  'table-empty': ({ name }) => t('{name} is empty.', { name }),
  'table-not-text': ({ name }) => t('{name} is not a text table. Save it as CSV or xlsx.', { name }),
  'table-is-markup': ({ name }) =>
    t('{name} holds a web page, XML or JSON, not a table. Download it again as CSV or xlsx.', { name }),
  'table-without-numbers': ({ name }) => t('{name} has no column of numbers.', { name }),
  'table-too-many-lines': ({ name, limit }) =>
    t('{name} has more than the limit of {limit} lines.', { name, limit: formatNumber(limit) }),
  'table-too-many-hours': ({ name, limit }) =>
    t('{name} holds more than the limit of {limit} hourly values.', { name, limit: formatNumber(limit) }),
  'table-too-many-values': ({ limit }) =>
    t('There are more than the limit of {limit} values.', { limit: formatNumber(limit) }),
  'table-times-too-far-apart': ({ from, to, count, stepMinutes, limit }) =>
    t(
      'From {from} to {to} there are {count} steps of {stepMinutes, plural, one {# minute} other {# minutes}}. The limit is {limit}.',
      { from, to, count: formatNumber(count), stepMinutes, limit: formatNumber(limit) },
    ),
  'table-untimed-among-timed': ({ name }) =>
    t('{name} has no times, so it cannot be joined to files that have.', { name }),
  'table-date-impossible': ({ cell, order, isGiven }) => {
    const orders = {
      'day-first': t('day-first'),
      'month-first': t('month-first'),
      'year-first': t('year-first'),
    };
    return isGiven
      ? t('The date "{cell}" cannot be read {order}.', { cell, order: orders[order] })
      : t('The date "{cell}" is not {order}, as the others are.', { cell, order: orders[order] });
  },
  'table-column-unknown': ({ choice, columns }) =>
    t('No single column of numbers matches "{choice}". There are: {columns}.', {
      choice,
      columns: choiceList(columns),
    }),
  'table-time-column-unknown': ({ choice, choices }) =>
    t('"{choice}" is no column of dates. The choices are: {choices}.', {
      choice,
      choices: choiceList(choices),
    }),
  'table-zone-unknown': ({ name, zone, zones }) =>
    t('{name} has no single zone called "{zone}". It has: {zones}.', {
      name,
      zone,
      zones: choiceList(zones),
    }),
  'table-without-zones': ({ zone }) =>
    t('There is no zone "{zone}" to choose: the rows hold a single series.', { zone }),
  'table-questions-open': ({ questions }) => sentences(...questions.map(howToAnswer)),
  'table-setting-without-file': ({ name }) =>
    t('"{name}" says how to read a table file, and none is being read.', { name }),
  'workbook-old-or-locked': ({ name }) =>
    t('{name} is an old xls workbook, or has a password. Save it as xlsx or CSV.', { name }),
  'workbook-damaged': ({ name, cause }) =>
    t('{name} is damaged, and cannot be read as a workbook ({cause}).', { name, cause }),
  'workbook-too-many-cells': ({ name, limit }) =>
    t('A sheet of {name} spans more than the limit of {millions} million cells. Save it as CSV.', {
      name,
      millions: formatNumber(limit / 1e6),
    }),
  'workbook-unpacks-too-large': ({ name, limit }) =>
    t('{name} unpacks to more than the limit of {limit} MB.', { name, limit: formatNumber(limit) }),
  'zip-not-a-workbook': ({ name }) =>
    t('{name} is a zip archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.', { name }),
  'column-without-numbers': ({ name }) => t('The column "{name}" holds no numbers.', { name }),
  'stored-series-missing': () => t('No file is open. Open one, or choose a built-in series.'),
  'stored-series-start-malformed': () => t('file.start must be a time such as "2024-01-01 00:00".'),
  'stored-series-too-long': ({ name, limit }) =>
    t('"{name}" has more than the limit of {limit} steps.', { name, limit: formatNumber(limit) }),
  'stored-column-unknown': ({ choice, columns }) =>
    t('No single column matches "{choice}". There are: {columns}.', { choice, columns: choiceList(columns) }),
  'stored-value-unusable': ({ name, number, cell }) =>
    t('Value {number} of "{name}" is not a usable number: "{cell}".', { name, number, cell }),
} satisfies Partial<Wordings>;
