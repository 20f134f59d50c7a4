/** A world as the text of a case, and the features that this takes. */
import type { Feature } from '../features.ts';
import { helpers } from './helpers.ts';
import type { ExactAction, PredictedStep, Prediction } from './model.ts';
import { printComponent } from './print-component.ts';
import type { Component, Hook, View, World } from './world.ts';
import {
  fallbackOf,
  isOfForm,
  isOn,
  prefixOf,
  servedTreeOf,
  takesInput,
  treesOf,
  viewsIn,
} from './world.ts';

export interface Style {
  /** Wraps each piece of JSX. If it is left out, the code calls `createElement` and runs uncompiled. */
  mark?(jsx: string): string;
  /** What the library has. */
  available: readonly Feature[];
}

/** A component without a state is named after the first of these hooks that it has. */
const ROLES = { data: 'Data', work: 'Slow', effect: 'Effect' };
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
  readonly isServed: boolean;
  readonly text: string;
  private readonly world: World;
  private readonly prediction: Prediction;
  private readonly style: Style;
  private readonly hooks = new Map<string, Hook & { isOfClass?: boolean }>();
  private readonly names = new Map<string, string>();
  private readonly props = new Map<string, string[]>();
  private readonly reused = new Map<string, string>();
  /** The trees of a history share most of their views. */
  private readonly printed = new Map<View, string>();
  /** The prop that the root's tree passes down, if it is always the same. It is then written in place. */
  private readonly constantProp?: string;
  private isInTree = false;

  constructor(world: World, prediction: Prediction, style: Style) {
    [this.world, this.prediction, this.style] = [world, prediction, style];
    this.hasLabels = world.checks.includes('paints');
    this.isServed = !!world.isServed;
    const passed = viewsIn(treesOf(world).flat()).filter(({ kind }) => kind === 'component');
    if (passed.every(({ of }) => of === passed[0]?.of)) this.constantProp = passed[0]?.of;
    for (const component of world.components.toReversed()) this.giveNames(component);
    for (const { actions, via } of prediction.steps)
      for (const name of [via, ...actions.map((each) => 'target' in each && each.target)])
        if (name && this.hooks.has(name)) this.targets.add(name);
    this.readData = world.components
      .flatMap(readBy)
      .filter((of) => this.hooks.get(of)?.kind === 'data');
    this.text = this.program();
  }

  /** Names a component and its variables. Call it for the components above first. */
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

  /** Hands a hook's setter to the steps. Only a library without effects has to do so in a render. */
  expose(name: string): string {
    const setter = this.setter(name);
    const assign = `app.${setter} = ${setter};`;
    if (!this.has('effects')) return assign;
    if (!this.has('layout-effects')) return `React.useEffect(() => { ${assign} }, [${setter}]);`;
    // The effect has a part in a failure only if it decides which instance the steps reach.
    if (this.prediction.mayRemount.has(name)) this.features.add('layout-effects');
    return `React.useLayoutEffect(() => { ${assign} }, [${setter}]);`;
  }

  prefix = (name: string): string => prefixOf(this.world, name);

  /** The code for a value that a component reads. */
  input = (name: string): string =>
    this.isConstant(name) ? `'${this.constantProp}'` : this.variable(name);

  private isConstant = (name: string): boolean =>
    this.constantProp !== undefined && !this.hooks.has(name);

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
    const used = new Set(
      readBy(component)
        .filter((of) => !this.isConstant(of))
        .map(this.variable),
    );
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
    if (only.kind === 'if') return this.view(only);
    if (['hole', 'text', 'array', 'rotate', 'slot'].includes(only.kind))
      this.using('', 'fragment-results');
    return only.kind === 'slot' ? `(${this.view(only)} ?? null)` : this.view(only);
  }

  private list = (views: View[]): string[] => views.map((view) => this.view(view));

  private valueOf = ({ of }: View): string => (this.isInTree ? `'${of}'` : this.input(of));

  /** Code that gives one of two results, by the view's value. */
  private either(view: View, ifOn: () => string, ifOff: () => string): string {
    const known = this.isInTree ? view.of : this.isConstant(view.of) && this.constantProp;
    if (typeof known === 'string') return isOn(view, known) ? ifOn() : ifOff();
    return `(${this.valueOf(view)}.length % 2 === ${view.isFlipped ? 1 : 0} ? ${ifOn()} : ${ifOff()})`;
  }

  private view(view: View): string {
    let code = this.printed.get(view);
    if (code) return code;
    code = this.newElement(view);
    if (view.isReused && this.isInTree) {
      if (!this.reused.has(code))
        this.reused.set(code, this.using(`element${this.reused.size + 1}`, 'reused-elements'));
      code = this.reused.get(code) as string;
    }
    this.printed.set(view, code);
    return code;
  }

  private newElement(view: View): string {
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
          view.otherwise.length > 0 ? [this.element('span', {}, this.list(view.otherwise))] : [];
        const fallback = [`'${fallbackOf(view)}'`, ...more];
        return element('React.Suspense', { fallback: this.element('s', {}, fallback) }, 'suspense');
      }
      case 'activity': {
        const mode = this.either(
          view,
          () => "'visible'",
          () => "'hidden'",
        );
        return element('React.Activity', { mode }, 'activity');
      }
      case 'boundary': {
        const fault = (): string =>
          this.element(view.rejects ? this.using('Rejected', 'use') : 'Broken', {}, []);
        children.push(this.either(view, () => 'null', fault));
        return element('Boundary', { key: value }, 'derived-errors');
      }
      case 'key':
        return element('React.Fragment', { key: this.using(value, 'keys') }, 'fragments');
      case 'if':
        return this.either(
          view,
          () => this.result(view.children),
          () => this.result(view.otherwise),
        );
      case 'rotate':
        this.features.add('arrays');
        return this.either(
          view,
          () => `[${children}]`,
          () => `[${children.toReversed()}]`,
        );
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

  private tree(views: View[]): string {
    const children = this.list(views);
    return this.world.isUnwrapped ? (children[0] ?? 'null') : this.element('div', {}, children);
  }

  private action(action: ExactAction): string {
    if (action.kind === 'work') return `work(${action.ms})`;
    if (action.kind === 'respond') return `waiting.${action.isNewest ? 'pop' : 'shift'}()?.()`;
    if (action.kind === 'event') return `fireAt(${action.at}, '${action.type}')`;
    if (action.kind === 'update') return this.update(action);
    const root = action.root === 'nav' ? 'navRoot' : 'root';
    const tree = action.kind === 'render' && this.tree(action.tree);
    if (this.isServed && action === this.prediction.steps[0]?.actions[0])
      return this.using(`hydrate(${tree})`, 'hydrating-roots', 'concurrent-roots');
    if (this.world.hasRoots)
      return this.using(tree ? `${root}.render(${tree})` : `${root}.unmount()`, 'concurrent-roots');
    if (tree) return `ReactDOM.render(${tree}, ${action.root})`;
    return this.using(`ReactDOM.unmountComponentAtNode(${action.root})`, 'unmount');
  }

  private update({ target, how, text }: ExactAction & { kind: 'update' }): string {
    const hook = this.hooks.get(target);
    if (!hook)
      return this.using(`${target}.set(${how ? "''" : `${target}.get() + '${text}'`})`, 'stores');
    const setter = `app.${hook.isOfClass ? this.variable(target) : this.setter(target)}`;
    const whole = `'${this.prefix(target)}${text}'`;
    if (!hook.isOfClass)
      return `${setter}(${how ? this.using(whole, 'hook-values') : this.using(`(text) => text + '${text}'`, 'hook-updaters')})`;
    if (how === 'force') return this.using(`${setter}.forceUpdate()`, 'force-update');
    return `${setter}.setState(${how ? `{ text: ${whole} }` : this.using(`({ text }) => ({ text: text + '${text}' })`, 'updaters')})`;
  }

  private starter(name: string): string {
    return isOfForm(this.hooks.get(name) as Hook) ? 'submit' : `app.${this.setter(name)}`;
  }

  private step(step: PredictedStep): string {
    const { actions, resets, expectations, promises, tasks, from, via, isTransition, awaits } =
      step;
    const arrow = (lines: string[]): string =>
      lines.length === 1 ? `() => ${lines}` : `() => { ${lines.join('; ')} }`;
    let lines = actions.map((action) => this.action(action));
    if (isTransition) {
      const done = promises.action ? [`log('done', '${promises.action}')`] : [];
      const wait = ['await new Promise(later)', ...done];
      const body =
        awaits === 'before'
          ? [...wait, `React.startTransition(${arrow(lines)})`]
          : [...lines, ...wait];
      const scope = awaits ? this.using(`async ${arrow(body)}`, 'async-actions') : arrow(lines);
      const start = via ? this.starter(via) : 'React.startTransition';
      lines = [this.using(`${start}(${scope})`, 'transitions')];
    }
    if (from === 'flushSync')
      lines = [this.using(`ReactDOM.flushSync(${arrow(lines)})`, 'flush-sync')];
    else if (from === 'batch')
      lines = [this.using(`ReactDOM.unstable_batchedUpdates(${arrow(lines)})`, 'batches')];
    else if (from) lines = [`during('${from}', ${arrow(lines)})`];
    for (const target of resets) {
      const reset = this.update({ kind: 'update', target, how: 'reset', text: '' });
      const isAction = this.hooks.get(target)?.kind === 'action';
      lines.push(isAction ? `React.startTransition(() => ${reset})` : reset);
    }
    if (expectations.never) this.features.add('real-transitions');
    return `step(${arrow(lines)}, ${JSON.stringify({ tasks, ...promises, ...expectations })});`;
  }

  private program(): string {
    const components = this.world.components.map((component) => printComponent(component, this));
    this.isInTree = true;
    const steps = this.prediction.steps.map((step) => this.step(step));
    const served = this.isServed && servedTreeOf(this.world);
    const markup = served && `ReactDOM.renderToString(${this.tree(served)})`;
    const setUp = markup ? [`container.innerHTML = ${markup};`] : [];
    if (markup && components.join().includes('isServer')) setUp.push('isServer = false;');
    const reused = [...this.reused].map(([code, name]) => `const ${name} = ${code};`);
    let body = [...components, ...reused, ...setUp, ...steps].join('\n');
    const mentions = (name: string): boolean =>
      body.includes(name) && new RegExp(`\\b${name}\\b`).test(body);
    const needs = {
      responds: mentions('waiting'),
      fails: mentions('Boundary'),
      readsData: this.readData.length > 0,
      isServed: this.isServed,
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
