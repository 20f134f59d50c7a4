/** A world as the text of a case, and the features that this takes. */
import type { Feature } from '../features.ts';
import { helpers } from './helpers.ts';
import type { Deed, Plan, PlannedStep } from './model.ts';
import { printComponent } from './print-component.ts';
import {
  type Component,
  fallbackOf,
  type Hook,
  isOn,
  takesInput,
  type View,
  viewsIn,
  type World,
} from './world.ts';

export interface Style {
  /** Given each piece of JSX. Without it there is none, and the text is a module body that runs as it is. */
  mark?(jsx: string): string;
  /** What the library has. */
  available: readonly Feature[];
}

/** A component goes by the first of these hooks that it has. */
const ROLES = { data: 'Data', work: 'Slow', effect: 'Effect', responder: 'Responder' };
// biome-ignore format: a table
const PREFIXED: Record<string, string> = {
  deferred: 'deferred', optimistic: 'optimistic', memo: 'memoized', derived: 'derived',
  copy: 'copied', data: 'loaded', effect: 'latest',
};
const READS_A_VALUE = /^(text|value|provider|activity|boundary|if|key|rotate)$/;

/** The names of the values that it reads itself. */
const readBy = ({ hooks, body, isClass }: Component): string[] =>
  [
    ...hooks.filter((hook) => takesInput(hook) && !(isClass && hook.kind === 'effect')),
    ...viewsIn(body).filter(({ kind }) => READS_A_VALUE.test(kind)),
  ].map(({ of }) => of);

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

const unnumbered = (name: string): string => name.replace(/\d+$/, '');

type Props = Record<string, string>;

export class Printer {
  readonly features = new Set<Feature>();
  readonly targets = new Set<string>();
  /** The hooks whose data is read, and not only waited for. */
  readonly readData: string[];
  readonly hasLabels: boolean;
  readonly text: string;
  private readonly world: World;
  private readonly plan: Plan;
  private readonly style: Style;
  private readonly hooks = new Map<string, Hook & { isOfClass?: boolean }>();
  private readonly names = new Map<string, string>();
  private readonly props = new Map<string, string[]>();
  private readonly kept = new Map<string, string>();
  /** The trees of a history share most of their views. */
  private readonly printed = new Map<View, string>();
  private isInTree = false;

  constructor(world: World, plan: Plan, style: Style) {
    [this.world, this.plan, this.style] = [world, plan, style];
    this.hasLabels = world.checks.includes('paints');
    for (const component of world.components.toReversed()) this.giveNames(component);
    for (const { deeds, via } of plan.steps)
      for (const name of [via, ...deeds.map((deed) => 'target' in deed && deed.target)])
        if (name && this.hooks.has(name)) this.targets.add(name);
    this.readData = world.components
      .flatMap(readBy)
      .filter((of) => this.hooks.get(of)?.kind === 'data');
    this.text = this.program();
  }

  /** To a component and to its values. Those above it have theirs. */
  private giveNames({ name, hooks, isClass, isLazy, body }: Component): void {
    const give = (to: string, base: string): void => {
      const count = [...this.names.values()].filter((each) => unnumbered(each) === base).length;
      this.names.set(to, count > 0 ? base + (count + 1) : base);
    };
    for (const hook of hooks) {
      this.hooks.set(hook.name, { ...hook, isOfClass: isClass });
      const prefix = PREFIXED[hook.kind];
      const plain = hook.kind === 'context' ? `${hook.source?.toLowerCase()}` : hook.name;
      give(hook.name, prefix ? prefix + capitalised(unnumbered(this.variable(hook.of))) : plain);
    }
    const state = hooks.find(({ kind }) => kind === 'state' || kind === 'action');
    const [, role] =
      Object.entries(ROLES).find(([kind]) => hooks.some((hook) => hook.kind === kind)) ?? [];
    const plain = hooks.length > 0 ? 'Reader' : body.length > 0 ? 'Panel' : 'Empty';
    give(name, state ? capitalised(state.name) : (role ?? (isLazy ? 'Lazy' : plain)));
  }

  using(code: string, ...features: Feature[]): string {
    for (const feature of features) this.features.add(feature);
    return code;
  }

  nameOf = (component: string): string => this.names.get(component) as string;

  has = (feature: Feature): boolean => this.style.available.includes(feature);

  exposesLate = (name: string): boolean =>
    this.plan.unsteady.has(name) && this.has('layout-effects');

  variable = (hook: string): string => this.names.get(hook) ?? 'text';

  setter = (name: string): string =>
    (this.hooks.get(name)?.kind === 'transition' ? 'start' : 'set') +
    capitalised(this.variable(name));

  parametersOf(component: Component): string {
    const hasSlot = viewsIn(component.body).some(({ kind }) => kind === 'slot');
    const names = [...this.propsOf(component.name), ...(hasSlot ? ['children'] : [])];
    return names.length > 0 ? `{ ${names} }` : '';
  }

  /** The variables that a component uses, or passes on, and does not declare. */
  private propsOf(name: string): string[] {
    const known = this.props.get(name);
    if (known) return known;
    const component = this.world.components.find((each) => each.name === name) as Component;
    const { hooks, body } = component;
    const used = new Set(readBy(component).map(this.variable));
    for (const view of viewsIn(body))
      if (view.kind === 'component') for (const each of this.propsOf(view.name)) used.add(each);
    for (const hook of hooks) used.delete(this.variable(hook.name));
    return this.props.set(name, [...used]).get(name) as string[];
  }

  /** What a component returns. */
  result(views: View[]): string {
    const [only] = views;
    if (!only) return this.using('null', 'empty-renders');
    if (views.length > 1)
      return this.using(this.element('React.Fragment', {}, this.list(views)), 'fragments');
    if (only.kind === 'if')
      return `(${this.test(only)} ? ${this.result(only.children)} : ${this.result(only.otherwise)})`;
    if (['hole', 'text', 'array', 'rotate', 'slot'].includes(only.kind))
      this.using('', 'fragment-results');
    return only.kind === 'slot' ? `(${this.view(only)} ?? null)` : this.view(only);
  }

  private list = (views: View[]): string[] => views.map((view) => this.view(view));

  private valueOf = ({ of }: View): string => (this.isInTree ? `'${of}'` : this.variable(of));

  private test = (view: View): string =>
    `${this.valueOf(view)}.length % 2 === ${view.isFlipped ? 1 : 0}`;

  private view(view: View): string {
    let code = this.printed.get(view);
    if (code) return code;
    code = this.unkept(view);
    if (view.isKept && this.isInTree) {
      if (!this.kept.has(code))
        this.kept.set(code, this.using(`element${this.kept.size + 1}`, 'reused-elements'));
      code = this.kept.get(code) as string;
    }
    this.printed.set(view, code);
    return code;
  }

  private unkept(view: View): string {
    const { name, ref } = view;
    const value = this.valueOf(view);
    const children = view.kind === 'if' ? [] : this.list(view.children);
    const element = (type: string, props: Props, feature?: Feature, inner = children): string => {
      const key = view.isKeyed && { key: this.using(`'${view.id}'`, 'keys') };
      const all = { ...key, ...(ref && { ref: this.using(ref, 'refs') }), ...props };
      if (feature) this.features.add(feature);
      return this.element(type, all, inner);
    };
    const reader = this.hasLabels ? 'var' : 'i';
    switch (view.kind) {
      case 'hole':
        return this.using(name, /true|false/.test(name) ? 'boolean-holes' : 'holes');
      case 'text':
        return value;
      case 'value':
        return element(reader, {}, undefined, [value]);
      case 'consumer':
        return element(`${name}.Consumer`, {}, 'consumers', [
          `(value) => ${this.element(reader, {}, ['value'])}`,
        ]);
      case 'tag':
        return element(name, {});
      case 'array':
        return this.using(`[${children}]`, 'arrays');
      case 'fragment':
        return element('React.Fragment', {}, 'fragments');
      case 'portal':
        return element('Portal', { into: name }, 'portals');
      case 'provider':
        return element(`${name}.Provider`, { value }, 'create-context');
      case 'suspense': {
        const more =
          view.otherwise.length > 0 ? [this.element('p', {}, this.list(view.otherwise))] : [];
        const fallback = [`'${fallbackOf(view)}'`, ...more];
        return element('React.Suspense', { fallback: this.element('s', {}, fallback) }, 'suspense');
      }
      case 'activity': {
        const fixed = isOn(view, view.of) ? "'visible'" : "'hidden'";
        const mode = this.isInTree ? fixed : `${this.test(view)} ? 'visible' : 'hidden'`;
        return element('React.Activity', { mode }, 'activity');
      }
      case 'boundary': {
        const fault = this.element(view.rejects ? this.using('Rejected', 'use') : 'Broken', {}, []);
        children.push(`${this.test(view)} ? null : ${fault}`);
        return element('Boundary', { key: value }, 'derived-errors');
      }
      case 'key':
        return element('React.Fragment', { key: this.using(value, 'keys') }, 'fragments');
      case 'if':
        return `(${this.test(view)} ? ${this.result(view.children)} : ${this.result(view.otherwise)})`;
      case 'rotate':
        this.features.add('arrays');
        return `(${this.test(view)} ? [${children}] : [${children.toReversed()}])`;
      case 'slot':
        return this.using('children', 'pass-children');
      case 'component': {
        const props = this.propsOf(name).map((prop) => [prop, this.isInTree ? value : prop]);
        return element(this.nameOf(name), Object.fromEntries(props));
      }
    }
  }

  private element(type: string, props: Props, children: string[]): string {
    const entries = Object.entries(props);
    if (!this.style.mark) {
      const config =
        entries.length > 0 ? `{${entries.map(([name, code]) => `${name}:${code}`)}}` : 'null';
      return `h(${[type === type.toLowerCase() ? `'${type}'` : type, config, ...children]})`;
    }
    const literal = (code: string): string | undefined => /^'([\w ]+)'$/.exec(code)?.[1];
    const attributes = entries.map(
      ([name, code]) => ` ${name}=${literal(code) ? `"${literal(code)}"` : `{${code}}`}`,
    );
    const child = (code: string): string =>
      /^«?</.test(code) ? code : (children.length === 1 && literal(code)) || `{${code}}`;
    if (type === 'React.Fragment' && entries.length === 0)
      return this.style.mark(`<>${children.map(child).join('')}</>`);
    const rest = children.length > 0 ? `>${children.map(child).join('')}</${type}>` : ' />';
    return this.style.mark(`<${type}${attributes.join('')}${rest}`);
  }

  private deed(deed: Deed): string {
    if (deed.kind === 'work') return `work(${deed.ms})`;
    if (deed.kind === 'respond') return `waiting.${deed.isNewest ? 'pop' : 'shift'}()?.()`;
    if (deed.kind === 'update') return this.update(deed);
    const root = deed.root === 'nav' ? 'navRoot' : 'root';
    const tree = deed.kind === 'render' && this.element('div', {}, this.list(deed.tree));
    if (this.world.hasRoots)
      return this.using(tree ? `${root}.render(${tree})` : `${root}.unmount()`, 'concurrent-roots');
    if (tree) return `ReactDOM.render(${tree}, ${deed.root})`;
    return this.using(`ReactDOM.unmountComponentAtNode(${deed.root})`, 'unmount');
  }

  private update({ target, how, text }: Deed & { kind: 'update' }): string {
    const hook = this.hooks.get(target);
    if (!hook)
      return this.using(`${target}.set(${how ? "''" : `${target}.get() + '${text}'`})`, 'stores');
    const setter = `app.${hook.isOfClass ? this.variable(target) : this.setter(target)}`;
    const whole = `'${target}=${text}'`;
    if (!hook.isOfClass)
      return `${setter}(${how ? this.using(whole, 'hook-values') : this.using(`(text) => text + '${text}'`, 'hook-updaters')})`;
    if (how === 'force') return this.using(`${setter}.forceUpdate()`, 'force-update');
    return `${setter}.setState(${how ? `{ text: ${whole} }` : this.using(`({ text }) => ({ text: text + '${text}' })`, 'updaters')})`;
  }

  private step(step: PlannedStep): string {
    const { deeds, resets, expectations, tasks, from, via, isTransition, awaits } = step;
    const arrow = (lines: string[]): string =>
      lines.length === 1 ? `() => ${lines}` : `() => { ${lines.join('; ')} }`;
    let lines = deeds.map((deed) => this.deed(deed));
    if (isTransition) {
      const wait = 'await new Promise(later)';
      const body =
        awaits === 'before' ? [wait, `React.startTransition(${arrow(lines)})`] : [...lines, wait];
      const action = awaits ? this.using(`async ${arrow(body)}`, 'async-actions') : arrow(lines);
      const start = via ? `app.${this.setter(via)}` : 'React.startTransition';
      lines = [this.using(`${start}(${action})`, 'transitions')];
    }
    if (from === 'flushSync')
      lines = [this.using(`ReactDOM.flushSync(${arrow(lines)})`, 'flush-sync')];
    else if (from === 'batch')
      lines = [this.using(`ReactDOM.unstable_batchedUpdates(${arrow(lines)})`, 'batches')];
    else if (from) lines = [`during('${from}', ${arrow(lines)})`];
    for (const target of resets)
      lines.push(this.update({ kind: 'update', target, how: 'reset', text: '' }));
    if (expectations.never) this.features.add('real-transitions');
    return `step(${arrow(lines)}, ${JSON.stringify({ tasks, ...expectations })});`;
  }

  private program(): string {
    const components = this.world.components.map((component) => printComponent(component, this));
    this.isInTree = true;
    const steps = this.plan.steps.map((step) => this.step(step));
    const kept = [...this.kept].map(([code, name]) => `const ${name} = ${code};`);
    let body = [...components, ...kept, ...steps].join('\n');
    const mentions = (name: string): boolean =>
      body.includes(name) && new RegExp(`\\b${name}\\b`).test(body);
    const needs = {
      responds: mentions('waiting'),
      fails: mentions('Boundary'),
      readsData: this.readData.length > 0,
      logsEffects: this.world.checks.includes('effects'),
    };
    for (const [name, code] of helpers(needs).reverse())
      if (mentions(name)) body = `${code}\n${body}`;
    const tools = ['React', 'ReactDOM', 'container', 'log', 'step', 'work'].filter(
      (name) => name === 'React' || mentions(name),
    );
    return this.style.mark
      ? `export default function ({ ${tools} }) {\n${body}\n}\n`
      : `'use strict'; module.exports.default = function ({ ${tools} }) { const h = React.createElement; ${body} }`;
  }
}
