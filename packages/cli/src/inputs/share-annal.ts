import type { ResolveHook } from 'node:module';

/** A module hook that resolves Annal's libraries as this package does, whoever imports them. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(
    specifier,
    /^@annal\/(core|events|server)(\/|$)/.test(specifier) ? { ...context, parentURL: import.meta.url } : context,
  );
