// usage: node run.js IMAGE
// Runs a flat image in rp2040js from its vector table, prints its log and exits with its status.
'use strict';
const fs = require('node:fs');
const { RP2040 } = require('rp2040js');

const BOOT_LOADER_BYTES = 256;
const VECTORS = 0x10000000 + BOOT_LOADER_BYTES;
const SEMIHOSTING = 0xab;

function fail(message, status = 1) {
  console.error(`rp2040-runner: ${message}`);
  process.exit(status);
}

if (process.argv.length !== 3) fail('usage: node run.js IMAGE', 2);
const chip = new RP2040();
const { core } = chip;
try {
  chip.flash.set(fs.readFileSync(process.argv[2]), BOOT_LOADER_BYTES);
} catch (error) {
  fail(`cannot load ${process.argv[2]}: ${error.message}`);
}

// The emulator raises no faults: a wild or unaligned access only shows in its log.
const fault = (_, message) => fail(`at 0x${core.PC.toString(16)}: ${message}`);
chip.logger = { debug() {}, info() {}, warn: fault, error: fault };

const semihosting = {
  0x04(text) {
    const bytes = [];
    for (let at = text; chip.readUint8(at) !== 0; at++) bytes.push(chip.readUint8(at));
    fs.writeSync(1, Buffer.from(bytes));
  },
  0x20(reason) {
    process.exit(chip.readUint32(reason + 4));
  },
  0x30(ticks) {
    chip.writeUint32(ticks, core.cycles % 2 ** 32);
    chip.writeUint32(ticks + 4, Math.floor(core.cycles / 2 ** 32));
  },
};

chip.onBreak = (code) => {
  const call = code === SEMIHOSTING && semihosting[core.registers[0]];
  if (!call) fault(null, 'a breakpoint or an undefined instruction');
  call(core.registers[1]);
};

core.VTOR = VECTORS;
core.reset();
for (;;) core.executeInstruction();
