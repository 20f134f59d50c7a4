/** The virtual clock. No real time shows, or a scheduler that yields by the clock would make traces vary. */

/** Each reading takes a moment, or code that spins until a deadline would spin for ever. */
const READING = 2 ** -10;

let elapsed = 0;
let readings = 0;

/** The time, for the sandbox's own use. Reading it here takes none. */
export const currentTime = (): number => elapsed;

/** A scheduler reads the clock as it works, so this count is a measure of its work. */
export const countReadings = (): number => readings;

export function waitUntil(time: number): void {
  elapsed = Math.max(elapsed, time);
}

/** Passes time, as a slow render or a busy page does. */
export function work(milliseconds: number): void {
  waitUntil(elapsed + (Number(milliseconds) || 0));
}

function now(): number {
  elapsed += READING;
  readings++;
  return elapsed;
}

export function installClock(): void {
  const start = Date.now();
  Date.now = () => start + Math.floor(now());
  performance.now = now;
  const VirtualDate = new Proxy(Date, {
    construct: (real, args, target) =>
      Reflect.construct(real, args.length > 0 ? args : [real.now()], target),
    apply: (real) => new real(real.now()).toString(),
  });
  Date.prototype.constructor = VirtualDate;
  Object.assign(globalThis, { Date: VirtualDate });
}
