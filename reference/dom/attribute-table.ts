/** The props that React 15 knows, with the attribute that each becomes. */
import { words } from '../words.ts';
import { W3 } from './nodes.ts';

export type Kind =
  | 'text'
  /** Present, and empty, when the prop is truthy. */
  | 'boolean'
  /** A flag for `true` and `false`, text otherwise. */
  | 'overloaded'
  /** Absent unless a number. */
  | 'numeric'
  /** Absent unless a number of at least 1. */
  | 'positive'
  /** A boolean set as a property, because the attribute is only its initial value. */
  | 'live';

export const ATTRIBUTES = new Map<string, { name: string; kind: Kind; namespace?: string }>();

function define(
  kind: Kind,
  rename: (prop: string) => string,
  props: string,
  namespace?: string,
): void {
  for (const prop of words(props)) ATTRIBUTES.set(prop, { name: rename(prop), kind, namespace });
}

const unchanged = (prop: string): string => prop;
const lowerCase = (prop: string): string => prop.toLowerCase();
const hyphenated = (prop: string): string => prop.replace(/[A-Z\d]/g, '-$&').toLowerCase();
const prefixed = (prop: string): string => prop.replace(/[A-Z]/, ':$&').toLowerCase();

// HTML
define('text', () => 'class', 'className');
define('text', () => 'for', 'htmlFor');
define('text', hyphenated, 'acceptCharset httpEquiv');
define('live', lowerCase, 'checked multiple muted selected');
define('overloaded', lowerCase, 'download');
define('numeric', lowerCase, 'rowSpan start');
define('positive', lowerCase, 'cols rows size span');
define(
  'boolean',
  lowerCase,
  `
  allowFullScreen async autoPlay capture controls default defer disabled formNoValidate hidden
  itemScope loop noValidate open playsInline readOnly required reversed scoped seamless`,
);
define(
  'text',
  lowerCase,
  `
  about accept accessKey action allowTransparency alt as autoCapitalize autoComplete autoCorrect
  autoSave cellPadding cellSpacing challenge charSet cite classID colSpan color content
  contentEditable contextMenu controlsList coords crossOrigin data datatype dateTime dir
  draggable encType form formAction formEncType formMethod formTarget frameBorder headers height
  high href hrefLang icon id inlist inputMode integrity is itemID itemProp itemRef itemType
  keyParams keyType kind label lang list low manifest marginHeight marginWidth max maxLength
  media mediaGroup method min minLength name nonce optimum pattern placeholder poster prefix
  preload profile property radioGroup referrerPolicy rel resource results role sandbox scope
  scrolling security shape sizes spellCheck src srcDoc srcLang srcSet step summary tabIndex
  target title type typeof unselectable useMap value vocab width wmode wrap`,
);

// SVG, where case matters
define(
  'text',
  unchanged,
  `
  accumulate additive allowReorder alphabetic amplitude ascent attributeName attributeType
  autoReverse azimuth baseFrequency baseProfile bbox begin bias by calcMode clip clipPathUnits
  contentScriptType contentStyleType cursor cx cy d decelerate descent diffuseConstant direction
  display divisor dur dx dy edgeMode elevation end exponent externalResourcesRequired fill
  filter filterRes filterUnits focusable format from fx fy g1 g2 glyphRef gradientTransform
  gradientUnits hanging ideographic in in2 intercept k k1 k2 k3 k4 kernelMatrix kernelUnitLength
  kerning keyPoints keySplines keyTimes lengthAdjust limitingConeAngle local markerHeight
  markerUnits markerWidth mask maskContentUnits maskUnits mathematical mode numOctaves offset
  opacity operator order orient orientation origin overflow pathLength patternContentUnits
  patternTransform patternUnits points pointsAtX pointsAtY pointsAtZ preserveAlpha
  preserveAspectRatio primitiveUnits r radius refX refY repeatCount repeatDur requiredExtensions
  requiredFeatures restart result rotate rx ry scale seed slope spacing specularConstant
  specularExponent speed spreadMethod startOffset stdDeviation stemh stemv stitchTiles string
  stroke surfaceScale systemLanguage tableValues targetX targetY textLength to transform u1 u2
  unicode values version viewBox viewTarget visibility widths x x1 x2 xChannelSelector xmlns y
  y1 y2 yChannelSelector z zoomAndPan`,
);
define(
  'text',
  hyphenated,
  `
  accentHeight alignmentBaseline arabicForm baselineShift capHeight clipPath clipRule
  colorInterpolation colorInterpolationFilters colorProfile colorRendering dominantBaseline
  enableBackground fillOpacity fillRule floodColor floodOpacity fontFamily fontSize
  fontSizeAdjust fontStretch fontStyle fontVariant fontWeight glyphName
  glyphOrientationHorizontal glyphOrientationVertical horizAdvX horizOriginX imageRendering
  letterSpacing lightingColor markerEnd markerMid markerStart overlinePosition overlineThickness
  paintOrder panose1 pointerEvents renderingIntent shapeRendering stopColor stopOpacity
  strikethroughPosition strikethroughThickness strokeDasharray strokeDashoffset strokeLinecap
  strokeLinejoin strokeMiterlimit strokeOpacity strokeWidth textAnchor textDecoration
  textRendering underlinePosition underlineThickness unicodeBidi unicodeRange unitsPerEm
  vAlphabetic vHanging vIdeographic vMathematical vectorEffect vertAdvY vertOriginX vertOriginY
  wordSpacing writingMode xHeight`,
);
define('text', prefixed, 'xmlnsXlink');
define('text', prefixed, 'xmlBase xmlLang xmlSpace', `${W3}XML/1998/namespace`);
define(
  'text',
  prefixed,
  'xlinkActuate xlinkArcrole xlinkHref xlinkRole xlinkShow xlinkTitle xlinkType',
  `${W3}1999/xlink`,
);
