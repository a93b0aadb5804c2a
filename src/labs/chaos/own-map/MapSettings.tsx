import { PenLine } from 'lucide-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { COMPARISONS, FUNCTION_NAMES } from '../../../engine/dynamics/equations/formula';
import { MAP_LIMITS } from '../../../engine/dynamics/equations/limits';
import { LINE_END } from '../../../engine/dynamics/equations/statements';
import starter from '../../../examples/maps/duopoly.map?raw';
import forms from '../../../examples/maps/forms.map?raw';
import { mapInput } from '../../../studies/chaos/map-files';
import { parametersOf, type Parameter } from '../../../studies/chaos/parameters';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Hint } from '../../../ui/layout/Hint';
import { ParameterSlider } from '../controls/ParameterSlider';
import { openExample } from '../edits';
import { store } from '../store';
import './map-editor.css';

const MapEditor = lazy(() => import('./MapEditor'));

/** Under the main controls of every view, while there are equations to edit. */
export function EquationsField(): ReactElement | false {
  const isShown = store.use(({ equations }) => equations !== null);
  return (
    isShown && (
      <Suspense>
        <MapEditor />
      </Suspense>
    )
  );
}

export function StartTyping(): ReactElement {
  return (
    <>
      <Hint>{t('Type any map of up to ten variables, or drop a .map file on the window.')}</Hint>
      <Button
        control="own-equations"
        icon={PenLine}
        onClick={() => openExample(mapInput(starter), t('My equations'))}
      >
        {t('Type your own equations')}
      </Button>
    </>
  );
}

/** A slider for each parameter, or for each start, of the equations. */
export function MapSliders({ kind }: Pick<Parameter, 'kind'>): ReactElement[] {
  store.use(({ equations }) => equations);
  return parametersOf(store.get()).flatMap(({ path, ...parameter }) =>
    parameter.kind === kind ? <ParameterSlider key={path} path={path} /> : [],
  );
}

/** In the order of the lines of `forms`. */
const MEANINGS = [
  t('A parameter, with a slider. The range may be left out.'),
  t('Where a variable starts.'),
  t('Its next value. All variables update together.'),
  t('A named value, to use in other lines.'),
  t('A choice. Compare with {signs}.', { signs: COMPARISONS.join(' ') }),
  t('The functions. The operators are + - * / and ^, and # begins a comment.'),
];
const FORMS = [...forms.trim().split(LINE_END), FUNCTION_NAMES.join(' ')];

export function MapHelp(): ReactElement {
  return (
    <>
      <dl className="map-forms">
        {FORMS.map((form, at) => (
          <div key={form}>
            <dt>
              <code>{form}</code>
            </dt>
            <dd className="hint">{MEANINGS[at]}</dd>
          </div>
        ))}
      </dl>
      <Hint>
        {t(
          'At most {variables} variables, {parameters} parameters, {characters, number} characters and {nesting} levels of nesting.',
          {
            variables: MAP_LIMITS.variables,
            parameters: MAP_LIMITS.parameters,
            characters: MAP_LIMITS.characters,
            nesting: MAP_LIMITS.nesting,
          },
        )}
      </Hint>
    </>
  );
}
