import { expect, test } from 'vitest';
import { LADDER } from '../../properties/probe/ladder.ts';
import { lessonFor } from './lesson.ts';

test.each([15, 16])(
  "each lesson of React %i's leads to a line of the rules and of the code",
  (react) => {
    const lessons = LADDER.flatMap((ability) => lessonFor(ability, react) ?? []);
    expect(lessons.length).toBeGreaterThan(40);
    expect(lessons.filter(({ page, code }) => !/:\d+$/.test(page) || !/:\d+$/.test(code))).toEqual(
      [],
    );
  },
);

test.each([15, 16])('the lesson on keys is the one on what survives, in React %i', (react) => {
  expect(lessonFor('keys', react).number).toBe('1.2');
});
