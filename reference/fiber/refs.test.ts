/** A ref that moves while the component that held it is suspended. React 16 leaves each of these empty. */
import { describe, expect, test } from 'vitest';
import { loadImplementation } from '../../impl/loader/load.ts';
import { caseOf, run, sandboxOf } from '../../oracle/fixtures/sandboxes.ts';

const fiber = sandboxOf(await loadImplementation('fiber'));
const react16 = sandboxOf(await loadImplementation('react16'));

/** Each stage names the tag that has the ref, then the pages that are suspended, or that both are `gone`. */
const programOf = (given, stages) =>
  caseOf(`const object = React.createRef();
    const callback = (node) => { object.current = node; };
    const never = new Promise(() => {});
    const Kept = React.memo(({ children }) => children, (a, b) => a.holds === b.holds);
    const Page = ({ waits, children }) => { if (waits) throw never; return children; };
    class App extends React.Component {
      render() {
        const [holder, ...flags] = this.props.stage.split(' ');
        const at = (Tag) => <Tag ref={holder === Tag ? ${given} : null} />;
        const page = (name, child) => !flags.includes('gone') && (
          <React.Suspense fallback={at('s')}><Page waits={flags.includes(name)}>{child}</Page></React.Suspense>
        );
        return <div>
          {at('u')}
          {page('first', holder === 'i' ? at('i') : at('b'))}
          {page('second', <Kept holds={holder === 'q'}>{at('q')}</Kept>)}
        </div>;
      }
    }
    for (const stage of ${JSON.stringify(stages)})
      step(() => ReactDOM.render(<App stage={stage} />, container));
    step(() => log(object.current?.localName ?? 'nothing'));`);

describe.each(['object', 'callback'])('a ref %s', (given) => {
  test.each([
    ['out of a node that is then deleted', ['i', 'u first', 'u']],
    ['out of a node that stays', ['b', 'u first', 'u']],
    ['out of a boundary that is then deleted', ['b', 'u first', 'u gone']],
    ['out and back', ['b', 'u first', 'b first', 'b']],
    ['out and back as the component resumes', ['b', 'u first', 'b']],
    ['out and back, below a bail-out', ['q', 'u second', 'q']],
    ['into the fallback and back', ['b', 's first', 'b']],
    ['out of two suspended components in turn', ['b', 'q first', 'u first second', 'u']],
  ])('moves %s', async (_, stages) => {
    const code = programOf(given, stages);
    const holderOn = async (library) => (await run(library, code, ['logs'])).events[0].label;
    expect([await holderOn(fiber), await holderOn(react16)]).toEqual([stages.at(-1)[0], 'nothing']);
  });
});
