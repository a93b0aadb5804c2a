import { Plus, Trash2, X, Zap, ZapOff } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { demandName, generatorName } from '../../../engine/grid/names';
import type { Network } from '../../../engine/grid/network';
import { capitalised } from '../../../text/lists';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Fold } from '../../../ui/layout/Fold';
import { Panel } from '../../../ui/layout/Panel';
import { partKey, type GridPart } from '../../shared/network/content';
import { CurveEditor } from './CurveEditor';
import type { CurveOwner } from './curve-edits';
import { build, editGrid, remove, select, trip } from './editor';
import { addDemand, addGenerator, editBuses, elementOf } from './edits';
import { FieldList } from './FieldList';
import { BRANCH_FIELDS, BUS_FIELDS, DEMAND_FIELDS, GENERATOR_FIELDS, type Field } from './fields';
import { partName } from './part-names';
import { revealFigure } from './reveal';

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

function UnitsAtBus({ network, index }: { network: Network; index: number }): ReactElement {
  const here = (kind: 'generator' | 'demand', units: CurveOwner[]): GridPart[] =>
    units.flatMap(({ bus }, at) => (bus === network.buses[index].id ? [{ kind, index: at }] : []));
  return (
    <div className="row bus-units">
      {[...here('generator', network.generators), ...here('demand', network.demands)].map((part) => (
        <Button
          key={partKey(part)}
          label={t('Edit {part}', { part: partName(network, part) })}
          onClick={() => select(part)}
        >
          {(part.kind === 'generator' ? generatorName : demandName)(network, part.index)}
        </Button>
      ))}
      <Button
        icon={Plus}
        variant="quiet"
        label={t('Add a generator here')}
        onClick={() => build((grid) => addGenerator(grid, index))}
      >
        {t('Generator')}
      </Button>
      <Button
        icon={Plus}
        variant="quiet"
        label={t('Add a flexible load here')}
        onClick={() => build((grid) => addDemand(grid, index))}
      >
        {t('Flexible load')}
      </Button>
    </div>
  );
}

function PartForm({ network, part: { kind, index } }: { network: Network; part: GridPart }): ReactElement {
  if (kind === 'branch') {
    return (
      <Form
        fields={BRANCH_FIELDS}
        row={network.branches[index]}
        onEdit={(change) => editGrid(({ branches }) => change(branches[index]))}
      />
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
              <Button icon={inService ? ZapOff : Zap} onClick={() => trip(part)}>
                {inService ? t('Trip') : t('Restore')}
              </Button>
            )}
            <Button
              icon={Trash2}
              variant="quiet"
              className="editing-only"
              label={t('Delete {part}', { part: name })}
              onClick={() => remove(part)}
            />
            <Button icon={X} variant="quiet" label={t('Clear the selection')} onClick={close} />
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
