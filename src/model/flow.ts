// Tells whether the end of a method's body can be reached.

/** A statement reduced to what decides whether the statement after it can be reached. */
export type Flow =
  | { kind: 'plain' | 'exit' }
  | { kind: 'break'; label?: string }
  | { kind: 'sequence' | 'either'; parts: Flow[] }
  | { kind: 'loop'; endless: boolean; body: Flow }
  | { kind: 'switch'; exhaustive: boolean; body: Flow }
  | { kind: 'labelled'; label: string; body: Flow };

export const PLAIN: Flow = { kind: 'plain' };
export const EXIT: Flow = { kind: 'exit' };

/** Java rejects both a missing and an unreachable `return`, so this follows JLS 14.22. */
export function completesNormally(flow: Flow): boolean {
  switch (flow.kind) {
    case 'plain':
      return true;
    case 'exit':
    case 'break':
      return false;
    case 'sequence':
      return flow.parts.every(completesNormally);
    case 'either':
      return flow.parts.some(completesNormally);
    case 'loop':
      return !flow.endless || breaksOut(flow.body);
    case 'switch': {
      const last = flow.body.kind === 'sequence' ? (flow.body.parts.at(-1) ?? PLAIN) : flow.body;
      return !flow.exhaustive || completesNormally(last) || breaksOut(flow.body);
    }
    case 'labelled':
      return completesNormally(flow.body) || breaksOut(flow.body, flow.label);
  }
}

/** Whether it holds a `break` with that label. A `break` without one inside an inner loop or switch ends only that. */
function breaksOut(flow: Flow, label?: string): boolean {
  if (flow.kind === 'break') return flow.label === label;
  if ('parts' in flow) return flow.parts.some((part) => breaksOut(part, label));
  if ('body' in flow) return (label !== undefined || flow.kind === 'labelled') && breaksOut(flow.body, label);
  return false;
}

export function tryFlow(block: Flow, handlers: Flow[], finalizer: Flow = PLAIN): Flow {
  return { kind: 'sequence', parts: [{ kind: 'either', parts: [block, ...handlers] }, finalizer] };
}
