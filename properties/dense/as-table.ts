/**
 * Histories as a table and a player for it. That makes the same calls as their scenarios would, but
 * saves printing and compiling each tree, which costs far more than rendering it. It only sieves:
 * what it turns up is judged again as a scenario.
 */
import { compileProgram } from '../language/compile.ts';
import { printScenario } from '../language/print.ts';
import { HOLE, list, term } from '../language/term.ts';
import {
  ARRAY,
  ATTACHMENTS,
  type Item,
  isElement,
  isTag,
  LEAF,
  leafOf,
  propsOf,
  SHAPES,
  textOf,
} from './items.ts';
import { choices } from './rows.ts';
import { UPDATES, type Update } from './updates.ts';
import type { Action, History, World } from './world.ts';

/**
 * A row is a leaf, or `[type, props, isKept, ...rows of the children]`. Each history has a container
 * of its own, outside the document, where jsdom has less to keep track of.
 */
const PLAY = `
  const { rows, histories } = module.table;
  const elements = [];
  const { isArray } = Array;
  const build = (index) => {
    const row = rows[index];
    if (!isArray(row)) return row;
    if (elements[index]) return elements[index];
    const children = [];
    for (let child = 3; child < row.length; child++) children.push(build(row[child]));
    if (row[0] === '${ARRAY}') return children;
    const config = row[1] && { ...row[1] };
    if (config?.ref) config.ref = names[config.ref];
    if (config?.into) config.into = names[config.into];
    const element = React.createElement(names[row[0]] ?? row[0], config, ...children);
    if (row[2]) elements[index] = element;
    return element;
  };
  for (const steps of histories) {
    const stage = document.createElement('div');
    const act = (action) =>
      action.length === 0 ? ReactDOM.unmountComponentAtNode(stage)
      : action.length === 1 ? ReactDOM.render(build(action[0]), stage)
      : updates[action[0]](action[1], action[2]);
    for (const { isBatched, actions } of steps) {
      const play = () => actions.forEach(act);
      step(isBatched ? () => ReactDOM.unstable_batchedUpdates(play) : play);
    }
  }`;

const START = '// Runs at once, and adds the steps. Uses';
const CODES = UPDATES.map(([, , update]) => update);

function asFunction({ code, isForClass }: Update): string {
  return `(id, value) => { ${code.replace(HOLE, isForClass ? 'at[id]' : 'id').replace(HOLE, 'value')} }`;
}

/** The module body that all of a world's tables share. */
export function playerFor({ cast, has }: World): string {
  const components = cast.map(({ component }) => component);
  const types = [
    ...components.map(({ text }) => text),
    ...choices(SHAPES, has).flatMap(([, each]) =>
      isElement(each) && !isTag(each) ? each.type : [],
    ),
  ];
  const names = [...types, ...ATTACHMENTS.ref, ...(has('portals') ? ATTACHMENTS.into : [])];
  // The printer knows only steps, and defines the helpers that it sees in them, in a comment too.
  const body = `${START} ${types.map((type) => `<${type} />`)}
    const names = { ${names.map((name) => `'${name}': ${name}`)} };
    const updates = [${CODES.map(asFunction)}];${PLAY}`;
  const parts = [list('lines', components), list('lines', [term('statement', body)])];
  const source = printScenario(term('scenario', '', parts));
  return compileProgram(
    source.replace(`step(() => { ${START}`, `((run) => run())(() => { ${START}`),
  );
}

export function withTable(player: string, histories: History[]): string {
  const rows: unknown[] = [];
  const indices = new Map<Item, number>();
  const rowOf = (item: Item): unknown => {
    if (item.shape.type === LEAF) return leafOf(item);
    const props = propsOf(item);
    const text = textOf(item);
    const children = text ? [rows.push(text) - 1] : item.children.map(indexOf);
    return [
      item.shape.type,
      Object.keys(props).length > 0 ? props : null,
      +item.isKept,
      ...children,
    ];
  };
  const indexOf = (item: Item): number => {
    if (!indices.has(item)) indices.set(item, rows.push(rowOf(item)) - 1);
    return indices.get(item) as number;
  };
  const encode = (action: Action): unknown[] => {
    if (action === 'unmount') return [];
    if ('update' in action) return [CODES.indexOf(action.update), action.id, action.value];
    return [rows.push(['div', null, 0, ...action.items.map(indexOf)]) - 1];
  };
  const encoded = histories.map((steps) =>
    steps.map(({ isBatched, actions }) => ({ isBatched, actions: actions.map(encode) })),
  );
  return `${player}\nmodule.table = JSON.parse('${JSON.stringify({ rows, histories: encoded })}');`;
}
