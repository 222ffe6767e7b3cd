#!/usr/bin/env node
import { fail } from './fail.ts';
import { createProgram } from './program.ts';

createProgram(process.argv[2]).parseAsync().catch(fail);
