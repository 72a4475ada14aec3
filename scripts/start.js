import { build } from './prepare.js';

build();
await import('../bin/pivote.js');
