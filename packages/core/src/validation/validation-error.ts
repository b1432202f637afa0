const BRAND = Symbol.for('annal.ValidationError');

/** How many issues the message spells out. */
const LISTED = 10;

/** One thing that is wrong with a value, and where in the value it is. */
export interface Issue {
  readonly path: readonly (string | number)[];
  readonly message: string;
}

/** Thrown when a value cannot be built. `instanceof` also holds for errors from another loaded copy of this package. */
export class ValidationError extends Error {
  override readonly name = 'ValidationError';
  /** The declared name of the type that refused the value. */
  declare readonly typeName: string;
  declare readonly issues: readonly Issue[];

  constructor(typeName: string, issues: readonly Issue[]) {
    const more = issues.length > LISTED ? `; and ${issues.length - LISTED} more` : '';
    super(`Invalid ${typeName}: ${issues.slice(0, LISTED).map(formatIssue).join('; ')}${more}`);
    this.typeName = typeName;
    this.issues = issues.map(({ path, message }) => ({ path, message }));
    Object.defineProperty(this, BRAND, {});
  }
}

Object.defineProperty(ValidationError, Symbol.hasInstance, {
  value(this: typeof ValidationError, value: unknown): boolean {
    // A subclass inherits this method, and must keep the ordinary test.
    return this === ValidationError ? BRAND in Object(value) : Function.prototype[Symbol.hasInstance].call(this, value);
  },
});

/** Text in quotes, with control characters escaped, and cut short if it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

function formatIssue({ path, message }: Issue): string {
  const steps = path.map((step, index) => {
    if (typeof step === 'number') return `[${step}]`;
    return /^[\p{L}_$][\p{L}\d_$]{0,59}$/u.test(step) ? `${index ? '.' : ''}${step}` : `[${quote(step)}]`;
  });
  return steps.length ? `${steps.join('')}: ${message}` : message;
}
