import { formatExact, formatNumber } from '../../formats/numbers';
import { sentences } from '../lists';
import { t } from '../t';
import type { Wordings } from '../wordings';

const named = (field: string): string => field || t('The input');

export const generalReasons = {
  'internal-error': ({ cause }) => t('Something went wrong inside the program: {cause}', { cause }),
  'crashed-every-time': () =>
    t('The calculation crashed each time it was tried. Your settings are safe: change one to try again.'),
  cancelled: () => t('The calculation was stopped.'),
  'no-such-study': ({ name }) =>
    t('There is no study called "{name}". "power-market-lab list" shows them.', { name }),
  'bad-fields': ({ faults }, explain) => sentences(...faults.map(explain)),
  'field-out-of-bounds': ({ field, of, side, bound }) => {
    const amount = t(
      '{side, select, atMost {at most} under {under} atLeast {at least} other {over}} {bound}',
      { side, bound: formatExact(bound) },
    );
    return t(
      '{of, select, entries {{field} must have {amount} entries.} characters {{field} must have {amount} characters.} other {{field} must be {amount}.}}',
      { of, field: named(field), amount },
    );
  },
  'field-not-a-choice': ({ field, choices }) =>
    t('{count, plural, one {{field} must be {choices}.} other {{field} must be one of {choices}.}}', {
      count: choices.length,
      field: named(field),
      choices: choices.join(', '),
    }),
  'field-of-wrong-type': ({ field, expected }) =>
    t(
      '{expected, select, int {{field} must be a whole number.} other {{field} must be of type {expected}.}}',
      {
        field: named(field),
        expected,
      },
    ),
  'field-malformed': ({ field }) =>
    t('{field} has none of the forms that it may take.', { field: named(field) }),
  'file-too-large': ({ name, megabytes, limit }) =>
    t('{name} is {size} MB. The limit for this kind of file is {limit} MB.', {
      name,
      size: formatNumber(megabytes),
      limit,
    }),
  'not-a-scenario': () => t('This is not a Power Market Lab scenario.'),
  'scenario-not-json': ({ cause }) =>
    t('The scenario is damaged: it is not valid JSON ({cause}).', { cause }),
  'scenario-damaged': () => t('The scenario is damaged: part of it is missing or was changed.'),
  'scenario-too-large': ({ limit }) =>
    t('The scenario unpacks to more than the limit of {limit} MB.', { limit }),
  'scenario-from-newer-version': ({ version, newestKnown }) =>
    t(
      'It comes from a newer version of Power Market Lab (format {version}; this one reads up to {newestKnown}). Update to open it.',
      { version, newestKnown },
    ),
  'no-such-screen': ({ screen }) =>
    t('This version of Power Market Lab has no screen called "{screen}".', { screen }),
  'picture-without-scenario': () =>
    t(
      'This picture carries no scenario. Only a PNG or SVG exported by Power Market Lab does, and editing may remove it.',
    ),
} satisfies Partial<Wordings>;
