// Rule 8.4 of React 15
export default function ({ React, ReactDOM, container, step }) {
  step(() =>
    ReactDOM.render(
      <svg>
        <use xlinkHref="#a" strokeWidth={1} />
        <foreignObject>
          <p />
        </foreignObject>
      </svg>,
      container,
    ),
  );
}

// On React 15:
//   step 1
//     <svg:svg>
//       <svg:use stroke-width="1" xlink:href="#a"></svg:use>
//       <svg:foreignObject>
//         <p></p>
//       </svg:foreignObject>
//     </svg:svg>
