import { REACT_15 } from './react15/subject.ts';
import { REACT_16 } from './react16/subject.ts';
import { REACT_19 } from './react19/subject.ts';
import type { Subject } from './subject.ts';

export const SUBJECTS: Record<string, Subject> = { 15: REACT_15, 16: REACT_16, 19: REACT_19 };
