#!/usr/bin/env node
import { existsSync } from 'node:fs';

const built = new URL('../out/main/cli.js', import.meta.url);
if (!existsSync(built)) await import('../scripts/prepare.js').then(({ build }) => build());
await import(built.href);
