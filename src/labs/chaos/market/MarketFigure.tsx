import { memo, type ReactElement } from 'react';
import { endingWords, firmNames, isOwnMap } from '../../../studies/chaos/names';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Figure } from '../../../ui/figure/Figure';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import { orbitCaption } from '../caption';
import { TimeSeries, useRounds } from '../figures/TimeSeries';
import type { OrbitProps } from '../use-orbit';
import { MarketScene } from './MarketScene';
import { useRoundClock } from './use-round-clock';

/** In lines of text. */
const HEIGHT = { whole: 14.5, words: 3.1 };

const introduction = (count: number): string =>
  t(
    '{count, plural, =2 {Two} other {#}} rival power plants. Each round, each moves its output toward more profit.',
    {
      count,
    },
  );

function Drawing({
  orbit,
  position,
  width,
  height,
}: OrbitProps & Size & { position: number }): ReactElement | null {
  const { fontSize, exporting } = useLook();
  const { rounds } = useRounds(orbit);
  if (!orbit) return null;
  const { nash, collapse } = orbit.result;
  const words = exporting ? 0 : Math.round(HEIGHT.words * fontSize);
  const endsHere = collapse !== null && (rounds.at(-1)?.round ?? 0) >= collapse.round - 1;
  return (
    <>
      {!exporting && (
        <p className="hint" style={{ height: words }}>
          {introduction(orbit.input.firms.length)}
        </p>
      )}
      {rounds.length > 0 && (
        <MarketScene
          {...{ rounds, position, width }}
          height={height - words}
          nash={nash?.outputs}
          ending={endsHere ? endingWords().noun : undefined}
        />
      )}
    </>
  );
}

/** The market itself, round by round. A typed map has none, and gets its time series. */
export const MarketFigure = memo(function MarketFigure({ orbit }: OrbitProps): ReactElement {
  const { fontSize } = useLook();
  const { rounds } = useRounds(orbit);
  const { position, buttons } = useRoundClock(orbit);
  if (orbit && isOwnMap(orbit.input)) return <TimeSeries orbit={orbit} marked={position} actions={buttons} />;
  return (
    <Figure
      title={t('The market')}
      height={HEIGHT.whole * fontSize}
      caption={sentences(t('Each column is an output, with a mark at the Nash output.'), orbitCaption(orbit))}
      actions={buttons}
      table={() => ({
        columns: [
          t('Round'),
          ...(orbit ? firmNames(orbit.input) : []).map((name) => `${name} (MWh)`),
          t('Lowest price ($/MWh)'),
          t('Highest price ($/MWh)'),
        ],
        rows: rounds.map(({ round, outputs, prices }) => [
          round,
          ...outputs,
          Math.min(...prices),
          Math.max(...prices),
        ]),
      })}
    >
      {(size) => <Drawing {...size} {...{ orbit, position }} />}
    </Figure>
  );
});
