import { testVite } from '../support/vite.js';
import { importTool } from './tools.js';

testVite(await importTool('vite'));
