import { session } from 'electron';

/** No permission but writing to the clipboard, and no dictionary download. */
export function lockDownSession(): void {
  const shared = session.defaultSession;
  const allowed = (permission: string): boolean =>
    ['clipboard-sanitized-write', 'fullscreen'].includes(permission);
  shared.setPermissionRequestHandler((_, permission, reply) => {
    reply(allowed(permission));
  });
  shared.setPermissionCheckHandler((_, permission) => allowed(permission));
  shared.setSpellCheckerEnabled(false);
  shared.setSpellCheckerLanguages([]);
}
