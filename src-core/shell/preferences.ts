import * as v from 'valibot';
import { notationEntries } from '../formats/pivote-file';
import { PAPERS } from '../report/handout';
import { COURSE_NOTATION } from '../sheet/sheet';
import { LANGUAGES } from '../text/language';

export const THEMES = ['system', 'light', 'dark'] as const;

/** A field that is missing or damaged takes its default, and costs no other field. */
export const preferencesSchema = v.object({
  /** Null follows the system. */
  language: v.fallback(v.nullable(v.picklist(LANGUAGES)), null),
  theme: v.fallback(v.picklist(THEMES), 'system'),
  decimals: v.fallback(v.boolean(), false),
  paper: v.fallback(v.picklist(PAPERS), 'a4'),
  oneAtATime: v.fallback(v.boolean(), false),
  /** For problems that do not bring their own. */
  notation: v.fallback(v.object(notationEntries), COURSE_NOTATION),
});

export type Preferences = v.InferOutput<typeof preferencesSchema>;

export function readPreferences(stored: string | null): Preferences {
  try {
    return v.parse(preferencesSchema, JSON.parse(stored ?? '{}'));
  } catch {
    return v.parse(preferencesSchema, {});
  }
}

export function writePreferences(preferences: Preferences): string {
  return `${JSON.stringify({ version: 1, ...preferences }, null, 2)}\n`;
}
