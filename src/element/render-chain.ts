/** Renders that each ask for the next this many times are taken for a cycle; they would never let the page go on. */
const MAX_RENDERS = 500;

/** How many renders have led to the one that is running, itself included. */
let chain = 0;

/** The place in the chain of a render that is asked for now. In a cycle it is 0, and the render has to be left out. */
export function nextInChain(name: string): number {
  if (chain < MAX_RENDERS) return chain + 1;
  if (chain++ === MAX_RENDERS) reportError(new Error(`<${name}> is in a cycle of renders.`));
  return 0;
}

export function inChain(place: number, render: () => void): void {
  const outer = chain;
  chain = place;
  try {
    render();
  } finally {
    chain = outer;
  }
}
