import type { Host } from '../src-core/shell/host';
import { start } from './start';

declare global {
  interface Window {
    readonly pivoteHost: Host;
  }
}

void start(window.pivoteHost);
