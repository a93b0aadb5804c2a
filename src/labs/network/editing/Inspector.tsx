import { Cable, Trash2, X, Zap, ZapOff } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Network } from '../../../engine/grid/network';
import { explain } from '../../../text/explain';
import { capitalised, sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Fold } from '../../../ui/layout/Fold';
import { Hint } from '../../../ui/layout/Hint';
import { Panel } from '../../../ui/layout/Panel';
import { partKey, type GridPart } from '../../shared/network/content';
import { CurveEditor } from './CurveEditor';
import type { CurveOwner } from './curve-edits';
import { build, editGrid, remove, select, trip } from './editor';
import { convertToLink, editBuses, elementOf } from './edits';
import type { Field } from './field-kinds';
import { FieldList } from './FieldList';
import { BRANCH_FIELDS, BUS_FIELDS, DEMAND_FIELDS, GENERATOR_FIELDS } from './fields';
import { FileTerms } from './FileTerms';
import { LINK_FIELDS } from './link-fields';
import { partName } from './part-names';
import { STORAGE_FIELDS } from './plant-fields';
import { PlantEditor } from './PlantEditor';
import { revealFigure } from './reveal';
import { UnitsAtBus } from './UnitsAtBus';

interface FormProps<Row> {
  fields: Field<Row>[];
  row: Row;
  onEdit(change: (row: Row) => void): void;
  children?: ReactNode;
}

function Form<Row>({ fields, children, ...editing }: FormProps<Row>): ReactElement {
  return (
    <>
      <FieldList fields={fields.filter(({ rank }) => rank === 'first')} {...editing} />
      {children}
      <Fold title={t('Other properties')}>
        <FieldList fields={fields.filter(({ rank }) => rank === 'further')} {...editing} />
      </Fold>
    </>
  );
}

function PartForm({ network, part: { kind, index } }: { network: Network; part: GridPart }): ReactElement {
  if (kind === 'branch') {
    return (
      <Form
        fields={BRANCH_FIELDS}
        row={network.branches[index]}
        onEdit={(change) => editGrid(({ branches }) => change(branches[index]))}
      >
        <Button
          control="make-link"
          icon={Cable}
          variant="quiet"
          onClick={() => build((grid) => convertToLink(grid, index))}
        >
          {t('Make it a DC link')}
        </Button>
      </Form>
    );
  }
  if (kind === 'link') {
    const { links = [] } = network;
    const { from, to, minMw, lossShare } = links[index];
    return (
      <Form
        fields={LINK_FIELDS}
        row={links[index]}
        onEdit={(change) => editGrid((grid) => grid.links && change(grid.links[index]))}
      >
        <Hint>
          {sentences(
            t('The dispatch chooses its flow. A negative one runs from bus {to} to bus {from}.', {
              from,
              to,
            }),
            minMw < 0 &&
              lossShare > 0 &&
              explain({ code: 'grid-links-gain-backwards', links: [{ from, to }] }),
          )}
        </Hint>
      </Form>
    );
  }
  if (kind === 'bus' || kind === 'load') {
    return (
      <Form
        fields={BUS_FIELDS}
        row={network.buses[index]}
        onEdit={(change) => editGrid((grid) => editBuses(grid, (buses) => change(buses[index])))}
      >
        <UnitsAtBus network={network} index={index} />
      </Form>
    );
  }
  if (kind === 'storage') {
    const { storage = [] } = network;
    return (
      <Form
        fields={STORAGE_FIELDS}
        row={storage[index]}
        onEdit={(change) => editGrid((grid) => grid.storage && change(grid.storage[index]))}
      >
        <Hint>
          {t(
            'A battery moves energy from one hour to another. This screen has only one hour, so it stands idle here, and works on Day.',
          )}
        </Hint>
      </Form>
    );
  }
  const list = kind === 'generator' ? 'generators' : 'demands';
  const unit = network[list][index];
  const onEdit = (change: (unit: CurveOwner) => void): void => editGrid((grid) => change(grid[list][index]));
  return (
    <Form
      fields={(kind === 'generator' ? GENERATOR_FIELDS : DEMAND_FIELDS) as Field<CurveOwner>[]}
      row={unit}
      onEdit={onEdit}
    >
      <CurveEditor unit={unit} onEdit={onEdit} />
      <FileTerms unit={unit} onEdit={onEdit} />
      {'offer' in unit && (
        <PlantEditor
          unit={unit}
          onEdit={(change) => editGrid(({ generators }) => change(generators[index]))}
        />
      )}
    </Form>
  );
}

function close(): void {
  select(null);
  revealFigure();
}

interface Props {
  network: Network;
  part: GridPart;
  /** What the current result says about the part. */
  children?: ReactNode;
}

export function Inspector({ network, part, children }: Props): ReactElement {
  const name = partName(network, part);
  const inService = elementOf(network, part)?.inService;
  return (
    <section aria-label={t('Selected part')}>
      <Panel
        title={capitalised(name)}
        className="inspector"
        actions={
          <>
            {part.kind !== 'load' && (
              <Button control="trip" icon={inService ? ZapOff : Zap} onClick={() => trip(part)}>
                {inService ? t('Trip') : t('Restore')}
              </Button>
            )}
            <Button
              control="delete"
              icon={Trash2}
              variant="quiet"
              className="editing-only"
              label={t('Delete {part}', { part: name })}
              onClick={() => remove(part)}
            />
            <Button
              control="clear-selection"
              icon={X}
              variant="quiet"
              label={t('Clear the selection')}
              onClick={close}
            />
          </>
        }
      >
        {children}
        <div key={partKey(part)} className="stack editing-only">
          <PartForm network={network} part={part} />
        </div>
      </Panel>
    </section>
  );
}
