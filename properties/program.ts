/** What both languages make: a program that can be run, printed and made smaller. */
import type { Program } from '../oracle/runner.ts';
import type { Feature } from './features.ts';
import type { JsxStyle } from './language/jsx-style.ts';

/** Lets a formatter put marks around each JSX expression. */
export type MarkJsx = (jsx: string) => string;

export interface DrawnProgram<Data = unknown> extends Program {
  /** The scenario or the world that it is printed from. */
  data: Data;
  /** Equal for equal programs, and cheaper to make than `code`. */
  key: string;
  /** Present if it goes through the automatic runtime. */
  jsx?: { style: JsxStyle; classic: DrawnProgram<Data> };
  features(): string[];
  mayThrow(): boolean;
  /** The text of its case, before it is formatted. */
  print(mark?: MarkJsx): string;
  upToStep(step: number): DrawnProgram<Data>;
  /** The same program less a feature or a step. A world has neither: it is drawn anew. */
  withoutFeature?(feature: string): DrawnProgram<Data>;
  withoutStep?(step: number): DrawnProgram<Data>;
}

export interface DrawOptions {
  /** What the sides have. A program uses nothing else. */
  available: readonly Feature[];
  /** Features that every program should use, as far as its property allows. */
  focus?: readonly Feature[];
  /** Names from the changed lines of a library, to try as attributes, styles, tags and events. */
  words?: readonly string[];
}
