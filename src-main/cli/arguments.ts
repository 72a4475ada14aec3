import { parseArgs } from 'node:util';
import type { Catalogue } from '../../src-core/text/catalogue';
import { LANGUAGES } from '../../src-core/text/language';

/** A wrong call, which ends with status 2. */
export class UsageError extends Error {}

/** A switch, an option with any text, or an option with a list of choices. */
export type OptionKind = 'switch' | 'text' | readonly string[];

export type Options<Kinds extends Record<string, OptionKind>> = {
  [Name in keyof Kinds]?: Kinds[Name] extends 'switch'
    ? true
    : Kinds[Name] extends readonly (infer Choice)[]
      ? Choice
      : string;
};

const EVERYWHERE = { lang: LANGUAGES } as const;

export function readArguments<const Kinds extends Record<string, OptionKind>>(
  args: readonly string[],
  ownKinds: Kinds,
  { cli }: Catalogue,
): { options: Options<Kinds>; files: string[] } {
  const kinds = new Map<string, OptionKind>(Object.entries({ ...EVERYWHERE, ...ownKinds }));
  // Not strict, so that the messages can be ours and in the user's language.
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(
      [...kinds].map(([name, kind]) => [
        name,
        {
          type: kind === 'switch' ? 'boolean' : 'string',
          ...(name === 'output' && { short: 'o' }),
        } as const,
      ]),
    ),
    strict: false,
    tokens: true,
  });
  const options: Record<string, string | true> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    const kind = kinds.get(name);
    if (!kind) throw new UsageError(cli.unknownOption(rawName));
    if (kind === 'switch' && value !== undefined) throw new UsageError(cli.takesNoValue(rawName));
    if (kind !== 'switch' && (value === undefined || value.startsWith('--')))
      throw new UsageError(cli.needsValue(rawName));
    if (typeof kind !== 'string' && !kind.includes(value ?? ''))
      throw new UsageError(cli.notOneOf(rawName, value ?? '', kind));
    options[name] = value ?? true;
  }
  return { options: options as Options<Kinds>, files: positionals };
}
