/** A history as an ordinary scenario, to be judged, shrunk and saved like any other. */
import { tidy } from '../language/needs.ts';
import { HOLE, list, type Sort, type Term, term } from '../language/term.ts';
import type { Player } from './cast.ts';
import { ARRAY, ATTACHMENTS, type Item, LEAF, leafOf, propsOf, textOf } from './items.ts';
import type { Action, History, Step } from './world.ts';

export function asScenario(cast: Player[], history: History): Term {
  const speller = new Speller();
  const components = cast.map(({ component }) => component);
  const steps = history.map((step) => speller.step(step));
  return tidy(term('scenario', '', [list('lines', components), list('lines', steps)]));
}

const literal = (value: unknown): string => (typeof value === 'string' ? `'${value}'` : `${value}`);

class Speller {
  private readonly origins = new Map<unknown, number>();

  step({ actions, isBatched }: Step): Term {
    const statements = actions.map((action) => this.action(action));
    const body = statements.length > 1 ? list('lines', statements) : (statements[0] as Term);
    const batch = `ReactDOM.unstable_batchedUpdates(() => ${HOLE});`;
    if (isBatched) return term('statement', batch, [body], { feature: 'batches' });
    return body.sort === 'list' ? term('statement', HOLE, [body]) : body;
  }

  private action(action: Action): Term {
    if (action === 'unmount')
      return term('statement', 'ReactDOM.unmountComponentAtNode(container);', [], {
        feature: action,
      });
    if ('update' in action) {
      const { update, id, value } = action;
      const parts = [
        term(update.isForClass ? 'instance' : 'node', id),
        term('value', `${value}`, [], { simplest: `${value % 2}` }),
      ].slice(0, update.code.split(HOLE).length - 1);
      return term('statement', update.code, parts, { feature: update.feature });
    }
    const children = action.items.map((item) => this.item(item));
    const root = this.element('root', 'div', [], children);
    return term('statement', `ReactDOM.render(${HOLE}, container);`, [root]);
  }

  private item(item: Item): Term {
    const { serial } = item;
    const { type, feature } = item.shape;
    if (type === LEAF) return this.copy(serial, 'view', literal(leafOf(item)), [], { feature });
    const children = item.children.map((child) => this.item(child));
    if (type === ARRAY) {
      const items = this.copy(`${serial} items`, 'list', 'items', children);
      return this.copy(serial, 'view', `[${HOLE}]`, [items], { feature });
    }
    const text = textOf(item);
    if (text) children.push(this.copy(`${serial} text`, 'view', literal(text)));
    const props = Object.entries(propsOf(item)).map((entry) => this.prop(serial, ...entry));
    const element = this.element(serial, type, props, children);
    element.feature = feature;
    if (!item.isKept) return element;
    const parts = [this.copy(item, 'tag', 'k'), element];
    return this.copy(`${serial} kept`, 'view', `(kept[${HOLE}] ??= ${HOLE})`, parts, {
      feature: 'reused-elements',
    });
  }

  private prop(serial: number, name: string, value: unknown): Term {
    const code = name in ATTACHMENTS ? `${value}` : literal(value);
    const feature = name === 'key' ? 'keys' : name === 'ref' ? 'refs' : undefined;
    const parts = [this.copy(`${serial} ${name} value`, 'value', code)];
    return this.copy(`${serial} ${name}`, 'prop', name, parts, { feature });
  }

  private element(serial: unknown, type: string, props: Term[], children: Term[]): Term {
    return this.copy(serial, 'element', type, [
      this.copy(`${serial} props`, 'list', 'props', props),
      this.copy(`${serial} children`, 'list', 'children', children),
    ]);
  }

  /** The terms of one name share an origin, so that the reducer changes them together. */
  private copy(
    name: unknown,
    sort: Sort,
    text: string,
    parts?: Term[],
    extra?: Partial<Term>,
  ): Term {
    const made = term(sort, text, parts, { ...extra, origin: this.origins.get(name) });
    this.origins.set(name, made.origin);
    return made;
  }
}
