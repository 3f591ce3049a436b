import { execute } from './execute';
import { createProgram } from './program';

// The process is left to end by itself: `process.exit` would cut off what a pipe has not yet taken.
void execute(createProgram({ opensWorkstation: true }), process.argv.slice(2));
