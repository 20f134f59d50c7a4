/** Checks for the laws that an audit judges. Its cases record nothing, so each check adds what it needs. */
import {
  type Code,
  type Edit,
  enclosing,
  insert,
  isFunction,
  type Node,
  nameOf,
  quoted,
  replace,
  wrap,
} from '../../../reports/repro/syntax.ts';
import { type Check, type Checks, noting } from './check.ts';
import { type ClassComponent, classesIn, functionComponentsIn } from './components.ts';

export const callbackChecks: Checks = (code) =>
  code.calls(/^(setState|forceUpdate|render|hydrate|unstable_renderSub.*)$/).flatMap((call) => {
    const given = call.arguments ?? [];
    const isUpdater = given.length === 1 && nameOf(call.callee?.property) === 'setState';
    const callback = isUpdater ? undefined : code.functionOf(given.at(-1));
    return callback ? noting(code, code.prepend(callback, 'runs++;'), 'let runs = 0;', 'runs') : [];
  });

function cleanupsOf(code: Code, effect: Node): Node[] {
  const returned = code
    .within(effect)
    .filter((node) => node.type === 'ReturnStatement' && enclosing(node, isFunction) === effect)
    .map(({ argument }) => argument);
  return [effect.body as Node, ...returned].flatMap((each) => code.functionOf(each) ?? []);
}

export const effectChecks: Checks = (code, difference) => {
  const effects = code
    .calls(/^use\w*Effect$/)
    .flatMap((call) => code.functionOf(call.arguments?.[0]) ?? [])
    .filter((effect) => cleanupsOf(code, effect).length > 0);
  const noted = (effect: Node, atStart: string, atCleanup: string): Edit[] => [
    ...code.prepend(effect, atStart),
    ...cleanupsOf(code, effect).flatMap((cleanup) => code.prepend(cleanup, atCleanup)),
  ];
  const active = effects.map((effect) =>
    noting(code, noted(effect, 'active++;', 'active--;'), 'let active = 0;', 'active'),
  );
  const runsWhere = (condition: string): Check[] =>
    effects.map((effect) =>
      noting(
        code,
        noted(
          effect,
          'const thisRun = runs.push({ cleanups: 0 }) - 1;',
          'runs[thisRun].cleanups++;',
        ),
        'const runs = [];',
        `runs.filter(({ cleanups }) => ${condition}).length`,
        'runs',
      ),
    );
  const [twice, never] = [runsWhere('cleanups > 1'), runsWhere('cleanups === 0')];
  // One cleanup too many and one too few make the right count of active effects.
  return difference.how === 'twice' ? [...twice, ...active] : [...active, ...never, ...twice];
};

const holds = (ref: string): string[] => [
  `Boolean(${ref})`,
  `${ref}?.isConnected`,
  `[...document.body.querySelectorAll('*')].indexOf(${ref})`,
  `${ref}?.props?.id`,
];

export const refChecks: Checks = (code) => {
  const mentioned = code.nodes
    .filter(({ type, name }) => type === 'JSXAttribute' && nameOf(name as Node) === 'ref')
    .flatMap((attribute) => code.within(attribute));
  const callbacks = [...new Set(mentioned.flatMap((node) => code.functionOf(node) ?? []))];
  const noted = (callback: Node, note: (value: string) => string): Edit[] => {
    const { name, edits } = code.parameter(callback, 0, 'node');
    return [...edits, ...code.prepend(callback, note(name))];
  };
  return [
    ...callbacks.map((callback) => {
      const edits = noted(callback, (value) => `held = ${value};`);
      return noting(code, edits, 'let held = null;', ...holds('held'));
    }),
    ...code
      .calls(/^(create|use)Ref$/)
      .map((call) =>
        noting(code, wrap(call, '(held = ', ')'), 'let held;', ...holds('held.current')),
      ),
    // A function that is written in a render is a new ref each time, so only the calls tell.
    ...callbacks.map((callback): Check => {
      const edits = noted(callback, (value) => `calls.push(${value} ? 'attach' : 'detach');`);
      return { ...noting(code, edits, 'const calls = [];', 'calls'), before: 'calls.length = 0;' };
    }),
  ];
};

export const mountChecks: Checks = (code) => [
  ...classesIn(code).map((each) =>
    noting(code, each.prepend('componentDidMount', 'mounts++;'), 'let mounts = 0;', 'mounts'),
  ),
  ...functionComponentsIn(code).map((each) =>
    noting(
      code,
      code.prepend(each, 'React.useState(() => mounts++);'),
      'let mounts = 0;',
      'mounts',
    ),
  ),
];

export const unmountChecks: Checks = (code, difference) => {
  const classes = classesIn(code);
  const counts = classes.map((each) => {
    const edits = each.prepend('componentWillUnmount', 'unmounts++;');
    return noting(code, edits, 'let unmounts = 0;', 'unmounts');
  });
  const noteLateCalls = (each: ClassComponent, added: string[]): Check => {
    const names = new Set([...each.lifecycle, ...added, 'componentWillUnmount']);
    const edits = [...names].flatMap((name) => {
      const mark = name === 'componentWillUnmount' ? '\nthis.isUnmounted = true;' : '';
      return each.prepend(name, `if (this.isUnmounted) calls.push('${name}');${mark}`);
    });
    return noting(code, edits, '// Those that come after an unmount.\nconst calls = [];', 'calls');
  };
  // The audit gives every class a componentDidMount, so the late call may be of one that the case lacks.
  const withoutDidMount = classes.filter((each) => !each.lifecycle.includes('componentDidMount'));
  const lateCalls = [
    ...classes.map((each) => noteLateCalls(each, [])),
    ...withoutDidMount.map((each) => noteLateCalls(each, ['componentDidMount'])),
  ];
  if (difference.how === 'mounted twice') return mountChecks(code, difference);
  return difference.how === 'called afterwards' ? lateCalls : [...counts, ...lateCalls];
};

/** What a component last rendered with: first as if it had one instance, and then for each `id`. */
function lastRendered(code: Code, note: (target: string) => Edit[], id?: string): Check[] {
  const byId = id
    ? [noting(code, note(`seen[${id}]`), 'const seen = {};', 'seen', 'plain(seen)')]
    : [];
  return [noting(code, note('seen'), 'let seen;', 'seen', 'plain(seen)'), ...byId];
}

function idInFunction(code: Code, node: Node): string | undefined {
  const props = enclosing(node, isFunction)?.params?.[0];
  return props?.type === 'Identifier' ? `${code.textOf(props)}.id` : undefined;
}

const inRender = (code: Code, value: string): Check[] =>
  classesIn(code).flatMap((each) =>
    lastRendered(
      code,
      (target) => each.prepend('render', `${target} = ${value};`),
      'this.props.id',
    ),
  );

function hookUpdateChecks(code: Code): Check[] {
  return code.calls(/^use(State|Reducer)$/).flatMap((call) => {
    const state = nameOf(call.parent.id?.elements?.[0]);
    const note = (target: string): Edit[] =>
      state
        ? [insert(call.parent.parent.end, `\n${target} = ${state};`)]
        : wrap(call, `([${target}] = `, ')');
    return lastRendered(code, note, idInFunction(code, call));
  });
}

/** A library that renders more often than React may be given other updates. It is then held to those. */
function lastSetChecks(code: Code): Check[] {
  return code.calls(/^useState$/).flatMap(({ parent }) => {
    const [state, setter] = parent.id?.elements ?? [];
    if (!state || !setter) return [];
    const note = `\nseen.rendered = ${nameOf(state)};\nconst ${nameOf(setter)} = (value) => setOwnState((seen.set = value));`;
    return {
      source: code.edited([replace(setter, 'setOwnState'), insert(parent.parent.end, note)]),
      declarations: 'const seen = {};',
      propose: () => [{ actual: 'seen.rendered', expected: 'seen.set' }],
    };
  });
}

export const updateChecks: Checks = (code, { how }) => {
  if (how === 'hook') return [...hookUpdateChecks(code), ...lastSetChecks(code)];
  const states = '[...instances].map(({ state }) => ({ ...state }))';
  return [
    ...inRender(code, '{ ...this.state }'),
    ...classesIn(code).flatMap((each) => [
      noting(
        code,
        each.prepend('render', 'instances.add(this);'),
        'const instances = new Set();',
        states,
      ),
      {
        ...noting(code, each.prepend('render', 'renders++;'), 'let renders = 0;', 'renders > 0'),
        before: 'renders = 0;',
      },
    ]),
  ];
};

export const contextChecks: Checks = (code, { how }) => {
  const legacyNames = code.nodes
    .filter(({ key, left }) => nameOf(key ?? left?.property) === 'contextTypes')
    .flatMap(({ value, right }) => ((value ?? right) as Node).properties ?? [])
    .map(({ key }) => `this.context?.[${quoted(nameOf(key))}]`.replace(/\['(\w+)'\]/, '$1'));
  if (how === 'legacy') return [...new Set(legacyNames)].flatMap((each) => inRender(code, each));
  return [
    ...code.calls(/^useContext$/).flatMap((call) => {
      const note = (target: string): Edit[] => wrap(call, `(${target} = `, ')');
      return lastRendered(code, note, idInFunction(code, call));
    }),
    ...(/\bcontextType\b/.test(code.text) ? inRender(code, 'this.context') : []),
  ];
};

/** For a component that is not rendered with its props, where the page does not show that. */
export const propChecks: Checks = (code) =>
  inRender(code, '{ ...this.props, children: undefined }');
