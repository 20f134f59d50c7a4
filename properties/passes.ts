/** How a language says in which order to try its shrinking moves. */

export type Move<Data> = (data: Data) => Data;

/**
 * Yields changed copies of `data`. With each comes the pass that goes on from that copy if it is
 * kept, so that shrinking never starts over.
 */
export type Pass<Data> = (data: Data) => Iterable<[changed: Data, rest: Pass<Data>]>;

/** The moves are listed once. Each is tried once, on whatever the earlier ones have left. */
export function eachMove<Data>(movesFor: (data: Data) => Move<Data>[]): Pass<Data> {
  const trying = (moves: Move<Data>[], from: number): Pass<Data> =>
    function* (data) {
      for (let index = from; index < moves.length; index++)
        yield [(moves[index] as Move<Data>)(data), trying(moves, index + 1)];
    };
  return (data) => trying(movesFor(data), 0)(data);
}

/** The changes are listed anew after each success, less as many as have failed before it. */
export function eachChange<Data>(
  changesTo: (data: Data) => Iterable<Data>,
  failed = 0,
): Pass<Data> {
  return function* (data) {
    let index = 0;
    for (const changed of changesTo(data)) {
      if (index >= failed) yield [changed, eachChange(changesTo, index)];
      index++;
    }
  };
}

export function inTurn<Data>(...passes: Pass<Data>[]): Pass<Data> {
  return function* (data) {
    for (const [index, pass] of passes.entries()) {
      const later = passes.slice(index + 1);
      for (const [changed, rest] of pass(data))
        yield [changed, later.length > 0 ? inTurn(rest, ...later) : rest];
    }
  };
}

/** Runs a pass again and again, until a whole round leaves the text as it was. */
export function repeated<Data>(pass: Pass<Data>, textOf: (data: Data) => string): Pass<Data> {
  return (start) => {
    const again: Pass<Data> = (end) =>
      textOf(end) === textOf(start) ? [] : repeated(pass, textOf)(end);
    return inTurn(pass, again)(start);
  };
}

/** Has `finish` complete each change of a pass, or refuse it by returning nothing. */
export function finishing<Data>(
  pass: Pass<Data>,
  finish: (changed: Data, before: Data) => Data | undefined,
): Pass<Data> {
  return function* (data) {
    for (const [changed, rest] of pass(data)) {
      const finished = finish(changed, data);
      if (finished) yield [finished, finishing(rest, finish)];
    }
  };
}
