// The entry of a test build. Playwright reaches the main process through this function, which Node 18 lacks.
process.getBuiltinModule ??= require;
require('./dist/node/electron.cjs');
