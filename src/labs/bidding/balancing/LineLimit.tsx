import { max, nice } from 'd3-array';
import { useState, type ReactElement } from 'react';
import type { Branch } from '../../../engine/grid/network';
import { MAX_VOLUME } from '../../../studies/bidding/inputs';
import { lineName } from '../../../text/grid-words';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Slider } from '../../../ui/controls/Slider';
import { Hint } from '../../../ui/layout/Hint';
import { store } from '../store';

function setLimit(limitMw: number): void {
  const { watchedLine } = store.get().balancing;
  store.update(
    (draft) => (draft.balancing.network.branches[watchedLine].limitMw = limitMw),
    (grid) => (grid.branches[watchedLine].limitMw = limitMw),
  );
}

const roundedUp = (mw: number): number => nice(0, mw, 10)[1];

/** The track spans the loads, and grows to hold each limit that the line has had. It never shrinks under a drag. */
function LimitSlider({
  line,
  limitMw,
  usualTop,
}: {
  line: Branch;
  limitMw: number;
  usualTop: number;
}): ReactElement {
  const [[least, most], setSeen] = useState([limitMw, limitMw]);
  if (limitMw < least || limitMw > most) setSeen([Math.min(least, limitMw), Math.max(most, limitMw)]);
  return (
    <Slider
      main
      control="line-limit"
      label={t('Limit of line {line}', { line: lineName(line) })}
      unit="MW"
      min={Math.max(1, Math.min(Math.round(usualTop / 6), Math.floor(least)))}
      max={most > usualTop ? roundedUp(most) : usualTop}
      step={1}
      limits={[0.01, MAX_VOLUME]}
      value={limitMw}
      onChange={setLimit}
    />
  );
}

/** `peakFlowMw` is the most that the line has carried, so that a first limit leaves it room. */
export function LineLimit({ peakFlowMw }: { peakFlowMw: number }): ReactElement {
  const { network, watchedLine, retailers } = store.use(({ balancing }) => balancing);
  const line = network.branches[watchedLine];
  if (!line) return <Hint>{t('This network has no line to tighten.')}</Hint>;
  const usualTop = roundedUp(1.2 * Math.max(10, max(retailers, ({ loadMw }) => loadMw) ?? 0));
  if (line.limitMw === null)
    return (
      <Button control="line-limit" onClick={() => setLimit(Math.max(usualTop, roundedUp(1.1 * peakFlowMw)))}>
        {t('Put a limit on line {line}', { line: lineName(line) })}
      </Button>
    );
  return (
    <LimitSlider
      key={[network.name, watchedLine].join()}
      line={line}
      limitMw={line.limitMw}
      usualTop={usualTop}
    />
  );
}
