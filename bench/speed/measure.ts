/** A measured figure beside its target. */
export interface Measure {
  what: string;
  value: number;
  unit: '×' | ' s' | ' kB' | '';
  target: ['at most' | 'at least', number];
}

export function measureRow({ what, value, unit, target: [bound, limit] }: Measure): string[] {
  const isMet = bound === 'at most' ? value <= limit : value >= limit;
  return [
    what,
    `${unit ? value.toFixed(2) : value}${unit}`,
    `${bound} ${limit}${unit}`,
    isMet ? 'met' : 'missed',
  ];
}

export async function secondsFor(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return (performance.now() - start) / 1000;
}
