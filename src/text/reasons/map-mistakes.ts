import { FUNCTION_NAMES } from '../../engine/dynamics/equations/formula';
import { LARGEST_SETTING, MAP_LIMITS } from '../../engine/dynamics/equations/limits';
import type { Mistake, Wanted } from '../../engine/dynamics/equations/mistakes';
import { t } from '../t';

function describeWanted(wanted: Wanted): string {
  switch (wanted) {
    case 'statement':
      return t("A line has one of the forms a = 1, x(0) = 1 and x' = a*x.");
    case 'value':
      return t('A number, a name or a bracket must come here.');
    case 'number':
      return t('A start, a parameter and its range take numbers only.');
    case 'operator':
      return t('An operator, such as * or +, or the end of the line must come here.');
    case 'opening':
      return t('A function needs brackets, as in sqrt(x).');
    case 'bracket':
      return t('An operator or a closing bracket must come here.');
    case 'colon':
      return t('A choice needs both parts, as in x > 0 ? 1 : 2.');
    case 'dots':
      return t('A range has two dots, as in 0..1.5.');
  }
}

function describeLimit(of: keyof typeof MAP_LIMITS): string {
  const limit = MAP_LIMITS[of];
  switch (of) {
    case 'variables':
      return t('A map can have at most {limit} variables.', { limit });
    case 'parameters':
      return t('A map can have at most {limit} parameters.', { limit });
    case 'characters':
      return t('A map can have at most {limit, number} characters.', { limit });
    case 'nesting':
      return t('A formula can have at most {limit} levels of nesting.', { limit });
    case 'name':
      return t('A name can have at most {limit} characters.', { limit });
  }
}

/** One that cannot be seen is given by its code. */
const shown = (character: string): string =>
  /[\p{C}\p{M}]/u.test(character)
    ? `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`
    : character;

export function describeMistake(mistake: Mistake): string {
  switch (mistake.kind) {
    case 'empty':
      return t("There is no equation. Write one such as x' = 3.9*x*(1 - x).");
    case 'chained':
      return t('Compare two values at a time.');
    case 'size':
      return t('This must be a number between −{most} and {most}.', {
        most: LARGEST_SETTING.toExponential().replace('+', ''),
      });
    case 'range':
      return t('A range must run from a lower value to a higher one.');
    case 'character':
      return t('"{found}" has no meaning here.', { found: shown(mistake.found) });
    case 'unexpected': {
      const { found, wanted } = mistake;
      if (found === ',')
        return t('A comma only separates the values of min and max. Write decimals with a point.');
      const hint = describeWanted(wanted);
      return found
        ? t('"{found}" is out of place. {hint}', { found, hint })
        : t('The line ends too soon. {hint}', { hint });
    }
    case 'limit':
      return describeLimit(mistake.of);
    case 'arguments':
      return t('{name} takes {takesSeveral, select, true {two or more values} other {one value}}.', {
        name: mistake.name,
        takesSeveral: mistake.takesSeveral,
      });
    case 'repeated':
      return t('{name} is already given on line {first}.', {
        name: mistake.name,
        first: String(mistake.first),
      });
    case 'unknown':
      return t('{name} is not defined. To make it a parameter, add a line such as {name} = 1.', {
        name: mistake.name,
      });
    case 'no-function':
      return t('{name} is not a function; to multiply, write *. The functions are {functions}.', {
        name: mistake.name,
        functions: FUNCTION_NAMES.join(', '),
      });
    case 'next-value':
      return t(
        'Variables update together, so a formula cannot use the next value of {name}. Give that formula a name, and use the name.',
        { name: mistake.name },
      );
    case 'reserved':
      return t('{name} has a meaning of its own. Choose another name.', { name: mistake.name });
    case 'circular':
      return t('{name} is defined in terms of itself.', { name: mistake.name });
    case 'no-start':
      return t('{name} has no start. Add a line such as {name}(0) = 0.1.', { name: mistake.name });
    case 'no-update':
      return t('{name} has a start but no equation. Add a line that begins {head}.', {
        name: mistake.name,
        head: `${mistake.name}' =`,
      });
  }
}
