import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { type Bundle, fileOfSource } from '../impl/loader/bundle.ts';
import { LIBRARY_FILE } from './runner.ts';

const MAX_FRAMES = 4;
const FRAME = new RegExp(`at (?:(.*) \\()?${LIBRARY_FILE}:(\\d+):(\\d+)`, 'g');

const maps = new WeakMap<Bundle, TraceMap>();

/** The implementation's own frames of a stack, at their places in its source. Ours are dropped. */
export function mapStack(stack: string | undefined, bundle: Bundle): string[] {
  const frames = [...(stack ?? '').matchAll(FRAME)];
  if (frames.length === 0) return [];
  // A kept build has no map, and is itself the source.
  if (!bundle.sourceMap)
    return frames
      .slice(0, MAX_FRAMES)
      .map(([frame]) => frame.replace(LIBRARY_FILE, bundle.name).replace(' (', ' '));
  const map = maps.get(bundle) ?? new TraceMap(bundle.sourceMap);
  maps.set(bundle, map);
  const mapped = frames.flatMap(([, name, line, column]) => {
    const place = originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
    if (place.source === null || place.source === '<stdin>') return [];
    const location = `${fileOfSource(place.source)}:${place.line}:${place.column + 1}`;
    return name ? `at ${name} (${location})` : `at ${location}`;
  });
  return [...new Set(mapped)].slice(0, MAX_FRAMES);
}
