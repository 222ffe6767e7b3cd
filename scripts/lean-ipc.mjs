/** What stands in for each of node-ipc's imports. tinge uses only its Unix sockets. */
const STAND_INS = {
  tls: 'export default {}',
  dgram: 'export default {}',
  // Its log, which is off.
  util: 'export default {}',
  // The defaults for TCP.
  os: "export default { hostname: () => '', networkInterfaces: () => undefined }",
  // A default import would copy every member.
  fs: "import { unlink } from 'node:fs'; export default { unlink }",
  net: "import { connect, createServer } from 'node:net'; export default { connect, createServer }",
  // Checks of its own arguments' types.
  'strong-type': 'export default class { string() {} function() {} boolean() {} array() {} }',
};

/** An esbuild plugin that leaves out what node-ipc loads and never uses here, which would slow each start of the client. */
export const leanIpc = {
  name: 'lean-ipc',
  setup(plugin) {
    plugin.onResolve({ filter: /^(tls|dgram|util|os|fs|net)$|strong-type/ }, ({ path, importer }) => {
      if (!/node_modules\/(node-ipc|event-pubsub)\//.test(importer)) return undefined;
      return { path: path.includes('strong-type') ? 'strong-type' : path, namespace: 'lean' };
    });
    plugin.onLoad({ filter: /./, namespace: 'lean' }, ({ path }) => ({ contents: STAND_INS[path] }));
  },
};
