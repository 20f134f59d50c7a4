/**
 * Work that a throw interrupts while further updates are waiting. The root is outside the document,
 * since React 15 promises nothing of the DOM that a throw leaves behind.
 */

import { anyOf, oneOf } from '../generate/choices.ts';
import { bounded, statement } from '../generate/code.ts';
import { merged } from '../generate/components.ts';
import { method } from '../generate/elements.ts';
import type { Terms } from '../generate/grammar.ts';
import { tagged } from '../generate/guards.ts';
import { all, chance, lines, many } from '../generate/lists.ts';
import { batched, HOOKS, planned } from './common.ts';

/** The owner, the sibling that rendered last, or the component itself. */
const relative = oneOf(['at.owner', 'at.owner', 'at.owner', 'at.child', 'this']);
const update = oneOf(['forceUpdate()', 'setState({})', "setState({}, () => log('callback'))"]);
const tell = many('lines', statement`${relative}?.${update};`, 1, 2);

/** Every way in which an owner's update can mount, update, move, replace or remove a child. */
const VIEWS = [
  'this.props.open ? <Child /> : <hr />',
  'this.props.open ? <p><Child /></p> : <hr />',
  'this.props.open ? <Child /> : null',
  'this.props.open ? <hr /> : <Child />',
  '<Child key={this.props.open} />',
  '<p>{this.props.open && <Child />}</p>',
  '<p><Child key={this.props.open} /><Child /></p>',
  '<p><Child key={!!this.props.open} /><Child key={!this.props.open} /></p>',
];

/** A hook that asks for updates and throws, or two hooks that each do one of these. */
function hooks(): Terms {
  const heads = [...Object.values(HOOKS), HOOKS.willUnmount, HOOKS.willUnmount];
  const both = method(heads, bounded(lines(tell, planned)));
  // Not a list of lines, which shrinking would take for statements.
  const apart = all('props', method(heads, bounded(tell)), method(heads, bounded(planned)));
  return anyOf(both, both, merged(apart));
}

function changes(): Terms {
  const close = statement`ReactDOM.render(<Owner />, spare);`;
  const open = statement`ReactDOM.render(<Owner open />, spare);`;
  const any = anyOf(open, statement`at.owner?.${update};`, statement`at.child?.${update};`);
  const last = anyOf(close, close, close, statement`ReactDOM.unmountComponentAtNode(spare);`);
  const ending = lines(many('lines', any, 0, 2), last);
  return anyOf(ending, batched(ending));
}

export function interruptedFamily(): Terms {
  const family = lines(
    statement`class Child extends React.Component { ${hooks()} render() { at.child = this; return <i />; } }
      class Owner extends React.Component { ${chance('props', 20, hooks())} render() { at.owner = this; return ${oneOf(VIEWS)}; } }
      watch(Child);
      watch(Owner);
      const spare = document.createElement('div');
      ReactDOM.render(<Owner open />, spare);`,
    changes(),
  );
  return statement`try { ${tagged('hook-updates', family)} } catch (error) { log('caught', { isOwn: error.message === 'planned' }); }`;
}
