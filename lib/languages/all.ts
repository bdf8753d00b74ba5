// One line a language. Its folder has the name that users give it.
export { threeKp } from './3kp/index.js';
export { bkit } from './bkit/index.js';
export { bluejay } from './bluejay/index.js';
export { gojolink } from './gojolink/index.js';
export { kazm } from './kazm/index.js';
