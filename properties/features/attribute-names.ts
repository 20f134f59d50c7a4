/** The names to try. A test holds them to React's own tables: they owe nothing to the reference's. */
import { spaced } from '../generate/choices.ts';

export const PLAIN_ATTRIBUTES = spaced(`
  accept acceptCharset accessKey action allowTransparency alt as autoComplete cellPadding
  cellSpacing charSet challenge cite classID className colSpan content contentEditable contextMenu
  controlsList coords crossOrigin data dateTime dir draggable encType form formAction formEncType
  formMethod formTarget frameBorder headers height high href hrefLang htmlFor httpEquiv icon
  inputMode integrity keyParams keyType kind label lang list low manifest marginHeight marginWidth
  max maxLength media mediaGroup method min minLength name nonce optimum pattern placeholder poster
  preload profile radioGroup referrerPolicy rel role sandbox scope scrolling shape sizes spellCheck
  src srcDoc srcLang srcSet step summary tabIndex target title type useMap value width wmode wrap
  about datatype inlist prefix property resource typeof vocab autoCapitalize autoCorrect autoSave
  color itemProp itemType itemID itemRef results security unselectable`);

export const BOOLEAN_ATTRIBUTES = spaced(`
  allowFullScreen async autoPlay capture checked controls default defer disabled download
  formNoValidate hidden loop multiple muted noValidate open playsInline readOnly required reversed
  scoped seamless selected itemScope`);

export const NUMERIC_ATTRIBUTES = spaced(`
  cols rows rowSpan size span start`);

export const SVG_ATTRIBUTES = spaced(`
  accentHeight accumulate additive alignmentBaseline allowReorder alphabetic amplitude arabicForm
  ascent attributeName attributeType autoReverse azimuth baseFrequency baseProfile baselineShift
  bbox begin bias by calcMode capHeight clip clipPath clipRule clipPathUnits colorInterpolation
  colorInterpolationFilters colorProfile colorRendering contentScriptType contentStyleType cursor cx
  cy d decelerate descent diffuseConstant direction display divisor dominantBaseline dur dx dy
  edgeMode elevation enableBackground end exponent externalResourcesRequired fill fillOpacity
  fillRule filter filterRes filterUnits floodColor floodOpacity focusable fontFamily fontSize
  fontSizeAdjust fontStretch fontStyle fontVariant fontWeight format from fx fy g1 g2 glyphName
  glyphOrientationHorizontal glyphOrientationVertical glyphRef gradientTransform gradientUnits
  hanging horizAdvX horizOriginX ideographic imageRendering in in2 intercept k k1 k2 k3 k4
  kernelMatrix kernelUnitLength kerning keyPoints keySplines keyTimes lengthAdjust letterSpacing
  lightingColor limitingConeAngle local markerEnd markerMid markerStart markerHeight markerUnits
  markerWidth mask maskContentUnits maskUnits mathematical mode numOctaves offset opacity operator
  order orient orientation origin overflow overlinePosition overlineThickness paintOrder panose1
  pathLength patternContentUnits patternTransform patternUnits pointerEvents points pointsAtX
  pointsAtY pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits r radius refX refY
  renderingIntent repeatCount repeatDur requiredExtensions requiredFeatures restart result rotate rx
  ry scale seed shapeRendering slope spacing specularConstant specularExponent speed spreadMethod
  startOffset stdDeviation stemh stemv stitchTiles stopColor stopOpacity strikethroughPosition
  strikethroughThickness string stroke strokeDasharray strokeDashoffset strokeLinecap strokeLinejoin
  strokeMiterlimit strokeOpacity strokeWidth surfaceScale systemLanguage tableValues targetX targetY
  textAnchor textDecoration textRendering textLength to transform u1 u2 underlinePosition
  underlineThickness unicode unicodeBidi unicodeRange unitsPerEm vAlphabetic vHanging vIdeographic
  vMathematical values vectorEffect version vertAdvY vertOriginX vertOriginY viewBox viewTarget
  visibility widths wordSpacing writingMode x xHeight x1 x2 xChannelSelector xlinkActuate
  xlinkArcrole xlinkHref xlinkRole xlinkShow xlinkTitle xlinkType xmlBase xmlns xmlnsXlink xmlLang
  xmlSpace y y1 y2 yChannelSelector z zoomAndPan`);

export const UNITLESS_STYLES = spaced(`
  animationIterationCount borderImageOutset borderImageSlice borderImageWidth boxFlex boxFlexGroup
  boxOrdinalGroup columnCount columns flex flexGrow flexPositive flexShrink flexNegative flexOrder
  gridRow gridRowEnd gridRowSpan gridRowStart gridColumn gridColumnEnd gridColumnSpan
  gridColumnStart fontWeight lineClamp lineHeight opacity order orphans tabSize widows zIndex zoom
  fillOpacity floodOpacity stopOpacity strokeDasharray strokeDashoffset strokeMiterlimit
  strokeOpacity strokeWidth`);

export const GLOBAL_ATTRIBUTES = spaced(`
  accessKey autoCapitalize className contentEditable dir draggable hidden inputMode itemID itemProp
  itemRef itemScope itemType lang nonce role spellCheck tabIndex title`);

/** A tag, and then the attributes that applications commonly give it. */
export const OWN_ATTRIBUTES = [
  'a href hrefLang target rel download',
  'label htmlFor',
  'button disabled name type form formAction formMethod formNoValidate',
  'form action method encType acceptCharset noValidate autoComplete',
  'img src alt srcSet sizes width height crossOrigin referrerPolicy',
  'input placeholder readOnly required maxLength minLength min max step pattern size list accept',
  'textarea rows cols wrap',
  'video controls autoPlay loop muted poster preload playsInline',
  'details open',
  'ol start reversed',
].map(spaced);
