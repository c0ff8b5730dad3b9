/** Renders that each ask for the next this many times are taken for a cycle; they would never let the page go on. */
const MAX_RENDERS = 500;
/** An element that contains itself twice would fill the memory long before its chain got that long. */
const MAX_OFFSPRING = 25_000;

/** How many renders have led to the one that is running, itself included. */
let chain = 0;
/** The tag whose render is running. */
let running: string | undefined;
/** How many renders have been asked for by one of the same tag, since the last that no render asked for. */
let offspring = 0;

/** The place in the chain of a render that is asked for now. In a cycle it is 0, and the render has to be left out. */
export function nextInChain(name: string): number {
  if (!chain) offspring = 0;
  const excess =
    chain < MAX_RENDERS ? (name === running ? offspring++ : 0) - MAX_OFFSPRING : chain++ - MAX_RENDERS;
  if (!excess) reportError(new Error(`<${name}> is in a cycle of renders.`));
  return excess < 0 ? chain + 1 : 0;
}

export function inChain(name: string, place: number, render: () => void): void {
  const outer = [chain, running] as const;
  chain = place;
  running = name;
  try {
    render();
  } finally {
    [chain, running] = outer;
  }
}
