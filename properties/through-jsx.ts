/** Sends a share of the programs of either language through the library's `jsx-runtime`. */
import { type Feature, family, lineage } from './features.ts';
import { compileProgram } from './language/compile.ts';
import { inStyle, JSX_STYLES, type JsxStyle } from './language/jsx-style.ts';
import { withoutImplied } from './language/needs.ts';
import type { DrawnProgram, DrawOptions } from './program.ts';
import type { Random } from './random.ts';

export const JSX_FEATURES = family('jsx-runtime');

/** What a language itself is given, so that it draws the same programs with the runtime and without. */
export const withoutJsx = (options: DrawOptions): DrawOptions => ({
  ...options,
  available: options.available.filter((feature) => !JSX_FEATURES.includes(feature)),
});

/** In percent: of all programs, and then of those that are left. */
const SHARE = { automatic: 30, keyInSpread: 15, keyAfterSpread: 25 };

export function drawStyle(random: Random, { available, focus }: DrawOptions): JsxStyle {
  if (!available.includes('jsx-runtime')) return 'classic';
  const isInFocus = focus?.some((feature) => JSX_FEATURES.includes(feature));
  if (!isInFocus && !random.percent(SHARE.automatic)) return 'classic';
  if (available.includes('spread-keys') && random.percent(SHARE.keyInSpread))
    return 'key in spread';
  return random.percent(SHARE.keyAfterSpread) ? 'key after spread' : 'automatic';
}

/** `classic` is the program as its language made it. */
export function styled<Data>(
  classic: DrawnProgram<Data>,
  style: JsxStyle = 'classic',
): DrawnProgram<Data> {
  if (style === 'classic') return classic;
  const own: Feature = style === 'key in spread' ? 'spread-keys' : 'jsx-runtime';
  const { withoutFeature, withoutStep } = classic;
  let code: string | undefined;
  const program: DrawnProgram<Data> = {
    data: classic.data,
    key: `${style}\n${classic.key}`,
    jsx: { style, classic },
    get code() {
      code ??= compileProgram(program.print());
      return code;
    },
    features: () => withoutImplied(new Set([...(classic.features() as Feature[]), own])),
    mayThrow: classic.mayThrow,
    print: (mark) => inStyle(classic.print(mark), style),
    upToStep: (step) => styled(classic.upToStep(step), style),
    withoutStep: withoutStep && ((step) => styled(withoutStep.call(classic, step), style)),
    withoutFeature:
      withoutFeature &&
      ((feature) =>
        lineage(own).includes(feature)
          ? classic
          : styled(withoutFeature.call(classic, feature), style)),
  };
  return program;
}

/** The same program in each plainer style. */
export function plainerStyles<Data>({ jsx }: DrawnProgram<Data>): DrawnProgram<Data>[] {
  if (!jsx) return [];
  return JSX_STYLES.slice(0, JSX_STYLES.indexOf(jsx.style)).map((each) =>
    styled(jsx.classic, each),
  );
}
