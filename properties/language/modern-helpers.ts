/** The helpers of the constructs that came with React 16. */
import type { Helper } from './helpers.ts';

const declaring = (value: string, ...names: string[]): Helper[] =>
  names.map((name) => [new RegExp(`\\b${name}\\b`), `const ${name} = ${value};`]);

export const MODERN_HELPERS: Helper[] = [
  ...declaring('addContainer()', 'overlay', 'drawer'),
  ...declaring(
    "document.body.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'))",
    'drawing',
  ),
  [
    /<Portal\b/,
    'const Portal = ({ children, into = overlay }) => ReactDOM.createPortal(children, into);',
  ],
  ...declaring('{}', 'setCountAt', 'setLevelAt', 'dispatchAt'),
  ...declaring('(total, amount) => total + amount', 'addUp'),
  ...declaring('React.createRef()', 'refObject'),
  ...declaring('React.createContext(7)', 'Theme'),
  ...declaring('React.createContext()', 'Size'),
  [
    /<Boundary\b/,
    // It tries again when it is given other children.
    `class Boundary extends React.Component {
      componentDidCatch() { this.setState({ failed: this.props.children }); }
      render() { return this.state?.failed === this.props.children ? <hr /> : this.props.children; }
    }`,
  ],
  [
    /\bcreateTask\(/,
    `const createTask = (task = {}) => {
      task.promise = new Promise((resolve, reject) => Object.assign(task, { resolve, reject }));
      task.promise.then(() => (task.isDone = true), (error) => (task.error = error));
      return task;
    };`,
  ],
  ...declaring('createTask()', 'task1', 'task2', 'task3'),
  ...declaring('(type, task) => () => task.promise.then(() => ({ default: type }))', 'loader'),
  ...declaring('(task) => { if (!task.isDone) throw task.error ?? task.promise; }', 'waitFor'),
];
