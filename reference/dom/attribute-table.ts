/** The props that React knows, with the attribute that each becomes. */
import type { Version } from '../core/version.ts';
import { words } from '../core/words.ts';

export type Kind =
  | 'text'
  /** Text that may well be "true" or "false". */
  | 'booleanish'
  /** Present, and empty, when the prop is truthy. */
  | 'boolean'
  /** A flag for `true` and `false`, text otherwise. */
  | 'overloaded'
  /** Absent unless a number. */
  | 'numeric'
  /** Absent unless a number of at least 1. */
  | 'positive'
  /** A boolean set as a property, because the attribute is only its initial value. */
  | 'live'
  /** Meant for React, and never written. */
  | 'reserved';

export interface Attribute {
  name: string;
  kind: Kind;
  namespace?: string;
}

export const ATTRIBUTES = { 15: new Map<string, Attribute>(), 16: new Map<string, Attribute>() };

function definerFor(...versions: Version[]) {
  return (
    kind: Kind,
    rename: (prop: string) => string,
    props: string,
    namespace?: string,
  ): void => {
    for (const prop of words(props)) {
      for (const version of versions)
        ATTRIBUTES[version].set(prop, { name: rename(prop), kind, namespace });
    }
  };
}

const inBoth = definerFor(15, 16);
const in15 = definerFor(15);
const in16 = definerFor(16);

const unchanged = (prop: string): string => prop;
const lowerCase = (prop: string): string => prop.toLowerCase();
const hyphenated = (prop: string): string => prop.replace(/[A-Z\d]/g, '-$&').toLowerCase();
const prefixed = (prop: string): string => prop.replace(/[A-Z]/, ':$&').toLowerCase();

inBoth('reserved', unchanged, 'suppressContentEditableWarning');
inBoth('text', () => 'class', 'className');
inBoth('text', () => 'for', 'htmlFor');
inBoth('text', hyphenated, 'acceptCharset httpEquiv');
inBoth('text', lowerCase, 'crossOrigin formAction tabIndex');
inBoth('booleanish', lowerCase, 'contentEditable draggable spellCheck value');
inBoth('live', lowerCase, 'checked multiple muted selected');
inBoth('overloaded', lowerCase, 'download');
inBoth('numeric', lowerCase, 'rowSpan start');
inBoth('positive', lowerCase, 'cols rows size span');
inBoth(
  'boolean',
  lowerCase,
  `
  allowFullScreen async autoPlay controls default defer disabled formNoValidate hidden itemScope
  loop noValidate open playsInline readOnly required reversed scoped seamless`,
);

// SVG, where case matters
inBoth('booleanish', unchanged, 'autoReverse externalResourcesRequired focusable preserveAlpha');
inBoth(
  'text',
  hyphenated,
  `
  accentHeight alignmentBaseline arabicForm baselineShift capHeight clipPath clipRule
  colorInterpolation colorInterpolationFilters colorProfile colorRendering dominantBaseline
  enableBackground fillOpacity fillRule floodColor floodOpacity fontFamily fontSize
  fontSizeAdjust fontStretch fontStyle fontVariant fontWeight glyphName
  glyphOrientationHorizontal glyphOrientationVertical horizAdvX horizOriginX imageRendering
  letterSpacing lightingColor markerEnd markerMid markerStart overlinePosition overlineThickness
  paintOrder pointerEvents renderingIntent shapeRendering stopColor stopOpacity
  strikethroughPosition strikethroughThickness strokeDasharray strokeDashoffset strokeLinecap
  strokeLinejoin strokeMiterlimit strokeOpacity strokeWidth textAnchor textDecoration
  textRendering underlinePosition underlineThickness unicodeBidi unicodeRange unitsPerEm
  vAlphabetic vHanging vIdeographic vMathematical vectorEffect vertAdvY vertOriginX vertOriginY
  wordSpacing writingMode xHeight`,
);
inBoth('text', prefixed, 'xmlnsXlink');
inBoth('text', prefixed, 'xmlBase xmlLang xmlSpace', 'http://www.w3.org/XML/1998/namespace');
inBoth(
  'text',
  prefixed,
  'xlinkActuate xlinkArcrole xlinkHref xlinkRole xlinkShow xlinkTitle xlinkType',
  'http://www.w3.org/1999/xlink',
);

in16('reserved', unchanged, 'defaultChecked defaultValue innerHTML suppressHydrationWarning');
in16('boolean', lowerCase, 'autoFocus disablePictureInPicture noModule');
in16('overloaded', lowerCase, 'capture');

// React 15 drops a prop that it does not know, so it has to list the ordinary ones as well.
in15('boolean', lowerCase, 'capture');
in15('text', hyphenated, 'panose1');
in15(
  'text',
  lowerCase,
  `
  about accept accessKey action allowTransparency alt as autoCapitalize autoComplete autoCorrect
  autoSave cellPadding cellSpacing challenge charSet cite classID colSpan color content
  contextMenu controlsList coords data datatype dateTime dir encType form formEncType formMethod
  formTarget frameBorder headers height high href hrefLang icon id inlist inputMode integrity is
  itemID itemProp itemRef itemType keyParams keyType kind label lang list low manifest
  marginHeight marginWidth max maxLength media mediaGroup method min minLength name nonce
  optimum pattern placeholder poster prefix preload profile property radioGroup referrerPolicy
  rel resource results role sandbox scope scrolling security shape sizes src srcDoc srcLang
  srcSet step summary target title type typeof unselectable useMap vocab width wmode wrap`,
);
in15(
  'text',
  unchanged,
  `
  accumulate additive allowReorder alphabetic amplitude ascent attributeName attributeType
  azimuth baseFrequency baseProfile bbox begin bias by calcMode clip clipPathUnits
  contentScriptType contentStyleType cursor cx cy d decelerate descent diffuseConstant direction
  display divisor dur dx dy edgeMode elevation end exponent fill filter filterRes filterUnits
  format from fx fy g1 g2 glyphRef gradientTransform gradientUnits hanging ideographic in in2
  intercept k k1 k2 k3 k4 kernelMatrix kernelUnitLength kerning keyPoints keySplines keyTimes
  lengthAdjust limitingConeAngle local markerHeight markerUnits markerWidth mask
  maskContentUnits maskUnits mathematical mode numOctaves offset opacity operator order orient
  orientation origin overflow pathLength patternContentUnits patternTransform patternUnits
  points pointsAtX pointsAtY pointsAtZ preserveAspectRatio primitiveUnits r radius refX refY
  repeatCount repeatDur requiredExtensions requiredFeatures restart result rotate rx ry scale
  seed slope spacing specularConstant specularExponent speed spreadMethod startOffset
  stdDeviation stemh stemv stitchTiles string stroke surfaceScale systemLanguage tableValues
  targetX targetY textLength to transform u1 u2 unicode values version viewBox viewTarget
  visibility widths x x1 x2 xChannelSelector xmlns y y1 y2 yChannelSelector z zoomAndPan`,
);
