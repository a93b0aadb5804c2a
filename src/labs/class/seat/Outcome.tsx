import type { ReactElement } from 'react';
import type { Briefing, OwnResult } from '../../../engine/class/student-view';
import { classPlantName } from '../../../text/example-names';
import { Explained } from '../../../ui/terms/Explained';
import { causesSentence, inDollars, plantSentence } from './sentences';
import './seat.css';

/** Why a round went as it did, plant by plant. */
export function Outcome({ result, briefing }: { result: OwnResult; briefing: Briefing }): ReactElement {
  const { auction } = result;
  const causes = causesSentence(result, briefing);
  return (
    <>
      {causes && (
        <p>
          <Explained>{causes}</Explained>
        </p>
      )}
      {auction?.plants.map((plant, at) => (
        <div key={at} className="plant-outcome">
          <strong>{classPlantName(plant.name)}</strong>
          <strong>{inDollars(plant.profit)}</strong>
          <p>
            <Explained>{plantSentence(plant, auction)}</Explained>
          </p>
        </div>
      ))}
    </>
  );
}
