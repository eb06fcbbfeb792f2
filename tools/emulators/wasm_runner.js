// usage: node wasm_runner.js MODULE    Runs it, prints its log and exits with its status.
'use strict';
const fs = require('node:fs');

if (process.argv.length !== 3) {
  console.error('usage: node wasm_runner.js MODULE');
  process.exit(2);
}

try {
  const code = new WebAssembly.Module(fs.readFileSync(process.argv[2]));
  const program = new WebAssembly.Instance(code, {
    terrarium: {
      log(text) {
        const memory = Buffer.from(program.exports.memory.buffer);
        console.log(memory.toString('utf8', text, memory.indexOf(0, text)));
      },
    },
  });
  process.exitCode = program.exports.run();
} catch (error) {
  console.error(`wasm-runner: ${process.argv[2]}: ${error.message}`);
  process.exitCode = 1;
}
