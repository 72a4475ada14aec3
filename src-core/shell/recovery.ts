import * as v from 'valibot';

/** Unsaved work: the name that it had, and its text as a .pivote file. */
export const recoverySchema = v.object({ name: v.string(), text: v.string() });
export type Recovery = v.InferOutput<typeof recoverySchema>;

export function readRecovery(stored: string | null): Recovery | null {
  try {
    return v.parse(recoverySchema, JSON.parse(stored ?? ''));
  } catch {
    return null;
  }
}

export function writeRecovery(recovery: Recovery): string {
  return JSON.stringify({ version: 1, ...recovery });
}
