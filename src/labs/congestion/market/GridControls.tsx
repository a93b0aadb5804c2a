import { nice, tickStep } from 'd3-array';
import type { ReactElement } from 'react';
import { MAX_MW } from '../../../studies/congestion/inputs';
import { t } from '../../../text/t';
import { Slider } from '../../../ui/controls/Slider';
import { Toggle } from '../../../ui/controls/Toggle';
import { Hint } from '../../../ui/layout/Hint';
import { useOnMyGrid } from '../../shared/screen-store';
import { additions } from '../additions';
import { store } from '../store';

/** For a grid that was not made for this screen: the way to congest it, and what was added to it. */
export function GridControls(): ReactElement {
  const state = store.use();
  const { limitCapMw } = state;
  const tightening = state.proposal?.tightening;
  const reachMw = nice(0, tightening?.busiestMw ?? Math.max(100, limitCapMw ?? 0), 10)[1];
  const step = tickStep(0, reachMw, 100);
  // On my grid the shell says it.
  const added = useOnMyGrid(store) ? '' : additions(state);
  return (
    <>
      {(tightening || limitCapMw !== null) && (
        <Toggle
          label={t('Tighten the lines')}
          control="tighten"
          value={limitCapMw !== null}
          onChange={(on) => store.set({ limitCapMw: on && tightening ? tightening.capMw : null })}
        />
      )}
      {limitCapMw !== null && (
        <Slider
          control="line-cap"
          label={t('Cap on every line')}
          unit="MW"
          min={step}
          max={reachMw}
          step={step}
          limits={[0, MAX_MW]}
          value={limitCapMw}
          onChange={(mw) => store.set({ limitCapMw: mw })}
        />
      )}
      {added && <Hint className="editing-only">{added}</Hint>}
    </>
  );
}
