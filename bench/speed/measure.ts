/** A measured figure beside its target. */
export interface Measure {
  what: string;
  value: number;
  unit: '×' | ' s' | ' kB' | '';
  /** Absent for a figure that is only there to compare with. */
  target?: ['at most' | 'at least', number];
}

export function measureRow({ what, value, unit, target }: Measure): string[] {
  const result = `${unit ? value.toFixed(2) : value}${unit}`;
  if (!target) return [what, result, '', ''];
  const [bound, limit] = target;
  const isMet = bound === 'at most' ? value <= limit : value >= limit;
  return [what, result, `${bound} ${limit}${unit}`, isMet ? 'met' : 'missed'];
}

export async function secondsFor(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}
