import { buildProduct } from './lib/bundle';
import { runScript } from './lib/script';

runScript(buildProduct);
