// reconform case: version=1 property="portals" seed=1953633069 impl="./impl/fiber.ts" oracle="react16"
// kind="dom extra node" features=["portals"]
// First difference: In step 2, the container should hold nothing but holds `0`.
export default function ({ React, ReactDOM, container, step }) {
  const addContainer = () => document.body.appendChild(document.createElement('div'));
  const overlay = addContainer();
  step(() => ReactDOM.render(ReactDOM.createPortal(0, overlay), container));
  step(() => ReactDOM.render(ReactDOM.createPortal(0, overlay), container));
}
