export const lifecycle = { ready: false };

export function needsReady(what: string): void {
  if (!lifecycle.ready) throw new Error(`${what} was used before the app was ready`);
}

/** Throws on any member that is not modelled, where plain JavaScript would give undefined. */
export function strict<Model extends object>(
  name: string,
  model: Model,
  onlyWhenReady = false,
): Model {
  return new Proxy(model, {
    get(target, key, receiver) {
      if (onlyWhenReady) needsReady(name);
      if (typeof key === 'string' && key !== 'then' && !(key in target))
        throw new Error(`The double does not model ${name}.${key}`);
      return Reflect.get(target, key, receiver);
    },
  });
}

/** Electron's own declaration of these members, which the double's must satisfy. */
export type Like<Real, Keys extends keyof Real> = Pick<Real, Keys>;
