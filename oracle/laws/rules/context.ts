/** A component that renders sees its nearest provider's present context. */
import { show } from '../../page/show.ts';
import type { Ledger, Owner, Render, Source } from '../ledger.ts';
import { nameOf, type Tree, type TreeNode } from '../tree.ts';
import { isSame } from './same.ts';

/** By context, or by name for legacy context. The nearest comes last. */
type Scope = readonly { name: unknown; value: unknown; at?: number }[];

export function checkContext({ roots, renders }: Tree, ledger: Ledger): void {
  if (![...renders].some(({ reads, legacyContext }) => reads.length > 0 || legacyContext)) return;
  const scopes = new Map<Owner | undefined, Scope>();
  const visit = ({ source, render, children }: TreeNode, outer: Scope): void => {
    let scope = outer;
    if (source?.role.kind === 'provider')
      scope = [...scope, { name: source.role.context, value: source.config.value }];
    if (source && render) {
      scope = reaching(scope, render.at);
      checkReader(source, render, scope, ledger);
      const { values = {}, at } = render.owner?.provided ?? {};
      scope = [...scope, ...Object.entries(values).map(([name, value]) => ({ name, value, at }))];
      if (render.owner) scopes.set(render.owner, scope);
    }
    for (const child of children ?? []) visit(child, scope);
  };
  for (const [container, root] of roots) {
    const { parent, at = 0 } = ledger.roots.get(container) ?? {};
    const legacy = (scopes.get(parent) ?? []).filter(({ name }) => typeof name === 'string');
    visit(root, reaching(legacy, at));
  }
}

/** Legacy context travels with a render, so it stops at whatever has not rendered since. */
function reaching(scope: Scope, renderedAt: number): Scope {
  const stale = scope.filter(({ at = 0 }) => at > renderedAt).map(({ name }) => name);
  return scope.filter(({ name }) => !stale.includes(name));
}

function checkReader(source: Source, render: Render, scope: Scope, ledger: Ledger): void {
  const nearest = (name: unknown) => scope.findLast((entry) => entry.name === name);
  const expect = (way: string, what: string, seen: unknown, wanted: unknown): void => {
    if (isSame(seen, wanted)) return;
    const sentence = `${nameOf(source)} last rendered with ${what} ${show(seen)}, but its provider has ${show(wanted)}`;
    ledger.accuse('context', way, sentence);
  };
  for (const [context, seen] of render.reads) {
    const provider = nearest(context);
    if (provider || ledger.defaults.has(context))
      expect('stale', 'the value', seen, provider ? provider.value : ledger.defaults.get(context));
  }
  if (!render.legacyContext) return;
  for (const name of Object.keys(Object(source.role.statics?.contextTypes))) {
    const provider = nearest(name);
    if (provider)
      expect('legacy', `\`context.${name}\``, render.legacyContext[name], provider.value);
  }
}
