import { gate } from '../gate';

export function POST() {
  gate.finishStream?.();
  return new Response();
}
