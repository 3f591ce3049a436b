import { version } from '../package.json';
import { ENGINE_VERSION } from '../src-engine/version';

export const versions = { product: version, engine: ENGINE_VERSION };
