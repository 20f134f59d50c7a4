/**
 * A `render` may show each new tree and yet start afresh, as Hono's does. Then every probe that
 * renders twice would fail, though its feature works. That is one fault, of the second render.
 */
import type { ExportName } from '../../impl/loader/adapter.ts';
import type { Probe } from './probe.ts';
import { classOf, functionOf, render, step, twice } from './write.ts';

interface StateProbes {
  needs: ExportName;
  /** A component's state lasts through a second `render`. */
  acrossRenders: Probe;
  /** It lasts through an update of its parent. If it does not, `render` is not to blame. */
  acrossUpdates: Probe;
}

function probesWith(needs: ExportName, child: string, parent: string): StateProbes {
  const program = ["let n = 'a', refresh;", child, parent, render('<B />')];
  return {
    needs,
    acrossRenders: twice('ab', child),
    acrossUpdates: { program: [...program, step("{ n = 'b'; refresh(); }")], ends: 'ab' },
  };
}

/** The first whose export is there applies, as it does when later renders are made through state. */
export const STATE_PROBES: StateProbes[] = [
  probesWith(
    'useState',
    functionOf('A', '<div>{first + props.n}</div>', 'const [first] = React.useState(props.n);'),
    functionOf(
      'B',
      '<A n={n} />',
      'const [, set] = React.useState(null);',
      'refresh = () => set(() => ({}));',
    ),
  ),
  probesWith(
    'Component',
    classOf(
      'A',
      '<div>{this.first + this.props.n}</div>',
      'constructor(props) { super(props); this.first = props.n; }',
    ),
    classOf(
      'B',
      '<A n={n} />',
      'constructor(props) { super(props); refresh = () => this.setState({}); }',
    ),
  ),
];
