import type { Range } from '../axes';
import { Graph, type Node } from '../kernel/graph';
import { remembered } from '../remembered';
import { FormulaReader, FUNCTION_NAMES } from './formula';
import { LARGEST_SETTING, MAP_LIMITS } from './limits';
import { LINE_END, RANGE_WORD, statementsOf, type Statement } from './statements';
import { mistakeAt, type Token } from './tokens';

/** A parameter, or a variable's start, as the text states it. */
export interface Setting {
  name: string;
  value: number;
  range: Range | null;
  /** The input of the graph that stands for the parameter or the variable. */
  node: Node;
  /** Where the number is written, from its first column to the one after its last. */
  written: { line: number; from: number; to: number };
}

export interface OwnMap {
  /** The comment on the first line, if there is one. */
  title: string;
  parameters: Setting[];
  variables: Setting[];
  graph: Graph;
  /** Each variable's next value. */
  next: Node[];
}

const PI = ['pi', 'π'];
const LONGEST_TITLE = 60;

/** `number`, or `number in from..to`. A number may be a formula with no names, such as 8/3. */
function readSetting(graph: Graph, { name, tokens }: Statement, node: Node): Setting {
  const reader = new FormulaReader(graph, tokens, (found) => {
    if (PI.includes(found.text)) return graph.number(Math.PI);
    throw mistakeAt(found, { kind: 'unexpected', wanted: 'number', found: found.text });
  });
  function number(): number {
    const first = reader.next;
    const value = graph.valueOf(reader.formula()) ?? NaN;
    if (!(Math.abs(value) <= LARGEST_SETTING)) throw mistakeAt(first, { kind: 'size' });
    return value + 0;
  }
  const value = number();
  const last = tokens[tokens.indexOf(reader.next) - 1];
  const written = { line: name.line, from: tokens[0].column, to: last.column + last.length };
  const word = reader.take(RANGE_WORD);
  let range: Range | null = null;
  if (word) {
    const from = number();
    reader.expect('..', 'dots');
    range = [from, number()];
    if (range[0] >= range[1]) throw mistakeAt(word, { kind: 'range' });
  }
  reader.expect('', 'operator');
  return { name: name.text, value, range, node, written };
}

function withinLimit(statements: Statement[], of: 'variables' | 'parameters'): Statement[] {
  const extra = statements[MAP_LIMITS[of]];
  if (extra) throw mistakeAt(extra.name, { kind: 'limit', of });
  return statements;
}

function readVariables(graph: Graph, updates: Statement[], starts: Statement[]): Setting[] {
  const stray = starts.find(({ name }) => updates.every((update) => update.name.text !== name.text));
  if (stray) throw mistakeAt(stray.name, { kind: 'no-update', name: stray.name.text });
  if (updates.length === 0) throw mistakeAt({ line: 1, column: 1, length: 0 }, { kind: 'empty' });
  return updates.map(({ name }) => {
    const start = starts.find((one) => one.name.text === name.text);
    if (!start) throw mistakeAt(name, { kind: 'no-start', name: name.text });
    return readSetting(graph, start, graph.input());
  });
}

function read(text: string): OwnMap {
  const graph = new Graph();
  const statements = statementsOf(text);
  const ofKind = (kind: Statement['kind']): Statement[] => statements.filter((one) => one.kind === kind);
  const named = new Map(statements.filter(({ kind }) => kind !== 'start').map((one) => [one.name.text, one]));
  const isBuiltIn = ({ text: word }: Token): boolean =>
    FUNCTION_NAMES.includes(word) || (PI.includes(word) && !named.has(word));
  const isParameter = ({ tokens }: Statement): boolean =>
    tokens.some((token) => token.text === RANGE_WORD) ||
    tokens.every((token) => token.kind !== 'name' || isBuiltIn(token));

  const parameters = withinLimit(ofKind('definition').filter(isParameter), 'parameters').map((statement) =>
    readSetting(graph, statement, graph.input()),
  );
  const updates = withinLimit(ofKind('update'), 'variables');
  const variables = readVariables(graph, updates, ofKind('start'));
  /** Null while a named value is being read. */
  const nodes = new Map<string, Node | null>(
    [...parameters, ...variables].map((one) => [one.name, one.node]),
  );

  function formulaOf({ tokens }: Statement, depth: number): Node {
    const reader = new FormulaReader(graph, tokens, lookup, depth);
    const node = reader.formula();
    reader.expect('', 'operator');
    return node;
  }

  /** A named value may be defined further down. */
  function lookup(name: Token, depth: number): Node {
    const known = nodes.get(name.text);
    if (known === null) throw mistakeAt(name, { kind: 'circular', name: name.text });
    if (known !== undefined) return known;
    if (isBuiltIn(name)) return graph.number(Math.PI);
    const statement = named.get(name.text);
    if (!statement) throw mistakeAt(name, { kind: 'unknown', name: name.text });
    if (depth > MAP_LIMITS.nesting) throw mistakeAt(name, { kind: 'limit', of: 'nesting' });
    nodes.set(name.text, null);
    const node = formulaOf(statement, depth + 1);
    nodes.set(name.text, node);
    return node;
  }

  const next: Node[] = [];
  for (const statement of named.values()) {
    if (statement.kind === 'update') next.push(formulaOf(statement, 0));
    else lookup(statement.name, -1);
  }
  const [firstLine] = text.trimStart().split(LINE_END, 1);
  const title = firstLine.startsWith('#') ? firstLine.replace(/^#+/, '').trim().slice(0, LONGEST_TITLE) : '';
  return { title, parameters, variables, graph, next };
}

/** Parses a map's text, which is never run as script. Throws a 'map-mistake' that has its line and column. */
export const readMap: (text: string) => OwnMap = remembered(read);
