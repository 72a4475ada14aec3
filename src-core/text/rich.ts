import { isRational, type Rational } from '../number/rational';

/**
 * Text with mathematics in it, and no markup. Each medium sets the pieces its own way, so a
 * user's name can never be taken for HTML or LaTeX.
 */
export type Rich = readonly Piece[];

export type Piece =
  | string
  | { readonly kind: 'number'; readonly value: Rational }
  /** A variable or a letter, in italics, perhaps with an index below or above. */
  | { readonly kind: 'symbol'; readonly base: string; readonly sub: string; readonly sup: string }
  /** A constraint's name. */
  | { readonly kind: 'label'; readonly text: string }
  /** What parts coordinates, which depends on the decimal mark. */
  | { readonly kind: 'separator' }
  /** A formula, kept together where it fits. */
  | { readonly kind: 'math'; readonly pieces: Rich };

export type Part = Rich | Rational | string | number;

export function rich(...parts: readonly Part[]): Rich {
  return parts.flatMap((part): Rich => {
    if (typeof part === 'string' || typeof part === 'number')
      return part === '' ? [] : [String(part)];
    return isRational(part) ? [{ kind: 'number', value: part }] : part;
  });
}

export function say(strings: TemplateStringsArray, ...parts: readonly Part[]): Rich {
  return strings.flatMap((text, index) => rich(text, parts.at(index) ?? ''));
}

export function formula(...parts: readonly Part[]): Rich {
  return [{ kind: 'math', pieces: rich(...parts) }];
}

export function math(strings: TemplateStringsArray, ...parts: readonly Part[]): Rich {
  return formula(say(strings, ...parts));
}

export function symbol(base: string, sub: string | number = '', sup: string | number = ''): Rich {
  return [{ kind: 'symbol', base, sub: String(sub), sup: String(sup) }];
}

/** x1 as x₁ and x3' as x′₃. Other names stay as they were typed. */
export function variable(name: string): Rich {
  const match = /^(\p{L})(\d*)('*)$/u.exec(name);
  return match ? symbol(match[1], match[2], '′'.repeat(match[3].length)) : symbol(name);
}

export function label(text: string): Rich {
  return [{ kind: 'label', text }];
}

export function joined(items: readonly Part[], separator: Part): Rich {
  return items.flatMap((item, index) => (index === 0 ? rich(item) : rich(separator, item)));
}

/** "a, b and c". */
export function listed(items: readonly Part[], conjunction: string): Rich {
  const last = items.at(-1) ?? '';
  return items.length < 2
    ? rich(last)
    : rich(joined(items.slice(0, -1), ', '), ` ${conjunction} `, last);
}
